"""A teapot on a polished table. The stencil buffer keeps its reflection and its shadow on the table top."""

import numpy as np

import kit
from glbegin import gl, glu, glut, window

window.title("Teatime")

LAMP = np.array([-5.0, 8, 2.5, 1])
TABLE = np.array([0.0, 1, 0, 0])  # the plane y = 0
ONTO_TABLE = TABLE @ LAMP * np.identity(4) - np.outer(TABLE, LAMP)  # slides each point along its ray from the lamp
QUADRIC = glu.NewQuadric()

gl.ClearColor(0.07, 0.08, 0.12, 1)
gl.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
gl.Material(gl.FRONT, gl.SPECULAR, (0.9, 0.9, 0.9, 1))
gl.Material(gl.FRONT, gl.SHININESS, 70)
gl.Light(gl.LIGHT1, gl.DIFFUSE, (0.3, 0.35, 0.55, 1))
for capability in gl.LIGHT0, gl.LIGHT1, gl.COLOR_MATERIAL, gl.NORMALIZE, gl.STENCIL_TEST:
    gl.Enable(capability)


def things(t: float, *, as_shadow: bool = False) -> None:
    def place(color: tuple[float, float, float], turn: float, out: float, up: float) -> None:
        gl.PopMatrix()
        gl.PushMatrix()
        gl.Color((0.05, 0.05, 0.2, 0.4) if as_shadow else color)
        gl.Rotate(turn, 0, 1, 0)
        gl.Translate(out, up, 0)

    gl.PushMatrix()
    place((0.95, 0.3, 0.22), -20 - 12 * t, 0, 0.75)
    glut.SolidTeapot(1)
    for i, color in enumerate([(0.1, 0.72, 0.62), (1, 0.74, 0.2), (0.25, 0.5, 1)]):
        place(color, 108 * i + 205 + 20 * t, 2.1, 0.3 + 0.7 * abs(np.sin(2 * t + 0.25 * i)))
        glut.SolidSphere(0.3, 48, 24)
    gl.PopMatrix()


def lit_things(t: float) -> None:
    gl.PushAttrib(gl.ENABLE_BIT)
    gl.Enable(gl.LIGHTING)
    gl.Enable(gl.DEPTH_TEST)
    gl.Light(gl.LIGHT0, gl.POSITION, LAMP)
    gl.Light(gl.LIGHT1, gl.POSITION, (1, 0.1, 0.4, 0))
    things(t)
    gl.PopAttrib()


def table_top(opacity: float) -> None:
    gl.Color(0.93, 0.88, 0.8, opacity)
    gl.PushMatrix()
    gl.Rotate(-90, 1, 0, 0)
    glu.Disk(QUADRIC, 0, 3.1, 128, 1)
    gl.PopMatrix()


def resize(width: int, height: int) -> None:
    kit.perspective(30, width / height, 2, 30)
    gl.LoadIdentity()
    glu.LookAt(0, 4, 8.8, 0, 0.1, 0, 0, 1, 0)


def draw(t: float) -> None:
    gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
    gl.StencilFunc(gl.ALWAYS, 1, 255)
    gl.StencilOp(gl.KEEP, gl.KEEP, gl.REPLACE)
    table_top(1)

    gl.StencilFunc(gl.EQUAL, 1, 255)
    gl.PushMatrix()
    gl.Scale(1, -1, 1)
    lit_things(t)
    gl.PopMatrix()

    gl.Enable(gl.BLEND)
    table_top(0.62)
    gl.StencilOp(gl.KEEP, gl.KEEP, gl.ZERO)  # so that the shadow darkens each pixel once
    gl.PushMatrix()
    gl.MultMatrix(ONTO_TABLE)
    things(t, as_shadow=True)
    gl.PopMatrix()
    gl.Disable(gl.BLEND)

    gl.StencilFunc(gl.ALWAYS, 0, 255)
    gl.Clear(gl.DEPTH_BUFFER_BIT)
    lit_things(t)
