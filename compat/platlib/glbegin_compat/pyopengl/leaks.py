"""Names that PyOpenGL's star imports bring by accident, and that programs use without importing them."""

import ctypes
from importlib import import_module

from glbegin import GL

from . import extensions, support


def _modules(*paths: str) -> dict[str, object]:
    return {path.rpartition(".")[2]: import_module(path) for path in paths}


def common() -> dict[str, object]:
    types = ("GL_BYTE", "GL_SHORT", "GL_INT", "GL_UNSIGNED_BYTE", "GL_UNSIGNED_SHORT", "GL_UNSIGNED_INT")
    constants = (*types, "GL_FLOAT", "GL_DOUBLE", "GL_FALSE", "GL_TRUE")
    return {
        **{name: getattr(GL, name) for name in constants},
        **_modules("ctypes", "OpenGL.arrays", "OpenGL.error"),
        "as_8_bit": support.as_8_bit,
        "c_int": ctypes.c_int,
        "sizeof": ctypes.sizeof,
        "long": int,
        "unicode": str,
    }


def of_gl() -> dict[str, object]:
    return {
        **(extensions.contents("GL_ARB_imaging") or {}),
        **common(),
        **_modules("OpenGL", "OpenGL.constants", "OpenGL.extensions"),
        "ArrayDatatype": support.ArrayDatatype,
        "GLerror": GL.GLError,
        "GL_DEPTH_BUFFER": GL.GL_DEPTH,
        "GL_STENCIL_BUFFER": GL.GL_STENCIL,
        "GL_MODELVIEW0_EXT": GL.GL_MODELVIEW,
        "GL_MODELVIEW0_MATRIX_EXT": GL.GL_MODELVIEW_MATRIX,
        "GL_MODELVIEW0_STACK_DEPTH_EXT": GL.GL_MODELVIEW_STACK_DEPTH,
    }


def of_glut() -> dict[str, object]:
    # Its `logging` and `traceback` are left out, because they take longer to import than glbegin does.
    glut = import_module("glbegin.GLUT")
    return {
        **common(),
        **{name: getattr(ctypes, name) for name in ("c_char_p", "c_ubyte", "c_void_p")},
        **dict.fromkeys(("fonts", "freeglut", "special"), glut),
    }
