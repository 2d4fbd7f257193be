//! From an image in a script's memory, or in the unpack buffer, to the framebuffer's own colours, depths and indices.

use glbegin_raster::{Channels, TexelRows};

use super::format::Content;
use super::layout::SPAN;
use super::plane::{store_color, store_index};
use super::transfer::Transfer;
use super::{ImageLayout, PixelFormat, Plane, direct, zeroed};
use crate::constants::*;
use crate::table::Pointer;
use crate::{Context, Error, Result};

/// An image whose bytes are all there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ClientImage<'a> {
    pub layout: ImageLayout,
    bytes: &'a [u8],
}

impl<'a> ClientImage<'a> {
    pub(super) fn new(layout: ImageLayout, bytes: &'a [u8]) -> Result<Self> {
        layout.require(bytes.len()).map(|()| Self { layout, bytes })
    }

    pub(crate) fn content(&self) -> Content {
        self.layout.format.content
    }

    pub(crate) fn layer(&self, z: usize) -> Self {
        Self { layout: self.layout.layer(z), bytes: self.bytes }
    }

    fn copied(&self) -> Result<(ImageLayout, Vec<u8>)> {
        let layout = self.layout.compacted();
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(layout.byte_len())?;
        if !layout.is_empty() {
            (0..layout.row_count()).for_each(|y| bytes.extend_from_slice(self.row(y)));
        }
        Ok((layout, bytes))
    }

    fn row(&self, y: usize) -> &'a [u8] {
        &self.bytes[self.layout.row(y)]
    }

    /// Every pixel, if the script's bytes are already just that.
    pub(crate) fn ready_pixels(&self, transfer: &Transfer) -> Option<&'a [u32]> {
        let is_unchanged = cfg!(target_endian = "little") && !transfer.affects(Plane::Color);
        let range = self.layout.tight_range(PixelFormat::RGBA8).filter(|_| is_unchanged)?;
        bytemuck::try_cast_slice(&self.bytes[range]).ok()
    }

    /// Converts whole rows to `plane`'s pixels, from `first_row` up, until `pixels` is full.
    pub(crate) fn unpack(&self, first_row: usize, plane: Plane, transfer: &Transfer, pixels: &mut [u32]) {
        // Bytes lose nothing on the direct path, so the transfer can come after it.
        let native = self.layout.native_format();
        let is_exact = native.is_some_and(PixelFormat::is_color_bytes);
        let native = native.filter(|_| is_exact || !transfer.affects(plane));
        for (y, pixels) in (first_row..).zip(pixels.chunks_exact_mut(self.layout.width.max(1))) {
            if !native.is_some_and(|format| direct::unpack(format, plane, self.row(y), pixels)) {
                self.convert_row(y, plane, transfer, pixels);
            }
        }
        if is_exact {
            transfer.apply(plane, plane, pixels);
        }
    }

    fn convert_row(&self, y: usize, plane: Plane, transfer: &Transfer, pixels: &mut [u32]) {
        let count = self.layout.format.components();
        let mut values = [0.0; 4 * SPAN];
        for (x, pixels) in (0..).step_by(SPAN).zip(pixels.chunks_mut(SPAN)) {
            let values = &mut values[..pixels.len() * count];
            self.layout.read_span(self.row(y), x, values);
            if let Content::Color(components) = self.content() {
                components.expand(values, [0.0, 1.0], pixels, |color| store_color(transfer.color(color)));
                continue;
            }
            for (pixel, group) in pixels.iter_mut().zip(values.chunks_exact(count)) {
                *pixel = match plane {
                    Plane::Color => store_color(transfer.index_to_color(group[0])),
                    Plane::Depth(format) => format.store(transfer.depth(group[0])),
                    Plane::Index | Plane::Stencil => store_index(transfer.index(plane, group[count - 1])),
                };
            }
        }
    }

    /// Lends a bitmap's rows with no padding and the leftmost pixel in the highest bit.
    pub(super) fn with_bits<T>(&self, visit: impl FnOnce(&[u8]) -> T) -> Result<T> {
        /// Enough for a glyph of 32x64 pixels.
        const ON_STACK: usize = 256;

        if let Some(range) = self.layout.tight_range(PixelFormat::BITMAP) {
            return Ok(visit(&self.bytes[range]));
        }
        let row_len = self.layout.width.div_ceil(8);
        let len = row_len * self.layout.height;
        let mut small = [0; ON_STACK];
        let mut large = zeroed(if len > ON_STACK { len } else { 0 })?;
        let bits = small.get_mut(..len).unwrap_or(&mut large);
        for (y, bits) in bits.chunks_exact_mut(row_len.max(1)).enumerate() {
            self.layout.read_bits(self.row(y), bits);
        }
        Ok(visit(bits))
    }
}

/// An image of colours, and the transfer that they undergo on their way to a texture.
pub(crate) struct Upload<'a>(pub ClientImage<'a>, pub &'a Transfer);

impl TexelRows for Upload<'_> {
    fn rgba(&self, row: usize, texels: &mut [u32]) {
        self.0.unpack(row, Plane::Color, self.1, texels);
    }

    fn channels(&self, row: usize, channels: Channels, bytes: &mut [u8]) -> bool {
        let Self(image, transfer) = self;
        let native = image.layout.native_format().filter(|_| !transfer.affects(Plane::Color));
        native.is_some_and(|format| direct::unpack_channels(format, channels, image.row(row), bytes))
    }
}

/// What a command does with its other arguments and its image. The image may be an error, for lack of data, which
/// the command can put after the errors of the specification.
pub(crate) type ImageBehaviour<A> = fn(&mut Context, A, Result<ClientImage<'_>>) -> Result;

impl Context {
    /// Whether `pixels` leads anywhere. In a buffer, null is the first byte.
    pub(crate) fn has_pixels(&self, pixels: &Pointer<&[u8]>) -> bool {
        !matches!(pixels, Pointer::Null) || self.bound_buffer(GL_PIXEL_UNPACK_BUFFER) != 0
    }

    /// As [`Context::listed`], for a command whose checked arguments include an image's layout. A list gets a copy of
    /// the image, so that the pixel store and the unpack buffer apply when the list is compiled, and the pixel
    /// transfer when it runs (§5.4).
    pub(crate) fn listed_with_image<A: Copy + Send + Sync + 'static>(
        &mut self,
        arguments: Result<(A, ImageLayout)>,
        pixels: Pointer<&[u8]>,
        behaviour: ImageBehaviour<A>,
    ) -> Result {
        let (others, layout) = match arguments {
            Ok(arguments) => arguments,
            Err(error) => return self.listed(move |_| Err(error.clone())),
        };
        let source = self.unpack_source(pixels, layout.extent());
        let bytes = source.as_ref().map(|source| source.bytes().unwrap_or_default()).map_err(Error::clone);
        let image = bytes.and_then(|bytes| ClientImage::new(layout, bytes));
        self.listed_with_found_image(others, image, behaviour)
    }

    pub(super) fn listed_with_found_image<A: Copy + Send + Sync + 'static>(
        &mut self,
        others: A,
        image: Result<ClientImage<'_>>,
        behaviour: ImageBehaviour<A>,
    ) -> Result {
        if !self.is_compiling() {
            self.outside_primitive()?;
            return behaviour(self, others, image);
        }
        let kept = match image {
            Ok(image) => Ok(image.copied()?),
            Err(error) => Err(error),
        };
        self.listed(move |gl| {
            let image = kept.as_ref().map(|(layout, bytes)| ClientImage { layout: *layout, bytes });
            behaviour(gl, others, image.map_err(Error::clone))
        })
    }
}
