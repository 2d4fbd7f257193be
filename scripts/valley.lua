-- An endless flight down a canyon at dawn: a generated texture, generated coordinates and fog.

local kit = require "kit"

window.title("Valley")

local HAZE = {0.99, 0.74, 0.56, 1}
local LENGTH = 64
local HALF_WIDTH = 30
local STEP = 0.5
local WAVE = 2 * math.pi / LENGTH -- every wave along z is a multiple of this, so that the land repeats

local function river(z)
  return 3.5 * math.sin(z * WAVE) + 1.2 * math.sin(3 * z * WAVE)
end

local function ground(x, z)
  local ridges = 0
  for octave = 1, 5 do
    local k = 2 ^ octave
    ridges = ridges + (1 - math.abs(math.sin(x * k * 0.09 + 1.7 * math.sin(z * k * WAVE + octave * 2.4)))) / k
  end
  local bank = 1 - math.exp(-((x - river(z)) / 6) ^ 2)
  return bank * (2.2 + 8 * ridges) - 0.5
end

local land = gl.GenLists(1)
gl.NewList(land, #GL_COMPILE)
for near = 0, LENGTH - STEP, STEP do
  gl.Begin(#GL_TRIANGLE_STRIP)
  for x = -HALF_WIDTH, HALF_WIDTH, STEP do
    for z = near, near + STEP, STEP do
      local y = ground(x, z)
      gl.Normal(y - ground(x + STEP, z), STEP, y - ground(x, z + STEP))
      gl.Vertex(x, y, z)
    end
  end
  gl.End()
end
gl.EndList()

-- Bands of sandstone, one row of texels for each height.
math.randomseed(7)
local strata = {}
for row = 1, 128 do
  local band = 0.55 + 0.25 * math.sin(row * 0.55) * math.sin(row * 0.13) + 0.2 * math.random()
  strata[row] = {}
  for column = 1, 64 do
    local shade = band + 0.1 * math.random()
    strata[row][column] = {150 + 95 * shade, 40 + 130 * shade, 35 + 95 * shade}
  end
end
glu.BuildMipmaps(#GL_RGB, #GL_RGB, strata)
gl.TexParameter(#GL_TEXTURE_2D, #GL_TEXTURE_MIN_FILTER, #GL_LINEAR_MIPMAP_LINEAR)
for coordinate, plane in pairs{[#GL_S] = {0.125, 0, 0.125, 0}, [#GL_T] = {0.004, 0.11, 0, 0}} do
  gl.TexGen(coordinate, #GL_TEXTURE_GEN_MODE, #GL_OBJECT_LINEAR)
  gl.TexGen(coordinate, #GL_OBJECT_PLANE, plane)
end
gl.Enable(#GL_TEXTURE_GEN_S)
gl.Enable(#GL_TEXTURE_GEN_T)

gl.Fog(#GL_FOG_MODE, #GL_EXP2)
gl.Fog(#GL_FOG_DENSITY, 0.028)
gl.Fog(#GL_FOG_COLOR, HAZE)
gl.LightModel(#GL_LIGHT_MODEL_AMBIENT, {0.26, 0.22, 0.46, 1})
gl.Light(#GL_LIGHT0, #GL_DIFFUSE, {1, 0.85, 0.6, 1})
gl.Enable(#GL_LIGHT0)
gl.Enable(#GL_NORMALIZE)
gl.Enable(#GL_COLOR_MATERIAL)

local function sky()
  gl.Begin(#GL_QUAD_STRIP)
  for _, band in ipairs{{-60, HAZE}, {6, HAZE}, {20, {0.86, 0.55, 0.58}}, {50, {0.25, 0.27, 0.52}}} do
    gl.Color(band[2])
    gl.Vertex(-300, band[1], 100); gl.Vertex(300, band[1], 100)
  end
  gl.End()
  gl.PushMatrix()
  gl.Translate(-6, 14, 99)
  gl.Color(1, 0.95, 0.8)
  glu.NewQuadric():Disk(0, 6, 48, 1)
  gl.PopMatrix()
end

function resize(width, height)
  kit.perspective(50, width / height, 0.5, 200)
end

function draw(t)
  local z = 3 * t % LENGTH
  gl.Clear(#GL_DEPTH_BUFFER_BIT)
  gl.LoadIdentity()
  glu.LookAt(0, 0, 0, (river(z + 12) - river(z)) / 3, -1, 12, 0, 1, 0)
  sky()

  gl.PushAttrib(#GL_ENABLE_BIT)
  gl.Enable(#GL_DEPTH_TEST)
  gl.Enable(#GL_FOG)
  gl.Translate(-river(z), -4.2, -z)
  gl.Begin(#GL_QUADS)
  gl.Color(0.1, 0.32, 0.45); gl.Vertex(-HALF_WIDTH, 0, z); gl.Vertex(HALF_WIDTH, 0, z)
  gl.Color(1, 1, 1); gl.Vertex(HALF_WIDTH, 0, z + 100); gl.Vertex(-HALF_WIDTH, 0, z + 100)
  gl.End()

  gl.Enable(#GL_TEXTURE_2D)
  gl.Enable(#GL_LIGHTING)
  gl.Light(#GL_LIGHT0, #GL_POSITION, {-1, 0.5, 0.35, 0})
  for _ = 1, 3 do
    gl.CallList(land)
    gl.Translate(0, 0, LENGTH)
  end
  gl.PopAttrib()
end
