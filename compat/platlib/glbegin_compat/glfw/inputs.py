"""glfw's keyboard and mouse calls."""

from . import constants as c
from .window import GlfwWindow

# The standard cursors, by their CSS names.
_CURSORS = {
    c.ARROW_CURSOR: "default",
    c.IBEAM_CURSOR: "text",
    c.CROSSHAIR_CURSOR: "crosshair",
    c.POINTING_HAND_CURSOR: "pointer",
    c.RESIZE_EW_CURSOR: "ew-resize",
    c.RESIZE_NS_CURSOR: "ns-resize",
    c.RESIZE_NWSE_CURSOR: "nwse-resize",
    c.RESIZE_NESW_CURSOR: "nesw-resize",
    c.RESIZE_ALL_CURSOR: "move",
    c.NOT_ALLOWED_CURSOR: "not-allowed",
}


def get_key(window: GlfwWindow, key: int) -> int:
    return window.key_state(key)


def get_key_name(key: int, scancode: int) -> str | None:
    """The character on that key of a US keyboard."""
    key = scancode if key == c.KEY_UNKNOWN else key
    return chr(key).lower() if c.KEY_SPACE < key <= c.KEY_GRAVE_ACCENT else None


def get_key_scancode(key: int) -> int:
    return key


def get_mouse_button(window: GlfwWindow, button: int) -> int:
    return window.button_state(button)


def get_cursor_pos(window: GlfwWindow) -> tuple[float, float]:
    return window.pointer


def set_cursor_pos(window: GlfwWindow, xpos: float, ypos: float) -> None:
    window.pointer = (float(xpos), float(ypos))
    window.native.warp(*window.pointer)


def get_input_mode(window: GlfwWindow, mode: int) -> int:
    return window.modes.get(mode, c.FALSE)


def set_input_mode(window: GlfwWindow, mode: int, value: int) -> None:
    window.modes[mode] = int(value)
    window.update_cursor()


def raw_mouse_motion_supported() -> bool:
    return True


def create_standard_cursor(shape: int) -> str | None:
    return _CURSORS.get(shape)


def destroy_cursor(cursor: str | None) -> None:
    """A cursor is only a name, and holds nothing."""


def set_cursor(window: GlfwWindow, cursor: str | None) -> None:
    window.cursor_shape = cursor or "default"
    window.update_cursor()
