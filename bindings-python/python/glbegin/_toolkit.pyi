from collections.abc import Callable
from typing import Any, TypeAlias, final

from glbegin import Context, _errors, _libraries
from glbegin._errors import missing as missing
from glbegin._native import current_context as current_context
from glbegin._native import egl_constants as egl_constants
from glbegin._native import registry as registry

errors = _errors
libraries = _libraries

_Size: TypeAlias = tuple[int, int]
# The name of the method that handles an event, such as "on_key", and its arguments.
_Call: TypeAlias = tuple[str, tuple[Any, ...]]
# Gives the size and the RGBA bytes, top row first, of a window that has no context.
_PictureSource: TypeAlias = Callable[[], tuple[_Size, bytes]]

@final
class _Program:
    """The run's options, clock and frames. A method that ends a frame or waits may raise `SystemExit`."""

    size: _Size | None
    scale: int
    fps: float
    has_input: bool
    has_fixed_clock: bool
    is_headless: bool
    has_window: bool
    is_on_window_thread: bool
    def screen_size(self) -> _Size: ...
    def now(self) -> float: ...
    @staticmethod
    def milliseconds(seconds: float) -> int: ...
    def has_come(self, moment: float) -> bool: ...
    def wait(self, seconds: float) -> float:
        """Shows what has been drawn, and lets time pass. Returns the seconds that must really be slept."""
    def wait_until(self, moment: float) -> float:
        """For a program with nothing to do before a timer. Returns the seconds that must really be waited."""
    def wait_for_input(self) -> float:
        """For a program with nothing to do until input comes. Returns the seconds that must really be waited."""
    def poll(self) -> None:
        """Notes that the program has looked for input."""
    def catch_up(self) -> None:
        """Shows the windows whose picture is newer than what the screen shows."""
    def claim(self, picture: _PictureSource) -> None:
        """Notes that the program has made a window that is no `Window`."""
    def end_frame(self, picture: _PictureSource) -> None: ...
    def no_display(self, why: str) -> RuntimeError: ...

program: _Program

@final
class Window:
    """A context, and a window that reaches the display when it first has something to show.

    With `present`, the window is another library's, and that function is given each picture.
    """

    key: int
    context: Context
    size: _Size
    position: tuple[int, int]
    is_visible: bool
    is_fullscreen: bool
    buffers: list[bool]
    """What it has of `double`, `depth`, `stencil`, `alpha` and `multisample`."""
    def __new__(
        cls,
        title: str,
        size: _Size,
        *,
        double: bool,
        depth: bool,
        stencil: bool,
        alpha: bool,
        multisample: bool,
        share: Window | None = None,
        present: Callable[[_Size, bytes], object] | None = None,
    ) -> Window: ...
    def swap(self, interval: int) -> None:
        """Shows the back buffer, `interval` refreshes of the screen after the last swap at the soonest."""
    def end_frame(self) -> None: ...
    def close(self) -> None: ...
    def set_size(self, size: _Size) -> None: ...
    def set_fullscreen(self, on: bool) -> None: ...
    def set_position(self, position: tuple[int, int]) -> None: ...
    def set_title(self, title: str) -> None: ...
    def set_style(self, resizable: bool, decorated: bool) -> None: ...
    def set_visible(self, on: bool) -> None: ...
    def set_minimized(self, on: bool) -> None: ...
    def set_maximized(self, on: bool) -> None: ...
    def focus(self) -> None: ...
    def set_cursor(self, shape: str | None) -> None: ...
    def set_grab(self, on: bool) -> None: ...
    def warp(self, x: float, y: float) -> None: ...

@final
class GlutCommand:
    """A GLUT function that is about windows. A callback given to it must return whether it ran to its end."""

    name: str
    doc: str
    parameters: list[tuple[str, str]]
    """Each one's name and kind: Integer, Optional, Number, Text, Callback or Data."""
    returns: str
    @staticmethod
    def all() -> list[GlutCommand]: ...
    def __call__(self, *arguments: object) -> object: ...

def events(timeout: float) -> list[tuple[int | None, _Call]]:
    """The events that have come, each with its window's key. It may return before the timeout with none."""

def taps() -> list[_Call]:
    """The presses that `--input` has played since the last frame, which count as held until the next."""

def draw_nowhere() -> None:
    """Lets the GL calls that a program makes before, between or after its windows pass, as drivers do."""

def describe(error: BaseException) -> str:
    """A traceback without glbegin's frames."""
