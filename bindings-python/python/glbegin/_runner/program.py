"""A script, or the prompt alone, under the `glbegin` command."""

from __future__ import annotations

import builtins
import os
import signal
import sys
from importlib.machinery import SourceFileLoader
from types import ModuleType

import glbegin
from glbegin import _errors, _native, _window
from glbegin._runner import ending
from glbegin._runner.modules import LocalModules, compile_file
from glbegin._runner.sketch import Sketch


def _interrupt(*_: object) -> None:
    raise _errors.Reload if _native.answer_interrupt() else KeyboardInterrupt


class Program(Sketch):
    """Runs the script as Python would: as `__main__`, with its own `sys.argv` and `sys.path`."""

    def __init__(self, host: _native.Host) -> None:
        self._host = _window.host = host
        # The old module is the one that is running, and would lose its globals if it were freed.
        self._launcher = sys.modules["__main__"]
        sys.modules["__main__"] = main = ModuleType("__main__")
        super().__init__(vars(main))
        self.namespace["__builtins__"] = builtins

        sys.argv = [host.script or "", *host.arguments]
        folder = os.path.dirname(os.path.realpath(host.script)) if host.script else ""
        launcher_has_entry = not (sys.flags.isolated or getattr(sys.flags, "safe_path", False))
        sys.path[:launcher_has_entry] = [folder]
        if host.script:
            self._path = os.path.abspath(host.script)
            loader = SourceFileLoader("__main__", self._path)
            self.namespace.update(__file__=self._path, __loader__=loader, __cached__=None)

        self._modules = LocalModules(folder, host.watch)
        signal.signal(signal.SIGINT, _interrupt)
        host.context.make_current()
        glbegin._install_stand_ins()

    def load(self, source: str) -> None:
        for callback in _native.CALLBACKS:
            self.namespace.pop(callback, None)
        self._modules.forget()
        _errors.warnings_given.clear()
        self._host.context.make_current()
        self.namespace.setdefault("state", glbegin.state)
        self.namespace.setdefault("window", glbegin.window)
        try:
            exec(compile_file(self._path, source), self.namespace)
        except SystemExit as end:
            if not end.code:
                ending.finish()
            raise
        except Exception:
            if _is_toolkit_program(source):
                self._host.claim_windows()  # it failed before making its window, and is still no sketch
            raise
        if _is_toolkit_program(source):
            ending.join_workers()
        ending.finish()

    def evaluate(self, source: str) -> bool:
        """Run an entry at the prompt, or return False if it needs another line."""
        from glbegin._runner.prompt import compile_entry

        code = compile_entry(source)
        if code is not None:
            exec(code, self._prompt_names())
        return code is not None

    def complete(self, word: str) -> list[str]:
        from glbegin._runner.prompt import complete

        return complete(word, self._prompt_names())

    def held_numbers(self) -> set[int]:
        from glbegin._runner.held import held_numbers

        return held_numbers([self.namespace, vars(glbegin.state), *map(vars, self._modules.loaded())])

    def _prompt_names(self) -> dict[str, object]:
        self.namespace.setdefault("glbegin", glbegin)
        for name in "gl", "glu", "glut", "state", "window":
            self.namespace.setdefault(name, getattr(glbegin, name))
        return self.namespace


def _is_toolkit_program(source: str) -> bool:
    """Whether the source makes a toolkit's window. A sketch may have a `set_mode` of its own."""
    calls = ("glutCreateWindow", "display.set_mode", "glfwCreateWindow")
    return any(call in source for call in calls) or ("glfw" in source and "create_window" in source)
