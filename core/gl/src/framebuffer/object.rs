//! A framebuffer object: what is attached to it, and whether that can be drawn in (§4.4 of OpenGL 3.0).

use std::fmt;
use std::sync::Arc;

use glbegin_raster::{Channels, ImageIndex};

use super::renderbuffer::Renderbuffer;
use crate::constants::*;
use crate::names::lock;
use crate::registry::Named;
use crate::state::buffers::Role;
use crate::texture::object::SharedTexture;
use crate::texture::storage::Storage;

pub(super) const COLOR_POINTS: usize = 8;
/// The attachment points after those of colour.
pub(super) const DEPTH: usize = COLOR_POINTS;
pub(super) const STENCIL: usize = COLOR_POINTS + 1;

#[derive(Clone, Debug)]
pub(super) enum Attachment {
    Renderbuffer(Arc<Renderbuffer>),
    Texture { texture: Arc<SharedTexture>, index: ImageIndex, layer: u32 },
}

impl PartialEq for Attachment {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Renderbuffer(own), Self::Renderbuffer(other)) => Arc::ptr_eq(own, other),
            (Self::Texture { texture, index, layer }, Self::Texture { texture: other, index: at, layer: z }) => {
                Arc::ptr_eq(texture, other) && index == at && layer == z
            }
            _ => false,
        }
    }
}

/// What an attachment holds at the moment.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Contents {
    /// It has an image, with at least one pixel.
    pub(super) exists: bool,
    pub(super) channels: Option<Channels>,
    pub(super) has_stencil: bool,
    pub(super) is_srgb: bool,
    pub(super) is_multisampled: bool,
}

impl Attachment {
    /// `None` for an image that can be sampled.
    pub(super) fn storage(&self) -> Option<Storage> {
        match self {
            Self::Renderbuffer(renderbuffer) => Some(renderbuffer.storage()),
            Self::Texture { texture, .. } => texture.multisample.as_ref().map(|storage| lock(storage).clone()),
        }
    }

    pub(super) fn contents(&self) -> Contents {
        if let Some(storage) = self.storage() {
            return Contents {
                exists: !storage.size.contains(&0),
                channels: storage.format.map(|format| format.channels),
                has_stencil: storage.has_stencil,
                is_srgb: storage.format.is_some_and(|format| format.is_srgb),
                is_multisampled: storage.is_multisampled,
            };
        }
        let Self::Texture { texture, index, layer } = self else { return Contents::default() };
        let Some(level) = texture.lock().level(*index) else { return Contents::default() };
        Contents {
            exists: !level.shape.is_empty() && *layer < level.shape.depth,
            channels: Some(level.format.channels),
            has_stencil: level.format.has_stencil,
            is_srgb: level.format.is_srgb,
            is_multisampled: false,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct FramebufferObject {
    pub(super) attachments: [Option<Attachment>; STENCIL + 1],
    /// The colour points that `DrawBuffer` and `ReadBuffer` chose.
    pub(super) chosen: [Option<usize>; 2],
}

impl Default for FramebufferObject {
    fn default() -> Self {
        Self { attachments: Default::default(), chosen: [Some(0); 2] }
    }
}

impl FramebufferObject {
    pub(super) fn chosen_color(&self, role: Role) -> Option<&Attachment> {
        self.attachments[self.chosen[role as usize]?].as_ref()
    }

    /// Why it is not complete, if it is not.
    pub(super) fn flaw(&self) -> Option<Flaw> {
        let mut is_multisampled = None;
        for (point, attachment) in self.attachments.iter().enumerate() {
            let Some(contents) = attachment.as_ref().map(Attachment::contents) else { continue };
            let is_depth = matches!(contents.channels, Some(Channels::Depth(_)));
            let suits = match point {
                DEPTH => is_depth,
                STENCIL => contents.has_stencil,
                _ => contents.channels.is_some() && !is_depth,
            };
            if !contents.exists {
                return Some(Flaw::NoImage(point));
            } else if !suits {
                return Some(Flaw::WrongFormat(point));
            } else if *is_multisampled.get_or_insert(contents.is_multisampled) != contents.is_multisampled {
                return Some(Flaw::UnlikeSamples);
            }
        }
        // Drivers have dropped this rule since OpenGL 4.1, so programs that draw only depths leave the initial choice.
        let unattached =
            |role: usize| self.chosen[role].filter(|&point| point > 0 && self.attachments[point].is_none());
        match is_multisampled {
            None => Some(Flaw::Empty),
            Some(_) => unattached(0).map(Flaw::NoDrawBuffer).or(unattached(1).map(Flaw::NoReadBuffer)),
        }
    }
}

/// What makes a framebuffer incomplete. It displays as the end of a sentence about the framebuffer.
#[derive(Clone, Copy, Debug)]
pub(super) enum Flaw {
    NoDrawable,
    Empty,
    NoImage(usize),
    WrongFormat(usize),
    UnlikeSamples,
    NoDrawBuffer(usize),
    NoReadBuffer(usize),
}

impl Flaw {
    /// As `CheckFramebufferStatus` gives it.
    pub(super) fn status(self) -> u32 {
        match self {
            Self::NoDrawable => GL_FRAMEBUFFER_UNDEFINED,
            Self::Empty => GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            Self::NoImage(_) | Self::WrongFormat(_) => GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            Self::UnlikeSamples => GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
            Self::NoDrawBuffer(_) => GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
            Self::NoReadBuffer(_) => GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
        }
    }
}

pub(super) fn name_of_point(point: usize) -> u32 {
    match point {
        DEPTH => GL_DEPTH_ATTACHMENT,
        STENCIL => GL_STENCIL_ATTACHMENT,
        _ => GL_COLOR_ATTACHMENT0 + point as u32,
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let named = |point| Named(name_of_point(point));
        match *self {
            Self::NoDrawable => write!(formatter, "the context has no window or other surface"),
            Self::Empty => write!(formatter, "nothing is attached to it"),
            Self::NoImage(point) => write!(formatter, "what is attached at {} has no image, or no size", named(point)),
            Self::WrongFormat(point) => write!(formatter, "what is attached at {} has the wrong format", named(point)),
            Self::UnlikeSamples => write!(formatter, "only some of its attachments are multisampled"),
            Self::NoDrawBuffer(point) => write!(formatter, "it draws to {}, where nothing is attached", named(point)),
            Self::NoReadBuffer(point) => write!(formatter, "it reads {}, where nothing is attached", named(point)),
        }
    }
}
