//! The X server, as GLX needs it. The server's own GLX is not used, and need not be there.
//!
//! A program hands us its Xlib `Display`. We speak through the XCB connection beneath it, where the error of a request
//! comes back to us and not to the program's handler. Both libraries are loaded only when GLX is first called.

mod font;
mod image;
mod shared_memory;
mod xlib;

pub(crate) use font::{Font, Glyph};
pub(crate) use image::XScreen;
pub(crate) use xlib::{Connection, DisplayPointer, VisualInfo, VisualPointer};
