"""A sketch's `window` and `state`."""

from __future__ import annotations

import os
from types import SimpleNamespace

from glbegin._errors import NoContext
from glbegin._native import Context, Host, current_context

# Set by the `glbegin` command, or by `show`.
host: Host | None = None


def _host(name: str) -> Host:
    if host is None:
        raise RuntimeError(f"window.{name} needs a window: run the script with `glbegin`, or call glbegin.show() first")
    return host


def _context(name: str) -> Context:
    context = current_context() or (host and host.context)
    if context is None:
        raise NoContext(f"window.{name} needs a window or a context: run the script with `glbegin`, or make a Context")
    return context


class Window:
    """The window that a sketch draws in. With `--out` it is never shown, and works all the same."""

    __slots__ = ()

    @property
    def width(self) -> int:
        """The width in pixels."""
        return _context("width")._script_size()[0]

    @property
    def height(self) -> int:
        """The height in pixels."""
        return _context("height")._script_size()[1]

    @property
    def frame(self) -> int:
        """The number of the frame being drawn, from 0."""
        return _host("frame").frame

    def size(self, width: int, height: int) -> None:
        """Resize the window and the viewport, unless `--size` was given."""
        _host("size").set_size(int(width), int(height))

    def samples(self, count: int) -> None:
        """Turn multisampling on with 4, or off with 1, unless `--samples` was given. A change clears the picture."""
        _host("samples").set_samples(count)

    def title(self, text: str | bytes) -> None:
        """Set the title."""
        _host("title").set_title(text.decode(errors="replace") if isinstance(text, bytes) else str(text))

    def isdown(self, key: str) -> bool:
        """Whether a key such as "a", "space" or "left" is held."""
        return _host("isdown").is_down(key)

    def keyrepeat(self, on: bool = True) -> None:
        """Have a held key call `keypressed(key, is_repeat)` again and again."""
        _host("keyrepeat").set_key_repeat(bool(on))

    def path(self, name: str | os.PathLike[str]) -> str:
        """The path of a file beside the script. Saving that file reloads the sketch."""
        return _host("path").path(name)

    def mouse(self) -> tuple[int, int]:
        """Where the mouse is, in pixels from the top left."""
        return _host("mouse").mouse()

    def save(self, path: str | os.PathLike[str], *, alpha: bool = False) -> None:
        """Write what has been drawn to an image file, which is opaque unless `alpha` is true."""
        _context("save").save(path, alpha=alpha)

    def quit(self) -> None:
        """Make the frame being drawn the last."""
        _host("quit").quit()

    def __repr__(self) -> str:
        return "<glbegin.window>"

    def __reduce__(self) -> str:
        return "window"


window = Window()
state = SimpleNamespace()
