"""Facts about the interpreter. Importing this refuses a subinterpreter, before the extension is tied to it."""

import _thread
import sys


def _is_main() -> bool:
    if sys.version_info >= (3, 12):
        return bool(vars(_thread)["_is_main_interpreter"]())
    try:
        interpreters = __import__("_xxsubinterpreters")
    except ImportError:
        return True  # There is no telling.
    return bool(interpreters.get_current() == interpreters.get_main())


def is_in_exit_handler() -> bool:
    """Whether this is the main thread, with the program's top level no longer running."""
    import threading
    import traceback

    is_running = any(frame.f_code.co_name == "<module>" for frame, _ in traceback.walk_stack(sys._getframe()))
    return threading.current_thread() is threading.main_thread() and not is_running


# The extension's threads and signal handling call back into the main interpreter.
if not _is_main():
    raise ImportError("glbegin cannot be used in a subinterpreter. Use threads or processes to draw in parallel.")
