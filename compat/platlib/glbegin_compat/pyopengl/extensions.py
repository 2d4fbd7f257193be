"""Modules such as `OpenGL.GL.ARB.multitexture`, from the Khronos registry."""

from glbegin import GL
from glbegin._toolkit import missing, registry

from ..contexts import has_extension


def _core_name(name: str) -> object:
    if not name.startswith(("gl", "GL")):
        raise AttributeError(name)
    return getattr(GL, name)


def contents(extension: str) -> dict[str, object] | None:
    """An extension's constants and functions, if the registry knows it."""
    entry = registry(extension)
    if entry is None:
        return None
    functions, constants = entry
    why = f"belongs to the extension {extension}, which glbegin does not have"
    return {**constants, **{name: getattr(GL, name, missing(name, why)) for name in functions}}


def names(vendor: str, module: str) -> dict[str, object] | None:
    extension = f"GL_{vendor}_{module}"
    found = contents(extension)
    if found is None:
        return None
    words = "".join(word.capitalize() for word in module.split("_"))
    return {
        **found,
        f"glInit{words}{vendor}": lambda: has_extension(extension),
        # Editors that add imports often take an ordinary name from a module such as this.
        "__getattr__": _core_name,
    }
