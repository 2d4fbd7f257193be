//! One texture object: its levels and its parameters (§3.8.3, §3.8.4).

use std::sync::Arc;

use glbegin_raster::{Dimension, Filter, ImageShape, Sampler, Texture, Wrap};

use super::Target;
use super::format::InternalFormat;
use crate::constants::*;
use crate::error::non_negative;
use crate::state::{Choice, unit};
use crate::table::Values;
use crate::{Error, Params, Result};

/// Each filter's name, and how it filters within a level and between levels.
const FILTERS: [Choice<(Filter, Option<Filter>)>; 6] = [
    Choice(GL_NEAREST, (Filter::Nearest, None)),
    Choice(GL_LINEAR, (Filter::Linear, None)),
    Choice(GL_NEAREST_MIPMAP_NEAREST, (Filter::Nearest, Some(Filter::Nearest))),
    Choice(GL_LINEAR_MIPMAP_NEAREST, (Filter::Linear, Some(Filter::Nearest))),
    Choice(GL_NEAREST_MIPMAP_LINEAR, (Filter::Nearest, Some(Filter::Linear))),
    Choice(GL_LINEAR_MIPMAP_LINEAR, (Filter::Linear, Some(Filter::Linear))),
];
const WRAPS: [Choice<Wrap>; 3] =
    [Choice(GL_REPEAT, Wrap::Repeat), Choice(GL_CLAMP, Wrap::Clamp), Choice(GL_CLAMP_TO_EDGE, Wrap::ClampToEdge)];

fn meaning<T: Copy>(choices: &[Choice<T>], parameter: &str, constant: u32) -> Result<T> {
    Choice::of(choices, parameter, constant).map(|choice| choice.1)
}

/// The inverse of [`meaning`].
fn name<T: PartialEq>(choices: &[Choice<T>], meaning: T) -> u32 {
    choices.iter().find(|choice| choice.1 == meaning).map_or(GL_NONE, |choice| choice.0)
}

/// What `glTexParameter` sets.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parameters {
    pub sampler: Sampler,
    pub priority: f32,
}

impl Parameters {
    pub(super) fn with(mut self, pname: u32, params: &Params) -> Result<Self> {
        let sampler = &mut self.sampler;
        match pname {
            GL_TEXTURE_MIN_FILTER => {
                (sampler.minify, sampler.mipmap) = meaning(&FILTERS, "filter", params.constant()?)?
            }
            GL_TEXTURE_MAG_FILTER => {
                sampler.magnify = meaning(&FILTERS[..2], "magnification filter", params.constant()?)?.0;
            }
            GL_TEXTURE_WRAP_S => sampler.wrap[0] = meaning(&WRAPS, "wrap mode", params.constant()?)?,
            GL_TEXTURE_WRAP_T => sampler.wrap[1] = meaning(&WRAPS, "wrap mode", params.constant()?)?,
            GL_TEXTURE_BORDER_COLOR => sampler.border_color = params.color()?.map(unit),
            GL_TEXTURE_BASE_LEVEL => sampler.base_level = non_negative("level", params.integer()?)? as usize,
            GL_TEXTURE_MAX_LEVEL => sampler.max_level = non_negative("level", params.integer()?)? as usize,
            GL_TEXTURE_PRIORITY => self.priority = unit(params.float()?),
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(self)
    }

    pub(super) fn get(&self, pname: u32) -> Result<Values> {
        let sampler = &self.sampler;
        Ok(match pname {
            GL_TEXTURE_MIN_FILTER => Values::integer(name(&FILTERS, (sampler.minify, sampler.mipmap))),
            GL_TEXTURE_MAG_FILTER => Values::integer(name(&FILTERS, (sampler.magnify, None))),
            GL_TEXTURE_WRAP_S => Values::integer(name(&WRAPS, sampler.wrap[0])),
            GL_TEXTURE_WRAP_T => Values::integer(name(&WRAPS, sampler.wrap[1])),
            GL_TEXTURE_BORDER_COLOR => Values::fractions(sampler.border_color),
            GL_TEXTURE_BASE_LEVEL => Values::integer(sampler.base_level as u32),
            GL_TEXTURE_MAX_LEVEL => Values::integer(sampler.max_level as u32),
            GL_TEXTURE_PRIORITY => Values::fractions([self.priority]),
            // There is only one kind of memory.
            GL_TEXTURE_RESIDENT => Values::boolean(true),
            _ => return Err(Error::invalid_enum("pname", pname)),
        })
    }
}

/// A level without its texels, which is all that a proxy has.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level {
    pub shape: ImageShape,
    pub format: InternalFormat,
}

pub(super) type Levels = [Option<Level>; Texture::LEVELS];

#[derive(Clone, Debug)]
pub(super) struct TextureObject {
    pub target: Target,
    pub texture: Arc<Texture>,
    pub levels: Levels,
    pub sampler: Sampler,
    priority: f32,
}

impl TextureObject {
    pub(super) fn new(target: Target) -> Self {
        let texture = Arc::new(Texture::new(if target == Target::Row { Dimension::One } else { Dimension::Two }));
        Self { target, texture, levels: [None; Texture::LEVELS], sampler: Sampler::default(), priority: 1.0 }
    }

    pub(super) fn parameters(&self) -> Parameters {
        Parameters { sampler: self.sampler, priority: self.priority }
    }

    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        self.priority = parameters.priority;
        self.sampler = parameters.sampler;
    }

    pub(super) fn set_priority(&mut self, priority: f32) {
        self.priority = unit(priority);
    }

    /// `GL_TEXTURE_MIN_FILTER`
    pub(super) fn minification(&self) -> u32 {
        let sampler = &self.sampler;
        name(&FILTERS, (sampler.minify, sampler.mipmap))
    }
}
