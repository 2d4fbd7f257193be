//! The command table: each command declared once, for Rust callers, bindings, stubs and the fuzzer.
//!
//! A row declares a [`Family`] such as `Vertex{234}{sifd}[v]`. [`expand`] turns it into a
//! [`Command`] for each C function, and one for the suffixless short form. A binding loops over the
//! commands, converts a call's values to [`Arg`]s as each [`Kind`] says, and converts the [`Value`] back.
//! The row also tells it each pointer's [length](Command::length), the call's [`Duration`] and its [`FastPath`].

mod arg;
mod callback;
mod command;
mod fast_path;
mod kind;
mod macros;
mod mapping;
mod output;
pub mod param;
mod params;
mod pattern;
mod pointer;
pub mod rule;
mod traits;
mod value;

pub use arg::{Arg, ArgumentError, ClientArray, buffer_scalar, normalize, push_scalar, read_scalar, scalar_of};
pub use callback::{Call, CallbackArg, Calls, Kept};
pub use command::{Args, Command, Family, LengthOf, stated};
pub use fast_path::{Counts, FastPath};
pub use kind::{Declared, Kind, Param, Returns};
pub use mapping::Mapping;
pub use params::Params;
pub use pattern::expand;
pub use pointer::Pointer;
pub use traits::{Duration, Fast, Traits};
pub use value::{Nature, PixelData, Records, Value, Values};

pub(crate) use arg::narrow;
pub(crate) use macros::commands;
