"""Seeded random programs. Each has one feature for certain and any of the others by chance, so that they meet.

Run as a script, it prints a digest of what glbegin draws for each of a set of them.
"""

import contextlib
import hashlib
import itertools
import random

import numpy as np
from mesa_backends import COMPONENTS, Ours
from mesa_textures import FACES

FEATURES = {}
SOURCES = {}


def listed_in(table):
    return lambda build: table.setdefault(build.__name__, build)


class Program:
    """Makes the random choices, and passes on the calls."""

    def __init__(self, gl, seed):
        self.gl, self.random = gl, random.Random(seed)

    def __getattr__(self, name):
        return getattr(self.gl, name)

    def real(self, low=0.0, high=1.0):
        return self.random.uniform(low, high)

    def reals(self, count, low=0.0, high=1.0):
        return [self.real(low, high) for _ in range(count)]

    def integer(self, low, high):
        return self.random.randint(low, high)

    def flip(self):
        return self.integer(0, 1)

    def one_of(self, words):
        return self.random.choice(words.split())

    def image(self, width, height, components):
        """Bytes that change slowly, also across opposite edges."""
        y, x = np.mgrid[:height, :width] / np.array([height, width])[:, None, None]
        waves = [
            np.cos(2 * np.pi * (x + self.real())) + np.cos(2 * np.pi * (y + self.real())) for _ in range(components)
        ]
        return (128 + 60 * np.dstack(waves)).astype(np.uint8)


def draw(gl, feature, source, seed, extras=()):
    p = Program(gl, f"{feature} {source} {seed}")
    p.ClearColor(*p.reals(4, 0.1, 0.5))
    p.ClearStencil(p.integer(0, 2))
    p.Clear("COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT")
    p.PixelStorei("UNPACK_ALIGNMENT", 1)
    p.MatrixMode("PROJECTION")
    p.Frustum(-0.45, 0.45, -0.45, 0.45, 1, 5)
    p.MatrixMode("MODELVIEW")
    p.Translatef(0, 0, -2.4)
    p.Rotatef(p.real(-35, 35), *p.reals(3, -1, 1))
    for name, build in FEATURES.items():
        if name == feature or p.real() < 2 / len(FEATURES):
            build(p)
    for extra in extras:
        extra(p)
    SOURCES[source](p)


@listed_in(FEATURES)
def lighting(p):
    for capability in ("LIGHTING", "NORMALIZE", p.one_of("COLOR_MATERIAL LIGHT7")):
        p.Enable(capability)
    p.LightModeli(p.one_of("LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER"), 1)
    p.LightModeli("LIGHT_MODEL_COLOR_CONTROL", p.one_of("SINGLE_COLOR SEPARATE_SPECULAR_COLOR"))
    for light in (f"LIGHT{number}" for number in range(p.integer(1, 3))):
        p.Enable(light)
        p.Lightfv(light, "POSITION", [*p.reals(2, -2, 2), p.real(1, 3), p.flip()])
        p.Lightfv(light, "DIFFUSE", p.reals(4, 0.2, 0.8))
        p.Lightfv(light, "SPECULAR", p.reals(4))
        p.Lightf(light, "LINEAR_ATTENUATION", p.real(0, 0.3))
    p.Materialfv(p.one_of("FRONT BACK FRONT_AND_BACK"), "SPECULAR", p.reals(4))
    p.Materialf("FRONT_AND_BACK", "SHININESS", p.real(2, 30))


def _texture_state(p, target, wraps="REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT"):
    p.Enable(target)
    p.TexParameterfv(target, "TEXTURE_BORDER_COLOR", p.reals(4))
    for axis in "ST":
        p.TexParameteri(target, f"TEXTURE_WRAP_{axis}", p.one_of(wraps))
    p.TexEnvi("TEXTURE_ENV", "TEXTURE_ENV_MODE", p.one_of("MODULATE REPLACE BLEND ADD"))
    p.TexEnvfv("TEXTURE_ENV", "TEXTURE_ENV_COLOR", p.reals(4))
    quality = p.one_of("NEAREST LINEAR")
    p.TexParameteri(target, "TEXTURE_MIN_FILTER", quality)
    p.TexParameteri(target, "TEXTURE_MAG_FILTER", quality)
    return p.one_of("ALPHA LUMINANCE LUMINANCE_ALPHA INTENSITY RGB RGBA")


@listed_in(FEATURES)
def texture_1d(p):
    internal, width = _texture_state(p, "TEXTURE_1D"), p.integer(30, 64)
    p.TexImage1D("TEXTURE_1D", 0, internal, width, 0, "RGBA", "UNSIGNED_BYTE", p.image(width, 1, 4))


@listed_in(FEATURES)
def texture_2d(p):
    internal, size = _texture_state(p, "TEXTURE_2D"), p.random.choice([(32, 32), (64, 32), (37, 45)])
    p.TexImage2D("TEXTURE_2D", 0, internal, *size, 0, "BGRA", "UNSIGNED_BYTE", p.image(*size, 4))


@listed_in(FEATURES)
def mipmaps(p):
    """Each level is plain, and near its neighbours in colour, since the level of detail may be approximate."""
    p.BindTexture("TEXTURE_2D", 7)
    p.Enable("TEXTURE_2D")
    base, step = p.integer(0, 1), np.array(p.reals(3, 10, 22))
    for level in range(9):
        width, height = max(256 >> level, 1), max(128 >> level, 1)
        texels = np.full((height, width, 3), 70 + level * step, np.uint8)
        p.TexImage2D("TEXTURE_2D", level, "RGB", width, height, 0, "RGB", "UNSIGNED_BYTE", texels)
    p.TexParameteri("TEXTURE_2D", "TEXTURE_MIN_FILTER", p.one_of("NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR"))
    p.TexParameteri("TEXTURE_2D", "TEXTURE_BASE_LEVEL", base)
    p.TexParameteri("TEXTURE_2D", "TEXTURE_MAX_LEVEL", p.integer(2, 9))
    p.TexParameterf("TEXTURE_2D", p.one_of("TEXTURE_LOD_BIAS TEXTURE_MIN_LOD"), p.real(0, 2))


@listed_in(FEATURES)
def generated_coordinates(p):
    texture_2d(p)
    for coordinate in "ST":
        p.Enable(f"TEXTURE_GEN_{coordinate}")
        p.TexGeni(coordinate, "TEXTURE_GEN_MODE", p.one_of("OBJECT_LINEAR EYE_LINEAR SPHERE_MAP"))
        p.TexGendv(coordinate, p.one_of("OBJECT_PLANE EYE_PLANE"), p.reals(4, -0.6, 0.6))
    p.MatrixMode("TEXTURE")
    p.MultMatrixf([1, 0.2, 0, p.real(-0.1, 0.1), -0.2, 1, 0, p.real(-0.1, 0.1), 0, 0, 1, 0, 0.3, 0, 0, 1])
    p.MatrixMode("MODELVIEW")


@contextlib.contextmanager
def _later_unit(p, unit, mode="OBJECT_LINEAR", scale=0.6):
    """Makes a unit active, with a texture of its own, and coordinates that every source generates for it."""
    p.ActiveTexture(f"TEXTURE{unit}")
    for coordinate, axis in zip("STR", np.eye(3), strict=True):
        p.Enable(f"TEXTURE_GEN_{coordinate}")
        p.TexGeni(coordinate, "TEXTURE_GEN_MODE", mode)
        p.TexGendv(coordinate, "OBJECT_PLANE", [*(scale * (axis + p.reals(3, -0.2, 0.2))), scale * 0.8])
    yield 10 + unit
    p.ActiveTexture("TEXTURE0")


@listed_in(FEATURES)
def combiner(p):
    texture_2d(p)
    with _later_unit(p, 1) as name:
        p.Disable("TEXTURE_GEN_S")
        p.BindTexture("TEXTURE_2D", name)
        texture_2d(p)
        p.TexEnvi("TEXTURE_ENV", "TEXTURE_ENV_MODE", "COMBINE")
        p.TexEnvi("TEXTURE_ENV", "COMBINE_RGB", p.one_of("MODULATE ADD_SIGNED INTERPOLATE SUBTRACT DOT3_RGB"))
        for at in "02":
            p.TexEnvi("TEXTURE_ENV", f"SRC{at}_RGB", p.one_of("TEXTURE TEXTURE0 CONSTANT PRIMARY_COLOR"))
            p.TexEnvi("TEXTURE_ENV", f"OPERAND{at}_RGB", p.one_of("SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA"))


@listed_in(FEATURES)
def volume(p):
    with _later_unit(p, 2) as name:
        p.BindTexture("TEXTURE_3D", name)
        internal = _texture_state(p, "TEXTURE_3D")
        p.TexParameteri("TEXTURE_3D", "TEXTURE_WRAP_R", p.one_of("MIRRORED_REPEAT CLAMP_TO_EDGE"))
        texels = p.image(24, 20, 4) * np.linspace(0.6, 1, 9)[:, None, None, None]
        p.TexImage3D("TEXTURE_3D", 0, internal, 24, 20, 9, 0, "RGBA", "UNSIGNED_BYTE", texels.astype("u1"))


@listed_in(FEATURES)
def cube_map(p):
    with _later_unit(p, 4, p.one_of("NORMAL_MAP REFLECTION_MAP")) as name:
        p.BindTexture("TEXTURE_CUBE_MAP", name)
        internal, texels = _texture_state(p, "TEXTURE_CUBE_MAP"), p.image(32, 32, 4)
        for face in FACES:
            p.TexImage2D(face, 0, internal, 32, 32, 0, "RGBA", "UNSIGNED_BYTE", texels)


@listed_in(FEATURES)
def srgb_rectangle(p):
    with _later_unit(p, 5, scale=20) as name:
        p.BindTexture("TEXTURE_RECTANGLE", name)
        _texture_state(p, "TEXTURE_RECTANGLE", wraps="CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER")
        words = p.image(33, 30, 4).view("u4")
        internal = p.one_of("SRGB8 SRGB8_ALPHA8 SLUMINANCE8")
        p.TexImage2D("TEXTURE_RECTANGLE", 0, internal, 33, 30, 0, "BGRA", "UNSIGNED_INT_8_8_8_8", words)


@listed_in(FEATURES)
def shadow(p):
    with _later_unit(p, 7) as name:
        p.BindTexture("TEXTURE_2D", name)
        _texture_state(p, "TEXTURE_2D")
        p.TexEnvi("TEXTURE_ENV", "TEXTURE_ENV_MODE", "BLEND")
        internal = p.one_of("DEPTH_COMPONENT24 DEPTH_COMPONENT32F")
        p.TexImage2D("TEXTURE_2D", 0, internal, 16, 16, 0, "DEPTH_COMPONENT", "UNSIGNED_BYTE", p.image(16, 16, 1))
        p.TexParameteri("TEXTURE_2D", "TEXTURE_COMPARE_MODE", "COMPARE_R_TO_TEXTURE")
        p.TexParameteri("TEXTURE_2D", "TEXTURE_COMPARE_FUNC", p.one_of("LEQUAL GREATER"))


@listed_in(FEATURES)
def fog(p):
    p.Enable("FOG")
    p.Fogi("FOG_MODE", p.one_of("LINEAR EXP EXP2"))
    p.Fogfv("FOG_COLOR", p.reals(4))
    for name, value in (("DENSITY", p.real(0.1, 0.4)), ("START", p.real(1, 2)), ("END", p.real(3, 5))):
        p.Fogf(f"FOG_{name}", value)


@listed_in(FEATURES)
def blending(p):
    either = "ONE SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_ALPHA ONE_MINUS_DST_ALPHA "
    p.Enable("BLEND")
    source = p.one_of(either + "DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA_SATURATE")
    p.BlendFunc(source, p.one_of(either + "ZERO SRC_COLOR ONE_MINUS_SRC_COLOR"))


@listed_in(FEATURES)
def blend_equations(p):
    p.Enable("BLEND")
    p.BlendColor(*p.reals(4, 0.3, 0.7))
    p.BlendFuncSeparate(*(p.one_of("ONE SRC_COLOR CONSTANT_COLOR ONE_MINUS_CONSTANT_ALPHA") for _ in range(4)))
    p.BlendEquationSeparate(*(p.one_of("FUNC_ADD FUNC_SUBTRACT FUNC_REVERSE_SUBTRACT MIN MAX") for _ in range(2)))


@listed_in(FEATURES)
def fog_coordinate(p):
    fog(p)
    p.Fogi("FOG_COORD_SRC", "FOG_COORD")


@listed_in(FEATURES)
def secondary_colour(p):
    p.Enable("COLOR_SUM")
    # Mesa does not clamp the sum before it adds fog.
    p.Disable("FOG")


@listed_in(FEATURES)
def sprites(p):
    texture_2d(p)
    p.Enable("POINT_SPRITE")
    p.PointParameterfv("POINT_DISTANCE_ATTENUATION", p.reals(3, 0, 0.1))


@listed_in(FEATURES)
def clip_control(p):
    p.ClipControl(p.one_of("LOWER_LEFT UPPER_LEFT"), "ZERO_TO_ONE")
    p.Enable("DEPTH_CLAMP")


@listed_in(FEATURES)
def offscreen(p):
    p.BindFramebufferEXT("FRAMEBUFFER", 1)
    p.PushAttrib("TEXTURE_BIT")
    p.BindTexture("TEXTURE_2D", 99)
    p.TexImage2D("TEXTURE_2D", 0, "RGBA8", p.width, p.height, 0, "RGBA", "UNSIGNED_BYTE", None)
    p.PopAttrib()
    p.FramebufferTexture2D("FRAMEBUFFER", "COLOR_ATTACHMENT0", "TEXTURE_2D", 99, 0)
    p.BindRenderbufferEXT("RENDERBUFFER", 1)
    p.RenderbufferStorage("RENDERBUFFER", p.one_of("DEPTH24_STENCIL8 DEPTH32F_STENCIL8"), p.width, p.height)
    p.FramebufferRenderbuffer("FRAMEBUFFER", "DEPTH_STENCIL_ATTACHMENT", "RENDERBUFFER", 1)
    p.Clear("COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT")


@listed_in(FEATURES)
def depth(p):
    near = p.real(0, 0.3)
    p.Enable("DEPTH_TEST")
    p.DepthRange(*p.random.choice([(near, 0.95), (0.95, near)]))
    p.DepthFunc(p.one_of("LESS LEQUAL"))


@listed_in(FEATURES)
def stencil(p):
    p.Enable("STENCIL_TEST")
    p.StencilFunc(p.one_of("ALWAYS NOTEQUAL GEQUAL GREATER"), p.integer(3, 5), p.random.choice([7, 255]))
    p.StencilOp(*(p.one_of("KEEP ZERO REPLACE INCR DECR INVERT INCR_WRAP DECR_WRAP") for _ in range(3)))
    p.StencilMask(p.random.choice([255, 15, 6]))


@listed_in(FEATURES)
def alpha_test(p):
    p.Enable("ALPHA_TEST")
    p.AlphaFunc(*p.random.choice([("GREATER", p.real(0.1, 0.3)), ("LEQUAL", p.real(0.82, 0.95))]))


@listed_in(FEATURES)
def masks(p):
    p.Enable("SCISSOR_TEST")
    p.Scissor(
        p.integer(-5, 15), p.integer(-5, 15), p.integer(p.width // 2, p.width), p.integer(p.height // 2, p.height)
    )
    p.ColorMask(1, p.flip(), p.flip(), p.flip())


@listed_in(FEATURES)
def clipping(p):
    p.Viewport(p.integer(-10, 0), p.integer(-10, 0), p.width + p.integer(10, 30), p.height + p.integer(10, 30))
    for plane in p.random.sample(range(6), 2):
        p.Enable(f"CLIP_PLANE{plane}")
        p.ClipPlane(f"CLIP_PLANE{plane}", [*p.reals(3, -1, 1), p.real(0.4, 0.9)])


@listed_in(FEATURES)
def faces(p):
    p.Enable("CULL_FACE")
    p.FrontFace(p.one_of("CW CCW"))
    p.ShadeModel(p.one_of("FLAT SMOOTH"))


@listed_in(FEATURES)
def polygon_stipple(p):
    p.Enable("POLYGON_STIPPLE")
    p.PolygonStipple([p.integer(0, 255) for _ in range(128)])


def _vertices(p, mode, count, reach=1.0):
    p.Begin(mode)
    for _ in range(count):
        x, y = p.reals(2, -reach, reach)
        p.Color4f(*p.reals(4, 0.2))
        p.Normal3f(*p.reals(2, -0.5, 0.5), 1)
        p.TexCoord2f(0.5 + 0.6 * x, 0.5 + 0.6 * y)
        p.SecondaryColor3f(*p.reals(3, 0, 0.3))
        p.FogCoordf(2.5 + x)
        p.MultiTexCoord2f("TEXTURE1", 0.5 - 0.4 * y, x)
        p.Vertex3f(x, y, p.real(-0.5, 0.5))
    p.End()


@listed_in(SOURCES)
def triangles(p):
    for mode in ("TRIANGLES", "TRIANGLE_STRIP", "TRIANGLE_FAN"):
        _vertices(p, mode, p.integer(4, 9), reach=p.random.choice([1, 1, 2]))


@listed_in(SOURCES)
def strokes(p):
    p.LineWidth(p.integer(1, 4))
    p.PointSize(p.integer(2, 7))
    _vertices(p, p.one_of("LINES LINE_STRIP LINE_LOOP"), 8, reach=0.6)
    # Only now, since Mesa would replace the coordinates of other primitives too.
    p.TexEnvi("POINT_SPRITE", "COORD_REPLACE", 1)
    _vertices(p, "POINTS", 30, reach=0.6)


@listed_in(SOURCES)
def listed_arrays(p):
    """A bumpy sheet of small triangles, drawn twice from a display list."""
    side = p.integer(6, 24)
    v, u = np.mgrid[0 : 1 : side * 1j, 0 : 1 : side * 1j]
    z, one = 0.2 * np.sin(5 * u + p.real(0, 6)) * np.cos(4 * v), np.ones_like(u)
    vertices = np.dstack([u, v, u, v, 1 - u, 0.4 + v / 2, z, -z, one, 1.6 * u - 0.8, 1.6 * v - 0.8, z]).astype("f4")
    corners = np.arange(side * side).reshape(side, side)[:-1, :-1].reshape(-1, 1)
    indices = (corners + np.array([0, 1, side, side, 1, side + 1])).astype("u2")
    p.InterleavedArrays("T2F_C4F_N3F_V3F", 0, vertices)
    p.NewList(1, "COMPILE_AND_EXECUTE")
    p.DrawElements("TRIANGLES", indices.size, "UNSIGNED_SHORT", indices)
    p.EndList()
    p.Rotatef(p.real(100, 170), *p.reals(3, 0.2, 1))
    p.CallList(1)


@listed_in(SOURCES)
def surface(p):
    across, up = p.integer(2, 5), p.integer(2, 5)
    net = [
        [1.8 * i / (across - 1) - 0.9, 1.8 * j / (up - 1) - 0.9, p.real(-0.3, 0.3)]
        for j in range(up)
        for i in range(across)
    ]
    p.Map2d("MAP2_VERTEX_3", -1, 2, 3, across, 0, 1, 3 * across, up, net)
    p.Map2f("MAP2_COLOR_4", -1, 2, 4, 2, 0, 1, 8, 2, p.reals(16, 0.3))
    p.Map2f("MAP2_TEXTURE_COORD_2", -1, 2, 2, 2, 0, 1, 4, 2, [0, 0, 1, 0, 0, 1, 1, 1])
    for capability in ("MAP2_VERTEX_3", "MAP2_COLOR_4", "MAP2_TEXTURE_COORD_2", "AUTO_NORMAL"):
        p.Enable(capability)
    p.MapGrid2f(30, -1, 2, 30, 0, 1)
    for side in (0, 1):
        p.EvalMesh2("FILL", 15 * side, 15 * side + 15, 0, 30)
        p.Rotatef(180, 0, 1, 0)
        p.Scalef(-1, 1, 1)
        p.Translatef(0, 0, 0.1)
        p.Scalef(1, -1, 1)


@listed_in(SOURCES)
def images(p):
    # Mesa's images skip fog and texturing on some paths, and it lights the raster position from the wrong place.
    for capability in ("LIGHTING", "FOG", "POLYGON_STIPPLE"):
        p.Disable(capability)
    for unit in reversed(range(8)):
        p.ActiveTexture(f"TEXTURE{unit}")
        p.run(("Disable", f"TEXTURE_{target}") for target in ("1D", "2D", "3D", "CUBE_MAP", "RECTANGLE"))
    for _ in range(3):
        size, format = (p.integer(5, 25), p.integer(5, 25)), p.one_of("RGBA BGR LUMINANCE_ALPHA RGB")
        p.Color4f(*p.reals(4, 0.4))
        p.RasterPos3f(*p.reals(3, -0.35, 0.35))
        p.PixelZoom(p.random.choice([1, 2, -1, -2]), p.random.choice([1, 2, -1]))
        p.DrawPixels(*size, format, "UNSIGNED_BYTE", p.image(*size, COMPONENTS[format]))
        p.Bitmap(13, 9, *p.reals(4, -9, 9), [p.integer(0, 255) for _ in range(18)])


def _smooth(p):
    for capability in ("POINT_SMOOTH", "LINE_SMOOTH", "POLYGON_SMOOTH", "BLEND", "LINE_STIPPLE"):
        p.Enable(capability)
    p.BlendFunc("SRC_ALPHA", "ONE_MINUS_SRC_ALPHA")
    p.LineStipple(2, 0x3F5F)


def _outline(p):
    p.PolygonMode("FRONT", p.one_of("LINE POINT"))
    for capability in ("POLYGON_OFFSET_FILL", "POLYGON_OFFSET_LINE", "COLOR_LOGIC_OP", "DEPTH_TEST"):
        p.Enable(capability)
    p.PolygonOffset(1, 2)
    p.LogicOp(p.one_of("XOR EQUIV OR_REVERSE NAND"))


def _noisy_texture(p):
    p.BindTexture("TEXTURE_2D", 8)
    _texture_state(p, "TEXTURE_2D")
    for level in range(9):
        side = (256 >> level) + 2
        texels = np.frombuffer(p.random.randbytes(4 * side * side), "u1")
        p.TexImage2D("TEXTURE_2D", level, "RGBA", side, side, 1, "RGBA", "UNSIGNED_BYTE", texels)
    p.TexParameteri("TEXTURE_2D", "TEXTURE_MIN_FILTER", "_MIPMAP_".join(p.one_of("NEAREST LINEAR") for _ in range(2)))
    p.TexEnvi("TEXTURE_ENV", "TEXTURE_ENV_MODE", p.one_of("MODULATE DECAL"))


def _spotlight(p):
    lighting(p)
    p.Lightfv("LIGHT0", "POSITION", [0, 0, 2, 1])
    p.Lightf("LIGHT0", "SPOT_CUTOFF", p.real(15, 40))
    p.Lightf("LIGHT0", "SPOT_EXPONENT", p.real(1, 20))


def _crowd(p):
    """Enough vertices that they are shared among threads, in an order that shows."""
    generator = np.random.default_rng(p.integer(0, 1 << 30))
    corners = generator.uniform(-1, 1, (3000, 1, 3)) + generator.uniform(-0.05, 0.05, (3000, 3, 3))
    vertices = np.dstack([corners[..., :2], generator.uniform(0.2, 1, (3000, 3, 7)), corners]).astype("f4")
    p.PushClientAttrib("CLIENT_VERTEX_ARRAY_BIT")
    p.InterleavedArrays("T2F_C4F_N3F_V3F", 0, vertices)
    p.DrawArrays("TRIANGLES", 0, 9000)
    p.DrawArrays(p.one_of("POINTS LINES"), 0, 600)
    p.PopClientAttrib()


def pairs(seed=0):
    """Each feature with every third source. Three seeds in a row give every pair."""
    numbered = itertools.product(enumerate(FEATURES), enumerate(SOURCES))
    return [(feature, source) for (row, feature), (column, source) in numbered if (row + column + seed) % 3 == 0]


def print_digests():
    """These programs add what Mesa draws differently, and so is left out of the comparison with it."""
    extras = itertools.cycle([[_smooth], [_outline], [_noisy_texture], [_spotlight], [], [], []])
    for seed, (feature, source) in enumerate(pairs()):
        # A large frame is also read by several threads.
        size = (530, 270) if seed % 23 == 1 else (140, 130)
        with Ours(*size, samples=4 if seed % 3 == 0 else 1) as gl:
            draw(gl, feature, source, seed, extras=[*next(extras), _crowd])
            planes = [gl.read(), gl.read("DEPTH_COMPONENT", "UNSIGNED_INT"), gl.read("STENCIL_INDEX", "INT")]
            assert gl.error() is None
            print(feature, source, hashlib.sha256(b"".join(plane.tobytes() for plane in planes)).hexdigest())
            renderer = gl.GetString("RENDERER").decode()
    print(renderer)


if __name__ == "__main__":
    print_digests()
