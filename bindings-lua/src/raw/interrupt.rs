//! Stops running Lua code.
//!
//! A debug hook slows every instruction, so one is set only once a stop is wanted. It then raises at every
//! instruction until the script has unwound, which no `pcall` can outlast. A hook belongs to one coroutine,
//! so `coroutine.resume` and `coroutine.close` are wrapped to note which one is running.
//!
//! Only the script's own thread ever touches its state, since to any other a coroutine may be freed at any moment.
//! On Unix a signal has that thread call [`arm`]. Elsewhere a hook stays set, and looks now and then.

use std::ffi::c_int;
use std::ptr;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicI32, AtomicPtr};

use glbegin_gl::Place;
use glbegin_runner::interrupt::is_pending;
use mlua::Lua;
use mlua_sys as ffi;

use super::stack::Stack;

/// Whether a hook stays set. The tests take that way on Unix too.
const POLLS: bool = cfg!(any(not(unix), test));
const INSTRUCTIONS_BETWEEN_POLLS: c_int = 10_000;

thread_local! {
    /// The coroutine that is running the script's code on this thread, or null. A signal handler reads it.
    static RUNNING: AtomicPtr<ffi::lua_State> = const { AtomicPtr::new(ptr::null_mut()) };
}

fn running() -> *mut ffi::lua_State {
    RUNNING.with(|running| running.load(SeqCst))
}

/// Where the script that is running on this thread made its call, outside the chunk named `skipped`.
pub(crate) fn locate(skipped: &str) -> Option<Place> {
    let state = running();
    // SAFETY: the coroutine is alive, and only its frames are read, which moves nothing.
    if state.is_null() { None } else { unsafe { Stack::new(state) }.caller(skipped) }
}

/// The status given to `os.exit`, or -1.
static EXIT_STATUS: AtomicI32 = AtomicI32::new(-1);

/// Unwinds the running script as an interrupt does, for `os.exit`.
pub(crate) fn exit(status: u8) {
    EXIT_STATUS.store(status.into(), SeqCst);
    arm();
}

pub(crate) fn take_exit_status() -> Option<u8> {
    EXIT_STATUS.swap(-1, SeqCst).try_into().ok()
}

fn should_stop() -> bool {
    is_pending() || EXIT_STATUS.load(SeqCst) >= 0
}

/// # Safety
/// `state` is open until `work` returns.
pub(super) unsafe fn while_running<T>(state: *mut ffi::lua_State, work: impl FnOnce() -> T) -> T {
    let outer = switch_to(state);
    let result = work();
    switch_to(outer);
    result
}

fn switch_to(state: *mut ffi::lua_State) -> *mut ffi::lua_State {
    let outer = RUNNING.with(|running| running.swap(state, SeqCst));
    if POLLS && !state.is_null() {
        // SAFETY: as in `arm`.
        unsafe { ffi::lua_sethook(state, Some(stop), ffi::LUA_MASKCOUNT, INSTRUCTIONS_BETWEEN_POLLS) }
    }
    arm();
    outer
}

/// Makes the running script stop if it should. It is safe in a signal handler, and does nothing on another thread.
pub(crate) fn arm() {
    let state = running();
    if !state.is_null() && should_stop() {
        // SAFETY: the coroutine that this thread is running is alive, and Lua allows this call in the midst of any other.
        unsafe { ffi::lua_sethook(state, Some(stop), ffi::LUA_MASKCOUNT, 1) }
    }
}

unsafe extern "C-unwind" fn stop(state: *mut ffi::lua_State, _: *mut ffi::lua_Debug) {
    // SAFETY: a count hook may raise, and this frame owns nothing.
    unsafe {
        if !running().is_null() && should_stop() {
            arm();
            ffi::lua_pushstring(state, c"interrupted".as_ptr());
            ffi::lua_error(state);
        }
        ffi::lua_sethook(state, POLLS.then_some(stop), ffi::LUA_MASKCOUNT, INSTRUCTIONS_BETWEEN_POLLS);
    }
}

/// Prepares `lua` to be interrupted.
pub(crate) fn install(lua: &Lua) -> mlua::Result<()> {
    // A thread's first use of its variables may allocate, which must not be left to a signal handler.
    running();
    let coroutine: mlua::Table = lua.globals().get("coroutine")?;
    for name in ["resume", "close"] {
        let stock: mlua::Function = coroutine.get(name)?;
        // SAFETY: the closure replaces the one argument with the function that has it as its upvalue.
        let wrapped: mlua::Function = unsafe { lua.exec_raw(stock, |state| ffi::lua_pushcclosure(state, enter, 1)) }?;
        coroutine.set(name, wrapped)?;
    }
    Ok(())
}

/// Calls its upvalue, which runs the coroutine that is its first argument.
unsafe extern "C-unwind" fn enter(state: *mut ffi::lua_State) -> c_int {
    // SAFETY: this frame owns nothing. A copy of the coroutine stays at index 1, so it lives while it is noted,
    // and `lua_pcall` sees to it that the note is taken back.
    unsafe {
        ffi::luaL_checktype(state, 1, ffi::LUA_TTHREAD);
        let count = ffi::lua_gettop(state);
        ffi::lua_pushvalue(state, 1);
        ffi::lua_pushvalue(state, ffi::lua_upvalueindex(1));
        ffi::lua_rotate(state, 1, 2);
        if while_running(ffi::lua_tothread(state, 1), || ffi::lua_pcall(state, count, ffi::LUA_MULTRET, 0)) != 0 {
            ffi::lua_error(state);
        }
        ffi::lua_gettop(state) - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raw::Interpreter;

    #[test]
    fn another_thread_stops_a_script_without_touching_its_state() {
        let interpreter = Interpreter::new().unwrap();
        let lua = interpreter.lua();
        install(lua).unwrap();
        let ask_to_stop = lua.create_function(|_, ()| {
            std::thread::spawn(|| exit(3)).join().unwrap();
            Ok(())
        });
        let script = lua.load(
            "local ask_to_stop = ...
            coroutine.resume(coroutine.create(function()
              ask_to_stop()
              hook_count = select(3, debug.gethook())
              while true do pcall(function() while true do end end) end
            end))
            while true do end",
        );
        let outcome = interpreter.interruptibly(|| script.call::<()>(ask_to_stop.unwrap()));
        assert!(outcome.unwrap_err().to_string().contains("interrupted"));
        assert_eq!(take_exit_status(), Some(3));
        assert_eq!(lua.globals().get::<c_int>("hook_count").unwrap(), INSTRUCTIONS_BETWEEN_POLLS);
    }
}
