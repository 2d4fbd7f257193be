"""Runs each function in cases/*.lua in a new process, on an 8x8 context where any GL error is fatal."""

import re
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "cases"
CASES = [
    (path.stem, name)
    for path in sorted(FOLDER.glob("*.lua"))
    for name in re.findall(r"^function cases\.(\w+)", path.read_text(encoding="utf-8"), re.MULTILINE)
]


@pytest.mark.parametrize(("file", "case"), CASES)
def test_case(glbegin, file, case):
    options = "--strict", "--no-hints", "--size", "8x8", "--out", "x.png"
    result = glbegin.run(FOLDER / "main.lua", *options, "--", file, case)
    assert (result.stdout, result.stderr) == ("passed\n", "")
