local check = require "check"
local same, fails = check.same, check.fails
local cases = {}

function cases.every_spelling_means_the_same()
  same({#GL_TRIANGLES, GL_TRIANGLES, gl.TRIANGLES, #gl.TRIANGLES}, {4, 4, 4, 4})
  same({#GL_POINTS, #GL_ALL_ATTRIB_BITS & 0xfffff, #GL_2D, gl["2D"]}, {0, 0xfffff, 0x600, 0x600})
  same({#GLU_FILL, glu.FILL, #GLUT_BITMAP_9_BY_15, glut.BITMAP_9_BY_15}, {100012, 100012, 2, 2})
  same({#GL_COLOR_BUFFER_BIT | #GL_DEPTH_BUFFER_BIT, #GL_LIGHT0 + 1}, {0x4100, 0x4001})
  assert(math.type(#GL_TRIANGLES) == "integer" and #GLU_TESS_MAX_COORD == 1e150)
  for _, spelling in ipairs{#GL_FLAT, "FLAT", "GL_FLAT", 0x1d00 + 0.0} do
    gl.ShadeModel(GL_SMOOTH)
    gl.ShadeModel(spelling)
    same(gl.Get("SHADE_MODEL"), GL_FLAT)
  end
end

function cases.a_string_may_join_bits()
  for _, mask in ipairs{"COLOR_BUFFER_BIT,DEPTH_BUFFER_BIT", "DEPTH_BUFFER_BIT, COLOR_BUFFER_BIT"} do
    local shade = #mask / 64
    gl.ClearColor(shade, 0, 0, 1)
    gl.ClearDepth(shade)
    gl.Clear(mask)
    same(check.pixel(0, 0)[1], math.floor(255 * shade + 0.5))
    same(gl.ReadPixels(0, 0, 1, 1, "DEPTH_COMPONENT"), {shade})
  end
end

function cases.a_parameters_value_may_be_a_string()
  gl.Fog("FOG_MODE", "EXP2")
  gl.TexParameter("TEXTURE_2D", "TEXTURE_MIN_FILTER", "NEAREST")
  gl.TexParameteri("TEXTURE_2D", "TEXTURE_WRAP_S", "CLAMP")
  gl.LineStipple(1, "1111000011110000")
  same({gl.Get(GL_FOG_MODE), gl.GetConst(GL_FOG_MODE), gl.Get(GL_LINE_STIPPLE_PATTERN)}, {GL_EXP2, "EXP2", 0xf0f0})
  same(gl.GetTexParameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER), GL_NEAREST)
  same(gl.GetTexParameter(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S), GL_CLAMP)
end

function cases.the_length_of_another_number_is_still_an_error()
  for _, number in ipairs{123456, -1, 0.5, 0 / 0} do
    fails("attempt to get length of a number value", function() return #number end)
  end
end

function cases.a_misspelt_name_suggests_the_nearest()
  fails("did you mean GL_TRIANGLES?", function() return #GL_TRIANGELS end)
  fails("did you mean GLU_SMOOTH?", function() return GLU_SMOTH end)
  fails("did you mean gl.TRIANGLES?", function() return gl.TRIANGLE end)
  fails("did you mean gl.TRIANGLES?", function() return gl.GL_TRIANGLES end)
  fails('did you mean "TRIANGLES"?', gl.Begin, "TRIANGELS")
  fails('did you mean "DEPTH_BUFFER_BIT"?', gl.Clear, "COLOR_BUFFER_BIT,DEPTH_BUFER_BIT")
  fails("did you mean gl.Vertex?", function() gl.Vertx(0, 0) end)
  fails("did you mean gl.Vertex3f?", function() gl.glVertex3f(0, 0, 0) end)
  fails("did you mean gl.Begin?", function() gl.begin(0) end)
  fails("did you mean glu.Perspective?", function() glu.Perspectiv() end)
  fails("did you mean glut.SolidTeapot?", function() glut.SolidTeaPot(1) end)
  fails("did you mean window.width?", function() return window.widht end)
end

function cases.a_later_name_says_its_version()
  fails("gl.CreateShader is from OpenGL 2.0", function() gl.CreateShader(1) end)
  fails("GL_VERTEX_SHADER is from OpenGL 2.0", function() return GL_VERTEX_SHADER end)
  assert(rawget(gl, "CreateShader") == nil and _G.some_other_global == nil)
end

function cases.booleans_have_their_gl_meaning()
  for _, pair in ipairs{{false, false}, {true, true}, {#GL_FALSE, false}, {#GL_TRUE, true}, {"FALSE", false}} do
    local given, meant = table.unpack(pair)
    gl.DepthMask(given)
    gl.EdgeFlag(given)
    gl.ColorMask(true, given, true, given)
    gl.LightModel(GL_LIGHT_MODEL_TWO_SIDE, given)
    gl.PixelStorei(GL_PACK_LSB_FIRST, given)
    for _, name in ipairs{GL_DEPTH_WRITEMASK, GL_EDGE_FLAG, GL_LIGHT_MODEL_TWO_SIDE, GL_PACK_LSB_FIRST} do
      same({gl.GetBooleanv(name), gl.Get(name)}, {{meant}, meant and 1 or 0})
    end
    same(gl.GetBooleanv(GL_COLOR_WRITEMASK), {true, meant, true, meant})
  end
  fails("boolean expected, got nil", gl.DepthMask, nil)
end

function cases.questions_return_booleans()
  gl.NewList(1, GL_COMPILE)
  gl.EndList()
  gl.BindTexture(GL_TEXTURE_2D, 1)
  same({gl.IsEnabled(GL_DITHER), gl.IsList(1), gl.IsTexture(1)}, {true, true, true})
  same({gl.IsEnabled(GL_FOG), gl.IsList(2), gl.IsTexture(2)}, {false, false, false})
  same(gl.AreTexturesResident{1}, {true})
end

function cases.luagls_modules_are_there()
  assert(require "luagl" == gl and require "luaglu" == glu and require("glbegin").window == window)
  same({gl.BGR_EXT, #GL_BGRA_EXT}, {GL_BGR, GL_BGRA})
end

return cases
