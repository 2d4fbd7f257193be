"""Work without end, and memory that runs out."""

import resource
import signal
import textwrap
import time

import pytest

from support.pictures import load_png

OFF_SCREEN = ("--size", "8x8", "--out", "x.png", "--threads", 2)


def script_of(glbegin, language, *lines):
    """A line is the same in both languages, or else a count and a line to repeat."""
    loop = "for _ = 1, {} do {} end" if language == "lua" else "for _ in range({}): {}"
    lines = [line if isinstance(line, str) else loop.format(*line) for line in lines]
    return glbegin.write(f"a.{language}", "\n".join(["from glbegin import gl"] * (language == "py") + lines))


def listed(name, *lines):
    return [f"gl.NewList({name}, gl.COMPILE)", *lines, "gl.EndList()"]


def capped():
    """Less than five million vertices would take at 16 bytes each."""
    resource.setrlimit(resource.RLIMIT_DATA, (64 << 20, 64 << 20))


@pytest.mark.parametrize("mode", ["TRIANGLE_FAN", "LINE_LOOP", "POLYGON"])
def test_millions_of_vertices_stream_through_constant_memory(glbegin, mode):
    # Only the last two make anything to see, together with the first.
    script = script_of(
        glbegin,
        "lua",
        *listed(1, (1000, "gl.Vertex(-3, -3)")),
        f"gl.Begin(gl.{mode})",
        (5000, "gl.CallList(1)"),
        "gl.Vertex(9, -3); gl.Vertex(3, 3); gl.End()",
    )
    glbegin.run(script, *OFF_SCREEN, "--strict", preexec_fn=capped)
    assert load_png(glbegin.folder / "x.png")[..., :3].any()


STREAMED = {
    "textures": """
        gl.Enable(gl.TEXTURE_2D); gl.BindTexture(gl.TEXTURE_2D, 1)
        gl.TexParameter(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
        gl.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 512, 512, 0, gl.RGBA, gl.UNSIGNED_BYTE, data)
        gl.Rect(-1, -1, 1, 1); gl.DeleteTextures{1}""",
    "buffers": """
        gl.BindBuffer(gl.ARRAY_BUFFER, 1); gl.BufferData(gl.ARRAY_BUFFER, #data, data, gl.STATIC_DRAW)
        gl.EnableClientState(gl.VERTEX_ARRAY); gl.VertexPointer(2, gl.SHORT, 0, 0)
        gl.DrawArrays(gl.POINTS, 0, 16); gl.DeleteBuffers{1}""",
}


@pytest.mark.parametrize("kind", STREAMED)
def test_what_is_drawn_with_and_then_deleted_does_not_pile_up(glbegin, kind):
    script = script_of(glbegin, "lua", "local data = ('x'):rep(1 << 20)", (200, STREAMED[kind]), "print(gl.GetError())")
    assert glbegin.run(script, *OFF_SCREEN, "--strict", preexec_fn=capped).stdout.split() == ["0"]


ENDLESS = {
    "lists": listed(1, "gl.CallList(1); gl.CallList(1)"),
    "lists that draw": listed(1, "gl.Rect(-1, -1, 1, 1); gl.CallList(1); gl.CallList(1)"),
    "lists that fail": listed(1, "gl.PopMatrix(); gl.CallList(1); gl.CallList(1)"),
    "one primitive": [
        *listed(2, "gl.Vertex(0, 0); gl.CallList(2); gl.Vertex(1, 1); gl.CallList(2)"),
        *listed(1, "gl.Begin(gl.LINE_STRIP); gl.CallList(2); gl.End()"),
    ],
    "a mesh": [
        "gl.Enable(gl.MAP2_VERTEX_3)",
        *listed(1, "gl.EvalMesh2(gl.FILL, 0, 2000000000, 0, 2000000000)"),
    ],
}


@pytest.mark.parametrize("work", ENDLESS)
def test_ctrl_c_ends_a_call_that_never_would(glbegin, language, work):
    script = script_of(glbegin, language, *ENDLESS[work], "print('calling')", "gl.CallList(1)")
    process = glbegin.start(script, *OFF_SCREEN)
    process.expect("calling")
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130


# Its edges all span one range of x, so the sweep would take many minutes.
ZIGZAG = {
    "lua": """
        local tess = glu.NewTess()
        glu.TessBeginPolygon(tess); glu.TessBeginContour(tess)
        for at = 0, 299999 do glu.TessVertex(tess, {at % 2 + (at % 299999 == 0 and 2 or 0), at / 1e6, 0}) end
        glu.TessEndContour(tess); print('calling'); glu.TessEndPolygon(tess)
    """,
    "py": """
        from glbegin import glu
        tess = glu.NewTess()
        glu.TessBeginPolygon(tess, None); glu.TessBeginContour(tess)
        for at in range(300000): glu.TessVertex(tess, (at % 2 + 2 * (at % 299999 == 0), at / 1e6, 0), at)
        glu.TessEndContour(tess); print('calling'); glu.TessEndPolygon(tess)
    """,
}


@pytest.mark.parametrize("language", ZIGZAG)
def test_ctrl_c_ends_a_long_tessellation(glbegin, language):
    process = glbegin.start(script_of(glbegin, language, textwrap.dedent(ZIGZAG[language])), *OFF_SCREEN)
    process.expect("calling")
    # So that the signal does not come before the call.
    time.sleep(0.2)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130


@pytest.mark.parametrize("call", ["gl.Vertex(0, 0)", "gl.Translate(1, 2, 3)"])
def test_a_list_too_big_for_memory_leaves_the_earlier_one(glbegin, call):
    script = script_of(
        glbegin,
        "lua",
        *listed(1, "gl.Rect(-1, -1, 1, 1)"),
        *listed(1, (1_500_000, call)),
        "print(gl.GetError() == gl.OUT_OF_MEMORY); gl.CallList(1)",
    )
    result = glbegin.run(script, *OFF_SCREEN, preexec_fn=capped)
    assert result.stdout == "true\n"
    assert "GL_OUT_OF_MEMORY: gl.EndList" in result.stderr
    assert (load_png(glbegin.folder / "x.png") == 255).all()


def test_selecting_from_a_long_array_draw_takes_constant_memory(glbegin):
    script = script_of(
        glbegin,
        "lua",
        "gl.EnableClientState(gl.VERTEX_ARRAY); gl.VertexPointer(2, gl.FLOAT, 0, {0, 0})",
        "gl.SelectBuffer(8); gl.RenderMode(gl.SELECT)",
        r"gl.DrawElements(gl.POINTS, 600000, gl.UNSIGNED_BYTE, ('\0'):rep(600000))",
        "print(gl.RenderMode(gl.RENDER))",
    )
    assert glbegin.run(script, *OFF_SCREEN, "--strict", preexec_fn=capped).stdout.split()[0] == "1"
