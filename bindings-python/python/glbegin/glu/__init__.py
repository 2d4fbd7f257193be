"""GLU: cameras, quadrics, tessellation, NURBS and mipmaps, `glu.LoadTexture` and `glu.LoadFont`."""

from glbegin import _native
from glbegin._glu import projection as _projection
from glbegin._glu.files import LoadFont as LoadFont
from glbegin._glu.files import LoadTexture as LoadTexture
from glbegin._native import TESS_MAX_COORD as TESS_MAX_COORD

globals().update(_native.constants("glu", "") | _native.functions("glu", __name__, prefixed=False))
NurbsCallbackDataEXT = globals()["NurbsCallbackData"]
Project = _projection.gluProject
UnProject = _projection.gluUnProject
UnProject4 = _projection.gluUnProject4
