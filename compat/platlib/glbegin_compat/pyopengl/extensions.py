"""Modules such as `OpenGL.GL.ARB.multitexture`, from the Khronos registry."""

import ctypes
from functools import partial

from glbegin import GL
from glbegin._toolkit import missing, registry

from ..contexts import has_extension
from . import framebuffers

_TYPE_CONSTANTS = "BYTE SHORT INT UNSIGNED_BYTE UNSIGNED_SHORT UNSIGNED_INT FLOAT DOUBLE HALF_FLOAT FIXED FALSE TRUE"
# Each of PyOpenGL's modules brings these.
TYPES: dict[str, object] = {
    **{f"GL_{name}": getattr(GL, f"GL_{name}") for name in _TYPE_CONSTANTS.split()},
    **{name: value for name, value in vars(GL).items() if name.startswith("GL") and name[2].islower()},
    **dict.fromkeys(
        ("GLDEBUGPROC", "GLDEBUGPROCAMD", "GLDEBUGPROCARB", "GLDEBUGPROCKHR", "GLVULKANPROCNV"), ctypes.CFUNCTYPE(None)
    ),
    **dict.fromkeys(("GLeglClientBufferEXT", "GLeglImageOES"), ctypes.c_void_p),
    "GL_CHAR": bytes,
    "GL_HALF_NV": 0x1401,
    "GL_INT64": 0x140E,
    "GL_UNSIGNED_INT64": 0x8BC2,
    "GL_VOID_P": object(),
    "GLvdpauSurfaceNV": ctypes.c_ssize_t,
}


def _core_name(name: str) -> object:
    if not name.startswith(("gl", "GL")):
        raise AttributeError(name)
    return getattr(GL, name)


def contents(extension: str) -> dict[str, object] | None:
    """An extension's constants and functions, if the registry knows it."""
    entry = registry(extension)
    if entry is None:
        return None
    functions, constants = entry
    why = f"belongs to the extension {extension}, which glbegin does not have"
    return {**constants, **{name: getattr(GL, name, missing(name, why)) for name in functions}}


def checker(vendor: str, module: str) -> dict[str, object]:
    """The function that says whether an extension is there, such as `glInitMultitextureARB`, by its name."""
    return {f"glInit{module.title().replace('_', '')}{vendor}": lambda: has_extension(f"GL_{vendor}_{module}")}


VERSION_CHECKERS: dict[str, object] = {
    f"glInitGl{version}VERSION": partial(bool, version <= 15)
    for version in (*range(10, 16), 20, 21, *range(30, 34), *range(40, 47))
}


def names(vendor: str, module: str) -> dict[str, object] | None:
    found = contents(f"GL_{vendor}_{module}")
    if found is None:
        return None
    return {
        **TYPES,
        **found,
        **checker(vendor, module),
        **(framebuffers.NAMES if module == "framebuffer_object" else {}),
        # Editors that add imports often take an ordinary name from a module such as this.
        "__getattr__": _core_name,
    }
