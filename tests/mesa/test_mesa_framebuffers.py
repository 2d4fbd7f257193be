"""Framebuffer objects, renderbuffers and blits, as ARB_framebuffer_object defines them."""

import numpy as np
import pytest
from mesa_backends import CONSTANTS, blank, constant, on_both, parse
from pytest import approx

NOISE = np.random.default_rng(5).integers(0, 256, (16, 16, 4), np.uint8)
ALL = "COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT"


def new_name(gl, kind):
    names = blank(1, "u4")
    getattr(gl, f"Gen{kind}s")(1, names)
    return int(names[0])


def framebuffer(gl, target="FRAMEBUFFER", samples=0, side=16, **formats):
    """Binds a new framebuffer, with a renderbuffer of each of `formats`, which are named by attachment."""
    name = new_name(gl, "Framebuffer")
    gl.BindFramebuffer(target, name)
    for attachment, format in formats.items():
        renderbuffer = new_name(gl, "Renderbuffer")
        gl.BindRenderbuffer("RENDERBUFFER", renderbuffer)
        gl.RenderbufferStorageMultisample("RENDERBUFFER", samples, format, side, side)
        point = "COLOR_ATTACHMENT0" if attachment == "COLOR" else f"{attachment}_ATTACHMENT"
        gl.FramebufferRenderbuffer(target, point, "RENDERBUFFER", renderbuffer)
    return name


def texture(gl, name=1, internal="RGBA8", format="RGBA", pixels=None):
    gl.BindTexture("TEXTURE_2D", name)
    gl.TexImage2D("TEXTURE_2D", 0, internal, 16, 16, 0, format, "UNSIGNED_BYTE", pixels)
    gl.run(("TexParameteri", "TEXTURE_2D", f"TEXTURE_{use}_FILTER", "NEAREST") for use in ("MIN", "MAG"))


def attach(gl, name=1, point="COLOR_ATTACHMENT0"):
    gl.FramebufferTexture2D("FRAMEBUFFER", point, "TEXTURE_2D", name, 0)


def status(gl):
    return gl.CheckFramebufferStatus("FRAMEBUFFER")


def test_drawing_goes_to_the_bound_framebuffer_alone(gl):
    name = framebuffer(gl, COLOR="RGBA8", DEPTH_STENCIL="DEPTH24_STENCIL8")
    gl.run(parse(f"ClearColor 0 0 1 1; ClearStencil 7; Clear {ALL}; Enable DEPTH_TEST; Translatef 0 0 0.25"))
    gl.Rectf(0, 0, 8, 16)
    gl.BindFramebuffer("FRAMEBUFFER", 0)
    assert not gl.read().any()
    gl.BindFramebuffer("READ_FRAMEBUFFER", name)
    assert gl.read()[3, [7, 8]].tolist() == [[255] * 4, [0, 0, 255, 255]]
    assert gl.read("DEPTH_COMPONENT", "FLOAT")[3, [7, 8]] == approx([0.25, 1])
    assert (gl.read("STENCIL_INDEX") == 7).all()


def test_a_test_whose_buffer_is_missing_passes(gl):
    framebuffer(gl, COLOR="RGB8")
    gl.run(parse("Enable DEPTH_TEST; DepthFunc NEVER; Enable STENCIL_TEST; StencilFunc NEVER 0 0; Rectf 0 0 16 16"))
    assert (gl.read() == 255).all()
    assert [gl.get(f"{name}_BITS") for name in ("RED", "ALPHA", "DEPTH", "STENCIL")] == [[8], [0], [0], [0]]


def test_a_query_counts_where_no_colour_buffer_is_chosen(gl):
    framebuffer(gl, COLOR="RGBA8")
    gl.run(
        parse(f"Clear {ALL}; DrawBuffer NONE; BeginQuery SAMPLES_PASSED 1; Rectf 0 0 16 16; EndQuery SAMPLES_PASSED")
    )
    assert gl.ask("GetQueryObjectiv", 1, "QUERY_RESULT") == [256]
    assert not gl.read().any()


def test_a_buffer_with_no_alpha_blends_as_if_it_were_one(gl):
    framebuffer(gl, COLOR="RGB8")
    gl.run(parse(f"Clear {ALL}; Enable BLEND; BlendFunc DST_ALPHA ZERO; Color4f 1 0.2 0 0.5; Rectf 0 0 16 16"))
    assert gl.read()[0, 0].tolist() == [255, 51, 0, 255]


def test_drawing_adds_to_a_textures_own_texels_and_uploads_add_to_the_drawing(gl):
    texture(gl, pixels=NOISE)
    framebuffer(gl)
    attach(gl)
    gl.Rectf(0, 0, 4, 16)
    gl.TexSubImage2D("TEXTURE_2D", 0, 2, 0, 4, 16, "RGBA", "UNSIGNED_BYTE", np.zeros((16, 4, 4), "u1"))
    gl.Rectf(5, 0, 8, 16)
    expected = NOISE.copy()
    expected[:, :8] = np.array([255, 255, 0, 0, 0, 255, 255, 255])[:, None]
    assert np.array_equal(gl.read(), expected)
    assert np.array_equal(gl.texels(), expected)


def test_two_textures_can_be_drawn_into_each_other_in_turn(gl):
    texture(gl, 1, pixels=NOISE)
    texture(gl, 2)
    framebuffer(gl)
    gl.run(parse("Enable TEXTURE_2D; TexEnvi TEXTURE_ENV TEXTURE_ENV_MODE REPLACE"))
    for turn in range(7):
        attach(gl, 2 - turn % 2)
        gl.BindTexture("TEXTURE_2D", 1 + turn % 2)
        gl.fill_with_texture(s=(-1 / 16, 15 / 16))
    gl.BindFramebuffer("FRAMEBUFFER", 0)
    gl.BindTexture("TEXTURE_2D", 2)
    gl.fill_with_texture()
    assert np.array_equal(gl.read(), np.roll(NOISE, 7, axis=1))


def test_each_level_face_and_layer_is_an_image_of_its_own(gl):
    framebuffer(gl)
    faces = [constant("TEXTURE_CUBE_MAP_POSITIVE_X") + face for face in range(6)]
    images = [(face, level) for face in faces for level in range(3)]
    gl.BindTexture("TEXTURE_CUBE_MAP", 1)
    for face, level in images:
        gl.TexImage2D(face, level, "RGBA8", 4 >> level, 4 >> level, 0, "RGBA", "UNSIGNED_BYTE", None)
    for number, (face, level) in enumerate(images):
        gl.FramebufferTexture2D("FRAMEBUFFER", "COLOR_ATTACHMENT0", face, 1, level)
        gl.run([("Color4ub", *[number] * 4), ("Rectf", 0, 0, 16, 16)])
    assert [np.unique(gl.texels(*image)).tolist() for image in images] == [[number] for number in range(18)]

    volume = np.zeros((3, 4, 4, 4), "u1")
    gl.BindTexture("TEXTURE_3D", 2)
    gl.TexImage3D("TEXTURE_3D", 0, "RGBA8", 4, 4, 3, 0, "RGBA", "UNSIGNED_BYTE", volume)
    gl.FramebufferTextureLayer("FRAMEBUFFER", "COLOR_ATTACHMENT0", 2, 0, 1)
    gl.Rectf(0, 0, 16, 16)
    gl.GetTexImage("TEXTURE_3D", 0, "RGBA", "UNSIGNED_BYTE", volume)
    assert [np.unique(layer).tolist() for layer in volume] == [[0], [17], [0]]


def test_mipmaps_are_made_from_what_was_drawn(gl):
    texture(gl)
    framebuffer(gl)
    attach(gl)
    gl.run(parse(f"Clear {ALL}; Rectf 0 0 8 8; GenerateMipmap TEXTURE_2D"))
    assert gl.texels(level=4) == approx(64, abs=1)


@pytest.mark.parametrize("internal", ["DEPTH_COMPONENT16", "DEPTH_COMPONENT24", "DEPTH_COMPONENT32F"])
def test_a_pass_of_depth_alone_makes_a_shadow_map(gl, internal):
    texture(gl, internal=internal, format="DEPTH_COMPONENT")
    framebuffer(gl)
    attach(gl, point="DEPTH_ATTACHMENT")
    gl.run(parse(f"DrawBuffer NONE; ReadBuffer NONE; Clear {ALL}; Enable DEPTH_TEST"))
    gl.shape("QUADS", [(0, 0, 0), (16, 0, 1), (16, 8, 1), (0, 8, 0)])
    gl.run(parse("BindFramebuffer FRAMEBUFFER 0; Disable DEPTH_TEST; Enable TEXTURE_2D"))
    gl.run(parse("TexParameteri TEXTURE_2D TEXTURE_COMPARE_MODE COMPARE_R_TO_TEXTURE"))
    gl.run(parse("MatrixMode TEXTURE; Translatef 0 0 0.25"))
    gl.fill_with_texture()
    y, x = np.mgrid[:16, :16]
    assert np.array_equal(gl.read()[..., 0] == 0, (x < 4) & (y < 8))


def test_attachments_of_unlike_sizes_are_drawn_where_they_overlap(ours):
    texture(ours, pixels=NOISE)
    framebuffer(ours, side=5, DEPTH="DEPTH_COMPONENT24")
    attach(ours)
    ours.run(parse(f"Clear {ALL}; Rectf 2 0 16 16"))
    expected = NOISE.copy()
    expected[:5, :5] = np.array([0, 0, 255, 255, 255])[:, None]
    assert np.array_equal(ours.texels(), expected)


def test_a_deleted_renderbuffer_leaves_only_the_framebuffer_that_is_bound(gl):
    first = framebuffer(gl, COLOR="RGBA8")
    (renderbuffer,) = gl.ask("GetIntegerv", "RENDERBUFFER_BINDING")
    framebuffer(gl)
    gl.FramebufferRenderbuffer("FRAMEBUFFER", "COLOR_ATTACHMENT0", "RENDERBUFFER", renderbuffer)
    gl.Rectf(0, 0, 16, 16)
    gl.DeleteRenderbuffers(1, [renderbuffer])
    assert status(gl) == constant("FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT")
    gl.BindFramebuffer("FRAMEBUFFER", first)
    assert (gl.read() == 255).all()
    gl.DeleteFramebuffers(1, [first])
    assert gl.get("FRAMEBUFFER_BINDING") == [0]


@pytest.mark.parametrize(
    ("formats", "flaw"),
    [
        ({}, "MISSING_ATTACHMENT"),
        ({"COLOR": "DEPTH_COMPONENT24"}, "ATTACHMENT"),
        ({"COLOR": "RGBA8", "DEPTH": "RGBA8"}, "ATTACHMENT"),
        ({"COLOR": "RGBA8", "STENCIL": "DEPTH_COMPONENT24"}, "ATTACHMENT"),
        ({"COLOR": "RGBA8", "side": 0}, "ATTACHMENT"),
    ],
)
@pytest.mark.parametrize("call", ["Clear COLOR_BUFFER_BIT", "Rectf 0 0 1 1"])
def test_an_incomplete_framebuffer_is_not_drawn_in(gl, formats, flaw, call):
    framebuffer(gl, **formats)
    assert status(gl) == constant(f"FRAMEBUFFER_INCOMPLETE_{flaw}")
    gl.run(parse(call))
    assert gl.GetError() == constant("INVALID_FRAMEBUFFER_OPERATION")
    # Mesa's Rect goes on to an End, which is a second error.
    gl.GetError()


@pytest.mark.parametrize("role", ["Draw", "Read"])
def test_a_chosen_colour_buffer_must_be_attached(ours, role):
    framebuffer(ours, COLOR="RGBA8")
    ours.run(parse(f"{role}Buffer COLOR_ATTACHMENT1"))
    assert status(ours) == constant(f"FRAMEBUFFER_INCOMPLETE_{role.upper()}_BUFFER")


def test_the_initial_colour_buffer_need_not_be_attached(gl):
    framebuffer(gl, DEPTH="DEPTH_COMPONENT24")
    assert status(gl) == constant("FRAMEBUFFER_COMPLETE")
    gl.run(parse(f"Clear {ALL}; Enable DEPTH_TEST; Rectf 0 0 16 16"))
    assert not gl.read("DEPTH_COMPONENT", "FLOAT").any()
    gl.read()
    assert gl.error() == "INVALID_OPERATION"


@pytest.mark.parametrize(
    ("calls", "error"),
    [
        ("BindFramebuffer TEXTURE_2D 0", "ENUM"),
        ("BindRenderbuffer FRAMEBUFFER 0", "ENUM"),
        ("RenderbufferStorage RENDERBUFFER BGR 4 4", "ENUM"),
        ("RenderbufferStorage RENDERBUFFER RGBA8 -1 4", "VALUE"),
        ("RenderbufferStorage RENDERBUFFER RGBA8 4 1000000", "VALUE"),
        ("BindRenderbuffer RENDERBUFFER 0; RenderbufferStorage RENDERBUFFER RGBA8 4 4", "OPERATION"),
        ("FramebufferRenderbuffer FRAMEBUFFER BACK RENDERBUFFER 0", "ENUM"),
        ("FramebufferRenderbuffer FRAMEBUFFER DEPTH_ATTACHMENT RENDERBUFFER 99", "OPERATION"),
        ("FramebufferTexture2D FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_2D 99 0", "OPERATION"),
        ("FramebufferTexture2D FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_RECTANGLE 1 0", "OPERATION"),
        ("FramebufferTexture2D FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_2D 1 -1", "VALUE"),
        (
            "BindFramebuffer FRAMEBUFFER 0; FramebufferTexture2D FRAMEBUFFER DEPTH_ATTACHMENT TEXTURE_2D 1 0",
            "OPERATION",
        ),
        ("DrawBuffer BACK", "OPERATION"),
        ("BindFramebuffer FRAMEBUFFER 0; DrawBuffer COLOR_ATTACHMENT0", "OPERATION"),
        ("Accum LOAD 1", "OPERATION"),
        ("BlitFramebuffer 0 0 1 1 1 1 2 2 COLOR_BUFFER_BIT REPEAT", "ENUM"),
        ("BlitFramebuffer 0 0 1 1 1 1 2 2 ACCUM_BUFFER_BIT NEAREST", "VALUE"),
        ("BlitFramebuffer 0 0 1 1 1 1 2 2 DEPTH_BUFFER_BIT LINEAR", "OPERATION"),
    ],
)
def test_a_wrong_call_sets_its_error(gl, calls, error):
    texture(gl)
    framebuffer(gl, COLOR="RGBA8")
    gl.run(parse(calls))
    assert gl.error() == f"INVALID_{error}"


def test_a_renderbuffer_has_at_most_four_samples(ours):
    framebuffer(ours, samples=5, COLOR="RGBA8")
    assert ours.error() == "INVALID_VALUE"


@pytest.mark.parametrize("point", ["COLOR_ATTACHMENT0", "DEPTH_ATTACHMENT", "STENCIL_ATTACHMENT", "COLOR_ATTACHMENT3"])
def test_attachments_are_described_as_mesa_does(point):
    def describe(gl):
        texture(gl)
        framebuffer(gl, DEPTH_STENCIL="DEPTH24_STENCIL8")
        attach(gl)
        first, last = (CONSTANTS[f"FRAMEBUFFER_ATTACHMENT_{name}"] for name in ("COLOR_ENCODING", "STENCIL_SIZE"))
        kind = CONSTANTS["FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE"]
        pnames = [first, *range(first + 2, last + 1), *range(kind, kind + 5)]
        return [
            (gl.ask("GetFramebufferAttachmentParameteriv", "FRAMEBUFFER", point, each), gl.error()) for each in pnames
        ]

    ours, mesa = on_both(describe)
    assert ours == mesa


@pytest.mark.parametrize("filter", ["NEAREST", "LINEAR"])
@pytest.mark.parametrize(
    "corners",
    ["0 0 16 16 0 0 16 16", "2 3 9 8 6 1 13 6", "0 0 16 16 16 16 0 0", "2 2 7 7 0 1 15 16", "0 15 15 0 3 3 8 8",
     "4 4 12 12 -8 -8 24 24"],
)  # fmt: skip
def test_a_blit_stretches_and_flips_as_mesas(corners, filter):
    def blitted(gl):
        texture(gl, pixels=NOISE)
        framebuffer(gl)
        attach(gl)
        gl.run(parse("BindFramebuffer DRAW_FRAMEBUFFER 0; Enable SCISSOR_TEST; Scissor 1 0 13 16; ColorMask 0 0 0 0"))
        gl.run(parse(f"BlitFramebuffer {corners} COLOR_BUFFER_BIT {filter}; BindFramebuffer FRAMEBUFFER 0"))
        return gl.read()

    ours, mesa = on_both(blitted)
    assert mesa.any()
    assert ours == approx(mesa.astype(int), abs=3)


def test_a_blit_resolves_samples_that_lie_where_mesas_do():
    def resolved(gl):
        gl.use_pixel_units()
        framebuffer(gl, samples=4, COLOR="RGBA8", DEPTH_STENCIL="DEPTH24_STENCIL8")
        gl.run(parse(f"Clear {ALL}; Enable DEPTH_TEST"))
        gl.shape("TRIANGLES", [(1.3, 1.6, 0.1), (14.7, 3.1, 0.9), (6.2, 14.4, 0.4)])
        framebuffer(gl, "DRAW_FRAMEBUFFER", COLOR="RGBA8", DEPTH_STENCIL="DEPTH24_STENCIL8")
        gl.run(parse(f"BlitFramebuffer 0 0 16 16 0 0 16 16 {ALL} NEAREST"))
        gl.BindFramebuffer("READ_FRAMEBUFFER", int(gl.get("DRAW_FRAMEBUFFER_BINDING")[0]))
        return gl.read().astype(int), gl.read("DEPTH_COMPONENT", "FLOAT")

    ours, mesa = on_both(resolved)
    assert len(np.unique(mesa[0])) == 5
    assert ours[0] == approx(mesa[0], abs=1)
    assert ours[1] == approx(mesa[1], abs=1e-3)


def test_a_multisample_texture_is_drawn_in_and_resolved(gl):
    framebuffer(gl)
    gl.run(
        parse("BindTexture TEXTURE_2D_MULTISAMPLE 3; TexImage2DMultisample TEXTURE_2D_MULTISAMPLE 4 RGBA32F 16 16 1")
    )
    gl.run(parse(f"FramebufferTexture2D FRAMEBUFFER COLOR_ATTACHMENT0 TEXTURE_2D_MULTISAMPLE 3 0; Clear {ALL}"))
    gl.Rectf(0, 0, 1.5, 16)
    framebuffer(gl, "DRAW_FRAMEBUFFER", COLOR="RGBA8")
    gl.run(parse("BlitFramebuffer 0 0 16 16 0 0 16 16 COLOR_BUFFER_BIT LINEAR"))
    gl.BindFramebuffer("READ_FRAMEBUFFER", int(gl.get("DRAW_FRAMEBUFFER_BINDING")[0]))
    assert gl.read()[5, :3, 0] == approx([255, 128, 0], abs=1)
    gl.BindTexture("TEXTURE_2D", 3)
    assert gl.error() == "INVALID_OPERATION"


@pytest.mark.parametrize(
    ("calls", "level"),
    [
        ("Enable SAMPLE_COVERAGE; SampleCoverage 0.75 0", 191),
        ("Enable SAMPLE_COVERAGE; SampleCoverage 0.75 1", 64),
        ("Enable SAMPLE_ALPHA_TO_COVERAGE; Color4f 1 1 1 0.5", 128),
        ("Enable SAMPLE_ALPHA_TO_ONE; Color4f 1 1 1 0.5; Enable BLEND; BlendFunc SRC_ALPHA ZERO", 255),
        ("Enable SAMPLE_COVERAGE; SampleCoverage 0 0; Disable MULTISAMPLE", 255),
    ],
)
def test_coverage_takes_samples_from_a_fragment(ours, calls, level):
    framebuffer(ours, samples=4, COLOR="RGBA8")
    ours.run(parse(f"Clear {ALL}; {calls}; Rectf 0 0 16 16; BindFramebuffer DRAW_FRAMEBUFFER 0"))
    ours.run(parse("BlitFramebuffer 0 0 16 16 0 0 16 16 COLOR_BUFFER_BIT NEAREST; BindFramebuffer FRAMEBUFFER 0"))
    assert ours.read()[..., 0].mean() == approx(level, abs=1)


def test_floating_depths_from_zero_to_one_tell_tiny_distances_apart(gl):
    framebuffer(gl, COLOR="RGBA8", DEPTH="DEPTH_COMPONENT32F")
    gl.run(parse("MatrixMode PROJECTION; LoadIdentity; ClipControl LOWER_LEFT ZERO_TO_ONE; ClearDepth 0"))
    gl.run(parse(f"Clear {ALL}; Enable DEPTH_TEST; DepthFunc GREATER"))
    for red, z in [(1, 2e-12), (2, 3e-12), (3, 1e-12), (4, -0.5)]:
        gl.Color3ub(red, 0, 0)
        gl.shape("TRIANGLES", [(-1, -1, z), (3, -1, z), (-1, 3, z)])
    assert (gl.read()[..., 0] == 2).all()
    assert gl.read("DEPTH_COMPONENT", "FLOAT") == approx(3e-12, rel=1e-6, abs=0)
