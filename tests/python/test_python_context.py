"""`Context`, the short names, and errors."""

import inspect
import pickle
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

from glbegin import GL, Context, GLError, gl, glu, glut
from support import load_png


def draw_top_left():
    gl.Enable(gl.DEPTH_TEST)
    gl.Color(1, 0.2, 0, 0.4)
    gl.Rect(-1, 0, 0, 1)


def test_pixels_and_depths_are_top_row_first(tmp_path):
    with Context(4, 2) as context:
        draw_top_left()
    pixels, depths = context.pixels(), context.depth()
    assert (pixels.dtype, depths.dtype, context.width, context.height) == (np.uint8, np.float32, 4, 2)
    assert pixels.tolist() == [[[255, 51, 0, 102]] * 2 + [[0] * 4] * 2, [[0] * 4] * 4]
    assert depths == pytest.approx(np.array([[0.5, 0.5, 1, 1], [1] * 4]))

    out = np.ones((2, 4, 4), np.uint8)
    assert context.pixels(out=out) is out
    assert (out == pixels).all()

    context.save(tmp_path / "frame.png")
    assert (load_png(tmp_path / "frame.png") == pixels[..., :3]).all()


@pytest.mark.parametrize(
    "out",
    [
        np.zeros((4, 2, 4), np.uint8),
        np.zeros((2, 4, 4), np.float32),
        np.zeros((2, 4, 4), np.uint8)[::-1],
        np.frombuffer(bytes(32), np.uint8).reshape(2, 4, 4),
    ],
    ids=["shape", "type", "order", "read-only"],
)
def test_out_must_fit(out):
    with pytest.raises(ValueError, match=r"uint8 array of shape \(2, 4, 4\)"):
        Context(4, 2).pixels(out=out)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"width": 0}, "from 1 to 16384, not 0x1"),
        ({"height": 16385}, "from 1 to 16384"),
        ({"width": -(2**70)}, "from 1 to 16384"),
        ({"samples": 2}, "samples must be 1 or 4"),
        ({"threads": 0}, "threads must be 1 or more"),
    ],
)
def test_a_bad_context_is_refused(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        Context(**{"width": 1, "height": 1, **arguments})


def test_saving_where_no_file_can_be_names_the_path(tmp_path):
    with pytest.raises(OSError, match="absent"):
        Context(1, 1).save(tmp_path / "absent/frame.png")


def test_blocks_nest():
    with Context(1, 1):
        with Context(2, 2):
            assert gl.Get(gl.VIEWPORT)[2] == 2
        assert gl.Get(gl.VIEWPORT)[2] == 1


def test_short_forms_take_numbers_or_a_vector():
    with Context(1, 1):
        gl.Translate(1, 2, 3)
        gl.Translate(np.array([10, 20, 30]))
        assert gl.Get(gl.MODELVIEW_MATRIX)[3].tolist() == [11, 22, 33, 1]
        for arguments in (0, 1, 0.5, 1), ([0, 1, 0.5],), (np.array([0, 1, 0.5, 1]),):
            gl.Light(gl.LIGHT1, gl.DIFFUSE, 0, 0, 0, 0)
            gl.Light(gl.LIGHT1, gl.DIFFUSE, *arguments)
            assert gl.GetLight(gl.LIGHT1, gl.DIFFUSE).tolist() == [0, 1, 0.5, 1]


def test_an_error_is_raised_with_its_code_and_place_and_clears_the_flag():
    with Context(1, 1):
        with pytest.raises(GLError) as raised:
            gl.LineWidth(-1)
        assert gl.GetError() == gl.NO_ERROR
    line = raised.traceback[0].lineno + 1
    assert str(raised.value).startswith(f"test_python_context.py:{line}: GL_INVALID_VALUE: gl.LineWidth ")
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (raised.value.err, copy.err, str(copy)) == (0x501, 0x501, str(raised.value))


def test_end_raises_an_error_from_within_the_primitive_and_gives_its_line():
    with Context(1, 1):
        GL.glBegin(GL.GL_POINTS)
        line = GL.glTranslatef(1, 0, 0) or sys._getframe().f_lineno
        with pytest.raises(GLError, match=f":{line}: GL_INVALID_OPERATION: glTranslatef is not allowed between"):
            GL.glEnd()
        assert GL.glGetError() == GL.GL_NO_ERROR


def test_without_raise_errors_only_the_flag_is_set(capfd):
    with Context(1, 1, raise_errors=False):
        gl.LineWidth(-1)
        assert [gl.GetError(), gl.GetError()] == [gl.INVALID_VALUE, gl.NO_ERROR]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: gl.Vertex("1", 2), TypeError, "gl.Vertex: v must be numbers, not str"),
        (lambda: gl.Vertex(1), TypeError, "gl.Vertex: v must be 2 to 4 numbers, not 1"),
        (lambda: gl.Vertex(), TypeError, "gl.Vertex takes"),
        (lambda: gl.Enable(1.5), TypeError, "gl.Enable: cap must be a GL constant"),
        (lambda: gl.Enable(capability=1), TypeError, "has no place for capability="),
        (lambda: GL.glColor3f(1, 0), TypeError, r"glColor3f takes \(r, g, b\), but got 2"),
        (lambda: GL.glColor3f(None, 0, 0), TypeError, "glColor3f: r must be a number, not NoneType"),
        (lambda: GL.glColor3f(10**400, 0, 0), OverflowError, "glColor3f: r "),
        (lambda: GL.glColor3fv([1, 0, 0, 1]), ValueError, "glColor3fv: v must be 3 numbers, not 4"),
        (lambda: GL.glLoadMatrixf(np.eye(3)), ValueError, "glLoadMatrixf: m must be 16 numbers, not 9"),
        (lambda: GL.glVertex3fv(np.broadcast_to(0.0, 10**12)), ValueError, "glVertex3fv: v must be a few numbers"),
        (lambda: GL.glMap1f(GL.GL_MAP1_VERTEX_3, 0, 1, [1, 2]), ValueError, "glMap1f needs an array of 2 dimensions"),
        (lambda: glu.Sphere(None, 1, 8, 8), TypeError, "glu.Sphere: quad must be a GLUquadric"),
        (lambda: glu.Sphere(glu.NewQuadric(), "1", 8, 8), TypeError, "glu.Sphere: radius must be a number, not str"),
        (lambda: glu.UnProject(0, 0, 0, np.zeros(16)), ValueError, "gluUnProject: .*no inverse"),
        (
            lambda: glut.BitmapString(glut.BITMAP_8_BY_13, 5),
            TypeError,
            "glut.BitmapString: string must be str or bytes",
        ),
    ],
)
def test_a_wrong_argument_is_pythons_own_error(call, kind, message):
    with Context(1, 1), pytest.raises(kind, match=message):
        call()


def test_functions_have_signatures_and_docstrings_and_pickle():
    assert str(inspect.signature(GL.glRotatef)) == "(angle, x, y, z)"
    assert "primitive" in gl.Begin.__doc__
    functions = [gl.Vertex, glu.Sphere, glu.LookAt, glut.SolidCube, GL.glVertex3f, GL.glVertexPointerf]
    assert pickle.loads(pickle.dumps(functions)) == functions


def test_drawing_and_saving_import_nothing_slow(tmp_path):
    program = """
import sys
before = set(sys.modules)
import glbegin
from glbegin.GL import *
from glbegin import gl, glu, glut
with glbegin.Context(8, 8) as context:
    gl.Rect(-1, -1, 1, 1)
    assert glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE) == bytes([255] * 3)
    context.save("white.png")
print(*{"numpy", "typing", "re", "enum", "inspect", "threading"} & (set(sys.modules) - before))
"""
    assert subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path).strip() == b""


def test_load_texture_gives_the_name_and_size(tmp_path):
    Image.fromarray(np.uint8([[[255, 0, 0]] * 3, [[0, 0, 255]] * 3])).save(tmp_path / "flag.png")
    with Context(1, 1):
        name, *size = glu.LoadTexture(tmp_path / "flag.png")
        assert (name, size) == (gl.Get(gl.TEXTURE_BINDING_2D), [3, 2])
        assert gl.GetTexImage(gl.TEXTURE_2D, 0, gl.BLUE, gl.UNSIGNED_BYTE) == bytes([255] * 3 + [0] * 3)
        with pytest.raises(OSError, match=r"glu\.LoadTexture: .*absent\.png"):
            glu.LoadTexture(tmp_path / "absent.png")
