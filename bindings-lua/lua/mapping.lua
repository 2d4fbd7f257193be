-- Gives a mapped buffer its methods. Rust checks each access, and knows when the mapping has ended.

local release = ...

local methods = {Read = gl.ReadMapping, Write = gl.WriteMapping}
local metatable = {__name = "Mapping", __index = methods, __gc = release}

for _, name in ipairs{"MapBuffer", "GetBufferPointerv"} do
  local native = gl[name]
  gl[name] = function(...)
    local mapping = native(...)
    return mapping and setmetatable(mapping, metatable)
  end
  gl[name .. "ARB"] = gl[name]
end
