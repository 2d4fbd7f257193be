"""`--exec` and `--env`, from the command and from the package, and the libraries that they lead to."""

import os
import re
import shlex
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

PREFIXES = {
    "libGL.so.1": "gl",
    "libOpenGL.so.0": "gl[A-WYZ]",
    "libGLX.so.0": "glX",
    "libEGL.so.1": "egl",
    "libOSMesa.so.8": "gl[A-WYZ]|OSMesa",
}
THREE_ROUNDS = "1 glbegin\n2 glbegin\n3 glbegin\n"
WITH_CONTEXT = """
import ctypes
gl = ctypes.CDLL("libOSMesa.so.8")
gl.OSMesaCreateContext.restype = ctypes.c_void_p
image = ctypes.create_string_buffer(4)
assert gl.OSMesaMakeCurrent(ctypes.c_void_p(gl.OSMesaCreateContext(0x1908, None)), image, 0x1401, 1, 1) & 1
"""


def variables(glbegin, **options):
    lines = glbegin.run("--env", **options).stdout.splitlines()
    return dict(shlex.split(line.removeprefix("export "))[0].split("=", 1) for line in lines)


def output(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, check=True, **options).stdout


def exports(library):
    return set(output("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).split())


@pytest.fixture
def folder(glbegin):
    return Path(variables(glbegin, env={"LD_LIBRARY_PATH": ""})["LD_LIBRARY_PATH"])


@pytest.mark.parametrize("name", ["libOSMesa.so", "libOSMesa.so.6", "libOSMesa.so.8"])
def test_a_c_program_loads_draws_and_unloads(glbegin, program, language, name):
    assert glbegin.run("--exec", *program("unload"), name, language=language).stdout == THREE_ROUNDS


def test_the_status_the_arguments_and_the_signals_are_the_programs(glbegin, language):
    script = 'printf "[%s]" "$@"; exit 7'
    result = glbegin.run("--exec", "sh", "-c", script, "-", "--help", "a b", "x.py", status=7, language=language)
    assert result.stdout == "[--help][a b][x.py]"
    glbegin.run("--exec", "sh", "-c", "kill -PIPE $$", status=-signal.SIGPIPE, language=language)


def test_wrong_use_is_explained(glbegin):
    assert "cannot run no-such-program" in glbegin.run("--exec", "no-such-program", status=127).stderr
    assert "takes a command" in glbegin.run("--exec", status=2).stderr
    assert "must come first" in glbegin.run("--strict", "--exec", "true", status=2).stderr


def test_a_shell_that_takes_the_variables_links_and_runs_with_them(glbegin, tmp_path):
    cache = tmp_path / "it's a $(cache) "
    source = Path(__file__).with_name("programs") / "osmesa.c"
    lines = glbegin.run("--env", env={"XDG_CACHE_HOME": str(cache).replace("$", ""), "LD_LIBRARY_PATH": "/old"}).stdout
    script = f'{lines} cc "$0" -pthread -L"$LIBRARY_PATH" -lOSMesa -Wl,--trace && ./a.out what_glbegin_lacks_is_refused'
    assert f"{tmp_path}/it's a (cache) /glbegin/" in output("sh", "-c", script, source, cwd=tmp_path)
    assert output("sh", "-c", lines + "echo $LD_LIBRARY_PATH").endswith(":/old\n")


def test_the_folder_is_on_the_path_once(glbegin, folder):
    assert variables(glbegin, env={"LD_LIBRARY_PATH": f"/old:{folder}"})["LD_LIBRARY_PATH"] == f"{folder}:/old"


def test_with_no_display_simulators_are_steered_unless_the_user_has_chosen(glbegin, display):
    assert variables(glbegin).items() >= {("MUJOCO_GL", "osmesa"), ("PYGLET_HEADLESS", "1")}
    assert "MUJOCO_GL" not in variables(glbegin, env={"MUJOCO_GL": "egl"})
    assert variables(glbegin, display=display).keys() == {"LD_LIBRARY_PATH", "LIBRARY_PATH"}


def test_a_cache_that_cannot_be_used_is_passed_over(glbegin, tmp_path):
    (tmp_path / "open/glbegin").mkdir(parents=True)
    (tmp_path / "open/glbegin").chmod(0o777)
    env = {"XDG_CACHE_HOME": f"{tmp_path}/open", "HOME": glbegin.write("file", ""), "TMPDIR": tmp_path}
    assert variables(glbegin, env=env)["LD_LIBRARY_PATH"].startswith(f"{tmp_path}/glbegin-{os.geteuid()}/")


def test_processes_write_the_folder_at_once_and_mend_it(glbegin, program, tmp_path):
    def run(command):
        return glbegin.run("--exec", *command, "libOSMesa.so", env={"XDG_CACHE_HOME": tmp_path}).stdout

    with ThreadPoolExecutor() as pool:
        assert set(pool.map(run, [program("unload")] * 4)) == {THREE_ROUNDS}
    next(tmp_path.glob("glbegin/*/libOSMesa.so.8")).unlink()
    assert run(program("unload")) == THREE_ROUNDS


@pytest.mark.parametrize("name", PREFIXES)
def test_a_library_has_its_names_and_exports_only_its_api(folder, name):
    assert f"soname: [{name}]" in output("readelf", "--dynamic", folder / name)
    assert (folder / name.rpartition(".")[0]).samefile(folder / name)
    assert [symbol for symbol in exports(folder / name) if not re.match(PREFIXES[name], symbol)] == []


@pytest.mark.parametrize("name", ["libOpenGL.so.0", "libEGL.so.1", "libGLX.so.0"])
def test_a_library_exports_what_the_systems_does(folder, name):
    theirs = exports(output("cc", f"-print-file-name={name}").strip())
    lacking = {symbol for symbol in theirs - exports(folder / name) if not symbol.startswith("_")}
    assert lacking <= {"glDebugMessageCallback"}


def test_every_command_that_is_offered_is_a_c_function(glbegin):
    """A function that glbegin lacks says so. Between Begin and End, most others are refused, and read nothing."""
    program = """
from glbegin import GL
names = [name for name in dir(GL) if name.startswith("gl") and getattr(GL, name) and hasattr(gl, name)]
room = ctypes.create_string_buffer(256)
for name in names:
    gl.glBegin(0)
    getattr(gl, name)(*[room if name.rstrip("ARBEXT").endswith("v") else None] * 2, *[None] * 9)
print(len(names))
"""
    result = glbegin.run("--exec", sys.executable, "-c", WITH_CONTEXT + program)
    assert result.stderr == ""
    assert int(result.stdout) > 600


def test_a_shader_call_fails_and_one_line_says_why(glbegin):
    program = "print(gl.glCreateShader(0x8B31), gl.glCreateProgram(), hex(gl.glGetError()))"
    result = glbegin.run("--exec", sys.executable, "-c", WITH_CONTEXT + program)
    assert result.stdout == "0 0 0x502\n"
    [line] = result.stderr.splitlines()
    assert "shaders" in line
    assert "glCreateShader is from OpenGL 2.0" in line


@pytest.mark.parametrize("setting", ["", "0", "1"])
def test_debugging_prints_each_error_once(glbegin, setting):
    program = WITH_CONTEXT + "gl.glBegin(4); gl.glPushMatrix(); gl.glPushMatrix()"
    errors = glbegin.run("--exec", sys.executable, "-c", program, env={"GLBEGIN_DEBUG": setting}).stderr
    message = "glbegin: GL_INVALID_OPERATION: glPushMatrix is not allowed between glBegin and glEnd\n"
    assert errors == (message if setting == "1" else "")
