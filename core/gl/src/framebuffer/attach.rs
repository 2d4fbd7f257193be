//! Attaching images to a framebuffer object, and asking what is attached.

use std::ops::Range;

use glbegin_raster::{Channels, DepthFormat, Dimension, SurfaceFormat};

use super::object::{Attachment, COLOR_POINTS, Contents, DEPTH, STENCIL};
use super::{Role, renderbuffer, role_of};
use crate::constants::*;
use crate::registry::Named;
use crate::table::{Values, commands};
use crate::texture::target::{MAX_3D_SIDE, Slot};
use crate::{Context, Error, Result};

commands! {
    /// Attaches a renderbuffer to the bound framebuffer, as its GL_COLOR_ATTACHMENT0 or GL_DEPTH_ATTACHMENT, say.
    Unlisted "FramebufferRenderbuffer" framebuffer_renderbuffer(
        target: Enum, attachment: Enum, renderbuffertarget: Enum, renderbuffer: UInt,
    ) => |gl| gl.attach(target, attachment, |gl| gl.renderbuffer_to_attach(renderbuffertarget, renderbuffer));
    /// Attaches a level of a one-dimensional texture to the bound framebuffer.
    Unlisted "FramebufferTexture1D" framebuffer_texture_1d(
        target: Enum, attachment: Enum, textarget: Enum, texture: UInt, level: Int,
    ) => |gl| gl.attach(target, attachment, |gl| gl.texture_to_attach(1, textarget, texture, level, 0));
    /// Attaches a level of a texture, or of a cube map's face, to the bound framebuffer, so that drawing goes there.
    Unlisted "FramebufferTexture2D" framebuffer_texture_2d(
        target: Enum, attachment: Enum, textarget: Enum, texture: UInt, level: Int,
    ) => |gl| gl.attach(target, attachment, |gl| gl.texture_to_attach(2, textarget, texture, level, 0));
    /// Attaches a layer of a three-dimensional texture to the bound framebuffer.
    Unlisted "FramebufferTexture3D" framebuffer_texture_3d(
        target: Enum, attachment: Enum, textarget: Enum, texture: UInt, level: Int, zoffset: Int,
    ) => |gl| gl.attach(target, attachment, |gl| gl.texture_to_attach(3, textarget, texture, level, zoffset));
    /// Attaches a layer of a three-dimensional texture to the bound framebuffer.
    Unlisted "FramebufferTextureLayer" framebuffer_texture_layer(
        target: Enum, attachment: Enum, texture: UInt, level: Int, layer: Int,
    ) => |gl| gl.attach(target, attachment, |gl| gl.texture_to_attach(3, GL_TEXTURE_3D, texture, level, layer));
    /// Returns what is attached at a point of the bound framebuffer, or its format.
    Unlisted "GetFramebufferAttachmentParameter{i}v" get_framebuffer_attachment_parameter(
        target: Enum, attachment: Enum, pname: Enum,
    ) -> Query => |gl| gl.describe_attachment(role_of(target)?, attachment, pname).map(Values::integer);
}

/// The colour point that a constant names, if it is of that kind at all.
pub(super) fn color_point(name: u32) -> Option<Result<usize>> {
    let too_high = || format!("got {}, but a framebuffer has {COLOR_POINTS} colour attachments", Named(name));
    match name.wrapping_sub(GL_COLOR_ATTACHMENT0) as usize {
        point @ ..COLOR_POINTS => Some(Ok(point)),
        COLOR_POINTS..32 => Some(Err(Error::invalid_operation(too_high()))),
        _ => None,
    }
}

fn points_of(attachment: u32) -> Result<Range<usize>> {
    let first = match attachment {
        GL_DEPTH_STENCIL_ATTACHMENT => return Ok(DEPTH..STENCIL + 1),
        GL_DEPTH_ATTACHMENT => DEPTH,
        GL_STENCIL_ATTACHMENT => STENCIL,
        _ => color_point(attachment).unwrap_or_else(|| Err(Error::invalid_enum("attachment", attachment)))?,
    };
    Ok(first..first + 1)
}

impl Context {
    /// `find` gives `None` to detach.
    fn attach(
        &mut self,
        target: u32,
        attachment: u32,
        find: impl FnOnce(&mut Self) -> Result<Option<Attachment>>,
    ) -> Result {
        let role = role_of(target)?;
        let unbound = || Error::invalid_operation("needs a framebuffer object: call glBindFramebuffer first");
        self.framebuffers.object(role).ok_or_else(unbound)?;
        let points = points_of(attachment)?;
        let found = find(self)?;
        self.framebuffers.object_mut(role).ok_or_else(unbound)?.attachments[points].fill(found);
        Ok(())
    }

    fn renderbuffer_to_attach(&mut self, target: u32, name: u32) -> Result<Option<Attachment>> {
        renderbuffer::require_target(target)?;
        if name == 0 {
            return Ok(None);
        }
        let unknown =
            || Error::invalid_operation(format_args!("got {name}, and no renderbuffer has been bound to that name"));
        Ok(Some(Attachment::Renderbuffer(self.shared.renderbuffers.get(name).ok_or_else(unknown)?)))
    }

    fn texture_to_attach(
        &mut self,
        sides: usize,
        target: u32,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result<Option<Attachment>> {
        if name == 0 {
            return Ok(None);
        }
        let unknown =
            || Error::invalid_operation(format_args!("got {name}, and no texture has been bound to that name"));
        let texture = self.shared.textures.get(name).ok_or_else(unknown)?;
        let is_multisample = target == GL_TEXTURE_2D_MULTISAMPLE;
        // As a rectangle, it has two sides and one level.
        let like = if is_multisample { GL_TEXTURE_RECTANGLE } else { target };
        let suits = |slot: Slot| is_multisample || slot.dimension == texture.dimension;
        if is_multisample != texture.multisample.is_some() || !Slot::to_change(sides, like, 0).is_ok_and(suits) {
            return Err(Error::invalid_operation(format_args!("cannot attach texture {name} as {}", Named(target))));
        }
        let index = Slot::to_change(sides, like, level)?.index;
        let Some(layer) = u32::try_from(layer).ok().filter(|&layer| layer < MAX_3D_SIDE) else {
            return Err(Error::invalid_value(format_args!("needs a layer below {MAX_3D_SIDE}, but got {layer}")));
        };
        Ok(Some(Attachment::Texture { texture, index, layer }))
    }

    fn describe_attachment(&self, role: Role, attachment: u32, pname: u32) -> Result<u32> {
        let Some(object) = self.framebuffers.object(role) else { return self.describe_window(role, attachment, pname) };
        let points = points_of(attachment)?;
        let found = &object.attachments[points.start];
        if *found != object.attachments[points.end - 1] {
            return Err(Error::invalid_operation("needs one image to be attached for both depth and stencil"));
        }
        let Some(found) = found else { return describe_nothing(pname) };
        Ok(match (found, pname) {
            (Attachment::Renderbuffer(_), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => GL_RENDERBUFFER,
            (Attachment::Renderbuffer(renderbuffer), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => renderbuffer.name,
            (Attachment::Texture { .. }, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => GL_TEXTURE,
            (Attachment::Texture { texture, .. }, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => texture.name,
            (Attachment::Texture { index, .. }, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) => index.level as u32,
            (Attachment::Texture { layer, .. }, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) => *layer,
            (Attachment::Texture { texture, index, .. }, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) => {
                let is_cube = texture.dimension == Dimension::Cube;
                if is_cube { GL_TEXTURE_CUBE_MAP_POSITIVE_X + index.face as u32 } else { 0 }
            }
            (_, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) if points.len() > 1 => {
                return Err(Error::invalid_operation("cannot give one type for both depth and stencil"));
            }
            _ => describe_format(found.contents(), points.start == STENCIL, pname)?,
        })
    }

    fn describe_window(&self, role: Role, buffer: u32, pname: u32) -> Result<u32> {
        let window = &self.framebuffers.windows[role as usize];
        let surface = match buffer {
            GL_FRONT_LEFT => &window.colors[0],
            GL_BACK_LEFT => &window.colors[1],
            GL_DEPTH => &window.depth,
            GL_STENCIL => &window.stencil,
            GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => &None,
            _ => return Err(Error::invalid_enum("buffer of a window", buffer)),
        };
        let Some(surface) = surface else { return describe_nothing(pname) };
        if pname == GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE {
            return Ok(GL_FRAMEBUFFER_DEFAULT);
        }
        let has_stencil = surface.format() == SurfaceFormat::Stencil;
        let contents = Contents { channels: surface.format().channels(), has_stencil, ..Contents::default() };
        describe_format(contents, contents.channels.is_none(), pname)
    }
}

fn describe_nothing(pname: u32) -> Result<u32> {
    match pname {
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Ok(GL_NONE),
        GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
        | GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            Err(Error::invalid_operation(format_args!("has no {}, since nothing is attached there", Named(pname))))
        }
        _ => Err(Error::invalid_enum("pname", pname)),
    }
}

fn describe_format(contents: Contents, is_index: bool, pname: u32) -> Result<u32> {
    Ok(match pname {
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if contents.is_srgb => GL_SRGB,
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => GL_LINEAR,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => match contents.channels {
            _ if is_index => GL_INDEX,
            Some(Channels::Depth(DepthFormat::Float32)) => GL_FLOAT,
            Some(_) => GL_UNSIGNED_NORMALIZED,
            None => GL_NONE,
        },
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            let bits = renderbuffer::bits(contents.channels, contents.has_stencil);
            bits[(pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize]
        }
        _ => return Err(Error::invalid_enum("pname", pname)),
    })
}
