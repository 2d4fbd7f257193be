"""`OpenGL.arrays.vbo`: an array that keeps a buffer object up to date with itself."""

from __future__ import annotations

import ctypes
import weakref
from collections.abc import Callable
from contextlib import suppress
from types import ModuleType
from typing import Any

from glbegin import GL, gl
from glbegin._toolkit import current_context

from .support import ArrayDatatype


def _constant(value: int | str | bytes) -> int:
    """A target or a usage may be given by name."""
    name = value.decode() if isinstance(value, bytes) else value
    return int(getattr(GL, name) if isinstance(name, str) else name)


def _when_collected(owner: object, release: Callable[[], object]) -> None:
    """Names belong to a context, so `release` runs only if the same one is current then."""
    context = weakref.ref(current_context())

    def finalize() -> None:
        # The collector may run in the middle of any call, where GL may refuse.
        with suppress(GL.Error, RuntimeError):
            if (own := context()) is not None and own is current_context():
                release()

    weakref.finalize(owner, finalize).atexit = False


def _delete(buffers: list[int]) -> None:
    while buffers:
        GL.glDeleteBuffers(1, [buffers.pop()])


class VBO:
    """Give it, or it plus an offset in bytes, where GL takes a pointer. Its other attributes are its data's."""

    # A pointer to the start of the bound buffer.
    _as_parameter_ = ctypes.c_void_p(0)
    implementation = GL

    def __init__(
        self,
        data: Any,
        usage: int | str = "GL_DYNAMIC_DRAW",
        target: int | str = "GL_ARRAY_BUFFER",
        size: int | None = None,
    ) -> None:
        self.buffers: list[int] = []
        self.usage = usage
        self.target = target
        self.size = 0
        self.set_array(data, size)

    def set_array(self, data: Any, size: int | None = None) -> None:
        """Replaces all the data. The next `bind` uploads it."""
        self.data = data
        self.copied = False
        self._changed_rows: list[range] = []
        if size is not None:
            self.size = size
        elif data is not None:
            self.size = ArrayDatatype.arrayByteCount(data)

    def __setitem__(self, rows: slice, values: Any) -> None:
        """Replaces some rows of the data. The next `bind` uploads only those."""
        if rows.step not in (None, 1):
            raise NotImplementedError("a VBO takes only slices with a step of 1")
        self.data[rows] = values
        if self.copied:
            self._changed_rows.append(range(len(self.data))[rows])

    def create_buffers(self) -> list[int]:
        buffers = self.buffers = [int(GL.glGenBuffers(1))]
        self.target = _constant(self.target)
        self.usage = _constant(self.usage)
        self.copied = False
        _when_collected(self, lambda: _delete(buffers))
        return buffers

    def copy_data(self) -> None:
        """Uploads what has changed to the buffer, which must be bound."""
        target = _constant(self.target)
        if not self.copied:
            GL.glBufferData(target, self.size, self.data, _constant(self.usage))
            self.copied = True
        elif self._changed_rows:
            array = ArrayDatatype.asArray(self.data)
            for rows in filter(None, self._changed_rows):
                part = array[rows.start : rows.stop]
                GL.glBufferSubData(target, rows.start * array.strides[0], part.nbytes, part)
        self._changed_rows.clear()

    def bind(self) -> None:
        name = int(self)
        GL.glBindBuffer(_constant(self.target), name)
        self.copy_data()

    def unbind(self) -> None:
        GL.glBindBuffer(_constant(self.target), 0)

    def delete(self) -> None:
        _delete(self.buffers)

    def __enter__(self) -> VBO:
        self.bind()
        return self

    def __exit__(self, *error: object) -> None:
        self.unbind()

    def __int__(self) -> int:
        return (self.buffers or self.create_buffers())[0]

    # Programs give the VBO itself to glBindBuffer.
    __index__ = __int__

    def __len__(self) -> int:
        return len(self.data)

    def __add__(self, offset: int | VBOOffset) -> VBOOffset:
        return VBOOffset(self, 0) + offset

    def __getattr__(self, name: str) -> Any:
        # Without the data's own protocols, it is never taken for an array in the script's memory.
        if name == "data" or name.startswith("__"):
            raise AttributeError(name)
        return getattr(self.data, name)


class VBOOffset:
    """A place in a VBO, in bytes from its start."""

    def __init__(self, vbo: VBO, offset: int) -> None:
        self.vbo = vbo
        self.offset = offset

    @property
    def _as_parameter_(self) -> ctypes.c_void_p:
        return ctypes.c_void_p(self.offset)

    def __add__(self, offset: int | VBOOffset) -> VBOOffset:
        return VBOOffset(self.vbo, self.offset + (offset.offset if isinstance(offset, VBOOffset) else int(offset)))

    def __getattr__(self, name: str) -> Any:
        if name == "vbo":
            raise AttributeError(name)
        return getattr(self.vbo, name)


def mapVBO(vbo: VBO, access: int = GL.GL_READ_WRITE) -> Any:
    """The bytes of a VBO, which must be bound, as a numpy array. It is unmapped when the array is collected."""
    import numpy

    target = _constant(vbo.target)
    name = int(vbo)
    array = numpy.frombuffer(gl.MapBuffer(target, access), numpy.uint8)
    _when_collected(array, lambda: _unmap(name))
    return array


def _unmap(name: int) -> None:
    if GL.glIsBuffer(name):
        bound = GL.glGetIntegerv(GL.GL_ARRAY_BUFFER_BINDING)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, name)
        if GL.glGetBufferParameteriv(GL.GL_ARRAY_BUFFER, GL.GL_BUFFER_MAPPED):
            GL.glUnmapBuffer(GL.GL_ARRAY_BUFFER)
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, bound)


def get_implementation() -> ModuleType:
    """What has the functions and constants of buffer objects. Programs only test that there is one."""
    return GL


NAMES: dict[str, object] = {
    "VBO": VBO,
    "VBOOffset": VBOOffset,
    "mapVBO": mapVBO,
    "get_implementation": get_implementation,
    "ArrayDatatype": ArrayDatatype,
}
