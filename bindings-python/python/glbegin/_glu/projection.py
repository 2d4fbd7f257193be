"""Between object and window coordinates. The matrices and the viewport default to the current ones."""

from __future__ import annotations

from glbegin._native import project, unproject, unproject4

_NO_INVERSE = "Projection failed! The matrices have no inverse, or take this point to infinity."


def gluProject(
    objX: float, objY: float, objZ: float, model: object = None, proj: object = None, view: object = None
) -> tuple[float, float, float]:
    """The window coordinates of a point."""
    if window := project((objX, objY, objZ), (model, proj, view)):
        return window[0], window[1], window[2]
    raise ValueError("gluProject: Projection failed! The point is in the plane of the eye.")


def gluUnProject(
    winX: float, winY: float, winZ: float, model: object = None, proj: object = None, view: object = None
) -> tuple[float, float, float]:
    """The point at some window coordinates."""
    if point := unproject((winX, winY, winZ), (model, proj, view)):
        return point[0], point[1], point[2]
    raise ValueError(f"gluUnProject: {_NO_INVERSE}")


def gluUnProject4(
    winX: float,
    winY: float,
    winZ: float,
    clipW: float,
    model: object = None,
    proj: object = None,
    view: object = None,
    near: float = 0.0,
    far: float = 1.0,
) -> tuple[float, float, float, float]:
    """The homogeneous point at some window coordinates, for any clip w and depth range."""
    if point := unproject4((winX, winY, winZ, clipW, near, far), (model, proj, view)):
        return point[0], point[1], point[2], point[3]
    raise ValueError(f"gluUnProject4: {_NO_INVERSE}")
