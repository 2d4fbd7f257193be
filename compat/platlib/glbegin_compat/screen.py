"""Decides when windows are redrawn, so that a program may flush after every pixel."""

import shlex
import sys
import time
from abc import ABC, abstractmethod

from . import waits
from .session import session


class Shown(ABC):
    """Anything that puts a picture on the screen."""

    @abstractmethod
    def present(self) -> bool:
        """Shows the picture. Returns False if that has to be left to another thread."""


class Screen:
    """The windows whose picture is newer than what the screen shows."""

    def __init__(self) -> None:
        self._stale: dict[Shown, None] = {}
        self._next_refresh = 0.0

    def mark(self, window: Shown) -> None:
        if not session.headless:
            self._stale[window] = None

    def forget(self, window: Shown) -> None:
        self._stale.pop(window, None)

    def flush(self, window: Shown) -> None:
        """Shows the window soon."""
        self.mark(window)
        self.refresh()

    def show(self, window: Shown) -> None:
        """Shows the window now."""
        self.mark(window)
        self.catch_up()

    def refresh(self) -> None:
        """Shows the stale windows, unless that was done less than a frame ago."""
        if self._stale and time.monotonic() >= self._next_refresh:
            self.catch_up()

    def catch_up(self) -> None:
        """Shows the stale windows now."""
        for window in list(self._stale):
            start = time.monotonic()
            if window.present():
                self.forget(window)
            # On a slow display, drawing still gets half of the time.
            self._next_refresh = start + max(1 / session.fps, 2 * (time.monotonic() - start))


screen = Screen()


def no_display(why: object) -> RuntimeError:
    command = shlex.join(["glbegin", sys.argv[0], "--out", "frame.png"])
    return RuntimeError(f"{why}; to draw into a file instead, run: {command}")


def _show_and_sleep(seconds: float) -> None:
    if session.on_window_thread and seconds >= 0:
        screen.catch_up()
        session.wait(seconds)
    else:
        waits.real_sleep(seconds)


waits.on_sleep = _show_and_sleep
waits.on_input = screen.catch_up
