"""A glfw window: its context, what is held down in it, and its callbacks."""

from collections.abc import Callable

from glbegin._toolkit import Window, program, taps

from ..contexts import refuse_context
from . import constants as c
from .keys import key_at

CALLBACKS = """
    char char_mods cursor_enter cursor_pos drop framebuffer_size key mouse_button scroll window_close
    window_content_scale window_focus window_iconify window_maximize window_pos window_refresh window_size
"""

DEFAULT_HINTS = {
    c.RESIZABLE: 1,
    c.VISIBLE: 1,
    c.DECORATED: 1,
    c.DOUBLEBUFFER: 1,
    c.ALPHA_BITS: 8,
    c.DEPTH_BITS: 24,
    c.STENCIL_BITS: 8,
    c.SAMPLES: 0,
    c.MAXIMIZED: 0,
    c.CLIENT_API: c.OPENGL_API,
    c.OPENGL_PROFILE: c.OPENGL_ANY_PROFILE,
}

_BUTTONS = {"left": 0, "right": 1, "middle": 2, "back": 3, "forward": 4}

# The windows that have not been destroyed, oldest first.
windows: list["GlfwWindow"] = []


class Switches:
    """Keys or buttons. In sticky mode a press is reported once even if it is already over."""

    def __init__(self) -> None:
        self._down: set[int] = set()
        self._unreported: set[int] = set()

    def set(self, switch: int, down: bool, sticky: bool) -> None:
        if down:
            self._down.add(switch)
        else:
            self._down.discard(switch)
            if sticky:
                self._unreported.add(switch)

    def get(self, switch: int) -> int:
        pressed = switch in self._down or switch in self._unreported
        self._unreported.discard(switch)
        return c.PRESS if pressed else c.RELEASE


class GlfwWindow:
    """Its `on_` methods take the runner's events."""

    def __init__(self, title: str, size: tuple[int, int], hints: dict[int, int], share: "GlfwWindow | None") -> None:
        if hints[c.CLIENT_API] != c.OPENGL_API:
            raise refuse_context("glfw.create_window", "an OpenGL ES or Vulkan")
        if hints[c.OPENGL_PROFILE] == c.OPENGL_CORE_PROFILE:
            raise refuse_context("glfw.create_window", "a core-profile")
        if min(size) < 1:
            raise ValueError(f"a window cannot be {size[0]}x{size[1]} pixels")
        self.native: Window = Window(
            title,
            size,
            double=bool(hints[c.DOUBLEBUFFER]),
            depth=bool(hints[c.DEPTH_BITS]),
            stencil=bool(hints[c.STENCIL_BITS]),
            alpha=bool(hints[c.ALPHA_BITS]),
            multisample=hints[c.SAMPLES] > 1,
            share=share.native if share else None,
        )
        self.title = title
        self.hints = dict(hints)
        self.native.set_style(bool(hints[c.RESIZABLE]), bool(hints[c.DECORATED]))
        self.native.set_maximized(bool(hints[c.MAXIMIZED]))
        self.native.set_visible(bool(hints[c.VISIBLE]))
        self.callbacks: dict[str, Callable[..., object] | None] = {}
        self.modes = {c.CURSOR: c.CURSOR_NORMAL}
        self.cursor_shape = "default"
        self.keys = Switches()
        self.buttons = Switches()
        self.modifiers = 0
        self.pointer = (0.0, 0.0)
        self.focused = True
        self.hovered = False
        self.should_close = 0
        self.swap_interval = 1
        self.has_swapped = False
        self.user_pointer: object = None
        self._size_told = size
        self._needs_refresh = True
        self._dropped: list[str] = []
        windows.append(self)

    def key_state(self, key: int) -> int:
        is_tapped = program.has_input and any(name == "on_key" and key_at(rest[1]) == key for name, rest in taps())
        return self.keys.get(key) or int(is_tapped)

    def button_state(self, button: int) -> int:
        tapped = [_BUTTONS[rest[0]] for name, rest in taps() if name == "on_button"]
        return self.buttons.get(button) or int(button in tapped)

    def call(self, callback: str, *arguments: object) -> None:
        if function := self.callbacks.get(callback):
            function(self, *arguments)

    def tell_changes(self) -> bool:
        """Calls back about dropped files, a new size and a lost picture. Returns whether the picture was lost."""
        if dropped := self._dropped:
            self._dropped = []
            self.call("drop", dropped)
        size = self.native.size
        resized = size != self._size_told
        refresh = self._needs_refresh or resized
        self._size_told = size
        self._needs_refresh = False
        if resized:
            self.call("framebuffer_size", *size)
            self.call("window_size", *size)
        if refresh:
            self.call("window_refresh")
        return refresh

    def update_cursor(self) -> None:
        mode = self.modes[c.CURSOR]
        self.native.set_cursor(None if mode in (c.CURSOR_HIDDEN, c.CURSOR_DISABLED) else self.cursor_shape)
        self.native.set_grab(self.focused and mode in (c.CURSOR_DISABLED, c.CURSOR_CAPTURED))

    @property
    def cursor_is_disabled(self) -> bool:
        return self.modes[c.CURSOR] == c.CURSOR_DISABLED

    def on_key(self, name: str, code: str, text: str, down: bool, repeat: bool) -> None:
        key = key_at(code)
        self.keys.set(key, down, bool(self.modes.get(c.STICKY_KEYS)))
        # The key stands in for its scan code, which only has to be the same each time.
        self.call("key", key, key, c.REPEAT if repeat else int(down), self.modifiers)
        for character in filter(str.isprintable, text if down else ""):
            self.call("char_mods", ord(character), self.modifiers)
            if not self.modifiers & (c.MOD_CONTROL | c.MOD_ALT):
                self.call("char", ord(character))

    def on_modifiers(self, bits: int) -> None:
        self.modifiers = bits

    def on_button(self, button: str, down: bool) -> None:
        self.buttons.set(_BUTTONS[button], down, bool(self.modes.get(c.STICKY_MOUSE_BUTTONS)))
        self.call("mouse_button", _BUTTONS[button], int(down), self.modifiers)

    def on_motion(self, x: float, y: float) -> None:
        if not self.cursor_is_disabled:
            self.pointer = (x, y)
            self.call("cursor_pos", x, y)

    def on_raw_motion(self, dx: float, dy: float) -> None:
        if self.cursor_is_disabled:
            self.pointer = (self.pointer[0] + dx, self.pointer[1] + dy)
            self.call("cursor_pos", *self.pointer)

    def on_wheel(self, dx: float, dy: float) -> None:
        self.call("scroll", 0.0 - dx, dy)

    def on_hover(self, inside: bool) -> None:
        self.hovered = inside
        self.call("cursor_enter", int(inside))

    def on_focus(self, focused: bool) -> None:
        self.focused = focused
        self.update_cursor()
        self.call("window_focus", int(focused))

    def on_moved(self, x: int, y: int) -> None:
        self.call("window_pos", x, y)

    def on_dropped(self, path: str) -> None:
        self._dropped.append(path)

    def on_close(self) -> None:
        self.should_close = 1
        self.call("window_close")
