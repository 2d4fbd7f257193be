"""Lua programs that open their own windows, on luaglut's C names or LuaGL's `glut`."""

import signal
import textwrap

import pytest

from support import load_png
from support.sketches import BLUE, GREEN, RED, printed

OPENING = """require "luagl" require "luaglut" require "memarray"
local function fill(...) glClearColor(...) glClear(GL_COLOR_BUFFER_BIT + GL_DEPTH_BUFFER_BIT) end
glutInit(arg) glutInitWindowSize(120, 90)
window = glutCreateWindow(arg[0])
"""


@pytest.fixture
def program(glbegin):
    return lambda body: glbegin.write("program.lua", OPENING + textwrap.dedent(body)).name


def colours(folder):
    return [tuple(load_png(path)[0, 0]) for path in sorted(folder.glob("*.png"))]


def test_the_main_loop_has_timers_keys_and_menus(glbegin, program):
    body = """
        local colour = {1, 0, 0, 1}
        function draw() print("a sketch's function") end
        glutReshapeFunc(print)
        glutDisplayFunc(function() fill(unpack(colour)) glutSwapBuffers() end)
        glutTimerFunc(1000 / 3, function(value) print(value, glutGet(GLUT_ELAPSED_TIME)) end, 7)
        glutKeyboardFunc(function(key) print(key) colour = {0, 1, 0, 1} glutPostRedisplay() end)
        glutCreateMenu(print)
        glutAddMenuEntry("blue", function() colour = {0, 0, 1, 1} glutPostRedisplay() end)
        glutAttachMenu(GLUT_RIGHT_BUTTON)
        glutMainLoop()
        print("returned")
    """
    events = "2:escape 3:drag(50,50,60,60,right)"
    result = glbegin.run(program(body), "--out", "%d.png", "--frames", 4, "--input", events)
    assert (printed(result.stdout), result.stderr) == (["120 90", "7 333", "27"], "")
    assert colours(glbegin.folder) == [RED, RED, GREEN, BLUE]


def test_each_window_has_its_own_context_and_a_flush_is_a_frame(glbegin, program):
    body = """
        glClearColor(1, 0, 0, 1)
        local function show() glClear(GL_COLOR_BUFFER_BIT) glFlush() end
        glutDisplayFunc(show)
        glutCreateSubWindow(window, 0, 0, 5, 5)
        glClearColor(0, 1, 0, 1)
        glutDisplayFunc(show)
        glutIdleFunc(function() glClearColor(0, 0, 1, 1) show() end)
        glutMainLoop()
    """
    picture = glbegin.render(program(body), "--frames", 2)
    assert [tuple(picture[at, at]) for at in (4, 5)] == [BLUE, RED]


def test_memarrays_are_cs_pointers(glbegin, program):
    body = r"""
        local names, texel, read = memarray("GLuint", 2), memarray("uchar", 3), memarray("uchar", 4)
        glGenTextures(2, names:ptr())
        glBindTexture(GL_TEXTURE_2D, names[1])
        texel:from_str("\1\2\3")
        texel[2] = 256 + 9.5
        glTexImage2D(GL_TEXTURE_2D, 0, 3, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, texel:ptr())
        glEnable(GL_TEXTURE_2D)
        glRectd(-1, -1, 1, 1)
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read:ptr())
        print(names:size(), read:to_str():byte(1, -1))

        local matrix, viewport = memarray("double", 16), memarray("int", 4)
        local x, y, z = memarray("double", 1), memarray("double", 1), memarray("double", 1)
        glGetDoublev(GL_MODELVIEW_MATRIX, matrix:ptr())
        glGetIntegerv(GL_VIEWPORT, viewport:ptr())
        print(gluProject(0, 1, 0, matrix:ptr(), matrix:ptr(), viewport:ptr(), x:ptr(), y:ptr(), z:ptr()), x[0], y[0])
        print(glGetError() == GL_NO_ERROR, (pcall(function() return read[4] end)))
    """
    assert printed(glbegin.run(program(body), "--frames", 1).stdout) == ["8 1 2 9 255", "1 60.0 90.0", "true false"]


def test_luagl_names_its_callbacks_and_constants_in_strings(glbegin):
    source = """
        require "opengl"
        function Draw() gl.ClearColor(0, 1, 0, 1) gl.Clear("COLOR_BUFFER_BIT") glut.SwapBuffers() end
        glut.Init()
        glut.InitDisplayMode("RGB,DOUBLE")
        glut.CreateWindow("strings")
        print(glut.Get("WINDOW_DOUBLEBUFFER"), glut.Get(GLUT_WINDOW_DEPTH_SIZE))
        glut.DisplayFunc("Draw")
        glut.MainLoop()
    """
    assert printed(glbegin.run(glbegin.write("a.wlua", source), "--out", "a.png").stdout) == ["1 0"]
    assert colours(glbegin.folder) == [GREEN]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("glutDisplayFunc(function()\nmisspelt() end) glutMainLoop()", "program.lua:6: attempt to call a nil value"),
        ("glutDisplayFunc(5)", "program.lua:5: bad argument #1 to 'glutDisplayFunc' (function expected, got number)"),
        ("glutCreateSubWindow(9, 0, 0, 1, 1)", "program.lua:5: glutCreateSubWindow: there is no window 9"),
    ],
)
def test_an_error_ends_the_program_and_names_its_line(glbegin, program, body, message):
    assert message in glbegin.run(program(body), "--out", "a.png", status=1).stderr
    assert colours(glbegin.folder) == []


@pytest.mark.parametrize(
    "ending", ["", "os.exit(0)", "glutDisplayFunc(os.exit) glutMainLoop()", "while true do pcall(glutSwapBuffers) end"]
)
def test_however_it_ends_its_picture_is_written(glbegin, program, ending):
    assert tuple(glbegin.render(program(f"fill(0, 0, 1, 1) {ending}"))[0, 0]) == BLUE


def test_a_real_window_takes_keys_and_ctrl_c(glbegin, program, display):
    body = """
        glutDisplayFunc(function() fill(1, 0, 0, 1) glFlush() end)
        glutKeyboardFunc(function(key) fill(0, key == 97 and 1 or 0, 0, 1) glFlush() end)
        glutMainLoop()
    """
    process = glbegin.start(program(body), display=display)
    window = display.window("program.lua", process)
    window.wait_for_color(RED)
    window.key("a")
    window.wait_for_color(GREEN)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
