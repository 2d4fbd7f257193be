"""Buffer objects from Python: PyOpenGL's conventions, and that a script reaches no memory that it should not."""

import ctypes
import gc
import subprocess
import sys

import buffer_forms
import numpy as np
import pytest

from glbegin import GL, Context, GLError, gl
from glbegin_compat.pyopengl import vbo

ARRAY = gl.ARRAY_BUFFER


@pytest.fixture
def buffer():
    """The name of a bound buffer that holds b"abcdefgh"."""
    with Context(8, 8):
        name = gl.GenBuffers(1)
        gl.BindBuffer(ARRAY, name)
        gl.BufferData(ARRAY, b"abcdefgh", gl.STATIC_DRAW)
        yield name


def held(target=ARRAY):
    return gl.GetBufferSubData(target, 0, gl.GetBufferParameteriv(target, gl.BUFFER_SIZE)).tobytes()


def test_every_form_gives_what_pyopengl_gives(glbegin):
    expected = subprocess.check_output([sys.executable, buffer_forms.__file__, "mesa"], text=True).splitlines()
    assert [line for line in expected if " gives " not in line] == []
    assert glbegin.run(buffer_forms.__file__, "--size", "8x4", "--out", "unused.png").stdout.splitlines() == expected


@pytest.mark.parametrize(
    ("target", "dtype"), [(ARRAY, "f4"), (gl.ELEMENT_ARRAY_BUFFER, "u4"), (gl.PIXEL_UNPACK_BUFFER, "u1")]
)
def test_a_list_is_packed_as_its_target_would_read_it(buffer, target, dtype):
    gl.BindBuffer(target, buffer)
    gl.BufferData(target, [[1, 2], [3, 4]], gl.STATIC_DRAW)
    gl.BufferSubData(target, np.dtype(dtype).itemsize, (9,))
    assert np.frombuffer(held(target), dtype).tolist() == [1, 9, 3, 4]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: gl.BufferData(ARRAY, 9, b"abc", gl.STATIC_DRAW), "needs 9 bytes, but got 3"),
        (lambda: gl.BufferData(ARRAY, 1 << 60, None, gl.STATIC_DRAW), "GL_OUT_OF_MEMORY"),
        (lambda: gl.BufferSubData(ARRAY, 6, b"abc"), "needs 3 bytes at offset 6, but buffer 1 has 8"),
        (lambda: gl.BufferSubData(ARRAY, 1 << 63, 1 << 63, b"abc"), "but buffer 1 has 8"),
        (lambda: gl.GetBufferSubData(ARRAY, 0, 8, bytearray(7)), "needs 8 bytes, but got 7"),
        (lambda: gl.VertexPointer(2, gl.FLOAT, 0, [0, 0]), "buffer 1 is bound to GL_ARRAY_BUFFER: give an offset"),
        (lambda: gl.DrawElements(gl.POINTS, 1, gl.UNSIGNED_INT, 4), "no buffer is bound to GL_ELEMENT_ARRAY_BUFFER"),
    ],
)
def test_a_wrong_size_or_pointer_is_named_and_changes_nothing(buffer, call, message):
    with pytest.raises(GLError, match=message):
        call()
    assert held() == b"abcdefgh"


def test_a_view_checks_each_access_and_ends_with_its_mapping(buffer):
    view = gl.MapBuffer(ARRAY, gl.READ_WRITE)
    assert gl.GetBufferPointerv(ARRAY, gl.BUFFER_MAP_POINTER) is view
    view[1:3] = b"XY"
    with pytest.raises(IndexError):
        view[8] = 0
    assert gl.UnmapBuffer(ARRAY)
    with pytest.raises(ValueError, match="released"):
        view[0]
    assert (held(), gl.GetBufferPointerv(ARRAY, gl.BUFFER_MAP_POINTER)) == (b"aXYdefgh", None)


def test_a_read_only_mapping_changes_nothing(buffer):
    with pytest.raises(TypeError, match="read-only"):
        gl.MapBuffer(ARRAY, gl.READ_ONLY)[0] = 0
    gl.UnmapBuffer(ARRAY)
    ctypes.memset(GL.glMapBuffer(ARRAY, gl.READ_ONLY), 0, 8)
    gl.UnmapBuffer(ARRAY)
    assert held() == b"abcdefgh"


ARRAYS_OVER_A_MAPPING = {
    "view": lambda: np.frombuffer(gl.MapBuffer(ARRAY, gl.READ_WRITE), np.uint8),
    "address": lambda: np.frombuffer(
        (ctypes.c_ubyte * (1 << 20)).from_address(GL.glMapBuffer(ARRAY, gl.READ_WRITE)), "u1"
    ),
}
ENDINGS = {
    "unmap": lambda: gl.UnmapBuffer(ARRAY),
    "replace": lambda: gl.BufferData(ARRAY, 4, None, gl.STATIC_DRAW),
    "delete": lambda: gl.DeleteBuffers([1]),
    "the context's end": lambda: None,
}


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("kind", ARRAYS_OVER_A_MAPPING)
def test_an_array_that_outlives_its_mapping_reaches_no_buffer(kind, ending):
    """The system takes back a block of this size as soon as it is freed, so a stale write to one would crash."""

    def fill():
        gl.BindBuffer(ARRAY, 1)
        gl.BufferData(ARRAY, b"a" * (1 << 20), gl.STATIC_DRAW)

    def check(stale):
        fill()
        fresh = ARRAYS_OVER_A_MAPPING[kind]()
        stale[:] = 0
        assert fresh.all()
        gl.UnmapBuffer(ARRAY)
        stale[:] = 0
        assert held() == b"a" * (1 << 20)
        assert not stale.any()

    with Context(8, 8):
        fill()
        stale = ARRAYS_OVER_A_MAPPING[kind]()
        ENDINGS[ending]()
        if ending != "the context's end":
            check(stale)
    gc.collect()
    with Context(8, 8):
        check(stale)


def test_a_write_past_the_end_of_an_address_is_harmless_and_reported(buffer):
    ctypes.memset(GL.glMapBuffer(ARRAY, gl.WRITE_ONLY), ord("x"), 4096)
    with pytest.warns(RuntimeWarning, match="past the end of a mapped buffer of 8 bytes"):
        gl.UnmapBuffer(ARRAY)
    assert held() == b"x" * 8


def test_the_addresses_of_mappings_are_used_again_in_the_end(buffer):
    addresses = []
    for _ in range(5000):
        addresses.append(GL.glMapBuffer(ARRAY, gl.READ_ONLY))
        gl.UnmapBuffer(ARRAY)
    assert len(set(addresses[:1000])) == 1000
    assert len(set(addresses)) < 2500


def test_a_vbo_is_its_own_name_and_is_unmapped_with_its_array(buffer):
    own = vbo.VBO(np.zeros(4, np.uint8))
    own.bind()
    array = vbo.mapVBO(own)
    array[2] = 7
    own.unbind()
    del array
    assert gl.Get(gl.ARRAY_BUFFER_BINDING) == 0
    GL.glBindBuffer(ARRAY, own)
    assert held() == bytes([0, 0, 7, 0])
