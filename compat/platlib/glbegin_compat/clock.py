"""The time that the toolkits tell, and their waits."""

import time

from .waits import real_sleep

# Lets a timer that is due on a frame's very moment fire, however the two were added up.
ROUNDING = 1e-9

# A frame's share of waits and of looks at the clock. A program that takes more without finishing
# a frame is waiting for time to pass, and would wait for ever if it did not.
_WAITS_IN_A_FRAME = 16
_READS_IN_A_FRAME = 100_000
_SECONDS_A_READ = 1e-4


def milliseconds(seconds: float) -> int:
    """Whole milliseconds, such that a tenth of a second is 100 however it was added up."""
    return int((seconds + ROUNDING) * 1000)


class WallClock:
    """Real time, from when the clock was made."""

    def __init__(self) -> None:
        self._start = time.monotonic()

    def now(self) -> float:
        return time.monotonic() - self._start

    def wait(self, seconds: float) -> None:
        real_sleep(seconds)


class FixedClock:
    """Time that moves one step at each frame, and costs nothing to wait for."""

    def __init__(self, fps: float) -> None:
        self._fps = fps
        self._frames = 0
        self._skipped = 0.0
        self._waits = 0
        self._reads = 0

    def now(self) -> float:
        self._reads += 1
        if self._reads > _READS_IN_A_FRAME:
            self._skipped += _SECONDS_A_READ
        return self._frames / self._fps + self._skipped

    def wait(self, seconds: float) -> None:
        self._waits += 1
        if self._waits > _WAITS_IN_A_FRAME:
            self._skipped += seconds

    def skip_to(self, moment: float) -> None:
        """Jumps to a timer's moment, when the program has nothing to do before it."""
        self._skipped = max(self._skipped, moment - self._frames / self._fps)

    def end_frame(self) -> None:
        self._frames += 1
        self._waits = self._reads = 0


class Pacer:
    """Holds a loop to a rate, as a screen's refresh does."""

    def __init__(self) -> None:
        self._last = 0.0

    def wait(self, period: float) -> None:
        now = time.monotonic()
        self._last = max(self._last + period, now)
        real_sleep(self._last - now)
