"""Each program in docs/recipes.md does what the page says."""

import shutil
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from test_examples import ROOT, examples

from support.waiting import TIMEOUT


@pytest.fixture(autouse=True)
def recipes(glbegin):
    shutil.copytree(ROOT / "scripts", glbegin.folder / "scripts")
    for _, code, notes in examples(ROOT / "docs/recipes.md"):
        if "file" in notes:
            glbegin.write(notes["file"], code)


def python(glbegin, name):
    options = {"cwd": glbegin.folder, "env": glbegin.environment(), "timeout": 3 * TIMEOUT}
    return subprocess.run([sys.executable, name], capture_output=True, text=True, check=True, **options).stdout


def test_the_viewer_fits_a_model_of_any_size_and_place(glbegin):
    far = glbegin.write("far.obj", "v 900 100 0\nv 800 -100 100\nv 1000 -100 100\nv 900 -100 -100\n")
    faces = (glbegin.folder / "scripts/model.obj").read_text().partition("f")
    far.write_text(far.read_text() + "".join(faces[1:]))
    near = glbegin.render("scripts/viewer.lua", "--size", "80x60").astype(int)
    assert 0.05 < near.any(2).mean() < 0.5
    assert np.abs(glbegin.render("scripts/viewer.lua", "--size", "80x60", "--", far) - near).mean() < 0.5


def test_a_trail_fades_to_black(glbegin):
    def lit(frames):
        return glbegin.render("trails.lua", "--frames", frames, "--size", "200x200").any(2)

    assert lit(30).sum() > 5 * lit(1).sum()
    assert not (lit(1) & lit(70)).any()


def test_the_hud_is_unlit_and_leaves_the_scene_as_it_was(glbegin):
    first = glbegin.render("hud.py")
    assert first[12, 12].tolist() == [51, 102, 204]
    assert (first[15:35, 20:70] == 255).all(2).any()
    assert first[50:].any()
    assert (glbegin.render("hud.py", "--frames", 3)[50:] == first[50:]).all()


def test_the_svg_holds_the_half_of_the_torus_that_faces_the_camera(glbegin):
    python(glbegin, "svg.py")
    polygons = ElementTree.parse(glbegin.folder / "torus.svg").getroot()
    points = np.array([point.split(",") for polygon in polygons for point in polygon.get("points").split()], float)
    assert points[:, 0].min() + points[:, 0].max() == pytest.approx(400, abs=0.1)
    assert np.ptp(points[:, 0]) > 300
    assert len({polygon.get("fill") for polygon in polygons}) > 20


def test_the_poster_is_the_same_picture_larger(glbegin):
    small = glbegin.render("scripts/poster.lua", "--samples", 4)
    large = glbegin.render("scripts/poster.lua", "--scale", 2)
    assert small.std() > 10
    assert np.abs(large.reshape(842, 2, 595, 2, 3).mean((1, 3)) - small).mean() < 2


def test_marking_tells_right_from_wrong(glbegin):
    answer = (glbegin.folder / "answer.py").read_text()
    glbegin.write("submissions/right.py", answer)
    glbegin.write("submissions/deaf.py", answer.replace("keypressed", "on_key"))
    glbegin.write("submissions/broken.py", answer.replace("gl.Rect", "gl.Rectangle"))
    said = python(glbegin, "mark.py")
    assert all(line in said for line in ["right passes", "deaf fails", "broken fails", "Rectangle"])


def test_the_data_sets_labels_and_depths_fit_its_intrinsics(glbegin):
    python(glbegin, "dataset.py")
    sample = np.load(glbegin.folder / "sample0.npz")
    rows, columns = np.nonzero(sample["labels"])
    rays = np.column_stack([(columns - 150.5) / 300, (rows - 125) / 310, np.ones(len(rows))])
    offsets = rays * sample["depth"][rows, columns, None] - sample["centers"][sample["labels"][rows, columns] - 1]
    assert len(rows) > 1000
    # Half a pixel is 0.005 or more at these distances.
    assert np.abs(np.linalg.norm(offsets, axis=1) - 0.2).max() < 0.002
