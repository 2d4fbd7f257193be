"""A star import of each stand-in brings what the real PyOpenGL's does, with the same values and types."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
EXTENSIONS = [name.split("_", 2) for name in (ROOT / "core/gl/extensions.txt").read_text().split()]
WHOLE = ["OpenGL.GL", "OpenGL.GLU", "OpenGL.GLUT"]
PARTS = [
    *(f"OpenGL.GL.{vendor}.{module}" for _, vendor, module in EXTENSIONS),
    *(f"OpenGL.GL.VERSION.GL_1_{minor}" for minor in range(6)),
    "OpenGL.GL.framebufferobjects",
]
# Compressed formats of OpenGL ES, which are newer than our copy of the Khronos registry.
TOO_NEW = ("GL_VIEW_CLASS_ASTC", "GL_VIEW_CLASS_EAC", "GL_VIEW_CLASS_ETC2")
# PyOpenGL has wrong values for these. Ours are those of freeglut's header, which its callbacks give.
WRONG_THERE = ("GLUT_DIRECT_RENDERING", "GLUT_FULL_SCREEN", "GLUT_KEY_BEGIN", "GLUT_KEY_DELETE", "GLUT_KEY_NUM_LOCK")


@pytest.fixture(scope="module")
def differences():
    """For each module, the names that ours lacks or has otherwise."""
    script = Path(__file__).with_name("star_names.py")
    real = json.loads(subprocess.check_output([sys.executable, script, *WHOLE, *PARTS]))
    ours = json.loads(subprocess.check_output([sys.executable, script, "--glbegin", *WHOLE, *PARTS]))
    assert len(real["OpenGL.GL"]) > 3000
    return {
        module: {
            name: (value, ours[module].get(name, "absent"))
            for name, value in names.items()
            if name not in ours[module] or value not in (None, ours[module][name])
            if not name.startswith(TOO_NEW) and name not in WRONG_THERE
        }
        for module, names in real.items()
    }


@pytest.mark.parametrize("module", WHOLE)
def test_a_library_brings_every_name(differences, module):
    assert differences[module] == {}


def test_a_version_or_an_extension_brings_its_functions_and_constants(differences):
    lacking = {(module, name) for module in PARTS for name in differences[module] if name.lower().startswith("gl")}
    assert lacking == set()
