"""Each piece of state: its initial value, its command, its errors, and its attribute group (chapter 6)."""

from typing import NamedTuple

import pytest
from drawing import compiled
from pytest import approx

COLOR = [0.25, 0.5, 0.75, 0.125]
BLACK = [0, 0, 0, 1]


class Setting(NamedTuple):
    group: str
    call: tuple
    query: str | tuple
    initial: object
    changed: object


def light(name, initial, changed):
    call = ("Lightfv" if isinstance(changed, list) else "Lightf", "LIGHT3", name, changed)
    return Setting("LIGHTING", call, ("GetLightfv", "LIGHT3", name), initial, changed)


def material(name, initial, changed):
    call = ("Materialfv" if isinstance(changed, list) else "Materialf", "BACK", name, changed)
    return Setting("LIGHTING", call, ("GetMaterialfv", "BACK", name), initial, changed)


def capabilities(group, names):
    return [Setting(group, ("Enable", name), ("IsEnabled", name), 0, 1) for name in names.split()]


def simple(group, command, query, initial, changed):
    return Setting(group, (command, *(changed if isinstance(changed, list) else [changed])), query, initial, changed)


def named(group, command, name, initial, changed):
    return Setting(group, (command, name, changed), name, initial, changed)


HINTS = ["PERSPECTIVE_CORRECTION", "POINT_SMOOTH", "LINE_SMOOTH", "POLYGON_SMOOTH", "FOG"]
SETTINGS = [
    simple("CURRENT", "Color4f", "CURRENT_COLOR", [1, 1, 1, 1], COLOR),
    simple("CURRENT", "Normal3f", "CURRENT_NORMAL", [0, 0, 1], [1, 2, 3]),
    simple("CURRENT", "TexCoord4f", "CURRENT_TEXTURE_COORDS", [0, 0, 0, 1], [1, 2, 3, 4]),
    simple("CURRENT", "Indexf", "CURRENT_INDEX", 1, 2.5),
    simple("CURRENT", "EdgeFlag", "EDGE_FLAG", 1, 0),
    simple("VIEWPORT", "Viewport", "VIEWPORT", [0, 0, 32, 32], [-1, 2, 3, 4]),
    simple("VIEWPORT", "DepthRange", "DEPTH_RANGE", [0, 1], [0.75, 0.25]),
    simple("TRANSFORM", "MatrixMode", "MATRIX_MODE", "MODELVIEW", "TEXTURE"),
    Setting("TRANSFORM", ("ClipPlane", "CLIP_PLANE5", COLOR), ("GetClipPlane", "CLIP_PLANE5"), [0] * 4, COLOR),
    *capabilities("TRANSFORM", "NORMALIZE RESCALE_NORMAL CLIP_PLANE0 CLIP_PLANE5"),
    named("FOG", "Fogfv", "FOG_COLOR", [0] * 4, COLOR),
    named("FOG", "Fogf", "FOG_DENSITY", 1, 0.5),
    named("FOG", "Fogf", "FOG_START", 0, -2.5),
    named("FOG", "Fogi", "FOG_END", 1, 7),
    named("FOG", "Fogiv", "FOG_INDEX", 0, [3]),
    named("FOG", "Fogi", "FOG_MODE", "EXP", "LINEAR"),
    *capabilities("FOG", "FOG"),
    simple("LIGHTING", "ShadeModel", "SHADE_MODEL", "SMOOTH", "FLAT"),
    Setting("LIGHTING", ("ColorMaterial", "BACK", "SPECULAR"), "COLOR_MATERIAL_FACE", "FRONT_AND_BACK", "BACK"),
    Setting(
        "LIGHTING", ("ColorMaterial", "BACK", "SPECULAR"), "COLOR_MATERIAL_PARAMETER", "AMBIENT_AND_DIFFUSE", "SPECULAR"
    ),
    named("LIGHTING", "LightModelfv", "LIGHT_MODEL_AMBIENT", [0.2, 0.2, 0.2, 1], COLOR),
    named("LIGHTING", "LightModelf", "LIGHT_MODEL_LOCAL_VIEWER", 0, 1),
    named("LIGHTING", "LightModeliv", "LIGHT_MODEL_TWO_SIDE", 0, [1]),
    named("LIGHTING", "LightModeli", "LIGHT_MODEL_COLOR_CONTROL", "SINGLE_COLOR", "SEPARATE_SPECULAR_COLOR"),
    *(light(name, BLACK, COLOR) for name in ("AMBIENT", "DIFFUSE", "SPECULAR")),
    light("POSITION", [0, 0, 1, 0], [1, 2, 3, 4]),
    light("SPOT_DIRECTION", [0, 0, -1], [1, 2, 3]),
    light("SPOT_EXPONENT", 0, 128),
    light("SPOT_CUTOFF", 180, 90),
    light("CONSTANT_ATTENUATION", 1, 2),
    light("LINEAR_ATTENUATION", 0, 3),
    light("QUADRATIC_ATTENUATION", 0, 4),
    material("AMBIENT", [0.2, 0.2, 0.2, 1], COLOR),
    material("DIFFUSE", [0.8, 0.8, 0.8, 1], COLOR),
    material("SPECULAR", BLACK, COLOR),
    material("EMISSION", BLACK, COLOR),
    material("SHININESS", 0, 50),
    material("COLOR_INDEXES", [0, 1, 1], [2, 3, 4]),
    *capabilities("LIGHTING", "LIGHTING LIGHT0 LIGHT7 COLOR_MATERIAL"),
    simple("POINT", "PointSize", "POINT_SIZE", 1, 2.5),
    *capabilities("POINT", "POINT_SMOOTH"),
    simple("LINE", "LineWidth", "LINE_WIDTH", 1, 3.5),
    Setting("LINE", ("LineStipple", 999, 0xF0F0), "LINE_STIPPLE_PATTERN", 0xFFFF, 0xF0F0),
    Setting("LINE", ("LineStipple", 999, 0xF0F0), "LINE_STIPPLE_REPEAT", 1, 256),
    *capabilities("LINE", "LINE_SMOOTH LINE_STIPPLE"),
    simple("POLYGON", "CullFace", "CULL_FACE_MODE", "BACK", "FRONT"),
    simple("POLYGON", "FrontFace", "FRONT_FACE", "CCW", "CW"),
    Setting("POLYGON", ("PolygonMode", "BACK", "POINT"), "POLYGON_MODE", ["FILL", "FILL"], ["FILL", "POINT"]),
    Setting("POLYGON", ("PolygonOffset", 2, 3), "POLYGON_OFFSET_FACTOR", 0, 2),
    Setting("POLYGON", ("PolygonOffset", 2, 3), "POLYGON_OFFSET_UNITS", 0, 3),
    *capabilities("POLYGON", "CULL_FACE POLYGON_SMOOTH POLYGON_STIPPLE"),
    *capabilities("POLYGON", "POLYGON_OFFSET_POINT POLYGON_OFFSET_LINE POLYGON_OFFSET_FILL"),
    simple("SCISSOR", "Scissor", "SCISSOR_BOX", [0, 0, 32, 32], [1, -2, 3, 4]),
    *capabilities("SCISSOR", "SCISSOR_TEST"),
    Setting("COLOR_BUFFER", ("AlphaFunc", "GEQUAL", 7), "ALPHA_TEST_FUNC", "ALWAYS", "GEQUAL"),
    Setting("COLOR_BUFFER", ("AlphaFunc", "GEQUAL", 7), "ALPHA_TEST_REF", 0, 1),
    Setting("COLOR_BUFFER", ("BlendFunc", "DST_COLOR", "SRC_ALPHA"), "BLEND_SRC", "ONE", "DST_COLOR"),
    Setting("COLOR_BUFFER", ("BlendFunc", "DST_COLOR", "SRC_ALPHA"), "BLEND_DST", "ZERO", "SRC_ALPHA"),
    simple("COLOR_BUFFER", "LogicOp", "LOGIC_OP_MODE", "COPY", "NAND"),
    simple("COLOR_BUFFER", "DrawBuffer", "DRAW_BUFFER", "FRONT", "NONE"),
    simple("COLOR_BUFFER", "ColorMask", "COLOR_WRITEMASK", [1] * 4, [1, 0, 0, 1]),
    simple("COLOR_BUFFER", "IndexMask", "INDEX_WRITEMASK", -1, 5),
    simple("COLOR_BUFFER", "ClearColor", "COLOR_CLEAR_VALUE", [0] * 4, COLOR),
    simple("COLOR_BUFFER", "ClearIndex", "INDEX_CLEAR_VALUE", 0, 3),
    *capabilities("COLOR_BUFFER", "ALPHA_TEST BLEND INDEX_LOGIC_OP COLOR_LOGIC_OP"),
    Setting("COLOR_BUFFER", ("Disable", "DITHER"), ("IsEnabled", "DITHER"), 1, 0),
    Setting("STENCIL_BUFFER", ("StencilFunc", "LESS", 300, 6), "STENCIL_FUNC", "ALWAYS", "LESS"),
    Setting("STENCIL_BUFFER", ("StencilFunc", "LESS", 300, 6), "STENCIL_REF", 0, 255),
    Setting("STENCIL_BUFFER", ("StencilFunc", "LESS", 300, 6), "STENCIL_VALUE_MASK", 255, 6),
    Setting("STENCIL_BUFFER", ("StencilOp", "INCR", "DECR", "INVERT"), "STENCIL_FAIL", "KEEP", "INCR"),
    Setting("STENCIL_BUFFER", ("StencilOp", "INCR", "DECR", "INVERT"), "STENCIL_PASS_DEPTH_FAIL", "KEEP", "DECR"),
    Setting("STENCIL_BUFFER", ("StencilOp", "INCR", "DECR", "INVERT"), "STENCIL_PASS_DEPTH_PASS", "KEEP", "INVERT"),
    simple("STENCIL_BUFFER", "StencilMask", "STENCIL_WRITEMASK", 255, 12),
    simple("STENCIL_BUFFER", "ClearStencil", "STENCIL_CLEAR_VALUE", 0, 9),
    *capabilities("STENCIL_BUFFER", "STENCIL_TEST"),
    simple("DEPTH_BUFFER", "DepthFunc", "DEPTH_FUNC", "LESS", "NOTEQUAL"),
    simple("DEPTH_BUFFER", "DepthMask", "DEPTH_WRITEMASK", 1, 0),
    simple("DEPTH_BUFFER", "ClearDepth", "DEPTH_CLEAR_VALUE", 1, 0.5),
    *capabilities("DEPTH_BUFFER", "DEPTH_TEST"),
    simple("PIXEL_MODE", "ReadBuffer", "READ_BUFFER", "FRONT", "FRONT_LEFT"),
    *(named("HINT", "Hint", f"{target}_HINT", "DONT_CARE", "NICEST") for target in HINTS),
    simple("LIST", "ListBase", "LIST_BASE", 0, 40),
    *capabilities("TEXTURE", "TEXTURE_1D TEXTURE_2D TEXTURE_GEN_S TEXTURE_GEN_Q"),
    *capabilities("EVAL", "AUTO_NORMAL MAP1_COLOR_4 MAP1_VERTEX_4 MAP2_COLOR_4 MAP2_VERTEX_4"),
]

BAD_ENUMS = [
    *((name, "FOG") for name in ["MatrixMode", "ShadeModel", "CullFace", "FrontFace", "DepthFunc", "LogicOp"]),
    *((name, "FOG") for name in ["DrawBuffer", "ReadBuffer", "GetString", "GetClipPlane", "EnableClientState"]),
    *((name, "FLAT") for name in ["Enable", "Disable", "IsEnabled", "GetIntegerv", "GetPointerv"]),
    ("AlphaFunc", "FOG", 0.5),
    ("BlendFunc", "FOG", "ONE"),
    ("BlendFunc", "SRC_ALPHA", "SRC_ALPHA_SATURATE"),
    ("ClipPlane", 0x3006, COLOR),
    ("ColorMaterial", "FOG", "DIFFUSE"),
    ("ColorMaterial", "FRONT", "SHININESS"),
    ("Fogf", "FOG_COLOR", 1),
    ("Fogi", "FOG_MODE", "NEAREST"),
    ("Fogi", "FOG", 1),
    ("GetLightfv", "LIGHT0", "SHININESS"),
    ("GetMaterialfv", "FRONT_AND_BACK", "DIFFUSE"),
    ("GetMaterialfv", "FRONT", "AMBIENT_AND_DIFFUSE"),
    ("Hint", "FOG", "NICEST"),
    ("Hint", "FOG_HINT", "FOG"),
    ("Lightf", "LIGHT3", "POSITION", 1),
    ("Lightfv", 0x4008, "DIFFUSE", COLOR),
    ("Lightfv", "LIGHT3", "EMISSION", COLOR),
    ("LightModelf", "LIGHT_MODEL_AMBIENT", 1),
    ("LightModeli", "LIGHT_MODEL_COLOR_CONTROL", "FOG"),
    ("Materialf", "BACK", "DIFFUSE", 1),
    ("Materialfv", "LEFT", "DIFFUSE", COLOR),
    ("Materialfv", "BACK", "POSITION", COLOR),
    ("PolygonMode", "FOG", "LINE"),
    ("PolygonMode", "BACK", "LINES"),
    ("StencilFunc", "FOG", 1, 1),
    ("StencilOp", "INCR", "INCR", "FOG"),
]
BAD_VALUES = [
    ("Clear", 1),
    ("Fogf", "FOG_DENSITY", -1),
    ("Frustum", -1, 1, -1, 1, 0, 1),
    ("Frustum", -1, 1, -1, 1, 1, -1),
    ("Frustum", 1, 1, -1, 1, 1, 2),
    ("Lightf", "LIGHT3", "LINEAR_ATTENUATION", -1),
    ("Lightf", "LIGHT3", "SPOT_CUTOFF", 91),
    ("Lightf", "LIGHT3", "SPOT_EXPONENT", 129),
    ("LineWidth", 0),
    ("Materialf", "BACK", "SHININESS", 129),
    ("Ortho", 0, 1, 0, 1, 2, 2),
    ("PointSize", -1),
    ("Scissor", 0, 0, 1, -1),
    ("Viewport", 0, 0, -1, 1),
]
BAD_OPERATIONS = [("DrawBuffer", "RIGHT"), ("DrawBuffer", "AUX0"), ("ReadBuffer", "FRONT_RIGHT")]


def holds(gl, setting, expected):
    found = gl.get(setting.query) if isinstance(setting.query, str) else gl.call(*setting.query)
    values = [
        gl.constant(v) if isinstance(v, str) else v for v in (expected if isinstance(expected, list) else [expected])
    ]
    return [float(number) for number in (found if isinstance(found, list) else [found])] == approx(values)


def changed(gl):
    return [setting.query for setting in SETTINGS if not holds(gl, setting, setting.initial)]


def test_initial_values(gl):
    assert changed(gl) == []
    assert gl.GetLightfv("LIGHT0", "DIFFUSE") == gl.GetLightfv("LIGHT0", "SPECULAR") == [1, 1, 1, 1]


def test_each_command_sets_its_state_and_its_own_group_restores_it(gl):
    for setting in SETTINGS:
        is_capability = setting.query[0] == "IsEnabled"
        groups = [gl.constant(f"{setting.group}_BIT")] + [gl.ENABLE_BIT] * is_capability
        for group in groups:
            gl.PushAttrib(group)
            gl.PushAttrib(0xFFFFF - sum(groups))
            gl.call(*setting.call)
            gl.PopAttrib()
            assert holds(gl, setting, setting.changed), setting
            gl.PopAttrib()
            assert holds(gl, setting, setting.initial), setting


def test_a_list_changes_state_when_it_runs_and_not_before(gl):
    for name, setting in enumerate(SETTINGS, 1):
        compiled(gl, name, lambda setting=setting: gl.call(*setting.call))
    assert changed(gl) == []
    for name, setting in enumerate(SETTINGS, 1):
        gl.CallList(name)
        assert holds(gl, setting, setting.changed), setting


def test_between_begin_and_end_only_attributes_and_materials_change(gl):
    gl.Begin("POINTS")
    for setting in SETTINGS:
        gl.call(*setting.call)
    gl.End()
    assert gl.error() == "INVALID_OPERATION"
    assert changed(gl) == [each.query for each in SETTINGS if each.group == "CURRENT" or "Material" in each.query[0]]


@pytest.mark.parametrize(
    ("error", "calls"),
    [("INVALID_ENUM", BAD_ENUMS), ("INVALID_VALUE", BAD_VALUES), ("INVALID_OPERATION", BAD_OPERATIONS)],
)
def test_a_bad_call_sets_its_error_and_changes_nothing(gl, error, calls):
    for call in calls:
        gl.call(*call)
        assert gl.error() == error, call
    assert changed(gl) == []
    assert gl.get("MODELVIEW_MATRIX") == [1, 0, 0, 0, 0] * 3 + [1]


def test_the_first_error_stays_until_it_is_read(gl):
    gl.LineWidth(-1)
    gl.Enable("FLAT")
    assert [gl.error(), gl.error()] == ["INVALID_VALUE", None]


def test_queries_convert_between_types(gl):
    gl.LineWidth(2.75)
    gl.Color4f(1, 0, 0.5, 1)
    assert (gl.GetFloatv("LINE_WIDTH"), gl.GetIntegerv("LINE_WIDTH"), gl.GetBooleanv("LINE_WIDTH")) == (2.75, 3, True)
    assert gl.GetIntegerv("CURRENT_COLOR") == approx([2**31 - 1, 0, 2**30, 2**31 - 1], abs=1)
    assert gl.GetBooleanv("CURRENT_COLOR") == [True, False, True, True]
    assert (gl.GetFloatv("DITHER"), gl.GetIntegerv("FOG"), gl.GetFloatv("SHADE_MODEL")) == (1, 0, gl.SMOOTH)


def test_integer_colours_are_fractions_and_integer_positions_are_not(gl):
    gl.Lightiv("LIGHT0", "DIFFUSE", [2**31 - 1, 2**30, 0, -(2**31)])
    gl.Lightiv("LIGHT0", "POSITION", [1, 2, 3, 1])
    gl.Lighti("LIGHT0", "SPOT_CUTOFF", 45)
    gl.Materialiv("FRONT", "AMBIENT_AND_DIFFUSE", [2**30] * 4)
    gl.Materiali("FRONT", "SHININESS", 9)
    assert gl.GetLightfv("LIGHT0", "DIFFUSE") == approx([1, 0.5, 0, -1], abs=1e-6)
    assert (gl.GetLightiv("LIGHT0", "POSITION"), gl.GetLightiv("LIGHT0", "SPOT_CUTOFF")) == ([1, 2, 3, 1], 45)
    assert gl.GetMaterialiv("FRONT", "AMBIENT") == gl.GetMaterialiv("FRONT", "DIFFUSE") == approx([2**30] * 4, abs=1)
    assert (gl.GetMaterialiv("FRONT", "SHININESS"), gl.GetMaterialiv("BACK", "SHININESS")) == (9, 0)


@pytest.mark.parametrize("stack", ["Attrib", "ClientAttrib"])
def test_attribute_stacks_overflow_and_underflow(gl, stack):
    depth = "ATTRIB_STACK_DEPTH" if stack == "Attrib" else "CLIENT_ATTRIB_STACK_DEPTH"
    most = gl.GetIntegerv("MAX_" + depth)
    for _ in range(most + 1):
        gl.call("Push" + stack, 0)
    assert (gl.error(), gl.get(depth), most) == ("STACK_OVERFLOW", 16, 16)
    for _ in range(most + 1):
        gl.call("Pop" + stack)
    assert (gl.error(), gl.get(depth)) == ("STACK_UNDERFLOW", 0)


def test_what_the_implementation_says_of_itself(gl):
    bits = [gl.get(f"{name}_BITS") for name in ("RED", "GREEN", "BLUE", "ALPHA", "DEPTH", "STENCIL", "SUBPIXEL")]
    assert bits == [8, 8, 8, 8, 24, 8, 8]
    assert [gl.get(name) for name in ("RGBA_MODE", "INDEX_MODE", "STEREO", "AUX_BUFFERS")] == [1, 0, 0, 0]
    assert [gl.get(f"MAX_{name}") for name in ("LIGHTS", "CLIP_PLANES", "LIST_NESTING")] == [8, 6, 64]
    assert gl.get("MAX_VIEWPORT_DIMS") == [16384, 16384]
    assert gl.GetString("VERSION").startswith(b"1.5 ")
    assert gl.GetString("VENDOR") == b"glbegin"
    assert b"GL_EXT_bgra" in gl.GetString("EXTENSIONS").split()
