-- OpenGL 1.2 to 1.5 and framebuffer objects, in the dialect's spellings.

local check = require "check"
local same = check.same
local cases = {}

function cases.an_extensions_name_is_the_same_function()
  assert(gl.ActiveTextureARB == gl.ActiveTexture and gl.MultiTexCoord2fARB == gl.MultiTexCoord2f)
  same({GL_TEXTURE1_ARB, gl.BGRA_EXT}, {GL_TEXTURE1, GL_BGRA})
end

function cases.the_later_attributes_have_every_form()
  gl.ActiveTexture("TEXTURE2")
  for _, set in ipairs{
    function(s) gl.MultiTexCoord(GL_TEXTURE2, s, 2) end,
    function(s) gl.MultiTexCoord("TEXTURE2", {s, 2}) end,
    function(s) gl.MultiTexCoord2f(GL_TEXTURE2, s, 2) end,
    function(s) gl.MultiTexCoord2iv(GL_TEXTURE2, {s, 2}) end,
  } do
    local s = gl.Get(GL_CURRENT_TEXTURE_COORDS) + 1
    set(s)
    same(gl.GetArray(GL_CURRENT_TEXTURE_COORDS), {s, 2, 0, 1})
  end
  check.fails("GL_INVALID_ENUM", gl.MultiTexCoord, GL_TEXTURE0 + 8, 1, 2)
  gl.SecondaryColor{1, 0.5, 0}
  gl.FogCoord(3)
  gl.PointParameter(GL_POINT_DISTANCE_ATTENUATION, 1, 2, 3)
  same({gl.Get(GL_CURRENT_FOG_COORD), gl.Get(GL_CURRENT_SECONDARY_COLOR)}, {3, 1, 0.5, 0, 1})
  same(gl.GetArray(GL_POINT_DISTANCE_ATTENUATION), {1, 2, 3})
end

function cases.a_table_holds_a_volume_or_packed_pixels()
  gl.TexImage3D("TEXTURE_3D", 0, "RGBA", 1, 1, 2, 0, "RGBA", "FLOAT", {{1, 0, 0, 1}, {0, 0, 1, 1}})
  same(gl.GetTexImage("TEXTURE_3D", 0, "BLUE"), {0, 1})
  same(gl.GetTexImage("TEXTURE_3D", 0, "RGBA", "UNSIGNED_BYTE"), "\255\0\0\255\0\0\255\255")
  gl.TexImage(0, "RGB", "RGB", "UNSIGNED_SHORT_5_6_5", {{0xF800, 0x001F}, {0, 0xFFFF}})
  same(gl.GetTexImage("TEXTURE_2D", 0, "RED"), {1, 0, 0, 1})
end

function cases.a_query_counts_what_is_drawn_to_a_texture()
  local texture, framebuffers, queries = gl.GenTextures(1)[1], gl.GenFramebuffers(1), gl.GenQueries(1)
  gl.BindTexture("TEXTURE_2D", texture)
  gl.TexImage2D("TEXTURE_2D", 0, "RGBA", 2, 1, 0, "RGBA", "UNSIGNED_BYTE", nil)
  gl.BindFramebuffer("FRAMEBUFFER", framebuffers[1])
  gl.FramebufferTexture2D("FRAMEBUFFER", "COLOR_ATTACHMENT0", "TEXTURE_2D", texture, 0)
  same(gl.CheckFramebufferStatus("FRAMEBUFFER"), GL_FRAMEBUFFER_COMPLETE)
  gl.Viewport(0, 0, 2, 1)
  gl.Clear("COLOR_BUFFER_BIT")
  gl.BeginQuery("SAMPLES_PASSED", queries[1])
  gl.Rect(0, -1, 1, 1)
  gl.EndQuery("SAMPLES_PASSED")
  same({gl.GetQueryObject(queries[1], "QUERY_RESULT"), gl.GetTexImage("TEXTURE_2D", 0, "RED")}, {{1}, {0, 1}})
  gl.DeleteFramebuffers(framebuffers)
  gl.DeleteQueries(queries[1])
  assert(not gl.IsFramebuffer(framebuffers[1]) and not gl.IsQuery(queries[1]))
end

return cases
