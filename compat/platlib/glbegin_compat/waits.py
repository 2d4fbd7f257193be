"""Lets a program's windows act on Python's own waits, which programs import before they have a window."""

from __future__ import annotations

import builtins
import time

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

real_sleep = time.sleep
_real_input = builtins.input

# `screen` sets these. The first takes the place of `time.sleep`, and the second comes before `input`.
on_sleep: Callable[[float], None] = real_sleep
on_input: Callable[[], None] | None = None


def install() -> None:
    vars(time)["sleep"] = _sleep
    vars(builtins)["input"] = _input


def _sleep(seconds: float, /) -> None:
    on_sleep(seconds)


def _input(prompt: object = "", /) -> str:
    if on_input:
        on_input()
    return _real_input(prompt)
