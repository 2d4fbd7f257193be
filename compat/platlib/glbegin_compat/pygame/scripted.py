"""Plays `--input` into pygame: its events are posted, and the functions that tell what is held take them in."""

from typing import Any

import pygame
from pygame.key import get_mods as _get_mods
from pygame.key import get_pressed as _get_pressed_keys
from pygame.mouse import get_pressed as _get_pressed_buttons

from glbegin._toolkit import taps

_BUTTONS = {"left": 1, "middle": 2, "right": 3, "back": 6, "forward": 7}
_MODIFIERS = (pygame.KMOD_LSHIFT, pygame.KMOD_LCTRL, pygame.KMOD_LALT, pygame.KMOD_LGUI)


def _key_code(name: str) -> int:
    return ord(name) if len(name) == 1 else getattr(pygame, f"K_{name.upper()}", pygame.K_UNKNOWN)


def _post(kind: int, **attributes: Any) -> None:
    pygame.event.post(pygame.event.Event(kind, window=None, **attributes))


class _Input:
    """Its `on_` methods take the runner's events."""

    def __init__(self) -> None:
        self.keys: set[int] = set()
        self.buttons: set[str] = set()
        self.modifiers = 0
        self.pointer = (0, 0)
        self.moved = (0, 0)

    def on_modifiers(self, bits: int) -> None:
        self.modifiers = sum(modifier for place, modifier in enumerate(_MODIFIERS) if bits >> place & 1)

    def on_key(self, name: str, code: str, text: str, down: bool, repeat: bool) -> None:
        key = _key_code(name)
        (self.keys.add if down else self.keys.discard)(key)
        scancode = getattr(pygame, f"KSCAN_{name.upper()}", 0)
        _post(pygame.KEYDOWN if down else pygame.KEYUP, key=key, scancode=scancode, mod=self.modifiers, unicode=text)
        if text and text.isprintable():
            _post(pygame.TEXTINPUT, text=text)

    def on_button(self, button: str, down: bool) -> None:
        (self.buttons.add if down else self.buttons.discard)(button)
        self._click(_BUTTONS[button], down)

    def on_motion(self, x: float, y: float) -> None:
        step = (int(x) - self.pointer[0], int(y) - self.pointer[1])
        self.pointer = (int(x), int(y))
        self.moved = (self.moved[0] + step[0], self.moved[1] + step[1])
        held = tuple(int(button in self.buttons) for button in ("left", "middle", "right"))
        _post(pygame.MOUSEMOTION, pos=self.pointer, rel=step, buttons=held, touch=False)

    def on_wheel(self, dx: float, dy: float) -> None:
        # pygame also tells of the wheel as its first version did, as buttons 4 and 5.
        if dy:
            for down in True, False:
                self._click(4 if dy > 0 else 5, down)
        _post(pygame.MOUSEWHEEL, x=int(dx), y=int(dy), precise_x=dx, precise_y=dy, flipped=False, touch=False)

    def on_close(self) -> None:
        _post(pygame.QUIT)

    def _click(self, number: int, down: bool) -> None:
        _post(pygame.MOUSEBUTTONDOWN if down else pygame.MOUSEBUTTONUP, pos=self.pointer, button=number, touch=False)


_input = _Input()


def post(handler: str, arguments: tuple[Any, ...]) -> None:
    getattr(_input, handler)(*arguments)


def _tapped(handler: str) -> set[str]:
    return {arguments[0] for name, arguments in taps() if name == handler}


class _Pressed(tuple[bool, ...]):
    """As pygame's own: a tuple by scan code, which is indexed by key code."""

    real: Any
    keys: set[int]

    def __getitem__(self, key: Any) -> Any:
        return key in self.keys or self.real[key]


def _pressed_keys() -> _Pressed:
    real = _get_pressed_keys()
    keys = _input.keys | set(map(_key_code, _tapped("on_key")))
    pressed = _Pressed((*[True] * len(keys), *[False] * (len(real) - len(keys))))
    pressed.real = real
    pressed.keys = keys
    return pressed


def _pressed_buttons(num_buttons: Any = 3) -> tuple[bool, ...]:
    held = _input.buttons | _tapped("on_button")
    real = _get_pressed_buttons(num_buttons)
    return tuple(is_down or name in held for is_down, name in zip(real, _BUTTONS, strict=False))


def _take_movement() -> tuple[int, int]:
    moved = _input.moved
    _input.moved = (0, 0)
    return moved


KEY = {"get_pressed": _pressed_keys, "get_mods": lambda: _get_mods() | _input.modifiers}
MOUSE = {"get_pressed": _pressed_buttons, "get_pos": lambda: _input.pointer, "get_rel": _take_movement}
