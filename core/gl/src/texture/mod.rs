//! Textures (§3.8).
//!
//! A texture is an [`object`] of the share group, which holds [`parameters`] and images. Each of a context's
//! [`units`] binds one texture to each [`target`], and has an [`environment`] and coordinate [`generation`] of its
//! own. The commands in [`image`], [`copy`] and [`query`] reach an image's texels only through [`texels`].

pub(crate) mod completeness;
pub(crate) mod compressed;
pub(crate) mod copy;
pub(crate) mod environment;
pub(crate) mod format;
pub(crate) mod generation;
pub(crate) mod image;
mod level;
pub(crate) mod mipmaps;
pub(crate) mod multisample;
pub(crate) mod object;
mod parameters;
pub(crate) mod query;
pub(crate) mod saved;
pub(crate) mod storage;
mod surfaces;
pub(crate) mod target;
mod texels;
pub(crate) mod units;

pub(crate) use glbegin_raster::TEXTURE_UNITS;

use self::target::dimension_of;
use crate::constants::GL_TEXTURE_2D_MULTISAMPLE;
use crate::names::{counted, counted_names};
use crate::pixel::Plane;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Returns names for new textures.
    Unlisted "GenTextures" gen_textures(n: Int) -> Names => |gl| gl.shared.textures.generate(n);
    /// Makes a texture the one that its target's commands change and that drawing uses, in the active unit.
    Listed "BindTexture" bind_texture(target: Enum, texture: UInt) => |gl| match target {
        GL_TEXTURE_2D_MULTISAMPLE => gl.bind_multisample(texture),
        _ => gl.textures.bind(gl.state.active_texture, dimension_of(target)?, texture, &mut gl.shared.textures),
    };
    /// Frees textures. A target that one of them was bound to goes back to texture 0.
    Unlisted "DeleteTextures" delete_textures(n: Count, textures: Names)
        => |gl| Ok(counted_names(n, textures)?.for_each(|name| gl.delete_texture(name)));
    /// Returns whether a name is that of a texture that has been bound.
    Unlisted "IsTexture" is_texture(texture: UInt) -> Boolean => |gl| Ok(gl.shared.textures.has_object(texture));
    /// Returns whether each texture is in fast memory, which here they all are.
    Unlisted "AreTexturesResident" are_textures_resident(n: Count, textures: Names) -> Booleans
        => |gl| counted_names(n, textures)?.map(|name| gl.is_resident(name)).collect();
    /// Sets the priority of each texture, from 0 to 1.
    Compiled "PrioritizeTextures" prioritize_textures(n: Count, textures: Names, priorities: Floats) => |gl| {
        let pairs = paired(n, textures, priorities);
        gl.listed(move |gl| pairs.as_ref().map(|pairs| gl.prioritize(pairs)).map_err(Error::clone))
    };
    /// Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S.
    Listed "TexParameter{if}[v]" tex_parameter(target: Enum, pname: Enum, params: Parameters) => |gl| {
        let dimension = dimension_of(target)?;
        let mut object = gl.textures.adjust(gl.state.active_texture, dimension);
        object.parameters().with(dimension, pname, &params).map(|parameters| object.set_parameters(parameters))
    };
}

fn paired(count: i32, names: &[f64], priorities: &[f64]) -> Result<Vec<(u32, f32)>> {
    let priorities = counted(count, priorities)?;
    let mut pairs = Vec::new();
    pairs.try_reserve_exact(priorities.len())?;
    pairs.extend(counted_names(count, names)?.zip(priorities.iter().map(|&priority| priority as f32)));
    Ok(pairs)
}

impl Context {
    /// The names of the textures that exist, or are reserved.
    pub fn texture_names(&self) -> Vec<u32> {
        self.shared.textures.all()
    }

    /// It lives on wherever another context has it bound.
    fn delete_texture(&mut self, name: u32) {
        if let Some(texture) = self.shared.textures.remove(name) {
            self.textures.unbind(&texture);
            self.framebuffers.detach_texture(&texture);
            // Or a few queued vertices could keep any number of deleted textures alive.
            let images = texture.lock().images(Plane::Color).clone();
            self.renderer.release_texture(images);
        }
    }

    fn prioritize(&mut self, pairs: &[(u32, f32)]) {
        for &(name, priority) in pairs {
            if let Some(texture) = self.shared.textures.get(name) {
                texture.lock().set_priority(priority);
            }
        }
    }

    fn is_resident(&self, name: u32) -> Result<bool> {
        let unknown = || Error::invalid_value(format_args!("got {name}, which is not the name of a texture"));
        self.shared.textures.has_object(name).then_some(true).ok_or_else(unknown)
    }
}
