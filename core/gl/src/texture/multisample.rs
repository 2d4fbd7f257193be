//! Multisample textures, from OpenGL 3.2. Only a shader could sample one, so here it is a renderbuffer with a
//! texture's name. Simulators such as MiniWorld draw in one, and resolve it with a blit.

use super::object::SharedTexture;
use super::storage::Storage;
use crate::constants::*;
use crate::names::lock;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Gives the bound GL_TEXTURE_2D_MULTISAMPLE a size and a format, for a framebuffer object to draw in.
    Unlisted "TexImage2DMultisample" tex_image_2d_multisample(
        target: Enum, samples: Int, internalformat: Enum, width: Int, height: Int, fixedsamplelocations: Boolean,
    ) => |gl| {
        // The samples lie at fixed places, which suits either answer.
        _ = fixedsamplelocations;
        gl.allocate_multisample(target, samples, internalformat, [width, height])
    };
}

/// `GL_RGBA32F` and `GL_RGBA16F`, and their kin with no alpha. Like any sized format, they are stored in 8 bits.
const FLOAT_RGBA: [u32; 2] = [0x8814, 0x881A];
const FLOAT_RGB: [u32; 2] = [0x8815, 0x881B];

impl Context {
    pub(super) fn bind_multisample(&mut self, name: u32) -> Result {
        let texture =
            (name != 0).then(|| self.shared.textures.get_or_create(name, || SharedTexture::multisample(name)));
        if texture.as_ref().is_some_and(|texture| texture.multisample.is_none()) {
            return Err(Error::invalid_operation(format_args!("cannot bind texture {name} to another kind of target")));
        }
        *self.textures.multisample_mut(self.state.active_texture) = texture;
        Ok(())
    }

    fn allocate_multisample(&mut self, target: u32, samples: i32, format: u32, size: [i32; 2]) -> Result {
        if target != GL_TEXTURE_2D_MULTISAMPLE {
            return Err(Error::invalid_enum("target", target));
        }
        if samples == 0 {
            return Err(Error::invalid_value("needs at least one sample"));
        }
        let bound = self.textures.multisample_mut(self.state.active_texture).as_ref();
        let Some(storage) = bound.and_then(|texture| texture.multisample.as_ref()) else {
            return Err(Error::invalid_operation("needs a texture other than 0: call glBindTexture first"));
        };
        let format = match format {
            _ if FLOAT_RGBA.contains(&format) => GL_RGBA,
            _ if FLOAT_RGB.contains(&format) => GL_RGB,
            _ => format,
        };
        *lock(storage) = Storage::new(samples, format, size)?;
        self.framebuffers.touch();
        Ok(())
    }
}
