//! The dialect's own rows: the calls of GL Galore and LuaGL whose arguments or results are not C's.
//!
//! A row here adds a signature to the function of its name. A pattern that ends in `{}` has only a short form.

mod arrays;
mod buffers;
mod font;
mod glu;
mod images;
mod nurbs;
mod state;
mod window;

use glbegin_gl::table::Family;

#[cfg(feature = "command")]
pub(crate) use window::set_host;
pub(crate) use window::window_field;

pub(crate) const GL: &[&[Family]] = &[state::FORMS, arrays::FORMS, buffers::FORMS, images::FORMS];
pub(crate) const GLU: &[&[Family]] = &[glu::FORMS, font::FORMS, nurbs::FORMS];
pub(crate) const WINDOW: &[&[Family]] = &[window::FORMS, window::RUNNER_FORMS];
