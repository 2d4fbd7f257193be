"""`--why` and F4. The expected depths and colours are worked out from the specification."""

import pytest
from scenes import Scene

from support.sketches import RED, sketch

# With no projection, a z of 0 has a depth of 0.5. Each statement is on the line of its number.
LAYERS = """\
gl.Clear(gl.COLOR_BUFFER_BIT + gl.DEPTH_BUFFER_BIT); gl.Enable(gl.DEPTH_TEST); gl.Enable(gl.CULL_FACE)
gl.Color(1, 0, 0); gl.Rect(-1, 0, 0, 1)
gl.Rect(0, 0, -1, 1)
gl.Translate(0, 0, 0.5); gl.Rect(-1, 0, 0, 1)
gl.Rect(0, -1, 1, 0)
gl.Disable(gl.DEPTH_TEST); gl.Enable(gl.BLEND); gl.BlendFunc(gl.ONE, gl.ONE); gl.Color(0, 0, 1); gl.Rect(-1, 0, 1, 1)"""


def history(glbegin, script, pixel, *arguments):
    head, *lines = glbegin.run(script, "--size", "64x64", "--why", pixel, *arguments).stdout.splitlines()
    assert head == f"pixel {pixel}:"
    return [line.strip() for line in lines]


def test_it_lists_what_covered_the_pixel_in_order(glbegin, language):
    name = f"a.{language}"
    script = glbegin.write(name, sketch(language, LAYERS)).name
    assert history(glbegin, script, "10,5") == [
        f"{name}:2: gl.Clear wrote colour (0, 0, 0, 0), depth 1",
        f"{name}:3: polygon 1 wrote colour (255, 0, 0, 255), depth 0.5",
        f"{name}:4: polygon 1 was culled as a back face: its vertices run clockwise in the window",
        f"{name}:5: polygon 1 failed the depth test: depth 0.75 is not GL_LESS the stored 0.5",
        f"{name}:7: polygon 1 blended (0, 0, 255, 255) in, and wrote colour (255, 0, 255, 255)",
        "it is now (255, 0, 255, 255)",
    ]
    assert len(history(glbegin, script, "10,60")) == 2
    assert history(glbegin, script, "64,0") == ["it is outside the picture, which is 64x64"]


@pytest.mark.parametrize(
    ("state", "fate"),
    [
        ("glEnable(GL_SCISSOR_TEST); glScissor(0, 0, 9, 9)", "failed the scissor test"),
        ("glEnable(GL_ALPHA_TEST); glAlphaFunc(GL_LESS, 0.5)", "alpha 1 is not GL_LESS 0.5"),
        ("glEnable(GL_STENCIL_TEST); glStencilFunc(GL_EQUAL, 3, 255)", "reference 3 is not GL_EQUAL the stored 0"),
        ("glTranslatef(0, 0, 3.5)", "clipped by the near or the far plane"),
        ("glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE)", "its colour was masked"),
    ],
)
def test_it_names_the_test_that_failed(glbegin, state, fate):
    script = glbegin.write("a.lua", Scene(before=state).source("lua"))
    assert fate in history(glbegin, script, "32,32")[1]


@pytest.mark.parametrize("kind", ["lua", "glut.py"])
def test_it_is_about_the_last_frame(glbegin, kind):
    script = glbegin.write(f"a.{kind}", Scene(color="glColor3ub(10 * FRAME, 99, 0)").source(kind))
    _, triangle, _ = history(glbegin, script, "32,32", "--frames", 8)
    assert "triangle 1 wrote colour (70, 99, 0, 255)" in triangle


@pytest.mark.parametrize("samples", [1, 4])
@pytest.mark.parametrize(
    "shape", ["glutSolidTorus(0.5, 0.6, 200, 200)", "glutSolidTeapot(1)", "glLineWidth(9); glutWireSphere(1, 9, 9)"]
)
def test_the_replay_ends_in_the_colour_of_the_picture(glbegin, shape, samples):
    scene = Scene(
        setup="glEnable(GL_LIGHTING); glEnable(GL_LIGHT0)", color="", before="glRotatef(40, 1, 0, 0)", shape=shape
    )
    script = glbegin.write("a.lua", scene.source("lua"))
    lines = history(glbegin, script, "38,33", "--samples", samples)
    color = "({}, {}, {}, ".format(*glbegin.render(script, "--size", "64x64", "--samples", samples)[33, 38])
    assert color in [line for line in lines if " wrote " in line][-1]
    assert color in lines[-1]
    assert not any("copied over" in line or "more than was kept" in line for line in lines)


def test_a_malformed_pixel_is_wrong_usage(glbegin):
    assert "--why takes X,Y" in glbegin.run("--why", "3", status=2).stderr


@pytest.mark.parametrize("is_animated", [False, True])
def test_f4_asks_about_the_pixel_under_the_mouse(glbegin, display, is_animated):
    drawing = "gl.Clear(gl.COLOR_BUFFER_BIT); gl.Color(1, 0, 0); gl.Rect(-1, 0, 0, 1)"
    source = sketch("lua", draw=drawing) if is_animated else sketch("lua", drawing)
    process = glbegin.start(glbegin.write("why.lua", source), "--size", "64x64", display=display)
    window = display.window("why.lua", process)
    window.wait_for_color(RED, at=(10, 5))
    window.move(10, 5)
    window.key("F4")
    process.expect("it is now")
    assert "pixel 10,5:" in process.output
    assert "polygon 1 wrote colour (255, 0, 0, 255)" in process.output
