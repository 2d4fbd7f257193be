-- What many sketches want. Copy this file beside yours, and `local kit = require "kit"`. kit.py is the same in Python.

local kit = {}

local MITER_LIMIT = 4 -- as in SVG: a corner that would reach further than this many half widths is cut off

local function hash(integers)
  local bits = 1
  for _, integer in ipairs(integers) do
    bits = (bits + integer) * 0x2C1B3C6D & 0xFFFFFFFF
    bits = (bits ~ bits >> 15) * 0x297A2D39 & 0xFFFFFFFF
    bits = bits ~ bits >> 16
  end
  return bits
end

-- Perlin's noise, from 0 to 1. It changes smoothly, about once in each unit, and is the same in every run.
function kit.noise(x, y, z)
  local place = {x, y or 0, z or 0}
  local corner = {}
  local total = 0
  for which = 0, 7 do
    for axis = 1, 3 do corner[axis] = math.floor(place[axis]) + (which >> 3 - axis & 1) end
    local bits = hash(corner)
    local slope = 0
    local weight = 1
    for axis = 1, 3 do
      local offset = place[axis] - corner[axis]
      slope = slope + offset * ((bits >> 8 * (axis - 1) & 255) / 127.5 - 1)
      local near = 1 - math.abs(offset)
      weight = weight * near ^ 3 * (near * (6 * near - 15) + 10)
    end
    total = total + weight * slope
  end
  return math.min(math.max(0.5 + 0.75 * total, 0), 1)
end

-- Red, green and blue. All run from 0 to 1, and the hue goes round from red.
function kit.hsb(hue, saturation, brightness)
  local function channel(shift)
    local sector = (shift + 6 * hue) % 6
    return (brightness or 1) * (1 - (saturation or 1) * math.max(0, math.min(sector, 4 - sector, 1)))
  end
  return channel(5), channel(3), channel(1)
end

-- The cuts across a stroke: where each is, the stroke's heading there, and its length in widths.
local function sections(points, closed, headings)
  local cuts = {}
  local legs = {}
  for i, a in ipairs(points) do
    local b = points[i + 1] or closed and points[1] or a
    if headings then
      cuts[i] = {a, headings[i], 1}
    elseif a[1] ~= b[1] or a[2] ~= b[2] then
      legs[#legs + 1] = {from = a, to = b, heading = math.atan(b[2] - a[2], b[1] - a[1])}
    end
  end
  for i, leg in ipairs(legs) do
    local before = (legs[i - 1] or closed and legs[#legs] or leg).heading
    local half_turn = ((leg.heading - before + math.pi) % (2 * math.pi) - math.pi) / 2
    if math.cos(half_turn) * MITER_LIMIT >= 1 then
      cuts[#cuts + 1] = {leg.from, before + half_turn, 1 / math.cos(half_turn)}
    else
      cuts[#cuts + 1] = {leg.from, before, 1}
      cuts[#cuts + 1] = {leg.from, leg.heading, 1}
    end
  end
  local last = legs[#legs]
  cuts[#cuts + 1] = closed and cuts[1] or last and {last.to, last.heading, 1}
  return cuts
end

-- Draws a line of any width through {x, y} points, with mitred joins.
-- `headings` are the line's own directions at the points, in radians, for a curve whose slope is known.
function kit.stroke(points, width, closed, headings)
  gl.Begin(#GL_QUAD_STRIP)
  for _, cut in ipairs(sections(points, closed, headings)) do
    local point, heading, reach = table.unpack(cut)
    local dx = -reach * width / 2 * math.sin(heading)
    local dy = reach * width / 2 * math.cos(heading)
    gl.Vertex(point[1] + dx, point[2] + dy)
    gl.Vertex(point[1] - dx, point[2] - dy)
  end
  gl.End()
end

-- Replaces the projection, and leaves the modelview matrix current.
function kit.perspective(fovy, aspect, near, far)
  gl.MatrixMode(#GL_PROJECTION)
  gl.LoadIdentity()
  glu.Perspective(fovy, aspect, near, far)
  gl.MatrixMode(#GL_MODELVIEW)
end

-- A camera that looks at the origin. Make its four mouse functions the sketch's callbacks.
function kit.Orbit(distance, yaw, pitch)
  local camera = {distance = distance, yaw = yaw or 0, pitch = pitch or 0}

  -- Replaces the current matrix with the view.
  function camera.apply()
    gl.LoadIdentity()
    gl.Translate(0, 0, -camera.distance)
    gl.Rotate(camera.pitch, 1, 0, 0)
    gl.Rotate(camera.yaw, 0, 1, 0)
  end

  function camera.mousepressed() camera.is_dragging = true end
  function camera.mousereleased() camera.is_dragging = false end
  function camera.wheelmoved(_, dy) camera.distance = camera.distance * 0.9 ^ dy end

  function camera.mousemoved(_, _, dx, dy)
    if not camera.is_dragging then return end
    camera.yaw = camera.yaw + dx / 3
    camera.pitch = camera.pitch + dy / 3
  end

  return camera
end

local function distance(a, b)
  return math.sqrt((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2 + (a[3] - b[3]) ^ 2)
end

local function normal(a, b, c)
  local function across(i, j) return (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]) end
  local cross = {across(2, 3), across(3, 1), across(1, 2)}
  local length = math.max(distance(cross, {0, 0, 0}), 1e-300)
  return {cross[1] / length, cross[2] / length, cross[3] / length}
end

-- From "v/vt/vn". Indices count from 1, or back from -1.
local function read_corner(word, data)
  local indices = {word:match("([^/]*)/?([^/]*)/?([^/]*)")}
  local corner = {}
  for i, kind in ipairs{"v", "vt", "vn"} do
    if indices[i] ~= "" or kind == "v" then
      local index = tonumber(indices[i])
      corner[kind] = assert(data[kind][index < 0 and #data[kind] + 1 + index or index])
    end
  end
  return corner
end

local function read_line(line, data)
  local kind, rest = line:match("^%s*([^%s#]*)([^#]*)")
  if not data[kind] then return end
  local item = {}
  for word in rest:gmatch("%S+") do
    item[#item + 1] = kind == "f" and read_corner(word, data) or assert(tonumber(word))
  end
  assert(#item >= (kind == "vt" and 1 or 3))
  table.insert(data[kind], kind == "f" and item or {item[1], item[2] or 0, kind ~= "vt" and item[3] or nil})
end

-- Reads the convex faces of a Wavefront OBJ file, with their normals and texture coordinates.
-- Returns a display list, and a sphere that holds what it draws: {list =, center =, radius =}.
function kit.load_obj(path)
  local data = {v = {}, vt = {}, vn = {}, f = {}}
  local file <close> = assert(io.open(path, "rb"))
  local number = 0
  for line in file:read("a"):gsub("^\u{FEFF}", ""):gsub("\r\n?", "\n"):gmatch("[^\n]*") do
    number = number + 1
    if not pcall(read_line, line, data) then error(("%s:%d: cannot read '%s'"):format(path, number, line), 2) end
  end
  if #data.f == 0 then error(path .. " has no faces", 2) end

  local model = {list = gl.GenLists(1), center = {}, radius = 0}
  for axis = 1, 3 do
    local low = math.huge
    local high = -math.huge
    for _, position in ipairs(data.v) do
      low = math.min(low, position[axis])
      high = math.max(high, position[axis])
    end
    model.center[axis] = (low + high) / 2
  end
  for _, position in ipairs(data.v) do model.radius = math.max(model.radius, distance(model.center, position)) end

  gl.NewList(model.list, #GL_COMPILE)
  gl.Begin(#GL_TRIANGLES)
  for _, face in ipairs(data.f) do
    for i = 3, #face do
      local flat = normal(face[1].v, face[i - 1].v, face[i].v)
      for _, corner in ipairs{face[1], face[i - 1], face[i]} do
        gl.Normal(corner.vn or flat)
        gl.TexCoord(corner.vt or {0, 0})
        gl.Vertex(corner.v)
      end
    end
  end
  gl.End()
  gl.EndList()
  return model
end

return kit
