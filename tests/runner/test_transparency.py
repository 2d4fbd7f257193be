"""--alpha keeps the framebuffer's alpha, and takes the clear colour out of edges."""

import numpy as np
import pytest
from PIL import Image

COLOR = [230, 128, 51]
TRIANGLE = "gl.Begin(#GL_TRIANGLES); gl.Vertex(-0.9, -0.7); gl.Vertex(0.8, -0.5); gl.Vertex(0.1, 0.9); gl.End()"


def drawn(glbegin, background, lines, *options, name="a.png"):
    text = f"gl.ClearColor{background}; gl.Clear(#GL_COLOR_BUFFER_BIT); gl.Color3ub{tuple(COLOR)}\n{lines}"
    glbegin.run(glbegin.write("a.lua", text), "--alpha", "--size", "40x40", "--out", name, *options)
    with Image.open(glbegin.folder / name) as image:
        return np.asarray(image, int)


@pytest.mark.parametrize("name", ["a.png", "a.apng"])
@pytest.mark.parametrize("background", [(0, 0, 0, 0), (1, 1, 1, 0), (0.2, 0.4, 1, 0)])
def test_multisampled_edges_have_the_shapes_own_colour(glbegin, background, name):
    pixels = drawn(glbegin, background, TRIANGLE, "--samples", 4, name=name)
    assert len(np.unique(pixels[..., 3])) == 5
    assert np.abs(pixels[pixels[..., 3] > 0][:, :3] - COLOR).max() <= 4


@pytest.mark.parametrize(
    ("blend", "tolerance"),
    [
        ("BlendFuncSeparate(#GL_SRC_ALPHA, #GL_ONE_MINUS_SRC_ALPHA, #GL_ONE, #GL_ONE_MINUS_SRC_ALPHA)", 4),
        ("BlendFunc(#GL_SRC_ALPHA, #GL_ONE_MINUS_SRC_ALPHA)", 27),
    ],
)
def test_blended_edges_are_not_dark(glbegin, blend, tolerance):
    point = "gl.Enable(#GL_POINT_SMOOTH); gl.PointSize(30); gl.Begin(#GL_POINTS); gl.Vertex(0, 0); gl.End()"
    pixels = drawn(glbegin, (0, 0, 0, 0), f"gl.Enable(#GL_BLEND); gl.{blend}; {point}")
    errors = pixels[(pixels[..., 3] > 40) & (pixels[..., 3] < 255)][:, :3] - COLOR
    assert len(errors) > 30
    assert -4 <= errors.min() <= errors.max() <= tolerance


def test_colours_that_were_not_mixed_are_kept_exactly(glbegin):
    pixels = drawn(glbegin, (0.2, 0.4, 0.6, 0.2), f"gl.Color4ub(10, 20, 30, 100); {TRIANGLE}")
    assert np.unique(pixels.reshape(-1, 4), axis=0).tolist() == [[10, 20, 30, 100], [51, 102, 153, 51]]
