"""What OpenGL 1.2 to 1.5 and the extensions add to vertices and fragments, but for textures and buffers."""

import itertools

import numpy as np
import pytest
from mesa_backends import blank, on_both, parse
from pytest import approx

SOURCE = np.array([0.8, 0.3, 0.5, 0.6])
DESTINATION = np.array([0.2, 0.6, 0.4, 0.8])
CONSTANT = np.array([0.5, 0.9, 0.1, 0.3])
FACTORS = {
    "ONE": 1,
    "SRC_COLOR": SOURCE,
    "ONE_MINUS_DST_COLOR": 1 - DESTINATION,
    "CONSTANT_COLOR": CONSTANT,
    "ONE_MINUS_CONSTANT_COLOR": 1 - CONSTANT,
    "CONSTANT_ALPHA": CONSTANT[3],
    "ONE_MINUS_CONSTANT_ALPHA": 1 - CONSTANT[3],
}
EQUATIONS = {
    "FUNC_ADD": lambda source, destination: source + destination,
    "FUNC_SUBTRACT": lambda source, destination: source - destination,
    "FUNC_REVERSE_SUBTRACT": lambda source, destination: destination - source,
    "MIN": lambda *_: np.minimum(SOURCE, DESTINATION),
    "MAX": lambda *_: np.maximum(SOURCE, DESTINATION),
}


def corner(gl):
    return gl.read()[0, 0] / 255


@pytest.mark.parametrize(("rgb", "alpha"), [*itertools.pairwise([*EQUATIONS, "FUNC_ADD", "FUNC_ADD"])])
def test_colour_and_alpha_are_blended_by_equations_and_factors_of_their_own(gl, rgb, alpha):
    def blended(equation, source, destination):
        return EQUATIONS[equation](SOURCE * FACTORS[source], DESTINATION * FACTORS[destination]).clip(0, 1)

    gl.run([("ClearColor", *DESTINATION), ("BlendColor", *CONSTANT), ("Color4f", *SOURCE), ("Enable", "BLEND")])
    gl.BlendEquationSeparate(rgb, alpha)
    for first in range(len(FACTORS)):
        factors = [*FACTORS, *FACTORS][first : first + 4]
        gl.BlendFuncSeparate(*factors)
        gl.run(parse("Clear COLOR_BUFFER_BIT; Rectf 0 0 16 16"))
        assert corner(gl) == approx([*blended(rgb, *factors[:2])[:3], blended(alpha, *factors[2:])[3]], abs=2 / 255)


@pytest.mark.parametrize(("operation", "before", "after"), [("INCR_WRAP", 255, 0), ("DECR_WRAP", 0, 255)])
def test_a_stencil_value_wraps(gl, operation, before, after):
    gl.run(parse(f"ClearStencil {before}; Clear STENCIL_BUFFER_BIT; Enable STENCIL_TEST"))
    gl.run(parse(f"StencilOp KEEP KEEP {operation}; Rectf 0 0 16 16"))
    assert (gl.read("STENCIL_INDEX") == after).all()


@pytest.mark.parametrize(
    ("calls", "count"),
    [
        ("Rectf 0 0 16 16; Rectf 0 0 16 16; Rectf 0 0 3 2", 518),
        ("Enable DEPTH_TEST; Translatef 0 0 0.5; Rectf 0 0 16 16; Translatef 0 0 -0.2; Rectf 0 0 16 16", 512),
        ("Enable DEPTH_TEST; Translatef 0 0 0.5; Rectf 0 0 4 16; Rectf 0 0 16 16", 256),
        ("ColorMask 0 0 0 0; DepthMask 0; Rectf 0 0 5 5", 25),
        ("Enable ALPHA_TEST; AlphaFunc NEVER 0; Rectf 0 0 5 5", 0),
        ("Enable STENCIL_TEST; StencilFunc EQUAL 0 1; StencilOp KEEP KEEP INCR; Rectf 0 0 5 5; Rectf 0 0 6 6", 36),
        ("Rectf 0 0 2 2; Clear COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT", 4),
        ("PointSize 3; Begin POINTS; Vertex2f 4.5 4.5; End; Begin LINES; Vertex2f 0.5 0.5; Vertex2f 7.5 0.5; End", 16),
        ("RasterPos2i 1 1; Bitmap 8 1 0 0 0 0 [7 0 0 0]", 3),
    ],
)
def test_a_query_counts_the_samples_that_pass(gl, calls, count):
    gl.run(parse(f"Rectf 0 0 9 9; BeginQuery SAMPLES_PASSED 5; {calls}; EndQuery SAMPLES_PASSED; Rectf 0 0 9 9"))
    result = blank(1, "u4")
    gl.GetQueryObjectuiv(5, "QUERY_RESULT", result)
    assert result.tolist() == [count]
    assert gl.ask("GetQueryObjectiv", 5, "QUERY_RESULT_AVAILABLE") == [1]


@pytest.mark.parametrize(
    ("calls", "error"),
    [
        ("BeginQuery TEXTURE_2D 1", "ENUM"),
        ("BeginQuery SAMPLES_PASSED 0", "OPERATION"),
        ("BeginQuery SAMPLES_PASSED 1; BeginQuery SAMPLES_PASSED 2; EndQuery SAMPLES_PASSED", "OPERATION"),
        ("BeginQuery SAMPLES_PASSED 1; GetQueryObjectiv 1 QUERY_RESULT [0]", "OPERATION"),
        ("EndQuery SAMPLES_PASSED", "OPERATION"),
        ("GetQueryObjectiv 1 QUERY_RESULT [0]", "OPERATION"),
        ("BlendEquation ONE", "ENUM"),
        ("BlendEquationSeparate MIN ONE", "ENUM"),
        ("BlendFuncSeparate ONE ONE MIN ONE", "ENUM"),
        ("PointParameterf POINT_SIZE_MIN -1", "VALUE"),
        ("PointParameterf POINT_FADE_THRESHOLD_SIZE -1", "VALUE"),
        ("PointParameterf POINT_SIZE 1", "ENUM"),
        ("Fogi FOG_COORD_SRC LINEAR", "ENUM"),
        ("ClipControl LOWER_LEFT LOWER_LEFT", "ENUM"),
        ("Begin POINTS; ClipControl LOWER_LEFT ZERO_TO_ONE; End", "OPERATION"),
        ("Begin POINTS; BlendColor 0 0 0 0; End", "OPERATION"),
    ],
)
def test_a_wrong_call_sets_its_error(gl, calls, error):
    gl.run(parse(calls))
    assert gl.error() == f"INVALID_{error}"


@pytest.mark.parametrize(
    ("group", "calls", "pnames"),
    [
        ("COLOR_BUFFER", "BlendColor 0.5 0 1 0.25; BlendEquationSeparate MIN MAX", "BLEND_COLOR BLEND_EQUATION_ALPHA"),
        ("COLOR_BUFFER", "BlendFuncSeparate ZERO ONE SRC_COLOR DST_COLOR", "BLEND_SRC BLEND_SRC_ALPHA BLEND_DST_RGB"),
        ("CURRENT", "SecondaryColor3f 1 0.5 0; FogCoordf 3", "CURRENT_SECONDARY_COLOR CURRENT_FOG_COORD"),
        ("POINT", "PointParameterfv POINT_DISTANCE_ATTENUATION [3 2 1]", "POINT_DISTANCE_ATTENUATION"),
        ("POINT", "PointParameterf POINT_SIZE_MIN 2; Enable POINT_SPRITE", "POINT_SIZE_MIN POINT_SPRITE"),
        ("MULTISAMPLE", "SampleCoverage 0.5 1", "SAMPLE_COVERAGE_VALUE SAMPLE_COVERAGE_INVERT"),
        (
            "TRANSFORM",
            "ClipControl UPPER_LEFT ZERO_TO_ONE; Enable DEPTH_CLAMP",
            "CLIP_ORIGIN CLIP_DEPTH_MODE DEPTH_CLAMP",
        ),
    ],
)
def test_state_is_read_and_restored_as_in_mesa(group, calls, pnames):
    def history(gl):
        steps = [f"PushAttrib {group}_BIT", calls, "PopAttrib"]
        return [gl.run(parse(step)) or [gl.get(pname) for pname in pnames.split()] for step in steps]

    ours, mesa = on_both(history)
    assert ours == mesa
    assert ours[0] == ours[2] != ours[1]


def test_a_transposed_matrix_is_given_row_by_row(gl):
    gl.LoadTransposeMatrixf([*range(16)])
    gl.MultTransposeMatrixd([*range(16)])
    rows = np.arange(16).reshape(4, 4)
    assert gl.get("TRANSPOSE_MODELVIEW_MATRIX") == (rows @ rows).ravel().tolist()
    assert gl.get("MODELVIEW_MATRIX") == (rows @ rows).T.ravel().tolist()


@pytest.mark.parametrize("is_listed", [False, True])
def test_the_secondary_colour_is_added_and_then_fogged_by_the_fog_coordinate(gl, is_listed):
    gl.run(parse("Enable COLOR_SUM; Enable FOG; Fogi FOG_MODE LINEAR; Fogi FOG_COORD_SRC FOG_COORD; Color3f 0.2 0 0"))
    calls = "Begin QUADS; Vertex2i 0 16; Vertex2i 0 0; SecondaryColor3f 0.4 1 0; FogCoordf 1; Vertex2i 16 0"
    calls += "; Vertex2i 16 16; End"
    gl.run(parse(f"NewList 1 COMPILE; {calls}; EndList; CallList 1" if is_listed else calls))
    along = (np.arange(16) + 0.5) / 16
    red_and_green = gl.read()[5, :, :2].T / 255
    assert red_and_green == approx(np.array([0.2 + 0.4 * along, along]) * (1 - along), abs=2 / 255)


@pytest.mark.parametrize(("z", "side"), [(0.25, 6), (0.5, 4), (1, 3)])
def test_a_point_shrinks_with_its_distance_between_the_limits(gl, z, side):
    gl.run(parse("PointSize 2; PointParameterfv POINT_DISTANCE_ATTENUATION [0 0 1]"))
    gl.run(parse("PointParameterf POINT_SIZE_MIN 3; PointParameterf POINT_SIZE_MAX 6"))
    gl.run(parse(f"MatrixMode PROJECTION; Translatef 8.2 8.2 0; Begin POINTS; Vertex3f 0 0 {z}; End"))
    assert (gl.read()[..., 0] > 0).sum() == side * side


def test_a_sprite_shows_its_texture_from_the_top_down(gl):
    texels = np.random.default_rng(1).integers(0, 256, (8, 8, 4), np.uint8)
    gl.TexImage2D("TEXTURE_2D", 0, "RGBA", 8, 8, 0, "RGBA", "UNSIGNED_BYTE", texels)
    gl.run(("TexParameteri", "TEXTURE_2D", f"TEXTURE_{use}_FILTER", "NEAREST") for use in ("MIN", "MAG"))
    gl.run(parse("Enable TEXTURE_2D; Enable POINT_SPRITE; Enable POINT_SMOOTH; TexEnvi POINT_SPRITE COORD_REPLACE 1"))
    gl.run(parse("PointSize 8; Begin POINTS; Vertex2i 7 9; End"))
    assert np.array_equal(gl.read()[5:13, 3:11], texels[::-1])


def test_depth_clamping_keeps_what_lies_beyond_the_near_and_far_planes(gl):
    gl.run(parse("Enable DEPTH_CLAMP; Enable DEPTH_TEST; DepthRange 0.25 0.75"))
    gl.shape("QUADS", [(0, 0, -0.5), (16, 0, 1.5), (16, 16, 1.5), (0, 16, -0.5)])
    along = (np.arange(16) + 0.5) / 16
    assert gl.read("DEPTH_COMPONENT", "FLOAT")[3] == approx(along.clip(0.25, 0.75), abs=1e-5)


@pytest.mark.parametrize(
    ("calls", "z", "depth"),
    [
        ("Enable DEPTH_CLAMP; DepthRange 0.25 0.75", 2, 0.75),
        ("PolygonMode FRONT_AND_BACK LINE; Enable POLYGON_OFFSET_LINE; PolygonOffset 0 100000", 0.5, 0.5),
    ],
)
def test_a_hit_has_the_clamped_depth_and_no_offset(ours, calls, z, depth):
    ours.run(parse(f"{calls}; Translatef 0 0 {z}"))
    _, *depths = ours.select(lambda: ours.Rectf(1, 1, 9, 9))
    assert np.array(depths) / 2**32 == approx(depth)


def test_an_upper_left_origin_turns_the_picture_over_and_keeps_its_front_faces(gl):
    gl.run(parse("ClipControl UPPER_LEFT NEGATIVE_ONE_TO_ONE; Enable CULL_FACE; Rectf 0 0 16 3"))
    assert (gl.read()[:, 0, 0] > 0).tolist() == [False] * 13 + [True] * 3
