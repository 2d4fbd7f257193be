"""glfw's window and context calls."""

from collections.abc import Callable

from glbegin._toolkit import current_context, draw_nowhere

from ..contexts import VERSION
from ..text import Text, decode
from . import constants as c
from .window import DEFAULT_HINTS, GlfwWindow, windows

_Callback = Callable[..., object] | None


class Monitor:
    """The one monitor that glbegin tells of: the main screen."""


MONITOR = Monitor()

_hints = dict(DEFAULT_HINTS)


def default_window_hints() -> None:
    _hints.clear()
    _hints.update(DEFAULT_HINTS)


def window_hint(hint: int, value: int) -> None:
    _hints[hint] = int(value)


def create_window(
    width: int, height: int, title: Text, monitor: Monitor | None, share: GlfwWindow | None
) -> GlfwWindow:
    window = GlfwWindow(decode(title), (int(width), int(height)), _hints, share or None)
    window.native.set_fullscreen(monitor is not None)
    return window


def destroy_window(window: GlfwWindow) -> None:
    if window is get_current_context():
        draw_nowhere()
    if window in windows:
        windows.remove(window)
        window.native.close()


def make_context_current(window: GlfwWindow | None) -> None:
    if window:
        window.native.context.make_current()
    else:
        draw_nowhere()


def get_current_context() -> GlfwWindow | None:
    return next((window for window in windows if window.native.context is current_context()), None)


def swap_interval(interval: int) -> None:
    if window := get_current_context():
        window.swap_interval = abs(interval)


def swap_buffers(window: GlfwWindow) -> None:
    window.native.swap(window.swap_interval)
    window.has_swapped = True
    # Of several windows, the oldest that is drawn gives the frames.
    if window is next((other for other in windows if other.has_swapped), None):
        window.native.end_frame()


def window_should_close(window: GlfwWindow) -> int:
    return window.should_close


def set_window_should_close(window: GlfwWindow, value: int) -> None:
    window.should_close = int(value)


def _callback_setter(event: str) -> Callable[[GlfwWindow, _Callback], _Callback]:
    def set_callback(window: GlfwWindow, cbfun: _Callback) -> _Callback:
        previous, window.callbacks[event] = window.callbacks.get(event), cbfun
        return previous

    return set_callback


def get_window_title(window: GlfwWindow) -> str:
    return window.title


def set_window_title(window: GlfwWindow, title: Text) -> None:
    window.title = decode(title)
    window.native.set_title(window.title)


def get_window_pos(window: GlfwWindow) -> tuple[int, int]:
    return window.native.position


def set_window_pos(window: GlfwWindow, xpos: int, ypos: int) -> None:
    window.native.set_position((int(xpos), int(ypos)))


def get_window_size(window: GlfwWindow) -> tuple[int, int]:
    return window.native.size


get_framebuffer_size = get_window_size


def set_window_size(window: GlfwWindow, width: int, height: int) -> None:
    if width >= 1 and height >= 1:
        window.native.set_size((int(width), int(height)))


def get_window_content_scale(window: GlfwWindow) -> tuple[float, float]:
    return 1.0, 1.0


def get_window_frame_size(window: GlfwWindow) -> tuple[int, int, int, int]:
    return 0, 0, 0, 0


def get_window_monitor(window: GlfwWindow) -> Monitor | None:
    return MONITOR if window.native.is_fullscreen else None


def set_window_monitor(
    window: GlfwWindow,
    monitor: Monitor | None,
    xpos: int,
    ypos: int,
    width: int,
    height: int,
    refresh_rate: int,
) -> None:
    window.native.set_fullscreen(monitor is not None)
    if monitor is None:
        set_window_pos(window, xpos, ypos)
        set_window_size(window, width, height)


def show_window(window: GlfwWindow) -> None:
    window.native.set_visible(True)


def hide_window(window: GlfwWindow) -> None:
    window.native.set_visible(False)


def iconify_window(window: GlfwWindow) -> None:
    window.native.set_minimized(True)


def maximize_window(window: GlfwWindow) -> None:
    window.hints[c.MAXIMIZED] = c.TRUE
    window.native.set_maximized(True)


def restore_window(window: GlfwWindow) -> None:
    window.native.set_minimized(False)
    window.hints[c.MAXIMIZED] = c.FALSE
    window.native.set_maximized(False)


def focus_window(window: GlfwWindow) -> None:
    window.native.focus()


def get_window_attrib(window: GlfwWindow, attrib: int) -> int:
    facts = {
        c.FOCUSED: window.focused,
        c.HOVERED: window.hovered,
        c.VISIBLE: window.native.is_visible,
        c.CONTEXT_VERSION_MAJOR: VERSION[0],
        c.CONTEXT_VERSION_MINOR: VERSION[1],
    }
    return int(facts.get(attrib, window.hints.get(attrib, 0)))


def set_window_attrib(window: GlfwWindow, attrib: int, value: int) -> None:
    """Takes effect until the window is first shown."""
    window.hints[attrib] = int(value)
    window.native.set_style(bool(window.hints[c.RESIZABLE]), bool(window.hints[c.DECORATED]))


def get_window_user_pointer(window: GlfwWindow) -> object:
    return window.user_pointer


def set_window_user_pointer(window: GlfwWindow, pointer: object) -> None:
    window.user_pointer = pointer


def request_window_attention(*wish: object) -> None:
    """One of the wishes that glfw lets a desktop ignore, and that cannot change the picture."""


set_window_icon = set_window_opacity = window_hint_string = request_window_attention
set_window_aspect_ratio = set_window_size_limits = request_window_attention
