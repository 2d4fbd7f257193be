"""Textures are stored, filtered and applied as §3.8 says."""

import numpy as np
import pytest
from mesa_backends import COMPONENTS, CONSTANTS_1_1, PIXEL_TYPES, constant, on_both, parse
from mesa_textures import NOISE, drawn, load, load_levels, use
from pytest import approx

BASES = {
    "ALPHA": "000A", "LUMINANCE": "R001", "LUMINANCE_ALPHA": "R00A", "INTENSITY": "R001", "RGB": "RGB1", "RGBA": "RGBA",
}  # fmt: skip
SIZED = [name for name in CONSTANTS_1_1 if name.startswith((*BASES, "R3_G3")) and name[-1].isdigit()]


@pytest.mark.parametrize("internal", [*BASES, *SIZED, 1, 2, 3, 4])
def test_an_internal_format_keeps_its_own_components(gl, internal):
    names = {
        1: "LUMINANCE",
        2: "LUMINANCE_ALPHA",
        3: "RGB",
        4: "RGBA",
        "R3_G3_B2": "RGB",
        "RGB5_A1": "RGBA",
        "RGB10_A2": "RGBA",
    }
    base = names.get(internal) or "".join(letter for letter in internal if not letter.isdigit())
    texels = 255 * (NOISE & 1)
    load(gl, texels, internal)
    planes = dict(zip("RGBA", np.moveaxis(texels, 2, 0), strict=True)) | {
        "0": np.zeros((16, 16)),
        "1": np.full((16, 16), 255),
    }
    assert np.array_equal(gl.texels(), np.dstack([planes[name] for name in BASES[base]]))
    sizes = {
        "LUMINANCE_ALPHA": {"LUMINANCE", "ALPHA"},
        "RGB": {"RED", "GREEN", "BLUE"},
        "RGBA": {"RED", "GREEN", "BLUE", "ALPHA"},
    }
    for name in ("RED", "GREEN", "BLUE", "ALPHA", "LUMINANCE", "INTENSITY"):
        (bits,) = gl.ask("GetTexLevelParameterfv", "TEXTURE_2D", 0, f"TEXTURE_{name}_SIZE")
        assert (bits > 0) == (name in sizes.get(base, {base}))


@pytest.mark.parametrize("mode", ["REPLACE", "MODULATE", "DECAL", "BLEND", "ADD"])
def test_each_environment_with_each_format(mode):
    def observe(gl):
        gl.use_pixel_units()
        use(gl)
        gl.run(
            parse(
                f"TexEnvf TEXTURE_ENV TEXTURE_ENV_MODE {mode}; TexEnvfv TEXTURE_ENV TEXTURE_ENV_COLOR [0.9 0.1 0.5 0.3]"
            )
        )
        gl.Color4f(0.2, 0.6, 0.8, 0.4)
        return np.array([load(gl, NOISE, internal) or drawn(gl) for internal in BASES], int)

    ours, mesa = on_both(observe)
    assert np.abs(ours - mesa).max() <= 1


@pytest.mark.parametrize("wrap", ["REPEAT", "CLAMP", "CLAMP_TO_EDGE", "CLAMP_TO_BORDER", "MIRRORED_REPEAT"])
@pytest.mark.parametrize("filter", ["NEAREST", "LINEAR"])
@pytest.mark.parametrize("target", ["TEXTURE_1D", "TEXTURE_2D"])
def test_wrapping_and_filtering(target, filter, wrap):
    def observe(gl):
        gl.use_pixel_units()
        load(gl, NOISE[0, :5] if target == "TEXTURE_1D" else NOISE[:3, :5])
        use(gl, target, MIN_FILTER=filter, MAG_FILTER=filter, WRAP_S=wrap, WRAP_T=wrap)
        gl.TexParameterfv(target, "TEXTURE_BORDER_COLOR", [1, 0, 0.6, 0.2])
        return drawn(gl, s=(-0.71, 1.9), t=(1.83, -1.1)).astype(int)

    ours, mesa = on_both(observe, 40, 40)
    assert np.abs(ours - mesa).max() <= 3


def test_a_border_is_stored_and_sampled(ours):
    load(ours, NOISE[:6, :6], border=1)
    assert ours.ask("GetTexLevelParameteriv", "TEXTURE_2D", 0, "TEXTURE_BORDER") == [1]
    ours.TexSubImage2D("TEXTURE_2D", 0, -1, -1, 1, 1, "RGBA", "UNSIGNED_BYTE", NOISE[9, 9])
    expected = NOISE[:6, :6].copy()
    expected[0, 0] = NOISE[9, 9]
    assert np.array_equal(ours.texels(), expected)
    use(ours, MAG_FILTER="LINEAR", WRAP_S="CLAMP", WRAP_T="CLAMP")
    assert drawn(ours, s=(-1, -1), t=(-1, -1))[0, 0] == approx(expected[:2, :2].mean((0, 1)), abs=1)
    assert drawn(ours, s=(0.125, 0.125), t=(0.375, 0.375))[0, 0] == approx(expected[2, 1], abs=1)


@pytest.mark.parametrize("within", ["NEAREST", "LINEAR"])
@pytest.mark.parametrize(("detail", "nearest"), [(-2, 0), (0, 0), (1, 1), (1.3, 1), (2.7, 3), (4, 4), (9, 6)])
def test_mipmap_selection(gl, within, detail, nearest):
    load_levels(gl)
    reach = (0, 2**detail / 4)
    for between, expected in (("NEAREST", nearest), ("LINEAR", np.clip(detail, 0, 6))):
        use(gl, MIN_FILTER=f"{within}_MIPMAP_{between}")
        assert drawn(gl, s=reach, t=(0, 0))[..., 0] == approx(30 * expected, abs=3)
        assert drawn(gl, s=(0, 0.01), t=reach)[..., 0] == approx(30 * expected, abs=3)


def test_the_base_and_max_levels_bound_the_selection(gl):
    load_levels(gl)
    use(gl, MIN_FILTER="LINEAR_MIPMAP_LINEAR", BASE_LEVEL=2, MAX_LEVEL=4)
    assert [drawn(gl, s=(0, reach), t=(0, 0))[0, 0, 0] for reach in (0.1, 2, 100)] == approx([60, 90, 120], abs=1)


def test_the_filter_changes_where_the_level_of_detail_passes_zero(gl):
    load(gl, [[0, 0, 0, 255], [255, 255, 255, 255]] * 8)
    use(gl, "TEXTURE_1D", MIN_FILTER="NEAREST_MIPMAP_NEAREST", MAG_FILTER="LINEAR", MAX_LEVEL=0)
    assert len(np.unique(drawn(gl, s=(0, 0.9)))) > 2
    assert len(np.unique(drawn(gl, s=(0, 1.1)))) == 2


def test_coordinates_are_divided_by_q_at_each_pixel(gl):
    load(gl, np.repeat(np.arange(256), 4).reshape(256, 4))
    use(gl, "TEXTURE_1D")
    gl.Begin("QUADS")
    for x, y in ((0, 0), (1, 0), (1, 1), (0, 1)):
        gl.TexCoord4f(3 * x, 0, 0, 1 + 2 * x)
        gl.Vertex2f(16 * x, 16 * y)
    gl.End()
    x = (np.arange(16) + 0.5) / 16
    assert gl.read()[5, :, 0] == approx(256 * 3 * x / (1 + 2 * x), abs=1.01)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda gl: load(gl, NOISE[:3, :2], level=1),
        lambda gl: load(gl, NOISE[:2, :2], "RGB", level=1),
        lambda gl: load(gl, NOISE[:8, :8]),
        lambda gl: load(gl, NOISE[:0, :0]),
        lambda gl: use(gl, MIN_FILTER="LINEAR", BASE_LEVEL=3),
        lambda gl: gl.BindTexture("TEXTURE_2D", 9),
    ],
)
def test_an_incomplete_texture_is_not_applied(gl, spoil):
    load_levels(gl, 4)
    gl.Enable("TEXTURE_2D")
    assert drawn(gl)[0, 0].tolist() == [0, 0, 0, 255]
    spoil(gl)
    assert (drawn(gl) == 255).all()


def test_two_dimensions_go_before_one(gl):
    load(gl, NOISE[0])
    load(gl, NOISE)
    use(gl, "TEXTURE_1D")
    assert (drawn(gl) == NOISE[0]).all()
    use(gl)
    assert (drawn(gl) == NOISE).all()


def test_each_draw_has_the_texels_and_parameters_of_its_time(gl):
    load(gl, NOISE)
    use(gl)
    gl.TexCoord2f(1.01, 0.01)
    for x in range(16):
        gl.TexSubImage2D("TEXTURE_2D", 0, 0, 0, 1, 1, "RGBA", "UNSIGNED_BYTE", NOISE[5, x])
        use(gl, WRAP_S="CLAMP" if x == 15 else "REPEAT")
        gl.Rectf(x, 0, x + 1, 1)
    assert np.array_equal(gl.read()[0], [*NOISE[5, :15], NOISE[0, 15]])


def test_copies_from_the_framebuffer(gl):
    gl.DrawPixels(16, 16, "RGBA", "UNSIGNED_BYTE", NOISE)
    gl.run(parse("""
        CopyTexImage2D TEXTURE_2D 1 RGBA 2 3 8 4 0; CopyTexSubImage2D TEXTURE_2D 1 5 1 10 11 2 3
        CopyTexSubImage2D TEXTURE_2D 1 0 0 -1 -1 2 2
        CopyTexImage1D TEXTURE_1D 0 RGBA 4 7 8 0; CopyTexSubImage1D TEXTURE_1D 0 6 0 15 2
    """))  # fmt: skip
    gl.TexSubImage1D("TEXTURE_1D", 0, 1, 1, "RGBA", "UNSIGNED_BYTE", NOISE[9, 9])
    grid, row = NOISE[3:7, 2:10].copy(), NOISE[7, 4:12].copy()
    grid[1:4, 5:7], grid[1, 1], row[6:], row[1] = NOISE[11:14, 10:12], NOISE[0, 0], NOISE[15, :2], NOISE[9, 9]
    assert np.array_equal(gl.texels(level=1), grid)
    assert np.array_equal(gl.texels("TEXTURE_1D")[0], row)


def test_a_proxy_answers_without_an_error(gl):
    def size(target, level=0):
        return [gl.ask("GetTexLevelParameteriv", target, level, f"TEXTURE_{side}")[0] for side in ("WIDTH", "HEIGHT")]

    gl.NewList(1, "COMPILE")
    gl.TexImage2D("PROXY_TEXTURE_2D", 0, "RGB", 64, 32, 0, "RGB", "FLOAT", None)
    gl.EndList()
    gl.TexImage1D("PROXY_TEXTURE_1D", 2, "RGB", 4096, 0, "RGB", "FLOAT", None)
    assert (size("PROXY_TEXTURE_2D"), size("PROXY_TEXTURE_1D", 2), size("TEXTURE_2D")) == ([64, 32], [4096, 1], [0, 0])
    gl.TexImage2D("PROXY_TEXTURE_2D", 0, "RGB", 32768, 32, 0, "RGB", "FLOAT", None)
    gl.TexImage1D("PROXY_TEXTURE_1D", 2, "RGB", 8192, 0, "RGB", "FLOAT", None)
    assert size("PROXY_TEXTURE_2D") == size("PROXY_TEXTURE_1D", 2) == [0, 0]


def test_texture_objects(gl):
    first, second = names = gl.ask("GenTextures", 2)
    assert len({0, first, second}) == 3
    assert not gl.IsTexture(first)
    for name, texels in zip(names, (NOISE, NOISE[::-1]), strict=True):
        gl.BindTexture("TEXTURE_2D", name)
        load(gl, texels)
        use(gl)
    gl.BindTexture("TEXTURE_2D", first)
    assert gl.IsTexture(first)
    assert (drawn(gl) == NOISE).all()
    gl.PrioritizeTextures(2, names, [0.25, 0.5])
    assert gl.ask("GetTexParameterfv", "TEXTURE_2D", "TEXTURE_PRIORITY") == [0.25]
    gl.DeleteTextures(3, [first, 0, 99])
    assert (gl.get("TEXTURE_BINDING_2D"), bool(gl.IsTexture(first)), bool(gl.IsTexture(second))) == ([0], False, True)
    assert (drawn(gl) == 255).all()
    assert gl.AreTexturesResident(1, [second], np.zeros(1, "u1"))


@pytest.mark.parametrize("suffix", "ifd")
def test_generated_coordinates(gl, suffix):
    set_one, set_vector = getattr(gl, f"TexGen{suffix}"), getattr(gl, f"TexGen{suffix}v")
    for coordinate, mode in zip("STRQ", ("SPHERE_MAP", "OBJECT_LINEAR", "EYE_LINEAR", "EYE_LINEAR"), strict=True):
        gl.Enable(f"TEXTURE_GEN_{coordinate}")
        set_one(coordinate, "TEXTURE_GEN_MODE", mode)
    set_vector("T", "OBJECT_PLANE", [1, 2, 0, 3])
    set_vector("R", "EYE_PLANE", [1, 0, 0, 0])
    gl.Translatef(2, 0, 0)
    set_vector("Q", "EYE_PLANE", [1, 0, 0, 1])
    assert gl.ask(f"GetTexGen{suffix}v", "Q", "EYE_PLANE") == [1, 0, 0, -1]
    assert gl.ask(f"GetTexGen{suffix}v", "S", "TEXTURE_GEN_MODE") == [constant("SPHERE_MAP")]
    gl.RasterPos2f(1, 4)
    # The eye vector is (0.6, 0.8, 0), which the normal leaves as it is.
    assert gl.get("CURRENT_RASTER_TEXTURE_COORDS") == approx([0.5 + 0.3 / 2**0.5, 12, 3, 2], abs=1e-4)


@pytest.mark.parametrize("kind", ["UNSIGNED_BYTE", "UNSIGNED_SHORT"])
@pytest.mark.parametrize(
    ("format", "internal"),
    [
        *((name, name) for name in ("ALPHA", "LUMINANCE", "LUMINANCE_ALPHA", "RGBA")),
        ("BGR", "RGB"),
        ("RGB", "INTENSITY"),
    ],
)
def test_a_large_image_that_threads_share_comes_out_as_its_strips_do(ours, format, internal, kind):
    def loaded(strip):
        ours.TexImage2D("TEXTURE_2D", 0, internal, 1028, 1100, 0, format, kind, None)
        for y in range(0, len(texels), strip):
            ours.TexSubImage2D("TEXTURE_2D", 0, 4, 860 + y, 1024, strip, format, kind, texels[y:])
        return ours.texels(), drawn(ours, s=(-0.002, 0.005), t=(0.995, 1.002))

    use(ours, MAG_FILTER="LINEAR")
    dtype = np.dtype(PIXEL_TYPES[kind])
    texels = np.random.default_rng(0).integers(256**dtype.itemsize, size=(240, 1024, COMPONENTS[format]), dtype=dtype)
    for whole, strips in zip(loaded(240), loaded(60), strict=True):
        assert np.array_equal(whole, strips)
