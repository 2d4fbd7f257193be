//! Draws a tile's part of an image or a bitmap (§3.6.4 and §3.7).

use super::area::Area;
use super::painter::Painter;
use super::source::Shapes;
use crate::batch::{PixelKind, PixelRect};
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE_BLOCKS};
use crate::pack_rgba;
use crate::pipeline::Pipeline;
use crate::shade::{Block, replace_bits};
use crate::shape::{self, Shape, ShapeLayout};
use crate::simd::{F, I, LANES, M, Simd, vectorized};
use crate::state::Varying;

/// A shape whose planes are level, at the raster position's values.
pub(super) fn shape(pixels: &PixelRect, pipeline: &Pipeline) -> Shape {
    let raster = &pixels.raster;
    let layout = &pipeline.shader.layout;
    let mut shape = [0; shape::WORDS];
    shape[shape::FLAGS] = shape::AFFINE;
    for (slot, varying) in layout.coords().enumerate() {
        let [s, t, r, q] = raster.tex_coords[varying.unit().unwrap_or(0)];
        let last = if layout.fog == Some(varying) { raster.distance } else { r };
        shape[ShapeLayout::coords(slot)..][..4].copy_from_slice(&[s, t, q, last].map(f32::to_bits));
    }
    if layout.has(Varying::SECONDARY_COLORS[0]) {
        let secondary = raster.secondary_color.map(|channel| (channel * 255.0).to_bits());
        shape[pipeline.shader.shape.secondary..][..4].copy_from_slice(&secondary);
    }
    shape
}

/// The painter's only shape is the one from [`shape()`].
pub(super) fn paint<S: Simd>(pixels: &PixelRect, mut painter: Painter<'_>) {
    vectorized!(S, {
        let area = Area::of_rect(pixels.rect, painter.corner);
        let raster_color = [pack_rgba(pixels.raster.color); LANES];
        let raster_depth =
            painter.pipeline.depth_encoder.encode_fraction(F::<S>::splat(pixels.raster.position[2])).to_array();
        let [first_column, first_row] = painter.corner.map(|pixel| pixel as usize / BLOCK);
        area.for_each_block::<S>(
            #[inline(always)]
            |index, mut mask| {
                let column = first_column + index % BLOCKS_ACROSS;
                let row = first_row + index / BLOCKS_ACROSS;
                let mut color = raster_color;
                let mut depth = raster_depth;
                match pixels.kind {
                    PixelKind::Bitmap => mask &= pixels.mask(column, row),
                    PixelKind::Color => color = pixels.block(column, row),
                    PixelKind::Depth => depth = pixels.block(column, row),
                    PixelKind::Stencil => {
                        let values = I::<S>::load(&pixels.block(column, row));
                        let bits = painter.pipeline.merger.stencil_mask;
                        for stored in painter.planes.stencil.iter_mut().skip(index).step_by(TILE_BLOCKS) {
                            let old = I::load(&stored.0);
                            stored.0 =
                                replace_bits(old, values, bits.into()).where_else(M::from_bits(mask), old).to_array();
                        }
                        return;
                    }
                }
                let at = painter.wave.push(Block { index: index as u16, mask, ..Block::default() });
                painter.wave.colors[at].0 = color;
                painter.wave.depths[at].0 = depth;
                if painter.wave.is_full() {
                    flush::<S>(&mut painter);
                }
            },
        );
        flush::<S>(&mut painter);
    });
}

#[inline(never)]
fn flush<S: Simd>(painter: &mut Painter<'_>) {
    if painter.wave.len() > 0 {
        painter.pipeline.shader.run::<S, _>(&Shapes(painter.shapes), painter.wave);
        painter.merge::<S>(true, false);
    }
}
