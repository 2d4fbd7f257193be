-- What changes after `require "luagl"`, and the names of Lua 5.1.
-- luacheck: ignore 113 143

local check = require "check"
local same, fails = check.same, check.fails
local cases = {}

function cases.queries_give_names_masks_and_rows()
  assert(require "luagl" == gl and require "luaglu" == glu and gl._VERSION)
  same({gl.GetTexEnv("TEXTURE_ENV_MODE"), gl.GetTexGen("S", "TEXTURE_GEN_MODE")}, {"MODULATE", "EYE_LINEAR"})
  same(gl.GetTexParameter("TEXTURE_2D", "TEXTURE_WRAP_S"), "REPEAT")
  gl.LineStipple(1, "1010")
  same(gl.Get("LINE_STIPPLE_PATTERN"), "0000000000001010")
  gl.TexImage(0, 1, "LUMINANCE", {{0, 255}, {255, 255}, {0, 0}})
  same(gl.GetTexImage("TEXTURE_2D", 0, "LUMINANCE"), {{0, 1}, {1, 1}, {0, 0}})
end

function cases.surplus_arguments_are_dropped()
  fails("wrong number of arguments", gl.Translate, 1, 2, 3, 4)
  require "luagl"
  gl.Translate(1, 2, 3, 4)
  gl.PushMatrix("any")
  same(gl.GetArray("MODELVIEW_MATRIX")[15], 3)
  fails("wrong number of arguments", gl.Viewport, 1, 2)
  gl.VertexPointer(nil)
end

function cases.the_names_of_lua_5_1_work()
  same({unpack{1, 2}}, {1, 2})
  same({table.getn{4, 5}, table.maxn{[7] = 1}, loadstring("return gl.TRIANGLES")()}, {2, 7, 4})
  same({math.mod(7, 4), math.pow(2, 5), math.atan2(1, 0), math.log10(100)}, {3, 32, math.pi / 2, 2})
  same(table.foreachi({5, 6}, function(i, value) return value == 6 and i or nil end), 2)
end

return cases
