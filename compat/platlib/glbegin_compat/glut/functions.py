"""Makes a Python function of each row of the runner's GLUT, which takes its arguments as PyOpenGL's does."""

import ctypes
import inspect
from collections.abc import Callable
from functools import partial
from typing import Any

from glbegin._toolkit import GlutCommand

from ..text import decode
from .failures import attempt


def _integer(value: Any) -> int:
    """None is 0, and a number too large for C is cut down as ctypes does."""
    return ctypes.c_int64(int(getattr(value, "value", value) or 0)).value


def _callback(function: Any) -> object:
    if function and not callable(function):
        raise TypeError(f"expected a function, not {type(function).__name__}")
    return partial(attempt, function) if function else None


# For each kind of parameter or result: its annotation, and what converts an argument.
_KINDS: dict[str, tuple[str, Callable[[Any], object]]] = {
    "Nothing": ("None", lambda value: None),
    "Integer": ("int", _integer),
    "Optional": ("int", _integer),
    "Number": ("float", lambda value: float(getattr(value, "value", value))),
    "Text": ("str | bytes", decode),
    "Callback": ("Callable[..., object] | None", _callback),
    "Data": ("Any", lambda value: value),
}


def _parameter(name: str, kind: str) -> inspect.Parameter:
    default = 0 if kind == "Optional" else inspect.Parameter.empty
    return inspect.Parameter(name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=default, annotation=_KINDS[kind][0])


def function_of(command: GlutCommand) -> Callable[..., Any]:
    parameters = [_parameter(name, kind) for name, kind in command.parameters]
    signature = inspect.Signature(parameters, return_annotation=_KINDS[command.returns][0])
    converters = [_KINDS[kind][1] for _, kind in command.parameters]

    def function(*arguments: object, **keywords: object) -> object:
        try:
            if keywords or len(arguments) != len(converters):
                arguments = signature.bind(*arguments, **keywords).args
            values = [convert(argument) for convert, argument in zip(converters, arguments, strict=False)]
        except (TypeError, ValueError, OverflowError) as error:
            raise type(error)(f"{command.name}: {error}") from None
        return command(*values)

    function.__name__ = function.__qualname__ = command.name
    function.__module__ = "glbegin.GLUT"
    function.__doc__ = command.doc
    vars(function)["__signature__"] = signature
    return function
