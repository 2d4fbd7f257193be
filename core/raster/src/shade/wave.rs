//! A wave: vectors of fragments with one pipeline, few enough to stay in the first-level cache.

use super::block::{Block, WAVE_BLOCKS};
use super::texturing::{self, Units};
use crate::simd::{I, M, Simd, Words, vectorized};

const CAPACITY: usize = Wave::CAPACITY;

pub(crate) struct Wave {
    len: usize,
    pub(crate) blocks: [Block; CAPACITY],
    pub(crate) colors: [Words; CAPACITY],
    pub(crate) depths: [Words; CAPACITY],
    /// With multisampling, each sample's coverage.
    pub(crate) sample_masks: [[u16; 4]; CAPACITY],
    /// Its blocks are opaque and sorted by index, and enough of them share one to be worth packing.
    pub(crate) is_packable: bool,
    pub(super) fog_distances: [Words; CAPACITY],
    pub(super) texturing: texturing::Scratch,
}

impl Default for Wave {
    fn default() -> Self {
        Self {
            len: 0,
            blocks: [Block::default(); CAPACITY],
            colors: [Words::default(); CAPACITY],
            depths: [Words::default(); CAPACITY],
            sample_masks: [[0; 4]; CAPACITY],
            is_packable: false,
            fog_distances: [Words::default(); CAPACITY],
            texturing: texturing::Scratch::default(),
        }
    }
}

impl Wave {
    pub(crate) const CAPACITY: usize = WAVE_BLOCKS;

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.len.min(CAPACITY)
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        (self.len, self.is_packable) = (0, false);
    }

    #[inline(always)]
    pub(crate) fn is_full(&self) -> bool {
        self.len >= CAPACITY
    }

    /// Adds the block unless it is empty, without a branch, and gives its place. There must be room.
    #[inline(always)]
    pub(crate) fn push(&mut self, block: Block) -> usize {
        let at = self.len % CAPACITY;
        self.blocks[at] = block;
        self.len += usize::from(block.mask != 0);
        at
    }

    /// Replaces its blocks with at most [`Self::CAPACITY`] others.
    #[inline(always)]
    pub(crate) fn load(&mut self, blocks: &[Block]) {
        self.blocks[..blocks.len()].copy_from_slice(blocks);
        self.len = blocks.len();
    }

    #[inline(always)]
    pub(crate) fn iter_mut(&mut self) -> impl Iterator<Item = (&mut Block, &mut Words)> {
        let len = self.len();
        self.blocks[..len].iter_mut().zip(&mut self.colors)
    }

    /// Joins each run of blocks that have one index. A mesh's triangles leave many blocks part-full,
    /// and this halves their texture filtering. The blocks no longer have a shape.
    pub(super) fn pack<S: Simd>(&mut self, units: &Units) {
        let mut moves = [Move::default(); CAPACITY];
        let moves = &mut moves[..self.len()];
        self.join_with_first_unit::<S>(moves);
        for (place, (locator, points)) in units.locators().zip(&mut self.texturing.points).enumerate() {
            if place > 0 {
                join::<S, 3>(moves, &mut points.places);
            }
            if locator.has_thirds() {
                join::<S, 1>(moves, points.thirds.as_chunks_mut().0);
            }
            if locator.is_anisotropic() {
                join::<S, 3>(moves, &mut points.probes);
            }
        }
    }

    /// Packs all that one plain unit needs in a single loop, and notes the `moves` for the rest.
    fn join_with_first_unit<S: Simd>(&mut self, moves: &mut [Move]) {
        vectorized!(S, {
            let places = &mut self.texturing.points[0].places;
            let mut joined = [I::<S>::splat(0); 5];
            let mut block = Block { mask: 0, ..self.blocks[0] };
            let mut to = 0;
            for (at, noted) in (0..CAPACITY).zip(moves) {
                let Block { index, mask, .. } = self.blocks[at];
                let [s, t, lod] = &places[at];
                for (joined, own) in joined.iter_mut().zip([s, t, lod, &self.colors[at], &self.fog_distances[at]]) {
                    *joined = I::load(&own.0).where_else(M::from_bits(mask), *joined);
                }
                let is_new = index != block.index;
                to = (to + usize::from(is_new)) % CAPACITY;
                block.index = index;
                block.mask = mask | std::hint::select_unpredictable(is_new, 0, block.mask);
                let [s, t, lod, color, distance] = joined;
                places[to] = [s.to_words(), t.to_words(), lod.to_words()];
                self.blocks[to] = block;
                self.colors[to] = color.to_words();
                self.fog_distances[to] = distance.to_words();
                *noted = Move { mask, to: to as u16 };
            }
            self.len = self.len.min(to + 1);
        });
    }

    #[inline(always)]
    pub(super) fn apply_textures<S: Simd>(&mut self, units: &Units) {
        let len = self.len();
        units.apply::<S>(&self.blocks[..len], &mut self.colors[..len], &mut self.texturing);
    }
}

/// Which lanes of a block live on when a wave is packed, and in which block.
#[derive(Clone, Copy, Default)]
struct Move {
    mask: u16,
    to: u16,
}

/// Packs one kind of value, of which each block has `N` vectors.
fn join<S: Simd, const N: usize>(moves: &[Move], values: &mut [[Words; N]]) {
    vectorized!(S, {
        let values = &mut values[..CAPACITY];
        let mut joined = [I::<S>::splat(0); N];
        for (at, &Move { mask, to }) in moves.iter().enumerate().take(CAPACITY) {
            for vector in 0..N {
                joined[vector] = I::load(&values[at][vector].0).where_else(M::from_bits(mask), joined[vector]);
                values[usize::from(to) % CAPACITY][vector] = joined[vector].to_words();
            }
        }
    });
}
