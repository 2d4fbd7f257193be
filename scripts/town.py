"""An island town late in the day. The mouse moves the sun, and any key builds another town.

The town is one buffer object. It is drawn from the sun into a depth texture, which tells where the sun reaches.
"""

from itertools import product

import numpy as np

from glbegin import gl, glu, window

window.title("Town")

SUNLIGHT = (0.85, 0.62, 0.3)
SKYLIGHT = (0.56, 0.6, 0.8)
WALLS = [(1, 0.97, 0.92), (1, 0.97, 0.92), (1, 0.85, 0.6), (1, 0.74, 0.66), (0.8, 0.9, 0.95)]
ROOF = (0.85, 0.38, 0.25)
CYPRESS = (0.22, 0.5, 0.32)
SAND = (1, 0.88, 0.66)
GRASS = (0.55, 0.72, 0.36)
SEA = (0.2, 0.66, 0.72)
SHADOW_SIDE = 2048
sun = [2.9, 0.45]  # its bearing and its height, in radians
random = np.random.default_rng(3)


def block(color: tuple[float, ...], x: float, y: float, z: float, half: float, height: float, top: float = 1) -> list:
    """Four sides and a lid, as GL_C4F_N3F_V3F. The lid is `top` times as wide as the base."""
    ring = half * np.array([(-1, -1, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0)])
    base = ring + np.array([x, y, z])
    lid = top * ring + np.array([x, y, z + height])
    faces = [lid, *([base[n - 1], base[n], lid[n], lid[n - 1]] for n in range(4))]
    return [(*color, 1, *np.cross(a - c, b - d), *corner) for a, b, c, d in faces for corner in (a, b, c, d)]


def build() -> None:
    vertices = block(SEA, 0, 0, -1, 40, 1)
    for x, y in product(range(-9, 10), repeat=2):
        inland = 1 - np.hypot(x, y) / 8.6 + random.normal(0, 0.06)
        if inland < 0:
            if random.random() < 0.12:
                vertices += block(ROOF, x, y, 0, 0.14, 0.12, top=1.5) + block(WALLS[0], x, y, 0.15, 0.13, 0.9, top=0.05)
            continue
        ground = 0.2 + 6 * inland**1.7
        vertices += block(SAND if inland < 0.2 else GRASS, x, y, 0, 0.5, ground)
        if random.random() < 0.3 * inland + 0.06:
            vertices += block(CYPRESS, x, y, ground, 0.22, random.uniform(1.1, 1.9), top=0.1)
        elif inland > 0.1 and random.random() < 0.55:
            half = random.uniform(0.3, 0.44)
            height = random.uniform(0.5, 1.1) * (2.6 if random.random() < 0.07 else 1)
            vertices += block(WALLS[random.integers(len(WALLS))], x, y, ground, half, height)
            if random.random() < 0.7:
                vertices += block(ROOF, x, y, ground + height, half + 0.05, 0.32, top=0.02)
    gl.BufferData(gl.ARRAY_BUFFER, np.array(vertices, np.float32), gl.STATIC_DRAW)


def town() -> None:
    gl.DrawArrays(gl.QUADS, 0, gl.GetBufferParameteriv(gl.ARRAY_BUFFER, gl.BUFFER_SIZE) // 40)


gl.BindBuffer(gl.ARRAY_BUFFER, gl.GenBuffers(1))
gl.InterleavedArrays(gl.C4F_N3F_V3F, 0, 0)
build()

# Sampling this texture compares r with its depth, and gives 1 in the sun and 0 in the shade.
shadows = gl.GenFramebuffers(1)
depths = gl.GenTextures(1)
gl.BindTexture(gl.TEXTURE_2D, depths)
gl.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, SHADOW_SIDE, SHADOW_SIDE, 0, gl.DEPTH_COMPONENT, gl.FLOAT, None)
gl.TexParameter(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
gl.TexParameter(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE)
gl.TexParameter(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_BORDER)
gl.TexParameter(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_BORDER)
gl.TexParameter(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, (1, 1, 1, 1))
gl.BindFramebuffer(gl.FRAMEBUFFER, shadows)
gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, depths, 0)
gl.DrawBuffer(gl.NONE)
gl.ReadBuffer(gl.NONE)

for capability in gl.DEPTH_TEST, gl.NORMALIZE, gl.COLOR_MATERIAL, gl.LIGHTING, gl.LIGHT0:
    gl.Enable(capability)
gl.LightModel(gl.LIGHT_MODEL_AMBIENT, (0, 0, 0, 1))
gl.DepthFunc(gl.LEQUAL)
gl.BlendFunc(gl.ONE, gl.ONE)
gl.PolygonOffset(2, 50)


def light(direction: tuple[float, ...], color: tuple[float, ...], ambient: float) -> None:
    gl.Light(gl.LIGHT0, gl.POSITION, (*direction, 0))
    gl.Light(gl.LIGHT0, gl.DIFFUSE, (*np.multiply(color, 1 - ambient), 1))
    gl.Light(gl.LIGHT0, gl.AMBIENT, (*np.multiply(color, ambient), 1))


def draw(t: float) -> None:
    bearing = sun[0] + 0.1 * t
    to_sun = (np.cos(bearing), np.sin(bearing), np.tan(sun[1]))

    gl.BindFramebuffer(gl.FRAMEBUFFER, shadows)
    gl.PushAttrib(gl.ENABLE_BIT | gl.VIEWPORT_BIT)
    gl.Viewport(0, 0, SHADOW_SIDE, SHADOW_SIDE)
    gl.Enable(gl.POLYGON_OFFSET_FILL)
    gl.Clear(gl.DEPTH_BUFFER_BIT)
    gl.MatrixMode(gl.PROJECTION)
    gl.LoadIdentity()
    gl.Ortho(-13, 13, -11, 11, -60, 60)
    glu.LookAt(*to_sun, 0, 0, 0, 0, 0, 1)
    from_sun = gl.GetFloatv(gl.PROJECTION_MATRIX).T
    gl.MatrixMode(gl.MODELVIEW)
    gl.LoadIdentity()
    town()
    gl.PopAttrib()

    gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
    gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
    gl.MatrixMode(gl.PROJECTION)
    gl.LoadIdentity()
    glu.Perspective(23, window.width / window.height, 10, 100)
    glu.LookAt(-20, -29, 22, 1, 0, 1.1, 0, 0, 1)
    light((0.3, -0.6, 1), SKYLIGHT, ambient=0.6)
    town()

    gl.PushAttrib(gl.ENABLE_BIT)
    for axis in range(3):
        gl.TexGen(gl.S + axis, gl.EYE_PLANE, (from_sun[axis] + from_sun[3]) / 2)
        gl.Enable(gl.TEXTURE_GEN_S + axis)
    gl.Enable(gl.TEXTURE_2D)
    gl.Enable(gl.BLEND)
    light(to_sun, SUNLIGHT, ambient=0)
    town()
    gl.PopAttrib()


def mousemoved(x: float, y: float, *_: float) -> None:
    sun[:] = 2 * np.pi * x / window.width, 1.2 - np.clip(y / window.height, 0, 1)


def keypressed(_key: str) -> None:
    build()
