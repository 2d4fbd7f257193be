"""GLUT's shapes and fonts: `glut.SolidTeapot(1)`, `glut.BitmapString(glut.BITMAP_HELVETICA_18, "text")`."""

from glbegin import _native

_FONTS = ("BITMAP_", "STROKE_ROMAN", "STROKE_MONO")

globals().update(_native.functions("glut", __name__, prefixed=False))
globals().update({name: font for name, font in _native.constants("glut", "").items() if name.startswith(_FONTS)})
