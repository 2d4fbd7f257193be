"""GLUT under PyOpenGL's names: windows, callbacks, menus, shapes and text, as freeglut has them."""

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
GLvoid: Any
HAVE_FREEGLUT: bool
def glutAddMenuEntry(label: str | bytes, value: Any) -> None:
    """Adds an entry to the end of the current menu."""
def glutAddSubMenu(label: str | bytes, subMenu: int) -> None:
    """Adds an item that opens another menu to the end of the current menu."""
def glutAttachMenu(button: int) -> None:
    """Makes a mouse button open the current menu in the current window."""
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
def glutButtonBoxFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for a button box, which is never called."""
def glutChangeToMenuEntry(item: int, label: str | bytes, value: Any) -> None:
    """Turns an item of the current menu, counted from 1, into an entry."""
def glutChangeToSubMenu(item: int, label: str | bytes, value: int) -> None:
    """Makes an item of the current menu, counted from 1, open the menu numbered `value`."""
def glutCheckLoop() -> None:
    """The older name of glutMainLoopEvent."""
def glutCloseFunc(function: Callable[..., object] | None) -> None:
    """Calls `function()` when the current window is closed or destroyed."""
def glutCopyColormap(window: int) -> None:
    """Gives the current window the colour map of another."""
def glutCreateMenu(func: Callable[..., object] | None) -> int:
    """Makes a menu, which becomes current. `func(value)` is called when an entry is chosen."""
def glutCreateSubWindow(window: int, x: int, y: int, width: int, height: int) -> int:
    """Makes a window inside another, makes it current and returns its number."""
def glutCreateWindow(title: str | bytes) -> int:
    """Makes a top-level window with a context of its own, makes it current and returns its number."""
def glutDestroyMenu(menu: int) -> None:
    """Destroys a menu, and detaches it from every button and every other menu."""
def glutDestroyWindow(window: int) -> None:
    """Destroys a window, its context and its subwindows."""
def glutDetachMenu(button: int) -> None:
    """Gives a mouse button back to the current window's mouse callback."""
def glutDeviceGet(query: int) -> int:
    """Returns a fact about the input devices, which are a keyboard and a mouse."""
def glutDialsFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for dials, which is never called."""
def glutDisplayFunc(function: Callable[..., object] | None) -> None:
    """Calls `function()` when the current window needs drawing."""
def glutEnterGameMode() -> int:
    """Makes a new window that fills the screen, makes it current and returns its number."""
def glutEntryFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(state)` when the pointer enters or leaves the current window."""
glutEstablishOverlay: _Missing
def glutExtensionSupported(extension: str | bytes) -> int:
    """Returns whether glbegin has an extension."""
glutForceJoystickFunc: _Missing
def glutFullScreen() -> None:
    """Makes the current window fill the screen."""
def glutFullScreenToggle() -> None:
    """Enters full screen, or leaves it."""
def glutGameModeGet(query: int) -> int:
    """Returns a fact about game mode."""
def glutGameModeString(string: str | bytes) -> None:
    """Accepts a wish such as \"800x600:32@60\". Game mode always has the screen's own mode."""
def glutGet(query: int) -> int:
    """Returns a fact about the clock, the screen, the current window or menu, or the settings."""
def glutGetColor(cell: int, component: int) -> float:
    """Returns the `GLUT_RED`, `GLUT_GREEN` or `GLUT_BLUE` part of an index's colour, or -1 if there is none."""
def glutGetMenu() -> int:
    """Returns the current menu's number, or 0."""
def glutGetMenuData() -> Any:
    """Returns the value kept with the current menu."""
glutGetModeValues: _Missing
def glutGetModifiers() -> int:
    """Returns the `GLUT_ACTIVE_` keys that were held at the event being delivered."""
glutGetProcAddress: _Missing
def glutGetWindow() -> int:
    """Returns the current window's number, or 0."""
def glutGetWindowData() -> Any:
    """Returns the value kept with the current window."""
glutHideOverlay: _Missing
def glutHideWindow() -> None:
    """Hides the current window. One that is hidden from the start needs no display."""
def glutIconifyWindow() -> None:
    """Minimizes the current window."""
def glutIdleFunc(function: Callable[..., object] | None) -> None:
    """Calls `function()` whenever there is nothing else to do."""
def glutIgnoreKeyRepeat(ignore: int) -> None:
    """Sets whether the current window ignores the repeats of a held key."""
def glutInit(*args: object) -> list[bytes]:
    """Starts GLUT's clock. It takes anything or nothing, and returns the arguments' text."""
def glutInitContextFlags(flags: int) -> None:
    """Notes the context flags wanted, for glutGet."""
def glutInitContextProfile(profile: int) -> None:
    """Sets the profile wanted. Making a window with `GLUT_CORE_PROFILE` is an error."""
def glutInitContextVersion(majorVersion: int, minorVersion: int) -> None:
    """Notes the OpenGL version wanted. A program gets 1.5, and stops at a call that needs more."""
def glutInitDisplayMode(displayMode: int) -> None:
    """Sets the buffers of the next window, such as `GLUT_DOUBLE | GLUT_DEPTH`."""
def glutInitDisplayString(displayMode: str | bytes) -> None:
    """Sets the buffers of the next window in words, such as \"rgb double depth>=16\"."""
def glutInitWindowPosition(x: int, y: int) -> None:
    """Sets where the next window goes. A negative position leaves it to the desktop."""
def glutInitWindowSize(width: int, height: int) -> None:
    """Sets the size of the next window, in pixels."""
def glutJoystickFunc(function: Callable[..., object] | None, pollInterval: int = ...) -> None:
    """Takes a callback for a joystick. There is none, so it is never called."""
def glutKeyboardFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(key, x, y)` when a character is typed; `key` is one byte."""
def glutKeyboardUpFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(key, x, y)` when a character's key is let go."""
def glutLayerGet(query: int) -> int:
    """Returns a fact about the current window's layers. There is never an overlay."""
def glutLeaveFullScreen() -> None:
    """Gives the current window back the size it had before it filled the screen."""
def glutLeaveGameMode() -> None:
    """Destroys game mode's window."""
def glutLeaveMainLoop() -> None:
    """Ends the main loop once the running callback returns."""
def glutMainLoop() -> None:
    """Runs the callbacks until the window is closed or glutLeaveMainLoop is called, then exits."""
def glutMainLoopEvent() -> None:
    """Delivers the events, timers and displays that are due, and returns."""
def glutMenuDestroyFunc(function: Callable[..., object] | None) -> None:
    """Calls `function()` when the current menu is destroyed."""
def glutMenuStateFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(status)` when a menu opens or closes."""
def glutMenuStatusFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(status, x, y)` when a menu opens or closes."""
def glutMotionFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(x, y)` when the pointer moves with a button down."""
def glutMouseFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(button, state, x, y)` when a mouse button goes down or up."""
def glutMouseWheelFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(wheel, direction, x, y)` for each notch that the wheel turns."""
glutOverlayDisplayFunc: _Missing
def glutPassiveMotionFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(x, y)` when the pointer moves with no button down."""
def glutPopWindow() -> None:
    """Puts the current subwindow over its siblings. The desktop orders top-level windows."""
def glutPositionFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(x, y)` when the current window has moved."""
def glutPositionWindow(x: int, y: int) -> None:
    """Moves the current window, on the screen or inside its parent, and out of full screen."""
glutPostOverlayRedisplay: _Missing
def glutPostRedisplay() -> None:
    """Asks for the current window's display callback to be called."""
glutPostWindowOverlayRedisplay: _Missing
def glutPostWindowRedisplay(window: int) -> None:
    """Asks for a window's display callback to be called."""
def glutPushWindow() -> None:
    """Puts the current subwindow under its siblings. The desktop orders top-level windows."""
def glutRemoveMenuItem(item: int) -> None:
    """Removes an item, counted from 1, from the current menu."""
glutRemoveOverlay: _Missing
def glutReportErrors() -> None:
    """Prints the GL error that is waiting in the current window, and clears it."""
def glutReshapeFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(width, height)` before the first display and after each change of size."""
def glutReshapeWindow(width: int, height: int) -> None:
    """Gives the current window a new size, and takes it out of full screen."""
def glutSetColor(cell: int, red: float, green: float, blue: float) -> None:
    """Sets the colour of an index in the current `GLUT_INDEX` window. Each part is from 0 to 1."""
def glutSetCursor(cursor: int) -> None:
    """Sets the pointer's shape in the current window to a `GLUT_CURSOR_` constant."""
def glutSetIconTitle(title: str | bytes) -> None:
    """Accepts a title for the minimized window, which today's desktops label with its own."""
def glutSetKeyRepeat(repeatMode: int) -> None:
    """Sets whether a held key repeats, in every window."""
def glutSetMenu(menu: int) -> None:
    """Makes a menu current."""
def glutSetMenuData(data: Any) -> None:
    """Keeps a value with the current menu."""
def glutSetMenuFont(menuID: int, font: int) -> None:
    """Sets the bitmap font of a menu."""
def glutSetOption(option_flag: int, value: int) -> None:
    """Sets one of freeglut's options, such as `GLUT_ACTION_ON_WINDOW_CLOSE`."""
def glutSetWindow(window: int) -> None:
    """Makes a window and its context current."""
def glutSetWindowData(data: Any) -> None:
    """Keeps a value with the current window."""
def glutSetWindowTitle(title: str | bytes) -> None:
    """Sets the title of the current top-level window."""
glutSetupVideoResizing: _Missing
glutShowOverlay: _Missing
def glutShowWindow() -> None:
    """Shows the current window, if it was hidden or minimized."""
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
def glutSpaceballButtonFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for a spaceball, which is never called."""
def glutSpaceballMotionFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for a spaceball, which is never called."""
def glutSpaceballRotateFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for a spaceball, which is never called."""
def glutSpecialFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(key, x, y)` when one of the `GLUT_KEY_` keys is pressed."""
def glutSpecialUpFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(key, x, y)` when one of the `GLUT_KEY_` keys is let go."""
glutStopVideoResizing: _Missing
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
def glutSwapBuffers() -> None:
    """Shows what has been drawn in the current window, and ends the frame."""
def glutTabletButtonFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for a tablet, which is never called."""
def glutTabletMotionFunc(function: Callable[..., object] | None) -> None:
    """Takes a callback for a tablet, which is never called."""
def glutTimerFunc(milliseconds: float, function: Callable[..., object] | None, value: Any) -> None:
    """Calls `function(value)` once, when the time has passed."""
glutUseLayer: _Missing
glutVideoPan: _Missing
glutVideoResize: _Missing
glutVideoResizeGet: _Missing
def glutVisibilityFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(state)` with `GLUT_VISIBLE` or `GLUT_NOT_VISIBLE` on each change."""
def glutWMCloseFunc(function: Callable[..., object] | None) -> None:
    """The older name of glutCloseFunc."""
def glutWarpPointer(x: int, y: int) -> None:
    """Moves the pointer to a place in the current window."""
def glutWindowStatusFunc(function: Callable[..., object] | None) -> None:
    """Calls `function(state)` with `GLUT_FULLY_RETAINED` or `GLUT_HIDDEN` on each change."""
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
import os as os
import sys as sys
GLbitfield = ctypes.c_uint
GLboolean = ctypes.c_ubyte
GLbyte = ctypes.c_byte
GLchar = ctypes.c_char
GLcharARB = ctypes.c_char
GLclampd = ctypes.c_double
GLclampf = ctypes.c_float
GLclampx = ctypes.c_int
GLdouble = ctypes.c_double
GLdouble_2: type[ctypes.Array[Any]]
GLdouble_3: type[ctypes.Array[Any]]
GLdouble_4: type[ctypes.Array[Any]]
GLenum = ctypes.c_uint
GLfixed = ctypes.c_int
GLfloat = ctypes.c_float
GLfloat_2: type[ctypes.Array[Any]]
GLfloat_3: type[ctypes.Array[Any]]
GLfloat_4: type[ctypes.Array[Any]]
GLhalfARB = ctypes.c_ushort
GLhalfNV = ctypes.c_ushort
GLhandle = ctypes.c_uint
GLhandleARB = ctypes.c_uint
GLint = ctypes.c_int
GLint64 = ctypes.c_int64
GLint64EXT = ctypes.c_int64
GLintptr = ctypes.c_int64
GLintptrARB = ctypes.c_int64
GLshort = ctypes.c_short
GLsizei = ctypes.c_uint
GLsizeiptr = ctypes.c_uint64
GLsizeiptrARB = ctypes.c_uint64
GLsync = ctypes.c_void_p
GLubyte = ctypes.c_ubyte
GLubyte_3: type[ctypes.Array[Any]]
GLuint = ctypes.c_uint
GLuint64 = ctypes.c_uint64
GLuint64EXT = ctypes.c_uint64
GLulong = ctypes.c_uint64
GLushort = ctypes.c_ushort
GLvoidp = ctypes.c_void_p
