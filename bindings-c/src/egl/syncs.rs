//! Waiting (§3.8), and images (§3.9). Making a fence waits for the drawing, so every fence is signalled.

use super::constants::*;
use super::displays::Display;
use super::{Boolean, Result, attempt, require, run};
use crate::api::{Functions, Handle, functions, new_handle};
use crate::context::Api;
use crate::current;
use crate::raw::{Attributes, Out};

pub(super) const FUNCTIONS: Functions = functions![
    eglClientWaitSync,
    eglCreateImage,
    eglCreateSync,
    eglDestroyImage,
    eglDestroySync,
    eglGetSyncAttrib,
    eglWaitClient,
    eglWaitGL = eglWaitClient,
    eglWaitNative,
    eglWaitSync,
];

fn finish() {
    if current::binding(Api::Egl).is_some() {
        current::with_gl(glbegin_gl::Context::wait);
        current::show_front();
    }
}

extern "C" fn eglWaitClient() -> Boolean {
    attempt(|| {
        finish();
        Ok(())
    })
}

/// What X11 draws never reaches GL's buffers.
extern "C" fn eglWaitNative(engine: i32) -> Boolean {
    attempt(|| require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER))
}

fn require_context(display: Handle) -> Result {
    require(current::binding(Api::Egl).is_some_and(|binding| binding.display == display), EGL_BAD_MATCH)
}

fn require_fence(display: Handle, fence: Handle) -> Result {
    Display::get(display)?.fences.get(fence).map(drop).ok_or(EGL_BAD_PARAMETER)
}

extern "C" fn eglCreateSync(display: Handle, kind: i32, attributes: Attributes<i64>) -> Handle {
    run(|| {
        let fences = &Display::get(display)?.fences;
        require(kind == EGL_SYNC_FENCE, EGL_BAD_PARAMETER)?;
        require(attributes.pairs(EGL_NONE).next().is_none(), EGL_BAD_ATTRIBUTE)?;
        require_context(display)?;
        finish();
        Ok(fences.insert(new_handle(), ()))
    })
}

extern "C" fn eglDestroySync(display: Handle, fence: Handle) -> Boolean {
    attempt(|| Display::get(display)?.fences.remove(fence).map(drop).ok_or(EGL_BAD_PARAMETER))
}

extern "C" fn eglClientWaitSync(display: Handle, fence: Handle, _flags: i32, _timeout: u64) -> i32 {
    run(|| require_fence(display, fence).map(|()| EGL_CONDITION_SATISFIED))
}

extern "C" fn eglWaitSync(display: Handle, fence: Handle, flags: i32) -> Boolean {
    attempt(|| require_fence(display, fence).and(require_context(display)).and(require(flags == 0, EGL_BAD_PARAMETER)))
}

extern "C" fn eglGetSyncAttrib(display: Handle, fence: Handle, name: i32, value: Out<i64>) -> Boolean {
    attempt(|| {
        let answer = match require_fence(display, fence).map(|()| name)? {
            EGL_SYNC_TYPE => EGL_SYNC_FENCE,
            EGL_SYNC_STATUS => EGL_SIGNALED,
            EGL_SYNC_CONDITION => EGL_SYNC_PRIOR_COMMANDS_COMPLETE,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        };
        require(!value.is_null(), EGL_BAD_PARAMETER).map(|()| value.set(answer.into()))
    })
}

/// An image is for another API or for `GL_OES_EGL_image`, and there is neither, so no target is valid.
extern "C" fn eglCreateImage(display: Handle, _context: Handle, _target: i32, _buffer: usize, _: usize) -> Handle {
    run(|| Display::get(display).and(Err(EGL_BAD_PARAMETER)))
}

extern "C" fn eglDestroyImage(display: Handle, _image: Handle) -> Boolean {
    attempt(|| Display::get(display).and(Err(EGL_BAD_PARAMETER)))
}
