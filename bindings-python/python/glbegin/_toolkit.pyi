from glbegin import Context
from glbegin import _errors as errors  # noqa: F401
from glbegin._errors import missing as missing
from glbegin._native import current_context as current_context
from glbegin._native import registry as registry

class NoDisplay(RuntimeError): ...

class Picture:
    """RGBA pixels, top row first, that never change."""

    def __init__(self, size: tuple[int, int], rgba: bytes) -> None: ...
    @staticmethod
    def of(context: Context) -> Picture: ...
    @property
    def size(self) -> tuple[int, int]: ...
    @property
    def rgba(self) -> bytes: ...
    def overlaid(self, other: Picture, x: int, y: int) -> Picture:
        """A copy with `other` laid over it, clipped to its edges."""

class Run:
    """The options and the output of the `glbegin` command."""

    size: tuple[int, int] | None
    fps: float
    samples: int
    threads: int | None
    has_output: bool
    has_fixed_clock: bool
    @staticmethod
    def current() -> Run | None: ...
    def claim_windows(self) -> None:
        """Tells the runner that the script is no sketch."""
    def end_frame(self, picture: Picture | None) -> bool:
        """Records and counts a frame. Returns whether to draw another."""
    def finish(self) -> None:
        """Completes the output file, as the runner does when a program ends well."""

class Window:
    key: int
    def __init__(
        self,
        title: str,
        size: tuple[int, int],
        position: tuple[int, int] | None,
        resizable: bool,
        decorated: bool,
    ) -> None: ...
    def close(self) -> None: ...
    def present(self, picture: Picture) -> None: ...
    def position(self) -> tuple[int, int] | None: ...
    def set_position(self, x: int, y: int) -> None: ...
    def set_size(self, width: int, height: int) -> None: ...
    def set_title(self, title: str) -> None: ...
    def set_visible(self, on: bool) -> None: ...
    def set_minimized(self, on: bool) -> None: ...
    def set_maximized(self, on: bool) -> None: ...
    def set_fullscreen(self, on: bool) -> None: ...
    def focus(self) -> None: ...
    def set_cursor(self, shape: str | None) -> None: ...
    def set_grab(self, on: bool) -> None: ...
    def warp(self, x: float, y: float) -> None: ...

def window_context(
    size: tuple[int, int],
    *,
    double: bool,
    depth: bool,
    stencil: bool,
    samples: int,
    threads: int | None,
    raise_errors: bool,
) -> Context: ...
def swap_buffers(context: Context) -> None: ...
def screen_size() -> tuple[int, int] | None:
    """None if there is no display."""

def pump(timeout: float) -> list[tuple[int, tuple[str, tuple[object, ...]]]]:
    """Each event as its window's key, the name of the method that handles it, and the arguments."""
