//! EGL 1.5: the device and surfaceless platforms, which need no window system, and X11, where wxWidgets uses it.
//! Section numbers are those of its specification.

mod configs;
mod contexts;
mod displays;
mod surfaces;
mod syncs;

#[allow(dead_code)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}

use std::cell::Cell;

use self::constants::*;
use crate::api::{Functions, functions, guard};

pub(crate) const FUNCTIONS: &[Functions] = &[
    configs::FUNCTIONS,
    contexts::FUNCTIONS,
    displays::FUNCTIONS,
    surfaces::FUNCTIONS,
    syncs::FUNCTIONS,
    functions![eglGetError],
];

/// A name and its value on each line.
pub const EGL_CONSTANTS: &str = include_str!(concat!(env!("OUT_DIR"), "/egl_constants.txt"));

/// The error is one such as `EGL_BAD_MATCH`.
type Result<T = ()> = std::result::Result<T, i32>;
type Boolean = u32;

thread_local!(static ERROR: Cell<i32> = const { Cell::new(EGL_SUCCESS) });

/// Runs the body of a function, which gives zero if it fails. Every call sets the thread's error (§3.1).
fn run<T: Default>(body: impl FnOnce() -> Result<T>) -> T {
    let result = guard(body).unwrap_or(Err(EGL_BAD_ALLOC));
    ERROR.set(*result.as_ref().err().unwrap_or(&EGL_SUCCESS));
    result.unwrap_or_default()
}

/// As [`run`], for a function that gives only whether it worked.
fn attempt(body: impl FnOnce() -> Result) -> Boolean {
    run(|| body().map(|()| 1))
}

fn require(condition: bool, error: i32) -> Result {
    if condition { Ok(()) } else { Err(error) }
}

extern "C" fn eglGetError() -> i32 {
    ERROR.replace(EGL_SUCCESS)
}
