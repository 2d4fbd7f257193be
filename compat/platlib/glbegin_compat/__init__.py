"""Lets PyOpenGL programs keep their toolkit: GLUT (whose names are in `glbegin.GLUT`), pygame or glfw.

`finder` redirects their imports. Each toolkit's window has a `canvas` to draw on, shows it through
`screen`, and tells `session` when a frame ends or the program waits. The session owns the clock
and the recording, and ends the program after its last frame.

Every sketch passes through here and `finder`, so the rest is imported only when a program uses it.
"""

import sys


def install() -> None:
    """Redirects the toolkits' imports. Programs call it as `glbegin.install`."""
    from . import finder, waits

    finder.install()
    waits.install()


def join_threads() -> None:
    """Waits for the threads of a program whose top level has ended, since one may be running its main loop."""
    from .session import other_threads

    for thread in other_threads():
        thread.join()


def finish() -> None:
    """Tells the toolkits, if the script has used one, that it has ended. Exits if they know of a failure."""
    module = sys.modules.get(f"{__name__}.session")
    if module and (status := module.session.finish()):
        sys.exit(status)
