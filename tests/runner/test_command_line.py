"""Options, exit statuses, the fixed clock, and scripts as people save them."""

import re
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

from support import load_png
from support.sketches import BLACK, FOREVER, GREEN, RED, fill, printed, sketch


def test_help_lists_the_options_and_the_function_keys(glbegin):
    text = glbegin.run("--help").stdout
    for word in ["--size", "--frames", "--out", "--fps", "--samples", "--threads", "--strict", "-i", "--new"]:
        assert f"  {word} " in text
    assert re.findall(r"F\d  \w+", text) == ["F2  save", "F3  show", "F4  say", "F5  pause", "F6  step"]


def test_version(glbegin, language):
    assert re.fullmatch(r"glbegin \d+\.\d+\.\d+\n", glbegin.run("--version", language=language).stdout)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("a.lua --size 0x10", "--size"),
        ("a.lua --size 16385x10", "16384"),
        ("a.lua --size 640", "'640'"),
        ("a.lua --frames 0", "--frames"),
        ("a.lua --frames -1", "--frames"),
        ("a.lua --fps nan", "--fps"),
        ("a.lua --samples 3", "1 or 4"),
        ("a.lua --threads many", "'many'"),
        ("a.lua --threads 100000", "100000"),
        ("a.lua --out", "--out"),
        ("a.lua --out a.txt", ".png"),
        ("a.lua --colour", "--colour"),
        ("a.lua extra", "after --"),
        ("notes.txt", "notes.txt"),
        ("missing.lua --out a.png", "missing.lua"),
    ],
)
def test_wrong_usage_names_its_cause(glbegin, arguments, named):
    glbegin.write("a.lua", "")
    assert named in glbegin.run(*arguments.split(), status=2).stderr
    assert [path.name for path in glbegin.folder.iterdir()] == ["a.lua"]


def test_with_no_display_it_shows_the_command_to_use(glbegin, language):
    glbegin.write(f"my art.{language}", sketch(language))
    message = glbegin.run(f"my art.{language}", status=2).stderr
    assert "no display" in message
    assert f"glbegin 'my art.{language}' --out 'my art.png'" in message


def test_new_writes_a_sketch_that_draws_and_never_overwrites(glbegin, language):
    name = f"first.{language}"
    glbegin.run("--new", name)
    picture = glbegin.render(name, "--strict", "--size", "64x48")
    assert picture[24, 32].tolist() != picture[0, 0].tolist()

    mine = glbegin.write(name, "mine")
    assert "already exists" in glbegin.run("--new", name, status=1).stderr
    assert mine.read_text() == "mine"


def test_callbacks_come_in_order_on_the_fixed_clock(glbegin, language):
    source = sketch(
        language,
        'print("top")',
        setup='print("setup"); window.size(30, 20)',
        resize='print("resize", w, h)',
        update='print("update", dt)',
        draw='print("draw", t, window.frame)',
    )
    output = glbegin.run(glbegin.write(f"a.{language}", source), "--frames", 3, "--fps", 4).stdout
    frames = [line for frame in range(3) for line in ["update 0.25", f"draw {frame / 4} {frame}"]]
    assert printed(output) == ["top", "setup", "resize 30 20", *frames]


def test_strict_makes_a_gl_error_fatal(glbegin):
    script = glbegin.write("a.lua", 'gl.End(); print("went on")')
    assert glbegin.run(script, "--frames", 1).stdout == "went on\n"
    result = glbegin.run(script, "--frames", 1, "--strict", status=1)
    assert "a.lua:1: GL_INVALID_OPERATION" in result.stderr
    assert result.stdout == ""


def test_samples_smooths_an_edge(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, "gl.Rect(-1, -1, 0, 1)"))
    assert glbegin.render(script, "--size", "3x1", "--samples", 4)[0, :, 0] == pytest.approx([255, 127.5, 0], abs=1)


@pytest.mark.parametrize("threads", [1, 3])
def test_threads_sets_how_many_draw(glbegin, threads):
    source = """
        import os
        from glbegin import gl
        before = len(os.listdir("/proc/self/task"))
        for _ in range(20):
            gl.Rect(-1, -1, 1, 1)
        gl.Finish()
        print(len(os.listdir("/proc/self/task")) - before)
        """
    workers = int(glbegin.run(glbegin.write("a.py", source), "--frames", 1, "--threads", threads).stdout)
    # The script's own thread may be one of them.
    assert workers in (threads - 1, threads)


@pytest.mark.parametrize(("options", "connects"), [(["--out", "a.png"], False), ([], True)])
def test_only_a_window_connects_to_the_display(glbegin, display, language, options, connects):
    script = glbegin.write(f"a.{language}", sketch(language, draw=f'print("drawing")\n{FOREVER[language]}'))
    process = glbegin.start(script, *options, display=display)
    process.expect("drawing")
    assert any(file.is_socket() for file in Path(f"/proc/{process.pid}/fd").iterdir()) == connects


def test_size_is_the_options_then_the_scripts_then_800x600(glbegin):
    assert glbegin.render(glbegin.write("plain.lua", "")).shape == (600, 800, 3)
    sized = glbegin.write("sized.lua", "window.size(30, 20); gl.Color(1, 0, 0); gl.Rect(-1, 0, 1, 1)")
    picture = glbegin.render(sized)
    assert picture.shape == (20, 30, 3)
    assert (picture[:10] == RED).all()
    assert (picture[10:] == BLACK).all()
    assert glbegin.render(sized, "--size=8x6").shape == (6, 8, 3)


@pytest.mark.parametrize(("call", "named"), [("window.size(-1, 5)", "-1x5"), ('window.isdown("spacebar")', "spacebar")])
def test_a_bad_argument_to_window_is_named(glbegin, language, call, named):
    script = glbegin.write(f"a.{language}", sketch(language, call))
    assert named in glbegin.run(script, "--frames", 1, status=1).stderr


def test_save_writes_what_has_been_drawn_so_far(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, f'{fill(RED)}\nwindow.save("50%d.png")\n{fill(GREEN)}'))
    assert (glbegin.render(script, "--size", "4x4") == GREEN).all()
    assert (load_png(glbegin.folder / "50%d.png") == RED).all()


def test_what_follows_two_dashes_is_the_scripts(glbegin):
    script = glbegin.write("a.lua", 'print(table.concat(arg, "|"))')
    assert glbegin.run(script, "--frames", 1, "--", "--size", "b c", "d.lua").stdout == "--size|b c|d.lua\n"


def test_a_failure_gives_the_file_the_line_and_its_source(glbegin, language):
    glbegin.write(f"a.{language}", sketch(language, draw="misspelt(t)"))
    message = glbegin.run(f"a.{language}", "--out", "a.png", status=1).stderr
    assert re.search(rf'a\.{language}(:|", line )4', message)
    assert message.count("misspelt(t)") == 1


def test_an_error_at_the_end_of_the_file_quotes_its_last_line(glbegin):
    script = glbegin.write("a.lua", "function draw()\n  gl.Flush()\n\n")
    assert glbegin.run(script, "--frames", 1, status=1).stderr.endswith("\n  2 | gl.Flush()\n")


def test_ctrl_c_ends_an_endless_loop_and_leaves_no_file(glbegin, language):
    script = glbegin.write(f"a.{language}", sketch(language, draw=f'print("looping")\n{FOREVER[language]}'))
    process = glbegin.start(script, "--out", "a.gif")
    process.expect("looping")
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130
    assert list(glbegin.folder.iterdir()) == [script]


def test_ctrl_c_ends_a_call_that_lua_cannot_break(glbegin):
    script = glbegin.write("a.lua", 'print("matching"); string.rep("a", 1000):find(string.rep("a-", 20) .. "b")')
    process = glbegin.start(script, "--frames", 1)
    process.expect("matching")
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130


SAVED_AS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 LE": lambda text: ("\ufeff" + text).encode("utf-16-le"),
    "UTF-16 BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16, unmarked": lambda text: text.encode("utf-16-le"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "#! after a mark": lambda text: ("#!/usr/bin/env glbegin\n" + text).encode("utf-8-sig"),
}


@pytest.mark.parametrize("encode", SAVED_AS.values(), ids=SAVED_AS)
def test_a_script_reads_the_same_however_it_was_saved(glbegin, language, encode):
    script = glbegin.folder / f"a.{language}"
    script.write_bytes(encode(sketch(language, 'print("café €")')))
    assert glbegin.run(script, "--frames", 1, "--size", "1x1").stdout == "café €\n"


@pytest.mark.parametrize("name", ["-dash.{}", "--dashes.{}", "dé ja/100%d $HOME.{}", "LOUD.{}"])
def test_odd_paths(glbegin, language, name):
    name = name.format(language.upper() if name.startswith("LOUD") else language)
    glbegin.write(name, sketch(language, fill(GREEN)))
    assert (glbegin.render(name, "--size", "2x2") == GREEN).all()


def test_a_script_with_no_extension_goes_by_its_first_line(glbegin):
    script = glbegin.write("tool", "#!/usr/bin/env glbegin\nerror('second line')")
    assert "tool:2: second line" in glbegin.run(script, "--frames", 1, status=1).stderr


def test_a_forgotten_end_is_pointed_out_once(glbegin):
    script = glbegin.write("a.lua", "gl.Begin(#GL_POINTS); gl.Vertex(0, 0)")
    assert glbegin.run(script, "--frames", 3).stderr == "hint: the script ended after a Begin that has no End\n"
    assert "the script ended after a Begin" in glbegin.run("--frames", 1, input="gl.Begin(#GL_POINTS)").stderr


@pytest.mark.skipif(not shutil.which("localedef"), reason="needs glibc's localedef")
def test_lua_ignores_a_decimal_comma(glbegin, display, language):
    glbegin.write("comma.txt", 'LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping 3\nEND LC_NUMERIC\n')
    subprocess.run(["localedef", "-c", "-i", "./comma.txt", "./comma"], cwd=glbegin.folder, capture_output=True)
    script = glbegin.write("a.lua", sketch("lua", draw='print(tostring(tonumber("0.5")), os.setlocale("", "numeric"))'))
    env = {"LOCPATH": str(glbegin.folder), "LC_ALL": "", "LC_NUMERIC": "comma"}
    output = glbegin.run(script, "--frames", 1, "--fps", 29.97, display=display, env=env, language=language).stdout
    assert output == "0.5\tcomma\n"
