-- A striped scarf in the wind: one Bézier surface, whose control points move.

window.title("Silk")

local ALONG = 24
local ACROSS = 8
local DYES = {{235, 70, 80}, {255, 240, 215}, {20, 130, 150}, {255, 190, 70}, {35, 45, 110}}
local WEAVE = "1111111211211115555555525333333332444444233333333525555555511112112111111"

local stripes = {}
for dye in WEAVE:gmatch(".") do
  table.move(DYES[tonumber(dye)], 1, 3, #stripes + 1, stripes)
end
gl.TexImage(0, #GL_RGB, #GL_RGB, stripes)
gl.TexParameter(#GL_TEXTURE_1D, #GL_TEXTURE_MIN_FILTER, #GL_LINEAR)
gl.Map(#GL_MAP2_TEXTURE_COORD_1, 0, 1, 0, 1, {{0, 0}, {1, 1}})
gl.MapGrid(200, 0, 1, 60, 0, 1)

for _, capability in ipairs{
  "TEXTURE_1D", "MAP2_VERTEX_3", "MAP2_TEXTURE_COORD_1", "AUTO_NORMAL", "DEPTH_TEST", "LIGHTING", "LIGHT0",
} do
  gl.Enable(capability)
end
gl.ClearColor(0.07, 0.08, 0.12, 1)
gl.Light(#GL_LIGHT0, #GL_POSITION, {-0.45, 0.4, 1, 0})
gl.FrontFace(#GL_CW) -- as seen from the side that an evaluator's normals point to
gl.LightModel(#GL_LIGHT_MODEL_AMBIENT, {0.3, 0.28, 0.36, 1})
gl.LightModel(#GL_LIGHT_MODEL_TWO_SIDE, true)
gl.LightModel(#GL_LIGHT_MODEL_COLOR_CONTROL, #GL_SEPARATE_SPECULAR_COLOR)
gl.Material(#GL_FRONT_AND_BACK, #GL_AMBIENT_AND_DIFFUSE, {0.9, 0.9, 0.9, 1})
gl.Material(#GL_FRONT_AND_BACK, #GL_SPECULAR, {0.3, 0.27, 0.24, 1})
gl.Material(#GL_FRONT_AND_BACK, #GL_SHININESS, 25)

-- Rows of control points. Each row runs along the scarf, which twists about its own middle.
local function control_points(t)
  local rows = {}
  for j = 1, ACROSS do
    local v = 2 * (j - 1) / (ACROSS - 1) - 1
    rows[j] = {}
    for i = 1, ALONG do
      local u = 2 * (i - 1) / (ALONG - 1) - 1
      local twist = 0.9 * u + 0.3 * math.sin(0.7 * t) - 0.2
      local wave = 10 * u + 2.4 * v - 2 * t
      local swell = 4.5 * (1.08 - u * u)
      rows[j][i] = {
        3.7 * u + 0.3 * swell * math.cos(wave),
        1.6 * v * math.cos(twist) + 0.25 * swell * math.sin(wave),
        1.6 * v * math.sin(twist) + swell * math.sin(wave),
      }
    end
  end
  return rows
end

function resize(width, height)
  gl.MatrixMode(#GL_PROJECTION)
  gl.LoadIdentity()
  glu.Perspective(30, width / height, 2, 30)
  gl.Translate(0, -0.35, -12)
  gl.MatrixMode(#GL_MODELVIEW)
end

function draw(t)
  gl.Clear(#GL_COLOR_BUFFER_BIT | #GL_DEPTH_BUFFER_BIT)
  gl.LoadIdentity()
  gl.Rotate(14, 0, 0, 1)
  gl.Rotate(-15, 1, 0, 0)
  gl.Map(#GL_MAP2_VERTEX_3, 0, 1, 0, 1, control_points(t))
  gl.EvalMesh(#GL_FILL, 0, 200, 0, 60)
end
