"""What the families of commands cost that draw little or nothing, beside llvmpipe."""

from collections.abc import Iterator

import numpy as np

from .chores import Work, drawn, race_all
from .scenes.shapes import cells, gourd
from .stage import Stage

SIDE = 256


def run() -> None:
    stages = [Stage("glbegin", SIDE, SIDE), Stage("llvmpipe", SIDE, SIDE)]
    race_all(stages, _captures)
    race_all(stages, _objects)


def _captures(gl: Stage) -> Iterator[tuple[str, Work]]:
    arrays, grid = gourd(1_000_000)
    indices = cells(grid)
    gl.bind(Vertex=arrays["Vertex"])
    gl.camera(7)(0)

    def draw(count: int) -> None:
        gl.DrawElements(gl.TRIANGLES, 3 * count, gl.UNSIGNED_INT, indices)

    def select(names: int, each: int) -> None:
        gl.SelectBuffer(4 * names)
        gl.RenderMode(gl.SELECT)
        gl.PushName(0)
        for name in range(names):
            gl.LoadName(name)
            draw(each)
        gl.RenderMode(gl.RENDER)

    def feed_back() -> None:
        # It overflows, so that the time is not that of making Python's objects.
        gl.FeedbackBuffer(16, getattr(gl, "3D"))
        gl.RenderMode(gl.FEEDBACK)
        draw(100_000)
        try:
            gl.RenderMode(gl.RENDER)
        except Exception:
            gl.GetError()

    yield "`GL_SELECT` over a million triangles", lambda: select(1, len(indices) // 3)
    yield "`GL_SELECT` over 1,000 names of 100 triangles", lambda: select(1000, 100)
    yield "`GL_FEEDBACK` of 100,000 triangles", feed_back
    yield "Compiling a list of 100,000 triangles", lambda: gl.DeleteLists(gl.compile(lambda: draw(100_000)), 1)
    gl.MatrixMode(gl.PROJECTION)
    gl.Scalef(50, 50, 1)
    yield "`GL_SELECT` over a million triangles, in a small region", lambda: select(1, len(indices) // 3)


def _objects(gl: Stage) -> Iterator[tuple[str, Work]]:
    vertices = gl.random.random((3000, 3), np.float32) / 50
    queries = [int(name) for name in gl.GenQueries(100)]
    framebuffers = [int(name) for name in gl.GenFramebuffers(2)]
    gl.MatrixMode(gl.PROJECTION)
    gl.LoadIdentity()
    gl.MatrixMode(gl.MODELVIEW)
    gl.LoadIdentity()
    for framebuffer in framebuffers:
        gl.BindFramebuffer(gl.FRAMEBUFFER, framebuffer)
        gl.FramebufferTexture2D(
            gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, gl.texture(np.ones((64, 64, 4))), 0
        )
    gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
    gl.Disable(gl.TEXTURE_2D)

    def count() -> None:
        for query in queries:
            gl.BeginQuery(gl.SAMPLES_PASSED, query)
            gl.Rectf(0, 0, 0.2, 0.2)
            gl.EndQuery(gl.SAMPLES_PASSED)
        for query in queries:
            gl.GetQueryObjectuiv(query, gl.QUERY_RESULT)

    def update() -> None:
        for _ in range(100):
            gl.BufferSubData(gl.ARRAY_BUFFER, 0, vertices.nbytes, vertices)
            gl.DrawArrays(gl.POINTS, 0, 300)

    def switch() -> None:
        for framebuffer in (*framebuffers * 100, 0):
            gl.BindFramebuffer(gl.FRAMEBUFFER, framebuffer)
            gl.Rectf(0, 0, 0.2, 0.2)

    yield "100 occlusion queries", count
    gl.BindBuffer(gl.ARRAY_BUFFER, int(gl.GenBuffers(1)))
    gl.BufferData(gl.ARRAY_BUFFER, vertices.nbytes, vertices, gl.DYNAMIC_DRAW)
    gl.VertexPointer(3, gl.FLOAT, 0, None)
    yield "100 draws from a buffer that changes before each", drawn(gl, update)
    yield "200 changes of framebuffer", drawn(gl, switch)
