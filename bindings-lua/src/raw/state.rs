//! The command's Lua state.

use mlua::Lua;
use mlua_sys as ffi;

/// A stock Lua state with the standard libraries.
///
/// A state that mlua makes aborts the process when an allocation fails. This one raises "not enough memory".
pub(crate) struct Interpreter(*mut ffi::lua_State);

impl Interpreter {
    pub(crate) fn new() -> Option<Self> {
        // SAFETY: the state is used only once it is known to exist.
        unsafe {
            let state = std::ptr::NonNull::new(ffi::luaL_newstate())?.as_ptr();
            ffi::luaL_openlibs(state);
            Some(Self(state))
        }
    }

    pub(crate) fn lua(&self) -> &Lua {
        // SAFETY: the state is open for as long as `self` is borrowed.
        unsafe { Lua::get_or_init_from_ptr(self.0) }
    }

    /// Runs `work`, which calls the script, so that [`super::interrupt::arm`] can stop it.
    pub(crate) fn interruptibly<T>(&self, work: impl FnOnce() -> T) -> T {
        // SAFETY: as in `lua`.
        unsafe { super::interrupt::while_running(self.0, work) }
    }
}

impl Drop for Interpreter {
    fn drop(&mut self) {
        // SAFETY: nothing borrows the state now, and mlua's handles to it are weak.
        unsafe { ffi::lua_close(self.0) }
    }
}
