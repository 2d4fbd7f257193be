"""The import hook behind `glbegin.install`."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec

from . import foreign, workers

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from types import ModuleType
    from typing import Any

# Each package that glbegin stands in for, and the module whose `names` function fills its modules.
_STAND_INS = {"OpenGL": ".pyopengl", "glfw": ".glfw.spellings"}
_PRELOADED = {
    "OpenGL": "GL arrays constant constants contextdata error extensions platform raw version",
    "OpenGL.arrays": "arraydatatype vbo",
    "OpenGL.raw": "GL GLU GLUT",
    "glfw": "GLFW",
}


def install() -> None:
    if _Finder in sys.meta_path:
        return
    if "OpenGL" in sys.modules or "glfw" in sys.modules:
        raise ImportError("glbegin.install() must come before `import OpenGL` and `import glfw`")
    sys.meta_path.insert(0, _Finder)
    for name in _PATCHES.keys() & sys.modules.keys():
        _PATCHES[name](sys.modules[name])


def _patch_pygame(_: ModuleType) -> None:
    import_module(".pygame", __package__).patch()


# The real modules that glbegin alters once they have loaded.
_PATCHES: dict[str, Callable[[ModuleType], None]] = {
    "pygame": _patch_pygame,
    **workers.PATCHES,
    **dict.fromkeys(foreign.CLASSES, foreign.guard_class),
}


class _Finder:
    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name == "OpenGL" or name in foreign.MODULES:
            foreign.refuse(name)
        if name in foreign.SIMULATORS:
            foreign.give_libraries()
        if name in _PATCHES:
            return _find_to_patch(name, path)
        source = _STAND_INS.get(name.partition(".")[0])
        names = import_module(source, __package__).names(name) if source else None
        if names is None:
            return None
        loader: Any = _Filler(names)
        return ModuleSpec(name, loader, origin="glbegin", is_package=True)


class _Filler:
    """Loads a module that is only a set of names."""

    def __init__(self, names: dict[str, object]) -> None:
        self._names = names

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        vars(module).update({"__getattr__": lambda name: _submodule(module, name), **self._names}, __file__=__file__)


def _submodule(parent: ModuleType, name: str) -> ModuleType:
    """The real packages import many of their own modules, so programs reach those with no import of their own."""
    if name in _PRELOADED.get(parent.__name__, "").split():
        return import_module(f"{parent.__name__}.{name}")
    raise AttributeError(f"module {parent.__name__!r} has no attribute {name!r}")


def _find_to_patch(name: str, path: Sequence[str] | None) -> ModuleSpec | None:
    others = (finder for finder in sys.meta_path if finder is not _Finder)
    spec = next(filter(None, (finder.find_spec(name, path) for finder in others)), None)
    if spec and spec.loader:
        patcher: Any = _Patcher(spec.loader)
        spec.loader = patcher
    return spec


class _Patcher:
    """Loads a real module, and then patches it."""

    def __init__(self, loader: Any) -> None:
        self._loader = loader

    def __getattr__(self, name: str) -> object:
        return getattr(self._loader, name)

    def exec_module(self, module: ModuleType) -> None:
        # pygame finds its own files through its loader.
        module.__loader__ = self._loader
        if module.__spec__:
            module.__spec__.loader = self._loader
        self._loader.exec_module(module)
        _PATCHES[module.__name__](module)
