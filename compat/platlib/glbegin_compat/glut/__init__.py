"""GLUT's windows, callbacks and menus under PyOpenGL's names. They are the runner's, and Lua has the same."""

import os

from glbegin._toolkit import GlutCommand

from ..text import Text
from .functions import function_of
from .lacking import *

_FUNCTIONS = {command.name: function_of(command) for command in GlutCommand.all()}
_init = _FUNCTIONS.pop("glutInit")
globals().update(_FUNCTIONS)


def glutInit(*args: object) -> list[bytes]:
    """Starts GLUT's clock. It takes anything or nothing, and returns the arguments' text."""
    _init()
    words: list[object] = []
    for argument in args:
        words += argument if isinstance(argument, list | tuple) else [argument]
    return [os.fsencode(word) for word in words if isinstance(word, Text)]


__all__ = [name for name in dir() if name.startswith("glut")]
