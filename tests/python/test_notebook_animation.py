"""What a notebook keeps of an animation."""

import io

import numpy as np
import pytest
from PIL import Image, ImageSequence

from glbegin import animate, gl


def shown(animation):
    """Its bytes, its size, and each frame's milliseconds."""
    data = animation._repr_png_()
    with Image.open(io.BytesIO(data)) as image:
        return len(data), image.size, [frame.info["duration"] for frame in ImageSequence.Iterator(image)]


def test_a_large_animation_is_drawn_once_and_reduced_to_fit_at_the_same_speed():
    times = []

    def noise(t):
        times.append(t)
        pixels = np.random.default_rng(len(times)).integers(0, 256, (240, 320, 3), np.uint8)
        gl.DrawPixels(320, 240, gl.RGB, gl.UNSIGNED_BYTE, pixels)

    length, (width, height), durations = shown(animate(noise, 60, (320, 240)))
    assert 300_000 < length <= 1_500_000
    assert width / height == pytest.approx(4 / 3, rel=0.02)
    assert sum(durations) == pytest.approx(1000, rel=0.05)
    assert len(times) == 60


def test_a_rate_that_browsers_do_not_show_keeps_its_speed():
    _, size, durations = shown(animate(lambda t: gl.Rect(0, 0, t, t), 12, (8, 8), fps=120))
    assert size == (8, 8)
    assert durations == pytest.approx([1000 / 60] * 6)
