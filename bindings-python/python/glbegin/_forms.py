"""Short argument lists, in which an array's shape stands for the counts and strides of C. Most are PyOpenGL's."""

from __future__ import annotations

from glbegin import _native, gl
from glbegin._errors import GLUError
from glbegin._shapes import shape_of, size_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    Arguments = list[object]

_GLU = _native.constants("glu", "")

# By the code that numpy and the array module have for each.
_TYPES = {
    "b": gl.BYTE,
    "B": gl.UNSIGNED_BYTE,
    "h": gl.SHORT,
    "H": gl.UNSIGNED_SHORT,
    "i": gl.INT,
    "I": gl.UNSIGNED_INT,
    "f": gl.FLOAT,
    "d": gl.DOUBLE,
}


def _type_of(array: Any, codes: str, otherwise: int = gl.FLOAT) -> int:
    """The array's own type if that is among `codes`, so that it is used in place."""
    code = getattr(getattr(array, "dtype", None), "char", None) or getattr(array, "typecode", "?")
    return _TYPES[code] if code in codes else otherwise


def _row_length(array: Any) -> int:
    if len(shape := shape_of(array)) < 2:
        raise ValueError(f"needs a row for each vertex, or the size after a flat array, but got the shape {shape}")
    return shape[-1]


def _coordinates(array: Any, size: int | None = None) -> Arguments:
    return [size or _row_length(array), _type_of(array, "hifd"), 0, array]


def _colors(array: Any, size: int | None = None) -> Arguments:
    # Wider integers are too often numpy's choice for [1, 0, 0] to be taken as fractions of their range.
    return [size or _row_length(array), _type_of(array, "BHfd"), 0, array]


def _reals(array: Any) -> Arguments:
    return [_type_of(array, "fd"), 0, array]


def _flags(array: Any) -> Arguments:
    return [0, array]


def _interleaved(format: int, array: Any) -> Arguments:
    return [format, 0, array]


def _draw_elements(mode: int, indices: Any) -> Arguments:
    return [mode, size_of(indices), _type_of(indices, "BHI", gl.UNSIGNED_INT), indices]


def _multi_draw_arrays(mode: int, firsts: Any, counts: Any) -> Arguments:
    return [mode, firsts, counts, size_of(counts)]


def _buffer_data(target: int, data: Any, usage: int) -> Arguments:
    return [target, None, data, usage]


def _buffer_sub_data(target: int, offset: int, data: Any) -> Arguments:
    return [target, offset, None, data]


def _compressed(*arguments: Any) -> Arguments:
    *leading, data = arguments
    return [*leading, memoryview(data).nbytes if not isinstance(data, list | tuple) else size_of(data), data]


def _call_lists(lists: Any) -> Arguments:
    if isinstance(lists, str):
        lists = lists.encode()
    if isinstance(lists, (bytes, bytearray)):
        return [len(lists), gl.UNSIGNED_BYTE, lists]
    names = _numbers(lists)
    return [len(names), gl.UNSIGNED_INT, names]


def _map_1(target: int, u1: float, u2: float, points: Any) -> Arguments:
    order, stride = shape_of(points, 2)
    return [target, u1, u2, stride, order, points]


def _map_2(target: int, u1: float, u2: float, v1: float, v2: float, points: Any) -> Arguments:
    u_order, v_order, stride = shape_of(points, 3)
    return [target, u1, u2, v_order * stride, u_order, v1, v2, stride, v_order, points]


def _zeros(size: int, dtype: str) -> object:
    import numpy as np

    return np.zeros(max(int(size), 0), dtype)


def _feedback_buffer(size: int, type: int) -> Arguments:
    return [size, type, _zeros(size, "float32")]


def _select_buffer(size: int) -> Arguments:
    return [size, _zeros(size, "uint32")]


def _pick_matrix(x: float, y: float, width: float, height: float) -> Arguments:
    return [x, y, width, height, gl.GetIntegerv(gl.VIEWPORT)]


def _quadric_callback(quad: Any) -> Arguments:
    return [quad, _GLU["ERROR"], None]


def _numbers(array: Any) -> memoryview[float]:
    return memoryview(_native.flatten(array)).cast("d")


def _net_shape(control: Any, dimensions: int) -> tuple[int, ...]:
    try:
        return shape_of(control, dimensions)
    except ValueError as error:
        raise GLUError(f"NURBS control points: {error}") from None


def _knots(array: Any, points: int) -> tuple[int, object, int]:
    """Their count, the knots, and the order that they give so many control points."""
    knots = _numbers(array).tolist()
    if not 1 <= len(knots) - points <= points:
        raise GLUError(f"{points} control points need {points + 1} to {2 * points} knots, not {len(knots)}")
    if knots != sorted(knots):
        raise GLUError("the knots must not decrease")
    return len(knots), knots, len(knots) - points


def _nurbs_curve(nurb: Any, knots: Any, control: Any, type: int) -> Arguments:
    points, stride = _net_shape(control, 2)
    count, knots, order = _knots(knots, points)
    return [nurb, count, knots, stride, control, order, type]


def _nurbs_surface(nurb: Any, sKnots: Any, tKnots: Any, control: Any, type: int) -> Arguments:
    s_points, t_points, stride = _net_shape(control, 3)
    *along_s, s_order = _knots(sKnots, s_points)
    *along_t, t_order = _knots(tKnots, t_points)
    return [nurb, *along_s, *along_t, t_points * stride, stride, control, s_order, t_order, type]


def _pwl_curve(nurb: Any, data: Any, type: int) -> Arguments:
    stride = 3 if type == _GLU["MAP1_TRIM_3"] else 2
    return [nurb, len(_numbers(data)) // stride, data, stride, type]


# By the command's family and the number of arguments given.
SHORT_FORMS: dict[tuple[str, int], Callable[..., Arguments]] = {
    ("BufferData", 3): _buffer_data,
    ("BufferSubData", 3): _buffer_sub_data,
    ("CallLists", 1): _call_lists,
    ("ColorPointer", 1): _colors,
    ("ColorPointer", 2): _colors,
    ("CompressedTexImage1D", 6): _compressed,
    ("CompressedTexImage2D", 7): _compressed,
    ("CompressedTexImage3D", 8): _compressed,
    ("CompressedTexSubImage1D", 6): _compressed,
    ("CompressedTexSubImage2D", 8): _compressed,
    ("CompressedTexSubImage3D", 10): _compressed,
    ("DrawElements", 2): _draw_elements,
    ("EdgeFlagPointer", 1): _flags,
    ("FeedbackBuffer", 2): _feedback_buffer,
    ("FogCoordPointer", 1): _reals,
    ("IndexPointer", 1): _reals,
    ("InterleavedArrays", 2): _interleaved,
    ("Map1", 4): _map_1,
    ("Map2", 6): _map_2,
    ("MultiDrawArrays", 3): _multi_draw_arrays,
    ("NormalPointer", 1): _reals,
    ("NurbsCurve", 4): _nurbs_curve,
    ("NurbsSurface", 5): _nurbs_surface,
    ("PickMatrix", 4): _pick_matrix,
    ("PwlCurve", 3): _pwl_curve,
    ("QuadricCallback", 1): _quadric_callback,
    ("SecondaryColorPointer", 1): _colors,
    ("SecondaryColorPointer", 2): _colors,
    ("SelectBuffer", 1): _select_buffer,
    ("TexCoordPointer", 1): _coordinates,
    ("TexCoordPointer", 2): _coordinates,
    ("VertexPointer", 1): _coordinates,
    ("VertexPointer", 2): _coordinates,
}


def lengthen(family: str, arguments: Arguments) -> Arguments:
    """C's argument list for a short one. Any other is returned as it is."""
    form = SHORT_FORMS.get((family, len(arguments)))
    return form(*arguments) if form else arguments
