"""glfw's calls that take no window: starting, events, time, monitors and joysticks."""

import math
import threading
from collections import deque
from typing import Any, NamedTuple

from glbegin._toolkit import events, program

from ..contexts import has_extension
from ..text import Text, decode
from . import constants as c
from .window import windows
from .windows import MONITOR, Monitor, default_window_hints, destroy_window

_TICKS_A_SECOND = 1_000_000_000
_MILLIMETRES_A_PIXEL = 25.4 / 96

_epoch: float | None = None
_woken = threading.Event()
# A callback may raise, or poll again, before the events after its own have been delivered.
_undelivered: deque[tuple[int | None, tuple[str, tuple[Any, ...]]]] = deque()


def init() -> int:
    if _epoch is None:
        set_time(0)
    return c.TRUE


def terminate() -> None:
    global _epoch
    _epoch = None
    default_window_hints()
    _undelivered.clear()
    while windows:
        destroy_window(windows[0])


def get_version() -> tuple[int, int, int]:
    return c.VERSION_MAJOR, c.VERSION_MINOR, c.VERSION_REVISION


def get_version_string() -> bytes:
    return b"%d.%d.%d glbegin" % get_version()


def extension_supported(extension: Text) -> int:
    return int(has_extension(decode(extension)))


def poll_events() -> None:
    program.poll()
    _deliver(0)


def wait_events() -> None:
    wait_events_timeout(math.inf)


def wait_events_timeout(timeout: float) -> None:
    if _deliver(0):
        program.poll()
    elif timeout == math.inf:
        while not _deliver(program.wait_for_input()):
            pass
    elif program.has_fixed_clock:
        program.wait(timeout)
        program.poll()
    else:
        deadline = program.now() + timeout
        while (left := deadline - program.now()) > 0 and not _deliver(left):
            pass


def _deliver(timeout: float) -> bool:
    """Returns whether there was any event."""
    _undelivered.extend(events(0 if _undelivered else timeout))
    came = bool(_undelivered) or _woken.is_set()
    _woken.clear()
    while _undelivered:
        key, (name, arguments) = _undelivered.popleft()
        # An earlier event's callback may have destroyed the window.
        window = next((window for window in windows if window.native.key == key), None)
        if handler := getattr(window, name, None):
            handler(*arguments)
    for window in list(windows):
        came |= window.tell_changes()
    return came


def post_empty_event() -> None:
    _woken.set()


def get_time() -> float:
    return program.now() - (_epoch or 0.0)


def set_time(time: float) -> None:
    global _epoch
    _epoch = program.now() - time


def get_timer_value() -> int:
    return round(program.now() * _TICKS_A_SECOND)


def get_timer_frequency() -> int:
    return _TICKS_A_SECOND


class _Size(NamedTuple):
    width: int
    height: int


class _Bits(NamedTuple):
    red: int
    green: int
    blue: int


class _VideoMode(NamedTuple):
    size: _Size
    bits: _Bits
    refresh_rate: int


def get_primary_monitor() -> Monitor:
    return MONITOR


def get_monitors() -> list[Monitor]:
    return [MONITOR]


def get_video_mode(monitor: Monitor) -> _VideoMode:
    return _VideoMode(_Size(*program.screen_size()), _Bits(8, 8, 8), round(program.fps))


def get_video_modes(monitor: Monitor) -> list[_VideoMode]:
    return [get_video_mode(monitor)]


def get_monitor_name(monitor: Monitor) -> bytes:
    return b"Screen"


def get_monitor_pos(monitor: Monitor) -> tuple[int, int]:
    return 0, 0


def get_monitor_workarea(monitor: Monitor) -> tuple[int, int, int, int]:
    return 0, 0, *program.screen_size()


def get_monitor_physical_size(monitor: Monitor) -> tuple[int, int]:
    width, height = program.screen_size()
    return round(width * _MILLIMETRES_A_PIXEL), round(height * _MILLIMETRES_A_PIXEL)


def get_monitor_content_scale(monitor: Monitor) -> tuple[float, float]:
    return 1.0, 1.0


# What follows is glfw's answer where there are no joysticks, no Vulkan, one monitor that stays, and
# no errors but those raised as exceptions.


def joystick_present(joy: int) -> int:
    return c.FALSE


def get_joystick_name(joy: int) -> None:
    return None


get_joystick_guid = get_gamepad_name = get_gamepad_state = get_joystick_name


def get_joystick_axes(joy: int) -> tuple[None, int]:
    return None, 0


get_joystick_buttons = get_joystick_hats = get_joystick_axes


def joystick_is_gamepad(joystick_id: int) -> bool:
    return False


def vulkan_supported() -> bool:
    return False


def get_error() -> tuple[int, None]:
    return c.NO_ERROR, None


def init_hint(hint: int, value: int) -> None:
    """Init hints are about platforms and joysticks."""


def set_error_callback(cbfun: object) -> None:
    """Never called back."""


set_joystick_callback = set_monitor_callback = set_error_callback
