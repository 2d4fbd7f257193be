"""GLUT's windows, callbacks and menus."""

from ._callbacks import *
from ._lacking import *
from ._loop import *
from ._menus import *
from ._queries import *
from ._setup import *
from ._windows import *

__all__ = [name for name in dir() if name.startswith("glut")]
