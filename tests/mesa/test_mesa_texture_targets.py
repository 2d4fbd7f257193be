"""Volumes, cube maps, rectangles, depths and sRGB, the control of detail, and generated mipmaps."""

import numpy as np
import pytest
from mesa_backends import constant, on_both, parse
from mesa_textures import FACES, NOISE, describe, drawn, drawn_between, load, load_levels, use, volume
from pytest import approx

VOLUME = NOISE.reshape(-1, 4)[:60].reshape(3, 4, 5, 4)
DEPTHS = NOISE[..., 0] / np.float32(255)
COMPARISONS = {
    "NEVER": lambda r, depth: depth < 0, "LESS": np.less, "EQUAL": np.equal, "LEQUAL": np.less_equal,
    "GREATER": np.greater, "NOTEQUAL": np.not_equal, "GEQUAL": np.greater_equal, "ALWAYS": lambda r, depth: depth > -1,
}  # fmt: skip


def assert_like_mesa(draw, tolerance=3, strays=0, side=40):
    """A stray is a pixel whose coordinates are too near a texel's edge for both to round them alike."""

    def observe(gl):
        gl.use_pixel_units()
        pictures = np.array(draw(gl), int)
        assert gl.error() is None
        return pictures

    ours, mesa = on_both(observe, side, side)
    assert len(np.unique(mesa)) > 2
    assert (np.abs(ours - mesa).max(-1) > tolerance).sum() <= strays


@pytest.mark.parametrize("wrap", ["REPEAT", "CLAMP", "CLAMP_TO_EDGE", "CLAMP_TO_BORDER", "MIRRORED_REPEAT"])
@pytest.mark.parametrize("filter", ["NEAREST", "LINEAR"])
def test_a_volume_is_wrapped_and_filtered(filter, wrap):
    def draw(gl):
        load(gl, VOLUME)
        use(gl, "TEXTURE_3D", MIN_FILTER=filter, MAG_FILTER=filter, WRAP_S="REPEAT", WRAP_T=wrap, WRAP_R=wrap)
        gl.TexParameterfv("TEXTURE_3D", "TEXTURE_BORDER_COLOR", [1, 0, 0.6, 0.2])
        return drawn_between(
            gl, [(-0.313, -0.427, -0.719), (1.23, 0.107, 0.331), (1.41, 1.63, 1.873), (-0.1, 1.1, 0.83)]
        )

    assert_like_mesa(draw, strays=16)


def test_a_volume_is_changed_from_memory_and_from_the_framebuffer(gl):
    load(gl, VOLUME)
    part = NOISE[8:12, :3].reshape(2, 2, 3, 4).copy()
    gl.TexSubImage3D("TEXTURE_3D", 0, 2, 1, 1, 3, 2, 2, "RGBA", "UNSIGNED_BYTE", part)
    gl.DrawPixels(16, 16, "RGBA", "UNSIGNED_BYTE", NOISE)
    gl.CopyTexSubImage3D("TEXTURE_3D", 0, 0, 3, 2, 7, 9, 2, 1)
    expected = VOLUME.copy()
    expected[1:, 1:3, 2:] = part
    expected[2, 3, :2] = NOISE[9, 7:9]
    assert np.array_equal(volume(gl), expected)


@pytest.mark.parametrize("is_listed", [False, True])
def test_the_image_height_and_skipped_images_apply_to_volumes_alone(gl, is_listed):
    memory = NOISE.reshape(4, 8, 8, 4)
    for direction in ("UNPACK", "PACK"):
        modes = {"ROW_LENGTH": 8, "IMAGE_HEIGHT": 8, "SKIP_IMAGES": 1, "SKIP_ROWS": 2, "SKIP_PIXELS": 3}
        gl.run(("PixelStorei", f"{direction}_{mode}", value) for mode, value in modes.items())
        assert [gl.get(f"{direction}_{mode}")[0] for mode in modes] == list(modes.values())
    gl.run(parse("NewList 1 COMPILE" * is_listed))
    gl.TexImage3D("TEXTURE_3D", 0, "RGBA", 5, 4, 3, 0, "RGBA", "UNSIGNED_BYTE", memory)
    gl.TexImage2D("TEXTURE_2D", 0, "RGBA", 5, 4, 0, "RGBA", "UNSIGNED_BYTE", memory)
    gl.run(parse("EndList; PixelStorei UNPACK_SKIP_IMAGES 0; CallList 1" * is_listed))
    found, expected = np.zeros_like(memory), np.zeros_like(memory)
    gl.GetTexImage("TEXTURE_3D", 0, "RGBA", "UNSIGNED_BYTE", found)
    gl.GetTexImage("TEXTURE_2D", 0, "RGBA", "UNSIGNED_BYTE", found)
    expected[:, 2:6, 3:] = memory[:, 2:6, 3:]
    assert np.array_equal(found, expected)


def test_a_volume_has_a_border_on_every_side(ours):
    texels = NOISE[:4].reshape(4, 4, 4, 4)
    load(ours, texels, border=1)
    assert np.array_equal(volume(ours), texels)
    use(ours, "TEXTURE_3D", MAG_FILTER="LINEAR", WRAP_S="CLAMP", WRAP_T="CLAMP", WRAP_R="CLAMP")
    assert drawn_between(ours, [(0, 0, 1)] * 4)[0, 0] == approx(texels[2:, :2, :2].mean((0, 1, 2)), abs=2)


def load_cube(gl, side=4):
    for at, face in enumerate(FACES):
        load(gl, np.roll(NOISE, 2 * at, 0)[:side, :side], target=face)


@pytest.mark.parametrize("filter", ["NEAREST", "LINEAR"])
def test_a_cube_map_is_seen_in_every_direction(filter):
    def draw(gl):
        load_cube(gl)
        use(
            gl, "TEXTURE_CUBE_MAP", MIN_FILTER=filter, MAG_FILTER=filter, WRAP_S="CLAMP_TO_EDGE", WRAP_T="CLAMP_TO_EDGE"
        )
        corners = np.array([(-2.1, -1.9, 1), (2.3, -1.9, 1), (2.3, 1.7, 1), (-2.1, 1.7, 1)])
        return [drawn_between(gl, sign * np.roll(corners, axis, 1)) for sign in (1, -1) for axis in range(3)]

    assert_like_mesa(draw, strays=12)


def test_a_cube_map_needs_six_like_faces(gl):
    use(gl, "TEXTURE_CUBE_MAP")
    load_cube(gl)
    assert np.array_equal(gl.texels(FACES[3]), np.roll(NOISE, 6, 0)[:4, :4])
    assert not (drawn(gl) == 255).all()
    load(gl, NOISE[:2, :2], target=FACES[4])
    assert (drawn(gl) == 255).all()


@pytest.mark.parametrize("wrap", ["CLAMP", "CLAMP_TO_EDGE", "CLAMP_TO_BORDER"])
@pytest.mark.parametrize("filter", ["NEAREST", "LINEAR"])
def test_a_rectangle_is_addressed_in_texels(filter, wrap):
    def draw(gl):
        load(gl, NOISE[:3, :5], target="TEXTURE_RECTANGLE")
        use(gl, "TEXTURE_RECTANGLE", MIN_FILTER=filter, MAG_FILTER=filter, WRAP_S=wrap, WRAP_T=wrap)
        gl.TexParameterfv("TEXTURE_RECTANGLE", "TEXTURE_BORDER_COLOR", [1, 0, 0.6, 0.2])
        return drawn(gl, s=(-1.71, 6.9), t=(4.83, -1.1))

    assert_like_mesa(draw)


def test_the_targets_take_precedence_in_order(gl):
    order = {"1D": 1, "2D": 2, "RECTANGLE": 2, "3D": 3, "CUBE_MAP": 2}
    for red, (name, sides) in enumerate(order.items()):
        for target in FACES if name == "CUBE_MAP" else [f"TEXTURE_{name}"]:
            load(gl, np.full((1,) * sides + (4,), red), target=target)
        use(gl, f"TEXTURE_{name}")
        assert drawn(gl)[3, 3, 0] == red


def test_each_target_has_a_proxy(gl):
    def answer(target, *sides):
        arguments = 0, "RGBA8", *sides, 0, "RGB", "FLOAT", None
        getattr(gl, f"TexImage{len(sides)}D")(f"PROXY_TEXTURE_{target}", *arguments)
        return describe(gl, f"PROXY_TEXTURE_{target}", "WIDTH HEIGHT DEPTH RED_SIZE")

    assert answer("3D", 8, 4, 2048) == [8, 4, 2048, 8]
    assert answer("CUBE_MAP", 64, 64) == [64, 64, 1, 8]
    assert answer("RECTANGLE", 33, 7) == [33, 7, 1, 8]
    impossible = [("3D", 8, 4, 2049), ("3D", 2048, 2048, 2048), ("CUBE_MAP", 64, 32), ("RECTANGLE", 16385, 1)]
    assert [answer(*question) for question in impossible] == [[0] * 4] * 4


def load_depths(gl, depths=DEPTHS, internal="DEPTH_COMPONENT24"):
    gl.TexImage2D("TEXTURE_2D", 0, internal, *depths.shape[::-1], 0, "DEPTH_COMPONENT", "FLOAT", depths)


@pytest.mark.parametrize(
    ("internal", "bits"),
    [("DEPTH_COMPONENT24", [24, 0]), ("DEPTH_COMPONENT32F", [32, 0]), ("DEPTH24_STENCIL8", [24, 8])],
)
def test_depths_are_stored_and_copied(gl, internal, bits):
    depths = DEPTHS * np.float32(1e-3)
    load_depths(gl, depths, internal)
    assert describe(gl, "TEXTURE_2D", "DEPTH_SIZE STENCIL_SIZE RED_SIZE") == [*bits, 0]
    found = np.zeros_like(depths)
    gl.GetTexImage("TEXTURE_2D", 0, "DEPTH_COMPONENT", "FLOAT", found)
    assert found == approx(depths, abs=0 if bits[0] == 32 else 2**-23)
    gl.run(parse("ClearDepth 0.25; Clear DEPTH_BUFFER_BIT; CopyTexSubImage2D TEXTURE_2D 0 1 2 0 0 3 4"))
    gl.GetTexImage("TEXTURE_2D", 0, "DEPTH_COMPONENT", "FLOAT", found)
    depths[2:6, 1:4] = 0.25
    assert found == approx(depths, abs=2**-23)


@pytest.mark.parametrize(("mode", "layout"), [("LUMINANCE", "DDD1"), ("INTENSITY", "DDDD"), ("ALPHA", "111D")])
def test_a_depth_counts_as_its_mode_says(gl, mode, layout):
    load_depths(gl)
    use(gl)
    gl.TexParameteri("TEXTURE_2D", "DEPTH_TEXTURE_MODE", mode)
    planes = {"D": NOISE[..., 0], "1": np.full((16, 16), 255)}
    assert drawn(gl) == approx(np.dstack([planes[name] for name in layout]), abs=1)


@pytest.mark.parametrize("function", COMPARISONS)
def test_r_is_compared_with_the_depth(gl, function):
    depths = (NOISE[..., 0] % 3 / 2).astype("f4")
    load_depths(gl, depths, "DEPTH_COMPONENT32F")
    use(gl, COMPARE_MODE="COMPARE_R_TO_TEXTURE", COMPARE_FUNC=function)
    found = drawn_between(gl, [(0, 0, 1, 2), (2, 0, 1, 2), (2, 2, 1, 2), (0, 2, 1, 2)])
    assert np.array_equal(found[..., 0], 255 * COMPARISONS[function](0.5, depths))


def test_comparisons_are_filtered():
    def draw(gl):
        load_depths(gl, DEPTHS[:5, :5].copy())
        use(gl, COMPARE_MODE="COMPARE_R_TO_TEXTURE", MAG_FILTER="LINEAR", WRAP_S="CLAMP_TO_BORDER")
        gl.TexParameterfv("TEXTURE_2D", "TEXTURE_BORDER_COLOR", [1, 1, 1, 1])
        return drawn_between(gl, [(-0.2, -0.2, -0.1), (1.2, -0.2, 0.5), (1.2, 1.2, 1.1), (-0.2, 1.2, 0.5)])

    assert_like_mesa(draw, strays=2)


@pytest.mark.parametrize("internal", ["SRGB8", "SRGB_ALPHA", "SLUMINANCE8", "SLUMINANCE_ALPHA"])
def test_srgb_texels_become_light_before_they_are_filtered(internal):
    def draw(gl):
        load(gl, NOISE[:5, :5], internal)
        assert np.array_equal(gl.texels()[..., 0], NOISE[:5, :5, 0])
        return [use(gl, MAG_FILTER=filter) or drawn(gl) for filter in ("NEAREST", "LINEAR")]

    assert_like_mesa(draw)


@pytest.mark.parametrize("base", ["ALPHA", "LUMINANCE", "LUMINANCE_ALPHA", "INTENSITY", "RGB", "RGBA", "SRGB_ALPHA"])
def test_a_generic_compressed_format_is_stored_as_its_base_format(ours, base):
    use(ours)
    load(ours, NOISE, base)
    expected = drawn(ours)
    load(ours, NOISE, f"COMPRESSED_{base}")
    assert np.array_equal(drawn(ours), expected)
    assert describe(ours, "TEXTURE_2D", "INTERNAL_FORMAT COMPRESSED") == [
        constant(base.replace("SRGB_ALPHA", "RGBA")),
        0,
    ]
    assert (ours.get("NUM_COMPRESSED_TEXTURE_FORMATS"), ours.get("COMPRESSED_TEXTURE_FORMATS")) == ([0], [])


@pytest.mark.parametrize(
    ("parameters", "unit_bias", "level"),
    [
        ({"LOD_BIAS": 1.5}, 0, 3.5),
        ({"LOD_BIAS": 2.0}, -3, 1),
        ({"MIN_LOD": 4.25}, 0, 4.25),
        ({"MAX_LOD": 2.5}, 3, 2.5),
        ({"BASE_LEVEL": 1, "MIN_LOD": 2.0}, 0, 3),
    ],
)
def test_the_level_of_detail_is_biased_and_then_clamped(gl, parameters, unit_bias, level):
    load_levels(gl)
    use(gl, MIN_FILTER="LINEAR_MIPMAP_LINEAR", **parameters)
    gl.TexEnvf("TEXTURE_FILTER_CONTROL", "TEXTURE_LOD_BIAS", unit_bias)
    assert drawn(gl)[..., 0] == approx(30 * level, abs=4)


@pytest.mark.parametrize(("most", "level"), [(1, 4), (4, 2), (16, 1)])
def test_anisotropy_takes_a_finer_level_along_a_slant(ours, most, level):
    load_levels(ours)
    use(ours, MIN_FILTER="LINEAR_MIPMAP_LINEAR", MAG_FILTER="LINEAR", MAX_ANISOTROPY=most)
    assert drawn(ours, s=(0, 4), t=(0, 0.5))[..., 0] == approx(30 * level, abs=4)


def halved(texels):
    for axis, side in enumerate(texels.shape[:-1]):
        if side > 1:
            texels = (texels.take(range(0, side, 2), axis) + texels.take(range(1, side, 2), axis).astype(float)) / 2
    return texels


@pytest.mark.parametrize("shape", [(16,), (4, 16), (4, 2, 8)], ids=["1D", "2D", "3D"])
def test_generate_mipmap_averages_each_level_from_the_last(gl, shape):
    target = f"TEXTURE_{len(shape)}D"
    texels = NOISE.reshape(-1, 4)[: np.prod(shape)].reshape(*shape, 4)
    load(gl, texels)
    gl.TexParameteri(target, "TEXTURE_MAX_LEVEL", 2)
    gl.GenerateMipmap(target)
    for level in (1, 2):
        texels = halved(texels)
        found = volume(gl, level) if len(shape) == 3 else gl.texels(target, level)
        assert found.reshape(texels.shape) == approx(texels, abs=2)
    assert describe(gl, target, "WIDTH", 3) == [0]


def test_mipmaps_follow_every_change_to_the_base_level_of_a_face(gl):
    def top(face):
        return gl.texels(FACES[face], 2)[0, 0].tolist()

    use(gl, "TEXTURE_CUBE_MAP", MIN_FILTER="NEAREST_MIPMAP_NEAREST", MIN_LOD=2.0)
    gl.TexParameteri("TEXTURE_CUBE_MAP", "GENERATE_MIPMAP", 1)
    for face in FACES:
        load(gl, np.full((4, 4, 4), 40), target=face)
    assert top(0) == top(5) == drawn(gl)[0, 0].tolist() == [40] * 4
    gl.TexSubImage2D(FACES[1], 0, 0, 0, 4, 2, "RGBA", "UNSIGNED_BYTE", np.full(32, 80, "u1"))
    gl.run(parse("ClearColor 1 1 1 1; Clear COLOR_BUFFER_BIT"))
    gl.CopyTexSubImage2D(FACES[2], 0, 0, 0, 0, 0, 4, 4)
    assert [top(0), top(1), top(2)] == [[40] * 4, [60] * 4, [255] * 4]


def test_mipmaps_of_odd_sides_and_of_srgb_are_mesas():
    def draw(gl):
        pictures = []
        for internal in ("RGB8", "SRGB8_ALPHA8", "LUMINANCE_ALPHA"):
            load(gl, NOISE[:11, :14], internal)
            gl.GenerateMipmap("TEXTURE_2D")
            pictures += [gl.texels(level=level).reshape(-1, 4) for level in (1, 2, 3)]
        return np.concatenate(pictures)

    assert_like_mesa(draw)
