"""What `OpenGL.GL.framebufferobjects` has besides GL's own names."""

from glbegin import GL

NAMES: dict[str, object] = {
    "GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS": GL.GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT,
    "GL_FRAMEBUFFER_INCOMPLETE_FORMATS": GL.GL_FRAMEBUFFER_INCOMPLETE_FORMATS_EXT,
}


def checkFramebufferStatus() -> bool:
    """True if the bound framebuffer is complete. Otherwise it raises a GLError whose `err` is the status."""
    status = GL.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER)
    if status == GL.GL_FRAMEBUFFER_COMPLETE:
        return True
    names = (name for name, value in vars(GL).items() if name.startswith("GL_FRAMEBUFFER_") and value == status)
    raise GL.GLError(status, f"the framebuffer is not complete: {min(names, key=len, default=status)}")
