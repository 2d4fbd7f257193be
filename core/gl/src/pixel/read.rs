//! Reading the framebuffer (§4.3.2).

use glbegin_raster::{Buffer, DepthFormat, Rect, RowOrder};

use super::{Content, PixelFormat, Plane};
use crate::state::rect_of;
use crate::table::{PixelData, Pointer, commands};
use crate::{Context, Error, Result};

commands! {
    /// Returns a rectangle of the framebuffer's colours, depths or stencil values, bottom row first.
    Unlisted "ReadPixels" read_pixels(
        x: Int, y: Int, width: Int, height: Int, format: Enum, r#type: Type,
        pixels: Packed[gl.packed_length([width, height], format, r#type)],
    ) -> Pixels where long => |gl| gl.read_rect(rect_of(x, y, width, height)?, PixelFormat::new(format, r#type)?, pixels);
}

/// What the pixel path knows of the framebuffer.
impl Context {
    /// The planes that pixels of this kind are drawn to, or an error if the framebuffer lacks one.
    pub(super) fn planes_to_draw(&self, content: Content) -> Result<impl Iterator<Item = Plane> + use<>> {
        // A window may have been asked for without a depth or a stencil buffer.
        let missing = match content {
            _ if content.has_depth() && !self.state.buffers.has_depth => "depth",
            _ if content.has_stencil() && !self.state.buffers.has_stencil => "stencil",
            _ => return Ok(content.planes(DepthFormat::Fixed24)),
        };
        Err(Error::invalid_operation(format_args!("needs a {missing} buffer, and the window was made without one")))
    }

    /// The planes that pixels of this kind are read from, or an error if the framebuffer lacks one.
    pub(crate) fn planes_to_read(&self, content: Content) -> Result<impl Iterator<Item = Plane> + use<>> {
        if content == Content::ColorIndex {
            return Err(Error::invalid_operation("cannot read colour indices from an RGBA framebuffer"));
        }
        self.planes_to_draw(content)
    }

    /// All that can be read.
    pub(crate) fn read_bounds(&self) -> Rect {
        self.bounds()
    }

    /// Copies `rect`, which lies within [`Self::read_bounds`], bottom row first.
    pub(crate) fn read_words(&mut self, plane: Plane, rect: Rect, pixels: &mut [u32]) {
        self.read_bytes(plane, rect, bytemuck::cast_slice_mut(pixels));
        pixels.iter_mut().for_each(|pixel| *pixel = u32::from_le(*pixel));
    }

    fn read_bytes(&mut self, plane: Plane, rect: Rect, bytes: &mut [u8]) {
        let buffer = match plane {
            Plane::Color => Buffer::Color(self.state.buffers.source()),
            Plane::Depth(_) => Buffer::Depth,
            Plane::Stencil => Buffer::Stencil,
        };
        self.renderer.read(buffer, rect, RowOrder::BottomFirst, bytes);
    }
}

impl Context {
    /// Pixels outside the framebuffer are left as they were.
    fn read_rect(&mut self, rect: Rect, format: PixelFormat, out: Pointer<&mut [u8]>) -> Result<Option<PixelData>> {
        let mut planes = self.planes_to_read(format.content)?;
        let inside = rect.intersect(&self.read_bounds());
        self.packed([rect.width as i32, rect.height as i32].into(), format, out, |gl, destination| {
            let is_plain = inside == rect && !gl.state.transfer.affects(Plane::Color);
            if let Some(bytes) = destination.as_rgba8().filter(|_| is_plain) {
                gl.read_bytes(Plane::Color, rect, bytes);
                return Ok(());
            }
            planes.try_for_each(|plane| {
                gl.for_each_band(inside, |gl, band, pixels| {
                    gl.read_words(plane, band, pixels);
                    destination.pack(band, rect, plane, pixels, Some(&gl.state.transfer));
                    Ok(())
                })
            })
        })
    }
}
