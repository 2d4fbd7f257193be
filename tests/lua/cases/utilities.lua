local check = require "check"
local same, fails = check.same, check.fails
local cases = {}

local function area(draw)
  return math.abs(check.area(draw))
end

function cases.projection()
  glu.Ortho2D(0, 16, 0, 16)
  local model, projection = gl.GetArray(GL_MODELVIEW_MATRIX), gl.GetArray(GL_PROJECTION_MATRIX)
  same({glu.Project(4, 8, 0, model, projection, {0, 0, 8, 8})}, {1, 2, 4, 0.5})
  same({glu.Project(4, 8, 0)}, {1, 2, 4, 0.5})
  same({glu.UnProject(2, 4, 0.5, model, projection, gl.GetArray(GL_VIEWPORT))}, {1, 4, 8, 0})
  gl.Scale(0, 0, 0)
  same({glu.UnProject(2, 4, 0.5)}, {0})
  gl.LoadIdentity()
  glu.PickMatrix(4, 4, 2, 4)
  same({glu.Project(0.125, 0.125, 0)}, {1, 6, 5, 0.5})
  same(glu.ErrorString(GL_INVALID_ENUM), "invalid enumerant")
end

function cases.a_quadric_has_methods_and_c_forms()
  local quadric = glu.NewQuadric()
  assert(quadric:QuadricDrawStyle("FILL"):Normals(#GLU_FLAT):Orientation("OUTSIDE"):Texture(true) == quadric)
  same(area(function() quadric:Disk(0, 1, 4, 1) end), 2)
  same(area(function() glu.Disk(quadric, 0.5, 1, 4, 1) end), 1.5)
  same(area(function() quadric:PartialDisk(0, 1, 2, 1, 0, 180) end), 1)
  gl.Enable(GL_CULL_FACE)
  same(area(function() quadric:Sphere(1, 4, 2) end), 2)
  same(area(function() quadric:Cylinder(1, 0, 1, 4, 1) end), 2)
end

function cases.an_object_is_checked()
  local quadric, codes = glu.NewQuadric(), {}
  quadric:Callback(GLU_ERROR, function(code) codes[#codes + 1] = code end)
  quadric:Sphere(-1, 4, 4)
  same(codes, {GLU_INVALID_VALUE})
  fails("bad argument #1 to 'glu.Sphere' (Quadric expected, got number)", quadric.Sphere, 1, 4, 4, 4)
  fails("glu.Sphere needs a Quadric", glu.Sphere, glu.NewTess(), 1, 4, 4)
  fails("function expected, got number", quadric.Callback, quadric, GLU_ERROR, 1)
  fails("did you mean Sphere?", function() quadric:Spere(1, 4, 4) end)
  glu.DeleteQuadric(quadric)
  fails("Quadric expected, got a deleted one", quadric.Sphere, quadric, 1, 4, 4)
end

local function drawing_tessellator()
  return glu.NewTess():Callback("TESS_BEGIN", gl.Begin):Callback("TESS_VERTEX", gl.Vertex):Callback("TESS_END", gl.End)
end

local function fill(tess, ...)
  tess:BeginPolygon("data")
  for _, contour in ipairs{...} do
    tess:BeginContour()
    for _, corner in ipairs(contour) do tess:Vertex(corner) end
    tess:EndContour()
  end
  tess:EndPolygon()
end

local function square(half)
  return {{-half, -half, 0}, {half, -half, 0}, {half, half, 0}, {-half, half, 0}}
end

local BOW_TIE = {{-1, -1, 0}, {1, 1, 0}, {1, -1, 0}, {-1, 1, 0}}

function cases.a_tessellator_follows_the_winding_rule()
  local tess = drawing_tessellator()
  same(area(function() fill(tess, square(1), square(0.5)) end), 3)
  tess:Property(GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ABS_GEQ_TWO)
  same(tess:GetProperty(GLU_TESS_WINDING_RULE), GLU_TESS_WINDING_ABS_GEQ_TWO)
  same(area(function() fill(tess, square(1), square(0.5)) end), 1)
end

function cases.a_crossing_is_combined()
  local tess, seen = drawing_tessellator(), {}
  tess:Callback(GLU_TESS_COMBINE_DATA, function(position, sources, weights, data)
    seen = {position, #sources, weights, data}
    return position
  end)
  same(area(function() fill(tess, BOW_TIE) end), 2)
  same(seen, {{0, 0, 0}, 4, {0.25, 0.25, 0.25, 0.25}, "data"})
end

function cases.a_callback_may_raise_and_the_tessellator_goes_on()
  local tess = drawing_tessellator()
  tess:Callback(GLU_TESS_BEGIN, function() error("on purpose") end)
  fails("on purpose", fill, tess, square(1))
  tess:Callback(GLU_TESS_BEGIN, gl.Begin)
  same(area(function() fill(tess, square(1)) end), 4)
end

function cases.a_callback_may_yield_use_its_tessellator_or_delete_it()
  local tess, is_inside = drawing_tessellator(), false
  tess:Callback(GLU_TESS_BEGIN, function(mode)
    if not is_inside then
      is_inside = true
      coroutine.yield()
      fill(tess, square(0.5))
      glu.DeleteTess(tess)
      collectgarbage()
    end
    gl.Begin(mode)
  end)
  local step = coroutine.wrap(fill)
  step(tess, square(1))
  same(area(step), 5)
end

function cases.a_tessellator_lets_go_of_what_it_no_longer_needs()
  local alive = setmetatable({}, {__mode = "k"})
  local tess = drawing_tessellator()
  for _ = 1, 100 do
    local corners = square(1)
    alive[corners[1]] = true
    fill(tess, corners)
  end
  tess:Callback(GLU_TESS_END, function() return tess end)
  collectgarbage()
  assert(next(alive) == nil)
  alive[tess] = true
  tess = nil
  collectgarbage()
  collectgarbage()
  assert(next(alive) == nil)
end

local PLANE = {{{-1, -1, 0}, {1, -1, 0}}, {{-1, 1, 0}, {1, 1, 0}}}
local KNOTS = {0, 0, 1, 1}

function cases.a_nurbs_surface_is_trimmed()
  local nurbs = glu.NewNurbsRenderer():Property("SAMPLING_TOLERANCE", 25)
  same(nurbs:Property(GLU_SAMPLING_TOLERANCE), 25)
  same(area(function()
    glu.BeginSurface(nurbs)
    glu.NurbsSurface(nurbs, 4, KNOTS, 4, KNOTS, 3, 6, PLANE, 2, 2, GL_MAP2_VERTEX_3)
    glu.EndSurface(nurbs)
  end), 4)
  same(area(function()
    nurbs:BeginSurface():Surface(KNOTS, KNOTS, PLANE, "MAP2_VERTEX_3")
    nurbs:BeginTrim():PwlCurve({{0, 0}, {1, 0}, {0, 0.5}, {0, 0}}, "MAP1_TRIM_2"):EndTrim():EndSurface()
  end), 1)
end

function cases.a_nurbs_curve_goes_to_callbacks()
  local nurbs, points = glu.NewNurbsRenderer():Property(GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR), {}
  nurbs:Callback(GLU_NURBS_VERTEX, function(self, point)
    assert(self == nurbs)
    points[#points + 1] = point
  end)
  nurbs:BeginCurve():Curve({0, 0, 0, 1, 1, 1}, {{-1, 0, 0}, {0, 1, 0}, {1, 0, 0}}, GL_MAP1_VERTEX_3):EndCurve()
  same({points[1][1], points[#points][1]}, {-1, 1})
  for _, point in ipairs(points) do same(point[2], (1 - point[1] ^ 2) / 2) end
end

function cases.shapes()
  gl.Enable(GL_CULL_FACE)
  same(area(function() glut.SolidCube(1) end), 1)
  same(area(glut.SolidOctahedron), 2)
end

function cases.text()
  local font = #GLUT_BITMAP_8_BY_13
  same({glut.BitmapLength(font, "café"), glut.BitmapLength(font, "caf\xe9"), glut.BitmapLength(font, 12)}, {32, 32, 16})
  same({glut.BitmapWidth(font, 65), glut.BitmapWidth("BITMAP_9_BY_15", "7")}, {8, 9})
  gl.RasterPos(-1, -1)
  glut.BitmapCharacter(font, "7")
  local digit = check.picture()
  assert(digit:find("#"))
  same(gl.Get(GL_CURRENT_RASTER_POSITION), 8)
  for _, draw in ipairs{function() glut.BitmapString(font, 7) end, function() glut.BitmapCharacter(font, 55) end} do
    gl.Clear(GL_COLOR_BUFFER_BIT)
    gl.RasterPos(-1, -1)
    draw()
    same(check.picture(), digit)
  end
  glut.StrokeString(#GLUT_STROKE_MONO_ROMAN, "ab")
  same(gl.GetArray(GL_MODELVIEW_MATRIX)[13] // 1, 209)
  fails("needs a font", glut.BitmapString, 99, "text")
end

return cases
