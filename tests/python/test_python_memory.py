"""Running out of memory in the binding is Python's own error, or GL's, and the context lives on."""

import subprocess
import sys

import pytest

PROGRAM = """
import resource
import numpy as np
from glbegin import Context, GLError, gl, glu, glut

context = Context(2, 2, threads=1)
context.make_current()
text, many = b"x" * (1 << 26), np.zeros(1 << 26, np.uint8)
endless = np.broadcast_to(np.float16(0), (1 << 30, 2))
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + (40 << 20),) * 2)
for call in CALLS:
    try:
        eval(call)
        print("did not fail:", call)
    except MemoryError:
        pass
    except (GLError, ValueError) as error:
        assert "memory" in str(error), (call, error)
gl.Rect(-1, -1, 1, 1)
assert context.pixels().min() == 255
"""
CALLS = [
    "gl.VertexPointer(2, gl.FLOAT, 0, many)",
    "gl.VertexPointer(2, gl.FLOAT, 0, endless)",
    "gl.VertexPointer(2, gl.DOUBLE, 0, [[0.0] * 4096] * 4096)",
    "gl.DeleteTextures(many)",
    "gl.CallLists(many)",
    "gl.GenTextures(1 << 24)",
    "gl.SelectBuffer(1 << 28)",
    "gl.ReadPixels(0, 0, 8192, 8192, gl.RGBA, gl.UNSIGNED_BYTE)",
    "gl.ReadPixels(0, 0, 2560, 2560, gl.RGBA, gl.UNSIGNED_BYTE)",
    "gl.MultiDrawElements(gl.POINTS, [], gl.UNSIGNED_BYTE, [None] * (1 << 21), 0)",
    "glu.PwlCurve(glu.NewNurbsRenderer(), many, glu.MAP1_TRIM_2)",
    "glut.BitmapLength(glut.BITMAP_8_BY_13, text)",
]


@pytest.mark.skipif(sys.platform != "linux", reason="it reads its size from /proc")
def test_each_large_copy_may_fail():
    result = subprocess.run(
        [sys.executable, "-c", f"CALLS = {CALLS}\n{PROGRAM}"], capture_output=True, text=True, check=False
    )
    assert (result.returncode, result.stdout, result.stderr[-500:]) == (0, "", "")
