//! Giving a texture its texels from a script's memory, or from the unpack buffer (§3.8.1, §3.8.2).

use std::sync::Arc;

use super::level::{Level, Region, Request};
use super::object::SharedTexture;
use super::target::{Slot, is_proxy};
use super::texels::Layer;
use crate::pixel::{ClientImage, ImageSize, PixelFormat};
use crate::table::{Pointer, commands};
use crate::{Context, Error, Result};

commands! {
    /// Gives a level of the bound one-dimensional texture its size and texels.
    Compiled "TexImage1D" tex_image_1d(
        target: Enum, level: Int, internalformat: Int, width: Int, border: Int, format: Enum, r#type: Type,
        pixels: Unpacked[gl.texels_length(target, [width, 1], format, r#type)],
    ) => |gl| {
        let request = request(Slot::to_define(1, target, level), internalformat, [width, 1], border);
        gl.load_level(target, request, PixelFormat::new(format, r#type), pixels)
    };
    /// Gives a level of the bound texture, or of a cube map's face, its size and texels, bottom row first.
    Compiled "TexImage2D" tex_image_2d(
        target: Enum, level: Int, internalformat: Int, width: Int, height: Int, border: Int, format: Enum, r#type: Type,
        pixels: Unpacked[gl.texels_length(target, [width, height], format, r#type)],
    ) where long => |gl| {
        let request = request(Slot::to_define(2, target, level), internalformat, [width, height], border);
        gl.load_level(target, request, PixelFormat::new(format, r#type), pixels)
    };
    /// Gives a level of the bound three-dimensional texture its size and texels, layer by layer.
    Compiled "TexImage3D" tex_image_3d(
        target: Enum, level: Int, internalformat: Int, width: Int, height: Int, depth: Int, border: Int,
        format: Enum, r#type: Type, pixels: Unpacked[gl.texels_length(target, [width, height, depth], format, r#type)],
    ) where long => |gl| {
        let request = request(Slot::to_define(3, target, level), internalformat, [width, height, depth], border);
        gl.load_level(target, request, PixelFormat::new(format, r#type), pixels)
    };
    /// Replaces a run of the bound one-dimensional texture's texels.
    Compiled "TexSubImage1D" tex_sub_image_1d(
        target: Enum, level: Int, xoffset: Int, width: Int, format: Enum, r#type: Type,
        pixels: Unpacked[gl.texels_length(target, [width, 1], format, r#type)],
    ) => |gl| {
        let part = Region::new([xoffset, 0, 0], [width, 1]);
        gl.load_part(Slot::to_change(1, target, level), part, PixelFormat::new(format, r#type), pixels)
    };
    /// Replaces a rectangle of the bound texture's texels.
    Compiled "TexSubImage2D" tex_sub_image_2d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int, format: Enum, r#type: Type,
        pixels: Unpacked[gl.texels_length(target, [width, height], format, r#type)],
    ) where long => |gl| {
        let part = Region::new([xoffset, yoffset, 0], [width, height]);
        gl.load_part(Slot::to_change(2, target, level), part, PixelFormat::new(format, r#type), pixels)
    };
    /// Replaces a box of the bound three-dimensional texture's texels.
    Compiled "TexSubImage3D" tex_sub_image_3d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, width: Int, height: Int, depth: Int,
        format: Enum, r#type: Type, pixels: Unpacked[gl.texels_length(target, [width, height, depth], format, r#type)],
    ) where long => |gl| {
        let part = Region::new([xoffset, yoffset, zoffset], [width, height, depth]);
        gl.load_part(Slot::to_change(3, target, level), part, PixelFormat::new(format, r#type), pixels)
    };
}

fn request(slot: Result<Slot>, internal_format: i32, size: impl Into<ImageSize>, border: i32) -> Result<Request> {
    Request::new(slot?, internal_format as u32, size.into(), border)
}

impl Context {
    /// A proxy reads nothing.
    fn texels_length(&self, target: u32, size: impl Into<ImageSize>, format: u32, data_type: u32) -> usize {
        if is_proxy(target) { 0 } else { self.unpacked_length(size, format, data_type) }
    }

    fn load_level(
        &mut self,
        target: u32,
        request: Result<Request>,
        format: Result<PixelFormat>,
        pixels: Pointer<&[u8]>,
    ) -> Result {
        let checked = request.and_then(|request| {
            let format = format?;
            Ok((request.require_content(format.content)?, format))
        });
        if is_proxy(target) {
            // A proxy is a question, so it is never compiled, and an impossible size is its answer.
            self.outside_primitive()?;
            return checked.map(|(request, _)| self.textures.set_proxy(request.slot, request.level().ok()));
        }
        if !self.has_pixels(&pixels) {
            let arguments = checked.and_then(|(request, _)| Ok((request.slot, request.level()?)));
            return self
                .listed(move |gl| arguments.clone().and_then(|(slot, level)| gl.define_level(slot, level, None)));
        }
        let arguments = checked.and_then(|(request, format)| {
            Ok(((request.slot, request.level()?), self.unpacked_layout(request.size, format)?))
        });
        self.listed_with_image(arguments, pixels, |gl, (slot, level), image| gl.define_level(slot, level, Some(image?)))
    }

    fn define_level(&mut self, slot: Slot, level: Level, image: Option<ClientImage<'_>>) -> Result {
        let texture = Arc::clone(self.bound_texture(slot.dimension));
        let is_overwritten = image.is_some_and(|image| image.content().has_stencil() || !level.format.has_stencil);
        self.define_image(&texture, slot.index, level, is_overwritten)?;
        if let Some(image) = image {
            self.store(&texture, slot, level, level.extent(slot.dimension), image)?;
        }
        self.update_mipmaps(&texture, slot.index)
    }

    fn load_part(
        &mut self,
        slot: Result<Slot>,
        part: Result<Region>,
        format: Result<PixelFormat>,
        pixels: Pointer<&[u8]>,
    ) -> Result {
        let place = slot.and_then(|slot| Ok((format?, slot, part?)));
        let (format, slot, part) = match place {
            Ok(place) => place,
            Err(error) => return self.listed(move |_| Err(error.clone())),
        };
        let layout = self.unpacked_layout(part.image_size(slot.dimension), format);
        let arguments = layout.map(|layout| ((slot, part, format.content), layout));
        self.listed_with_image(arguments, pixels, |gl, (slot, part, content), image| {
            let (texture, level) = gl.level_to_change(slot, part)?;
            level.require_content(content)?;
            gl.store(&texture, slot, level, part, image?)?;
            if part.is_empty() { Ok(()) } else { gl.update_mipmaps(&texture, slot.index) }
        })
    }

    /// The bound texture and its level, if that exists and `part` lies in it.
    pub(super) fn level_to_change(&self, slot: Slot, part: Region) -> Result<(Arc<SharedTexture>, Level)> {
        let texture = self.bound_texture(slot.dimension);
        let Some(level) = texture.lock().level(slot.index) else {
            let cause =
                format_args!("needs an image at level {} to change, and the texture has none", slot.index.level);
            return Err(Error::invalid_operation(cause));
        };
        level.require_part(slot.dimension, part).map(|()| (Arc::clone(texture), level))
    }

    fn store(
        &mut self,
        texture: &SharedTexture,
        slot: Slot,
        level: Level,
        part: Region,
        image: ClientImage<'_>,
    ) -> Result {
        let rect = part.rect();
        for (at, z) in part.layers().enumerate() {
            if at > 0 && self.is_interrupted() {
                break;
            }
            let image = image.layer(at);
            for plane in level.format.planes(image.content()) {
                let layer = Layer { texture, index: slot.index, z, plane };
                if self.upload_texels(layer, rect, image)? {
                    continue;
                }
                match image.ready_pixels(&self.state.transfer) {
                    Some(texels) => self.write_texels(layer, rect, texels)?,
                    None => self.for_each_band(rect, |gl, band, texels| {
                        image.unpack((band.y - rect.y) as usize, plane, &gl.state.transfer, texels);
                        gl.write_texels(layer, band, texels)
                    })?,
                }
            }
        }
        Ok(())
    }
}
