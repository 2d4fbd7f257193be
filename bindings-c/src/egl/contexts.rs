//! Contexts (§3.7), and the state of a thread.

use std::cell::Cell;
use std::sync::Arc;

use super::configs::EglConfig;
use super::constants::*;
use super::displays::{Display, EglContext};
use super::{Boolean, Result, attempt, require, run};
use crate::api::{Functions, Handle, functions};
use crate::config::Config;
use crate::context::{Api, Context, Version};
use crate::current::{self, Binding};
use crate::message::tell_once;
use crate::raw::{Attributes, Out};

pub(super) const FUNCTIONS: Functions = functions![
    eglBindAPI,
    eglCreateContext,
    eglDestroyContext,
    eglGetCurrentContext,
    eglGetCurrentDisplay,
    eglGetCurrentSurface,
    eglMakeCurrent,
    eglQueryAPI,
    eglQueryContext,
    eglReleaseThread,
];

// Where there is no OpenGL ES, a thread starts with no API.
thread_local!(static API: Cell<i32> = const { Cell::new(EGL_NONE) });

extern "C" fn eglBindAPI(api: i32) -> Boolean {
    attempt(|| {
        if api == EGL_OPENGL_ES_API {
            tell_once("this program asks EGL for OpenGL ES, and glbegin has only OpenGL 1.5");
        }
        require(api == EGL_OPENGL_API, EGL_BAD_PARAMETER).map(|()| API.set(api))
    })
}

extern "C" fn eglQueryAPI() -> i32 {
    run(|| Ok(API.get()))
}

extern "C" fn eglReleaseThread() -> Boolean {
    attempt(|| {
        current::release(Api::Egl);
        API.set(EGL_NONE);
        Ok(())
    })
}

/// What pyglet 1.5 asks for when its program names no version, as MiniWorld does. It cannot fall back, but it reads
/// the version that it gets, and needs only 1.1. So this list, and no other, gets a lower version than it names.
const PYGLETS_DEFAULT: [(i32, i32); 4] = [
    (EGL_CONTEXT_MAJOR_VERSION, 2),
    (EGL_CONTEXT_MINOR_VERSION, 0),
    (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_FALSE),
    (EGL_CONTEXT_OPENGL_DEBUG, EGL_FALSE),
];

/// §3.7.1, and `EGL_KHR_create_context` for the flags.
fn check_attributes(attributes: impl IntoIterator<Item = (i32, i32)>) -> Result {
    const FLAGS: i32 = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR
        | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR
        | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let mut version = Version::DEFAULT;
    let mut wants_robustness = false;
    for (name, value) in attributes {
        match (name, value) {
            (EGL_CONTEXT_MAJOR_VERSION, _) => version.major = value,
            (EGL_CONTEXT_MINOR_VERSION, _) => version.minor = value,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_FALSE | EGL_TRUE) => version.is_forward_compatible = value != 0,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE)
            | (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET) => wants_robustness = true,
            (EGL_CONTEXT_FLAGS_KHR, flags) if flags & !FLAGS == 0 => {
                version.is_forward_compatible |= flags & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR != 0;
                wants_robustness |= flags & EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR != 0;
            }
            // No version of ours has profiles, and a debug context may be like any other.
            (EGL_CONTEXT_OPENGL_PROFILE_MASK, _)
            | (EGL_CONTEXT_OPENGL_DEBUG, EGL_FALSE | EGL_TRUE)
            | (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_FALSE)
            | (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION) => {}
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
    }
    if wants_robustness {
        tell_once("this program asks for a robust context, and glbegin lacks GL_ARB_robustness");
    }
    require(version.is_defined() && version.is_offered() && !wants_robustness, EGL_BAD_MATCH)
}

extern "C" fn eglCreateContext(display: Handle, config: Handle, sharing: Handle, attributes: Attributes) -> Handle {
    run(|| {
        let display = Display::get(display)?;
        let config = (config != 0).then(|| EglConfig::get(config)).transpose()?;
        let sharing = (sharing != 0).then(|| display.context(sharing)).transpose()?;
        if API.get() == EGL_NONE {
            tell_once("this program makes an OpenGL ES context, as it has not called eglBindAPI(EGL_OPENGL_API)");
            return Err(EGL_BAD_MATCH);
        }
        if !attributes.pairs(EGL_NONE).eq(PYGLETS_DEFAULT) {
            check_attributes(attributes.pairs(EGL_NONE))?;
        }
        // Whatever the surface, EGL calls the buffer that is drawn in the back one.
        let buffers = Config { is_double_buffered: true, ..config.map_or(Config::at(0), |config| config.config) };
        let context = Context::new(Api::Egl, buffers, sharing.as_ref().map(|it| &*it.context)).ok_or(EGL_BAD_ALLOC)?;
        let config_id = config.map_or(0, |config| config.id);
        Ok(display.contexts.insert(context.handle, EglContext { context, config_id }))
    })
}

extern "C" fn eglDestroyContext(display: Handle, context: Handle) -> Boolean {
    attempt(|| Display::get(display)?.contexts.remove(context).map(drop).ok_or(EGL_BAD_CONTEXT))
}

extern "C" fn eglMakeCurrent(display: Handle, draw: Handle, read: Handle, context: Handle) -> Boolean {
    attempt(|| {
        // A context can be released after its display has been terminated.
        if [draw, read, context] == [0; 3] {
            return Display::find(display).map(|_| current::release(Api::Egl));
        }
        let objects = Display::get(display)?;
        require(context != 0, EGL_BAD_MATCH)?;
        let EglContext { context, config_id } = &*objects.context(context)?;
        let surface = |handle: Handle| {
            let Some(found) = (handle != 0).then(|| objects.surface(handle)).transpose()? else { return Ok(None) };
            require(*config_id == 0 || *config_id == found.config_id, EGL_BAD_MATCH)?;
            require(!current::is_in_other_thread(&found.surface), EGL_BAD_ACCESS)?;
            Result::Ok(Some(Arc::clone(&found.surface)))
        };
        let binding = Binding { context: Arc::clone(context), draw: surface(draw)?, read: surface(read)?, display };
        require(binding.draw.is_some() == binding.read.is_some(), EGL_BAD_MATCH)?;
        current::make_current(binding).map_err(|_| EGL_BAD_ACCESS)
    })
}

extern "C" fn eglGetCurrentContext() -> Handle {
    run(|| Ok(current::binding(Api::Egl).map_or(0, |binding| binding.context.handle)))
}

extern "C" fn eglGetCurrentDisplay() -> Handle {
    run(|| Ok(current::binding(Api::Egl).map_or(0, |binding| binding.display)))
}

extern "C" fn eglGetCurrentSurface(which: i32) -> Handle {
    run(|| {
        require(matches!(which, EGL_DRAW | EGL_READ), EGL_BAD_PARAMETER)?;
        let surface = current::binding(Api::Egl).and_then(|it| if which == EGL_DRAW { it.draw } else { it.read });
        Ok(surface.map_or(0, |surface| surface.handle))
    })
}

extern "C" fn eglQueryContext(display: Handle, context: Handle, name: i32, value: Out<i32>) -> Boolean {
    attempt(|| {
        let EglContext { context, config_id } = &*Display::get(display)?.context(context)?;
        value.set(match name {
            EGL_CONFIG_ID => *config_id,
            EGL_CONTEXT_CLIENT_TYPE => EGL_OPENGL_API,
            EGL_CONTEXT_CLIENT_VERSION => 1,
            EGL_RENDER_BUFFER if current::binding_of(context).is_some_and(|it| it.draw.is_some()) => EGL_BACK_BUFFER,
            EGL_RENDER_BUFFER => EGL_NONE,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        });
        Ok(())
    })
}
