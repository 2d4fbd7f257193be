//! Where drawing goes, and where reading comes from: a [`drawable`], or a framebuffer [`object`].
//!
//! Either comes down to a few surfaces. Which they are is worked out only when something is drawn or read, so
//! binding and attaching cost next to nothing.

pub(crate) mod attach;
pub(crate) mod blit;
mod drawable;
mod object;
mod query;
pub(crate) mod renderbuffer;
mod window;

use std::sync::Arc;

use glbegin_raster::{Framebuffer, Surface};

pub use self::drawable::{Drawable, Visual};
use self::object::{Attachment, DEPTH, Flaw, FramebufferObject, STENCIL};
use self::renderbuffer::Renderbuffer;
use crate::constants::*;
use crate::names::{Names, counted_names};
use crate::registry::Named;
use crate::state::buffers::Role;
use crate::table::commands;
use crate::texture::object::SharedTexture;
use crate::{Context, Error, Result};

commands! {
    /// Returns names for new framebuffer objects.
    Unlisted "GenFramebuffers" gen_framebuffers(n: Int) -> Names => |gl| gl.framebuffers.objects.generate(n);
    /// Makes a framebuffer object, or with 0 the window, the one that is drawn in, or read from, or both.
    Unlisted "BindFramebuffer" bind_framebuffer(target: Enum, framebuffer: UInt) => |gl| {
        role_of(target)?;
        require_generated(framebuffer, gl.framebuffers.objects.is_used(framebuffer), "glGenFramebuffers")?;
        gl.framebuffers.bind(target, framebuffer)
    };
    /// As BindFramebuffer, but the name need not come from GenFramebuffers.
    Unlisted "BindFramebufferEXT" bind_framebuffer_ext(target: Enum, framebuffer: UInt)
        => |gl| gl.framebuffers.bind(target, framebuffer);
    /// Frees framebuffer objects. Where one was bound, the window takes its place.
    Unlisted "DeleteFramebuffers" delete_framebuffers(n: Count, framebuffers: Names)
        => |gl| Ok(counted_names(n, framebuffers)?.for_each(|name| gl.framebuffers.delete(name)));
    /// Returns whether a name is that of a framebuffer object that has been bound.
    Unlisted "IsFramebuffer" is_framebuffer(framebuffer: UInt) -> Boolean
        => |gl| Ok(gl.framebuffers.objects.has_object(framebuffer));
    /// Returns GL_FRAMEBUFFER_COMPLETE if the bound framebuffer can be drawn in, or else why not.
    Unlisted "CheckFramebufferStatus" check_framebuffer_status(target: Enum) -> Enum
        => |gl| Ok(gl.framebuffers.flaw(role_of(target)?).map_or(GL_FRAMEBUFFER_COMPLETE, Flaw::status));
    /// Chooses the colour buffers to draw in, such as GL_FRONT, GL_BACK or GL_COLOR_ATTACHMENT0.
    Listed "DrawBuffer" draw_buffer(mode: Enum) => |gl| gl.choose_buffer(Role::Draw, mode);
    /// Chooses the colour buffer that pixels are read and copied from.
    Listed "ReadBuffer" read_buffer(mode: Enum) => |gl| gl.choose_buffer(Role::Read, mode);
}

fn role_of(target: u32) -> Result<Role> {
    match target {
        GL_FRAMEBUFFER | GL_DRAW_FRAMEBUFFER => Ok(Role::Draw),
        GL_READ_FRAMEBUFFER => Ok(Role::Read),
        _ => Err(Error::invalid_enum("target", target)),
    }
}

fn require_generated(name: u32, is_generated: bool, command: &str) -> Result {
    if name == 0 || is_generated {
        return Ok(());
    }
    Err(Error::invalid_operation(format_args!("needs a name from {command} but got {name}")))
}

#[derive(Debug, Default)]
pub(crate) struct Framebuffers {
    pub(crate) objects: Names<FramebufferObject>,
    /// 0 is the drawable.
    pub(crate) bound: [u32; 2],
    renderbuffer: Option<Arc<Renderbuffer>>,
    drawables: [Option<Drawable>; 2],
    /// The surfaces of the drawables.
    windows: [Framebuffer; 2],
    /// What the context was made for.
    own_visual: Visual,
    has_had_drawable: bool,
    /// How many times as large the drawable is as the script thinks, if it is larger.
    pub(crate) scale: Option<u32>,
    /// The renderer may no longer have the right surfaces.
    is_changed: bool,
    /// Why the renderer has none, if that is so.
    pub(crate) refusal: Option<Error>,
    /// The surfaces that the running command reads.
    pub(crate) source: Framebuffer,
    pub(crate) draws_to_front: bool,
    pub(crate) has_changed_front: bool,
}

impl Framebuffers {
    pub(crate) fn new(own_visual: Visual) -> Self {
        Self { own_visual, is_changed: true, ..Self::default() }
    }

    #[inline]
    pub(crate) fn is_changed(&self) -> bool {
        self.is_changed
    }

    pub(crate) fn take_changed(&mut self) -> bool {
        std::mem::take(&mut self.is_changed)
    }

    /// Call it when an image that may be attached has changed, other than by drawing.
    pub(crate) fn touch(&mut self) {
        self.is_changed |= self.bound[Role::Draw as usize] != 0;
    }

    /// A name whose object is gone gives way to the drawable.
    pub(crate) fn rebind(&mut self, names: [u32; 2]) {
        self.bound = names.map(|name| if self.objects.has_object(name) { name } else { 0 });
        self.is_changed = true;
    }

    /// A deleted texture stays attached to the framebuffers that are not bound.
    pub(crate) fn detach_texture(&mut self, deleted: &Arc<SharedTexture>) {
        self.detach(|own| matches!(own, Attachment::Texture { texture, .. } if Arc::ptr_eq(texture, deleted)));
    }

    fn detach_renderbuffer(&mut self, deleted: &Arc<Renderbuffer>) {
        self.detach(|own| matches!(own, Attachment::Renderbuffer(renderbuffer) if Arc::ptr_eq(renderbuffer, deleted)));
    }

    fn detach(&mut self, is_deleted: impl Fn(&Attachment) -> bool) {
        for role in [Role::Draw, Role::Read] {
            for attachment in self.object_mut(role).into_iter().flat_map(|object| &mut object.attachments) {
                attachment.take_if(|attachment| is_deleted(attachment));
            }
        }
    }

    /// What `DrawBuffer` and `ReadBuffer` chose in the objects that are bound, for the attribute stack.
    pub(crate) fn chosen_points(&self) -> [Option<Option<usize>>; 2] {
        [Role::Draw, Role::Read].map(|role| Some(self.object(role)?.chosen[role as usize]))
    }

    /// Does nothing if no object is bound.
    pub(crate) fn choose_point(&mut self, role: Role, point: Option<usize>) {
        if let Some(object) = self.object_mut(role) {
            object.chosen[role as usize] = point;
        }
    }

    fn set_drawables(&mut self, drawables: [Option<Drawable>; 2]) {
        self.windows =
            drawables.each_ref().map(|drawable| drawable.as_ref().map(Drawable::surfaces).unwrap_or_default());
        self.drawables = drawables;
        self.source = Framebuffer::default();
        self.is_changed = true;
    }

    fn bind(&mut self, target: u32, name: u32) -> Result {
        let role = role_of(target)?;
        if name != 0 {
            self.objects.get_or_create(name, FramebufferObject::default);
        }
        self.bound[role as usize] = name;
        if target == GL_FRAMEBUFFER {
            self.bound[Role::Read as usize] = name;
        }
        self.is_changed |= role == Role::Draw;
        Ok(())
    }

    fn delete(&mut self, name: u32) {
        if self.objects.remove(name).is_some() {
            self.rebind(self.bound);
        }
    }

    fn object(&self, role: Role) -> Option<&FramebufferObject> {
        self.objects.get(self.bound[role as usize])
    }

    fn object_mut(&mut self, role: Role) -> Option<&mut FramebufferObject> {
        self.touch();
        self.objects.get_mut(self.bound[role as usize])
    }

    fn flaw(&self, role: Role) -> Option<Flaw> {
        match self.object(role) {
            Some(object) => object.flaw(),
            None => self.drawables[role as usize].is_none().then_some(Flaw::NoDrawable),
        }
    }
}

impl Context {
    /// The names of the framebuffer objects that exist, or are reserved.
    pub fn framebuffer_names(&self) -> Vec<u32> {
        self.framebuffers.objects.all().into_iter().collect()
    }

    /// The surfaces of a bound framebuffer, or an error if it is not complete. The colour to read is the first.
    pub(crate) fn surfaces(&mut self, role: Role) -> Result<Framebuffer> {
        if let Some(flaw) = self.framebuffers.flaw(role) {
            let name = self.framebuffers.bound[role as usize];
            let cause = format_args!("cannot use framebuffer {name}, because {flaw}");
            return Err(Error::new(GL_INVALID_FRAMEBUFFER_OPERATION, cause));
        }
        let Some(object) = self.framebuffers.object(role) else {
            let mut window = self.framebuffers.windows[role as usize].clone();
            if role == Role::Read {
                let [front, back] = window.colors;
                window.colors = [self.state.buffers.source_among(front, back), None];
            }
            return Ok(window);
        };
        let mut color = object.chosen_color(role).cloned();
        let depth = object.attachments[DEPTH].clone();
        let stencil = object.attachments[STENCIL].clone();
        if role == Role::Draw && depth.is_none() && stencil.is_none() {
            // A query needs pixels to count, even if none is written.
            color = color.or_else(|| object.attachments.iter().flatten().next().cloned());
        }
        Ok(Framebuffer {
            colors: [self.surface_of(color, false, role)?, None],
            depth: self.surface_of(depth, false, role)?,
            stencil: self.surface_of(stencil, true, role)?,
            is_offscreen: true,
        })
    }

    fn surface_of(&mut self, attachment: Option<Attachment>, is_stencil: bool, role: Role) -> Result<Option<Surface>> {
        if let Some(storage) = attachment.as_ref().and_then(Attachment::storage) {
            return Ok(if is_stencil { storage.stencil } else { storage.surface });
        }
        let Some(Attachment::Texture { texture, index, layer }) = attachment else { return Ok(None) };
        self.texture_surface(&texture, index, layer, is_stencil, role == Role::Draw)
    }

    /// Which of the draw framebuffer's colour surfaces `DrawBuffer` chose.
    pub(crate) fn color_targets(&self) -> [bool; 2] {
        if let Some(object) = self.framebuffers.object(Role::Draw) {
            return [object.chosen_color(Role::Draw).is_some(), false];
        }
        self.state.buffers.targets_among(self.framebuffers.windows[0].colors[1].is_some())
    }

    /// Whether drawing makes colour indices. A framebuffer object always holds colours.
    pub(crate) fn is_indexed(&self) -> bool {
        self.is_drawing_to_window() && self.visual().is_indexed
    }

    pub(crate) fn has_accumulation_buffer(&self) -> bool {
        self.is_drawing_to_window() && self.visual().has_accum
    }

    fn choose_buffer(&mut self, role: Role, mode: u32) -> Result {
        let point = attach::color_point(mode).transpose()?;
        let is_object = self.framebuffers.bound[role as usize] != 0;
        let lacking = |kind| Error::invalid_operation(format_args!("names {}, which {kind} lacks", Named(mode)));
        match (is_object, point) {
            (false, None) => self.state.buffers.choose(role, mode),
            (false, Some(_)) => Err(lacking("a window")),
            (true, None) if (GL_FRONT_LEFT..=GL_AUX3).contains(&mode) => Err(lacking("a framebuffer object")),
            (true, None) if mode != GL_NONE => Err(Error::invalid_enum("buffer", mode)),
            (true, _) => {
                self.framebuffers.choose_point(role, point);
                Ok(())
            }
        }
    }
}
