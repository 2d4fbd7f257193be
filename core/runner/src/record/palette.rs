//! Chooses a frame's 256 colours.
//!
//! Rendered frames have flat areas that must not flicker and small details that must not vanish.
//! The gif crate's NeuQuant samples the image and so does both. This looks at every pixel, gives
//! each large flat area its own colour, and keeps splitting the group of other colours that holds
//! the most squared error.

use std::io;
use std::ops::Range;

pub(super) type Rgb = [u8; 3];

const COLORS: usize = 256;

/// Colours are counted in cells of six bits a channel.
pub(super) const CELLS: usize = 1 << 18;

/// A colour that fills one pixel in this many is a flat area.
const FLAT_SHARE: usize = 100;

pub(super) fn cell_of([red, green, blue]: Rgb) -> usize {
    usize::from(red >> 2) << 12 | usize::from(green >> 2) << 6 | usize::from(blue >> 2)
}

/// Each run of one colour, and its length.
fn runs(pixels: &[[u8; 4]]) -> impl Iterator<Item = (Rgb, usize)> {
    pixels.chunk_by(|left, right| left == right).map(|run| ([run[0][0], run[0][1], run[0][2]], run.len()))
}

/// The frame's own colours, with each pixel's place among them in `indices`. `None` if they are too many.
pub(super) fn exact(pixels: &[[u8; 4]], indices: &mut [u8]) -> Option<Vec<Rgb>> {
    let mut palette = Vec::new();
    let mut start = 0;
    for (color, length) in runs(pixels) {
        let index = palette.iter().position(|&known| known == color).unwrap_or_else(|| {
            palette.push(color);
            palette.len() - 1
        });
        indices[start..start + length].fill(u8::try_from(index).ok()?);
        start += length;
    }
    Some(palette)
}

/// The colours that stand best for the frame's, those of flat areas first.
pub(super) fn closest(pixels: &[[u8; 4]]) -> io::Result<Vec<Rgb>> {
    let mut cells = histogram(pixels)?;
    let is_flat = |cell: &mut Cell| cell.lead * FLAT_SHARE > pixels.len();
    let mut palette: Vec<_> = cells.extract_if(.., is_flat).map(|cell| cell.commonest).collect();
    let mut groups = Vec::from_iter((!cells.is_empty()).then(|| Group::of(&cells, 0..cells.len())));
    while palette.len() + groups.len() < COLORS {
        let splittable = groups.iter_mut().filter(|group| group.cells.len() > 1);
        let Some(worst) = splittable.max_by(|a, b| a.error().total_cmp(&b.error())) else { break };
        let other = worst.split(&mut cells);
        groups.push(other);
    }
    palette.extend(groups.iter().map(|group| group.mean.map(|channel| channel.round() as u8)));
    Ok(palette)
}

#[derive(Default)]
struct Cell {
    count: f64,
    mean: [f64; 3],
    /// By Boyer and Moore's majority vote. It has at least `lead` pixels.
    commonest: Rgb,
    lead: usize,
}

impl Cell {
    fn add(&mut self, color: Rgb, count: usize) {
        self.count += count as f64;
        for (mean, channel) in self.mean.iter_mut().zip(color) {
            *mean += (f64::from(channel) - *mean) * count as f64 / self.count;
        }
        if color == self.commonest {
            self.lead += count;
        } else {
            if count > self.lead {
                self.commonest = color;
            }
            self.lead = self.lead.abs_diff(count);
        }
    }
}

fn histogram(pixels: &[[u8; 4]]) -> io::Result<Vec<Cell>> {
    let mut cells = Vec::new();
    cells.try_reserve_exact(pixels.len().min(CELLS))?;
    let mut places = Vec::new();
    places.try_reserve_exact(CELLS)?;
    places.resize(CELLS, None);
    for (color, length) in runs(pixels) {
        let place = *places[cell_of(color)].get_or_insert_with(|| {
            cells.push(Cell::default());
            cells.len() as u32 - 1
        });
        cells[place as usize].add(color, length);
    }
    Ok(cells)
}

/// Cells that share a palette entry.
struct Group {
    cells: Range<usize>,
    mean: [f64; 3],
    /// The squared error in each channel.
    errors: [f64; 3],
}

impl Group {
    fn of(all: &[Cell], cells: Range<usize>) -> Self {
        let sum = |term: &dyn Fn(&Cell) -> f64| all[cells.clone()].iter().map(|cell| cell.count * term(cell)).sum();
        let count: f64 = sum(&|_| 1.0);
        let mean = [0, 1, 2].map(|channel| sum(&|cell| cell.mean[channel]) / count);
        let square = |x: f64| x * x;
        let errors = [0, 1, 2].map(|channel| sum(&|cell| square(cell.mean[channel] - mean[channel])));
        Self { cells, mean, errors }
    }

    fn error(&self) -> f64 {
        self.errors.iter().sum()
    }

    /// Cuts at the mean of the channel that varies most, keeps the lower part and returns the upper.
    fn split(&mut self, all: &mut [Cell]) -> Self {
        let channel = (0..3).max_by(|&a, &b| self.errors[a].total_cmp(&self.errors[b])).unwrap_or(0);
        let Range { start, end } = self.cells;
        let cells = &mut all[start..end];
        let below =
            cells.iter().filter(|cell| cell.mean[channel] < self.mean[channel]).count().clamp(1, cells.len() - 1);
        cells.select_nth_unstable_by(below, |a, b| a.mean[channel].total_cmp(&b.mean[channel]));
        *self = Self::of(all, start..start + below);
        Self::of(all, start + below..end)
    }
}
