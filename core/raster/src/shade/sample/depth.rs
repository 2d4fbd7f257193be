//! Reads depth textures, whose tiles are planes or blocks; see `texture::depth`.
//!
//! Nearly always a lane's four texels lie in one tile. Every lane is first taken to have a plane,
//! which is evaluated as a vector. Then the lanes that have blocks, or that straddle tiles, are put
//! right one by one.

use super::address::DepthTaps;
use crate::grid::{TILE, TILE_BITS};
use crate::simd::{F, I, LANES, Simd, Words, set_bits};
use crate::texture::{DepthPlane, DepthTile, depth_offsets};
use crate::{Compare, DepthFormat, MAX_DEPTH};

/// A filter's lower left, lower right, upper left and upper right depths.
pub(super) type Corners = [Words; 4];

/// The bits of a packed x and y that name a tile.
const WHICH_TILE: u32 = !((TILE as u32 - 1) * 0x0001_0001);

/// Sets the depths of one block's live lanes.
#[inline(always)]
pub(super) fn gather<S: Simd>(tiles: &[DepthTile], format: DepthFormat, taps: &DepthTaps, depths: &mut Corners) {
    let planes = F::<S>::from_quads(
        #[inline(always)]
        |lane| tiles[taps.tile.0[lane] as usize].plane(),
    );
    let first = I::<S>::load(&taps.corners[0].0);
    let last = I::<S>::load(&taps.corners[1].0);
    let columns = [first & 0xFFFF, last & 0xFFFF];
    let rows = [first >> 16, last >> 16];
    let has_blocks = planes[3].bits().has(DepthTile::HAS_BLOCKS);
    for corner in 0..4 {
        let texel = [columns[corner % 2], rows[corner / 2]];
        let [across, up] = depth_offsets(texel);
        // A lane that has blocks gets the place of its depth, for now.
        depths[corner] =
            (across | up).where_else(has_blocks, DepthPlane::stored_each(planes, texel, format)).to_words();
    }

    let straddles = (first ^ last).has(WHICH_TILE).bits();
    for lane in set_bits(has_blocks.bits() & !straddles & taps.mask) {
        let Some(stored) = tiles[taps.tile.0[lane] as usize].depths() else { continue };
        for corner in &mut *depths {
            corner.0[lane] = stored[corner.0[lane] as usize % stored.len()];
        }
    }
    if straddles & taps.mask != 0 {
        gather_straddling(tiles, format, taps, straddles & taps.mask, depths);
    }
}

#[inline(always)]
fn gather_straddling(tiles: &[DepthTile], format: DepthFormat, taps: &DepthTaps, lanes: u16, depths: &mut Corners) {
    for lane in set_bits(lanes) {
        let [first, last] = [taps.corners[0].0[lane % LANES] as i32, taps.corners[1].0[lane % LANES] as i32];
        let columns = [first & 0xFFFF, last & 0xFFFF];
        let rows = [first >> 16, last >> 16];
        for corner in 0..4 {
            let [x, y] = [columns[corner % 2], rows[corner / 2]];
            let right = (x >> TILE_BITS) - (columns[0] >> TILE_BITS);
            let up = (y >> TILE_BITS) - (rows[0] >> TILE_BITS);
            let tile = taps.tile.0[lane] as i32 + up * taps.tiles_across.0[lane] as i32 + right;
            depths[corner].0[lane] = tiles[tile as usize].stored([x, y], format);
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
