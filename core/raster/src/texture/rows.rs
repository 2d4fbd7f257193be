//! One layer of a colour image, as rows with an apron around them.
//!
//! The apron repeats the far side of the layer, so that the four texels of a bilinear filter are
//! always neighbours in memory. Where a layer has a border, that lies next to the texels, and the
//! last and first texels come once more after it. Across, and likewise upwards:
//!
//! ```text
//! without a border    last │ first … last │ first
//! with one          border │ first … last │ border  last  first
//! ```
//!
//! None of this depends on how the texture is sampled.

use std::ops::Range;

use super::{Channels, Encoding, ImageShape, encoding};
use crate::Rect;
use crate::grid::TILE;

/// How an image of some shape lies in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    pub(crate) shape: ImageShape,
    pub(crate) is_stacked: bool,
}

impl Layout {
    pub(crate) fn encoding(&self) -> Encoding {
        Encoding { channels: self.shape.channels, is_stacked: self.is_stacked }
    }

    /// How many more columns and rows are stored than it has.
    pub(crate) fn apron(&self) -> u32 {
        if self.shape.has_border { 4 } else { 2 }
    }

    /// The bytes of one layer, in whole words.
    pub(crate) fn layer_bytes(&self) -> usize {
        (self.row_bytes() * (self.shape.height + self.apron()) as usize).next_multiple_of(size_of::<u64>())
    }

    pub(crate) fn row_bytes(&self) -> usize {
        (self.shape.width + self.apron()) as usize * self.encoding().bytes()
    }

    /// Where `columns` of row `y` lie among rows that start with `first_row`.
    pub(super) fn span(&self, first_row: i32, y: i32, columns: &Range<i32>) -> Range<usize> {
        let row = (y - first_row) as usize * self.row_bytes();
        let offset = |x: i32| row + (x + 1) as usize * self.encoding().bytes();
        offset(columns.start)..offset(columns.end)
    }

    /// The two columns or rows that the apron repeats, along a side of this length, and where it has them.
    fn repeats(&self, side: u32) -> [(i32, i32); 2] {
        let side = side as i32;
        if self.shape.has_border { [(side - 1, side + 1), (0, side + 2)] } else { [(side - 1, -1), (0, side)] }
    }
}

/// The row of the apron that lies under the first texels.
pub(super) const BOTTOM_ROW: i32 = -1;

/// Texels on their way into a texture. Rows count from the first that there is, and any thread may ask for any.
pub trait TexelRows: Sync {
    fn rgba(&self, row: usize, texels: &mut [u32]);

    /// Gives a byte for each of a texel's one or two `channels`, or returns false if that is no quicker.
    fn channels(&self, row: usize, channels: Channels, bytes: &mut [u8]) -> bool;
}

/// Some whole rows of a layer, to be written.
#[derive(Debug)]
pub(crate) struct Rows<'a> {
    layout: Layout,
    held: Range<i32>,
    bytes: &'a mut [u8],
}

impl<'a> Rows<'a> {
    pub(super) fn whole(layout: Layout, layer: &'a mut [u8]) -> Self {
        Self { layout, held: BOTTOM_ROW..BOTTOM_ROW + (layout.shape.height + layout.apron()) as i32, bytes: layer }
    }

    /// One band for each row of tiles, from the bottom. Afterwards the whole needs [`Self::join_bands`].
    pub(super) fn into_bands(self) -> impl ExactSizeIterator<Item = Self> {
        let layout = self.layout;
        let row_bytes = layout.row_bytes();
        let inner = &mut self.bytes[row_bytes..][..layout.shape.height as usize * row_bytes];
        inner.chunks_mut(TILE * row_bytes).enumerate().map(move |(band, bytes)| {
            let first = (band * TILE) as i32;
            Self { layout, held: first..first + (bytes.len() / row_bytes) as i32, bytes }
        })
    }

    /// Stores `rect`, which lies within these rows. Its rows start `stride` apart in `texels`, bottom first.
    pub(crate) fn write(&mut self, rect: Rect, texels: &[u32], stride: usize) {
        let columns = rect.columns();
        let row = |index: usize| &texels[index.min(rect.height as usize - 1) * stride..][..rect.width as usize];
        for (index, y) in rect.rows().enumerate() {
            let span = self.span(y, &columns);
            self.layout.encoding().encode(&mut self.bytes[span], row(index), row(index + 1));
        }
        self.fit_in(rect);
    }

    /// Has `source` fill in the part of `rect` that lies in these rows, whose texels are not stacked.
    pub(crate) fn upload(&mut self, rect: Rect, source: &dyn TexelRows) {
        let part = rect.intersect(&Rect { y: self.held.start, height: self.held.len() as u32, ..rect });
        let encoding = self.layout.encoding();
        let mut texels = Vec::new();
        for y in part.rows() {
            let row = (y - rect.y) as usize;
            let span = self.span(y, &rect.columns());
            let stored = &mut self.bytes[span];
            if encoding.bytes() == size_of::<u32>() {
                source.rgba(row, bytemuck::cast_slice_mut(stored));
            } else if !source.channels(row, encoding.channels, stored) {
                texels.resize(rect.width as usize, 0);
                source.rgba(row, &mut texels);
                encoding.encode(stored, &texels, &texels);
            }
        }
        self.fit_in(part);
    }

    /// As [`Self::write`], with one texel all over.
    pub(crate) fn fill(&mut self, rect: Rect, texel: u32) {
        for x in rect.columns().step_by(TILE) {
            self.write(rect.intersect(&Rect { x, width: TILE as u32, ..rect }), &[texel; TILE], 0);
        }
    }

    /// Makes the bands' stacks agree where they meet, and the apron's rows with them.
    pub(super) fn join_bands(&mut self) {
        let whole = Rect::sized(self.layout.shape.width, self.layout.shape.height);
        for top in (TILE..self.layout.shape.height as usize).step_by(TILE).map(|y| y as i32 - 1) {
            self.join(top, &whole.columns());
            self.repeat_columns(Rect { y: top, height: 1, ..whole });
        }
        self.repeat_rows(whole);
    }

    /// Brings the apron's rows up to date with the texels in `changed`. It needs the whole layer.
    pub(super) fn repeat_rows(&mut self, changed: Rect) {
        let columns = changed.columns();
        for (from, to) in self.layout.repeats(self.layout.shape.height) {
            if changed.rows().contains(&from) {
                let source = self.span(from, &columns);
                let target = self.span(to, &columns);
                self.bytes.copy_within(source, target.start);
                self.fit_in(Rect { y: to, height: 1, ..changed });
            }
        }
    }

    /// Makes the stacks at the top of `rect` and those under it whole, and repeats its columns in the apron.
    fn fit_in(&mut self, rect: Rect) {
        if !rect.is_empty() {
            self.join(rect.y - 1, &rect.columns());
            self.join(rect.rows().end - 1, &rect.columns());
            self.repeat_columns(Rect { y: rect.y - 1, height: rect.height + 1, ..rect });
        }
    }

    /// Gives the stacks of row `y` their upper halves, if both rows are here.
    fn join(&mut self, y: i32, columns: &Range<i32>) {
        if self.layout.is_stacked && self.held.contains(&y) && self.held.contains(&(y + 1)) {
            let span = self.span(y, columns);
            let (stacks, above) = self.bytes[span.start..].split_at_mut(self.layout.row_bytes());
            encoding::join(&mut stacks[..span.len()], &above[..span.len()]);
        }
    }

    fn repeat_columns(&mut self, changed: Rect) {
        for (from, to) in self.layout.repeats(self.layout.shape.width) {
            if changed.columns().contains(&from) {
                for y in changed.rows().filter(|y| self.held.contains(y)) {
                    let source = self.span(y, &(from..from + 1));
                    let target = self.span(y, &(to..to + 1));
                    self.bytes.copy_within(source, target.start);
                }
            }
        }
    }

    fn span(&self, y: i32, columns: &Range<i32>) -> Range<usize> {
        self.layout.span(self.held.start, y, columns)
    }
}
