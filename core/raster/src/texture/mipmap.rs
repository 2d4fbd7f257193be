//! Makes each mipmap from the level before it (§3.8.8).
//!
//! A texel is what a linear filter finds at its centre, as in Mesa. Along an even side that is the
//! mean of two texels. sRGB colours are averaged as light, and depths as numbers.

use std::sync::LazyLock;

use super::{Channels, ImageIndex, ImageShape, Texture};
use crate::{OutOfMemory, Rect};

/// The light that each sRGB byte stands for, from 0 to 1.
static LIGHT: LazyLock<[f64; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| match byte as f64 / 255.0 {
        dark @ ..=0.040_45 => dark / 12.92,
        bright => libm::pow((bright + 0.055) / 1.055, 2.4),
    })
});

/// Two texels of the finer level along one axis, counted from its border, each with its share.
type Taps = [(usize, f64); 2];

impl Texture {
    /// Defines and fills a face's levels after `base_level`, as far as `max_level` or a single texel.
    pub fn generate_mipmaps(&mut self, face: usize, base_level: usize, max_level: usize) -> Result<(), OutOfMemory> {
        let Some(base) = self.shape(ImageIndex { level: base_level, face }).filter(|base| !base.is_empty()) else {
            return Ok(());
        };
        for level in base_level + 1..=max_level.min(base_level + base.reductions()).min(Self::LEVELS - 1) {
            let index = ImageIndex { level, face };
            let shape = base.reduced(level - base_level);
            if self.shape(index) != Some(shape) {
                self.define(index, shape)?;
            }
            self.reduce(base.reduced(level - 1 - base_level), index)?;
        }
        Ok(())
    }

    /// Fills the image at `index` from the one before it, whose shape is `finer`.
    fn reduce(&mut self, finer: ImageShape, index: ImageIndex) -> Result<(), OutOfMemory> {
        let source = ImageIndex { level: index.level - 1, ..index };
        let (whole, finer_layers) = self.extent(finer);
        let [left, bottom, front] = [whole.x, whole.y, finer_layers.start];
        let borders = [left, bottom, front].map(i32::unsigned_abs);
        let [columns, rows, layers] = [0, 1, 2].map(|axis| taps(finer.size()[axis], borders[axis]));
        let row_at = |y: usize, width: usize| Rect { x: left, y: bottom + y as i32, width: width as u32, height: 1 };
        let is_halved = finer.width.is_multiple_of(2) && finer.height.is_multiple_of(2) && finer.depth == 1;
        let is_usual =
            is_halved && !finer.has_border && !finer.is_srgb && !matches!(finer.channels, Channels::Depth(_));

        let finer_width = whole.width as usize;
        let mut sources = [(); 4].map(|()| (vec![0; finer_width], 0.0));
        let sources = &mut sources[..if finer.depth == 1 { 2 } else { 4 }];
        let mut reduced = vec![0; columns.len()];
        for (layer, layer_taps) in (front..).zip(&layers) {
            for (y, row_taps) in rows.iter().enumerate() {
                for (at, (texels, share)) in sources.iter_mut().enumerate() {
                    let (row, row_share) = row_taps[at % 2];
                    let (layer, layer_share) = layer_taps[at / 2];
                    self.read(source, front + layer as i32, row_at(row, finer_width), texels);
                    *share = row_share * layer_share;
                }
                if is_usual {
                    halve(&sources[0].0, &sources[1].0, &mut reduced);
                } else {
                    filter(finer, sources, &columns, &mut reduced);
                }
                self.write(index, layer, row_at(y, columns.len()), &reduced)?;
            }
        }
        Ok(())
    }
}

/// The taps of each texel along a side that is halved. A border comes from the border.
fn taps(side: u32, border: u32) -> Vec<Taps> {
    let halved = (side / 2).max(1);
    let inner = (0..halved).map(|at| {
        let centre = (f64::from(at) + 0.5) * f64::from(side) / f64::from(halved) - 0.5;
        let first = centre as u32;
        let share = centre - f64::from(first);
        [(first, 1.0 - share), ((first + 1).min(side - 1), share)].map(|(at, share)| ((at + border) as usize, share))
    });
    let edge = |at: u32| (border > 0).then_some([(at as usize, 1.0), (0, 0.0)]);
    edge(0).into_iter().chain(inner).chain(edge(side + 1)).collect()
}

/// The mean of each 2×2 colours. It gives what [`filter`] would, many times sooner.
fn halve(lower: &[u32], upper: &[u32], reduced: &mut [u32]) {
    const TWO_CHANNELS: u32 = 0x00FF_00FF;
    for (texel, (&[a, b], &[c, d])) in reduced.iter_mut().zip(lower.as_chunks().0.iter().zip(upper.as_chunks().0)) {
        let mean = |shift: u32| {
            let sum: u32 = [a, b, c, d].iter().map(|texel| texel >> shift & TWO_CHANNELS).sum();
            (sum + 0x0002_0002) >> 2 & TWO_CHANNELS
        };
        *texel = mean(0) | mean(8) << 8;
    }
}

/// Sums some rows, each with its share, at the taps of each column.
fn filter(shape: ImageShape, rows: &[(Vec<u32>, f64)], columns: &[Taps], reduced: &mut [u32]) {
    let light = shape.is_srgb.then(|| &*LIGHT);
    for (texel, taps) in reduced.iter_mut().zip(columns) {
        let terms = rows.iter().flat_map(|(row, share)| taps.map(|(x, across)| (row[x], share * across)));
        *texel = match shape.channels {
            Channels::Depth(format) => format.store(terms.map(|(depth, share)| format.load(depth) * share).sum()),
            _ => mean_color(terms, light),
        };
    }
}

fn mean_color(terms: impl Iterator<Item = (u32, f64)>, light: Option<&[f64; 256]>) -> u32 {
    let curves = [light, light, light, None];
    let mut sums = [0.0; 4];
    for (color, share) in terms {
        for (channel, byte) in color.to_le_bytes().into_iter().enumerate() {
            sums[channel] += share * curves[channel].map_or(byte.into(), |light| light[usize::from(byte)]);
        }
    }
    u32::from_le_bytes(std::array::from_fn(|channel| match curves[channel] {
        None => (sums[channel] + 0.5) as u8,
        Some(light) => {
            let above = light.partition_point(|&light| light < sums[channel]).clamp(1, 255);
            (above - usize::from(2.0 * sums[channel] < light[above - 1] + light[above])) as u8
        }
    }))
}
