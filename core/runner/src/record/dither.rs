//! Maps a frame onto a palette by Floyd and Steinberg's error diffusion.
//!
//! Each pixel takes the nearest colour, and passes what that got wrong to the neighbours still to come. So the mean
//! of any small area is right, and a gradient does not break into bands.

use std::io;

use super::palette::{CELLS, Rgb, cell_of};

/// A colour that the palette cannot mix would otherwise pile up error without end, and smear it over what follows.
const LARGEST_ERROR: i32 = 12;

/// Errors are held in sixteenths of a level.
const UNIT: i32 = 16;

/// Each pixel's index in `palette`. A pixel whose colour is in the palette keeps it, so flat areas stay flat.
pub(super) fn dither(pixels: &[[u8; 4]], width: usize, palette: &[Rgb], indices: &mut [u8]) -> io::Result<()> {
    let mut lookup = Lookup::new(palette)?;
    // A spare column at each side takes the error that leaves the picture.
    let mut errors = vec![[0; 3]; width + 2];
    let mut errors_below = errors.clone();
    for (y, (row, indices)) in pixels.chunks(width).zip(indices.chunks_mut(width)).enumerate() {
        // Going back and forth keeps the pattern from drifting to one side.
        let is_forward = y.is_multiple_of(2);
        for step in 0..width {
            let x = if is_forward { step } else { width - 1 - step };
            let [color @ .., _] = row[x];
            if let Some(index) = lookup.exact(color) {
                indices[x] = index;
                continue;
            }
            let wanted = [0, 1, 2].map(|channel| {
                let carried = errors[x + 1][channel] / UNIT;
                let carried = i32::clamp(carried, -LARGEST_ERROR * UNIT, LARGEST_ERROR * UNIT);
                (i32::from(color[channel]) * UNIT + carried).clamp(0, 255 * UNIT)
            });
            indices[x] = lookup.nearest(wanted.map(|channel| ((channel + UNIT / 2) / UNIT) as u8));
            let ahead = if is_forward { x + 2 } else { x };
            let behind = 2 * (x + 1) - ahead;
            for (channel, got) in palette[usize::from(indices[x])].into_iter().enumerate() {
                let error = wanted[channel] - i32::from(got) * UNIT;
                errors[ahead][channel] += 7 * error;
                errors_below[behind][channel] += 3 * error;
                errors_below[x + 1][channel] += 5 * error;
                errors_below[ahead][channel] += error;
            }
        }
        std::mem::swap(&mut errors, &mut errors_below);
        errors_below.fill([0; 3]);
    }
    Ok(())
}

/// Finds colours in a palette, and remembers the answer for each cell of the colour cube.
struct Lookup<'a> {
    palette: &'a [Rgb],
    /// An entry that lies in the cell, or else the nearest, once that has been asked for.
    entries: Vec<Option<u8>>,
}

impl<'a> Lookup<'a> {
    fn new(palette: &'a [Rgb]) -> io::Result<Self> {
        let mut entries = Vec::new();
        entries.try_reserve_exact(CELLS)?;
        entries.resize(CELLS, None);
        // The colours of flat areas come first, and win a shared cell.
        for (index, &color) in palette.iter().enumerate().rev() {
            entries[cell_of(color)] = Some(index as u8);
        }
        Ok(Self { palette, entries })
    }

    fn exact(&self, color: Rgb) -> Option<u8> {
        self.entries[cell_of(color)].filter(|&index| self.palette[usize::from(index)] == color)
    }

    fn nearest(&mut self, color: Rgb) -> u8 {
        let middle = color.map(|channel| i32::from(channel & !3) + 2);
        let distance = |entry: Rgb| (0..3).map(|at| (i32::from(entry[at]) - middle[at]).pow(2)).sum::<i32>();
        *self.entries[cell_of(color)].get_or_insert_with(|| {
            (0..self.palette.len()).min_by_key(|&index| distance(self.palette[index])).unwrap_or(0) as u8
        })
    }
}
