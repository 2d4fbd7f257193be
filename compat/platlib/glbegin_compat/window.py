"""Top-level windows on the runner's display, for GLUT and glfw."""

from abc import abstractmethod
from collections import deque

from glbegin import _toolkit as native

from .screen import Shown, no_display, screen
from .session import Size, session
from .waits import real_sleep

Point = tuple[int, int]

# Python looks at Ctrl-C, and at other threads' work, only between waits.
_LONGEST_WAIT = 0.05

_opened: dict[int, "Window"] = {}
_events: deque[tuple[int, tuple[str, tuple[object, ...]]]] = deque()


def pump(timeout: float = 0) -> bool:
    """Delivers the windows' events, waiting up to `timeout` for one. Returns whether any came."""
    if timeout > 0:
        screen.catch_up()
        timeout = min(timeout, _LONGEST_WAIT)
    else:
        screen.refresh()
    if not _opened or not session.on_window_thread:
        if timeout:
            real_sleep(timeout)
        return False
    _events.extend(native.pump(0 if _events else timeout))
    came = bool(_events)
    while _events:
        key, (handler, arguments) = _events.popleft()
        # An earlier event's callback may have closed the window.
        if window := _opened.get(key):
            getattr(window, handler)(*arguments)
    return came


class Window(Shown):
    """A window that reaches the display only when it first has something to show.

    So a hidden window needs no display, and a program that fails while setting up leaves no black
    window behind. A toolkit gives the picture, and overrides the `on_` methods for its events.
    """

    def __init__(self, title: str, size: Size, position: Point | None) -> None:
        self.title = title
        self.size = session.size or size
        self.visible = True
        self.resizable = True
        self.decorated = True
        self.fullscreen = False
        self.maximized = False
        self.modifiers = 0
        self.pointer = (0.0, 0.0)
        self._position = position
        self._windowed_size = self.size
        self._cursor: str | None = "default"
        self._grabbed = False
        self._native: native.Window | None = None

    @abstractmethod
    def picture(self) -> native.Picture:
        """What the window shows now."""

    def present(self) -> bool:
        if not session.on_window_thread:
            return False
        if self.visible and not session.headless:
            (self._native or self._open()).present(self.picture())
            # X11 gets the picture only at the next exchange, and the program may be about to sleep.
            _events.extend(native.pump(0))
        return True

    def _open(self) -> native.Window:
        try:
            window = native.Window(self.title, self.size, self._position, self.resizable, self.decorated)
        except native.NoDisplay as error:
            raise no_display(error) from None
        self._native = window
        _opened[window.key] = self
        if self.fullscreen:
            window.set_fullscreen(True)
        if self.maximized:
            window.set_maximized(True)
        window.set_cursor(self._cursor)
        if self._grabbed:
            window.set_grab(True)
        return window

    def close(self) -> None:
        self.visible = False
        screen.forget(self)
        if self._native:
            del _opened[self._native.key]
            self._native.close()
            self._native = None

    @property
    def position(self) -> Point:
        return (self._native and self._native.position()) or self._position or (0, 0)

    def set_position(self, position: Point) -> None:
        self._position = position
        if self._native:
            self._native.set_position(*position)

    def set_title(self, title: str) -> None:
        self.title = title
        if self._native:
            self._native.set_title(title)

    def set_size(self, size: Size) -> None:
        size = session.size or size
        self.on_resized(*size)
        if self._native:
            self._native.set_size(*size)

    def set_visible(self, visible: bool) -> None:
        self.visible = visible
        if self._native:
            self._native.set_visible(visible)
        screen.mark(self)

    def set_minimized(self, minimized: bool) -> None:
        if self._native:
            self._native.set_minimized(minimized)

    def set_maximized(self, maximized: bool) -> None:
        self.maximized = maximized
        if self._native:
            self._native.set_maximized(maximized)

    def focus(self) -> None:
        if self._native:
            self._native.focus()

    def set_fullscreen(self, fullscreen: bool) -> None:
        if fullscreen == self.fullscreen:
            return
        self.fullscreen = fullscreen
        if fullscreen:
            self._windowed_size = self.size
        if self._native:
            self._native.set_fullscreen(fullscreen)
        self.set_size(session.screen_size() if fullscreen else self._windowed_size)

    def set_cursor(self, shape: str | None) -> None:
        """Sets the pointer's shape by its CSS name, or hides it."""
        changed, self._cursor = shape != self._cursor, shape
        if changed and self._native:
            self._native.set_cursor(shape)

    def set_grab(self, grabbed: bool) -> None:
        self._grabbed = grabbed
        if self._native:
            self._native.set_grab(grabbed)

    def warp(self, x: float, y: float) -> None:
        self.pointer = (x, y)
        if self._native:
            self._native.warp(x, y)

    def on_resized(self, width: int, height: int) -> None:
        size = (width, height)
        # A minimized window has no size.
        if size != self.size and min(size) > 0:
            self.resize(size)
            self.size = size

    @abstractmethod
    def resize(self, size: Size) -> None:
        """Gives the window's context a new size."""

    def on_exposed(self) -> None:
        screen.mark(self)

    def on_modifiers(self, bits: int) -> None:
        """Shift is 1, control 2, alt 4 and super 8, in GLUT and in glfw."""
        self.modifiers = bits

    def on_motion(self, x: float, y: float) -> None:
        self.pointer = (x, y)

    def on_key(self, name: str, code: str, text: str, down: bool, repeat: bool) -> None:
        """`name` is the key as a sketch knows it, `code` its place in W3C terms, `text` what it types."""

    def on_raw_motion(self, dx: float, dy: float) -> None:
        """The mouse moved, even if the pointer could not."""

    def on_button(self, button: str, down: bool) -> None:
        """`button` is left, middle, right, back or forward."""

    def on_wheel(self, dx: float, dy: float) -> None:
        """The wheel turned by so many notches; up is positive."""

    def on_hover(self, inside: bool) -> None:
        """The pointer came in or left."""

    def on_focus(self, focused: bool) -> None:
        """The window got or lost the keyboard."""

    def on_moved(self, x: int, y: int) -> None:
        """The window is at a new place on the screen."""

    def on_dropped(self, path: str) -> None:
        """A file was dragged onto the window."""

    def on_occluded(self, occluded: bool) -> None:
        """The window is now wholly out of sight, or no longer is."""

    def on_close(self) -> None:
        """The person asked to close the window."""

    def on_destroyed(self) -> None:
        self.close()
        self.on_close()
