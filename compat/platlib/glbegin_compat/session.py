"""The run that a toolkit's program belongs to: its clock, its frames and its end."""

import os
import sys
import threading
import time
from collections.abc import Callable
from functools import cached_property
from typing import NoReturn

from glbegin import _toolkit as native

from .clock import FixedClock, WallClock

Size = tuple[int, int]

_DEFAULT_FPS = 60.0
_SCREEN_WITHOUT_DISPLAY = (1920, 1080)
_MAY_LACK_DISPLAY = sys.platform not in ("darwin", "win32")

# A program with no display has stopped drawing once it has looked for input this often, and for
# this long on the fixed clock and on Python's own, without finishing a frame. One that only sleeps
# gets longer, because it may be drawing slowly.
_FRUITLESS_POLLS = 600
_FRUITLESS_SECONDS = 60.0
_REAL_SECONDS_POLLING = 2.0
_REAL_SECONDS_SLEEPING = 10.0

# How often a program may catch `Finished` and go on.
_SWALLOWED_ENDS = 100


class Finished(SystemExit):
    """Ends a program that has drawn its last frame."""


def other_threads() -> list[threading.Thread]:
    """The threads, besides this one, that keep the process alive."""
    this = threading.current_thread()
    return [thread for thread in threading.enumerate() if thread is not this and not thread.daemon]


class Session:
    """Stands between the toolkits and the command line's run, if there is one."""

    def __init__(self) -> None:
        self.callback_failures = 0
        self._ends = 0
        self._frames = 0
        self._polls = 0
        self._first_poll = self._first_real_poll = 0.0
        self._thread: threading.Thread | None = None
        self._first_window: Callable[[], native.Picture] | None = None
        # Outside the `glbegin` command there is no run: windows are live and nothing is recorded.
        self._run = run = native.Run.current()
        self.fps = run.fps if run else _DEFAULT_FPS
        self.size = run.size if run else None
        self.samples = run.samples if run else 1
        self.threads = run.threads if run else None
        self.fixed_clock = FixedClock(self.fps) if run and run.has_fixed_clock else None
        self.clock = self.fixed_clock or WallClock()

    @cached_property
    def headless(self) -> bool:
        """Whether the program goes without a display, and so without input."""
        if not self._run or not self._run.has_fixed_clock:
            return False
        return self._run.has_output or (_MAY_LACK_DISPLAY and native.screen_size() is None)

    @property
    def owns_window(self) -> bool:
        return self._first_window is not None

    @property
    def is_under_command(self) -> bool:
        return self._run is not None

    @property
    def on_window_thread(self) -> bool:
        """Whether this is the thread that made the first window, which alone may use the display."""
        return self._thread is threading.current_thread()

    def claim(self, picture: Callable[[], native.Picture]) -> None:
        """Notes that the program has made a window, and so is not a sketch."""
        if self._first_window is None:
            self._first_window, self._thread = picture, threading.current_thread()
            if self._run:
                self._run.claim_windows()

    def screen_size(self) -> Size:
        real = None if self.headless else native.screen_size()
        return real or self.size or _SCREEN_WITHOUT_DISPLAY

    def end_frame(self, picture: Callable[[], native.Picture]) -> None:
        """Records a frame. After the last one, this does not return."""
        if not self._ends and not self._record(picture):
            self.stop()
        self._stay_stopped()

    def wait(self, seconds: float) -> None:
        self._stay_stopped()
        self.clock.wait(seconds)
        if self.owns_window:
            self._count_poll(_REAL_SECONDS_SLEEPING)

    def poll(self) -> None:
        """Notes that the program has looked for input."""
        self._stay_stopped()
        if self.fixed_clock:
            self.fixed_clock.wait(1 / self.fps)
            self._count_poll(_REAL_SECONDS_POLLING)

    def skip_to(self, moment: float) -> None:
        """Passes the time until a timer, on the fixed clock."""
        self._stay_stopped()
        if self.fixed_clock:
            self.fixed_clock.skip_to(moment)
            self._count_poll(_REAL_SECONDS_POLLING)

    def finish(self) -> int:
        """Completes the recording, and returns the exit status."""
        if self._run and self._has_failed:
            # The command keeps the output only of a run that ends well, and these frames are worth seeing.
            if self._frames:
                self._run.finish()
            return 1
        # A program that ended before its first frame leaves the picture that it had drawn.
        if self._first_window and not self._frames:
            self._record(self._first_window)
        return 0

    def stop(self) -> NoReturn:
        """Ends the program for good."""
        self._ends += 1
        self.exit()

    def exit(self) -> NoReturn:
        """As C's `exit`, which no other thread can hold up. Where there is none, the program may clean up."""
        status = self.finish()
        if self._ends > _SWALLOWED_ENDS or other_threads():
            if self._run and not status:
                self._run.finish()
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(status)
        raise Finished(status)

    @property
    def _has_failed(self) -> bool:
        """Nobody watches a run on the fixed clock, so its exit status tells of an exception that it survived."""
        return self.fixed_clock is not None and self.callback_failures > 0

    def _stay_stopped(self) -> None:
        if self._ends:
            self.stop()

    def _record(self, picture: Callable[[], native.Picture]) -> bool:
        self._frames += 1
        self._polls = 0
        if self.fixed_clock:
            self.fixed_clock.end_frame()
        if not self._run:
            return True
        return self._run.end_frame(picture() if self._run.has_output else None)

    def _count_poll(self, patience: float) -> None:
        if not self._polls:
            self._first_poll, self._first_real_poll = self.clock.now(), time.monotonic()
        self._polls += 1
        if (
            (self.headless or self._has_failed)
            and self._polls > _FRUITLESS_POLLS
            and self.clock.now() - self._first_poll > _FRUITLESS_SECONDS
            and time.monotonic() - self._first_real_poll > patience
        ):
            self.stop()


session = Session()
