"""Programs on other people's toolkits, unchanged, in real windows."""

import importlib.util
import sys
from pathlib import Path

import pytest

RED = (255, 0, 0)
BLUE = (0, 0, 255)
MESA = ("libGLX_mesa", "libEGL_mesa", "libglapi", "libLLVM", "_dri.so")
# PyQt5 has no wheels for Linux on ARM.
QT = pytest.param("with_qt", marks=pytest.mark.skipif(not importlib.util.find_spec("PyQt5"), reason="needs PyQt5"))


def shows_both_halves(width, height):
    def check(picture):
        is_sized = picture.shape[:2] == (height, width)
        return is_sized and tuple(picture[-2, 1]) == RED and tuple(picture[-2, -2]) == BLUE

    return check


@pytest.mark.parametrize("name", ["with_freeglut", "with_sdl2", "with_glfw", "with_pyglet", QT])
def test_the_window_shows_its_picture_at_any_size(glbegin, display, program, name):
    process = glbegin.start("--exec", *program(name), display=display, language="lua")
    window = display.window("^program$", process)
    window.wait_for(shows_both_halves(120, 80))
    process.expect("glbegin (")
    maps = Path(f"/proc/{process.pid}/maps").read_text()
    assert [library for library in MESA if library in maps] == []

    window.resize(200, 150)
    window.wait_for(shows_both_halves(200, 150))
    window.close()
    assert process.wait() == 0, process.output


@pytest.mark.parametrize("name", ["with_pyglet", QT])
def test_run_as_a_script_it_is_told_to_use_exec(glbegin, display, program, name):
    path = program(name)[-1]
    glbegin.start(path, display=display).expect(f"glbegin --exec python {path}")


@pytest.mark.parametrize("name", ["with_pyglet", QT])
def test_it_works_after_install(glbegin, display, program, name):
    python, path = program(name)
    source = f"import glbegin, runpy; glbegin.install(); runpy.run_path({str(path)!r})"
    process = glbegin.start_program(python, "-c", source, display=display)
    display.window("^program$", process).wait_for(shows_both_halves(120, 80))
    process.expect("glbegin (")


def test_pyglet_draws_with_no_display(glbegin):
    source = """
import pyglet
window = pyglet.window.Window(2, 2)
pyglet.gl.glClearColor(1, 0, 0, 1)
window.clear()
print(list(pyglet.image.get_buffer_manager().get_color_buffer().get_image_data().get_data()[:3]))
"""
    assert glbegin.run("--exec", sys.executable, "-c", source).stdout == "[255, 0, 0]\n"
