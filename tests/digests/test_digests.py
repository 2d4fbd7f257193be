"""The promise of the same pixels on every machine, at every SIMD level and thread count, and in every release."""

import digests
import pytest

import glbegin
from glbegin import gl

RECORDED = digests.recorded()
# Between them these reach every kernel but for a few rare states, and are quick enough for the scalar level.
SAMPLE = ["small frame", "landscape", "foliage", "panels", "cube map", "Bitmap text", "gears.lua", "silk.lua"]


@pytest.mark.parametrize("name", [*digests.SCENES, *digests.SKETCHES])
def test_a_picture_has_its_digest(name):
    assert digests.of(name) == RECORDED.get(name), "a new picture needs `python tests/digests/digests.py`"


@pytest.mark.parametrize(("level", "threads"), [("scalar", 2), ("neon", 3), ("sse4.2", 1), ("avx2", 7), ("avx512", 3)])
def test_every_level_and_thread_count_gives_the_digests(monkeypatch, level, threads):
    monkeypatch.setenv("GLBEGIN_SIMD", level)
    monkeypatch.setenv("GLBEGIN_THREADS", str(threads))
    with glbegin.Context(1, 1):
        if f"({level})" not in str(gl.GetString(gl.RENDERER)):
            pytest.skip(f"this processor lacks {level}")
    assert {name: digests.of(name) for name in SAMPLE} == {name: RECORDED[name] for name in SAMPLE}
