//! Depth images, which are kept in tiles as a surface keeps them.
//!
//! A shadow map is large, is drawn anew for every frame, and is then read only here and there. So it
//! is never copied: the surface that was drawn in hands its tiles over, and sampling reads them where
//! they lie. A tile that was only cleared, or that one triangle fills, is just a plane and has no memory.

use std::sync::Arc;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};

use super::ImageShape;
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE, TILE_BLOCKS};
use crate::simd::{F, I, LANES, Quad, Simd, Words};
use crate::{DepthFormat, OutOfMemory, Rect};

/// Depths as a shape interpolates them, to the bit, before they are stored. They lie within the depth range.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct DepthPlane {
    pub(crate) at_origin: f32,
    pub(crate) per_x: f32,
    pub(crate) per_y: f32,
    /// x, and y above it.
    pub(crate) origin: u32,
}

impl DepthPlane {
    pub(crate) fn level(stored: u32, format: DepthFormat) -> Self {
        let at_origin = if format == DepthFormat::Float32 { f32::from_bits(stored) } else { stored as f32 };
        Self { at_origin, ..Self::default() }
    }

    /// At a pixel.
    #[inline(always)]
    pub(crate) fn value(&self, [x, y]: [i32; 2]) -> f32 {
        let [left, bottom] = [self.origin & 0xFFFF, self.origin >> 16].map(|along| along as i32);
        self.at_origin + self.per_y * (y - bottom) as f32 + self.per_x * (x - left) as f32
    }

    #[inline(always)]
    pub(crate) fn stored(&self, pixel: [i32; 2], format: DepthFormat) -> u32 {
        let value = self.value(pixel);
        if format == DepthFormat::Float32 { value.to_bits() } else { value.round_ties_even() as u32 }
    }

    /// [`Self::stored`] for sixteen pixels, each of a plane of its own, whose fields these are.
    #[inline(always)]
    pub(crate) fn stored_each<S: Simd>(planes: [F<S>; 4], [x, y]: [I<S>; 2], format: DepthFormat) -> I<S> {
        let [at_origin, per_x, per_y, origin] = planes;
        let across = (x - (origin.bits() & 0xFFFF)).to_float();
        let up = (y - (origin.bits() >> 16)).to_float();
        let value = at_origin + per_y * up + per_x * across;
        if format == DepthFormat::Float32 { value.bits() } else { value.round() }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct DepthTile {
    /// Where there are blocks, its origin is [`Self::HAS_BLOCKS`].
    plane: DepthPlane,
    blocks: Option<Arc<Vec<Words>>>,
}

impl From<DepthPlane> for DepthTile {
    fn from(plane: DepthPlane) -> Self {
        Self { plane, blocks: None }
    }
}

impl From<Arc<Vec<Words>>> for DepthTile {
    fn from(blocks: Arc<Vec<Words>>) -> Self {
        Self { plane: DepthPlane { origin: Self::HAS_BLOCKS, ..DepthPlane::default() }, blocks: Some(blocks) }
    }
}

impl DepthTile {
    pub(crate) const HAS_BLOCKS: u32 = 1 << 31;

    #[inline(always)]
    pub(crate) fn plane(&self) -> Quad {
        bytemuck::cast(self.plane)
    }

    /// See [`offset`].
    #[inline(always)]
    pub(crate) fn depths(&self) -> Option<&[u32; TILE * TILE]> {
        cast_slice(self.blocks.as_deref()?).first_chunk()
    }

    /// The pixel is counted from the corner of the image.
    #[inline(always)]
    pub(crate) fn stored(&self, pixel: [i32; 2], format: DepthFormat) -> u32 {
        self.depths().map_or_else(|| self.plane.stored(pixel, format), |depths| depths[offset(pixel)])
    }

    /// Its blocks, if nothing else has them.
    pub(crate) fn into_memory(self) -> Option<Vec<Words>> {
        Arc::into_inner(self.blocks?)
    }

    /// Its depths, to be changed. `inside` is any of its pixels.
    fn open(&mut self, inside: [i32; 2], format: DepthFormat, keeps_depths: bool) -> Result<&mut [u32], OutOfMemory> {
        if self.blocks.as_mut().and_then(Arc::get_mut).is_none() {
            let mut blocks = Vec::new();
            blocks.try_reserve_exact(TILE_BLOCKS)?;
            blocks.resize(TILE_BLOCKS, Words::default());
            if keeps_depths {
                let [left, bottom] = inside.map(|along| along & -(TILE as i32));
                for at in 0..(TILE * TILE) as i32 {
                    let pixel = [left + at % TILE as i32, bottom + at / TILE as i32];
                    cast_slice_mut(&mut blocks)[offset(pixel)] = self.stored(pixel, format);
                }
            }
            *self = Arc::new(blocks).into();
        }
        Ok(cast_slice_mut(Arc::make_mut(self.blocks.get_or_insert_default()).as_mut_slice()))
    }
}

/// Where a pixel lies among its tile's depths.
#[inline(always)]
fn offset(pixel: [i32; 2]) -> usize {
    let [x, y] = pixel.map(|along| along as usize % TILE);
    (y / BLOCK * BLOCKS_ACROSS + x / BLOCK) * LANES + y % BLOCK * BLOCK + x % BLOCK
}

/// The two terms of [`offset`], for a column and for a row.
#[inline(always)]
pub(crate) fn offsets<S: Simd>([x, y]: [I<S>; 2]) -> [I<S>; 2] {
    [(x & 0x3C) << 2 | x & 3, (y & 0x3C) << 6 | (y & 3) << 2]
}

impl ImageShape {
    /// How many tiles a depth image has across and up. Its border lies in them too.
    pub(crate) fn tiles(&self) -> [usize; 2] {
        [self.width, self.height].map(|side| (side as usize + 2 * usize::from(self.has_border)).div_ceil(TILE))
    }

    /// The parts of `rect` in each tile: the tile's number, the part among the tiles' pixels, and
    /// where it starts among the rows of `rect`.
    fn parts(&self, rect: Rect) -> impl Iterator<Item = (usize, Rect, usize)> {
        let border = i32::from(self.has_border);
        let rect = Rect { x: rect.x + border, y: rect.y + border, ..rect };
        let [columns, rows] = if rect.is_empty() { [0..0, 0..0] } else { rect.tiles() };
        let [across, _] = self.tiles();
        rows.flat_map(move |row| columns.clone().map(move |column| (column, row))).map(move |(column, row)| {
            let tile =
                Rect { x: (column * TILE) as i32, y: (row * TILE) as i32, ..Rect::sized(TILE as u32, TILE as u32) };
            let part = tile.intersect(&rect);
            (row * across + column, part, (part.y - rect.y) as usize * rect.width as usize + (part.x - rect.x) as usize)
        })
    }
}

pub(super) fn write(
    tiles: &mut [DepthTile],
    shape: ImageShape,
    format: DepthFormat,
    rect: Rect,
    depths: &[u32],
) -> Result<(), OutOfMemory> {
    for (number, part, first) in shape.parts(rect) {
        let stored = tiles[number].open([part.x, part.y], format, part.area() < TILE * TILE)?;
        for (y, row) in part.rows().zip(depths[first..].chunks(rect.width as usize)) {
            if part.width as usize == TILE {
                for (x, run) in part.columns().step_by(BLOCK).zip(row.as_chunks::<BLOCK>().0) {
                    stored[offset([x, y])..][..BLOCK].copy_from_slice(run);
                }
            } else {
                part.columns().zip(row).for_each(|(x, &depth)| stored[offset([x, y])] = depth);
            }
        }
    }
    Ok(())
}

pub(super) fn read(tiles: &[DepthTile], shape: ImageShape, format: DepthFormat, rect: Rect, depths: &mut [u32]) {
    for (number, part, first) in shape.parts(rect) {
        for (y, row) in part.rows().zip(depths[first..].chunks_mut(rect.width as usize)) {
            part.columns().zip(row).for_each(|(x, depth)| *depth = tiles[number].stored([x, y], format));
        }
    }
}
