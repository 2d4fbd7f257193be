"""Images of every format and type come and go as §3.6 and §4.3 say, under random pixel store and transfer modes.

The expected values are worked out here. Mesa vouches for them one kind of mode at a time, since it goes wrong
when several meet, and glbegin has to get every mixture right.
"""

import itertools
import random

import numpy as np
import pytest
from mesa_backends import COMPONENTS, PIXEL_TYPES, Mesa, Ours, blank, parse

WIDTH, HEIGHT = SIZE = 37, 9
ROOM = 4 * 48 * 13
TYPES = [*PIXEL_TYPES, "BITMAP"]
CHANNELS = ("RED", "GREEN", "BLUE", "ALPHA")
LETTERS = {"LUMINANCE_ALPHA": "LA"} | {name: name[0] for name in (*CHANNELS, "LUMINANCE")}
MIXTURES = {
    Ours: ["", "store", "store swap", "transfer", "store swap transfer"],
    Mesa: ["", "store", "swap", "transfer"],
}


@pytest.fixture(params=MIXTURES, ids=["glbegin", "mesa"])
def gl(request):
    with request.param(*SIZE) as gl:
        gl.run(parse("PixelStorei PACK_ALIGNMENT 1; PixelStorei UNPACK_ALIGNMENT 1; DepthFunc ALWAYS"))
        yield gl
        assert gl.error() is None


class Case:
    """A format, a type and random modes, which hold inside `call`."""

    def __init__(self, format, type, mixture):
        self.format, self.type, self.mixture = format, type, mixture
        self.dtype, choice = np.dtype(PIXEL_TYPES.get(type, "u1")), random.Random(str(self))
        self.generator = np.random.default_rng(choice.getrandbits(32))
        self.store = {"ALIGNMENT": 1, "ROW_LENGTH": WIDTH, "SKIP_ROWS": 0, "SKIP_PIXELS": 0}
        if "store" in mixture:
            values = choice.choice([2, 4, 8]), choice.randint(44, 46), choice.randrange(4), choice.randrange(8)
            self.store = dict(zip(self.store, values, strict=True))
        self.store |= dict.fromkeys(["SWAP_BYTES", "LSB_FIRST"], "swap" in mixture)
        self.scale, self.bias, self.shift, self.offset = np.ones(4), np.zeros(4), 0, 0
        if "transfer" in mixture:
            self.scale, self.bias = self.generator.uniform(0.3, 1.2, 4), self.generator.uniform(-0.1, 0.2, 4)
            self.shift, self.offset = choice.choice([-1, 1, 2]), 3

    def __repr__(self):
        return f"{self.format} {self.type} {self.mixture}"

    def call(self, gl, direction, name, *arguments):
        gl.run(parse("PushClientAttrib CLIENT_PIXEL_STORE_BIT; PushAttrib PIXEL_MODE_BIT"))
        for mode, value in self.store.items():
            gl.PixelStorei(f"{direction}_{mode}", int(value))
        for channel, scale, bias in zip(
            (*CHANNELS, "DEPTH"), [*self.scale, self.scale[0]], [*self.bias, self.bias[0]], strict=True
        ):
            gl.run([("PixelTransferf", f"{channel}_SCALE", scale), ("PixelTransferf", f"{channel}_BIAS", bias)])
        gl.run([("PixelTransferi", "INDEX_SHIFT", self.shift), ("PixelTransferi", "INDEX_OFFSET", self.offset)])
        getattr(gl, name)(*arguments)
        gl.run(parse("PopAttrib; PopClientAttrib"))

    def places(self):
        """The index in memory of each pixel's elements."""
        count, bits = COMPONENTS.get(self.format, 1), 1 if self.type == "BITMAP" else 8 * self.dtype.itemsize
        aligned = max(8 * self.store["ALIGNMENT"] // bits, 1)
        stride = -(-self.store["ROW_LENGTH"] * count // aligned) * aligned
        y, x, component = np.mgrid[:HEIGHT, :WIDTH, :count]
        return (y + self.store["SKIP_ROWS"]) * stride + (x + self.store["SKIP_PIXELS"]) * count + component

    def elements(self, memory):
        if self.type == "BITMAP":
            return np.unpackbits(memory, bitorder="little" if self.store["LSB_FIRST"] else "big")
        return memory.byteswap() if self.store["SWAP_BYTES"] else memory

    def noise(self, are_indices=False):
        """Memory, and the image that it holds: components from 0 to 1 (table 2.6), or indices."""
        if are_indices:
            values = self.generator.integers(256 if self.type == "BITMAP" else 128, size=ROOM).astype(self.dtype)
        elif self.type == "FLOAT":
            values = self.generator.uniform(-0.1, 1.1, ROOM).astype(self.dtype)
        else:
            values = np.frombuffer(self.generator.bytes(ROOM * self.dtype.itemsize), self.dtype)
        memory = values.byteswap() if self.store["SWAP_BYTES"] else values
        image = self.elements(memory)[self.places()].astype(float)
        return memory, image if are_indices else self.fractions(image)

    def fractions(self, elements):
        span = 2.0 ** (8 * self.dtype.itemsize) - 1
        return {"u": elements / span, "i": (2 * elements + 1) / span, "f": elements}[self.dtype.kind]

    def transferred(self, image):
        return image * self.scale[: image.shape[2]] + self.bias[: image.shape[2]]

    def shifted(self, indices):
        return np.floor(indices * 2.0**self.shift).astype(int) + self.offset

    def packed(self, gl, name, *arguments):
        """The elements that a command stores, which must be all that it changes."""
        memory = blank(ROOM, self.dtype)
        self.call(gl, "PACK", name, *arguments, self.format, self.type, memory)
        found, before = self.elements(memory), self.elements(blank(ROOM, self.dtype))
        assert np.array_equal(np.delete(found, self.places()), np.delete(before, self.places())), self
        return found[self.places()].astype(float)


def cases(gl, formats, types=PIXEL_TYPES):
    every = list(itertools.product(formats, types, MIXTURES[type(gl)]))
    # Mesa compiles code for many a format, so it gets a sample.
    return itertools.starmap(Case, every[::5] if isinstance(gl, Mesa) and len(formats) > 1 else every)


def assert_near(gl, gaps):
    """Each gap is in steps of the coarser side. Mesa converts signed elements as later versions do."""
    wrong = [f"{case}: {gap:.3g}" for case, gap in gaps if not gap <= (0.51 if isinstance(gl, Ours) else 1.8)]
    assert not wrong, ", ".join(wrong)


def to_rgba(format, image):
    planes = dict(zip(LETTERS.get(format, format), np.moveaxis(image, 2, 0), strict=True))
    colors = [planes.get(letter, planes.get("L", 0 * image[..., 0])) for letter in "RGB"]
    return np.dstack([*colors, planes.get("A", np.ones(image.shape[:2]))])


@pytest.mark.parametrize("command", ["DrawPixels", "TexImage2D", "TexSubImage2D"])
def test_colours_are_unpacked(gl, command):
    def gap(case):
        memory, image = case.noise()
        first = {"DrawPixels": SIZE, "TexImage2D": ("TEXTURE_2D", 0, "RGBA8", *SIZE, 0)}.get(command)
        case.call(gl, "UNPACK", command, *(first or ("TEXTURE_2D", 0, 2, 1, *SIZE)), case.format, case.type, memory)
        found = gl.read() if command == "DrawPixels" else gl.texels()[-HEIGHT:, -WIDTH:]
        return np.abs(found - 255 * case.transferred(to_rgba(case.format, image)).clip(0, 1)).max()

    gl.TexImage2D("TEXTURE_2D", 0, "RGBA8", WIDTH + 2, HEIGHT + 1, 0, "RGBA", "UNSIGNED_BYTE", None)
    assert_near(gl, [(case, gap(case)) for case in cases(gl, COMPONENTS)])


def test_depths_are_unpacked(gl):
    def gap(case):
        memory, image = case.noise()
        case.call(gl, "UNPACK", "DrawPixels", *SIZE, case.format, case.type, memory)
        steps = 255 if isinstance(gl, Mesa) else 2**22
        return steps * np.abs(gl.read(case.format, "FLOAT") - case.transferred(image)[..., 0].clip(0, 1)).max()

    gl.Enable("DEPTH_TEST")
    assert_near(gl, [(case, gap(case)) for case in cases(gl, ["DEPTH_COMPONENT"])])


@pytest.mark.parametrize("format", ["STENCIL_INDEX", "COLOR_INDEX"])
def test_indices_are_shifted_and_mapped(gl, format):
    table = np.random.default_rng(0).integers(256, size=(16, 4))
    gl.PixelMapuiv("PIXEL_MAP_S_TO_S", 16, table[:, 0].tolist())
    for letter, column in zip("RGBA", table.T, strict=True):
        gl.PixelMapusv(f"PIXEL_MAP_I_TO_{letter}", 16, (257 * column).tolist())

    def gap(case):
        memory, image = case.noise(are_indices=True)
        gl.PixelTransferi("MAP_STENCIL", 1)
        case.call(gl, "UNPACK", "DrawPixels", *SIZE, format, case.type, memory)
        gl.PixelTransferi("MAP_STENCIL", 0)
        expected = table[case.shifted(image[..., 0]) % 16]
        return np.abs(gl.read() - expected if format == "COLOR_INDEX" else gl.read(format) - expected[..., 0]).max()

    every = list(cases(gl, [format], TYPES))
    if isinstance(gl, Mesa):
        # It misplaces and does not shift colour indices, and skips the map for bytes or hangs on bits.
        every = [case for case in every if case.dtype != "u1" and case.mixture in ("", "swap")]
    assert_near(gl, [(case, gap(case)) for case in every])


@pytest.mark.parametrize("mixture", ["", "store", "swap", "store swap"])
def test_bitmaps_and_stipples_are_unpacked(gl, mixture):
    case = Case("COLOR_INDEX", "BITMAP", mixture)
    memory, image = case.noise(are_indices=True)
    case.call(gl, "UNPACK", "Bitmap", *SIZE, 0, 0, 0, 0, memory)
    assert np.array_equal(gl.read()[..., :1], 255 * image)
    case.call(gl, "UNPACK", "PolygonStipple", memory)
    stipple = np.zeros(128, "u1")
    gl.GetPolygonStipple(stipple)
    assert np.array_equal(np.unpackbits(stipple).reshape(32, 32)[:HEIGHT], image[:, :32, 0])


def packing_gap(gl, case, found, expected):
    steps = min(2.0 ** (8 * case.dtype.itemsize) - 1, 2**20 if isinstance(gl, Ours) else 255)
    # A signed element spans -1 to 1, and no element is exactly 0.
    return np.abs(case.fractions(found) - expected.clip(0, 1)).max() * steps / (3 if case.dtype.kind == "i" else 1)


def from_rgba(format, colors, luminance):
    planes = dict(zip("RGBA", np.moveaxis(colors, 2, 0), strict=True), L=luminance)
    return np.dstack([planes[letter] for letter in LETTERS.get(format, format)])


def is_sound(gl, case):
    """Mesa overflows a luminance of 32 bits, and does not clamp what it has scaled."""
    is_summed = "LUMINANCE" in case.format
    overflows = is_summed and "INT" in case.type
    return isinstance(gl, Ours) or not (
        overflows or ("transfer" in case.mixture and (is_summed or case.dtype.kind != "u"))
    )


COLORS = np.random.default_rng(1).integers(0, 256, (HEIGHT, WIDTH, 4), np.uint8)


def test_colours_are_packed(gl):
    def gap(case):
        colors = case.transferred(COLORS / 255)
        expected = from_rgba(case.format, colors, colors[..., :3].sum(2))
        return packing_gap(gl, case, case.packed(gl, "ReadPixels", 0, 0, *SIZE), expected)

    gl.DrawPixels(*SIZE, "RGBA", "UNSIGNED_BYTE", COLORS)
    assert_near(gl, [(case, gap(case)) for case in cases(gl, COMPONENTS) if is_sound(gl, case)])


def test_texels_are_packed_with_no_transfer_and_red_as_their_luminance(gl):
    def gap(case):
        expected = from_rgba(case.format, COLORS / 255, COLORS[..., 0] / 255)
        return packing_gap(gl, case, case.packed(gl, "GetTexImage", "TEXTURE_2D", 0), expected)

    gl.TexImage2D("TEXTURE_2D", 0, "RGBA8", *SIZE, 0, "RGBA", "UNSIGNED_BYTE", COLORS)
    assert_near(gl, [(case, gap(case)) for case in cases(gl, COMPONENTS) if is_sound(gl, case)])


def test_depths_and_stencil_values_are_packed(gl):
    def gap(case):
        found, plane = case.packed(gl, "ReadPixels", 0, 0, *SIZE), COLORS[..., :1]
        if case.format == "DEPTH_COMPONENT":
            return packing_gap(gl, case, found, case.transferred(plane / 255))
        mask = {"BITMAP": 1, "UNSIGNED_BYTE": 255, "BYTE": 127}.get(case.type, -1)
        return np.abs(found - (case.shifted(plane >> 3) & mask)).max()

    gl.Enable("DEPTH_TEST")
    gl.DrawPixels(*SIZE, "DEPTH_COMPONENT", "UNSIGNED_BYTE", COLORS[..., 0].copy())
    gl.DrawPixels(*SIZE, "STENCIL_INDEX", "UNSIGNED_BYTE", COLORS[..., 0] >> 3)
    every = [
        *cases(gl, ["DEPTH_COMPONENT"]),
        *cases(gl, ["STENCIL_INDEX"], TYPES if isinstance(gl, Ours) else PIXEL_TYPES),
    ]
    assert_near(gl, [(case, gap(case)) for case in every])


@pytest.mark.parametrize("command", ["CopyPixels", "CopyTexImage2D"])
def test_copies_are_scaled_and_then_mapped(ours, command):
    case, colors = Case("RGBA", "UNSIGNED_BYTE", "transfer"), COLORS[:8, :16].copy()
    ours.DrawPixels(16, 8, "RGBA", "UNSIGNED_BYTE", colors)
    for letter in "RGBA":
        ours.PixelMapfv(f"PIXEL_MAP_{letter}_TO_{letter}", 3, [1, 0.2, 0.6])
    ours.PixelTransferi("MAP_COLOR", 1)
    arguments = (0, 0, 16, 8, "COLOR") if command == "CopyPixels" else ("TEXTURE_2D", 0, "RGBA", 0, 0, 16, 8, 0)
    case.call(ours, "UNPACK", command, *arguments)
    ours.PixelTransferi("MAP_COLOR", 0)
    expected = np.array([255, 51, 153])[(2 * case.transferred(colors / 255).clip(0, 1)).round().astype(int)]
    assert np.array_equal(ours.read()[:8] if command == "CopyPixels" else ours.texels(), expected)


@pytest.mark.parametrize("row_length", [0, 150, 100])
def test_a_read_across_tiles_and_past_the_edge_lands_where_the_pixel_store_says(row_length):
    """Rows of 100 overlap, and then the later ones win."""
    colors = np.random.default_rng(3).integers(0, 256, (200, 170, 3), np.uint8)
    with Ours(170, 200) as gl:
        gl.run(parse("PixelStorei UNPACK_ALIGNMENT 1; PixelStorei PACK_ALIGNMENT 1"))
        gl.DrawPixels(170, 200, "RGB", "UNSIGNED_BYTE", colors)
        gl.PixelStorei("PACK_ROW_LENGTH", row_length)
        found, expected = np.zeros((2, 150 * 180, 3), "u1")
        gl.ReadPixels(-5, 30, 140, 180, "BGR", "UNSIGNED_BYTE", found)
    for y, row in enumerate(colors[30:, :135, ::-1]):
        expected[y * (row_length or 140) + 5 :][:135] = row
    assert np.array_equal(found, expected)
