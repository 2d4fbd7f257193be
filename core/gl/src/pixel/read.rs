//! Reading the framebuffer (§4.3.2).

use glbegin_raster::{Buffer, RowOrder};

use super::{Content, PixelFormat};
use crate::state::rect_of;
use crate::table::{PixelData, commands};
use crate::{Context, Error, Result};

commands! {
    /// Returns a rectangle of the framebuffer's colours, depths or stencil values, bottom row first.
    Unlisted "ReadPixels" read_pixels(x: Int, y: Int, width: Int, height: Int, format: Enum, r#type: Type, pixels: Out[gl.packed_length([width, height, 1], format, r#type)]) -> Pixels where long
        => |gl| gl.read_rect([x, y], [width, height], PixelFormat::new(format, r#type)?, pixels);
}

impl Context {
    /// A window may have been asked for without a depth or a stencil buffer.
    pub(super) fn require_buffer(&self, content: Content) -> Result {
        let missing = match content {
            Content::Depth if !self.state.buffers.has_depth => "depth",
            Content::StencilIndex if !self.state.buffers.has_stencil => "stencil",
            _ => return Ok(()),
        };
        Err(Error::invalid_operation(format_args!("needs a {missing} buffer, and the window was made without one")))
    }

    /// The buffer that pixels of this kind are read from.
    pub(super) fn source_of(&self, content: Content) -> Result<Buffer> {
        self.require_buffer(content)?;
        match content {
            Content::Color(_) => Ok(Buffer::Color(self.state.buffers.source())),
            Content::Depth => Ok(Buffer::Depth),
            Content::StencilIndex => Ok(Buffer::Stencil),
            Content::ColorIndex => Err(Error::invalid_operation("cannot read colour indices from an RGBA framebuffer")),
        }
    }

    /// Pixels outside the framebuffer are left as they were.
    fn read_rect(
        &mut self,
        [x, y]: [i32; 2],
        size: [i32; 2],
        format: PixelFormat,
        out: Option<&mut [u8]>,
    ) -> Result<Option<PixelData>> {
        let (rect, buffer) = (rect_of(x, y, size[0], size[1])?, self.source_of(format.content)?);
        let inside = rect.intersect(&self.bounds());
        let store = self.client.pixel_store;
        store.packed(size, format, out, |destination| match destination.as_rgba8() {
            Some(bytes) if inside == rect && !self.state.transfer.affects(format.content) => {
                self.renderer.read(buffer, rect, RowOrder::BottomFirst, bytes);
            }
            _ => self.for_each_band(inside, |gl, band, pixels| {
                super::read_pixels(&mut gl.renderer, buffer, band, pixels);
                destination.pack(band, rect, pixels, Some(&gl.state.transfer));
            }),
        })
    }
}
