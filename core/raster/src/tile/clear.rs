//! Clearing (§4.2.3).

use super::area::Area;
use crate::OutOfMemory;
use crate::grid::TILE_BLOCKS;
use crate::pipeline::ClearValues;
use crate::shade::replace_bits;
use crate::simd::{I, M, Simd, vectorized};
use crate::surface::{Contents, Plane, Tile};

pub(super) fn run<S: Simd>(values: &ClearValues, tile: &mut Tile<'_>) -> Result<(), OutOfMemory> {
    let area = Area::of_rect(values.rect, tile.corner);
    for (plane, (value, bits)) in tile.planes.iter_mut().zip(values.planes) {
        let Some(plane) = plane.as_deref_mut().filter(|_| bits != 0) else { continue };
        match plane.contents() {
            _ if bits == u32::MAX && area.is_whole_tile() => plane.fill(value),
            Contents::Uniform(old) if area.is_whole_tile() => plane.fill(old & !bits | value & bits),
            Contents::Uniform(old) if (old ^ value) & bits == 0 => {}
            _ => clear_blocks::<S>(plane, area, value, bits)?,
        }
    }
    Ok(())
}

fn clear_blocks<S: Simd>(plane: &mut Plane, area: Area, value: u32, bits: u32) -> Result<(), OutOfMemory> {
    vectorized!(S, {
        let (plane, farthest) = plane.open_bounded::<S>()?;
        *farthest = value.max(*farthest);
        area.for_each_block::<S>(
            #[inline(always)]
            |index, mask| {
                for stored in plane[index..].iter_mut().step_by(TILE_BLOCKS) {
                    let old = I::<S>::load(&stored.0);
                    let new = replace_bits(old, I::splat(value as i32), bits as i32);
                    *stored = new.where_else(M::from_bits(mask), old).to_words();
                }
            },
        );
        Ok(())
    })
}
