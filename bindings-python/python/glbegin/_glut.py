"""GLUT's constants, shapes and text under PyOpenGL's names. `glbegin.GLUT` adds the windows."""

from glbegin import _native

_NAMES = _native.constants("glut", "GLUT_") | _native.functions("glut", __name__, prefixed=True)
globals().update(_NAMES)
__all__ = list(_NAMES)
