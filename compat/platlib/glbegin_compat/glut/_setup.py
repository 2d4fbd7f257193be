"""Starting GLUT, and saying what the next window is to be like."""

import os
import re

from glbegin import _glut as c

from ..canvas import draw_nowhere
from ..session import session
from ..text import Text, decode
from ._state import state

_DISPLAY_WORDS = {
    "acc": c.GLUT_ACCUM,
    "acca": c.GLUT_ACCUM,
    "alpha": c.GLUT_ALPHA,
    "borderless": c.GLUT_BORDERLESS,
    "depth": c.GLUT_DEPTH,
    "double": c.GLUT_DOUBLE,
    "index": c.GLUT_INDEX,
    "samples": c.GLUT_MULTISAMPLE,
    "stencil": c.GLUT_STENCIL,
    "stereo": c.GLUT_STEREO,
}


def glutInit(*args: object) -> list[bytes]:
    """Starts GLUT's clock. It takes anything or nothing, and returns the arguments' text."""
    if state.started is None:
        state.started = session.clock.now()
    words: list[object] = []
    for argument in args:
        words += argument if isinstance(argument, list | tuple) else [argument]
    return [os.fsencode(word) for word in words if isinstance(word, Text)]


def glutInitDisplayMode(displayMode: int) -> None:
    """Sets the buffers of the next window, such as `GLUT_DOUBLE | GLUT_DEPTH`."""
    state.mode = int(displayMode)
    # Until its window exists, the program would draw in a sketch's context, where mistakes raise.
    if session.is_under_command and not session.owns_window:
        draw_nowhere()


def glutInitDisplayString(displayMode: Text) -> None:
    """Sets the buffers of the next window in words, such as "rgb double depth>=16"."""
    words = re.findall("[a-z]+", decode(displayMode))
    state.mode = sum({_DISPLAY_WORDS.get(word, 0) for word in words})


def glutInitWindowSize(width: int, height: int) -> None:
    """Sets the size of the next window, in pixels."""
    state.size = (int(width), int(height)) if width > 0 and height > 0 else (300, 300)


def glutInitWindowPosition(x: int, y: int) -> None:
    """Sets where the next window goes. A negative position leaves it to the desktop."""
    state.position = (int(x), int(y)) if x >= 0 and y >= 0 else None


def glutInitContextVersion(majorVersion: int, minorVersion: int) -> None:
    """Notes the OpenGL version wanted. A program gets 1.1, and stops at a call that needs more."""
    state.options[c.GLUT_INIT_MAJOR_VERSION] = majorVersion
    state.options[c.GLUT_INIT_MINOR_VERSION] = minorVersion


def glutInitContextFlags(flags: int) -> None:
    """Notes the context flags wanted, for glutGet."""
    state.options[c.GLUT_INIT_FLAGS] = flags


def glutInitContextProfile(profile: int) -> None:
    """Sets the profile wanted. Making a window with `GLUT_CORE_PROFILE` is an error."""
    state.options[c.GLUT_INIT_PROFILE] = profile


def glutSetOption(option_flag: int, value: int) -> None:
    """Sets one of freeglut's options, such as `GLUT_ACTION_ON_WINDOW_CLOSE`."""
    (width, height), (x, y) = state.size, state.position or (0, 0)
    match option_flag:
        case c.GLUT_INIT_DISPLAY_MODE:
            glutInitDisplayMode(value)
        case c.GLUT_INIT_WINDOW_X:
            glutInitWindowPosition(value, y)
        case c.GLUT_INIT_WINDOW_Y:
            glutInitWindowPosition(x, value)
        case c.GLUT_INIT_WINDOW_WIDTH:
            glutInitWindowSize(value, height)
        case c.GLUT_INIT_WINDOW_HEIGHT:
            glutInitWindowSize(width, value)
        case _:
            state.options[option_flag] = value


def glutGameModeString(string: Text) -> None:
    """Accepts a wish such as "800x600:32@60". Game mode always has the screen's own mode."""


def glutSetKeyRepeat(repeatMode: int) -> None:
    """Sets whether a held key repeats, in every window."""
    state.key_repeat = repeatMode != c.GLUT_KEY_REPEAT_OFF
