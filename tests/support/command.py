"""Runs the glbegin command."""

import contextlib
import os
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

from .pictures import load_png
from .terminal import Terminal
from .waiting import TIMEOUT, wait_for


def command_for(language):
    """The binary that $GLBEGIN names for "lua", and this interpreter's package for "py"."""
    if language == "py":
        return [sys.executable, "-m", "glbegin"]
    return [os.path.abspath(os.environ.get("GLBEGIN") or Path(sys.executable).with_name("glbegin"))]


class Process(subprocess.Popen):
    """A command that runs beside the test."""

    def __init__(self, command, **options):
        # A file, since a pipe that no one reads would fill up.
        self._log = tempfile.TemporaryFile("a+b")  # noqa: SIM115 (closed on exit)
        super().__init__(command, stdout=self._log, stderr=self._log, **{"stdin": subprocess.DEVNULL, **options})

    @property
    def output(self):
        """Its stdout and stderr so far."""
        log = self._log.fileno()
        return os.pread(log, os.fstat(log).st_size, 0).decode(errors="replace")

    def expect(self, text, count=1):
        """Waits until it has printed `text`, `count` times in all."""
        wait_for(lambda: self.poll() is not None or self.output.count(text) >= count, lambda: self.output)
        assert self.output.count(text) >= count, f"exited with {self.returncode}: {self.output}"

    def wait(self, timeout=TIMEOUT):
        return super().wait(timeout)

    def __exit__(self, *error):
        self.kill()
        super().__exit__(*error)
        self._log.close()


class Glbegin(contextlib.ExitStack):
    """Runs the command in `folder`.

    Each method takes the command's arguments, and also `display` (none by default), `env` (added to
    the environment) and `language` (by default "py" if an argument is a .py file).
    """

    def __init__(self, folder):
        super().__init__()
        self.folder = folder
        self._state = self.enter_context(tempfile.TemporaryDirectory())

    def write(self, name, text):
        """Saves `text`, less its common indent, and returns the path."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def run(self, *arguments, status=0, input="", **options):
        """Runs to the end, checks the exit status unless `status` is None, and returns the CompletedProcess."""
        command, options = self._prepare(arguments, **options)
        result = subprocess.run(
            command, input=input, capture_output=True, encoding="utf-8", timeout=TIMEOUT, check=False, **options
        )
        assert status in (None, result.returncode), f"exited with {result.returncode}: {result.stderr}"
        return result

    def render(self, *arguments, **options):
        """Runs with --out, and returns the picture."""
        self.run("--out", "rendered.png", *arguments, **options)
        return load_png(self.folder / "rendered.png")

    def start(self, *arguments, **options):
        command, options = self._prepare(arguments, **options)
        return self.enter_context(Process(command, **options))

    def start_program(self, *command, **options):
        """Starts some other command as it would start glbegin."""
        return self.enter_context(Process(command, **self._prepare([], **options)[1]))

    def terminal(self, *arguments, **options):
        command, options = self._prepare(arguments, **options)
        return self.enter_context(Terminal(command, **options))

    def environment(self, display=None):
        """This process's, less its display and the user's prompt history."""
        env = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "WAYLAND_DISPLAY")}
        env.update(XDG_STATE_HOME=self._state, TERM="xterm", PYTHONUNBUFFERED="1")
        if display:
            env["DISPLAY"] = display.name
        return env

    def _prepare(self, arguments, display=None, env=None, language=None, **options):
        words = [str(argument) for argument in arguments]
        language = language or ("py" if any(word.lower().endswith(".py") for word in words) else "lua")
        env = {**self.environment(display), **(env or {})}
        return command_for(language) + words, {"cwd": self.folder, "env": env, **options}
