"""When and where hints are told: by the runner, at the prompt, in a window, by a bare context and by libOSMesa."""

import subprocess
import sys

import numpy as np
import pytest
from scenes import Scene

import glbegin
from glbegin import gl, glu, glut
from support import command_for
from support.sketches import sketch

BEHIND = Scene(move="glTranslatef(0, 0, 4)")
SMALL = "--size", "64x64"


def test_no_hints_silences_them_and_no_pixel_changes(glbegin):
    mistakes = Scene(color="glColor4f(255, 128, 64, 0.5)", before="glRotatef(9, 0, 0, 0)", shape="glutSolidTeapot(1)")
    script = glbegin.write("a.lua", mistakes.source("lua"))
    arguments = script, *SMALL, "--frames", 4
    assert glbegin.run(*arguments).stderr.count("hint: ") == 3
    assert glbegin.run(*arguments, "--no-hints").stderr == ""
    picture = glbegin.render(*arguments)
    assert picture.any()
    assert np.array_equal(picture, glbegin.render(*arguments, "--no-hints"))


def test_a_single_frame_is_enough(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, "gl.Rect(5, 5, 6, 6)"))
    (line,) = glbegin.run(script, "--out", "a.png").stderr.splitlines()
    assert line.startswith("hint: nothing shows: the polygon is outside the view")


def test_a_hint_names_the_line_to_blame(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, "gl.Rect(0, 0, 1, 1)\ngl.Clear(gl.COLOR_BUFFER_BIT)"))
    assert glbegin.run(script.name, "--out", "a.png").stderr.startswith(
        f"a.{language}:3: hint: nothing shows: gl.Clear"
    )


def test_a_picture_that_is_lost_for_long_is_explained(glbegin):
    script = glbegin.write("a.lua", Scene(move="glTranslatef(0, 0, FRAME < 20 and -4 or 4)").source("lua"))
    assert glbegin.run(script, *SMALL, "--frames", 25).stderr == ""
    assert glbegin.run(script, *SMALL, "--frames", 40).stderr.count("behind the camera") == 1


def test_only_a_back_buffer_must_be_cleared(glbegin):
    scene = Scene(clear="", before="glRotatef(9 * FRAME, 0, 0, 1)")
    said = [
        glbegin.run(glbegin.write(f"a.{kind}", scene.source(kind)), *SMALL, "--frames", 4)
        for kind in ("lua", "glut.py")
    ]
    assert [result.stderr.count("hint: the window is never cleared") for result in said] == [0, 1]


def test_a_frame_too_large_to_keep_is_sampled(glbegin):
    script = glbegin.write("a.lua", Scene(move=BEHIND.move, shape="glutSolidTorus(0.3, 1, 200, 200)").source("lua"))
    assert "all 80000 triangles are behind the camera" in glbegin.run(script, *SMALL, "--frames", 1).stderr


def test_each_line_at_the_prompt_answers_for_itself(glbegin, language):
    lines = [
        "gl.Rect(0, 0, 1, 1)",
        "gl.Rect(0, 0, 1, 1)",
        "gl.Rect(5, 5, 6, 6)",
        "gl.Begin(gl.TRIANGLES)",
        "gl.Vertex(0, 0)",
        "gl.End()",
    ]
    said = glbegin.run("--out", "a.png", input="\n".join(lines), language=language).stderr.splitlines()
    assert len(said) == 2, said
    assert "outside the view" in said[0]
    assert "3 vertices" in said[1]


@pytest.mark.parametrize("kind", ["lua", "glut.py"])
def test_a_window_is_told_while_it_is_open(glbegin, display, kind):
    process = glbegin.start(glbegin.write(f"a.{kind}", BEHIND.source(kind)), *SMALL, display=display)
    process.expect("behind the camera")
    assert process.poll() is None


def test_a_bare_context_returns_all_and_prints_only_those_of_a_call(capfd, monkeypatch):
    # A process prints each text once, and another test may have had this one.
    monkeypatch.setattr("glbegin._errors.warnings_given", set())
    with glbegin.Context(64, 64) as context:
        gl.Rect(0, 0, 1, 1)
        assert context.hints() == []
        gl.Clear(gl.COLOR_BUFFER_BIT)
        gl.Translate(0, 0, 9)
        glut.SolidCube(1)
        context.pixels()
        (hint,) = context.hints()
        assert hint.startswith("nothing shows: all 12 triangles")
        assert capfd.readouterr().err == ""

        glu.LookAt(1, 2, 3, 1, 2, 3, 0, 1, 0)
        (hint,) = context.hints()
        assert f": hint: {hint}" in capfd.readouterr().err


def test_a_bare_context_forgets_a_blank_picture_that_is_mended():
    with glbegin.Context(64, 64) as context:
        gl.Rect(5, 5, 6, 6)
        assert len(context.hints()) == 1
        gl.Rect(0, 0, 1, 1)
        assert context.hints() == []


def test_a_late_blank_frame_is_explained_when_it_is_drawn_again():
    def draw(left):
        gl.Clear(gl.COLOR_BUFFER_BIT)
        gl.Rect(left, 0, left + 1, 1)
        context.pixels()

    with glbegin.Context(64, 64) as context:
        for left in [0] * 9 + [5]:
            draw(left)
        assert "once more" in context.hints()[0]
        draw(5)
        assert "to the right" in context.hints()[0]


def test_a_depth_map_is_no_blank_picture():
    with glbegin.Context(64, 64) as context:
        gl.Enable(gl.DEPTH_TEST)
        gl.ColorMask(False, False, False, False)
        gl.Rect(0, 0, 1, 1)
        assert context.depth().min() == pytest.approx(0.5)
        assert context.hints() == []


OSMESA_PROGRAM = """
import ctypes as c
gl = c.CDLL("libOSMesa.so.8")
gl.OSMesaCreateContext.restype = c.c_void_p
context = c.c_void_p(gl.OSMesaCreateContext(0x1908, None))
image = c.create_string_buffer(4 * 64 * 64)
gl.OSMesaMakeCurrent(context, image, 0x1401, 64, 64)
gl.glRecti(5, 5, 6, 6)
gl.glFinish()
gl.OSMesaDestroyContext(context)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the C libraries are for Linux")
@pytest.mark.parametrize("debug", ["0", "1"])
def test_a_c_program_is_told_only_if_asked(glbegin, debug):
    command = [*command_for("py"), "--exec", sys.executable, "-c", OSMESA_PROGRAM]
    environment = {**glbegin.environment(), "GLBEGIN_DEBUG": debug}
    said = subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stderr
    assert ("hint: nothing shows: the polygon is outside the view" in said) == (debug == "1"), said
