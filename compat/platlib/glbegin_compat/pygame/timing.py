"""`pygame.time`: pygame's own in a live window, and the fixed clock under --out or --frames."""

from collections.abc import Callable
from dataclasses import dataclass

import pygame

from glbegin._toolkit import program


def get_ticks() -> int:
    return program.milliseconds(program.now())


def wait(milliseconds: int) -> int:
    program.wait(max(milliseconds, 0) / 1000)
    return max(int(milliseconds), 0)


class Clock:
    def __init__(self) -> None:
        self._last_tick = get_ticks()
        self._frame_time = 0

    def tick(self, framerate: float = 0) -> int:
        program.wait(1 / framerate if framerate > 0 else 0)
        now = get_ticks()
        # Programs divide by this, so it is a frame's length even before the first frame has ended.
        self._frame_time = now - self._last_tick or max(program.milliseconds(1 / program.fps), 1)
        self._last_tick = now
        return self._frame_time

    def get_time(self) -> int:
        return self._frame_time

    def get_fps(self) -> float:
        return program.fps

    tick_busy_loop = tick
    get_rawtime = get_time


@dataclass
class _Timer:
    event: pygame.event.Event
    period: float
    due: float
    loops: int  # 0 is for ever.


_timers: dict[int, _Timer] = {}


def set_timer(event: int | pygame.event.Event, millis: int, loops: int = 0) -> None:
    if isinstance(event, int):
        event = pygame.event.Event(event)
    _timers.pop(event.type, None)
    if millis > 0:
        period = millis / 1000
        _timers[event.type] = _Timer(event, period, program.now() + period, loops)


def due_moments() -> list[float]:
    return [timer.due for timer in _timers.values()]


def post_due_events() -> None:
    for timer in list(_timers.values()):
        while timer.event.type in _timers and program.has_come(timer.due):
            pygame.event.post(timer.event)
            timer.due += timer.period
            timer.loops -= 1
            if timer.loops == 0:
                del _timers[timer.event.type]


def _after_showing(real_wait: Callable[[int], int]) -> Callable[[int], int]:
    def show_and_wait(milliseconds: int) -> int:
        program.catch_up()
        return real_wait(milliseconds)

    return show_and_wait


FIXED = {"get_ticks": get_ticks, "wait": wait, "delay": wait, "Clock": Clock, "set_timer": set_timer}
LIVE = {"wait": _after_showing(pygame.time.wait), "delay": _after_showing(pygame.time.delay)}
