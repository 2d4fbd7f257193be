"""Puts the running process on glbegin's C libraries, as `glbegin --exec` puts a new one."""

import os

from glbegin import _native

_is_loaded = False


def are_loaded() -> bool:
    return _is_loaded


def load() -> bool:
    """Returns whether this platform has them. Raises `OSError` if it does, and they cannot be used."""
    global _is_loaded
    if not _is_loaded:
        try:
            variables = _native.load_libraries()
        except OSError as error:
            raise OSError(
                f"glbegin cannot give this process its libGL, libEGL and libOSMesa: {error}. Call glbegin.install() "
                "before importing whatever loads them, or run the program as: glbegin --exec python PROGRAM"
            ) from None
        # Toolkits read these when they are imported, and child processes when they start.
        os.environ.update(variables)
        _is_loaded = bool(variables)
    return _is_loaded
