"""A GLUT program survives an exception in a callback, and a recording still tells of it."""

import textwrap

import pytest
from PIL import Image

from support import load_png

OPENING = """
from OpenGL.GL import *
from OpenGL.GLUT import *
glutInit()
glutInitWindowSize(8, 8)
glutCreateWindow("test")
glClearColor(1, 0, 0, 1)
def draw():
    glClear(GL_COLOR_BUFFER_BIT)
    glFlush()
def fail(*_):
    misspelt()
glutDisplayFunc(draw)
glutIdleFunc(glutPostRedisplay)
"""


@pytest.fixture
def run_failing(glbegin):
    def run(body, *options):
        glbegin.write("program.py", f"{OPENING}{textwrap.dedent(body)}\nglutMainLoop()")
        return glbegin.run("program.py", *options, status=1).stderr

    return run


@pytest.mark.parametrize(
    "body",
    [
        "glutReshapeFunc(fail)",
        "glutTimerFunc(0, fail, 0)",
        "glutIdleFunc(lambda: (glutPostRedisplay(), fail()))",
        "glutDisplayFunc(lambda: (draw(), fail()))",
        "import threading; threading.Thread(target=threading.Event().wait).start(); glutReshapeFunc(fail)",
    ],
)
def test_the_frames_are_written_and_the_traceback_is_printed_once(glbegin, run_failing, body):
    errors = run_failing(body, "--out", "frame%d.png", "--frames", 3)
    assert errors.count("NameError") == 1
    assert 'program.py", line 11, in fail' in errors
    assert "_failures.py" not in errors
    assert [tuple(load_png(path)[0, 0]) for path in glbegin.folder.glob("frame*.png")] == [(255, 0, 0)] * 3


def test_a_program_cannot_hide_its_failure_by_exiting_well(glbegin, run_failing):
    run_failing("glutReshapeFunc(fail); glutIdleFunc(sys.exit)", "--out", "run.gif", "--frames", 3)
    with Image.open(glbegin.folder / "run.gif") as recording:
        assert recording.convert("RGB").getpixel((0, 0)) == (255, 0, 0)


@pytest.mark.parametrize("display", ["fail", "lambda: (glBegin(GL_LINES), fail())"])
def test_a_display_that_showed_nothing_leaves_no_picture(glbegin, run_failing, display):
    assert "NameError" in run_failing(f"glutDisplayFunc({display}); glutIdleFunc(None)", "--out", "frame.png")
    assert not (glbegin.folder / "frame.png").exists()


@pytest.mark.parametrize(
    ("call", "name"),
    [
        ("glUseProgram(1)", "glUseProgram"),
        ("glDrawPixels(1, 1, GL_RGBA, GL_HALF_FLOAT, bytes(8))", "GL_HALF_FLOAT"),
        ("(glutInitDisplayMode(GLUT_STEREO), glutCreateWindow(''))", "stereo"),
    ],
)
def test_what_glbegin_lacks_still_stops_the_program(glbegin, run_failing, call, name):
    assert name in run_failing(f"glutReshapeFunc(lambda *_: {call})", "--out", "frame.png")
    assert not (glbegin.folder / "frame.png").exists()
