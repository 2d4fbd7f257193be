"""GLUT's constants, shapes and text under PyOpenGL's names. `glbegin.GLUT` adds the windows."""

# packaging/stubs.py writes this file from the command table.

import ctypes as ctypes
from collections.abc import Callable
from os import PathLike
from typing import Any, overload

from glbegin._errors import _Missing
from glbegin._hints import _Array, _Real, _Whole

GLUT_ACCUM: int
GLUT_ACTION_CONTINUE_EXECUTION: int
GLUT_ACTION_EXIT: int
GLUT_ACTION_GLUTMAINLOOP_RETURNS: int
GLUT_ACTION_ON_WINDOW_CLOSE: int
GLUT_ACTIVE_ALT: int
GLUT_ACTIVE_CTRL: int
GLUT_ACTIVE_SHIFT: int
GLUT_ACTIVE_SUPER: int
GLUT_ALLOW_DIRECT_CONTEXT: int
GLUT_ALLOW_NEGATIVE_WINDOW_POSITION: int
GLUT_ALPHA: int
GLUT_API_VERSION: int
GLUT_APPSTATUS_PAUSE: int
GLUT_APPSTATUS_RESUME: int
GLUT_AUX: int
GLUT_AUX1: int
GLUT_AUX2: int
GLUT_AUX3: int
GLUT_AUX4: int
GLUT_BITMAP_8_BY_13: int
GLUT_BITMAP_9_BY_15: int
GLUT_BITMAP_HELVETICA_10: int
GLUT_BITMAP_HELVETICA_12: int
GLUT_BITMAP_HELVETICA_18: int
GLUT_BITMAP_TIMES_ROMAN_10: int
GLUT_BITMAP_TIMES_ROMAN_24: int
GLUT_BLUE: int
GLUT_BORDERLESS: int
GLUT_CAPTIONLESS: int
GLUT_COMPATIBILITY_PROFILE: int
GLUT_CORE_PROFILE: int
GLUT_CREATE_NEW_CONTEXT: int
GLUT_CURSOR_BOTTOM_LEFT_CORNER: int
GLUT_CURSOR_BOTTOM_RIGHT_CORNER: int
GLUT_CURSOR_BOTTOM_SIDE: int
GLUT_CURSOR_CROSSHAIR: int
GLUT_CURSOR_CYCLE: int
GLUT_CURSOR_DESTROY: int
GLUT_CURSOR_FULL_CROSSHAIR: int
GLUT_CURSOR_HELP: int
GLUT_CURSOR_INFO: int
GLUT_CURSOR_INHERIT: int
GLUT_CURSOR_LEFT_ARROW: int
GLUT_CURSOR_LEFT_RIGHT: int
GLUT_CURSOR_LEFT_SIDE: int
GLUT_CURSOR_NONE: int
GLUT_CURSOR_RIGHT_ARROW: int
GLUT_CURSOR_RIGHT_SIDE: int
GLUT_CURSOR_SPRAY: int
GLUT_CURSOR_TEXT: int
GLUT_CURSOR_TOP_LEFT_CORNER: int
GLUT_CURSOR_TOP_RIGHT_CORNER: int
GLUT_CURSOR_TOP_SIDE: int
GLUT_CURSOR_UP_DOWN: int
GLUT_CURSOR_WAIT: int
GLUT_DEBUG: int
GLUT_DEPTH: int
GLUT_DEVICE_IGNORE_KEY_REPEAT: int
GLUT_DEVICE_KEY_REPEAT: int
GLUT_DIRECT_RENDERING: int
GLUT_DISPLAY_MODE_POSSIBLE: int
GLUT_DOUBLE: int
GLUT_DOWN: int
GLUT_ELAPSED_TIME: int
GLUT_ENTERED: int
GLUT_FORCE_DIRECT_CONTEXT: int
GLUT_FORCE_INDIRECT_CONTEXT: int
GLUT_FORWARD_COMPATIBLE: int
GLUT_FULLY_COVERED: int
GLUT_FULLY_RETAINED: int
GLUT_FULL_SCREEN: int
GLUT_GAME_MODE_ACTIVE: int
GLUT_GAME_MODE_DISPLAY_CHANGED: int
GLUT_GAME_MODE_HEIGHT: int
GLUT_GAME_MODE_PIXEL_DEPTH: int
GLUT_GAME_MODE_POSSIBLE: int
GLUT_GAME_MODE_REFRESH_RATE: int
GLUT_GAME_MODE_WIDTH: int
GLUT_GEOMETRY_VISUALIZE_NORMALS: int
GLUT_GREEN: int
GLUT_HAS_DIAL_AND_BUTTON_BOX: int
GLUT_HAS_JOYSTICK: int
GLUT_HAS_KEYBOARD: int
GLUT_HAS_MOUSE: int
GLUT_HAS_MULTI: int
GLUT_HAS_OVERLAY: int
GLUT_HAS_SPACEBALL: int
GLUT_HAS_TABLET: int
GLUT_HIDDEN: int
GLUT_INDEX: int
GLUT_INIT_DISPLAY_MODE: int
GLUT_INIT_FLAGS: int
GLUT_INIT_MAJOR_VERSION: int
GLUT_INIT_MINOR_VERSION: int
GLUT_INIT_PROFILE: int
GLUT_INIT_STATE: int
GLUT_INIT_WINDOW_HEIGHT: int
GLUT_INIT_WINDOW_WIDTH: int
GLUT_INIT_WINDOW_X: int
GLUT_INIT_WINDOW_Y: int
GLUT_JOYSTICK_AXES: int
GLUT_JOYSTICK_BUTTONS: int
GLUT_JOYSTICK_BUTTON_A: int
GLUT_JOYSTICK_BUTTON_B: int
GLUT_JOYSTICK_BUTTON_C: int
GLUT_JOYSTICK_BUTTON_D: int
GLUT_JOYSTICK_POLL_RATE: int
GLUT_KEY_ALT_L: int
GLUT_KEY_ALT_R: int
GLUT_KEY_BEGIN: int
GLUT_KEY_CTRL_L: int
GLUT_KEY_CTRL_R: int
GLUT_KEY_DELETE: int
GLUT_KEY_DOWN: int
GLUT_KEY_END: int
GLUT_KEY_F1: int
GLUT_KEY_F10: int
GLUT_KEY_F11: int
GLUT_KEY_F12: int
GLUT_KEY_F2: int
GLUT_KEY_F3: int
GLUT_KEY_F4: int
GLUT_KEY_F5: int
GLUT_KEY_F6: int
GLUT_KEY_F7: int
GLUT_KEY_F8: int
GLUT_KEY_F9: int
GLUT_KEY_HOME: int
GLUT_KEY_INSERT: int
GLUT_KEY_LEFT: int
GLUT_KEY_NUM_LOCK: int
GLUT_KEY_PAGE_DOWN: int
GLUT_KEY_PAGE_UP: int
GLUT_KEY_REPEAT_DEFAULT: int
GLUT_KEY_REPEAT_OFF: int
GLUT_KEY_REPEAT_ON: int
GLUT_KEY_RIGHT: int
GLUT_KEY_SHIFT_L: int
GLUT_KEY_SHIFT_R: int
GLUT_KEY_SUPER_L: int
GLUT_KEY_SUPER_R: int
GLUT_KEY_UP: int
GLUT_LAYER_IN_USE: int
GLUT_LEFT: int
GLUT_LEFT_BUTTON: int
GLUT_LUMINANCE: int
GLUT_MENU_IN_USE: int
GLUT_MENU_NOT_IN_USE: int
GLUT_MENU_NUM_ITEMS: int
GLUT_MIDDLE_BUTTON: int
GLUT_MULTISAMPLE: int
GLUT_NORMAL: int
GLUT_NORMAL_DAMAGED: int
GLUT_NOT_VISIBLE: int
GLUT_NUM_BUTTON_BOX_BUTTONS: int
GLUT_NUM_DIALS: int
GLUT_NUM_MOUSE_BUTTONS: int
GLUT_NUM_SPACEBALL_BUTTONS: int
GLUT_NUM_TABLET_BUTTONS: int
GLUT_OVERLAY: int
GLUT_OVERLAY_DAMAGED: int
GLUT_OVERLAY_POSSIBLE: int
GLUT_OWNS_JOYSTICK: int
GLUT_PARTIALLY_RETAINED: int
GLUT_RED: int
GLUT_RENDERING_CONTEXT: int
GLUT_RGB: int
GLUT_RGBA: int
GLUT_RIGHT_BUTTON: int
GLUT_SCREEN_HEIGHT: int
GLUT_SCREEN_HEIGHT_MM: int
GLUT_SCREEN_WIDTH: int
GLUT_SCREEN_WIDTH_MM: int
GLUT_SINGLE: int
GLUT_SKIP_STALE_MOTION_EVENTS: int
GLUT_SPACEBALL_BUTTON_A: int
GLUT_SPACEBALL_BUTTON_B: int
GLUT_SPACEBALL_BUTTON_C: int
GLUT_SPACEBALL_BUTTON_D: int
GLUT_SPACEBALL_BUTTON_E: int
GLUT_SRGB: int
GLUT_STENCIL: int
GLUT_STEREO: int
GLUT_STROKE_FONT_DRAW_JOIN_DOTS: int
GLUT_STROKE_MONO_ROMAN: int
GLUT_STROKE_ROMAN: int
GLUT_TRANSPARENT_INDEX: int
GLUT_TRY_DIRECT_CONTEXT: int
GLUT_UP: int
GLUT_USE_CURRENT_CONTEXT: int
GLUT_VERSION: int
GLUT_VIDEO_RESIZE_HEIGHT: int
GLUT_VIDEO_RESIZE_HEIGHT_DELTA: int
GLUT_VIDEO_RESIZE_IN_USE: int
GLUT_VIDEO_RESIZE_POSSIBLE: int
GLUT_VIDEO_RESIZE_WIDTH: int
GLUT_VIDEO_RESIZE_WIDTH_DELTA: int
GLUT_VIDEO_RESIZE_X: int
GLUT_VIDEO_RESIZE_X_DELTA: int
GLUT_VIDEO_RESIZE_Y: int
GLUT_VIDEO_RESIZE_Y_DELTA: int
GLUT_VISIBLE: int
GLUT_WINDOW_ACCUM_ALPHA_SIZE: int
GLUT_WINDOW_ACCUM_BLUE_SIZE: int
GLUT_WINDOW_ACCUM_GREEN_SIZE: int
GLUT_WINDOW_ACCUM_RED_SIZE: int
GLUT_WINDOW_ALPHA_SIZE: int
GLUT_WINDOW_BLUE_SIZE: int
GLUT_WINDOW_BORDER_HEIGHT: int
GLUT_WINDOW_BORDER_WIDTH: int
GLUT_WINDOW_BUFFER_SIZE: int
GLUT_WINDOW_COLORMAP_SIZE: int
GLUT_WINDOW_CURSOR: int
GLUT_WINDOW_DEPTH_SIZE: int
GLUT_WINDOW_DOUBLEBUFFER: int
GLUT_WINDOW_FORMAT_ID: int
GLUT_WINDOW_GREEN_SIZE: int
GLUT_WINDOW_HEADER_HEIGHT: int
GLUT_WINDOW_HEIGHT: int
GLUT_WINDOW_NUM_CHILDREN: int
GLUT_WINDOW_NUM_SAMPLES: int
GLUT_WINDOW_PARENT: int
GLUT_WINDOW_RED_SIZE: int
GLUT_WINDOW_RGBA: int
GLUT_WINDOW_SRGB: int
GLUT_WINDOW_STENCIL_SIZE: int
GLUT_WINDOW_STEREO: int
GLUT_WINDOW_WIDTH: int
GLUT_WINDOW_X: int
GLUT_WINDOW_Y: int
GLUT_XLIB_IMPLEMENTATION: int
def glutBitmapCharacter(font: _Whole, character: _Whole | str | bytes) -> None:
    """Draws a character at the raster position, and moves that past it."""
def glutBitmapHeight(font: _Whole) -> int:
    """Returns the pixels from one line to the next."""
def glutBitmapLength(font: _Whole, string: str | bytes) -> int:
    """Returns the width in pixels of the text's longest line."""
def glutBitmapString(font: _Whole, string: str | bytes) -> None:
    """Draws text at the raster position, and moves that past it. A newline starts the next line."""
def glutBitmapWidth(font: _Whole, character: _Whole | str | bytes) -> int:
    """Returns the width in pixels of a character."""
def glutSolidCone(base: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a cone along the z axis, with its base at z = 0."""
def glutSolidCube(size: _Real) -> None:
    """Draws a cube about the origin."""
def glutSolidCylinder(radius: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a cylinder along the z axis, from z = 0."""
def glutSolidDodecahedron() -> None:
    """Draws a dodecahedron whose radius is the square root of 3."""
def glutSolidIcosahedron() -> None:
    """Draws an icosahedron of radius 1."""
def glutSolidOctahedron() -> None:
    """Draws an octahedron of radius 1."""
def glutSolidRhombicDodecahedron() -> None:
    """Draws a rhombic dodecahedron of radius 1."""
def glutSolidSierpinskiSponge(num_levels: _Whole, offset: _Array, scale: _Real) -> None:
    """Draws a Sierpinski tetrahedron about the offset."""
def glutSolidSphere(radius: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a sphere about the origin."""
def glutSolidTeacup(size: _Real) -> None:
    """Draws the teapot's cup."""
def glutSolidTeapot(size: _Real) -> None:
    """Draws the Utah teapot."""
def glutSolidTeaspoon(size: _Real) -> None:
    """Draws the teapot's spoon."""
def glutSolidTetrahedron() -> None:
    """Draws a tetrahedron of radius 1."""
def glutSolidTorus(inner_radius: _Real, outer_radius: _Real, sides: _Whole, rings: _Whole) -> None:
    """Draws a torus round the z axis; the inner radius is that of its tube."""
def glutStrokeCharacter(font: _Whole, character: _Whole | str | bytes) -> None:
    """Draws a character as lines, and translates the current matrix past it."""
def glutStrokeHeight(font: _Whole) -> float:
    """Returns the units from one line to the next."""
def glutStrokeLength(font: _Whole, string: str | bytes) -> int:
    """Returns the width of the text's longest line, to the nearest unit."""
def glutStrokeLengthf(font: _Whole, string: str | bytes) -> float:
    """Returns the width of the text's longest line, in model units."""
def glutStrokeString(font: _Whole, string: str | bytes) -> None:
    """Draws text as lines, and translates the current matrix past it. A newline starts the next line."""
def glutStrokeWidth(font: _Whole, character: _Whole | str | bytes) -> int:
    """Returns the width of a character, to the nearest unit."""
def glutStrokeWidthf(font: _Whole, character: _Whole | str | bytes) -> float:
    """Returns the width of a character, in model units."""
def glutWireCone(base: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Outlines a cone along the z axis, with its base at z = 0."""
def glutWireCube(size: _Real) -> None:
    """Outlines a cube about the origin."""
def glutWireCylinder(radius: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Outlines a cylinder along the z axis, from z = 0."""
def glutWireDodecahedron() -> None:
    """Outlines a dodecahedron whose radius is the square root of 3."""
def glutWireIcosahedron() -> None:
    """Outlines an icosahedron of radius 1."""
def glutWireOctahedron() -> None:
    """Outlines an octahedron of radius 1."""
def glutWireRhombicDodecahedron() -> None:
    """Outlines a rhombic dodecahedron of radius 1."""
def glutWireSierpinskiSponge(num_levels: _Whole, offset: _Array, scale: _Real) -> None:
    """Outlines a Sierpinski tetrahedron about the offset."""
def glutWireSphere(radius: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Outlines a sphere about the origin."""
def glutWireTeacup(size: _Real) -> None:
    """Outlines the teapot's cup."""
def glutWireTeapot(size: _Real) -> None:
    """Outlines the Utah teapot."""
def glutWireTeaspoon(size: _Real) -> None:
    """Outlines the teapot's spoon."""
def glutWireTetrahedron() -> None:
    """Outlines a tetrahedron of radius 1."""
def glutWireTorus(inner_radius: _Real, outer_radius: _Real, sides: _Whole, rings: _Whole) -> None:
    """Outlines a torus round the z axis; the inner radius is that of its tube."""
