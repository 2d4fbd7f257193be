//! Texture storage. How a texture is sampled is no part of it; that is a [`crate::Sampler`].
//!
//! All of a texture's images share one buffer, so that each lane of a vector can read its own
//! level, face or layer with nothing but an index. They lie in the order of [`ImageIndex`], which
//! makes a cube's faces the layers of their level. `rows` lays a layer out, and `stack` a texel.

mod mipmap;
mod rows;
mod stack;
mod types;

use std::ops::Range;
use std::sync::Arc;

use bytemuck::{cast_slice, cast_slice_mut};
pub(crate) use rows::Rows;
pub use types::{Channels, Dimension, ImageIndex, ImageShape};

use self::rows::{BOTTOM_ROW, columns_of, rows_of};
use crate::{OutOfMemory, Rect};

const WORD: usize = size_of::<u64>();
/// Words after the last image, since a filter loads sixteen bytes wherever it reads.
const PADDING: usize = 2;

/// The images of a texture. Texels come and go as RGBA, or as stored depths.
#[derive(Clone, Debug)]
pub struct Texture {
    dimension: Dimension,
    /// In order.
    images: Vec<Image>,
    words: Vec<u64>,
}

#[derive(Clone, Debug)]
pub(crate) struct Image {
    pub(crate) index: ImageIndex,
    pub(crate) shape: ImageShape,
    /// Where it lies in [`Texture::memory`].
    pub(crate) bytes: Range<usize>,
    /// Nothing has been written to it.
    is_blank: bool,
}

impl Texture {
    pub const LEVELS: usize = 15;

    pub fn new(dimension: Dimension) -> Self {
        Self { dimension, images: Vec::new(), words: Vec::new() }
    }

    /// As [`Arc::make_mut`], but the copy may fail.
    pub fn make_mut(this: &mut Arc<Self>) -> Result<&mut Self, OutOfMemory> {
        if Arc::get_mut(this).is_none() {
            let mut words = Vec::new();
            words.try_reserve_exact(this.words.len())?;
            words.extend_from_slice(&this.words);
            *this = Arc::new(Self { dimension: this.dimension, images: this.images.clone(), words });
        }
        Ok(Arc::make_mut(this))
    }

    pub fn dimension(&self) -> Dimension {
        self.dimension
    }

    pub fn shape(&self, index: ImageIndex) -> Option<ImageShape> {
        self.image(index).map(|image| image.shape)
    }

    /// Whether an image has this layer, and `rect` in it.
    pub fn contains(&self, index: ImageIndex, layer: i32, rect: Rect) -> bool {
        let Some(shape) = self.shape(index) else { return false };
        let within = |start: i32, len: u32, side: u32, has_border: bool| {
            let border = i64::from(has_border);
            i64::from(start) >= -border && i64::from(start) + i64::from(len) <= i64::from(side) + border
        };
        within(rect.x, rect.width, shape.width, shape.has_border)
            && within(rect.y, rect.height, shape.height, shape.has_border && self.dimension != Dimension::One)
            && within(layer, 1, shape.depth, self.border_layers(shape) > 0)
    }

    /// Gives an image a new shape, and texels of zero. On failure the texture is unchanged.
    pub fn define(&mut self, index: ImageIndex, shape: ImageShape) -> Result<(), OutOfMemory> {
        let layers = shape.depth as usize + 2 * self.border_layers(shape);
        let len = shape.layer_bytes().checked_mul(layers).ok_or(OutOfMemory)?;
        let place = self.images.partition_point(|image| image.index < index);
        let start = self.images[..place].last().map_or(0, |before| before.bytes.end);
        let old = self.image(index).map(|image| image.bytes.len());
        let end = self.images.last().map_or(0, |last| last.bytes.end) - old.unwrap_or(0) + len;
        // A lane's index counts stacks.
        let others = self.images.iter().filter(|image| image.index != index).map(|image| image.shape);
        if others.chain([shape]).any(|shape| end / shape.channels.stack_bytes() > i32::MAX as usize) {
            return Err(OutOfMemory);
        }
        self.replace_with_zeros(start / WORD..(start + old.unwrap_or(0)) / WORD, len / WORD)?;

        let image = Image { index, shape, bytes: start..start + len, is_blank: true };
        self.images.splice(place..place + usize::from(old.is_some()), [image]);
        for at in place + 1..self.images.len() {
            let start = self.images[at - 1].bytes.end;
            self.images[at].bytes = start..start + self.images[at].bytes.len();
        }
        Ok(())
    }

    /// Stores texels in `rect` of a layer. Both lie within the image, whose border is at −1.
    pub fn write(&mut self, index: ImageIndex, layer: i32, rect: Rect, texels: &[u32]) {
        if let Some(mut rows) = self.rows(index, layer) {
            rows.write(rect, texels, rect.width as usize);
            rows.repeat_rows(rect);
        }
    }

    /// The texels in `rect` of a layer, as `glGetTexImage` gives them: luminance and intensity in
    /// red alone, missing colours 0 and a missing alpha 1.
    pub fn read(&self, index: ImageIndex, layer: i32, rect: Rect, texels: &mut [u32]) {
        let Some(image) = self.image(index) else { return };
        let bytes = &self.memory()[self.layer_range(image, layer)];
        for (y, row) in rows_of(rect).zip(texels.chunks_exact_mut(rect.width.max(1) as usize)) {
            image.shape.channels.unstack(&bytes[image.shape.span(BOTTOM_ROW, y, &columns_of(rect))], row);
        }
    }

    /// Splits a layer into bands, one for each row of tiles, that threads can write at once.
    /// [`Self::join_bands`] must follow.
    pub(crate) fn bands(&mut self, index: ImageIndex, layer: i32) -> Vec<Rows<'_>> {
        self.rows(index, layer).map_or_else(Vec::new, |rows| rows.into_bands().collect())
    }

    pub(crate) fn join_bands(&mut self, index: ImageIndex, layer: i32) {
        if let Some(mut rows) = self.rows(index, layer) {
            rows.join_bands();
        }
    }

    /// Whether an image is still all zeros, as it was defined. Its memory may then be untouched.
    pub(crate) fn is_blank(&self, index: ImageIndex) -> bool {
        self.image(index).is_none_or(|image| image.is_blank)
    }

    pub(crate) fn images(&self) -> &[Image] {
        &self.images
    }

    pub(crate) fn memory(&self) -> &[u8] {
        cast_slice(&self.words)
    }

    pub(crate) fn bytes(&self) -> usize {
        self.memory().len()
    }

    fn position(&self, index: ImageIndex) -> Option<usize> {
        self.images.binary_search_by_key(&index, |image| image.index).ok()
    }

    pub(crate) fn image(&self, index: ImageIndex) -> Option<&Image> {
        self.position(index).map(|at| &self.images[at])
    }

    /// How many layers lie before an image's first, and after its last.
    fn border_layers(&self, shape: ImageShape) -> usize {
        (shape.has_border && self.dimension == Dimension::Three).into()
    }

    fn layer_range(&self, image: &Image, layer: i32) -> Range<usize> {
        let len = image.shape.layer_bytes();
        let start = image.bytes.start + (layer + self.border_layers(image.shape) as i32) as usize * len;
        start..start + len
    }

    fn rows(&mut self, index: ImageIndex, layer: i32) -> Option<Rows<'_>> {
        let at = self.position(index)?;
        self.images[at].is_blank = false;
        let range = self.layer_range(&self.images[at], layer);
        Some(Rows::whole(self.images[at].shape, &mut cast_slice_mut(&mut self.words)[range]))
    }

    /// Puts `len` zeros in place of the words in `old`.
    fn replace_with_zeros(&mut self, old: Range<usize>, len: usize) -> Result<(), OutOfMemory> {
        let after = old.end..self.words.len().saturating_sub(PADDING);
        let kept = old.start + after.len();
        if len >= kept {
            // Fresh zeros cost nothing until they are written, so it is the rest that moves.
            let mut words = bytemuck::allocation::try_zeroed_vec(kept + len + PADDING).map_err(|()| OutOfMemory)?;
            words[..old.start].copy_from_slice(&self.words[..old.start]);
            words[old.start + len..][..after.len()].copy_from_slice(&self.words[after]);
            self.words = words;
        } else {
            self.words.try_reserve_exact(len.saturating_sub(old.len()))?;
            self.words.splice(old, std::iter::repeat_n(0, len));
        }
        Ok(())
    }
}
