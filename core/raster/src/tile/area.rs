//! Part of a tile, and the way from rows of pixels to blocks.
//!
//! Coverage is worked out a patch at a time: 16×16 pixels, first with a row in each lane and then
//! with a block in each.

use std::ops::Range;

use crate::Rect;
use crate::edge::Spans;
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE, TileIndex};
use crate::simd::{I, LANES, Simd};

/// The side of a patch.
pub(super) const PATCH: i32 = LANES as i32;

/// The pixels of a box that lie in one tile, counted from the tile's corner.
#[derive(Clone, Copy)]
pub(super) struct Area {
    pub(super) first: [i32; 2],
    pub(super) last: [i32; 2],
}

impl Area {
    #[inline(always)]
    pub(super) fn new(first: [i32; 2], last: [i32; 2], [x, y]: [i32; 2]) -> Self {
        let end = TILE as i32 - 1;
        Self {
            first: [(first[0] - x).max(0), (first[1] - y).max(0)],
            last: [(last[0] - x).min(end), (last[1] - y).min(end)],
        }
    }

    pub(super) fn of_rect(rect: Rect, corner: [i32; 2]) -> Self {
        Self::new([rect.x, rect.y], [rect.x + rect.width as i32 - 1, rect.y + rect.height as i32 - 1], corner)
    }

    /// For a rectangle within `surface`. It takes in what lies beyond the surface's edge.
    pub(super) fn of_part(rect: Rect, surface: Rect, tile: TileIndex) -> Self {
        Self::of_rect(rect.to_tile_edges(surface), tile.corner())
    }

    #[inline(always)]
    pub(super) fn is_whole_tile(&self) -> bool {
        self.first == [0; 2] && self.last == [TILE as i32 - 1; 2]
    }

    /// The columns of blocks that it touches, and the rows.
    #[inline(always)]
    pub(super) fn blocks(&self) -> [Range<i32>; 2] {
        let along = |axis: usize| self.first[axis] >> BLOCK.ilog2()..(self.last[axis] >> BLOCK.ilog2()) + 1;
        [along(0), along(1)]
    }

    /// Negative for the pixels outside it.
    #[inline(always)]
    pub(super) fn margin<S: Simd>(&self, [x, y]: [I<S>; 2]) -> I<S> {
        (x - self.first[0]) | (y - self.first[1]) | (I::splat(self.last[0]) - x) | (I::splat(self.last[1]) - y)
    }

    /// Where its patches start along an axis.
    #[inline(always)]
    pub(super) fn patches(&self, axis: usize) -> impl Iterator<Item = i32> + use<> {
        let mut next = self.first[axis] & -(BLOCK as i32);
        let last = self.last[axis];
        std::iter::from_fn(move || {
            next += PATCH;
            (next - PATCH <= last).then_some(next - PATCH)
        })
    }

    /// Its sixteen rows from `y` up.
    #[inline(always)]
    pub(super) fn spans<S: Simd>(&self, y: i32) -> Spans<S> {
        let is_outside = I::iota().lt(self.first[1] - y) | I::iota().gt(self.last[1] - y);
        Spans { first: I::splat(self.first[0]), last: I::splat(-1).where_else(is_outside, self.last[0]) }
    }

    /// Visits the index and the mask of each of its blocks.
    #[inline(always)]
    pub(super) fn for_each_block<S: Simd>(&self, mut visit: impl FnMut(usize, u16)) {
        for y in self.patches(1) {
            for x in self.patches(0) {
                let places = self.spans::<S>(y).masks(x) | block_indices(x, y);
                for place in places.to_array().into_iter().filter(|place| place >> 16 != 0) {
                    visit(place as u16 as usize, (place >> 16) as u16);
                }
            }
        }
    }
}

impl<S: Simd> Spans<S> {
    /// The first and last column of any row. If there is none, the first is past the last.
    #[inline(always)]
    pub(super) fn extent(&self) -> [i32; 2] {
        let is_empty = self.first.gt(self.last);
        let firsts = I::splat(TILE as i32).where_else(is_empty, self.first).to_array();
        let lasts = I::splat(0).where_else(is_empty, self.last).to_array();
        [firsts.into_iter().fold(u32::MAX, u32::min) as i32, lasts.into_iter().fold(0, u32::max) as i32]
    }

    /// The mask of each block of the patch that starts at column `x`, in the top half of its lane.
    #[inline(always)]
    pub(super) fn masks(&self, x: i32) -> I<S> {
        // A row's bits are spread out, with a byte for each block, so that a shuffle can deal them to the blocks.
        let skipped = (self.first - x).max(0);
        let dropped = (I::splat(x + PATCH - 1) - self.last).max(0);
        let from_first = I::splat(-1).shl_each(skipped + (skipped & -4));
        let to_last = I::splat(0x0FFF_FFFF).shr_each(dropped + (dropped & -4));
        let rows = (from_first & to_last & 0x0F0F_0F0F).transpose_bytes();
        let pairs = (rows | rows >> 4) & 0x00FF_00FF;
        (pairs << 16 | pairs << 8) & !0xFFFF
    }
}

/// The column of each of a block's pixels, and its row.
#[inline(always)]
pub(super) fn lane_positions<S: Simd>() -> [I<S>; 2] {
    [I::iota() & (BLOCK as i32 - 1), I::iota() >> BLOCK.ilog2()]
}

/// The index of each block of the patch that starts at this pixel.
#[inline(always)]
pub(super) fn block_indices<S: Simd>(x: i32, y: i32) -> I<S> {
    const _: () = assert!(BLOCK == 4 && BLOCKS_ACROSS == 16);
    (I::iota() & 3 | (I::iota() & 12) << 2) + (y << 2 | x >> 2)
}
