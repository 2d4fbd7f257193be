"""`--skip`, `--alpha`, `--scale`, `window.samples`, `window.path`, and sketches and entries that run long."""

import numpy as np
import pytest
from PIL import Image

from support import load_png
from support.sketches import printed, sketch

COUNTER = "gl.ClearColor(window.frame / 255, t, 0, 1); gl.Clear(gl.COLOR_BUFFER_BIT)"
GLUT_COUNTER = """
    from OpenGL.GL import *
    from OpenGL.GLUT import *
    glutCreateWindow("")
    for frame in range(99):
        glClearColor(frame / 255, glutGet(GLUT_ELAPSED_TIME) / 1000, 0, 1)
        glClear(GL_COLOR_BUFFER_BIT)
        glutSwapBuffers()
"""


@pytest.mark.parametrize(
    ("name", "source"),
    [("a.lua", sketch("lua", draw=COUNTER)), ("a.py", sketch("py", draw=COUNTER)), ("a.py", GLUT_COUNTER)],
    ids=["lua", "py", "glut"],
)
def test_skipped_frames_are_run_and_not_written(glbegin, name, source):
    glbegin.run(
        glbegin.write(name, source), "--out", "%d.png", "--size", "2x2", "--skip", 5, "--frames", 2, "--fps", 15
    )
    written = {path.stem: load_png(path)[0, 0].tolist() for path in glbegin.folder.glob("*.png")}
    assert written == {"0": [5, 85, 0], "1": [6, 102, 0]}


def test_a_sketch_that_quits_while_frames_are_skipped_leaves_its_last(glbegin):
    script = glbegin.write("a.lua", sketch("lua", draw=COUNTER + "\nif window.frame == 2 then window.quit() end"))
    assert glbegin.render(script, "--skip", 9)[0, 0, 0] == 2


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        (["--skip", 3], "--skip needs --out or --frames"),
        (["--skip", -1, "--out", "a.png"], "--skip takes"),
        (["--scale", 0], "--scale takes"),
        (["--scale", 20, "--size", "1000x10"], "make 20000x200"),
        (["--alpha", "--out", "a.gif"], "--alpha needs a .png"),
    ],
)
def test_options_that_cannot_work_are_wrong_usage(glbegin, options, complaint):
    assert complaint in glbegin.run(glbegin.write("a.lua", ""), *options, status=2).stderr


def test_alpha_is_kept_only_when_it_is_asked_for(glbegin, language):
    alpha = "true" if language == "lua" else "alpha=True"
    top = f"gl.Color(1, 0, 0); gl.Rect(-1, -1, 0, 1); window.save('opaque.png'); window.save('saved.png', {alpha})"
    glbegin.run(glbegin.write(f"a.{language}", sketch(language, top)), "--size", "2x1", "--alpha", "--out", "out.png")
    for name, background in ("out", 0), ("saved", 0), ("opaque", 255):
        with Image.open(glbegin.folder / f"{name}.png") as picture:
            assert np.array(picture.convert("RGBA")).tolist() == [[[255, 0, 0, 255], [0, 0, 0, background]]], name


# Everything in it lies on whole pixels, so a larger picture is the same one with larger pixels.
IN_PIXELS = """
window.size(40, 30)
gl.Ortho(0, window.width, 0, window.height, -1, 1)
gl.Color(0, 0, 1); gl.Rect(2, 2, 20, 12)
gl.Enable(gl.SCISSOR_TEST); gl.Scissor(25, 3, 4, 5); gl.ClearColor(0, 1, 1, 1); gl.Clear(gl.COLOR_BUFFER_BIT)
gl.Disable(gl.SCISSOR_TEST)
gl.Color(1, 0, 0); gl.PointSize(2.8); gl.Begin(gl.POINTS); gl.Vertex(5.5, 5.5); gl.End()
gl.LineWidth(2); gl.LineStipple(2, 0x5555); gl.Enable(gl.LINE_STIPPLE)
gl.Begin(gl.LINES); gl.Vertex(0, 14); gl.Vertex(30, 14); gl.End()
gl.Color(0, 1, 0); gl.RasterPos(3, 18); glut.BitmapString(glut.BITMAP_8_BY_13, "Ag")
gl.WindowPos(22, 18); gl.PixelZoom(2, 1); gl.CopyPixels(3, 3, 5, 5, gl.COLOR)
gl.Accum(gl.LOAD, 1); gl.Accum(gl.RETURN, 0.5)
gl.Viewport(30, 20, 8, 6); gl.Rect(0, 0, 20, 30)
"""


def test_a_scaled_picture_has_everything_as_much_larger(glbegin, language):
    script = glbegin.write(
        f"a.{language}", sketch(language, "from glbegin import glut" * (language == "py") + IN_PIXELS)
    )
    small = glbegin.render(script)
    assert len(np.unique(small.reshape(-1, 3), axis=0)) == 6
    assert (glbegin.render(script, "--scale", 3) == small.repeat(3, axis=0).repeat(3, axis=1)).all()


def test_a_scaled_program_sees_only_its_own_pixels(glbegin):
    source = """
        from OpenGL.GL import *
        from OpenGL.GLUT import *
        glutInitWindowSize(4, 2)
        glutCreateWindow("")
        glLineWidth(2)
        glRectf(0, 0, 0.5, 1)
        glRasterPos2f(0.5, 0)
        print(glutGet(GLUT_WINDOW_WIDTH), *glGetIntegerv(GL_VIEWPORT), glGetFloatv(GL_LINE_WIDTH))
        print(*glGetFloatv(GL_CURRENT_RASTER_POSITION), *glReadPixels(0, 0, 4, 2, GL_RED, GL_UNSIGNED_BYTE))
        glFeedbackBuffer(9, GL_2D)
        glRenderMode(GL_FEEDBACK)
        glBegin(GL_POINTS); glVertex2f(0.5, 0); glEnd()
        print(*glRenderMode(GL_RENDER)[0][1].vertex)

        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers(1))
        glBindRenderbuffer(GL_RENDERBUFFER, glGenRenderbuffers(1))
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 2)
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1)
        glRectf(-1, -1, -0.5, 0)
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0)
        glBlitFramebuffer(0, 0, 2, 2, 0, 0, 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST)
    """
    program = glbegin.write("a.py", source)
    plain = glbegin.run(program, "--frames", 1).stdout
    assert glbegin.run(program, "--scale", 5, "--out", "a.png").stdout == plain
    picture = load_png(glbegin.folder / "a.png")[..., 0]
    assert (picture == np.kron([[0, 0, 255, 0], [255, 0, 0, 0]], np.ones((5, 5)))).all()


def test_a_scaled_window_gives_the_mouse_in_the_sketchs_pixels(glbegin, display):
    source = sketch("lua", "window.size(50, 40)", draw="", mousepressed="print(x, y, window.width)")
    process = glbegin.start(glbegin.write("scaled.lua", source), "--scale", 3, display=display)
    window = display.window("scaled.lua", process)
    assert window.size == (150, 120)
    window.click(61, 32)
    process.expect("20\t10\t50")


def test_a_sketch_can_ask_for_multisampling_unless_the_command_line_says(glbegin, language):
    slope = "gl.Rotate(20, 0, 0, 1); gl.Rect(-1, -1, 0, 1)"
    plain = glbegin.write(f"plain.{language}", sketch(language, slope))
    asks = glbegin.write(f"asks.{language}", sketch(language, f"window.samples(4); {slope}"))
    smooth = glbegin.render(asks, "--size", "16x16")
    assert len(np.unique(smooth)) == 5
    assert (smooth == glbegin.render(plain, "--size", "16x16", "--samples", 4)).all()
    assert len(np.unique(glbegin.render(asks, "--size", "16x16", "--samples", 1))) == 2
    glbegin.write(asks.name, sketch(language, "window.samples(3)"))
    assert "there can be 1 or 4, not 3" in glbegin.run(asks, "--frames", 1, status=1).stderr


def test_glu_objects_that_are_dropped_do_not_pile_up_in_lua(glbegin):
    source = """
        local most = {}
        for round = 1, 10 do
          for _ = 1, 5000 do
            glu.NewQuadric()
            most[round] = math.max(most[round] or 0, collectgarbage("count"))
          end
        end
        print(most[10] < 1.2 * most[1])
    """
    assert glbegin.run(glbegin.write("a.lua", source), "--frames", 1).stdout == "true\n"


def test_a_file_beside_the_script_is_found_from_anywhere_and_watched(glbegin, display, language):
    read = "io.open(window.path('data.txt')):read('a')" if language == "lua" else "open(window.path('data.txt')).read()"
    glbegin.write(f"work/a.{language}", sketch(language, f"print({read})", draw="gl.Flush()"))
    glbegin.write("work/data.txt", "first")
    process = glbegin.start(f"work/a.{language}", display=display)
    process.expect("first")
    glbegin.write("work/data.txt", "second")
    process.expect("second")


@pytest.mark.parametrize(
    ("language", "entry"),
    [
        (
            "lua",
            "do local n = 0 --[[ end\n]]\n" + "if n >= 0 then n = n + #'end)' end -- end\n" * 999 + "print(n) end\n",
        ),
        ("lua", "print(#[==[\n" + "]] end ')\n" * 398 + "0123456789 ends]==] + 1)\n"),
        ("lua", "n = 0 +\n" + "4 +\n" * 999 + "0\nprint(n)\n"),
        ("py", "if True:\n    n = 0\n" + "    n += len('(((#')  # )\n" * 999 + "\nprint(n)\n"),
        ("py", "n = sum([\n" + "4,\n\n" * 999 + "])\nprint(n)\n"),
        ("py", "n = '''" + "')\\'\n" * 999 + "'''\nprint(len(n))\n"),
    ],
    ids=range(6),
)
def test_a_long_piped_entry_runs_when_it_ends_and_no_later(glbegin, language, entry):
    result = glbegin.run("--frames", 1, input=entry + "1 + 1\n", language=language)
    assert (printed(result.stdout), result.stderr) == (["3996", "2"], "")
