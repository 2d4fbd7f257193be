-- What the prompt does with Lua's values: print them, complete their names, and explain them.
-- Its environment is a copy of the standard globals, which the script cannot have replaced.

local globals, describe = ...

local LINE_WIDTH, DEEPEST, MOST_ENTRIES, LONGEST_STRING = 80, 6, 1000, 200
local KEYWORDS = {}
for word in ([[and break do else elseif end false for function goto if in local nil not or repeat return then true
  until while]]):gmatch("%a+") do
  KEYWORDS[word] = true
end

local prompt = {}

local function is_name(key)
  return type(key) == "string" and key:find("^[%a_][%w_]*$") and not KEYWORDS[key]
end

local function metafield(value, name)
  local metatable = debug.getmetatable(value)
  return metatable and rawget(metatable, name)
end

-- Printing

local function quoted(text)
  local shown = ("%q"):format(text:sub(1, LONGEST_STRING)):gsub("\n", "n")
  return #text > LONGEST_STRING and shown .. "..." or shown
end

-- The keys outside a table's sequence, numbers first and then names in order.
local function other_keys(value, length)
  local keys = {}
  for key in next, value do
    if #keys == MOST_ENTRIES then break end
    if math.type(key) ~= "integer" or key < 1 or key > length then keys[#keys + 1] = key end
  end
  table.sort(keys, function(a, b)
    if type(a) ~= type(b) then return type(a) < type(b) end
    return (type(a) == "number" or type(a) == "string") and a < b
  end)
  return keys
end

-- Joins short entries into lines, and gives each long one its own.
local function braced(entries, indent)
  local line = "{" .. table.concat(entries, ", ") .. "}"
  if #indent + #line <= LINE_WIDTH and not line:find("\n") then return line end
  local lines, is_open = {}, false
  for _, entry in ipairs(entries) do
    local is_plain = not entry:find("[={\n]")
    if is_open and is_plain and #lines[#lines] + #entry + 2 <= LINE_WIDTH then
      lines[#lines] = lines[#lines] .. " " .. entry .. ","
    else
      lines[#lines + 1] = indent .. "  " .. entry .. ","
    end
    is_open = is_plain
  end
  return "{\n" .. table.concat(lines, "\n") .. "\n" .. indent .. "}"
end

local function show(root)
  local around, entries_left = {}, MOST_ENTRIES

  local function show_at(value, depth)
    if type(value) == "string" and depth > 0 then return quoted(value) end
    if type(value) ~= "table" or metafield(value, "__tostring") or metafield(value, "__name") then
      return tostring(value)
    end
    if around[value] then return "<cycle>" end
    if depth == DEEPEST then return "{...}" end

    local entries, length = {}, 0
    local function add(key, is_labelled)
      entries_left = entries_left - 1
      if entries_left < 0 then
        if entries[#entries] ~= "..." then entries[#entries + 1] = "..." end
        return false
      end
      local label = is_labelled and (is_name(key) and key or "[" .. show_at(key, depth + 1) .. "]") .. " = " or ""
      entries[#entries + 1] = label .. show_at(rawget(value, key), depth + 1)
      return true
    end

    around[value] = true
    while rawget(value, length + 1) ~= nil and add(length + 1) do length = length + 1 end
    for _, key in ipairs(other_keys(value, length)) do
      if not add(key, true) then break end
    end
    around[value] = nil
    return braced(entries, ("  "):rep(depth))
  end

  return show_at(root, 0)
end

function prompt.print_values(...)
  local values = table.pack(...)
  for i = 1, values.n do values[i] = show(values[i]) end
  if values.n > 0 then print(table.concat(values, "\t")) end
end

-- Completion, which runs none of the script's code

-- Every named field of a value, with those that it inherits through tables.
local function fields(value)
  local found = {}
  for _ = 1, DEEPEST do
    if type(value) == "table" then
      for key, field in next, value do
        if is_name(key) and found[key] == nil then found[key] = field end
      end
    end
    if value == window then found.width, found.height, found.frame = 0, 0, 0 end
    value = metafield(value, "__index")
  end
  return found
end

function prompt.complete(word)
  local path, start = word:match("^(.-)([%w_]*)$")
  local candidates = fields(globals)
  for name in path:gmatch("[%w_]+") do candidates = fields(candidates[name]) end
  if path == "" then
    for keyword in pairs(KEYWORDS) do candidates[keyword] = true end
  end
  local names = {}
  for name in pairs(candidates) do
    if name:sub(1, #start) == start then names[#names + 1] = path .. name end
  end
  table.sort(names)
  return names
end

-- help()

local LIBRARIES = {gl = gl, glu = glu, glut = glut, window = window}

local OVERVIEW = [[
Type Lua. What a line draws appears at once, and a function called draw(t) is called for every frame.
  gl, glu, glut    OpenGL 1.5, its utilities, and GLUT's shapes and text; Tab completes their names
  window, state    the window, and a table that outlives reloads
  help(gl.Begin)   what a function takes and does]]

local function name_of(topic)
  for library_name, library in pairs(LIBRARIES) do
    if topic == library then return library_name end
    for key, member in next, library do
      if member == topic and type(member) == "function" then return library_name .. "." .. key:gsub("Raw$", "") end
    end
  end
end

function prompt.help(topic)
  if topic == nil then return print(OVERVIEW) end
  local name = type(topic) == "string" and topic or name_of(topic)
  print(name and (describe(name) or describe("gl." .. name:gsub("^gl", ""))) or "There is no help for " .. show(topic))
end

return prompt
