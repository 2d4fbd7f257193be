"""What `import OpenGL` reaches, and how a program that needs more than glbegin has is stopped."""

import re
import subprocess
import sys

import pytest

GLUT = "from OpenGL.GL import *\nfrom OpenGL.GLUT import *\nglutInit()\n"


def python(glbegin, source):
    command = [sys.executable, glbegin.write("own.py", source)]
    return subprocess.run(command, env=glbegin.environment(), capture_output=True, text=True, check=False)


def test_pyopengl_is_left_alone_until_install(glbegin):
    source = """
        from importlib.util import find_spec
        import glbegin, glbegin.GL, glbegin.GLUT
        assert "PyOpenGL" in open(find_spec("OpenGL").origin).read()
        glbegin.install()
        glbegin.install()
        import OpenGL.GL
        assert OpenGL.GL.glBegin is glbegin.GL.glBegin
    """
    assert python(glbegin, source).stderr == ""


def test_install_refuses_to_mix_with_pyopengl(glbegin):
    assert "must come before" in python(glbegin, "import OpenGL, glbegin; glbegin.install()").stderr


def test_a_hidden_window_needs_no_display(glbegin):
    source = """
        import glbegin; glbegin.install()
        import glfw
        from OpenGL.GL import *
        glfw.init()
        glfw.window_hint(glfw.VISIBLE, False)
        window = glfw.create_window(8, 8, "", None, None)
        glfw.make_context_current(window)
        glClearColor(1, 0, 1, 1)
        glClear(GL_COLOR_BUFFER_BIT)
        glfw.swap_buffers(window)
        print(*glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE))
    """
    assert python(glbegin, source).stdout == "255 0 255\n"


def test_the_program_sees_what_python_would_show_it(glbegin):
    glbegin.write("folder/helper.py", "")
    source = """
        from OpenGL.GLUT import *
        import helper
        print(__name__, sys.modules["__main__"].__file__, sys.argv, sys.path[0], os.getcwd(), glutInit(sys.argv))
    """
    glbegin.write("folder/program.py", source)
    ours = glbegin.run("folder/program.py", "--frames", 1, "--", "-x").stdout
    folder = glbegin.folder.resolve()
    argv = ["folder/program.py", "-x"]
    words = ["__main__", folder / argv[0], argv, folder / "folder", folder, [word.encode() for word in argv]]
    assert ours == " ".join(map(str, words)) + "\n"


def test_star_imports_leak_what_pyopengls_do(glbegin):
    source = """
        from OpenGL.GLUT import *
        print(sys.maxsize, os.sep, ctypes.sizeof(c_void_p), as_8_bit("a"), int(GL_TRUE), "GL" in dir())
        from OpenGL.GL import *
        print(OpenGL.GLUT.GLUT_KEY_F1 + 0, GL_MODELVIEW0_EXT + 0, GL_HISTOGRAM + 0, arrays.GLfloatArray.zeros(2))
        print(error.GLError is GLError, fonts.GLUT_STROKE_ROMAN == GLUT_STROKE_ROMAN)
    """
    real = python(glbegin, source)
    assert real.stderr == ""
    assert glbegin.run("own.py", "--frames", 1).stdout == real.stdout


def test_calls_before_and_after_a_window_pass_quietly(glbegin):
    source = """
        import glbegin; glbegin.install()
        from OpenGL.GL import *
        from OpenGL.GLUT import *
        glClearColor(1, 0, 0, 1)
        glutDestroyWindow(glutCreateWindow("first"))
        glClearColor(0, 1, 0, 1)
        glutCreateWindow("second")
        print(*glGetFloatv(GL_COLOR_CLEAR_VALUE))
        glutSetWindow(7)
        glutAddMenuEntry("lost", 1)
    """
    result = python(glbegin, source)
    assert (result.returncode, result.stdout) == (0, "0.0 0.0 0.0 0.0\n")
    assert "own.py:9: hint: glutSetWindow: there is no window 7" in result.stderr
    assert "own.py:10: hint: glutAddMenuEntry: there is no current menu" in result.stderr


@pytest.mark.parametrize(
    ("data", "address"), [("numpy.zeros(7, 'f')", "ctypes.data"), ("array.array('f', [0] * 7)", "buffer_info()[0]")]
)
def test_an_address_inside_an_array_ends_where_the_array_does(glbegin, data, address):
    source = f"""
        import array, numpy
        from OpenGL.GL import *
        class Mesh:
            def draw(self, count):
                self.data = {data}
                glVertexPointer(2, GL_FLOAT, 0, ctypes.c_void_p(self.data.{address} + 4))
                glDrawArrays(GL_POINTS, 0, count)
                print(count)
        glEnableClientState(GL_VERTEX_ARRAY)
        Mesh().draw(3)
        Mesh().draw(4)
    """
    result = glbegin.run(glbegin.write("program.py", source), "--frames", 1, status=1)
    assert result.stdout == "3\n"
    assert "needs 4 elements" in result.stderr


def test_the_modules_that_programs_import(glbegin):
    glbegin.write("OpenGL/__init__.py", "raise SystemExit('a copy of PyOpenGL beside the program')")
    source = """
        import OpenGL
        OpenGL.ERROR_CHECKING = False
        import glbegin, glfw
        import OpenGL.GLE, OpenGL.Tk, OpenGL.WGL, OpenGL.GL.shaders, OpenGL.platform
        from OpenGL.arrays import ArrayDatatype, GLfloatArray, vbo
        from OpenGL.constants import GLfloat
        from OpenGL.error import GLError, NullFunctionError
        from OpenGL.GL import *
        from OpenGL.GL.ARB.multitexture import *
        from OpenGL.GL.EXT.bgra import glInitBgraEXT
        from OpenGL.GLUT import *
        from OpenGL.GLUT.fonts import GLUT_BITMAP_9_BY_15
        from OpenGL.GLUT.freeglut import glutLeaveMainLoop
        from OpenGL.raw.GL.ARB.tessellation_shader import GL_TRIANGLES
        from OpenGL.raw.GL.VERSION.GL_1_0 import glBegin
        from OpenGL.raw.GLU import gluPerspective

        glutInit(sys.argv), os.name, ctypes.c_int
        glutCreateWindow("")
        assert GLError is glbegin.GLError and glfw.GLFW.GLFW_KEY_A == glfw.KEY_A == 65
        assert glInitBgraEXT() and glInitMultitextureARB() and glActiveTextureARB and not glCreateShader
        assert "glutInit" in dir(glbegin.GLUT) and "heapq" not in dir(glbegin.GLUT)
        assert GL_TEXTURE1_ARB == 0x84C1
        assert ArrayDatatype.arrayByteCount(GLfloatArray.asArray([[1, 2], [3, 4]])) == 16
        glEnable(12345)
        print(glGetError() == GL_INVALID_ENUM)
    """
    assert glbegin.run(glbegin.write("program.py", source), "--frames", 1).stdout == "True\n"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (GLUT + "glutInitContextProfile(GLUT_CORE_PROFILE); glutCreateWindow('')", "glutCreateWindow: .*core-profile"),
        (
            "import glfw; glfw.window_hint(glfw.OPENGL_PROFILE, glfw.OPENGL_CORE_PROFILE)\n"
            "glfw.create_window(9, 9, '', None, None)",
            "create_window: .*core-profile",
        ),
        (
            "import pygame as p; p.display.gl_set_attribute(p.GL_CONTEXT_PROFILE_MASK, p.GL_CONTEXT_PROFILE_CORE)\n"
            "p.display.set_mode((9, 9), p.OPENGL)",
            "set_mode: .*core-profile",
        ),
        ("from OpenGL.GL.shaders import *; compileShader('', GL_VERTEX_SHADER)", "compileShader needs shaders"),
        ("from OpenGL.GL.ARB.vertex_program import *; glGenProgramsARB(1)", "glGenProgramsARB belongs to"),
        (GLUT + "glutCreateWindow(''); glutDisplayFunc(lambda: glUseProgram(1)); glutMainLoop()", "glUseProgram"),
        (GLUT + "import pyopengltk", "cannot draw in the windows of pyopengltk"),
        (GLUT + "glutDisplayFunc(print)", "glutDisplayFunc: there is no current window"),
    ],
)
def test_what_cannot_work_stops_with_its_name_and_no_picture(glbegin, source, words):
    errors = glbegin.run(glbegin.write("program.py", source), "--out", "frame.png", status=1).stderr
    assert re.search(words, errors)
    assert set(re.findall(r'File ".*?(\w+\.py)"', errors)) == {"program.py"}
    assert not (glbegin.folder / "frame.png").exists()


@pytest.mark.parametrize(
    "source",
    [
        GLUT + "glutCreateWindow(''); glutDisplayFunc(glFlush); glutMainLoop()",
        "import pygame; pygame.display.set_mode((9, 9), pygame.OPENGL)",
    ],
)
def test_with_no_display_the_out_command_is_shown(glbegin, source):
    glbegin.write("program.py", source)
    result = glbegin.run("program.py", status=None)
    assert result.returncode != 0
    assert "no display" in result.stderr
    assert "glbegin program.py --out" in result.stderr


@pytest.mark.parametrize(("module", "name"), [("QtWidgets", "QOpenGLWidget"), ("QtGui", "QOpenGLWindow")])
@pytest.mark.parametrize(
    "steps", ["import OpenGL.GL; print('imported'); View()", "View(); print('imported'); import OpenGL"]
)
def test_qt_5_may_be_imported_but_its_opengl_windows_are_refused(glbegin, module, name, steps):
    glbegin.write("PyQt5/__init__.py", "")
    glbegin.write(f"PyQt5/{module}.py", f"class {name}: pass")
    glbegin.write("program.py", f"from PyQt5.{module} import *\nclass View({name}): pass\n{steps}")
    result = glbegin.run("program.py", "--frames", 1, status=1)
    assert result.stdout == "imported\n"
    assert f"cannot draw in the windows of PyQt5.{module}.{name}" in result.stderr
