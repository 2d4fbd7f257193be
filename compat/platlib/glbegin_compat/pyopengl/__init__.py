"""The contents of each module in the `OpenGL` package that glbegin stands in for."""

import re
from collections.abc import Callable
from functools import partial
from importlib import import_module

from glbegin._toolkit import current_context, draw_nowhere
from glbegin._toolkit import errors as _errors

from . import extensions, framebuffers, headless, lacking, leaks, support, surplus, vbo

Names = dict[str, object]

# Programs set these before importing the rest. Only the first changes anything.
_FLAGS: Names = {
    "ERROR_CHECKING": True,
    "ERROR_LOGGING": False,
    "ERROR_ON_COPY": False,
    "ARRAY_SIZE_CHECKING": True,
    "STORE_POINTERS": True,
    "CONTEXT_CHECKING": False,
    "FULL_LOGGING": False,
    "FORWARD_COMPATIBLE_ONLY": False,
    "ALLOW_NUMPY_SCALARS": False,
    "UNSIGNED_BYTE_IMAGES_AS_STRING": True,
    "SIZE_1_ARRAY_UNPACK": True,
    "WARN_ON_FORMAT_UNAVAILABLE": False,
    "USE_ACCELERATE": True,
}
_VERSION: Names = {"__version__": "3.1.10"}


def _star(module: str) -> Names:
    """What `from module import *` gives."""
    found = import_module(module, __package__)
    public = (name for name in dir(found) if not name.startswith("_"))
    return surplus.allow({name: getattr(found, name) for name in getattr(found, "__all__", public)})


def _errors_module() -> Names:
    errors = {name: value for name, value in vars(_errors).items() if isinstance(value, type)}
    return {**errors, "GLerror": _errors.GLError, "GLUerror": _errors.GLUError, "EGLError": headless.EGLError}


def _types_module() -> Names:
    gl = _star("glbegin.GL")
    return {name: value for name, value in gl.items() if name.startswith("GL")}


def _gl_module() -> Names:
    return leaks.of_gl() | _star("glbegin.GL")


def _framebuffers_module() -> Names:
    names = _gl_module() | framebuffers.NAMES | extensions.checker("ARB", "framebuffer_object")
    for module in "object", "blit", "multisample":
        names |= extensions.checker("EXT", f"framebuffer_{module}")
    return names | {"checkFramebufferStatus": framebuffers.checkFramebufferStatus}


def _shaders_module() -> Names:
    return {**_star("glbegin.GL"), **lacking.SHADERS}


# Patterns for what follows `OpenGL.` or `OpenGL.raw.`, and what makes the module from their groups.
_MODULES: dict[str, Callable[..., Names | None]] = {
    r"raw|GL\.[A-Z0-9]+(?<!VERSION)": dict,
    r"version": _VERSION.copy,
    r"error": _errors_module,
    r"constants|GL\._types|GL\.constants": _types_module,
    r"GL": _gl_module,
    r"GLUT": lambda: leaks.of_glut() | _star("glbegin.GLUT"),
    r"GL\.shaders": _shaders_module,
    r"GL\.framebufferobjects": _framebuffers_module,
    r"GL\.(?:VERSION(?:\.GL_\d_\d\w*)?|[a-z]+)": _gl_module,
    r"GL\.([A-Z0-9]+)\.(\w+)": extensions.names,
    r"GLU(?:\.[a-z]+)?": lambda: leaks.of_glu() | _star("glbegin.GLU"),
    r"GLUT\.[a-z]+": partial(_star, "glbegin.GLUT"),
    r"arrays(?:\.(?!vbo)\w+)?": support.ARRAYS.copy,
    r"arrays\.vbo": vbo.NAMES.copy,
    r"(_bytes|constant|contextdata|extensions|platform)": support.MODULES.get,
    r"(GLE|Tk|GLX|WGL|AGL|CGL|GLES\d)(?:\..*)?": lacking.package,
    r"(EGL|osmesa)(?:\..*)?": headless.names,
    r"platform\.ctypesloader": lambda: {"loadLibrary": headless.load_library},
}


def names(module: str) -> Names | None:
    if module == "OpenGL":
        if current_context() is None:
            draw_nowhere()
        return {**_FLAGS, **_VERSION}
    path = module.removeprefix("OpenGL.").removeprefix("raw.")
    for pattern, make in _MODULES.items():
        if match := re.fullmatch(pattern, path):
            return make(*match.groups())
    return None
