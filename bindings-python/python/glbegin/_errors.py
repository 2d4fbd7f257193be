"""The exceptions, which have PyOpenGL's names, and stand-ins for the functions that glbegin lacks."""

from __future__ import annotations

import os
import sys

TYPE_CHECKING = False  # importing typing would double the time that importing glbegin takes
if TYPE_CHECKING:
    from types import FrameType
    from typing import NoReturn

OWN_FOLDERS = [os.path.dirname(__file__) + os.sep, f"{os.sep}glbegin_compat{os.sep}"]

warnings_given: set[str] = set()


class Error(Exception):
    """The base of glbegin's exceptions."""


class GLError(Error):
    """A command broke a rule of GL, and was ignored. `err` is the code, such as `GL_INVALID_ENUM`."""

    def __init__(self, err: int = 0, description: str = "", _place: str = "", **details: object) -> None:
        super().__init__(err, description)
        # Programs raise PyOpenGL's themselves, with `baseOperation` and the like.
        vars(self).update(details)
        self._place = _place
        self.err = err
        self.description = description

    def __str__(self) -> str:
        return self._place + self.description


GLError.__module__ = "glbegin"


class GLUError(Error, ValueError):
    """A GLU function was given something that it cannot use."""


class GLUTError(Error, ValueError):
    """A GLUT function was given something that it cannot use."""


class NullFunctionError(Error):
    """The program called a function that glbegin does not have."""


class NoContext(Error, RuntimeError):
    """A GL function was called on a thread that has no current context."""


class Reload(BaseException):
    """Stops a sketch's code because its file was saved."""


def is_ours(path: str) -> bool:
    """Whether the file at `path` is part of glbegin."""
    return any(folder in path for folder in OWN_FOLDERS)


def script_place() -> str:
    """Where the script called glbegin, as a message starts: "sketch.py:12: "."""
    frame: FrameType | None = sys._getframe()
    while frame and is_ours(frame.f_code.co_filename):
        frame = frame.f_back
    return f"{os.path.basename(frame.f_code.co_filename)}:{frame.f_lineno}: " if frame else ""


def warn_once(text: str) -> None:
    """Print `text` on stderr, after the script's file and line, unless it has been printed."""
    if text not in warnings_given:
        warnings_given.add(text)
        print(script_place() + text, file=sys.stderr)


class _Missing:
    """A function that exists only to be tested with `if`, and to explain itself when called."""

    __slots__ = "__name__", "_why"

    def __init__(self, name: str, why: str) -> None:
        self.__name__ = name
        self._why = why

    def __bool__(self) -> bool:
        return False

    def __call__(self, *arguments: object, **keywords: object) -> NoReturn:
        raise NullFunctionError(f"{self.__name__} {self._why}")

    def __repr__(self) -> str:
        return f"<missing function {self.__name__}>"


def missing(name: str, why: str) -> _Missing:
    """A false function that raises `NullFunctionError`. `why` goes on from the name: "belongs to …"."""
    return _Missing(name, why)
