"""glutGet and its kin. As in freeglut, a name that they do not know gives -1."""

import sys

from glbegin import GL, GLU
from glbegin import _glut as c

from ..canvas import has_extension
from ..clock import milliseconds
from ..session import session
from ..text import Text, decode
from ._pane import Pane
from ._state import state

_FREEGLUT_VERSION = 30400
_MILLIMETRES_A_PIXEL = 25.4 / 96

_WINDOW_CONSTANTS = {
    c.GLUT_WINDOW_BUFFER_SIZE: 32,
    c.GLUT_WINDOW_RED_SIZE: 8,
    c.GLUT_WINDOW_GREEN_SIZE: 8,
    c.GLUT_WINDOW_BLUE_SIZE: 8,
    c.GLUT_WINDOW_ALPHA_SIZE: 8,
    c.GLUT_WINDOW_ACCUM_RED_SIZE: 16,
    c.GLUT_WINDOW_ACCUM_GREEN_SIZE: 16,
    c.GLUT_WINDOW_ACCUM_BLUE_SIZE: 16,
    c.GLUT_WINDOW_ACCUM_ALPHA_SIZE: 16,
    c.GLUT_WINDOW_RGBA: 1,
    c.GLUT_WINDOW_COLORMAP_SIZE: 0,
    c.GLUT_WINDOW_STEREO: 0,
    c.GLUT_WINDOW_FORMAT_ID: 0,
    c.GLUT_WINDOW_BORDER_WIDTH: 0,
    c.GLUT_WINDOW_HEADER_HEIGHT: 0,
}


def glutGet(query: int) -> int:
    """Returns a fact about the clock, the screen, the current window or menu, or the settings."""
    match query:
        case c.GLUT_ELAPSED_TIME:
            return milliseconds(state.elapsed())
        case c.GLUT_SCREEN_WIDTH | c.GLUT_SCREEN_HEIGHT:
            return session.screen_size()[query - c.GLUT_SCREEN_WIDTH]
        case c.GLUT_SCREEN_WIDTH_MM | c.GLUT_SCREEN_HEIGHT_MM:
            pixels = session.screen_size()[query - c.GLUT_SCREEN_WIDTH_MM]
            return round(pixels * _MILLIMETRES_A_PIXEL)
        case c.GLUT_INIT_WINDOW_X | c.GLUT_INIT_WINDOW_Y:
            return (state.position or (-1, -1))[query - c.GLUT_INIT_WINDOW_X]
        case c.GLUT_INIT_WINDOW_WIDTH | c.GLUT_INIT_WINDOW_HEIGHT:
            return state.size[query - c.GLUT_INIT_WINDOW_WIDTH]
        case c.GLUT_INIT_DISPLAY_MODE:
            return state.mode
        case c.GLUT_INIT_STATE:
            return int(state.started is not None)
        case c.GLUT_DISPLAY_MODE_POSSIBLE:
            return int(not state.mode & (c.GLUT_INDEX | c.GLUT_STEREO))
        case c.GLUT_MENU_NUM_ITEMS:
            return len(state.current_menu.items) if state.current_menu else 0
        case c.GLUT_VERSION:
            return _FREEGLUT_VERSION
    if query in state.options:
        return state.options[query]
    return _get_of_window(state.current, query) if state.current else 0


def _get_of_window(pane: Pane, query: int) -> int:
    canvas = pane.canvas
    match query:
        case c.GLUT_WINDOW_X | c.GLUT_WINDOW_Y:
            return (pane.offset if pane.parent else pane.frame.position)[query - c.GLUT_WINDOW_X]
        case c.GLUT_WINDOW_WIDTH | c.GLUT_WINDOW_HEIGHT:
            return canvas.size[query - c.GLUT_WINDOW_WIDTH]
        case c.GLUT_WINDOW_DEPTH_SIZE:
            return canvas.buffers.depth_bits
        case c.GLUT_WINDOW_STENCIL_SIZE:
            return canvas.buffers.stencil_bits
        case c.GLUT_WINDOW_DOUBLEBUFFER:
            return int(canvas.buffers.double)
        case c.GLUT_WINDOW_NUM_SAMPLES:
            return canvas.samples if canvas.samples > 1 else 0
        case c.GLUT_WINDOW_PARENT:
            return pane.parent.number if pane.parent else 0
        case c.GLUT_WINDOW_NUM_CHILDREN:
            return len(pane.children)
        case c.GLUT_WINDOW_CURSOR:
            return pane.cursor
        case c.GLUT_FULL_SCREEN:
            return int(pane.frame.fullscreen)
    return _WINDOW_CONSTANTS.get(query, -1)


def glutDeviceGet(query: int) -> int:
    """Returns a fact about the input devices, which are a keyboard and a mouse."""
    match query:
        case c.GLUT_HAS_KEYBOARD | c.GLUT_HAS_MOUSE:
            return 1
        case c.GLUT_NUM_MOUSE_BUTTONS:
            return 3
        case c.GLUT_DEVICE_IGNORE_KEY_REPEAT:
            return int(state.current is not None and state.current.ignores_repeat)
        case c.GLUT_DEVICE_KEY_REPEAT:
            return c.GLUT_KEY_REPEAT_ON if state.key_repeat else c.GLUT_KEY_REPEAT_OFF
    return 0 if c.GLUT_HAS_KEYBOARD <= query <= c.GLUT_JOYSTICK_POLL_RATE else -1


def glutLayerGet(query: int) -> int:
    """Returns a fact about the current window's layers. There is never an overlay."""
    without_overlay = (
        c.GLUT_OVERLAY_POSSIBLE,
        c.GLUT_LAYER_IN_USE,
        c.GLUT_HAS_OVERLAY,
        c.GLUT_NORMAL_DAMAGED,
    )
    return 0 if query in without_overlay else -1


def glutGameModeGet(query: int) -> int:
    """Returns a fact about game mode."""
    match query:
        case c.GLUT_GAME_MODE_ACTIVE:
            return int(state.game_pane is not None)
        case c.GLUT_GAME_MODE_POSSIBLE:
            return 1
        case c.GLUT_GAME_MODE_WIDTH | c.GLUT_GAME_MODE_HEIGHT:
            return session.screen_size()[query - c.GLUT_GAME_MODE_WIDTH]
        case c.GLUT_GAME_MODE_PIXEL_DEPTH:
            return 32
        case c.GLUT_GAME_MODE_REFRESH_RATE:
            return round(session.fps)
        case c.GLUT_GAME_MODE_DISPLAY_CHANGED:
            return 0
    return -1


def glutGetModifiers() -> int:
    """Returns the `GLUT_ACTIVE_` keys that were held at the event being delivered."""
    return state.modifiers


def glutExtensionSupported(extension: Text) -> int:
    """Returns whether the current context has an extension."""
    return int(has_extension(decode(extension)))


def glutReportErrors() -> None:
    """Prints the GL errors that are waiting, and clears them."""
    while error := GL.glGetError():
        print(f"GL error: {decode(GLU.gluErrorString(error) or hex(error))}", file=sys.stderr)
