"""PyOpenGL's typed variants, such as `glVertexPointerf(array)`: the suffix gives the type, and the array the sizes."""

from __future__ import annotations

from glbegin._shapes import shape_of, size_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping
    from typing import Any

    Function = Callable[..., Any]

_TYPES = {
    "b": "GL_BYTE",
    "ub": "GL_UNSIGNED_BYTE",
    "s": "GL_SHORT",
    "us": "GL_UNSIGNED_SHORT",
    "i": "GL_INT",
    "ui": "GL_UNSIGNED_INT",
    "f": "GL_FLOAT",
    "d": "GL_DOUBLE",
}


def _sides(command: Function, array: object, least: int) -> tuple[int, ...]:
    if len(shape := shape_of(array)) < least:
        raise ValueError(f"{command.__name__} needs an array of {least} or more dimensions, not one of shape {shape}")
    return shape


def _sized_pointer(command: Function, data_type: int) -> Function:
    return lambda array: command(_sides(command, array, 1)[-1], data_type, 0, array)


def _pointer(command: Function, data_type: int) -> Function:
    return lambda array: command(data_type, 0, array)


def _edge_flag_pointer(command: Function, _: int) -> Function:
    return lambda array: command(0, array)


def _draw_elements(command: Function, data_type: int) -> Function:
    return lambda mode, indices: command(mode, size_of(indices), data_type, indices)


def _draw_pixels(command: Function, data_type: int) -> Function:
    return lambda format, pixels: command(*_sides(command, pixels, 2)[:2], format, data_type, pixels)


def _tex_image(command: Function, data_type: int) -> Function:
    sides = int(command.__name__[-2])
    return lambda target, level, internalformat, border, format, pixels: command(
        target, level, internalformat, *_sides(command, pixels, sides)[:sides], border, format, data_type, pixels
    )


def _tex_sub_image_1d(command: Function, data_type: int) -> Function:
    return lambda target, level, xoffset, format, pixels: command(
        target, level, xoffset, _sides(command, pixels, 1)[0], format, data_type, pixels
    )


def _tex_sub_image_2d(command: Function, data_type: int) -> Function:
    return lambda target, level, xoffset, yoffset, format, pixels: command(
        target, level, xoffset, yoffset, *_sides(command, pixels, 2)[:2], format, data_type, pixels
    )


def _tex_sub_image_3d(command: Function, data_type: int) -> Function:
    return lambda target, level, xoffset, yoffset, zoffset, format, pixels: command(
        target, level, xoffset, yoffset, zoffset, *_sides(command, pixels, 3)[:3], format, data_type, pixels
    )


def _read_pixels(command: Function, data_type: int) -> Function:
    return lambda x, y, width, height, format, type=data_type, array=None, outputType=bytes: command(
        x, y, width, height, format, type, array, outputType
    )


def _get_tex_image(command: Function, data_type: int) -> Function:
    return lambda target, level, format, type=data_type, array=None, outputType=bytes: command(
        target, level, format, type, array, outputType
    )


_VARIANTS = [
    ("glColorPointer", "b ub s us i ui f d", _sized_pointer),
    ("glDrawElements", "ub us ui", _draw_elements),
    ("glDrawPixels", "b ub s us i ui f", _draw_pixels),
    ("glEdgeFlagPointer", "b", _edge_flag_pointer),
    ("glGetTexImage", "b ub s us i ui f d", _get_tex_image),
    ("glIndexPointer", "b ub s i f d", _pointer),
    ("glNormalPointer", "b s i f d", _pointer),
    ("glReadPixels", "b ub s us i ui f d", _read_pixels),
    ("glTexCoordPointer", "b s i f d", _sized_pointer),
    ("glTexImage1D", "b ub s us i ui f", _tex_image),
    ("glTexImage2D", "b ub s us i ui f", _tex_image),
    ("glTexImage3D", "b ub s us i ui f", _tex_image),
    ("glTexSubImage1D", "b ub s us i ui f", _tex_sub_image_1d),
    ("glTexSubImage2D", "b ub s us i ui f", _tex_sub_image_2d),
    ("glTexSubImage3D", "b ub s us i ui f", _tex_sub_image_3d),
    ("glVertexPointer", "b s i f d", _sized_pointer),
]

_ALIASES = {
    "glGetBoolean": "glGetBooleanv",
    "glGetDouble": "glGetDoublev",
    "glGetFloat": "glGetFloatv",
    "glGetInteger": "glGetIntegerv",
    "glGetPolygonStippleub": "glGetPolygonStipple",
}


def variants(commands: Mapping[str, Function], constants: Mapping[str, int]) -> dict[str, Function]:
    """The variants and aliases of `glbegin.GL`'s `commands`."""
    functions = {alias: commands[name] for alias, name in _ALIASES.items()}
    for name, suffixes, make in _VARIANTS:
        for suffix in suffixes.split():
            function = functions[name + suffix] = make(commands[name], constants[_TYPES[suffix]])
            function.__name__ = function.__qualname__ = name + suffix
            function.__module__, function.__doc__ = commands[name].__module__, commands[name].__doc__
    return functions
