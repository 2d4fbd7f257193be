"""A context on either renderer, and the props that scenes share."""

import importlib
import os
from collections.abc import Callable
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

Renderer = Literal["glbegin", "llvmpipe"]
Array = NDArray[Any]
Frame = Callable[[int], None]

#: OSMesa writes to a context's image once more when another is made current, so each must outlive its stage.
_OSMESA_IMAGES: list[Array] = []


class Stage:
    """Has every GL and GLU function and constant as an attribute, without its prefix."""

    def __init__(self, renderer: Renderer, width: int, height: int, load: float = 1) -> None:
        self.width, self.height = width, height
        #: What a scene multiplies its number of primitives by.
        self.load = load
        self.random = np.random.default_rng(0)
        self.picture = np.zeros((height, width, 4), np.uint8)
        self._bound: list[Array] = []
        package = self._open_glbegin() if renderer == "glbegin" else self._open_llvmpipe()
        for module, prefixes in ("GLU", ("glu", "GLU_")), ("GL", ("gl", "GL_")):
            for name, value in vars(importlib.import_module(f"{package}.{module}")).items():
                for prefix in prefixes:
                    if name.startswith(prefix):
                        setattr(self, name.removeprefix(prefix), value)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"GL has no {name}")

    def _open_glbegin(self) -> str:
        import glbegin

        context = glbegin.Context(self.width, self.height, raise_errors=False)
        context.make_current()
        self.deliver: Callable[[], object] = lambda: context.pixels(out=self.picture)
        return "glbegin"

    def _open_llvmpipe(self) -> str:
        os.environ.update(PYOPENGL_PLATFORM="osmesa", GALLIUM_DRIVER="llvmpipe")
        # PyOpenGL is quickest without its checks.
        vars(importlib.import_module("OpenGL")).update(ERROR_CHECKING=False, ERROR_LOGGING=False)
        gl, osmesa = (importlib.import_module(f"OpenGL.{name}") for name in ("GL", "osmesa"))
        context = osmesa.OSMesaCreateContextExt(osmesa.OSMESA_RGBA, 24, 8, 16, None)
        _OSMESA_IMAGES.append(self.picture)
        osmesa.OSMesaMakeCurrent(context, self.picture, gl.GL_UNSIGNED_BYTE, self.width, self.height)
        osmesa.OSMesaPixelStore(osmesa.OSMESA_Y_UP, 0)
        if b"llvmpipe" not in (gl.glGetString(gl.GL_RENDERER) or b""):
            raise RuntimeError("OSMesa has no llvmpipe here. On Debian, install libosmesa6.")
        self.deliver = gl.glFinish
        return "OpenGL"

    def enable(self, *names: str) -> None:
        for name in names:
            self.Enable(getattr(self, name))

    def count(self, usual: int) -> int:
        return round(usual * self.load)

    def camera(self, distance: float, pitch: float = 25) -> Frame:
        """Sets a perspective with depth testing. The result clears, and turns the view a little."""
        self.MatrixMode(self.PROJECTION)
        self.Perspective(45, self.width / self.height, 0.4, 150)
        self.MatrixMode(self.MODELVIEW)
        self.enable("DEPTH_TEST")

        def start(frame: int) -> None:
            self.Clear(self.COLOR_BUFFER_BIT | self.DEPTH_BUFFER_BIT | self.STENCIL_BUFFER_BIT)
            self.LoadIdentity()
            self.Translatef(0, 0, -distance)
            self.Rotatef(pitch, 1, 0, 0)
            self.Rotatef(frame % 16, 0, 1, 0)

        return start

    def canvas(self) -> Frame:
        """Sets a plane 16 wide and 9 high. The result clears, and slides the view a little."""
        self.MatrixMode(self.PROJECTION)
        self.Ortho(0, 16, 0, 9, -1, 1)
        self.MatrixMode(self.MODELVIEW)

        def start(frame: int) -> None:
            self.Clear(self.COLOR_BUFFER_BIT | self.DEPTH_BUFFER_BIT | self.STENCIL_BUFFER_BIT)
            self.LoadIdentity()
            self.Translatef(frame % 16 / 80, 0, 0)

        return start

    def sunlight(self) -> None:
        self.enable("LIGHTING", "LIGHT0", "COLOR_MATERIAL")
        self.Lightfv(self.LIGHT0, self.POSITION, (-0.3, 0.8, 0.9, 0))
        self.Materialfv(self.FRONT_AND_BACK, self.SPECULAR, (0.5, 0.5, 0.5, 1))
        self.Materialf(self.FRONT_AND_BACK, self.SHININESS, 24)

    def blend(self, destination: str = "ONE_MINUS_SRC_ALPHA") -> None:
        self.enable("BLEND")
        self.BlendFunc(self.SRC_ALPHA, getattr(self, destination))

    def bind(self, **arrays: Array) -> None:
        """Binds arrays named Vertex, Color, Normal or TexCoord. Doubles become floats unless read-only."""
        types = {"f": "FLOAT", "d": "DOUBLE", "h": "SHORT", "i": "INT", "B": "UNSIGNED_BYTE", "b": "BYTE"}
        for name, given in arrays.items():
            array = given.astype(np.float32) if given.dtype == float and given.flags.writeable else given
            array = np.ascontiguousarray(array)
            self._bound.append(array)
            size = () if name == "Normal" else array.shape[-1:]
            getattr(self, f"{name}Pointer")(*size, getattr(self, types[array.dtype.char]), 0, array)
            self.EnableClientState(
                getattr(self, "TEXTURE_COORD_ARRAY" if name == "TexCoord" else f"{name.upper()}_ARRAY")
            )

    def texture(self, image: Array, minify: str = "LINEAR") -> int:
        """Makes and binds a texture from a square RGBA image whose channels run from 0 to 1."""
        name = int(self.GenTextures(1))
        self.BindTexture(self.TEXTURE_2D, name)
        for level in range(len(image).bit_length() if "MIPMAP" in minify else 1):
            side = len(image) >> level
            texels = as_bytes(image.reshape(side, 1 << level, side, 1 << level, 4).mean((1, 3)))
            self.TexImage2D(self.TEXTURE_2D, level, self.RGBA, side, side, 0, self.RGBA, self.UNSIGNED_BYTE, texels)
        self.TexParameteri(self.TEXTURE_2D, self.TEXTURE_MIN_FILTER, getattr(self, minify))
        self.TexParameteri(self.TEXTURE_2D, self.TEXTURE_MAG_FILTER, getattr(self, minify.split("_")[0]))
        self.enable("TEXTURE_2D")
        return name

    def compile(self, body: Callable[[], object]) -> int:
        name = int(self.GenLists(1))
        self.NewList(name, self.COMPILE)
        body()
        self.EndList()
        return name


def as_bytes(fractions: Array) -> Array:
    return np.asarray(np.rint(255 * np.clip(fractions, 0, 1)), np.uint8)
