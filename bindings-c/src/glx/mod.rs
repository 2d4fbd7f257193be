//! GLX 1.4. Section numbers are those of its specification.
//!
//! All of it happens in the program's process. The server sees only images, and the errors that it would send are
//! handed to the program's error handler from here.

mod configs;
mod contexts;
mod display;
mod drawables;
mod queries;
mod swap;

#[allow(dead_code)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

use crate::api::Functions;

pub(crate) const FUNCTIONS: &[Functions] =
    &[configs::FUNCTIONS, contexts::FUNCTIONS, drawables::FUNCTIONS, queries::FUNCTIONS, swap::FUNCTIONS];

/// Xlib's `Bool`.
type Boolean = i32;
/// The id of a window, a pixmap or one of GLX's drawables.
type Xid = usize;
