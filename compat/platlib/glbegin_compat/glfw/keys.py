"""glfw names a key by its place on a US keyboard, as the W3C's codes do."""

import re

from . import constants as c

_IRREGULAR = {
    "Backquote": c.KEY_GRAVE_ACCENT,
    "BracketLeft": c.KEY_LEFT_BRACKET,
    "BracketRight": c.KEY_RIGHT_BRACKET,
    "ContextMenu": c.KEY_MENU,
    "IntlBackslash": c.KEY_WORLD_1,
    "Quote": c.KEY_APOSTROPHE,
}


def key_at(code: str) -> int:
    """`KeyA` is `KEY_A`, `ShiftLeft` is `KEY_LEFT_SHIFT`, `Numpad0` is `KEY_KP_0`, and so on."""
    if code in _IRREGULAR:
        return _IRREGULAR[code]
    words = [word.upper() for word in re.findall(r"F\d+|[A-Z][a-z]*|\d", code)]
    match words:
        case ["KEY" | "DIGIT" | "ARROW", word]:
            words = [word]
        case ["NUMPAD", word]:
            words = ["KP", word]
        case [word, "LEFT" | "RIGHT" as side]:
            words = [side, word]
    key: int = getattr(c, "_".join(["KEY", *words]), c.KEY_UNKNOWN)
    return key
