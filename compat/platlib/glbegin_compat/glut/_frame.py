"""A top-level window: it hands each event to the pane or the menu that it is meant for."""

from glbegin import _glut as c
from glbegin._toolkit import Picture

from ..screen import screen
from ..session import Size, session
from ..window import Point, Window
from ._failures import attempt
from ._pane import Pane
from ._popup import Popup
from ._state import state

_BUTTONS = {"left": 0, "middle": 1, "right": 2, "back": 7, "forward": 8}
# Without a wheel callback, X11's wheel buttons come to the mouse callback.
_WHEEL_UP, _WHEEL_DOWN = 3, 4

_CHARACTERS = {
    "return": "\r",
    "tab": "\t",
    "backspace": "\b",
    "escape": "\x1b",
    "delete": "\x7f",
    "space": " ",
}
_SPECIAL_KEYS = {
    **{f"f{number}": c.GLUT_KEY_F1 + number - 1 for number in range(1, 13)},
    "left": c.GLUT_KEY_LEFT,
    "up": c.GLUT_KEY_UP,
    "right": c.GLUT_KEY_RIGHT,
    "down": c.GLUT_KEY_DOWN,
    "pageup": c.GLUT_KEY_PAGE_UP,
    "pagedown": c.GLUT_KEY_PAGE_DOWN,
    "home": c.GLUT_KEY_HOME,
    "end": c.GLUT_KEY_END,
    "insert": c.GLUT_KEY_INSERT,
    "numlock": c.GLUT_KEY_NUM_LOCK,
    "lshift": c.GLUT_KEY_SHIFT_L,
    "rshift": c.GLUT_KEY_SHIFT_R,
    "lctrl": c.GLUT_KEY_CTRL_L,
    "rctrl": c.GLUT_KEY_CTRL_R,
    "lalt": c.GLUT_KEY_ALT_L,
    "ralt": c.GLUT_KEY_ALT_R,
}

# The pointer's shapes by their CSS names. GLUT's other shapes are shown as the arrow.
_CURSORS = {
    c.GLUT_CURSOR_INFO: "pointer",
    c.GLUT_CURSOR_DESTROY: "not-allowed",
    c.GLUT_CURSOR_HELP: "help",
    c.GLUT_CURSOR_CYCLE: "move",
    c.GLUT_CURSOR_WAIT: "wait",
    c.GLUT_CURSOR_TEXT: "text",
    c.GLUT_CURSOR_CROSSHAIR: "crosshair",
    c.GLUT_CURSOR_FULL_CROSSHAIR: "crosshair",
    c.GLUT_CURSOR_UP_DOWN: "ns-resize",
    c.GLUT_CURSOR_LEFT_RIGHT: "ew-resize",
    c.GLUT_CURSOR_TOP_SIDE: "n-resize",
    c.GLUT_CURSOR_BOTTOM_SIDE: "s-resize",
    c.GLUT_CURSOR_LEFT_SIDE: "w-resize",
    c.GLUT_CURSOR_RIGHT_SIDE: "e-resize",
    c.GLUT_CURSOR_TOP_LEFT_CORNER: "nw-resize",
    c.GLUT_CURSOR_TOP_RIGHT_CORNER: "ne-resize",
    c.GLUT_CURSOR_BOTTOM_RIGHT_CORNER: "se-resize",
    c.GLUT_CURSOR_BOTTOM_LEFT_CORNER: "sw-resize",
    c.GLUT_CURSOR_NONE: None,
}


def _character(name: str, text: str) -> bytes | None:
    """The Latin-1 byte that a key types."""
    typed = _CHARACTERS.get(name) or text or name
    return typed.encode("latin-1") if len(typed) == 1 and ord(typed) <= 0xFF else None


class Frame(Window):
    def __init__(self, call: str, title: str, size: Size, position: Point | None) -> None:
        super().__init__(title, size, position)
        self.decorated = not state.mode & (c.GLUT_BORDERLESS | c.GLUT_CAPTIONLESS)
        self.occluded = False
        self.root = Pane(call, self, self.size, parent=None)
        self._popup: Popup | None = None
        self._hovered: Pane | None = None
        self._held: dict[int, Pane] = {}
        self._typed: dict[str, str] = {}
        self._wheel = 0.0
        session.claim(self.picture)

    def picture(self) -> Picture:
        picture = self.root.picture()
        return self._popup.draw_over(picture) if self._popup else picture

    def resize(self, size: Size) -> None:
        self.root.resize(size)

    def update_cursor(self) -> None:
        shapes = (pane.cursor for pane in self._target().lineage())
        shape = next((shape for shape in shapes if shape != c.GLUT_CURSOR_INHERIT), None)
        self.set_cursor("default" if shape is None else _CURSORS.get(shape, "default"))

    def _target(self) -> Pane:
        """The pane in which a held button went down, or else the one under the pointer."""
        return next(iter(self._held.values()), None) or self.root.pane_at(self.pointer)

    def _send(self, pane: Pane, callback: str, *arguments: object) -> bool:
        """Calls one of the callbacks whose arguments end with the pointer's position."""
        state.modifiers = self.modifiers
        return pane.call(callback, *arguments, *pane.local(self.pointer))

    def _send_key(self, callback: str, key: int | bytes, repeat: bool) -> None:
        # Keys go to the pane under the pointer, or to the nearest around it that wants them.
        for pane in self._target().lineage():
            if callback in pane.callbacks:
                if not repeat or (state.key_repeat and not pane.ignores_repeat):
                    self._send(pane, callback, key)
                return

    def on_key(self, name: str, code: str, text: str, down: bool, repeat: bool) -> None:
        # A key goes up as the character that it went down as.
        if not down:
            text = self._typed.pop(code, "")
        elif not repeat:
            self._typed[code] = text
        if self._popup:
            if down and name == "escape":
                self._close_popup(self._popup, choose=False)
        elif character := _character(name, text):
            self._send_key("keyboard" if down else "keyboard_up", character, repeat)
        elif special := _SPECIAL_KEYS.get(name):
            self._send_key("special" if down else "special_up", special, repeat)

    def on_button(self, button: str, down: bool) -> None:
        number, pane = _BUTTONS[button], self._target()
        if self._popup:
            if not down and self._popup.release():
                self._close_popup(self._popup, choose=True)
        elif number in pane.menus:
            if down:
                self._open_popup(pane, number)
        elif down:
            self._held[number] = pane
            self._send(pane, "mouse", number, c.GLUT_DOWN)
        elif self._held.pop(number, None):
            self._send(pane, "mouse", number, c.GLUT_UP)

    def on_motion(self, x: float, y: float) -> None:
        self.pointer = (x, y)
        if self._popup:
            self._popup.point_at(int(x), int(y))
            screen.mark(self)
        elif self._held or (0 <= x < self.size[0] and 0 <= y < self.size[1]):
            pane = self._target()
            self._hover(pane)
            self._send(pane, "motion" if self._held else "passive_motion")

    def on_wheel(self, dx: float, dy: float) -> None:
        self._wheel += dy
        while abs(self._wheel) >= 1:
            direction, pane = (1 if self._wheel > 0 else -1), self._target()
            self._wheel -= direction
            if not self._popup and not self._send(pane, "wheel", 0, direction):
                for action in (c.GLUT_DOWN, c.GLUT_UP):
                    self._send(pane, "mouse", _WHEEL_UP if direction > 0 else _WHEEL_DOWN, action)

    def on_hover(self, inside: bool) -> None:
        # Which pane the pointer has entered is known at its first motion.
        if not inside:
            self._hover(None)

    def _hover(self, pane: Pane | None) -> None:
        left, self._hovered = self._hovered, pane
        if pane is not left:
            self.update_cursor()
            if left:
                left.call("entry", c.GLUT_LEFT)
            if pane:
                pane.call("entry", c.GLUT_ENTERED)

    def on_moved(self, x: int, y: int) -> None:
        self.root.call("position", x, y)

    def on_occluded(self, occluded: bool) -> None:
        self.occluded = occluded

    def on_close(self) -> None:
        self.root.destroy()
        if state.options[c.GLUT_ACTION_ON_WINDOW_CLOSE] != c.GLUT_ACTION_CONTINUE_EXECUTION:
            state.leaving = True

    def _open_popup(self, pane: Pane, button: int) -> None:
        state.current_menu = pane.menus[button]
        self._report_menu(pane, c.GLUT_MENU_IN_USE)
        if button in pane.menus:
            x, y = self.pointer
            self._held.clear()
            self._popup = Popup(pane, pane.menus[button], (int(x), int(y)), self.size)
            screen.mark(self)

    def _close_popup(self, popup: Popup, choose: bool) -> None:
        self._popup = None
        screen.mark(self)
        self._report_menu(popup.pane, c.GLUT_MENU_NOT_IN_USE)
        if choose and popup.pane.alive:
            popup.choose()

    def _report_menu(self, pane: Pane, status: int) -> None:
        if not pane.alive:
            return
        pane.select()
        if state.menu_state:
            attempt(state.menu_state, status)
        if state.menu_status:
            attempt(state.menu_status, status, *pane.local(self.pointer))
