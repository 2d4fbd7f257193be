"""OpenGL 1.5: `gl.Begin(gl.TRIANGLES)`, `gl.Vertex(x, y)`, `gl.End()`."""

# packaging/stubs.py writes this file from the command table.

import ctypes as ctypes
from collections.abc import Callable
from os import PathLike
from typing import Any, overload

from glbegin._errors import _Missing
from glbegin._hints import _Array, _Real, _Whole

ACCUM: int
ACCUM_ALPHA_BITS: int
ACCUM_BLUE_BITS: int
ACCUM_BUFFER_BIT: int
ACCUM_CLEAR_VALUE: int
ACCUM_GREEN_BITS: int
ACCUM_RED_BITS: int
ACTIVE_TEXTURE: int
ACTIVE_TEXTURE_ARB: int
ADD: int
ADD_SIGNED: int
ADD_SIGNED_ARB: int
ADD_SIGNED_EXT: int
ALIASED_LINE_WIDTH_RANGE: int
ALIASED_POINT_SIZE_RANGE: int
ALL_ATTRIB_BITS: int
ALPHA: int
ALPHA12: int
ALPHA16: int
ALPHA4: int
ALPHA8: int
ALPHA_BIAS: int
ALPHA_BITS: int
ALPHA_SCALE: int
ALPHA_TEST: int
ALPHA_TEST_FUNC: int
ALPHA_TEST_REF: int
ALWAYS: int
AMBIENT: int
AMBIENT_AND_DIFFUSE: int
AND: int
AND_INVERTED: int
AND_REVERSE: int
ARRAY_BUFFER: int
ARRAY_BUFFER_ARB: int
ARRAY_BUFFER_BINDING: int
ARRAY_BUFFER_BINDING_ARB: int
ATTRIB_STACK_DEPTH: int
AUTO_NORMAL: int
AUX0: int
AUX1: int
AUX2: int
AUX3: int
AUX_BUFFERS: int
@overload
def Accum(op: _Whole, value: _Real) -> None:
    """Works on the accumulation buffer: GL_LOAD, GL_ACCUM, GL_ADD, GL_MULT or GL_RETURN, with a factor or a term."""
@overload
def Accum(vector: _Array, /, *more: _Real | _Array) -> None:
    """Works on the accumulation buffer: GL_LOAD, GL_ACCUM, GL_ADD, GL_MULT or GL_RETURN, with a factor or a term."""
def ActiveTexture(texture: _Whole) -> None:
    """Chooses the unit, from GL_TEXTURE0 up, that texture commands and the texture matrix belong to."""
@overload
def AlphaFunc(func: _Whole, ref: _Real) -> None:
    """Sets how GL_ALPHA_TEST compares a fragment's alpha with a reference value."""
@overload
def AlphaFunc(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets how GL_ALPHA_TEST compares a fragment's alpha with a reference value."""
@overload
def AreTexturesResident(n: _Whole, textures: _Real | _Array, params: object = ...) -> Any:
    """Returns whether each texture is in fast memory, which here they all are."""
@overload
def AreTexturesResident(textures: _Real | _Array, /) -> Any:
    """Returns whether each texture is in fast memory, which here they all are."""
def ArrayElement(i: _Whole) -> None:
    """Gives one element of each enabled array, as Color, Normal, Vertex and the rest would."""
BACK: int
BACK_LEFT: int
BACK_RIGHT: int
BGR: int
BGRA: int
BGRA_EXT: int
BGR_EXT: int
BITMAP: int
BITMAP_TOKEN: int
BLEND: int
BLEND_COLOR: int
BLEND_COLOR_EXT: int
BLEND_DST: int
BLEND_DST_ALPHA: int
BLEND_DST_ALPHA_EXT: int
BLEND_DST_RGB: int
BLEND_DST_RGB_EXT: int
BLEND_EQUATION: int
BLEND_EQUATION_ALPHA: int
BLEND_EQUATION_ALPHA_EXT: int
BLEND_EQUATION_EXT: int
BLEND_EQUATION_RGB: int
BLEND_EQUATION_RGB_EXT: int
BLEND_SRC: int
BLEND_SRC_ALPHA: int
BLEND_SRC_ALPHA_EXT: int
BLEND_SRC_RGB: int
BLEND_SRC_RGB_EXT: int
BLUE: int
BLUE_BIAS: int
BLUE_BITS: int
BLUE_SCALE: int
BUFFER_ACCESS: int
BUFFER_ACCESS_ARB: int
BUFFER_MAPPED: int
BUFFER_MAPPED_ARB: int
BUFFER_MAP_POINTER: int
BUFFER_MAP_POINTER_ARB: int
BUFFER_SIZE: int
BUFFER_SIZE_ARB: int
BUFFER_USAGE: int
BUFFER_USAGE_ARB: int
BYTE: int
def Begin(mode: _Whole) -> None:
    """Starts a primitive, such as GL_TRIANGLES, made of the vertices given before End."""
@overload
def BeginQuery(target: _Whole, id: _Whole) -> None:
    """Starts counting, with GL_SAMPLES_PASSED, the samples that are drawn and not hidden."""
@overload
def BeginQuery(vector: _Array, /, *more: _Real | _Array) -> None:
    """Starts counting, with GL_SAMPLES_PASSED, the samples that are drawn and not hidden."""
@overload
def BindBuffer(target: _Whole, buffer: _Whole) -> None:
    """Makes a buffer the one that a target, such as GL_ARRAY_BUFFER, stands for. 0 is the script's own memory."""
@overload
def BindBuffer(vector: _Array, /, *more: _Real | _Array) -> None:
    """Makes a buffer the one that a target, such as GL_ARRAY_BUFFER, stands for. 0 is the script's own memory."""
@overload
def BindFramebuffer(target: _Whole, framebuffer: _Whole) -> None:
    """Makes a framebuffer object, or with 0 the window, the one that is drawn in, or read from, or both."""
@overload
def BindFramebuffer(vector: _Array, /, *more: _Real | _Array) -> None:
    """Makes a framebuffer object, or with 0 the window, the one that is drawn in, or read from, or both."""
@overload
def BindFramebufferEXT(target: _Whole, framebuffer: _Whole) -> None:
    """As BindFramebuffer, but the name need not come from GenFramebuffers."""
@overload
def BindFramebufferEXT(vector: _Array, /, *more: _Real | _Array) -> None:
    """As BindFramebuffer, but the name need not come from GenFramebuffers."""
@overload
def BindRenderbuffer(target: _Whole, renderbuffer: _Whole) -> None:
    """Makes a renderbuffer the one that RenderbufferStorage changes."""
@overload
def BindRenderbuffer(vector: _Array, /, *more: _Real | _Array) -> None:
    """Makes a renderbuffer the one that RenderbufferStorage changes."""
@overload
def BindRenderbufferEXT(target: _Whole, renderbuffer: _Whole) -> None:
    """As BindRenderbuffer, but the name need not come from GenRenderbuffers."""
@overload
def BindRenderbufferEXT(vector: _Array, /, *more: _Real | _Array) -> None:
    """As BindRenderbuffer, but the name need not come from GenRenderbuffers."""
@overload
def BindTexture(target: _Whole, texture: _Whole) -> None:
    """Makes a texture the one that its target's commands change and that drawing uses, in the active unit."""
@overload
def BindTexture(vector: _Array, /, *more: _Real | _Array) -> None:
    """Makes a texture the one that its target's commands change and that drawing uses, in the active unit."""
def BindVertexArray(array: _Whole) -> None:
    """Switches to the arrays, and the element buffer, that a vertex array object remembers."""
def Bitmap(width: _Whole, height: _Whole, xorig: _Real, yorig: _Real, xmove: _Real, ymove: _Real, bitmap: _Array | int | None) -> None:
    """Draws the set bits of an image in the raster colour, and then moves the raster position."""
@overload
def BlendColor(red: _Real, green: _Real, blue: _Real, alpha: _Real) -> None:
    """Sets the colour of the weights GL_CONSTANT_COLOR and GL_CONSTANT_ALPHA."""
@overload
def BlendColor(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the colour of the weights GL_CONSTANT_COLOR and GL_CONSTANT_ALPHA."""
def BlendEquation(mode: _Whole) -> None:
    """Sets how GL_BLEND joins the two colours: GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN or GL_MAX."""
@overload
def BlendEquationSeparate(mode_rgb: _Whole, mode_alpha: _Whole) -> None:
    """As BlendEquation, with another equation for alpha."""
@overload
def BlendEquationSeparate(vector: _Array, /, *more: _Real | _Array) -> None:
    """As BlendEquation, with another equation for alpha."""
@overload
def BlendFunc(sfactor: _Whole, dfactor: _Whole) -> None:
    """Sets the weights that GL_BLEND gives the new colour and the stored one."""
@overload
def BlendFunc(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the weights that GL_BLEND gives the new colour and the stored one."""
@overload
def BlendFuncSeparate(sfactor_rgb: _Whole, dfactor_rgb: _Whole, sfactor_alpha: _Whole, dfactor_alpha: _Whole) -> None:
    """As BlendFunc, with other weights for alpha."""
@overload
def BlendFuncSeparate(vector: _Array, /, *more: _Real | _Array) -> None:
    """As BlendFunc, with other weights for alpha."""
@overload
def BlitFramebuffer(src_x0: _Whole, src_y0: _Whole, src_x1: _Whole, src_y1: _Whole, dst_x0: _Whole, dst_y0: _Whole, dst_x1: _Whole, dst_y1: _Whole, mask: _Whole, filter: _Whole) -> None:
    """Copies a rectangle of the read framebuffer to one of the draw framebuffer, stretching it or resolving its samples."""
@overload
def BlitFramebuffer(vector: _Array, /, *more: _Real | _Array) -> None:
    """Copies a rectangle of the read framebuffer to one of the draw framebuffer, stretching it or resolving its samples."""
@overload
def BufferData(target: _Whole, size: _Whole, data: _Array | None, usage: _Whole) -> None:
    """Gives the bound buffer a size in bytes, and a copy of the data if there is any."""
@overload
def BufferData(target: int, data: Any, usage: int, /) -> None:
    """Gives the bound buffer a size in bytes, and a copy of the data if there is any."""
@overload
def BufferSubData(target: _Whole, offset: _Whole, size: _Whole, data: _Array | None) -> None:
    """Replaces some of the bound buffer's bytes. What has been drawn from them is not affected."""
@overload
def BufferSubData(target: int, offset: int, data: Any, /) -> None:
    """Replaces some of the bound buffer's bytes. What has been drawn from them is not affected."""
C3F_V3F: int
C4F_N3F_V3F: int
C4UB_V2F: int
C4UB_V3F: int
CCW: int
CLAMP: int
CLAMP_TO_BORDER: int
CLAMP_TO_BORDER_ARB: int
CLAMP_TO_EDGE: int
CLAMP_TO_EDGE_SGIS: int
CLEAR: int
CLIENT_ACTIVE_TEXTURE: int
CLIENT_ACTIVE_TEXTURE_ARB: int
CLIENT_ALL_ATTRIB_BITS: int
CLIENT_ATTRIB_STACK_DEPTH: int
CLIENT_PIXEL_STORE_BIT: int
CLIENT_VERTEX_ARRAY_BIT: int
CLIP_DEPTH_MODE: int
CLIP_ORIGIN: int
CLIP_PLANE0: int
CLIP_PLANE1: int
CLIP_PLANE2: int
CLIP_PLANE3: int
CLIP_PLANE4: int
CLIP_PLANE5: int
COEFF: int
COLOR: int
COLOR_ARRAY: int
COLOR_ARRAY_BUFFER_BINDING: int
COLOR_ARRAY_BUFFER_BINDING_ARB: int
COLOR_ARRAY_POINTER: int
COLOR_ARRAY_SIZE: int
COLOR_ARRAY_STRIDE: int
COLOR_ARRAY_TYPE: int
COLOR_ATTACHMENT0: int
COLOR_ATTACHMENT0_EXT: int
COLOR_ATTACHMENT1: int
COLOR_ATTACHMENT10: int
COLOR_ATTACHMENT10_EXT: int
COLOR_ATTACHMENT11: int
COLOR_ATTACHMENT11_EXT: int
COLOR_ATTACHMENT12: int
COLOR_ATTACHMENT12_EXT: int
COLOR_ATTACHMENT13: int
COLOR_ATTACHMENT13_EXT: int
COLOR_ATTACHMENT14: int
COLOR_ATTACHMENT14_EXT: int
COLOR_ATTACHMENT15: int
COLOR_ATTACHMENT15_EXT: int
COLOR_ATTACHMENT1_EXT: int
COLOR_ATTACHMENT2: int
COLOR_ATTACHMENT2_EXT: int
COLOR_ATTACHMENT3: int
COLOR_ATTACHMENT3_EXT: int
COLOR_ATTACHMENT4: int
COLOR_ATTACHMENT4_EXT: int
COLOR_ATTACHMENT5: int
COLOR_ATTACHMENT5_EXT: int
COLOR_ATTACHMENT6: int
COLOR_ATTACHMENT6_EXT: int
COLOR_ATTACHMENT7: int
COLOR_ATTACHMENT7_EXT: int
COLOR_ATTACHMENT8: int
COLOR_ATTACHMENT8_EXT: int
COLOR_ATTACHMENT9: int
COLOR_ATTACHMENT9_EXT: int
COLOR_BUFFER_BIT: int
COLOR_CLEAR_VALUE: int
COLOR_INDEX: int
COLOR_INDEXES: int
COLOR_LOGIC_OP: int
COLOR_MATERIAL: int
COLOR_MATERIAL_FACE: int
COLOR_MATERIAL_PARAMETER: int
COLOR_SUM: int
COLOR_SUM_EXT: int
COLOR_WRITEMASK: int
COMBINE: int
COMBINE_ALPHA: int
COMBINE_ALPHA_ARB: int
COMBINE_ALPHA_EXT: int
COMBINE_ARB: int
COMBINE_EXT: int
COMBINE_RGB: int
COMBINE_RGB_ARB: int
COMBINE_RGB_EXT: int
COMPARE_R_TO_TEXTURE: int
COMPARE_R_TO_TEXTURE_ARB: int
COMPILE: int
COMPILE_AND_EXECUTE: int
COMPRESSED_ALPHA: int
COMPRESSED_ALPHA_ARB: int
COMPRESSED_INTENSITY: int
COMPRESSED_INTENSITY_ARB: int
COMPRESSED_LUMINANCE: int
COMPRESSED_LUMINANCE_ALPHA: int
COMPRESSED_LUMINANCE_ALPHA_ARB: int
COMPRESSED_LUMINANCE_ARB: int
COMPRESSED_RGB: int
COMPRESSED_RGBA: int
COMPRESSED_RGBA_ARB: int
COMPRESSED_RGB_ARB: int
COMPRESSED_SLUMINANCE: int
COMPRESSED_SLUMINANCE_ALPHA: int
COMPRESSED_SLUMINANCE_ALPHA_EXT: int
COMPRESSED_SLUMINANCE_EXT: int
COMPRESSED_SRGB: int
COMPRESSED_SRGB_ALPHA: int
COMPRESSED_SRGB_ALPHA_EXT: int
COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT: int
COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT: int
COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT: int
COMPRESSED_SRGB_EXT: int
COMPRESSED_SRGB_S3TC_DXT1_EXT: int
COMPRESSED_TEXTURE_FORMATS: int
COMPRESSED_TEXTURE_FORMATS_ARB: int
CONSTANT: int
CONSTANT_ALPHA: int
CONSTANT_ALPHA_EXT: int
CONSTANT_ARB: int
CONSTANT_ATTENUATION: int
CONSTANT_COLOR: int
CONSTANT_COLOR_EXT: int
CONSTANT_EXT: int
COORD_REPLACE: int
COORD_REPLACE_ARB: int
COPY: int
COPY_INVERTED: int
COPY_PIXEL_TOKEN: int
CULL_FACE: int
CULL_FACE_MODE: int
CURRENT_BIT: int
CURRENT_COLOR: int
CURRENT_FOG_COORD: int
CURRENT_FOG_COORDINATE: int
CURRENT_FOG_COORDINATE_EXT: int
CURRENT_INDEX: int
CURRENT_NORMAL: int
CURRENT_QUERY: int
CURRENT_QUERY_ARB: int
CURRENT_RASTER_COLOR: int
CURRENT_RASTER_DISTANCE: int
CURRENT_RASTER_INDEX: int
CURRENT_RASTER_POSITION: int
CURRENT_RASTER_POSITION_VALID: int
CURRENT_RASTER_TEXTURE_COORDS: int
CURRENT_SECONDARY_COLOR: int
CURRENT_SECONDARY_COLOR_EXT: int
CURRENT_TEXTURE_COORDS: int
CW: int
def CallList(list: _Whole) -> None:
    """Runs a display list."""
@overload
def CallLists(n: _Whole, type: _Whole, lists: _Array | None) -> None:
    """Runs several display lists, adding the ListBase to each name."""
@overload
def CallLists(lists: Any, /) -> None:
    """Runs several display lists, adding the ListBase to each name."""
def CheckFramebufferStatus(target: _Whole) -> int:
    """Returns GL_FRAMEBUFFER_COMPLETE if the bound framebuffer can be drawn in, or else why not."""
def Clear(mask: _Whole) -> None:
    """Fills the buffers in the mask, such as GL_COLOR_BUFFER_BIT, with their clear values."""
@overload
def ClearAccum(red: _Real, green: _Real, blue: _Real, alpha: _Real) -> None:
    """Sets the colour that Clear fills the accumulation buffer with, from -1 to 1."""
@overload
def ClearAccum(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the colour that Clear fills the accumulation buffer with, from -1 to 1."""
@overload
def ClearColor(red: _Real, green: _Real, blue: _Real, alpha: _Real) -> None:
    """Sets the colour that Clear fills with."""
@overload
def ClearColor(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the colour that Clear fills with."""
def ClearDepth(depth: _Real) -> None:
    """Sets the depth that Clear fills with, from 0 to 1."""
def ClearIndex(c: _Real) -> None:
    """Sets the colour index that Clear fills with, in a colour-index context."""
def ClearStencil(s: _Whole) -> None:
    """Sets the stencil value that Clear fills with."""
def ClientActiveTexture(texture: _Whole) -> None:
    """Chooses the texture unit, such as GL_TEXTURE1, whose array TexCoordPointer and EnableClientState mean."""
@overload
def ClipControl(origin: _Whole, depth: _Whole) -> None:
    """Puts the origin at the GL_LOWER_LEFT or GL_UPPER_LEFT, and the near plane at a clip depth of -1 or of 0."""
@overload
def ClipControl(vector: _Array, /, *more: _Real | _Array) -> None:
    """Puts the origin at the GL_LOWER_LEFT or GL_UPPER_LEFT, and the near plane at a clip depth of -1 or of 0."""
def ClipPlane(plane: _Whole, equation: _Array) -> None:
    """Sets a clip plane: what is drawn must have Ax + By + Cz + D >= 0."""
def Color(*v: _Real | _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3b(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3bv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3d(r: _Real, g: _Real, b: _Real) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3dv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3f(r: _Real, g: _Real, b: _Real) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3fv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3i(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3iv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3s(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3sv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3ub(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3ubv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3ui(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3uiv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3us(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color3usv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4b(r: _Whole, g: _Whole, b: _Whole, a: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4bv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4d(r: _Real, g: _Real, b: _Real, a: _Real) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4dv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4f(r: _Real, g: _Real, b: _Real, a: _Real) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4fv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4i(r: _Whole, g: _Whole, b: _Whole, a: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4iv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4s(r: _Whole, g: _Whole, b: _Whole, a: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4sv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4ub(r: _Whole, g: _Whole, b: _Whole, a: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4ubv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4ui(r: _Whole, g: _Whole, b: _Whole, a: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4uiv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4us(r: _Whole, g: _Whole, b: _Whole, a: _Whole) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
def Color4usv(v: _Array) -> None:
    """Sets the current colour: floats run from 0 to 1, and integers over their whole range."""
@overload
def ColorMask(red: _Whole, green: _Whole, blue: _Whole, alpha: _Whole) -> None:
    """Chooses the colour channels that drawing and clearing may change."""
@overload
def ColorMask(vector: _Array, /, *more: _Real | _Array) -> None:
    """Chooses the colour channels that drawing and clearing may change."""
@overload
def ColorMaterial(face: _Whole, mode: _Whole) -> None:
    """Chooses the material colours that follow Color while GL_COLOR_MATERIAL is on."""
@overload
def ColorMaterial(vector: _Array, /, *more: _Real | _Array) -> None:
    """Chooses the material colours that follow Color while GL_COLOR_MATERIAL is on."""
@overload
def ColorPointer(size: _Whole, type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of colours. A stride of 0 means that they are packed."""
@overload
def ColorPointer(array: Any, size: int | None = ..., /) -> None:
    """Sets the array of colours. A stride of 0 means that they are packed."""
@overload
def CompressedTexImage1D(target: _Whole, level: _Whole, internalformat: _Whole, width: _Whole, border: _Whole, size: _Whole, data: _Array | int | None) -> None:
    """Would give a one-dimensional texture compressed texels, but there is no format that it takes."""
@overload
def CompressedTexImage1D(*arguments: Any) -> None:
    """Would give a one-dimensional texture compressed texels, but there is no format that it takes."""
@overload
def CompressedTexImage2D(target: _Whole, level: _Whole, internalformat: _Whole, width: _Whole, height: _Whole, border: _Whole, size: _Whole, data: _Array | int | None) -> None:
    """Would give a texture compressed texels, but there is no format that it takes."""
@overload
def CompressedTexImage2D(*arguments: Any) -> None:
    """Would give a texture compressed texels, but there is no format that it takes."""
@overload
def CompressedTexImage3D(target: _Whole, level: _Whole, internalformat: _Whole, width: _Whole, height: _Whole, depth: _Whole, border: _Whole, size: _Whole, data: _Array | int | None) -> None:
    """Would give a three-dimensional texture compressed texels, but there is no format that it takes."""
@overload
def CompressedTexImage3D(*arguments: Any) -> None:
    """Would give a three-dimensional texture compressed texels, but there is no format that it takes."""
@overload
def CompressedTexSubImage1D(target: _Whole, level: _Whole, xoffset: _Whole, width: _Whole, format: _Whole, size: _Whole, data: _Array | int | None) -> None:
    """Would replace a run of compressed texels, but there is no format that it takes."""
@overload
def CompressedTexSubImage1D(*arguments: Any) -> None:
    """Would replace a run of compressed texels, but there is no format that it takes."""
@overload
def CompressedTexSubImage2D(target: _Whole, level: _Whole, xoffset: _Whole, yoffset: _Whole, width: _Whole, height: _Whole, format: _Whole, size: _Whole, data: _Array | int | None) -> None:
    """Would replace a rectangle of compressed texels, but there is no format that it takes."""
@overload
def CompressedTexSubImage2D(*arguments: Any) -> None:
    """Would replace a rectangle of compressed texels, but there is no format that it takes."""
@overload
def CompressedTexSubImage3D(target: _Whole, level: _Whole, xoffset: _Whole, yoffset: _Whole, zoffset: _Whole, width: _Whole, height: _Whole, depth: _Whole, format: _Whole, size: _Whole, data: _Array | int | None) -> None:
    """Would replace a box of compressed texels, but there is no format that it takes."""
@overload
def CompressedTexSubImage3D(*arguments: Any) -> None:
    """Would replace a box of compressed texels, but there is no format that it takes."""
@overload
def CopyPixels(x: _Whole, y: _Whole, width: _Whole, height: _Whole, type: _Whole) -> None:
    """Copies a rectangle of the framebuffer's GL_COLOR, GL_DEPTH or GL_STENCIL to the raster position."""
@overload
def CopyPixels(vector: _Array, /, *more: _Real | _Array) -> None:
    """Copies a rectangle of the framebuffer's GL_COLOR, GL_DEPTH or GL_STENCIL to the raster position."""
@overload
def CopyTexImage1D(target: _Whole, level: _Whole, internalformat: _Whole, x: _Whole, y: _Whole, width: _Whole, border: _Whole) -> None:
    """Makes a level of the bound one-dimensional texture from a row of the framebuffer."""
@overload
def CopyTexImage1D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Makes a level of the bound one-dimensional texture from a row of the framebuffer."""
@overload
def CopyTexImage2D(target: _Whole, level: _Whole, internalformat: _Whole, x: _Whole, y: _Whole, width: _Whole, height: _Whole, border: _Whole) -> None:
    """Makes a level of the bound texture from a rectangle of the framebuffer."""
@overload
def CopyTexImage2D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Makes a level of the bound texture from a rectangle of the framebuffer."""
@overload
def CopyTexSubImage1D(target: _Whole, level: _Whole, xoffset: _Whole, x: _Whole, y: _Whole, width: _Whole) -> None:
    """Replaces a run of the bound one-dimensional texture's texels from the framebuffer."""
@overload
def CopyTexSubImage1D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Replaces a run of the bound one-dimensional texture's texels from the framebuffer."""
@overload
def CopyTexSubImage2D(target: _Whole, level: _Whole, xoffset: _Whole, yoffset: _Whole, x: _Whole, y: _Whole, width: _Whole, height: _Whole) -> None:
    """Replaces a rectangle of the bound texture's texels from the framebuffer."""
@overload
def CopyTexSubImage2D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Replaces a rectangle of the bound texture's texels from the framebuffer."""
@overload
def CopyTexSubImage3D(target: _Whole, level: _Whole, xoffset: _Whole, yoffset: _Whole, zoffset: _Whole, x: _Whole, y: _Whole, width: _Whole, height: _Whole) -> None:
    """Replaces a rectangle of one layer of the bound three-dimensional texture from the framebuffer."""
@overload
def CopyTexSubImage3D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Replaces a rectangle of one layer of the bound three-dimensional texture from the framebuffer."""
def CullFace(mode: _Whole) -> None:
    """Chooses the faces that GL_CULL_FACE drops."""
DECAL: int
DECR: int
DECR_WRAP: int
DECR_WRAP_EXT: int
DEPTH: int
DEPTH24_STENCIL8: int
DEPTH24_STENCIL8_EXT: int
DEPTH32F_STENCIL8: int
DEPTH_ATTACHMENT: int
DEPTH_ATTACHMENT_EXT: int
DEPTH_BIAS: int
DEPTH_BITS: int
DEPTH_BUFFER_BIT: int
DEPTH_CLAMP: int
DEPTH_CLEAR_VALUE: int
DEPTH_COMPONENT: int
DEPTH_COMPONENT16: int
DEPTH_COMPONENT16_ARB: int
DEPTH_COMPONENT24: int
DEPTH_COMPONENT24_ARB: int
DEPTH_COMPONENT32: int
DEPTH_COMPONENT32F: int
DEPTH_COMPONENT32_ARB: int
DEPTH_FUNC: int
DEPTH_RANGE: int
DEPTH_SCALE: int
DEPTH_STENCIL: int
DEPTH_STENCIL_ATTACHMENT: int
DEPTH_STENCIL_EXT: int
DEPTH_TEST: int
DEPTH_TEXTURE_MODE: int
DEPTH_TEXTURE_MODE_ARB: int
DEPTH_WRITEMASK: int
DIFFUSE: int
DITHER: int
DOMAIN: int
DONT_CARE: int
DOT3_RGB: int
DOT3_RGBA: int
DOT3_RGBA_ARB: int
DOT3_RGB_ARB: int
DOUBLE: int
DOUBLEBUFFER: int
DRAW_BUFFER: int
DRAW_FRAMEBUFFER: int
DRAW_FRAMEBUFFER_BINDING: int
DRAW_FRAMEBUFFER_BINDING_EXT: int
DRAW_FRAMEBUFFER_EXT: int
DRAW_PIXEL_TOKEN: int
DST_ALPHA: int
DST_COLOR: int
DYNAMIC_COPY: int
DYNAMIC_COPY_ARB: int
DYNAMIC_DRAW: int
DYNAMIC_DRAW_ARB: int
DYNAMIC_READ: int
DYNAMIC_READ_ARB: int
@overload
def DeleteBuffers(n: _Whole, buffers: _Real | _Array) -> None:
    """Frees buffers. Wherever one of them was bound in this context, 0 is."""
@overload
def DeleteBuffers(buffers: _Real | _Array, /) -> None:
    """Frees buffers. Wherever one of them was bound in this context, 0 is."""
@overload
def DeleteFramebuffers(n: _Whole, framebuffers: _Real | _Array) -> None:
    """Frees framebuffer objects. Where one was bound, the window takes its place."""
@overload
def DeleteFramebuffers(framebuffers: _Real | _Array, /) -> None:
    """Frees framebuffer objects. Where one was bound, the window takes its place."""
@overload
def DeleteLists(list: _Whole, range: _Whole) -> None:
    """Deletes a run of display lists."""
@overload
def DeleteLists(vector: _Array, /, *more: _Real | _Array) -> None:
    """Deletes a run of display lists."""
@overload
def DeleteQueries(n: _Whole, ids: _Real | _Array) -> None:
    """Frees queries. One that is counting ends."""
@overload
def DeleteQueries(ids: _Real | _Array, /) -> None:
    """Frees queries. One that is counting ends."""
@overload
def DeleteRenderbuffers(n: _Whole, renderbuffers: _Real | _Array) -> None:
    """Frees renderbuffers, and takes them out of the framebuffers that are bound."""
@overload
def DeleteRenderbuffers(renderbuffers: _Real | _Array, /) -> None:
    """Frees renderbuffers, and takes them out of the framebuffers that are bound."""
@overload
def DeleteTextures(n: _Whole, textures: _Real | _Array) -> None:
    """Frees textures. A target that one of them was bound to goes back to texture 0."""
@overload
def DeleteTextures(textures: _Real | _Array, /) -> None:
    """Frees textures. A target that one of them was bound to goes back to texture 0."""
@overload
def DeleteVertexArrays(n: _Whole, arrays: _Real | _Array) -> None:
    """Frees vertex array objects. If one of them was bound, 0 is."""
@overload
def DeleteVertexArrays(arrays: _Real | _Array, /) -> None:
    """Frees vertex array objects. If one of them was bound, 0 is."""
def DepthFunc(func: _Whole) -> None:
    """Sets how GL_DEPTH_TEST compares a fragment's depth with the stored one."""
def DepthMask(flag: _Whole) -> None:
    """Says whether drawing and clearing may change the depth buffer."""
@overload
def DepthRange(near: _Real, far: _Real) -> None:
    """Sets the depths, from 0 to 1, that the near and far planes map onto."""
@overload
def DepthRange(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the depths, from 0 to 1, that the near and far planes map onto."""
def Disable(cap: _Whole) -> None:
    """Switches off a capability."""
def DisableClientState(array: _Whole) -> None:
    """Switches off an array."""
@overload
def DrawArrays(mode: _Whole, first: _Whole, count: _Whole) -> None:
    """Draws primitives from consecutive elements of the enabled arrays."""
@overload
def DrawArrays(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws primitives from consecutive elements of the enabled arrays."""
def DrawBuffer(mode: _Whole) -> None:
    """Chooses the colour buffers to draw in, such as GL_FRONT, GL_BACK or GL_COLOR_ATTACHMENT0."""
@overload
def DrawElements(mode: _Whole, count: _Whole, type: _Whole, indices: _Array | int | None) -> None:
    """Draws primitives from the elements of the enabled arrays that the indices name."""
@overload
def DrawElements(mode: int, indices: Any, /) -> None:
    """Draws primitives from the elements of the enabled arrays that the indices name."""
def DrawPixels(width: _Whole, height: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Draws an image of colours, depths or stencil values at the raster position, bottom row first."""
def DrawRangeElements(mode: _Whole, start: _Whole, end: _Whole, count: _Whole, type: _Whole, indices: _Array | int | None) -> None:
    """As DrawElements, with a promise that every index is from start to end."""
EDGE_FLAG: int
EDGE_FLAG_ARRAY: int
EDGE_FLAG_ARRAY_BUFFER_BINDING: int
EDGE_FLAG_ARRAY_BUFFER_BINDING_ARB: int
EDGE_FLAG_ARRAY_POINTER: int
EDGE_FLAG_ARRAY_STRIDE: int
ELEMENT_ARRAY_BUFFER: int
ELEMENT_ARRAY_BUFFER_ARB: int
ELEMENT_ARRAY_BUFFER_BINDING: int
ELEMENT_ARRAY_BUFFER_BINDING_ARB: int
EMISSION: int
ENABLE_BIT: int
EQUAL: int
EQUIV: int
EVAL_BIT: int
EXP: int
EXP2: int
EXTENSIONS: int
EYE_LINEAR: int
EYE_PLANE: int
def EdgeFlag(flag: _Whole) -> None:
    """Says whether the edges that start at the next vertices show in a polygon's outline."""
@overload
def EdgeFlagPointer(stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of edge flags. A stride of 0 means that they are packed."""
@overload
def EdgeFlagPointer(array: Any, /) -> None:
    """Sets the array of edge flags. A stride of 0 means that they are packed."""
def EdgeFlagv(flag: _Array) -> None:
    """Sets the edge flag from a vector of one boolean."""
def Enable(cap: _Whole) -> None:
    """Switches on a capability, such as GL_DEPTH_TEST or GL_LIGHTING."""
def EnableClientState(array: _Whole) -> None:
    """Switches on an array, such as GL_VERTEX_ARRAY."""
def End() -> None:
    """Ends the primitive that Begin started."""
def EndList() -> None:
    """Ends the recording, and replaces any earlier list of that name."""
def EndQuery(target: _Whole) -> None:
    """Stops counting."""
def EvalCoord1(*v: _Real | _Array) -> None:
    """Adds the vertex that the enabled curves give at u."""
def EvalCoord1d(u: _Real) -> None:
    """Adds the vertex that the enabled curves give at u."""
def EvalCoord1dv(v: _Array) -> None:
    """Adds the vertex that the enabled curves give at u."""
def EvalCoord1f(u: _Real) -> None:
    """Adds the vertex that the enabled curves give at u."""
def EvalCoord1fv(v: _Array) -> None:
    """Adds the vertex that the enabled curves give at u."""
def EvalCoord2(*v: _Real | _Array) -> None:
    """Adds the vertex that the enabled surfaces give at u and v."""
def EvalCoord2d(u: _Real, v: _Real) -> None:
    """Adds the vertex that the enabled surfaces give at u and v."""
def EvalCoord2dv(v: _Array) -> None:
    """Adds the vertex that the enabled surfaces give at u and v."""
def EvalCoord2f(u: _Real, v: _Real) -> None:
    """Adds the vertex that the enabled surfaces give at u and v."""
def EvalCoord2fv(v: _Array) -> None:
    """Adds the vertex that the enabled surfaces give at u and v."""
@overload
def EvalMesh1(mode: _Whole, i1: _Whole, i2: _Whole) -> None:
    """Draws the curve from step i1 to step i2 of its grid, as GL_LINE or GL_POINT."""
@overload
def EvalMesh1(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws the curve from step i1 to step i2 of its grid, as GL_LINE or GL_POINT."""
@overload
def EvalMesh2(mode: _Whole, i1: _Whole, i2: _Whole, j1: _Whole, j2: _Whole) -> None:
    """Draws the surface over a rectangle of its grid, as GL_FILL, GL_LINE or GL_POINT."""
@overload
def EvalMesh2(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws the surface over a rectangle of its grid, as GL_FILL, GL_LINE or GL_POINT."""
def EvalPoint1(i: _Whole) -> None:
    """Adds the vertex at a step of the curve's grid."""
@overload
def EvalPoint2(i: _Whole, j: _Whole) -> None:
    """Adds the vertex at a point of the surface's grid."""
@overload
def EvalPoint2(vector: _Array, /, *more: _Real | _Array) -> None:
    """Adds the vertex at a point of the surface's grid."""
FALSE: int
FASTEST: int
FEEDBACK: int
FEEDBACK_BUFFER_POINTER: int
FEEDBACK_BUFFER_SIZE: int
FEEDBACK_BUFFER_TYPE: int
FILL: int
FLAT: int
FLOAT: int
FLOAT_32_UNSIGNED_INT_24_8_REV: int
FOG: int
FOG_BIT: int
FOG_COLOR: int
FOG_COORD: int
FOG_COORDINATE: int
FOG_COORDINATE_ARRAY: int
FOG_COORDINATE_ARRAY_BUFFER_BINDING: int
FOG_COORDINATE_ARRAY_BUFFER_BINDING_ARB: int
FOG_COORDINATE_ARRAY_EXT: int
FOG_COORDINATE_ARRAY_POINTER: int
FOG_COORDINATE_ARRAY_POINTER_EXT: int
FOG_COORDINATE_ARRAY_STRIDE: int
FOG_COORDINATE_ARRAY_STRIDE_EXT: int
FOG_COORDINATE_ARRAY_TYPE: int
FOG_COORDINATE_ARRAY_TYPE_EXT: int
FOG_COORDINATE_EXT: int
FOG_COORDINATE_SOURCE: int
FOG_COORDINATE_SOURCE_EXT: int
FOG_COORD_ARRAY: int
FOG_COORD_ARRAY_BUFFER_BINDING: int
FOG_COORD_ARRAY_POINTER: int
FOG_COORD_ARRAY_STRIDE: int
FOG_COORD_ARRAY_TYPE: int
FOG_COORD_SRC: int
FOG_DENSITY: int
FOG_END: int
FOG_HINT: int
FOG_INDEX: int
FOG_MODE: int
FOG_START: int
FRAGMENT_DEPTH: int
FRAGMENT_DEPTH_EXT: int
FRAMEBUFFER: int
FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE: int
FRAMEBUFFER_ATTACHMENT_BLUE_SIZE: int
FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING: int
FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE: int
FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE: int
FRAMEBUFFER_ATTACHMENT_GREEN_SIZE: int
FRAMEBUFFER_ATTACHMENT_OBJECT_NAME: int
FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_EXT: int
FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE: int
FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE_EXT: int
FRAMEBUFFER_ATTACHMENT_RED_SIZE: int
FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE: int
FRAMEBUFFER_ATTACHMENT_TEXTURE_3D_ZOFFSET_EXT: int
FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE: int
FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE_EXT: int
FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER: int
FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL: int
FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL_EXT: int
FRAMEBUFFER_BINDING: int
FRAMEBUFFER_BINDING_EXT: int
FRAMEBUFFER_COMPLETE: int
FRAMEBUFFER_COMPLETE_EXT: int
FRAMEBUFFER_DEFAULT: int
FRAMEBUFFER_EXT: int
FRAMEBUFFER_INCOMPLETE_ATTACHMENT: int
FRAMEBUFFER_INCOMPLETE_ATTACHMENT_EXT: int
FRAMEBUFFER_INCOMPLETE_DIMENSIONS_EXT: int
FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER: int
FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER_EXT: int
FRAMEBUFFER_INCOMPLETE_FORMATS_EXT: int
FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT: int
FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT_EXT: int
FRAMEBUFFER_INCOMPLETE_MULTISAMPLE: int
FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_EXT: int
FRAMEBUFFER_INCOMPLETE_READ_BUFFER: int
FRAMEBUFFER_INCOMPLETE_READ_BUFFER_EXT: int
FRAMEBUFFER_UNDEFINED: int
FRAMEBUFFER_UNSUPPORTED: int
FRAMEBUFFER_UNSUPPORTED_EXT: int
FRONT: int
FRONT_AND_BACK: int
FRONT_FACE: int
FRONT_LEFT: int
FRONT_RIGHT: int
FUNC_ADD: int
FUNC_ADD_EXT: int
FUNC_REVERSE_SUBTRACT: int
FUNC_REVERSE_SUBTRACT_EXT: int
FUNC_SUBTRACT: int
FUNC_SUBTRACT_EXT: int
@overload
def FeedbackBuffer(size: _Whole, type: _Whole, buffer: _Array | None) -> Any:
    """Gives feedback room for this many numbers, and says what it records of each vertex, such as GL_3D_COLOR."""
@overload
def FeedbackBuffer(size: int, type: int, /) -> Any:
    """Gives feedback room for this many numbers, and says what it records of each vertex, such as GL_3D_COLOR."""
def Finish() -> None:
    """Waits until everything has been drawn, and asks for it to be shown."""
def Flush() -> None:
    """Asks for what has been drawn to be shown."""
def Fog(pname: _Whole, *params: _Real | _Array) -> None:
    """Sets a parameter of the fog, such as GL_FOG_COLOR or GL_FOG_DENSITY."""
def FogCoord(*v: _Real | _Array) -> None:
    """Sets the current fog coordinate, which stands for the distance if the GL_FOG_COORD_SRC is GL_FOG_COORD."""
@overload
def FogCoordPointer(type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of fog coordinates. A stride of 0 means that they are packed."""
@overload
def FogCoordPointer(array: Any, /) -> None:
    """Sets the array of fog coordinates. A stride of 0 means that they are packed."""
def FogCoordd(c: _Real) -> None:
    """Sets the current fog coordinate, which stands for the distance if the GL_FOG_COORD_SRC is GL_FOG_COORD."""
def FogCoorddv(v: _Array) -> None:
    """Sets the current fog coordinate, which stands for the distance if the GL_FOG_COORD_SRC is GL_FOG_COORD."""
def FogCoordf(c: _Real) -> None:
    """Sets the current fog coordinate, which stands for the distance if the GL_FOG_COORD_SRC is GL_FOG_COORD."""
def FogCoordfv(v: _Array) -> None:
    """Sets the current fog coordinate, which stands for the distance if the GL_FOG_COORD_SRC is GL_FOG_COORD."""
def Fogf(pname: _Whole, params: _Real) -> None:
    """Sets a parameter of the fog, such as GL_FOG_COLOR or GL_FOG_DENSITY."""
def Fogfv(pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of the fog, such as GL_FOG_COLOR or GL_FOG_DENSITY."""
def Fogi(pname: _Whole, params: _Real) -> None:
    """Sets a parameter of the fog, such as GL_FOG_COLOR or GL_FOG_DENSITY."""
def Fogiv(pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of the fog, such as GL_FOG_COLOR or GL_FOG_DENSITY."""
@overload
def FramebufferRenderbuffer(target: _Whole, attachment: _Whole, renderbuffertarget: _Whole, renderbuffer: _Whole) -> None:
    """Attaches a renderbuffer to the bound framebuffer, as its GL_COLOR_ATTACHMENT0 or GL_DEPTH_ATTACHMENT, say."""
@overload
def FramebufferRenderbuffer(vector: _Array, /, *more: _Real | _Array) -> None:
    """Attaches a renderbuffer to the bound framebuffer, as its GL_COLOR_ATTACHMENT0 or GL_DEPTH_ATTACHMENT, say."""
@overload
def FramebufferTexture1D(target: _Whole, attachment: _Whole, textarget: _Whole, texture: _Whole, level: _Whole) -> None:
    """Attaches a level of a one-dimensional texture to the bound framebuffer."""
@overload
def FramebufferTexture1D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Attaches a level of a one-dimensional texture to the bound framebuffer."""
@overload
def FramebufferTexture2D(target: _Whole, attachment: _Whole, textarget: _Whole, texture: _Whole, level: _Whole) -> None:
    """Attaches a level of a texture, or of a cube map's face, to the bound framebuffer, so that drawing goes there."""
@overload
def FramebufferTexture2D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Attaches a level of a texture, or of a cube map's face, to the bound framebuffer, so that drawing goes there."""
@overload
def FramebufferTexture3D(target: _Whole, attachment: _Whole, textarget: _Whole, texture: _Whole, level: _Whole, zoffset: _Whole) -> None:
    """Attaches a layer of a three-dimensional texture to the bound framebuffer."""
@overload
def FramebufferTexture3D(vector: _Array, /, *more: _Real | _Array) -> None:
    """Attaches a layer of a three-dimensional texture to the bound framebuffer."""
@overload
def FramebufferTextureLayer(target: _Whole, attachment: _Whole, texture: _Whole, level: _Whole, layer: _Whole) -> None:
    """Attaches a layer of a three-dimensional texture to the bound framebuffer."""
@overload
def FramebufferTextureLayer(vector: _Array, /, *more: _Real | _Array) -> None:
    """Attaches a layer of a three-dimensional texture to the bound framebuffer."""
def FrontFace(mode: _Whole) -> None:
    """Says whether the front of a polygon is where it winds anticlockwise, GL_CCW, or clockwise, GL_CW."""
@overload
def Frustum(left: _Real, right: _Real, bottom: _Real, top: _Real, near: _Real, far: _Real) -> None:
    """Multiplies the current matrix by a perspective projection through the given near rectangle."""
@overload
def Frustum(vector: _Array, /, *more: _Real | _Array) -> None:
    """Multiplies the current matrix by a perspective projection through the given near rectangle."""
GENERATE_MIPMAP: int
GENERATE_MIPMAP_HINT: int
GENERATE_MIPMAP_HINT_SGIS: int
GENERATE_MIPMAP_SGIS: int
GEQUAL: int
GL_2D: int
GL_2_BYTES: int
GL_3D: int
GL_3D_COLOR: int
GL_3D_COLOR_TEXTURE: int
GL_3_BYTES: int
GL_4D_COLOR_TEXTURE: int
GL_4_BYTES: int
GREATER: int
GREEN: int
GREEN_BIAS: int
GREEN_BITS: int
GREEN_SCALE: int
def GenBuffers(n: _Whole, params: object = ...) -> Any:
    """Returns names for new buffer objects."""
def GenFramebuffers(n: _Whole, params: object = ...) -> Any:
    """Returns names for new framebuffer objects."""
def GenLists(range: _Whole) -> int:
    """Makes a run of empty display lists, and returns the first one's name."""
def GenQueries(n: _Whole, params: object = ...) -> Any:
    """Returns names for new queries."""
def GenRenderbuffers(n: _Whole, params: object = ...) -> Any:
    """Returns names for new renderbuffers."""
def GenTextures(n: _Whole, params: object = ...) -> Any:
    """Returns names for new textures."""
def GenVertexArrays(n: _Whole, params: object = ...) -> Any:
    """Returns names for new vertex array objects, each of which remembers a set of arrays."""
def GenerateMipmap(target: _Whole) -> None:
    """Makes every mipmap level of the bound texture from its base level."""
def Get(pname: _Whole, params: object = ...) -> Any:
    """Returns the value or values of a piece of state, such as GL_VIEWPORT."""
def GetBooleanv(pname: _Whole, params: object = ...) -> Any:
    """Returns the value or values of a piece of state, such as GL_VIEWPORT."""
def GetBufferParameter(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the bound buffer's GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS or GL_BUFFER_MAPPED."""
def GetBufferParameteriv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the bound buffer's GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS or GL_BUFFER_MAPPED."""
def GetBufferPointerv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the bound buffer's mapping, for GL_BUFFER_MAP_POINTER."""
def GetBufferSubData(target: _Whole, offset: _Whole, size: _Whole, array: _Array | None = None, outputType: object = ...) -> Any:
    """Returns some of the bound buffer's bytes."""
def GetClipPlane(plane: _Whole, params: object = ...) -> Any:
    """Returns a clip plane's equation, in eye coordinates."""
def GetCompressedTexImage(target: _Whole, level: _Whole, array: _Array | int | None = None, outputType: object = ...) -> Any:
    """Would return a level's compressed texels, but every level is stored uncompressed."""
def GetDoublev(pname: _Whole, params: object = ...) -> Any:
    """Returns the value or values of a piece of state, such as GL_VIEWPORT."""
def GetError() -> int:
    """Returns the first error since the last call, or GL_NO_ERROR, and clears it."""
def GetFloatv(pname: _Whole, params: object = ...) -> Any:
    """Returns the value or values of a piece of state, such as GL_VIEWPORT."""
def GetFramebufferAttachmentParameter(target: _Whole, attachment: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns what is attached at a point of the bound framebuffer, or its format."""
def GetFramebufferAttachmentParameteriv(target: _Whole, attachment: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns what is attached at a point of the bound framebuffer, or its format."""
def GetIntegerv(pname: _Whole, params: object = ...) -> Any:
    """Returns the value or values of a piece of state, such as GL_VIEWPORT."""
def GetLight(light: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of a light. Positions and directions are in eye coordinates."""
def GetLightfv(light: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of a light. Positions and directions are in eye coordinates."""
def GetLightiv(light: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of a light. Positions and directions are in eye coordinates."""
def GetMap(target: _Whole, query: _Whole, params: object = ...) -> Any:
    """Returns a map's GL_COEFF, GL_ORDER or GL_DOMAIN."""
def GetMapdv(target: _Whole, query: _Whole, params: object = ...) -> Any:
    """Returns a map's GL_COEFF, GL_ORDER or GL_DOMAIN."""
def GetMapfv(target: _Whole, query: _Whole, params: object = ...) -> Any:
    """Returns a map's GL_COEFF, GL_ORDER or GL_DOMAIN."""
def GetMapiv(target: _Whole, query: _Whole, params: object = ...) -> Any:
    """Returns a map's GL_COEFF, GL_ORDER or GL_DOMAIN."""
def GetMaterial(face: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the front or back material."""
def GetMaterialfv(face: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the front or back material."""
def GetMaterialiv(face: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the front or back material."""
def GetPixelMap(map: _Whole, array: _Array | int | None = None) -> Any:
    """Returns a look-up table."""
def GetPixelMapfv(map: _Whole, array: _Array | int | None = None) -> Any:
    """Returns a look-up table."""
def GetPixelMapuiv(map: _Whole, array: _Array | int | None = None) -> Any:
    """Returns a look-up table."""
def GetPixelMapusv(map: _Whole, array: _Array | int | None = None) -> Any:
    """Returns a look-up table."""
def GetPointerv(pname: _Whole, params: object = ...) -> Any:
    """Returns the array or offset last given for a pointer, such as GL_VERTEX_ARRAY_POINTER."""
def GetPolygonStipple(array: _Array | int | None = None, outputType: object = ...) -> Any:
    """Returns the 32x32 bits of the polygon stipple."""
def GetQuery(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the GL_CURRENT_QUERY, or the GL_QUERY_COUNTER_BITS."""
def GetQueryObject(id: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a query's count as its GL_QUERY_RESULT, or whether that is ready."""
def GetQueryObjectiv(id: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a query's count as its GL_QUERY_RESULT, or whether that is ready."""
def GetQueryObjectuiv(id: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a query's count as its GL_QUERY_RESULT, or whether that is ready."""
def GetQueryiv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the GL_CURRENT_QUERY, or the GL_QUERY_COUNTER_BITS."""
def GetRenderbufferParameter(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the size, format or samples of the bound renderbuffer."""
def GetRenderbufferParameteriv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the size, format or samples of the bound renderbuffer."""
def GetString(name: _Whole) -> bytes:
    """Returns the GL_VENDOR, GL_RENDERER, GL_VERSION or GL_EXTENSIONS text."""
def GetTexEnv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the active unit's environment."""
def GetTexEnvfv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the active unit's environment."""
def GetTexEnviv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the active unit's environment."""
def GetTexGen(coord: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns how a texture coordinate is generated."""
def GetTexGendv(coord: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns how a texture coordinate is generated."""
def GetTexGenfv(coord: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns how a texture coordinate is generated."""
def GetTexGeniv(coord: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns how a texture coordinate is generated."""
def GetTexImage(target: _Whole, level: _Whole, format: _Whole, type: _Whole, array: _Array | int | None = None, outputType: object = ...) -> Any:
    """Returns the texels of a level of the bound texture, bottom row first."""
def GetTexLevelParameter(target: _Whole, level: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the size or format of a level of the bound texture, or of a proxy."""
def GetTexLevelParameterfv(target: _Whole, level: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the size or format of a level of the bound texture, or of a proxy."""
def GetTexLevelParameteriv(target: _Whole, level: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns the size or format of a level of the bound texture, or of a proxy."""
def GetTexParameter(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the bound texture."""
def GetTexParameterfv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the bound texture."""
def GetTexParameteriv(target: _Whole, pname: _Whole, params: object = ...) -> Any:
    """Returns a parameter of the bound texture."""
HINT_BIT: int
@overload
def Hint(target: _Whole, mode: _Whole) -> None:
    """States a preference for speed or quality, which glbegin keeps but does not need."""
@overload
def Hint(vector: _Array, /, *more: _Real | _Array) -> None:
    """States a preference for speed or quality, which glbegin keeps but does not need."""
INCR: int
INCR_WRAP: int
INCR_WRAP_EXT: int
INDEX: int
INDEX_ARRAY: int
INDEX_ARRAY_BUFFER_BINDING: int
INDEX_ARRAY_BUFFER_BINDING_ARB: int
INDEX_ARRAY_POINTER: int
INDEX_ARRAY_STRIDE: int
INDEX_ARRAY_TYPE: int
INDEX_BITS: int
INDEX_CLEAR_VALUE: int
INDEX_LOGIC_OP: int
INDEX_MODE: int
INDEX_OFFSET: int
INDEX_SHIFT: int
INDEX_WRITEMASK: int
INT: int
INTENSITY: int
INTENSITY12: int
INTENSITY16: int
INTENSITY4: int
INTENSITY8: int
INTERPOLATE: int
INTERPOLATE_ARB: int
INTERPOLATE_EXT: int
INVALID_ENUM: int
INVALID_FRAMEBUFFER_OPERATION: int
INVALID_FRAMEBUFFER_OPERATION_EXT: int
INVALID_OPERATION: int
INVALID_VALUE: int
INVERT: int
def Index(*v: _Real | _Array) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def IndexMask(mask: _Whole) -> None:
    """Chooses the bits of a colour index that drawing and clearing may change."""
@overload
def IndexPointer(type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of colour indices. A stride of 0 means that they are packed."""
@overload
def IndexPointer(array: Any, /) -> None:
    """Sets the array of colour indices. A stride of 0 means that they are packed."""
def Indexd(c: _Real) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexdv(v: _Array) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexf(c: _Real) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexfv(v: _Array) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexi(c: _Whole) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexiv(v: _Array) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexs(c: _Whole) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexsv(v: _Array) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexub(c: _Whole) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def Indexubv(v: _Array) -> None:
    """Sets the current colour index, which a colour-index context draws with."""
def InitNames() -> None:
    """Empties the stack of names that selection reports hits with."""
@overload
def InterleavedArrays(format: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets and enables several arrays that share one buffer, in a layout such as GL_C3F_V3F."""
@overload
def InterleavedArrays(format: int, array: Any, /) -> None:
    """Sets and enables several arrays that share one buffer, in a layout such as GL_C3F_V3F."""
def IsBuffer(buffer: _Whole) -> bool:
    """Returns whether a name is that of a buffer that has been bound."""
def IsEnabled(cap: _Whole) -> bool:
    """Returns whether a capability or a client array is on."""
def IsFramebuffer(framebuffer: _Whole) -> bool:
    """Returns whether a name is that of a framebuffer object that has been bound."""
def IsList(list: _Whole) -> bool:
    """Returns whether a name is a display list's."""
def IsQuery(id: _Whole) -> bool:
    """Returns whether a name is that of a query that has been begun."""
def IsRenderbuffer(renderbuffer: _Whole) -> bool:
    """Returns whether a name is that of a renderbuffer that has been bound."""
def IsTexture(texture: _Whole) -> bool:
    """Returns whether a name is that of a texture that has been bound."""
def IsVertexArray(array: _Whole) -> bool:
    """Returns whether a name is that of a vertex array object that has been bound."""
KEEP: int
LEFT: int
LEQUAL: int
LESS: int
LIGHT0: int
LIGHT1: int
LIGHT2: int
LIGHT3: int
LIGHT4: int
LIGHT5: int
LIGHT6: int
LIGHT7: int
LIGHTING: int
LIGHTING_BIT: int
LIGHT_MODEL_AMBIENT: int
LIGHT_MODEL_COLOR_CONTROL: int
LIGHT_MODEL_COLOR_CONTROL_EXT: int
LIGHT_MODEL_LOCAL_VIEWER: int
LIGHT_MODEL_TWO_SIDE: int
LINE: int
LINEAR: int
LINEAR_ATTENUATION: int
LINEAR_MIPMAP_LINEAR: int
LINEAR_MIPMAP_NEAREST: int
LINES: int
LINE_BIT: int
LINE_LOOP: int
LINE_RESET_TOKEN: int
LINE_SMOOTH: int
LINE_SMOOTH_HINT: int
LINE_STIPPLE: int
LINE_STIPPLE_PATTERN: int
LINE_STIPPLE_REPEAT: int
LINE_STRIP: int
LINE_TOKEN: int
LINE_WIDTH: int
LINE_WIDTH_GRANULARITY: int
LINE_WIDTH_RANGE: int
LIST_BASE: int
LIST_BIT: int
LIST_INDEX: int
LIST_MODE: int
LOAD: int
LOGIC_OP: int
LOGIC_OP_MODE: int
LOWER_LEFT: int
LUMINANCE: int
LUMINANCE12: int
LUMINANCE12_ALPHA12: int
LUMINANCE12_ALPHA4: int
LUMINANCE16: int
LUMINANCE16_ALPHA16: int
LUMINANCE4: int
LUMINANCE4_ALPHA4: int
LUMINANCE6_ALPHA2: int
LUMINANCE8: int
LUMINANCE8_ALPHA8: int
LUMINANCE_ALPHA: int
def Light(light: _Whole, pname: _Whole, *params: _Real | _Array) -> None:
    """Sets a parameter of a light, such as GL_POSITION or GL_DIFFUSE."""
def LightModel(pname: _Whole, *params: _Real | _Array) -> None:
    """Sets a parameter of the lighting as a whole, such as GL_LIGHT_MODEL_AMBIENT."""
def LightModelf(pname: _Whole, params: _Real) -> None:
    """Sets a parameter of the lighting as a whole, such as GL_LIGHT_MODEL_AMBIENT."""
def LightModelfv(pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of the lighting as a whole, such as GL_LIGHT_MODEL_AMBIENT."""
def LightModeli(pname: _Whole, params: _Real) -> None:
    """Sets a parameter of the lighting as a whole, such as GL_LIGHT_MODEL_AMBIENT."""
def LightModeliv(pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of the lighting as a whole, such as GL_LIGHT_MODEL_AMBIENT."""
def Lightf(light: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets a parameter of a light, such as GL_POSITION or GL_DIFFUSE."""
def Lightfv(light: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of a light, such as GL_POSITION or GL_DIFFUSE."""
def Lighti(light: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets a parameter of a light, such as GL_POSITION or GL_DIFFUSE."""
def Lightiv(light: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of a light, such as GL_POSITION or GL_DIFFUSE."""
@overload
def LineStipple(factor: _Whole, pattern: _Whole) -> None:
    """Sets the dashes of GL_LINE_STIPPLE: each bit of the pattern, lowest first, covers factor pixels."""
@overload
def LineStipple(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the dashes of GL_LINE_STIPPLE: each bit of the pattern, lowest first, covers factor pixels."""
def LineWidth(width: _Real) -> None:
    """Sets the width of lines, in pixels."""
def ListBase(base: _Whole) -> None:
    """Sets what CallLists adds to each name."""
def LoadIdentity() -> None:
    """Replaces the current matrix with the identity."""
def LoadMatrix(*m: _Real | _Array) -> None:
    """Replaces the current matrix with 16 numbers, given column by column."""
def LoadMatrixd(m: _Array) -> None:
    """Replaces the current matrix with 16 numbers, given column by column."""
def LoadMatrixf(m: _Array) -> None:
    """Replaces the current matrix with 16 numbers, given column by column."""
def LoadName(name: _Whole) -> None:
    """Replaces the name on top of the name stack."""
def LoadTransposeMatrix(*m: _Real | _Array) -> None:
    """Replaces the current matrix with 16 numbers, given row by row."""
def LoadTransposeMatrixd(m: _Array) -> None:
    """Replaces the current matrix with 16 numbers, given row by row."""
def LoadTransposeMatrixf(m: _Array) -> None:
    """Replaces the current matrix with 16 numbers, given row by row."""
def LogicOp(opcode: _Whole) -> None:
    """Sets the bitwise operation that GL_COLOR_LOGIC_OP applies to the new colour and the stored one."""
MAP1_COLOR_4: int
MAP1_GRID_DOMAIN: int
MAP1_GRID_SEGMENTS: int
MAP1_INDEX: int
MAP1_NORMAL: int
MAP1_TEXTURE_COORD_1: int
MAP1_TEXTURE_COORD_2: int
MAP1_TEXTURE_COORD_3: int
MAP1_TEXTURE_COORD_4: int
MAP1_VERTEX_3: int
MAP1_VERTEX_4: int
MAP2_COLOR_4: int
MAP2_GRID_DOMAIN: int
MAP2_GRID_SEGMENTS: int
MAP2_INDEX: int
MAP2_NORMAL: int
MAP2_TEXTURE_COORD_1: int
MAP2_TEXTURE_COORD_2: int
MAP2_TEXTURE_COORD_3: int
MAP2_TEXTURE_COORD_4: int
MAP2_VERTEX_3: int
MAP2_VERTEX_4: int
MAP_COLOR: int
MAP_STENCIL: int
MATRIX_MODE: int
MAX: int
MAX_3D_TEXTURE_SIZE: int
MAX_3D_TEXTURE_SIZE_EXT: int
MAX_ATTRIB_STACK_DEPTH: int
MAX_CLIENT_ATTRIB_STACK_DEPTH: int
MAX_CLIP_PLANES: int
MAX_COLOR_ATTACHMENTS: int
MAX_COLOR_ATTACHMENTS_EXT: int
MAX_CUBE_MAP_TEXTURE_SIZE: int
MAX_CUBE_MAP_TEXTURE_SIZE_ARB: int
MAX_ELEMENTS_INDICES: int
MAX_ELEMENTS_INDICES_EXT: int
MAX_ELEMENTS_VERTICES: int
MAX_ELEMENTS_VERTICES_EXT: int
MAX_EVAL_ORDER: int
MAX_EXT: int
MAX_LIGHTS: int
MAX_LIST_NESTING: int
MAX_MODELVIEW_STACK_DEPTH: int
MAX_NAME_STACK_DEPTH: int
MAX_PIXEL_MAP_TABLE: int
MAX_PROJECTION_STACK_DEPTH: int
MAX_RECTANGLE_TEXTURE_SIZE: int
MAX_RECTANGLE_TEXTURE_SIZE_ARB: int
MAX_RENDERBUFFER_SIZE: int
MAX_RENDERBUFFER_SIZE_EXT: int
MAX_SAMPLES: int
MAX_SAMPLES_EXT: int
MAX_TEXTURE_LOD_BIAS: int
MAX_TEXTURE_LOD_BIAS_EXT: int
MAX_TEXTURE_MAX_ANISOTROPY: int
MAX_TEXTURE_MAX_ANISOTROPY_EXT: int
MAX_TEXTURE_SIZE: int
MAX_TEXTURE_STACK_DEPTH: int
MAX_TEXTURE_UNITS: int
MAX_TEXTURE_UNITS_ARB: int
MAX_VIEWPORT_DIMS: int
MIN: int
MIN_EXT: int
MIRRORED_REPEAT: int
MIRRORED_REPEAT_ARB: int
MODELVIEW: int
MODELVIEW_MATRIX: int
MODELVIEW_STACK_DEPTH: int
MODULATE: int
MULT: int
MULTISAMPLE: int
MULTISAMPLE_ARB: int
MULTISAMPLE_BIT: int
MULTISAMPLE_BIT_ARB: int
@overload
def Map1(target: _Whole, u1: _Real, u2: _Real, stride: _Whole, order: _Whole, points: _Real | _Array) -> None:
    """Gives a curve its control points, stride numbers apart, for parameters from u1 to u2."""
@overload
def Map1(target: int, u1: float, u2: float, points: Any, /) -> None:
    """Gives a curve its control points, stride numbers apart, for parameters from u1 to u2."""
@overload
def Map1d(target: _Whole, u1: _Real, u2: _Real, stride: _Whole, order: _Whole, points: _Real | _Array) -> None:
    """Gives a curve its control points, stride numbers apart, for parameters from u1 to u2."""
@overload
def Map1d(target: int, u1: float, u2: float, points: Any, /) -> None:
    """Gives a curve its control points, stride numbers apart, for parameters from u1 to u2."""
@overload
def Map1f(target: _Whole, u1: _Real, u2: _Real, stride: _Whole, order: _Whole, points: _Real | _Array) -> None:
    """Gives a curve its control points, stride numbers apart, for parameters from u1 to u2."""
@overload
def Map1f(target: int, u1: float, u2: float, points: Any, /) -> None:
    """Gives a curve its control points, stride numbers apart, for parameters from u1 to u2."""
@overload
def Map2(target: _Whole, u1: _Real, u2: _Real, ustride: _Whole, uorder: _Whole, v1: _Real, v2: _Real, vstride: _Whole, vorder: _Whole, points: _Real | _Array) -> None:
    """Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2."""
@overload
def Map2(target: int, u1: float, u2: float, v1: float, v2: float, points: Any, /) -> None:
    """Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2."""
@overload
def Map2d(target: _Whole, u1: _Real, u2: _Real, ustride: _Whole, uorder: _Whole, v1: _Real, v2: _Real, vstride: _Whole, vorder: _Whole, points: _Real | _Array) -> None:
    """Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2."""
@overload
def Map2d(target: int, u1: float, u2: float, v1: float, v2: float, points: Any, /) -> None:
    """Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2."""
@overload
def Map2f(target: _Whole, u1: _Real, u2: _Real, ustride: _Whole, uorder: _Whole, v1: _Real, v2: _Real, vstride: _Whole, vorder: _Whole, points: _Real | _Array) -> None:
    """Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2."""
@overload
def Map2f(target: int, u1: float, u2: float, v1: float, v2: float, points: Any, /) -> None:
    """Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2."""
@overload
def MapBuffer(target: _Whole, access: _Whole) -> Any:
    """Lends the bound buffer's bytes until UnmapBuffer, with GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE."""
@overload
def MapBuffer(vector: _Array, /, *more: _Real | _Array) -> Any:
    """Lends the bound buffer's bytes until UnmapBuffer, with GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE."""
@overload
def MapGrid1(un: _Whole, u1: _Real, u2: _Real) -> None:
    """Divides a curve's parameter, from u1 to u2, into steps for EvalMesh1 and EvalPoint1."""
@overload
def MapGrid1(vector: _Array, /, *more: _Real | _Array) -> None:
    """Divides a curve's parameter, from u1 to u2, into steps for EvalMesh1 and EvalPoint1."""
def MapGrid1d(un: _Whole, u1: _Real, u2: _Real) -> None:
    """Divides a curve's parameter, from u1 to u2, into steps for EvalMesh1 and EvalPoint1."""
def MapGrid1f(un: _Whole, u1: _Real, u2: _Real) -> None:
    """Divides a curve's parameter, from u1 to u2, into steps for EvalMesh1 and EvalPoint1."""
@overload
def MapGrid2(un: _Whole, u1: _Real, u2: _Real, vn: _Whole, v1: _Real, v2: _Real) -> None:
    """Divides a surface's parameters into steps for EvalMesh2 and EvalPoint2."""
@overload
def MapGrid2(vector: _Array, /, *more: _Real | _Array) -> None:
    """Divides a surface's parameters into steps for EvalMesh2 and EvalPoint2."""
def MapGrid2d(un: _Whole, u1: _Real, u2: _Real, vn: _Whole, v1: _Real, v2: _Real) -> None:
    """Divides a surface's parameters into steps for EvalMesh2 and EvalPoint2."""
def MapGrid2f(un: _Whole, u1: _Real, u2: _Real, vn: _Whole, v1: _Real, v2: _Real) -> None:
    """Divides a surface's parameters into steps for EvalMesh2 and EvalPoint2."""
def Material(face: _Whole, pname: _Whole, *params: _Real | _Array) -> None:
    """Sets how the front or back of a surface reflects light, such as its GL_DIFFUSE colour."""
def Materialf(face: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the front or back of a surface reflects light, such as its GL_DIFFUSE colour."""
def Materialfv(face: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the front or back of a surface reflects light, such as its GL_DIFFUSE colour."""
def Materiali(face: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the front or back of a surface reflects light, such as its GL_DIFFUSE colour."""
def Materialiv(face: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the front or back of a surface reflects light, such as its GL_DIFFUSE colour."""
def MatrixMode(mode: _Whole) -> None:
    """Chooses the matrix that later commands change: GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE."""
def MultMatrix(*m: _Real | _Array) -> None:
    """Multiplies the current matrix by 16 numbers, given column by column."""
def MultMatrixd(m: _Array) -> None:
    """Multiplies the current matrix by 16 numbers, given column by column."""
def MultMatrixf(m: _Array) -> None:
    """Multiplies the current matrix by 16 numbers, given column by column."""
def MultTransposeMatrix(*m: _Real | _Array) -> None:
    """Multiplies the current matrix by 16 numbers, given row by row."""
def MultTransposeMatrixd(m: _Array) -> None:
    """Multiplies the current matrix by 16 numbers, given row by row."""
def MultTransposeMatrixf(m: _Array) -> None:
    """Multiplies the current matrix by 16 numbers, given row by row."""
@overload
def MultiDrawArrays(mode: _Whole, first: _Real | _Array, count: _Real | _Array, drawcount: _Whole) -> None:
    """Calls DrawArrays for each first element and count."""
@overload
def MultiDrawArrays(mode: int, firsts: Any, counts: Any, /) -> None:
    """Calls DrawArrays for each first element and count."""
def MultiDrawElements(mode: _Whole, count: _Real | _Array, type: _Whole, indices: object, drawcount: _Whole) -> None:
    """Calls DrawElements for each count and array of indices."""
def MultiTexCoord(target: _Whole, *v: _Real | _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1d(target: _Whole, s: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1dv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1f(target: _Whole, s: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1fv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1i(target: _Whole, s: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1iv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1s(target: _Whole, s: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord1sv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2d(target: _Whole, s: _Real, t: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2dv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2f(target: _Whole, s: _Real, t: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2fv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2i(target: _Whole, s: _Whole, t: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2iv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2s(target: _Whole, s: _Whole, t: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord2sv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3d(target: _Whole, s: _Real, t: _Real, r: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3dv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3f(target: _Whole, s: _Real, t: _Real, r: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3fv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3i(target: _Whole, s: _Whole, t: _Whole, r: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3iv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3s(target: _Whole, s: _Whole, t: _Whole, r: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord3sv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4d(target: _Whole, s: _Real, t: _Real, r: _Real, q: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4dv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4f(target: _Whole, s: _Real, t: _Real, r: _Real, q: _Real) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4fv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4i(target: _Whole, s: _Whole, t: _Whole, r: _Whole, q: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4iv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4s(target: _Whole, s: _Whole, t: _Whole, r: _Whole, q: _Whole) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
def MultiTexCoord4sv(target: _Whole, v: _Array) -> None:
    """Sets the current texture coordinates of a unit, from GL_TEXTURE0 up."""
N3F_V3F: int
NAME_STACK_DEPTH: int
NAND: int
NEAREST: int
NEAREST_MIPMAP_LINEAR: int
NEAREST_MIPMAP_NEAREST: int
NEGATIVE_ONE_TO_ONE: int
NEVER: int
NICEST: int
NONE: int
NOOP: int
NOR: int
NORMALIZE: int
NORMAL_ARRAY: int
NORMAL_ARRAY_BUFFER_BINDING: int
NORMAL_ARRAY_BUFFER_BINDING_ARB: int
NORMAL_ARRAY_POINTER: int
NORMAL_ARRAY_STRIDE: int
NORMAL_ARRAY_TYPE: int
NORMAL_MAP: int
NORMAL_MAP_ARB: int
NOTEQUAL: int
NO_ERROR: int
NUM_COMPRESSED_TEXTURE_FORMATS: int
NUM_COMPRESSED_TEXTURE_FORMATS_ARB: int
@overload
def NewList(list: _Whole, mode: _Whole) -> None:
    """Starts recording commands in a display list, with GL_COMPILE or GL_COMPILE_AND_EXECUTE."""
@overload
def NewList(vector: _Array, /, *more: _Real | _Array) -> None:
    """Starts recording commands in a display list, with GL_COMPILE or GL_COMPILE_AND_EXECUTE."""
def Normal(*v: _Real | _Array) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3b(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3bv(v: _Array) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3d(x: _Real, y: _Real, z: _Real) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3dv(v: _Array) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3f(x: _Real, y: _Real, z: _Real) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3fv(v: _Array) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3i(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3iv(v: _Array) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3s(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets the current normal, which lighting uses."""
def Normal3sv(v: _Array) -> None:
    """Sets the current normal, which lighting uses."""
@overload
def NormalPointer(type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of normals. A stride of 0 means that they are packed."""
@overload
def NormalPointer(array: Any, /) -> None:
    """Sets the array of normals. A stride of 0 means that they are packed."""
OBJECT_LINEAR: int
OBJECT_PLANE: int
ONE: int
ONE_MINUS_CONSTANT_ALPHA: int
ONE_MINUS_CONSTANT_ALPHA_EXT: int
ONE_MINUS_CONSTANT_COLOR: int
ONE_MINUS_CONSTANT_COLOR_EXT: int
ONE_MINUS_DST_ALPHA: int
ONE_MINUS_DST_COLOR: int
ONE_MINUS_SRC_ALPHA: int
ONE_MINUS_SRC_COLOR: int
OPERAND0_ALPHA: int
OPERAND0_ALPHA_ARB: int
OPERAND0_ALPHA_EXT: int
OPERAND0_RGB: int
OPERAND0_RGB_ARB: int
OPERAND0_RGB_EXT: int
OPERAND1_ALPHA: int
OPERAND1_ALPHA_ARB: int
OPERAND1_ALPHA_EXT: int
OPERAND1_RGB: int
OPERAND1_RGB_ARB: int
OPERAND1_RGB_EXT: int
OPERAND2_ALPHA: int
OPERAND2_ALPHA_ARB: int
OPERAND2_ALPHA_EXT: int
OPERAND2_RGB: int
OPERAND2_RGB_ARB: int
OPERAND2_RGB_EXT: int
OR: int
ORDER: int
OR_INVERTED: int
OR_REVERSE: int
OUT_OF_MEMORY: int
@overload
def Ortho(left: _Real, right: _Real, bottom: _Real, top: _Real, near: _Real, far: _Real) -> None:
    """Multiplies the current matrix by a parallel projection of the given box."""
@overload
def Ortho(vector: _Array, /, *more: _Real | _Array) -> None:
    """Multiplies the current matrix by a parallel projection of the given box."""
PACK_ALIGNMENT: int
PACK_IMAGE_HEIGHT: int
PACK_IMAGE_HEIGHT_EXT: int
PACK_LSB_FIRST: int
PACK_ROW_LENGTH: int
PACK_SKIP_IMAGES: int
PACK_SKIP_IMAGES_EXT: int
PACK_SKIP_PIXELS: int
PACK_SKIP_ROWS: int
PACK_SWAP_BYTES: int
PASS_THROUGH_TOKEN: int
PERSPECTIVE_CORRECTION_HINT: int
PIXEL_MAP_A_TO_A: int
PIXEL_MAP_A_TO_A_SIZE: int
PIXEL_MAP_B_TO_B: int
PIXEL_MAP_B_TO_B_SIZE: int
PIXEL_MAP_G_TO_G: int
PIXEL_MAP_G_TO_G_SIZE: int
PIXEL_MAP_I_TO_A: int
PIXEL_MAP_I_TO_A_SIZE: int
PIXEL_MAP_I_TO_B: int
PIXEL_MAP_I_TO_B_SIZE: int
PIXEL_MAP_I_TO_G: int
PIXEL_MAP_I_TO_G_SIZE: int
PIXEL_MAP_I_TO_I: int
PIXEL_MAP_I_TO_I_SIZE: int
PIXEL_MAP_I_TO_R: int
PIXEL_MAP_I_TO_R_SIZE: int
PIXEL_MAP_R_TO_R: int
PIXEL_MAP_R_TO_R_SIZE: int
PIXEL_MAP_S_TO_S: int
PIXEL_MAP_S_TO_S_SIZE: int
PIXEL_MODE_BIT: int
PIXEL_PACK_BUFFER: int
PIXEL_PACK_BUFFER_ARB: int
PIXEL_PACK_BUFFER_BINDING: int
PIXEL_PACK_BUFFER_BINDING_ARB: int
PIXEL_UNPACK_BUFFER: int
PIXEL_UNPACK_BUFFER_ARB: int
PIXEL_UNPACK_BUFFER_BINDING: int
PIXEL_UNPACK_BUFFER_BINDING_ARB: int
POINT: int
POINTS: int
POINT_BIT: int
POINT_DISTANCE_ATTENUATION: int
POINT_DISTANCE_ATTENUATION_ARB: int
POINT_FADE_THRESHOLD_SIZE: int
POINT_FADE_THRESHOLD_SIZE_ARB: int
POINT_SIZE: int
POINT_SIZE_GRANULARITY: int
POINT_SIZE_MAX: int
POINT_SIZE_MAX_ARB: int
POINT_SIZE_MIN: int
POINT_SIZE_MIN_ARB: int
POINT_SIZE_RANGE: int
POINT_SMOOTH: int
POINT_SMOOTH_HINT: int
POINT_SPRITE: int
POINT_SPRITE_ARB: int
POINT_TOKEN: int
POLYGON: int
POLYGON_BIT: int
POLYGON_MODE: int
POLYGON_OFFSET_FACTOR: int
POLYGON_OFFSET_FILL: int
POLYGON_OFFSET_LINE: int
POLYGON_OFFSET_POINT: int
POLYGON_OFFSET_UNITS: int
POLYGON_SMOOTH: int
POLYGON_SMOOTH_HINT: int
POLYGON_STIPPLE: int
POLYGON_STIPPLE_BIT: int
POLYGON_TOKEN: int
POSITION: int
PREVIOUS: int
PREVIOUS_ARB: int
PREVIOUS_EXT: int
PRIMARY_COLOR: int
PRIMARY_COLOR_ARB: int
PRIMARY_COLOR_EXT: int
PROJECTION: int
PROJECTION_MATRIX: int
PROJECTION_STACK_DEPTH: int
PROXY_TEXTURE_1D: int
PROXY_TEXTURE_2D: int
PROXY_TEXTURE_3D: int
PROXY_TEXTURE_3D_EXT: int
PROXY_TEXTURE_CUBE_MAP: int
PROXY_TEXTURE_CUBE_MAP_ARB: int
PROXY_TEXTURE_RECTANGLE: int
PROXY_TEXTURE_RECTANGLE_ARB: int
def PassThrough(token: _Real) -> None:
    """Puts a marker in the feedback."""
@overload
def PixelMap(map: _Whole, mapsize: _Whole, values: _Real | _Array) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMap(map: _Whole, values: _Real | _Array, /) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMapfv(map: _Whole, mapsize: _Whole, values: _Real | _Array) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMapfv(map: _Whole, values: _Real | _Array, /) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMapuiv(map: _Whole, mapsize: _Whole, values: _Real | _Array) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMapuiv(map: _Whole, values: _Real | _Array, /) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMapusv(map: _Whole, mapsize: _Whole, values: _Real | _Array) -> None:
    """Loads a look-up table for colours or indices."""
@overload
def PixelMapusv(map: _Whole, values: _Real | _Array, /) -> None:
    """Loads a look-up table for colours or indices."""
def PixelStore(pname: _Whole, *param: _Real | _Array) -> None:
    """Sets how images are laid out in the script's memory."""
def PixelStoref(pname: _Whole, param: _Real) -> None:
    """Sets how images are laid out in the script's memory."""
def PixelStorei(pname: _Whole, param: _Real) -> None:
    """Sets how images are laid out in the script's memory."""
def PixelTransfer(pname: _Whole, *param: _Real | _Array) -> None:
    """Sets a scale, bias, shift or look-up that pixels undergo when drawn, read, copied or made into a texture."""
def PixelTransferf(pname: _Whole, param: _Real) -> None:
    """Sets a scale, bias, shift or look-up that pixels undergo when drawn, read, copied or made into a texture."""
def PixelTransferi(pname: _Whole, param: _Real) -> None:
    """Sets a scale, bias, shift or look-up that pixels undergo when drawn, read, copied or made into a texture."""
@overload
def PixelZoom(xfactor: _Real, yfactor: _Real) -> None:
    """Sets how many times wider and higher drawn and copied pixels are."""
@overload
def PixelZoom(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets how many times wider and higher drawn and copied pixels are."""
def PointParameter(pname: _Whole, *params: _Real | _Array) -> None:
    """Sets how points shrink with distance: their GL_POINT_DISTANCE_ATTENUATION, or their least or greatest size."""
def PointParameterf(pname: _Whole, params: _Real) -> None:
    """Sets how points shrink with distance: their GL_POINT_DISTANCE_ATTENUATION, or their least or greatest size."""
def PointParameterfv(pname: _Whole, params: _Real | _Array) -> None:
    """Sets how points shrink with distance: their GL_POINT_DISTANCE_ATTENUATION, or their least or greatest size."""
def PointParameteri(pname: _Whole, params: _Real) -> None:
    """Sets how points shrink with distance: their GL_POINT_DISTANCE_ATTENUATION, or their least or greatest size."""
def PointParameteriv(pname: _Whole, params: _Real | _Array) -> None:
    """Sets how points shrink with distance: their GL_POINT_DISTANCE_ATTENUATION, or their least or greatest size."""
def PointSize(size: _Real) -> None:
    """Sets the diameter of points, in pixels."""
@overload
def PolygonMode(face: _Whole, mode: _Whole) -> None:
    """Draws the front or back faces of polygons as GL_FILL, GL_LINE or GL_POINT."""
@overload
def PolygonMode(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws the front or back faces of polygons as GL_FILL, GL_LINE or GL_POINT."""
@overload
def PolygonOffset(factor: _Real, units: _Real) -> None:
    """Sets how far the polygon offset moves depths: factor times the slope, plus units of the least step."""
@overload
def PolygonOffset(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets how far the polygon offset moves depths: factor times the slope, plus units of the least step."""
def PolygonStipple(mask: _Array | int | None) -> None:
    """Sets the 32x32 bits that GL_POLYGON_STIPPLE masks polygons with."""
def PopAttrib() -> None:
    """Restores the state that the last PushAttrib saved."""
def PopClientAttrib() -> None:
    """Restores the state that the last PushClientAttrib saved."""
def PopMatrix() -> None:
    """Restores the matrix that the last PushMatrix saved."""
def PopName() -> None:
    """Pops a name off the name stack."""
@overload
def PrioritizeTextures(n: _Whole, textures: _Real | _Array, priorities: _Real | _Array) -> None:
    """Sets the priority of each texture, from 0 to 1."""
@overload
def PrioritizeTextures(textures: _Real | _Array, priorities: _Real | _Array, /) -> None:
    """Sets the priority of each texture, from 0 to 1."""
def PushAttrib(mask: _Whole) -> None:
    """Saves the groups of state in the mask, such as GL_ENABLE_BIT, for PopAttrib."""
def PushClientAttrib(mask: _Whole) -> None:
    """Saves the vertex arrays, the pixel store or both, for PopClientAttrib."""
def PushMatrix() -> None:
    """Saves the current matrix, for PopMatrix."""
def PushName(name: _Whole) -> None:
    """Pushes a name onto the name stack."""
Q: int
QUADRATIC_ATTENUATION: int
QUADS: int
QUAD_STRIP: int
QUERY_COUNTER_BITS: int
QUERY_COUNTER_BITS_ARB: int
QUERY_RESULT: int
QUERY_RESULT_ARB: int
QUERY_RESULT_AVAILABLE: int
QUERY_RESULT_AVAILABLE_ARB: int
R: int
R3_G3_B2: int
READ_BUFFER: int
READ_FRAMEBUFFER: int
READ_FRAMEBUFFER_BINDING: int
READ_FRAMEBUFFER_BINDING_EXT: int
READ_FRAMEBUFFER_EXT: int
READ_ONLY: int
READ_ONLY_ARB: int
READ_WRITE: int
READ_WRITE_ARB: int
RED: int
RED_BIAS: int
RED_BITS: int
RED_SCALE: int
REFLECTION_MAP: int
REFLECTION_MAP_ARB: int
RENDER: int
RENDERBUFFER: int
RENDERBUFFER_ALPHA_SIZE: int
RENDERBUFFER_ALPHA_SIZE_EXT: int
RENDERBUFFER_BINDING: int
RENDERBUFFER_BINDING_EXT: int
RENDERBUFFER_BLUE_SIZE: int
RENDERBUFFER_BLUE_SIZE_EXT: int
RENDERBUFFER_DEPTH_SIZE: int
RENDERBUFFER_DEPTH_SIZE_EXT: int
RENDERBUFFER_EXT: int
RENDERBUFFER_GREEN_SIZE: int
RENDERBUFFER_GREEN_SIZE_EXT: int
RENDERBUFFER_HEIGHT: int
RENDERBUFFER_HEIGHT_EXT: int
RENDERBUFFER_INTERNAL_FORMAT: int
RENDERBUFFER_INTERNAL_FORMAT_EXT: int
RENDERBUFFER_RED_SIZE: int
RENDERBUFFER_RED_SIZE_EXT: int
RENDERBUFFER_SAMPLES: int
RENDERBUFFER_SAMPLES_EXT: int
RENDERBUFFER_STENCIL_SIZE: int
RENDERBUFFER_STENCIL_SIZE_EXT: int
RENDERBUFFER_WIDTH: int
RENDERBUFFER_WIDTH_EXT: int
RENDERER: int
RENDER_MODE: int
REPEAT: int
REPLACE: int
RESCALE_NORMAL: int
RESCALE_NORMAL_EXT: int
RETURN: int
RGB: int
RGB10: int
RGB10_A2: int
RGB12: int
RGB16: int
RGB4: int
RGB5: int
RGB5_A1: int
RGB8: int
RGBA: int
RGBA12: int
RGBA16: int
RGBA2: int
RGBA4: int
RGBA8: int
RGBA_MODE: int
RGB_SCALE: int
RGB_SCALE_ARB: int
RGB_SCALE_EXT: int
RIGHT: int
def RasterPos(*v: _Real | _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2d(x: _Real, y: _Real) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2dv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2f(x: _Real, y: _Real) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2fv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2i(x: _Whole, y: _Whole) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2iv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2s(x: _Whole, y: _Whole) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos2sv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3d(x: _Real, y: _Real, z: _Real) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3dv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3f(x: _Real, y: _Real, z: _Real) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3fv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3i(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3iv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3s(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos3sv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4d(x: _Real, y: _Real, z: _Real, w: _Real) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4dv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4f(x: _Real, y: _Real, z: _Real, w: _Real) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4fv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4i(x: _Whole, y: _Whole, z: _Whole, w: _Whole) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4iv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4s(x: _Whole, y: _Whole, z: _Whole, w: _Whole) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def RasterPos4sv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex."""
def ReadBuffer(mode: _Whole) -> None:
    """Chooses the colour buffer that pixels are read and copied from."""
def ReadPixels(x: _Whole, y: _Whole, width: _Whole, height: _Whole, format: _Whole, type: _Whole, array: _Array | int | None = None, outputType: object = ...) -> Any:
    """Returns a rectangle of the framebuffer's colours, depths or stencil values, bottom row first."""
@overload
def Rect(x1: _Real, y1: _Real, x2: _Real, y2: _Real) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
@overload
def Rect(vector: _Array, /, *more: _Real | _Array) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rectd(x1: _Real, y1: _Real, x2: _Real, y2: _Real) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rectdv(v1: _Array, v2: _Array) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rectf(x1: _Real, y1: _Real, x2: _Real, y2: _Real) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rectfv(v1: _Array, v2: _Array) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Recti(x1: _Whole, y1: _Whole, x2: _Whole, y2: _Whole) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rectiv(v1: _Array, v2: _Array) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rects(x1: _Whole, y1: _Whole, x2: _Whole, y2: _Whole) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def Rectsv(v1: _Array, v2: _Array) -> None:
    """Draws a rectangle at z = 0, from one corner to the opposite one."""
def RenderMode(mode: _Whole) -> Any:
    """Switches to GL_RENDER, GL_SELECT or GL_FEEDBACK, and returns what the mode before it recorded."""
@overload
def RenderbufferStorage(target: _Whole, internalformat: _Whole, width: _Whole, height: _Whole) -> None:
    """Gives the bound renderbuffer a size and a format, such as GL_RGBA8 or GL_DEPTH24_STENCIL8."""
@overload
def RenderbufferStorage(vector: _Array, /, *more: _Real | _Array) -> None:
    """Gives the bound renderbuffer a size and a format, such as GL_RGBA8 or GL_DEPTH24_STENCIL8."""
@overload
def RenderbufferStorageMultisample(target: _Whole, samples: _Whole, internalformat: _Whole, width: _Whole, height: _Whole) -> None:
    """As RenderbufferStorage, with four samples in each pixel unless samples is 0."""
@overload
def RenderbufferStorageMultisample(vector: _Array, /, *more: _Real | _Array) -> None:
    """As RenderbufferStorage, with four samples in each pixel unless samples is 0."""
@overload
def Rotate(angle: _Real, x: _Real, y: _Real, z: _Real) -> None:
    """Turns what is drawn next by an angle in degrees, anticlockwise about the axis x, y, z."""
@overload
def Rotate(vector: _Array, /, *more: _Real | _Array) -> None:
    """Turns what is drawn next by an angle in degrees, anticlockwise about the axis x, y, z."""
def Rotated(angle: _Real, x: _Real, y: _Real, z: _Real) -> None:
    """Turns what is drawn next by an angle in degrees, anticlockwise about the axis x, y, z."""
def Rotatef(angle: _Real, x: _Real, y: _Real, z: _Real) -> None:
    """Turns what is drawn next by an angle in degrees, anticlockwise about the axis x, y, z."""
S: int
SAMPLES: int
SAMPLES_ARB: int
SAMPLES_PASSED: int
SAMPLES_PASSED_ARB: int
SAMPLE_ALPHA_TO_COVERAGE: int
SAMPLE_ALPHA_TO_COVERAGE_ARB: int
SAMPLE_ALPHA_TO_ONE: int
SAMPLE_ALPHA_TO_ONE_ARB: int
SAMPLE_BUFFERS: int
SAMPLE_BUFFERS_ARB: int
SAMPLE_COVERAGE: int
SAMPLE_COVERAGE_ARB: int
SAMPLE_COVERAGE_INVERT: int
SAMPLE_COVERAGE_INVERT_ARB: int
SAMPLE_COVERAGE_VALUE: int
SAMPLE_COVERAGE_VALUE_ARB: int
SCISSOR_BIT: int
SCISSOR_BOX: int
SCISSOR_TEST: int
SECONDARY_COLOR_ARRAY: int
SECONDARY_COLOR_ARRAY_BUFFER_BINDING: int
SECONDARY_COLOR_ARRAY_BUFFER_BINDING_ARB: int
SECONDARY_COLOR_ARRAY_EXT: int
SECONDARY_COLOR_ARRAY_POINTER: int
SECONDARY_COLOR_ARRAY_POINTER_EXT: int
SECONDARY_COLOR_ARRAY_SIZE: int
SECONDARY_COLOR_ARRAY_SIZE_EXT: int
SECONDARY_COLOR_ARRAY_STRIDE: int
SECONDARY_COLOR_ARRAY_STRIDE_EXT: int
SECONDARY_COLOR_ARRAY_TYPE: int
SECONDARY_COLOR_ARRAY_TYPE_EXT: int
SELECT: int
SELECTION_BUFFER_POINTER: int
SELECTION_BUFFER_SIZE: int
SEPARATE_SPECULAR_COLOR: int
SEPARATE_SPECULAR_COLOR_EXT: int
SET: int
SHADE_MODEL: int
SHININESS: int
SHORT: int
SINGLE_COLOR: int
SINGLE_COLOR_EXT: int
SLUMINANCE: int
SLUMINANCE8: int
SLUMINANCE8_ALPHA8: int
SLUMINANCE8_ALPHA8_EXT: int
SLUMINANCE8_EXT: int
SLUMINANCE_ALPHA: int
SLUMINANCE_ALPHA_EXT: int
SLUMINANCE_EXT: int
SMOOTH: int
SMOOTH_LINE_WIDTH_GRANULARITY: int
SMOOTH_LINE_WIDTH_RANGE: int
SMOOTH_POINT_SIZE_GRANULARITY: int
SMOOTH_POINT_SIZE_RANGE: int
SOURCE0_ALPHA: int
SOURCE0_ALPHA_ARB: int
SOURCE0_ALPHA_EXT: int
SOURCE0_RGB: int
SOURCE0_RGB_ARB: int
SOURCE0_RGB_EXT: int
SOURCE1_ALPHA: int
SOURCE1_ALPHA_ARB: int
SOURCE1_ALPHA_EXT: int
SOURCE1_RGB: int
SOURCE1_RGB_ARB: int
SOURCE1_RGB_EXT: int
SOURCE2_ALPHA: int
SOURCE2_ALPHA_ARB: int
SOURCE2_ALPHA_EXT: int
SOURCE2_RGB: int
SOURCE2_RGB_ARB: int
SOURCE2_RGB_EXT: int
SPECULAR: int
SPHERE_MAP: int
SPOT_CUTOFF: int
SPOT_DIRECTION: int
SPOT_EXPONENT: int
SRC0_ALPHA: int
SRC0_RGB: int
SRC1_ALPHA: int
SRC1_RGB: int
SRC2_ALPHA: int
SRC2_RGB: int
SRC_ALPHA: int
SRC_ALPHA_SATURATE: int
SRC_COLOR: int
SRGB: int
SRGB8: int
SRGB8_ALPHA8: int
SRGB8_ALPHA8_EXT: int
SRGB8_EXT: int
SRGB_ALPHA: int
SRGB_ALPHA_EXT: int
SRGB_EXT: int
STACK_OVERFLOW: int
STACK_UNDERFLOW: int
STATIC_COPY: int
STATIC_COPY_ARB: int
STATIC_DRAW: int
STATIC_DRAW_ARB: int
STATIC_READ: int
STATIC_READ_ARB: int
STENCIL: int
STENCIL_ATTACHMENT: int
STENCIL_ATTACHMENT_EXT: int
STENCIL_BITS: int
STENCIL_BUFFER_BIT: int
STENCIL_CLEAR_VALUE: int
STENCIL_FAIL: int
STENCIL_FUNC: int
STENCIL_INDEX: int
STENCIL_INDEX1: int
STENCIL_INDEX16: int
STENCIL_INDEX16_EXT: int
STENCIL_INDEX1_EXT: int
STENCIL_INDEX4: int
STENCIL_INDEX4_EXT: int
STENCIL_INDEX8: int
STENCIL_INDEX8_EXT: int
STENCIL_PASS_DEPTH_FAIL: int
STENCIL_PASS_DEPTH_PASS: int
STENCIL_REF: int
STENCIL_TEST: int
STENCIL_VALUE_MASK: int
STENCIL_WRITEMASK: int
STEREO: int
STREAM_COPY: int
STREAM_COPY_ARB: int
STREAM_DRAW: int
STREAM_DRAW_ARB: int
STREAM_READ: int
STREAM_READ_ARB: int
SUBPIXEL_BITS: int
SUBTRACT: int
SUBTRACT_ARB: int
@overload
def SampleCoverage(value: _Real, invert: _Whole) -> None:
    """Sets the share of samples that GL_SAMPLE_COVERAGE lets through, or with invert the share that it does not."""
@overload
def SampleCoverage(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the share of samples that GL_SAMPLE_COVERAGE lets through, or with invert the share that it does not."""
@overload
def Scale(x: _Real, y: _Real, z: _Real) -> None:
    """Stretches what is drawn next along each axis."""
@overload
def Scale(vector: _Array, /, *more: _Real | _Array) -> None:
    """Stretches what is drawn next along each axis."""
def Scaled(x: _Real, y: _Real, z: _Real) -> None:
    """Stretches what is drawn next along each axis."""
def Scalef(x: _Real, y: _Real, z: _Real) -> None:
    """Stretches what is drawn next along each axis."""
@overload
def Scissor(x: _Whole, y: _Whole, width: _Whole, height: _Whole) -> None:
    """Sets the rectangle of pixels that GL_SCISSOR_TEST lets through, from the bottom left."""
@overload
def Scissor(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the rectangle of pixels that GL_SCISSOR_TEST lets through, from the bottom left."""
def SecondaryColor(*v: _Real | _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3b(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3bv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3d(r: _Real, g: _Real, b: _Real) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3dv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3f(r: _Real, g: _Real, b: _Real) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3fv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3i(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3iv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3s(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3sv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3ub(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3ubv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3ui(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3uiv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3us(r: _Whole, g: _Whole, b: _Whole) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
def SecondaryColor3usv(v: _Array) -> None:
    """Sets the current secondary colour, which GL_COLOR_SUM adds after texturing."""
@overload
def SecondaryColorPointer(size: _Whole, type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of secondary colours, whose size is 3. A stride of 0 means that they are packed."""
@overload
def SecondaryColorPointer(array: Any, size: int | None = ..., /) -> None:
    """Sets the array of secondary colours, whose size is 3. A stride of 0 means that they are packed."""
@overload
def SelectBuffer(size: _Whole, buffer: _Array | None) -> Any:
    """Gives selection room for this many numbers of hit records."""
@overload
def SelectBuffer(size: int, /) -> Any:
    """Gives selection room for this many numbers of hit records."""
def ShadeModel(mode: _Whole) -> None:
    """Chooses GL_SMOOTH, which blends the vertices' colours, or GL_FLAT, which takes one vertex's."""
@overload
def StencilFunc(func: _Whole, ref: _Whole, mask: _Whole) -> None:
    """Sets how GL_STENCIL_TEST compares a reference value with the stencil buffer, under a mask."""
@overload
def StencilFunc(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets how GL_STENCIL_TEST compares a reference value with the stencil buffer, under a mask."""
def StencilMask(mask: _Whole) -> None:
    """Chooses the stencil bits that drawing and clearing may change."""
@overload
def StencilOp(fail: _Whole, zfail: _Whole, zpass: _Whole) -> None:
    """Sets what happens to a stencil value when the stencil test fails, the depth test fails, or both pass."""
@overload
def StencilOp(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets what happens to a stencil value when the stencil test fails, the depth test fails, or both pass."""
T: int
T2F_C3F_V3F: int
T2F_C4F_N3F_V3F: int
T2F_C4UB_V3F: int
T2F_N3F_V3F: int
T2F_V3F: int
T4F_C4F_N3F_V4F: int
T4F_V4F: int
TEXTURE: int
TEXTURE0: int
TEXTURE0_ARB: int
TEXTURE1: int
TEXTURE10: int
TEXTURE10_ARB: int
TEXTURE11: int
TEXTURE11_ARB: int
TEXTURE12: int
TEXTURE12_ARB: int
TEXTURE13: int
TEXTURE13_ARB: int
TEXTURE14: int
TEXTURE14_ARB: int
TEXTURE15: int
TEXTURE15_ARB: int
TEXTURE16: int
TEXTURE16_ARB: int
TEXTURE17: int
TEXTURE17_ARB: int
TEXTURE18: int
TEXTURE18_ARB: int
TEXTURE19: int
TEXTURE19_ARB: int
TEXTURE1_ARB: int
TEXTURE2: int
TEXTURE20: int
TEXTURE20_ARB: int
TEXTURE21: int
TEXTURE21_ARB: int
TEXTURE22: int
TEXTURE22_ARB: int
TEXTURE23: int
TEXTURE23_ARB: int
TEXTURE24: int
TEXTURE24_ARB: int
TEXTURE25: int
TEXTURE25_ARB: int
TEXTURE26: int
TEXTURE26_ARB: int
TEXTURE27: int
TEXTURE27_ARB: int
TEXTURE28: int
TEXTURE28_ARB: int
TEXTURE29: int
TEXTURE29_ARB: int
TEXTURE2_ARB: int
TEXTURE3: int
TEXTURE30: int
TEXTURE30_ARB: int
TEXTURE31: int
TEXTURE31_ARB: int
TEXTURE3_ARB: int
TEXTURE4: int
TEXTURE4_ARB: int
TEXTURE5: int
TEXTURE5_ARB: int
TEXTURE6: int
TEXTURE6_ARB: int
TEXTURE7: int
TEXTURE7_ARB: int
TEXTURE8: int
TEXTURE8_ARB: int
TEXTURE9: int
TEXTURE9_ARB: int
TEXTURE_1D: int
TEXTURE_2D: int
TEXTURE_2D_MULTISAMPLE: int
TEXTURE_3D: int
TEXTURE_3D_EXT: int
TEXTURE_ALPHA_SIZE: int
TEXTURE_BASE_LEVEL: int
TEXTURE_BASE_LEVEL_SGIS: int
TEXTURE_BINDING_1D: int
TEXTURE_BINDING_2D: int
TEXTURE_BINDING_2D_MULTISAMPLE: int
TEXTURE_BINDING_3D: int
TEXTURE_BINDING_CUBE_MAP: int
TEXTURE_BINDING_CUBE_MAP_ARB: int
TEXTURE_BINDING_RECTANGLE: int
TEXTURE_BINDING_RECTANGLE_ARB: int
TEXTURE_BIT: int
TEXTURE_BLUE_SIZE: int
TEXTURE_BORDER: int
TEXTURE_BORDER_COLOR: int
TEXTURE_COMPARE_FUNC: int
TEXTURE_COMPARE_FUNC_ARB: int
TEXTURE_COMPARE_MODE: int
TEXTURE_COMPARE_MODE_ARB: int
TEXTURE_COMPONENTS: int
TEXTURE_COMPRESSED: int
TEXTURE_COMPRESSED_ARB: int
TEXTURE_COMPRESSED_IMAGE_SIZE: int
TEXTURE_COMPRESSED_IMAGE_SIZE_ARB: int
TEXTURE_COMPRESSION_HINT: int
TEXTURE_COMPRESSION_HINT_ARB: int
TEXTURE_COORD_ARRAY: int
TEXTURE_COORD_ARRAY_BUFFER_BINDING: int
TEXTURE_COORD_ARRAY_BUFFER_BINDING_ARB: int
TEXTURE_COORD_ARRAY_POINTER: int
TEXTURE_COORD_ARRAY_SIZE: int
TEXTURE_COORD_ARRAY_STRIDE: int
TEXTURE_COORD_ARRAY_TYPE: int
TEXTURE_CUBE_MAP: int
TEXTURE_CUBE_MAP_ARB: int
TEXTURE_CUBE_MAP_NEGATIVE_X: int
TEXTURE_CUBE_MAP_NEGATIVE_X_ARB: int
TEXTURE_CUBE_MAP_NEGATIVE_Y: int
TEXTURE_CUBE_MAP_NEGATIVE_Y_ARB: int
TEXTURE_CUBE_MAP_NEGATIVE_Z: int
TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB: int
TEXTURE_CUBE_MAP_POSITIVE_X: int
TEXTURE_CUBE_MAP_POSITIVE_X_ARB: int
TEXTURE_CUBE_MAP_POSITIVE_Y: int
TEXTURE_CUBE_MAP_POSITIVE_Y_ARB: int
TEXTURE_CUBE_MAP_POSITIVE_Z: int
TEXTURE_CUBE_MAP_POSITIVE_Z_ARB: int
TEXTURE_DEPTH: int
TEXTURE_DEPTH_EXT: int
TEXTURE_DEPTH_SIZE: int
TEXTURE_DEPTH_SIZE_ARB: int
TEXTURE_ENV: int
TEXTURE_ENV_COLOR: int
TEXTURE_ENV_MODE: int
TEXTURE_FILTER_CONTROL: int
TEXTURE_FILTER_CONTROL_EXT: int
TEXTURE_GEN_MODE: int
TEXTURE_GEN_Q: int
TEXTURE_GEN_R: int
TEXTURE_GEN_S: int
TEXTURE_GEN_T: int
TEXTURE_GREEN_SIZE: int
TEXTURE_HEIGHT: int
TEXTURE_INTENSITY_SIZE: int
TEXTURE_INTERNAL_FORMAT: int
TEXTURE_LOD_BIAS: int
TEXTURE_LOD_BIAS_EXT: int
TEXTURE_LUMINANCE_SIZE: int
TEXTURE_MAG_FILTER: int
TEXTURE_MATRIX: int
TEXTURE_MAX_ANISOTROPY: int
TEXTURE_MAX_ANISOTROPY_EXT: int
TEXTURE_MAX_LEVEL: int
TEXTURE_MAX_LEVEL_SGIS: int
TEXTURE_MAX_LOD: int
TEXTURE_MAX_LOD_SGIS: int
TEXTURE_MIN_FILTER: int
TEXTURE_MIN_LOD: int
TEXTURE_MIN_LOD_SGIS: int
TEXTURE_PRIORITY: int
TEXTURE_RECTANGLE: int
TEXTURE_RECTANGLE_ARB: int
TEXTURE_RED_SIZE: int
TEXTURE_RESIDENT: int
TEXTURE_STACK_DEPTH: int
TEXTURE_STENCIL_SIZE: int
TEXTURE_STENCIL_SIZE_EXT: int
TEXTURE_WIDTH: int
TEXTURE_WRAP_R: int
TEXTURE_WRAP_R_EXT: int
TEXTURE_WRAP_S: int
TEXTURE_WRAP_T: int
TRANSFORM_BIT: int
TRANSPOSE_COLOR_MATRIX: int
TRANSPOSE_COLOR_MATRIX_ARB: int
TRANSPOSE_MODELVIEW_MATRIX: int
TRANSPOSE_MODELVIEW_MATRIX_ARB: int
TRANSPOSE_PROJECTION_MATRIX: int
TRANSPOSE_PROJECTION_MATRIX_ARB: int
TRANSPOSE_TEXTURE_MATRIX: int
TRANSPOSE_TEXTURE_MATRIX_ARB: int
TRIANGLES: int
TRIANGLE_FAN: int
TRIANGLE_STRIP: int
TRUE: int
def TexCoord(*v: _Real | _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord1d(s: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord1dv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord1f(s: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord1fv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord1i(s: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord1iv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord1s(s: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord1sv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord2d(s: _Real, t: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord2dv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord2f(s: _Real, t: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord2fv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord2i(s: _Whole, t: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord2iv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord2s(s: _Whole, t: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord2sv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord3d(s: _Real, t: _Real, r: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord3dv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord3f(s: _Real, t: _Real, r: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord3fv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord3i(s: _Whole, t: _Whole, r: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord3iv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord3s(s: _Whole, t: _Whole, r: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord3sv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord4d(s: _Real, t: _Real, r: _Real, q: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord4dv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord4f(s: _Real, t: _Real, r: _Real, q: _Real) -> None:
    """Sets the current texture coordinates."""
def TexCoord4fv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord4i(s: _Whole, t: _Whole, r: _Whole, q: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord4iv(v: _Array) -> None:
    """Sets the current texture coordinates."""
def TexCoord4s(s: _Whole, t: _Whole, r: _Whole, q: _Whole) -> None:
    """Sets the current texture coordinates."""
def TexCoord4sv(v: _Array) -> None:
    """Sets the current texture coordinates."""
@overload
def TexCoordPointer(size: _Whole, type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of texture coordinates. A stride of 0 means that they are packed."""
@overload
def TexCoordPointer(array: Any, size: int | None = ..., /) -> None:
    """Sets the array of texture coordinates. A stride of 0 means that they are packed."""
def TexEnv(target: _Whole, pname: _Whole, *params: _Real | _Array) -> None:
    """Sets how the active unit's texels combine with colours, such as the GL_TEXTURE_ENV_MODE."""
def TexEnvf(target: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the active unit's texels combine with colours, such as the GL_TEXTURE_ENV_MODE."""
def TexEnvfv(target: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the active unit's texels combine with colours, such as the GL_TEXTURE_ENV_MODE."""
def TexEnvi(target: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the active unit's texels combine with colours, such as the GL_TEXTURE_ENV_MODE."""
def TexEnviv(target: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the active unit's texels combine with colours, such as the GL_TEXTURE_ENV_MODE."""
def TexGen(coord: _Whole, pname: _Whole, *params: _Real | _Array) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexGend(coord: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexGendv(coord: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexGenf(coord: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexGenfv(coord: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexGeni(coord: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexGeniv(coord: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated."""
def TexImage1D(target: _Whole, level: _Whole, internalformat: _Whole, width: _Whole, border: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Gives a level of the bound one-dimensional texture its size and texels."""
def TexImage2D(target: _Whole, level: _Whole, internalformat: _Whole, width: _Whole, height: _Whole, border: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Gives a level of the bound texture, or of a cube map's face, its size and texels, bottom row first."""
@overload
def TexImage2DMultisample(target: _Whole, samples: _Whole, internalformat: _Whole, width: _Whole, height: _Whole, fixedsamplelocations: _Whole) -> None:
    """Gives the bound GL_TEXTURE_2D_MULTISAMPLE a size and a format, for a framebuffer object to draw in."""
@overload
def TexImage2DMultisample(vector: _Array, /, *more: _Real | _Array) -> None:
    """Gives the bound GL_TEXTURE_2D_MULTISAMPLE a size and a format, for a framebuffer object to draw in."""
def TexImage3D(target: _Whole, level: _Whole, internalformat: _Whole, width: _Whole, height: _Whole, depth: _Whole, border: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Gives a level of the bound three-dimensional texture its size and texels, layer by layer."""
def TexParameter(target: _Whole, pname: _Whole, *params: _Real | _Array) -> None:
    """Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S."""
def TexParameterf(target: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S."""
def TexParameterfv(target: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S."""
def TexParameteri(target: _Whole, pname: _Whole, params: _Real) -> None:
    """Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S."""
def TexParameteriv(target: _Whole, pname: _Whole, params: _Real | _Array) -> None:
    """Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S."""
def TexSubImage1D(target: _Whole, level: _Whole, xoffset: _Whole, width: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Replaces a run of the bound one-dimensional texture's texels."""
def TexSubImage2D(target: _Whole, level: _Whole, xoffset: _Whole, yoffset: _Whole, width: _Whole, height: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Replaces a rectangle of the bound texture's texels."""
def TexSubImage3D(target: _Whole, level: _Whole, xoffset: _Whole, yoffset: _Whole, zoffset: _Whole, width: _Whole, height: _Whole, depth: _Whole, format: _Whole, type: _Whole, pixels: _Array | int | None) -> None:
    """Replaces a box of the bound three-dimensional texture's texels."""
@overload
def Translate(x: _Real, y: _Real, z: _Real) -> None:
    """Moves what is drawn next by x, y and z."""
@overload
def Translate(vector: _Array, /, *more: _Real | _Array) -> None:
    """Moves what is drawn next by x, y and z."""
def Translated(x: _Real, y: _Real, z: _Real) -> None:
    """Moves what is drawn next by x, y and z."""
def Translatef(x: _Real, y: _Real, z: _Real) -> None:
    """Moves what is drawn next by x, y and z."""
UNPACK_ALIGNMENT: int
UNPACK_IMAGE_HEIGHT: int
UNPACK_IMAGE_HEIGHT_EXT: int
UNPACK_LSB_FIRST: int
UNPACK_ROW_LENGTH: int
UNPACK_SKIP_IMAGES: int
UNPACK_SKIP_IMAGES_EXT: int
UNPACK_SKIP_PIXELS: int
UNPACK_SKIP_ROWS: int
UNPACK_SWAP_BYTES: int
UNSIGNED_BYTE: int
UNSIGNED_BYTE_2_3_3_REV: int
UNSIGNED_BYTE_3_3_2: int
UNSIGNED_BYTE_3_3_2_EXT: int
UNSIGNED_INT: int
UNSIGNED_INT_10_10_10_2: int
UNSIGNED_INT_10_10_10_2_EXT: int
UNSIGNED_INT_24_8: int
UNSIGNED_INT_24_8_EXT: int
UNSIGNED_INT_2_10_10_10_REV: int
UNSIGNED_INT_8_8_8_8: int
UNSIGNED_INT_8_8_8_8_EXT: int
UNSIGNED_INT_8_8_8_8_REV: int
UNSIGNED_NORMALIZED: int
UNSIGNED_SHORT: int
UNSIGNED_SHORT_1_5_5_5_REV: int
UNSIGNED_SHORT_4_4_4_4: int
UNSIGNED_SHORT_4_4_4_4_EXT: int
UNSIGNED_SHORT_4_4_4_4_REV: int
UNSIGNED_SHORT_5_5_5_1: int
UNSIGNED_SHORT_5_5_5_1_EXT: int
UNSIGNED_SHORT_5_6_5: int
UNSIGNED_SHORT_5_6_5_REV: int
UPPER_LEFT: int
def UnmapBuffer(target: _Whole) -> bool:
    """Ends the bound buffer's mapping, and returns whether its bytes are intact, which here they always are."""
V2F: int
V3F: int
VENDOR: int
VERSION: int
VERTEX_ARRAY: int
VERTEX_ARRAY_BINDING: int
VERTEX_ARRAY_BUFFER_BINDING: int
VERTEX_ARRAY_BUFFER_BINDING_ARB: int
VERTEX_ARRAY_POINTER: int
VERTEX_ARRAY_SIZE: int
VERTEX_ARRAY_STRIDE: int
VERTEX_ARRAY_TYPE: int
VERTEX_ATTRIB_ARRAY_BUFFER_BINDING: int
VERTEX_ATTRIB_ARRAY_BUFFER_BINDING_ARB: int
VIEWPORT: int
VIEWPORT_BIT: int
def Vertex(*v: _Real | _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2d(x: _Real, y: _Real) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2dv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2f(x: _Real, y: _Real) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2fv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2i(x: _Whole, y: _Whole) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2iv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2s(x: _Whole, y: _Whole) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex2sv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3d(x: _Real, y: _Real, z: _Real) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3dv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3f(x: _Real, y: _Real, z: _Real) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3fv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3i(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3iv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3s(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex3sv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4d(x: _Real, y: _Real, z: _Real, w: _Real) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4dv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4f(x: _Real, y: _Real, z: _Real, w: _Real) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4fv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4i(x: _Whole, y: _Whole, z: _Whole, w: _Whole) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4iv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4s(x: _Whole, y: _Whole, z: _Whole, w: _Whole) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
def Vertex4sv(v: _Array) -> None:
    """Adds a vertex to the open primitive, with the current colour, normal and texture coordinates."""
@overload
def VertexPointer(size: _Whole, type: _Whole, stride: _Whole, pointer: _Array | int | None) -> None:
    """Sets the array of vertex positions. A stride of 0 means that they are packed."""
@overload
def VertexPointer(array: Any, size: int | None = ..., /) -> None:
    """Sets the array of vertex positions. A stride of 0 means that they are packed."""
@overload
def Viewport(x: _Whole, y: _Whole, width: _Whole, height: _Whole) -> None:
    """Sets the rectangle of pixels that drawing maps onto, from the bottom left."""
@overload
def Viewport(vector: _Array, /, *more: _Real | _Array) -> None:
    """Sets the rectangle of pixels that drawing maps onto, from the bottom left."""
WEIGHT_ARRAY_BUFFER_BINDING: int
WEIGHT_ARRAY_BUFFER_BINDING_ARB: int
WRITE_ONLY: int
WRITE_ONLY_ARB: int
def WindowPos(*v: _Real | _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2d(x: _Real, y: _Real) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2dv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2f(x: _Real, y: _Real) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2fv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2i(x: _Whole, y: _Whole) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2iv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2s(x: _Whole, y: _Whole) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos2sv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3d(x: _Real, y: _Real, z: _Real) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3dv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3f(x: _Real, y: _Real, z: _Real) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3fv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3i(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3iv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3s(x: _Whole, y: _Whole, z: _Whole) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
def WindowPos3sv(v: _Array) -> None:
    """Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour."""
XOR: int
ZERO: int
ZERO_TO_ONE: int
ZOOM_X: int
ZOOM_Y: int
ActiveTextureARB = ActiveTexture
BeginQueryARB = BeginQuery
BindBufferARB = BindBuffer
BlendColorEXT = BlendColor
BlendEquationEXT = BlendEquation
BlendEquationSeparateEXT = BlendEquationSeparate
BlendFuncSeparateEXT = BlendFuncSeparate
BlitFramebufferEXT = BlitFramebuffer
BufferDataARB = BufferData
BufferSubDataARB = BufferSubData
CheckFramebufferStatusEXT = CheckFramebufferStatus
ClientActiveTextureARB = ClientActiveTexture
CompressedTexImage1DARB = CompressedTexImage1D
CompressedTexImage2DARB = CompressedTexImage2D
CompressedTexImage3DARB = CompressedTexImage3D
CompressedTexSubImage1DARB = CompressedTexSubImage1D
CompressedTexSubImage2DARB = CompressedTexSubImage2D
CompressedTexSubImage3DARB = CompressedTexSubImage3D
DeleteBuffersARB = DeleteBuffers
DeleteFramebuffersEXT = DeleteFramebuffers
DeleteQueriesARB = DeleteQueries
DeleteRenderbuffersEXT = DeleteRenderbuffers
DrawRangeElementsEXT = DrawRangeElements
EndQueryARB = EndQuery
FogCoordPointerEXT = FogCoordPointer
FogCoorddEXT = FogCoordd
FogCoorddvEXT = FogCoorddv
FogCoordfEXT = FogCoordf
FogCoordfvEXT = FogCoordfv
FramebufferRenderbufferEXT = FramebufferRenderbuffer
FramebufferTexture1DEXT = FramebufferTexture1D
FramebufferTexture2DEXT = FramebufferTexture2D
FramebufferTexture3DEXT = FramebufferTexture3D
GenBuffersARB = GenBuffers
GenFramebuffersEXT = GenFramebuffers
GenQueriesARB = GenQueries
GenRenderbuffersEXT = GenRenderbuffers
GenerateMipmapEXT = GenerateMipmap
GetBufferParameterivARB = GetBufferParameteriv
GetBufferPointervARB = GetBufferPointerv
GetBufferSubDataARB = GetBufferSubData
GetCompressedTexImageARB = GetCompressedTexImage
GetFramebufferAttachmentParameterivEXT = GetFramebufferAttachmentParameteriv
GetQueryObjectivARB = GetQueryObjectiv
GetQueryObjectuivARB = GetQueryObjectuiv
GetQueryivARB = GetQueryiv
GetRenderbufferParameterivEXT = GetRenderbufferParameteriv
IsBufferARB = IsBuffer
IsFramebufferEXT = IsFramebuffer
IsQueryARB = IsQuery
IsRenderbufferEXT = IsRenderbuffer
LoadTransposeMatrixdARB = LoadTransposeMatrixd
LoadTransposeMatrixfARB = LoadTransposeMatrixf
MapBufferARB = MapBuffer
MultTransposeMatrixdARB = MultTransposeMatrixd
MultTransposeMatrixfARB = MultTransposeMatrixf
MultiDrawArraysEXT = MultiDrawArrays
MultiDrawElementsEXT = MultiDrawElements
MultiTexCoord1dARB = MultiTexCoord1d
MultiTexCoord1dvARB = MultiTexCoord1dv
MultiTexCoord1fARB = MultiTexCoord1f
MultiTexCoord1fvARB = MultiTexCoord1fv
MultiTexCoord1iARB = MultiTexCoord1i
MultiTexCoord1ivARB = MultiTexCoord1iv
MultiTexCoord1sARB = MultiTexCoord1s
MultiTexCoord1svARB = MultiTexCoord1sv
MultiTexCoord2dARB = MultiTexCoord2d
MultiTexCoord2dvARB = MultiTexCoord2dv
MultiTexCoord2fARB = MultiTexCoord2f
MultiTexCoord2fvARB = MultiTexCoord2fv
MultiTexCoord2iARB = MultiTexCoord2i
MultiTexCoord2ivARB = MultiTexCoord2iv
MultiTexCoord2sARB = MultiTexCoord2s
MultiTexCoord2svARB = MultiTexCoord2sv
MultiTexCoord3dARB = MultiTexCoord3d
MultiTexCoord3dvARB = MultiTexCoord3dv
MultiTexCoord3fARB = MultiTexCoord3f
MultiTexCoord3fvARB = MultiTexCoord3fv
MultiTexCoord3iARB = MultiTexCoord3i
MultiTexCoord3ivARB = MultiTexCoord3iv
MultiTexCoord3sARB = MultiTexCoord3s
MultiTexCoord3svARB = MultiTexCoord3sv
MultiTexCoord4dARB = MultiTexCoord4d
MultiTexCoord4dvARB = MultiTexCoord4dv
MultiTexCoord4fARB = MultiTexCoord4f
MultiTexCoord4fvARB = MultiTexCoord4fv
MultiTexCoord4iARB = MultiTexCoord4i
MultiTexCoord4ivARB = MultiTexCoord4iv
MultiTexCoord4sARB = MultiTexCoord4s
MultiTexCoord4svARB = MultiTexCoord4sv
PointParameterfARB = PointParameterf
PointParameterfvARB = PointParameterfv
RenderbufferStorageEXT = RenderbufferStorage
RenderbufferStorageMultisampleEXT = RenderbufferStorageMultisample
SampleCoverageARB = SampleCoverage
SecondaryColor3bEXT = SecondaryColor3b
SecondaryColor3bvEXT = SecondaryColor3bv
SecondaryColor3dEXT = SecondaryColor3d
SecondaryColor3dvEXT = SecondaryColor3dv
SecondaryColor3fEXT = SecondaryColor3f
SecondaryColor3fvEXT = SecondaryColor3fv
SecondaryColor3iEXT = SecondaryColor3i
SecondaryColor3ivEXT = SecondaryColor3iv
SecondaryColor3sEXT = SecondaryColor3s
SecondaryColor3svEXT = SecondaryColor3sv
SecondaryColor3ubEXT = SecondaryColor3ub
SecondaryColor3ubvEXT = SecondaryColor3ubv
SecondaryColor3uiEXT = SecondaryColor3ui
SecondaryColor3uivEXT = SecondaryColor3uiv
SecondaryColor3usEXT = SecondaryColor3us
SecondaryColor3usvEXT = SecondaryColor3usv
SecondaryColorPointerEXT = SecondaryColorPointer
TexImage3DEXT = TexImage3D
TexSubImage3DEXT = TexSubImage3D
UnmapBufferARB = UnmapBuffer
WindowPos2dARB = WindowPos2d
WindowPos2dvARB = WindowPos2dv
WindowPos2fARB = WindowPos2f
WindowPos2fvARB = WindowPos2fv
WindowPos2iARB = WindowPos2i
WindowPos2ivARB = WindowPos2iv
WindowPos2sARB = WindowPos2s
WindowPos2svARB = WindowPos2sv
WindowPos3dARB = WindowPos3d
WindowPos3dvARB = WindowPos3dv
WindowPos3fARB = WindowPos3f
WindowPos3fvARB = WindowPos3fv
WindowPos3iARB = WindowPos3i
WindowPos3ivARB = WindowPos3iv
WindowPos3sARB = WindowPos3s
WindowPos3svARB = WindowPos3sv
