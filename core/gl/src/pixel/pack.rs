//! From the framebuffer's own colours, depths and indices to an image in a script's memory, or in the pack buffer.

use glbegin_raster::{Rect, Scalar};

use super::format::Content;
use super::layout::{Packing, SPAN};
use super::plane::load_color;
use super::transfer::Transfer;
use super::{Bands, ImageLayout, ImageSize, PixelFormat, Plane, direct, zeroed};
use crate::table::{PixelData, Pointer};
use crate::{Context, Result};

/// Room for a whole image.
#[derive(Debug)]
pub(crate) struct Destination<'a> {
    layout: ImageLayout,
    bytes: &'a mut [u8],
}

impl Destination<'_> {
    /// The room as RGBA bytes with no padding, if it is that.
    pub(super) fn as_rgba8(&mut self) -> Option<&mut [u8]> {
        self.layout.tight_range(PixelFormat::RGBA8).map(|range| &mut self.bytes[range])
    }

    pub(crate) fn layer(&mut self, z: usize) -> Destination<'_> {
        Destination { layout: self.layout.layer(z), bytes: self.bytes }
    }

    /// Splits the rows of `part`, where the image is of `whole`, among the rows of tiles. `None` if they overlap.
    pub(super) fn bands(&mut self, part: Rect, whole: Rect) -> Option<Bands<(Rect, Destination<'_>)>> {
        let stride = self.layout.stride_if_apart()?;
        let mut rest = &mut self.bytes[self.layout.row(part.y.abs_diff(whole.y) as usize).start..];
        Some(Bands::new(part, |band| {
            let bytes = rest.split_off_mut(..rest.len().min(stride.saturating_mul(band.height as usize)));
            let destination = Destination { layout: self.layout.rebased(), bytes: bytes.unwrap_or_default() };
            (Rect { y: band.y, ..whole }, destination)
        }))
    }

    /// Stores `plane`'s `pixels` of `part`, where the image is of `whole`. Depths go before stencil values.
    ///
    /// A texture's have no `transfer`, and their luminance is their red alone (§6.1.4), where the framebuffer's is a
    /// sum (§4.3.2).
    pub(crate) fn pack(&mut self, part: Rect, whole: Rect, plane: Plane, pixels: &[u32], transfer: Option<&Transfer>) {
        let layout = self.layout;
        let x = part.x.abs_diff(whole.x) as usize;
        let first_byte = x * layout.format.bits_per_pixel() / 8;
        let sums = transfer.is_some();
        let transfer = transfer.filter(|transfer| transfer.affects(plane));
        let native = layout.native_format().filter(|_| transfer.is_none());
        for (y, pixels) in (part.y.abs_diff(whole.y) as usize..).zip(pixels.chunks_exact(part.width as usize)) {
            let row = &mut self.bytes[layout.row(y)];
            if !native.is_some_and(|format| direct::pack(format, plane, pixels, &mut row[first_byte..], sums)) {
                for (x, pixels) in (x..).step_by(SPAN).zip(pixels.chunks(SPAN)) {
                    convert_span(&layout, plane, pixels, row, x, transfer, sums);
                }
            }
        }
    }
}

fn convert_span(
    layout: &ImageLayout,
    plane: Plane,
    pixels: &[u32],
    row: &mut [u8],
    x: usize,
    transfer: Option<&Transfer>,
    sums: bool,
) {
    let count = layout.format.components();
    let values = &mut [0.0; 4 * SPAN][..pixels.len() * count];
    match (layout.format.content, plane) {
        (Content::Color(components), _) => {
            let color = |pixel| transfer.map_or(load_color(pixel), |transfer| transfer.color(load_color(pixel)));
            components.select(pixels, values, color, |r, g, b| if sums { r + g + b } else { r });
        }
        (_, Plane::Depth(format)) => {
            for (group, &pixel) in values.chunks_exact_mut(count).zip(pixels) {
                group[0] = transfer.map_or(format.load(pixel), |transfer| transfer.depth(format.load(pixel)));
            }
        }
        (content, _) => {
            let is_beside_depth = content == Content::DepthStencil;
            if is_beside_depth {
                layout.read_span(row, x, values);
            }
            for (group, &pixel) in values.chunks_exact_mut(count).zip(pixels) {
                let index = transfer.map_or(pixel.into(), |transfer| transfer.index(plane, pixel.into()));
                group[count - 1] = (if is_beside_depth { index & 0xFF } else { index }) as f64;
            }
        }
    }
    layout.write_span(values, row, x);
}

impl Context {
    /// Has `fill` store an image at `out`, as the pixel store says. If that leads nowhere, it returns a tight one, in
    /// which the layers' rows follow each other.
    pub(crate) fn packed(
        &mut self,
        size: ImageSize,
        format: PixelFormat,
        out: Pointer<&mut [u8]>,
        fill: impl FnOnce(&mut Self, &mut Destination<'_>) -> Result,
    ) -> Result<Option<PixelData>> {
        let layout = self.packed_layout(size, format)?;
        self.with_pack_target(out, layout.extent(), |gl, out| {
            if let Some(bytes) = out {
                layout.require(bytes.len())?;
                return fill(gl, &mut Destination { layout, bytes }).map(|()| None);
            }
            let layout = ImageLayout::new(size, format, &Packing::TIGHT)?;
            let mut bytes = zeroed(layout.byte_len())?;
            fill(gl, &mut Destination { layout, bytes: &mut bytes })?;
            Ok(Some(PixelData {
                width: layout.width,
                height: layout.height,
                depth: size.depth.map(|_| layout.depth),
                components: format.elements(),
                scalar: format.element().unwrap_or(Scalar::U8),
                bytes,
            }))
        })
    }
}
