//! Which texture applies. An incomplete one does not (§3.8.1), and since all that a person then sees
//! is a white shape, the first draw that it spoils says why.

use std::fmt;
use std::mem::{Discriminant, discriminant};
use std::sync::Arc;

use glbegin_raster::{ImageShape, Sampler, Texture};

use super::object::TextureObject;
use super::{Target, Textures};
use crate::error::Errors;
use crate::registry::Named;
use crate::state::enable::Enabled;

/// Tells of each kind of flaw once.
#[derive(Debug, Default)]
pub(crate) struct Explainer {
    /// The name and the flaw of the texture that the next draw would have had.
    pending: Option<(u32, Flaw)>,
    explained: Vec<Discriminant<Flaw>>,
}

impl Explainer {
    #[inline]
    pub(crate) fn explain(&mut self, errors: &mut Errors) {
        if let Some((name, flaw)) = self.pending.take() {
            self.explained.push(discriminant(&flaw));
            errors.warn(format_args!("texture {name} is not applied, because {flaw}"));
        }
    }
}

impl Textures {
    /// The texture to draw with. Two dimensions go before one, even if that leaves none.
    pub(crate) fn applied(&self, enabled: &Enabled, explainer: &mut Explainer) -> Option<(Arc<Texture>, Sampler)> {
        explainer.pending = None;
        let target = [Target::Grid, Target::Row].into_iter().find(|target| enabled.units[0].has(target.name()))?;
        let (name, object) = (self.bound[target as usize], self.bound(target));
        let Some(flaw) = object.flaw() else { return Some((Arc::clone(&object.texture), object.sampler)) };
        // Binding an empty texture 0 is a common way to draw without one.
        let is_meant = name == 0 && object.levels.iter().all(Option::is_none);
        if !is_meant && !explainer.explained.contains(&discriminant(&flaw)) {
            explainer.pending = Some((name, flaw));
        }
        None
    }
}

impl TextureObject {
    /// Why the texture cannot be applied, if it cannot.
    fn flaw(&self) -> Option<Flaw> {
        let sampler = &self.sampler;
        let first = sampler.base_level;
        let base = self.levels.get(first).copied().flatten().filter(|base| base.shape.width.min(base.shape.height) > 0);
        let Some(base) = base else { return Some(Flaw::NoImage { level: first }) };
        sampler.mipmap?;
        if sampler.max_level < first {
            return Some(Flaw::NoLevels);
        }
        let last = sampler.max_level.min(first + base.shape.width.max(base.shape.height).ilog2() as usize);
        (first + 1..=last).find_map(|level| {
            let size = [base.shape.width, base.shape.height].map(|side| (side >> (level - first)).max(1));
            let Some(found) = self.levels.get(level).copied().flatten() else {
                return Some(Flaw::NoMipmap { level, filter: self.minification() });
            };
            let fits = found.shape == ImageShape { width: size[0], height: size[1], ..base.shape }
                && found.format.canonical_name() == base.format.canonical_name();
            (!fits).then_some(Flaw::Misfit { level, size })
        })
    }
}

/// What makes a texture incomplete. It displays as the end of a sentence about the texture.
#[derive(Clone, Copy, Debug)]
enum Flaw {
    NoImage { level: usize },
    NoLevels,
    NoMipmap { level: usize, filter: u32 },
    Misfit { level: usize, size: [u32; 2] },
}

impl fmt::Display for Flaw {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoImage { level } => write!(formatter, "it has no image at level {level}"),
            Self::NoLevels => write!(formatter, "its GL_TEXTURE_MAX_LEVEL is below its GL_TEXTURE_BASE_LEVEL"),
            Self::NoMipmap { level, filter } => write!(
                formatter,
                "its GL_TEXTURE_MIN_FILTER, {}, needs mipmaps, and level {level} is missing; \
                 give it mipmaps, or set that filter to GL_LINEAR with glTexParameter",
                Named(filter)
            ),
            Self::Misfit { level, size: [width, height] } => write!(
                formatter,
                "its mipmap level {level} must be {width}x{height}, with the base level's internal format and border"
            ),
        }
    }
}
