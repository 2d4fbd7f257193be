//! A clear (§4.2.3), as the tiles need it.

use super::merge::color_mask;
use crate::state::State;
use crate::{Clear, Rect, pack_rgba};

#[derive(Debug)]
pub(crate) struct ClearValues {
    pub(crate) rect: Rect,
    /// A value, and the bits of it to write, for each of a tile's planes.
    pub(crate) planes: [(u32, u32); 4],
}

impl ClearValues {
    pub(crate) fn new(state: &State, clear: &Clear) -> Self {
        let State { merge, framebuffer, .. } = state;
        let color = |target: usize| {
            clear.color.filter(|_| state.targets()[target]).map(|color| (pack_rgba(color), color_mask(state)))
        };
        let depth = clear.depth.filter(|_| merge.depth_mask).map(|depth| (framebuffer.depth.store(depth), u32::MAX));
        // The bits above a stencil value are always 0, so they may as well count as written.
        let stencil_bits = !u32::from(!merge.stencil_mask);
        let stencil = clear.stencil.filter(|_| merge.stencil_mask != 0).map(|value| (value.into(), stencil_bits));
        let mut rect = state.bounds();
        if framebuffer.has_one_size {
            rect = rect.to_tile_edges(framebuffer.grid.rect());
        }
        Self { rect, planes: [color(0), color(1), depth, stencil].map(Option::unwrap_or_default) }
    }
}
