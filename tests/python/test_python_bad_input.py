"""Nothing that a script passes, or does to it afterwards, can crash it."""

import array
import ctypes
import gc
import random
import weakref

import numpy as np
import pytest

from glbegin import GL, GLU, Context
from glbegin.GL import *
from glbegin.GLU import *

LEFT_HALF = [-1, -1, 0, -1, 0, 1, -1, 1]
BOW_TIE = [(-1, -1, 0), (1, 1, 0), (1, -1, 0), (-1, 1, 0)]


@pytest.fixture(autouse=True)
def context():
    with Context(4, 4) as context:
        glEnableClientState(GL_VERTEX_ARRAY)
        yield context


def draws_left_half(context):
    glDrawArrays(GL_QUADS, 0, 4)
    return context.pixels()[0, :, 0].tolist() == [255, 255, 0, 0]


def test_a_bound_array_lives_until_it_is_replaced(context):
    corners = np.float32(LEFT_HALF)
    alive = weakref.ref(corners)
    glVertexPointer(2, GL_FLOAT, 0, corners)
    del corners
    assert draws_left_half(context)
    glVertexPointer(2, GL_FLOAT, 0, None)
    assert alive() is None


@pytest.mark.parametrize("make", [lambda: array.array("f", LEFT_HALF), lambda: bytearray(np.float32(LEFT_HALF))])
def test_a_bound_array_may_grow_and_shrink(context, make):
    corners = make()
    glVertexPointer(2, GL_FLOAT, 0, corners)
    corners *= 100_000
    assert draws_left_half(context)
    del corners[1:]
    with pytest.raises(GLError, match="glDrawArrays needs 4 elements of GL_VERTEX_ARRAY, but it has 0"):
        glDrawArrays(GL_QUADS, 0, 4)


def test_a_numpy_array_may_be_resized_in_place(context):
    corners = np.float32(LEFT_HALF)
    glVertexPointer(2, GL_FLOAT, 0, corners)
    corners.resize(1_000_000, refcheck=False)
    assert draws_left_half(context)
    corners.resize(2, refcheck=False)
    with pytest.raises(GLError, match="but it has 1"):
        glDrawArrays(GL_QUADS, 0, 4)


def test_a_released_view_is_empty():
    with memoryview(np.float32(LEFT_HALF)) as view:
        glVertexPointer(2, GL_FLOAT, 0, view)
    with pytest.raises(GLError, match="but it has 0"):
        glDrawArrays(GL_QUADS, 0, 4)


def test_a_selection_buffer_may_shrink():
    buffer = array.array("I", [0] * 64)
    glSelectBuffer(64, buffer)
    glRenderMode(GL_SELECT)
    del buffer[1:]
    glPushName(5)
    glRectf(-1, -1, 1, 1)
    assert [hit.names for hit in glRenderMode(GL_RENDER)] == [[5]]
    assert buffer.tolist() == [1]


@pytest.mark.parametrize("address", [12, 2**40, -1, np.int64(12), GLvoidp(12), ctypes.cast(12, ctypes.POINTER(GLint))])
@pytest.mark.parametrize(
    "call",
    [
        lambda address: glVertexPointer(2, GL_FLOAT, 0, address),
        lambda address: glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, address),
        lambda address: glTexImage2D(GL_TEXTURE_2D, 0, 3, 1, 1, 0, GL_RGB, GL_FLOAT, address),
        lambda address: glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, address),
        lambda address: glSelectBuffer(64, address),
    ],
)
def test_an_address_is_no_array(call, address):
    with pytest.raises((TypeError, ValueError, GLError), match=r"gl\w+(: \w+ must be .*array| .*no buffer is bound)"):
        call(address)


def test_a_pointer_ends_where_its_array_does(context):
    corners = np.float32([9, *LEFT_HALF])
    glVertexPointer(2, GL_FLOAT, 0, corners[1:].ctypes.data_as(GLvoidp))
    assert draws_left_half(context)
    with pytest.raises(GLError, match="needs 5 elements"):
        glDrawArrays(GL_POINTS, 0, 5)


def test_an_output_that_is_short_or_holds_objects_is_refused():
    with pytest.raises(ValueError, match="needs room for 16 numbers"):
        glGetFloatv(GL_MODELVIEW_MATRIX, GLfloat_4())
    for out in np.array([None] * 16), bytes(64), (ctypes.py_object * 16)():
        with pytest.raises(TypeError, match="glReadPixels: pixels must be"):
            glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, out)


def test_a_list_that_holds_itself():
    loop = []
    loop.append(loop)
    with pytest.raises(ValueError, match=r"glVertex3fv: .*nested too deeply"):
        glVertex3fv(loop)


def test_a_number_may_empty_its_list_and_call_gl():
    class Meddler:
        def __float__(self):
            vector.clear()
            glLineWidth(2)
            return 1.0

    vector = [Meddler(), 0, 0]
    with pytest.raises(ValueError, match="must be 3 numbers"):
        glColor3fv(vector)
    assert glGetFloat(GL_LINE_WIDTH) == 2


def test_a_finalizer_that_runs_within_a_call_is_refused_the_context():
    refusals = []

    class Corners(bytearray):
        def __del__(self):
            with pytest.raises(RuntimeError, match="during a GL call") as raised:
                glLineWidth(2)
            refusals.append(raised)

    glVertexPointer(2, GL_FLOAT, 0, Corners(8))
    glVertexPointer(2, GL_FLOAT, 0, None)
    assert len(refusals) == 1


def tessellate(tess, corners):
    gluTessBeginPolygon(tess, None)
    gluTessBeginContour(tess)
    for corner in corners:
        gluTessVertex(tess, corner, corner)
    gluTessEndContour(tess)
    gluTessEndPolygon(tess)


def test_a_tessellator_callback_may_raise_and_the_tessellator_lives_on():
    tess, vertices = gluNewTess(), []
    gluTessCallback(tess, GLU_TESS_VERTEX, lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        tessellate(tess, BOW_TIE[:3])
    gluTessCallback(tess, GLU_TESS_VERTEX, vertices.append)
    tessellate(tess, BOW_TIE[:3])
    assert sorted(map(id, vertices)) == sorted(map(id, BOW_TIE[:3]))


def test_a_tessellator_callback_may_use_its_own_tessellator(context):
    def combine(position, *_):
        tessellate(tess, [(-1, 0.5, 0), (2, 0.5, 0), (-1, 9, 0)])
        return position

    tess = gluNewTess()
    callbacks = GLU_TESS_BEGIN, glBegin, GLU_TESS_VERTEX, glVertex3dv, GLU_TESS_END, glEnd, GLU_TESS_COMBINE, combine
    for which, function in zip(callbacks[::2], callbacks[1::2], strict=True):
        gluTessCallback(tess, which, function)
    tessellate(tess, BOW_TIE)
    assert context.pixels()[0, :, 0].all()
    assert context.pixels()[2, ::3, 0].all()


def test_a_tessellator_in_a_cycle_is_freed():
    tess = gluNewTess()
    gluTessCallback(tess, GLU_TESS_END, lambda tess=tess: None)
    gluTessBeginPolygon(tess)
    gluTessBeginContour(tess)
    gluTessVertex(tess, (0, 0, 0), tess)
    alive = weakref.ref(tess)
    del tess
    gc.collect()
    assert alive() is None


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_any_function_survives_any_objects():
    numbers = [0, 1, 2, 3, -1, 0.5, float("nan"), 2**70, GL_FLOAT, GL_RGB, GL_TEXTURE_2D, GL_VIEWPORT, GL_MAP1_VERTEX_3]
    odd = [None, "ab", b"", b"abc", [], [[]], [1, 2, 3], [[1], [2, 3]], [None], {}, object(), len, range(4), 1j]
    arrays = [np.zeros(shape, kind) for shape in [(), 0, 4, (2, 2, 3)] for kind in ("f", "B", "O", "c8", "U2", "f,i")]
    arrays += [np.eye(4)[::2, ::-1], GLint(), GLfloat_4(), GLvoidp(), ctypes.byref(GLint()), ctypes.c_char_p(b"a")]
    objects = [gluNewTess(), gluNewQuadric(), gluNewNurbsRenderer()]
    functions = [f for module in (GL, GLU) for name, f in vars(module).items() if name.startswith("gl") and f]
    rng, accepted = random.Random(1), 0
    for function in functions:
        with Context(4, 4, raise_errors=False):
            for count in [*range(12)] * 4:
                arguments = [rng.choice(rng.choice([numbers, numbers, odd, arrays])) for _ in range(count)]
                if count and function.__module__.startswith("glbegin._glu"):
                    arguments[0] = rng.choice(objects)
                try:
                    function(*arguments)
                    accepted += 1
                except (TypeError, ValueError, OverflowError, MemoryError, Error):
                    pass
    assert accepted > len(functions) / 2
