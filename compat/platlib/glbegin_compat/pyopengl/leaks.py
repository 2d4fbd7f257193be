"""Names that PyOpenGL's star imports bring by accident, and that programs use without importing them."""

import ctypes
from importlib import import_module
from types import ModuleType

from glbegin import GL
from glbegin._toolkit import missing

from . import extensions, support

# PyOpenGL's modules for OpenGL 4.1 to 4.3 import these extensions of the ARB's whole.
_MERGED_EXTENSIONS = """
    ES2_compatibility ES3_compatibility arrays_of_arrays base_instance clear_buffer_object
    compressed_texture_pixel_storage compute_shader conservative_depth copy_image explicit_uniform_location
    fragment_layer_viewport framebuffer_no_attachments get_program_binary imaging internalformat_query
    internalformat_query2 invalidate_subdata map_buffer_alignment multi_draw_indirect program_interface_query
    robust_buffer_access_behavior separate_shader_objects shader_atomic_counters shader_image_load_store
    shader_image_size shader_precision shader_storage_buffer_object shading_language_420pack shading_language_packing
    stencil_texturing texture_buffer_range texture_query_levels texture_storage texture_storage_multisample texture_view
    transform_feedback_instanced vertex_attrib_64bit vertex_attrib_binding viewport_array
"""


class _Lazy(ModuleType):
    """A module that is imported when it is first used. Some take longer to import than glbegin does."""

    def __getattr__(self, name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(import_module(self.__name__), name)


def _modules(paths: str, package: str = "") -> dict[str, object]:
    return {path.rpartition(".")[2]: _Lazy(package + path) for path in paths.split()}


def _internals(names: str) -> dict[str, object]:
    return {name: missing(name, "is part of PyOpenGL's own workings, which glbegin lacks") for name in names.split()}


def _common() -> dict[str, object]:
    return {
        **extensions.TYPES,
        **_modules("arrays constant contextdata error platform", "OpenGL."),
        "ARRAY_TYPE_TO_CONSTANT": [
            (f"GL{name}", getattr(GL, f"GL_{name.upper()}")) for name in ("byte", "short", "int", "float", "double")
        ],
        "Constant": support.Constant,
        "as_8_bit": support.as_8_bit,
        "bytes": bytes,
        "c_int": ctypes.c_int,
        "ctypes": ctypes,
        "int32_t": ctypes.c_int32,
        "int64_t": ctypes.c_int64,
        "integer_types": (int,),
        "long": int,
        "size_t": ctypes.c_size_t,
        "sizeof": ctypes.sizeof,
        "unicode": str,
        "void": None,
    }


def of_gl() -> dict[str, object]:
    names: dict[str, object] = {}
    for extension in "GL_ARB_imaging", "GL_ARB_internalformat_query2", "GL_KHR_debug":
        names |= extensions.contents(extension) or {}
    for module in _MERGED_EXTENSIONS.split():
        names |= extensions.checker("ARB", module)
    return {
        **names,
        **extensions.checker("KHR", "debug"),
        **extensions.VERSION_CHECKERS,
        **_common(),
        **_modules("constants converters extensions wrapper", "OpenGL."),
        **_modules("ARB ARB.imaging KHR VERSION exceptional glget images pointers vboimplementation", "OpenGL.GL."),
        **_internals("buffer_offset glDepthRangeArraydvNV glDepthRangeIndexeddNV"),
        **{name: support.ARRAYS[name] for name in ("ArrayDatatype", "GLenumArray", "GLintArray")},
        "OpenGL": import_module("OpenGL"),
        "GL_DEPTH_BUFFER": GL.GL_DEPTH,
        "GL_INTERLEAVED_ARRAY_POINTER": -32910,
        "GL_MODELVIEW0_EXT": GL.GL_MODELVIEW,
        "GL_MODELVIEW0_MATRIX_EXT": GL.GL_MODELVIEW_MATRIX,
        "GL_MODELVIEW0_STACK_DEPTH_EXT": GL.GL_MODELVIEW_STACK_DEPTH,
        "GL_OBJECT_ACTIVE_UNIFORMS": GL.GL_ACTIVE_UNIFORMS,
        "GL_OBJECT_ACTIVE_UNIFORM_MAX_LENGTH": GL.GL_ACTIVE_UNIFORM_MAX_LENGTH,
        "GL_OBJECT_COMPILE_STATUS": GL.GL_COMPILE_STATUS,
        "GL_OBJECT_LINK_STATUS": GL.GL_LINK_STATUS,
        "GL_STENCIL_BUFFER": GL.GL_STENCIL,
        "as_int": int,
    }


def of_glu() -> dict[str, object]:
    return {
        **_modules("platform", "OpenGL."),
        **_modules("glunurbs glustruct projection quadrics tess", "OpenGL.GLU."),
        **{name: getattr(GL, name) for name in ("ArgumentError", "GLUTError", "GLUTerror")},
    }


def of_glut() -> dict[str, object]:
    return {
        **_common(),
        **{name: getattr(ctypes, name) for name in ("c_char_p", "c_ubyte", "c_void_p")},
        **dict.fromkeys(("GLUT", "fonts", "freeglut", "osx", "special"), import_module("glbegin.GLUT")),
        **_modules("logging traceback OpenGL.logs"),
        **_internals("GLUTCallback GLUTMenuCallback GLUTTimerCallback cleanupWindowContext fgDeinitialize lazy"),
        "CurrentContextIsValid": support.MODULES["platform"]["CurrentContextIsValid"],
        "FUNCTION_TYPE": ctypes.CFUNCTYPE,
        "GLUT_3_2_CORE_PROFILE": 2048,
        "GLUT_GUARD_CALLBACKS": False,
        "GLUT_NO_RECOVERY": 1024,
        "INITIALIZED": False,
        "PLATFORM": _Lazy("OpenGL.platform"),
        "available": bool,
    }
