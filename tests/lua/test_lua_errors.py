"""What a Lua script's mistakes look like, and that none of them takes the process down."""

import resource
import signal
from pathlib import Path

import pytest

HEADLESS = ("--size", "8x8", "--out", "x.png")
TRANSLATE = "GL_INVALID_OPERATION: gl.Translate is not allowed between gl.Begin (line 2) and gl.End"
MISPLACED = """
    function draw()
      gl.Begin(#GL_LINES)
      gl.Translate(1, 2, 3)
      gl.Translate{1, 2, 3}
      gl.End()
      print(gl.GetError() == #GL_INVALID_OPERATION, gl.GetError() == #GL_NO_ERROR)
    end
"""


def test_a_gl_error_is_told_once_for_each_line_and_the_script_goes_on(glbegin):
    glbegin.write("sketch.lua", MISPLACED)
    result = glbegin.run("sketch.lua", "--frames", 3, *HEADLESS)
    assert result.stderr.splitlines() == [f"sketch.lua:3: {TRANSLATE}", f"sketch.lua:4: {TRANSLATE}"]
    assert result.stdout == "true\ttrue\n" * 3


def test_an_error_is_not_told_again_when_begins_line_is_no_longer_kept(glbegin):
    glbegin.write("sketch.lua", "for _ = 1, 5000 do\ngl.Begin(#GL_LINES)\ngl.Translate(1, 2, 3) gl.End() end")
    assert glbegin.run("sketch.lua", *HEADLESS).stderr.splitlines() == [f"sketch.lua:3: {TRANSLATE}"]


def test_strict_makes_it_fatal(glbegin):
    glbegin.write("sketch.lua", MISPLACED)
    result = glbegin.run("sketch.lua", "--strict", *HEADLESS, status=1)
    assert result.stderr.startswith(f"sketch.lua:3: {TRANSLATE}\n")
    assert not result.stdout


@pytest.mark.parametrize(
    ("name", "advice"),
    [("glBegin", "; did you mean gl.Begin?"), ("glutSolidCube", "; did you mean glut.SolidCube?"), ("glOw", "")],
)
def test_a_call_spelt_as_in_c_is_pointed_to_its_library(glbegin, name, advice):
    glbegin.write("sketch.lua", f"assert({name} == nil) {name}(1)")
    assert f"(global '{name}'){advice}\n" in glbegin.run("sketch.lua", *HEADLESS, status=1).stderr


def test_a_message_that_keeps_changing_does_not_flood(glbegin):
    glbegin.write("sketch.lua", "for i = 1, 1000 do gl.LineWidth(-i) end")
    assert 1 < glbegin.run("sketch.lua", *HEADLESS).stderr.count("\n") < 10


@pytest.mark.parametrize(
    ("mistake", "status"),
    [
        ("gl.PopMatrix()", 0),
        ("gl.RenderMode(#GL_SELECT)", 0),
        ("gl.TexImage(-1, 3, #GL_RGB, {{1, 2, 3}})", 0),
        ("glu.NewQuadric():Sphere(-1, 4, 4)", 0),
        ("pcall(gl.PopMatrix)", 0),
        ("coroutine.wrap(function() gl.PopMatrix() end)()", 0),
        ("gl.Vertex(1, {})", 1),
        ("gl.Vertx(1, 2)", 1),
        ("gl.Begin(#GL_TRIANGLE)", 1),
        ("print(#1234567)", 1),
        ("gl.SelectBuffer(1, 2)", 1),
        ("glu.NewTess():Callback(#GLU_TESS_END, 5)", 1),
        ("glu.NewNurbsRenderer():Callback(#GLU_ERROR, 5)", 1),
        ("glu.LoadTexture('missing.png')", 1),
        ("error({})", 1),
        ("local function f() return 1 + f() end f()", 1),
        ("x = = 1", 1),
    ],
)
def test_a_mistake_is_put_down_to_its_line_in_its_module(glbegin, mistake, status):
    glbegin.write("sketch.lua", "require 'part'")
    glbegin.write("part.lua", f"-- The mistake is on the next line.\n{mistake}")
    assert glbegin.run("sketch.lua", *HEADLESS, status=status).stderr.startswith("part.lua:2: ")


@pytest.mark.parametrize(
    "loop",
    [
        "while true do pcall(spin) end",
        "while true do xpcall(spin, function() end) end",
        "while true do coroutine.resume(coroutine.create(spin)) end",
        "while true do pcall(coroutine.wrap(function() while true do pcall(coroutine.wrap(spin)) end end)) end",
        "local _ <close> = setmetatable({}, {__close = spin}) spin()",
        "table.sort({1, 2, 3}, spin)",
        "glu.NewQuadric():Callback(#GLU_ERROR, spin):Sphere(-1, 0, 0)",
        "gl.Begin(#GL_POINTS) print('running') io.flush() while true do gl.Vertex(9, 9) end",
    ],
)
def test_ctrl_c_unwinds_the_script(glbegin, loop):
    # The finalizer runs only if Lua was closed, and not if the process had to be ended by force.
    start = "kept = setmetatable({}, {__gc = function() print('closed') end})"
    spin = "local function spin() print('running') io.flush() while true do end end"
    glbegin.write("sketch.lua", f"{start}\n{spin}\n{loop}")
    process = glbegin.start("sketch.lua", *HEADLESS)
    process.expect("running")
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
    assert "closed" in process.output


def test_coroutines_behave_as_in_stock_lua(glbegin):
    source = """
        local counter = coroutine.wrap(function(a) return coroutine.yield(a + 1) * 2 end)
        print(counter(1), counter(5), pcall(counter))
        local thread = coroutine.create(function()
          local _ <close> = setmetatable({}, {__close = function() print("closing") end})
          coroutine.yield(coroutine.isyieldable())
        end)
        print(coroutine.resume(thread))
        print(coroutine.close(thread), select(2, pcall(coroutine.wrap(error), print)) == print)
    """
    glbegin.write("sketch.lua", source)
    lines = glbegin.run("sketch.lua", *HEADLESS).stdout.splitlines()
    assert lines == ["2\t10\tfalse\tcannot resume dead coroutine", "true\ttrue", "closing", "true\ttrue"]


@pytest.mark.parametrize(("call", "status"), [("os.exit(3)", 3), ("os.exit(false)", 1), ("pcall(os.exit)", 0)])
def test_os_exit_gives_the_status(glbegin, call, status):
    glbegin.write("sketch.lua", f"io.write('before') {call} io.write(' after')")
    assert glbegin.run("sketch.lua", *HEADLESS, status=status).stdout == "before"


def limit_memory():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 29, 1 << 29))


@pytest.mark.parametrize(
    "greedy",
    [
        "('x'):rep(1 << 30)",
        "gl.ReadPixels(0, 0, 16384, 16384, #GL_RGBA)",
        "gl.ReadPixels(0, 0, 16384, 16384, #GL_RGBA, #GL_FLOAT)",
        "gl.LoadMatrixf(('x'):rep(1 << 10):rep(200000))",
        "gl.GenTextures(1 << 30)",
        "gl.CallLists(('x'):rep(1 << 10):rep(200000))",
        "gl.MultiDrawElements(#GL_POINTS, {}, #GL_UNSIGNED_BYTE, copies(('x'):rep(1 << 20), 1000), 0)",
        "gl.VertexPointer(copies(copies(1, 1 << 13), 1 << 13))",
        "window.size(16384, 16384), gl.ReadPixels(0, 0, 16384, 16384, #GL_RGBA, #GL_BYTE)",
    ],
)
def test_running_out_of_memory_is_an_error_that_can_be_caught(glbegin, greedy):
    source = "function copies(value, n) local all = {} for i = 1, n do all[i] = value end return all end\n"
    source += f"print(pcall(function() return {greedy} end)) collectgarbage() window.size(8, 8) gl.Rect(-1, -1, 1, 1)"
    glbegin.write("sketch.lua", source)
    result = glbegin.run("sketch.lua", "--strict", "--threads", 1, "--out", "x.png", preexec_fn=limit_memory)
    assert result.stdout.startswith("false")
    assert "memory" in result.stdout.lower()


def test_every_function_survives_arguments_of_every_kind(glbegin):
    result = glbegin.run(Path(__file__).with_name("misuse.lua"), *HEADLESS)
    assert result.stdout == "survived\n"
    assert "panicked" not in result.stderr


@pytest.mark.parametrize(
    ("comparison", "printed"),
    [("== nil", "INVALID_ENUM"), ('== "NO_ERROR"', "INVALID_ENUM"), ("== gl.NO_ERROR", "1280")],
)
def test_after_luagl_an_error_loop_ends_however_it_is_written(glbegin, comparison, printed):
    script = f'require "luagl"\ngl.Enable(1)\nprint(gl.GetError())\nassert(gl.GetError() {comparison})'
    assert glbegin.run(glbegin.write("old.lua", script), "--size", "1x1", "--frames", 1).stdout.split() == [printed]


def test_a_name_of_lua_5_1_that_is_gone_gets_its_successor(glbegin):
    result = glbegin.run(glbegin.write("old.lua", "setfenv(1, {})"), "--size", "1x1", "--frames", 1, status=1)
    assert "that is from an older Lua: set _ENV" in result.stderr
