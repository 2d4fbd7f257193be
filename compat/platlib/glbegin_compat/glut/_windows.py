"""Making windows, and changing them."""

from glbegin._errors import warn_once

from ..screen import screen
from ..session import Size, session
from ..text import Text, decode
from ._frame import Frame
from ._pane import Pane
from ._state import state


def _size(width: int, height: int) -> Size:
    return max(int(width), 1), max(int(height), 1)


def glutCreateWindow(title: Text) -> int:
    """Makes a top-level window with a context of its own, makes it current and returns its number."""
    return Frame("glutCreateWindow", decode(title), state.size, state.position).root.number


def glutCreateSubWindow(window: int, x: int, y: int, width: int, height: int) -> int:
    """Makes a window inside another, makes it current and returns its number."""
    call = "glutCreateSubWindow"
    parent = state.pane_numbered(call, window)
    return Pane(call, parent.frame, _size(width, height), parent, (int(x), int(y))).number


def glutDestroyWindow(window: int) -> None:
    """Destroys a window, its context and its subwindows."""
    if pane := state.panes.get(window):
        pane.destroy()


def glutGetWindow() -> int:
    """Returns the current window's number, or 0."""
    return state.current.number if state.current else 0


def glutSetWindow(window: int) -> None:
    """Makes a window and its context current."""
    if pane := state.panes.get(window):
        pane.select()
    else:
        warn_once(f"glutSetWindow: there is no window {window!r}")


def glutPostRedisplay() -> None:
    """Asks for the current window's display callback to be called."""
    # A callback that destroys its window often goes on to this call.
    if state.current or not state.panes_made:
        state.pane("glutPostRedisplay").needs_display = True


def glutPostWindowRedisplay(window: int) -> None:
    """Asks for a window's display callback to be called."""
    if pane := state.panes.get(window):
        pane.needs_display = True


def glutSetWindowTitle(title: Text) -> None:
    """Sets the title of the current top-level window."""
    pane = state.pane("glutSetWindowTitle")
    if not pane.parent:
        pane.frame.set_title(decode(title))


def glutSetIconTitle(title: Text) -> None:
    """Accepts a title for the minimized window, which today's desktops label with its own."""
    state.pane("glutSetIconTitle")


def glutReshapeWindow(width: int, height: int) -> None:
    """Gives the current window a new size, and takes it out of full screen."""
    pane = state.pane("glutReshapeWindow")
    if pane.parent:
        pane.resize(_size(width, height))
    else:
        pane.frame.set_fullscreen(False)
        pane.frame.set_size(_size(width, height))


def glutPositionWindow(x: int, y: int) -> None:
    """Moves the current window, on the screen or inside its parent, and out of full screen."""
    pane = state.pane("glutPositionWindow")
    if pane.parent:
        pane.offset = (int(x), int(y))
        screen.mark(pane.frame)
    else:
        pane.frame.set_fullscreen(False)
        pane.frame.set_position((int(x), int(y)))


def _show(call: str, shown: bool) -> None:
    pane = state.pane(call)
    pane.shown = shown
    pane.needs_display |= shown
    if pane.parent:
        screen.mark(pane.frame)
    else:
        pane.frame.set_visible(shown)
        pane.frame.set_minimized(False)


def glutShowWindow() -> None:
    """Shows the current window, if it was hidden or minimized."""
    _show("glutShowWindow", True)


def glutHideWindow() -> None:
    """Hides the current window. One that is hidden from the start needs no display."""
    _show("glutHideWindow", False)


def glutIconifyWindow() -> None:
    """Minimizes the current window."""
    state.pane("glutIconifyWindow").frame.set_minimized(True)


def _restack(call: str, on_top: bool) -> None:
    pane = state.pane(call)
    if pane.parent:
        siblings = pane.parent.children
        siblings.remove(pane)
        siblings.insert(len(siblings) if on_top else 0, pane)
        screen.mark(pane.frame)


def glutPopWindow() -> None:
    """Puts the current subwindow over its siblings. The desktop orders top-level windows."""
    _restack("glutPopWindow", on_top=True)


def glutPushWindow() -> None:
    """Puts the current subwindow under its siblings. The desktop orders top-level windows."""
    _restack("glutPushWindow", on_top=False)


def glutFullScreen() -> None:
    """Makes the current window fill the screen."""
    state.pane("glutFullScreen").frame.set_fullscreen(True)


def glutLeaveFullScreen() -> None:
    """Gives the current window back the size it had before it filled the screen."""
    state.pane("glutLeaveFullScreen").frame.set_fullscreen(False)


def glutFullScreenToggle() -> None:
    """Enters full screen, or leaves it."""
    frame = state.pane("glutFullScreenToggle").frame
    frame.set_fullscreen(not frame.fullscreen)


def glutEnterGameMode() -> int:
    """Makes a new window that fills the screen, makes it current and returns its number."""
    glutLeaveGameMode()
    frame = Frame("glutEnterGameMode", "glbegin", session.screen_size(), (0, 0))
    frame.set_fullscreen(True)
    state.game_pane = frame.root
    return frame.root.number


def glutLeaveGameMode() -> None:
    """Destroys game mode's window."""
    pane, state.game_pane = state.game_pane, None
    if pane:
        pane.destroy()


def glutSetCursor(cursor: int) -> None:
    """Sets the pointer's shape in the current window to a `GLUT_CURSOR_` constant."""
    pane = state.pane("glutSetCursor")
    pane.cursor = cursor
    pane.frame.update_cursor()


def glutWarpPointer(x: int, y: int) -> None:
    """Moves the pointer to a place in the current window."""
    pane = state.pane("glutWarpPointer")
    left, top = pane.local((0, 0))
    pane.frame.warp(x - left, y - top)


def glutIgnoreKeyRepeat(ignore: int) -> None:
    """Sets whether the current window ignores the repeats of a held key."""
    state.pane("glutIgnoreKeyRepeat").ignores_repeat = bool(ignore)


def glutSetWindowData(data: object) -> None:
    """Keeps a value with the current window."""
    state.pane("glutSetWindowData").data = data


def glutGetWindowData() -> object:
    """Returns the value kept with the current window."""
    return state.pane("glutGetWindowData").data
