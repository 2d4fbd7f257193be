"""PyOpenGL calls GLU and GLUT through ctypes, which drops surplus arguments. Programs pass them to these."""

from collections.abc import Callable
from functools import wraps
from typing import Any

_SHAPES = {
    **dict.fromkeys(("Tetrahedron", "Octahedron", "Dodecahedron", "Icosahedron", "RhombicDodecahedron"), 0),
    **{"Cube": 1, "Teapot": 1, "Sphere": 3, "Cone": 4, "Cylinder": 4, "Torus": 4},
}
_COUNTS = {
    **{f"glut{style}{shape}": count for style in ("Solid", "Wire") for shape, count in _SHAPES.items()},
    **dict.fromkeys(("glutPostRedisplay", "glutSwapBuffers", "glutMainLoop", "glutLeaveMainLoop"), 0),
    **{"glutInitDisplayMode": 1, "gluOrtho2D": 4},
}


def _dropping(function: Any, count: int) -> Callable[..., object]:
    @wraps(function)
    def call(*arguments: object, **keywords: object) -> object:
        return function(*arguments[:count], **keywords)

    return call


def allow(names: dict[str, object]) -> dict[str, object]:
    return names | {name: _dropping(names[name], count) for name, count in _COUNTS.items() if name in names}
