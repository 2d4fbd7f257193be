"""What GLUT remembers between calls."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from glbegin import _glut as c
from glbegin._errors import GLUTError

from ..session import Size, session
from ..window import Point

if TYPE_CHECKING:
    from ._pane import Pane
    from ._popup import Menu


class Timer(NamedTuple):
    """Timers sort by when they are due, and then by when they were set."""

    due: float
    order: int
    fire: Callable[[], object]


@dataclass
class State:
    # What the next window will be like.
    size: Size = (300, 300)
    position: Point | None = None
    mode: int = c.GLUT_RGBA | c.GLUT_SINGLE | c.GLUT_DEPTH
    options: dict[int, int] = field(
        default_factory=lambda: {
            c.GLUT_ACTION_ON_WINDOW_CLOSE: c.GLUT_ACTION_EXIT,
            c.GLUT_RENDERING_CONTEXT: c.GLUT_CREATE_NEW_CONTEXT,
            c.GLUT_DIRECT_RENDERING: c.GLUT_TRY_DIRECT_CONTEXT,
            c.GLUT_MULTISAMPLE: 4,
            c.GLUT_AUX: 0,
            c.GLUT_INIT_MAJOR_VERSION: 1,
            c.GLUT_INIT_MINOR_VERSION: 0,
            c.GLUT_INIT_FLAGS: 0,
            c.GLUT_INIT_PROFILE: 0,
        }
    )

    started: float | None = None
    panes: dict[int, "Pane"] = field(default_factory=dict)
    panes_made: int = 0
    current: "Pane | None" = None
    game_pane: "Pane | None" = None

    menus: dict[int, "Menu"] = field(default_factory=dict)
    menus_made: int = 0
    current_menu: "Menu | None" = None
    menu_status: Callable[[int, int, int], object] | None = None
    menu_state: Callable[[int], object] | None = None

    idle: Callable[[], object] | None = None
    timers: list[Timer] = field(default_factory=list)
    timers_set: int = 0
    key_repeat: bool = True
    modifiers: int = 0
    has_looped: bool = False
    leaving: bool = False

    def pane(self, call: str) -> "Pane":
        """The current window."""
        if self.current is None:
            raise GLUTError(f"{call}: there is no current window; call glutCreateWindow first")
        return self.current

    def pane_numbered(self, call: str, number: int) -> "Pane":
        if number not in self.panes:
            raise GLUTError(f"{call}: there is no window {number!r}")
        return self.panes[number]

    def elapsed(self) -> float:
        """Seconds since glutInit."""
        return session.clock.now() - (self.started or 0.0)


state = State()
