//! A safe view of a C function's arguments. Nothing here raises, runs a metamethod or collects garbage.

use std::ffi::{CStr, c_int};
use std::marker::PhantomData;
use std::mem::MaybeUninit;

use glbegin_gl::Place;
use mlua_sys as ffi;

/// The stack of the C function that is running. It never leaves that function.
#[derive(Clone, Copy)]
pub(crate) struct Stack<'a> {
    pub(super) state: *mut ffi::lua_State,
    count: usize,
    call: PhantomData<&'a ()>,
}

/// A value on the stack.
#[derive(Clone, Copy)]
pub(crate) enum Item<'a> {
    Missing,
    Nil,
    Boolean(bool),
    Number(f64),
    String(&'a [u8]),
    Table(Table<'a>),
    Function,
    Userdata,
    Thread,
}

impl Item<'_> {
    pub(crate) fn type_name(self) -> &'static str {
        match self {
            Self::Missing => "no value",
            Self::Nil => "nil",
            Self::Boolean(_) => "boolean",
            Self::Number(_) => "number",
            Self::String(_) => "string",
            Self::Table(_) => "table",
            Self::Function => "function",
            Self::Userdata => "userdata",
            Self::Thread => "thread",
        }
    }
}

impl<'a> Stack<'a> {
    /// # Safety
    /// `state` is the argument of the running C function, whose arguments stay in place for `'a`.
    #[inline(always)]
    pub(super) unsafe fn new(state: *mut ffi::lua_State) -> Self {
        // SAFETY: the caller's promise.
        Self { state, count: unsafe { ffi::lua_gettop(state) } as usize, call: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn count(self) -> usize {
        self.count
    }

    /// Without the arguments past the first `most`.
    pub(crate) fn first(self, most: usize) -> Self {
        Self { count: self.count.min(most), ..self }
    }

    /// The argument at `at`, counted from 0.
    #[inline]
    pub(crate) fn get(self, at: usize) -> Item<'a> {
        if at >= self.count {
            return Item::Missing;
        }
        // SAFETY: the index is that of an argument, which lives for 'a.
        unsafe { item(self.state, at as c_int + 1, ffi::lua_type(self.state, at as c_int + 1), 0) }
    }

    /// The argument at `at` if it is a number, or a string that Lua takes for one.
    #[inline(always)]
    pub(crate) fn number(self, at: usize) -> Option<f64> {
        // SAFETY: the index is that of an argument.
        if at < self.count { unsafe { number(self.state, at as c_int + 1) } } else { None }
    }

    /// The file and line of the innermost caller that is neither C nor the chunk named `skipped`.
    pub(crate) fn caller(self, skipped: &str) -> Option<Place> {
        for level in 1.. {
            let mut frame = MaybeUninit::<ffi::lua_Debug>::zeroed();
            // SAFETY: zeros are a valid lua_Debug. "Sl" allocates nothing, and points `source` at a C string
            // that belongs to a running function.
            let (source, line) = unsafe {
                if ffi::lua_getstack(self.state, level, frame.as_mut_ptr()) == 0 {
                    break;
                }
                ffi::lua_getinfo(self.state, c"Sl".as_ptr(), frame.as_mut_ptr());
                let frame = frame.assume_init_ref();
                (CStr::from_ptr(frame.source).to_string_lossy(), frame.currentline)
            };
            if line > 0 && source != skipped {
                return Some(Place {
                    file: source.strip_prefix(['@', '=']).unwrap_or("[string]").to_owned(),
                    line: line as u32,
                });
            }
        }
        None
    }
}

/// A table on the stack: an argument, or an entry that [`Table::with_entry`] lends.
#[derive(Clone, Copy)]
pub(crate) struct Table<'a> {
    state: *mut ffi::lua_State,
    pub(super) index: c_int,
    depth: u8,
    call: PhantomData<&'a ()>,
}

impl Table<'_> {
    /// How many tables may lie around an entry. It ends the reading of a table that holds itself.
    const DEEPEST: u8 = 8;

    /// The keys of its sequence, which starts at 0 if there is an entry there.
    #[inline]
    pub(crate) fn keys(self) -> std::ops::Range<i64> {
        // SAFETY: `index` holds a table, a slot is free, and the entry is popped at once.
        unsafe {
            let first = i64::from(ffi::lua_rawgeti(self.state, self.index, 0) == ffi::LUA_TNIL);
            ffi::lua_pop(self.state, 1);
            first..(ffi::lua_rawlen(self.state, self.index) as i64).saturating_add(1)
        }
    }

    /// The entry at `key`, if it is a number.
    #[inline(always)]
    pub(crate) fn number(self, key: i64) -> Option<f64> {
        // SAFETY: as in `keys`.
        unsafe {
            ffi::lua_rawgeti(self.state, self.index, key);
            let number = number(self.state, -1);
            ffi::lua_pop(self.state, 1);
            number
        }
    }

    /// Lends the entry at `key`. `None` if tables are nested too deeply here.
    pub(crate) fn with_entry<T>(self, key: i64, visit: impl FnOnce(Item<'_>) -> T) -> Option<T> {
        // SAFETY: `index` holds a table, room is made first, and the entry stays on the stack while it is lent.
        unsafe {
            if self.depth == Self::DEEPEST || ffi::lua_checkstack(self.state, 2) == 0 {
                return None;
            }
            let kind = ffi::lua_rawgeti(self.state, self.index, key);
            let result = visit(item(self.state, ffi::lua_gettop(self.state), kind, self.depth + 1));
            ffi::lua_pop(self.state, 1);
            Some(result)
        }
    }

    /// What tells this table from every other that is alive.
    pub(crate) fn address(self) -> usize {
        // SAFETY: `index` holds a table.
        unsafe { ffi::lua_topointer(self.state, self.index) }.addr()
    }
}

/// # Safety
/// `index` is valid.
#[inline(always)]
unsafe fn number(state: *mut ffi::lua_State, index: c_int) -> Option<f64> {
    let mut is_number = 0;
    // SAFETY: the caller's promise.
    let number = unsafe { ffi::lua_tonumberx(state, index, &mut is_number) };
    (is_number != 0).then_some(number)
}

/// # Safety
/// The absolute `index` holds a value of type `kind` for all of `'a`.
#[inline]
unsafe fn item<'a>(state: *mut ffi::lua_State, index: c_int, kind: c_int, depth: u8) -> Item<'a> {
    // SAFETY: the caller's promise. A string is read in place, with no conversion.
    unsafe {
        match kind {
            ffi::LUA_TNUMBER => Item::Number(ffi::lua_tonumber(state, index)),
            ffi::LUA_TTABLE => Item::Table(Table { state, index, depth, call: PhantomData }),
            ffi::LUA_TBOOLEAN => Item::Boolean(ffi::lua_toboolean(state, index) != 0),
            ffi::LUA_TSTRING => {
                let mut length = 0;
                let start = ffi::lua_tolstring(state, index, &mut length);
                Item::String(std::slice::from_raw_parts(start.cast(), length))
            }
            ffi::LUA_TNIL => Item::Nil,
            ffi::LUA_TFUNCTION => Item::Function,
            ffi::LUA_TTHREAD => Item::Thread,
            _ => Item::Userdata,
        }
    }
}
