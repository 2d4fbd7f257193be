//! `require "glbegin"` in a stock Lua: the libraries, and a context with no window.

use std::path::{Path, PathBuf};

use glbegin_gl::{Config, Context};
use mlua::{Lua, Table};

use crate::library::{self, OwnCode};
use crate::raw::check_layout;
use crate::session::{Session, Settings};

/// What `require "glbegin"` calls.
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn luaopen_glbegin(state: *mut mlua_sys::lua_State) -> std::ffi::c_int {
    // SAFETY: Lua passes its running state, and this frame owns nothing. The check refuses any Lua whose version or
    // numbers are not those that mlua was built for.
    unsafe {
        let sizes = size_of::<mlua_sys::lua_Integer>() * 16 + size_of::<mlua_sys::lua_Number>();
        mlua_sys::luaL_checkversion_(state, 504.0, sizes);
        Lua::entrypoint1(state, open)
    }
}

fn open(lua: &Lua) -> mlua::Result<Table> {
    check_layout(lua)?;
    let context = Context::new(Config::sized(800, 600)).map_err(mlua::Error::runtime)?;
    let script = lua.globals().raw_get::<Table>("arg").and_then(|arg| arg.raw_get::<PathBuf>(0)).unwrap_or_default();
    let folder = script.parent().map(Path::to_owned).unwrap_or_default();
    let session = Session::start(context, Settings { strict: false, folder, on_load: Box::new(|_| ()) });
    library::open(&OwnCode::new(lua)?, session)
}
