"""glu.LoadTexture reads what Pillow, ImageMagick and jpegtran write as Pillow reads it, or says why it cannot."""

import io
import struct
import subprocess
import zlib

import numpy as np
import pytest
from PIL import Image, ImageOps

from glbegin import Context, gl, glu

WIDTH, HEIGHT = 67, 45


@pytest.fixture(autouse=True)
def context():
    with Context(4, 4):
        yield


def original():
    y, x = np.mgrid[:HEIGHT, :WIDTH] / WIDTH
    channels = [x, y, 0.5 + 0.5 * np.sin(7 * x) * np.cos(5 * y), 1 - x * y]
    return Image.fromarray((255 * np.dstack(channels)).astype(np.uint8))


def saved(format, mode="RGB", **options):
    original().convert(mode).save(file := io.BytesIO(), format, **options)
    return file.getvalue()


def piped(command, data):
    return subprocess.run(command.split(), input=data, capture_output=True, check=True).stdout


def texels(source):
    """RGBA, top row first."""
    _, width, height = glu.LoadTexture(io.BytesIO(source) if isinstance(source, bytes) else source)
    data = gl.GetTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE)
    return np.frombuffer(data, np.uint8).reshape(height, width, 4)[::-1].astype(int)


def read_by_pillow(data):
    image = ImageOps.exif_transpose(Image.open(io.BytesIO(data)))
    if image.mode.startswith("I"):  # which Pillow would clip to 255
        image = Image.fromarray((np.asarray(image) / 257).round().astype(np.uint8))
    return np.asarray(image.convert("RGBA"), int)


def assert_close(got, expected, is_lossy=False):
    assert got.shape == expected.shape
    error = np.abs(got - expected)
    # Decoders differ in how they enlarge chroma. 16 bits are rounded here, and truncated by Pillow.
    assert error.max() <= (16 if is_lossy else 1)
    assert error.mean() < (1.5 if is_lossy else 0.5)


def variants(format, modes, *options):
    cases = [(mode, option) for mode in modes.split() for option in options or [{}]]
    return [pytest.param(format, mode, option, id=f"{format}-{mode}-{option}") for mode, option in cases]


def each(name, *values):
    return [{name: value} for value in values]


@pytest.mark.parametrize(
    ("format", "mode", "options"),
    [
        *variants("PNG", "1 L LA P RGB RGBA"),
        *variants("PNG", "L P", {"transparency": 100}),
        *variants("JPEG", "L RGB CMYK", {}, {"progressive": True}, {"optimize": True}, {"restart_marker_blocks": 3}),
        *variants("JPEG", "RGB", *each("subsampling", 0, 1), {"keep_rgb": True}),
        *variants("BMP", "1 L P RGB RGBA"),
        *variants("GIF", "1 L P", {}, {"interlace": False}, {"comment": "x" * 600, "loop": 2, "transparency": 1}),
        *variants("TGA", "L LA P RGB RGBA", {}, {"rle": True}, {"orientation": 1, "id_section": b"name"}),
        *variants("WEBP", "RGB RGBA", {}, {"lossless": True}),
        *variants("PPM", "1 L RGB"),
        *variants("TIFF", "1 L LA P PA RGB RGBA CMYK", {}, {"big_tiff": True}),
        *variants("TIFF", "L P RGBA", *each("compression", "tiff_lzw", "tiff_adobe_deflate", "packbits")),
        *variants("TIFF", "L RGB YCbCr", {"compression": "jpeg"}),
        *variants("TIFF", "1", {"compression": "group4"}),
    ],
)
def test_what_pillow_writes(format, mode, options):
    data = saved(format, mode, **options)
    assert_close(texels(data), read_by_pillow(data), format in ("JPEG", "WEBP") or "jpeg" in options.values())


@pytest.mark.parametrize(
    "arguments",
    [
        "-interlace PNG png:-",
        "-depth 16 png64:-",
        "-alpha off -colorspace Gray -define png:bit-depth=16 png:-",
        "-alpha off -colorspace Gray -depth 2 png:-",
        "png8:-",
        *(f"-sampling-factor {factor} jpg:-" for factor in ("1x2", "4x1", "4x2", "2x2,2x1,1x1")),
        "-colorspace CMYK jpg:-",
        "-colorspace CMYK -sampling-factor 2x2 -interlace JPEG jpg:-",
        "-colorspace Gray -sampling-factor 2x2 jpg:-",
        "bmp:-",
        "bmp2:-",
        "-alpha off -colors 200 -compress RLE bmp3:-",
        "-alpha off -colors 12 bmp3:-",
        "-alpha off -define bmp:subtype=RGB565 bmp:-",
        "-alpha off -define bmp:subtype=RGB555 bmp:-",
        "-interlace GIF -set comment text gif:-",
        "gif87:-",
        "( +clone -negate ) -loop 0 gif:-",
        "( +clone -negate ) -define webp:lossless=true webp:-",
        *(f"-orient {corner} -compress RLE tga:-" for corner in ("TopLeft", "TopRight", "BottomLeft", "BottomRight")),
        "-alpha off -colors 50 tga:-",
        "-depth 16 ppm:-",
        "-depth 5 ppm:-",
        "-depth 16 pgm:-",
        *(f"-compress none {format}:-" for format in ("ppm", "pgm", "pbm")),
        "-depth 16 -define tiff:endian=msb -compress LZW tiff:-",
        "-interlace Plane tiff:-",
        "-define tiff:tile-geometry=16x16 -compress Zip tiff:-",
        "-alpha off -colors 12 -define tiff:endian=msb tiff:-",
        "-alpha off -colorspace Gray -depth 4 -compress None tiff:-",
        "-alpha off -colorspace Gray -define quantum:polarity=min-is-white tiff:-",
        "-alpha off -colorspace CMYK -depth 16 tiff:-",
        "-define tiff:alpha=associated tiff:-",
        "( +clone -negate ) tiff:-",
    ],
)
def test_what_imagemagick_writes(arguments):
    data = piped(f"convert png:- {arguments}", saved("PNG", "RGBA"))
    assert_close(texels(data), read_by_pillow(data), "jpg" in arguments)


@pytest.mark.parametrize(
    "arguments", ["pam:-", "-depth 32 tiff:-", "-depth 32 -define quantum:format=floating-point tiff:-"]
)
def test_what_pillow_cannot_read(arguments):
    assert_close(texels(piped(f"convert png:- {arguments}", saved("PNG", "RGBA"))), np.asarray(original(), int))


@pytest.mark.parametrize("subsampling", [0, 1, 2])
@pytest.mark.parametrize(
    "scans", ["0;1;2;", "0;1 2;", "2;1;0;", "0:0-0,0,0;1:0-0,0,0;2:0-0,0,0;0:1-63,0,0;1:1-63,0,0;2:1-63,0,0;"]
)
@pytest.mark.parametrize("options", ["", "-restart 1", "-arithmetic"])
def test_what_jpegtran_writes(tmp_path, subsampling, scans, options):
    (tmp_path / "scans").write_text(scans)
    plain = saved("JPEG", subsampling=subsampling)
    data = piped(f"jpegtran {options} -scans {tmp_path}/scans", plain)
    assert_close(texels(data), read_by_pillow(plain), is_lossy=True)


@pytest.mark.parametrize("format", ["PNG", "JPEG", "WEBP", "TIFF"])
@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_photograph_is_turned_as_its_camera_says(format, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    data = saved(format, exif=exif)
    assert_close(texels(data), read_by_pillow(data), format in ("JPEG", "WEBP"))


def test_stray_bytes_between_and_after_a_jpegs_segments_do_no_harm():
    data = saved("JPEG")
    padded = data.replace(b"\xff\xdb", bytes(8) + b"\xff\xdb", 1)[:-2] + bytes(5) + b"\xff\xd9trailer"
    assert (texels(padded) == texels(data)).all()


@pytest.mark.parametrize(
    "block", [b"\x21\x01\x0c" + bytes(12) + b"\x02hi\0", b"\x21\xff\x0bANYTHING1.0\x01x\0", b"\x21\x77\x01x\0"]
)
def test_a_gifs_extension_blocks_are_passed_over(block):
    data = saved("GIF", "P")
    start = 13 + 3 * (2 << (data[10] & 7))
    assert (texels(data[:start] + block + data[start:]) == read_by_pillow(data)).all()


@pytest.mark.parametrize(("fourth", "alpha"), [([0, 0], [255, 255]), ([0, 9], [0, 9])])
def test_a_tgas_undeclared_fourth_byte_is_alpha_unless_all_are_zero(fourth, alpha):
    header = struct.pack("<3B2HB4H2B", 0, 0, 2, 0, 0, 0, 0, 0, 2, 1, 32, 0)
    assert texels(header + bytes([1, 2, 3, fourth[0], 1, 2, 3, fourth[1]])).tolist() == [[[3, 2, 1, a] for a in alpha]]


@pytest.mark.parametrize(
    ("format", "mode", "options"),
    [
        *variants("JPEG", "RGB", {}, {"progressive": True}, {"restart_marker_blocks": 2}),
        *variants("WEBP", "RGBA", {}, {"lossless": True}),
        *variants("TGA", "RGB", {}, {"rle": True}),
        *variants("TIFF", "RGB", {}, *each("compression", "tiff_lzw", "jpeg")),
        *(case for format in ("PNG", "BMP", "GIF", "PPM") for case in variants(format, "RGB")),
    ],
)
def test_a_file_that_is_cut_off_is_an_error_unless_no_pixel_is_lost(format, mode, options):
    data = saved(format, mode, **options)
    whole = texels(data)
    markers = [at + after for at in range(len(data)) if data[at : at + 2] == b"\xff\xc4" for after in (0, 1)]
    for length in [*range(0, len(data), len(data) // 40), *range(len(data) - 12, len(data)), *markers]:
        try:
            assert (texels(data[:length]) == whole).all(), length
        except OSError as error:
            assert "cannot read the file" in str(error)
    with pytest.raises(OSError, match="cut off"):
        texels(data[: len(data) // 2])


@pytest.mark.parametrize("data", [b"", b"<svg/>", saved("PCX"), saved("ICO"), saved("TIFF", "1", compression="group3")])
def test_a_refusal_lists_the_formats(data):
    with pytest.raises(OSError, match="The formats are PNG, JPEG, BMP, GIF, TGA, WebP, TIFF and PNM"):
        texels(data)


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def test_a_small_file_that_would_inflate_to_hundreds_of_megabytes_is_refused():
    side = 12_000
    header = chunk(b"IHDR", struct.pack(">2I5B", side, side, 1, 0, 0, 0, 0))
    png = saved("PNG")[:8] + header + chunk(b"IDAT", zlib.compress(bytes(side * (side // 8 + 1)), 1))
    gif = saved("GIF")[:6] + struct.pack("<2H", side, side) + saved("GIF")[10:]
    jpeg = saved("JPEG").replace(struct.pack(">2H", HEIGHT, WIDTH), struct.pack(">2H", side, side), 1)
    for data in (png + chunk(b"IEND", b""), gif, jpeg, b"P4 12000 12000 "):
        with pytest.raises(OSError, match="would inflate to 549 MB"):
            texels(data)


@pytest.mark.parametrize("mode", ["1", "L", "LA", "P", "PA", "RGB", "RGBA", "CMYK", "YCbCr", "HSV", "I"])
def test_a_pillow_image(mode):
    image = original().convert(mode)
    assert_close(texels(image), np.asarray(image.convert("RGBA"), int))


def test_a_pillow_image_keeps_its_transparent_colour():
    data = saved("PNG", "P", transparency=100)
    assert (texels(Image.open(io.BytesIO(data))) == read_by_pillow(data)).all()


@pytest.mark.parametrize(("dtype", "white"), [("u1", 255), (">u2", 65535), ("i8", 255), ("f4", 1), ("f8", 1)])
@pytest.mark.parametrize("mode", ["L", "LA", "RGB", "RGBA"])
def test_an_array_is_top_row_first_in_any_layout(dtype, white, mode):
    image = original().convert(mode)
    array = np.asfortranarray(np.asarray(image, float) * white / 255).astype(dtype)
    assert (texels(array) == np.asarray(image.convert("RGBA"))).all()


@pytest.mark.parametrize(
    ("source", "error", "said"),
    [
        (np.zeros((3, 8, 8), "u1"), ValueError, r"not \(3, 8, 8\)"),
        (np.zeros((0, 8), "f4"), ValueError, "8x0"),
        (np.full((2, 2), 200.0), ValueError, "from 0 to 1"),
        (np.full((2, 2), np.nan), ValueError, "nan"),
        (np.full((2, 2), -1), ValueError, "from 0 to 255"),
        (io.StringIO("text"), TypeError, "binary mode"),
        (None, TypeError, "not NoneType"),
    ],
)
def test_what_is_no_picture_is_refused(source, error, said):
    with pytest.raises(error, match=f"glu.LoadTexture.*{said}"):
        glu.LoadTexture(source)
