"""Three lit gears in mesh. Drag to turn them around, and use the wheel to come closer."""

import math
from itertools import pairwise
from typing import NamedTuple

import kit
from glbegin import gl, state, window

window.title("Gears")

TOOTH_HEIGHT = 0.6
PITCH_RADIUS_PER_TOOTH = 0.19

# One tooth's outline: how far round the tooth each corner is, and how far out from the pitch circle.
TOOTH = [(-0.5, -0.55), (-0.3, -0.55), (-0.22, 0), (-0.1, 0.45), (0.1, 0.45), (0.22, 0), (0.3, -0.55)]


def outline(teeth: int) -> list[tuple[float, float]]:
    """A gear's outline as (angle, radius) corners, anticlockwise, ending where it began."""
    corners = [
        ((tooth + along) * math.tau / teeth, teeth * PITCH_RADIUS_PER_TOOTH + out * TOOTH_HEIGHT)
        for tooth in range(teeth)
        for along, out in TOOTH
    ]
    return [*corners, corners[0]]


def polar(angle: float, radius: float) -> tuple[float, float]:
    return radius * math.cos(angle), radius * math.sin(angle)


def gear_list(teeth: int, hole: float, depth: float) -> int:
    corners = outline(teeth)
    name = gl.GenLists(1)
    gl.NewList(name, gl.COMPILE)
    for side in (1, -1):
        gl.Normal(0, 0, side)
        gl.Begin(gl.QUAD_STRIP)
        for angle, radius in corners:
            gl.Vertex(*polar(angle, hole), side * depth)
            gl.Vertex(*polar(angle, radius), side * depth)
        gl.End()

    gl.Begin(gl.QUADS)
    for (x0, y0), (x1, y1) in pairwise(polar(*corner) for corner in corners):
        gl.Normal(y1 - y0, x0 - x1, 0)
        for corner in (x0, y0, depth), (x0, y0, -depth), (x1, y1, -depth), (x1, y1, depth):
            gl.Vertex(corner)
    gl.End()

    gl.Begin(gl.QUAD_STRIP)
    for angle, _ in corners:
        gl.Normal(*polar(angle, -1), 0)
        gl.Vertex(*polar(angle, hole), -depth)
        gl.Vertex(*polar(angle, hole), depth)
    gl.End()
    gl.EndList()
    return name


class Gear(NamedTuple):
    teeth: int
    shape: int
    color: tuple[float, float, float]
    bearing: float | None = None  # where it touches the driver, in degrees


DRIVER_TEETH = 20
GEARS = [
    Gear(DRIVER_TEETH, gear_list(DRIVER_TEETH, hole=1.3, depth=0.5), (0.95, 0.3, 0.22)),
    Gear(12, gear_list(12, hole=0.7, depth=0.8), (0.1, 0.72, 0.62), bearing=-8),
    Gear(9, gear_list(9, hole=0.6, depth=0.35), (1, 0.74, 0.2), bearing=48),
]

gl.ClearColor(0.07, 0.08, 0.12, 1)
for capability in gl.DEPTH_TEST, gl.NORMALIZE, gl.COLOR_MATERIAL, gl.LIGHTING, gl.LIGHT0, gl.LIGHT1:
    gl.Enable(capability)
gl.Light(gl.LIGHT0, gl.POSITION, (-5, 6, -12, 1))
gl.Light(gl.LIGHT1, gl.POSITION, (1, -0.4, 0.1, 0))
gl.Light(gl.LIGHT1, gl.DIFFUSE, (0.35, 0.4, 0.6, 1))

state.camera = getattr(state, "camera", kit.Orbit(21.5, -28, 16))
mousepressed = state.camera.mousepressed
mousereleased = state.camera.mousereleased
mousemoved = state.camera.mousemoved
wheelmoved = state.camera.wheelmoved


def resize(width: int, height: int) -> None:
    kit.perspective(30, width / height, 5, 60)


def draw(t: float) -> None:
    gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
    state.camera.apply()
    gl.Translate(-2.3, -0.9, 0)

    turn = 30 * t
    for gear in GEARS:
        gl.PushMatrix()
        if gear.bearing is None:
            gl.Rotate(turn, 0, 0, 1)
        else:
            gl.Rotate(gear.bearing, 0, 0, 1)
            gl.Translate((DRIVER_TEETH + gear.teeth) * PITCH_RADIUS_PER_TOOTH, 0, 0)
            # Half a tooth more turns a gap towards the driver's tooth.
            gl.Rotate(180 + (180 + (gear.bearing - turn) * DRIVER_TEETH) / gear.teeth, 0, 0, 1)
        gl.Color(gear.color)
        gl.CallList(gear.shape)
        gl.PopMatrix()
