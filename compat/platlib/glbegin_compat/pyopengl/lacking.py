"""Parts of PyOpenGL that glbegin does not have. They import, and name themselves when called."""

from glbegin import GL
from glbegin._toolkit import missing


def _stand_ins(names: str, why: str) -> dict[str, object]:
    return {name: missing(name, why) for name in names.split()}


SHADERS = {
    **_stand_ins(
        "compileShader compileProgram ShaderProgram",
        "needs shaders, which came with OpenGL 2.0; glbegin does not have them",
    ),
    "ShaderCompilationError": type("ShaderCompilationError", (RuntimeError,), {}),
    "ShaderValidationError": type("ShaderValidationError", (RuntimeError,), {}),
    "ShaderLinkError": type("ShaderLinkError", (RuntimeError,), {}),
}

# What a star import of each package must bring, for the message to come at the call.
_ENTRY_POINTS = {
    "GLE": """
        gleExtrusion gleGetJoinStyle gleGetNumSides gleHelicoid gleLathe glePolyCone
        glePolyCylinder gleScrew gleSetJoinStyle gleSetNumSides gleSpiral gleSuperExtrusion
        gleTextureMode gleToroid gleTwistExtrusion
    """,
    "Tk": "Opengl RawOpengl Togl",
    "WGL": "wglGetCurrentDC wglUseFontBitmapsA wglUseFontBitmapsW",
    "EGL": "eglGetDisplay",
    "osmesa": "OSMesaCreateContext OSMesaCreateContextExt OSMesaCreateContextAttribs",
}


def package(name: str) -> dict[str, object]:
    """A module in which any name that is not GL's own is a function that glbegin does not have."""
    why = f"belongs to OpenGL.{name}, which glbegin does not have"

    def find(attribute: str) -> object:
        if attribute.startswith("_"):
            raise AttributeError(attribute)
        return getattr(GL, attribute, missing(attribute, why))

    return {**_stand_ins(_ENTRY_POINTS.get(name, ""), why), "__getattr__": find}
