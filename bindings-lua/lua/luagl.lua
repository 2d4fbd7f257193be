-- What LuaGL's scripts ask for. Where that differs from our own dialect, it starts with `require "luagl"`.

local drop_surplus = ...

local constant_names
local function name_of(value)
  if not constant_names then
    constant_names = {}
    for name, constant in pairs(gl) do
      local other = constant_names[constant]
      local is_better = not other or #name < #other or #name == #other and name < other
      if type(constant) == "number" and constant > 0xFF and not name:find("_BIT") and is_better then
        constant_names[constant] = name
      end
    end
  end
  return constant_names[value] or value
end

-- LuaGL's releases differ on what gl.GetError gives when there is none: nil, or "NO_ERROR". A script that
-- compares it with the constant means our own numbers. So each file gets what its text asks for.
local error_styles = {}
local function error_style(source)
  if not error_styles[source] then
    local file = source:find("^@") and io.open(source:sub(2))
    local text = file and file:read("a") or source
    if file then file:close() end
    error_styles[source] = text:find("[\"']NO_ERROR[\"']") and "names" or text:find("NO_ERROR") and "numbers" or "nil"
  end
  return error_styles[source]
end

local function name_results()
  local get_error = gl.GetError
  function gl.GetError()
    local caller = debug.getinfo(2, "S")
    local code, style = get_error(), error_style(caller and caller.source or "")
    if style == "numbers" then return code end
    if code ~= gl.NO_ERROR then return name_of(code) end
    return style == "names" and "NO_ERROR" or nil
  end

  for _, name in ipairs{"GetTexEnv", "GetTexGen", "GetTexParameter"} do
    local query = gl[name]
    gl[name] = function(...)
      local value = query(...)
      return math.type(value) == "integer" and name_of(value) or value
    end
  end
end

local function spell_masks()
  local get, is_mask = gl.Get, {}
  for _, name in ipairs{"STENCIL_VALUE_MASK", "STENCIL_WRITEMASK", "INDEX_WRITEMASK", "LINE_STIPPLE_PATTERN"} do
    is_mask[name], is_mask[gl[name]] = true, true
  end
  function gl.Get(pname, ...)
    if not is_mask[pname] then return get(pname, ...) end
    local mask, digits = get(pname), {}
    for place = 1, 16 do digits[place] = mask >> (16 - place) & 1 end
    return table.concat(digits)
  end
end

local function give_texture_rows()
  local get_tex_image, get_level = gl.GetTexImage, gl.GetTexLevelParameter
  function gl.GetTexImage(target, level, ...)
    local texels = get_tex_image(target, level, ...)
    if type(texels) ~= "table" or target == "TEXTURE_1D" or target == gl.TEXTURE_1D then return texels end
    local rows, height = {}, get_level(target, level, gl.TEXTURE_HEIGHT)
    for y = 1, height do
      local length = #texels // height
      rows[y] = table.move(texels, (y - 1) * length + 1, y * length, 1, {})
    end
    return rows
  end
end

-- LuaGL lets go of an array when it is given nil.
local function take_nil_arrays()
  for _, name in ipairs{"VertexPointer", "ColorPointer", "TexCoordPointer"} do
    local point = gl[name]
    gl[name] = function(array, ...) return point(array or {}, ...) end
  end
end

local is_adopted = false
local function adopt_conventions()
  if is_adopted then return end
  is_adopted = true
  drop_surplus()
  name_results()
  spell_masks()
  give_texture_rows()
  take_nil_arrays()
  -- The last release whose calls are all here.
  for _, library in ipairs{gl, glu} do library._VERSION, library.version = "1.8", "1.8" end
end

for module, library in pairs{luagl = gl, opengl = gl, luaglu = glu} do
  package.preload[module] = function()
    adopt_conventions()
    return library
  end
end

-- Its calls for raw memory take C's arguments, and a table serves as the memory.
for _, name in ipairs{"Bitmap", "DrawPixels", "ReadPixels", "GetTexImage"} do
  gl[name .. "Raw"] = gl[name]
end
glu.ScaleImageRaw = glu.ScaleImage

function gl.NewData()
  return {}
end

function gl.FreeData(data)
  if type(data) ~= "table" then
    error(("bad argument #1 to 'gl.FreeData' (table expected, got %s)"):format(type(data)), 2)
  end
  for key in pairs(data) do data[key] = nil end
end

-- An image may be one table that has its rows, its `components` and its `format`.
local tex_image, build_2d_mipmaps = gl.TexImage, glu.Build2DMipmaps

local function spread(image)
  return rawget(image, "components"), rawget(image, "format"), image
end

function gl.TexImage(...)
  local level, image = ...
  if type(image) == "table" then return tex_image(level, spread(image)) end
  return tex_image(...)
end

function glu.Build2DMipmaps(...)
  local image = ...
  if type(image) == "table" then return glu.BuildMipmaps(spread(image)) end
  return build_2d_mipmaps(...)
end
