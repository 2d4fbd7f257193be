//! The X server, as GLX and EGL need it. The server's own GLX is not used, and need not be there.
//!
//! A program hands us its Xlib `Display`. We speak through the XCB connection beneath it, where the error of a request
//! comes back to us and not to the program's handler. Both libraries are loaded only when they are first needed.

mod font;
mod image;
mod pace;
mod shared_memory;
mod xlib;

pub(crate) use font::{Font, Glyph};
pub(crate) use image::XScreen;
pub(crate) use pace::MAX_SWAP_INTERVAL;
pub(crate) use xlib::{Connection, DisplayPointer, VisualInfo};
