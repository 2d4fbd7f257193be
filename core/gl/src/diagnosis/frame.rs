//! All that is known of a frame that was watched.

use glbegin_raster::{Attribute, Content, Framebuffer, Journal, Primitives, Record, Rgba, Tally, Vertex};

use super::hint::Hint;
use crate::Place;

/// The call that made a record.
#[derive(Debug, Default)]
pub(super) struct Call {
    pub(super) place: Option<Place>,
    /// The display list that held it.
    pub(super) list: Option<u32>,
    pub(super) matrix_mode: u32,
    /// The current one.
    pub(super) color: Rgba,
    /// Whether texturing was on, with no texture bound.
    pub(super) lacks_texture: bool,
}

#[derive(Debug, Default)]
pub(super) struct Frame {
    /// The renderer has it until the frame ends.
    pub(super) journal: Journal,
    /// By the records' tags.
    pub(super) calls: Vec<Call>,
    /// The window's surfaces, and a copy of them from just before the first draw.
    pub(super) backdrop: Option<(Framebuffer, Framebuffer)>,
    /// Why something never reached the renderer, as a sentence.
    pub(super) loss: Option<Hint>,
    /// The matrix mode of a matrix that was carried over from the frame before, and changed further.
    pub(super) drifting_matrix: Option<u32>,
    /// Likewise of a stack that was left deeper than it was found.
    pub(super) growing_stack: Option<u32>,
    /// Whether the program took pixels from a framebuffer, so that drawing may have had a use without showing.
    pub(super) is_read: bool,
    /// Whether it is one line at a prompt, and so may be only part of a picture.
    pub(super) is_entry: bool,
}

impl Frame {
    pub(super) fn call(&self, record: &Record) -> &Call {
        const UNKNOWN: &Call = &Call { place: None, list: None, matrix_mode: 0, color: [1.0; 4], lacks_texture: false };
        self.calls.get(record.tag).unwrap_or(UNKNOWN)
    }

    pub(super) fn place(&self, record: &Record) -> Option<&Place> {
        self.call(record).place.as_ref()
    }

    /// The records of primitives, as against clears and images.
    pub(super) fn draws(&self) -> impl Iterator<Item = (&Record, &Primitives)> + Clone {
        self.journal.records.iter().filter_map(|record| Some((record, primitives(record)?)))
    }

    /// What the frame's surfaces held when its drawing began, if that is known.
    pub(super) fn backdrop_of(&self, framebuffer: &Framebuffer) -> Option<&Framebuffer> {
        self.backdrop.as_ref().filter(|(own, _)| own == framebuffer).map(|(_, copy)| copy)
    }
}

pub(super) fn primitives(record: &Record) -> Option<&Primitives> {
    if let Content::Primitives(primitives) = &record.content { Some(primitives) } else { None }
}

pub(super) fn clears_color(record: &Record) -> bool {
    matches!(record.content, Content::Clear(clear) if clear.color.is_some())
}

pub(super) fn clears_depth(record: &Record) -> bool {
    matches!(record.content, Content::Clear(clear) if clear.depth.is_some())
}

pub(super) fn tally(record: &Record) -> Tally {
    match &record.content {
        Content::Clear(_) => Tally::default(),
        Content::Primitives(primitives) => primitives.tally,
        Content::Image(_) => Tally { images: 1, ..Tally::default() },
    }
}

/// A few dozen of the vertices, evenly spread.
pub(super) fn some_vertices(primitives: &Primitives) -> impl Iterator<Item = Vertex> + Clone {
    let count = primitives.vertices.len();
    (0..count).step_by((count / 64) | 1).map(|index| primitives.vertices.get(index))
}

pub(super) fn positions(
    primitives: &Primitives,
    range: std::ops::Range<usize>,
) -> impl Iterator<Item = [f32; 4]> + Clone {
    range.map(|index| primitives.vertices.get(index).get(Attribute::POSITION))
}

pub(super) fn all_positions(primitives: &Primitives) -> impl Iterator<Item = [f32; 4]> + Clone {
    positions(primitives, 0..primitives.vertices.len())
}
