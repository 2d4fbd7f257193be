//! Depth images, which are kept in tiles as a surface keeps them.
//!
//! A shadow map is large, is drawn anew for every frame, and is then read only here and there. So it
//! is never copied: the surface that was drawn in hands its tiles over, and sampling reads them where
//! they lie. A tile that was only cleared is one value, and has no memory.
//!
//! A texel's index is its tile's number among all of the texture's, times [`TILE_DEPTHS`], plus its place in that tile.

use std::sync::Arc;

use bytemuck::{cast_slice, cast_slice_mut};

use super::ImageShape;
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE, TILE_BITS, TILE_BLOCKS};
use crate::simd::{I, LANES, Simd, Words};
use crate::{OutOfMemory, Rect};

pub(crate) const TILE_DEPTHS: usize = TILE * TILE;

#[derive(Clone, Debug)]
pub(crate) enum DepthTile {
    Uniform(u32),
    Blocks(Arc<Vec<Words>>),
}

impl DepthTile {
    #[inline(always)]
    pub(crate) fn depth(&self, offset: usize) -> u32 {
        match self {
            Self::Uniform(depth) => *depth,
            Self::Blocks(blocks) => cast_slice(blocks)[offset],
        }
    }

    /// Its blocks, if nothing else has them.
    pub(crate) fn into_memory(self) -> Option<Vec<Words>> {
        match self {
            Self::Uniform(_) => None,
            Self::Blocks(blocks) => Arc::into_inner(blocks),
        }
    }

    /// Lends `edit` its depths, in memory of its own.
    fn edit(&mut self, edit: impl FnOnce(&mut [u32])) -> Result<(), OutOfMemory> {
        if let Self::Blocks(blocks) = self
            && let Some(own) = Arc::get_mut(blocks)
        {
            edit(cast_slice_mut(own));
            return Ok(());
        }
        let mut own = Vec::new();
        own.try_reserve_exact(TILE_BLOCKS)?;
        match self {
            Self::Uniform(depth) => own.resize(TILE_BLOCKS, Words([*depth; LANES])),
            Self::Blocks(blocks) => own.extend_from_slice(blocks),
        }
        edit(cast_slice_mut(&mut own));
        *self = Self::Blocks(Arc::new(own));
        Ok(())
    }
}

/// Where a pixel lies among its tile's depths.
#[inline(always)]
fn offset(pixel: [i32; 2]) -> usize {
    let [x, y] = pixel.map(|along| along as usize % TILE);
    (y / BLOCK * BLOCKS_ACROSS + x / BLOCK) * LANES + y % BLOCK * BLOCK + x % BLOCK
}

/// A column's term of an index, which a row's completes.
#[inline(always)]
pub(crate) fn column_term<S: Simd>(x: I<S>) -> I<S> {
    (x & !0x3F) << TILE_BITS | (x & 0x3C) << 2 | x & 3
}

/// In an image whose rows have this many tiles, from `first_tile` on.
#[inline(always)]
pub(crate) fn row_term<S: Simd>(y: I<S>, first_tile: I<S>, tiles_across: I<S>) -> I<S> {
    (first_tile + (y >> TILE_BITS) * tiles_across) << (2 * TILE_BITS) | (y & 0x3C) << TILE_BITS | (y & 3) << 2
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

pub(super) fn write(tiles: &mut [DepthTile], shape: ImageShape, rect: Rect, depths: &[u32]) -> Result<(), OutOfMemory> {
    for (number, part, first) in shape.parts(rect) {
        tiles[number].edit(|stored| {
            for (y, row) in part.rows().zip(depths[first..].chunks(rect.width as usize)) {
                if part.width as usize == TILE {
                    for (x, run) in part.columns().step_by(BLOCK).zip(row.as_chunks::<BLOCK>().0) {
                        stored[offset([x, y])..][..BLOCK].copy_from_slice(run);
                    }
                } else {
                    part.columns().zip(row).for_each(|(x, &depth)| stored[offset([x, y])] = depth);
                }
            }
        })?;
    }
    Ok(())
}

pub(super) fn read(tiles: &[DepthTile], shape: ImageShape, rect: Rect, depths: &mut [u32]) {
    for (number, part, first) in shape.parts(rect) {
        for (y, row) in part.rows().zip(depths[first..].chunks_mut(rect.width as usize)) {
            part.columns().zip(row).for_each(|(x, depth)| *depth = tiles[number].depth(offset([x, y])));
        }
    }
}
