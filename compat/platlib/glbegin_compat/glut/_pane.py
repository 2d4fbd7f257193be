"""What GLUT calls a window: a context with callbacks, which fills a frame or part of another pane."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from glbegin import _glut as c
from glbegin._toolkit import Picture

from ..canvas import Buffers, Canvas, draw_nowhere, refuse_context, refuse_sharing
from ..clock import Pacer
from ..screen import screen
from ..session import Size, session
from ..window import Point
from ._failures import attempt
from ._state import state

if TYPE_CHECKING:
    from ._frame import Frame
    from ._popup import Menu


def _canvas(call: str, size: Size, on_flush: Callable[[], None]) -> Canvas:
    """A canvas such as the program has asked its next window to have."""
    if state.options[c.GLUT_INIT_PROFILE] == c.GLUT_CORE_PROFILE:
        raise refuse_context(call, "a core-profile")
    for bit, what in ((c.GLUT_INDEX, "colour-index"), (c.GLUT_STEREO, "stereo")):
        if state.mode & bit:
            raise RuntimeError(f"{call}: glbegin has no {what} windows")
    buffers = Buffers(
        double=bool(state.mode & c.GLUT_DOUBLE),
        depth=bool(state.mode & c.GLUT_DEPTH),
        stencil=bool(state.mode & c.GLUT_STENCIL),
        multisample=bool(state.mode & c.GLUT_MULTISAMPLE),
    )
    if state.current and state.options[c.GLUT_RENDERING_CONTEXT] == c.GLUT_USE_CURRENT_CONTEXT:
        raise refuse_sharing(call)
    return Canvas(size, buffers, on_flush)


class Pane:
    def __init__(self, call: str, frame: "Frame", size: Size, parent: "Pane | None", offset: Point = (0, 0)) -> None:
        self.canvas = _canvas(call, size, self._flush)
        self.frame = frame
        self.parent = parent
        self.offset = offset
        self.children: list[Pane] = []  # The last is on top.
        self.callbacks: dict[str, Callable[..., object]] = {}
        self.menus: dict[int, Menu] = {}
        self.pacer = Pacer()
        self.data: object = None
        self.cursor: int = c.GLUT_CURSOR_INHERIT
        self.ignores_repeat = False
        self.shown = True

        # What the main loop owes the program, and what the program has done since it last looked.
        self.needs_reshape = True
        self.needs_display = True
        self.told_visible: bool | None = None
        self.swaps = 0
        self.swapped = False
        self.flushed = False

        state.panes_made += 1
        self.number = state.panes_made
        state.panes[self.number] = self
        if parent:
            parent.children.append(self)
        self.select()

    def select(self) -> None:
        """Makes this the current window."""
        state.current = self
        self.canvas.context.make_current()

    def call(self, callback: str, *arguments: object) -> bool:
        """Runs a callback with this window current. Returns whether the program has set it."""
        function = self.callbacks.get(callback)
        if function is None or not self.alive:
            return False
        self.select()
        attempt(function, *arguments)
        if not self.canvas.buffers.double:
            screen.mark(self.frame)
        return True

    def _flush(self) -> None:
        self.flushed = True
        screen.flush(self.frame)

    def resize(self, size: Size) -> None:
        self.canvas.resize(size)
        self.needs_reshape = self.needs_display = True

    def destroy(self) -> None:
        for child in list(self.children):
            child.destroy()
        previous, on_close = state.current, self.callbacks.pop("close", None)
        if on_close:
            self.select()
            attempt(on_close)
        # The callback may itself have destroyed the window.
        if state.panes.pop(self.number, None) is None:
            return
        if self.parent:
            self.parent.children.remove(self)
            screen.mark(self.frame)
        else:
            self.frame.close()
        if previous and previous.alive:
            previous.select()
        else:
            state.current = None
            draw_nowhere()

    @property
    def alive(self) -> bool:
        return self.number in state.panes

    @property
    def visible(self) -> bool:
        return self.shown and (self.parent.visible if self.parent else not self.frame.occluded)

    @property
    def has_work(self) -> bool:
        """Whether the main loop has a callback to make for this pane."""
        return self.needs_reshape or self.visible != self.told_visible or self.is_due

    @property
    def is_due(self) -> bool:
        # With no display nothing is visible anyway, so a hidden window is drawn like any other.
        return self.needs_display and (self.visible or session.headless)

    def lineage(self) -> Iterator["Pane"]:
        """This pane, its parent, and so on up to the frame's."""
        yield self
        if self.parent:
            yield from self.parent.lineage()

    def local(self, point: tuple[float, float]) -> Point:
        """A point of the frame, measured from this pane's corner."""
        x, y = self.parent.local(point) if self.parent else point
        return int(x) - self.offset[0], int(y) - self.offset[1]

    def pane_at(self, point: tuple[float, float]) -> "Pane":
        """The topmost of this pane and those inside it that lies under a point of the frame."""
        for child in reversed(self.children):
            (x, y), (width, height) = child.local(point), child.canvas.size
            if child.shown and 0 <= x < width and 0 <= y < height:
                return child.pane_at(point)
        return self

    def picture(self) -> Picture:
        picture = self.canvas.picture()
        for child in self.children:
            if child.shown:
                picture = picture.overlaid(child.picture(), *child.offset)
        return picture


def end_frame() -> None:
    """Ends a frame, whose picture is that of the oldest window."""
    for pane in state.panes.values():
        pane.swapped = pane.flushed = False
    if oldest := state.game_pane or next(iter(state.panes.values()), None):
        session.end_frame(oldest.frame.picture)
