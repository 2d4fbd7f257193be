"""Writes reference.md from the functions of the installed glbegin, which both languages get from the command table."""

import inspect
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import glbegin

PAGE = Path(__file__).with_suffix(".md")
INTRODUCTION = """\
# Reference

<!-- Written by docs/reference.py. -->

Every function of `gl`, `glu` and `glut`. `Vertex3f` is `gl.Vertex3f` in Lua and in Python, and `glVertex3f` in
`glbegin.GL`. A parameter with `?` may be left out, and `...` stands for more numbers. Where C stores results through a
pointer, they are returned. [Lua](lua.md) and [Python](python.md) say what may stand for a constant or a pointer, and
[Sketches](sketches.md) has `window` and the callbacks. A function whose arguments or results depend on the language is
in each language's own table. An extension's name for a function, such as `ActiveTextureARB`, is the same function.
"""
DEFINITION = re.compile(r"^---(?!@)(.*)\n((?:---@.*\n)*)function (\w+)\.(\w+)\((.*)\) end$", re.MULTILINE)


class Form(NamedTuple):
    name: str
    summary: str
    parameters: str


def lua_forms(definitions: str, library: str) -> Iterator[Form]:
    for summary, tags, owner, name, parameters in DEFINITION.findall(definitions):
        if owner == library:
            marked = [word + "?" * (f"@param {word}? " in tags) for word in parameters.split(", ")]
            yield Form(name, summary, ", ".join(marked))


def python_forms(library: str) -> Iterator[Form]:
    def word(parameter: inspect.Parameter) -> str:
        if parameter.kind == parameter.VAR_POSITIONAL:
            return "..."
        return parameter.name + "?" * (parameter.default is not parameter.empty)

    for name, function in vars(getattr(glbegin, library)).items():
        if callable(function) and not name.startswith("_") and not name.endswith(("ARB", "EXT")):
            parameters = ", ".join(map(word, inspect.signature(function).parameters.values()))
            yield Form(name, (function.__doc__ or "").partition("\n")[0], parameters)


def table(title: str, forms: list[Form]) -> str:
    """One row for each family, in which the names that have the same parameters share a line."""
    rows: dict[str, dict[str, list[str]]] = {}
    for form in sorted(forms, key=lambda form: form.name):
        rows.setdefault(form.summary, {}).setdefault(form.parameters, []).append(f"`{form.name}`")
    text = f"\n## {title}\n\n| Functions | What they do |\n|---|---|\n"
    for summary, lines in rows.items():
        calls = "<br>".join(f"{' '.join(names)} ({parameters})" for parameters, names in lines.items())
        text += f"| {calls} | {summary} |\n"
    return text if forms else ""


def reference() -> str:
    definitions = subprocess.check_output([sys.executable, "-m", "glbegin", "--definitions"], encoding="utf-8")
    text = INTRODUCTION
    for library in ("gl", "glu", "glut"):
        lua, python = list(lua_forms(definitions, library)), list(python_forms(library))
        # A row of the table has one sentence, whatever the language.
        shared = {form[:2] for form in lua} & {form[:2] for form in python}
        text += table(f"{library} in both languages", [form for form in lua if form[:2] in shared])
        text += table(f"{library} in Lua", [form for form in lua if form[:2] not in shared])
        text += table(f"{library} in Python", [form for form in python if form[:2] not in shared])
    return text


if __name__ == "__main__":
    PAGE.write_text(reference(), encoding="utf-8")
