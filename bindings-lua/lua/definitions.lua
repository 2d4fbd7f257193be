---@meta
-- glbegin, for the Lua language server.
-- luacheck: ignore

---A constant: `#GL_TRIANGLES`, `GL_TRIANGLES`, `gl.TRIANGLES` or `"TRIANGLES"`.
---@alias Constant integer|string

gl, glu, glut = {}, {}, {}
glu.TESS_MAX_COORD, GLU_TESS_MAX_COORD = 1e150, 1e150

---@class Window
---@field width integer In pixels.
---@field height integer In pixels.
---@field frame integer How many frames have been drawn.
window = {}

---A table that outlives reloads.
---@type table
state = {}

---@class Quadric
local Quadric = {}

---@class Tessellator
local Tessellator = {}

---@class Nurbs
local Nurbs = {}

---@class Font
local Font = {}

---@class Mapping
---@field Read fun(self: Mapping, offset: integer, size: integer): string
---@field Write fun(self: Mapping, offset: integer, data: string|number[])

---Prints what a function takes and does.
function help(topic) end

---Returns an entry of a selection buffer, counted from 1, or nil past its end.
---@return integer
function gl.GetSelectBuffer(buffer, index) end

---Returns an entry of a feedback buffer, counted from 1, or nil past its end.
---@return number
function gl.GetFeedbackBuffer(buffer, index) end

---Stops a selection buffer from being filled.
function gl.FreeSelectBuffer(buffer) end

---Stops a feedback buffer from being filled.
function gl.FreeFeedbackBuffer(buffer) end

---Returns a table to stand for LuaGL's block of memory.
---@return table
function gl.NewData(size) end

---Empties a table that gl.NewData returned.
function gl.FreeData(data) end
