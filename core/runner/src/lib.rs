//! Runs a script in a window, at a prompt or into a file, whatever its language.
//!
//! A binding implements `Script` and calls `run`. A program with a main loop of its own gets its
//! windows from `toolkit`, or from `glut`, which is built on that. [`Picture`]
//! and [`Recorder`] write files, and need none of the rest.

#[cfg(feature = "command")]
mod command;
mod open_begin;
mod picture;
mod record;
mod source;

#[cfg(feature = "command")]
pub use command::*;
pub use open_begin::open_begin_warning;
pub use picture::Picture;
pub use record::Recorder;
pub use source::{decode_source, read_source};
