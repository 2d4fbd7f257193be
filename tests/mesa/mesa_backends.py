"""glbegin and Mesa behind one interface, so that a test's calls run on either.

A command has its C name less "gl", and its C arguments. A string is a constant less "GL_", or several
joined by "|". A list stands for a typed pointer, and a numpy array for any pointer. Mesa is OSMesa through
ctypes, with no wrapper in between. GALLIUM_DRIVER=softpipe picks its other renderer.
"""

import ctypes
import functools
import operator
import os
import re
from pathlib import Path
from unittest import mock

import numpy as np

DTYPES = {
    "GLboolean": "u1", "GLbyte": "i1", "GLubyte": "u1", "GLshort": "i2", "GLushort": "u2", "GLint": "i4",
    "GLsizei": "i4", "GLuint": "u4", "GLenum": "u4", "GLbitfield": "u4", "GLfloat": "f4", "GLclampf": "f4",
    "GLdouble": "f8", "GLclampd": "f8", "GLsizeiptr": "i8", "GLintptr": "i8",
}  # fmt: skip
PIXEL_TYPES = {
    "UNSIGNED_BYTE": "u1", "BYTE": "i1", "UNSIGNED_SHORT": "u2", "SHORT": "i2", "UNSIGNED_INT": "u4", "INT": "i4",
    "FLOAT": "f4",
}  # fmt: skip
COMPONENTS = {
    "RED": 1, "GREEN": 1, "BLUE": 1, "ALPHA": 1, "LUMINANCE": 1, "LUMINANCE_ALPHA": 2, "RGB": 3, "BGR": 3,
    "RGBA": 4, "BGRA": 4,
}  # fmt: skip
UNWRITTEN = 0x5A

_HEADER = "".join(Path("/usr/include/GL", name).read_text() for name in ("gl.h", "glext.h"))
CONSTANTS = {name: int(value, 0) for name, value in re.findall(r"#define GL_(\w+)\s+(0x[0-9A-Fa-f]+|\d+)\b", _HEADER)}
# The header gives OpenGL 1.1 first.
CONSTANTS_1_1 = re.findall(r"#define GL_(\w+)\s+0x", _HEADER[: _HEADER.index("* OpenGL 1.2")])
ERRORS = {CONSTANTS[name]: name for name in CONSTANTS_1_1 if CONSTANTS[name] >> 8 == 5}
_TYPE = r"GL\w+|void(?= ?\*)"
# Each command's result type, and each parameter's type and whether it is a pointer.
PROTOTYPES = {
    name: (
        result,
        [(kind[0], "*" in text or "[" in text) for text in rest.split(",") if (kind := re.findall(_TYPE, text))],
    )
    for result, name, rest in re.findall(r"GLAPI (?:const )?(\w+)[ *]+(?:GL)?APIENTRY gl(\w+) ?\(([^)]*)\)", _HEADER)
}


@functools.cache
def constant(names):
    return functools.reduce(operator.or_, (CONSTANTS[name] for name in names.split("|")))


def parse(text):
    """Calls from text such as "Fogfv FOG_COLOR [0 1 0 1]; Flush"."""

    def value(word):
        return word if word[0].isalpha() or word in CONSTANTS else float(word) if "." in word else int(word)

    for call in filter(str.strip, text.replace("\n", ";").split(";")):
        scalars, has_vector, vector = call.strip(" ]").partition("[")
        yield [*map(value, scalars.split()), *([[*map(value, vector.split())]] if has_vector else [])]


def blank(count, dtype):
    """An array in which `written` can tell how much a command stored."""
    return np.frombuffer(bytearray([UNWRITTEN]) * (count * np.dtype(dtype).itemsize), dtype)


def written(array):
    size = len(array.tobytes().rstrip(bytes([UNWRITTEN])))
    return array[: -(-size // array.itemsize)].tolist()


class Backend:
    """A current context, until the `with` ends. Errors only set the flag."""

    def __init__(self, width, height):
        self.width, self.height = width, height
        self._bound = []

    def __enter__(self):
        self.Disable("DITHER")
        return self

    def __getattr__(self, name):
        function, parameters = self._function(name), PROTOTYPES[name][1]

        def call(*arguments):
            arguments = [self._convert(value, kind) for value, (kind, _) in zip(arguments, parameters, strict=True)]
            if name.endswith(("Pointer", "Buffer", "InterleavedArrays")):
                self._bound.append(arguments)
            return function(*arguments)

        setattr(self, name, call)
        return call

    def _convert(self, value, kind):
        if isinstance(value, list):
            return np.array([self._convert(item, kind) for item in value], DTYPES[kind])
        return constant(value) if isinstance(value, str) else value

    def run(self, calls):
        for name, *arguments in calls:
            getattr(self, name)(*arguments)

    def error(self):
        """The error flag's name, or None."""
        code = self.GetError()
        return ERRORS[code] if code else None

    def ask(self, name, *arguments):
        """What a query stores through its last parameter."""
        answer = blank(256, DTYPES[PROTOTYPES[name][1][-1][0]])
        getattr(self, name)(*arguments, answer)
        return written(answer)

    def get(self, pname):
        return self.ask("GetDoublev", pname)

    def read(self, format="RGBA", type="UNSIGNED_BYTE"):
        """The framebuffer, bottom row first. It needs the initial pixel store, and rows that need no padding."""
        pixels = np.zeros((self.height, self.width, COMPONENTS.get(format, 1)), PIXEL_TYPES[type])
        self.ReadPixels(0, 0, self.width, self.height, format, type, pixels)
        return pixels if pixels.shape[2] > 1 else pixels[..., 0]

    def texels(self, target="TEXTURE_2D", level=0, format="RGBA", type="UNSIGNED_BYTE"):
        (width,), (height,) = (
            self.ask("GetTexLevelParameteriv", target, level, f"TEXTURE_{side}") for side in ("WIDTH", "HEIGHT")
        )
        texels = np.zeros((height, width, COMPONENTS[format]), PIXEL_TYPES[type])
        self.GetTexImage(target, level, format, type, texels)
        return texels

    def feedback(self, draw, type="3D"):
        """The numbers that `draw()` puts in a feedback buffer."""
        buffer = blank(1 << 15, "f4")
        self.FeedbackBuffer(buffer.size, type, buffer)
        return self._record("FEEDBACK", draw, buffer)

    def select(self, draw):
        """The numbers that `draw()` puts in a selection buffer."""
        buffer = blank(1 << 10, "u4")
        self.SelectBuffer(buffer.size, buffer)
        return self._record("SELECT", draw, buffer)

    def _record(self, mode, draw, buffer):
        self.RenderMode(mode)
        draw()
        self.RenderMode("RENDER")
        return written(buffer)

    def use_pixel_units(self):
        """Makes x and y those of the window, and z from 0 to 1 the depth."""
        self.MatrixMode("PROJECTION")
        self.Ortho(0, self.width, 0, self.height, 0, -1)
        self.MatrixMode("MODELVIEW")

    def shape(self, mode, vertices):
        self.Begin(mode)
        for vertex in vertices:
            getattr(self, f"Vertex{len(vertex)}f")(*vertex)
        self.End()

    def fill_with_texture(self, s=(0, 1), t=(0, 1)):
        """In pixel units, covers the framebuffer with these ranges of texture coordinates."""
        self.Begin("QUADS")
        for x, y in ((0, 0), (1, 0), (1, 1), (0, 1)):
            self.TexCoord2f(s[x], t[y])
            self.Vertex2f(x * self.width, y * self.height)
        self.End()


class Ours(Backend):
    def __init__(self, width, height, **options):
        import glbegin.GL

        super().__init__(width, height)
        self._module = glbegin.GL
        self._context = glbegin.Context(width, height, raise_errors=False, **options)
        self._context.__enter__()

    def __exit__(self, *error):
        self._context.__exit__(*error)

    def _function(self, name):
        return getattr(self._module, "gl" + name)


@functools.cache
def _osmesa():
    library = ctypes.CDLL("libOSMesa.so.8")
    library.OSMesaCreateContextExt.restype = library.OSMesaGetProcAddress.restype = ctypes.c_void_p
    return library


class Mesa(Backend):
    def __init__(self, width, height):
        super().__init__(width, height)
        self._memory = np.zeros((height, width, 4), np.uint8)
        # Mesa should leave no threads in this process, and no files.
        with mock.patch.dict(os.environ, LP_NUM_THREADS="0", MESA_SHADER_CACHE_DISABLE="true"):
            self._context = ctypes.c_void_p(_osmesa().OSMesaCreateContextExt(CONSTANTS["RGBA"], 24, 8, 16, None))
            memory = ctypes.c_void_p(self._memory.ctypes.data)
            assert _osmesa().OSMesaMakeCurrent(self._context, memory, CONSTANTS["UNSIGNED_BYTE"], width, height)
        self.Clear("COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT|ACCUM_BUFFER_BIT")

    def __exit__(self, *error):
        _osmesa().OSMesaMakeCurrent(None, None, 0, 0, 0)
        _osmesa().OSMesaDestroyContext(self._context)

    def _function(self, name):
        def c_type(kind):
            return np.ctypeslib.as_ctypes_type(DTYPES[kind]) if kind in DTYPES else None

        result, parameters = PROTOTYPES[name]
        types = [ctypes.c_void_p if is_pointer else c_type(kind) for kind, is_pointer in parameters]
        returned = ctypes.c_void_p if name == "MapBuffer" else c_type(result)
        function = ctypes.CFUNCTYPE(returned, *types)(_osmesa().OSMesaGetProcAddress(b"gl" + name.encode()))
        return lambda *values: function(
            *(each.ctypes.data if isinstance(each, np.ndarray) else each for each in values)
        )


def on_both(observe, width=16, height=16):
    """What `observe(gl)` returns on glbegin, and on Mesa."""
    results = []
    for backend in (Ours, Mesa):
        with backend(width, height) as gl:
            results.append(observe(gl))
    return results
