"""`--skip`, `--alpha`, `--scale`, `window.samples` and `window.path`."""

import numpy as np
import pytest
from PIL import Image

from support import load_png
from support.sketches import printed, sketch

COUNTER = "gl.ClearColor(window.frame / 255, t, 0, 1); gl.Clear(gl.COLOR_BUFFER_BIT)"
GLUT_COUNTER = """
    from OpenGL.GL import *
    from OpenGL.GLUT import *
    glutCreateWindow("")
    for frame in range(99):
        glClearColor(frame / 255, glutGet(GLUT_ELAPSED_TIME) / 1000, 0, 1)
        glClear(GL_COLOR_BUFFER_BIT)
        glutSwapBuffers()
"""


@pytest.mark.parametrize(
    ("name", "source"),
    [("a.lua", sketch("lua", draw=COUNTER)), ("a.py", sketch("py", draw=COUNTER)), ("a.py", GLUT_COUNTER)],
    ids=["lua", "py", "glut"],
)
def test_skipped_frames_are_run_and_not_written(glbegin, name, source):
    glbegin.run(
        glbegin.write(name, source), "--out", "%d.png", "--size", "2x2", "--skip", 5, "--frames", 2, "--fps", 15
    )
    written = {path.stem: load_png(path)[0, 0].tolist() for path in glbegin.folder.glob("*.png")}
    assert written == {"0": [5, 85, 0], "1": [6, 102, 0]}


def test_a_sketch_that_quits_while_frames_are_skipped_leaves_its_last(glbegin):
    script = glbegin.write("a.lua", sketch("lua", draw=COUNTER + "\nif window.frame == 2 then window.quit() end"))
    assert glbegin.render(script, "--skip", 9)[0, 0, 0] == 2


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        (["--skip", 3], "--skip needs --out or --frames"),
        (["--skip", -1, "--out", "a.png"], "--skip takes"),
        (["--alpha", "--out", "a.gif"], "--alpha needs a .png"),
    ],
)
def test_options_that_cannot_work_are_wrong_usage(glbegin, options, complaint):
    assert complaint in glbegin.run(glbegin.write("a.lua", ""), *options, status=2).stderr


def test_alpha_is_kept_only_when_it_is_asked_for(glbegin, language):
    alpha = "true" if language == "lua" else "alpha=True"
    top = f"gl.Color(1, 0, 0); gl.Rect(-1, -1, 0, 1); window.save('opaque.png'); window.save('saved.png', {alpha})"
    glbegin.run(glbegin.write(f"a.{language}", sketch(language, top)), "--size", "2x1", "--alpha", "--out", "out.png")
    for name, background in ("out", 0), ("saved", 0), ("opaque", 255):
        with Image.open(glbegin.folder / f"{name}.png") as picture:
            assert np.array(picture.convert("RGBA")).tolist() == [[[255, 0, 0, 255], [0, 0, 0, background]]], name


def test_a_file_beside_the_script_is_found_from_anywhere_and_watched(glbegin, display, language):
    read = "io.open(window.path('data.txt')):read('a')" if language == "lua" else "open(window.path('data.txt')).read()"
    glbegin.write(f"work/a.{language}", sketch(language, f"print({read})", draw="gl.Flush()"))
    glbegin.write("work/data.txt", "first")
    process = glbegin.start(f"work/a.{language}", display=display)
    process.expect("first")
    glbegin.write("work/data.txt", "second")
    process.expect("second")


@pytest.mark.parametrize(
    ("language", "entry"),
    [
        (
            "lua",
            "do local n = 0 --[[ end\n]]\n" + "if n >= 0 then n = n + #'end)' end -- end\n" * 999 + "print(n) end\n",
        ),
        ("lua", "print(#[==[\n" + "]] end ')\n" * 398 + "0123456789 ends]==] + 1)\n"),
        ("lua", "n = 0 +\n" + "4 +\n" * 999 + "0\nprint(n)\n"),
        ("py", "if True:\n    n = 0\n" + "    n += len('(((#')  # )\n" * 999 + "\nprint(n)\n"),
        ("py", "n = sum([\n" + "4,\n\n" * 999 + "])\nprint(n)\n"),
        ("py", "n = '''" + "')\\'\n" * 999 + "'''\nprint(len(n))\n"),
    ],
    ids=range(6),
)
def test_a_long_piped_entry_runs_when_it_ends_and_no_later(glbegin, language, entry):
    result = glbegin.run("--frames", 1, input=entry + "1 + 1\n", language=language)
    assert (printed(result.stdout), result.stderr) == (["3996", "2"], "")
