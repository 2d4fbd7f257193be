//! What GLX says of itself (§3.3.1 and §3.3.2).

use super::Boolean;
use super::constants::{GLX_EXTENSIONS, GLX_VENDOR, GLX_VERSION};
use super::display::ask;
use crate::api::{Functions, functions, guard, static_text};
use crate::raw::Out;
use crate::x11::DisplayPointer;

pub(super) const FUNCTIONS: Functions =
    functions![glXGetClientString, glXQueryExtension, glXQueryExtensionsString, glXQueryServerString, glXQueryVersion];

const EXTENSIONS: &str = "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address \
    GLX_ARB_multisample GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
    GLX_SGI_make_current_read GLX_SGI_swap_control";

extern "C" fn glXQueryExtension(display: DisplayPointer, first_error: Out<i32>, first_event: Out<i32>) -> Boolean {
    ask(display, |display| {
        first_error.set(display.codes.first_error.into());
        first_event.set(display.codes.first_event.into());
        Some(1)
    })
}

extern "C" fn glXQueryVersion(display: DisplayPointer, major: Out<i32>, minor: Out<i32>) -> Boolean {
    ask(display, |_| {
        major.set(1);
        minor.set(4);
        Some(1)
    })
}

extern "C" fn glXGetClientString(_: DisplayPointer, name: i32) -> usize {
    let text = match name {
        GLX_VENDOR => "glbegin",
        GLX_VERSION => "1.4",
        GLX_EXTENSIONS => EXTENSIONS,
        _ => return 0,
    };
    guard(|| static_text(text)).unwrap_or(0)
}

extern "C" fn glXQueryServerString(display: DisplayPointer, _screen: i32, name: i32) -> usize {
    glXGetClientString(display, name)
}

extern "C" fn glXQueryExtensionsString(display: DisplayPointer, _screen: i32) -> usize {
    glXGetClientString(display, GLX_EXTENSIONS)
}
