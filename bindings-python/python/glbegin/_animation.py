"""An animation that can be saved, and that a notebook can show and keep."""

from __future__ import annotations

import math
import os
import tempfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO

import numpy as np
from numpy.typing import NDArray

from glbegin._native import record

Frame = NDArray[np.uint8]

NOTEBOOK_BYTES = 1_500_000  # 2 MB in the notebook, which holds it as base64
HIGHEST_RATE = 90  # of an APNG, in a browser
SMOOTH_RATE = 15
SHORTEST_SIDE = 100


class Animation:
    """Frames that are drawn when a notebook shows them or `save` writes them."""

    def __init__(self, frames: Callable[[], Iterable[Frame]], fps: float) -> None:
        self._frames = frames
        self._fps = fps

    def save(self, path: str | os.PathLike[str], *, alpha: bool = False) -> None:
        """Write a .gif, an .apng, an .mp4, or numbered pictures such as frame%04d.png.

        With `alpha`, a PNG or APNG keeps the frames' transparency. They are taken to be drawn over black.
        """
        record(path, self._frames(), self._fps, alpha)

    def _repr_png_(self) -> bytes:
        """An APNG of at most `NOTEBOOK_BYTES`: exact if that fits, and otherwise with fewer frames and pixels."""
        with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as file:
            path = Path(folder, "inline.apng")
            spool = _Spool(file, self._frames())
            step = math.ceil(self._fps / HIGHEST_RATE)
            shrink = 1
            while True:
                record(path, (_shrunk(frame, shrink) for frame in spool.every(step)), self._fps / step, False)
                excess = path.stat().st_size / NOTEBOOK_BYTES
                if excess <= 1:
                    return path.read_bytes()
                while excess > 1:
                    excess, step, shrink = self._cheaper(spool, excess, step, shrink)

    def _cheaper(self, spool: _Spool, excess: float, step: int, shrink: int) -> tuple[float, int, int]:
        """The next step down in quality, and about how much too large it will be."""
        is_smooth = self._fps / (step + 1) >= SMOOTH_RATE
        is_small = max(spool.shape[:2]) // (shrink + 1) < SHORTEST_SIDE
        if step < len(spool) and (is_small or (is_smooth and step <= shrink)):
            return excess * step / (step + 1), step + 1, shrink
        return excess * (shrink / (shrink + 1)) ** 2, step, shrink + 1


class _Spool:
    """Frames kept in a file, so that they are drawn once however often they are encoded."""

    def __init__(self, file: IO[bytes], frames: Iterable[Frame]) -> None:
        self._file = file
        self._offsets = [0]
        for frame in frames:
            self.shape: tuple[int, ...] = frame.shape
            file.write(zlib.compress(frame.tobytes(), 1))
            self._offsets.append(file.tell())

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def every(self, step: int) -> Iterator[Frame]:
        for number in range(0, len(self), step):
            self._file.seek(self._offsets[number])
            packed = self._file.read(self._offsets[number + 1] - self._offsets[number])
            yield np.frombuffer(zlib.decompress(packed), np.uint8).reshape(self.shape)


def _shrunk(frame: Frame, factor: int) -> Frame:
    """The mean of each square of `factor` pixels a side."""
    if factor == 1:
        return frame
    down = min(factor, frame.shape[0])
    across = min(factor, frame.shape[1])
    height = frame.shape[0] // down
    width = frame.shape[1] // across
    sums = np.full((height, width, 4), down * across // 2, np.uint32)
    for y, x in np.ndindex(down, across):
        sums += frame[y::down, x::across][:height, :width]
    return (sums // (down * across)).astype(np.uint8)
