"""GLU 1.3 under PyOpenGL's names."""

import ctypes as ctypes

from glbegin import _native
from glbegin._errors import Error as Error
from glbegin._errors import GLError as GLError
from glbegin._errors import GLUError as GLUError
from glbegin._glu.projection import gluProject as gluProject
from glbegin._glu.projection import gluUnProject as gluUnProject
from glbegin._glu.projection import gluUnProject4 as gluUnProject4
from glbegin._native import GLUnurbs as GLUnurbs
from glbegin._native import GLUquadric as GLUquadric
from glbegin._native import GLUtesselator as GLUtesselator
from glbegin._types import *

GLerror, GLUerror = GLError, GLUError
GLUQuadric = GLUquadricObj = GLUquadric
GLUtesselatorObj = GLUtriangulatorObj = GLUtesselator
GLUnurbsObj = GLUnurbs
GLU_TESS_MAX_COORD = _native.TESS_MAX_COORD

globals().update(_native.constants("glu", "GLU_") | _native.functions("glu", __name__, prefixed=True))
gluNurbsCallbackDataEXT = globals()["gluNurbsCallbackData"]
