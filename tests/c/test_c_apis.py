"""GLX, EGL and OSMesa, from the C programs in programs/."""

import re
from pathlib import Path

import pytest

from support import Display

PROGRAMS = Path(__file__).with_name("programs")
CASES = [
    (api, case)
    for api in ("egl", "glx", "osmesa")
    for case in re.findall(r"^CASE\((\w+)\)", (PROGRAMS / f"{api}.c").read_text(), re.MULTILINE)
]


@pytest.mark.parametrize(("api", "case"), CASES)
def test_the_case_holds(glbegin, program, request, api, case):
    display = request.getfixturevalue("display") if api == "glx" or case.startswith("x11") else None
    errors = glbegin.run("--exec", *program(api), case, display=display).stderr
    if case == "what_glbegin_lacks_is_refused":
        assert len(re.findall(r"asks for OpenGL \d\.\d, and glbegin has 1\.5", errors)) == 1
    else:
        assert errors == ""


@pytest.mark.parametrize(
    "server",
    [{"without": ["GLX"]}, {"without": ["MIT-SHM", "BIG-REQUESTS"]}, {"depth": 16}, {"depth": 30}],
    ids=str,
)
def test_glx_works_on_any_server(glbegin, program, server):
    with Display(**server) as display:
        for case in ("a_swap_shows_the_picture_the_right_way_up", "a_visual_stands_for_what_was_asked"):
            glbegin.run("--exec", *program("glx"), case, display=display)


@pytest.mark.parametrize(
    ("command", "words"),
    [("glxinfo", "OpenGL renderer string: glbegin"), ("eglinfo", "EGL vendor string: glbegin")],
)
def test_mesas_tools_run(glbegin, display, command, words):
    assert words in glbegin.run("--exec", command, display=display).stdout
