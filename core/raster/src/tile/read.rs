//! Copies a surface's tiles out to rows in the caller's memory.

use std::sync::{Mutex, PoisonError};

use super::Prefetcher;
use super::task::TileTask;
use super::write::mean;
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE, TILE_BLOCKS, TileIndex};
use crate::simd::{Kernel, LANES, Simd, SimdLevel, Words, prefetch, vectorized};
use crate::surface::Contents;
use crate::{OutOfMemory, Rect, Surface};

/// How many rows ahead a read asks for the caller's memory.
const LOOKAHEAD: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOrder {
    BottomFirst,
    TopFirst,
}

pub(crate) struct Read<'a> {
    surface: &'a Surface,
    rect: Rect,
    order: RowOrder,
    /// The caller's rows for each row of tiles, from the bottom. Threads seldom want the same one.
    bands: Vec<Band<'a>>,
}

struct Band<'a> {
    pixels: Mutex<&'a mut [[u8; 4]]>,
    /// These two are for prefetching, which needs no lock.
    address: usize,
    rows: usize,
}

impl<'a> Read<'a> {
    pub(crate) fn new(surface: &'a Surface, rect: Rect, order: RowOrder, out: &'a mut [u8]) -> Self {
        let mut rest = &mut out.as_chunks_mut().0[..rect.area()];
        let [_, rows] = rect.tiles();
        let bands = rows.map_while(|row| {
            let len = rect.intersect(&Rect { y: (row * TILE) as i32, height: TILE as u32, ..rect }).area();
            match order {
                RowOrder::BottomFirst => rest.split_off_mut(..len),
                RowOrder::TopFirst => rest.split_off_mut(rest.len() - len..),
            }
        });
        let band = |pixels: &'a mut [[u8; 4]]| Band {
            address: pixels.as_ptr().addr(),
            rows: pixels.len() / rect.width as usize,
            pixels: Mutex::new(pixels),
        };
        Self { surface, rect, order, bands: bands.map(band).collect() }
    }

    fn band(&self, tile: TileIndex) -> &Band<'a> {
        &self.bands[tile.row - self.rect.y as usize / TILE]
    }

    /// Has `fill` write each row of the tile's part, given the row's number in the tile.
    #[inline(always)]
    fn each_row(&self, tile: TileIndex, fill: impl Fn(usize, &mut [[u8; 4]])) {
        let band = &mut **self.band(tile).pixels.lock().unwrap_or_else(PoisonError::into_inner);
        let part = self.rect.intersect(&tile.rect());
        let width = part.width as usize;
        let stride = self.rect.width as usize;
        let is_upright = self.order == RowOrder::BottomFirst;
        for line in 0..part.height as usize {
            let out_line = if is_upright { line } else { part.height as usize - 1 - line };
            let start = out_line * stride + (part.x - self.rect.x) as usize;
            // The processor does not see these short, far-apart rows coming.
            let ahead = if is_upright { start + LOOKAHEAD * stride } else { start.wrapping_sub(LOOKAHEAD * stride) };
            for column in (0..if stride > TILE { width } else { 0 }).step_by(LANES) {
                prefetch(band.as_ptr().wrapping_add(ahead.wrapping_add(column)));
            }
            fill(part.y as usize % TILE + line, &mut band[start..][..width]);
        }
    }

    fn copy_out(&self, blocks: &[Words], tile: TileIndex) {
        let first_column = (self.rect.x as usize).saturating_sub(tile.column * TILE);
        let [kept, set] = self.surface.format().read_masks();
        self.each_row(tile, |row, out| {
            copy_row(blocks, row, first_column, out);
            if kept != u32::MAX {
                out.iter_mut().for_each(|pixel| *pixel = (u32::from_le_bytes(*pixel) & kept | set).to_le_bytes());
            }
        });
    }
}

impl TileTask for Read<'_> {
    fn rect(&self) -> Rect {
        self.rect
    }

    fn plan_prefetch(&self, tile: TileIndex, prefetcher: &mut Prefetcher) {
        let band = self.band(tile);
        let column = (tile.column * TILE).saturating_sub(self.rect.x as usize) + LANES - 1;
        prefetcher.add(band.address + 4 * column, 4 * self.rect.width as usize, band.rows);
    }

    fn run(&self, simd: SimdLevel, tile: TileIndex) -> Result<(), OutOfMemory> {
        let plane = self.surface.lock(tile);
        match plane.contents() {
            Contents::Blocks(samples) if plane.samples() > 1 && self.surface.format().is_averaged() => {
                simd.run(ResolvedRead { read: self, samples, tile });
            }
            Contents::Blocks(blocks) => self.copy_out(blocks, tile),
            Contents::Uniform(value) => simd.run(UniformRead { read: self, value, tile }),
        }
        Ok(())
    }
}

struct UniformRead<'a, 'out> {
    read: &'a Read<'out>,
    value: u32,
    tile: TileIndex,
}

impl Kernel for UniformRead<'_, '_> {
    type Output = ();

    fn run<S: Simd>(self) {
        vectorized!(S, {
            let [kept, set] = self.read.surface.format().read_masks();
            let pixel = (self.value & kept | set).to_le_bytes();
            self.read.each_row(
                self.tile,
                #[inline(always)]
                |_, out| match <&mut [[u8; 4]; TILE]>::try_from(&mut *out) {
                    Ok(whole) => *whole = [pixel; TILE],
                    Err(_) => out.fill(pixel),
                },
            );
        });
    }
}

struct ResolvedRead<'a, 'out> {
    read: &'a Read<'out>,
    samples: &'a [Words],
    tile: TileIndex,
}

impl Kernel for ResolvedRead<'_, '_> {
    type Output = ();

    fn run<S: Simd>(self) {
        vectorized!(S, {
            let part = self.read.rect.intersect(&self.tile.rect());
            let first_row = part.y as usize % TILE;
            let rows = first_row / BLOCK..(first_row + part.height as usize).div_ceil(BLOCK);
            let mut resolved = [Words::default(); TILE_BLOCKS];
            for row in rows {
                for index in row * BLOCKS_ACROSS..(row + 1) * BLOCKS_ACROSS {
                    // Or the loop is compiled to gathers and scatters.
                    let index = std::hint::black_box(index);
                    resolved[index] = mean::<S>(self.samples, index).to_words();
                }
            }
            self.read.copy_out(&resolved, self.tile);
        });
    }
}

/// Copies part of one row of a tile's first sample.
#[inline(always)]
pub(super) fn copy_row(blocks: &[Words], row: usize, first_column: usize, out: &mut [[u8; 4]]) {
    let blocks = &blocks[row / BLOCK * BLOCKS_ACROSS..][..BLOCKS_ACROSS];
    let quad = |block: usize| blocks[block].0.as_chunks::<BLOCK>().0[row % BLOCK].map(u32::to_le_bytes);
    if let Ok(whole) = <&mut [[u8; 4]; TILE]>::try_from(&mut *out) {
        return (0..).zip(whole.as_chunks_mut().0).for_each(|(block, out)| *out = quad(block));
    }
    if (first_column | out.len()).is_multiple_of(BLOCK) {
        return (first_column / BLOCK..).zip(out.as_chunks_mut().0).for_each(|(block, out)| *out = quad(block));
    }
    let (head, rest) = out.split_at_mut((first_column.wrapping_neg() % BLOCK).min(out.len()));
    let (quads, tail) = rest.as_chunks_mut::<BLOCK>();
    let tail_column = first_column + head.len() + BLOCK * quads.len();
    (first_column.div_ceil(BLOCK)..).zip(quads).for_each(|(block, out)| *out = quad(block));
    for (column, out) in (first_column..).zip(head).chain((tail_column..).zip(tail)) {
        *out = quad(column / BLOCK)[column % BLOCK];
    }
}
