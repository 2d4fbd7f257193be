"""What `gl` and `Context` offer beyond C's calls."""

import array
import ctypes
import gc
import subprocess
import sys
import threading

import numpy as np
import pytest

from glbegin import GL, GLU, Context, GLError, gl, glu, glut

SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]]


@pytest.fixture(autouse=True)
def context():
    with Context(4, 4) as context:
        yield context


def is_covered(context, color=(255, 255, 255)):
    return bool((context.pixels()[..., :3] == color).all())


def test_every_function_of_plain_numbers_takes_them_as_vectors():
    gl.ClearColor((0, 0.5, 1, 1))
    gl.Viewport(np.array([1, 2, 3, 4]))
    gl.Scissor([1, 1], [2, 2])
    gl.BlendFunc((gl.ONE, gl.ONE))
    gl.Ortho([0, 2, 0, 2, -1, 1])
    assert gl.Get(gl.COLOR_CLEAR_VALUE).tolist() == [0, 0.5, 1, 1]
    assert [gl.Get(gl.VIEWPORT).tolist(), gl.Get(gl.SCISSOR_BOX).tolist()] == [[1, 2, 3, 4], [1, 1, 2, 2]]
    assert gl.Get(gl.BLEND_DST) == gl.ONE
    gl.LoadIdentity()
    glu.LookAt((0, 0, 5), (0, 0, 0), (0, 1, 0))
    assert gl.Get(gl.MODELVIEW_MATRIX)[3].tolist() == [0, 0, -5, 1]
    with pytest.raises(TypeError, match=r"gl\.Viewport takes \(x, y, width, height\)"):
        gl.Viewport([1, 2, 3])


@pytest.mark.parametrize(
    "arguments", [(SQUARE,), (np.int64(SQUARE),), (np.float64(SQUARE),), (array.array("h", np.ravel(SQUARE)), 2)]
)
def test_a_pointer_takes_its_size_and_type_from_the_array(context, arguments):
    gl.VertexPointer(*arguments)
    gl.ColorPointer(np.uint8([[255, 128, 0]] * 4))
    gl.EnableClientState(gl.VERTEX_ARRAY)
    gl.EnableClientState(gl.COLOR_ARRAY)
    gl.DrawElements(gl.TRIANGLES, [[0, 1, 2], [0, 2, 3]])
    assert is_covered(context, (255, 128, 0))


def test_a_flat_array_needs_its_size():
    with pytest.raises(ValueError, match=r"gl\.VertexPointer needs a row for each vertex"):
        gl.VertexPointer([1, 2, 3])


@pytest.mark.parametrize(
    "hold",
    [
        lambda array: {"mesh": {"corners": array}},
        lambda array: ((array,),),
        lambda array: lambda: array,
        lambda array: [array[1:, 0]],
    ],
    ids=["dict", "tuple", "closure", "strided view"],
)
def test_an_address_inside_an_array_is_taken_wherever_that_is_held(context, hold):
    def make():
        corners = np.float32([[9, 9], *SQUARE])
        return hold(corners), corners.ctypes.data + 8

    _holder, address = make()
    gc.collect()
    GL.glVertexPointer(2, gl.FLOAT, 0, ctypes.c_void_p(address))
    gl.EnableClientState(gl.VERTEX_ARRAY)
    gl.DrawArrays(gl.QUADS, 0, 4)
    assert is_covered(context)
    with pytest.raises(GLError, match="needs 5 elements"):
        gl.DrawArrays(gl.POINTS, 0, 5)


def test_only_pyopengls_spelling_leaves_rows_packed_tightly():
    gl.ReadPixels(0, 0, 3, 3, gl.RGB, gl.UNSIGNED_BYTE)
    assert gl.Get(gl.PACK_ALIGNMENT) == 4
    GL.glReadPixels(0, 0, 3, 3, gl.RGB, gl.UNSIGNED_BYTE)
    assert gl.Get(gl.PACK_ALIGNMENT) == 1


def test_a_volume_gets_mipmaps_that_are_means():
    volume = np.random.default_rng(1).integers(0, 256, (4, 2, 4), dtype=np.uint8)
    assert GLU.gluBuild3DMipmaps(gl.TEXTURE_3D, gl.LUMINANCE, 4, 2, 4, gl.LUMINANCE, gl.UNSIGNED_BYTE, volume) == 0
    means = volume, volume.reshape(2, 2, 2, 2, 2).mean((1, 2, 4)), volume.mean()
    for level, expected in enumerate(means):
        texels = np.frombuffer(gl.GetTexImage(gl.TEXTURE_3D, level, gl.LUMINANCE, gl.UNSIGNED_BYTE), np.uint8)
        assert texels == pytest.approx(np.ravel(expected), abs=0.51)


def test_glu_tessellates_and_glut_measures_with_no_context():
    results = []

    def work():
        tess = glu.NewTess()
        glu.TessCallback(tess, glu.TESS_VERTEX, results.append)
        glu.BeginPolygon(tess)
        for name, corner in zip("abc", SQUARE, strict=False):
            glu.TessVertex(tess, corner, name)
        glu.EndPolygon(tess)
        results.append(str(glut.BitmapLength(glut.BITMAP_8_BY_13, "ab")))

    thread = threading.Thread(target=work)
    thread.start()
    thread.join()
    assert sorted(results) == ["16", "a", "b", "c"]


def test_resizing_keeps_the_state_and_fits_the_viewport(context):
    gl.Color(1, 0, 0)
    context.resize(7, 5)
    gl.Rect(-1, -1, 1, 1)
    assert context.pixels().shape == (5, 7, 4)
    assert is_covered(context, (255, 0, 0))
    with pytest.raises(ValueError, match="each side must be from 1"):
        context.resize(0, 5)


@pytest.mark.parametrize("project", [gl.Frustum, gl.Ortho])
def test_linear_depths_are_distances(context, project):
    gl.MatrixMode(gl.PROJECTION)
    project(-1, 1, -1, 1, 1, 20)
    gl.MatrixMode(gl.MODELVIEW)
    gl.DepthRange(0.25, 1)
    gl.Enable(gl.DEPTH_TEST)
    gl.Translate(0, 0, -7)
    gl.Rect(-99, -99, 0, 99)
    assert context.depth(linear=True) == pytest.approx(np.array([[7, 7, 20, 20]] * 4), rel=1e-4)


def test_a_closed_context_lets_go_of_its_arrays_and_refuses_use():
    context, corners = Context(2, 2), bytearray(32)
    context.make_current()
    references = sys.getrefcount(corners)
    gl.VertexPointer(2, gl.FLOAT, 0, corners)
    context.close()
    context.close()
    assert sys.getrefcount(corners) == references
    with pytest.raises(RuntimeError, match="needs a current context"):
        gl.Vertex(0, 0)
    with context, pytest.raises(RuntimeError, match="has been closed"):
        gl.Vertex(0, 0)
    with pytest.raises(RuntimeError, match="has been closed"):
        context.pixels()


def test_a_python_whose_gil_stays_off_is_refused():
    program = "import sys; sys._is_gil_enabled = lambda: False; import glbegin"
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert "ImportError: glbegin needs the GIL" in result.stderr
