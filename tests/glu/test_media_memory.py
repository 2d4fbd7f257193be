"""Loading, tessellating and saving under a cap on address space give an error or a result, and never abort."""

import subprocess
import sys

import pytest
from PIL import Image

PROGRAM = """
import resource, sys
import numpy as np
import glbegin
from glbegin import gl, glu

context = glbegin.Context(1000, 1000, threads=1)
context.make_current()
noise = np.random.default_rng(0).integers(0, 256, (1000, 1000, 3), np.uint8)
gl.DrawPixels(1000, 250, gl.RGB, gl.UNSIGNED_BYTE, noise)
gl.Finish()

def coast():
    codes = []
    tess = glu.NewTess()
    glu.TessCallback(tess, glu.TESS_ERROR, codes.append)
    glu.TessBeginPolygon(tess, None)
    glu.TessBeginContour(tess)
    for at in range(20_000):
        glu.TessVertex(tess, (at, 1 + at % 3 if at else -1, 0), None)
    glu.TessVertex(tess, (at, -1, 0), None)
    glu.TessEndContour(tess)
    glu.TessEndPolygon(tess)
    if glu.OUT_OF_MEMORY in codes:
        raise MemoryError

_, unlimited = resource.getrlimit(resource.RLIMIT_AS)
for megabytes in range(1, 200):
    with open("/proc/self/statm") as statm:
        used = int(statm.read().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + (megabytes << 20), unlimited))
    try:
        WORK
    except (MemoryError, OSError, ValueError, glbegin.GLError) as error:
        assert isinstance(error, MemoryError) or "memory" in str(error).lower(), error
    else:
        print(megabytes)
        break
    finally:
        resource.setrlimit(resource.RLIMIT_AS, (unlimited, unlimited))
"""


@pytest.mark.parametrize(
    "work",
    [
        *(f"glu.LoadTexture('a.{format}')" for format in ("png", "jpg", "webp", "tiff", "gif", "tga")),
        "glu.Build2DMipmaps(gl.TEXTURE_2D, gl.RGB, 1000, 1000, gl.RGB, gl.UNSIGNED_BYTE, noise)",
        "glu.LoadFont('/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf', 1500).Draw('W')",
        "coast()",
        *(f"context.save('b.{format}')" for format in ("png", "gif")),
    ],
)
def test_each_cap_is_survived_until_one_is_enough(tmp_path, work):
    if "LoadTexture" in work:
        Image.linear_gradient("L").resize((1000, 1000)).convert("RGB").save(
            tmp_path / work.split("'")[1], progressive=1
        )
    # With a fixed threshold, glibc gives back each large block, and so each attempt starts from the same size.
    command = ["env", "MALLOC_MMAP_THRESHOLD_=65536", sys.executable, "-c", PROGRAM.replace("WORK", work)]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    assert int(result.stdout) > 1
