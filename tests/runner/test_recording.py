"""--out in each format, and the ways that writing can fail."""

import json
import resource
import shutil
import signal
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image, ImageSequence

from support import load_frames, load_png
from support.sketches import GREEN, fill, sketch

# At 10 frames a second, frame n has a red of 51 n.
FADE = "gl.ClearColor(2 * t, 0, 1, 0); gl.Clear(gl.COLOR_BUFFER_BIT)"
COLORS = [[51 * frame, 0, 255] for frame in range(5)]
FIVE_FRAMES = ["--frames", 5, "--fps", 10, "--size", "16x16"]
MOVIES = ["a.gif", "a.apng", "a.mp4"]


@pytest.fixture
def fade(glbegin):
    return glbegin.write("fade.lua", sketch("lua", draw=FADE))


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def durations(path):
    with Image.open(path) as image:
        return [frame.info["duration"] for frame in ImageSequence.Iterator(image)]


def test_a_png_is_the_last_frame_and_opaque(glbegin, language):
    glbegin.run(glbegin.write(f"a.{language}", sketch(language, draw=FADE)), "--out", "a.PNG", *FIVE_FRAMES)
    with Image.open(glbegin.folder / "a.PNG") as image:
        assert image.convert("RGBA").getcolors() == [(256, (*COLORS[-1], 255))]


@pytest.mark.parametrize(
    ("pattern", "name"), [("f%04d.png", "f{:04}.png"), ("f%3d.png", "f{:03}.png"), ("5%/%d 1%.png", "5%/{} 1%.png")]
)
def test_numbered_pngs_are_every_frame(glbegin, fade, pattern, name):
    (glbegin.folder / "5%").mkdir()
    glbegin.run(fade, "--out", pattern, *FIVE_FRAMES)
    assert [load_png(glbegin.folder / name.format(frame))[0, 0].tolist() for frame in range(5)] == COLORS
    assert len(list(glbegin.folder.rglob("*.png"))) == 5


@pytest.mark.parametrize("name", ["100%done.png", "my%20dog.png", "%s.png", "-a.png"])
def test_other_percent_signs_are_part_of_the_name(glbegin, fade, name):
    glbegin.run(fade, "--out", name, *FIVE_FRAMES)
    assert names(glbegin.folder) == sorted([name, fade.name])


@pytest.mark.parametrize("name", ["a.gif", "a.apng"])
def test_an_animation_has_each_frame_exactly(glbegin, fade, name):
    glbegin.run(fade, "--out", name, *FIVE_FRAMES)
    assert [frame[8, 8].tolist() for frame in load_frames(glbegin.folder / name)] == COLORS
    assert durations(glbegin.folder / name) == [100] * 5


@pytest.mark.parametrize(("fps", "milliseconds"), [(30, 1000), (60, 600)])
def test_a_gif_keeps_time_up_to_50_frames_a_second(glbegin, fade, fps, milliseconds):
    glbegin.run(fade, "--out", "a.gif", "--frames", 30, "--fps", fps, "--size", "4x4")
    assert sum(durations(glbegin.folder / "a.gif")) == milliseconds


@pytest.mark.parametrize(("name", "fps", "played"), [("a.gif", 60, 50), ("a.apng", 100, 90), ("a.apng", 1e6, 90)])
def test_a_rate_that_browsers_do_not_show_is_lowered_and_said(glbegin, fade, name, fps, played):
    result = glbegin.run(fade, "--out", name, *FIVE_FRAMES, "--fps", fps)
    assert f"{name} plays at {played} frames a second" in result.stderr
    assert durations(glbegin.folder / name) == pytest.approx([1000 / played] * 5)


@pytest.mark.parametrize("fps", [90, 29.97, 0.01])
def test_an_apng_keeps_other_rates_in_silence(glbegin, fade, fps):
    assert glbegin.run(fade, "--out", "a.apng", *FIVE_FRAMES, "--fps", fps, "--no-hints").stderr == ""
    assert durations(glbegin.folder / "a.apng") == pytest.approx([1000 / fps] * 5, rel=1e-3)


def test_an_apng_holds_only_what_changes_and_loses_nothing(glbegin):
    script = glbegin.write(
        "a.lua",
        """
        math.randomseed(1)
        for _ = 1, 3000 do
          gl.Color(math.random(), math.random(), 1)
          gl.Begin(#GL_POINTS); gl.Vertex(2 * math.random() - 1, 2 * math.random() - 1); gl.End()
        end
        function draw(t)
          local x = window.frame // 2 / 4 - 1
          gl.Color(1, 0, 0); gl.Rect(x, -x, x + 0.1, -x - 0.2)
        end
        """,
    )
    for name in ("a.apng", "f%02d.png"):
        glbegin.run(script, "--out", name, "--frames", 16, "--size", "64x48")
    stills = sorted(glbegin.folder.glob("f*.png"))
    assert np.array_equal(load_frames(glbegin.folder / "a.apng"), [load_png(path) for path in stills])
    assert (glbegin.folder / "a.apng").stat().st_size < 3 * stills[0].stat().st_size


@pytest.mark.parametrize("name", ["a.png", "a.apng"])
def test_a_png_is_tagged_as_srgb(glbegin, fade, name):
    glbegin.run(fade, "--out", name, *FIVE_FRAMES)
    with Image.open(glbegin.folder / name) as image:
        assert "srgb" in image.info


@pytest.mark.parametrize(("low", "high"), [(0, 1), (0.2, 0.4)])
def test_a_gif_gradient_does_not_band(glbegin, low, high):
    corners = [(-1, -1, low, low, high), (1, -1, high, low, low), (1, 1, high, high, low), (-1, 1, low, high, high)]
    vertices = "".join(f"gl.Color({r}, {g}, {b}); gl.Vertex({x}, {y})\n" for x, y, r, g, b in corners)
    script = glbegin.write("a.lua", f"gl.Begin(#GL_QUADS)\n{vertices}gl.End()")
    exact = glbegin.render(script, "--size", "480x480").astype(int)
    glbegin.run(script, "--out", "a.gif", "--size", "480x480")
    [reduced] = load_frames(glbegin.folder / "a.gif")
    # The eye sees the mean of a few pixels. In bands, that is out by a quarter of the step between colours.
    seen = (reduced - exact).reshape(80, 6, 80, 6, 3).mean((1, 3))[5:-5, 5:-5]
    step = 255 * (high - low) / 16
    assert np.abs(seen).mean() < step / 12


def test_a_gif_palette_keeps_gradients_flat_areas_and_small_details(glbegin):
    script = glbegin.write(
        "a.lua",
        """
        gl.ClearColor(0.1, 0.1, 0.15, 1); gl.Clear(#GL_COLOR_BUFFER_BIT)
        gl.Begin(#GL_TRIANGLES)
        gl.Color(1, 0, 0); gl.Vertex(-1, -1); gl.Color(0, 1, 0); gl.Vertex(1, -1); gl.Color(0, 0, 1); gl.Vertex(0, 1)
        gl.End()
        gl.Color(1, 1, 1); gl.Rect(0.9, 0.9, 0.92, 0.92)
        """,
    )
    exact = glbegin.render(script, "--size", "200x200").astype(int)
    glbegin.run(script, "--out", "a.gif", "--size", "200x200")
    [reduced] = load_frames(glbegin.folder / "a.gif")
    error = np.abs(reduced - exact)
    # The triangle's colours span an area of 56,000 square steps: 256 even shares of it are 15 steps across.
    assert error.max() <= 20
    assert error.mean() < 2
    assert error[0, 0].max() == 0
    assert reduced[9, 191].tolist() == [255, 255, 255]


def test_an_mp4_has_each_frame_even_at_an_odd_size(glbegin, fade):
    glbegin.run(fade, "--out", "-a:b%d.mp4", *FIVE_FRAMES, "--size", "33x17")
    command = ["ffmpeg", "-i", f"file:{glbegin.folder}/-a:b%d.mp4", "-f", "rawvideo", "-pix_fmt", "rgb24", "-"]
    raw = subprocess.run(command, capture_output=True, check=True).stdout
    frames = np.frombuffer(raw, np.uint8).reshape(5, 18, 34, 3)
    assert np.abs(frames[:, 8, 16].astype(int) - COLORS).max() <= 8


def video_stream(path):
    probe = subprocess.run(["ffprobe", "-show_streams", "-of", "json", path], capture_output=True, check=True)
    return json.loads(probe.stdout)["streams"][0]


def test_an_mp4_is_h264_and_states_its_colours(glbegin, fade):
    assert glbegin.run(fade, "--out", "a.mp4", *FIVE_FRAMES).stderr == ""
    stream = video_stream(glbegin.folder / "a.mp4")
    tags = ["codec_name", "pix_fmt", "color_space", "color_primaries", "color_transfer", "color_range"]
    assert [stream[tag] for tag in tags] == ["h264", "yuv420p", "bt709", "bt709", "iec61966-2-1", "tv"]


@pytest.mark.parametrize(("encoder", "codec", "said"), [("libvpx-vp9", "vp9", "VP9"), ("mpeg4", "mpeg4", "Part 2")])
def test_an_ffmpeg_without_h264_uses_another_codec_and_says_so(glbegin, fade, encoder, codec, said):
    mock = f"""
        #!{sys.executable}
        import os, sys
        if "-encoders" in sys.argv:
            print(" V....D {encoder}  the only one")
        else:
            os.execv({shutil.which("ffmpeg")!r}, sys.argv)
    """
    glbegin.write("bin/ffmpeg", mock).chmod(0o755)
    result = glbegin.run(fade, "--out", "a.mp4", *FIVE_FRAMES, env={"PATH": str(glbegin.folder / "bin")})
    assert said in result.stderr
    assert video_stream(glbegin.folder / "a.mp4")["codec_name"] == codec


@pytest.mark.parametrize("name", MOVIES)
@pytest.mark.parametrize("child", ["os.close(held); os.read(pipe, 1); os._exit(0)", "sys.exit()", "1 / 0", "pass"])
def test_a_forked_child_leaves_the_recording_alone(glbegin, name, child):
    """The child outlives the recording, exits, fails, or goes on drawing."""
    script = glbegin.write(
        "a.py",
        f"""
        import os, sys
        from glbegin import gl, window

        def draw(t):
            {FADE}
            if window.frame == 2:
                pipe, held = os.pipe()
                if not os.fork():
                    {child}
                elif {"read" not in child}:
                    os.wait()
        """,
    )
    glbegin.run(script, "--out", name, *FIVE_FRAMES)
    if name == "a.mp4":
        assert video_stream(glbegin.folder / name)["nb_frames"] == "5"
    else:
        assert [frame[8, 8].tolist() for frame in load_frames(glbegin.folder / name)] == COLORS


def test_an_mp4_without_ffmpeg_says_so(glbegin, fade):
    assert "needs ffmpeg" in glbegin.run(fade, "--out", "a.mp4", env={"PATH": ""}, status=1).stderr
    assert names(glbegin.folder) == [fade.name]


def test_quit_makes_the_frame_the_last(glbegin):
    script = glbegin.write("a.lua", sketch("lua", draw=f"{FADE}\nif window.frame == 2 then window.quit() end"))
    glbegin.run(script, "--out", "a.apng", *FIVE_FRAMES)
    assert [frame[0, 0].tolist() for frame in load_frames(glbegin.folder / "a.apng")] == COLORS[:3]


@pytest.mark.parametrize("name", ["a.png", *MOVIES])
def test_a_failed_run_leaves_an_earlier_file_as_it_was(glbegin, name):
    earlier = glbegin.write(name, "earlier")
    script = glbegin.write("a.lua", sketch("lua", draw="assert(window.frame < 3)"))
    glbegin.run(script, "--out", name, *FIVE_FRAMES, status=1)
    assert earlier.read_text() == "earlier"
    assert names(glbegin.folder) == sorted([name, "a.lua"])


@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, -signal.SIGTERM)])
@pytest.mark.parametrize("name", ["a.apng", "a.mp4"])
def test_a_signal_leaves_no_part_of_a_file(glbegin, name, number, status):
    script = glbegin.write("a.lua", sketch("lua", draw='if window.frame == 2 then print("going") end'))
    process = glbegin.start(script, "--out", name, "--frames", 10**9, "--size", "4x4")
    process.expect("going")
    process.send_signal(number)
    assert process.wait() == status
    assert names(glbegin.folder) == ["a.lua"]


@pytest.mark.parametrize(("name", "cause"), [("no/a.png", "No such file"), ("folder.gif", "Is a directory")])
def test_an_unwritable_output_is_found_before_the_script_runs(glbegin, name, cause):
    (glbegin.folder / "folder.gif").mkdir()
    result = glbegin.run(glbegin.write("a.lua", 'print("ran")'), "--out", name, status=1)
    assert f"cannot write {name}: {cause}" in result.stderr
    assert result.stdout == ""


@pytest.mark.parametrize("name", ["a.png", *MOVIES])
def test_a_disk_that_fills_up_is_reported_and_costs_nothing(glbegin, fade, name):
    def allow_only_small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (60, 60))

    earlier = glbegin.write(name, "earlier")
    result = glbegin.run(fade, "--out", name, *FIVE_FRAMES, preexec_fn=allow_only_small_files, status=1)
    assert f"cannot write {name}" in result.stderr
    assert earlier.read_text() == "earlier"
    assert names(glbegin.folder) == sorted([name, fade.name])


def test_a_link_is_written_through_and_permissions_are_kept(glbegin):
    real = glbegin.write("real.png", "earlier")
    real.chmod(0o600)
    (glbegin.folder / "link.png").symlink_to(real)
    glbegin.run(glbegin.write("a.lua", fill(GREEN)), "--out", "link.png", "--size", "2x2")
    assert (load_png(real) == GREEN).all()
    assert real.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("name", ["a.png", *MOVIES])
def test_links_to_a_file_that_is_still_to_be_made_are_written_through(glbegin, fade, name):
    (glbegin.folder / "out").mkdir()
    (glbegin.folder / "out/next").symlink_to("real")
    (glbegin.folder / name).symlink_to("out/next")
    glbegin.run(fade, "--out", name, *FIVE_FRAMES)
    assert (glbegin.folder / name).is_symlink()
    assert names(glbegin.folder / "out") == ["next", "real"]


def test_a_hard_link_is_written_through(glbegin):
    real = glbegin.write("real.png", "earlier")
    (glbegin.folder / "link.png").hardlink_to(real)
    glbegin.run(glbegin.write("a.lua", fill(GREEN)), "--out", "link.png", "--size", "2x2")
    assert (load_png(real) == GREEN).all()


def test_a_link_to_itself_is_refused(glbegin, fade):
    (glbegin.folder / "a.png").symlink_to("a.png")
    assert "symbolic links" in glbegin.run(fade, "--out", "a.png", status=1).stderr


@pytest.mark.parametrize("name", ["a.png", "a.mp4"])
def test_long_work_shows_progress_on_a_terminal_until_ctrl_c(glbegin, fade, name):
    terminal = glbegin.terminal(fade, "--out", name, "--frames", 10**9, "--size", "4x4")
    terminal.expect("/1000000000 frames")
    terminal.type("\x03")
    assert terminal.wait() == 130
    assert names(glbegin.folder) == [fade.name]


def test_progress_stays_out_of_a_pipe(glbegin):
    slow = glbegin.write("a.lua", 'function draw() os.execute("sleep 0.1") end')
    assert glbegin.run(slow, "--out", "a.png", *FIVE_FRAMES).stderr == ""
