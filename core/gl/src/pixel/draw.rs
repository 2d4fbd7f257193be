//! Drawing at the raster position: images (§3.6.4), bitmaps (§3.7) and copies of the framebuffer (§4.3.3).

use glbegin_raster::{Image, Pixels, Rect};

use super::layout::image_size;
use super::{ClientImage, Content, ImageLayout, PixelFormat, read_pixels, zeroed};
use crate::constants::*;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Draws an image of colours, depths or stencil values at the raster position, bottom row first.
    Compiled "DrawPixels" draw_pixels(width: Int, height: Int, format: Enum, r#type: Type, pixels: Data[gl.unpacked_length([width, height, 1], format, r#type)]) where long => |gl| {
        let image = PixelFormat::new(format, r#type)
            .and_then(|format| gl.client_image([width, height], format, pixels.unwrap_or_default()));
        gl.listed_with_image(image.map(|image| ((), image)), |gl, (), image| gl.draw_client_image(image))
    };
    /// Draws the set bits of an image in the raster colour, and then moves the raster position.
    Compiled "Bitmap" bitmap(
        width: Int, height: Int, xorig: Float, yorig: Float, xmove: Float, ymove: Float, bitmap: Bytes[gl.unpacked_length([width, height, 1], GL_COLOR_INDEX, GL_BITMAP)],
    ) => |gl| {
        let size = image_size(width, height).map(|_| if bitmap.is_some() { [width, height] } else { [0; 2] });
        let image = size.and_then(|size| gl.client_image(size, PixelFormat::BITMAP, bitmap.unwrap_or_default()));
        gl.submit_bitmap(image, [xorig, yorig], [xmove, ymove])
    };
    /// Copies a rectangle of the framebuffer's GL_COLOR, GL_DEPTH or GL_STENCIL to the raster position.
    Listed "CopyPixels" copy_pixels(x: Int, y: Int, width: Int, height: Int, r#type: Enum) where long
        => |gl| gl.copy_rect(crate::state::rect_of(x, y, width, height)?, r#type);
}

impl Context {
    /// As [`Self::bitmap`], whatever the pixel store says: each row starts on a byte, with its highest bit.
    pub fn packed_bitmap(&mut self, width: i32, height: i32, origin: [f32; 2], advance: [f32; 2], bits: &[u8]) {
        crate::table::rule::Compiled::run(self, "Bitmap", |gl| {
            let layout = ImageLayout::tight(width, height, PixelFormat::BITMAP);
            gl.submit_bitmap(layout.and_then(|layout| ClientImage::new(layout, bits)), origin, advance)
        });
    }

    fn submit_bitmap(&mut self, image: Result<ClientImage<'_>>, origin: [f32; 2], advance: [f32; 2]) -> Result {
        self.listed_with_image(image.map(|image| ([origin, advance], image)), Self::draw_bitmap)
    }

    fn draw_bitmap(&mut self, [origin, advance]: [[f32; 2]; 2], image: &ClientImage<'_>) -> Result {
        /// A raster position that is meant to be whole may have been rounded to just below.
        const NUDGE: f32 = 1e-4;

        if self.reaches_framebuffer(GL_BITMAP_TOKEN) && !image.layout.is_empty() {
            let position = self.state.raster.vertex.position;
            let origin = [0, 1].map(|axis| (position[axis] + NUDGE - origin[axis]).floor());
            let (width, height) = (image.layout.width as u32, image.layout.height as u32);
            image.with_bits(|bits| {
                self.draw_at_raster(&Image { width, height, origin, zoom: [1.0; 2], pixels: Pixels::Bitmap(bits) });
            })?;
        }
        if self.state.raster.is_valid {
            let position = &mut self.state.raster.vertex.position;
            (position[0], position[1]) = (position[0] + advance[0], position[1] + advance[1]);
        }
        Ok(())
    }

    fn draw_client_image(&mut self, image: &ClientImage<'_>) -> Result {
        self.require_buffer(image.layout.format.content)?;
        if !self.reaches_framebuffer(GL_DRAW_PIXEL_TOKEN) || image.layout.is_empty() {
            return Ok(());
        }
        let (rect, content) =
            (Rect::sized(image.layout.width as u32, image.layout.height as u32), image.layout.format.content);
        if let Some(pixels) = image.ready_pixels(&self.state.transfer) {
            self.draw_zoomed(rect, content, pixels);
        } else {
            let mut pixels = zeroed(rect.area())?;
            self.while_uninterrupted(rect, |gl, band| {
                let (row, width) = (band.y as usize, band.width as usize);
                image.unpack(row, &gl.state.transfer, &mut pixels[row * width..][..band.area()]);
            });
            self.draw_zoomed(rect, content, &pixels);
        }
        Ok(())
    }

    /// What lies outside the framebuffer is not copied.
    fn copy_rect(&mut self, source: Rect, kind: u32) -> Result {
        let content = match kind {
            GL_COLOR => Content::RGBA,
            GL_DEPTH => Content::Depth,
            GL_STENCIL => Content::StencilIndex,
            _ => return Err(Error::invalid_enum("type", kind)),
        };
        let (buffer, inside) = (self.source_of(content)?, source.intersect(&self.bounds()));
        if self.reaches_framebuffer(GL_COPY_PIXEL_TOKEN) && !inside.is_empty() {
            let mut pixels = zeroed(inside.area())?;
            read_pixels(&mut self.renderer, buffer, inside, &mut pixels);
            self.state.transfer.apply(content, &mut pixels);
            self.draw_zoomed(Rect { x: inside.x - source.x, y: inside.y - source.y, ..inside }, content, &pixels);
        }
        Ok(())
    }

    /// Whether an image would now be drawn. In feedback it leaves `token` instead.
    fn reaches_framebuffer(&mut self, token: u32) -> bool {
        let raster = self.state.raster;
        if raster.is_valid && self.capture.is_on() {
            self.collect_captured();
            self.capture.image(token, &raster.vertex);
        }
        raster.is_valid && !self.capture.is_on()
    }

    /// `part` is where `pixels` lie in an image that starts at the raster position.
    fn draw_zoomed(&mut self, part: Rect, content: Content, pixels: &[u32]) {
        let ([x, y, ..], zoom) = (self.state.raster.vertex.position, self.state.transfer.zoom());
        let origin = [x + part.x as f32 * zoom[0], y + part.y as f32 * zoom[1]];
        let pixels = match content {
            Content::Color(_) | Content::ColorIndex => Pixels::Color(pixels),
            Content::Depth => Pixels::Depth(pixels),
            Content::StencilIndex => Pixels::Stencil(pixels),
        };
        self.draw_at_raster(&Image { width: part.width, height: part.height, origin, zoom, pixels });
    }

    fn draw_at_raster(&mut self, image: &Image<'_>) {
        self.prepare_to_draw();
        self.renderer.draw_image(image, &self.state.raster.vertex);
    }
}
