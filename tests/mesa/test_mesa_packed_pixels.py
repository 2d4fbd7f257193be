"""Packed pixel types, pixels of depth and stencil, and pixel buffer objects, on every path in and out."""

import re

import numpy as np
import pytest
from mesa_backends import parse
from mesa_textures import NOISE, load, volume
from pytest import approx

TYPES = [
    "BYTE_3_3_2", "BYTE_2_3_3_REV", "SHORT_5_6_5", "SHORT_5_6_5_REV", "SHORT_4_4_4_4", "SHORT_4_4_4_4_REV",
    "SHORT_5_5_5_1", "SHORT_1_5_5_5_REV", "INT_8_8_8_8", "INT_8_8_8_8_REV", "INT_10_10_10_2", "INT_2_10_10_10_REV",
]  # fmt: skip
WORDS = NOISE.view("u4")[..., 0]
RGBA = "RGBA", "UNSIGNED_BYTE"


class Packed:
    """A type's name gives the widths of its fields, from the highest bits down."""

    def __init__(self, name, format):
        widths = np.array(re.findall(r"\d+", name), int)
        order = slice(None, None, -1 if name.endswith("REV") else 1)
        self.shifts = (widths.sum() - widths.cumsum())[order]
        self.largest = 2 ** widths[order] - 1
        self.dtype = f"u{widths.sum() // 8}"
        self.arguments = format, f"UNSIGNED_{name}"
        self.channels = ["RGBA".index(letter) for letter in format]

    def colours(self, elements):
        colours = np.ones((*elements.shape, 4))
        colours[..., self.channels] = (elements[..., None] >> self.shifts & self.largest) / self.largest
        return colours


def packed_formats(name):
    return [Packed(name, format) for format in (["RGB"] if len(re.findall(r"\d+", name)) == 3 else ["RGBA", "BGRA"])]


@pytest.mark.parametrize("mode", ["plain", "swapped", "scaled"])
@pytest.mark.parametrize("name", TYPES)
def test_packed_colours_come_and_go(ours, name, mode):
    check_packed_colours(ours, name, mode, slack=0.5001)


@pytest.mark.parametrize("name", TYPES)
def test_packed_fields_lie_where_mesa_has_them(gl, name):
    check_packed_colours(gl, name, "plain", slack=1)


def check_packed_colours(gl, name, mode, slack):
    def in_memory(elements):
        return elements.byteswap() if mode == "swapped" else elements

    scale = np.array([0.75 if mode == "scaled" else 1, 1, 1, 1])
    gl.PixelStorei("UNPACK_SWAP_BYTES", int(mode == "swapped"))
    for packed in packed_formats(name):
        elements = WORDS.astype(packed.dtype)
        gl.PixelTransferf("RED_SCALE", scale[0])
        gl.DrawPixels(16, 16, *packed.arguments, in_memory(elements))
        gl.TexImage2D("TEXTURE_2D", 0, "RGBA8", 16, 16, 0, *packed.arguments, in_memory(elements))
        gl.PixelTransferf("RED_SCALE", 1)
        for found in (gl.read(), gl.texels()):
            assert np.abs(found - 255 * scale * packed.colours(elements)).max() <= slack

        gl.DrawPixels(16, 16, *RGBA, NOISE)
        load(gl, NOISE, "RGBA8")
        gl.PixelTransferf("RED_SCALE", scale[0])
        for command, factor in ((("ReadPixels", 0, 0, 16, 16), scale), (("GetTexImage", "TEXTURE_2D", 0), 1)):
            gl.PixelStorei("PACK_SWAP_BYTES", int(mode == "swapped"))
            gl.run([(*command, *packed.arguments, elements)])
            gaps = packed.colours(in_memory(elements)) - factor * NOISE / 255
            assert np.abs(gaps[..., packed.channels] * packed.largest).max() <= slack


def test_every_short_rounds_to_the_nearest_byte(ours):
    shorts = np.arange(1 << 16).astype("u2")
    for kind, fractions in (("UNSIGNED_SHORT", shorts / 65535), ("SHORT", (2.0 * shorts.view("i2") + 1) / 65535)):
        ours.TexImage2D("TEXTURE_2D", 0, "ALPHA", 256, 256, 0, "ALPHA", kind, shorts)
        assert np.array_equal(ours.texels()[..., 3].ravel(), (255 * fractions.clip(0)).round())


def depth_stencil(kind):
    """Memory, and the depths and stencil values that it holds."""
    depths = (WORDS >> 8) / (2**24 - 1)
    pairs = np.dstack([depths.astype("f4").view("u4"), WORDS & 255])
    return (WORDS.copy() if kind == "UNSIGNED_INT_24_8" else pairs), depths, WORDS & 255


def assert_holds(memory, depths, stencils):
    is_float = memory.ndim == 3
    assert (memory[..., 0].view("f4") if is_float else (memory >> 8) / (2**24 - 1)) == approx(depths, abs=2**-22)
    assert np.array_equal((memory[..., 1] if is_float else memory) & 255, stencils)


DEPTH_STENCIL_TYPES = ["UNSIGNED_INT_24_8", "FLOAT_32_UNSIGNED_INT_24_8_REV"]


@pytest.mark.parametrize("kind", DEPTH_STENCIL_TYPES)
def test_depth_and_stencil_are_drawn_copied_and_read_together(gl, kind):
    memory, depths, stencils = depth_stencil(kind)
    gl.DrawPixels(16, 16, "DEPTH_STENCIL", kind, memory)
    assert gl.read("DEPTH_COMPONENT", "FLOAT") == approx(depths, abs=2**-22)
    assert np.array_equal(gl.read("STENCIL_INDEX"), stencils)
    assert not gl.read().any()
    gl.CopyPixels(0, 8, 16, 8, "DEPTH_STENCIL")
    found = np.zeros_like(memory)
    gl.ReadPixels(0, 0, 16, 16, "DEPTH_STENCIL", kind, found)
    assert_holds(found, np.tile(depths[8:], (2, 1)), np.tile(stencils[8:], (2, 1)))


@pytest.mark.parametrize("kind", DEPTH_STENCIL_TYPES)
def test_depth_and_stencil_obey_the_transfer_and_the_masks_but_no_test(ours, kind):
    memory, depths, stencils = depth_stencil(kind)
    ours.run(parse("""
        Enable DEPTH_TEST; DepthFunc NEVER; Enable STENCIL_TEST; StencilFunc NEVER 0 0; StencilMask 15
        PixelTransferf DEPTH_SCALE 0.5; PixelTransferi INDEX_OFFSET 3
    """))  # fmt: skip
    ours.DrawPixels(16, 16, "DEPTH_STENCIL", kind, memory)
    ours.PixelStorei("PACK_SWAP_BYTES", 1)
    ours.ReadPixels(0, 0, 16, 16, "DEPTH_STENCIL", kind, memory)
    assert_holds(memory.byteswap(), depths / 4, (stencils + 3) % 16 + 3)


@pytest.mark.parametrize("internal", ["DEPTH24_STENCIL8", "DEPTH32F_STENCIL8"])
@pytest.mark.parametrize("kind", DEPTH_STENCIL_TYPES)
def test_a_texture_holds_depth_and_stencil(gl, kind, internal):
    memory, depths, stencils = depth_stencil(kind)
    gl.TexImage2D("TEXTURE_2D", 0, internal, 16, 16, 0, "DEPTH_STENCIL", kind, memory)
    gl.run(parse("ClearStencil 9; Clear STENCIL_BUFFER_BIT; CopyTexSubImage2D TEXTURE_2D 0 1 2 0 0 3 4"))
    depths[2:6, 1:4] = 1
    stencils[2:6, 1:4] = 9
    gl.GetTexImage("TEXTURE_2D", 0, "DEPTH_STENCIL", kind, memory)
    assert_holds(memory, depths, stencils)


def bind(gl, direction, data):
    gl.BindBuffer(f"PIXEL_{direction}_BUFFER", 1)
    gl.BufferData(f"PIXEL_{direction}_BUFFER", data.nbytes, data, "STREAM_DRAW")


FRACTIONS = np.array([0.25, 1, 0], "f4")
# Each command with all but its pointer, the bytes that it takes, and what it has then made of them.
UNPACKERS = {
    "DrawPixels": ((16, 16, *RGBA), NOISE, lambda gl: gl.read()),
    "TexImage1D": (("TEXTURE_1D", 0, 4, 16, 0, *RGBA), NOISE[0], lambda gl: gl.texels("TEXTURE_1D")),
    "TexImage2D": (("TEXTURE_2D", 0, 4, 16, 8, 0, *RGBA), NOISE[:8], lambda gl: gl.texels()),
    "TexImage3D": (("TEXTURE_3D", 0, 4, 8, 2, 4, 0, *RGBA), NOISE[:4], volume),
    "TexSubImage2D": (("TEXTURE_2D", 0, 0, 0, 16, 16, *RGBA), NOISE, lambda gl: gl.texels()),
    "PolygonStipple": ((), NOISE[:2], lambda gl: np.array(gl.ask("GetPolygonStipple"), "u1")),
    "Bitmap": ((16, 16, 0, 0, 0, 0), NOISE[0, :8], lambda gl: np.packbits(gl.read()[..., 0])),
    "PixelMapfv": (
        ("PIXEL_MAP_R_TO_R", 3),
        FRACTIONS,
        lambda gl: np.float32(gl.ask("GetPixelMapfv", "PIXEL_MAP_R_TO_R")),
    ),
}
PACKERS = {
    "DrawPixels": ("ReadPixels", 0, 0, 16, 16, *RGBA),
    "TexImage2D": ("GetTexImage", "TEXTURE_2D", 0, *RGBA),
    "TexImage3D": ("GetTexImage", "TEXTURE_3D", 0, *RGBA),
    "PolygonStipple": ("GetPolygonStipple",),
    "PixelMapfv": ("GetPixelMapfv", "PIXEL_MAP_R_TO_R"),
}


def after(offset, data):
    return np.frombuffer(bytes(offset) + data.tobytes(), "u1")


@pytest.mark.parametrize("offset", [0, 8])
@pytest.mark.parametrize("name", UNPACKERS)
def test_each_command_unpacks_from_a_buffer(gl, name, offset):
    arguments, data, result = UNPACKERS[name]
    load(gl, 0 * NOISE)
    gl.PixelStorei("UNPACK_ALIGNMENT", 1)
    bind(gl, "UNPACK", after(offset, data))
    getattr(gl, name)(*arguments, offset + 4)
    assert gl.error() == "INVALID_OPERATION"
    getattr(gl, name)(*arguments, offset if offset or name == "PixelMapfv" else None)
    assert result(gl).tobytes() == data.tobytes()


@pytest.mark.parametrize("name", UNPACKERS)
def test_a_list_keeps_what_the_buffer_held_when_it_was_compiled(ours, name):
    arguments, data, result = UNPACKERS[name]
    load(ours, 0 * NOISE)
    ours.PixelStorei("UNPACK_ALIGNMENT", 1)
    bind(ours, "UNPACK", after(8, data))
    ours.run([("NewList", 1, "COMPILE"), (name, *arguments, 8), ("EndList",)])
    bind(ours, "UNPACK", np.zeros(1))
    ours.CallList(1)
    assert result(ours).tobytes() == data.tobytes()


@pytest.mark.parametrize("offset", [0, 8])
@pytest.mark.parametrize("name", PACKERS)
def test_each_command_packs_into_a_buffer(gl, name, offset):
    arguments, data, _ = UNPACKERS[name]
    getattr(gl, name)(*arguments, data)
    found = np.zeros(offset + data.nbytes, "u1")
    bind(gl, "PACK", found)
    gl.run([(*PACKERS[name], offset + 4)])
    assert gl.error() == "INVALID_OPERATION"
    gl.run([(*PACKERS[name], offset or None)])
    gl.GetBufferSubData("PIXEL_PACK_BUFFER", 0, found.size, found)
    assert np.array_equal(found, after(offset, data))


def test_a_buffer_is_refused_while_mapped_or_at_an_odd_offset(ours):
    bind(ours, "UNPACK", NOISE)
    bind(ours, "PACK", NOISE)
    for prepare, offset in (("", 2), ("MapBuffer PIXEL_PACK_BUFFER READ_ONLY", 0)):
        ours.run(parse(prepare))
        for command in (("DrawPixels", 1, 1), ("ReadPixels", 0, 0, 1, 1)):
            ours.run([(*command, "RGBA", "FLOAT", offset)])
            assert ours.error() == "INVALID_OPERATION"
