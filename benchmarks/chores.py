"""Times short pieces of work on both renderers in one process."""

import timeit
from collections.abc import Callable, Iterator

import numpy as np

from .stage import Stage

ROUNDS = 5

Work = Callable[[], object]


def race_all(stages: list[Stage], chores: Callable[[Stage], Iterator[tuple[str, Work]]]) -> None:
    """Prints a table: glbegin's time, llvmpipe's, and how many times as fast glbegin is."""
    print("| Work | Milliseconds |\n|---|--:|")
    for (name, ours), (_, theirs) in zip(*map(chores, stages), strict=True):
        print(f"| {name} | {race(ours, theirs)} |", flush=True)
    print()


def race(ours: Work, theirs: Work) -> str:
    """They take turns, so that a busy spell slows both."""
    rounds = [[timeit.timeit(work, number=1) for work in (ours, theirs)] for _ in range(ROUNDS)]
    own, other = (1e3 * min(times) for times in zip(*rounds, strict=True))
    return f"{own:.2f}, {other:.2f}, {other / own:.1f}x"


def drawn(gl: Stage, draw: Work) -> Work:
    """Reading a pixel waits for the drawing."""
    probe = np.zeros(4, np.uint8)
    return lambda: (draw(), gl.ReadPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, probe))
