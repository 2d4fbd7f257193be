//! Texture storage. How a texture is sampled is no part of it; that is a [`crate::Sampler`].
//!
//! All of a texture's colour images share one buffer, so that each lane of a vector can read its own
//! level, face or layer with nothing but an index. They lie in the order of [`ImageIndex`], which
//! makes a cube's faces the layers of their level. `rows` lays a layer out, and `encoding` a texel.
//! Its depth images likewise share one list of tiles; see `depth`.

mod allocate;
mod depth;
mod encoding;
mod mipmap;
mod rows;
mod types;

use std::ops::Range;

use bytemuck::{cast_slice, cast_slice_mut};
pub(crate) use depth::{DepthTile, TILE_DEPTHS, column_term, row_term};
pub(crate) use encoding::Encoding;
pub use rows::TexelRows;
pub(crate) use rows::{Layout, Rows};
pub use types::{Channels, Dimension, ImageIndex, ImageShape};

use self::rows::BOTTOM_ROW;
use crate::{OutOfMemory, Rect};

/// The images of a texture. Texels come and go as RGBA, or as stored depths.
#[derive(Clone, Debug)]
pub struct Texture {
    dimension: Dimension,
    /// In order.
    images: Vec<Image>,
    words: Vec<u64>,
    depth_tiles: Vec<DepthTile>,
    /// An image has been written all over several times.
    is_rewritten: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Image {
    pub(crate) index: ImageIndex,
    pub(crate) layout: Layout,
    /// Where it lies in [`Texture::memory`].
    pub(crate) bytes: Range<usize>,
    /// And in [`Texture::depth_tiles`]. One of the two is empty.
    pub(crate) tiles: Range<usize>,
    /// How many texels have been written to it in all.
    written: u64,
}

impl Texture {
    pub const LEVELS: usize = 15;

    pub fn new(dimension: Dimension) -> Self {
        Self { dimension, images: Vec::new(), words: Vec::new(), depth_tiles: Vec::new(), is_rewritten: false }
    }

    pub fn dimension(&self) -> Dimension {
        self.dimension
    }

    pub fn shape(&self, index: ImageIndex) -> Option<ImageShape> {
        self.image(index).map(|image| image.layout.shape)
    }

    /// Whether an image has this layer, and `rect` in it.
    pub fn contains(&self, index: ImageIndex, layer: i32, rect: Rect) -> bool {
        let Some(shape) = self.shape(index) else { return false };
        let (whole, layers) = self.extent(shape);
        let within = |start: i32, len: u32, all: Range<i32>| {
            start >= all.start && i64::from(start) + i64::from(len) <= i64::from(all.end)
        };
        within(rect.x, rect.width, whole.columns())
            && within(rect.y, rect.height, whole.rows())
            && layers.contains(&layer)
    }

    /// Stores texels in `rect` of a layer. Both lie within the image, whose border is at −1.
    /// It can fail only for depths, which take memory as they are written.
    pub fn write(&mut self, index: ImageIndex, layer: i32, rect: Rect, texels: &[u32]) -> Result<(), OutOfMemory> {
        if let Some(shape @ ImageShape { channels: Channels::Depth(_), .. }) = self.shape(index) {
            return depth::write(self.depth_tiles_mut(index), shape, rect, texels);
        }
        if let Some(mut rows) = self.rows(index, layer, rect.area()) {
            rows.write(rect, texels, rect.width as usize);
            rows.repeat_rows(rect);
        }
        Ok(())
    }

    /// The tiles of a depth image, row by row.
    pub(crate) fn depth_tiles_mut(&mut self, index: ImageIndex) -> &mut [DepthTile] {
        let Some(at) = self.position(index) else { return &mut [] };
        self.images[at].written = 1;
        &mut self.depth_tiles[self.images[at].tiles.clone()]
    }

    /// The texels in `rect` of a layer, as `glGetTexImage` gives them: luminance and intensity in
    /// red alone, missing colours 0 and a missing alpha 1.
    pub fn read(&self, index: ImageIndex, layer: i32, rect: Rect, texels: &mut [u32]) {
        let Some(image) = self.image(index) else { return };
        if let Channels::Depth(_) = image.layout.shape.channels {
            return depth::read(&self.depth_tiles[image.tiles.clone()], image.layout.shape, rect, texels);
        }
        let bytes = &self.memory()[self.layer_range(image, layer)];
        for (y, row) in rect.rows().zip(texels.chunks_exact_mut(rect.width.max(1) as usize)) {
            image.layout.encoding().decode(&bytes[image.layout.span(BOTTOM_ROW, y, &rect.columns())], row);
        }
    }

    /// Whether [`crate::Renderer::upload`] can write an image: it is of plain colours, with no border.
    pub fn takes_upload(&self, index: ImageIndex) -> bool {
        self.image(index).is_some_and(|Image { layout, tiles, .. }| {
            tiles.is_empty() && !layout.is_stacked && !layout.shape.has_border
        })
    }

    /// Splits a layer of colours into bands, one for each row of tiles, that threads can write at once.
    /// [`Self::join_bands`] must follow.
    pub(crate) fn bands(&mut self, index: ImageIndex, layer: i32) -> Vec<Rows<'_>> {
        let texels = self.shape(index).map_or(0, |shape| Rect::sized(shape.width, shape.height).area());
        self.rows(index, layer, texels).map_or_else(Vec::new, |rows| rows.into_bands().collect())
    }

    pub(crate) fn join_bands(&mut self, index: ImageIndex, layer: i32) {
        if let Some(mut rows) = self.rows(index, layer, 0) {
            rows.join_bands();
        }
    }

    /// Whether an image is still all zeros, as it was defined. Its memory may then be untouched.
    pub(crate) fn is_blank(&self, index: ImageIndex) -> bool {
        self.image(index).is_none_or(|image| image.written == 0)
    }

    /// The first image of `base_level` and of each level after it, for as long as all their faces have the shapes
    /// of mipmaps. So a sampler never strays outside them.
    pub(crate) fn mipmaps(&self, base_level: usize) -> impl Iterator<Item = &Image> {
        let images = &self.images[self.images.partition_point(|image| image.index.level < base_level)..];
        images.chunks_exact(self.dimension.faces()).take(Self::LEVELS).zip(0..).map_while(move |(faces, step)| {
            let base = images[0].layout;
            let layout = Layout { shape: base.shape.reduced(step), ..base };
            let fits = faces.iter().all(|face| face.index.level == base_level + step && face.layout == layout);
            (fits && step <= base.shape.reductions()).then_some(&faces[0])
        })
    }

    pub(crate) fn memory(&self) -> &[u8] {
        cast_slice(&self.words)
    }

    pub(crate) fn depth_tiles(&self) -> &[DepthTile] {
        &self.depth_tiles
    }

    /// The most that it can take.
    pub(crate) fn bytes(&self) -> usize {
        self.memory().len() + self.depth_tiles.len() * TILE_DEPTHS * size_of::<u32>()
    }

    fn position(&self, index: ImageIndex) -> Option<usize> {
        self.images.binary_search_by_key(&index, |image| image.index).ok()
    }

    fn image(&self, index: ImageIndex) -> Option<&Image> {
        self.position(index).map(|at| &self.images[at])
    }

    /// All the texels of each layer, and all the layers, with any border.
    fn extent(&self, shape: ImageShape) -> (Rect, Range<i32>) {
        let bordered = [true, self.dimension != Dimension::One, self.dimension == Dimension::Three];
        let [x, y, z] = bordered.map(|is_bordered| i32::from(is_bordered && shape.has_border));
        let rect = Rect { x: -x, y: -y, width: shape.width + 2 * x as u32, height: shape.height + 2 * y as u32 };
        (rect, -z..shape.depth as i32 + z)
    }

    fn layer_range(&self, image: &Image, layer: i32) -> Range<usize> {
        let len = image.layout.layer_bytes();
        let start = image.bytes.start + (layer - self.extent(image.layout.shape).1.start) as usize * len;
        start..start + len
    }

    /// A layer, in which about this many `texels` will be written.
    fn rows(&mut self, index: ImageIndex, layer: i32, texels: usize) -> Option<Rows<'_>> {
        let at = self.position(index)?;
        self.note_write(at, texels);
        let range = self.layer_range(&self.images[at], layer);
        Some(Rows::whole(self.images[at].layout, &mut cast_slice_mut(&mut self.words)[range]))
    }
}
