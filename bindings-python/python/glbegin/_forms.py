"""PyOpenGL's short argument lists, in which an array's shape stands for the counts and strides of C."""

from __future__ import annotations

from glbegin import gl
from glbegin._native import flatten
from glbegin._shapes import shape_of, size_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any


def _counted(*arrays: Any) -> list[object]:
    return [size_of(arrays[0]), *arrays]


def _measured(target: int, data: Any, usage: int) -> list[object]:
    return [target, None, data, usage]


def _measured_last(target: int, offset: int, data: Any) -> list[object]:
    return [target, offset, None, data]


def _multi_draw_arrays(mode: int, firsts: Any, counts: Any) -> list[object]:
    return [mode, firsts, counts, size_of(counts)]


def _call_lists(lists: Any) -> list[object]:
    if isinstance(lists, str):
        lists = lists.encode()
    if isinstance(lists, (bytes, bytearray)):
        return [len(lists), gl.UNSIGNED_BYTE, lists]
    names = flatten("glCallLists", lists)
    return [len(names), gl.UNSIGNED_INT, names]


def _map_1(target: int, u1: float, u2: float, points: Any) -> list[object]:
    order, stride = shape_of(points, 2)
    return [target, u1, u2, stride, order, points]


def _map_2(target: int, u1: float, u2: float, v1: float, v2: float, points: Any) -> list[object]:
    u_order, v_order, stride = shape_of(points, 3)
    return [target, u1, u2, v_order * stride, u_order, v1, v2, stride, v_order, points]


def _zeros(size: int, dtype: str) -> object:
    import numpy as np

    return np.zeros(max(int(size), 0), dtype)


def _feedback_buffer(size: int, layout: int) -> list[object]:
    return [size, layout, _zeros(size, "float32")]


def _select_buffer(size: int) -> list[object]:
    return [size, _zeros(size, "uint32")]


def _pick_matrix(*region: float) -> list[object]:
    return [*region, gl.GetIntegerv(gl.VIEWPORT)]


def _pixel_map(table: int, values: Any) -> list[object]:
    return [table, *_counted(values)]


# By the command's family and the number of arguments given.
SHORT_FORMS: dict[tuple[str, int], Callable[..., list[object]]] = {
    ("AreTexturesResident", 1): _counted,
    ("BufferData", 3): _measured,
    ("BufferSubData", 3): _measured_last,
    ("CallLists", 1): _call_lists,
    ("DeleteBuffers", 1): _counted,
    ("DeleteTextures", 1): _counted,
    ("DeleteVertexArrays", 1): _counted,
    ("FeedbackBuffer", 2): _feedback_buffer,
    ("Map1", 4): _map_1,
    ("Map2", 6): _map_2,
    ("MultiDrawArrays", 3): _multi_draw_arrays,
    ("PickMatrix", 4): _pick_matrix,
    ("PixelMap", 2): _pixel_map,
    ("PrioritizeTextures", 2): _counted,
    ("SelectBuffer", 1): _select_buffer,
}


def lengthen(family: str, arguments: list[object]) -> list[object]:
    """C's argument list for a short one. Any other is returned as it is."""
    form = SHORT_FORMS.get((family, len(arguments)))
    return form(*arguments) if form else arguments
