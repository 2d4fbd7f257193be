//! The division of a surface into tiles and blocks.

use std::ops::Range;

use crate::Rect;

/// The longest side of a framebuffer, viewport or texture.
pub const MAX_SIDE: u32 = 16_384;
/// Point sizes and line widths are clamped to this.
pub const MAX_STROKE: f32 = 255.0;
/// Vertices snap to a grid this many bits finer than the pixels.
pub const SUBPIXEL_BITS: u32 = 8;

/// A pixel, in steps of that grid. Snapped coordinates are 0 at the centre of the first pixel.
pub(crate) const PIXEL: i32 = 1 << SUBPIXEL_BITS;
pub(crate) const HALF_PIXEL: i32 = PIXEL / 2;

/// The side of a block, which is one vector.
pub(crate) const BLOCK: usize = 4;
pub(crate) const TILE_BITS: u32 = 6;
/// The side of a tile, which one thread draws at a time.
pub(crate) const TILE: usize = 1 << TILE_BITS;
pub(crate) const BLOCKS_ACROSS: usize = TILE / BLOCK;
pub(crate) const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;

/// Where the samples of a multisampled pixel lie, in subpixels from its centre.
pub(crate) type SampleOffsets = [[i32; 2]; 4];

/// The dimensions of a surface or a framebuffer. Its tiles are numbered row by row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Grid {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) samples: usize,
}

impl Default for Grid {
    fn default() -> Self {
        Self { width: 1, height: 1, samples: 1 }
    }
}

impl Grid {
    pub(crate) fn rect(&self) -> Rect {
        Rect::sized(self.width, self.height)
    }

    #[inline(always)]
    pub(crate) fn tiles_across(&self) -> usize {
        (self.width as usize).div_ceil(TILE)
    }

    pub(crate) fn tile_count(&self) -> usize {
        self.tiles_across() * (self.height as usize).div_ceil(TILE)
    }

    #[inline]
    pub(crate) fn tile(&self, number: usize) -> TileIndex {
        TileIndex { column: number % self.tiles_across(), row: number / self.tiles_across() }
    }

    #[inline]
    pub(crate) fn number_of(&self, tile: TileIndex) -> usize {
        tile.row * self.tiles_across() + tile.column
    }
}

/// A tile's place, which is the same in surfaces of every size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TileIndex {
    pub(crate) column: usize,
    pub(crate) row: usize,
}

impl TileIndex {
    /// Its bottom left pixel.
    #[inline]
    pub(crate) fn corner(self) -> [i32; 2] {
        [(self.column * TILE) as i32, (self.row * TILE) as i32]
    }

    #[inline]
    pub(crate) fn rect(self) -> Rect {
        let [x, y] = self.corner();
        Rect { x, y, width: TILE as u32, height: TILE as u32 }
    }

    #[inline]
    pub(crate) fn touches(self, rect: Rect) -> bool {
        !self.rect().intersect(&rect).is_empty()
    }
}

/// These are for a rectangle that lies within a surface, and is not empty.
impl Rect {
    /// The columns and rows of the tiles that it touches.
    #[inline(always)]
    pub(crate) fn tiles(&self) -> [Range<usize>; 2] {
        let span = |first: i32, len: u32| first as usize / TILE..(first as usize + len as usize).div_ceil(TILE);
        [span(self.x, self.width), span(self.y, self.height)]
    }

    pub(crate) fn tile_indices(&self) -> impl Iterator<Item = TileIndex> + use<> {
        let [columns, rows] = self.tiles();
        rows.flat_map(move |row| columns.clone().map(move |column| TileIndex { column, row }))
    }

    /// Where it reaches the edge of `surface`, runs on to the edge of the tiles, so that those count as whole.
    pub(crate) fn to_tile_edges(mut self, surface: Self) -> Self {
        for (first, len, end) in [(self.x, &mut self.width, surface.width), (self.y, &mut self.height, surface.height)]
        {
            if first as u32 + *len == end {
                *len = end.next_multiple_of(TILE as u32) - first as u32;
            }
        }
        self
    }
}
