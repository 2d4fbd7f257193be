"""Each sketch in scripts/ draws the picture that the manual shows for it, and answers what it says that it does."""

from pathlib import Path

import numpy as np
import pytest
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
SKETCHES = sorted(path for path in (ROOT / "scripts").glob("*.*") if path.stem != "kit")


@pytest.mark.parametrize("script", SKETCHES, ids=lambda path: path.name)
def test_a_sketch_draws_its_picture(glbegin, script):
    result = glbegin.run(script, "--strict", "--samples", 4, "--frames", 2, "--out", "frame%d.png")
    assert result.stderr == ""
    (shown,) = (ROOT / "docs/images").glob(f"{script.stem}.*")
    with Image.open(shown) as picture, Image.open(glbegin.folder / "frame0.png") as frame:
        # Small enough that neither JPEG nor the odd edge pixel matters.
        first, second = (np.array(image.convert("RGB").resize((40, 30)), int) for image in (picture, frame))
    assert first.std() > 10
    assert np.abs(first - second).mean() < 2, "run docs/images/render.py"


@pytest.mark.parametrize("name", ["gears", "modes"])
def test_both_languages_draw_the_same(glbegin, name):
    lua, python = (glbegin.render(ROOT / f"scripts/{name}.{end}", "--frames", 2, "--fps", 1) for end in ("lua", "py"))
    assert np.array_equal(lua, python)


@pytest.mark.parametrize(
    ("name", "event"), [("flow", "keypressed('a')"), ("gears", "mousepressed() mousemoved(0, 0, 90, 0)")]
)
def test_a_sketch_answers_input(glbegin, name, event):
    script = ROOT / f"scripts/{name}.lua"
    before = glbegin.render(script, "--size", "80x60")
    after = glbegin.render(script, "--size", "80x60", "--strict", "-i", input=event)
    assert (before != after).any(axis=2).mean() > 0.1


@pytest.mark.parametrize("name", ["town.py", "tendril.lua"])
def test_a_sketch_follows_the_mouse(glbegin, name):
    arguments = ROOT / "scripts" / name, "--size", "80x60", "--frames", 3, "--strict"
    moved = glbegin.render(*arguments, "--input", "0:move(60,10)")
    assert (glbegin.render(*arguments) != moved).any(axis=2).mean() > 0.02


def test_the_pillar_under_the_mouse_is_picked(glbegin):
    picture = glbegin.render(ROOT / "scripts/pillars.lua", "--strict", "-i", input="mousemoved(400, 250)")
    rows, columns = np.nonzero(picture.min(axis=2) > 200)
    assert len(rows) > 100
    assert np.hypot(columns - 400, rows - 250).max() < 60
