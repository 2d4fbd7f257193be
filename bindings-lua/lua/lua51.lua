-- The names that Lua has dropped since 5.1, in which most GL scripts were written. Each is what took its place.
--
-- setfenv, getfenv and module stay away, since libraries look for them to tell which Lua they are in.

local function restore(library, names)
  for name, value in pairs(names) do
    if rawget(library, name) == nil then rawset(library, name, value) end
  end
end

local function for_each(iterate)
  return function(entries, visit)
    for key, value in iterate(entries) do
      local result = visit(key, value)
      if result ~= nil then return result end
    end
  end
end

restore(_G, {
  unpack = table.unpack,
  loadstring = function(source, name) return load(source, name, "t", _G) end,
  gcinfo = function() return math.floor(collectgarbage("count")) end,
})

restore(string, {gfind = string.gmatch})

restore(table, {
  getn = function(entries) return #entries end,
  foreach = for_each(pairs),
  foreachi = for_each(ipairs),
  maxn = function(entries)
    local most = 0
    for key in pairs(entries) do
      if type(key) == "number" and key > most then most = key end
    end
    return most
  end,
})

restore(math, {
  mod = math.fmod,
  atan2 = math.atan,
  pow = function(base, exponent) return base ^ exponent end,
  log10 = function(x) return math.log(x, 10) end,
  ldexp = function(fraction, exponent) return fraction * 2.0 ^ exponent end,
  cosh = function(x) return (math.exp(x) + math.exp(-x)) / 2 end,
  sinh = function(x) return (math.exp(x) - math.exp(-x)) / 2 end,
  tanh = function(x) return 1 - 2 / (math.exp(2 * x) + 1) end,
})
