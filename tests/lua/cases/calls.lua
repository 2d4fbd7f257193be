local check = require "check"
local same, fails = check.same, check.fails
local cases = {}

local function position(vertex, ...)
  local arguments = table.pack(...)
  local words = check.fed(function()
    gl.Begin(GL_POINTS)
    vertex(table.unpack(arguments, 1, arguments.n))
    gl.End()
  end, GL_3D)
  return {words[2] / 4 - 1, words[3] / 4 - 1, words[4] * 2 - 1}
end

function cases.a_vertex_is_numbers_or_a_table_however_that_was_built()
  local grown, shrunk, keyed = {}, {0.5, 0.25, 9, 9}, {[1] = 0.5, [2] = 0.25}
  grown[1], grown[2] = 0.5, 0.25
  table.remove(shrunk)
  table.remove(shrunk)
  local roomy = table.pack(0.5, 0.25, nil, nil, nil, nil, nil, nil)
  for _, v in ipairs{{0.5, 0.25}, {[0] = 0.5, 0.25}, {{0.5}, {0.25}}, {"0.5", "0.25"}, grown, shrunk, keyed, roomy} do
    same(position(gl.Vertex, v), {0.5, 0.25, 0})
    same(position(gl.Vertex2fv, v), {0.5, 0.25, 0})
  end
  shrunk[#shrunk + 1] = -0.5
  same(position(gl.Vertex, shrunk), {0.5, 0.25, -0.5})
  same(position(gl.Vertex, 0.5, 0.25), {0.5, 0.25, 0})
  same(position(gl.Vertex, 0.5, 0.25, -0.5), {0.5, 0.25, -0.5})
  same(position(gl.Vertex, 2, 1, -2, 4), {0.5, 0.25, -0.5})
  same(position(gl.Vertex, {2, 1, -2, 4, 99}), {0.5, 0.25, -0.5})
end

function cases.a_c_form_reads_what_c_would()
  same(position(gl.Vertex2fv, {0.5, 0.25, 0.75}), {0.5, 0.25, 0})
  same(position(gl.Vertex3fv, string.pack("fff", 0.5, 0.25, -0.5)), {0.5, 0.25, -0.5})
  same(position(gl.Vertex4i, 2.9, 1, -2.9, 4), {0.5, 0.25, -0.5})
  same(position(gl.Vertex4sv, {2, 1, -2, 4}), {0.5, 0.25, -0.5})
  gl.Color3ub(255, 51, 0)
  same({gl.Get(GL_CURRENT_COLOR)}, {1, 0.2, 0, 1})
  gl.Color4ubv("\0\255\51\102")
  same({gl.Get(GL_CURRENT_COLOR)}, {0, 1, 0.2, 0.4})
  gl.Lightfv(GL_LIGHT1, GL_DIFFUSE, string.pack("ffff", 1, 2, 3, 4))
  same(gl.GetLightfv(GL_LIGHT1, GL_DIFFUSE), {1, 2, 3, 4})
end

function cases.short_attributes()
  gl.Color(1, 0, 1, 0.5)
  same({gl.Get(GL_CURRENT_COLOR)}, {1, 0, 1, 0.5})
  gl.Color{0, 1, 0}
  gl.Normal(1, 2, 3)
  gl.TexCoord(5)
  gl.Index{7}
  gl.RasterPos{0.5, -0.5}
  same(gl.GetArray(GL_CURRENT_COLOR), {0, 1, 0, 1})
  same(gl.GetArray(GL_CURRENT_NORMAL), {1, 2, 3})
  same(gl.GetArray(GL_CURRENT_TEXTURE_COORDS), {5, 0, 0, 1})
  same(gl.GetArray(GL_CURRENT_INDEX), {7})
  same(gl.GetArray(GL_CURRENT_RASTER_POSITION), {6, 2, 0.5, 1})
end

function cases.short_transformations()
  local expected = {0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1}
  for _, spread in ipairs{table.unpack, function(numbers) return numbers end} do
    gl.LoadIdentity()
    gl.Translate(spread{5, 6, 7})
    gl.Rotate(spread{90, 0, 0, 1})
    gl.Scale(spread{2, 3, 4})
    same(gl.GetArray(GL_MODELVIEW_MATRIX), expected)
  end
  gl.LoadMatrix{{0, 2, 0, 0}, {-3, 0, 0, 0}, {0, 0, 4, 0}, {0, 0, 0, 1}}
  gl.MultMatrix{[0] = 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 3, -5 / 3, 7 / 4, 1}
  same({gl.Get(GL_MODELVIEW_MATRIX)}, expected)
end

function cases.short_parameters()
  gl.Light(GL_LIGHT1, GL_POSITION, {1, 2, 3, 0})
  gl.Light(GL_LIGHT1, GL_AMBIENT, 0.1, 0.2, 0.3, 0.4)
  gl.Light(GL_LIGHT1, GL_SPOT_CUTOFF, 30)
  gl.Material(GL_FRONT, GL_DIFFUSE, {1, 0, 0})
  gl.TexEnv(GL_TEXTURE_ENV_MODE, GL_DECAL)
  gl.TexEnv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, {1, 0, 1, 0})
  gl.TexGen(GL_S, GL_OBJECT_PLANE, {4, 3, 2, 1})
  same(gl.GetLight(GL_LIGHT1, GL_POSITION), {1, 2, 3, 0})
  same(gl.GetLight(GL_LIGHT1, GL_AMBIENT), {0.1, 0.2, 0.3, 0.4})
  same(gl.GetLight(GL_LIGHT1, GL_SPOT_CUTOFF), {30})
  same(gl.GetMaterial(GL_FRONT, GL_DIFFUSE), {1, 0, 0, 1})
  same({gl.GetTexEnv(GL_TEXTURE_ENV_MODE), gl.GetTexEnv(GL_TEXTURE_ENV_COLOR)}, {GL_DECAL, {1, 0, 1, 0}})
  same(gl.GetTexGen(GL_S, GL_OBJECT_PLANE), {4, 3, 2, 1})
  gl.TexEnv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND)
  gl.TexEnv(GL_TEXTURE_ENV_COLOR, {0, 1, 0, 1})
  same({gl.GetTexEnv(GL_TEXTURE_ENV_MODE), gl.GetTexEnv(GL_TEXTURE_ENV_COLOR)}, {GL_BLEND, {0, 1, 0, 1}})
end

function cases.rect()
  for _, corners in ipairs{{-1, -1, 0, 0.5}, {{-1, -1}, {0, 0.5}}, {{-1, -1, 0, 0.5}}} do
    same(check.area(function() gl.Rect(table.unpack(corners)) end), 1.5)
  end
end

function cases.results()
  same({gl.Get(GL_VIEWPORT)}, {0, 0, 8, 8})
  assert(math.type(gl.Get(GL_MAX_LIGHTS)) == "integer" and gl.GetError() == #GL_NO_ERROR)
  assert(gl.GetString(GL_VERSION):find("^1%.5"))
  local names = gl.GenTextures(2)
  assert(#names == 2 and names[0] == nil and names[1] ~= names[2])
  local filled = {}
  gl.GetIntegerv(GL_VIEWPORT, filled)
  same(filled, {0, 0, 8, 8})
  for _, delete in ipairs{{names[1]}, {names}, {2, names}} do
    gl.BindTexture(GL_TEXTURE_2D, names[1])
    gl.DeleteTextures(table.unpack(delete))
    same(gl.IsTexture(names[1]), false)
  end
end

function cases.wrong_arguments_name_the_call_and_the_cause()
  fails("bad argument #2 to 'gl.Vertex3f' (number expected, got nil)", gl.Vertex3f, 1, nil, 3)
  fails("bad argument #2 to 'gl.Vertex' (number expected, got string)", gl.Vertex, 1, "two")
  fails("bad argument #1 to 'gl.Translate' (number expected, got boolean)", gl.Translate, true, 0, 0)
  fails("bad argument #1 to 'gl.Begin' (number or constant expected, got function)", gl.Begin, print)
  fails("bad argument #1 to 'gl.Vertex3fv' (table expected, got number)", gl.Vertex3fv, 1)
  fails("number expected at index 2, got string", gl.Color, {1, "green", 0})
  fails("use gl.Vertex(x, y [, z [, w]])", gl.Vertex, 1, 2, 3, 4, 5)
  fails("wrong number of arguments to 'gl.Vertex3f' (got 2)", gl.Vertex3f, 1, 2)
  fails("wrong number of arguments to 'gl.End' (got 1)", gl.End, 1)
  fails("gl.Vertex needs 2 to 4 numbers, but got 1", gl.Vertex, 1)
  fails("gl.Vertex needs 2 to 4 numbers, but got 0", gl.Vertex, {x = 1, y = 2})
  fails("gl.Color3ubv needs 3 numbers, but got 2", gl.Color3ubv, {1, 2})
  fails("gl.LoadMatrix needs 16 numbers, but got 3", gl.LoadMatrix, {1, 2, 3})
  fails("string of 4-byte numbers expected, got 3 bytes", gl.Vertex2fv, "abc")
  fails("table or string expected, got boolean", gl.VertexPointer, 3, GL_FLOAT, 0, true)
  fails("window.width can only be read", function() window.width = 3 end) -- luacheck: ignore 122
end

function cases.a_table_without_end_is_refused()
  local cycle = {}
  cycle[1] = cycle
  fails("the table holds itself", gl.LoadMatrix, cycle)
  local trap = setmetatable({}, {__index = error, __len = error})
  fails("needs 16 numbers, but got 0", gl.LoadMatrix, trap)
end

function cases.a_finalizer_may_call_gl()
  local count = 0
  local function litter()
    setmetatable({}, {__gc = function()
      count = count + #gl.GetArray(GL_VIEWPORT)
      glu.NewQuadric()
      litter()
    end})
  end
  litter()
  while count < 40 do same(#gl.ReadPixels(0, 0, 8, 8, GL_RGBA), 256) end
end

function cases.a_native_functions_upvalue_cannot_be_set()
  debug.setupvalue(gl.Color, 1, {})
  gl.Color(0, 1, 0)
  same(gl.GetArray(GL_CURRENT_COLOR), {0, 1, 0, 1})
  local function read() return check end
  same({debug.setupvalue(read, 1, check), read() == check}, {"check", true})
end

function cases.a_script_may_take_the_standard_names()
  local globals, library, quadric = _G, gl, glu.NewQuadric()
  local saved = {}
  for _, name in ipairs{"table", "type", "ipairs", "pairs", "error", "setmetatable", "gl"} do
    saved[name], globals[name] = globals[name], false
  end
  quadric:Normals(GLU_NONE)
  local buffer = library.SelectBuffer(4)
  library.RenderMode(GL_SELECT)
  glu.NewQuadric():Disk(0, 1, 4, 1)
  local hits = library.RenderMode(GL_RENDER)
  for name, value in next, saved do globals[name] = value end
  same({hits, buffer[1]}, {1, 0})
end

return cases
