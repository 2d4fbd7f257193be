//! The C functions that stand behind every function of `gl`, `glu`, `glut` and `window`.

use std::any::Any;
use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;

use mlua::Lua;
use mlua_sys as ffi;

use super::layout::{self, Value};
use super::push::push_reply;
use super::stack::{Stack, Table};
use crate::reply::Reply;

/// How far the start of a call got.
#[derive(Clone, Copy)]
pub(crate) enum Progress {
    NotStarted,
    Done,
    /// The command ran, and GL has something to say.
    Reported,
    Panicked,
}

/// The results of a call, and the script's table that they go into, if it passed one.
pub(crate) type Answer<'a> = (Reply, Option<Table<'a>>);

/// What a Lua function does.
pub(crate) trait Callee: 'static {
    /// Such a function has an entry of its own, which does not pay for the others' stack frame.
    fn is_per_vertex(&self) -> bool;

    /// Makes the call if it can be made from plain numbers. It must not change anything in Lua.
    fn start<const IS_PER_VERTEX: bool>(&self, arguments: &[Value]) -> Progress;

    /// Does what `start` left undone, and borrows nothing afterwards. An `Err` is the message of a Lua error.
    fn finish<'a>(&self, stack: Stack<'a>, progress: Progress) -> Result<Answer<'a>, String>;

    /// Takes the object that the table at `address` was made for.
    fn adopt(&self, address: usize, object: Box<dyn Any + Send>);
}

pub(crate) fn create_function<T: Callee>(lua: &Lua, function: &'static T) -> mlua::Result<mlua::Function> {
    let entry = if function.is_per_vertex() { call::<T, true> } else { call::<T, false> };
    // SAFETY: the closure pushes one value, and its upvalue is what `call` expects.
    unsafe {
        lua.exec_raw((), |state| {
            ffi::lua_pushlightuserdata(state, ptr::from_ref(function).cast_mut().cast());
            ffi::lua_pushcclosure(state, entry, 1);
        })
    }
}

unsafe extern "C-unwind" fn call<T: Callee, const IS_PER_VERTEX: bool>(state: *mut ffi::lua_State) -> c_int {
    // SAFETY: Lua calls this only through `create_function`'s closure. `start` cannot move the stack, and this
    // frame owns nothing.
    unsafe {
        let (function, arguments) = layout::running(state);
        let function: &'static T = &*function.cast();
        // A panic must not unwind through Lua, which would be left half-way through a call.
        let progress = catch_unwind(AssertUnwindSafe(|| function.start::<IS_PER_VERTEX>(arguments)));
        match progress.unwrap_or(Progress::Panicked) {
            Progress::Done => 0,
            progress => finish(state, function, progress),
        }
    }
}

/// # Safety
/// `state` is running `function`, and no frame between here and Lua owns anything.
#[inline(never)]
unsafe fn finish(state: *mut ffi::lua_State, function: &impl Callee, progress: Progress) -> c_int {
    // SAFETY: the caller's promise. `answer` has dropped all that it owned before the error is raised.
    unsafe { answer(state, function, progress).unwrap_or_else(|| ffi::lua_error(state)) }
}

/// Finishes the call and pushes its results. `None` means that it pushed an error to raise.
///
/// # Safety
/// `state` is running `function`.
#[inline]
unsafe fn answer(state: *mut ffi::lua_State, function: &impl Callee, progress: Progress) -> Option<c_int> {
    // SAFETY: the caller's promise. `Callee::finish` borrows nothing once it has returned.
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
                    function.adopt(ffi::lua_topointer(state, -1).addr(), object);
                }
                Some(count)
            }
            Err(message) => push_reply(state, &Reply::String(message.into_bytes()), None).and(None),
        }
    }
}
