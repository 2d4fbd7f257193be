"""Loads textures and fonts."""

from __future__ import annotations

import os
import sys

from glbegin import _native, _window

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any

    from numpy.typing import ArrayLike

    Source = str | bytes | os.PathLike[str] | IO[bytes] | ArrayLike

_CALLED = "glu.LoadTexture"
# Pillow's modes that numpy sees as grey levels or colours.
_PLAIN_MODES = ("1", "L", "LA", "RGB", "RGBA", "F", "I", "I;16", "I;16L", "I;16B", "I;16N")


def LoadTexture(path: Source) -> tuple[int, int, int]:
    """Loads a picture as a bound texture with mipmaps, and gives the texture, its width and its height.

    The picture is a file's path, relative to the script; an open binary file; a Pillow image; or an array of
    shape (height, width) or (height, width, 1 to 4), top row first.
    """
    if isinstance(path, (str, bytes, os.PathLike)):
        return _native.load_texture(_located(path))
    if hasattr(path, "getbands"):
        return _from_array(_plain(path))
    if hasattr(path, "read"):
        return _from_file(path)
    return _from_array(path)


def LoadFont(path: str | os.PathLike[str], size: float) -> _native.Font:
    """Loads a TrueType or OpenType font, relative to the script. The size is the height of its em, in pixels."""
    return _native.Font(_located(path), size)


def _located(path: str | bytes | os.PathLike[str]) -> str:
    """The path from the script's folder. A change to the file reloads the sketch."""
    script = getattr(sys.modules.get("__main__"), "__file__", None)
    located = os.path.join(os.path.dirname(script or ""), os.fsdecode(path))
    if _window.host:
        _window.host.watch(located)
    return located


def _from_file(file: Any) -> tuple[int, int, int]:
    if isinstance(file.read(0), str):
        raise TypeError(f"{_CALLED} needs a file that is open in binary mode, as by open(path, 'rb')")
    return _native.load_texture_from_file(str(getattr(file, "name", "the file")), bytes(file.read()))


def _plain(image: Any) -> Any:
    """A Pillow image in a mode whose numbers are its colours."""
    if "transparency" in image.info and image.mode in ("1", "L", "P", "RGB"):
        return image.convert("RGBA")
    if image.mode in _PLAIN_MODES:
        return image
    if image.mode == "La":
        return image.convert("LA")
    has_alpha = image.mode in ("PA", "RGBa") or (image.mode == "P" and image.palette.mode == "RGBA")
    return image.convert("RGBA" if has_alpha else "RGB")


def _from_array(picture: object) -> tuple[int, int, int]:
    import numpy as np

    array = np.asarray(picture)
    if array.dtype.kind not in "buif":
        raise TypeError(f"{_CALLED} needs a path, a file, a Pillow image or an array, not {type(picture).__name__}")
    channels = 1 if array.ndim == 2 else array.shape[-1] if array.ndim == 3 else 0
    if not 1 <= channels <= 4:
        raise ValueError(f"{_CALLED} needs a shape of (height, width) or (height, width, 1 to 4), not {array.shape}")

    if array.dtype != np.uint8 and array.size:
        is_16_bit = array.dtype.kind == "u" and array.dtype.itemsize == 2
        white = 1 if array.dtype.kind in "bf" else 65535 if is_16_bit else 255
        low = float(array.min())
        high = float(array.max())
        # Filtering overshoots a little. Floats that run to 255 are a mistake, and would load as white.
        slack = 0.5 if array.dtype.kind == "f" else 0
        if not -slack <= low <= high <= white + slack:
            raise ValueError(f"{_CALLED} needs {array.dtype} values from 0 to {white}, not from {low:g} to {high:g}")
        array = (array.astype(np.float32) * (255 / white) + 0.5).clip(0, 255).astype(np.uint8)
    return _native.load_texture_from_pixels((array.shape[1], array.shape[0]), channels, array.tobytes())
