//! Reads and compares the texels of depth textures, which lie in tiles; see `texture::depth`.

use crate::simd::{I, Simd, Words, set_bits};
use crate::texture::{DepthTile, TILE_DEPTHS};
use crate::{Compare, DepthFormat, MAX_DEPTH};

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
            DepthTile::Blocks(blocks) => {
                for corner in &mut self.corners {
                    *corner = I::<S>::gather(bytemuck::cast_slice(blocks), I::load(&corner.0) & WITHIN_TILE).to_words();
                }
            }
        }
    }
}

/// Turns depths into bytes: their own value, or with a comparison all or nothing (§3.8.14).
pub(super) struct Shade<S: Simd> {
    format: DepthFormat,
    comparison: Option<Compare>,
    /// r, as it would be stored.
    reference: I<S>,
}

impl<S: Simd> Shade<S> {
    #[inline(always)]
    pub(super) fn new(format: DepthFormat, comparison: Option<Compare>, r: &Words) -> Self {
        let r = I::<S>::load(&r.0).as_float();
        let reference = match format {
            DepthFormat::Fixed24 => (r.clamp(0.0, 1.0) * MAX_DEPTH as f32).round(),
            // It is not clamped. The sum turns −0 into 0, and other negative floats are negative integers too.
            DepthFormat::Float32 => (r + 0.0).bits(),
        };
        Self { format, comparison, reference }
    }

    #[inline(always)]
    pub(super) fn of(&self, depths: I<S>) -> I<S> {
        let Some(compare) = self.comparison else {
            let byte = match self.format {
                DepthFormat::Fixed24 => depths.to_float() * (255.0 / MAX_DEPTH as f32),
                DepthFormat::Float32 => depths.as_float() * 255.0,
            };
            return byte.round() & 0xFF;
        };
        // A comparison's number has a bit each for passing when less, equal and greater.
        let result = |bit: u8| if compare as u8 & bit == 0 { 0 } else { 0xFF };
        let unless_less = I::splat(result(2)).where_else(self.reference.eq(depths), result(4));
        I::splat(result(1)).where_else(self.reference.lt(depths), unless_less)
    }
}
