"""Exceptions in callbacks. PyOpenGL prints them and goes on, and many programs work only because it does."""

import sys
import traceback
from collections.abc import Callable

from glbegin._errors import GLError, NullFunctionError, is_ours

from ..session import session

_reported: set[object] = set()


def attempt(callback: Callable[..., object], *arguments: object) -> None:
    """Runs one of the program's callbacks."""
    try:
        callback(*arguments)
    except Exception as error:
        places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        if _is_fatal(error, raised_in=places[-1][0]):
            raise
        session.callback_failures += 1
        # A callback that fails once usually fails in every frame.
        if (failure := (type(error), *places)) not in _reported:
            _reported.add(failure)
            _report(error)


def _is_fatal(error: Exception, raised_in: str) -> bool:
    """Whether glbegin lacks what the program needs: a feature, a display, or somewhere to write."""
    if isinstance(error, GLError):
        return "(OpenGL " in error.description  # as in "GL_CLAMP_TO_BORDER (OpenGL 1.3)"
    return isinstance(error, NullFunctionError) or (is_ours(raised_in) and isinstance(error, (RuntimeError, OSError)))


def _report(error: Exception) -> None:
    from glbegin._runner.report import describe

    _, _, report = describe(error)
    print(f"Exception in a GLUT callback; the program goes on:\n{report}", file=sys.stderr, flush=True)
