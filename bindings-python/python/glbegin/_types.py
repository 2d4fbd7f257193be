"""GL's C types as ctypes types, under the names that PyOpenGL gives them."""

import ctypes

GLboolean = GLubyte = ctypes.c_ubyte
GLbyte = ctypes.c_byte
GLchar = GLcharARB = ctypes.c_char
GLshort = ctypes.c_short
GLushort = GLhalfARB = GLhalfNV = ctypes.c_ushort
GLint = GLfixed = GLclampx = ctypes.c_int
GLuint = GLsizei = GLenum = GLbitfield = GLhandle = GLhandleARB = ctypes.c_uint
GLint64 = GLint64EXT = ctypes.c_int64
GLuint64 = GLuint64EXT = ctypes.c_uint64
GLulong = ctypes.c_ulong
GLintptr = GLintptrARB = ctypes.c_ssize_t
GLsizeiptr = GLsizeiptrARB = ctypes.c_size_t
GLfloat = GLclampf = ctypes.c_float
GLdouble = GLclampd = ctypes.c_double
GLvoid = None
GLvoidp = GLsync = ctypes.c_void_p

GLfloat_2 = GLfloat * 2
GLfloat_3 = GLfloat * 3
GLfloat_4 = GLfloat * 4
GLdouble_2 = GLdouble * 2
GLdouble_3 = GLdouble * 3
GLdouble_4 = GLdouble * 4
GLubyte_3 = GLubyte * 3
