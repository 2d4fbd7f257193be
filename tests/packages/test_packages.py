"""Each way of installing glbegin gives a command that runs both languages, away from the checkout."""

import compileall
import json
import os
import platform
import re
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import pytest
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
PROFILE = os.environ.get("GLBEGIN_PROFILE", "release")
# Cargo goes by files' times, so a build of the last commit in our own target folder could pass for later work.
BUILD_ENVIRONMENT = {
    name: value for name, value in os.environ.items() if name not in ("CARGO_TARGET_DIR", "PYTHONPATH")
}
BUILD_ENVIRONMENT["MATURIN_PEP517_ARGS"] = f"--profile {PROFILE}"
SCRIPTS = {
    "red.lua": "gl.Color(1, 0, 0) gl.Rect(-1, -1, 0, 1)",
    "red.py": "from glbegin import gl\ngl.Color(1, 0, 0)\ngl.Rect(-1, -1, 0, 1)",
}

compiles_again = pytest.mark.skipif("GLBEGIN_TEST_PACKAGES" not in os.environ, reason="needs tests/run --packages")
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads an ELF file")


@pytest.fixture
def wheel():
    if "GLBEGIN_WHEEL" not in os.environ:
        pytest.skip("GLBEGIN_WHEEL names no wheel; tests/run sets it")
    return Path(os.environ["GLBEGIN_WHEEL"]).resolve()


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def pip_install(requirement, folder):
    """Installs into a new virtual environment, and returns the folder of its commands."""
    venv.create(folder / "venv", symlinks=os.name != "nt")
    pip = [sys.executable, "-m", "pip", "--python", folder / "venv"]
    run(*pip, "install", "--no-compile", requirement, cwd=folder, env=BUILD_ENVIRONMENT)
    return folder / "venv" / ("Scripts" if os.name == "nt" else "bin")


def assert_draws(commands, folder, python=None):
    """Runs both scripts with no display, and with nothing on the PATH but `python`, if that is given."""
    environment = {"PATH": str(python or ""), "SYSTEMROOT": os.environ.get("SYSTEMROOT", "")}
    for name, source in SCRIPTS.items():
        (folder / name).write_text(source)
        run(commands / "glbegin", name, "--size", "8x4", "--out", f"{name}.png", cwd=folder, env=environment)
        picture = Image.open(folder / f"{name}.png").convert("RGB")
        assert [picture.getpixel((x, 2)) for x in (3, 4)] == [(255, 0, 0), (0, 0, 0)], name


def assert_has_c_libraries(commands, folder):
    if sys.platform == "linux":
        run("cc", ROOT / "tests/c/programs/unload.c", "-o", folder / "unload", "-ldl")
        command = [commands / "glbegin", "--exec", folder / "unload", "libOSMesa.so.8"]
        assert run(*command, env={"HOME": str(folder)}).startswith("1 glbegin\n")


def test_the_wheel_installs_and_draws(wheel, tmp_path):
    commands = pip_install(wheel, tmp_path)
    assert_draws(commands, tmp_path)
    assert_has_c_libraries(commands, tmp_path)
    program = "import glbegin\nwith glbegin.Context(3, 2) as context: print(context.pixels().shape)"
    assert run(commands / "python", "-I", "-c", program, cwd=tmp_path).strip() == "(2, 3, 4)"


def test_the_wheel_ships_stubs_and_licences(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    stubs = ["py.typed", "_native.pyi", "GL.pyi", "GLU.pyi", "GLUT.pyi", "gl/__init__.pyi"]
    assert set(names) >= {f"glbegin/{stub}" for stub in stubs}
    assert {Path(name).name for name in names} >= {"LICENSE", "THIRD-PARTY-LICENSES.txt"}


@pytest.mark.skipif(PROFILE != "release", reason="only a release build is small")
def test_the_wheel_is_under_sixteen_megabytes_installed(wheel, tmp_path):
    zipfile.ZipFile(wheel).extractall(tmp_path)
    assert compileall.compile_dir(tmp_path, quiet=1)
    assert sum(path.stat().st_size for path in tmp_path.rglob("*") if path.is_file()) < 16_000_000


@pytest.fixture
def extension(wheel, tmp_path):
    archive = zipfile.ZipFile(wheel)
    [name] = [name for name in archive.namelist() if ".so" in name]
    return archive.extract(name, tmp_path)


@on_linux
@pytest.mark.skipif(platform.machine() != "x86_64", reason="looks for x86 instructions")
def test_no_loop_is_compiled_to_scatters(extension):
    """With AVX-512 the compiler may vectorise a loop over vectors again, which makes it several times slower."""
    code = run("objdump", "--disassemble", "--no-show-raw-insn", "--no-addresses", extension)
    assert code.count("%zmm") > 0
    assert len(re.findall(r"\tvp?scatter", code)) == 0


@on_linux
def test_the_wheel_links_only_the_c_runtime(extension):
    needed = set(re.findall(r"NEEDED.*\[(.+?)\.so", run("readelf", "--dynamic", extension)))
    assert "libc" in needed
    assert {name for name in needed if not name.startswith("ld-")} <= {
        "libc",
        "libm",
        "libdl",
        "libpthread",
        "libgcc_s",
    }


def test_the_declared_rust_version_builds_every_dependency():
    metadata = ["cargo", "metadata", "--locked", "--format-version=1", "--filter-platform=host-tuple"]
    packages = json.loads(run(*metadata, cwd=ROOT))["packages"]
    needs = {package["name"]: [*map(int, (package["rust_version"] or "1").split("."))][:2] for package in packages}
    assert needs["glbegin-python"] == max(needs.values())


def test_the_third_party_licences_are_current():
    run(sys.executable, ROOT / "packaging/licenses.py", "--check")


@compiles_again
def test_the_sdist_installs_and_draws(tmp_path):
    run(sys.executable, "-m", "maturin", "sdist", "--out", tmp_path, cwd=ROOT)
    [sdist] = tmp_path.glob("*.tar.gz")
    assert_draws(pip_install(sdist, tmp_path), tmp_path)


@compiles_again
def test_pip_installs_the_last_commit_from_git(tmp_path):
    assert_draws(pip_install(f"git+{ROOT.as_uri()}", tmp_path), tmp_path)


@compiles_again
def test_cargo_installs_the_command(wheel, tmp_path):
    install = ["cargo", "install", "--locked", "--path", ROOT / "bindings-lua", "--profile", PROFILE]
    run(*install, "--root", tmp_path / "cargo", env=BUILD_ENVIRONMENT)
    # This command hands a Python script to the python3 on the PATH.
    assert_draws(tmp_path / "cargo/bin", tmp_path, python=pip_install(wheel, tmp_path))
    assert_has_c_libraries(tmp_path / "cargo/bin", tmp_path)
