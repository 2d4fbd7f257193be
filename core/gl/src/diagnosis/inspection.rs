//! What the checks of a frame that shows something have to go by.

use glbegin_raster::{Primitives, Record};

use super::frame::Frame;
use super::hint::Hint;
use crate::Context;

pub(super) struct Inspection<'a> {
    pub(super) gl: &'a Context,
    pub(super) frame: &'a Frame,
    /// Whether alpha is of use without blending, because it is saved with the picture.
    pub(super) keeps_alpha: bool,
    /// Whether any clear so far has had another colour than the initial one.
    pub(super) has_cleared_in_color: bool,
    /// Whether the window's corners are black, as they are not once a sky or a room has been drawn.
    pub(super) has_black_corners: bool,
}

impl Inspection<'_> {
    /// The first draw that `check` has a hint for.
    pub(super) fn blame(&self, check: impl Fn(&Record, &Primitives) -> Option<Hint>) -> Option<Hint> {
        self.frame
            .draws()
            .find_map(|(record, primitives)| Some(check(record, primitives)?.at(self.frame.place(record))))
    }

    /// A program that has ever named a switch, to Enable or to Disable, is not told to switch it on.
    pub(super) fn knows(&self, cap: u32) -> bool {
        self.gl.state.enabled.was_named(cap)
    }
}
