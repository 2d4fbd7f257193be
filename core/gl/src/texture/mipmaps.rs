//! Mipmaps made from the base level, on demand or whenever it changes (§3.8.8).

use std::sync::Arc;

use glbegin_raster::{Dimension, ImageIndex, Texture};

use super::completeness::Flaw;
use super::object::SharedTexture;
use super::target::dimension_of;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Makes every mipmap level of the bound texture from its base level.
    Unlisted "GenerateMipmap" generate_mipmap(target: Enum) where long => |gl| gl.generate_all_mipmaps(target);
}

impl Context {
    fn generate_all_mipmaps(&mut self, target: u32) -> Result {
        let dimension = dimension_of(target)?;
        if dimension == Dimension::Rectangle {
            return Err(Error::invalid_enum("target", target));
        }
        let texture = Arc::clone(self.bound_texture(dimension));
        if dimension == Dimension::Cube {
            let flaw = texture.lock().flaw();
            if let Some(flaw @ (Flaw::NoImage { .. } | Flaw::UnlikeFaces { .. })) = flaw {
                return Err(Error::invalid_operation(format_args!("cannot use texture {}: {flaw}", texture.name)));
            }
        }
        (0..dimension.faces()).try_for_each(|face| self.generate_face_mipmaps(&texture, face))
    }

    /// Call it after a command has changed an image, for the sake of `GL_GENERATE_MIPMAP`.
    pub(super) fn update_mipmaps(&mut self, texture: &SharedTexture, changed: ImageIndex) -> Result {
        let parameters = *texture.lock().parameters();
        let is_due = parameters.generates_mipmaps && changed.level == parameters.sampler.base_level;
        if is_due && texture.dimension != Dimension::Rectangle {
            self.generate_face_mipmaps(texture, changed.face)?;
        }
        Ok(())
    }

    fn generate_face_mipmaps(&mut self, texture: &SharedTexture, face: usize) -> Result {
        let sampler = texture.lock().parameters().sampler;
        let first = sampler.base_level;
        let base = texture.lock().level(ImageIndex { level: first, face });
        let Some(base) = base.filter(|base| !base.shape.is_empty()) else { return Ok(()) };
        let last = sampler.max_level.min(first + base.shape.reductions()).min(Texture::LEVELS - 1);
        let generated = base.format.planes(base.format.content()).try_for_each(|plane| {
            let is_made = |own: ImageIndex| own.face == face && own.level > first;
            self.edit_images(texture, plane, is_made, |_, images| Ok(images.generate_mipmaps(face, first, last)?))
        });
        // If memory ran out, only some of the levels are new.
        let mut object = texture.lock();
        for level in first + 1..=last {
            let index = ImageIndex { level, face };
            if object.shape(index) == Some(base.shape.reduced(level - first)) {
                object.set_format(index, base.format);
            }
        }
        generated
    }
}
