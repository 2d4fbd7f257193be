"""Short ways to make and draw textures, on either backend."""

import numpy as np

NOISE = np.random.default_rng(2).integers(1, 256, (16, 16, 4), np.uint8)
FACES = [f"TEXTURE_CUBE_MAP_{sign}_{axis}" for axis in "XYZ" for sign in ("POSITIVE", "NEGATIVE")]


def load(gl, texels, internal="RGBA", level=0, border=0, target=None):
    """RGBA bytes, in as many dimensions as the array has."""
    texels = np.ascontiguousarray(texels, np.uint8)
    sides = texels.shape[-2::-1]
    arguments = level, internal, *sides, border, "RGBA", "UNSIGNED_BYTE", texels
    getattr(gl, f"TexImage{len(sides)}D")(target or f"TEXTURE_{len(sides)}D", *arguments)


def use(gl, target="TEXTURE_2D", **parameters):
    gl.Enable(target)
    for name, value in {"MIN_FILTER": "NEAREST", "MAG_FILTER": "NEAREST", **parameters}.items():
        (gl.TexParameterf if isinstance(value, float) else gl.TexParameteri)(target, f"TEXTURE_{name}", value)


def load_levels(gl, side=64):
    """Each level's red is 30 times its number."""
    for level in range(side.bit_length()):
        load(gl, np.full((side >> level, side >> level, 4), [30 * level, 0, 0, 255]), level=level)


def drawn(gl, **ranges):
    gl.fill_with_texture(**ranges)
    return gl.read()


def drawn_between(gl, corners):
    """Covers the framebuffer with these coordinates at its corners, anticlockwise from the bottom left."""
    gl.Begin("TRIANGLE_FAN")
    for (x, y), coordinates in zip(((0, 0), (1, 0), (1, 1), (0, 1)), corners, strict=True):
        getattr(gl, f"TexCoord{len(coordinates)}f")(*coordinates)
        gl.Vertex2f(x * gl.width, y * gl.height)
    gl.End()
    return gl.read().astype(int)


def describe(gl, target, names, level=0):
    return [gl.ask("GetTexLevelParameteriv", target, level, f"TEXTURE_{name}")[0] for name in names.split()]


def volume(gl, level=0):
    texels = np.zeros((*describe(gl, "TEXTURE_3D", "DEPTH HEIGHT WIDTH", level), 4), np.uint8)
    gl.GetTexImage("TEXTURE_3D", level, "RGBA", "UNSIGNED_BYTE", texels)
    return texels
