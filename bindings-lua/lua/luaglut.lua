-- GLUT's windows for programs that have their own main loop: luaglut's `glutInit`, and LuaGL's `glut.Init`.
--
-- `protected` runs the script's code and returns its failure, if it has one. `rethrow` goes on with that failure.

local natives, protected, rethrow = ...

local globals, getinfo, stderr, pack, unpack = _G, debug.getinfo, io.stderr, table.pack, table.unpack
local OWN_CHUNK = getinfo(1, "S").source

-- Windows

local told = {}
local function warn(text)
  if told[text] then return end
  told[text] = true
  local level, frame = 2, getinfo(2, "Sl")
  while frame and (frame.currentline <= 0 or frame.source == OWN_CHUNK) do
    level = level + 1
    frame = getinfo(level, "Sl")
  end
  stderr:write(frame and ("%s:%d: "):format(frame.short_src, frame.currentline) or "", text, "\n")
end

-- Takes what a native function returns. It is always tail-called, so that a message has the script's line.
local function settle(result, problem)
  if type(problem) == "table" then rethrow(problem) end
  if problem then error(problem, 2) end
  return result
end

-- LuaGL spells constants as strings: "RGB,DOUBLE".
local function constant(names)
  local bits = 0
  for name in names:gmatch("[%w_]+") do
    local value = rawget(glut, (name:gsub("^GLUT_", "")))
    if not math.type(value) then return nil end
    bits = bits | value
  end
  return bits
end

local function number(value)
  if type(value) == "boolean" then return value and 1 or 0 end
  return tonumber(value) or type(value) == "string" and constant(value) or nil
end

-- For each kind of parameter: what it must be, and what converts an argument or gives a false value.
local KINDS = {
  Integer = {"number", number},
  Number = {"number", number},
  Optional = {"number", function(value) return number(value or 0) end},
  Text = {"string", function(value) return (type(value) == "string" or math.type(value)) and tostring(value) end},
  Callback = {"function", function(callback)
    -- LuaGL takes the name of a global function.
    if type(callback) == "string" then return function(...) return protected(globals[callback], ...) end end
    return type(callback) == "function" and function(...) return protected(callback, ...) end or nil
  end},
}

local function function_of(name, row)
  return function(...)
    local arguments = pack(...)
    for i, kind in ipairs(row) do
      local given = arguments[i]
      if KINDS[kind] and (given ~= nil or kind ~= "Callback") then
        local expected, convert = unpack(KINDS[kind])
        arguments[i] = convert(given)
          or error(("bad argument #%d to 'glut%s' (%s expected, got %s)"):format(i, name, expected, type(given)), 2)
      end
    end
    return settle(row.call(unpack(arguments, 1, #row)))
  end
end

local has_windows = false
local function add_windows()
  if has_windows then return end
  has_windows = true
  for name, row in pairs(natives.start(warn)) do glut[name] = function_of(name, row) end

  local set_mode, create_menu = glut.InitDisplayMode, glut.CreateMenu
  function glut.InitDisplayMode(mode)
    return set_mode(mode or glut.DOUBLE | glut.DEPTH)
  end

  -- In luaglut an entry's value may be a function, which is called in place of the menu's.
  function glut.CreateMenu(callback)
    return create_menu(function(value)
      if type(value) == "function" then return value() end
      if callback then return (globals[callback] or callback)(value) end
    end)
  end

  for _, name in ipairs{"Flush", "Finish"} do
    local flush = gl[name]
    gl[name] = function()
      flush()
      return settle(natives.flushed())
    end
    if rawget(globals, "gl" .. name) == flush then globals["gl" .. name] = gl[name] end
  end
end

-- A sketch has no use for these functions, so they are made when one is first asked for.
local of_glut = getmetatable(glut)
local no_member = of_glut.__index
function of_glut.__index(_, key)
  if type(key) ~= "string" or not natives.has(key) then return no_member(glut, key) end
  add_windows()
  return glut[key]
end

-- luaglut's C names

local function define(name, value)
  if rawget(globals, name) == nil then globals[name] = value end
end

local function define_c_names(prefix, library)
  for name, value in pairs(library) do
    if type(value) == "function" then define(prefix .. name, value) end
  end
end

-- luaglut's `luagl` has the name of LuaGL's. Its functions keep C's conventions, so they are taken first.
local open_luagl = package.preload.luagl
function package.preload.luagl(...)
  define_c_names("gl", gl)
  define("luagl", {VERSION = "0.5"})
  return open_luagl(...)
end

function package.preload.glut()
  add_windows()
  return glut
end

function package.preload.luaglut()
  for _, name in ipairs{"Project", "UnProject"} do
    define("glu" .. name, function(x, y, z, model, projection, viewport, ...)
      local results = {glu[name](x, y, z, model, projection, viewport)}
      for i, pointer in ipairs{...} do pointer[1] = results[i + 1] end
      return unpack(results, 1, ... and 1 or 4)
    end)
  end
  define_c_names("glu", glu)
  require "luagl"
  define_c_names("glut", require "glut")
  define("luaglut", {VERSION = "0.5"})
  return globals.luaglut
end

function package.preload.memarray()
  define("memarray", load(natives.memarray_source, OWN_CHUNK, "t", _ENV)())
  return globals.memarray
end
