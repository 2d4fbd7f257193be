//! Giving a texture its texels from the framebuffer (§3.8.2).

use std::sync::Arc;

use glbegin_raster::Rect;

use super::format::InternalFormat;
use super::level::{Level, Region, Request};
use super::object::SharedTexture;
use super::target::Slot;
use super::texels::Layer;
use crate::state::rect_of;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Makes a level of the bound one-dimensional texture from a row of the framebuffer.
    Listed "CopyTexImage1D" copy_tex_image_1d(
        target: Enum, level: Int, internalformat: Enum, x: Int, y: Int, width: Int, border: Int,
    ) where long => |gl| gl.copy_level(Slot::to_change(1, target, level)?, internalformat, [x, y], [width, 1], border);
    /// Makes a level of the bound texture from a rectangle of the framebuffer.
    Listed "CopyTexImage2D" copy_tex_image_2d(
        target: Enum, level: Int, internalformat: Enum, x: Int, y: Int, width: Int, height: Int, border: Int,
    ) where long => |gl| gl.copy_level(Slot::to_change(2, target, level)?, internalformat, [x, y], [width, height], border);
    /// Replaces a run of the bound one-dimensional texture's texels from the framebuffer.
    Listed "CopyTexSubImage1D" copy_tex_sub_image_1d(target: Enum, level: Int, xoffset: Int, x: Int, y: Int, width: Int)
        where long => |gl| gl.copy_part(Slot::to_change(1, target, level)?, [xoffset, 0, 0], rect_of(x, y, width, 1)?);
    /// Replaces a rectangle of the bound texture's texels from the framebuffer.
    Listed "CopyTexSubImage2D" copy_tex_sub_image_2d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, x: Int, y: Int, width: Int, height: Int,
    ) where long => |gl| {
        gl.copy_part(Slot::to_change(2, target, level)?, [xoffset, yoffset, 0], rect_of(x, y, width, height)?)
    };
    /// Replaces a rectangle of one layer of the bound three-dimensional texture from the framebuffer.
    Listed "CopyTexSubImage3D" copy_tex_sub_image_3d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, x: Int, y: Int, width: Int, height: Int,
    ) where long => |gl| {
        gl.copy_part(Slot::to_change(3, target, level)?, [xoffset, yoffset, zoffset], rect_of(x, y, width, height)?)
    };
}

impl Context {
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
        let level = Request::new(slot, internal_format, size.into(), border)?.level()?;
        self.planes_to_read(level.format.content()).map(drop)?;
        let extent = level.extent(slot.dimension);
        let source = Rect { x, y, ..extent.rect() };
        let texture = Arc::clone(self.bound_texture(slot.dimension));
        // Texels from outside the framebuffer are zero, and not what the level held before.
        self.define_image(&texture, slot.index, level, source.intersect(&self.read_bounds()) == source)?;
        self.copy_texels(&texture, slot, level, extent.offset, source)
    }

    fn copy_part(&mut self, slot: Slot, offset: [i32; 3], source: Rect) -> Result {
        let (texture, level) = self.level_to_change(slot, Region { offset, size: [source.width, source.height, 1] })?;
        self.copy_texels(&texture, slot, level, offset, source)
    }

    fn copy_texels(
        &mut self,
        texture: &SharedTexture,
        slot: Slot,
        level: Level,
        [x, y, z]: [i32; 3],
        source: Rect,
    ) -> Result {
        let content = level.format.content();
        let planes = self.planes_to_read(content)?.zip(level.format.planes(content));
        let inside = source.intersect(&self.read_bounds());
        for (from, plane) in planes {
            self.for_each_band(inside, |gl, band, pixels| {
                gl.read_words(from, band, pixels);
                gl.state.transfer.apply(from, plane, pixels);
                let rect = Rect { x: x + (band.x - source.x), y: y + (band.y - source.y), ..band };
                gl.write_texels(Layer { texture, index: slot.index, z, plane }, rect, pixels)
            })?;
        }
        self.update_mipmaps(texture, slot.index)
    }
}
