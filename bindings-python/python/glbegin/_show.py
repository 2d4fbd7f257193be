"""A live window beside Python's own prompt, or IPython's."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from glbegin import _native, _window
from glbegin._native import Context
from glbegin._runner.sketch import Sketch

# How long a key press can wait for the window.
_PATIENCE = 0.02


class _Shown:
    """A context's window, which moves on only while the prompt waits for input."""

    def __init__(self, context: Context, namespace: dict[str, Any]) -> None:
        self.context = context
        self.host = _native.Host(context)
        self.live = _native.Live(self.host, Sketch(namespace))

    def serve(self, has_input: Callable[[], bool]) -> None:
        global _code_has_run
        try:
            with self.context:
                if _code_has_run:
                    self.live.refresh()
                self.live.step(0)
                while self.live.is_open and not has_input():
                    self.live.step(_PATIENCE)
        except RuntimeError as error:
            print(error, file=sys.stderr)
        finally:
            _code_has_run = False


_shown: _Shown | None = None
_code_has_run = False


def show() -> Context:
    """Open a live window on the current context, or on a new one, and return the context.

    What a line draws appears once it has run, and a `draw(t)` defined at the prompt animates.
    Jupyter has no window to open, and shows the returned context as a picture.
    """
    global _shown
    if _window.host and not _shown:  # the prompt is the `glbegin` command's
        _window.host.show()
        return _window.host.context
    if threading.current_thread() is not threading.main_thread():
        raise RuntimeError("glbegin.show must be called on the main thread")

    context = _native.current_context() or (_shown.context if _shown else Context(800, 600))
    context.make_current()
    ipython = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if hasattr(ipython, "kernel"):
        return context

    if _shown is None:
        _hook_prompts(ipython)
    elif _shown.context is not context:
        _shown.live.close()
    if _shown is None or _shown.context is not context:
        _shown = _Shown(context, ipython.user_ns if ipython else vars(sys.modules["__main__"]))
        _window.host = _shown.host
    _shown.live.open()
    return context


def _hook_prompts(ipython: Any) -> None:
    # A prompt calls its hook after every key, and a failed sketch should be tried again only after a whole entry.
    sys.addaudithook(_note_code)
    _native.hook_prompt()
    if ipython and not getattr(ipython, "simple_prompt", True):
        sys.modules["IPython.terminal.pt_inputhooks"].register("glbegin", _serve_ipython)
        ipython.enable_gui("glbegin")


def _note_code(event: str, _: object) -> None:
    global _code_has_run
    if event == "exec":
        _code_has_run = True


def _serve_ipython(hook: Any) -> None:
    if _shown and _shown.live.is_open:
        try:
            with _ctrl_c_as_signal():
                _shown.serve(hook.input_is_ready)
        except KeyboardInterrupt:
            sys.modules["IPython"].get_ipython().pt_app.default_buffer.reset()


@contextmanager
def _ctrl_c_as_signal() -> Iterator[None]:
    """IPython's prompt reads Ctrl-C as a key, which a `draw` that never returns would keep it from doing."""
    if sys.platform == "win32" or not os.isatty(0):
        yield
        return
    import termios

    LOCAL_MODES = 3
    settings = termios.tcgetattr(0)
    with_signals = [*settings]
    with_signals[LOCAL_MODES] |= termios.ISIG
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    wakeup = signal.set_wakeup_fd(-1)
    termios.tcsetattr(0, termios.TCSANOW, with_signals)
    try:
        yield
    finally:
        termios.tcsetattr(0, termios.TCSANOW, settings)
        signal.signal(signal.SIGINT, handler)
        signal.set_wakeup_fd(wakeup)


def serve_prompt() -> None:
    """Python calls this before it waits for a key or a line."""
    if _shown and threading.current_thread() is threading.main_thread() and _shown.live.is_open:
        try:
            _shown.serve(_has_typed)
        except KeyboardInterrupt:
            _interrupt_prompt()


def _has_typed() -> bool:
    if not os.isatty(0):
        return True  # lines from a pipe may already be in C's buffer, where they cannot be seen
    # The prompt of Python 3.13 and later reads ahead, so only it can tell.
    if reader := getattr(getattr(sys.modules.get("_pyrepl.readline"), "_wrapper", None), "reader", None):
        return bool(reader.console.wait(1))  # a millisecond; on Windows, 0 means for ever
    if sys.platform == "win32":
        import msvcrt

        return msvcrt.kbhit()
    import select

    return bool(select.select([0], [], [], 0)[0])


def _interrupt_prompt() -> None:
    """Pass Ctrl-C on to the prompt, which notices only a signal that arrives while it is waiting."""
    if hasattr(signal, "pthread_kill"):
        threading.Timer(_PATIENCE, signal.pthread_kill, (threading.get_ident(), signal.SIGINT)).start()
