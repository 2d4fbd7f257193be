//! glbegin for C: libGL, libEGL and libOSMesa.
//!
//! The renderer is large, and a process should have one. So it is not in the libraries. It stays in the file that
//! this crate is linked into, the `glbegin` command or the Python module, and each library is a list of jumps that
//! are aimed at that file when the library loads:
//!
//! ```text
//! program → libGL.so.1 (loader/) → `resolve` → gl, glx, egl, osmesa → current → glbegin_gl::Context
//! ```
//!
//! The libraries are embedded here, and `install` writes them to a folder for programs to find.

#![cfg_attr(has_libraries, allow(non_snake_case))]

cfg_select! {
    has_libraries => {
        mod api;
        mod config;
        mod context;
        mod current;
        mod egl;
        mod gl;
        mod glx;
        mod install;
        mod linker;
        mod message;
        mod osmesa;
        mod raw;
        mod resolve;
        mod surface;
        mod x11;

        pub use current::{Script, Suspended, current_id, flush, lend, share_current_context, suspend};
        pub use egl::EGL_CONSTANTS;
        pub use install::{load_libraries, run_command};
    }
    _ => {
        mod unsupported;

        pub use unsupported::*;
    }
}
