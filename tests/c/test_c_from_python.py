"""`glbegin.install()`, and the one renderer that Python and the C libraries share."""

import sys
import textwrap

import pytest

OSMESA = """
from OpenGL import GL, osmesa
image = GL.arrays.GLubyteArray.zeros((256, 256, 4))
context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
assert osmesa.OSMesaMakeCurrent(context, image, GL.GL_UNSIGNED_BYTE, 256, 256)
assert osmesa.OSMesaGetCurrentContext().address == context.address
"""
EGL = """
from OpenGL import EGL, GL
display = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY)
assert EGL.eglInitialize(display, None, None) and EGL.eglBindAPI(EGL.EGL_OPENGL_API)
config, count = EGL.EGLConfig(), EGL.EGLint()
wishes = [EGL.EGL_SURFACE_TYPE, EGL.EGL_PBUFFER_BIT, EGL.EGL_NONE]
assert EGL.eglChooseConfig(display, wishes, ctypes.pointer(config), 1, count) and count.value == 1
surface = EGL.eglCreatePbufferSurface(display, config, [EGL.EGL_WIDTH, 2, EGL.EGL_HEIGHT, 2, EGL.EGL_NONE])
assert EGL.eglMakeCurrent(display, surface, surface, EGL.eglCreateContext(display, config, EGL.EGL_NO_CONTEXT, None))
"""
INSTALL = "import ctypes, glbegin; glbegin.install(); c = ctypes.CDLL('libGL.so')"


def python(glbegin, *parts, env=None):
    source = "\n".join(textwrap.dedent(part) for part in parts)
    process = glbegin.start_program(sys.executable, "-c", source, env=env)
    assert process.wait() == 0, process.output
    return process.output


@pytest.mark.parametrize(("platform", "start"), [("osmesa", OSMESA), ("egl", EGL)], ids=["osmesa", "egl"])
@pytest.mark.parametrize("pyopengl", ["real", "ours"])
def test_a_headless_pyopengl_program_draws(glbegin, platform, start, pyopengl):
    program = f"""{start}
GL.glColor3f(1, 0, 1)
GL.glRectf(-1, -1, 1, 1)
print(GL.glGetString(GL.GL_VENDOR), list(bytes(GL.glReadPixels(1, 1, 1, 1, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)))[:3])
"""
    if pyopengl == "real":
        env = {"PYOPENGL_PLATFORM": platform}
        printed = glbegin.run("--exec", sys.executable, "-c", "import ctypes" + program, env=env).stdout
    else:
        printed = python(glbegin, INSTALL, program)
    assert printed == "b'glbegin' [255, 0, 255]\n"


def test_every_name_of_the_libraries_is_ours_here_and_in_a_child(glbegin):
    check = """
import ctypes
for name in "GL.so GL.so.1 OpenGL.so OpenGL.so.0 GLX.so EGL.so EGL.so.1 OSMesa.so OSMesa.so.6 GLU.so.1".split():
    ctypes.CDLL("lib" + name)
print(sorted({line.split("/")[-1] for line in open("/proc/self/maps") if "GL" in line and "/glbegin/" not in line}))
"""
    child = f"import subprocess, sys; subprocess.run([sys.executable, '-c', {check!r}])"
    lines = python(glbegin, "import glbegin; glbegin.install()", check, child).splitlines()
    assert [line.startswith("['libGLU") and "," not in line for line in lines] == [True, True], lines


def test_it_says_when_it_is_too_late(glbegin):
    printed = python(glbegin, "import ctypes, glbegin; ctypes.CDLL('libGL.so.1'); glbegin.install()")
    assert "<string>:1: RuntimeWarning" in printed
    assert "too late" in printed
    assert "libGL.so" in printed
    assert "glbegin --exec" in printed


def test_c_draws_in_pythons_context(glbegin):
    program = """
        with glbegin.Context(2, 2) as context:
            c.glColor3ub(1, 2, 3)
            c.glRecti(-1, -1, 1, 1)
            print(context.pixels()[0, 0])
    """
    assert python(glbegin, INSTALL, program) == "[  1   2   3 255]\n"


def test_the_last_context_to_be_made_current_is_both_sides(glbegin):
    program = """
        def widths():
            box = (ctypes.c_int * 4)()
            c.glGetIntegerv(GL.GL_VIEWPORT, box)
            print(box[2], GL.glGetIntegerv(GL.GL_VIEWPORT)[2])

        widths()
        with glbegin.Context(5, 5):
            assert not osmesa.OSMesaGetCurrentContext()
            widths()
        widths()
        GL.glRectf(-1, -1, 1, 1)
        GL.glFinish()
        assert image.min() == 255
        osmesa.OSMesaMakeCurrent(None, None, 0, 0, 0)
        widths()
    """
    printed = python(glbegin, INSTALL, "glbegin.Context(3, 3).make_current()", OSMESA, program)
    assert printed.splitlines() == ["256 256", "5 5", "256 256", "3 3"]


def test_errors_are_raised_as_pyopengl_raises_them(glbegin):
    program = """
        from OpenGL import error
        for mistake in (lambda: EGL.eglQueryString(display, 0), lambda: GL.glLineWidth(-1)):
            try:
                mistake()
            except error.GLError as failure:
                print(hex(failure.err))
    """
    assert python(glbegin, INSTALL, EGL, program).split() == ["0x300c", "0x501"]


def test_both_sides_use_one_pool(glbegin):
    program = """
        def draw_and_list_workers():
            for _ in range(300):
                c.glRecti(-1, -1, 1, 1)
            c.glFinish()
            names = [task.read_text() for task in pathlib.Path("/proc/self/task").glob("*/comm")]
            return [name for name in names if name.startswith("glbegin-")]

        import pathlib
        while not draw_and_list_workers():
            pass
        with glbegin.Context(256, 256):
            workers = draw_and_list_workers()
        assert len(set(workers)) == len(workers), workers
        assert "without-python" not in pathlib.Path("/proc/self/maps").read_text()
    """
    python(glbegin, INSTALL, OSMESA, program, env={"GLBEGIN_THREADS": "3"})
