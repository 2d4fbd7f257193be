"""glu.LoadFont sets text as FreeType and HarfBuzz do through Pillow, and a lacking character is reported."""

import json
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from glbegin import Context, gl, glu, glut

TRUETYPE = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")
OPENTYPE = Path("/usr/share/fonts/opentype/freefont/FreeSerif.otf")
TEXTS = ["AVATAR To Wave", "Déjà vu, Ωμέγα, ГДЕ"]
either_font = pytest.mark.parametrize("path", [TRUETYPE, OPENTYPE], ids=["ttf", "otf"])


@pytest.fixture
def context():
    with Context(480, 120) as context:
        yield context


def drawn_by_pillow(path, size, text, x, y):
    """Large and then reduced, so that hinting moves nothing."""
    image = Image.new("L", (480 * 8, 120 * 8))
    font = ImageFont.truetype(path, size * 8)
    ImageDraw.Draw(image).text((x * 8, (120 - y) * 8), text, 255, font, anchor="ls")
    return np.asarray(image.reduce(8), int)


def signed_area(contour):
    x, y = np.transpose(contour)
    return (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


@either_font
@pytest.mark.parametrize("text", TEXTS)
def test_text_is_drawn_measured_and_outlined_as_freetype_does(context, path, text):
    font = glu.LoadFont(path, 36)
    gl.WindowPos(10, 50)
    font.Draw(text)
    expected = drawn_by_pillow(path, 36, text, 10, 50)
    assert np.abs(context.pixels()[..., 0] - expected).sum() < 0.1 * expected.sum()
    assert font.Width(text) == pytest.approx(ImageFont.truetype(path, 3600).getlength(text) / 100, abs=0.01)
    assert gl.GetFloatv(gl.CURRENT_RASTER_POSITION)[:2] == pytest.approx([10 + font.Width(text), 50], abs=0.01)
    assert abs(sum(map(signed_area, font.Outlines(text)))) == pytest.approx(expected.sum() / 255, rel=0.03)


def test_a_font_with_only_the_older_table_is_kerned(tmp_path):
    (older := tmp_path / "older.ttf").write_bytes(TRUETYPE.read_bytes().replace(b"GPOS", b"GPOT", 1))
    font = glu.LoadFont(older, 100)
    assert font.Width("AV") == glu.LoadFont(TRUETYPE, 100).Width("AV") < font.Width("A") + font.Width("V") - 5


def test_lines_and_characters_beyond_sixteen_bits(context):
    font = glu.LoadFont(TRUETYPE, 2048)  # its own units, in which its lines are 2,384 apart
    assert font.Width("i\r\nmm\n") == font.Width("mm")
    assert np.subtract(font.Outlines("\nL"), font.Outlines("L")).reshape(-1, 2).tolist() == [[0, -2384]] * 6
    assert font.Outlines("😀") != font.Outlines("\uffff")
    assert font.Outlines(" ") == font.Outlines("") == []


def test_drawing_uses_the_raster_colour_and_leaves_the_state_alone(context):
    gl.ClearColor(0, 0, 1, 1)
    gl.Clear(gl.COLOR_BUFFER_BIT)
    gl.PixelZoom(3, 3)
    gl.Enable(gl.DEPTH_TEST)
    gl.Color(1, 0, 0, 0.6)
    gl.WindowPos(10, 10)
    glu.LoadFont(TRUETYPE, 100).Draw("L")
    pixels = context.pixels()
    assert pixels[60, 24, :3].tolist() == [153, 0, 102]
    assert (context.depth() < 1).sum() == pytest.approx((pixels[..., 0] > 0).sum(), abs=20)
    assert (gl.IsEnabled(gl.BLEND), gl.IsEnabled(gl.ALPHA_TEST), gl.GetFloatv(gl.ZOOM_X)) == (False, False, 3)


def test_a_display_list_draws_where_and_in_the_colour_that_it_is_called(context):
    gl.NewList(1, gl.COMPILE)
    glu.LoadFont(TRUETYPE, 60).Draw("List")
    gl.EndList()
    gl.Color(0, 1, 0)
    gl.WindowPos(30, 40)
    gl.CallList(1)
    expected = drawn_by_pillow(TRUETYPE, 60, "List", 30, 40) >= 128
    assert ((context.pixels()[..., :3] == (0, 255, 0)).all(2) != expected).sum() < 0.05 * expected.sum()


def test_lua_draws_the_same(glbegin, context):
    (glbegin.folder / "art").mkdir()
    (glbegin.folder / "art/a.otf").symlink_to(OPENTYPE)
    script = """
        local font = glu.LoadFont("a.otf", 36)
        gl.WindowPos(10, 50); font:Draw("Déjà")
        local outlines = font:Outlines("Déjà")
        print(("[%f, %d, %f]"):format(font:Width("Déjà"), #outlines, outlines[2][3][1]))
    """
    result = glbegin.run(glbegin.write("art/a.lua", script), "--size", "480x120", "--out", "a.png", "--strict")
    font = glu.LoadFont(OPENTYPE, 36)
    gl.WindowPos(10, 50)
    font.Draw("Déjà")
    outlines = font.Outlines("Déjà")
    assert json.loads(result.stdout) == pytest.approx([font.Width("Déjà"), len(outlines), outlines[1][2][0]])
    assert np.array_equal(Image.open(glbegin.folder / "a.png"), context.pixels()[..., :3])


def test_scaled_text_is_as_fine_as_the_picture(glbegin):
    script = glbegin.write("a.lua", f'gl.WindowPos(10, 10); glu.LoadFont("{TRUETYPE}", 20):Draw("Poster")')
    picture = glbegin.render(script, "--size", "160x40", "--scale", 3)[..., 0]
    expected = drawn_by_pillow(TRUETYPE, 60, "Poster", 30, 30)
    assert np.abs(picture - expected).sum() < 0.05 * expected.sum()


@pytest.mark.parametrize(
    ("draw", "said"),
    [
        (lambda: glu.LoadFont(TRUETYPE, 20).Draw("a漢"), "DejaVuSans.ttf has no '漢'"),
        (lambda: glu.LoadFont(TRUETYPE, 20).Outlines("a漢"), "DejaVuSans.ttf has no '漢'"),
        (lambda: glut.StrokeString(glut.STROKE_ROMAN, "café"), "'é' is not drawn"),
        (lambda: glut.StrokeCharacter(glut.STROKE_MONO_ROMAN, 0xE9), "'é' is not drawn"),
        (lambda: glut.BitmapString(glut.BITMAP_9_BY_15, "é→"), "'→' is not drawn"),
        (lambda: glut.BitmapCharacter(glut.BITMAP_9_BY_15, "→"), "'→' is not drawn"),
    ],
)
def test_a_character_that_a_font_lacks_is_reported(context, draw, said):
    draw()
    assert any(said in hint for hint in context.hints())


@pytest.mark.parametrize(
    ("contents", "said"),
    [(None, "No such file"), (b"text", "not a TrueType"), (b"wOF2" + bytes(60), "WOFF"), (50_000, "cut off")],
)
def test_a_file_that_is_no_font_is_refused(tmp_path, contents, said):
    if contents:
        (tmp_path / "a.ttf").write_bytes(contents if isinstance(contents, bytes) else TRUETYPE.read_bytes()[:contents])
    with pytest.raises(OSError, match=f"glu.LoadFont: cannot read .*a.ttf: .*{said}"):
        glu.LoadFont(tmp_path / "a.ttf", 10)


@pytest.mark.parametrize("size", [0, -1, 1e9, np.nan])
def test_a_bad_size_is_refused(size):
    with pytest.raises(ValueError, match="size must be above 0"):
        glu.LoadFont(TRUETYPE, size)


@either_font
def test_a_damaged_font_draws_or_is_refused(context, tmp_path, path):
    generator = np.random.default_rng(0)
    drawn = 0
    for _ in range(20):
        damaged = np.fromfile(path, np.uint8)
        damaged[generator.integers(400, len(damaged), len(damaged) // 100)] = generator.integers(256)
        damaged.tofile(tmp_path / "a.ttf")
        try:
            glu.LoadFont(tmp_path / "a.ttf", 8).Draw("AVé")
            drawn += 1
        except (OSError, ValueError) as error:
            assert "Font" in str(error) or "font.Draw" in str(error)
    assert drawn
