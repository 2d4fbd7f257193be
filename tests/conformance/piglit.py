"""Runs piglit's tests of what glbegin offers, and compares the failures with known_failures.txt.

    python tests/conformance/piglit.py [PATTERN ...]

It needs Debian's piglit package. GLBEGIN names the command. A pattern picks tests by their name or their command.
A test that skips, because it needs a version or an extension that glbegin lacks, is not counted.
"""

import ast
import gzip
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from fnmatch import fnmatchcase
from pathlib import Path
from queue import SimpleQueue
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))

from support import Display  # noqa: E402
from support.command import command_for  # noqa: E402

PIGLIT = next(Path("/usr/lib").glob("*/piglit"), None) or sys.exit("piglit is not installed")
SECONDS = 120
# Of a failed test's output, this many lines are shown, and none like these.
LAST_LINES = 12
ROUTINE = r'"pass"|"skip"|"result"|^piglit: |asks for OpenGL'


def offered_tests():
    """The command of each test in the groups that glbegin offers, and its name."""
    extensions = re.findall(r"^GL_(\w+)", (HERE.parents[1] / "core/gl/extensions.txt").read_text(), re.MULTILINE)
    group = re.compile(
        rf"(spec@(!opengl 1\.\d|egl[^@]*|{'|'.join(extensions)})|glx|fast_color_clear|hiz)@", re.IGNORECASE
    )
    with gzip.open(PIGLIT / "tests/opengl.xml.gz") as file:
        tests = ElementTree.parse(file).getroot()
    commands = {
        shlex.join(ast.literal_eval(test.find("option[@name='command']").get("value"))): test.get("name")
        for test in tests
        if test.get("type") == "gl" and group.match(test.get("name"))
    }
    return {command: name for command, name in commands.items() if (PIGLIT / "bin" / command.split()[0]).exists()}


def known_failures():
    """Patterns of commands, in the shell's style."""
    lines = (HERE / "known_failures.txt").read_text().splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def run(command, display):
    """The result, such as pass, fail, skip or crash, and what the test printed."""
    program, *arguments = shlex.split(command)
    words = [*command_for("lua"), "--exec", PIGLIT / "bin" / program, *arguments, "-auto"]
    env = {**os.environ, "DISPLAY": display.name, "PIGLIT_PLATFORM": "glx", "PIGLIT_SOURCE_DIR": str(PIGLIT)}
    with tempfile.TemporaryDirectory() as folder:
        try:
            done = subprocess.run(
                words,
                env={**env, "GLBEGIN_DEBUG": "1"},
                cwd=folder,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=SECONDS,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return "timeout", ""
    output = done.stdout.decode(errors="replace")
    if done.returncode < 0 or "panicked at" in output:
        return "crash", output
    return ["fail", *re.findall(r'PIGLIT: {"result": "(\w+)"', output)][-1], output


def outcomes(commands):
    """Runs a test on each core. Some look at the screen, so each has a display to itself."""
    displays = SimpleQueue()

    def run_on_free_display(command):
        display = displays.get()
        try:
            return command, *run(command, display)
        finally:
            displays.put(display)

    with ExitStack() as stack:
        for _ in range(os.cpu_count()):
            displays.put(stack.enter_context(Display()))
        yield from stack.enter_context(ThreadPoolExecutor(os.cpu_count())).map(run_on_free_display, commands)


def main():
    wanted = re.compile("|".join(sys.argv[1:]))
    commands = [command for command, name in offered_tests().items() if wanted.search(command) or wanted.search(name)]
    patterns = known_failures()
    counts = Counter()
    for command, result, output in outcomes(sorted(commands)):
        is_known = any(fnmatchcase(command, pattern) for pattern in patterns)
        if result == "skip" or (result == "pass" and not is_known):
            counts[result] += 1
        elif result in ("fail", "warn") and is_known:
            counts["known to fail"] += 1
        else:
            counts["unexpected"] += 1
            lines = [f"    {line}" for line in output.splitlines() if not re.search(ROUTINE, line)]
            print(f"{result}{', though listed' * is_known}: {command}", *lines[-LAST_LINES:], sep="\n", flush=True)
    print(", ".join(f"{count} {result}" for result, count in counts.most_common()))
    return int(counts["unexpected"] > 0 or counts["pass"] == 0)


if __name__ == "__main__":
    sys.exit(main())
