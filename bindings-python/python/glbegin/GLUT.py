"""GLUT under PyOpenGL's names: windows, callbacks, menus, shapes and text, as freeglut has them."""

# This is a file because a folder GLUT/ and the folder glut/ would be one on macOS and Windows.

# PyOpenGL's star import leaks these three modules, and programs use them without importing them.
import ctypes as ctypes
import os as os
import sys as sys

from glbegin._glut import *
from glbegin._types import *
from glbegin_compat.glut import *

HAVE_FREEGLUT = True
