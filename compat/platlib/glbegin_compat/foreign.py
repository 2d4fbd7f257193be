"""Toolkits that make their contexts with the system's OpenGL, which would stay black while glbegin drew elsewhere."""

from __future__ import annotations

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import ModuleType

_QT5, _QT6 = ("PyQt5", "PySide2"), ("PyQt6", "PySide6")

MODULES = {"pyglet.window", "pyopengltk", "sdl2.video", "wx.glcanvas"} | {
    f"{qt}.{part}" for qt in _QT5 + _QT6 for part in ("QtOpenGL", "QtOpenGLWidgets")
}

# Qt 5 keeps these in modules that have other uses, such as a file dialog, so only making one is refused.
CLASSES = {
    f"{qt}.{part}": name for qt in _QT5 for part, name in (("QtWidgets", "QOpenGLWidget"), ("QtGui", "QOpenGLWindow"))
}

_made: set[str] = set()


def refuse(importing: str = "") -> None:
    """Stops a program that has both `OpenGL` and one of these toolkits, whichever came first."""
    in_use = {importing, *sys.modules}
    if "OpenGL" in in_use and (toolkits := in_use & MODULES | _made):
        raise ImportError(f"glbegin cannot draw in the windows of {min(toolkits)}, only in GLUT's, pygame's and glfw's")


def guard_class(module: ModuleType) -> None:
    """Makes the constructor of the class that `CLASSES` names in `module` refuse."""
    name = CLASSES[module.__name__]
    window_class = getattr(module, name, None)
    if window_class is None:  # Qt was built without OpenGL
        return
    construct = window_class.__init__

    def refuse_or_construct(*arguments: object, **keywords: object) -> None:
        _made.add(f"{module.__name__}.{name}")
        refuse()
        construct(*arguments, **keywords)

    window_class.__init__ = refuse_or_construct
