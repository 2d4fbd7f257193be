"""Arguments and results are PyOpenGL's."""

import json
import subprocess
import sys

import calling_forms
import pytest

from glbegin import Context
from glbegin.GL import *
from glbegin.GLU import *


@pytest.fixture(autouse=True)
def context():
    with Context(*calling_forms.SIZE) as context:
        yield context


def test_every_form_gives_what_pyopengl_gives():
    reference = subprocess.run([sys.executable, calling_forms.__file__], stdout=subprocess.PIPE, check=True)
    expected, actual = json.loads(reference.stdout), {}
    for form in calling_forms.FORMS:
        with Context(*calling_forms.SIZE):
            actual[form] = calling_forms.outcome_in("glbegin", form)
    assert actual == expected


@pytest.mark.parametrize(
    ("form", "expected"),
    [
        ("glColor3f(GLfloat(0.5), 1, 0); color().tolist()", [0.5, 1, 0, 1]),
        ("glEnable(GLenum(GL_FOG)); glIsEnabled(GL_FOG)", 1),
        ("glEnable(cap=GL_FOG); glIsEnabled(GL_FOG)", 1),
        ("glNormal((1, 2, 3)); glGetFloatv(GL_CURRENT_NORMAL).tolist()", [1, 2, 3]),
        ("glLoadMatrixf(range(16)); matrix()[1].tolist()", [4, 5, 6, 7]),
        ("glLightfv(GL_LIGHT1, GL_DIFFUSE, 0.5); light().tolist()", [0.5, 0, 0, 1]),
        ("glVertexPointer(2, GL_FLOAT, 0, array.array('f', sum(QUAD, []))); quad().count(255)", 4),
        ("glVertexPointer(2, GL_FLOAT, 0, list(np.array(QUAD))); quad().count(255)", 4),
        ("glVertexPointer(2, GL_FLOAT, 12, np.array([(*c, 9) for c in QUAD], 'f,f,i')); quad().count(255)", 4),
        ("name = framebuffer(); glDeleteFramebuffers([name]); glIsFramebuffer(name)", 0),
        ("glReadPixels(0, 0, 2, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8).tolist()", [[0xFFFFFF00]] * 2),
        ("lists(); glCallLists(2, GL_INT, [1, 3]); matrix()[3, 0]", 1010),
        ("gluPickMatrix(1, 2, 2, 2); matrix()[3].tolist()", [3, 0, 0, 1]),
        ("out = GLubyte(); gluScaleImage(GL_RED, 2, 1, 0x1401, [2, 6], 1, 1, 0x1401, out), out.value", [0, 4]),
        (
            "out = bytearray([2, 6]); gluScaleImage(GL_RED, 2, 1, 0x1401, out, 1, 1, 0x1401, out), list(out)",
            [0, [4, 6]],
        ),
    ],
)
def test_forms_that_only_some_versions_of_pyopengl_take(form, expected):
    assert calling_forms.outcome_in("glbegin", form) == expected


def test_a_later_function_is_false_and_names_its_version():
    assert not glCreateShader
    with pytest.raises(Error, match=r"glCreateShader belongs to OpenGL 2\.0, which glbegin does not have") as raised:
        glCreateShader(GL_VERTEX_SHADER)
    assert raised.typename == "NullFunctionError"
    assert GL_VERTEX_SHADER == 0x8B31
