"""Stand-ins that let PyOpenGL programs run unchanged: `OpenGL`, its GLUT, `glfw`, and pygame's `OPENGL` mode.

`finder` redirects their imports. The windows, the clock and the end of the program are the runner's, which these
reach through `glbegin._toolkit` and nothing else that is private.

Every sketch passes through here and `finder`, so the rest is imported only when a program uses it.
"""

from . import finder, waits


def install() -> None:
    """Redirects the toolkits' imports. Programs call it as `glbegin.install`."""
    finder.install()
    waits.install()
