//! Asking about a texture's parameters, levels and texels (§6.1.3, §6.1.4).

use std::sync::Arc;

use super::compressed::not_compressed;
use super::level::{Level, Region};
use super::target::{Slot, dimension_of};
use super::texels::Layer;
use crate::constants::*;
use crate::pixel::{ImageSize, PixelFormat};
use crate::table::{PixelData, Pointer, Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Returns a parameter of the bound texture.
    Unlisted "GetTexParameter{if}v" get_tex_parameter(target: Enum, pname: Enum) -> Query
        => |gl| gl.bound_texture(dimension_of(target)?).lock().parameters().get(pname);
    /// Returns the size or format of a level of the bound texture, or of a proxy.
    Unlisted "GetTexLevelParameter{if}v" get_tex_level_parameter(target: Enum, level: Int, pname: Enum) -> Query
        => |gl| gl.describe_level(Slot::new(target, level, |_| true)?, pname);
    /// Returns the texels of a level of the bound texture, bottom row first.
    Unlisted "GetTexImage" get_tex_image(
        target: Enum, level: Int, format: Enum, r#type: Type,
        pixels: Packed[gl.packed_length(gl.level_size(target, level), format, r#type)],
    ) -> Pixels where long => |gl| gl.read_level(Slot::to_read(target, level)?, format, r#type, pixels);
}

impl Context {
    /// The size of the image that `GetTexImage` gives, with its border. One that does not exist is empty.
    pub fn level_size(&self, target: u32, level: i32) -> ImageSize {
        let size = |slot: Slot| Some(self.level_in(slot)?.extent(slot.dimension).image_size(slot.dimension));
        Slot::to_read(target, level).ok().and_then(size).unwrap_or([0; 2].into())
    }

    fn level_in(&self, slot: Slot) -> Option<Level> {
        if slot.is_proxy {
            self.textures.proxy(slot)
        } else {
            self.bound_texture(slot.dimension).lock().level(slot.index)
        }
    }

    fn describe_level(&self, slot: Slot, pname: u32) -> Result<Values> {
        let level = self.level_in(slot);
        let Region { size: [width, height, depth], .. } =
            level.map(|level| level.extent(slot.dimension)).unwrap_or_default();
        Ok(Values::integer(match pname {
            GL_TEXTURE_WIDTH => width,
            GL_TEXTURE_HEIGHT => height,
            GL_TEXTURE_DEPTH => depth,
            GL_TEXTURE_BORDER => level.is_some_and(|level| level.shape.has_border).into(),
            GL_TEXTURE_INTERNAL_FORMAT => level.map_or((!slot.is_proxy).into(), |level| level.format.name),
            GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE | GL_TEXTURE_DEPTH_SIZE | GL_TEXTURE_STENCIL_SIZE => {
                level.map_or(0, |level| level.format.bits(pname))
            }
            GL_TEXTURE_COMPRESSED => return Ok(Values::boolean(false)),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(not_compressed()),
            _ => return Err(Error::invalid_enum("pname", pname)),
        }))
    }

    fn read_level(
        &mut self,
        slot: Slot,
        format: u32,
        data_type: u32,
        out: Pointer<&mut [u8]>,
    ) -> Result<Option<PixelData>> {
        let known = PixelFormat::new(format, data_type)?;
        if known.is_index() {
            return Err(Error::invalid_enum("format", format));
        }
        let Some(level) = self.level_in(slot) else { return self.packed([0; 2].into(), known, out, |_, _| Ok(())) };
        level.require_content(known.content)?;
        if known.content.has_stencil() && !level.format.has_stencil {
            return Err(Error::invalid_operation("needs stencil values, and the texture has only depths"));
        }
        let texture = Arc::clone(self.bound_texture(slot.dimension));
        let extent = level.extent(slot.dimension);
        self.packed(extent.image_size(slot.dimension), known, out, |gl, destination| {
            for (at, z) in extent.layers().enumerate() {
                if at > 0 && gl.is_interrupted() {
                    break;
                }
                for plane in level.format.planes(known.content) {
                    gl.for_each_band(extent.rect(), |gl, band, texels| {
                        gl.read_texels(Layer { texture: &texture, index: slot.index, z, plane }, band, texels)?;
                        destination.layer(at).pack(band, extent.rect(), plane, texels, None);
                        Ok(())
                    })?;
                }
            }
            Ok(())
        })
    }
}
