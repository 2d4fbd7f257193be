"""GLU 1.3 under PyOpenGL's names."""

# packaging/stubs.py writes this file from the command table.

import ctypes as ctypes
from collections.abc import Callable
from os import PathLike
from typing import Any, overload

from glbegin._errors import _Missing
from glbegin._hints import _Array, _Real, _Whole

from glbegin._errors import Error as Error
from glbegin import GLError as GLError
from glbegin._errors import GLUError as GLUError
GLU_AUTO_LOAD_MATRIX: int
GLU_BEGIN: int
GLU_CCW: int
GLU_CULLING: int
GLU_CW: int
GLU_DISPLAY_MODE: int
GLU_DOMAIN_DISTANCE: int
GLU_EDGE_FLAG: int
GLU_END: int
GLU_ERROR: int
GLU_EXTENSIONS: int
GLU_EXTERIOR: int
GLU_FALSE: int
GLU_FILL: int
GLU_FLAT: int
GLU_INCOMPATIBLE_GL_VERSION: int
GLU_INSIDE: int
GLU_INTERIOR: int
GLU_INVALID_ENUM: int
GLU_INVALID_OPERATION: int
GLU_INVALID_VALUE: int
GLU_LINE: int
GLU_MAP1_TRIM_2: int
GLU_MAP1_TRIM_3: int
GLU_NONE: int
GLU_NURBS_BEGIN: int
GLU_NURBS_BEGIN_DATA: int
GLU_NURBS_BEGIN_DATA_EXT: int
GLU_NURBS_BEGIN_EXT: int
GLU_NURBS_COLOR: int
GLU_NURBS_COLOR_DATA: int
GLU_NURBS_COLOR_DATA_EXT: int
GLU_NURBS_COLOR_EXT: int
GLU_NURBS_END: int
GLU_NURBS_END_DATA: int
GLU_NURBS_END_DATA_EXT: int
GLU_NURBS_END_EXT: int
GLU_NURBS_ERROR: int
GLU_NURBS_ERROR1: int
GLU_NURBS_ERROR10: int
GLU_NURBS_ERROR11: int
GLU_NURBS_ERROR12: int
GLU_NURBS_ERROR13: int
GLU_NURBS_ERROR14: int
GLU_NURBS_ERROR15: int
GLU_NURBS_ERROR16: int
GLU_NURBS_ERROR17: int
GLU_NURBS_ERROR18: int
GLU_NURBS_ERROR19: int
GLU_NURBS_ERROR2: int
GLU_NURBS_ERROR20: int
GLU_NURBS_ERROR21: int
GLU_NURBS_ERROR22: int
GLU_NURBS_ERROR23: int
GLU_NURBS_ERROR24: int
GLU_NURBS_ERROR25: int
GLU_NURBS_ERROR26: int
GLU_NURBS_ERROR27: int
GLU_NURBS_ERROR28: int
GLU_NURBS_ERROR29: int
GLU_NURBS_ERROR3: int
GLU_NURBS_ERROR30: int
GLU_NURBS_ERROR31: int
GLU_NURBS_ERROR32: int
GLU_NURBS_ERROR33: int
GLU_NURBS_ERROR34: int
GLU_NURBS_ERROR35: int
GLU_NURBS_ERROR36: int
GLU_NURBS_ERROR37: int
GLU_NURBS_ERROR4: int
GLU_NURBS_ERROR5: int
GLU_NURBS_ERROR6: int
GLU_NURBS_ERROR7: int
GLU_NURBS_ERROR8: int
GLU_NURBS_ERROR9: int
GLU_NURBS_MODE: int
GLU_NURBS_MODE_EXT: int
GLU_NURBS_NORMAL: int
GLU_NURBS_NORMAL_DATA: int
GLU_NURBS_NORMAL_DATA_EXT: int
GLU_NURBS_NORMAL_EXT: int
GLU_NURBS_RENDERER: int
GLU_NURBS_RENDERER_EXT: int
GLU_NURBS_TESSELLATOR: int
GLU_NURBS_TESSELLATOR_EXT: int
GLU_NURBS_TEXTURE_COORD: int
GLU_NURBS_TEXTURE_COORD_DATA: int
GLU_NURBS_TEX_COORD_DATA_EXT: int
GLU_NURBS_TEX_COORD_EXT: int
GLU_NURBS_VERTEX: int
GLU_NURBS_VERTEX_DATA: int
GLU_NURBS_VERTEX_DATA_EXT: int
GLU_NURBS_VERTEX_EXT: int
GLU_OBJECT_PARAMETRIC_ERROR: int
GLU_OBJECT_PARAMETRIC_ERROR_EXT: int
GLU_OBJECT_PATH_LENGTH: int
GLU_OBJECT_PATH_LENGTH_EXT: int
GLU_OUTLINE_PATCH: int
GLU_OUTLINE_POLYGON: int
GLU_OUTSIDE: int
GLU_OUT_OF_MEMORY: int
GLU_PARAMETRIC_ERROR: int
GLU_PARAMETRIC_TOLERANCE: int
GLU_PATH_LENGTH: int
GLU_POINT: int
GLU_SAMPLING_METHOD: int
GLU_SAMPLING_TOLERANCE: int
GLU_SILHOUETTE: int
GLU_SMOOTH: int
GLU_TESS_BEGIN: int
GLU_TESS_BEGIN_DATA: int
GLU_TESS_BOUNDARY_ONLY: int
GLU_TESS_COMBINE: int
GLU_TESS_COMBINE_DATA: int
GLU_TESS_COORD_TOO_LARGE: int
GLU_TESS_EDGE_FLAG: int
GLU_TESS_EDGE_FLAG_DATA: int
GLU_TESS_END: int
GLU_TESS_END_DATA: int
GLU_TESS_ERROR: int
GLU_TESS_ERROR1: int
GLU_TESS_ERROR2: int
GLU_TESS_ERROR3: int
GLU_TESS_ERROR4: int
GLU_TESS_ERROR5: int
GLU_TESS_ERROR6: int
GLU_TESS_ERROR7: int
GLU_TESS_ERROR8: int
GLU_TESS_ERROR_DATA: int
GLU_TESS_MAX_COORD: float
GLU_TESS_MISSING_BEGIN_CONTOUR: int
GLU_TESS_MISSING_BEGIN_POLYGON: int
GLU_TESS_MISSING_END_CONTOUR: int
GLU_TESS_MISSING_END_POLYGON: int
GLU_TESS_NEED_COMBINE_CALLBACK: int
GLU_TESS_TOLERANCE: int
GLU_TESS_VERTEX: int
GLU_TESS_VERTEX_DATA: int
GLU_TESS_WINDING_ABS_GEQ_TWO: int
GLU_TESS_WINDING_NEGATIVE: int
GLU_TESS_WINDING_NONZERO: int
GLU_TESS_WINDING_ODD: int
GLU_TESS_WINDING_POSITIVE: int
GLU_TESS_WINDING_RULE: int
GLU_TRUE: int
GLU_UNKNOWN: int
GLU_U_STEP: int
GLU_VERSION: int
GLU_VERSION_1_1: int
GLU_VERSION_1_2: int
GLU_VERSION_1_3: int
GLU_VERTEX: int
GLU_V_STEP: int
from glbegin._native import GLUnurbs as GLUnurbs
from glbegin._native import GLUquadric as GLUquadric
from glbegin._native import GLUtesselator as GLUtesselator
GLvoid: Any
def gluBeginCurve(nurb: GLUnurbs) -> None:
    """Begins a curve."""
def gluBeginPolygon(tess: GLUtesselator) -> None:
    """Begins a polygon and its first outline, as in GLU 1.1."""
def gluBeginSurface(nurb: GLUnurbs) -> None:
    """Begins a surface."""
def gluBeginTrim(nurb: GLUnurbs) -> None:
    """Begins a trimming loop of a surface."""
def gluBuild1DMipmapLevels(target: _Whole, internal_format: _Whole, width: _Whole, format: _Whole, type: _Whole, level: _Whole, base: _Whole, max: _Whole, data: _Array | None) -> int:
    """Loads the levels from base to max of a 1D texture, made from the row of pixels at a level."""
def gluBuild1DMipmaps(target: _Whole, internal_format: _Whole, width: _Whole, format: _Whole, type: _Whole, data: _Array | None) -> int:
    """Scales a row of pixels to a power of two, and loads it and all its smaller levels as a texture."""
def gluBuild2DMipmapLevels(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, format: _Whole, type: _Whole, level: _Whole, base: _Whole, max: _Whole, data: _Array | None) -> int:
    """Loads the levels from base to max of a 2D texture, made from the image at a level."""
def gluBuild2DMipmaps(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, format: _Whole, type: _Whole, data: _Array | None) -> int:
    """Scales an image to powers of two, and loads it and all its smaller levels as a texture."""
def gluBuild3DMipmapLevels(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, depth: _Whole, format: _Whole, type: _Whole, level: _Whole, base: _Whole, max: _Whole, data: _Array | None) -> int:
    """Loads the levels from base to max of a 3D texture, made from the volume at a level."""
def gluBuild3DMipmaps(target: _Whole, internal_format: _Whole, width: _Whole, height: _Whole, depth: _Whole, format: _Whole, type: _Whole, data: _Array | None) -> int:
    """Scales a volume to powers of two, and loads it and all its smaller levels as a 3D texture."""
def gluCheckExtension(ext_name: str | bytes, ext_string: str | bytes) -> bool:
    """Returns whether a name is one of the words in a list of extensions."""
def gluCylinder(quad: GLUquadric, base: _Real, top: _Real, height: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws an open cylinder or cone along the z axis, from z = 0."""
def gluDeleteNurbsRenderer(nurb: GLUnurbs) -> None:
    """Lets go of what a NURBS renderer holds now, which the garbage collector would do later."""
def gluDeleteQuadric(quad: GLUquadric) -> None:
    """Lets go of what a quadric holds now, which the garbage collector would do later."""
def gluDeleteTess(tess: GLUtesselator) -> None:
    """Lets go of what a tessellator holds now, which the garbage collector would do later."""
def gluDisk(quad: GLUquadric, inner: _Real, outer: _Real, slices: _Whole, loops: _Whole) -> None:
    """Draws a disk or ring at z = 0."""
def gluEndCurve(nurb: GLUnurbs) -> None:
    """Ends a curve, and draws it."""
def gluEndPolygon(tess: GLUtesselator) -> None:
    """Ends the last outline and the polygon, as in GLU 1.1."""
def gluEndSurface(nurb: GLUnurbs) -> None:
    """Ends a surface, and draws it."""
def gluEndTrim(nurb: GLUnurbs) -> None:
    """Ends a trimming loop."""
def gluErrorString(error: _Whole) -> bytes:
    """Returns a GL or GLU error code in words."""
def gluGetNurbsProperty(nurb: GLUnurbs, property: _Whole, data: object = ...) -> Any:
    """Returns a property of a NURBS renderer."""
def gluGetString(name: _Whole) -> bytes:
    """Returns GLU's version or extensions."""
def gluGetTessProperty(tess: GLUtesselator, which: _Whole, data: object = ...) -> Any:
    """Returns a property of a tessellator."""
def gluLoadSamplingMatrices(nurb: GLUnurbs, model: _Array, perspective: _Array, view: _Array) -> None:
    """Sets the view to sample by while GLU_AUTO_LOAD_MATRIX is off."""
def gluLookAt(eye_x: _Real, eye_y: _Real, eye_z: _Real, center_x: _Real, center_y: _Real, center_z: _Real, up_x: _Real, up_y: _Real, up_z: _Real) -> None:
    """Multiplies the current matrix by the view from an eye towards a centre."""
def gluNewNurbsRenderer() -> GLUnurbs:
    """Returns a new NURBS renderer."""
def gluNewQuadric() -> GLUquadric:
    """Returns a new quadric, which draws filled spheres, cylinders and disks with smooth normals."""
def gluNewTess() -> GLUtesselator:
    """Returns a new tessellator, which cuts polygons into triangles."""
def gluNextContour(tess: GLUtesselator, type: _Whole) -> None:
    """Ends an outline and begins the next, as in GLU 1.1. The winding rule makes the type needless."""
def gluNurbsCallback(nurb: GLUnurbs, which: _Whole, function: Callable[..., object] | None = None) -> None:
    """Sets or removes the callback that gets a renderer's errors, or one that gets its output."""
def gluNurbsCallbackData(nurb: GLUnurbs, user_data: object = None) -> None:
    """Sets what the callbacks whose names end in _DATA get."""
@overload
def gluNurbsCurve(nurb: GLUnurbs, knot_count: _Whole, knots: _Real | _Array, stride: _Whole, control: _Real | _Array, order: _Whole, type: _Whole) -> None:
    """Gives a map of a curve, or part of a trimming loop."""
@overload
def gluNurbsCurve(nurb: Any, knots: Any, control: Any, type: int, /) -> None:
    """Gives a map of a curve, or part of a trimming loop."""
def gluNurbsProperty(nurb: GLUnurbs, property: _Whole, value: _Real) -> None:
    """Sets how finely a renderer samples, or how it shows the result."""
@overload
def gluNurbsSurface(nurb: GLUnurbs, s_knot_count: _Whole, s_knots: _Real | _Array, t_knot_count: _Whole, t_knots: _Real | _Array, s_stride: _Whole, t_stride: _Whole, control: _Real | _Array, s_order: _Whole, t_order: _Whole, type: _Whole) -> None:
    """Gives a map of a surface."""
@overload
def gluNurbsSurface(nurb: Any, sKnots: Any, tKnots: Any, control: Any, type: int, /) -> None:
    """Gives a map of a surface."""
def gluOrtho2D(left: _Real, right: _Real, bottom: _Real, top: _Real) -> None:
    """Multiplies the current matrix by a parallel projection that keeps z from -1 to 1."""
def gluPartialDisk(quad: GLUquadric, inner: _Real, outer: _Real, slices: _Whole, loops: _Whole, start: _Real, sweep: _Real) -> None:
    """Draws part of a disk, in degrees clockwise from the y axis."""
def gluPerspective(fovy: _Real, aspect: _Real, z_near: _Real, z_far: _Real) -> None:
    """Multiplies the current matrix by a perspective projection with a vertical field of view in degrees."""
@overload
def gluPickMatrix(x: _Real, y: _Real, width: _Real, height: _Real, viewport: _Array) -> None:
    """Multiplies the current matrix so that a small region of the window fills the view, for picking."""
@overload
def gluPickMatrix(x: float, y: float, width: float, height: float, /) -> None:
    """Multiplies the current matrix so that a small region of the window fills the view, for picking."""
def gluProject(objX: float, objY: float, objZ: float, model: object = ..., proj: object = ..., view: object = ...) -> tuple[float, float, float]:
    """The window coordinates of a point."""
@overload
def gluPwlCurve(nurb: GLUnurbs, count: _Whole, data: _Real | _Array, stride: _Whole, type: _Whole) -> None:
    """Adds straight segments to a trimming loop."""
@overload
def gluPwlCurve(nurb: Any, data: Any, type: int, /) -> None:
    """Adds straight segments to a trimming loop."""
@overload
def gluQuadricCallback(quad: GLUquadric, which: _Whole, function: Callable[..., object] | None = None) -> None:
    """Sets or removes the GLU_ERROR callback."""
@overload
def gluQuadricCallback(quad: Any, /) -> None:
    """Sets or removes the GLU_ERROR callback."""
def gluQuadricDrawStyle(quad: GLUquadric, draw: _Whole) -> None:
    """Chooses GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT."""
def gluQuadricNormals(quad: GLUquadric, normal: _Whole) -> None:
    """Chooses GLU_SMOOTH, GLU_FLAT or GLU_NONE."""
def gluQuadricOrientation(quad: GLUquadric, orientation: _Whole) -> None:
    """Chooses whether normals point to the GLU_OUTSIDE or the GLU_INSIDE."""
def gluQuadricTexture(quad: GLUquadric, texture: _Whole) -> None:
    """Chooses whether shapes have texture coordinates."""
def gluScaleImage(format: _Whole, width_in: _Whole, height_in: _Whole, type_in: _Whole, data_in: _Array | None, width_out: _Whole, height_out: _Whole, type_out: _Whole, array: _Array | None = None, outputType: object = ...) -> Any:
    """Resizes an image with a box filter."""
def gluSphere(quad: GLUquadric, radius: _Real, slices: _Whole, stacks: _Whole) -> None:
    """Draws a sphere about the origin, with a quadric's settings."""
def gluTessBeginContour(tess: GLUtesselator) -> None:
    """Begins one closed outline of the polygon."""
def gluTessBeginPolygon(tess: GLUtesselator, data: object = None) -> None:
    """Begins a polygon. The callbacks whose names end in _DATA get the data."""
def gluTessCallback(tess: GLUtesselator, which: _Whole, function: Callable[..., object] | None = None) -> None:
    """Sets or removes a callback, such as GLU_TESS_VERTEX."""
def gluTessEndContour(tess: GLUtesselator) -> None:
    """Ends an outline."""
def gluTessEndPolygon(tess: GLUtesselator) -> None:
    """Ends the polygon, and gives its triangles to the callbacks."""
def gluTessNormal(tess: GLUtesselator, x: _Real, y: _Real, z: _Real) -> None:
    """Says which way the polygons face. With zeros, their contours decide."""
def gluTessProperty(tess: GLUtesselator, which: _Whole, data: _Real) -> None:
    """Sets the winding rule, the tolerance, or whether only the boundary is given."""
def gluTessVertex(tess: GLUtesselator, location: _Real | _Array, data: object = None) -> None:
    """Adds a vertex at x, y and perhaps z. The vertex callback gets the data."""
def gluUnProject(winX: float, winY: float, winZ: float, model: object = ..., proj: object = ..., view: object = ...) -> tuple[float, float, float]:
    """The point at some window coordinates."""
def gluUnProject4(winX: float, winY: float, winZ: float, clipW: float, model: object = ..., proj: object = ..., view: object = ..., near: float = ..., far: float = ...) -> tuple[float, float, float, float]:
    """The homogeneous point at some window coordinates, for any clip w and depth range."""
GLUQuadric = GLUquadric
GLUerror = GLUError
GLUnurbsObj = GLUnurbs
GLUquadricObj = GLUquadric
GLUtesselatorObj = GLUtesselator
GLUtriangulatorObj = GLUtesselator
GLbitfield = ctypes.c_uint
GLboolean = ctypes.c_ubyte
GLbyte = ctypes.c_byte
GLchar = ctypes.c_char
GLcharARB = ctypes.c_char
GLclampd = ctypes.c_double
GLclampf = ctypes.c_float
GLclampx = ctypes.c_int
GLdouble = ctypes.c_double
GLdouble_2: type[ctypes.Array[Any]]
GLdouble_3: type[ctypes.Array[Any]]
GLdouble_4: type[ctypes.Array[Any]]
GLenum = ctypes.c_uint
GLerror = GLError
GLfixed = ctypes.c_int
GLfloat = ctypes.c_float
GLfloat_2: type[ctypes.Array[Any]]
GLfloat_3: type[ctypes.Array[Any]]
GLfloat_4: type[ctypes.Array[Any]]
GLhalfARB = ctypes.c_ushort
GLhalfNV = ctypes.c_ushort
GLhandle = ctypes.c_uint
GLhandleARB = ctypes.c_uint
GLint = ctypes.c_int
GLint64 = ctypes.c_int64
GLint64EXT = ctypes.c_int64
GLintptr = ctypes.c_int64
GLintptrARB = ctypes.c_int64
GLshort = ctypes.c_short
GLsizei = ctypes.c_uint
GLsizeiptr = ctypes.c_uint64
GLsizeiptrARB = ctypes.c_uint64
GLsync = ctypes.c_void_p
GLubyte = ctypes.c_ubyte
GLubyte_3: type[ctypes.Array[Any]]
GLuint = ctypes.c_uint
GLuint64 = ctypes.c_uint64
GLuint64EXT = ctypes.c_uint64
GLulong = ctypes.c_uint64
GLushort = ctypes.c_ushort
GLvoidp = ctypes.c_void_p
gluNurbsCallbackDataEXT = gluNurbsCallbackData
