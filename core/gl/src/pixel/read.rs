//! Reading the framebuffer (§4.3.2).

use glbegin_raster::{Framebuffer, Rect, RowOrder, Surface, SurfaceFormat};

use super::pack::Destination;
use super::transfer::Transfer;
use super::{Content, FEW_PIXELS, PixelFormat, Plane};
use crate::scale;
use crate::state::buffers::Role;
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
    pub(super) fn planes_to_draw(&mut self, content: Content) -> Result<impl Iterator<Item = Plane> + Clone + use<>> {
        self.prepare_to_write()?;
        if matches!(content, Content::Color(_)) && self.is_indexed() {
            return Err(Error::invalid_operation("cannot draw colours in a framebuffer of colour indices"));
        }
        planes_in(self.renderer.framebuffer(), content)
    }

    /// The planes that pixels of this kind are read from, or an error if the framebuffer lacks one. It comes
    /// before the methods below.
    pub(crate) fn planes_to_read(&mut self, content: Content) -> Result<impl Iterator<Item = Plane> + Clone + use<>> {
        self.framebuffers.source = self.surfaces(Role::Read)?;
        let source = &self.framebuffers.source;
        if source.is_offscreen && source.samples() > 1 {
            return Err(Error::invalid_operation("cannot read samples: resolve them with glBlitFramebuffer first"));
        }
        if content == Content::ColorIndex && !holds_indices(source) {
            return Err(Error::invalid_operation("cannot read colour indices from an RGBA framebuffer"));
        }
        if !content.has_depth() && !content.has_stencil() && source.colors[0].is_none() {
            return Err(Error::invalid_operation(
                "has no colours to read, since glReadBuffer names GL_NONE, or a point where nothing is attached",
            ));
        }
        planes_in(source, content)
    }

    /// All that can be read.
    pub(crate) fn read_bounds(&self) -> Rect {
        scale::shrunk(self.framebuffers.source.rect(), self.scale_of(Role::Read))
    }

    /// Copies `rect`, which lies within [`Self::read_bounds`], bottom row first.
    pub(crate) fn read_words(&mut self, plane: Plane, rect: Rect, pixels: &mut [u32]) {
        self.read_words_at(self.scale_of(Role::Read), plane, rect, pixels);
    }

    /// As [`Self::read_words`], where a pixel of `rect` is `scale` of the framebuffer's across.
    pub(super) fn read_words_at(&mut self, scale: u32, plane: Plane, rect: Rect, pixels: &mut [u32]) {
        self.read_bytes(scale, plane, rect, bytemuck::cast_slice_mut(pixels));
        pixels.iter_mut().for_each(|pixel| *pixel = u32::from_le(*pixel));
    }

    fn read_bytes(&mut self, scale: u32, plane: Plane, rect: Rect, bytes: &mut [u8]) {
        match surface_of(&self.framebuffers.source, plane, rect) {
            Some(surface) if scale == 1 => self.renderer.read(surface, rect, RowOrder::BottomFirst, bytes),
            Some(surface) => self.read_shrunk(&surface.clone(), rect, scale, bytes),
            None => {}
        }
    }
}

/// `None` if it lacks some of `rect`, as when another context has meanwhile made a texture's image smaller.
pub(super) fn surface_of(source: &Framebuffer, plane: Plane, rect: Rect) -> Option<&Surface> {
    let surface = match plane {
        Plane::Color | Plane::Index => &source.colors[0],
        Plane::Depth(_) => &source.depth,
        Plane::Stencil => &source.stencil,
    };
    surface.as_ref().filter(|surface| rect.intersect(&surface.rect()) == rect)
}

fn holds_indices(framebuffer: &Framebuffer) -> bool {
    framebuffer.colors.iter().flatten().any(|surface| surface.format() == SurfaceFormat::Index)
}

fn planes_in(framebuffer: &Framebuffer, content: Content) -> Result<impl Iterator<Item = Plane> + Clone + use<>> {
    let missing = match content {
        _ if content.has_depth() && framebuffer.depth.is_none() => "depth",
        _ if content.has_stencil() && framebuffer.stencil.is_none() => "stencil",
        _ => {
            let colors = if holds_indices(framebuffer) { Plane::Index } else { Plane::Color };
            let planes = content.planes(framebuffer.depth_format());
            return Ok(planes.map(move |plane| if plane == Plane::Color { colors } else { plane }));
        }
    };
    let cause = if framebuffer.is_offscreen { "the framebuffer has none" } else { "the window was made without one" };
    Err(Error::invalid_operation(format_args!("needs a {missing} buffer, and {cause}")))
}

impl Context {
    /// Pixels outside the framebuffer are left as they were.
    fn read_rect(&mut self, rect: Rect, format: PixelFormat, out: Pointer<&mut [u8]>) -> Result<Option<PixelData>> {
        let mut planes = self.planes_to_read(format.content)?;
        let inside = rect.intersect(&self.read_bounds());
        let read = self.packed([rect.width as i32, rect.height as i32].into(), format, out, |gl, destination| {
            if inside.is_empty() {
                return Ok(());
            }
            planes.try_for_each(|plane| gl.read_plane_into(plane, format.content, inside, rect, destination))
        });
        self.note_read(!format.content.has_depth() && !format.content.has_stencil());
        read
    }

    /// Stores one plane of `part`, where the image is of `whole`.
    fn read_plane_into(
        &mut self,
        plane: Plane,
        content: Content,
        part: Rect,
        whole: Rect,
        destination: &mut Destination<'_>,
    ) -> Result {
        let scale = self.scale_of(Role::Read);
        let is_plain = plane == Plane::Color && part == whole && !self.state.transfer.affects(plane);
        if let Some(bytes) = destination.as_rgba8().filter(|_| is_plain) {
            self.read_bytes(scale, plane, whole, bytes);
            return Ok(());
        }
        // Indices become colours through the maps, and that is all their transfer.
        let after_maps = (plane == Plane::Index && content != Content::ColorIndex).then(Transfer::default);
        let pack = |transfer: &Transfer, destination: &mut Destination<'_>, part, whole, pixels: &mut [u32]| {
            if after_maps.is_some() {
                transfer.apply(Plane::Index, Plane::Color, pixels);
                destination.pack(part, whole, Plane::Color, pixels, after_maps.as_ref());
            } else {
                destination.pack(part, whole, plane, pixels, Some(transfer));
            }
        };
        let Some(surface) = surface_of(&self.framebuffers.source, plane, part) else { return Ok(()) };
        if part.area() > FEW_PIXELS
            && scale == 1
            && let Some(bands) = destination.bands(part, whole)
        {
            let transfer = &self.state.transfer;
            self.renderer.read_bands(surface, part, |part, pixels| {
                let (whole, destination) = &mut *bands.lock(part);
                pack(transfer, destination, part, *whole, pixels);
            })?;
            return Ok(());
        }
        self.for_each_band(part, |gl, band, pixels| {
            gl.read_words(plane, band, pixels);
            pack(&gl.state.transfer, destination, band, whole, pixels);
            Ok(())
        })
    }
}
