"""What a person is told about a GL error, in each binding's spelling."""

import re

import pytest

CASES = [
    (
        "gl.Begin(gl.LINES); gl.Translate(1, 2, 3); gl.End()",
        r"GL_INVALID_OPERATION: gl.Translate is not allowed between gl.Begin \(line \d+\) and gl.End",
    ),
    ("gl.Enable(gl.FLAT)", "GL_INVALID_ENUM: gl.Enable does not take GL_FLAT as its capability"),
    ("gl.Enable(0x8C89)", r"does not take GL_RASTERIZER_DISCARD \(OpenGL 3.0\)"),
    ("gl.PopMatrix()", "GL_STACK_UNDERFLOW: gl.PopMatrix has no gl.PushMatrix to undo on the GL_MODELVIEW stack"),
    (
        "gl.NewList(7, gl.COMPILE); gl.LineWidth(-2); gl.EndList(); gl.CallList(7)",
        "GL_INVALID_VALUE: gl.LineWidth, in display list 7, needs a positive width, but got -2",
    ),
    (
        "gl.EnableClientState(gl.VERTEX_ARRAY); gl.VertexPointer(2, gl.FLOAT, 0, [1, 2, 3, 4]); gl.DrawArrays(0, 0, 3)",
        "gl.DrawArrays needs 3 elements of GL_VERTEX_ARRAY, but it has 2",
    ),
    ("gl.DrawArrays(gl.POINTS, 0, 3)", "draw nothing until gl.EnableClientState switches on GL_VERTEX_ARRAY"),
]


@pytest.mark.parametrize(("code", "message"), CASES)
def test_a_message_names_the_call_and_the_cause(glbegin, language, code, message):
    text = code.replace("[", "{").replace("]", "}") if language == "lua" else f"from glbegin import gl; {code}"
    script = glbegin.write(f"wrong.{language}", text)
    assert re.search(message, glbegin.run(script, "--out", "x.png", "--size", "8x8", status=None).stderr)
