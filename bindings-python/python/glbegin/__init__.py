"""OpenGL 1.5 immediate-mode drawing on the CPU: no GPU, driver or display.

    import glbegin
    from glbegin import gl

    with glbegin.Context(640, 480) as context:
        gl.Rect(-0.5, -0.5, 0.5, 0.5)
        context.save("square.png")

`glbegin.GL`, `glbegin.GLU` and `glbegin.GLUT` have PyOpenGL's names.
"""

import sys as _sys

from glbegin import _interpreter as _interpreter
from glbegin._errors import GLError
from glbegin._native import Context
from glbegin._native import __version__ as __version__
from glbegin._window import state, window

__all__ = [
    "Context",
    "GLError",
    "animate",
    "gl",
    "glu",
    "glut",
    "install",
    "render_frames",
    "show",
    "state",
    "window",
]


def _install_stand_ins() -> None:
    """The half of `install` that the `glbegin` command does for every script."""
    import glbegin_compat

    glbegin_compat.install()


def install() -> None:
    """Make `import OpenGL` and `import glfw` reach glbegin, and pygame's `OPENGL` mode draw with it.

    On Linux, also make whatever loads libGL, libEGL or libOSMesa get glbegin's, as under `glbegin --exec`.
    Call it before importing any of these. If the system's libGL has been loaded already, it warns.
    """
    from glbegin import _libraries

    _install_stand_ins()
    try:
        _libraries.load()
    except OSError as error:
        import warnings

        warnings.warn(str(error), RuntimeWarning, stacklevel=2)


TYPE_CHECKING = False
if TYPE_CHECKING:
    from glbegin import gl, glu, glut
    from glbegin._frames import animate, render_frames
    from glbegin._show import show
else:
    # The module that is or has each name, which is imported when it is first wanted.
    _LAZY = {"animate": "_frames", "render_frames": "_frames", "show": "_show"}
    _LAZY |= {name: name for name in ("gl", "glu", "glut", "GL", "GLU", "GLUT")}

    def __getattr__(name):
        if name not in _LAZY:
            raise AttributeError(f"module 'glbegin' has no attribute {name!r}")
        __import__(f"glbegin.{_LAZY[name]}")
        module = _sys.modules[f"glbegin.{_LAZY[name]}"]
        return module if _LAZY[name] == name else getattr(module, name)

    def __dir__():
        return sorted({*__all__, *_LAZY, "__version__"})
