//! Drawing at the raster position: images (§3.6.4), bitmaps (§3.7) and copies of the framebuffer (§4.3.3).

use glbegin_raster::{Compare, Image, Merge, Pixels, Rect, Shading};

use super::{ClientImage, Content, ImageLayout, ImageSize, PixelFormat, Plane, zeroed};
use crate::constants::*;
use crate::scale;
use crate::state::buffers::Role;
use crate::state::rect_of;
use crate::table::{Pointer, commands};
use crate::{Context, Error, Result};

commands! {
    /// Draws an image of colours, depths or stencil values at the raster position, bottom row first.
    Compiled "DrawPixels" draw_pixels(
        width: Int, height: Int, format: Enum, r#type: Type,
        pixels: Unpacked[gl.unpacked_length([width, height], format, r#type)],
    ) where long => |gl| {
        let arguments = gl.unpack_layout(width, height, format, r#type).map(|layout| (layout.format.content, layout));
        gl.listed_with_image(arguments, pixels, Context::draw_client_image)
    };
    /// Draws the set bits of an image in the raster colour, and then moves the raster position.
    Compiled "Bitmap" bitmap(
        width: Int, height: Int, xorig: Float, yorig: Float, xmove: Float, ymove: Float,
        bitmap: UnpackedBytes[gl.unpacked_length([width, height], GL_COLOR_INDEX, GL_BITMAP)],
    ) => |gl| gl.submit_bitmap([width, height].into(), [[xorig, yorig], [xmove, ymove]], bitmap);
    /// Copies a rectangle of the framebuffer's GL_COLOR, GL_DEPTH or GL_STENCIL to the raster position.
    Listed "CopyPixels" copy_pixels(x: Int, y: Int, width: Int, height: Int, r#type: Enum) where long
        => |gl| gl.copy_rect(rect_of(x, y, width, height)?, r#type);
}

impl Context {
    /// As [`Self::bitmap`], whatever the pixel store says: each row starts on a byte, with its highest bit.
    pub fn packed_bitmap(&mut self, width: i32, height: i32, origin: [f32; 2], advance: [f32; 2], bits: &[u8]) {
        crate::table::rule::Compiled::run(self, "Bitmap", |gl| {
            let layout = ImageLayout::tight(width, height, PixelFormat::BITMAP);
            let image = layout.and_then(|layout| ClientImage::new(layout, bits));
            gl.listed_with_found_image([origin, advance], image, Self::draw_bitmap)
        });
    }

    /// With no bits, it only moves the raster position.
    fn submit_bitmap(&mut self, size: ImageSize, placement: [[f32; 2]; 2], bits: Pointer<&[u8]>) -> Result {
        let size = size.limited_sides().map(|_| if self.has_pixels(&bits) { size } else { [0; 2].into() });
        let layout = size.and_then(|size| self.unpacked_layout(size, PixelFormat::BITMAP));
        self.listed_with_image(layout.map(|layout| (placement, layout)), bits, Self::draw_bitmap)
    }

    fn draw_bitmap(&mut self, [origin, advance]: [[f32; 2]; 2], image: Result<ClientImage<'_>>) -> Result {
        /// A raster position that is meant to be whole may have been rounded to just below.
        const NUDGE: f32 = 1e-4;

        let image = image?;
        self.prepare_to_write()?;
        if self.reaches_framebuffer(GL_BITMAP_TOKEN) && !image.layout.is_empty() {
            let position = self.state.raster.vertex.position;
            let origin = [0, 1].map(|axis| (position[axis] + NUDGE - origin[axis]).floor());
            let width = image.layout.width as u32;
            let height = image.layout.height as u32;
            self.prepare_to_draw()?;
            let scale = self.scale_of(Role::Draw);
            image.with_bits(|bits| {
                let large = (scale > 1).then(|| scale::enlarged_bits(bits, width as usize, scale as usize)).transpose();
                large.map(|large| {
                    let pixels = Pixels::Bitmap(large.as_deref().unwrap_or(bits));
                    let origin = origin.map(|at| at * scale as f32);
                    let image = Image { width: width * scale, height: height * scale, origin, zoom: [1.0; 2], pixels };
                    self.renderer.draw_image(&image, &self.state.raster.vertex);
                })
            })??;
        }
        if self.state.raster.is_valid {
            let [x, y, ..] = &mut self.state.raster.vertex.position;
            *x += advance[0];
            *y += advance[1];
        }
        Ok(())
    }

    fn draw_client_image(&mut self, content: Content, image: Result<ClientImage<'_>>) -> Result {
        let planes = self.planes_to_draw(content)?;
        let image = image?;
        if !self.reaches_framebuffer(GL_DRAW_PIXEL_TOKEN) || image.layout.is_empty() {
            return Ok(());
        }
        let rect = Rect::sized(image.layout.width as u32, image.layout.height as u32);
        if let Some(pixels) = image.ready_pixels(&self.state.transfer) {
            return self.draw_zoomed(rect, content, Plane::Color, pixels);
        }
        let mut pixels = zeroed(rect.area())?;
        for plane in planes {
            self.while_uninterrupted(rect, |gl, band| {
                let row = band.y as usize;
                image.unpack(row, plane, &gl.state.transfer, &mut pixels[row * band.width as usize..][..band.area()]);
                Ok(())
            })?;
            self.draw_zoomed(rect, content, plane, &pixels)?;
        }
        Ok(())
    }

    /// What lies outside the framebuffer is not copied.
    fn copy_rect(&mut self, source: Rect, kind: u32) -> Result {
        let content = match kind {
            GL_COLOR => Content::RGBA,
            GL_DEPTH => Content::Depth,
            GL_STENCIL => Content::StencilIndex,
            GL_DEPTH_STENCIL => Content::DepthStencil,
            _ => return Err(Error::invalid_enum("type", kind)),
        };
        let sources = self.planes_to_read(content)?;
        let is_of_indices = sources.clone().any(|plane| plane == Plane::Index);
        let planes = sources.zip(self.planes_to_draw(if is_of_indices { Content::ColorIndex } else { content })?);
        let inside = source.intersect(&self.read_bounds());
        if !self.reaches_framebuffer(GL_COPY_PIXEL_TOKEN) || inside.is_empty() {
            return Ok(());
        }
        let mut pixels = zeroed(inside.area())?;
        for (from, to) in planes {
            self.read_words(from, inside, &mut pixels);
            self.state.transfer.apply(from, to, &mut pixels);
            self.draw_zoomed(Rect { x: inside.x - source.x, y: inside.y - source.y, ..inside }, content, to, &pixels)?;
        }
        Ok(())
    }

    /// Whether an image would now be drawn. In feedback it leaves `token` instead.
    fn reaches_framebuffer(&mut self, token: u32) -> bool {
        let is_valid = self.state.raster.is_valid;
        if !is_valid {
            self.note_image_without_position();
        }
        if is_valid && self.capture.is_feedback() {
            self.collect_captured();
            self.capture.image(token, &self.state.raster.vertex);
        }
        is_valid && !self.capture.is_on()
    }

    /// Draws one `plane` of an image that starts at the raster position. `part` is where `pixels` lie in it.
    fn draw_zoomed(&mut self, part: Rect, content: Content, plane: Plane, pixels: &[u32]) -> Result {
        let [x, y, ..] = self.state.raster.vertex.position;
        let zoom = self.state.transfer.zoom();
        let origin = [x + part.x as f32 * zoom[0], y + part.y as f32 * zoom[1]];
        let pixels = match plane {
            Plane::Color | Plane::Index => Pixels::Color(pixels),
            Plane::Depth(_) => Pixels::Depth(pixels),
            Plane::Stencil => Pixels::Stencil(pixels),
        };
        self.prepare_to_draw()?;
        if content == Content::DepthStencil {
            // Such depths make no fragments: like stencil values, they are simply written.
            self.bypass_fragment_operations(|merge| Merge {
                depth_test: Some(Compare::Always),
                color_mask: 0,
                ..merge
            });
        }
        let scale = self.scale_of(Role::Draw) as f32;
        let [origin, zoom] = [origin, zoom].map(|pair| pair.map(|number| number * scale));
        let image = Image { width: part.width, height: part.height, origin, zoom, pixels };
        self.renderer.draw_image(&image, &self.state.raster.vertex);
        Ok(())
    }

    /// Until the renderer is next updated, has it draw with no shading, and under only the scissor and the masks,
    /// as `adjust` leaves them.
    pub(super) fn bypass_fragment_operations(&mut self, adjust: impl FnOnce(Merge) -> Merge) {
        let scissor = self.scissor_box();
        self.renderer.set_merge(&adjust(self.masked(Merge { scissor, ..Merge::default() })));
        self.renderer.set_shading(Shading::default());
        self.state.fragment.touch();
        self.state.fog.touch();
    }
}
