"""Exceptions in callbacks. PyOpenGL prints them and goes on, and many programs work only because it does."""

import sys
import traceback
from collections.abc import Callable

from glbegin._toolkit import describe, errors

_reported: set[object] = set()


def attempt(callback: Callable[..., object], *arguments: object) -> bool:
    """Runs one of the program's callbacks, and returns whether it ran to its end."""
    try:
        callback(*arguments)
    except Exception as error:
        places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        if _is_fatal(error, raised_in=places[-1][0]):
            raise
        # A callback that fails once usually fails in every frame.
        if (failure := (type(error), *places)) not in _reported:
            _reported.add(failure)
            print(f"Exception in a GLUT callback; the program goes on:\n{describe(error)}", file=sys.stderr, flush=True)
        return False
    return True


def _is_fatal(error: Exception, raised_in: str) -> bool:
    """Whether glbegin lacks what the program needs: a feature, a display, or somewhere to write."""
    if isinstance(error, errors.GLError):
        return "(OpenGL " in error.description  # as in "GL_RGBA32F (OpenGL 3.0)"
    is_ours = errors.is_ours(raised_in) and isinstance(error, (RuntimeError, OSError))
    return is_ours or isinstance(error, errors.NullFunctionError)
