"""What every toolkit says about contexts."""

from glbegin import GL

from .text import decode

VERSION = (1, 5)


def refuse_context(call: str, kind: str) -> RuntimeError:
    """The error for a program that asks for a context in which fixed-function OpenGL is illegal."""
    return RuntimeError(
        f"{call}: the program asks for {kind} context, which draws with shaders only; glbegin has fixed-function OpenGL"
    )


def has_extension(name: str) -> bool:
    """Whether the current context has an extension."""
    return name in decode(GL.glGetString(GL.GL_EXTENSIONS)).split()
