"""Renders an animation's frames, in this process or on an executor."""

from __future__ import annotations

import math
import operator
import os
import warnings
from collections import deque
from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from functools import partial
from itertools import islice
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import NDArray

from glbegin._animation import Animation
from glbegin._native import Context

Frame = NDArray[np.uint8]
Depths = NDArray[np.float32]
Draw = Callable[[float], object]


@overload
def render_frames(
    draw: Draw,
    count: int,
    size: tuple[int, int] = ...,
    fps: float = ...,
    executor: Executor | None = ...,
    *,
    samples: int = ...,
    in_flight: int = ...,
    depth: Literal[False] = ...,
) -> Generator[Frame, None, None]: ...
@overload
def render_frames(
    draw: Draw,
    count: int,
    size: tuple[int, int] = ...,
    fps: float = ...,
    executor: Executor | None = ...,
    *,
    samples: int = ...,
    in_flight: int = ...,
    depth: Literal[True, "linear"],
) -> Generator[tuple[Frame, Depths], None, None]: ...
def render_frames(
    draw: Draw,
    count: int,
    size: tuple[int, int] = (800, 600),
    fps: float = 60,
    executor: Executor | None = None,
    *,
    samples: int = 1,
    in_flight: int = 16,
    depth: bool | Literal["linear"] = False,
) -> Generator[Any, None, None]:
    """Yield `count` frames in order, each as `Context.pixels` gives it.

    Frame n is what `draw(n / fps)` draws in a new context. With an `executor`, at most `in_flight`
    frames are being drawn or waiting to be taken at any time. With `depth`, each frame is a pair of
    its pixels and `Context.depth()`, or `Context.depth(linear=True)` for "linear".
    """
    if not callable(draw):
        raise TypeError(f"render_frames: draw must be a function of the time, not {type(draw).__name__}")
    if operator.index(count) < 0:
        raise ValueError(f"render_frames: count must be 0 or more, not {count}")
    if not 0 < fps < math.inf:
        raise ValueError(f"render_frames: fps must be a number above 0, not {fps}")
    if operator.index(in_flight) < 1:
        raise ValueError(f"render_frames: in_flight must be 1 or more, not {in_flight}")
    if depth not in (False, True, "linear"):
        raise ValueError(f'render_frames: depth must be False, True or "linear", not {depth!r}')
    Context(*size, samples=samples)  # refuses a bad size here, and not on a worker

    render = partial(_render, draw, size, samples, fps, depth)
    if executor is None:
        return (render(number) for number in range(count))
    return _render_on(executor, render, count, in_flight)


def _render(
    draw: Draw, size: tuple[int, int], samples: int, fps: float, depth: object, number: int, threads: int | None = None
) -> Frame | tuple[Frame, Depths]:
    with Context(*size, samples=samples, threads=threads) as context:
        draw(number / fps)
        return (context.pixels(), context.depth(linear=depth == "linear")) if depth else context.pixels()


def _render_as_task(render: Callable[..., object], number: int, token: bytes) -> object:
    """Dask knows a task by its arguments, and would answer a second try with the first's failure but for `token`."""
    return render(number, 1)  # one thread a frame: the executor's workers already fill the cores


def _has_failed(future: Future[object]) -> bool:
    try:
        return future.exception() is not None
    except CancelledError:
        return True


def _render_on(
    executor: Executor, render: Callable[..., object], count: int, in_flight: int
) -> Generator[object, None, None]:
    def send(number: int) -> Future[object]:
        return executor.submit(_render_as_task, render, number, os.urandom(16))

    unsent = iter(range(count))
    pending: deque[Future[object]] = deque()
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
