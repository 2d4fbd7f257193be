//! Asking about a texture's parameters, levels and texels (§6.1.3, §6.1.4).

use glbegin_raster::Rect;

use super::slot::Slot;
use super::{Target, Textures};
use crate::constants::*;
use crate::pixel::{Content, PixelFormat};
use crate::table::{PixelData, Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Returns a parameter of the bound texture.
    Unlisted "GetTexParameter{if}v" get_tex_parameter(target: Enum, pname: Enum) -> Query
        => |gl| gl.textures.bound(Target::new(target)?).parameters().get(pname);
    /// Returns the size or format of a level of the bound texture, or of a proxy.
    Unlisted "GetTexLevelParameter{if}v" get_tex_level_parameter(target: Enum, level: Int, pname: Enum) -> Query
        => |gl| gl.textures.describe_level(target, level, pname).map(Values::integer);
    /// Returns the texels of a level of the bound texture, bottom row first.
    Unlisted "GetTexImage" get_tex_image(target: Enum, level: Int, format: Enum, r#type: Type, pixels: Out[gl.packed_length(gl.level_size(target, level), format, r#type)]) -> Pixels where long
        => |gl| gl.read_level(Slot::new(Target::new(target)?, level)?, format, r#type, pixels);
}

impl Textures {
    fn describe_level(&self, target: u32, level: i32, pname: u32) -> Result<u32> {
        let proxy = Target::ALL.into_iter().find(|known| known.proxy_name() == target);
        let slot = Slot::new(proxy.map_or_else(|| Target::new(target), Ok)?, level)?;
        let levels =
            if proxy.is_some() { &self.proxies[slot.target as usize] } else { &self.bound(slot.target).levels };
        let level = levels[slot.level];
        let extent = level.map(|level| slot.extent(level.shape)).unwrap_or_default();
        Ok(match pname {
            GL_TEXTURE_WIDTH => extent.width,
            GL_TEXTURE_HEIGHT => extent.height,
            GL_TEXTURE_BORDER => extent.x.unsigned_abs(),
            GL_TEXTURE_INTERNAL_FORMAT => level.map_or(proxy.is_none().into(), |level| level.format.name),
            GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE => level.map_or(0, |level| level.format.bits(pname)),
            _ => return Err(Error::invalid_enum("pname", pname)),
        })
    }
}

impl Context {
    /// With its border. A level that does not exist is empty.
    fn level_size(&self, target: u32, level: i32) -> [i32; 3] {
        let side = |pname| self.textures.describe_level(target, level, pname).map_or(0, |side| side as i32);
        [side(GL_TEXTURE_WIDTH), side(GL_TEXTURE_HEIGHT), 1]
    }

    fn read_level(
        &mut self,
        slot: Slot,
        format: u32,
        data_type: u32,
        out: Option<&mut [u8]>,
    ) -> Result<Option<PixelData>> {
        let known = PixelFormat::new(format, data_type)?;
        if !matches!(known.content, Content::Color(_)) {
            return Err(Error::invalid_enum("format", format));
        }
        let level = self.textures.bound(slot.target).levels[slot.level];
        let (extent, store) =
            (level.map_or(Rect::default(), |level| slot.extent(level.shape)), self.client.pixel_store);
        store.packed([extent.width as i32, extent.height as i32], known, out, |destination| {
            self.for_each_band(extent, |gl, band, texels| {
                gl.textures.bound(slot.target).texture.read(slot.index(), 0, band, texels);
                destination.pack(band, extent, texels, None);
            });
        })
    }
}
