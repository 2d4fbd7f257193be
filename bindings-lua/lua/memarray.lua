-- luaglut's `memarray`: an array of one C type, counted from 0. Its pointer is a table, which GL reads and fills.

local CODES = {
  char = "b", uchar = "B", short = "h", ushort = "H", int = "i", uint = "I", long = "l", ulong = "L", float = "f",
  double = "d", GLbyte = "b", GLubyte = "B", GLboolean = "B", GLshort = "h", GLushort = "H", GLint = "i", GLsizei = "i",
  GLuint = "I", GLenum = "I", GLbitfield = "I", GLfloat = "f", GLclampf = "f", GLdouble = "d", GLclampd = "d",
}

local function code_of(kind)
  return CODES[kind] or error(("memarray: there is no type '%s'"):format(kind), 3)
end

-- A number as an element of the type would hold it.
local function narrow(code, number)
  if code == "f" or code == "d" then return (code:unpack(code:pack(number))) end
  local whole = math.tointeger(number >= 0 and math.floor(number) or math.ceil(number)) or 0
  return (code:unpack(("j"):pack(whole)))
end

local methods = {}

function methods:ptr() return self.items end
function methods:length() return self.count end
function methods:size() return self.count * self.code:packsize() end

function methods:realloc(count)
  for i = self.count + 1, count do self.items[i] = 0 end
  for i = self.count, count + 1, -1 do self.items[i] = nil end
  self.count = count
end

function methods:to_str()
  local pieces = {}
  for i = 0, self.count - 1 do pieces[i + 1] = self.code:pack(self[i]) end
  return table.concat(pieces)
end

function methods:from_str(bytes)
  local size = self.code:packsize()
  for i = 1, math.min(self.count, #bytes // size) do self.items[i] = self.code:unpack(bytes, (i - 1) * size + 1) end
end

local function place(array, index)
  if type(index) ~= "number" or index < 0 or index >= array.count then
    error(("memarray: index %s is not from 0 to %d"):format(index, array.count - 1), 3)
  end
  return math.floor(index) + 1
end

local of_arrays = {__name = "memarray"}

function of_arrays.__index(array, key)
  if methods[key] then return methods[key] end
  local item = array.items[place(array, key)]
  -- glGetBooleanv fills a table with Lua's own.
  if type(item) == "boolean" then return item and 1 or 0 end
  return item
end

function of_arrays.__newindex(array, index, number)
  array.items[place(array, index)] = narrow(array.code, number)
end

local memarray = {VERSION = "0.5"}

function memarray.sizeof(kind)
  return code_of(kind):packsize()
end

return setmetatable(memarray, {
  __call = function(_, kind, count)
    local array = setmetatable({code = code_of(kind), count = 0, items = {}}, of_arrays)
    array:realloc(math.floor(count))
    return array
  end,
})
