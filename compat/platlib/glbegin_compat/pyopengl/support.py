"""PyOpenGL's helper modules, as far as programs use them."""

from collections.abc import Callable, Sequence
from typing import Any

from glbegin._toolkit import current_context

from ..contexts import has_extension
from ..text import Text, decode

_ARRAY_TYPES = {
    "byte": "int8",
    "ubyte": "uint8",
    "boolean": "uint8",
    "short": "int16",
    "ushort": "uint16",
    "int": "int32",
    "sizei": "int32",
    "uint": "uint32",
    "enum": "uint32",
    "float": "float32",
    "clampf": "float32",
    "double": "float64",
    "clampd": "float64",
}


class ArrayDatatype:
    """Makes and measures arrays, which are numpy's."""

    dtype: str | None = None

    @classmethod
    def asArray(cls, value: Any, typeCode: int | None = None) -> Any:
        import numpy

        value = memoryview(value) if isinstance(value, bytes) else value
        return numpy.ascontiguousarray(value, cls.dtype)

    @classmethod
    def zeros(cls, dims: int | Sequence[int], typeCode: int | None = None) -> Any:
        import numpy

        return numpy.zeros(dims, cls.dtype)

    @classmethod
    def arraySize(cls, value: Any, typeCode: int | None = None) -> int:
        return int(cls.asArray(value).size)

    @classmethod
    def arrayByteCount(cls, value: Any) -> int:
        return int(cls.asArray(value).nbytes)

    @classmethod
    def dimensions(cls, value: Any) -> tuple[int, ...]:
        return tuple(cls.asArray(value).shape)

    # An array is its own pointer, and unlike an address it keeps its memory alive.
    dataPointer = voidDataPointer = asArray


ARRAYS: dict[str, object] = {"ArrayDatatype": ArrayDatatype} | {
    f"GL{name}Array": type(f"GL{name}Array", (ArrayDatatype,), {"dtype": dtype}) for name, dtype in _ARRAY_TYPES.items()
}


def alternate(*functions: str | Callable[..., object]) -> Callable[..., object]:
    """The first of the functions that glbegin has, or else the first. A name may come before them."""
    candidates = [function for function in functions if not isinstance(function, str)]
    return next(filter(None, candidates), candidates[0])


def hasGLExtension(name: Text) -> bool:
    return has_extension(decode(name))


def Constant(name: str, value: object) -> object:
    return value


def as_8_bit(text: object, encoding: str = "utf-8") -> bytes:
    return text if isinstance(text, bytes) else str(text).encode(encoding)


MODULES: dict[str, dict[str, object]] = {
    "_bytes": {"as_8_bit": as_8_bit, "as_str": decode, "bytes": bytes, "unicode": str, "long": int},
    "constant": {"Constant": Constant},
    "contextdata": {"getContext": current_context},
    "extensions": {
        "alternate": alternate,
        "hasGLExtension": hasGLExtension,
        "hasExtension": hasGLExtension,
    },
    "platform": {"GetCurrentContext": current_context, "CurrentContextIsValid": current_context},
}
