"""The contents of `glfw` (`create_window`, `KEY_A`) and `glfw.GLFW` (`glfwCreateWindow`, `GLFW_KEY_A`)."""

from inspect import isfunction

from glbegin._toolkit import missing

from . import constants, inputs, library, windows
from .window import CALLBACKS, GlfwWindow

_LACKING = """
    create_cursor create_window_surface get_clipboard_string get_cocoa_window get_egl_context get_egl_display
    get_egl_surface get_gamma_ramp get_glx_context get_glx_window get_monitor_user_pointer get_platform
    get_proc_address get_required_instance_extensions get_win32_window get_window_opacity get_x11_display
    get_x11_window platform_supported set_clipboard_string set_gamma set_gamma_ramp set_monitor_user_pointer
    update_gamepad_mappings
"""


class GLFWError(UserWarning):
    """For programs that name it. glbegin raises ordinary exceptions."""


def _functions() -> dict[str, object]:
    functions: dict[str, object] = {
        name: missing(f"glfw.{name}", "is not in glbegin's glfw") for name in _LACKING.split()
    }
    for module in (library, windows, inputs):
        for name, value in vars(module).items():
            if isfunction(value) and value.__module__ == module.__name__ and name[0] != "_":
                functions[name] = value
    for event in CALLBACKS.split():
        functions[f"set_{event}_callback"] = windows._callback_setter(event)
    return functions


def names(module: str) -> dict[str, object] | None:
    values = {name: value for name, value in vars(constants).items() if name.isupper()}
    if module == "glfw":
        extras = {
            "GLFWError": GLFWError,
            "_GLFWwindow": GlfwWindow,
            "_GLFWmonitor": windows.Monitor,
            "ERROR_REPORTING": "warn",
        }
        return {**_functions(), **values, **extras, "__version__": "2.9.0"}
    if module == "glfw.GLFW":
        camel = {
            "glfw" + name.title().replace("_", "").replace("Guid", "GUID"): function
            for name, function in _functions().items()
        }
        return {**camel, **{"GLFW_" + name: value for name, value in values.items()}}
    return None
