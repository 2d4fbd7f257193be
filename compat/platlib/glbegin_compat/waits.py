"""Lets a program's windows act on Python's own waits, which programs import before they have a window."""

import builtins
import time

from glbegin._toolkit import program

_real_sleep = time.sleep
_real_input = builtins.input


def install() -> None:
    vars(time)["sleep"] = sleep
    vars(builtins)["input"] = _input


def sleep(seconds: float, /) -> None:
    """Shows what has been drawn, and takes no real time on the fixed clock."""
    _real_sleep(program.wait(seconds) if program.is_on_window_thread and seconds >= 0 else seconds)


def _input(prompt: object = "", /) -> str:
    if program.is_on_window_thread:
        program.catch_up()
    return _real_input(prompt)
