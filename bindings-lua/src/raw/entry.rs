//! The C functions that stand behind every function of `gl`, `glu`, `glut` and `window`.

use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;

use glbegin_gl::table::FastPath;
use mlua::Lua;
use mlua_sys as ffi;

use super::push::push_reply;
use super::{Stack, layout};
use crate::function::Function;
use crate::reply::Reply;
use crate::shortcut::{self, Progress};

pub(crate) fn create_function(lua: &Lua, function: &'static Function) -> mlua::Result<mlua::Function> {
    let entry = if matches!(function.fast_path, FastPath::Direct(..)) { call::<true> } else { call::<false> };
    // SAFETY: the closure pushes one value, and its upvalue is what `call` expects.
    unsafe {
        lua.exec_raw((), |state| {
            ffi::lua_pushlightuserdata(state, ptr::from_ref(function).cast_mut().cast());
            ffi::lua_pushcclosure(state, entry, 1);
        })
    }
}

/// Per-vertex commands have a copy of their own, which does not pay for the other's stack frame.
unsafe extern "C-unwind" fn call<const IS_PER_VERTEX: bool>(state: *mut ffi::lua_State) -> c_int {
    // SAFETY: Lua calls this only through `create_function`'s closure. A shortcut cannot reach Lua, and this
    // frame owns nothing.
    unsafe {
        let (function, arguments) = layout::running(state);
        let function: &'static Function = &*function.cast();
        let context = &function.session.context;
        // A panic must not unwind through Lua, which would be left half-way through a call.
        let progress = catch_unwind(AssertUnwindSafe(|| match &function.fast_path {
            FastPath::Direct(method, counts) if IS_PER_VERTEX => shortcut::direct(*method, counts, context, arguments),
            FastPath::Row { .. } if !IS_PER_VERTEX => shortcut::through_row(function.command, context, arguments),
            _ => None,
        }));
        match progress.map_or(Progress::Panicked, |progress| progress.unwrap_or(Progress::NotStarted)) {
            Progress::Done => 0,
            progress => finish(state, function, progress),
        }
    }
}

/// # Safety
/// `state` is running `function`, and no frame between here and Lua owns anything.
#[inline(never)]
unsafe fn finish(state: *mut ffi::lua_State, function: &Function, progress: Progress) -> c_int {
    // SAFETY: the caller's promise. `answer` has dropped all that it owned before the error is raised.
    unsafe { answer(state, function, progress).unwrap_or_else(|| ffi::lua_error(state)) }
}

/// Finishes the call and pushes its results. `None` means that it pushed an error to raise.
///
/// # Safety
/// `state` is running `function`.
#[inline]
unsafe fn answer(state: *mut ffi::lua_State, function: &Function, progress: Progress) -> Option<c_int> {
    // SAFETY: the caller's promise. `Function::finish` borrows nothing once it has returned.
    unsafe {
        let stack = Stack::new(state);
        let outcome = catch_unwind(AssertUnwindSafe(|| function.finish(stack, progress))).unwrap_or_else(|_| {
            ffi::lua_settop(state, stack.count() as c_int);
            function.finish(stack, Progress::Panicked)
        });
        match outcome {
            Ok((reply, target)) => {
                let count = push_reply(state, &reply, target)?;
                if let Reply::Object(object) = reply {
                    function.session.adopt(ffi::lua_topointer(state, -1).addr(), object);
                }
                Some(count)
            }
            Err(message) => push_reply(state, &Reply::String(message.into_bytes()), None).and(None),
        }
    }
}
