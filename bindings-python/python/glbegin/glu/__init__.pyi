"""GLU: cameras, quadrics, tessellation, NURBS and mipmaps, `glu.LoadTexture` and `glu.LoadFont`."""

# packaging/stubs.py writes this file from the command table.

import ctypes as ctypes
from collections.abc import Callable
from os import PathLike
from typing import Any, overload

from glbegin._errors import _Missing
from glbegin._hints import _Array, _Real, _Whole

from glbegin._native import GLUnurbs, GLUquadric, GLUtesselator
AUTO_LOAD_MATRIX: int
BEGIN: int
def BeginCurve(nurb: GLUnurbs) -> None:
    """Begins a curve."""
def BeginPolygon(tess: GLUtesselator) -> None:
    """Begins a polygon and its first outline, as in GLU 1.1."""
def BeginSurface(nurb: GLUnurbs) -> None:
    """Begins a surface."""
def BeginTrim(nurb: GLUnurbs) -> None:
    """Begins a trimming loop of a surface."""
def Build1DMipmapLevels(target: _Whole, internal_format: _Whole, width: _Whole, format: _Whole, type: _Whole, level: _Whole, base: _Whole, max: _Whole, data: _Array | None) -> int:
    """Loads the levels from base to max of a 1D texture, made from the row of pixels at a level."""
def Build1DMipmaps(target: _Whole, internal_format: _Whole, width: _Whole, format: _Whole, type: _Whole, data: _Array | None) -> int:
    """Scales a row of pixels to a power of two, and loads it and all its smaller levels as a texture."""
def Build2DMipmapLevels(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, format: _Whole, type: _Whole, level: _Whole, base: _Whole, max: _Whole, data: _Array | None) -> int:
    """Loads the levels from base to max of a 2D texture, made from the image at a level."""
def Build2DMipmaps(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, format: _Whole, type: _Whole, data: _Array | None) -> int:
    """Scales an image to powers of two, and loads it and all its smaller levels as a texture."""
def Build3DMipmapLevels(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, depth: _Whole, format: _Whole, type: _Whole, level: _Whole, base: _Whole, max: _Whole, data: _Array | None) -> int:
    """Loads the levels from base to max of a 3D texture, made from the volume at a level."""
def Build3DMipmaps(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, depth: _Whole, format: _Whole, type: _Whole, data: _Array | None) -> int:
    """Scales a volume to powers of two, and loads it and all its smaller levels as a 3D texture."""
CCW: int
CULLING: int
CW: int
def CheckExtension(ext_name: str | bytes, ext_string: str | bytes) -> bool:
    """Returns whether a name is one of the words in a list of extensions."""
def Cylinder(quad: GLUquadric, base: _Real, top: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws an open cylinder or cone along the z axis, from z = 0."""
DISPLAY_MODE: int
DOMAIN_DISTANCE: int
def DeleteNurbsRenderer(nurb: GLUnurbs) -> None:
    """Lets go of what a NURBS renderer holds now, which the garbage collector would do later."""
def DeleteQuadric(quad: GLUquadric) -> None:
    """Lets go of what a quadric holds now, which the garbage collector would do later."""
def DeleteTess(tess: GLUtesselator) -> None:
    """Lets go of what a tessellator holds now, which the garbage collector would do later."""
def Disk(quad: GLUquadric, inner: _Real, outer: _Real, slices: _Whole, loops: _Whole) -> None:
    """Draws a disk or ring at z = 0."""
EDGE_FLAG: int
END: int
ERROR: int
EXTENSIONS: int
EXTERIOR: int
def EndCurve(nurb: GLUnurbs) -> None:
    """Ends a curve, and draws it."""
def EndPolygon(tess: GLUtesselator) -> None:
    """Ends the last outline and the polygon, as in GLU 1.1."""
def EndSurface(nurb: GLUnurbs) -> None:
    """Ends a surface, and draws it."""
def EndTrim(nurb: GLUnurbs) -> None:
    """Ends a trimming loop."""
def ErrorString(error: _Whole) -> bytes:
    """Returns a GL or GLU error code in words."""
FALSE: int
FILL: int
FLAT: int
def GetNurbsProperty(nurb: GLUnurbs, property: _Whole, data: object = ...) -> Any:
    """Returns a property of a NURBS renderer."""
def GetString(name: _Whole) -> bytes:
    """Returns GLU's version or extensions."""
def GetTessProperty(tess: GLUtesselator, which: _Whole, data: object = ...) -> Any:
    """Returns a property of a tessellator."""
INCOMPATIBLE_GL_VERSION: int
INSIDE: int
INTERIOR: int
INVALID_ENUM: int
INVALID_OPERATION: int
INVALID_VALUE: int
LINE: int
def LoadFont(path: str | PathLike[str], size: float) -> Any:
    """Loads a TrueType or OpenType font, relative to the script. The size is the height of its em, in pixels."""
def LoadSamplingMatrices(nurb: GLUnurbs, model: _Array, perspective: _Array, view: _Array) -> None:
    """Sets the view to sample by while GLU_AUTO_LOAD_MATRIX is off."""
def LoadTexture(path: Any) -> tuple[int, int, int]:
    """Loads a picture as a bound texture with mipmaps, and gives the texture, its width and its height."""
@overload
def LookAt(eye_x: _Real, eye_y: _Real, eye_z: _Real, center_x: _Real, center_y: _Real, center_z: _Real, up_x: _Real, up_y: _Real, up_z: _Real) -> None:
    """Multiplies the current matrix by the view from an eye towards a centre."""
@overload
def LookAt(vector: _Array, /, *more: _Real | _Array) -> None:
    """Multiplies the current matrix by the view from an eye towards a centre."""
MAP1_TRIM_2: int
MAP1_TRIM_3: int
NONE: int
NURBS_BEGIN: int
NURBS_BEGIN_DATA: int
NURBS_BEGIN_DATA_EXT: int
NURBS_BEGIN_EXT: int
NURBS_COLOR: int
NURBS_COLOR_DATA: int
NURBS_COLOR_DATA_EXT: int
NURBS_COLOR_EXT: int
NURBS_END: int
NURBS_END_DATA: int
NURBS_END_DATA_EXT: int
NURBS_END_EXT: int
NURBS_ERROR: int
NURBS_ERROR1: int
NURBS_ERROR10: int
NURBS_ERROR11: int
NURBS_ERROR12: int
NURBS_ERROR13: int
NURBS_ERROR14: int
NURBS_ERROR15: int
NURBS_ERROR16: int
NURBS_ERROR17: int
NURBS_ERROR18: int
NURBS_ERROR19: int
NURBS_ERROR2: int
NURBS_ERROR20: int
NURBS_ERROR21: int
NURBS_ERROR22: int
NURBS_ERROR23: int
NURBS_ERROR24: int
NURBS_ERROR25: int
NURBS_ERROR26: int
NURBS_ERROR27: int
NURBS_ERROR28: int
NURBS_ERROR29: int
NURBS_ERROR3: int
NURBS_ERROR30: int
NURBS_ERROR31: int
NURBS_ERROR32: int
NURBS_ERROR33: int
NURBS_ERROR34: int
NURBS_ERROR35: int
NURBS_ERROR36: int
NURBS_ERROR37: int
NURBS_ERROR4: int
NURBS_ERROR5: int
NURBS_ERROR6: int
NURBS_ERROR7: int
NURBS_ERROR8: int
NURBS_ERROR9: int
NURBS_MODE: int
NURBS_MODE_EXT: int
NURBS_NORMAL: int
NURBS_NORMAL_DATA: int
NURBS_NORMAL_DATA_EXT: int
NURBS_NORMAL_EXT: int
NURBS_RENDERER: int
NURBS_RENDERER_EXT: int
NURBS_TESSELLATOR: int
NURBS_TESSELLATOR_EXT: int
NURBS_TEXTURE_COORD: int
NURBS_TEXTURE_COORD_DATA: int
NURBS_TEX_COORD_DATA_EXT: int
NURBS_TEX_COORD_EXT: int
NURBS_VERTEX: int
NURBS_VERTEX_DATA: int
NURBS_VERTEX_DATA_EXT: int
NURBS_VERTEX_EXT: int
def NewNurbsRenderer() -> GLUnurbs:
    """Returns a new NURBS renderer."""
def NewQuadric() -> GLUquadric:
    """Returns a new quadric, which draws filled spheres, cylinders and disks with smooth normals."""
def NewTess() -> GLUtesselator:
    """Returns a new tessellator, which cuts polygons into triangles."""
def NextContour(tess: GLUtesselator, type: _Whole) -> None:
    """Ends an outline and begins the next, as in GLU 1.1. The winding rule makes the type needless."""
def NurbsCallback(nurb: GLUnurbs, which: _Whole, function: Callable[..., object] | None = None) -> None:
    """Sets or removes the callback that gets a renderer's errors, or one that gets its output."""
def NurbsCallbackData(nurb: GLUnurbs, user_data: object = None) -> None:
    """Sets what the callbacks whose names end in _DATA get."""
@overload
def NurbsCurve(nurb: GLUnurbs, knot_count: _Whole, knots: _Real | _Array, stride: _Whole, control: _Real | _Array, order: _Whole, type: _Whole) -> None:
    """Gives a map of a curve, or part of a trimming loop."""
@overload
def NurbsCurve(nurb: Any, knots: Any, control: Any, type: int, /) -> None:
    """Gives a map of a curve, or part of a trimming loop."""
def NurbsProperty(nurb: GLUnurbs, property: _Whole, value: _Real) -> None:
    """Sets how finely a renderer samples, or how it shows the result."""
@overload
def NurbsSurface(nurb: GLUnurbs, s_knot_count: _Whole, s_knots: _Real | _Array, t_knot_count: _Whole, t_knots: _Real | _Array, s_stride: _Whole, t_stride: _Whole, control: _Real | _Array, s_order: _Whole, t_order: _Whole, type: _Whole) -> None:
    """Gives a map of a surface."""
@overload
def NurbsSurface(nurb: Any, sKnots: Any, tKnots: Any, control: Any, type: int, /) -> None:
    """Gives a map of a surface."""
OBJECT_PARAMETRIC_ERROR: int
OBJECT_PARAMETRIC_ERROR_EXT: int
OBJECT_PATH_LENGTH: int
OBJECT_PATH_LENGTH_EXT: int
OUTLINE_PATCH: int
OUTLINE_POLYGON: int
OUTSIDE: int
OUT_OF_MEMORY: int
@overload
def Ortho2D(left: _Real, right: _Real, bottom: _Real, top: _Real) -> None:
    """Multiplies the current matrix by a parallel projection that keeps z from -1 to 1."""
@overload
def Ortho2D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Multiplies the current matrix by a parallel projection that keeps z from -1 to 1."""
PARAMETRIC_ERROR: int
PARAMETRIC_TOLERANCE: int
PATH_LENGTH: int
POINT: int
def PartialDisk(quad: GLUquadric, inner: _Real, outer: _Real, slices: _Whole, loops: _Whole, start: _Real, sweep: _Real) -> None:
    """Draws part of a disk, in degrees clockwise from the y axis."""
@overload
def Perspective(fovy: _Real, aspect: _Real, z_near: _Real, z_far: _Real) -> None:
    """Multiplies the current matrix by a perspective projection with a vertical field of view in degrees."""
@overload
def Perspective(vector: _Array, /, *more: _Real | _Array) -> None:
    """Multiplies the current matrix by a perspective projection with a vertical field of view in degrees."""
@overload
def PickMatrix(x: _Real, y: _Real, width: _Real, height: _Real, viewport: _Array) -> None:
    """Multiplies the current matrix so that a small region of the window fills the view, for picking."""
@overload
def PickMatrix(x: float, y: float, width: float, height: float, /) -> None:
    """Multiplies the current matrix so that a small region of the window fills the view, for picking."""
@overload
def PwlCurve(nurb: GLUnurbs, count: _Whole, data: _Real | _Array, stride: _Whole, type: _Whole) -> None:
    """Adds straight segments to a trimming loop."""
@overload
def PwlCurve(nurb: Any, data: Any, type: int, /) -> None:
    """Adds straight segments to a trimming loop."""
@overload
def QuadricCallback(quad: GLUquadric, which: _Whole, function: Callable[..., object] | None = None) -> None:
    """Sets or removes the GLU_ERROR callback."""
@overload
def QuadricCallback(quad: Any, /) -> None:
    """Sets or removes the GLU_ERROR callback."""
def QuadricDrawStyle(quad: GLUquadric, draw: _Whole) -> None:
    """Chooses GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT."""
def QuadricNormals(quad: GLUquadric, normal: _Whole) -> None:
    """Chooses GLU_SMOOTH, GLU_FLAT or GLU_NONE."""
def QuadricOrientation(quad: GLUquadric, orientation: _Whole) -> None:
    """Chooses whether normals point to the GLU_OUTSIDE or the GLU_INSIDE."""
def QuadricTexture(quad: GLUquadric, texture: _Whole) -> None:
    """Chooses whether shapes have texture coordinates."""
SAMPLING_METHOD: int
SAMPLING_TOLERANCE: int
SILHOUETTE: int
SMOOTH: int
def ScaleImage(format: _Whole, width_in: _Whole, height_in: _Whole, type_in: _Whole, data_in: _Array | None, width_out: _Whole, height_out: _Whole, type_out: _Whole, array: _Array | None = None, outputType: object = ...) -> Any:
    """Resizes an image with a box filter."""
def Sphere(quad: GLUquadric, radius: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a sphere about the origin, with a quadric's settings."""
TESS_BEGIN: int
TESS_BEGIN_DATA: int
TESS_BOUNDARY_ONLY: int
TESS_COMBINE: int
TESS_COMBINE_DATA: int
TESS_COORD_TOO_LARGE: int
TESS_EDGE_FLAG: int
TESS_EDGE_FLAG_DATA: int
TESS_END: int
TESS_END_DATA: int
TESS_ERROR: int
TESS_ERROR1: int
TESS_ERROR2: int
TESS_ERROR3: int
TESS_ERROR4: int
TESS_ERROR5: int
TESS_ERROR6: int
TESS_ERROR7: int
TESS_ERROR8: int
TESS_ERROR_DATA: int
TESS_MAX_COORD: float
TESS_MISSING_BEGIN_CONTOUR: int
TESS_MISSING_BEGIN_POLYGON: int
TESS_MISSING_END_CONTOUR: int
TESS_MISSING_END_POLYGON: int
TESS_NEED_COMBINE_CALLBACK: int
TESS_TOLERANCE: int
TESS_VERTEX: int
TESS_VERTEX_DATA: int
TESS_WINDING_ABS_GEQ_TWO: int
TESS_WINDING_NEGATIVE: int
TESS_WINDING_NONZERO: int
TESS_WINDING_ODD: int
TESS_WINDING_POSITIVE: int
TESS_WINDING_RULE: int
TRUE: int
def TessBeginContour(tess: GLUtesselator) -> None:
    """Begins one closed outline of the polygon."""
def TessBeginPolygon(tess: GLUtesselator, data: object = None) -> None:
    """Begins a polygon. The callbacks whose names end in _DATA get the data."""
def TessCallback(tess: GLUtesselator, which: _Whole, function: Callable[..., object] | None = None) -> None:
    """Sets or removes a callback, such as GLU_TESS_VERTEX."""
def TessEndContour(tess: GLUtesselator) -> None:
    """Ends an outline."""
def TessEndPolygon(tess: GLUtesselator) -> None:
    """Ends the polygon, and gives its triangles to the callbacks."""
def TessNormal(tess: GLUtesselator, x: _Real, y: _Real, z: _Real) -> None:
    """Says which way the polygons face. With zeros, their contours decide."""
def TessProperty(tess: GLUtesselator, which: _Whole, data: _Real) -> None:
    """Sets the winding rule, the tolerance, or whether only the boundary is given."""
def TessVertex(tess: GLUtesselator, location: _Real | _Array, data: object = None) -> None:
    """Adds a vertex at x, y and perhaps z. The vertex callback gets the data."""
UNKNOWN: int
U_STEP: int
VERSION: int
VERSION_1_1: int
VERSION_1_2: int
VERSION_1_3: int
VERTEX: int
V_STEP: int
NurbsCallbackDataEXT = NurbsCallbackData
def Project(objX: float, objY: float, objZ: float, model: object = ..., proj: object = ..., view: object = ...) -> tuple[float, float, float]:
    """The window coordinates of a point."""
def UnProject(winX: float, winY: float, winZ: float, model: object = ..., proj: object = ..., view: object = ...) -> tuple[float, float, float]:
    """The point at some window coordinates."""
def UnProject4(winX: float, winY: float, winZ: float, clipW: float, model: object = ..., proj: object = ..., view: object = ..., near: float = ..., far: float = ...) -> tuple[float, float, float, float]:
    """The homogeneous point at some window coordinates, for any clip w and depth range."""
