"""What it costs to move pixels in and out, in each format, beside llvmpipe."""

import functools
from collections.abc import Iterator

import numpy as np

from .chores import Work, drawn, race, race_all
from .stage import Array, Stage

SIDE = 1024
#: A format, a type, the numpy type of a whole pixel, and the internal format that a texture of it is given.
FORMATS = [
    ("RGBA", "UNSIGNED_BYTE", "4u1", "RGBA8"),
    ("BGRA", "UNSIGNED_INT_8_8_8_8_REV", "u4", "RGBA8"),
    ("RGB", "UNSIGNED_BYTE", "3u1", "RGB8"),
    ("BGR", "UNSIGNED_BYTE", "3u1", "RGB8"),
    ("LUMINANCE", "UNSIGNED_BYTE", "u1", "LUMINANCE8"),
    ("LUMINANCE_ALPHA", "UNSIGNED_BYTE", "2u1", "LUMINANCE8_ALPHA8"),
    ("LUMINANCE", "UNSIGNED_SHORT", "u2", "LUMINANCE"),
    ("RGBA", "UNSIGNED_SHORT", "4u2", "RGBA8"),
    ("RGB", "FLOAT", "3f4", "RGB8"),
    ("RGBA", "FLOAT", "4f4", "RGBA8"),
    ("RGB", "UNSIGNED_SHORT_5_6_5", "u2", "RGB8"),
    ("RGBA", "UNSIGNED_INT_2_10_10_10_REV", "u4", "RGBA8"),
    ("DEPTH_COMPONENT", "FLOAT", "f4", "DEPTH_COMPONENT24"),
    ("DEPTH_COMPONENT", "UNSIGNED_SHORT", "u2", "DEPTH_COMPONENT24"),
    ("DEPTH_COMPONENT", "UNSIGNED_INT", "u4", "DEPTH_COMPONENT24"),
]


def run() -> None:
    stages = [Stage("glbegin", SIDE, SIDE), Stage("llvmpipe", SIDE, SIDE)]
    for gl in stages:
        gl.enable("DEPTH_TEST")
        gl.DepthFunc(gl.ALWAYS)
    print(f"Milliseconds for {SIDE}x{SIDE} pixels: glbegin's, llvmpipe's, and how many times as fast glbegin is.\n")
    print("| Format and type | TexImage2D | GetTexImage | DrawPixels | ReadPixels |\n|---|--:|--:|--:|--:|")
    for row in FORMATS:
        cells = [race(*pair) for pair in zip(*(_transfers(gl, *row) for gl in stages), strict=True)]
        print(f"| {row[0]}, {row[1]} | {' | '.join(cells)} |")
    print()
    race_all(stages, _chores)


def _noise(gl: Stage, dtype: str, width: int = SIDE, height: int = SIDE) -> Array:
    pixels = np.empty((height, width), dtype)
    pixels[...] = gl.random.random(pixels.shape) * (1 if "f" in dtype else np.iinfo(pixels.dtype).max)
    return pixels


def _transfers(gl: Stage, format: str, type: str, dtype: str, internal: str) -> list[Work]:
    image = getattr(gl, format), getattr(gl, type), _noise(gl, dtype)
    return [
        lambda: gl.TexImage2D(gl.TEXTURE_2D, 0, getattr(gl, internal), SIDE, SIDE, 0, *image),
        lambda: gl.GetTexImage(gl.TEXTURE_2D, 0, *image),
        drawn(gl, lambda: gl.DrawPixels(SIDE, SIDE, *image)),
        lambda: gl.ReadPixels(0, 0, SIDE, SIDE, *image),
    ]


def _chores(gl: Stage) -> Iterator[tuple[str, Work]]:
    def rewrap() -> None:
        for mode in (gl.REPEAT, gl.CLAMP_TO_EDGE) * 50:
            gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, mode)
            gl.Rectf(0, 0, 0.1, 0.1)

    def copy() -> None:
        for number in range(1000):
            gl.WindowPos2i(number, 37 * number % 1000)
            gl.CopyPixels(53 * number % 1000, number, 16, 16, gl.COLOR)

    def accumulate() -> None:
        for operation in (gl.LOAD, gl.ACCUM, gl.MULT, gl.RETURN):
            gl.Accum(operation, 0.7)

    gl.Disable(gl.DEPTH_TEST)
    for bits, kind in (16, gl.UNSIGNED_SHORT), (8, gl.UNSIGNED_BYTE):
        image = gl.LUMINANCE, kind, _noise(gl, f"u{bits // 8}", 3840, 2160)
        upload = functools.partial(gl.TexImage2D, gl.TEXTURE_2D, 0, gl.LUMINANCE, 3840, 2160, 0, *image)
        yield f"Uploading a 4K luminance texture of {bits} bits", upload
    gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
    gl.enable("TEXTURE_2D")
    yield "Changing its wrap mode between 100 draws", drawn(gl, rewrap)
    gl.Disable(gl.TEXTURE_2D)
    yield "1,000 `CopyPixels` of 16x16", drawn(gl, copy)
    yield "`Accum`: load, accumulate, multiply and return", drawn(gl, accumulate)
    gl.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, SIDE, SIDE, 0, gl.RGBA, gl.UNSIGNED_BYTE, _noise(gl, "4u1"))
    yield "`GenerateMipmap`", drawn(gl, lambda: gl.GenerateMipmap(gl.TEXTURE_2D))
    yield "`CopyTexSubImage2D`", drawn(gl, lambda: gl.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, SIDE, SIDE))
    for format, width, height in ("RGBA", SIDE, SIDE), ("RGB", SIDE, SIDE), ("RGB", 1000, 700):
        layout = getattr(gl, format)
        pixels = _noise(gl, f"{len(format)}u1", width, height)
        arguments = gl.TEXTURE_2D, layout, width, height, layout, gl.UNSIGNED_BYTE, pixels
        yield f"`gluBuild2DMipmaps` of {width}x{height} {format}", functools.partial(gl.Build2DMipmaps, *arguments)
    yield "Tessellating a coastline of 20,000 points", functools.partial(_tessellate, gl, _coastline(20_000))


def _coastline(count: int) -> list[list[float]]:
    angles = np.arange(count) * 2 * np.pi / count
    radii = np.random.default_rng(0).uniform(1, 1.3, count)
    return [[radius * np.cos(angle), radius * np.sin(angle), 0] for radius, angle in zip(radii, angles, strict=True)]


def _tessellate(gl: Stage, points: list[list[float]]) -> None:
    corners: list[int] = []
    tessellator = gl.NewTess()
    gl.TessCallback(tessellator, gl.TESS_VERTEX, corners.append)
    gl.TessBeginPolygon(tessellator, None)
    gl.TessBeginContour(tessellator)
    for number, point in enumerate(points):
        gl.TessVertex(tessellator, point, number)
    gl.TessEndContour(tessellator)
    gl.TessEndPolygon(tessellator)
    gl.DeleteTess(tessellator)
