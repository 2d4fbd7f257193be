"""A chrome knot. Nothing is lit: the tube mirrors a sunset that is painted into a sphere map."""

import numpy as np
from numpy.typing import NDArray

import kit
from glbegin import gl, glu, window

window.title("Knot")

ALONG = 600
AROUND = 48


def unit(vectors: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.divide(vectors, np.linalg.norm(vectors, axis=-1, keepdims=True))


def paint_sunset(side: int = 256) -> None:
    """Make the texture a picture of a mirror ball under an evening sky."""
    y, x = np.mgrid[-1 : 1 : side * 1j, -1 : 1 : side * 1j]
    z = np.sqrt(np.clip(1 - x * x - y * y, 0, 1))
    elevation = 2 * y * z + 0.35 * y
    heights = [-1, -0.35, -0.03, 0, 0.15, 0.5, 1.2]
    colors = [
        (235, 90, 130),
        (70, 25, 90),
        (12, 10, 30),
        (255, 225, 160),
        (255, 130, 90),
        (70, 130, 220),
        (210, 245, 255),
    ]
    sky = np.dstack([np.interp(elevation, heights, channel) for channel in np.transpose(colors)])
    sun = 300 * np.exp(-70 * ((x + 0.4) ** 2 + (y - 0.35) ** 2))
    pixels = np.clip(sky + sun[..., None], 0, 255).astype(np.uint8)
    glu.Build2DMipmaps(gl.TEXTURE_2D, gl.RGB, side, side, gl.RGB, gl.UNSIGNED_BYTE, pixels)


def build_tube() -> NDArray[np.uint32]:
    """Bind the vertices and normals of a (2, 5) torus knot, and return the indices of its quads."""
    u = np.linspace(0, 2 * np.pi, ALONG, endpoint=False)
    reach = 2 + 0.85 * np.cos(5 * u)
    spine = np.column_stack([reach * np.cos(2 * u), reach * np.sin(2 * u), 0.95 * np.sin(5 * u)])
    tangent = np.roll(spine, -1, axis=0) - np.roll(spine, 1, axis=0)
    sideways = unit(np.cross(tangent, (0, 0, 1)))
    upwards = unit(np.cross(sideways, tangent))

    v = np.linspace(0, 2 * np.pi, AROUND, endpoint=False)[:, None]
    normals = sideways[:, None] * np.cos(v) + upwards[:, None] * np.sin(v)
    gl.VertexPointer(3, gl.FLOAT, 0, (spine[:, None] + 0.52 * normals).astype(np.float32))
    gl.NormalPointer(gl.FLOAT, 0, normals.astype(np.float32))
    grid = np.arange(ALONG * AROUND, dtype=np.uint32).reshape(ALONG, AROUND)
    return np.dstack([np.roll(grid, shift, axis=(0, 1)) for shift in [(0, 0), (1, 0), (1, 1), (0, 1)]])


paint_sunset()
QUADS = build_tube()
gl.ClearColor(0.07, 0.08, 0.12, 1)
gl.TexGen(gl.S, gl.TEXTURE_GEN_MODE, gl.SPHERE_MAP)
gl.TexGen(gl.T, gl.TEXTURE_GEN_MODE, gl.SPHERE_MAP)
for capability in gl.TEXTURE_2D, gl.TEXTURE_GEN_S, gl.TEXTURE_GEN_T, gl.DEPTH_TEST:
    gl.Enable(capability)
gl.EnableClientState(gl.VERTEX_ARRAY)
gl.EnableClientState(gl.NORMAL_ARRAY)


def resize(width: int, height: int) -> None:
    kit.perspective(30, width / height, 5, 30)


def draw(t: float) -> None:
    gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
    gl.LoadIdentity()
    gl.Translate(0, 0, -14)
    gl.Rotate(25 + 14 * t, -1, 0.6, 0)
    gl.Rotate(20 * t, 0, 0, 1)
    gl.DrawElements(gl.QUADS, QUADS.size, gl.UNSIGNED_INT, QUADS)
