"""What would be wrong in silence: a picture taken inside an open Begin, and a window that is never swapped."""

import pytest

from glbegin import Context, gl
from support.sketches import RED, sketch

OPEN_BEGIN = "glBegin(GL_TRIANGLES); glTranslatef(1, 0, 0)"
# How each makes a double-buffered window, and how it then ends a frame.
TOOLKITS = {
    "glut": (
        "from OpenGL.GLUT import *; glutInitDisplayMode(GLUT_DOUBLE); glutCreateWindow('')",
        "glutSwapBuffers()",
    ),
    "glfw": (
        "import glfw; window = glfw.create_window(9, 9, '', None, None); glfw.make_context_current(window)",
        "glfw.swap_buffers(window)",
    ),
    "pygame": (
        "import pygame; pygame.display.set_mode((9, 9), pygame.OPENGL | pygame.DOUBLEBUF)",
        "pygame.display.flip()",
    ),
}


def write(glbegin, toolkit, *lines):
    return glbegin.write("a.py", "\n".join(["from OpenGL.GL import *", TOOLKITS[toolkit][0], *lines]))


@pytest.mark.parametrize("toolkit", TOOLKITS)
def test_a_swap_tells_of_an_open_begin_and_of_the_error_that_it_held(glbegin, toolkit):
    errors = glbegin.run(write(glbegin, toolkit, OPEN_BEGIN, TOOLKITS[toolkit][1]), "--out", "a.png").stderr
    assert "a.py:4: hint: the buffers were swapped after a Begin that has no End" in errors
    assert "a.py:3: GL_INVALID_OPERATION: glTranslatef" in errors


def test_so_does_the_end_of_a_display_callback_and_strict_makes_it_fail(glbegin):
    program = write(glbegin, "glut", f"def show(): {OPEN_BEGIN}", "glutDisplayFunc(show); glutMainLoop()")
    assert "glTranslatef" in glbegin.run(program, "--out", "a.png").stderr
    assert "glTranslatef" in glbegin.run(program, "--out", "a.png", "--strict", status=1).stderr


@pytest.mark.parametrize(("options", "status"), [([], 0), (["--strict"], 1)])
def test_so_does_the_end_of_a_sketchs_frame(glbegin, language, options, status):
    script = glbegin.write(f"a.{language}", sketch(language, draw="gl.Begin(gl.LINES); gl.Translate(1, 0, 0)"))
    assert "gl.Translate is not allowed" in glbegin.run(script, "--frames", 1, *options, status=status).stderr


def test_so_does_saving_in_a_sketch(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, "gl.Begin(gl.LINES); window.save('a.png'); gl.End()"))
    assert "saved after a Begin that has no End" in glbegin.run(script, "--frames", 1).stderr


@pytest.mark.parametrize(
    "read", [Context.pixels, Context.depth, Context._repr_png_, lambda _: gl.ReadPixels(0, 0, 1, 1, gl.RGB, gl.FLOAT)]
)
def test_so_does_reading_a_context(read, capsys, monkeypatch):
    monkeypatch.setattr("glbegin._errors.warnings_given", set())
    with Context(4, 4) as context:
        gl.Begin(gl.LINES)
        gl.Scale(2, 2, 2)
        read(context)
        errors = capsys.readouterr().err
    assert "after a Begin that has no End" in errors
    assert "gl.Scale is not allowed" in errors


@pytest.mark.parametrize(
    ("toolkit", "ending", "is_told"),
    [
        ("glut", "glutDisplayFunc(glFlush); glutMainLoop()", True),
        ("glut", "glutDisplayFunc(glFlush); glutIdleFunc(glutPostRedisplay); glutMainLoop()", True),
        ("glfw", "glfw.wait_events()", True),
        ("pygame", "pygame.event.wait(); pygame.quit()", True),
        ("glut", "glutDisplayFunc(glutSwapBuffers); glutMainLoop()", False),
        ("glut", "glutDisplayFunc(glFlush); glutIdleFunc(glutSwapBuffers); glutMainLoop()", False),
        ("glut", "glDrawBuffer(GL_FRONT); glClear(GL_COLOR_BUFFER_BIT); glFlush(); glutMainLoop()", False),
        ("glfw", "glfw.hide_window(window)", False),
    ],
)
def test_a_double_buffered_program_that_never_swaps_is_told_once(glbegin, toolkit, ending, is_told):
    program = write(glbegin, toolkit, "glClearColor(1, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT)", ending)
    assert glbegin.run(program, "--out", "a.png", "--frames", 5).stderr.count("has not swapped") == is_told


def test_what_is_drawn_after_the_last_swap_does_not_show(glbegin):
    fill = "glClearColor({}, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT)"
    lines = fill.format(1), "glutSwapBuffers()", fill.format(0), "glutDisplayFunc(glFlush); glutMainLoop()"
    assert tuple(glbegin.render(write(glbegin, "glut", *lines), "--frames", 2)[0, 0]) == RED
