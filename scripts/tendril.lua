-- A picture that is made of one bead and three smaller copies of itself. The mouse curls it.
--
-- Two textures take turns. Each frame draws the last one into the other through a framebuffer object, so that a
-- change travels outward from the first bead, one copy a frame.

window.title("Tendril")

local SIDE = 1024
local ROOT = {x = 0.53, y = -0.56}
local BEAD = {0.5, 1, 0.95}
local COPIES = {
  {scale = 0.945, turn = 12, reach = 0.19, mirror = 1, tint = {1.025, 0.99, 0.96}},
  {scale = 0.23, turn = -28, reach = 0.06, mirror = -1, tint = {0.8, 1.1, 1.5}},
  {scale = 0.19, turn = 50, reach = 0.06, mirror = 1, tint = {1.35, 0.9, 1.3}},
}
local curl = 0

local function canvas()
  local made = {texture = gl.GenTextures(1)[1], framebuffer = gl.GenFramebuffers(1)[1]}
  gl.BindTexture(#GL_TEXTURE_2D, made.texture)
  gl.TexImage2D(0, #GL_RGB, SIDE, SIDE, 0, #GL_RGB, #GL_UNSIGNED_BYTE, ("\0"):rep(3 * SIDE * SIDE))
  gl.TexParameter(#GL_TEXTURE_2D, #GL_TEXTURE_MIN_FILTER, #GL_LINEAR_MIPMAP_NEAREST)
  gl.GenerateMipmap(#GL_TEXTURE_2D)
  gl.BindFramebuffer(#GL_FRAMEBUFFER, made.framebuffer)
  gl.FramebufferTexture2D(#GL_FRAMEBUFFER, #GL_COLOR_ATTACHMENT0, #GL_TEXTURE_2D, made.texture, 0)
  return made
end
local last, spare = canvas(), canvas()

-- The bead is a point sprite, with texture 0.
local shades = {}
for row = 1, 64 do
  shades[row] = {}
  for column = 1, 64 do
    local x, y = (column - 32.5) / 32, (row - 32.5) / 32
    local edge = math.max(0, math.min(1, 12 * (1 - x * x - y * y)))
    shades[row][column] = edge * (0.4 + 0.6 * math.exp(-1.6 * ((x + 0.3) ^ 2 + (y + 0.3) ^ 2)))
  end
end
gl.BindTexture(#GL_TEXTURE_2D, 0)
gl.TexImage(0, #GL_LUMINANCE, #GL_LUMINANCE, shades)
gl.TexParameter(#GL_TEXTURE_2D, #GL_TEXTURE_MIN_FILTER, #GL_LINEAR)
gl.TexEnv(#GL_POINT_SPRITE, #GL_COORD_REPLACE, true)
gl.PointSize(0.062 * SIDE)

gl.BindBuffer(#GL_ARRAY_BUFFER, gl.GenBuffers(1)[1])
gl.BufferData(#GL_ARRAY_BUFFER, {{0, 0, -1, -1, 0}, {1, 0, 1, -1, 0}, {1, 1, 1, 1, 0}, {0, 1, -1, 1, 0}}, "STATIC_DRAW")
gl.InterleavedArrays(#GL_T2F_V3F, 0, 0)

-- Colours are doubled, so that a tint can brighten. Where copies overlap, the brighter one shows.
gl.TexEnv(#GL_TEXTURE_ENV_MODE, #GL_COMBINE)
gl.TexEnv(#GL_RGB_SCALE, 2)
gl.BlendEquation(#GL_MAX)
for _, capability in ipairs{"TEXTURE_2D", "POINT_SPRITE", "BLEND"} do gl.Enable(capability) end

local function tint(color)
  gl.Color(color[1] / 2, color[2] / 2, color[3] / 2)
end

local function grow(sway)
  gl.BindFramebuffer(#GL_FRAMEBUFFER, spare.framebuffer)
  gl.Viewport(0, 0, SIDE, SIDE)
  gl.ClearColor(0, 0, 0, 1)
  gl.Clear(#GL_COLOR_BUFFER_BIT)
  gl.BindTexture(#GL_TEXTURE_2D, last.texture)
  for _, copy in ipairs(COPIES) do
    gl.LoadIdentity()
    gl.Translate(ROOT.x, ROOT.y, 0)
    gl.Rotate(copy.turn + sway / copy.scale, 0, 0, 1)
    gl.Translate(0.3 * copy.reach, copy.reach, 0)
    gl.Scale(copy.mirror * copy.scale, copy.scale, 1)
    gl.Translate(-ROOT.x, -ROOT.y, 0)
    tint(copy.tint)
    gl.DrawArrays(#GL_QUADS, 0, 4)
  end

  gl.LoadIdentity()
  gl.BindTexture(#GL_TEXTURE_2D, 0)
  tint(BEAD)
  gl.Begin(#GL_POINTS)
  gl.Vertex(ROOT.x, ROOT.y)
  gl.End()

  last, spare = spare, last
  gl.BindTexture(#GL_TEXTURE_2D, last.texture)
  gl.GenerateMipmap(#GL_TEXTURE_2D)
end

for _ = 1, 60 do grow(0) end

function draw(t)
  grow(curl + 1.5 * (1 - math.cos(t)))
  gl.BindFramebuffer(#GL_FRAMEBUFFER, 0)
  gl.Viewport(0, 0, window.width, window.height)
  gl.ClearColor(0.03, 0.04, 0.09, 1)
  gl.Clear(#GL_COLOR_BUFFER_BIT)
  gl.Scale(1.25 * window.height / window.width, 1.25, 1)
  tint{1.15, 1.15, 1.15}
  gl.DrawArrays(#GL_QUADS, 0, 4)
end

function mousemoved(x)
  curl = 12 * x / window.width
end
