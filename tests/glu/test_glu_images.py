"""Mipmaps and scaled images are libGLU's, and glu.LoadTexture reads pictures as Pillow does."""

import ast
import itertools

import numpy as np
import pytest
from PIL import Image
from sheets import run_real, write_ours

from glbegin import Context, GLError, gl, glu

FORMATS = ["png", "jpg", "bmp", "gif", "tga"]
PRELUDE = """
import numpy as np
glPixelStorei(GL_PACK_ALIGNMENT, 1)
def noise(dtype):
    values = np.random.default_rng(0).uniform(0, 1, 1 << 14)
    return (values * (1 if dtype == "f4" else np.iinfo(dtype).max)).astype(dtype)
def levels(target):
    sides = GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT
    sizes = [[int(glGetTexLevelParameteriv(target, level, side)) for side in sides] for level in range(8)]
    texels = [list(bytes(glGetTexImage(target, at, GL_RGBA, GL_UNSIGNED_BYTE))) for at in range(8) if sizes[at][0]]
    glBindTexture(target, glGenTextures(1))
    print((sizes, sum(texels, [])))
"""


def printed(display, glbegin, source):
    """What each line that the source prints holds, from glbegin and from the real libraries."""
    ours = glbegin.run(write_ours(glbegin, "py", source), "--strict", "--out", "unused.png").stdout
    real = run_real(display, glbegin, source).decode()
    return zip(*(map(ast.literal_eval, text.splitlines()) for text in (ours, real)), strict=True)


def test_mipmaps(display, glbegin):
    kinds = [
        ("RGB", "UNSIGNED_BYTE", "u1"),
        ("BGRA", "UNSIGNED_BYTE", "u1"),
        ("LUMINANCE_ALPHA", "UNSIGNED_SHORT", "u2"),
    ]
    kinds += [("RGBA", "FLOAT", "f4")]
    calls = []
    for format, type, dtype in kinds:
        image = f"GL_{format}, GL_{type}"
        # libGLU garbles narrow levels whose rows need padding.
        for size in ["16, 16", "32, 4", "1, 1", "20, 23", "25, 12"] + ["2, 8"] * (format != "RGB"):
            calls += [f"gluBuild2DMipmaps(GL_TEXTURE_2D, 4, {size}, {image}, noise('{dtype}')); levels(GL_TEXTURE_2D)"]
        calls += [f"gluBuild1DMipmaps(GL_TEXTURE_1D, 4, 16, {image}, noise('{dtype}')); levels(GL_TEXTURE_1D)"]
        calls += [
            f"gluBuild2DMipmapLevels(GL_TEXTURE_2D, 4, 8, 8, {image}, 1, 2, 3, noise('{dtype}')); levels(GL_TEXTURE_2D)"
        ]
    for call, (ours, real) in zip(calls, printed(display, glbegin, PRELUDE + "\n".join(calls)), strict=True):
        assert ours[0] == real[0], call
        assert np.abs(np.subtract(ours[1], real[1])).max() <= 2, call


@pytest.mark.parametrize("shape", [(8, 4, 16), (2, 1, 8), (10, 5, 7)])
def test_each_level_of_a_volume_holds_the_means_of_its_boxes(shape):
    volume = np.random.default_rng(0).integers(0, 256, (*shape, 4), np.uint8)
    fine = volume.repeat(8, 0).repeat(4, 1).repeat(8, 2)  # which every level's size divides
    sizes = np.array([{10: 8, 5: 4, 7: 8}.get(side, side) for side in shape])
    with Context(4, 4):
        glu.Build3DMipmaps(gl.TEXTURE_3D, gl.RGBA, *shape[::-1], gl.RGBA, gl.UNSIGNED_BYTE, volume)
        for level in range(int(np.log2(sizes.max())) + 1):
            depth, height, width = np.maximum(sizes >> level, 1)
            boxes = fine.reshape(depth, len(fine) // depth, height, fine.shape[1] // height, width, -1, 4)
            texels = np.frombuffer(gl.GetTexImage(gl.TEXTURE_3D, level, gl.RGBA, gl.UNSIGNED_BYTE), np.uint8)
            assert np.abs(texels - boxes.mean((1, 3, 5)).ravel()).max() <= 0.51


def test_scaled_images(display, glbegin):
    calls = [
        "out = np.zeros(4096, 'u1'); "
        f"gluScaleImage(GL_RGB, 10, 7, GL_{type}, noise('{dtype}'), {size}, GL_UNSIGNED_BYTE, out); print(out.tolist())"
        for type, dtype in [("UNSIGNED_BYTE", "u1"), ("FLOAT", "f4")]
        for size in ("10, 7", "5, 3", "23, 16", "4, 11")
    ]
    for call, (ours, real) in zip(calls, printed(display, glbegin, PRELUDE + "\n".join(calls)), strict=True):
        assert np.abs(np.subtract(ours, real)).max() <= 1, call


def test_cameras_and_projection(display, glbegin):
    source = """
glViewport(3, 4, 80, 60)
glMatrixMode(GL_PROJECTION)
gluPickMatrix(20, 30, 5, 7, [3, 4, 80, 60]); gluPerspective(50, 1.5, 0.5, 40)
glMatrixMode(GL_MODELVIEW)
gluLookAt(1, 2, 9, 0.5, 0, -1, 0.2, 1, 0); gluOrtho2D(-1, 3, 2, -4)
for name in (GL_PROJECTION_MATRIX, GL_MODELVIEW_MATRIX): print(glGetDoublev(name).ravel().tolist())
print(gluProject(0.3, -1, 2)); print(gluUnProject(12, 40, 0.9))
"""
    pairs = list(printed(display, glbegin, source))
    assert len(pairs) == 4
    for ours, real in pairs:
        assert ours == pytest.approx(real, rel=1e-4, abs=1e-6)


def test_bad_sizes_are_errors():
    with Context(4, 4):
        for side in (-1, 2**31 - 1):
            with pytest.raises(GLError, match=str(side)):
                glu.Build2DMipmaps(gl.TEXTURE_2D, 3, side, 1, gl.RGB, gl.UNSIGNED_BYTE, bytes(3))
            with pytest.raises(GLError, match=str(side)):
                glu.ScaleImage(gl.RGB, 1, 1, gl.UNSIGNED_BYTE, bytes(3), side, 1, gl.FLOAT)


def picture():
    """Four blocks of colour, with sides that are not powers of two."""
    blocks = np.array([[[250, 0, 0], [0, 250, 0]], [[0, 0, 250], [250, 250, 250]]], np.uint8)
    return blocks.repeat(24, 0).repeat(40, 1)


def loader(glbegin, language, name):
    """A script in a folder of its own, which covers the window with the file beside it."""
    lines = [
        "from glbegin import gl, glu" * (language == "py"),
        f"name, width, height = glu.LoadTexture('{name}')",
        "print(gl.IsTexture(name) and width, height)",
        "gl.Enable(gl.TEXTURE_2D); gl.Begin(gl.QUADS)",
        *(f"gl.TexCoord({x}, {y}); gl.Vertex({2 * x - 1}, {2 * y - 1})" for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))),
        "gl.End()",
    ]
    return glbegin.write(f"art/load.{language}", "\n".join(lines))


@pytest.mark.parametrize("extension", FORMATS)
def test_a_loaded_texture_is_the_right_way_up(glbegin, language, extension):
    script = loader(glbegin, language, f"blöcke.{extension}")
    Image.fromarray(picture()).save(script.with_name(f"blöcke.{extension}"), quality=98, subsampling=0)
    result = glbegin.run(script, "--strict", "--size", "80x48", "--out", "out.png")
    assert (result.stdout.split(), result.stderr) == (["80", "48"], "")
    drawn = np.array(Image.open(glbegin.folder / "out.png").convert("RGB"), int)
    assert np.abs(drawn - picture()).max() <= (3 if extension == "jpg" else 0)


@pytest.mark.parametrize("mode", ["RGBA", "LA", "L", "1", "P"])
def test_a_loaded_texture_has_its_pixels_and_their_means(tmp_path, mode):
    original = Image.fromarray(np.random.default_rng(0).integers(0, 256, (13, 21, 4), np.uint8)).convert(mode)
    original.save(tmp_path / "noise.png")
    expected = np.array(original.convert("RGBA"))[::-1]
    with Context(4, 4):
        gl.PixelStorei(gl.UNPACK_ROW_LENGTH, 99)
        glu.LoadTexture(tmp_path / "noise.png")
        first, last = (bytes(gl.GetTexImage(gl.TEXTURE_2D, level, gl.RGBA, gl.UNSIGNED_BYTE)) for level in (0, 4))
        assert gl.GetIntegerv(gl.UNPACK_ROW_LENGTH) == 99
    assert first == expected.tobytes()
    assert list(last) == pytest.approx(expected.mean((0, 1)), abs=1.5)


@pytest.mark.parametrize("name", ["missing.png", "text.png", "cut.png", "."])
def test_a_file_that_cannot_be_read_stops_the_script_with_its_name(glbegin, language, name):
    script = loader(glbegin, language, name)
    script.with_name("text.png").write_text("not a picture")
    Image.fromarray(picture()).save(cut := script.with_name("cut.png"))
    cut.write_bytes(cut.read_bytes()[:80])
    message = glbegin.run(script, "--out", "out.png", status=1).stderr.replace("\n", " ")
    assert "LoadTexture" in message
    assert f"cannot read {script.parent / name}".removesuffix("/.") in message


@pytest.mark.parametrize("extension", FORMATS)
def test_a_damaged_file_gives_a_texture_or_an_error(tmp_path, extension):
    Image.fromarray(picture()[20:28, 36:44]).save(path := tmp_path / f"damaged.{extension}")
    whole, generator, refused = path.read_bytes(), np.random.default_rng(0), 0
    with Context(4, 4):
        for length, _ in itertools.product((0, 9, len(whole) // 2, len(whole)), range(15)):
            damaged = np.frombuffer(whole, np.uint8).copy()
            damaged[generator.integers(len(whole), size=2)] ^= generator.integers(256, size=2, dtype=np.uint8)
            path.write_bytes(damaged[:length].tobytes())
            try:
                assert gl.IsTexture(glu.LoadTexture(path)[0])
            except OSError as error:
                assert path.name in str(error)
                refused += 1
    assert refused >= 30
