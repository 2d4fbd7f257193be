"""A mistake gets one hint that names its cause, and a program that is only unusual gets none."""

import re

import pytest
from scenes import BLEND, LIGHT, MAPPED, TEXT, TRIANGLE, Scene, lens, primitive, texture

STENCIL = "glEnable(GL_STENCIL_TEST); glStencilFunc"
NO_COLOR = "glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)"
ALL_COLOR = "glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE)"
ARRAY = "glEnableClientState(GL_VERTEX_ARRAY); glVertexPointer(2, GL_FLOAT, 0, [-1, -1, 1, -1, 0, 1])"
OFFSCREEN = (
    "glGenFramebuffers(1); glGenRenderbuffers(1); "
    "glBindFramebuffer(GL_FRAMEBUFFER, 1); glBindRenderbuffer(GL_RENDERBUFFER, 1); "
    "glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 96, 96); "
    "glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1)"
)
WALL = (
    "glColor3f(0, 0, 1); glPushMatrix(); glTranslatef(0, 0, {}); glRectf(-9, -9, 9, 9); glPopMatrix(); "
    "glColor3f(1, 1, 0)"
)
FAR_COPY = f"glColor3f(0, 0, 1); glTranslatef(0, 0, -1); {TRIANGLE}"
WEDGE = primitive("GL_TRIANGLES", (-1, -1, 0), (1, -1, -1), (0, 1, 1))

# The pattern that the hint must match, and the scene.
MISTAKES = {
    # Vertices that never become primitives
    "a_vertex_short": ("3 vertices .* only 2", Scene(shape=primitive("GL_TRIANGLES", (0, 0, 0), (1, 0, 0)))),
    "a_quad_of_three": ("GL_QUADS needs 4", Scene(shape=TRIANGLE.replace("TRIANGLES", "QUADS"))),
    "a_vertex_over": ("drops the 1 left over", Scene(shape=TRIANGLE.replace("glEnd", "glVertex2f(1, 1); glEnd"))),
    "no_begin": ("outside gl.?Begin", Scene(shape="glVertex2f(0, 0); glVertex2f(1, 0); glVertex2f(0, 1)")),
    "counts_triangles": ("counts vertices", Scene(setup=ARRAY, shape="glDrawArrays(GL_TRIANGLES, 0, 1)")),
    "array_not_enabled": ("GL_VERTEX_ARRAY", Scene(shape="glDrawArrays(GL_TRIANGLES, 0, 3)")),
    "no_such_list": ("list 7 was never made", Scene(shape="glCallList(7)")),
    "list_not_called": ("CallList", Scene(setup=f"glNewList(1, GL_COMPILE); {TRIANGLE}; glEndList()", shape="")),
    "list_not_ended": ("EndList", Scene(setup="glNewList(1, GL_COMPILE)")),
    # The camera
    "behind": ("the triangle is behind the camera", Scene(move="glTranslatef(0, 0, 4)")),
    "a_cube_behind": ("all 6 quads|all 12 triangles", Scene(move="glTranslatef(0, 0, 4)", shape="glutSolidCube(1)")),
    "never_moved": ("level with the camera", Scene(move="")),
    "too_near": ("0.5 from the camera, where near is 1", Scene(move="glTranslatef(0, 0, -0.5)")),
    "too_far": ("40 from the camera, where far is 10", Scene(move="glTranslatef(0, 0, -40)")),
    "to_the_left": ("to the left", Scene(move="glTranslatef(-30, 0, -4)")),
    "looks_away": ("behind", Scene(move="gluLookAt(0, 0, 4, 0, 0, 9, 0, 1, 0)")),
    "no_projection": ("z = -4.* No projection", Scene(lens="")),
    "flat_view_of_depth": ("z = -4, where the view has z from -1 to 1", Scene(lens=lens("gluOrtho2D(-2, 2, -2, 2)"))),
    "lens_in_modelview": ("went to the GL_MODELVIEW", Scene(lens="gluPerspective(60, 1, 1, 10)")),
    "mode_left": ("still GL_PROJECTION", Scene(lens="glMatrixMode(GL_PROJECTION); gluPerspective(60, 1, 1, 10)")),
    "lens_twice": ("onto an earlier", Scene(before=lens("gluPerspective(60, 1, 1, 10)"))),
    "near_at_zero": ("near", Scene(lens=lens("gluPerspective(60, 1, 0, 10)"))),
    "radians": ("give 60", Scene(lens=lens("gluPerspective(1.0471976, 1, 1, 10)"))),
    "near_and_far_swapped": ("swapped", Scene(lens=lens("gluPerspective(60, 1, 10, 1)"))),
    "a_pinhole": ("degrees", Scene(lens=lens("gluPerspective(0.8, 1, 1, 10)"))),
    "eye_at_centre": ("same point", Scene(move="gluLookAt(0, 0, 0, 0, 0, 0, 0, 1, 0)")),
    "up_along_sight": ("up vector", Scene(move="gluLookAt(0, 4, 0, 0, 0, 0, 0, 1, 0)")),
    "never_reset": ("LoadIdentity", Scene(reset="")),
    "never_popped": ("PopMatrix", Scene(before="glPushMatrix()")),
    "no_axis": ("axis", Scene(before="glRotatef(30, 0, 0, 0)")),
    "angle_last": ("angle first", Scene(before="glRotatef(0, 1, 0, 45)")),
    "texture_mode_left": ("still GL_TEXTURE", Scene(setup="glMatrixMode(GL_TEXTURE)")),
    "rows_for_columns": (
        "column by column",
        Scene(move="glMultMatrixf([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -4, 0, 0, 0, 1])"),
    ),
    "not_a_number": ("NaN", Scene(before="glScalef(1e39, 1, 1)")),
    "inside": ("inside", Scene(move="", shape="glutSolidCube(4)")),
    "in_pixels": ("Ortho", Scene(lens="", move="", shape="glRectf(100, 100, 300, 200)")),
    "a_corner_in_pixels": ("Ortho", Scene(lens="", move="", shape="glRectf(0, 0, 300, 200)")),
    "clip_plane": (
        "GL_CLIP_PLANE0",
        Scene(setup="glClipPlane(GL_CLIP_PLANE0, [0, 0, 1, 0]); glEnable(GL_CLIP_PLANE0)"),
    ),
    "text_out_of_view": ("raster position is outside", Scene(shape=f"glRasterPos2f(50, 50); {TEXT}")),
    # Rasterization
    "empty_viewport": ("Viewport.0, 0, 0, 0", Scene(setup="glViewport(0, 0, 0, 0)")),
    "viewport_elsewhere": ("outside the window", Scene(setup="glViewport(900, 0, 96, 96)")),
    "scaled_to_nothing": ("scales by 0", Scene(before="glScalef(1, 0, 1)")),
    "tiny": ("too small", Scene(before="glScalef(0.001, 0.001, 0.001)")),
    "edge_on": ("edge-on", Scene(before="glRotatef(90, 0, 1, 0)")),
    "in_a_line": ("one line", Scene(shape=primitive("GL_TRIANGLES", (0, 0, 0), (1, 1, 0), (2, 2, 0)))),
    "a_bow_tie": ("in order around", Scene(shape=primitive("GL_QUADS", (0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)))),
    "concave": (
        "convex",
        Scene(shape=primitive("GL_POLYGON", (-1, -1, 0), (0, 0, 0), (1, -1, 0), (1, 1, 0), (-1, 1, 0))),
    ),
    "culled": ("back face.* counter-clockwise", Scene(setup="glEnable(GL_CULL_FACE); glFrontFace(GL_CW)")),
    "mirrored": ("back face.* run clockwise", Scene(setup="glEnable(GL_CULL_FACE)", before="glScalef(-1, 1, 1)")),
    "no_edges": ("EdgeFlag", Scene(setup="glPolygonMode(GL_FRONT_AND_BACK, GL_LINE); glEdgeFlag(GL_FALSE)")),
    "stipple": ("stipple", Scene(setup="glEnable(GL_LINE_STIPPLE); glLineStipple(1, 0)", shape="glutWireCube(1)")),
    # Tests
    "scissor": ("Scissor.0, 0, 1, 1", Scene(setup="glEnable(GL_SCISSOR_TEST); glScissor(0, 0, 1, 1)")),
    "alpha_test": ("alpha 1 is not GL_LESS 0.5", Scene(setup="glEnable(GL_ALPHA_TEST); glAlphaFunc(GL_LESS, 0.5)")),
    "stencil_test": ("1 is not GL_EQUAL the stored 0", Scene(setup=f"{STENCIL}(GL_EQUAL, 1, 255)")),
    "depth_not_cleared": ("DEPTH_BUFFER_BIT", Scene(clear="glClear(GL_COLOR_BUFFER_BIT)")),
    "depth_eroding": (
        "DEPTH_BUFFER_BIT",
        Scene(clear="glClear(GL_COLOR_BUFFER_BIT)", before="glRotatef(20 * FRAME, 0, 0, 1)"),
    ),
    "depth_mask_left_off": ("DepthMask", Scene(before="glDepthMask(GL_TRUE)", after="glDepthMask(GL_FALSE)")),
    "depth_cleared_to_zero": ("ClearDepth", Scene(setup="glClearDepth(0)")),
    "depth_reversed": ("not GL_GREATER", Scene(setup="glDepthFunc(GL_GREATER)")),
    "no_depth_test": ("GL_DEPTH_TEST", Scene(depth="", after=FAR_COPY)),
    "behind_a_wall": ("in front", Scene(before=WALL.format(1))),
    "background_last": ("background first", Scene(depth="", after=WALL.format(-1))),
    # Colour
    "black_on_black": ("colour of the background", Scene(color="glColor3f(0, 0, 0)")),
    "white_on_white": (r"background, \(1, 1, 1\)", Scene(setup="glClearColor(1, 1, 1, 1)", color="")),
    "integer_color": ("integers", Scene(color="glColor3i(255, 0, 0)")),
    "ones_as_bytes": ("integers", Scene(color="glColor3ub(1, 1, 0)")),
    "bytes_as_floats": ("Color3ub", Scene(color="glColor3f(255, 128, 64)")),
    "clear_color_as_bytes": ("255", Scene(setup="glClearColor(30, 30, 60, 255)")),
    "transparent": ("alpha of 0", Scene(setup=BLEND, color="glColor4f(1, 0, 0, 0)")),
    "blend_swapped": (
        "BlendFunc",
        Scene(setup="glEnable(GL_BLEND); glBlendFunc(GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA)"),
    ),
    "no_blending": ("GL_BLEND", Scene(color="glColor4f(1, 0, 0, 0.5)")),
    "no_blend_func": ("BlendFunc", Scene(setup="glEnable(GL_BLEND)", color="glColor4f(1, 0, 0, 0.5)")),
    "masked": ("ColorMask", Scene(setup=NO_COLOR)),
    "no_draw_buffer": ("GL_NONE", Scene(setup="glDrawBuffer(GL_NONE)")),
    "logic_op": ("LogicOp", Scene(setup="glEnable(GL_COLOR_LOGIC_OP); glLogicOp(GL_AND)")),
    "thick_fog": ("GL_FOG_END", Scene(setup="glEnable(GL_FOG); glFogi(GL_FOG_MODE, GL_LINEAR)")),
    "default_fog": ("GL_FOG_DENSITY", Scene(setup="glEnable(GL_FOG)")),
    "fog_not_enabled": (r"Enable\(GL_FOG", Scene(setup="glFogf(GL_FOG_DENSITY, 0.2)")),
    "erased": ("Clear erases", Scene(after="glClear(GL_COLOR_BUFFER_BIT)")),
    "left_offscreen": ("framebuffer object", Scene(setup=OFFSCREEN)),
    "text_color_late": ("RasterPos", Scene(shape=f"glRasterPos2f(0, 0); glColor3f(0, 1, 0); {TEXT}")),
    # Lights and textures
    "no_light": ("GL_LIGHT0", Scene(setup="glEnable(GL_LIGHTING); glEnable(GL_COLOR_MATERIAL)")),
    "no_lighting": ("GL_LIGHTING", Scene(setup="glEnable(GL_LIGHT0)")),
    "black_light": ("GL_LIGHT1 is black", Scene(setup=LIGHT.replace("LIGHT0", "LIGHT1"))),
    "light_behind": ("no light reaches", Scene(setup=f"{LIGHT}; glLightfv(GL_LIGHT0, GL_POSITION, [0, 0, -1, 0])")),
    "color_ignored": ("COLOR_MATERIAL", Scene(setup="glEnable(GL_LIGHTING); glEnable(GL_LIGHT0)")),
    "no_normals": ("Normal", Scene(setup=LIGHT, shape=WEDGE)),
    "scaled_normals": (
        "NORMALIZE",
        Scene(setup=LIGHT, before="glScalef(10, 10, 10)", shape="glutSolidSphere(0.1, 9, 9)"),
    ),
    "no_mipmaps": (
        "MIN_FILTER",
        Scene(setup=texture(255, 90).replace("MIN_FILTER", "MAG_FILTER") + "; glEnable(GL_TEXTURE_2D)", shape=MAPPED),
    ),
    "texturing_off": ("GL_TEXTURE_2D", Scene(setup=texture(255, 90), shape=MAPPED)),
    "texture_unbound": (
        "BindTexture",
        Scene(setup=f"{texture(255, 90)}; glBindTexture(GL_TEXTURE_2D, 0); glEnable(GL_TEXTURE_2D)", shape=MAPPED),
    ),
    "no_coordinates": ("TexCoord", Scene(setup=f"{texture(255, 90)}; glEnable(GL_TEXTURE_2D)")),
    "black_texture": ("from the texture", Scene(setup=f"{texture(0, 0)}; glEnable(GL_TEXTURE_2D)", shape=MAPPED)),
}

UNUSUAL = {
    "plain": Scene(),
    "only_clears": Scene(setup="glClearColor(0, 0, 1, 1)", shape=""),
    "grows_from_nothing": Scene(before="glScalef(FRAME, FRAME, 1)"),
    "fades_in": Scene(setup=BLEND, color="glColor4f(1, 1, 1, FRAME / 4)"),
    "fades_out": Scene(setup=BLEND, color="glColor4f(1, 1, 1, 1 - FRAME / 3)"),
    "flies_in": Scene(move="glTranslatef(12 - 3 * FRAME, 0, -4)"),
    "flies_out": Scene(move="glTranslatef(3 * FRAME, 0, -4)"),
    "turns_its_back": Scene(setup="glEnable(GL_CULL_FACE)", before="glRotatef(45 * FRAME, 0, 1, 0)"),
    "turns_by_steps": Scene(setup="glTranslatef(0, 0, -4)", reset="", move="glRotatef(9, 0, 0, 1)"),
    "walks_out_by_steps": Scene(setup="glTranslatef(0, 0, -4)", reset="", move="glTranslatef(0.1, 0, 0)"),
    "trails": Scene(depth="", clear="", before="glRotatef(9 * FRAME, 0, 0, 1)"),
    "fills_the_window": Scene(shape=WALL.format(0)),
    "fills_it_twice": Scene(shape=f"{WALL.format(0)}; {WALL.format(-1)}"),
    "fills_it_by_halves": Scene(lens="", move="", shape="glRectf(-1, -1, 0, 1); glRectf(0, -1, 1, 1)"),
    "a_wall_and_what_is_behind_the_camera": Scene(
        before=WALL.format(0), after="", shape=f"glTranslatef(0, 0, 9); {TRIANGLE}"
    ),
    "concave_from_its_dent": Scene(shape=primitive("GL_POLYGON", (0, 0, 0), (1, -1, 0), (0, 1, 0), (-1, -1, 0))),
    "in_light_fog": Scene(setup="glEnable(GL_FOG); glFogf(GL_FOG_DENSITY, 0.4)"),
    "one_point": Scene(shape=primitive("GL_POINTS", (1, 1, 0))),
    "dim": Scene(color="glColor3f(0.02, 0.02, 0.04)"),
    "black_on_white": Scene(setup="glClearColor(1, 1, 1, 1)", color="glColor3f(0, 0, 0)"),
    "pure_red_as_bytes": Scene(color="glColor3f(255, 0, 0)"),
    "overbright": Scene(setup=LIGHT, color="glColor3f(2, 1.5, 1)"),
    "careless_alpha": Scene(color="glColor4f(1, 0, 0, 0)"),
    "alpha_for_the_test": Scene(
        setup="glEnable(GL_ALPHA_TEST); glAlphaFunc(GL_GREATER, 0.2)", color="glColor4f(1, 0, 0, 0.5)"
    ),
    "blending_on_a_key": Scene(setup="glDisable(GL_BLEND)", color="glColor4f(1, 0, 0, 0.5)"),
    "lighting_on_a_key": Scene(setup="glEnable(GL_LIGHT0); glDisable(GL_LIGHTING)"),
    "texture_on_a_key": Scene(setup=f"{texture(255, 90)}; glDisable(GL_TEXTURE_2D)", shape=MAPPED),
    "part_is_out_of_view": Scene(after=f"glTranslatef(0, 0, 9); {TRIANGLE}"),
    "lens_in_modelview": Scene(lens="", move="gluPerspective(60, 1, 1, 10); glTranslatef(0, 0, -4)"),
    "a_telescope": Scene(lens=lens("gluPerspective(1.5, 1, 1, 999)"), move="glTranslatef(0, 0, -200)"),
    "reversed_depth": Scene(setup="glClearDepth(0); glDepthFunc(GL_GREATER)"),
    "painted_back_to_front": Scene(depth="", before=f"{FAR_COPY}; glTranslatef(0, 0, 1); glColor3f(1, 0, 0)"),
    "layers_in_any_order": Scene(depth="", lens=lens("glOrtho(-2, 2, -2, 2, 1, 10)"), after=FAR_COPY),
    "a_decal": Scene(depth="", before="glRotatef(50, 1, 1, 0)", after="glColor3f(0, 1, 0); glRectf(-0.5, -1, 0.5, 0)"),
    "culling_for_depth": Scene(
        depth="glEnable(GL_CULL_FACE)", setup=LIGHT, before="glRotatef(30, 1, 1, 0)", shape="glutSolidCube(1)"
    ),
    "depth_first": Scene(before=f"{NO_COLOR}; {TRIANGLE}; {ALL_COLOR}; glDepthFunc(GL_LEQUAL)"),
    "stencilled": Scene(
        depth="",
        before=f"{STENCIL}(GL_ALWAYS, 1, 255); glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE); {NO_COLOR}; "
        f"glRectf(0, -1, 1, 1); {ALL_COLOR}; {STENCIL}(GL_EQUAL, 1, 255)",
    ),
    "clears_between_passes": Scene(before=f"{TRIANGLE}; glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)"),
    "clears_depth_last": Scene(clear="glClear(GL_COLOR_BUFFER_BIT)", after="glClear(GL_DEPTH_BUFFER_BIT)"),
    "blitted": Scene(
        setup=OFFSCREEN,
        after="glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0); "
        "glBlitFramebuffer(0, 0, 96, 96, 0, 0, 96, 96, GL_COLOR_BUFFER_BIT, GL_NEAREST); "
        "glBindFramebuffer(GL_FRAMEBUFFER, 1)",
    ),
    "glows": Scene(setup="glEnable(GL_LIGHTING); glMaterialfv(GL_FRONT, GL_EMISSION, [1, 0, 0, 1])"),
    "ambient_only": Scene(
        setup="glEnable(GL_LIGHTING); glLightModelfv(GL_LIGHT_MODEL_AMBIENT, [1, 1, 1, 1])", color=""
    ),
    "color_left_from_lines": Scene(
        setup="glEnable(GL_LIGHT0)", before="glDisable(GL_LIGHTING); glutWireCube(2); glEnable(GL_LIGHTING)"
    ),
    "a_light_comes_round": Scene(setup=LIGHT, before="glLightfv(GL_LIGHT0, GL_POSITION, [1, 0, FRAME - 1, 0])"),
    "a_growing_strip": Scene(after=primitive("GL_LINE_STRIP", (0, 0, 0))),
    "a_label_out_of_view": Scene(after=f"glRasterPos2f(50, 50); {TEXT}"),
    "only_text": Scene(shape=f"glRasterPos2f(0, 0); {TEXT}"),
    "text_then_a_shape": Scene(before=f"glRasterPos2f(0, 1); {TEXT}; glColor3f(0, 1, 0)"),
    "generated_coordinates": Scene(setup=f"{texture(255, 90)}; glEnable(GL_TEXTURE_2D); glEnable(GL_TEXTURE_GEN_S)"),
    "too_much_to_keep": Scene(setup=LIGHT, shape="glutSolidSphere(1, 200, 200)"),
}

# Hints do not depend on the language, so Python, which starts more slowly, tries a few of each kind.
IN_PYTHON = ["behind", "never_reset", "depth_not_cleared", "erased", "no_blending", "near_at_zero", "text_out_of_view"]
UNUSUAL_IN_PYTHON = ["plain", "grows_from_nothing", "flies_out", "stencilled", "blitted"]


def cases(names, in_python):
    return [(name, "lua") for name in names] + [(name, kind) for name in in_python for kind in ("sketch.py", "glut.py")]


def said(glbegin, scene, kind):
    script = glbegin.write(f"a.{kind}", scene.source(kind))
    return glbegin.run(script, "--size", "96x96", "--frames", 5).stderr.splitlines()


@pytest.mark.parametrize(("name", "kind"), cases(MISTAKES, IN_PYTHON))
def test_a_mistake_gets_one_hint(glbegin, name, kind):
    pattern, scene = MISTAKES[name]
    lines = said(glbegin, scene, kind)
    assert len(lines) == 1, lines
    assert re.search(f"hint: .*({pattern})", lines[0]), lines


@pytest.mark.parametrize(("name", "kind"), cases(UNUSUAL, UNUSUAL_IN_PYTHON))
def test_a_right_program_gets_none(glbegin, name, kind):
    assert said(glbegin, UNUSUAL[name], kind) == []
