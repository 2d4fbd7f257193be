"""scripts/kit.lua and scripts/kit.py, each used from a sketch beside it."""

import colorsys
import shutil
from pathlib import Path

import numpy as np
import pytest

from support import load_png

SCRIPTS = Path(__file__).resolve().parents[2] / "scripts"
PRELUDES = {"lua": 'local kit = require "kit"', "py": "import kit\nfrom glbegin import gl, glu"}


@pytest.fixture
def run(glbegin, language):
    """Runs lines that are valid in both languages, but for Lua's braces. The view is 100 units a side, y down."""
    shutil.copy(SCRIPTS / f"kit.{language}", glbegin.folder)

    def run(*lines, status=0):
        text = "\n".join([PRELUDES[language], "glu.Ortho2D(0, 100, 100, 0)", *lines])
        if language == "lua":
            text = text.replace("[", "{").replace("]", "}").replace("True", "true").replace("(*", "(")
        script = glbegin.write(f"a.{language}", text)
        return glbegin.run(script, "--strict", "--size", "100x100", "--out", "a.png", status=status)

    return run


def numbers(result):
    return np.array([line.split() for line in result.stdout.splitlines()], float)


def test_noise_is_smooth_and_spread_about_a_half(run):
    values = numbers(run(*(f"print(kit.noise({x / 10 - 20}, {x / 37}, 0.3))" for x in range(800))))[:, 0]
    assert 0 <= values.min() < 0.3 < 0.7 < values.max() <= 1
    assert values.mean() == pytest.approx(0.5, abs=0.05)
    assert np.abs(np.diff(values)).max() < 0.2


def test_noise_is_the_same_in_both_languages(glbegin):
    printed = []
    for language, prelude in PRELUDES.items():
        shutil.copy(SCRIPTS / f"kit.{language}", glbegin.folder)
        script = glbegin.write(f"a.{language}", f"{prelude}\nprint(kit.noise(-3.3), kit.noise(1e6 + 0.4, -7.1, 2.9))")
        printed.append(numbers(glbegin.run(script, "--frames", 1)))
    assert printed[0] == pytest.approx(printed[1], abs=1e-12)


def test_hsb(run):
    colors = [(hue / 7, 0.8, 0.6) for hue in range(-2, 10)]
    printed = numbers(run(*(f"print(*kit.hsb{color})" for color in colors)))
    assert printed == pytest.approx(np.array([colorsys.hsv_to_rgb(h % 1, s, b) for h, s, b in colors]))


def test_a_closed_stroke_has_square_corners_and_covers_each_pixel_once(glbegin, run):
    run(
        "gl.Enable(gl.BLEND); gl.BlendFunc(gl.ONE, gl.ONE); gl.Color(0.4, 0, 0)",
        "kit.stroke([[20, 20], [80, 20], [80, 20], [80, 70], [20, 70]], 10, True)",
        "kit.stroke([], 5); kit.stroke([[1, 1]], 5, True)",
    )
    expected = np.zeros((100, 100))
    expected[15:75, 15:85] = 102
    expected[25:65, 25:75] = 0
    assert (load_png(glbegin.folder / "a.png")[..., 0] == expected).all()


def test_a_sharp_corner_is_cut_off(glbegin, run):
    run("kit.stroke([[10, 48], [60, 50], [10, 52]], 10)")
    columns = np.nonzero(load_png(glbegin.folder / "a.png")[..., 0].any(0))[0]
    assert (columns.min(), columns.max()) == (10, 59)


OBJ = """\ufeffv 20 30 0 1 0 0
# a square and a triangle
mtllib none.mtl
v 60 30 0
v 60 60 0
  v\t2e1 60 0  # indented
vt 0.5
vn 0 0 -1
g square
f 1/1 2/1 3/1 4/1
v 80 30 0
f 2//1 -1//-1 3/1/1
"""


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_an_obj_is_drawn_with_its_own_normals_or_flat_ones(glbegin, run, language, ending):
    (glbegin.folder / "a.obj").write_bytes(OBJ.replace("\n", ending).encode())
    center = "table.unpack(model.center)" if language == "lua" else "*model.center"
    result = run(
        "model = kit.load_obj('a.obj')",
        f"print(model.radius, {center})",
        "gl.Enable(gl.NORMALIZE); gl.Enable(gl.LIGHTING); gl.Enable(gl.LIGHT0); gl.CallList(model.list)",
    )
    assert numbers(result)[0] == pytest.approx([np.hypot(30, 15), 50, 45, 0])
    # The matrix mirrors z, so the light falls on the triangle, and the square has only the ambient 0.04.
    assert load_png(glbegin.folder / "a.png")[35, [10, 40, 65], 0].tolist() == [0, 10, 214]


@pytest.mark.parametrize("line", ["f 1 2 9", "f 0 1 2", "f 1 2", "f 1/4 2 3", "v 1 2", "v 1,5 2 3"])
def test_a_bad_line_of_an_obj_is_named(glbegin, run, line):
    glbegin.write("a.obj", f"v 0 0 0\nv 1 0 0\nv 0 1 0\n\n{line}\n")
    assert f"a.obj:5: cannot read '{line}'" in run("kit.load_obj('a.obj')", status=1).stderr


def test_the_orbit_camera_turns_only_while_dragged_and_zooms(run):
    result = run(
        "camera = kit.Orbit(10, 5, 6); camera.mousemoved(0, 0, 99, 99)",
        "camera.mousepressed(0, 0, 1); camera.mousemoved(0, 0, 30, -9); camera.mousereleased(0, 0, 1)",
        "camera.mousemoved(0, 0, 99, 99); camera.wheelmoved(0, 1)",
        "print(camera.distance, camera.yaw, camera.pitch)",
    )
    assert numbers(result)[0] == pytest.approx([9, 15, 3])
