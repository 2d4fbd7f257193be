//! Reads a call's numbers straight from Lua's memory.
//!
//! The C API takes five calls to read `gl.Vertex(x, y, z)` and eleven for `gl.Vertex{x, y, z}`, none of which can
//! be inlined, and which add about 10 ns to a vertex. These are the first fields of the structs in `lobject.h` and
//! `lstate.h`, which are the same in every release of Lua 5.4. Nothing is ever written through them.
//! The command has its own Lua. The rock is loaded into any, which may be patched, so it checks them first.

use std::ffi::{c_uint, c_ushort, c_void};
use std::slice;

use mlua_sys as ffi;

const INTEGER: u8 = 0x03;
const FLOAT: u8 = 0x13;
const TABLE: u8 = 0x45;
/// The bits of a tag that hold the basic type, which is 0 for every kind of nil.
const BASIC_TYPE: u8 = 0x0f;

#[repr(C)]
struct State {
    _next: *const c_void,
    _flags: [u8; 4],
    _call_count: c_ushort,
    top: *const Value,
    _global: *const c_void,
    call: *const CallInfo,
}

#[repr(C)]
struct CallInfo {
    /// Its arguments follow it.
    function: *const Value,
}

#[repr(C)]
struct CClosure {
    _next: *const c_void,
    _flags: [u8; 3],
    _gray_list: *const c_void,
    _function: *const c_void,
    upvalue: Value,
}

#[repr(C)]
struct Table {
    _next: *const c_void,
    _flags: [u8; 4],
    /// No more than the size of `array`. Only a table with holes has entries past it.
    limit: c_uint,
    array: *const Value,
    _nodes: *const c_void,
    /// Null if the table has no hash part.
    last_free: *const c_void,
}

#[repr(C)]
union Payload {
    integer: ffi::lua_Integer,
    float: ffi::lua_Number,
    pointer: *const c_void,
}

/// A value on the stack or in a table.
#[repr(C)]
pub(crate) struct Value {
    payload: Payload,
    tag: u8,
}

impl Value {
    #[inline(always)]
    pub(crate) fn number(&self) -> Option<f64> {
        // SAFETY: the tag says which field is in use.
        unsafe {
            match self.tag {
                FLOAT => Some(self.payload.float),
                INTEGER => Some(self.payload.integer as f64),
                _ => None,
            }
        }
    }

    /// Its entries, if it is a table with room for no more than `most`, and no keys but 1, 2, 3 and so on.
    #[inline(always)]
    pub(crate) fn short_sequence(&self, most: usize) -> Option<&[Self]> {
        if self.tag != TABLE {
            return None;
        }
        // SAFETY: the tag says that this is a table, which lives as long as the value that holds it.
        let mut entries = unsafe {
            let table = &*self.payload.pointer.cast::<Table>();
            if !table.last_free.is_null() || !(1..=most).contains(&(table.limit as usize)) {
                return None;
            }
            slice::from_raw_parts(table.array, table.limit as usize)
        };
        while let [rest @ .., last] = entries
            && last.tag & BASIC_TYPE == 0
        {
            entries = rest;
        }
        Some(entries)
    }
}

/// The first upvalue of the running C function, and its arguments.
///
/// # Safety
/// `state` is running a C closure whose first upvalue is a light userdata, and which has pushed nothing.
/// Lua is not called during `'a`, since that may move the stack.
#[inline(always)]
pub(super) unsafe fn running<'a>(state: *mut ffi::lua_State) -> (*const c_void, &'a [Value]) {
    // SAFETY: the caller's promise.
    unsafe {
        let state = state.cast::<State>();
        let function = (*(*state).call).function;
        let closure = (*function).payload.pointer.cast::<CClosure>();
        let first = function.add(1);
        ((*closure).upvalue.payload.pointer, slice::from_raw_parts(first, (*state).top.offset_from_unsigned(first)))
    }
}

/// Refuses a Lua whose structs are not laid out as here.
#[cfg(any(feature = "rock", test))]
pub(crate) fn check_layout(lua: &mlua::Lua) -> mlua::Result<()> {
    // SAFETY: the closure leaves one value, the function.
    let probe: mlua::Function = unsafe {
        lua.exec_raw((), |state| {
            ffi::lua_pushlightuserdata(state, state.cast());
            ffi::lua_pushcclosure(state, probe, 1);
        })
    }?;
    let sequence = lua.create_sequence_from([0.5, 1.5, 2.5])?;
    let with_keys = lua.create_sequence_from([0.5])?;
    with_keys.set("key", true)?;
    if probe.call((7, 0.25, sequence, with_keys))? {
        return Ok(());
    }
    Err(mlua::Error::runtime("this Lua's values are not laid out as in a stock Lua 5.4, so glbegin cannot read them"))
}

/// Takes the arguments that [`check_layout`] passes, and returns whether they read as they were given.
#[cfg(any(feature = "rock", test))]
unsafe extern "C-unwind" fn probe(state: *mut ffi::lua_State) -> std::ffi::c_int {
    // SAFETY: every struct of Lua's is at least as large as its description here. No pointer in one is followed
    // until the API has given the same address, or a field beside it has been seen to be right.
    unsafe {
        let fields = state.cast::<State>();
        let top = (*fields).top;
        // The last field of a frame's description is its `CallInfo`.
        let mut frame = std::mem::MaybeUninit::<ffi::lua_Debug>::zeroed();
        ffi::lua_getstack(state, 0, frame.as_mut_ptr());
        let call = frame.as_ptr().add(1).cast::<*const CallInfo>().sub(1).read();
        ffi::lua_getinfo(state, c"f".as_ptr(), frame.as_mut_ptr());
        let has_top = (*fields).top == top.wrapping_add(1);
        let closure = ffi::lua_topointer(state, -1).cast::<CClosure>();
        let has_upvalue = ffi::lua_upvalueid(state, -1, 1).cast_const() == (&raw const (*closure).upvalue).cast();
        ffi::lua_pop(state, 1);

        let has_frame = has_top && (*fields).call == call && (*call).function == top.wrapping_sub(5);
        let holds = has_frame && has_upvalue && (*(*call).function).payload.pointer == closure.cast() && {
            let (upvalue, arguments) = running(state);
            let is_table = |at: usize| arguments[at].payload.pointer == ffi::lua_topointer(state, at as i32 + 1);
            let numbers = |values: &[Value]| values.iter().map(Value::number).collect::<Option<Vec<_>>>();
            upvalue == state.cast_const().cast()
                && numbers(&arguments[..2]).is_some_and(|numbers| numbers == [7.0, 0.25])
                && is_table(2)
                && is_table(3)
                && (*arguments[2].payload.pointer.cast::<Table>()).limit == 3
                && arguments[3].short_sequence(4).is_none()
                && arguments[2].short_sequence(4).and_then(numbers).is_some_and(|numbers| numbers == [0.5, 1.5, 2.5])
        };
        ffi::lua_pushboolean(state, holds.into());
        1
    }
}

#[cfg(all(test, feature = "command"))]
mod tests {
    #[test]
    fn the_built_in_lua_is_laid_out_as_described() {
        super::check_layout(&mlua::Lua::new()).unwrap();
    }
}
