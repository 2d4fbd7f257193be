"""What many sketches want. Copy this file beside yours, and `import kit`. kit.lua is the same in Lua."""

import colorsys
import math
import os
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from glbegin import gl, glu

Vector = Sequence[float]

MITER_LIMIT = 4  # as in SVG: a corner that would reach further than this many half widths is cut off


def noise(x: float, y: float = 0, z: float = 0) -> float:
    """Perlin's noise, from 0 to 1. It changes smoothly, about once in each unit, and is the same in every run."""
    place = (x, y, z)
    total = 0.0
    for corner in product(*((math.floor(value), math.floor(value) + 1) for value in place)):
        bits = _hash(*corner)
        slope = 0.0
        weight = 1.0
        for axis in range(3):
            offset = place[axis] - corner[axis]
            slope += offset * ((bits >> 8 * axis & 255) / 127.5 - 1)
            near = 1 - abs(offset)
            weight *= near**3 * (near * (6 * near - 15) + 10)
        total += weight * slope
    return min(max(0.5 + 0.75 * total, 0), 1)


def _hash(*integers: int) -> int:
    bits = 1
    for integer in integers:
        bits = (bits + integer) * 0x2C1B3C6D & 0xFFFFFFFF
        bits = (bits ^ bits >> 15) * 0x297A2D39 & 0xFFFFFFFF
        bits ^= bits >> 16
    return bits


def hsb(hue: float, saturation: float = 1, brightness: float = 1) -> tuple[float, float, float]:
    """Red, green and blue. All run from 0 to 1, and the hue goes round from red."""
    return colorsys.hsv_to_rgb(hue % 1, saturation, brightness)


def stroke(points: Sequence[Vector], width: float, closed: bool = False, headings: Vector | None = None) -> None:
    """Draws a line of any width through (x, y) points, with mitred joins.

    `headings` are the line's own directions at the points, in radians, for a curve whose slope is known.
    """
    gl.Begin(gl.QUAD_STRIP)
    for x, y, heading, reach in _sections(points, closed, headings):
        dx = -reach * width / 2 * math.sin(heading)
        dy = reach * width / 2 * math.cos(heading)
        gl.Vertex(x + dx, y + dy)
        gl.Vertex(x - dx, y - dy)
    gl.End()


def _sections(points: Sequence[Vector], closed: bool, headings: Vector | None) -> list[Vector]:
    """The cuts across a stroke: where each is, the stroke's heading there, and its length in widths."""
    if headings is not None:
        cuts: list[Vector] = [(x, y, heading, 1) for (x, y), heading in zip(points, headings, strict=True)]
        return cuts + cuts[:closed]
    path = [(x, y) for x, y in points]
    ends = zip(path, path[1:] + path[:closed], strict=False)
    legs = [(a, b, math.atan2(b[1] - a[1], b[0] - a[0])) for a, b in ends if a != b]
    cuts = []
    for at, (start, _, after) in enumerate(legs):
        before = legs[at - 1][2] if at or closed else after
        half_turn = ((after - before + math.pi) % math.tau - math.pi) / 2
        if math.cos(half_turn) * MITER_LIMIT >= 1:
            cuts.append((*start, before + half_turn, 1 / math.cos(half_turn)))
        else:
            cuts += [(*start, before, 1), (*start, after, 1)]
    return cuts + (cuts[:1] if closed else [(*end, heading, 1) for _, end, heading in legs[-1:]])


def perspective(fovy: float, aspect: float, near: float, far: float) -> None:
    """Replaces the projection, and leaves the modelview matrix current."""
    gl.MatrixMode(gl.PROJECTION)
    gl.LoadIdentity()
    glu.Perspective(fovy, aspect, near, far)
    gl.MatrixMode(gl.MODELVIEW)


@dataclass
class Orbit:
    """A camera that looks at the origin. Make its four mouse methods the sketch's callbacks."""

    distance: float
    yaw: float = 0
    pitch: float = 0
    is_dragging: bool = False

    def apply(self) -> None:
        """Replaces the current matrix with the view."""
        gl.LoadIdentity()
        gl.Translate(0, 0, -self.distance)
        gl.Rotate(self.pitch, 1, 0, 0)
        gl.Rotate(self.yaw, 0, 1, 0)

    def mousepressed(self, *_: float) -> None:
        self.is_dragging = True

    def mousereleased(self, *_: float) -> None:
        self.is_dragging = False

    def mousemoved(self, _x: float, _y: float, dx: float, dy: float) -> None:
        if self.is_dragging:
            self.yaw += dx / 3
            self.pitch += dy / 3

    def wheelmoved(self, _dx: float, dy: float) -> None:
        self.distance *= 0.9**dy


@dataclass
class Model:
    """A display list, and a sphere that holds what it draws."""

    list: int
    center: Vector
    radius: float


def load_obj(path: str | os.PathLike[str]) -> Model:
    """Reads the convex faces of a Wavefront OBJ file, with their normals and texture coordinates."""
    data: dict[str, list[Vector]] = {"v": [], "vt": [], "vn": []}
    faces = []
    with open(path, encoding="utf-8-sig", errors="replace") as file:
        for number, line in enumerate(file, 1):
            kind, *words = line.partition("#")[0].split() or [""]
            try:
                if len(words) < {"v": 3, "vt": 1, "vn": 3, "f": 3}.get(kind, 0):
                    raise ValueError
                if kind in data:
                    data[kind].append([*map(float, words), 0][: 2 if kind == "vt" else 3])
                elif kind == "f":
                    faces.append([_corner(word, data) for word in words])
            except (ValueError, IndexError):
                raise ValueError(f"{path}:{number}: cannot read '{line.strip()}'") from None
    if not faces:
        raise ValueError(f"{path} has no faces")

    center = [(min(values) + max(values)) / 2 for values in zip(*data["v"], strict=True)]
    model = Model(gl.GenLists(1), center, max(math.dist(center, position) for position in data["v"]))
    gl.NewList(model.list, gl.COMPILE)
    gl.Begin(gl.TRIANGLES)
    for face in faces:
        for at in range(2, len(face)):
            triangle = (face[0], face[at - 1], face[at])
            flat = _normal(*(corner["v"] for corner in triangle))
            for corner in triangle:
                gl.Normal(corner.get("vn", flat))
                gl.TexCoord(corner.get("vt", (0, 0)))
                gl.Vertex(corner["v"])
    gl.End()
    gl.EndList()
    return model


def _corner(word: str, data: dict[str, list[Vector]]) -> dict[str, Vector]:
    """From "v/vt/vn". Indices count from 1, or back from -1."""
    indices = {kind: int(index) for kind, index in zip(data, word.split("/"), strict=False) if index or kind == "v"}
    if 0 in indices.values():
        raise IndexError
    return {kind: data[kind][index - (index > 0)] for kind, index in indices.items()}


def _normal(a: Vector, b: Vector, c: Vector) -> Vector:
    cross = [(b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]) for i, j in ((1, 2), (2, 0), (0, 1))]
    length = math.hypot(*cross) or 1
    return [value / length for value in cross]
