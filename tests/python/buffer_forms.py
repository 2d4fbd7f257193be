"""The ways that PyOpenGL programs use buffer objects. It prints what each gives, on whichever `OpenGL` there is.

With the argument `mesa` it makes its own context, for the real PyOpenGL. A form is statements ending in an expression.
"""

import os
import sys

import numpy as np
from calling_forms import outcome

HELPERS = """
import ctypes, gc
import numpy as np
from OpenGL.GL import *
from OpenGL.GL.ARB.vertex_buffer_object import *
from OpenGL.arrays import ArrayDatatype, vbo

A, E, P, U = GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER
S = GL_STATIC_DRAW
# Element n is pixel n of the bottom row.
ROW = np.array([[n / 4 - 0.875, -0.75] for n in range(8)], "f")

def new(target=A, data=None):
    name = glGenBuffers(1)
    glBindBuffer(target, name)
    if data is not None: glBufferData(target, data, S)
    return name

def held(target=A):
    return glGetBufferSubData(target, 0, int(glGetBufferParameteriv(target, GL_BUFFER_SIZE)))

def lit():
    return [x for x, red in enumerate(glReadPixels(0, 0, 8, 1, GL_RED, GL_UNSIGNED_BYTE)) if red]

def drawn(pointer):
    glVertexPointer(2, GL_FLOAT, 0, pointer)
    glDrawArrays(GL_POINTS, 0, 2)
    return lit()

def mapped(use):
    new(A, np.arange(4, dtype="f"))
    result = use(glMapBuffer(A, GL_READ_WRITE))
    return result, glUnmapBuffer(A), held().view("f")

glViewport(0, 0, 8, 4)
glEnableClientState(GL_VERTEX_ARRAY)
for target in A, E, P, U: glBindBuffer(target, 0)
glClear(GL_COLOR_BUFFER_BIT)
"""

FORMS = """
glGenBuffers(2).shape, np.shape(glGenVertexArrays(1)), bool(glInitVertexBufferObjectARB())
name = GLuint(); glGenBuffers(1, name); name.value > 0
name = new(); glDeleteBuffers(1, [name]); bool(glIsBuffer(name))
name = new(); glDeleteBuffers(1, GLuint(name)); bool(glIsBuffer(name))
name = new(); glDeleteBuffers(1, int(name)); bool(glIsBuffer(name))
new(A, np.arange(3.0)); held()
new(A, np.arange(3, dtype="f2")); held()
new(A, np.arange(3, dtype=">i2")); held()
new(A, np.arange(6, dtype="f").reshape(2, 3).T); held()
new(A, np.ones(2, "f,u1")); held()
new(A, (GLushort * 3)(1, 2, 3)); held()
new(); glBufferData(A, 3, b"abcd", S); held()
new(); glBufferData(A, None, b"abcd", S); held()
new(); glBufferDataARB(A, ArrayDatatype.arrayByteCount(ROW), ArrayDatatype.voidDataPointer(ROW), S); held()
new(); glBufferData(A, 8, ROW.ctypes.data_as(ctypes.c_void_p), S); held()
new(E); glBufferData(E, 8, ROW.ctypes.data_as(ctypes.POINTER(GLfloat)), S); held(E)
new(); glBufferData(A, size=16, data=None, usage=S); glGetBufferParameteriv(A, GL_BUFFER_SIZE)
new(); glBufferData(A, 16, ctypes.c_void_p(0), S); out = GLint(); glGetBufferParameteriv(A, GL_BUFFER_SIZE, out); \
out.value
new(A, b"abcdef"); glBufferSubData(A, 1, b"X"); glBufferSubData(A, 3, data=b"Y"); glBufferSubData(A, 5, 1, b"Z!"); \
held()
new(A, ROW); out = (GLfloat * 2)(); glGetBufferSubData(A, 8, 8, out); list(out)
new(A, b"abcd"); out = np.zeros(3, "u1"); glGetBufferSubData(A, 1, 3, out); out
new(A, ROW); drawn(None)
new(A, ROW); drawn(ctypes.c_void_p(0))
new(A, ROW); drawn(16), int(glGetPointerv(GL_VERTEX_ARRAY_POINTER))
new(A, ROW); drawn(ctypes.c_void_p(24))
new(A, ROW); drawn(ctypes.cast(32, ctypes.POINTER(GLfloat)))
new(A, np.vstack([np.zeros((1 << 20, 2), "f"), ROW])); drawn(ctypes.c_void_p((8 << 20) + 40))
new(A, ROW); glVertexPointer(2, GL_FLOAT, 0, None); new(E, np.array([1, 4, 6], "u4")); \
glDrawElements(GL_POINTS, 2, GL_UNSIGNED_INT, ctypes.c_void_p(4)); lit()
new(A, ROW); glVertexPointer(2, GL_FLOAT, 0, None); glDrawRangeElements(GL_POINTS, 0, 7, 1, GL_UNSIGNED_INT, [5]); lit()
glVertexPointer(2, GL_FLOAT, 0, ROW); glMultiDrawArrays(GL_POINTS, [0, 5], np.array([1, 2], "i"), 2); lit()
glVertexPointer(2, GL_FLOAT, 0, ROW); new(E, bytes([1, 4, 6])); \
glMultiDrawElements(GL_POINTS, [1, 1], GL_UNSIGNED_BYTE, (ctypes.c_void_p * 2)(0, 2), 2); lit()
glVertexPointer(2, GL_FLOAT, 0, ROW); runs = [np.array([1, 2], "u2"), np.array([7], "u2")]; \
glMultiDrawElements(GL_POINTS, [2, 1], GL_UNSIGNED_SHORT, (ctypes.c_void_p * 2)(*(run.ctypes.data for run in runs)), \
2); lit()
mapped(lambda address: ctypes.string_at(address, 8))
mapped(lambda address: bool(ctypes.memmove(address + 4, ROW.ctypes.data, 8)))
mapped(lambda address: ctypes.cast(address, ctypes.POINTER(GLfloat)).__setitem__(2, 9))
mapped(lambda address: (GLfloat * 4).from_address(address).__setitem__(3, 9))
mapped(lambda address: np.ctypeslib.as_array(ctypes.cast(address, ctypes.POINTER(GLfloat)), (4,)).fill(7))
out = ctypes.c_void_p(); \
mapped(lambda at: [glGetBufferPointerv(A, GL_BUFFER_MAP_POINTER, ctypes.byref(out)), out.value == at][1])
glRectf(-1, -1, 0, 1); new(P, bytes(12)); glReadPixels(0, 0, 8, 1, GL_RED, GL_UNSIGNED_BYTE, ctypes.c_void_p(4)); \
held(P)
glRectf(-1, -1, 0, 1); new(P, bytes(8)); glReadPixels(0, 0, 8, 1, GL_RED, GL_UNSIGNED_BYTE, 0); held(P)
new(U, bytes([9, 9, 9, 9, 0, 255, 0, 255])); glWindowPos2i(0, 0); \
glDrawPixels(4, 1, GL_RED, GL_UNSIGNED_BYTE, ctypes.c_void_p(4)); lit()
new(U, bytes([1, 2, 3, 4])); glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, None); \
glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE)
v = vbo.VBO(ROW); v.bind(); drawn(v), drawn(v + 16 + 16), len(v), v.shape, v.size, bool(vbo.get_implementation())
v = vbo.VBO(ROW, usage="GL_STREAM_DRAW"); v.bind(); glVertexPointerf(v); v.unbind(); glDrawArrays(GL_POINTS, 3, 1); \
lit()
v = vbo.VBO(ROW); i = vbo.VBO(np.array([2, 6], "u4"), target=E); v.bind(); i.bind(); \
glVertexPointer(2, GL_FLOAT, 0, v); \
glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, i + 4); lit()
v = vbo.VBO(ROW.copy()); v.bind(); v[1:2] = ROW[7:]; v.data[0] = 0; v.bind(); drawn(v)
v = vbo.VBO(ROW); v.bind(); v.set_array(ROW[4:]); v.bind(); drawn(v), len(held())
v = vbo.VBO((GLfloat * 2)(1, 2)); v.__enter__(); before = held(); v.__exit__(); \
before, glGetIntegerv(GL_ARRAY_BUFFER_BINDING)
v = vbo.VBO(b"abc"); v.bind(); name = int(v); before = held(); v.delete(); before, bool(glIsBuffer(name))
v = vbo.VBO(ROW); v.bind(); name = int(v); del v; gc.collect(); bool(glIsBuffer(name))
""".strip().splitlines()

if __name__ == "__main__":
    if "mesa" in sys.argv:
        os.environ["PYOPENGL_PLATFORM"] = "osmesa"
        from OpenGL import GL, osmesa

        pixels = np.zeros((4, 8, 4), np.uint8)
        context = osmesa.OSMesaCreateContextExt(osmesa.OSMESA_RGBA, 24, 8, 0, None)
        assert osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, 8, 4)
    for form in FORMS:
        exec(HELPERS, names := {"__name__": "form"})
        try:
            print(form, "gives", outcome(form, names))
        except Exception as error:
            print(form, "FAILS", repr(error)[:200])
