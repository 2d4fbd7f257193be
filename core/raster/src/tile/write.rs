//! Puts pixels in a surface's tiles, from rows or from another surface.

use super::area::Area;
use super::task::TileTask;
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE, TILE_BLOCKS, TileIndex};
use crate::simd::{I, Kernel, M, Simd, SimdLevel, Words, vectorized};
use crate::surface::{Contents, Plane};
use crate::{OutOfMemory, Rect, Surface};

pub(crate) struct Write<'a> {
    pub(crate) surface: &'a Surface,
    pub(crate) rect: Rect,
    /// Fills in the pixels from an x and a y on.
    pub(crate) row: &'a (dyn Fn([i32; 2], &mut [u32]) + Sync),
}

impl TileTask for Write<'_> {
    fn rect(&self) -> Rect {
        self.rect
    }

    fn run(&self, simd: SimdLevel, tile: TileIndex) -> Result<(), OutOfMemory> {
        let part = self.rect.intersect(&tile.rect());
        let [x, y] = tile.corner();
        let mut blocks = [Words::default(); TILE_BLOCKS];
        let mut pixels = [0; TILE];
        for row in (part.y - y) as usize..(part.y - y) as usize + part.height as usize {
            (self.row)([part.x, y + row as i32], &mut pixels[(part.x - x) as usize..][..part.width as usize]);
            for (block, quad) in blocks[row / BLOCK * BLOCKS_ACROSS..].iter_mut().zip(pixels.as_chunks::<BLOCK>().0) {
                block.0.as_chunks_mut().0[row % BLOCK] = *quad;
            }
        }
        simd.run(Store {
            source: Contents::Blocks(&blocks),
            is_averaged: false,
            masks: [u32::MAX, 0],
            area: Area::of_part(self.rect, self.surface.rect(), tile),
            plane: &mut self.surface.lock(tile),
        })
    }
}

/// A copy to the same place in another surface.
pub(crate) struct SurfaceCopy<'a> {
    pub(crate) source: &'a Surface,
    pub(crate) destination: &'a Surface,
    pub(crate) rect: Rect,
}

impl TileTask for SurfaceCopy<'_> {
    fn rect(&self) -> Rect {
        self.rect
    }

    fn run(&self, simd: SimdLevel, tile: TileIndex) -> Result<(), OutOfMemory> {
        let (source, mut plane) = Surface::lock_both(self.source, self.destination, tile);
        simd.run(Store {
            source: source.contents(),
            is_averaged: self.source.format().is_averaged(),
            masks: self.source.format().read_masks(),
            area: Area::of_part(self.rect, self.destination.rect(), tile),
            plane: &mut plane,
        })
    }
}

struct Store<'a> {
    source: Contents<'a>,
    is_averaged: bool,
    /// The bits of the source to keep, and those to set.
    masks: [u32; 2],
    area: Area,
    plane: &'a mut Plane,
}

impl Kernel for Store<'_> {
    type Output = Result<(), OutOfMemory>;

    fn run<S: Simd>(self) -> Self::Output {
        vectorized!(S, {
            let Self { source, is_averaged, masks: [kept, set], area, plane } = self;
            let stored = match source {
                Contents::Uniform(value) if area.is_whole_tile() => {
                    plane.fill(value & kept | set);
                    return Ok(());
                }
                _ if area.is_whole_tile() => plane.open_to_replace()?,
                _ => plane.open::<S>()?,
            };
            area.for_each_block::<S>(
                #[inline(always)]
                |index, mask| {
                    for at in (index..stored.len()).step_by(TILE_BLOCKS) {
                        let value = match source {
                            Contents::Uniform(value) => I::<S>::splat(value as i32),
                            Contents::Blocks(blocks) if blocks.len() == stored.len() => I::load(&blocks[at].0),
                            Contents::Blocks(blocks) if blocks.len() > TILE_BLOCKS && is_averaged => {
                                mean(blocks, index)
                            }
                            Contents::Blocks(blocks) => I::load(&blocks[index].0),
                        };
                        let value = value & kept as i32 | set as i32;
                        stored[at] = value.where_else(M::from_bits(mask), I::load(&stored[at].0)).to_words();
                    }
                },
            );
            Ok(())
        })
    }
}

/// The rounded mean of a block's four samples. It sums two channels in each half of a word.
#[inline(always)]
pub(super) fn mean<S: Simd>(blocks: &[Words], index: usize) -> I<S> {
    const BYTES: i32 = 0x00FF_00FF;
    let mut sums = [I::splat(0x0002_0002); 2];
    for sample in 0..4 {
        let color = I::<S>::load(&blocks[sample * TILE_BLOCKS + index].0);
        sums = [sums[0] + (color & BYTES), sums[1] + color.high_byte_u16()];
    }
    sums[0] >> 2 & BYTES | (sums[1] >> 2 & BYTES) << 8
}
