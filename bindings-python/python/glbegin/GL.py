"""OpenGL 1.5 under PyOpenGL's names. Later constants exist, and later functions say that they are missing."""

# PyOpenGL's star import brings these too, and programs use them without importing them.
import ctypes as ctypes
from ctypes import ArgumentError as ArgumentError
from ctypes import c_char_p as c_char_p
from ctypes import c_int as c_int
from ctypes import sizeof as sizeof

from glbegin import _errors, _native, _typed
from glbegin._errors import Error as Error
from glbegin._errors import GLError as GLError
from glbegin._errors import GLUError as GLUError
from glbegin._errors import GLUTError as GLUTError
from glbegin._types import *

GLerror, GLUerror, GLUTerror = GLError, GLUError, GLUTError


def _names() -> dict[str, object]:
    later_functions, later_constants = _native.later_names()
    why = "belongs to OpenGL {}, which glbegin does not have: it is OpenGL 1.5, with no shaders"
    reasons = {version: why.format(version) for version in set(later_functions.values())}
    functions, constants = _native.functions("gl", __name__, prefixed=True), _native.constants("gl", "GL_")
    missing = {name: _errors.missing(name, reasons[version]) for name, version in later_functions.items()}
    return {**missing, **later_constants, **constants, **functions, **_typed.variants(functions, constants)}


globals().update(_names())
