"""The errors of the commands for textures, pixels, evaluators, selection and feedback."""

import numpy as np
import pytest
from mesa_backends import PROTOTYPES, parse

ERRORS = {
    "INVALID_ENUM": """
        BindTexture PROXY_TEXTURE_2D 1; TexParameteri TEXTURE_2D TEXTURE_MAG_FILTER LINEAR_MIPMAP_LINEAR
        TexParameterf TEXTURE_2D TEXTURE_BORDER_COLOR 1; TexParameteri TEXTURE_2D TEXTURE_WRAP_S LINEAR
        TexParameteri TEXTURE_2D TEXTURE_WIDTH 1; TexParameteri FOG TEXTURE_WRAP_S CLAMP
        TexImage2D TEXTURE_1D 0 3 1 1 0 RGB FLOAT; TexImage1D TEXTURE_2D 0 3 1 0 RGB FLOAT
        TexImage2D TEXTURE_2D 0 3 1 1 0 RGB FOG; TexImage2D TEXTURE_2D 0 3 1 1 0 FOG FLOAT
        TexImage2D TEXTURE_2D 0 3 1 1 0 RGB BITMAP; TexSubImage2D PROXY_TEXTURE_2D 0 0 0 1 1 RGB FLOAT
        CopyTexImage2D TEXTURE_2D 0 3 0 0 1 1 0; CopyTexImage1D TEXTURE_2D 0 RGB 0 0 1 0
        CopyTexImage2D TEXTURE_2D 0 FOG 0 0 1 1 0; GetTexImage PROXY_TEXTURE_2D 0 RGB FLOAT
        GetTexImage TEXTURE_2D 0 RGB FOG; GetTexLevelParameteriv TEXTURE_2D 0 FOG; GetTexParameteriv TEXTURE_2D FOG
        TexEnvi TEXTURE_2D TEXTURE_ENV_MODE DECAL; TexEnvi TEXTURE_ENV TEXTURE_ENV_MODE FOG; GetTexEnvfv TEXTURE_ENV FOG
        TexGeni R TEXTURE_GEN_MODE SPHERE_MAP; TexGeni FOG TEXTURE_GEN_MODE EYE_LINEAR; GetTexGenfv S FOG
        DrawPixels 1 1 RGB BITMAP; DrawPixels 1 1 INTENSITY FLOAT; ReadPixels 0 0 1 1 RGB FOG; CopyPixels 0 0 1 1 RGB
        PixelStorei FOG 1; PixelTransferf FOG 1; PixelMapfv FOG 1; GetPixelMapfv FOG; Accum FOG 1
        DrawBuffer FOG; ReadBuffer FOG; Map1f MAP2_INDEX 0 1 1 1; Map2f MAP1_INDEX 0 1 1 1 0 1 1 1
        GetMapfv MAP1_INDEX FOG; GetMapfv FOG ORDER; EvalMesh1 FILL 0 1; EvalMesh2 LINES 0 1 0 1
        RenderMode FOG; FeedbackBuffer 4 FOG
        ActiveTexture FOG; BindTexture TEXTURE_CUBE_MAP_POSITIVE_X 2; TexImage2D TEXTURE_CUBE_MAP 0 3 1 1 0 RGB FLOAT
        TexImage3D TEXTURE_2D 0 3 1 1 1 0 RGB FLOAT; TexImage2D TEXTURE_3D 0 3 1 1 0 RGB FLOAT
        TexSubImage3D PROXY_TEXTURE_3D 0 0 0 0 1 1 1 RGB FLOAT; CopyTexSubImage3D TEXTURE_2D 0 0 0 0 0 0 1 1
        CopyTexImage2D PROXY_TEXTURE_2D 0 RGB 0 0 1 1 0; GetTexImage TEXTURE_CUBE_MAP 0 RGB FLOAT
        GetTexLevelParameteriv TEXTURE_CUBE_MAP 0 TEXTURE_WIDTH; TexParameteri TEXTURE_RECTANGLE TEXTURE_WRAP_S REPEAT
        TexParameteri TEXTURE_RECTANGLE TEXTURE_MIN_FILTER LINEAR_MIPMAP_LINEAR
        TexParameteri TEXTURE_RECTANGLE TEXTURE_WRAP_T MIRRORED_REPEAT; TexParameteri TEXTURE_2D DEPTH_TEXTURE_MODE RGB
        TexParameteri TEXTURE_2D TEXTURE_COMPARE_MODE LESS; TexParameteri TEXTURE_2D TEXTURE_COMPARE_FUNC FOG
        TexEnvi TEXTURE_ENV COMBINE_ALPHA DOT3_RGB; TexEnvi TEXTURE_ENV COMBINE_RGB DECAL
        TexEnvi TEXTURE_ENV SRC0_RGB TEXTURE8; TexEnvi TEXTURE_ENV OPERAND1_ALPHA SRC_COLOR
        TexEnvi TEXTURE_ENV TEXTURE_LOD_BIAS 1; TexEnvi TEXTURE_FILTER_CONTROL TEXTURE_ENV_MODE ADD
        GetTexEnviv POINT_SPRITE TEXTURE_ENV_MODE; TexGeni Q TEXTURE_GEN_MODE NORMAL_MAP
        GenerateMipmap TEXTURE_RECTANGLE; GenerateMipmap TEXTURE_CUBE_MAP_POSITIVE_X
        DrawPixels 1 1 DEPTH_STENCIL UNSIGNED_INT; ReadPixels 0 0 1 1 DEPTH_STENCIL FLOAT
        CompressedTexImage2D TEXTURE_2D 0 COMPRESSED_RGB 4 4 0 8; CompressedTexImage1D TEXTURE_1D 0 RGB 4 0 8
        CompressedTexImage3D PROXY_TEXTURE_3D 0 COMPRESSED_RGB 4 4 4 0 8; GetCompressedTexImage FOG 0
    """,
    "INVALID_VALUE": """
        GenTextures -1; DeleteTextures -1; PrioritizeTextures -1; TexParameteri TEXTURE_2D TEXTURE_BASE_LEVEL -1
        TexImage2D TEXTURE_2D -1 3 1 1 0 RGB FLOAT; TexImage2D TEXTURE_2D 15 3 1 1 0 RGB FLOAT
        TexImage2D TEXTURE_2D 0 5 1 1 0 RGB FLOAT; TexImage2D TEXTURE_2D 0 3 -1 1 0 RGB FLOAT
        TexImage2D TEXTURE_2D 0 3 6 6 2 RGB FLOAT; TexImage2D TEXTURE_2D 0 3 1 1 1 RGB FLOAT
        TexImage1D TEXTURE_1D 0 3 16385 0 RGB FLOAT; TexImage1D TEXTURE_1D 14 3 2 0 RGB FLOAT
        TexSubImage2D TEXTURE_2D 0 -1 0 1 1 RGB FLOAT; TexSubImage2D TEXTURE_2D 0 3 3 1 2 RGB FLOAT
        TexSubImage2D TEXTURE_2D 0 0 0 -1 1 RGB FLOAT; CopyTexSubImage2D TEXTURE_2D 0 4 0 0 0 1 1
        CopyTexImage2D TEXTURE_2D 0 RGB 0 0 -1 1 0; CopyTexImage1D TEXTURE_1D 0 RGB 0 0 4 -1
        GetTexImage TEXTURE_2D -1 RGB FLOAT; GetTexLevelParameteriv TEXTURE_2D 15 TEXTURE_WIDTH
        DrawPixels -1 1 RGB FLOAT; ReadPixels 0 0 1 -1 RGB FLOAT; CopyPixels 0 0 -1 1 COLOR; Bitmap -1 1 0 0 0 0
        PixelStorei PACK_ALIGNMENT 3; PixelStorei UNPACK_SKIP_ROWS -1; PixelMapfv PIXEL_MAP_I_TO_R 3
        PixelMapfv PIXEL_MAP_R_TO_R 0; PixelMapfv PIXEL_MAP_R_TO_R 257; Map1f MAP1_INDEX 1 1 1 1
        Map1f MAP1_VERTEX_3 0 1 2 2; Map1f MAP1_INDEX 0 1 1 31; Map2d MAP2_INDEX 0 1 1 1 0 1 1 0
        MapGrid1f 0 0 1; MapGrid2f 1 0 1 0 0 1; SelectBuffer -1; FeedbackBuffer -1 2D
        TexImage2D TEXTURE_CUBE_MAP_NEGATIVE_Z 0 3 2 4 0 RGB FLOAT; TexImage2D TEXTURE_RECTANGLE 1 3 1 1 0 RGB FLOAT
        TexImage2D TEXTURE_RECTANGLE 0 3 3 3 1 RGB FLOAT; TexImage3D TEXTURE_3D 0 3 1 1 2049 0 RGB FLOAT
        TexImage3D TEXTURE_3D 12 3 1 1 1 0 RGB FLOAT; TexImage3D TEXTURE_3D 0 3 1 1 -1 0 RGB FLOAT
        TexSubImage3D TEXTURE_3D 0 0 0 1 1 1 2 RGB FLOAT; CopyTexSubImage3D TEXTURE_3D 0 0 0 2 0 0 1 1
        TexParameterf TEXTURE_2D TEXTURE_MAX_ANISOTROPY 0.5; TexEnvi TEXTURE_ENV RGB_SCALE 3
        TexEnvf TEXTURE_ENV ALPHA_SCALE 0.5; TexEnvi POINT_SPRITE COORD_REPLACE 2; PixelStorei PACK_SKIP_IMAGES -1
        PixelStorei UNPACK_IMAGE_HEIGHT -1; GetCompressedTexImage TEXTURE_2D -1
    """,
    "INVALID_OPERATION": """
        BindTexture TEXTURE_1D 1; TexSubImage2D TEXTURE_2D 1 0 0 1 1 RGB FLOAT; CopyTexSubImage1D TEXTURE_1D 0 0 0 0 1
        DrawBuffer RIGHT; ReadBuffer FRONT_RIGHT; RenderMode SELECT; RenderMode FEEDBACK
        BindTexture TEXTURE_CUBE_MAP 1; TexImage2D TEXTURE_2D 0 RGB 1 1 0 DEPTH_COMPONENT FLOAT
        TexImage2D TEXTURE_2D 0 DEPTH_COMPONENT 1 1 0 RGB FLOAT
        TexSubImage2D TEXTURE_2D 0 0 0 1 1 DEPTH_COMPONENT FLOAT
        TexImage3D TEXTURE_3D 0 DEPTH_COMPONENT 1 1 1 0 DEPTH_COMPONENT FLOAT
        GetTexImage TEXTURE_2D 0 DEPTH_COMPONENT FLOAT; GetTexImage TEXTURE_2D 0 DEPTH_STENCIL UNSIGNED_INT_24_8
        DrawPixels 1 1 RGBA UNSIGNED_SHORT_5_6_5; ReadPixels 0 0 1 1 RGB UNSIGNED_INT_8_8_8_8
        TexImage2D TEXTURE_2D 0 RGB 1 1 0 BGR UNSIGNED_BYTE_3_3_2; DrawPixels 1 1 RGBA UNSIGNED_INT_24_8
        GetCompressedTexImage TEXTURE_2D 0; GetTexLevelParameteriv TEXTURE_2D 0 TEXTURE_COMPRESSED_IMAGE_SIZE
        GenerateMipmap TEXTURE_CUBE_MAP; TexParameteri TEXTURE_RECTANGLE TEXTURE_BASE_LEVEL 1
        TexImage2D TEXTURE_2D 0 DEPTH24_STENCIL8 1 1 0 STENCIL_INDEX INT
    """,
}
IN_SELECTION = [
    ("LoadName 1", "INVALID_OPERATION"),
    ("PopName", "STACK_UNDERFLOW"),
    ("PushName 1;" * 65, "STACK_OVERFLOW"),
]


def attempt(gl, name, *arguments):
    """The error of a call, whose pointers get plenty of zeros."""
    pointers = PROTOTYPES[name][1][len(arguments) :]
    getattr(gl, name)(*arguments, *(np.zeros(1 << 16, "f4") if "void" in kind else [0] * 512 for kind, _ in pointers))
    return gl.error()


@pytest.mark.parametrize("error", ERRORS)
def test_bad_arguments(gl, error):
    gl.BindTexture("TEXTURE_2D", 1)
    gl.TexImage2D("TEXTURE_2D", 0, "RGB", 4, 4, 0, "RGB", "FLOAT", None)
    gl.TexImage3D("TEXTURE_3D", 0, "RGB", 2, 2, 2, 0, "RGB", "FLOAT", None)
    assert [(call, found) for call in parse(ERRORS[error]) if (found := attempt(gl, *call)) != error] == []


@pytest.mark.parametrize("is_listed", [False, True])
def test_a_missing_level_is_reported_before_missing_pixels(gl, is_listed):
    if is_listed:
        gl.NewList(1, "COMPILE_AND_EXECUTE")
    gl.TexSubImage1D("TEXTURE_1D", 1, 0, 2, "RGB", "FLOAT", None)
    assert gl.error() == "INVALID_OPERATION"
    gl.TexSubImage2D("TEXTURE_2D", 1, 0, 0, 2, 2, "RGB", "FLOAT", None)
    assert gl.error() == "INVALID_OPERATION"


@pytest.mark.parametrize(("calls", "error"), IN_SELECTION, ids=["load", "pop", "push"])
def test_the_name_stack_has_errors_only_in_selection(gl, calls, error):
    gl.run(parse(calls))
    assert gl.error() is None
    gl.select(lambda: gl.run(parse(calls)))
    assert gl.error() == error


def test_a_buffer_cannot_be_replaced_while_in_use(gl):
    found = []
    gl.select(lambda: found.append(attempt(gl, "SelectBuffer", 4)))
    gl.feedback(lambda: found.append(attempt(gl, "FeedbackBuffer", 4, "2D")))
    assert found == ["INVALID_OPERATION"] * 2


def test_where_later_versions_have_another_error_or_none(ours):
    calls = """
        TexImage1D TEXTURE_1D 0 3 1 0 STENCIL_INDEX FLOAT; GetTexImage TEXTURE_1D 0 COLOR_INDEX FLOAT
        ActiveTexture TEXTURE8; CompressedTexSubImage2D TEXTURE_2D 0 0 0 4 4 COMPRESSED_RGB 8
    """
    assert [attempt(ours, *call) for call in parse(calls)] == ["INVALID_ENUM"] * 4
    assert attempt(ours, "ReadPixels", 0, 0, 1, 1, "COLOR_INDEX", "FLOAT") == "INVALID_OPERATION"
    assert attempt(ours, "AreTexturesResident", 1) == "INVALID_VALUE"


def test_a_form_for_one_number_refuses_a_parameter_that_has_more(ours):
    calls = "Materialf FRONT DIFFUSE 1; Lighti LIGHT0 POSITION 1; LightModelf LIGHT_MODEL_AMBIENT 1"
    assert [attempt(ours, *call) for call in parse(calls)] == ["INVALID_ENUM"] * 3
