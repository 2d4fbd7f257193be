"""`pygame.event`. The events are pygame's; looking for them is when glbegin catches up."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

import pygame
from pygame.event import poll as _poll
from pygame.event import wait as _wait

from glbegin._toolkit import events, program

from . import scripted, timing
from .display import follow_size

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _post_due_events() -> None:
    """SDL has the window, so the only events that the runner has are those of `--input`."""
    timing.post_due_events()
    for _, (name, arguments) in events(0):
        scripted.post(name, arguments)


def _watched(look: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @wraps(look)
    def watched(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        if program.has_window:
            program.poll()
            _post_due_events()
        else:
            timing.post_due_events()
        result = look(*arguments, **keywords)
        follow_size()
        return result

    return watched


@wraps(_wait)
def wait(timeout: int = 0) -> pygame.event.Event:
    program.catch_up()
    if not program.has_fixed_clock and not (program.has_input and timeout <= 0):
        return _wait(timeout)
    deadlines = [program.now() + timeout / 1000] if timeout > 0 else []
    while (event := _poll()).type == pygame.NOEVENT:
        moment = min(deadlines + timing.due_moments(), default=None)
        if moment is not None:
            program.wait_until(moment)
        elif program.wait_for_input():
            return _wait()
        _post_due_events()
        if moment in deadlines:
            return _poll()
    return event


_LOOKS: list[Callable[..., object]] = [pygame.event.get, pygame.event.peek, pygame.event.pump, _poll, wait]
REPLACEMENTS = {look.__name__: _watched(look) for look in _LOOKS}
