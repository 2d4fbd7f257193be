"""Writes the type stubs of the modules whose names come from the command table.

Run it where glbegin can be imported, after a command changes. With --check it only tells whether they are current.
"""

import ctypes
import inspect
import re
import sys
from collections.abc import Callable, Iterator
from importlib import import_module
from pathlib import Path
from types import BuiltinFunctionType, FunctionType, ModuleType

from glbegin import _forms, _native

PACKAGE = Path(__file__).resolve().parent.parent / "bindings-python/python/glbegin"
MODULES = ("GL", "GLU", "GLUT", "gl", "glu", "glut", "_glut")
SIGNATURES = {library: _native.signatures(library) for library in ("gl", "glu", "glut")}

HEADER = '''"""{doc}"""

# packaging/stubs.py writes this file from the command table.

import ctypes as ctypes
from collections.abc import Callable
from os import PathLike
from typing import Any, overload

from glbegin._errors import _Missing
from glbegin._hints import _Array, _Real, _Whole
'''
# Any other name in an annotation is private to the module that defines the function.
KNOWN_TYPES = {"Any", "Callable", "None", "PathLike", "bool", "bytes", "float", "int", "list", "object", "str", "tuple"}


def define(name: str, parameters: list[str], result: str, function: object) -> str:
    doc = (inspect.getdoc(function) or "").partition("\n")[0].replace("\\", "\\\\").replace('"', '\\"')
    if not doc:
        sys.exit(f"{name} has no docstring")
    return f'def {name}({", ".join(parameters)}) -> {result}:\n    """{doc}"""'


def command(name: str, function: BuiltinFunctionType, classes: set[str]) -> str:
    """A row of a table, with an overload for any shorter list of arguments."""
    library = function.__module__.rpartition(".")[2].strip("_").lower()
    row = function.__name__.removeprefix(library)
    family, parameters, result, implied_count = SIGNATURES[library][row]
    forms = [parameters]
    for form in dict.fromkeys(form for (owner, _), form in _forms.SHORT_FORMS.items() if owner == family):
        forms.append(
            [*written_parameters(form, classes), "/"]
            if "*" not in str(inspect.signature(form))
            else ["*arguments: Any"]
        )
    is_all_numbers = len(parameters) > 1 and all(text.endswith(("_Real", "_Whole")) for text in parameters)
    if implied_count is not None:
        forms.append([text for at, text in enumerate(parameters) if at != implied_count and "=" not in text] + ["/"])
    elif is_all_numbers and row == family and (name == row or f"{row}f" in SIGNATURES[library]):
        forms.append(["vector: _Array", "/", "*more: _Real | _Array"])
    mark = "@overload\n" if len(forms) > 1 else ""
    return "\n".join(mark + define(name, form, result, function) for form in forms)


def hint(annotation: object, classes: set[str]) -> str:
    text = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
    text = re.sub(r"(\w+\.)+(?=\w)", "", text)
    return text if set(re.findall(r"\w+", text)) <= KNOWN_TYPES | classes else "Any"


def written_parameters(function: Callable[..., object], classes: set[str]) -> list[str]:
    def written(parameter: inspect.Parameter) -> str:
        stars = {"VAR_POSITIONAL": "*", "VAR_KEYWORD": "**"}.get(parameter.kind.name, "")
        default = "" if parameter.default is parameter.empty else " = ..."
        return f"{stars}{parameter.name}: {hint(parameter.annotation, classes)}{default}"

    return list(map(written, inspect.signature(function).parameters.values()))


def python_function(name: str, function: Callable[..., object], classes: set[str]) -> str:
    result = hint(inspect.signature(function).return_annotation, classes)
    return define(name, written_parameters(function, classes), result, function)


def declarations(module: ModuleType) -> Iterator[str]:
    names = getattr(module, "__all__", None) or [name for name in vars(module) if not name.startswith("_")]
    values = {name: getattr(module, name) for name in sorted(names) if name.isidentifier() and name != "ctypes"}
    classes = {name for name, value in values.items() if isinstance(value, type)}
    if module.__name__ == "glbegin.glu":
        yield "from glbegin._native import GLUnurbs, GLUquadric, GLUtesselator"
    # An alias comes after what it stands for.
    for name, value in sorted(values.items(), key=lambda item: getattr(item[1], "__name__", item[0]) != item[0]):
        if isinstance(value, ModuleType):
            yield f"import {value.__name__} as {name}"
        elif isinstance(value, type) and issubclass(value, ctypes.Array):
            yield f"{name}: type[ctypes.Array[Any]]"
        elif getattr(value, "__module__", None) in ("ctypes", "_ctypes"):
            yield f"{name} = ctypes.{type_name(value)}"
        elif isinstance(value, type):
            own = value.__name__
            home = "glbegin._native" if hasattr(_native, own) else value.__module__
            yield f"from {home} import {own} as {own}" if name == own else f"{name} = {own}"
        elif isinstance(value, BuiltinFunctionType) and name != value.__name__:
            yield f"{name} = {value.__name__}"
        elif isinstance(value, BuiltinFunctionType):
            yield command(name, value, classes)
        elif isinstance(value, FunctionType):
            yield python_function(name, value, classes)
        else:
            kind = type(value).__name__
            yield f"{name}: {kind if kind in {*KNOWN_TYPES, '_Missing'} else 'Any'}"


def type_name(value: object) -> str:
    """Its name in ctypes. Which of C's names a 64-bit type has depends on the platform."""
    wide = {ctypes.c_int64: "c_int64", ctypes.c_uint64: "c_uint64"}
    return next((name for kind, name in wide.items() if kind is value), None) or str(getattr(value, "__name__", ""))


def main() -> None:
    for name in MODULES:
        module = import_module(f"glbegin.{name}")
        path = PACKAGE / (f"{name}/__init__.pyi" if hasattr(module, "__path__") else f"{name}.pyi")
        header = HEADER.format(doc=(module.__doc__ or "").partition("\n")[0].rstrip('"'))
        text = "\n".join([header, *declarations(module)]) + "\n"
        if sys.argv[1:] != ["--check"]:
            path.write_text(text, "utf-8", newline="\n")
        elif text != path.read_text("utf-8"):
            sys.exit(f"{path.relative_to(PACKAGE)} is out of date: run python packaging/stubs.py")


if __name__ == "__main__":
    main()
