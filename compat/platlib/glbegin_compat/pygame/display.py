"""`pygame.display`. SDL makes a plain window, and each flip copies the context's picture into it."""

import os
from collections.abc import Sequence
from typing import Any

import pygame
from pygame.display import flip as _flip
from pygame.display import get_surface as _get_surface
from pygame.display import set_mode as _set_mode
from pygame.display import toggle_fullscreen as _toggle_fullscreen
from pygame.display import update as _update

from glbegin import GL
from glbegin._toolkit import Window, draw_nowhere, program

from ..contexts import VERSION, refuse_context

Size = tuple[int, int]

_GL_FLAGS = pygame.OPENGL | pygame.DOUBLEBUF | pygame.HWSURFACE | pygame.SCALED
_NEED_A_SCREEN = pygame.FULLSCREEN | pygame.SCALED

_attributes = {pygame.GL_DEPTH_SIZE: 16}


class _Surface(pygame.Surface):
    """What `set_mode` returns. As under real OpenGL, what is drawn on it does not show."""

    flags = 0

    def get_flags(self) -> int:
        return self.flags


class _Window:
    def __init__(self, size: Size, flags: int) -> None:
        self.native = Window(
            "pygame window",
            size,
            double=bool(flags & pygame.DOUBLEBUF),
            depth=_attributes[pygame.GL_DEPTH_SIZE] > 0,
            stencil=_attributes.get(pygame.GL_STENCIL_SIZE, 0) > 0,
            alpha=_attributes.get(pygame.GL_ALPHA_SIZE, 0) > 0,
            multisample=_attributes.get(pygame.GL_MULTISAMPLEBUFFERS, 0) > 0
            or _attributes.get(pygame.GL_MULTISAMPLESAMPLES, 0) > 1,
            present=_present,
        )
        self.surface = _Surface(size)
        self.vsync = 0
        self.windowed_size = size

    def fit_viewport(self) -> None:
        """As pygame does: the whole window or, with `SCALED`, the shape that was asked for, at the bottom centre."""
        whole = self.native.size
        width, height = _fitted(self.surface.get_size(), whole) if self.surface.flags & pygame.SCALED else whole
        with self.native.context:
            GL.glViewport((whole[0] - width) // 2, 0, width, height)

    def follow_size(self) -> None:
        """Gives the context the size of SDL's window. pygame moves the viewport only in a `RESIZABLE` one."""
        size = _get_surface().get_size()
        if size != self.native.size and min(size) > 0:
            self.native.set_size(size)
            if self.surface.flags & pygame.RESIZABLE:
                self.fit_viewport()


_window: _Window | None = None


def _gl_window() -> _Window | None:
    """The window, if it is open and in `OPENGL` mode."""
    return _window if _get_surface() else None


def _present(size: Size, rgba: bytes) -> None:
    if surface := _get_surface():
        picture = pygame.image.frombuffer(rgba, size, "RGBX")
        # SDL's window has the size that the program sees, so that the mouse agrees with it.
        if program.scale > 1:
            picture = pygame.transform.smoothscale(picture, surface.get_size())
        surface.blit(picture, (0, 0))
        _flip()


def _plain_picture() -> tuple[Size, bytes]:
    surface = _get_surface() or pygame.Surface((1, 1))
    if program.scale > 1:
        surface = pygame.transform.scale(surface, [side * program.scale for side in surface.get_size()])
    return surface.get_size(), pygame.image.tostring(surface, "RGBX")


def _desktop_size(display: int = 0) -> Size:
    pygame.display.init()
    return program.screen_size() if program.is_headless else pygame.display.get_desktop_sizes()[display]


def _fitted(size: Sequence[float], room: Size) -> Size:
    """The largest size of the same shape that fits in `room`."""
    scale = min(room[0] / size[0], room[1] / size[1])
    return round(size[0] * scale), round(size[1] * scale)


def _scaled_window_size(size: Sequence[float], flags: int, display: int) -> Size:
    """With `OPENGL`, pygame's `SCALED` enlarges the window and the viewport, and scales no picture."""
    if min(size) <= 0:
        raise pygame.error("Cannot set 0 sized SCALED display mode")
    desktop = _desktop_size(display)
    return desktop if flags & pygame.FULLSCREEN else _fitted(size, desktop)


def _check_context_attributes() -> None:
    profile = _attributes.get(pygame.GL_CONTEXT_PROFILE_MASK)
    if profile == pygame.GL_CONTEXT_PROFILE_CORE:
        raise refuse_context("pygame.display.set_mode", "a core-profile")
    if profile == pygame.GL_CONTEXT_PROFILE_ES:
        raise refuse_context("pygame.display.set_mode", "an OpenGL ES")


def _open(size: Sequence[float], flags: int, depth: int = 0, display: int = 0) -> pygame.Surface:
    """Sets the mode of SDL's own window, which is never an OpenGL one."""
    dropped = (_GL_FLAGS if flags & pygame.OPENGL else 0) | (_NEED_A_SCREEN if program.is_headless else 0)
    if program.is_headless and tuple(size) == (0, 0):
        size = program.screen_size()
    plain = _set_mode(program.size or size, flags & ~dropped, depth, display)
    # With no display SDL quietly draws off screen, for ever.
    if pygame.display.get_driver() in ("offscreen", "dummy") and "SDL_VIDEODRIVER" not in os.environ:
        raise program.no_display("there is no display to open a window on")
    return plain


def set_mode(
    size: Sequence[float] = (0, 0), flags: int = 0, depth: int = 0, display: int = 0, vsync: int = 0
) -> pygame.Surface:
    global _window
    # The context lasts from one OPENGL mode to the next, but not through a plain mode or `pygame.display.quit`.
    if _window and not (flags & pygame.OPENGL and _gl_window()):
        _window.native.close()
        _window = None
        draw_nowhere()
    if not flags & pygame.OPENGL:
        plain = _open(size, flags, depth, display)
        program.claim(_plain_picture)
        return plain

    _check_context_attributes()
    # Otherwise SDL may load the system's OpenGL, just to copy pixels with it.
    os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
    scaled = flags & pygame.SCALED
    plain = _open(_scaled_window_size(size, flags, display) if scaled else size, flags, 0, display)
    _window = _window or _Window(plain.get_size(), flags)
    _window.native.context.make_current()
    _window.native.set_visible(not flags & pygame.HIDDEN)
    _window.vsync = int(bool(vsync))
    _window.windowed_size = plain.get_size()
    seen_size = tuple(size) if scaled else plain.get_size()
    if _window.surface.get_size() != seen_size:
        _window.surface = _Surface(seen_size)
    _window.surface.flags = flags
    _window.follow_size()
    if scaled:
        _window.fit_viewport()
    return _window.surface


def toggle_fullscreen() -> int:
    window = _gl_window()
    if window is None:
        return 0 if program.is_headless and _get_surface() else _toggle_fullscreen()
    window.surface.flags ^= pygame.FULLSCREEN
    _open(_desktop_size() if window.surface.flags & pygame.FULLSCREEN else window.windowed_size, window.surface.flags)
    window.follow_size()
    window.fit_viewport()
    return 0


def follow_size() -> None:
    """Keeps up with a window that the person has resized."""
    if window := _gl_window():
        window.follow_size()


def flip() -> None:
    if window := _gl_window():
        window.native.swap(window.vsync)
        program.catch_up()
        window.native.end_frame()
    else:
        _flip()
        program.end_frame(_plain_picture)


def update(*rectangles: Any) -> None:
    if _gl_window():
        flip()
    else:
        _update(*rectangles)
        program.end_frame(_plain_picture)


def get_surface() -> pygame.Surface:
    window = _gl_window()
    return window.surface if window else _get_surface()


def gl_set_attribute(flag: int, value: int) -> None:
    _attributes[flag] = value


def gl_get_attribute(flag: int) -> int:
    window = _gl_window()
    if window is None:
        raise pygame.error("gl_get_attribute needs a window in OPENGL mode")
    double, depth, stencil, alpha, multisample = window.native.buffers
    colours = (pygame.GL_RED_SIZE, pygame.GL_GREEN_SIZE, pygame.GL_BLUE_SIZE)
    facts = dict.fromkeys(colours, 8) | {
        pygame.GL_ALPHA_SIZE: 8 * alpha,
        pygame.GL_BUFFER_SIZE: 24 + 8 * alpha,
        pygame.GL_DEPTH_SIZE: 24 * depth,
        pygame.GL_STENCIL_SIZE: 8 * stencil,
        pygame.GL_DOUBLEBUFFER: int(double),
        pygame.GL_MULTISAMPLEBUFFERS: int(multisample),
        pygame.GL_MULTISAMPLESAMPLES: 4 * multisample,
        pygame.GL_CONTEXT_MAJOR_VERSION: VERSION[0],
        pygame.GL_CONTEXT_MINOR_VERSION: VERSION[1],
    }
    return facts.get(flag, _attributes.get(flag, 0))


REPLACEMENTS = {
    function.__name__: function
    for function in (set_mode, toggle_fullscreen, flip, update, get_surface, gl_set_attribute, gl_get_attribute)
}
