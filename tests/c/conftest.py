"""Builds the C programs. They are linked with the system's libraries, as a user's would be."""

import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

PROGRAMS = Path(__file__).with_name("programs")
LIBRARIES = {
    "egl": "EGL OpenGL X11",
    "glx": "GL X11",
    "osmesa": "OSMesa",
    "unload": "dl",
    "with_freeglut": "glut GLU GL",
    "with_glfw": "glfw GLEW GL",
    "with_sdl2": "SDL2 GL",
}

collect_ignore_glob = ["programs/*"] if sys.platform == "linux" else ["*"]


@pytest.fixture(scope="session")
def program(tmp_path_factory):
    """Gives the command that runs one of programs/."""
    folder = tmp_path_factory.mktemp("programs")

    @cache
    def build(name):
        if name not in LIBRARIES:
            return sys.executable, PROGRAMS / f"{name}.py"
        libraries = [f"-l{library}" for library in LIBRARIES[name].split()]
        subprocess.run(["cc", PROGRAMS / f"{name}.c", "-o", folder / name, "-pthread", *libraries], check=True)
        return (folder / name,)

    return build
