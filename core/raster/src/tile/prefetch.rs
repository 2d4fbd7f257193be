//! Fetches, a little at a time while a tile is drawn, the memory that will be needed after it.
//!
//! A frame does not fit in a core's own caches. Without this, each tile would start by waiting for
//! its planes, and end by waiting for the rows that it is copied to.

use crate::simd::{Words, prefetch};

/// In bytes: a row of a tile.
const PIECE: usize = 256;
const CACHE_LINE: usize = 64;
/// About as many lines as a core can wait for at once.
const PIECES_A_STEP: usize = 4;

/// The addresses of the pieces that are yet to be asked for.
#[derive(Default)]
pub(crate) struct Prefetcher(Vec<usize>);

impl Prefetcher {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    pub(crate) fn add_blocks(&mut self, blocks: &[Words]) {
        self.add(blocks.as_ptr().addr(), PIECE, size_of_val(blocks) / PIECE);
    }

    pub(super) fn add(&mut self, first: usize, stride: usize, pieces: usize) {
        self.0.extend((0..pieces).map(|piece| first + piece * stride));
    }

    #[inline(always)]
    pub(super) fn step(&mut self) {
        let rest = self.0.len().saturating_sub(PIECES_A_STEP);
        for &piece in &self.0[rest..] {
            (0..PIECE / CACHE_LINE)
                .for_each(|line| prefetch(std::ptr::without_provenance::<u8>(piece + line * CACHE_LINE)));
        }
        self.0.truncate(rest);
    }
}
