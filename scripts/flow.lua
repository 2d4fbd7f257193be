-- Ribbons that follow a flow field and stop before they touch. Press any key for another picture.

local kit = require "kit"

window.title("Flow")

local WIDTH = 800
local HEIGHT = 600
local MARGIN = 28
local STEP = 3
local CELL = 32
local INKS = {
  {0.11, 0.16, 0.3}, {0.11, 0.16, 0.3}, {0.9, 0.3, 0.22}, {0.98, 0.72, 0.24}, {0.13, 0.56, 0.55}, {0.95, 0.62, 0.55},
}

local phase, grid

local function heading(x, y)
  return 0.9 * math.sin(x / 170 + phase + math.cos(y / 130)) + 0.8 * math.sin(y / 150 - 2 * phase + x / 310)
end

-- The dots of finished ribbons are filed by grid cell, so that a new dot is checked only against its neighbours.
local function cell(x, y)
  local key = x // CELL * 1000 + y // CELL
  grid[key] = grid[key] or {}
  return grid[key]
end

local function has_room(x, y, radius)
  if x < MARGIN or y < MARGIN or x > WIDTH - MARGIN or y > HEIGHT - MARGIN then return false end
  for dx = -CELL, CELL, CELL do
    for dy = -CELL, CELL, CELL do
      for _, dot in ipairs(cell(x + dx, y + dy)) do
        if (dot[1] - x) ^ 2 + (dot[2] - y) ^ 2 < (dot.radius + radius + 2.5) ^ 2 then return false end
      end
    end
  end
  return true
end

local function trace(radius)
  local x = math.random() * WIDTH
  local y = math.random() * HEIGHT
  local step = math.random(2) == 1 and STEP or -STEP
  local dots = {}
  local headings = {}
  for i = 1, math.random(40, 140) do
    if not has_room(x, y, radius) then break end
    dots[i] = {x, y, radius = radius}
    headings[i] = heading(x, y)
    x = x + step * math.cos(headings[i])
    y = y + step * math.sin(headings[i])
  end
  return dots, headings
end

local function ribbon(radius)
  local dots, headings = trace(radius)
  if #dots <= 5 + 2 * radius then return end
  gl.Color(INKS[math.random(#INKS)])
  kit.stroke(dots, 2 * radius, false, headings)
  for _, dot in ipairs(dots) do table.insert(cell(dot[1], dot[2]), dot) end
end

local function compose()
  math.randomseed(state.seed)
  phase = math.random() * 2 * math.pi
  grid = {}
  gl.NewList(1, #GL_COMPILE)
  for radius_rank, radius in ipairs{14, 8, 4, 2, 0.8} do
    for _ = 1, 30 * 3 ^ (radius_rank - 1) do ribbon(radius) end
  end
  gl.EndList()
end

state.seed = state.seed or 3
compose()
gl.ClearColor(0.96, 0.93, 0.86, 1)
glu.Ortho2D(0, WIDTH, 0, HEIGHT)

function keypressed()
  state.seed = state.seed + 1
  compose()
end

function draw()
  gl.Clear(#GL_COLOR_BUFFER_BIT)
  gl.CallList(1)
end
