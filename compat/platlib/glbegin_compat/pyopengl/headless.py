"""`OpenGL.EGL` and `OpenGL.osmesa`, through which simulators make their contexts. They call the C libraries."""

import ctypes
import os
from collections.abc import Callable
from ctypes import byref, c_int32, c_ssize_t, c_uint32, c_uint64, c_void_p
from functools import cache
from typing import Any

from glbegin import GL
from glbegin._toolkit import egl_constants, libraries
from glbegin._toolkit import errors as _errors

from . import lacking

Names = dict[str, object]


class Handle(c_void_p):
    """An object of the library's. Two are equal if they stand for the same one."""

    @property
    def address(self) -> int:
        return self.value or 0

    def __eq__(self, other: object) -> bool:
        return self.address == (getattr(other, "value", other) or 0)

    def __hash__(self) -> int:
        return self.address


class EGLError(_errors.GLError):
    """An EGL function failed. `err` is the code, such as `EGL_BAD_MATCH`."""


class _Pointer:
    """Takes a number that is to be filled in, an array of any kind, or a list of integers."""

    item: Any = c_int32

    @classmethod
    def from_param(cls, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return (cls.item * len(value))(*value)
        if isinstance(value, ctypes._SimpleCData):
            return byref(value)
        return c_void_p.from_param(getattr(value, "ctypes", value))


class _WidePointer(_Pointer):
    item = c_ssize_t


class _Address:
    """Takes a handle, an address, a window's id, or the memory of an array."""

    @classmethod
    def from_param(cls, value: Any) -> Any:
        if isinstance(value, bytearray | memoryview):
            return (ctypes.c_char * memoryview(value).nbytes).from_buffer(value)
        is_number = isinstance(value, ctypes._SimpleCData)
        return c_void_p.from_param(value.value if is_number else getattr(value, "ctypes", value))


# A signature is a letter for the result, and one for each parameter.
_TYPES: dict[str, Any] = {"i": c_int32, "l": c_uint64, "s": ctypes.c_char_p, "a": _Address, "p": _Pointer}
_TYPES |= {"w": _WidePointer, "H": Handle, "A": c_void_p, "B": ctypes.c_bool, "-": None}

_EGL_SIGNATURES = """
    BindAPI ii  BindTexImage iaai  ChooseConfig iappip  ClientWaitSync iaail  CopyBuffers iaaa  CreateContext Haaap
    CreatePbufferSurface Haap  CreatePixmapSurface Haaap  CreateSync Haiw  CreateWindowSurface Haaap
    DestroyContext iaa  DestroySurface iaa  DestroySync iaa  GetConfigAttrib iaaip  GetConfigs iapip
    GetCurrentContext H  GetCurrentDisplay H  GetCurrentSurface Hi  GetDisplay Ha  GetPlatformDisplay Hiaw
    GetSyncAttrib iaaiw  Initialize iapp  MakeCurrent iaaaa  QueryAPI i  QueryContext iaaip  QueryString sai
    QuerySurface iaaip  ReleaseTexImage iaai  ReleaseThread i  SurfaceAttrib iaaii  SwapBuffers iaa  SwapInterval iai
    Terminate ia  WaitClient i  WaitGL i  WaitNative ii  WaitSync iaai
    GetPlatformDisplayEXT Hiap  QueryDeviceAttribEXT iaiw  QueryDeviceStringEXT sai  QueryDevicesEXT iipp
    QueryDisplayAttribEXT iaiw
"""
_OSMESA_SIGNATURES = """
    ColorClamp -i  CreateContext Hia  CreateContextAttribs Hpa  CreateContextExt Hiiiia  DestroyContext -a
    GetColorBuffer Bapppp  GetCurrentContext H  GetDepthBuffer Bapppp  GetIntegerv -ip  MakeCurrent Baaiii
    PixelStore -ii  Postprocess -asi
"""
_OSMESA_CONSTANTS = {
    **{"COLOR_INDEX": GL.GL_COLOR_INDEX, "RGBA": GL.GL_RGBA, "RGB": GL.GL_RGB},
    **{"BGRA": 0x1, "ARGB": 0x2, "BGR": 0x4, "RGB_565": 0x5, "ROW_LENGTH": 0x10, "Y_UP": 0x11},
    **{"WIDTH": 0x20, "HEIGHT": 0x21, "FORMAT": 0x22, "TYPE": 0x23, "MAX_WIDTH": 0x24, "MAX_HEIGHT": 0x25},
    **{"DEPTH_BITS": 0x30, "STENCIL_BITS": 0x31, "ACCUM_BITS": 0x32, "PROFILE": 0x33, "CORE_PROFILE": 0x34},
    **{"COMPAT_PROFILE": 0x35, "CONTEXT_MAJOR_VERSION": 0x36, "CONTEXT_MINOR_VERSION": 0x37},
}


def _functions(prefix: str, signatures: str) -> dict[str, Any]:
    look_up = ctypes.CDLL("libEGL.so.1").eglGetProcAddress
    look_up.restype = c_void_p
    words = signatures.split()
    functions = {}
    for name, signature in zip(words[::2], words[1::2], strict=True):
        result, *parameters = (_TYPES[letter] for letter in signature)
        function = functions[prefix + name] = ctypes.CFUNCTYPE(result)(look_up(os.fsencode(prefix + name)))
        function.argtypes = parameters
    return functions


def _egl() -> Names:
    constants = dict(egl_constants())
    unchecked = _functions("egl", "GetError i  GetProcAddress As")

    def checker(name: str) -> Callable[..., object]:
        def check(result: object, *_: object) -> object:
            code = unchecked["eglGetError"]()
            if code != constants["EGL_SUCCESS"]:
                cause = next(constant for constant, value in constants.items() if value == code)
                raise EGLError(code, f"{name} failed with {cause}")
            return result

        return check

    functions = _functions("egl", _EGL_SIGNATURES)
    for name, function in functions.items():
        function.errcheck = checker(name)
    handles = "ClientBuffer Config Context DeviceEXT Display Image NativeDisplayType Surface Sync"
    return {
        **constants,
        **functions,
        **{f"EGL{name}": Handle for name in handles.split()},
        **{f"EGL_NO_{name}": Handle() for name in ("CONTEXT", "DEVICE_EXT", "DISPLAY", "IMAGE", "SURFACE", "SYNC")},
        **{"EGLBoolean": c_uint32, "EGLenum": c_uint32, "EGLint": c_int32, "EGLAttrib": c_ssize_t, "EGLTime": c_uint64},
        **{"EGL_DEFAULT_DISPLAY": Handle(), "EGL_DONT_CARE": -1, "EGL_UNKNOWN": -1, "EGL_FOREVER": 2**64 - 1},
        "EGLError": EGLError,
        "eglGetError": unchecked["eglGetError"],
        "eglGetProcAddress": lambda name: unchecked["eglGetProcAddress"](os.fsencode(name)),
    }


def _osmesa() -> Names:
    functions = _functions("OSMesa", _OSMESA_SIGNATURES)

    def get_integer(name: int) -> int:
        functions["OSMesaGetIntegerv"](name, value := c_int32())
        return value.value

    def get_buffer(function: str, context: Handle, pointer: Any) -> tuple[object, ...]:
        numbers = [c_int32() for _ in range(3)]
        functions[function](context, *numbers, byref(pointer))
        return (*(number.value for number in numbers), pointer or None)

    return {
        **{f"OSMESA_{name}": value for name, value in _OSMESA_CONSTANTS.items()},
        **functions,
        "OSMesaContext": Handle,
        "OSMesaGetIntegerv": get_integer,
        "OSMesaGetColorBuffer": lambda context: get_buffer("OSMesaGetColorBuffer", context, c_void_p()),
        "OSMesaGetDepthBuffer": lambda context: get_buffer("OSMesaGetDepthBuffer", context, ctypes.POINTER(c_int32)()),
    }


@cache
def names(package: str) -> Names:
    """The names of the package, and of each module in it."""
    try:
        if not libraries.load():
            return lacking.package(package)
    except OSError as error:
        raise ImportError(error) from None
    return _egl() if package == "EGL" else _osmesa()


def load_library(loader: Callable[[str, int], object], name: str, mode: int = 0) -> object:
    """`OpenGL.platform.ctypesloader.loadLibrary`."""
    libraries.load()
    return getattr(loader, "_dlltype", loader)(f"lib{name}.so", mode)
