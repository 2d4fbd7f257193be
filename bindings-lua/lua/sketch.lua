-- Runs a sketch's code for the runner: its top level, its local modules, its callbacks and the prompt's lines.
--
-- What runs the script's code returns a failure if that fails: {message, file, line, report}.

local natives, libraries = ...

local getinfo, getupvalue, math_type, tointeger = debug.getinfo, debug.getupvalue, math.type, math.tointeger
local concat, unpack, globals, loaded, stdout = table.concat, table.unpack, _G, package.loaded, io.stdout

local OWN_CHUNK = getinfo(1, "S").source
local DEEPEST_TRACE = 12

local sketch = {}

-- The globals as they are before the script runs.
local standard = {}

-- Failures

local function describe(problem)
  if type(problem) == "string" or type(problem) == "number" then return tostring(problem) end
  local metatable = getmetatable(problem)
  local is_shown, text = pcall(tostring, problem)
  if is_shown and type(metatable) == "table" and metatable.__tostring then return text end
  return ("error object is a %s value"):format(type(problem))
end

-- The last failure that was raised again after it had been caught and described, by its message.
local known_failures = {}

-- What to write for the old names that lua51.lua does not bring back.
local SUCCESSORS = {
  setfenv = "set _ENV, or give load an environment",
  getfenv = "use _ENV",
  module = "return a table from the file",
  newproxy = "use a table with a metatable",
  setn = "a table keeps its own length, which is #t",
  frexp = "use math.log(x, 2)",
  loaders = "use package.searchers",
  bit = "use the operators & | ~ << and >>",
  bit32 = "use the operators & | ~ << and >>",
}

local function failure_of(problem)
  if known_failures[problem] then return known_failures[problem] end
  local failure, trace = {message = describe(problem)}, {}
  for level = 2, 200 do
    local frame = getinfo(level, "Sln")
    if not frame then break end
    if #trace == DEEPEST_TRACE then
      trace[#trace + 1] = "\t..."
      break
    end
    if frame.currentline > 0 and frame.source ~= OWN_CHUNK then
      local file = frame.source:match("^@(.*)")
      if file and not failure.file then failure.file, failure.line = file, frame.currentline end
      local within = frame.name and (": in function '%s'"):format(frame.name) or ""
      trace[#trace + 1] = ("\t%s:%d%s"):format(file or frame.short_src, frame.currentline, within)
    end
  end
  if failure.file and not failure.message:find(":%d+: ") then
    failure.message = ("%s:%d: %s"):format(failure.file, failure.line, failure.message)
  end
  -- C's spelling cannot be an error when it is looked up, since a script may test for a global of its own.
  local library, name = failure.message:match("nil value %(global '(glu?t?)(%u%w*)'%)$")
  if library and rawget(libraries[library] or {}, name) then
    failure.message = ("%s; did you mean %s.%s?"):format(failure.message, library, name)
  end
  local successor = SUCCESSORS[failure.message:match("nil value %(%a+ '(%w+)'%)$")]
  if successor then failure.message = ("%s; that is from an older Lua: %s"):format(failure.message, successor) end
  if #trace > 1 then failure.report = failure.message .. "\nstack traceback:\n" .. concat(trace, "\n") end
  return failure
end

local function protected(work, ...)
  local is_done, failure = xpcall(work, failure_of, ...)
  -- What the script wrote comes before what the runner has to say.
  stdout:flush()
  if is_done then return nil end
  -- Lua calls no handler when memory runs out.
  return type(failure) == "table" and failure or {message = failure}
end

local function rethrow(failure)
  known_failures = {[failure.message] = failure}
  error(failure.message, 0)
end

sketch.protected, sketch.rethrow = protected, rethrow

local function compile(path, source)
  -- Mode "t" refuses bytecode too, which Lua does not check, but its message does not name the file.
  if source:byte() == 27 then return nil, {message = path .. ": this is compiled Lua. Run its source", file = path} end
  local chunk, message = load((source:gsub("^#[^\n]*", "")), "@" .. path, "t")
  if chunk then return chunk end
  return nil, {message = message, file = path, line = tonumber(message:match(":(%d+): "))}
end

-- Local modules

local local_modules = {}

table.insert(package.searchers, 2, function(name)
  local stem, tried = name:gsub("%.", "/"), {}
  for _, file in ipairs{stem .. ".lua", stem .. "/init.lua"} do
    local path, source, problem = natives.read_local(file)
    if problem then error(("cannot read module '%s': %s"):format(name, problem), 3) end
    if source then
      local chunk, failure = compile(path, source)
      if not chunk then rethrow(failure) end
      local_modules[name] = true
      return chunk, path
    end
    tried[#tried + 1] = ("no file '%s'"):format(path)
  end
  return concat(tried, "\n\t")
end)

-- The standard functions that would get round the runner

local exit = natives.exit

-- luacheck: push ignore 122
function os.exit(status)
  exit(status == false and 1 or tointeger(status) or 0)
end

-- A file that these read is part of the sketch, as a module is.
for _, name in ipairs{"dofile", "loadfile"} do
  local stock = globals[name]
  globals[name] = function(path, ...)
    if type(path) == "string" then natives.watch(path) end
    return stock(path, ...)
  end
end

-- A native function trusts its upvalues, and code that imitates setfenv sets those of any function that it meets.
local setupvalue = debug.setupvalue
function debug.setupvalue(target, ...)
  if type(target) == "function" and getinfo(target, "S").what == "C" then return nil end
  return setupvalue(target, ...)
end

-- The stock one resumes out of sight of the interrupt.
do
  local create, resume, close, status = coroutine.create, coroutine.resume, coroutine.close, coroutine.status

  local function finish(thread, is_done, ...)
    if is_done then return ... end
    local problem = ...
    if status(thread) == "dead" then
      local is_closed, latest = close(thread)
      if not is_closed then problem = latest end
    end
    error(problem, 2)
  end

  function coroutine.wrap(body)
    if type(body) ~= "function" then
      error(("bad argument #1 to 'wrap' (function expected, got %s)"):format(type(body)), 2)
    end
    local thread = create(body)
    return function(...) return finish(thread, resume(thread, ...)) end
  end
end
-- luacheck: pop

-- The prompt, which is compiled only if it is used

local prompt
local function get_prompt()
  prompt = prompt or load(natives.prompt_source, OWN_CHUNK, "t", standard)(globals, natives.describe)
  return prompt
end

function sketch.evaluate(source)
  local chunk, as_expression = load("return " .. source:gsub("^=", ""), "=stdin", "t")
  local message
  if not chunk then chunk, message = load(source, "=stdin", "t") end
  if not chunk then return message:sub(-5) == "<eof>" or as_expression:sub(-5) == "<eof>" or {message = message} end
  return protected(function() get_prompt().print_values(chunk()) end)
end

function sketch.complete(word)
  return get_prompt().complete(word)
end

globals.state = {}
globals.help = function(...) return get_prompt().help(...) end
loaded.glbegin = libraries

for name, value in next, globals do standard[name] = value end

-- The runner's calls

function sketch.load(path, source)
  local chunk, failure = compile(path, source)
  if not chunk then return failure end
  for _, name in ipairs(natives.callbacks) do rawset(globals, name, nil) end
  for name in next, local_modules do loaded[name], local_modules[name] = nil, nil end
  return protected(chunk, unpack(standard.arg))
end

function sketch.defines(name)
  return type(rawget(globals, name)) == "function"
end

function sketch.call(name, ...)
  if sketch.defines(name) then return protected(rawget(globals, name), ...) end
end

function sketch.held_numbers()
  local numbers, seen, waiting = {}, {}, {}
  for _, value in next, standard do
    if type(value) ~= "number" and value ~= standard.state then seen[value] = true end
  end

  local function hold(value)
    if math_type(value) then
      local whole = tointeger(value)
      if whole and whole > 0 and whole <= 0xffffffff then numbers[whole] = true end
    elseif (type(value) == "table" or type(value) == "function") and not seen[value] then
      seen[value], waiting[#waiting + 1] = true, value
    end
  end

  for name, value in next, globals do
    if name == "state" or value ~= standard[name] then hold(value) end
  end
  while #waiting > 0 do
    local container = waiting[#waiting]
    waiting[#waiting] = nil
    if type(container) == "table" then
      for _, value in next, container do hold(value) end
    else
      for i = 1, getinfo(container, "u").nups do hold((select(2, getupvalue(container, i)))) end
    end
  end
  return numbers
end

return sketch
