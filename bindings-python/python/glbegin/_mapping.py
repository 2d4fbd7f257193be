"""What a script gets from MapBuffer: a mirror of the buffer's bytes, which GL copies back when the mapping ends.

A script can keep a view or an address for as long as it likes, so neither ever leads to the buffer itself. After
the mapping they lead to memory that is still there, and that GL no longer reads.
"""

from __future__ import annotations

import ctypes
import mmap
import sys
import warnings
from collections import defaultdict, deque
from contextlib import suppress

# The least room after a block's bytes, where a write that runs over does no harm.
_MARGIN = 1 << 16
# How much of the margin is searched for such a write.
_CANARY = bytes(256)
# A block is lent again only once so many others of its size, and so many bytes of them, have been given back.
_QUARANTINED_BLOCKS = 4
_QUARANTINED_BYTES = 1 << 28
_LEAST_HUGE = 1 << 22


class ViewMirror:
    """For `gl.MapBuffer`: a memoryview, which checks every access and is released at the end."""

    def __init__(self, size: int, is_writable: bool) -> None:
        self.memory = bytearray(size)
        self.result = memoryview(self.memory) if is_writable else memoryview(self.memory).toreadonly()

    def close(self) -> None:
        # A view that numpy or ctypes has borrowed cannot be released. It keeps the mirror alive.
        with suppress(BufferError):
            self.result.release()


class AddressMirror:
    """For PyOpenGL's `glMapBuffer`: an address, for ctypes. Nothing tells when its last copy has gone."""

    def __init__(self, size: int, is_writable: bool) -> None:
        self._size = size
        self._block = _blocks.take(2 * size + _MARGIN)
        self._block[size : size + len(_CANARY)] = _CANARY
        self.memory = memoryview(self._block)[:size]
        self.result = ctypes.addressof(ctypes.c_char.from_buffer(self._block))

    def close(self) -> None:
        has_overrun = self._block[self._size : self._size + len(_CANARY)] != _CANARY
        _blocks.give_back(self._block)
        if has_overrun:
            message = f"bytes were written past the end of a mapped buffer of {self._size} bytes, and are lost"
            warnings.warn(message, RuntimeWarning, stacklevel=2)


class _Blocks:
    """Memory whose addresses stay valid for ever. An idle block holds on to its addresses, but not to its pages."""

    def __init__(self) -> None:
        self._idle: defaultdict[int, deque[mmap.mmap]] = defaultdict(deque)
        # Programs go on reading the pixels that they have just unmapped, and drivers let them.
        self._latest: deque[mmap.mmap] = deque()

    def take(self, size: int) -> mmap.mmap:
        size = 1 << (size - 1).bit_length()
        idle = self._idle[size]
        if len(idle) > max(_QUARANTINED_BLOCKS, _QUARANTINED_BYTES // size):
            return idle.popleft()
        try:
            if sys.platform == "win32":
                return mmap.mmap(-1, size)
            block = mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE)
        except OSError as error:
            raise MemoryError("there is no memory to map the buffer in") from error
        if sys.platform == "linux" and size >= _LEAST_HUGE:
            # Most of the time of a large mapping would otherwise go on page faults.
            with suppress(OSError):
                block.madvise(mmap.MADV_HUGEPAGE)
        return block

    def give_back(self, block: mmap.mmap) -> None:
        self._latest.append(block)
        if len(self._latest) > 1:
            older = self._latest.popleft()
            if sys.platform != "win32":
                older.madvise(mmap.MADV_DONTNEED)
            self._idle[len(older)].append(older)


_blocks = _Blocks()


def store(address: object, out: object) -> None:
    """Puts an address, or None, where C would: in a `c_void_p`, which may be given by reference."""
    target = getattr(out, "_obj", out)
    target = target.contents if isinstance(target, ctypes._Pointer) else target
    if not isinstance(target, ctypes.c_void_p) or not isinstance(address, int | None):
        raise TypeError("glGetBufferPointerv stores only glMapBuffer's address, and only in a c_void_p")
    target.value = address
