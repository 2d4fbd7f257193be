"""`show` at each of Python's prompts, and pictures in Jupyter."""

import base64
import io
import sys

import pytest
from jupyter_client.manager import start_new_kernel

from support import Terminal, load_frames, load_png, wait_for
from support.sketches import BLACK, BLUE, GREEN, RED, fill
from support.waiting import TIMEOUT

PROMPTS = {
    "python": (["-q"], ">>> "),
    "glbegin": (["-m", "glbegin"], ">>> "),
    "ipython": (["-m", "IPython", "--no-banner", "--no-confirm-exit", "--HistoryManager.enabled=False"], "In ["),
}


@pytest.fixture(params=PROMPTS)
def prompt(request, glbegin, display, tmp_path):
    arguments, sign = PROMPTS[request.param]
    env = {**glbegin.environment(display), "HOME": str(tmp_path), "PROMPT_TOOLKIT_NO_CPR": "1"}
    with Terminal([sys.executable, *arguments], env=env, cwd=tmp_path) as terminal:
        terminal.expect(sign)
        yield terminal
    wait_for(lambda: not display.windows())


def enter(terminal, line):
    terminal.type(f"{line}; print(6 * 7, 'done')\r")
    terminal.expect("42 done")


def test_show_is_live_and_outlasts_its_window(prompt, display):
    enter(prompt, "import glbegin; from glbegin import gl; context = glbegin.show()")
    window = display.window()
    enter(prompt, fill(RED))
    window.wait_for_color(RED)

    for line in "gl.Color(0, 1, 0); gl.Begin(gl.TRIANGLES)", "gl.Vertex(-1, -1); gl.Vertex(1, -1)", "gl.Vertex(0, 1)":
        enter(prompt, line)
    enter(prompt, "gl.End()")
    window.wait_for_color(GREEN)

    window.close()
    wait_for(lambda: not display.windows())
    enter(prompt, "assert glbegin.show() is context")
    window = display.window()
    window.wait_for_color(GREEN)

    enter(prompt, "draw = lambda t: (gl.ClearColor(0, 0, int(t * 4) % 2, 1), gl.Clear(gl.COLOR_BUFFER_BIT))")
    prompt.type("half_typed = 1")
    for color in BLUE, BLACK, BLUE:
        window.wait_for_color(color)
    enter(prompt, "")

    prompt.type("exit()\r")
    assert prompt.wait() == 0


def test_a_failing_draw_and_ctrl_c_leave_the_prompt_working(prompt, display, tmp_path):
    enter(prompt, "import glbegin; from glbegin import gl; context = glbegin.show()")
    enter(prompt, "draw = lambda t: 1 / 0")
    prompt.expect("ZeroDivisionError")
    enter(prompt, "import os; draw = lambda t: os.mkdir('spinning') or [0 for _ in iter(int, 1) if 0]")
    wait_for((tmp_path / "spinning").exists)
    prompt.type("\x03")
    if "-q" in prompt.process.args:
        # Python's own prompt hears of it a moment after the sketch, and then drops what has been typed.
        prompt.expect("KeyboardInterrupt")
    display.window().wait_for(lambda picture: picture.any())
    enter(prompt, f"draw = lambda t: exec({fill(GREEN)!r})")
    display.window().wait_for_color(GREEN)
    assert prompt.output.count("ZeroDivisionError") == 1


def test_show_with_no_display_says_what_to_do(glbegin):
    with Terminal([sys.executable, "-c", "import glbegin; glbegin.show()"], env=glbegin.environment()) as terminal:
        terminal.expect("context.save(path)")
        assert terminal.wait() == 1


def test_jupyter_shows_a_context_and_an_animation(glbegin, tmp_path):
    def shown(cell):
        messages = []
        reply = client.execute_interactive(cell, output_hook=messages.append, timeout=TIMEOUT)
        assert reply["content"]["status"] == "ok", reply
        [data] = [message["content"]["data"] for message in messages if "data" in message["content"]]
        return io.BytesIO(base64.b64decode(data["image/png"]))

    env = {**glbegin.environment(), "IPYTHONDIR": str(tmp_path)}
    kernel, client = start_new_kernel(startup_timeout=TIMEOUT, kernel_name="python3", env=env, cwd=str(tmp_path))
    try:
        cell = f"import glbegin\nfrom glbegin import gl\nwith glbegin.Context(3, 2) as context: {fill(RED)}\ncontext"
        assert load_png(shown(cell)).tolist() == [[list(RED)] * 3] * 2
        assert load_png(shown("glbegin.show()")).shape == (600, 800, 3)
        cell = "def draw(t): gl.Color(t, 0, 0); gl.Rect(-1, -1, 1, 1)\nglbegin.animate(draw, 3, (2, 2), fps=5)"
        assert [frame[0, 0, 0] for frame in load_frames(shown(cell))] == [0, 51, 102]
    finally:
        client.stop_channels()
        kernel.shutdown_kernel(now=True)
