"""Prints, as JSON, what a star import of each module named on the command line brings.

With `--glbegin` first, the modules are our stand-ins. Otherwise they are PyOpenGL's own.
"""

import ctypes
import json
import sys


def describe(name, value):
    """What a program could tell of it without calling it."""
    if isinstance(value, type) and issubclass(value, ctypes._SimpleCData):
        return value.__name__
    if isinstance(value, type) and issubclass(value, ctypes.Array):
        return f"{value._type_.__name__} * {value._length_}"
    if isinstance(value, int) and name.startswith("GL") and not isinstance(value, bool):
        return int(value) & 0xFFFF_FFFF_FFFF_FFFF
    if name.startswith("gl") and callable(value):
        return "function"
    return None


def star(module):
    names = {}
    exec(f"from {module} import *", names)
    return {name: describe(name, value) for name, value in names.items()}


if sys.argv[1] == "--glbegin":
    import glbegin

    glbegin.install()
    del sys.argv[1]
print(json.dumps({module: star(module) for module in sys.argv[1:]}))
