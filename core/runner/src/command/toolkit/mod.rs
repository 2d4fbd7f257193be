//! Windows for a program that has a main loop of its own: what GLUT, glfw and pygame's GL mode are built on.
//!
//! The [`Program`] keeps the time, counts frames and is brought to its end after the last. The [`Screen`] has its
//! [`Window`]s, each of which shows a [`Canvas`]. The contexts and the callbacks belong to the script's language,
//! which is reached through its [`Binding`].
//!
//! A callback may call any of this again, so no lock is held across a call to the binding.

mod binding;
mod canvas;
mod program;
mod review;
mod screen;
mod window;

pub use self::binding::{Binding, Error, FlushHook, Result};
pub use self::canvas::{Buffers, Canvas, Sharing};
pub use self::program::Program;
pub use self::screen::Screen;
pub use self::window::{Presenter, Window};
pub use super::clock::{has_come, milliseconds};

/// A width and a height in the script's pixels, which are before `--scale`.
pub type Size = (u32, u32);
pub type Point = (i32, i32);
