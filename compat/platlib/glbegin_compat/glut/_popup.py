"""Pop-up menus as they are shown: laid out, drawn with glbegin itself, and followed by the pointer.

They are drawn over the window's picture, and so stay inside the window.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from glbegin import GL, Context
from glbegin import _glut as fonts
from glbegin._toolkit import Picture

from ..screen import screen
from ..session import Size
from ..window import Point
from ._failures import attempt
from ._pane import Pane
from ._state import state

_MARGIN = 8
_ROW_PADDING = 6
_ARROW_WIDTH = 4
_BORDER = (96, 96, 96)
_PAPER, _INK = (236, 236, 236), (0, 0, 0)
_LIT_PAPER, _LIT_INK = (48, 96, 192), (255, 255, 255)


@dataclass
class Item:
    label: bytes
    value: int = 0
    submenu: "Menu | None" = None


@dataclass(eq=False)
class Menu:
    number: int
    callback: Callable[[int], object]
    items: list[Item] = field(default_factory=list)
    font: int = fonts.GLUT_BITMAP_HELVETICA_12
    data: object = None
    on_destroy: Callable[[], object] | None = None


class _Panel:
    """One open menu."""

    def __init__(self, menu: Menu, corner: Point, room: Size) -> None:
        self.menu = menu
        self.items = list(menu.items)
        self.lit: int | None = None
        self._room = room
        self._row_height = fonts.glutBitmapHeight(menu.font) + _ROW_PADDING
        labels = (fonts.glutBitmapLength(menu.font, item.label) for item in self.items)
        self.width = max(labels, default=0) + 3 * _MARGIN + _ARROW_WIDTH
        self.height = len(self.items) * self._row_height + 2
        self.x = max(0, min(corner[0], room[0] - self.width))
        self.y = max(0, min(corner[1], room[1] - self.height))

    @property
    def item(self) -> Item | None:
        return None if self.lit is None else self.items[self.lit]

    def row_at(self, x: int, y: int) -> int | None:
        if not self.x <= x < self.x + self.width:
            return None
        if self.height > self._room[1]:
            # Taller than the window, it slides as the pointer moves, so that each row can be reached.
            self.y = -(self.height - self._room[1]) * y // self._room[1]
        row = (y - self.y - 1) // self._row_height
        return row if 0 <= row < len(self.items) else None

    def beside(self, row: int, submenu: Menu) -> "_Panel":
        """Opens a submenu to the right of a row, or to its left if there is more room there."""
        right = self.x + self.width - 1
        panel = _Panel(submenu, (right, self.y + row * self._row_height), self._room)
        if panel.x < right and self.x > self._room[0] - right:
            panel.x = max(0, self.x - panel.width + 1)
        return panel

    def picture(self) -> Picture:
        with Context(self.width, self.height, threads=1) as context:
            GL.glOrtho(0, self.width, self.height, 0, -1, 1)
            GL.glColor3ub(*_BORDER)
            GL.glRecti(0, 0, self.width, self.height)
            for row, item in enumerate(self.items):
                self._draw_row(item, 1 + row * self._row_height, row == self.lit)
            return Picture.of(context)

    def _draw_row(self, item: Item, top: int, lit: bool) -> None:
        GL.glColor3ub(*(_LIT_PAPER if lit else _PAPER))
        GL.glRecti(1, top, self.width - 1, top + self._row_height)
        GL.glColor3ub(*(_LIT_INK if lit else _INK))
        GL.glRasterPos2i(_MARGIN, top + self._row_height * 7 // 10)
        fonts.glutBitmapString(self.menu.font, item.label)
        if item.submenu:
            tip, middle = self.width - _MARGIN, top + self._row_height / 2
            GL.glBegin(GL.GL_TRIANGLES)
            GL.glVertex2f(tip, middle)
            GL.glVertex2f(tip - _ARROW_WIDTH, middle - _ARROW_WIDTH)
            GL.glVertex2f(tip - _ARROW_WIDTH, middle + _ARROW_WIDTH)
            GL.glEnd()


class Popup:
    """A menu and its open submenus. Dragging to an entry chooses it, and so does a second click."""

    def __init__(self, pane: Pane, menu: Menu, corner: Point, room: Size) -> None:
        self.pane = pane
        self._panels = [_Panel(menu, corner, room)]
        self._opened_at: Point | None = corner
        self._pointer = corner

    def point_at(self, x: int, y: int) -> None:
        self._pointer = (x, y)
        for depth, panel in reversed(list(enumerate(self._panels))):
            row = panel.row_at(x, y)
            if row is not None:
                panel.lit = row
                del self._panels[depth + 1 :]
                if submenu := panel.items[row].submenu:
                    self._panels.append(panel.beside(row, submenu))
                return
        self._panels[-1].lit = None

    def release(self) -> bool:
        """Takes a button's release. Returns whether it closes the menu."""
        opened_at, self._opened_at = self._opened_at, None
        x, y = self._pointer
        if opened_at and max(abs(x - opened_at[0]), abs(y - opened_at[1])) < _MARGIN // 2:
            return False
        self.point_at(x, y)
        on_a_row = any(panel.row_at(x, y) is not None for panel in self._panels)
        return not on_a_row or self._panels[-1].item is not None

    def choose(self) -> None:
        """Calls back with the entry under the pointer, if there is one."""
        panel = self._panels[-1]
        if item := panel.item:
            self.pane.select()
            state.current_menu = panel.menu
            attempt(panel.menu.callback, item.value)
            screen.mark(self.pane.frame)

    def draw_over(self, picture: Picture) -> Picture:
        for panel in self._panels:
            picture = picture.overlaid(panel.picture(), panel.x, panel.y)
        return picture
