//! Blocks on their way from the walk to a wave.

use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE_BLOCKS};
use crate::shade::Block;
use crate::simd::{F, I, LANES, Simd};

/// The walk's output, in columns that it can add to a vector at a time.
pub(super) struct CoveredBlocks {
    pub(super) len: usize,
    pub(super) shapes: Column,
    /// The tile's corner from the shape's origin: x, and y above it.
    pub(super) corners: Column,
    /// The index, and the mask above it.
    pub(super) places: Column,
    /// With multisampling, two samples' masks in each.
    pub(super) sample_masks: [Column; 2],
}

type Column = [u32; CoveredBlocks::ROOM];

impl CoveredBlocks {
    /// It is emptied once it has this many, which the last patch may take it past.
    pub(super) const CAPACITY: usize = 4 * LANES;
    const ROOM: usize = Self::CAPACITY + LANES;
}

impl Default for CoveredBlocks {
    fn default() -> Self {
        let column = [0; Self::ROOM];
        Self { len: 0, shapes: column, corners: column, places: column, sample_masks: [column; 2] }
    }
}

/// Blocks that wait to be shaded.
pub(super) struct BlockQueue {
    pub(super) len: usize,
    pub(super) blocks: Box<[Block; Self::CAPACITY]>,
    /// With multisampling, each sample's coverage.
    pub(super) sample_masks: Box<[[u16; 4]; Self::CAPACITY]>,
    spare: Box<[Block; Self::CAPACITY]>,
}

impl Default for BlockQueue {
    fn default() -> Self {
        Self {
            len: 0,
            blocks: bytemuck::zeroed_box(),
            sample_masks: bytemuck::zeroed_box(),
            spare: bytemuck::zeroed_box(),
        }
    }
}

impl BlockQueue {
    pub(super) const CAPACITY: usize = 8 * TILE_BLOCKS;

    #[inline(always)]
    pub(super) fn is_full(&self) -> bool {
        self.len + CoveredBlocks::ROOM > Self::CAPACITY
    }

    /// Takes every block from `covered`. It must not be full.
    #[inline(always)]
    pub(super) fn take<S: Simd, const SAMPLES: usize>(&mut self, covered: &mut CoveredBlocks) {
        let len = std::mem::take(&mut covered.len);
        if SAMPLES > 1 {
            let [low, high] = &covered.sample_masks;
            for ((masks, low), high) in self.sample_masks[self.len..][..len].iter_mut().zip(low).zip(high) {
                *masks = [*low as u16, (low >> 16) as u16, *high as u16, (high >> 16) as u16];
            }
        }
        for first in (0..len).step_by(LANES) {
            let places = I::<S>::load_from(&covered.places[first..]);
            let corners = I::load_from(&covered.corners[first..]);
            let x = ((places & (BLOCKS_ACROSS as i32 - 1)) << BLOCK.ilog2()) + (corners << 16 >> 16);
            let y = ((places & 0xFFFF) >> BLOCKS_ACROSS.ilog2() << BLOCK.ilog2()) + (corners >> 16);
            let places = if cfg!(target_endian = "big") { places << 16 | places.shr_unsigned(16) } else { places };
            let words =
                [I::load_from(&covered.shapes[first..]).as_float(), x.to_float(), y.to_float(), places.as_float()];
            let room: &mut [Block; LANES] = self.blocks[self.len + first..].first_chunk_mut().expect("it is not full");
            F::to_quads(words, bytemuck::cast_mut(room));
        }
        self.len += len;
    }

    /// How many samples are live in the blocks from `first` on.
    #[inline(always)]
    pub(super) fn live_samples<const SAMPLES: usize>(&self, first: usize) -> u32 {
        if SAMPLES > 1 {
            self.sample_masks[first..self.len].as_flattened().iter().map(|mask| mask.count_ones()).sum()
        } else {
            self.blocks[first..self.len].iter().map(|block| block.mask.count_ones()).sum()
        }
    }

    /// Drops the blocks from `first` on that have no live fragments.
    #[inline(always)]
    pub(super) fn drop_empty<const SAMPLES: usize>(&mut self, first: usize) {
        let blocks = &mut *self.blocks;
        let sample_masks = &mut *self.sample_masks;
        let mut kept = first;
        for at in first..self.len.min(Self::CAPACITY) {
            let to = kept % Self::CAPACITY;
            let is_live = blocks[at].mask != 0;
            blocks[to] = blocks[at];
            if SAMPLES > 1 {
                sample_masks[to] = sample_masks[at];
            }
            kept += usize::from(is_live);
        }
        self.len = kept;
    }

    /// For opaque blocks that have passed every test: drops those that later ones paint over. The
    /// rest move to the end, and it gives the index of their first.
    #[inline(always)]
    pub(super) fn drop_overdrawn<const SAMPLES: usize>(&mut self) -> usize {
        let mut painted = [0_u64; TILE_BLOCKS];
        let mut first = self.len;
        for at in (0..self.len.min(Self::CAPACITY)).rev() {
            let block = self.blocks[at];
            let to = (first - 1) % Self::CAPACITY;
            let mask: u64 = if SAMPLES > 1 { bytemuck::cast(self.sample_masks[at]) } else { block.mask.into() };
            let painted = &mut painted[usize::from(block.index) % TILE_BLOCKS];
            self.blocks[to] = block;
            if SAMPLES > 1 {
                self.sample_masks[to] = self.sample_masks[at];
            }
            first -= usize::from(mask & !*painted != 0);
            *painted |= mask;
        }
        first
    }

    /// Sorts the blocks from `first` on by index, if a good part of them share one, and says whether it did.
    pub(super) fn group(&mut self, first: usize) -> bool {
        let blocks = &self.blocks[first..self.len];
        let mut places = [0_u16; TILE_BLOCKS];
        blocks.iter().for_each(|block| places[usize::from(block.index) % TILE_BLOCKS] += 1);
        let distinct = places.iter().map(|&count| u16::from(count > 0)).sum::<u16>();
        if 6 * blocks.len() <= 7 * usize::from(distinct) {
            return false;
        }
        let mut next = first as u16;
        places.iter_mut().for_each(|place| (*place, next) = (next, next + *place));
        for block in blocks {
            let place = &mut places[usize::from(block.index) % TILE_BLOCKS];
            self.spare[usize::from(*place) % Self::CAPACITY] = *block;
            *place += 1;
        }
        std::mem::swap(&mut self.blocks, &mut self.spare);
        true
    }
}
