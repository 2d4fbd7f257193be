"""The shape of the source: imports point one way, and every path is distinct on any disk."""

import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path, PurePosixPath

import pytest
from module_graphs import python_graph, rust_graph

ROOT = Path(__file__).resolve().parents[2]
CRATES = sorted(path.parent for pattern in ("*/src/lib.rs", "core/*/src/lib.rs") for path in ROOT.glob(pattern))
BINDING = ROOT / "bindings-python/python/glbegin"
STAND_INS = ROOT / "compat/platlib/glbegin_compat"


@pytest.mark.parametrize("source", CRATES, ids=lambda source: source.parent.name)
def test_no_modules_of_a_crate_import_each_other_in_a_circle(source):
    """In gl, each family of commands adds its methods to the Context, which holds every family's state."""
    circle = rust_graph(source).circle(ignored=[("Context",)] if source.parent.name == "gl" else [])
    assert not circle, "\n".join(circle)


@pytest.mark.parametrize("package", [BINDING, STAND_INS, ROOT / "benchmarks"], ids=lambda package: package.name)
def test_no_modules_of_a_package_import_each_other_in_a_circle(package):
    circle = python_graph(package).circle()
    assert not circle, "\n".join(circle)


@pytest.mark.parametrize(
    "graph, files, closing",
    [
        (
            rust_graph,
            {"lib.rs": "pub use a::*;", "a/mod.rs": "pub struct A; use crate::b::{self, B};", "b.rs": "pub struct B;"},
            ("b.rs", "pub struct B(super::A);"),
        ),
        (
            python_graph,
            {"__init__.py": "from .a import A", "a/__init__.py": "from ..b import B\nA = B", "b.py": "B = 1"},
            ("b.py", "def B():\n from top import A"),
        ),
    ],
    ids=["rust", "python"],
)
def test_a_circle_is_found_through_a_parent_that_hands_a_name_on(tmp_path, graph, files, closing):
    root = tmp_path / "top"
    (root / "a").mkdir(parents=True)
    for name, text in files.items():
        (root / name).write_text(text)
    assert graph(root).circle() == []
    (root / closing[0]).write_text(closing[1])
    assert len(graph(root).circle()) == 2


def files_that_match(package, pattern):
    return {path.name for path in package.rglob("*.py") if re.search(pattern, path.read_text("utf-8"), re.M)}


def test_the_stand_ins_use_only_public_names_and_their_interface():
    assert files_that_match(STAND_INS, r"glbegin(\.| import (.*, )?)_(?!toolkit\b)[a-z]") == set()


def test_only_the_entry_points_of_the_binding_reach_the_stand_ins():
    assert files_that_match(BINDING, r"^\s*(import|from) glbegin_compat") == {"__init__.py", "GLUT.py"}


def clashes(files):
    spellings = {}
    for file in map(PurePosixPath, files):
        for path in map(str, (file, *file.parents)):
            spellings.setdefault(path.casefold(), set()).add(path)
    return [paths for paths in spellings.values() if len(paths) > 1]


def test_no_two_paths_in_the_repository_differ_only_by_case():
    if not (ROOT / ".git").exists():
        pytest.skip("this is no git checkout")
    assert clashes(["a/GLUT/b", "a/glut/c"]) == [{"a/GLUT", "a/glut"}]
    assert clashes(subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True).split("\0")) == []


@pytest.mark.skipif("GLBEGIN_WHEEL" not in os.environ, reason="GLBEGIN_WHEEL names no wheel; tests/run sets it")
def test_the_wheel_has_the_stand_ins_and_no_two_paths_that_differ_only_by_case():
    names = [name.rpartition("/platlib/")[2] for name in zipfile.ZipFile(os.environ["GLBEGIN_WHEEL"]).namelist()]
    assert set(names) >= {path.relative_to(STAND_INS.parent).as_posix() for path in STAND_INS.rglob("*.py")}
    assert clashes(names) == []


# Python's import asks the disk whether a path exists, and compares the case itself with the folder's listing.
ON_A_DISK_THAT_IGNORES_CASE = """
import importlib, os, sys

def stat(path):
    found = os.sep
    for part in os.path.abspath(path).split(os.sep)[1:]:
        found = os.path.join(found, next((name for name in os.listdir(found) if name.lower() == part.lower()), part))
    return os.stat(found)

importlib._bootstrap_external._path_stat = stat
for name in "gl", "GL", "glu", "GLU", "glut", "GLUT":
    module = importlib.import_module(f"glbegin.{name}")
    print(name, *{"Rect", "glRectf", "LookAt", "gluLookAt", "SolidCube", "glutInit"}.intersection(dir(module)))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="other systems' disks ignore case themselves")
def test_each_spelling_finds_its_own_module_on_a_disk_that_ignores_case():
    lines = subprocess.check_output([sys.executable, "-c", ON_A_DISK_THAT_IGNORES_CASE], text=True).splitlines()
    assert lines == ["gl Rect", "GL glRectf", "glu LookAt", "GLU gluLookAt", "glut SolidCube", "GLUT glutInit"]
