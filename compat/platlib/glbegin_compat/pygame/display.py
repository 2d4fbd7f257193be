"""`pygame.display`. SDL makes a plain window, and each flip copies the context's picture into it."""

import os
from collections.abc import Sequence
from typing import Any

import pygame
from pygame.display import flip as _flip
from pygame.display import get_surface as _get_surface
from pygame.display import set_mode as _set_mode
from pygame.display import update as _update

from glbegin import GL
from glbegin._toolkit import Picture

from ..canvas import Buffers, Canvas, refuse_context
from ..clock import Pacer
from ..screen import Shown, no_display, screen
from ..session import Size, session

_GL_FLAGS = pygame.OPENGL | pygame.DOUBLEBUF | pygame.HWSURFACE | pygame.SCALED
_NEED_A_SCREEN = pygame.FULLSCREEN | pygame.SCALED

_attributes = {pygame.GL_DEPTH_SIZE: 16}


class _Surface(pygame.Surface):
    """What `set_mode` returns. As under real OpenGL, what is drawn on it does not show."""

    flags = 0

    def get_flags(self) -> int:
        return self.flags


class _Window(Shown):
    def __init__(self, size: Size, flags: int) -> None:
        buffers = Buffers(
            double=bool(flags & pygame.DOUBLEBUF),
            depth=_attributes[pygame.GL_DEPTH_SIZE] > 0,
            stencil=_attributes.get(pygame.GL_STENCIL_SIZE, 0) > 0,
            multisample=_attributes.get(pygame.GL_MULTISAMPLEBUFFERS, 0) > 0
            or _attributes.get(pygame.GL_MULTISAMPLESAMPLES, 0) > 1,
        )
        self.canvas = Canvas(size, buffers, lambda: screen.flush(self))
        self.surface = _Surface(size)
        self.pacer: Pacer | None = None

    def fit_viewport(self) -> None:
        """As pygame does: the whole window or, with `SCALED`, the shape that was asked for, at the bottom centre."""
        whole = self.canvas.size
        width, height = _fitted(self.surface.get_size(), whole) if self.surface.flags & pygame.SCALED else whole
        with self.canvas.context:
            GL.glViewport((whole[0] - width) // 2, 0, width, height)

    def present(self) -> bool:
        if self is _gl_window() and not session.headless:
            picture = self.canvas.picture()
            _get_surface().blit(pygame.image.frombuffer(picture.rgba, picture.size, "RGBX"), (0, 0))
            _flip()
        return True


_window: _Window | None = None


def _gl_window() -> _Window | None:
    """The window, if it is open and in `OPENGL` mode."""
    return _window if _get_surface() else None


def _plain_picture() -> Picture:
    surface = _get_surface() or pygame.Surface((1, 1))
    return Picture(surface.get_size(), pygame.image.tostring(surface, "RGBX"))


def _fitted(size: Sequence[float], room: Size) -> Size:
    """The largest size of the same shape that fits in `room`."""
    scale = min(room[0] / size[0], room[1] / size[1])
    return round(size[0] * scale), round(size[1] * scale)


def _scaled_window_size(size: Sequence[float], flags: int, display: int) -> Size:
    """With `OPENGL`, pygame's `SCALED` enlarges the window and the viewport, and scales no picture."""
    if min(size) <= 0:
        raise pygame.error("Cannot set 0 sized SCALED display mode")
    pygame.display.init()
    desktop = session.screen_size() if session.headless else pygame.display.get_desktop_sizes()[display]
    return desktop if flags & pygame.FULLSCREEN else _fitted(size, desktop)


def _check_context_attributes() -> None:
    profile = _attributes.get(pygame.GL_CONTEXT_PROFILE_MASK)
    if profile == pygame.GL_CONTEXT_PROFILE_CORE:
        raise refuse_context("pygame.display.set_mode", "a core-profile")
    if profile == pygame.GL_CONTEXT_PROFILE_ES:
        raise refuse_context("pygame.display.set_mode", "an OpenGL ES")


def set_mode(
    size: Sequence[float] = (0, 0), flags: int = 0, depth: int = 0, display: int = 0, vsync: int = 0
) -> pygame.Surface:
    global _window
    uses_gl = flags & pygame.OPENGL
    if uses_gl:
        _check_context_attributes()
        # Otherwise SDL may load the system's OpenGL, just to copy pixels with it.
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
    _window = _gl_window()
    dropped = (_GL_FLAGS if uses_gl else 0) | (_NEED_A_SCREEN if session.headless else 0)
    scaled = uses_gl and flags & pygame.SCALED
    window_size = session.size or (_scaled_window_size(size, flags, display) if scaled else size)
    plain = _set_mode(window_size, flags & ~dropped, 0 if uses_gl else depth, display)
    # With no display SDL quietly draws off screen, for ever.
    if pygame.display.get_driver() in ("offscreen", "dummy") and "SDL_VIDEODRIVER" not in os.environ:
        raise no_display("there is no display to open a window on")
    if not uses_gl:
        _window = None
        session.claim(_plain_picture)
        return plain
    # Setting the mode again keeps the context, and the viewport.
    _window = _window or _Window(plain.get_size(), flags)
    _window.canvas.resize(plain.get_size())
    _window.canvas.context.make_current()
    _window.surface = _Surface(size if scaled else plain.get_size())
    _window.surface.flags = flags
    if scaled:
        _window.fit_viewport()
    _window.pacer = Pacer() if vsync and not session.fixed_clock else None
    session.claim(_window.canvas.picture)
    return _window.surface


def follow_size() -> None:
    """Gives the context the window's size after the person has changed it, as pygame does the viewport."""
    window = _gl_window()
    if window and (size := _get_surface().get_size()) != window.canvas.size and min(size) > 0:
        window.canvas.resize(size)
        window.fit_viewport()


def flip() -> None:
    window = _gl_window()
    if window is None:
        _flip()
        session.end_frame(_plain_picture)
        return
    window.canvas.swap()
    if window.pacer:
        window.pacer.wait(1 / session.fps)
    screen.forget(window)
    window.present()
    session.end_frame(window.canvas.picture)


def update(*rectangles: Any) -> None:
    if _gl_window():
        flip()
    else:
        _update(*rectangles)
        session.end_frame(_plain_picture)


def get_surface() -> pygame.Surface:
    window = _gl_window()
    return window.surface if window else _get_surface()


def gl_set_attribute(flag: int, value: int) -> None:
    _attributes[flag] = value


def gl_get_attribute(flag: int) -> int:
    window = _gl_window()
    if window is None:
        raise pygame.error("gl_get_attribute needs a window in OPENGL mode")
    buffers, samples = window.canvas.buffers, window.canvas.samples
    colours = (pygame.GL_RED_SIZE, pygame.GL_GREEN_SIZE, pygame.GL_BLUE_SIZE, pygame.GL_ALPHA_SIZE)
    facts = dict.fromkeys(colours, 8) | {
        pygame.GL_BUFFER_SIZE: 32,
        pygame.GL_DEPTH_SIZE: buffers.depth_bits,
        pygame.GL_STENCIL_SIZE: buffers.stencil_bits,
        pygame.GL_DOUBLEBUFFER: int(buffers.double),
        pygame.GL_MULTISAMPLEBUFFERS: int(samples > 1),
        pygame.GL_MULTISAMPLESAMPLES: samples if samples > 1 else 0,
        pygame.GL_CONTEXT_MAJOR_VERSION: 1,
        pygame.GL_CONTEXT_MINOR_VERSION: 1,
    }
    return facts.get(flag, _attributes.get(flag, 0))


REPLACEMENTS = {
    function.__name__: function
    for function in (set_mode, flip, update, get_surface, gl_set_attribute, gl_get_attribute)
}
