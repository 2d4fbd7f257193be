"""The rarer things that scripts give as arrays. The extension reads tuples, lists and buffers itself."""

from __future__ import annotations

import ctypes
import operator
import sys
from array import array as PlainArray
from itertools import chain
from numbers import Integral

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from types import FrameType
    from typing import Any

_POINTERS = (ctypes._Pointer, ctypes.c_void_p, ctypes.c_char_p, type(ctypes.byref(ctypes.c_int())))
_LEAST_ADDRESS = 1 << 22


def simplify(value: Any) -> object:
    """A number, list or buffer with the same contents, or None for a null pointer."""
    if isinstance(value, _POINTERS):
        return pointee(value)
    if hasattr(value, "__array__") or hasattr(value, "__array_interface__"):
        import numpy as np

        array = np.asarray(value)
        if array.dtype.kind == "O":
            return array.tolist()
        if array.dtype.kind in "iufb":
            is_plain = array.dtype.isnative and array.dtype.char not in "eg"
            return array if is_plain else array.astype(np.float64)
    elif hasattr(value, "__float__") or hasattr(value, "__index__"):
        return float(value)
    elif hasattr(value, "_as_parameter_"):
        return value._as_parameter_
    elif not isinstance(value, (str, dict, set)) and hasattr(value, "__len__") and hasattr(value, "__getitem__"):
        return list(value)
    raise TypeError(f"must be numbers, not {getattr(value, 'dtype', type(value).__name__)}")


def offset(value: Any, is_bound: bool) -> int | None:
    """The offset into a buffer object that a value stands for, or None if it stands for an array.

    `is_bound` says whether there is such a buffer. Without one, a ctypes pointer is an address, unless it is tiny.
    """
    value = getattr(value, "_as_parameter_", value)
    if isinstance(value, _POINTERS):
        address = (value if type(value) is ctypes.c_void_p else ctypes.cast(value, ctypes.c_void_p)).value or 0
        return address if address < _LEAST_ADDRESS or (is_bound and not _owners(value)) else None
    return operator.index(value) if is_bound and hasattr(value, "__index__") and not hasattr(value, "__len__") else None


def pointers(values: Any) -> list[object]:
    """The items of an array of pointers. An integer among them may be an address as well as an offset."""
    return [ctypes.c_void_p(int(value)) if isinstance(value, Integral) else value for value in values]


def untyped(value: Any) -> object:
    """The memory of a pointer or an array as plain bytes, whatever its items are. Anything else is left as it is."""
    if isinstance(value, _POINTERS):
        value = pointee(value)
        return None if value is None else memoryview(value).tobytes()
    if hasattr(value, "__array__") or hasattr(value, "__array_interface__"):
        import numpy as np

        array = np.asarray(value)
        return value if array.dtype.hasobject else array.tobytes()
    return value


def _owners(pointer: Any) -> list[Any]:
    """byref, numpy's data_as, and ctypes' pointer and cast each keep their target alive under one of these names."""
    kept = getattr(pointer, "_objects", None)
    owners = [getattr(pointer, "_obj", None), getattr(pointer, "_arr", None)]
    owners += kept.values() if isinstance(kept, dict) else [kept]
    return [owner for owner in owners if owner is not None and not isinstance(owner, _POINTERS)]


def pointee(pointer: Any) -> object:
    """What a ctypes pointer points at. Only memory that a Python object owns has a known end, so only that will do."""
    if not isinstance(pointer, _POINTERS):
        raise TypeError(f"must be an array, not {type(pointer).__name__}")
    address = ctypes.cast(pointer, ctypes.c_void_p).value
    if address is None:
        return None
    for owner in chain(_owners(pointer), _arrays_in_sight()):
        start = _address_of(owner)
        if start == address and not hasattr(owner, "dtype"):
            return owner
        if start is not None and 0 <= address - start < (view := memoryview(owner)).nbytes and view.c_contiguous:
            return _typed(view.cast("B")[address - start :], pointer)
    raise TypeError("must be an array, not a bare address")


def _arrays_in_sight() -> Iterator[Any]:
    """The arrays that the calling code names, or that its objects and lists do, nearest first.

    Programs reach into an interleaved array with `c_void_p(array.ctypes.data + offset)`, which keeps no owner.
    """
    kinds = (ctypes.Array, PlainArray, getattr(sys.modules.get("numpy"), "ndarray", ctypes.Array))
    frame: FrameType | None = sys._getframe(2)
    while frame:
        names = list(frame.f_locals.values())
        attributes = (value for name in names for value in list(getattr(name, "__dict__", {}).values()))
        for value in chain(names, attributes, list(frame.f_globals.values())):
            if issubclass(type(value), kinds):
                yield value
            elif type(value) in (list, tuple) and value and issubclass(type(value[0]), kinds):
                yield from value
        frame = frame.f_back


def _typed(memory: memoryview, pointer: Any) -> object:
    """`memory` as the numbers that `pointer` says it holds, if it says."""
    target = getattr(pointer, "_type_", None)
    code = getattr(target, "_type_", None)
    if not isinstance(code, str) or code not in "bBhHiIlLqQfd":
        return memory
    return memory[: len(memory) - len(memory) % ctypes.sizeof(pointer._type_)].cast(code)  # type: ignore[call-overload]


def _address_of(owner: Any) -> int | None:
    if isinstance(owner, bytes):
        return ctypes.cast(ctypes.c_char_p(owner), ctypes.c_void_p).value
    if isinstance(owner, PlainArray):
        return owner.buffer_info()[0]
    if hasattr(owner, "__array_interface__"):
        return int(owner.__array_interface__["data"][0])
    if hasattr(owner, "_b_base_") and not isinstance(owner, _POINTERS):
        return ctypes.addressof(owner)
    return None
