"""Renders an animation's frames, in this process or on an executor."""

from __future__ import annotations

import math
import operator
import warnings
from collections import deque
from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from functools import partial
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from glbegin._animation import Animation
from glbegin._native import Context

Frame = NDArray[np.uint8]
Draw = Callable[[float], object]


def render_frames(
    draw: Draw,
    count: int,
    size: tuple[int, int] = (800, 600),
    fps: float = 60,
    executor: Executor | None = None,
    *,
    samples: int = 1,
    in_flight: int = 16,
) -> Generator[Frame, None, None]:
    """Yield `count` frames in order, each as `Context.pixels` gives it.

    Frame n is what `draw(n / fps)` draws in a new context. With an `executor`, at most `in_flight`
    frames are being drawn or waiting to be taken at any time.
    """
    if not callable(draw):
        raise TypeError(f"render_frames: draw must be a function of the time, not {type(draw).__name__}")
    if operator.index(count) < 0:
        raise ValueError(f"render_frames: count must be 0 or more, not {count}")
    if not 0 < fps < math.inf:
        raise ValueError(f"render_frames: fps must be a number above 0, not {fps}")
    if operator.index(in_flight) < 1:
        raise ValueError(f"render_frames: in_flight must be 1 or more, not {in_flight}")
    Context(*size, samples=samples)  # refuses a bad size here, and not on a worker

    render = partial(_render, draw, size, samples, fps)
    if executor is None:
        return (render(number) for number in range(count))
    return _render_on(executor, render, count, in_flight)


def _render(
    draw: Draw, size: tuple[int, int], samples: int, fps: float, number: int, threads: int | None = None
) -> Frame:
    with Context(*size, samples=samples, threads=threads) as context:
        draw(number / fps)
        return context.pixels()


def _has_failed(future: Future[Frame]) -> bool:
    try:
        return future.exception() is not None
    except CancelledError:
        return True


def _render_on(
    executor: Executor, render: Callable[..., Frame], count: int, in_flight: int
) -> Generator[Frame, None, None]:
    def send(number: int) -> Future[Frame]:
        return executor.submit(render, number, 1)  # one thread a frame: the executor's workers already fill the cores

    unsent = iter(range(count))
    pending: deque[Future[Frame]] = deque()
    delivered = 0
    try:
        while delivered < count:
            pending.extend(map(send, islice(unsent, in_flight - len(pending))))
            # Dask fails a finished frame whose worker is lost at the wrong moment. An error of `draw`'s comes again.
            if _has_failed(pending[0]):
                pending[0] = send(delivered)
            yield pending[0].result()
            pending.popleft()
            delivered += 1
    except BrokenExecutor:
        message = f"the executor lost a worker and stopped, so this process draws frames {delivered} to {count - 1}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    finally:
        for future in pending:
            future.cancel()
    yield from map(render, range(delivered, count))


def animate(
    draw: Draw,
    count: int,
    size: tuple[int, int] = (800, 600),
    fps: float = 60,
    executor: Executor | None = None,
    *,
    samples: int = 1,
    in_flight: int = 16,
) -> Animation:
    """The frames of `render_frames`, as an animation that plays in a notebook and can be saved."""
    frames = partial(render_frames, draw, count, size, fps, executor, samples=samples, in_flight=in_flight)
    frames()  # checks the arguments, and draws nothing
    if count == 0:
        raise ValueError("animate: count must be 1 or more")
    return Animation(frames, fps)
