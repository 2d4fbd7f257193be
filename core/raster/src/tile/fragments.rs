//! Takes the fragments of micro-shapes, which setup has shaded, to a tile.

use std::hint::select_unpredictable;

use super::blend;
use super::planes::TilePlanes;
use crate::chunk::Entry;
use crate::compare::Test;
use crate::grid::{TILE, TILE_BLOCKS};
use crate::pipeline::Merger;
use crate::shade::{Block, Wave};
use crate::simd::{LANES, Simd, Words};

const PIXELS: usize = TILE * TILE;
/// How many fragments are merged together. Longer runs with no pixel twice are rare.
const BATCH: usize = 8 * LANES;

/// Writes the first entry and those like it, for a merger that only writes, and gives their number.
#[inline(never)]
pub(super) fn write(merger: &Merger, entries: &[Entry], planes: &mut TilePlanes<'_>) -> usize {
    let colors = pixels_of(planes.colors[usize::from(merger.targets[1])], 0);
    let fragments = entries.iter().take_while(|entry| entry.is_like(&entries[0]));
    let Some(test) = merger.depth else {
        return fragments.inspect(|entry| colors[entry.pixel()] = entry.color).count();
    };
    let depths = pixels_of(planes.depth, 0);
    let mut write = |entry: &Entry, passes: &dyn Fn(u32) -> bool, writes_depth: bool| {
        let color = &mut colors[entry.pixel()];
        let depth = &mut depths[entry.pixel()];
        let passes = passes(*depth);
        *color = select_unpredictable(passes, entry.color, *color);
        *depth = select_unpredictable(passes & writes_depth, entry.value, *depth);
    };
    match test.nearer_than() {
        Some(margin) if merger.writes_depth => {
            fragments.inspect(|entry| write(entry, &|old| entry.value < old + margin as u32, true)).count()
        }
        _ => fragments
            .inspect(|entry| write(entry, &|old| test.passes_one(entry.value, old), merger.writes_depth))
            .count(),
    }
}

/// Likewise, for a merger that tests and writes depths and nothing else.
#[inline(never)]
pub(super) fn write_depths(test: Test, entries: &[Entry], planes: &mut TilePlanes<'_>) -> usize {
    let depths = pixels_of(planes.depth, 0);
    let write = |entry: &&Entry| {
        let depth = &mut depths[entry.pixel()];
        *depth = select_unpredictable(test.passes_one(entry.value, *depth), entry.value, *depth);
    };
    entries.iter().take_while(|entry| entry.is_like(&entries[0])).inspect(write).count()
}

/// Copies scattered pixels side by side, so that they can be tested and blended as whole blocks are.
pub(super) struct Gatherer {
    pixels: [u16; BATCH],
    /// Stand-ins for two planes.
    copies: Box<[[Words; TILE_BLOCKS]; 2]>,
    /// Where each pixel was last put in `pixels`. A stale place is told by what is there now.
    places: Box<[u8; PIXELS]>,
}

impl Default for Gatherer {
    fn default() -> Self {
        Self { pixels: [0; BATCH], copies: bytemuck::zeroed_box(), places: bytemuck::zeroed_box() }
    }
}

impl Gatherer {
    /// Merges the first entry and some of those like it, and gives their number.
    #[inline(never)]
    pub(super) fn merge<S: Simd>(
        &mut self,
        merger: &Merger,
        entries: &[Entry],
        wave: &mut Wave,
        planes: &mut TilePlanes<'_>,
    ) -> usize {
        let len = self.take(entries, wave);
        let pixels = &self.pixels[..len];
        let [first, second] = &mut *self.copies;
        for sample in 0..planes.samples {
            for (index, pixels) in (0..).zip(pixels.chunks(LANES)) {
                wave.push(Block { index, mask: u16::MAX >> (LANES - pixels.len()), ..Block::default() });
            }
            gather(pixels, planes.depth, sample, first);
            gather(pixels, planes.stencil, sample, second);
            merger.test::<S>(wave, first, second);
            if merger.writes_depth {
                scatter(pixels, first, planes.depth, sample);
            }
            scatter(pixels, second, planes.stencil, sample);
            for colors in planes.colors.iter_mut().filter(|colors| !colors.is_empty()) {
                gather(pixels, colors, sample, first);
                blend::run::<S>(merger, wave, first);
                scatter(pixels, first, colors, sample);
            }
            wave.clear();
        }
        len
    }

    /// Puts fragments in the wave's lanes, up to one whose pixel is among them already, and gives their number.
    #[inline(always)]
    fn take(&mut self, entries: &[Entry], wave: &mut Wave) -> usize {
        let colors: &mut [u32] = bytemuck::cast_slice_mut(&mut wave.colors);
        let depths: &mut [u32] = bytemuck::cast_slice_mut(&mut wave.depths);
        let mut len = 0;
        for entry in entries.iter().take(BATCH).take_while(|entry| entry.is_like(&entries[0])) {
            let pixel = entry.pixel() as u16;
            let place = usize::from(self.places[entry.pixel()]) % BATCH;
            if select_unpredictable(place < len, self.pixels[place], u16::MAX) == pixel {
                break;
            }
            self.places[entry.pixel()] = len as u8;
            self.pixels[len] = pixel;
            colors[len] = entry.color;
            depths[len] = entry.value;
            len += 1;
        }
        len
    }
}

#[inline(always)]
fn gather(pixels: &[u16], plane: &mut [Words], sample: usize, copy: &mut [Words; TILE_BLOCKS]) {
    if !plane.is_empty() {
        let plane = pixels_of(plane, sample);
        pixels.iter().zip(pixels_of(copy, 0)).for_each(|(&pixel, copy)| *copy = plane[usize::from(pixel) % PIXELS]);
    }
}

#[inline(always)]
fn scatter(pixels: &[u16], copy: &mut [Words; TILE_BLOCKS], plane: &mut [Words], sample: usize) {
    if !plane.is_empty() {
        let plane = pixels_of(plane, sample);
        pixels.iter().zip(pixels_of(copy, 0)).for_each(|(&pixel, copy)| plane[usize::from(pixel) % PIXELS] = *copy);
    }
}

#[inline(always)]
fn pixels_of(plane: &mut [Words], sample: usize) -> &mut [u32; PIXELS] {
    &mut bytemuck::cast_slice_mut::<_, u32>(plane).as_chunks_mut().0[sample]
}
