//! Renderbuffers: surfaces with a name, which only a framebuffer object can use.

use std::sync::{Arc, Mutex};

use glbegin_raster::Channels;

use crate::constants::*;
use crate::names::{counted_names, lock};
use crate::table::{Values, commands};
use crate::texture::storage::{MAX_SAMPLES, Storage};
use crate::{Context, Error, Result};

commands! {
    /// Returns names for new renderbuffers.
    Unlisted "GenRenderbuffers" gen_renderbuffers(n: Int) -> Names => |gl| gl.shared.renderbuffers.generate(n);
    /// Makes a renderbuffer the one that RenderbufferStorage changes.
    Unlisted "BindRenderbuffer" bind_renderbuffer(target: Enum, renderbuffer: UInt) => |gl| {
        require_target(target)?;
        super::require_generated(renderbuffer, gl.shared.renderbuffers.is_used(renderbuffer), "glGenRenderbuffers")?;
        gl.choose_renderbuffer(target, renderbuffer)
    };
    /// As BindRenderbuffer, but the name need not come from GenRenderbuffers.
    Unlisted "BindRenderbufferEXT" bind_renderbuffer_ext(target: Enum, renderbuffer: UInt)
        => |gl| gl.choose_renderbuffer(target, renderbuffer);
    /// Frees renderbuffers, and takes them out of the framebuffers that are bound.
    Unlisted "DeleteRenderbuffers" delete_renderbuffers(n: Count, renderbuffers: Names)
        => |gl| Ok(counted_names(n, renderbuffers)?.for_each(|name| gl.delete_renderbuffer(name)));
    /// Returns whether a name is that of a renderbuffer that has been bound.
    Unlisted "IsRenderbuffer" is_renderbuffer(renderbuffer: UInt) -> Boolean
        => |gl| Ok(gl.shared.renderbuffers.has_object(renderbuffer));
    /// Gives the bound renderbuffer a size and a format, such as GL_RGBA8 or GL_DEPTH24_STENCIL8.
    Unlisted "RenderbufferStorage" renderbuffer_storage(target: Enum, internalformat: Enum, width: Int, height: Int)
        => |gl| gl.allocate_renderbuffer(target, 0, internalformat, [width, height]);
    /// As RenderbufferStorage, with four samples in each pixel unless samples is 0.
    Unlisted "RenderbufferStorageMultisample" renderbuffer_storage_multisample(
        target: Enum, samples: Int, internalformat: Enum, width: Int, height: Int,
    ) => |gl| gl.allocate_renderbuffer(target, samples, internalformat, [width, height]);
    /// Returns the size, format or samples of the bound renderbuffer.
    Unlisted "GetRenderbufferParameter{i}v" get_renderbuffer_parameter(target: Enum, pname: Enum) -> Query
        => |gl| gl.bound_renderbuffer(target)?.storage().query(pname).map(Values::integer);
}

#[derive(Debug)]
pub(crate) struct Renderbuffer {
    pub(super) name: u32,
    storage: Mutex<Storage>,
}

impl Renderbuffer {
    pub(super) fn storage(&self) -> Storage {
        lock(&self.storage).clone()
    }
}

impl Storage {
    fn query(&self, pname: u32) -> Result<u32> {
        let bits = bits(self.format.map(|format| format.channels), self.has_stencil);
        Ok(match pname {
            GL_RENDERBUFFER_WIDTH => self.size[0],
            GL_RENDERBUFFER_HEIGHT => self.size[1],
            GL_RENDERBUFFER_INTERNAL_FORMAT => self.internal_format.unwrap_or(GL_RGBA),
            GL_RENDERBUFFER_SAMPLES => MAX_SAMPLES * u32::from(self.is_multisampled),
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
                bits[(pname - GL_RENDERBUFFER_RED_SIZE) as usize]
            }
            _ => return Err(Error::invalid_enum("pname", pname)),
        })
    }
}

/// The sizes of red, green, blue, alpha, depth and stencil. A luminance or an intensity is none of them.
pub(super) fn bits(channels: Option<Channels>, has_stencil: bool) -> [u32; 6] {
    let color = 8 * u32::from(matches!(channels, Some(Channels::Rgb | Channels::Rgba)));
    let alpha = 8 * u32::from(matches!(channels, Some(Channels::Alpha | Channels::LuminanceAlpha | Channels::Rgba)));
    let depth = if let Some(Channels::Depth(format)) = channels { format.bits() } else { 0 };
    [color, color, color, alpha, depth, 8 * u32::from(has_stencil)]
}

pub(super) fn require_target(target: u32) -> Result {
    if target == GL_RENDERBUFFER { Ok(()) } else { Err(Error::invalid_enum("renderbuffer target", target)) }
}

impl Context {
    /// The names of the renderbuffers that exist, or are reserved.
    pub fn renderbuffer_names(&self) -> Vec<u32> {
        self.shared.renderbuffers.all()
    }

    fn choose_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        require_target(target)?;
        let create = || Renderbuffer { name, storage: Mutex::default() };
        self.framebuffers.renderbuffer = (name != 0).then(|| self.shared.renderbuffers.get_or_create(name, create));
        Ok(())
    }

    fn bound_renderbuffer(&self, target: u32) -> Result<&Arc<Renderbuffer>> {
        require_target(target)?;
        let bound = self.framebuffers.renderbuffer.as_ref();
        bound.ok_or_else(|| Error::invalid_operation("needs a renderbuffer: call glBindRenderbuffer first"))
    }

    fn allocate_renderbuffer(&mut self, target: u32, samples: i32, format: u32, size: [i32; 2]) -> Result {
        let renderbuffer = self.bound_renderbuffer(target)?;
        *lock(&renderbuffer.storage) = Storage::new(samples, format, size)?;
        self.framebuffers.touch();
        Ok(())
    }

    fn delete_renderbuffer(&mut self, name: u32) {
        if let Some(deleted) = self.shared.renderbuffers.remove(name) {
            self.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &deleted));
            self.framebuffers.detach_renderbuffer(&deleted);
        }
    }
}
