"""Scenes that need more than one flat texture."""

import numpy as np

from ..stage import Array, Frame, Stage, as_bytes
from .shapes import box, cells, gourd, ripples


def _clamp(gl: Stage, target: int) -> None:
    for wrap in gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R:
        gl.TexParameteri(target, wrap, gl.CLAMP_TO_EDGE)


def _walls(gl: Stage) -> Array:
    """The corners of the quads of a hall: its floor, its ceiling, and pillars of any width."""
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
    quads = []
    for cell in np.ndindex(16, 16):
        corner = 4.0 * np.array(cell) - 32
        quads.append(np.insert(corner + 4 * square[::-1], 1, -1.6, axis=1))
        quads.append(np.insert(corner + 4 * square, 1, 2.4, axis=1))
        if gl.random.random() < 0.25 and abs(corner + 2).max() > 4:
            base = corner + gl.random.uniform(1, 4, 2) * square
            for left, right in zip(np.roll(base, -1, 0), base, strict=True):
                quads.append(np.insert([left, right, right, left], 1, (-1.6, -1.6, 2.4, 2.4), axis=1))
    return np.array(quads)


def level(gl: Stage) -> Frame:
    """Walls in four materials, each with a patch of one light map, which may double their brightness."""
    start = gl.camera(0, pitch=3)
    gl.enable("CULL_FACE")
    quads = _walls(gl)
    sides = np.linalg.norm(quads[:, [1, 3]] - quads[:, :1], axis=-1)
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    patches = np.stack(np.divmod(np.arange(len(quads)), 32), -1)
    materials = [gl.texture(np.roll(ripples(256), shift, 2), "LINEAR_MIPMAP_LINEAR") for shift in range(4)]
    gl.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.REPLACE)
    gl.bind(Vertex=quads, TexCoord=square * sides[:, None] / 4)

    gl.ActiveTexture(gl.TEXTURE1)
    gl.ClientActiveTexture(gl.TEXTURE1)
    gl.texture(0.15 + 0.5 * np.tile(ripples(32), (16, 16, 1)) * gl.random.uniform(0.9, 1, (512, 512, 1)))
    _clamp(gl, gl.TEXTURE_2D)
    gl.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.COMBINE)
    gl.TexEnvf(gl.TEXTURE_ENV, gl.RGB_SCALE, 2)
    gl.bind(TexCoord=(16 * patches[:, None] + 0.5 + 15 * square) / 512)
    gl.ActiveTexture(gl.TEXTURE0)
    corners = np.arange(4 * len(quads), dtype=np.uint16).reshape(-1, 4)
    runs = [corners[first :: len(materials)].ravel() for first in range(len(materials))]

    def draw(frame: int) -> None:
        start(frame)
        for material, run in zip(materials, runs, strict=True):
            gl.BindTexture(gl.TEXTURE_2D, material)
            gl.DrawElements(gl.QUADS, len(run), gl.UNSIGNED_SHORT, run)

    return draw


def chrome(gl: Stage) -> Frame:
    """A lit model that reflects the sky box around it."""
    start = gl.camera(4.6)
    gl.sunlight()
    target = gl.TEXTURE_CUBE_MAP
    gl.BindTexture(target, int(gl.GenTextures(1)))
    gl.TexParameteri(target, gl.GENERATE_MIPMAP, gl.TRUE)
    gl.TexParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
    _clamp(gl, target)
    for face in range(6):
        texels = as_bytes(np.roll(ripples(256), face, 2))
        gl.TexImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, gl.RGB, 256, 256, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels)
    gl.enable("TEXTURE_CUBE_MAP", "TEXTURE_GEN_S", "TEXTURE_GEN_T", "TEXTURE_GEN_R")
    coordinates = gl.S, gl.T, gl.R
    gl.TexGenfv(gl.R, gl.OBJECT_PLANE, (0, 0, 1, 0))
    sky = gl.compile(lambda: box(gl, 40))
    arrays, grid = gourd(30_000)
    gl.bind(Vertex=arrays["Vertex"], Normal=arrays["Normal"])
    indices = cells(grid)

    def draw(frame: int) -> None:
        start(frame)
        for coordinate in coordinates:
            gl.TexGeni(coordinate, gl.TEXTURE_GEN_MODE, gl.REFLECTION_MAP)
        gl.enable("LIGHTING", "CULL_FACE")
        gl.DrawElements(gl.TRIANGLES, len(indices), gl.UNSIGNED_INT, indices)
        for coordinate in coordinates:
            gl.TexGeni(coordinate, gl.TEXTURE_GEN_MODE, gl.OBJECT_LINEAR)
        gl.Disable(gl.LIGHTING)
        gl.Disable(gl.CULL_FACE)
        gl.CallList(sky)

    return draw


def volume(gl: Stage) -> Frame:
    """A cloud, as slices that face the eye, blended from the back. The texture matrix turns it."""
    start = gl.camera(3, pitch=0)
    gl.Disable(gl.DEPTH_TEST)
    gl.blend()
    x, y, z = np.indices((128, 128, 128), np.float32) / 63.5 - 1
    swirl = 0.5 + 0.5 * np.sin(9 * x + 4 * np.sin(5 * y)) * np.cos(7 * z + 3 * x)
    density = np.clip(1.8 - 2 * (x * x + y * y + z * z), 0, 1) * swirl**3
    texels = as_bytes(np.stack([swirl, 0.4 + 0.3 * y, 1 - swirl, density / 5], -1))
    gl.BindTexture(gl.TEXTURE_3D, int(gl.GenTextures(1)))
    gl.TexImage3D(gl.TEXTURE_3D, 0, gl.RGBA, 128, 128, 128, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels)
    gl.TexParameteri(gl.TEXTURE_3D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
    _clamp(gl, gl.TEXTURE_3D)
    gl.enable("TEXTURE_3D")
    depths = np.linspace(-1, 1, gl.count(64))
    slices = np.array([[(-1, -1, depth), (1, -1, depth), (1, 1, depth), (-1, 1, depth)] for depth in depths])
    gl.bind(Vertex=slices, TexCoord=slices / 2)

    def draw(frame: int) -> None:
        start(0)
        gl.MatrixMode(gl.TEXTURE)
        gl.LoadIdentity()
        gl.Translatef(0.5, 0.5, 0.5)
        gl.Rotatef(30 + frame % 16, 1, 2, 0)
        gl.MatrixMode(gl.MODELVIEW)
        gl.DrawArrays(gl.QUADS, 0, 4 * len(slices))

    return draw
