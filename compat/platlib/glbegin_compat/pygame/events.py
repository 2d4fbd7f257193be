"""`pygame.event`. The events are pygame's; looking for them is when glbegin catches up."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

import pygame
from pygame.event import poll as _poll
from pygame.event import wait as _wait

from ..screen import screen
from ..session import session
from . import timing
from .display import follow_size

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _watched(look: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    @wraps(look)
    def watched(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> _Result:
        if session.owns_window:
            session.poll()
        timing.post_due_events()
        screen.refresh()
        result = look(*arguments, **keywords)
        follow_size()
        return result

    return watched


@wraps(_wait)
def wait(timeout: int = 0) -> pygame.event.Event:
    screen.catch_up()
    if not session.fixed_clock:
        return _wait(timeout)
    deadlines = [session.clock.now() + timeout / 1000] if timeout > 0 else []
    while (event := _poll()).type == pygame.NOEVENT:
        moment = min(deadlines + timing.due_moments(), default=None)
        if moment is None:
            return session.stop() if session.headless else _wait()
        session.skip_to(moment)
        timing.post_due_events()
        if moment in deadlines:
            return _poll()
    return event


_LOOKS: list[Callable[..., object]] = [pygame.event.get, pygame.event.peek, pygame.event.pump, _poll, wait]
REPLACEMENTS = {look.__name__: _watched(look) for look in _LOOKS}
