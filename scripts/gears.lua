-- Three lit gears in mesh. Drag to turn them around, and use the wheel to come closer.

local kit = require "kit"

window.title("Gears")

local TOOTH_HEIGHT = 0.6
local PITCH_RADIUS_PER_TOOTH = 0.19

-- One tooth's outline: how far round the tooth each corner is, and how far out from the pitch circle.
local TOOTH = {{-0.5, -0.55}, {-0.3, -0.55}, {-0.22, 0}, {-0.1, 0.45}, {0.1, 0.45}, {0.22, 0}, {0.3, -0.55}}

-- A gear's outline as {angle, radius} corners, anticlockwise, ending where it began.
local function outline(teeth)
  local corners = {}
  for i = 0, teeth * #TOOTH do
    local along, out = table.unpack(TOOTH[i % #TOOTH + 1])
    local angle = (i // #TOOTH + along) * 2 * math.pi / teeth
    corners[i + 1] = {angle, teeth * PITCH_RADIUS_PER_TOOTH + out * TOOTH_HEIGHT}
  end
  return corners
end

local function polar(angle, radius)
  return radius * math.cos(angle), radius * math.sin(angle)
end

local function vertex(angle, radius, z)
  local x, y = polar(angle, radius)
  gl.Vertex(x, y, z)
end

local function gear_list(teeth, hole, depth)
  local corners = outline(teeth)
  local list = gl.GenLists(1)
  gl.NewList(list, #GL_COMPILE)
  for _, side in ipairs{1, -1} do
    gl.Normal(0, 0, side)
    gl.Begin(#GL_QUAD_STRIP)
    for _, corner in ipairs(corners) do
      vertex(corner[1], hole, side * depth)
      vertex(corner[1], corner[2], side * depth)
    end
    gl.End()
  end

  gl.Begin(#GL_QUADS)
  for i = 2, #corners do
    local x0, y0 = polar(table.unpack(corners[i - 1]))
    local x1, y1 = polar(table.unpack(corners[i]))
    gl.Normal(y1 - y0, x0 - x1, 0)
    gl.Vertex(x0, y0, depth); gl.Vertex(x0, y0, -depth); gl.Vertex(x1, y1, -depth); gl.Vertex(x1, y1, depth)
  end
  gl.End()

  gl.Begin(#GL_QUAD_STRIP)
  for _, corner in ipairs(corners) do
    gl.Normal(-math.cos(corner[1]), -math.sin(corner[1]), 0)
    vertex(corner[1], hole, -depth)
    vertex(corner[1], hole, depth)
  end
  gl.End()
  gl.EndList()
  return list
end

-- The first gear drives the others, which touch it at `bearing` degrees.
local DRIVER_TEETH = 20
local gears = {
  {teeth = DRIVER_TEETH, hole = 1.3, depth = 0.5, color = {0.95, 0.3, 0.22}},
  {teeth = 12, hole = 0.7, depth = 0.8, color = {0.1, 0.72, 0.62}, bearing = -8},
  {teeth = 9, hole = 0.6, depth = 0.35, color = {1, 0.74, 0.2}, bearing = 48},
}
for _, gear in ipairs(gears) do
  gear.list = gear_list(gear.teeth, gear.hole, gear.depth)
end

state.camera = state.camera or kit.Orbit(21.5, -28, 16)

gl.ClearColor(0.07, 0.08, 0.12, 1)
gl.Enable(#GL_DEPTH_TEST)
gl.Enable(#GL_NORMALIZE)
gl.Enable(#GL_COLOR_MATERIAL)
gl.Enable(#GL_LIGHTING)
gl.Enable(#GL_LIGHT0)
gl.Enable(#GL_LIGHT1)
gl.Light(#GL_LIGHT0, #GL_POSITION, {-5, 6, -12, 1})
gl.Light(#GL_LIGHT1, #GL_POSITION, {1, -0.4, 0.1, 0})
gl.Light(#GL_LIGHT1, #GL_DIFFUSE, {0.35, 0.4, 0.6, 1})

function resize(width, height)
  kit.perspective(30, width / height, 5, 60)
end

mousepressed = state.camera.mousepressed
mousereleased = state.camera.mousereleased
mousemoved = state.camera.mousemoved
wheelmoved = state.camera.wheelmoved

function draw(t)
  gl.Clear(#GL_COLOR_BUFFER_BIT | #GL_DEPTH_BUFFER_BIT)
  state.camera.apply()
  gl.Translate(-2.3, -0.9, 0)

  local turn = 30 * t
  for _, gear in ipairs(gears) do
    gl.PushMatrix()
    if gear.bearing then
      gl.Rotate(gear.bearing, 0, 0, 1)
      gl.Translate((DRIVER_TEETH + gear.teeth) * PITCH_RADIUS_PER_TOOTH, 0, 0)
      -- Half a tooth more turns a gap towards the driver's tooth.
      gl.Rotate(180 + (180 + (gear.bearing - turn) * DRIVER_TEETH) / gear.teeth, 0, 0, 1)
    else
      gl.Rotate(turn, 0, 0, 1)
    end
    gl.Color(gear.color)
    gl.CallList(gear.list)
    gl.PopMatrix()
  end
end
