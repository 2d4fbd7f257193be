"""Registering callbacks. None removes one."""

import heapq
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from ..session import session
from ._state import Timer, state

_Value = TypeVar("_Value")


def _checked(call: str, function: Callable[..., object]) -> Callable[..., object]:
    if not callable(function):
        raise TypeError(f"{call}: expected a function, not {type(function).__name__}")
    return function


def _register(call: str, callback: str, function: Callable[..., object] | None) -> None:
    callbacks = state.pane(call).callbacks
    if function:
        callbacks[callback] = _checked(call, function)
    else:
        callbacks.pop(callback, None)


def glutIdleFunc(function: Callable[[], object] | None) -> None:
    """Calls `function()` whenever there is nothing else to do."""
    state.idle = _checked("glutIdleFunc", function) if function else None


def glutTimerFunc(milliseconds: float, function: Callable[[_Value], object], value: _Value) -> None:
    """Calls `function(value)` once, when the time has passed."""
    fire = partial(_checked("glutTimerFunc", function), value)
    state.timers_set += 1
    due = session.clock.now() + max(int(milliseconds), 0) / 1000
    heapq.heappush(state.timers, Timer(due, state.timers_set, fire))


def glutDisplayFunc(function: Callable[[], object] | None) -> None:
    """Calls `function()` when the current window needs drawing."""
    _register("glutDisplayFunc", "display", function)


def glutReshapeFunc(function: Callable[[int, int], object] | None) -> None:
    """Calls `function(width, height)` before the first display and after each change of size."""
    _register("glutReshapeFunc", "reshape", function)


def glutPositionFunc(function: Callable[[int, int], object] | None) -> None:
    """Calls `function(x, y)` when the current window has moved."""
    _register("glutPositionFunc", "position", function)


def glutKeyboardFunc(function: Callable[[bytes, int, int], object] | None) -> None:
    """Calls `function(key, x, y)` when a character is typed; `key` is one byte."""
    _register("glutKeyboardFunc", "keyboard", function)


def glutKeyboardUpFunc(function: Callable[[bytes, int, int], object] | None) -> None:
    """Calls `function(key, x, y)` when a character's key is let go."""
    _register("glutKeyboardUpFunc", "keyboard_up", function)


def glutSpecialFunc(function: Callable[[int, int, int], object] | None) -> None:
    """Calls `function(key, x, y)` when one of the `GLUT_KEY_` keys is pressed."""
    _register("glutSpecialFunc", "special", function)


def glutSpecialUpFunc(function: Callable[[int, int, int], object] | None) -> None:
    """Calls `function(key, x, y)` when one of the `GLUT_KEY_` keys is let go."""
    _register("glutSpecialUpFunc", "special_up", function)


def glutMouseFunc(function: Callable[[int, int, int, int], object] | None) -> None:
    """Calls `function(button, state, x, y)` when a mouse button goes down or up."""
    _register("glutMouseFunc", "mouse", function)


def glutMouseWheelFunc(function: Callable[[int, int, int, int], object] | None) -> None:
    """Calls `function(wheel, direction, x, y)` for each notch that the wheel turns."""
    _register("glutMouseWheelFunc", "wheel", function)


def glutMotionFunc(function: Callable[[int, int], object] | None) -> None:
    """Calls `function(x, y)` when the pointer moves with a button down."""
    _register("glutMotionFunc", "motion", function)


def glutPassiveMotionFunc(function: Callable[[int, int], object] | None) -> None:
    """Calls `function(x, y)` when the pointer moves with no button down."""
    _register("glutPassiveMotionFunc", "passive_motion", function)


def glutEntryFunc(function: Callable[[int], object] | None) -> None:
    """Calls `function(state)` when the pointer enters or leaves the current window."""
    _register("glutEntryFunc", "entry", function)


def glutVisibilityFunc(function: Callable[[int], object] | None) -> None:
    """Calls `function(state)` with `GLUT_VISIBLE` or `GLUT_NOT_VISIBLE` on each change."""
    _register("glutVisibilityFunc", "visibility", function)


def glutWindowStatusFunc(function: Callable[[int], object] | None) -> None:
    """Calls `function(state)` with `GLUT_FULLY_RETAINED` or `GLUT_HIDDEN` on each change."""
    _register("glutWindowStatusFunc", "status", function)


def glutCloseFunc(function: Callable[[], object] | None) -> None:
    """Calls `function()` when the current window is closed or destroyed."""
    _register("glutCloseFunc", "close", function)


glutWMCloseFunc = glutCloseFunc


def glutJoystickFunc(function: Callable[..., object] | None, pollInterval: int = 0) -> None:
    """Sets a callback for a device that glutDeviceGet reports absent, so it is never called."""
    state.pane("glutJoystickFunc")


glutButtonBoxFunc = glutDialsFunc = glutJoystickFunc
glutSpaceballButtonFunc = glutSpaceballMotionFunc = glutSpaceballRotateFunc = glutJoystickFunc
glutTabletButtonFunc = glutTabletMotionFunc = glutJoystickFunc
