"""Random programs draw what Mesa does, and draw the very same at every thread count and SIMD level.

GLBEGIN_TEST_SEEDS=20 runs more programs. A failure leaves glbegin's picture beside Mesa's in its folder.
"""

import functools
import os
import subprocess
import sys

import mesa_programs
import numpy as np
import pytest
from mesa_backends import Ours, on_both
from mesa_programs import draw, pairs
from numpy.lib.stride_tricks import sliding_window_view
from PIL import Image

SEEDS = range(int(os.environ.get("GLBEGIN_TEST_SEEDS", "1")))


def strays(picture, other, tolerance):
    """The pixels of `picture` outside the range of those within a pixel of them in `other`."""
    picture, other = (np.atleast_3d(each).astype(float) for each in (picture, other))
    around = sliding_window_view(np.pad(other, ((1, 1), (1, 1), (0, 0)), "edge"), (3, 3), (0, 1))
    return ((picture < around.min((3, 4)) - tolerance) | (picture > around.max((3, 4)) + tolerance)).any(2)


@pytest.mark.parametrize(("feature", "source", "seed"), [(*pair, seed) for seed in SEEDS for pair in pairs(seed)])
def test_colours_depths_and_stencil_values_are_mesas(feature, source, seed, tmp_path):
    def planes(gl):
        draw(gl, feature, source, seed)
        assert gl.error() is None
        return gl.read(), gl.read("DEPTH_COMPONENT", "FLOAT"), gl.read("STENCIL_INDEX")

    ours, mesa = on_both(planes, 100, 76)
    Image.fromarray(np.hstack([ours[0], mesa[0]])[::-1, :, :3]).save(tmp_path / "ours-and-mesa.png")
    drawn = (mesa[0] != mesa[0][-1, -1]).any(2).sum()
    # Mesa finds the level of detail of a line as it would that of a thin polygon.
    levels = 12 if source == "strokes" else 6
    for name, own, reference, tolerance in zip(
        ("colour", "depth", "stencil"), ours, mesa, (levels, 1e-3, 0), strict=True
    ):
        wrong = strays(own, reference, tolerance) | strays(reference, own, tolerance)
        assert wrong.sum() <= 4 + 0.02 * drawn, f"{name} differs in {wrong.sum()} of {drawn} pixels: {tmp_path}"


@functools.cache
def digests(simd, threads):
    """Those of the programs, and then the name of the renderer."""
    environment = {**os.environ, "GLBEGIN_SIMD": simd, "GLBEGIN_THREADS": str(threads)}
    command = [sys.executable, mesa_programs.__file__]
    return subprocess.run(command, env=environment, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()


@pytest.mark.parametrize(("simd", "threads"), [("neon", 2), ("sse4.2", 2), ("avx2", 3), ("avx512", 7)])
def test_output_is_bit_identical_on_every_path(simd, threads, monkeypatch):
    monkeypatch.setenv("GLBEGIN_SIMD", simd)
    with Ours(1, 1) as gl:
        if simd not in gl.GetString("RENDERER").decode():
            pytest.skip(f"this processor lacks {simd}")
    *reference, renderer = digests("scalar", 1)
    assert "scalar" in renderer
    assert len({line.split()[-1] for line in reference}) == len(pairs())
    assert digests(simd, threads)[:-1] == reference
