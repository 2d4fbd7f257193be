"""A window's context, and the picture that it shows."""

import sys
from collections.abc import Callable
from dataclasses import dataclass

from glbegin import GL, Context
from glbegin import _toolkit as native

from .session import Size, session
from .text import decode

_MULTISAMPLES = 4


@dataclass(frozen=True)
class Buffers:
    """What a program asked its window to have."""

    double: bool = True
    depth: bool = True
    stencil: bool = True
    multisample: bool = False

    @property
    def depth_bits(self) -> int:
        # Drivers keep the two together, so a program that asks for stencil alone can use depth too.
        return 24 if self.depth or self.stencil else 0

    @property
    def stencil_bits(self) -> int:
        return 8 if self.stencil else 0


def refuse_context(call: str, kind: str) -> RuntimeError:
    """The error for a program that asks for a context in which OpenGL 1.1 is illegal."""
    return RuntimeError(
        f"{call}: the program asks for {kind} context, which draws with shaders only; "
        "glbegin has fixed-function OpenGL 1.1"
    )


def has_extension(name: str) -> bool:
    """Whether the current context has an extension."""
    return name in decode(GL.glGetString(GL.GL_EXTENSIONS)).split()


def refuse_sharing(call: str) -> RuntimeError:
    return RuntimeError(f"{call}: glbegin's windows cannot share textures and display lists")


def draw_nowhere() -> None:
    """Lets the GL calls that a program makes before, between or after its windows pass, as drivers do."""
    Context(1, 1, raise_errors=False, threads=1).make_current()


class Canvas:
    """`on_flush` is called when the program flushes drawing that is to be seen without a swap."""

    def __init__(self, size: Size, buffers: Buffers, on_flush: Callable[[], None]) -> None:
        if min(size) < 1:
            raise ValueError(f"a window cannot be {size[0]}x{size[1]} pixels")
        self.size = size
        self.buffers = buffers
        self.samples = _MULTISAMPLES if buffers.multisample else session.samples
        self.context = native.window_context(
            size,
            double=buffers.double,
            depth=buffers.depth_bits > 0,
            stencil=buffers.stencil,
            samples=self.samples,
            threads=session.threads,
            raise_errors=bool(getattr(sys.modules.get("OpenGL"), "ERROR_CHECKING", True)),
        )
        self.context._on_flush = self._flush_front if buffers.double else on_flush
        self._on_flush = on_flush
        self._front_is_drawn = not buffers.double

    def _flush_front(self) -> None:
        if GL.glGetIntegerv(GL.GL_DRAW_BUFFER) not in (GL.GL_BACK, GL.GL_BACK_LEFT):
            self._front_is_drawn = True
            self._on_flush()

    def resize(self, size: Size) -> None:
        if size != self.size:
            self.context._resize(*size)
            self.size = size

    def swap(self) -> None:
        native.swap_buffers(self.context)
        self._front_is_drawn = True

    def picture(self) -> native.Picture:
        """The front buffer; or the back, for a program that has not swapped yet and may never."""
        if not self._front_is_drawn:
            native.swap_buffers(self.context)
        return native.Picture.of(self.context)
