//! glbegin for Lua, and the `glbegin` command.
//!
//! This crate only converts values. The `catalog` lists every function: the rows of GL's and GLU's command tables,
//! and the dialect's own `forms`. `library` puts them in a Lua state. A call goes from `raw` through `function`, which
//! converts its `arguments`, to the row, and comes back as a `reply`. One with a few plain numbers takes a `shortcut`.
//! What holds a script's values between calls, such as a tessellator's callbacks, is written in Lua, in `lua/`.

mod arguments;
mod catalog;
mod classes;
#[cfg(feature = "command")]
mod command;
mod forms;
mod function;
mod grid;
mod library;
mod mapping;
mod names;
mod packing;
mod raw;
mod reply;
#[cfg(feature = "rock")]
mod rock;
mod session;
mod shortcut;

#[cfg(feature = "command")]
pub use command::run;
