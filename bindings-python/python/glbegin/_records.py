"""The selection and feedback records that `glRenderMode` gives, shaped as PyOpenGL's are."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from glbegin import gl
from glbegin._errors import GLError

_FARTHEST = 2**32 - 1

# How many numbers a feedback vertex has for its position, colour and texture coordinates.
_LAYOUTS = {
    gl.GL_2D: (2, 0, 0),
    gl.GL_3D: (3, 0, 0),
    gl.GL_3D_COLOR: (3, 4, 0),
    gl.GL_3D_COLOR_TEXTURE: (3, 4, 4),
    gl.GL_4D_COLOR_TEXTURE: (4, 4, 4),
}


class Hit(NamedTuple):
    """The nearest and farthest depth, from 0 to 1, of what was drawn under one stack of names."""

    near: float
    far: float
    names: list[int]

    def __getitem__(self, key: Any) -> Any:
        return getattr(self, key) if isinstance(key, str) else tuple.__getitem__(self, key)


class Vertex(NamedTuple):
    """A vertex in window coordinates. What the feedback type leaves out is None."""

    vertex: NDArray[np.float32] | None
    color: NDArray[np.float32] | None
    texture: NDArray[np.float32] | None


def parse(called: str, mode: int, count: int, layout: int, doubles: bytes) -> list[Hit] | list[tuple[object, ...]]:
    if count < 0:
        kind = "selection" if mode == gl.SELECT else "feedback"
        raise GLError(gl.STACK_OVERFLOW, f"GL_STACK_OVERFLOW: {called} found the {kind} buffer too small")
    words = iter(memoryview(doubles).cast("d"))
    return list(_hits(words)) if mode == gl.SELECT else list(_primitives(words, _LAYOUTS[layout]))


def _hits(words: Iterator[float]) -> Iterator[Hit]:
    for depth in words:
        near, far, *names = islice(words, 2 + int(depth))
        yield Hit(near / _FARTHEST, far / _FARTHEST, [int(name) for name in names])


def _primitives(words: Iterator[float], layout: tuple[int, int, int]) -> Iterator[tuple[object, ...]]:
    def vertex() -> Vertex:
        return Vertex(*(np.fromiter(words, np.float32, length) if length else None for length in layout))

    for token in map(int, words):
        if token == gl.PASS_THROUGH_TOKEN:
            yield token, next(words)
        elif token == gl.POLYGON_TOKEN:
            yield token, *(vertex() for _ in range(int(next(words))))
        elif token in (gl.LINE_TOKEN, gl.LINE_RESET_TOKEN):
            yield token, vertex(), vertex()
        else:
            yield token, vertex()
