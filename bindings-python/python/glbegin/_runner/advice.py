"""Says what a sketch probably meant by a name that does not exist."""

import sys
from difflib import get_close_matches

from glbegin import _native

_LIBRARIES = ("gl", "glu", "glut")


def advise(error: BaseException) -> str | None:
    """A sentence, if `error` is about one of glbegin's names. Python's own hints give up on modules so large."""
    if isinstance(error, NameError) and error.name in _LIBRARIES:
        return f"Start with: from glbegin import {error.name}"
    if not isinstance(error, AttributeError) or not error.name:
        return None
    for library in _LIBRARIES:
        if error.obj is sys.modules.get(f"glbegin.{library}", library):
            name = error.name.removeprefix(library).removeprefix(f"{library.upper()}_")
            if version := _native.later_names()[0].get(library + name):
                return f"It belongs to OpenGL {version}, and glbegin is OpenGL 1.5."
            return next((f"Did you mean {library}.{near}?" for near in get_close_matches(name, dir(error.obj))), None)
    return None
