"""Finds the array that an address lies in.

Programs reach into an array with `c_void_p(array.ctypes.data + offset)`, which keeps no owner. Only memory that a
Python object owns has a known end, so such an address is taken once that object has been found, and never otherwise.
"""

from __future__ import annotations

import ctypes
import gc
import sys
import weakref
from array import array as PlainArray
from itertools import chain

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator
    from types import FrameType
    from typing import Any

# A search of the whole heap takes milliseconds, and a program binds the same addresses in every frame.
_MOST_REMEMBERED = 4096
_owner_of: dict[int, weakref.ref[Any]] = {}


def memory_at(address: int, owners: Iterable[Any]) -> tuple[Any, memoryview] | None:
    """The object that holds `address`, and its bytes from there on. `owners` are tried first."""
    remembered = _owner_of.get(address)
    for candidate in chain(owners, [remembered()] if remembered else [], _arrays_in_sight(), _arrays_on_heap()):
        owner = _whole(candidate)
        start = start_of(owner)
        if start is not None and start <= address and (memory := _bytes_of(owner)) and address - start < len(memory):
            if not isinstance(owner, bytes | bytearray):
                if len(_owner_of) >= _MOST_REMEMBERED:
                    _owner_of.clear()
                _owner_of[address] = weakref.ref(owner)
            return owner, memory[address - start :]
    return None


def start_of(owner: Any) -> int | None:
    """The address of an array's first byte."""
    if isinstance(owner, bytes):
        return ctypes.cast(ctypes.c_char_p(owner), ctypes.c_void_p).value
    if isinstance(owner, bytearray):
        return ctypes.addressof(ctypes.c_char.from_buffer(owner)) if owner else None
    if isinstance(owner, PlainArray):
        return owner.buffer_info()[0]
    if _is_numpy(owner):
        return int(owner.__array_interface__["data"][0])
    return ctypes.addressof(owner) if hasattr(owner, "_b_base_") else None


def _is_numpy(value: object) -> bool:
    return issubclass(type(value), getattr(sys.modules.get("numpy"), "ndarray", ()))


def _whole(array: Any) -> Any:
    """The array that a strided view is of, since the view's own items have gaps between them."""
    while _is_numpy(array) and not array.flags.forc and _is_numpy(array.base):
        array = array.base
    return array


def _bytes_of(owner: Any) -> memoryview | None:
    try:
        return memoryview(owner.reshape(-1, order="A").view("u1") if _is_numpy(owner) else owner).cast("B")
    except (TypeError, ValueError):  # it holds objects, or is empty
        return None


def _array_types() -> tuple[type, ...]:
    numpy = getattr(sys.modules.get("numpy"), "ndarray", PlainArray)
    return ctypes.Array, ctypes.Structure, PlainArray, bytes, bytearray, numpy


def _arrays_in_sight() -> Iterator[Any]:
    """Those that running functions name, which the garbage collector does not list."""
    kinds = _array_types()
    frame: FrameType | None = sys._getframe()
    while frame:
        yield from (value for value in list(frame.f_locals.values()) if issubclass(type(value), kinds))
        frame = frame.f_back


def _arrays_on_heap() -> Iterator[Any]:
    kinds = _array_types()
    holders: list[Any] = gc.get_objects()
    frame: FrameType | None = sys._getframe(1)
    while frame:
        holders.append(list(frame.f_locals.values()))
        frame = frame.f_back
    seen: set[int] = set()
    while holders:
        held = gc.get_referents(*holders)
        yield from (value for value in held if issubclass(type(value), kinds))
        # The collector leaves out a tuple or a dict that holds no container, and a numpy array is none.
        untracked = {id(value): value for value in held if type(value) in (tuple, dict) and not gc.is_tracked(value)}
        holders = [value for key, value in untracked.items() if key not in seen]
        seen |= untracked.keys()
