"""OpenGL 1.5: `gl.Begin(gl.TRIANGLES)`, `gl.Vertex(x, y)`, `gl.End()`."""

# This is a folder because gl.py and GL.py are one file on macOS and Windows.
# It has no __getattr__, which would keep Python from caching `gl.Vertex`.

from glbegin import _native

globals().update(_native.constants("gl", "") | _native.functions("gl", __name__, prefixed=False))
# A name cannot start with a digit, so `GL_2D` and its kin also keep their prefix.
globals().update({f"GL_{name}": value for name, value in globals().items() if name[0].isdigit()})
