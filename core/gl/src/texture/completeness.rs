//! Whether a texture can be applied. An incomplete one cannot (§3.8.10), and since all that a person then sees
//! is a white shape, the first draw that it spoils says why.

use std::fmt;
use std::mem::{Discriminant, discriminant};

use glbegin_raster::{Dimension, ImageIndex};

use super::level::Level;
use super::parameters::Parameters;
use crate::constants::*;
use crate::pixel::ImageSize;
use crate::registry::Named;

/// What makes a texture incomplete. It displays as the end of a sentence about the texture.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Flaw {
    NoImage { level: usize },
    NoLevels,
    UnlikeFaces { face: usize },
    NoMipmap { level: usize, filter: u32 },
    Misfit { level: usize, size: ImageSize },
}

impl Flaw {
    /// Why a texture with these parameters and images cannot be applied, if it cannot.
    pub(super) fn find(
        dimension: Dimension,
        parameters: &Parameters,
        level_at: impl Fn(ImageIndex) -> Option<Level>,
    ) -> Option<Self> {
        let sampler = &parameters.sampler;
        let first = sampler.base_level;
        let Some(base) = level_at(ImageIndex { level: first, face: 0 }).filter(|base| !base.shape.is_empty()) else {
            return Some(Self::NoImage { level: first });
        };
        let fits =
            |found: Level, shape| found.shape == shape && found.format.canonical_name() == base.format.canonical_name();
        for face in 1..dimension.faces() {
            if !level_at(ImageIndex { level: first, face }).is_some_and(|found| fits(found, base.shape)) {
                return Some(Self::UnlikeFaces { face });
            }
        }
        sampler.mipmap?;
        if sampler.max_level < first {
            return Some(Self::NoLevels);
        }
        for level in first + 1..=sampler.max_level.min(first + base.shape.reductions()) {
            let shape = base.shape.reduced(level - first);
            for face in 0..dimension.faces() {
                match level_at(ImageIndex { level, face }) {
                    None => return Some(Self::NoMipmap { level, filter: parameters.minification() }),
                    Some(found) if fits(found, shape) => {}
                    Some(_) => {
                        let size = Level { shape, ..base }.extent(dimension).image_size(dimension);
                        return Some(Self::Misfit { level, size });
                    }
                }
            }
        }
        None
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoImage { level } => write!(formatter, "it has no image at level {level}"),
            Self::NoLevels => write!(formatter, "its GL_TEXTURE_MAX_LEVEL is below its GL_TEXTURE_BASE_LEVEL"),
            Self::UnlikeFaces { face } => write!(
                formatter,
                "its face {} needs an image with the size, internal format and border of the first",
                Named(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face as u32)
            ),
            Self::NoMipmap { level, filter } => write!(
                formatter,
                "GL_TEXTURE_MIN_FILTER, being {}, wants mipmaps and it lacks level {level}. \
                 Set it to GL_LINEAR with glTexParameter",
                Named(filter)
            ),
            Self::Misfit { level, size } => write!(
                formatter,
                "its mipmap level {level} must be {size}, with the base level's internal format and border"
            ),
        }
    }
}

/// Tells of each kind of flaw once.
#[derive(Debug, Default)]
pub(crate) struct Explainer {
    /// The name and the flaw of a texture that the next draw would have had.
    pending: Option<(u32, Flaw)>,
    explained: Vec<Discriminant<Flaw>>,
}

impl Explainer {
    /// Call it before the textures are chosen anew.
    pub(super) fn forget(&mut self) {
        self.pending = None;
    }

    pub(super) fn note(&mut self, name: u32, flaw: Flaw) {
        if !self.explained.contains(&discriminant(&flaw)) {
            self.pending.get_or_insert((name, flaw));
        }
    }

    #[inline]
    pub(crate) fn take(&mut self) -> Option<(u32, Flaw)> {
        self.pending.take().inspect(|(_, flaw)| self.explained.push(discriminant(flaw)))
    }
}
