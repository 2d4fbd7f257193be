//! Giving a texture its texels, from a script's memory or from the framebuffer (§3.8, §3.8.2).

use glbegin_raster::{Buffer, Rect};

use super::Target;
use super::format::InternalFormat;
use super::object::Level;
use super::slot::{Request, Slot};
use crate::constants::*;
use crate::pixel::{ClientImage, Content, PixelFormat, read_pixels};
use crate::state::rect_of;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Gives a level of the bound one-dimensional texture its size and texels.
    Compiled "TexImage1D" tex_image_1d(
        target: Enum, level: Int, internalformat: Int, width: Int, border: Int, format: Enum, r#type: Type, pixels: Data[gl.unpacked_length([width, 1, 1], format, r#type)],
    ) => |gl| {
        let request = Slot::of_image(Target::Row, target, level).and_then(|slot| slot.request(internalformat, [width, 1], border));
        gl.load_level(target, request, texel_format(format, r#type), pixels)
    };
    /// Gives a level of the bound texture its size and texels, bottom row first.
    Compiled "TexImage2D" tex_image_2d(
        target: Enum, level: Int, internalformat: Int, width: Int, height: Int, border: Int,
        format: Enum, r#type: Type, pixels: Data[gl.unpacked_length([width, height, 1], format, r#type)],
    ) where long => |gl| {
        let request = Slot::of_image(Target::Grid, target, level).and_then(|slot| slot.request(internalformat, [width, height], border));
        gl.load_level(target, request, texel_format(format, r#type), pixels)
    };
    /// Replaces a run of the bound one-dimensional texture's texels.
    Compiled "TexSubImage1D" tex_sub_image_1d(
        target: Enum, level: Int, xoffset: Int, width: Int, format: Enum, r#type: Type, pixels: Data[gl.unpacked_length([width, 1, 1], format, r#type)],
    ) => |gl| gl.load_part(Slot::of(Target::Row, target, level), [xoffset, 0], [width, 1], texel_format(format, r#type), pixels);
    /// Replaces a rectangle of the bound texture's texels.
    Compiled "TexSubImage2D" tex_sub_image_2d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int,
        format: Enum, r#type: Type, pixels: Data[gl.unpacked_length([width, height, 1], format, r#type)],
    ) where long => |gl| {
        let slot = Slot::of(Target::Grid, target, level);
        gl.load_part(slot, [xoffset, yoffset], [width, height], texel_format(format, r#type), pixels)
    };
    /// Makes a level of the bound one-dimensional texture from a row of the framebuffer.
    Listed "CopyTexImage1D" copy_tex_image_1d(
        target: Enum, level: Int, internalformat: Enum, x: Int, y: Int, width: Int, border: Int,
    ) where long => |gl| gl.copy_level(Slot::of(Target::Row, target, level)?, internalformat, [x, y], [width, 1], border);
    /// Makes a level of the bound texture from a rectangle of the framebuffer.
    Listed "CopyTexImage2D" copy_tex_image_2d(
        target: Enum, level: Int, internalformat: Enum, x: Int, y: Int, width: Int, height: Int, border: Int,
    ) where long => |gl| gl.copy_level(Slot::of(Target::Grid, target, level)?, internalformat, [x, y], [width, height], border);
    /// Replaces a run of the bound one-dimensional texture's texels from the framebuffer.
    Listed "CopyTexSubImage1D" copy_tex_sub_image_1d(target: Enum, level: Int, xoffset: Int, x: Int, y: Int, width: Int) where long
        => |gl| gl.copy_part(Slot::of(Target::Row, target, level)?, [xoffset, 0], rect_of(x, y, width, 1)?);
    /// Replaces a rectangle of the bound texture's texels from the framebuffer.
    Listed "CopyTexSubImage2D" copy_tex_sub_image_2d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, x: Int, y: Int, width: Int, height: Int,
    ) where long => |gl| gl.copy_part(Slot::of(Target::Grid, target, level)?, [xoffset, yoffset], rect_of(x, y, width, height)?);
}

/// Textures are made of colours, or of indices that the pixel maps turn into colours.
fn texel_format(format: u32, data_type: u32) -> Result<PixelFormat> {
    let known = PixelFormat::new(format, data_type)?;
    match known.content {
        Content::Color(_) | Content::ColorIndex => Ok(known),
        Content::StencilIndex | Content::Depth => Err(Error::invalid_enum("format", format)),
    }
}

impl Context {
    fn load_level(
        &mut self,
        target: u32,
        request: Result<Request>,
        format: Result<PixelFormat>,
        pixels: Option<&[u8]>,
    ) -> Result {
        let checked = request.and_then(|request| Ok((request, format?)));
        if matches!(target, GL_PROXY_TEXTURE_1D | GL_PROXY_TEXTURE_2D) {
            // A proxy is a question, so it is never compiled, and an impossible size is its answer.
            self.outside_primitive()?;
            let (request, _) = checked?;
            self.textures.proxies[request.slot.target as usize][request.slot.level] = request.level().ok();
            return Ok(());
        }
        let Some(bytes) = pixels else {
            return self
                .listed(move |gl| checked.clone().and_then(|(request, _)| gl.define(request.slot, request.level()?)));
        };
        let arguments = checked.and_then(|(request, format)| {
            let level = request.level()?;
            Ok(((request.slot, level), self.client_image(request.size.map(|side| side as i32), format, bytes)?))
        });
        self.listed_with_image(arguments, |gl, (slot, level), image| {
            gl.redefine(slot, level).map(|()| gl.store(slot, slot.extent(level.shape), image))
        })
    }

    fn load_part(
        &mut self,
        slot: Result<Slot>,
        [x, y]: [i32; 2],
        size: [i32; 2],
        format: Result<PixelFormat>,
        pixels: Option<&[u8]>,
    ) -> Result {
        let place = slot.and_then(|slot| Ok((format?, slot, rect_of(x, y, size[0], size[1])?)));
        let (format, slot, part) = match place {
            Ok(place) => place,
            Err(error) => return self.listed(move |_| Err(error.clone())),
        };
        match self.client_image(size, format, pixels.unwrap_or_default()) {
            Ok(image) => self.listed_with_image(Ok(((slot, part), image)), |gl, (slot, part), image| {
                gl.require_part(slot, part).map(|()| gl.store(slot, part, image))
            }),
            // The specification's errors go before ours for a lack of data.
            Err(error) => self.listed(move |gl| gl.require_part(slot, part).and(Err(error.clone()))),
        }
    }

    fn copy_level(
        &mut self,
        slot: Slot,
        internal_format: u32,
        [x, y]: [i32; 2],
        size: [i32; 2],
        border: i32,
    ) -> Result {
        if internal_format <= 4 || InternalFormat::new(internal_format).is_none() {
            return Err(Error::invalid_enum("internal format", internal_format));
        }
        let level = slot.request(internal_format as i32, size, border)?.level()?;
        let extent = slot.extent(level.shape);
        let source = Rect { x, y, ..extent };
        // Texels from outside the framebuffer are zero, and not what the level held before.
        if source.intersect(&self.bounds()) == source { self.redefine(slot, level) } else { self.define(slot, level) }?;
        self.copy_part(slot, [extent.x, extent.y], source)
    }

    fn copy_part(&mut self, slot: Slot, [x, y]: [i32; 2], source: Rect) -> Result {
        self.require_part(slot, Rect { x, y, ..source })?;
        let (buffer, inside) = (Buffer::Color(self.state.buffers.source()), source.intersect(&self.bounds()));
        self.for_each_band(inside, |gl, band, pixels| {
            read_pixels(&mut gl.renderer, buffer, band, pixels);
            gl.state.transfer.apply(Content::RGBA, pixels);
            gl.write_texels(slot, Rect { x: x + (band.x - source.x), y: y + (band.y - source.y), ..band }, pixels);
        });
        Ok(())
    }

    /// Gives a level its shape, and texels of zero.
    fn define(&mut self, slot: Slot, level: Level) -> Result {
        let object = self.textures.bound_mut(slot.target);
        self.renderer.edit_texture(&mut object.texture).define(slot.index(), level.shape)?;
        object.levels[slot.level] = Some(level);
        Ok(())
    }

    /// As [`Self::define`], before every texel is written. A texture that is loaded every frame keeps its memory.
    fn redefine(&mut self, slot: Slot, level: Level) -> Result {
        match &mut self.textures.bound_mut(slot.target).levels[slot.level] {
            Some(old) if old.shape == level.shape => *old = level,
            _ => self.define(slot, level)?,
        }
        Ok(())
    }

    fn require_part(&self, slot: Slot, part: Rect) -> Result {
        let Some(level) = self.textures.bound(slot.target).levels[slot.level] else {
            let cause = format_args!("needs an image at level {} to change, and the texture has none", slot.level);
            return Err(Error::invalid_operation(cause));
        };
        let extent = slot.extent(level.shape);
        let fits = |start: i32, length: u32, least: i32, most: u32| {
            start >= least && i64::from(start) + i64::from(length) <= i64::from(least) + i64::from(most)
        };
        if fits(part.x, part.width, extent.x, extent.width) && fits(part.y, part.height, extent.y, extent.height) {
            return Ok(());
        }
        let (Rect { x, y, width, height }, whole) = (part, format!("{}x{}", extent.width, extent.height));
        Err(Error::invalid_value(format_args!("got {width}x{height} texels at ({x}, {y}), outside a level of {whole}")))
    }

    fn store(&mut self, slot: Slot, part: Rect, image: &ClientImage<'_>) {
        match image.ready_pixels(&self.state.transfer) {
            Some(texels) => self.write_texels(slot, part, texels),
            None => self.for_each_band(part, |gl, band, texels| {
                image.unpack((band.y - part.y) as usize, &gl.state.transfer, texels);
                gl.write_texels(slot, band, texels);
            }),
        }
    }

    fn write_texels(&mut self, slot: Slot, part: Rect, texels: &[u32]) {
        let texture = &mut self.textures.bound_mut(slot.target).texture;
        self.renderer.edit_texture(texture).write(slot.index(), 0, part, texels);
    }
}
