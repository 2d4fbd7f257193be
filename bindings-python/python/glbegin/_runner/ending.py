"""Brings a program that has windows of its own to its end."""

import os
import sys

from glbegin._native import toolkit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from threading import Thread


class Finished(SystemExit):
    """Ends a program that has drawn its last frame."""


def _other_threads() -> "list[Thread]":
    """The threads, besides this one, that keep the process alive."""
    import threading

    this = threading.current_thread()
    return [thread for thread in threading.enumerate() if thread is not this and not thread.daemon]


def join_workers() -> None:
    """Waits for the threads and processes of a program whose top level has ended: one may be running its main loop."""
    for thread in _other_threads():
        thread.join()
    # Pools and managers stop their workers only at exit, so those cannot be waited for.
    has_pool = not {"concurrent.futures.process", "multiprocessing.managers"}.isdisjoint(sys.modules)
    if "multiprocessing" in sys.modules and not has_pool and not toolkit.program.has_window:
        for child in sys.modules["multiprocessing"].active_children():
            if not child.daemon:
                child.join()


def finish() -> None:
    """Says that the script has ended. Exits if one of its callbacks has failed."""
    if status := toolkit.program.finish():
        sys.exit(status)


def exit_with(status: int, is_forced: bool) -> Finished:
    """As C's `exit`, which no other thread can hold up. Where there is none, the program may clean up."""
    if is_forced or _other_threads():
        if not status:
            toolkit.program.commit_output()
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(status)
    return Finished(status)
