//! The command table: each command declared once, for Rust callers, bindings, stubs and the fuzzer.
//!
//! A row declares a [`Family`] such as `Vertex{234}{sifd}[v]`. [`expand`] turns it into a
//! [`Command`] for each C function, and one for the suffixless short form. A binding loops over the
//! commands, converts a call's values to [`Arg`]s as each [`Kind`] says, and converts the [`Value`] back.

mod arg;
mod command;
mod macros;
mod mapping;
pub mod param;
mod pattern;
pub mod rule;
mod value;

pub use arg::{Arg, ArgumentError, ClientArray, push_scalar, read_scalar, scalar_of};
pub use command::{Command, Family, Fast, Kind, Param, Returns};
pub use mapping::Mapping;
pub use pattern::expand;
pub(crate) use pattern::family_name;
pub use value::{Nature, PixelData, Records, Value, Values};

pub(crate) use arg::{narrow, normalize};
pub(crate) use macros::commands;
