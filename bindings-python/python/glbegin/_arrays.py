"""The rarer things that scripts give as arrays. The extension reads tuples, lists and buffers itself."""

from __future__ import annotations

import ctypes
import operator
from numbers import Integral

from glbegin._addresses import memory_at, start_of

TYPE_CHECKING = False
if TYPE_CHECKING:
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
    """What a ctypes pointer points at."""
    if not isinstance(pointer, _POINTERS):
        raise TypeError(f"must be an array, not {type(pointer).__name__}")
    address = ctypes.cast(pointer, ctypes.c_void_p).value
    if address is None:
        return None
    if (found := memory_at(address, _owners(pointer))) is None:
        raise TypeError("must be an array, or an address inside one")
    owner, memory = found
    # A ctypes array knows the type of its items, which the pointer may have forgotten.
    return owner if not hasattr(owner, "dtype") and start_of(owner) == address else _typed(memory, pointer)


def _typed(memory: memoryview, pointer: Any) -> object:
    """`memory` as the numbers that `pointer` says it holds, if it says."""
    target = getattr(pointer, "_type_", None)
    code = getattr(target, "_type_", None)
    if not isinstance(code, str) or code not in "bBhHiIlLqQfd":
        return memory
    return memory[: len(memory) - len(memory) % ctypes.sizeof(pointer._type_)].cast(code)  # type: ignore[call-overload]
