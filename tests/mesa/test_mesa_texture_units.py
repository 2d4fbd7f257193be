"""Each of the eight texture units has its own state, and they combine in order (§3.8.13, §3.8.15)."""

import random

import numpy as np
import pytest
from mesa_backends import constant, on_both, parse
from mesa_textures import NOISE, drawn, load, use
from pytest import approx

FUNCTIONS = ["REPLACE", "MODULATE", "ADD", "ADD_SIGNED", "INTERPOLATE", "SUBTRACT", "DOT3_RGB", "DOT3_RGBA"]
TARGETS = ["1D", "2D", "3D", "CUBE_MAP", "RECTANGLE"]
COMBINER = [f"{name}{at}_{part}" for name in ("SRC", "OPERAND") for at in "012" for part in ("RGB", "ALPHA")]
PARAMETERS = [
    "TEXTURE_MIN_FILTER", "TEXTURE_WRAP_S", "TEXTURE_WRAP_R", "TEXTURE_MIN_LOD", "TEXTURE_MAX_LOD",
    "TEXTURE_LOD_BIAS", "GENERATE_MIPMAP", "TEXTURE_MAX_ANISOTROPY", "DEPTH_TEXTURE_MODE", "TEXTURE_COMPARE_MODE",
    "TEXTURE_COMPARE_FUNC",
]  # fmt: skip
CHANGES = """
    ActiveTexture TEXTURE5; BindTexture TEXTURE_3D 3; BindTexture TEXTURE_CUBE_MAP 4; BindTexture TEXTURE_RECTANGLE 5
    Enable TEXTURE_3D; Enable TEXTURE_RECTANGLE; Enable TEXTURE_GEN_R; TexGeni R TEXTURE_GEN_MODE REFLECTION_MAP
    TexEnvi TEXTURE_ENV TEXTURE_ENV_MODE COMBINE; TexEnvi TEXTURE_ENV COMBINE_RGB DOT3_RGBA
    TexEnvi TEXTURE_ENV COMBINE_ALPHA SUBTRACT; TexEnvi TEXTURE_ENV SRC1_RGB TEXTURE3; TexEnvf TEXTURE_ENV RGB_SCALE 4
    TexEnvi TEXTURE_ENV SRC2_ALPHA PRIMARY_COLOR; TexEnvi TEXTURE_ENV OPERAND2_RGB ONE_MINUS_SRC_COLOR
    TexEnvi TEXTURE_ENV OPERAND0_ALPHA ONE_MINUS_SRC_ALPHA; TexEnvi TEXTURE_ENV ALPHA_SCALE 2
    TexEnvf TEXTURE_FILTER_CONTROL TEXTURE_LOD_BIAS 1.5; TexEnvi POINT_SPRITE COORD_REPLACE 1
    MatrixMode TEXTURE; PushMatrix; Translatef 1 2 3; MatrixMode MODELVIEW
    ActiveTexture TEXTURE0; Enable TEXTURE_CUBE_MAP; TexGeni S TEXTURE_GEN_MODE NORMAL_MAP
    TexParameteri TEXTURE_3D TEXTURE_WRAP_R MIRRORED_REPEAT; TexParameterf TEXTURE_3D TEXTURE_MIN_LOD 1.5
    TexParameterf TEXTURE_CUBE_MAP TEXTURE_MAX_LOD 2.5; TexParameterf TEXTURE_CUBE_MAP TEXTURE_LOD_BIAS -0.75
    TexParameteri TEXTURE_2D GENERATE_MIPMAP 1; TexParameterf TEXTURE_2D TEXTURE_MAX_ANISOTROPY 99
    TexParameteri TEXTURE_RECTANGLE TEXTURE_WRAP_S CLAMP_TO_BORDER; TexParameteri TEXTURE_2D DEPTH_TEXTURE_MODE ALPHA
    TexParameteri TEXTURE_1D TEXTURE_COMPARE_FUNC GREATER
    TexParameteri TEXTURE_2D TEXTURE_COMPARE_MODE COMPARE_R_TO_TEXTURE
    Hint GENERATE_MIPMAP_HINT NICEST; Hint TEXTURE_COMPRESSION_HINT FASTEST; ActiveTexture TEXTURE2
"""


def state_of_units(gl):
    found = {name: gl.get(name) for name in ("ACTIVE_TEXTURE", "GENERATE_MIPMAP_HINT", "TEXTURE_COMPRESSION_HINT")}
    questions = [("GetFloatv", f"TEXTURE_{name}") for name in (*TARGETS, "GEN_R", "MATRIX", "STACK_DEPTH")]
    questions += [("GetIntegerv", f"TEXTURE_BINDING_{name}") for name in TARGETS]
    questions += [("GetTexGeniv", name, "TEXTURE_GEN_MODE") for name in "SR"]
    questions += [("GetTexParameterfv", f"TEXTURE_{target}", name) for target in TARGETS for name in PARAMETERS]
    settings = ("TEXTURE_ENV_MODE", "COMBINE_RGB", "COMBINE_ALPHA", "RGB_SCALE", "ALPHA_SCALE", *COMBINER)
    questions += [("GetTexEnviv", "TEXTURE_ENV", name) for name in settings]
    questions += [("GetTexEnvfv", "TEXTURE_FILTER_CONTROL", "TEXTURE_LOD_BIAS")]
    questions += [("GetTexEnviv", "POINT_SPRITE", "COORD_REPLACE")]
    for unit in (0, 2, 5):
        gl.ActiveTexture(f"TEXTURE{unit}")
        found |= {(unit, *question): gl.ask(*question) for question in questions}
    assert gl.error() is None
    return found


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("NewList 1 COMPILE", "EndList"),
        ("NewList 1 COMPILE", "EndList; CallList 1"),
        *((f"PushAttrib {group}_BIT", "PopAttrib") for group in ("FOG", "ENABLE", "POINT")),
        ("ActiveTexture TEXTURE7; ActiveTexture TEXTURE1; PushAttrib TEXTURE_BIT", "PopAttrib"),
    ],
)
def test_the_state_of_each_unit_is_mesas(before, after):
    ours, mesa = on_both(lambda gl: gl.run(parse(";".join([before, CHANGES, after]))) or state_of_units(gl))
    assert ours == mesa


def test_a_pop_restores_units_that_were_first_used_after_the_push(ours):
    initial = state_of_units(ours)
    with type(ours)(16, 16) as gl:
        gl.run(parse(f"PushAttrib ALL_ATTRIB_BITS; {CHANGES}; ActiveTexture TEXTURE5; MatrixMode TEXTURE; PopMatrix"))
        gl.PopAttrib()
        assert state_of_units(gl) == initial


def test_deleting_a_texture_unbinds_it_from_every_unit(gl):
    for unit in range(8):
        gl.ActiveTexture(f"TEXTURE{unit}")
        gl.BindTexture("TEXTURE_3D", 1 + unit % 2)
    gl.DeleteTextures(1, [1])
    assert [gl.ActiveTexture(f"TEXTURE{unit}") or gl.get("TEXTURE_BINDING_3D")[0] for unit in range(8)] == [0, 2] * 4


def give_texture(gl, unit, texels, internal="RGBA"):
    gl.ActiveTexture(f"TEXTURE{unit}")
    gl.BindTexture("TEXTURE_2D", unit + 1)
    load(gl, texels, internal)
    use(gl)


def drawn_by_units(gl, units):
    gl.Begin("QUADS")
    for x, y in ((0, 0), (1, 0), (1, 1), (0, 1)):
        for unit in units:
            gl.MultiTexCoord2f(f"TEXTURE{unit}", x, y)
        gl.Vertex2f(16 * x, 16 * y)
    gl.End()
    return gl.read().astype(int)


def test_eight_units_each_have_their_own_texture_and_matrix(gl):
    expected = np.zeros((16, 16, 3), int)
    gl.MatrixMode("TEXTURE")
    for unit in range(8):
        texels = np.roll(NOISE, unit, 2) // 9
        give_texture(gl, unit, texels, "RGB")
        gl.TexEnvi("TEXTURE_ENV", "TEXTURE_ENV_MODE", "ADD")
        gl.Translatef(unit / 16, 0, 0)
        expected += np.roll(texels, -unit, 1)[..., :3]
    gl.Color3f(0, 0, 0)
    assert drawn_by_units(gl, range(8))[..., :3] == approx(expected, abs=1)


def test_a_disabled_or_incomplete_unit_passes_the_colour_on(gl):
    for unit in (1, 3, 4, 6):
        give_texture(gl, unit, np.roll(NOISE, unit, 0))
    gl.run(parse("ActiveTexture TEXTURE3; Disable TEXTURE_2D; ActiveTexture TEXTURE4"))
    use(gl, MIN_FILTER="LINEAR_MIPMAP_LINEAR")
    expected = np.roll(NOISE, 1, 0) / 255 * np.roll(NOISE, 6, 0)
    assert drawn_by_units(gl, range(8)) == approx(expected, abs=1.5)


def test_an_incomplete_texture_hides_those_of_the_units_other_targets(ours):
    give_texture(ours, 0, NOISE)
    ours.Enable("TEXTURE_CUBE_MAP")
    assert (drawn(ours) == 255).all()


@pytest.mark.parametrize("function", FUNCTIONS)
def test_combiners_with_random_sources_and_operands(function):
    def observe(gl):
        choice, pictures = random.Random(function).choice, []
        gl.use_pixel_units()
        gl.Color4f(0.7, 0.6, 0.8, 0.4)
        for unit in (0, 2, 3):
            give_texture(gl, unit, np.roll(NOISE, unit + 1, 1))
        gl.run(parse("ActiveTexture TEXTURE2; TexEnvfv TEXTURE_ENV TEXTURE_ENV_COLOR [0.9 0.1 0.5 0.3]"))
        for internal in ("RGBA", "ALPHA", "LUMINANCE", "INTENSITY"):
            load(gl, NOISE, internal)
            settings = {"TEXTURE_ENV_MODE": "COMBINE", "COMBINE_RGB": function, "COMBINE_ALPHA": choice(FUNCTIONS[:6])}
            for part, operands in (("RGB", ["COLOR", "COLOR", "ALPHA"]), ("ALPHA", ["ALPHA"])):
                settings[f"{part}_SCALE"] = choice([1, 1, 2, 4])
                for at in "012":
                    sources = ["TEXTURE", "TEXTURE0", "TEXTURE3", "CONSTANT", "PRIMARY_COLOR", "PREVIOUS"]
                    settings[f"SRC{at}_{part}"] = choice(sources)
                    settings[f"OPERAND{at}_{part}"] = f"{choice(['', 'ONE_MINUS_'])}SRC_{choice(operands)}"
            gl.run(("TexEnvi", "TEXTURE_ENV", *setting) for setting in settings.items())
            # Both work in 8 bits, whose error the scale and the dot product's factor of four multiply.
            gain = max(settings["RGB_SCALE"], settings["ALPHA_SCALE"]) * (4 if "DOT3" in function else 1)
            pictures.append(drawn_by_units(gl, (0, 2, 3)) / (gain + 1))
        assert gl.error() is None
        return np.array(pictures)

    ours, mesa = on_both(observe)
    assert np.abs(ours - mesa).max() <= 1


def test_a_combiner_that_reads_a_disabled_unit_changes_nothing(ours):
    give_texture(ours, 0, NOISE)
    ours.run(parse("TexEnvi TEXTURE_ENV TEXTURE_ENV_MODE COMBINE; TexEnvi TEXTURE_ENV SRC1_RGB TEXTURE4"))
    assert (drawn(ours) == 255).all()


def test_the_raster_position_has_generated_coordinates_for_each_unit(gl):
    gl.MultiTexCoord4f("TEXTURE7", 1, 2, 3, 4)
    gl.run(parse("ActiveTexture TEXTURE7; MatrixMode TEXTURE; Scalef 2 1 1; MatrixMode MODELVIEW; Normal3f 0 1 0"))
    for unit, mode in ((1, "NORMAL_MAP"), (2, "REFLECTION_MAP")):
        gl.ActiveTexture(f"TEXTURE{unit}")
        for name in "STR":
            gl.Enable(f"TEXTURE_GEN_{name}")
            gl.TexGeni(name, "TEXTURE_GEN_MODE", mode)
        assert gl.ask("GetTexGeniv", "R", "TEXTURE_GEN_MODE") == [constant(mode)]
    gl.RasterPos2f(3, 4)
    found = [gl.ActiveTexture(f"TEXTURE{unit}") or gl.get("CURRENT_RASTER_TEXTURE_COORDS") for unit in (0, 1, 2, 7)]
    assert np.array(found) == approx(np.array([[0, 0, 0, 1], [0, 1, 0, 1], [0.6, -0.8, 0, 1], [2, 2, 3, 4]]), abs=1e-4)


def test_a_sprite_replaces_the_coordinates_of_the_units_that_ask(gl):
    give_texture(gl, 0, NOISE)
    give_texture(gl, 1, NOISE[::-1])
    gl.run(parse("""
        TexEnvi POINT_SPRITE COORD_REPLACE 1; Enable POINT_SPRITE; PointSize 16; TexCoord2f 0.2 0.1
        Begin POINTS; Vertex2f 8 8; End
    """))  # fmt: skip
    assert gl.read() == approx(NOISE[1, 3] / 255 * NOISE, abs=1.5)
