//! Reads and compares the texels of depth textures, which lie in tiles; see `texture::depth`.

use super::group::CORNER_LANES;
use crate::compare::Test;
use crate::grid::BLOCKS_ACROSS;
use crate::simd::{I, LANES, Simd, Words, prefetch, set_bits};
use crate::texture::{DepthTile, TILE_DEPTHS};
use crate::{DepthFormat, MAX_DEPTH};

/// What one block reads from a depth texture.
#[derive(Clone, Copy, Default)]
pub(super) struct DepthTaps {
    /// The filter's lower left, lower right, upper left and upper right texels: their indices, and then their depths.
    pub(super) corners: [Words; 4],
    /// r, to compare them with.
    pub(super) reference: Words,
    /// The live lanes.
    pub(super) mask: u16,
}

impl DepthTaps {
    /// Asks for the texels at the block's corners. A shadow map is seldom in the cache.
    #[inline(always)]
    pub(super) fn prefetch(&self, tiles: &[DepthTile]) {
        for lane in CORNER_LANES {
            let index = self.corners[0].0[lane] as usize;
            if let Some(DepthTile::Blocks(blocks)) = tiles.get(index / TILE_DEPTHS) {
                prefetch(blocks.as_ptr().wrapping_add(index % TILE_DEPTHS / LANES));
            }
        }
    }

    /// Replaces the live lanes' indices with depths.
    #[inline(always)]
    pub(super) fn gather<S: Simd>(&mut self, tiles: &[DepthTile]) {
        const WITHIN_TILE: i32 = TILE_DEPTHS as i32 - 1;
        let Some(lane) = set_bits(self.mask).next() else { return };
        let any = self.corners[0].0[lane];
        let differences = (I::<S>::load(&self.corners[0].0) ^ any as i32) | (I::load(&self.corners[3].0) ^ any as i32);
        if differences.has(!WITHIN_TILE as u32).bits() & self.mask != 0 {
            for lane in set_bits(self.mask) {
                for corner in &mut self.corners {
                    let index = corner.0[lane] as usize;
                    corner.0[lane] = tiles[index / TILE_DEPTHS].depth(index % TILE_DEPTHS);
                }
            }
            return;
        }
        match &tiles[any as usize / TILE_DEPTHS] {
            DepthTile::Uniform(depth) => self.corners = [I::<S>::splat(*depth as i32).to_words(); 4],
            DepthTile::Blocks(blocks) if S::PERMUTES_AT_ONCE && self.pick_from_window::<S>(blocks) => {}
            DepthTile::Blocks(blocks) => {
                for corner in &mut self.corners {
                    *corner = I::<S>::gather(bytemuck::cast_slice(blocks), I::load(&corner.0) & WITHIN_TILE).to_words();
                }
            }
        }
    }

    /// Where the texture is magnified, all the texels lie in 2×2 blocks, and are picked from four
    /// vectors in a fifth of a gather's time. It says whether they do.
    #[inline(always)]
    fn pick_from_window<S: Simd>(&mut self, blocks: &[Words]) -> bool {
        const RIGHT: u32 = LANES as u32;
        const UP: u32 = RIGHT * BLOCKS_ACROSS as u32;
        let extremes = CORNER_LANES.map(|lane| self.corners[0].0[lane]);
        let least = |bits: u32| extremes.iter().fold(bits, |least, index| least.min(index & bits));
        let first = least(UP - RIGHT) | least(TILE_DEPTHS as u32 - UP);
        let Some(window) = blocks.get(first as usize / LANES..).and_then(<[_]>::first_chunk::<{ BLOCKS_ACROSS + 2 }>)
        else {
            return false;
        };
        let mut offsets = [I::<S>::splat(0); 4];
        for corner in 0..4 {
            offsets[corner] = I::load(&self.corners[corner].0) - first as i32;
        }
        let strays = (offsets[0] | offsets[1] | offsets[2] | offsets[3]).has(TILE_DEPTHS as u32 - (UP + 2 * RIGHT));
        if strays.bits() & self.mask != 0 {
            return false;
        }
        for (corner, offset) in self.corners.iter_mut().zip(offsets) {
            let mut rows = [offset; 2];
            for (row, start) in rows.iter_mut().zip([0, BLOCKS_ACROSS]) {
                let left = I::load(&window[start].0).permute(offset);
                *row = I::load(&window[start + 1].0).permute(offset).where_else(offset.has(RIGHT), left);
            }
            *corner = rows[1].where_else(offset.has(UP), rows[0]).to_words();
        }
        true
    }
}

/// Turns depths into bytes: their own value, or with a comparison all or nothing (§3.8.14).
pub(super) struct Shade<S: Simd> {
    format: DepthFormat,
    comparison: Option<Test>,
    /// r, as it would be stored.
    reference: I<S>,
}

impl<S: Simd> Shade<S> {
    #[inline(always)]
    pub(super) fn new(format: DepthFormat, comparison: Option<Test>, r: &Words) -> Self {
        let r = I::<S>::load(&r.0).as_float();
        let reference = match format {
            DepthFormat::Fixed24 => (r.clamp(0.0, 1.0) * MAX_DEPTH as f32).round(),
            // It may lie beyond any depth. The sum turns −0 into 0, and other negative floats are negative integers too.
            DepthFormat::Float32 => (r + 0.0).bits().clamp(-1, 1.0_f32.to_bits() as i32 + 1),
        };
        Self { format, comparison, reference }
    }

    /// The stack of two depths' bytes.
    #[inline(always)]
    pub(super) fn stack(&self, lower: I<S>, upper: I<S>) -> I<S> {
        if let Some(test) = self.comparison {
            return test.passes(self.reference, lower).then(0xFF) | test.passes(self.reference, upper).then(0xFF00);
        }
        self.byte(lower) | self.byte(upper) << 8
    }

    #[inline(always)]
    fn byte(&self, depths: I<S>) -> I<S> {
        let byte = match self.format {
            DepthFormat::Fixed24 => depths.to_float() * (255.0 / MAX_DEPTH as f32),
            DepthFormat::Float32 => depths.as_float() * 255.0,
        };
        byte.round() & 0xFF
    }
}
