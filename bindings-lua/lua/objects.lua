-- GLU's objects: their methods, and the script's values that they hold.
--
-- Those values stay in Lua, where the garbage collector sees them, and Rust knows each by a key. A function of
-- Rust's calls no callback. It returns the calls, which are made here, where one is free to raise, yield or call GL.

local functions, kept_keys, release, no_method = ...

local pack, unpack = table.pack, table.unpack

-- An object's own state is under this key: the values by their keys, the last key, and when to prune next.
local OWN = {}
local SPARE_KEYS = 16
local KILOBYTES_AN_OBJECT = 4

-- Drops the values that Rust has let go of. They go on living in the old table for whoever has that.
local function prune(object, own)
  local values, keys = {}, kept_keys(object)
  for _, key in ipairs(keys) do values[key] = own.values[key] end
  own.values = values
  own.prune_at = own.last_key + #keys + SPARE_KEYS
end

local function keep(object, own, value)
  if value == nil then return nil end
  if own.last_key >= own.prune_at then prune(object, own) end
  own.last_key = own.last_key + 1
  own.values[own.last_key] = value
  return own.last_key
end

-- A call is the function's key, whether to keep its result, and the arguments. Some of those stand for another value.
local function make_calls(calls, values)
  local results = {}
  local function resolve(argument)
    local kind = type(argument) == "table" and argument[1]
    if kind == "kept" then return values[argument[2]] end
    if kind == "result" then return results[argument[2]] end
    if kind ~= "list" then return argument end
    local list = {}
    for i = 2, #argument do list[i - 1] = resolve(argument[i]) end
    return list
  end

  for _, call in ipairs(calls) do
    local last = #call
    for i = 3, last do call[i] = resolve(call[i]) end
    local result = values[call[1]](unpack(call, 3, last))
    -- A combined vertex's data is its position, unless the callback has another.
    if call[2] then results[#results + 1] = result == nil and call[3] or result end
  end
end

local function complete(name, about)
  local native, kept_at = glu[name], about.kept_at

  local function call_keeping(object, own, ...)
    local arguments = pack(object, ...)
    if arguments.n < kept_at - 1 then return native(object, ...) end
    local value = arguments[kept_at]
    if value == nil and name == "TessVertex" then value = arguments[2] end
    if about.keeps_function and value ~= nil and type(value) ~= "function" then
      error(("bad argument #%d to 'glu.%s' (function expected, got %s)"):format(kept_at, name, type(value)), 3)
    end
    arguments[kept_at] = keep(object, own, value)
    return native(unpack(arguments, 1, math.max(arguments.n, kept_at)))
  end

  return function(object, ...)
    local own = type(object) == "table" and rawget(object, OWN)
    if not own then return native(object, ...) end
    if own.is_deleted then
      error(("bad argument #1 to 'glu.%s' (%s expected, got a deleted one)"):format(name, about.class), 2)
    end
    local result, calls
    if kept_at then result, calls = call_keeping(object, own, ...) else result, calls = native(object, ...) end
    if calls then
      local values = own.values
      prune(object, own)
      make_calls(calls, values)
    end
    if result then return math.tointeger(result) or result end
    return object
  end
end

local function refuse_method(class, name)
  local names = {}
  for method in pairs(class) do names[#names + 1] = method end
  if type(name) == "string" then error(no_method(name, names), 2) end
end

local classes = {}
for class, word in pairs{Quadric = "Quadric", Tessellator = "Tess", Nurbs = "NurbsRenderer"} do
  local create, clear = glu["New" .. word], glu["Delete" .. word]
  local function delete(object)
    local own = type(object) == "table" and rawget(object, OWN)
    if own and own.is_deleted then return end
    clear(object)
    release(object)
    rawset(object, OWN, {is_deleted = true, values = {}, last_key = 0})
  end
  classes[class] = setmetatable({Delete = delete}, {__index = refuse_method})
  local metatable = {__name = class, __index = classes[class], __gc = release}
  functions["Delete" .. word] = nil
  glu["Delete" .. word] = delete
  glu["New" .. word] = function(...)
    -- The collector sees none of Rust's memory, and falls ever further behind objects that have finalizers.
    if collectgarbage("isrunning") then collectgarbage("step", KILOBYTES_AN_OBJECT) end
    local object = create(...)
    object[OWN] = {values = {}, last_key = 0, prune_at = SPARE_KEYS}
    return setmetatable(object, metatable)
  end
end

classes.Font = setmetatable({}, {__index = refuse_method})
local load_font, font_metatable = glu.LoadFont, {__name = "Font", __index = classes.Font, __gc = release}
function glu.LoadFont(...)
  local font = load_font(...)
  -- The collector cannot see the file that a font holds, and would let hundreds pile up.
  collectgarbage("step", 1024)
  return setmetatable(font, font_metatable)
end

for name, about in pairs(functions) do
  glu[name] = complete(name, about)
  if about.method then
    classes[about.class][about.method] = glu[name]
    classes[about.class][name] = glu[name]
  end
end

-- LuaGL's method passes the renderer to a callback, before C's arguments.
function classes.Nurbs.Callback(nurbs, which, callback)
  if type(callback) ~= "function" then return glu.NurbsCallback(nurbs, which, callback) end
  return glu.NurbsCallback(nurbs, which, function(...) return callback(nurbs, ...) end)
end
