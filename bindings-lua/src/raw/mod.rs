//! Everything that uses Lua's C API directly, and so all of this crate's `unsafe` but the rock's entry point.
//!
//! A typed mlua function costs 15 ns more than a C function and a variadic one 115 ns more, which is
//! more than GL spends on a vertex. Its errors are also userdata, where scripts expect strings.
//!
//! Lua raises errors by `longjmp`, which skips destructors. So [`Stack`] offers only calls that cannot
//! raise, whatever allocates runs under `lua_pcall`, and `lua_error` is called from frames that own nothing.

#![allow(unsafe_code)]

mod entry;
#[cfg(feature = "command")]
pub(crate) mod interrupt;
mod layout;
mod push;
mod stack;
#[cfg(feature = "command")]
mod state;

pub(crate) use entry::{Answer, Callee, Progress, create_function};
pub(crate) use layout::Value;
#[cfg(feature = "rock")]
pub(crate) use layout::check_layout;
pub(crate) use stack::{Item, Stack, Table};
#[cfg(feature = "command")]
pub(crate) use state::Interpreter;
