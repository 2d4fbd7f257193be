"""GLUT's shapes and fonts: `glut.SolidTeapot(1)`, `glut.BitmapString(glut.BITMAP_HELVETICA_18, "text")`."""

# packaging/stubs.py writes this file from the command table.

import ctypes as ctypes
from collections.abc import Callable
from os import PathLike
from typing import Any, overload

from glbegin._errors import _Missing
from glbegin._hints import _Array, _Real, _Whole

BITMAP_8_BY_13: int
BITMAP_9_BY_15: int
BITMAP_HELVETICA_10: int
BITMAP_HELVETICA_12: int
BITMAP_HELVETICA_18: int
BITMAP_TIMES_ROMAN_10: int
BITMAP_TIMES_ROMAN_24: int
def BitmapCharacter(font: _Whole, character: _Whole | str | bytes) -> None:
    """Draws a character at the raster position, and moves that past it."""
def BitmapHeight(font: _Whole) -> int:
    """Returns the pixels from one line to the next."""
def BitmapLength(font: _Whole, string: str | bytes) -> int:
    """Returns the width in pixels of the text's longest line."""
def BitmapString(font: _Whole, string: str | bytes) -> None:
    """Draws text at the raster position, and moves that past it. A newline starts the next line."""
def BitmapWidth(font: _Whole, character: _Whole | str | bytes) -> int:
    """Returns the width in pixels of a character."""
STROKE_MONO_ROMAN: int
STROKE_ROMAN: int
@overload
def SolidCone(base: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a cone along the z axis, with its base at z = 0."""
@overload
def SolidCone(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws a cone along the z axis, with its base at z = 0."""
def SolidCube(size: _Real) -> None:
    """Draws a cube about the origin."""
@overload
def SolidCylinder(radius: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a cylinder along the z axis, from z = 0."""
@overload
def SolidCylinder(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws a cylinder along the z axis, from z = 0."""
def SolidDodecahedron() -> None:
    """Draws a dodecahedron whose radius is the square root of 3."""
def SolidIcosahedron() -> None:
    """Draws an icosahedron of radius 1."""
def SolidOctahedron() -> None:
    """Draws an octahedron of radius 1."""
def SolidRhombicDodecahedron() -> None:
    """Draws a rhombic dodecahedron of radius 1."""
def SolidSierpinskiSponge(num_levels: _Whole, offset: _Array, scale: _Real) -> None:
    """Draws a Sierpinski tetrahedron about the offset."""
@overload
def SolidSphere(radius: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a sphere about the origin."""
@overload
def SolidSphere(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws a sphere about the origin."""
def SolidTeacup(size: _Real) -> None:
    """Draws the teapot's cup."""
def SolidTeapot(size: _Real) -> None:
    """Draws the Utah teapot."""
def SolidTeaspoon(size: _Real) -> None:
    """Draws the teapot's spoon."""
def SolidTetrahedron() -> None:
    """Draws a tetrahedron of radius 1."""
@overload
def SolidTorus(inner_radius: _Real, outer_radius: _Real, sides: _Whole, rings: _Whole) -> None:
    """Draws a torus round the z axis; the inner radius is that of its tube."""
@overload
def SolidTorus(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws a torus round the z axis; the inner radius is that of its tube."""
def StrokeCharacter(font: _Whole, character: _Whole | str | bytes) -> None:
    """Draws a character as lines, and translates the current matrix past it."""
def StrokeHeight(font: _Whole) -> float:
    """Returns the units from one line to the next."""
def StrokeLength(font: _Whole, string: str | bytes) -> int:
    """Returns the width of the text's longest line, to the nearest unit."""
def StrokeLengthf(font: _Whole, string: str | bytes) -> float:
    """Returns the width of the text's longest line, in model units."""
def StrokeString(font: _Whole, string: str | bytes) -> None:
    """Draws text as lines, and translates the current matrix past it. A newline starts the next line."""
def StrokeWidth(font: _Whole, character: _Whole | str | bytes) -> int:
    """Returns the width of a character, to the nearest unit."""
def StrokeWidthf(font: _Whole, character: _Whole | str | bytes) -> float:
    """Returns the width of a character, in model units."""
@overload
def WireCone(base: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Outlines a cone along the z axis, with its base at z = 0."""
@overload
def WireCone(vector: _Array, /, *more: _Real | _Array) -> None:
    """Outlines a cone along the z axis, with its base at z = 0."""
def WireCube(size: _Real) -> None:
    """Outlines a cube about the origin."""
@overload
def WireCylinder(radius: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Outlines a cylinder along the z axis, from z = 0."""
@overload
def WireCylinder(vector: _Array, /, *more: _Real | _Array) -> None:
    """Outlines a cylinder along the z axis, from z = 0."""
def WireDodecahedron() -> None:
    """Outlines a dodecahedron whose radius is the square root of 3."""
def WireIcosahedron() -> None:
    """Outlines an icosahedron of radius 1."""
def WireOctahedron() -> None:
    """Outlines an octahedron of radius 1."""
def WireRhombicDodecahedron() -> None:
    """Outlines a rhombic dodecahedron of radius 1."""
def WireSierpinskiSponge(num_levels: _Whole, offset: _Array, scale: _Real) -> None:
    """Outlines a Sierpinski tetrahedron about the offset."""
@overload
def WireSphere(radius: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Outlines a sphere about the origin."""
@overload
def WireSphere(vector: _Array, /, *more: _Real | _Array) -> None:
    """Outlines a sphere about the origin."""
def WireTeacup(size: _Real) -> None:
    """Outlines the teapot's cup."""
def WireTeapot(size: _Real) -> None:
    """Outlines the Utah teapot."""
def WireTeaspoon(size: _Real) -> None:
    """Outlines the teapot's spoon."""
def WireTetrahedron() -> None:
    """Outlines a tetrahedron of radius 1."""
@overload
def WireTorus(inner_radius: _Real, outer_radius: _Real, sides: _Whole, rings: _Whole) -> None:
    """Outlines a torus round the z axis; the inner radius is that of its tube."""
@overload
def WireTorus(vector: _Array, /, *more: _Real | _Array) -> None:
    """Outlines a torus round the z axis; the inner radius is that of its tube."""
