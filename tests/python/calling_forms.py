"""Calling forms and results that PyOpenGL programs rely on.

Run as a program, it prints as JSON what each form gives in the real PyOpenGL, on Mesa.
A form is statements ending in an expression, and has a new 8x4 context.
"""

import ast
import json
import os
import sys

import numpy as np

SIZE = (8, 4)

HELPERS = """
import array, ctypes
import numpy as np

QUAD = [[-1, -1], [0, -1], [0, 1], [-1, 1]]
BOW = [(0, 0, 0), (1, 1, 0), (1, 0, 0), (0, 1, 0)]
RGB = bytes(range(0, 240, 20))

def color(): return glGetFloatv(GL_CURRENT_COLOR)
def matrix(): return glGetDoublev(GL_MODELVIEW_MATRIX)
def light(name=GL_DIFFUSE): return glGetLightfv(GL_LIGHT1, name)
def row(): return glReadPixels(0, 1, 8, 1, GL_RED, GL_UNSIGNED_BYTE)
def texels(): return glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE)
def read_only(values): values.flags.writeable = False; return values

def quad():
    glEnableClientState(GL_VERTEX_ARRAY)
    glDrawArrays(GL_QUADS, 0, 4)
    return row()

def framebuffer():
    name, renderbuffer = glGenFramebuffers(1), glGenRenderbuffers(1)
    glBindFramebuffer(GL_FRAMEBUFFER, name)
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer)
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 2, 2)
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer)
    return name

def counted():
    name = int(np.ravel(glGenQueries(1))[0])
    glBeginQuery(GL_SAMPLES_PASSED, name)
    glRectf(-1, -1, 0, 1)
    glEndQuery(GL_SAMPLES_PASSED)
    return name

def bind_quad():
    glEnableClientState(GL_VERTEX_ARRAY)
    glVertexPointer(2, GL_FLOAT, 0, QUAD)

def polygon(vertex, corners):
    glBegin(GL_POLYGON)
    for corner in corners: vertex(corner)
    glEnd()
    return row()

def texture(data, type=GL_UNSIGNED_BYTE, internal=GL_RGB):
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1)
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 2, 2, 0, GL_RGB, type, data)
    return texels()

def lists():
    for name in 1, 2, 3:
        glNewList(name, GL_COMPILE); glTranslatef(10 ** name, 0, 0); glEndList()

def select(buffer=lambda: glSelectBuffer(64)):
    buffer(); glRenderMode(GL_SELECT); glInitNames(); glPushName(7); glPushName(9); glRectf(-1, -1, 1, 1)
    return glRenderMode(GL_RENDER)

def feed(layout):
    glFeedbackBuffer(256, layout); glRenderMode(GL_FEEDBACK); glPassThrough(5)
    for mode, count in (GL_POINTS, 1), (GL_LINES, 2), (GL_TRIANGLES, 3):
        glBegin(mode)
        for corner in [(0, 0), (0.5, 0), (0, 0.5)][:count]: glVertex2fv(corner)
        glEnd()
    return glRenderMode(GL_RENDER)

def parts(vertex): return vertex.vertex, vertex.color, vertex.texture

def error(call, *arguments):
    try: call(*arguments)
    except GLError as raised: return raised.err, glGetError()

def tessellate(contour, **callbacks):
    tess = gluNewTess()
    for name, function in callbacks.items(): gluTessCallback(tess, globals()["GLU_TESS_" + name], function)
    gluTessBeginPolygon(tess, "polygon"); gluTessBeginContour(tess)
    for corner in contour: gluTessVertex(tess, corner, corner)
    gluTessEndContour(tess); gluTessEndPolygon(tess); gluDeleteTess(tess)
"""

# Each is tried as the vector of four colour components 0.25, 0.5, 0.75 and 1.
VECTORS = """
[0.25, 0.5, 0.75, 1]
(0.25, 0.5, 0.75, True)
[[0.25, 0.5], [0.75, 1]]
[np.float32(0.25), np.float64(0.5), 0.75, np.int64(1)]
np.array([0.25, 0.5, 0.75, 1])
np.array([0.25, 0.5, 0.75, 1], np.float16)
np.array([0.25, 0.5, 0.75, 1], ">f4")
np.array([0.25, 0.5, 0.75, 1], object)
np.array([1, 0.75, 0.5, 0.25], np.float32)[::-1]
np.array([[0.25, 0.5], [0.75, 1]], order="F")
np.matrix([0.25, 0.5, 0.75, 1])
read_only(np.array([0.25, 0.5, 0.75, 1], np.float32))
np.array([0.25, 0.5, 0.75, 1], np.float32).tobytes()
array.array("f", [0.25, 0.5, 0.75, 1])
GLfloat_4(0.25, 0.5, 0.75, 1)
(GLfloat * 2 * 2)((0.25, 0.5), (0.75, 1))
np.array([0.25, 0.5, 0.75, 1], np.float32).ctypes.data_as(ctypes.POINTER(GLfloat))
"""

# Each is tried as a vertex array of floats.
QUADS = """
QUAD
sum(QUAD, [])
tuple(map(tuple, QUAD))
np.array(QUAD, np.float32)
np.array(QUAD, np.float64)
np.array(QUAD, np.int64)
np.array(QUAD, np.int8)
np.array(QUAD, np.float32, order="F")
np.array(QUAD * 100, np.float64)
np.repeat(np.array(QUAD, np.float32), 2, 0)[::2]
read_only(np.array(QUAD, np.float32))
np.array(QUAD, np.float32).tobytes()
bytearray(np.array(QUAD, np.float32).tobytes())
memoryview(np.array(QUAD, np.float32))
(GLfloat * 8)(*sum(QUAD, []))
"""

OTHERS = """
glColor(0.25, 0.5, 1); color()
glColor(1, 0, 1, 0); color()
glColor((0.25, 0.5, 1)); color()
glColor(np.array([0.25, 0.5, 1, 0])); color()
glColor3f(np.float32(0.5), np.int8(1), False); color()
glColor3ub(51, 102, 255); color()
glColor3ub(51 + 256, 102, 255); color()
glColor3ubv([51, 102, 255]); color()
glColor3ubv(bytes([51, 102, 255])); color()
glColor4ubv(np.array([51, 102, 255, 0])); color()
glNormal(1, 2, 3); glGetFloatv(GL_CURRENT_NORMAL)
glTexCoord(1, 2); glGetFloatv(GL_CURRENT_TEXTURE_COORDS)
glRasterPos(0.5, 0); glGetFloatv(GL_CURRENT_RASTER_POSITION)
glRasterPos((0.5, 0, 0)); glGetFloatv(GL_CURRENT_RASTER_POSITION)
polygon(glVertex, QUAD)
polygon(glVertex, np.array(QUAD))
polygon(lambda corner: glVertex(*corner, 0, 1), QUAD)
polygon(glVertex2fv, np.array(QUAD, np.float32))
polygon(glVertex2iv, QUAD)
polygon(glVertex2dv, [(GLdouble * 2)(*corner) for corner in QUAD])
polygon(lambda corner: glVertex2i(*corner), np.array(QUAD))
glRectfv((-1, -1), (0, 1)); row()
glTranslate(1, 2, 3); glRotate(90, 0, 0, 1); glScale(2, 2, 2); matrix()
glLoadMatrixf(np.arange(16).reshape(4, 4)); matrix()
glLoadMatrixd(np.arange(16.0).reshape(4, 4).T); matrix()
glMultMatrixf([list(range(4))] * 4); matrix()
glMultMatrixd(np.matrix(np.arange(16).reshape(4, 4))); matrix()
glTranslatef(1, 2, 3); glMultMatrixf(matrix()); matrix()
glLightfv(GL_LIGHT1, GL_DIFFUSE, (0.25, 0.5, 1)); light()[:3]
glLightfv(GL_LIGHT1, GL_SPOT_CUTOFF, 45); light(GL_SPOT_CUTOFF)
glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, (1, 2, 3, 4)); light(GL_SPOT_DIRECTION)
glLight(GL_LIGHT1, GL_DIFFUSE, (0.25, 0.5, 1, 1)); light()
glLight(GL_LIGHT1, GL_SPOT_CUTOFF, 45); light(GL_SPOT_CUTOFF)
glLightiv(GL_LIGHT1, GL_POSITION, [1, 2, 3, 0]); glGetLightiv(GL_LIGHT1, GL_POSITION)
glLightModelfv(GL_LIGHT_MODEL_TWO_SIDE, 1); glGetBooleanv(GL_LIGHT_MODEL_TWO_SIDE)
glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, True); glGetIntegerv(GL_LIGHT_MODEL_TWO_SIDE)
glMaterial(GL_FRONT, GL_SHININESS, 20); glGetMaterialfv(GL_FRONT, GL_SHININESS)
glMaterial(GL_FRONT, GL_EMISSION, [1, 0, 1, 1]); glGetMaterialfv(GL_FRONT, GL_EMISSION)
glMaterialfv(GL_FRONT, GL_SHININESS, [20]); glGetMaterialiv(GL_FRONT, GL_SHININESS)
glFogfv(GL_FOG_COLOR, (0.25, 0.5, 1)); glGetFloatv(GL_FOG_COLOR)[:3]
glFogf(GL_FOG_MODE, GL_LINEAR); glGetIntegerv(GL_FOG_MODE)
glTexParameter(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP); glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S)
glTexParameter(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, [1, 0, 1, 1]); glGetTexParameterfv(GL_TEXTURE_2D, 0x1004)
glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL); glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE)
glTexGenfv(GL_S, GL_OBJECT_PLANE, [1, 2, 3, 4]); glGetTexGendv(GL_S, GL_OBJECT_PLANE)
glClipPlane(GL_CLIP_PLANE0, [1, 2, 3, 4]); glGetClipPlane(GL_CLIP_PLANE0)
glClearColor(*np.array([1, 0, 0, 1])); glClear(GL_COLOR_BUFFER_BIT); row()
glViewport(*np.array([1, 2, 3, 4])); glGetIntegerv(GL_VIEWPORT)
glEnable(np.uint32(GL_FOG)); glIsEnabled(GL_FOG), glIsEnabled(GL_BLEND)
glPushAttrib(GL_ALL_ATTRIB_BITS); glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS); glGetInteger(GL_ATTRIB_STACK_DEPTH)
glStencilMask(~0); glLineStipple(1, 0xAAAA); glGetInteger(GL_LINE_STIPPLE_PATTERN)
glGetFloat(GL_MODELVIEW_MATRIX), glGetDouble(GL_PROJECTION_MATRIX)
glGetFloat(GL_LINE_WIDTH), glGetDouble(GL_DEPTH_RANGE), glGetInteger(GL_POLYGON_MODE)
glGetBoolean(GL_DEPTH_WRITEMASK), glGetBooleanv(GL_COLOR_WRITEMASK)
out = (GLint * 4)(); glGetIntegerv(GL_VIEWPORT, out); list(out)
out = (GLdouble * 16)(); glGetDoublev(GL_MODELVIEW_MATRIX, out); list(out)
out = np.zeros((4, 4), np.float32); glGetFloatv(GL_MODELVIEW_MATRIX, out) is out, out
out = GLint(); glGetIntegerv(GL_SHADE_MODEL, out); out.value
out = GLint(); glGetIntegerv(GL_SHADE_MODEL, ctypes.byref(out)); out.value
out = GLfloat(); glGetFloatv(GL_LINE_WIDTH, ctypes.pointer(out)); out.value
out = GLfloat_4(); glGetLightfv(GL_LIGHT0, GL_POSITION, out); list(out)
type(glGetString(GL_VERSION)), type(glGetString(GL_EXTENSIONS)), glGetError()
glGenTextures(1), glGenTextures(3)
glGenTextures(1, 7); glGenTextures(1)
out = GLuint(); glGenTextures(1, out); out.value
out = GLuint(); glGenTextures(1, ctypes.byref(out)); out.value
out = (GLuint * 2)(); glGenTextures(2, out); list(out)
out = np.zeros(2, np.uint32); glGenTextures(2, out); out
name = glGenTextures(2)[1]; glBindTexture(GL_TEXTURE_2D, name); glIsTexture(name), glGetInteger(GL_TEXTURE_BINDING_2D)
glBindTexture(GL_TEXTURE_2D, 3); glDeleteTextures([3]); glIsTexture(3)
glBindTexture(GL_TEXTURE_2D, 3); glDeleteTextures(3); glIsTexture(3)
glBindTexture(GL_TEXTURE_2D, 3); glDeleteTextures(1, [3]); glIsTexture(3)
glBindTexture(GL_TEXTURE_2D, 3); glDeleteTextures(1, 3); glIsTexture(3)
glBindTexture(GL_TEXTURE_2D, 3); glDeleteTextures(1, GLuint(3)); glIsTexture(3)
glBindTexture(GL_TEXTURE_2D, 3); glDeleteTextures(np.array([3, 4])); glIsTexture(3)
glBindTexture(GL_TEXTURE_2D, 3); texture(RGB); len(glAreTexturesResident([3]))
glBindTexture(GL_TEXTURE_2D, 3); glPrioritizeTextures(1, [3], [0.5]); glGetTexParameterfv(GL_TEXTURE_2D, 0x8066)
texture(RGB, internal=3)
texture(list(RGB), internal=4)
texture(np.array(list(RGB)).reshape(2, 2, 3))
texture(np.array(list(RGB), np.uint8).reshape(2, 2, 3)[::-1])
texture(np.array(list(RGB), np.uint8).reshape(2, 2, 3).transpose(1, 0, 2))
texture(np.array(list(RGB)) / 255, GL_FLOAT)
texture((GLubyte * 12)(*RGB))
texture(ctypes.create_string_buffer(RGB))
texture("abcdefghijkl")
texture(None); glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH)
texture(RGB); glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_FLOAT)
texture(RGB); glGetTexImageub(GL_TEXTURE_2D, 0, GL_RGBA)
texture(RGB); glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, b"abc"); texels()
glTexImage2Dub(GL_TEXTURE_2D, 0, 3, 0, GL_RGBA, np.arange(32, dtype="B").reshape(4, 2, 4)); texels()
glTexImage2Df(GL_TEXTURE_2D, 0, 3, 0, GL_RGB, np.ones((4, 2, 3), "f")); glGetTexImagef(GL_TEXTURE_2D, 0, GL_RED)
glTexImage2D(GL_TEXTURE_2D, 0, 3, 2, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, bytes(range(16))); texels()
glRectf(-1, -1, 0, 0); glReadPixels(3, 0, 3, 3, GL_RGB, GL_UNSIGNED_BYTE)
glRectf(-1, -1, 0, 0); glReadPixels(3, 0, 3, 2, GL_RGB, GL_FLOAT)
glRectf(-1, -1, 0, 0); glReadPixels(3, 0, 3, 2, GL_RED, GL_UNSIGNED_SHORT)
glRectf(-1, -1, 0, 0); glReadPixels(3, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, outputType=None)
glRectf(-1, -1, 0, 0); glReadPixels(3, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE, None)
glRectf(-1, -1, 0, 0); glReadPixels(3.2, 0.7, 1, 1, GL_RGB, GL_UNSIGNED_BYTE)
glRectf(-1, -1, 0, 0); glReadPixelsub(3, 0, 2, 1, GL_RGB), glReadPixelsf(3, 0, 2, 1, GL_RGB)
glClear(GL_DEPTH_BUFFER_BIT); glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT)
glReadPixels(0, 0, 2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)
glRectf(-1, -1, 0, 0); out = (GLubyte * 3)(); glReadPixels(0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, out); list(out)
glRectf(-1, -1, 0, 0); out = np.zeros((2, 3, 4), "B"); glReadPixels(3, 1, 3, 2, GL_RGBA, GL_UNSIGNED_BYTE, out); out
glClear(GL_DEPTH_BUFFER_BIT); out = GLfloat(); glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, out); out.value
glRasterPos2f(-1, -1); glDrawPixels(3, 2, GL_RED, GL_UNSIGNED_BYTE, bytes(range(8))); row()
glRasterPos2f(-1, -1); glDrawPixelsub(GL_RGB, np.arange(24, dtype="B").reshape(4, 2, 3)); row()
glRasterPos2f(-1, -1); glBitmap(8, 2, 0, 0, 0, 0, [0xA5] * 8); row()
glBitmap(0, 0, 0, 0, 3, 0, None); glGetFloatv(GL_CURRENT_RASTER_POSITION)
glPolygonStipple(list(range(128))); glGetPolygonStipple()
glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, [0.5, 1]); out = GLfloat_2(); glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, out); list(out)
corners = np.zeros((4, 2), "f"); glVertexPointer(2, GL_FLOAT, 0, corners); corners[:] = QUAD; quad()
corners = (GLfloat * 8)(); glVertexPointer(2, GL_FLOAT, 0, corners); corners[:] = sum(QUAD, []); quad()
glVertexPointerf(QUAD); quad()
glVertexPointerd(np.array(QUAD)); glColorPointerub([[51, 0, 0]] * 4); glEnableClientState(GL_COLOR_ARRAY); quad()
both = np.array([[9, *corner] for corner in QUAD], "f"); glVertexPointer(2, GL_FLOAT, 12, both.ravel()[1:]); quad()
corners = np.array(QUAD, "f"); glInterleavedArrays(GL_V2F, 0, corners); quad()
bind_quad(); glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, [0, 1, 2, 3]); row()
bind_quad(); glDrawElements(GL_QUADS, 4, GL_UNSIGNED_SHORT, np.arange(4)); row()
bind_quad(); glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, np.arange(4, dtype="i")); row()
bind_quad(); glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, bytes(range(4))); row()
bind_quad(); glDrawElementsui(GL_TRIANGLES, [[0, 1, 2], [0, 2, 3]]); row()
bind_quad(); polygon(glArrayElement, range(4))
glGenLists(2), glIsList(1), glIsList(5)
lists(); glCallLists([1, 3]); matrix()[3]
lists(); glCallLists(np.array([1, 3])); matrix()[3]
lists(); glCallLists(bytes([1, 3])); matrix()[3]
lists(); glCallLists(2); matrix()[3]
lists(); glCallLists(2, GL_UNSIGNED_BYTE, bytes([1, 3])); matrix()[3]
glMap1f(GL_MAP1_VERTEX_3, 0, 1, [[0, 0, 0], [1, 2, 3]]); out = (GLfloat * 6)(); glGetMapfv(0xD97, GL_COEFF, out); out[:]
glMap2f(0xDB7, 0, 1, 0, 1, np.arange(18).reshape(2, 3, 3)); out = GLfloat_2(); glGetMapfv(0xDB7, GL_ORDER, out); out[:]
glMap2d(0xDB7, 0, 1, 0, 1, np.arange(18).reshape(2, 3, 3)); out = np.zeros(18); glGetMapdv(0xDB7, GL_COEFF, out); out
[(round(near, 3), round(far, 3), list(names)) for near, far, names in select()]
hit = select()[0]; round(hit.near, 3), round(hit[1], 3), list(hit.names), list(hit[2])
out = (GLuint * 64)(); len(select(lambda: glSelectBuffer(64, out))), out[0], out[3:5]
glRenderMode(GL_RENDER)
glSelectBuffer(8); glRenderMode(GL_SELECT), len(glRenderMode(GL_RENDER))
error(select, lambda: glSelectBuffer(2))
[len(record) for record in feed(GL_3D)], feed(GL_3D)[0], feed(GL_3D)[3][0]
[parts(vertex) for vertex in feed(GL_3D_COLOR)[3][1:]]
parts(feed(GL_2D)[1][1]), parts(feed(GL_4D_COLOR_TEXTURE)[2][2])
error(glShadeModel, GL_LINES), error(glLineWidth, -1), error(glPopMatrix), error(glEnd)
gluPerspective(60, 2, 1, 9); gluLookAt(1, 2, 3, 0, 0, 0, 0, 1, 0); matrix()
gluOrtho2D(0, 8, 0, 4); gluPickMatrix(1, 2, 2, 2, glGetIntegerv(GL_VIEWPORT)); matrix()
gluProject(0.5, 0, 0), gluUnProject(6, 2, 0.5)
gluProject(0.5, 0, 0, np.eye(4), np.eye(4), (0, 0, 20, 20)), gluUnProject(6, 2, 0.5, view=[0, 0, 24, 8])
gluUnProject4(6, 2, 0.5, 1)
gluErrorString(GL_INVALID_ENUM), gluErrorString(GLU_INVALID_VALUE), gluGetString(GLU_VERSION)
gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, bytes(range(0, 64, 4))), texels()
gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, np.ones((2, 2, 4), "B")), texels()
disk = gluNewQuadric(); gluQuadricNormals(disk, GLU_NONE); gluDisk(disk, 0, 0.6, 16, 1); gluDeleteQuadric(disk); row()
disk = gluNewQuadric(); gluQuadricTexture(disk, True); gluPartialDisk(disk, 0, 1, 16, 1, 90, 90); row()
tessellate([(*corner, 0) for corner in QUAD], BEGIN=glBegin, VERTEX=glVertex3fv, END=glEnd); row()
got = []; tessellate([(0, 0, 0), (1, 0, 0), (0, 1, 0)], VERTEX=got.append); sorted(got)
got = []; tessellate([(0, 0, 0), (1, 0, 0), (0, 1, 0)], BEGIN_DATA=lambda *both: got.append(both)); got
got = []; tessellate(BOW, COMBINE=lambda *all: got.append(all) or 1); got[0][::2]
got = []; tessellate(BOW, ERROR=got.append); got
tess = gluNewTess(); gluTessProperty(tess, GLU_TESS_WINDING_RULE, 100131); gluGetTessProperty(tess, 100140)
nurb = gluNewNurbsRenderer(); gluNurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, 25); gluGetNurbsProperty(nurb, 100203)
n = gluNewNurbsRenderer(); gluBeginCurve(n); gluNurbsCurve(n, [0, 0, 1, 1], [[-1, -0.25, 0], [0, -0.25, 0]], 0xD97); \
gluEndCurve(n); row()
n = gluNewNurbsRenderer(); gluBeginSurface(n); points = [[[x, y, 0] for y in (-1, 1)] for x in (-1, 0)]; \
gluNurbsSurface(n, [0, 0, 1, 1], [0, 0, 1, 1], points, GL_MAP2_VERTEX_3); gluEndSurface(n); row()
"""

# OpenGL 1.2 to 1.5 and framebuffer objects. Mesa's contexts may share a count of names, so no name is shown.
LATER = """
np.ndim(glGenFramebuffers(1)), np.shape(glGenRenderbuffers(2)), glGenFramebuffers(2).dtype.name, glGenQueries(1).shape
out = GLuint(); glGenQueries(1, out); out.value > 0
name = framebuffer(); glDeleteFramebuffers(1, [name]); glIsFramebuffer(name)
name = glGenRenderbuffers(1); glBindRenderbuffer(GL_RENDERBUFFER, name); glDeleteRenderbuffers(1, name); \
glIsRenderbuffer(name)
framebuffer(); glCheckFramebufferStatus(GL_FRAMEBUFFER), glGetRenderbufferParameteriv(0x8D41, GL_RENDERBUFFER_WIDTH)
framebuffer(); glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0x8CD0)
framebuffer(); glClearColor(1, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT); glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0); \
glBlitFramebuffer(0, 0, 2, 2, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST); glBindFramebuffer(GL_FRAMEBUFFER, 0); row()
name = counted(); glGetQueryObjectuiv(name, GL_QUERY_RESULT), glGetQueryObjectiv(name, GL_QUERY_RESULT_AVAILABLE)
out = GLuint(); glGetQueryObjectuiv(counted(), GL_QUERY_RESULT, ctypes.byref(out)); out.value
name = counted(); glDeleteQueries([name]); glIsQuery(name), glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY)
glMultiTexCoord2f(GL_TEXTURE1, 1, 2); glActiveTexture(GL_TEXTURE1); glGetFloatv(GL_CURRENT_TEXTURE_COORDS)
glMultiTexCoord3fv(GL_TEXTURE0, np.float32([1, 2, 3])); glGetFloatv(GL_CURRENT_TEXTURE_COORDS)
glSecondaryColor3fv([1, 0.5, 0]); glFogCoordf(2); glGetFloatv(GL_CURRENT_SECONDARY_COLOR)[:3], glGetFloatv(0x8453)
glBlendColor(1, 0.5, 0, 1); glGetFloatv(GL_BLEND_COLOR)
glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [1, 2, 3]); glGetFloatv(GL_POINT_DISTANCE_ATTENUATION)
glLoadTransposeMatrixf(np.arange(16, dtype="f")); matrix(), glGetDoublev(GL_TRANSPOSE_MODELVIEW_MATRIX)
glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGB); \
glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE), glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_FLOAT)
glTexImage3Df(GL_TEXTURE_3D, 0, GL_RGBA, 0, GL_RGBA, np.ones((2, 1, 4, 4), "f")); \
[glGetTexLevelParameteriv(GL_TEXTURE_3D, 0, side) for side in (GL_TEXTURE_WIDTH, GL_TEXTURE_DEPTH)]
face = GL_TEXTURE_CUBE_MAP_NEGATIVE_Y; glTexImage2D(face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, RGB); \
glGetTexImage(face, 0, GL_RGBA, GL_UNSIGNED_BYTE)
glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 2, 1, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, [0xF800, 0x001F]); texels()
glClearColor(1, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT); glReadPixels(0, 0, 2, 1, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV)
glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, RGB); glGetIntegerv(GL_PACK_ALIGNMENT)
glGetFloatv(GL_LINE_WIDTH, (0.0,))
"""

FORMS = [
    *(f"glColor4fv({vector}); color()" for vector in VECTORS.strip().splitlines()),
    *(f"glVertexPointer(2, GL_FLOAT, 0, {corners}); quad()" for corners in QUADS.strip().splitlines()),
    *OTHERS.strip().splitlines(),
    *LATER.strip().splitlines(),
]


def describe(value):
    """What a program can tell of a value, less the exact type of a lone number."""
    if isinstance(value, np.ndarray) and value.ndim:
        return {"dtype": str(value.dtype), "shape": list(value.shape), "items": describe(value.ravel().tolist())}
    if isinstance(value, (list, tuple)):
        return [describe(item) for item in value]
    if isinstance(value, (int, float, np.number, np.bool_, np.ndarray)):
        return round(float(value), 4) + 0.0
    return repr(value)


def outcome(form, names):
    *statements, last = ast.parse(form).body
    exec(compile(ast.Module(statements, []), form, "exec"), names)
    return describe(eval(compile(ast.Expression(last.value), form, "eval"), names))


def outcome_in(package, form):
    exec(f"from {package}.GL import *\nfrom {package}.GLU import *", names := {})
    exec(HELPERS, names)
    return outcome(form, names)


def print_pyopengl_outcomes():
    os.environ["PYOPENGL_PLATFORM"] = "osmesa"
    from OpenGL import GL, osmesa

    pixels, outcomes = np.zeros((*SIZE[::-1], 4), np.uint8), {}
    for form in FORMS:
        context = osmesa.OSMesaCreateContextExt(osmesa.OSMESA_RGBA, 24, 8, 0, None)
        assert osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, *SIZE)
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT)
        outcomes[form] = outcome_in("OpenGL", form)
    json.dump(outcomes, sys.stdout)


if __name__ == "__main__":
    print_pyopengl_outcomes()
