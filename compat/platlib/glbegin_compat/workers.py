"""Gives the stand-ins to worker processes that start afresh, by spawn or by a fork server, and not as forks.

Such a worker first unpickles a dictionary that tells it how to prepare, and then imports the main module. One more
entry in the dictionary has it call `glbegin_compat.install` as it is unpickled.
"""

from __future__ import annotations

import glbegin_compat

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import ModuleType


class _Installer:
    def __reduce__(self) -> tuple[Callable[[], None], tuple[()]]:
        return glbegin_compat.install, ()


def _patch_spawn(spawn: ModuleType) -> None:
    prepare = spawn.get_preparation_data
    vars(spawn)["get_preparation_data"] = lambda *given, **named: {**prepare(*given, **named), "glbegin": _Installer()}


def _patch_fork_server(forkserver: ModuleType) -> None:
    """The server imports some modules before any worker exists, and those may import `OpenGL`."""
    set_preload = forkserver.set_forkserver_preload

    def preload(names: list[str], **options: object) -> None:
        # Python would import the main module before all the others. Each worker imports it for itself.
        set_preload([f"{__package__}.installed", *(name for name in names if name != "__main__")], **options)

    vars(forkserver)["set_forkserver_preload"] = preload
    preload(forkserver._forkserver._preload_modules)


PATCHES: dict[str, Callable[[ModuleType], None]] = {
    "multiprocessing.spawn": _patch_spawn,
    "multiprocessing.forkserver": _patch_fork_server,
    "loky.backend.spawn": _patch_spawn,
    "joblib.externals.loky.backend.spawn": _patch_spawn,
}
