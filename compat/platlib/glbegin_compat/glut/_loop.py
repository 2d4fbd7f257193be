"""The main loop, and where its frames end."""

import heapq
import math

from glbegin import GL
from glbegin import _glut as c

from ..clock import ROUNDING
from ..screen import screen
from ..session import session
from ..window import pump
from ._failures import attempt
from ._pane import Pane, end_frame
from ._state import state


def glutSwapBuffers() -> None:
    """Shows what has been drawn in the current window, and ends the frame."""
    pane = state.pane("glutSwapBuffers")
    pane.canvas.swap()
    pane.swapped = True
    pane.swaps += 1
    if pane.canvas.buffers.double and not session.fixed_clock:
        pane.pacer.wait(1 / session.fps)
        screen.show(pane.frame)
    else:
        screen.flush(pane.frame)
    # Several windows make one frame, which the main loop ends when each has had its turn.
    if len(state.panes) == 1 or not state.has_looped:
        end_frame()


def glutMainLoop() -> None:
    """Runs the callbacks until the window is closed or glutLeaveMainLoop is called, then exits."""
    if not state.panes:
        state.pane("glutMainLoop")
    state.leaving = False
    while state.panes and not state.leaving:
        _turn()
        if state.panes and not state.leaving:
            _idle_or_rest()
    while state.panes:
        next(iter(state.panes.values())).destroy()
    state.timers.clear()
    state.idle = None
    if state.options[c.GLUT_ACTION_ON_WINDOW_CLOSE] == c.GLUT_ACTION_EXIT:
        session.exit()


def glutMainLoopEvent() -> None:
    """Delivers the events, timers and displays that are due, and returns."""
    had_windows = bool(state.panes)
    _turn()
    session.poll()
    exits = state.options[c.GLUT_ACTION_ON_WINDOW_CLOSE] == c.GLUT_ACTION_EXIT
    if exits and had_windows and state.leaving and not state.panes:
        session.exit()


glutCheckLoop = glutMainLoopEvent


def glutLeaveMainLoop() -> None:
    """Ends the main loop once the running callback returns."""
    state.leaving = True


def _turn() -> None:
    state.has_looped, had_looped = True, state.has_looped
    # The first frame comes before any timer.
    if had_looped:
        pump()
        _fire_timers()
    displayed = [_display(pane) for pane in list(state.panes.values())]
    # A single-buffered program may draw in any callback, and only flush.
    if any(displayed) or any(pane.swapped or pane.flushed for pane in state.panes.values()):
        end_frame()


def _fire_timers() -> None:
    # A timer that is set by another waits for the next turn, even if it is due at once.
    now, newest = session.clock.now() + ROUNDING, state.timers_set
    while state.timers and state.timers[0].due <= now and state.timers[0].order <= newest:
        attempt(heapq.heappop(state.timers).fire)


def _display(pane: Pane) -> bool:
    """Brings a window up to date. Returns whether its display callback returned without swapping."""
    if pane.needs_reshape and pane.alive:
        pane.needs_reshape = False
        screen.mark(pane.frame)
        if not pane.call("reshape", *pane.canvas.size):
            pane.select()
            GL.glViewport(0, 0, *pane.canvas.size)
    visible = pane.visible
    if visible != pane.told_visible:
        pane.told_visible = visible
        pane.call("visibility", c.GLUT_VISIBLE if visible else c.GLUT_NOT_VISIBLE)
        pane.call("status", c.GLUT_FULLY_RETAINED if visible else c.GLUT_HIDDEN)
    if not pane.is_due:
        return False
    pane.needs_display = False
    swaps, failures = pane.swaps, session.callback_failures
    if not pane.call("display"):
        return False
    if pane.swaps != swaps:
        pane.flushed = False
        return False
    # Of a display that failed, only what it flushed is a frame.
    if session.callback_failures != failures:
        return False
    pane.canvas.swap()
    screen.flush(pane.frame)
    return True


def _idle_or_rest() -> None:
    if state.idle:
        if state.current is None:
            next(iter(state.panes.values())).select()
        attempt(state.idle)
        session.poll()
    elif any(pane.has_work for pane in state.panes.values()):
        session.poll()
    elif state.timers and session.fixed_clock:
        session.skip_to(state.timers[0].due)
    elif state.timers:
        pump(max(0, state.timers[0].due - session.clock.now()))
    elif session.headless:
        session.stop()
    else:
        pump(math.inf)
