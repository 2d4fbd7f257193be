"""What glbegin tells a person where Mesa would read past an array or leave a white shape."""

import numpy as np
import pytest

from glbegin import Context, GLError, gl, glu

HUGE = 2**31 - 1
RGB = gl.RGB, gl.UNSIGNED_BYTE
# Each takes an image of 3x2 pixels, whose rows are padded to 12 bytes.
READERS = {
    "DrawPixels": lambda data: gl.DrawPixels(3, 2, *RGB, data),
    "TexImage2D": lambda data: gl.TexImage2D(gl.TEXTURE_2D, 0, 3, 3, 2, 0, *RGB, data),
    "TexSubImage2D": lambda data: gl.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 3, 2, *RGB, data),
    "Build2DMipmaps": lambda data: glu.Build2DMipmaps(gl.TEXTURE_2D, 3, 3, 2, *RGB, data),
    "ScaleImage": lambda data: glu.ScaleImage(gl.RGB, 3, 2, gl.UNSIGNED_BYTE, data, 1, 1, gl.FLOAT),
}
WRITERS = {
    "ReadPixels": lambda room: gl.ReadPixels(0, 0, 3, 2, *RGB, room),
    "GetTexImage": lambda room: gl.GetTexImage(gl.TEXTURE_2D, 0, *RGB, room),
}
CALLS = READERS | WRITERS


@pytest.fixture(autouse=True)
def context():
    with Context(8, 8):
        READERS["TexImage2D"](None)
        yield


@pytest.mark.parametrize("name", CALLS)
def test_an_image_one_byte_short_is_refused_with_both_sizes(name):
    with pytest.raises(GLError, match=rf"{name} needs 21 bytes for a 3x2 image.*12 bytes apart.*but got 20"):
        CALLS[name](np.zeros(20, "u1"))
    CALLS[name](np.zeros(21, "u1"))


@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize("modes", ["ROW_LENGTH", "SKIP_ROWS", "SKIP_PIXELS", "ROW_LENGTH SKIP_ROWS SKIP_PIXELS"])
def test_pixel_store_modes_cannot_reach_past_an_array(name, modes):
    for mode in modes.split():
        gl.PixelStorei(getattr(gl, f"{'PACK' if name in WRITERS else 'UNPACK'}_{mode}"), HUGE)
    with pytest.raises(GLError, match=rf"{name} needs \d+ bytes .*PixelStore.*but got 4096"):
        CALLS[name](np.zeros(4096, "u1"))


@pytest.mark.parametrize(
    ("call", "sizes"),
    [
        (lambda: gl.Bitmap(9, 2, 0, 0, 0, 0, bytes(5)), "6 bytes.* got 5"),
        (lambda: gl.PolygonStipple(bytes(127)), "128 bytes.* got 127"),
        (lambda: gl.GetPolygonStipple(np.zeros(127, "u1")), "128 bytes.* got 127"),
        (lambda: gl.TexImage1D(gl.TEXTURE_1D, 0, 3, 4, 0, gl.RGB, gl.FLOAT, [0] * 11), "48 bytes.* got 44"),
        (lambda: gl.PixelMapfv(gl.PIXEL_MAP_R_TO_R, 4, [0, 1]), "4 numbers.* got 2"),
        (lambda: gl.Map1f(gl.MAP1_VERTEX_3, 0, 1, HUGE, 2, [0] * 6), "2147483650 numbers.* got 6"),
        (lambda: gl.DeleteTextures(3, [1, 2]), "3 numbers.* got 2"),
        (lambda: gl.SelectBuffer(9, np.zeros(8, "u4")), "9 numbers.* got 8"),
    ],
)
def test_other_short_data_is_refused_with_both_sizes(call, sizes):
    with pytest.raises(GLError, match=sizes):
        call()


def test_a_refused_image_leaves_the_texture_as_it_was():
    READERS["TexImage2D"](bytes([7] * 21))
    with pytest.raises(GLError):
        gl.TexImage2D(gl.TEXTURE_2D, 0, 3, 4, 4, 0, *RGB, bytes(21))
    assert bytes(gl.GetTexImage(gl.TEXTURE_2D, 0, *RGB)) == bytes([7] * 18)


def test_an_incomplete_texture_is_explained_once(glbegin, language):
    calls = """
        gl.BindTexture(gl.TEXTURE_2D, 5)
        gl.TexImage2D(gl.TEXTURE_2D, 0, 3, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, DATA)
        gl.Enable(gl.TEXTURE_2D)
        gl.Rectf(-1, -1, 0, 1)
        gl.Disable(gl.TEXTURE_2D)
        gl.Enable(gl.TEXTURE_2D)
        gl.Rectf(0, -1, 1, 1)
    """.replace("DATA", f"{'b' * (language == 'py')}'0123456789abcdef'")
    script = glbegin.write(f"white.{language}", "        from glbegin import gl" * (language == "py") + calls)
    (line,) = glbegin.run(script, "--strict", "--out", "white.png").stderr.splitlines()
    assert f"white.{language}:{4 + (language == 'py')}: hint: texture 5 is not used" in line
    assert "GL_NEAREST_MIPMAP_LINEAR, wants mipmaps and it lacks level 1" in line


def test_a_texture_that_is_complete_by_the_time_of_the_draw_needs_no_warning(capfd):
    gl.Enable(gl.TEXTURE_2D)
    gl.Clear(gl.COLOR_BUFFER_BIT)
    gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
    gl.Rectf(-1, -1, 1, 1)
    assert capfd.readouterr().err == ""
