//! Where each element of a client image lies (§3.6.4, "Unpacking").

use std::ops::Range;

use glbegin_raster::Scalar;

use super::format::Encoding;
use super::packed::Packed;
use super::{ImageSize, PixelFormat, element};
use crate::buffer::Extent;
use crate::{Error, Result};

/// The general conversions work on this many pixels at a time, on the stack.
pub(super) const SPAN: usize = 32;

/// The modes of `glPixelStore` for one direction.
#[derive(Clone, Copy, Debug)]
pub(super) struct Packing {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    pub alignment: u32,
}

impl Packing {
    pub(super) const TIGHT: Self = Self {
        swap_bytes: false,
        lsb_first: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
    };
}

impl Default for Packing {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// The size and format of an image, and its place in a run of bytes. Its rows are counted through all its layers.
#[derive(Clone, Copy, Debug)]
pub struct ImageLayout {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) depth: usize,
    pub(crate) format: PixelFormat,
    /// The byte that the first row starts in.
    start: usize,
    /// The bits of a row's first byte that come before it.
    first_bit: usize,
    /// Bytes from one row to the next, and from one layer to the next.
    stride: usize,
    layer_stride: usize,
    swap_bytes: bool,
    lsb_first: bool,
}

impl ImageLayout {
    pub(super) fn new(size: ImageSize, format: PixelFormat, packing: &Packing) -> Result<Self> {
        let [width, height, depth] = size.limited_sides()?;
        // No product of the modes overflows 128 bits.
        let bits = |pixels: u32| u128::from(pixels) * format.bits_per_pixel() as u128;
        let or_own = |mode: u32, own: u32| if mode > 0 { mode } else { own };
        let padding = u128::from(packing.alignment) - 1;
        let stride = (bits(or_own(packing.row_length, width)).div_ceil(8) + padding) & !padding;
        let layer_stride = stride * u128::from(or_own(packing.image_height, height));
        let skipped_layers = if size.depth.is_some() { layer_stride * u128::from(packing.skip_images) } else { 0 };
        let start = skipped_layers + stride * u128::from(packing.skip_rows) + bits(packing.skip_pixels) / 8;
        let saturated = |bytes: u128| bytes.try_into().unwrap_or(usize::MAX);
        Ok(Self {
            width: width as usize,
            height: height as usize,
            depth: depth as usize,
            format,
            start: saturated(start),
            first_bit: (bits(packing.skip_pixels) % 8) as usize,
            stride: saturated(stride),
            layer_stride: saturated(layer_stride),
            swap_bytes: packing.swap_bytes && format.element().is_some_and(|scalar| scalar.size() > 1),
            lsb_first: packing.lsb_first,
        })
    }

    /// An image with no padding, but that each row of a bitmap starts on a byte.
    pub fn tight(width: i32, height: i32, format: PixelFormat) -> Result<Self> {
        Self::new([width, height].into(), format, &Packing::TIGHT)
    }

    /// How many bytes the image reaches over. The last row has no padding.
    pub fn byte_len(&self) -> usize {
        if self.is_empty() {
            return 0;
        }
        let layers = self.layer_stride.saturating_mul(self.depth - 1);
        let rows = self.stride.saturating_mul(self.height - 1);
        [layers, rows, self.row_len()].into_iter().fold(self.start, usize::saturating_add)
    }

    /// The bytes of each row, from the bottom.
    pub fn rows<'a>(&self, bytes: &'a [u8]) -> Result<impl Iterator<Item = &'a [u8]>> {
        self.require(bytes.len()).map(|()| (0..self.row_count()).map(|y| &bytes[self.row(y)]))
    }

    /// Every component in order, as a fraction of its type's range, and an index as it is.
    pub fn read_elements(&self, bytes: &[u8]) -> Result<Vec<f32>> {
        self.require(bytes.len())?;
        let components = self.format.components();
        let mut elements = Vec::new();
        elements.try_reserve_exact(self.width * self.row_count() * components)?;
        let mut values = [0.0; 4 * SPAN];
        for (y, columns) in self.spans() {
            let values = &mut values[..columns.len() * components];
            self.read_span(&bytes[self.row(y)], columns.start, values);
            elements.extend(values.iter().map(|&value| value as f32));
        }
        Ok(elements)
    }

    /// The inverse of [`Self::read_elements`]. It leaves padding as it was.
    pub fn write_elements(&self, elements: &[f32], bytes: &mut [u8]) -> Result {
        self.require(bytes.len())?;
        let components = self.format.components();
        let mut elements = elements.iter();
        let mut values = [0.0; 4 * SPAN];
        for (y, columns) in self.spans() {
            let values = &mut values[..columns.len() * components];
            values.fill_with(|| elements.next().map_or(0.0, |&element| element.into()));
            self.write_span(values, &mut bytes[self.row(y)], columns.start);
        }
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.width == 0 || self.row_count() == 0
    }

    pub(super) fn row_count(&self) -> usize {
        self.height * self.depth
    }

    /// Refuses data that ends before the image does.
    pub(super) fn require(&self, given: usize) -> Result {
        let needed = self.byte_len();
        if given >= needed {
            return Ok(());
        }
        let depth = (self.depth > 1).then_some(self.depth as i32);
        let size = ImageSize { width: self.width as i32, height: self.height as i32, depth };
        let hint = match given >= self.compacted().byte_len() {
            true => format!(", since glPixelStore puts its rows {} bytes apart from byte {}", self.stride, self.start),
            false => String::new(),
        };
        Err(Error::too_short(needed, given, &format!("bytes for a {size} image{hint}")))
    }

    /// The bytes that a pixel buffer object must have.
    pub(super) fn extent(&self) -> Extent {
        Extent { length: self.byte_len(), alignment: self.format.element().map_or(1, Scalar::size) }
    }

    /// The layout of this image's rows when they are put end to end.
    pub(super) fn compacted(&self) -> Self {
        Self { start: 0, stride: self.row_len(), layer_stride: self.row_len().saturating_mul(self.height), ..*self }
    }

    /// The bytes from one row to the next, unless the pixel store makes rows overlap.
    pub(super) fn stride_if_apart(&self) -> Option<usize> {
        (self.stride >= self.row_len()).then_some(self.stride)
    }

    /// The layout in bytes that start with a row.
    pub(super) fn rebased(&self) -> Self {
        Self { start: 0, ..*self }
    }

    /// One layer, of an image that is not empty and has passed [`Self::require`].
    pub(super) fn layer(&self, z: usize) -> Self {
        Self { start: self.start + z * self.layer_stride, depth: 1, ..*self }
    }

    /// The bytes of a single layer, if it is in `format` and laid out as [`Self::tight`] would.
    pub(super) fn tight_range(&self, format: PixelFormat) -> Option<Range<usize>> {
        let is_gapless = (self.stride == self.row_len() || self.height == 1) && self.depth == 1;
        let is_in_order = format.encoding != Encoding::Bit || (self.first_bit == 0 && !self.lsb_first);
        let is_tight = self.native_format() == Some(format) && is_gapless && is_in_order && !self.is_empty();
        is_tight.then(|| self.start..self.byte_len())
    }

    /// The bytes of row `y`, in data that has passed [`Self::require`].
    pub(super) fn row(&self, y: usize) -> Range<usize> {
        if self.is_empty() {
            return 0..0;
        }
        let start = match y < self.height {
            true => self.start + y * self.stride,
            false => self.start + y / self.height * self.layer_stride + y % self.height * self.stride,
        };
        start..start + self.row_len()
    }

    fn row_len(&self) -> usize {
        (self.first_bit + self.width * self.format.bits_per_pixel()).div_ceil(8)
    }

    /// Each row's columns, a [`SPAN`] at a time.
    fn spans(&self) -> impl Iterator<Item = (usize, Range<usize>)> {
        let width = self.width;
        (0..self.row_count()).flat_map(move |y| (0..width).step_by(SPAN).map(move |x| (y, x..width.min(x + SPAN))))
    }

    /// The byte and the mask of a bitmap's pixel in its row.
    fn bit(&self, x: usize) -> (usize, u8) {
        let bit = self.first_bit + x;
        (bit / 8, if self.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
    }

    /// Copies a bitmap's row so that it starts with the highest bit of `bits`.
    pub(super) fn read_bits(&self, row: &[u8], bits: &mut [u8]) {
        let byte = |at: usize| row.get(at).map_or(0, |&byte| if self.lsb_first { byte.reverse_bits() } else { byte });
        for (at, bits) in bits.iter_mut().enumerate() {
            *bits = (u16::from_be_bytes([byte(at), byte(at + 1)]) << self.first_bit).to_be_bytes()[0];
        }
    }

    /// Reads the components of `row` from pixel `x` on, as [`Self::read_elements`] gives them.
    pub(super) fn read_span(&self, row: &[u8], x: usize, values: &mut [f64]) {
        let bytes = &row[x * self.format.bits_per_pixel() / 8..];
        match self.format.encoding {
            Encoding::Bit => {
                for (value, (byte, mask)) in values.iter_mut().zip((x..).map(|x| self.bit(x))) {
                    *value = f64::from(row[byte] & mask != 0);
                }
            }
            Encoding::Plain(scalar) => {
                element::decode(scalar, self.swap_bytes, bytes, values);
                if !self.format.is_index() {
                    element::normalize(scalar, values);
                }
            }
            Encoding::Packed(packed) => {
                let count = values.len() / packed.len();
                element::decode(packed.element, self.swap_bytes, bytes, &mut values[..count]);
                packed.split(values);
            }
            Encoding::FloatAndStencil => {
                element::decode(Scalar::U32, self.swap_bytes, bytes, values);
                for [depth, stencil] in values.as_chunks_mut().0 {
                    *depth = f32::from_bits(*depth as u32).into();
                    *stencil = (*stencil as u32 & 0xFF).into();
                }
            }
        }
    }

    /// The inverse of [`Self::read_span`]. It uses `values` up.
    pub(super) fn write_span(&self, values: &mut [f64], row: &mut [u8], x: usize) {
        let (scalar, count) = match self.format.encoding {
            Encoding::Bit => {
                for (&value, (byte, mask)) in values.iter().zip((x..).map(|x| self.bit(x))) {
                    row[byte] = if value as i64 & 1 == 1 { row[byte] | mask } else { row[byte] & !mask };
                }
                return;
            }
            Encoding::Plain(scalar) if self.format.is_index() => {
                values.iter_mut().for_each(|value| *value = element::mask_index(scalar, *value as i64));
                (scalar, values.len())
            }
            Encoding::Plain(scalar) => {
                element::denormalize(scalar, values);
                (scalar, values.len())
            }
            Encoding::Packed(packed) => {
                packed.join(values);
                (packed.element, values.len() / packed.len())
            }
            Encoding::FloatAndStencil => {
                for [depth, _] in values.as_chunks_mut().0 {
                    *depth = (depth.clamp(0.0, 1.0) as f32).to_bits().into();
                }
                (Scalar::U32, values.len())
            }
        };
        element::encode(scalar, self.swap_bytes, &values[..count], &mut row[x * self.format.bits_per_pixel() / 8..]);
    }

    /// The format in its plainest form, unless its bytes are swapped.
    pub(super) fn native_format(&self) -> Option<PixelFormat> {
        let is_bytes = self.format.encoding == Encoding::Packed(Packed::BYTES);
        let encoding = if is_bytes { Encoding::Plain(Scalar::U8) } else { self.format.encoding };
        (!self.swap_bytes).then_some(PixelFormat { encoding, ..self.format })
    }
}
