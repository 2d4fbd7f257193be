"""Packages that reach OpenGL from C.

`glbegin.install()` gives them glbegin's C libraries, and then they work. The `glbegin` command does not run their
windows, which would stay black while it drew elsewhere, so it points to `--exec`.
"""

from __future__ import annotations

import sys

from glbegin._toolkit import libraries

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

# These have no windows of their own.
SIMULATORS = {"mujoco", "dm_control"}

_made: set[str] = set()


def give_libraries() -> None:
    try:
        libraries.load()
    except OSError as error:
        print(error, file=sys.stderr)


def refuse(importing: str = "") -> None:
    """Stops a program that has both `OpenGL` and one of these toolkits, whichever came first."""
    if libraries.are_loaded():
        return
    in_use = {importing, *sys.modules}
    advice = f"Run it as: glbegin --exec python {sys.argv[0] or 'PROGRAM'}" if sys.platform == "linux" else ""
    if "OpenGL" in in_use and (toolkits := in_use & MODULES | _made):
        raise ImportError(f"this way, glbegin cannot draw in the windows of {min(toolkits)}. {advice}".strip())
    # pyglet has a GL binding of its own, so the program can go on without us.
    if importing == "pyglet.window" and advice:
        print(f"glbegin: pyglet is about to use the system's OpenGL, and not glbegin. {advice}", file=sys.stderr)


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
