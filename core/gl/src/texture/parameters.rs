//! What `glTexParameter` sets (§3.8.4).

use glbegin_raster::{Channels, Compare, Dimension, Filter, Sampler, Wrap};

use crate::constants::*;
use crate::error::non_negative;
use crate::state::fragment::compare_of;
use crate::state::{Choice, unit, within};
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
/// A rectangle texture takes the first three.
const WRAPS: [Choice<Wrap>; 5] = [
    Choice(GL_CLAMP, Wrap::Clamp),
    Choice(GL_CLAMP_TO_EDGE, Wrap::ClampToEdge),
    Choice(GL_CLAMP_TO_BORDER, Wrap::ClampToBorder),
    Choice(GL_REPEAT, Wrap::Repeat),
    Choice(GL_MIRRORED_REPEAT, Wrap::MirroredRepeat),
];
const DEPTH_MODES: [Choice<Channels>; 3] = [
    Choice(GL_LUMINANCE, Channels::Luminance),
    Choice(GL_INTENSITY, Channels::Intensity),
    Choice(GL_ALPHA, Channels::Alpha),
];
const COMPARE_MODES: [Choice<bool>; 2] = [Choice(GL_NONE, false), Choice(GL_COMPARE_R_TO_TEXTURE, true)];

fn meaning<T: Copy>(choices: &[Choice<T>], parameter: &str, params: &Params) -> Result<T> {
    Choice::of(choices, parameter, params.constant()?).map(|choice| choice.1)
}

fn wrapped_axis(pname: u32) -> Option<usize> {
    [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R].iter().position(|&name| name == pname)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parameters {
    /// Its bias is the texture's alone.
    pub sampler: Sampler,
    /// The sampler has it only while `GL_TEXTURE_COMPARE_MODE` asks for it.
    compare: Compare,
    pub generates_mipmaps: bool,
    pub priority: f32,
}

impl Parameters {
    pub(super) fn new(dimension: Dimension) -> Self {
        let mut sampler = Sampler::default();
        if dimension == Dimension::Rectangle {
            sampler = Sampler { minify: Filter::Linear, mipmap: None, wrap: [Wrap::ClampToEdge; 3], ..sampler };
        }
        Self { sampler, compare: Compare::LessOrEqual, generates_mipmaps: false, priority: 1.0 }
    }

    pub(super) fn with(mut self, dimension: Dimension, pname: u32, params: &Params) -> Result<Self> {
        let is_rectangle = dimension == Dimension::Rectangle;
        let sampler = &mut self.sampler;
        match pname {
            GL_TEXTURE_MIN_FILTER if is_rectangle => {
                sampler.minify = meaning(&FILTERS[..2], "filter for a rectangle texture", params)?.0;
            }
            GL_TEXTURE_MIN_FILTER => (sampler.minify, sampler.mipmap) = meaning(&FILTERS, "filter", params)?,
            GL_TEXTURE_MAG_FILTER => sampler.magnify = meaning(&FILTERS[..2], "magnification filter", params)?.0,
            GL_TEXTURE_BORDER_COLOR => sampler.border_color = params.color()?.map(unit),
            GL_TEXTURE_BASE_LEVEL if is_rectangle && params.integer()? != 0 => {
                // The extension had GL_INVALID_VALUE, which OpenGL 4.5 corrected.
                return Err(Error::invalid_operation("needs a base level of 0 for a rectangle texture"));
            }
            GL_TEXTURE_BASE_LEVEL => sampler.base_level = non_negative("level", params.integer()?)? as usize,
            GL_TEXTURE_MAX_LEVEL => sampler.max_level = non_negative("level", params.integer()?)? as usize,
            GL_TEXTURE_MIN_LOD => sampler.min_lod = params.float()?,
            GL_TEXTURE_MAX_LOD => sampler.max_lod = params.float()?,
            GL_TEXTURE_LOD_BIAS => sampler.lod_bias = params.float()?,
            GL_TEXTURE_MAX_ANISOTROPY_EXT => {
                let wanted = within(1.0..=f32::INFINITY, pname, params.float()?)?;
                sampler.max_anisotropy = wanted.min(Sampler::MAX_ANISOTROPY);
            }
            GL_DEPTH_TEXTURE_MODE => sampler.depth_as = meaning(&DEPTH_MODES, "depth texture mode", params)?,
            GL_TEXTURE_COMPARE_MODE => {
                sampler.compare = meaning(&COMPARE_MODES, "comparison mode", params)?.then_some(self.compare);
            }
            GL_TEXTURE_COMPARE_FUNC => {
                self.compare = compare_of(params.constant()?)?;
                sampler.compare = sampler.compare.and(Some(self.compare));
            }
            GL_GENERATE_MIPMAP => self.generates_mipmaps = params.boolean()?,
            GL_TEXTURE_PRIORITY => self.priority = unit(params.float()?),
            _ => {
                let axis = wrapped_axis(pname).ok_or_else(|| Error::invalid_enum("pname", pname))?;
                sampler.wrap[axis] = match is_rectangle {
                    true => meaning(&WRAPS[..3], "wrap mode for a rectangle texture", params)?,
                    false => meaning(&WRAPS, "wrap mode", params)?,
                };
            }
        }
        Ok(self)
    }

    /// `GL_TEXTURE_MIN_FILTER`
    pub(super) fn minification(&self) -> u32 {
        Choice::name_of(&FILTERS, (self.sampler.minify, self.sampler.mipmap))
    }

    pub(super) fn get(&self, pname: u32) -> Result<Values> {
        let sampler = &self.sampler;
        Ok(match pname {
            GL_TEXTURE_MIN_FILTER => Values::integer(self.minification()),
            GL_TEXTURE_MAG_FILTER => Values::integer(Choice::name_of(&FILTERS, (sampler.magnify, None))),
            GL_TEXTURE_BORDER_COLOR => Values::fractions(sampler.border_color),
            GL_TEXTURE_BASE_LEVEL => Values::integer(sampler.base_level as u32),
            GL_TEXTURE_MAX_LEVEL => Values::integer(sampler.max_level as u32),
            GL_TEXTURE_MIN_LOD => Values::float(sampler.min_lod),
            GL_TEXTURE_MAX_LOD => Values::float(sampler.max_lod),
            GL_TEXTURE_LOD_BIAS => Values::float(sampler.lod_bias),
            GL_TEXTURE_MAX_ANISOTROPY_EXT => Values::float(sampler.max_anisotropy),
            GL_DEPTH_TEXTURE_MODE => Values::integer(Choice::name_of(&DEPTH_MODES, sampler.depth_as)),
            GL_TEXTURE_COMPARE_MODE => Values::integer(Choice::name_of(&COMPARE_MODES, sampler.compare.is_some())),
            GL_TEXTURE_COMPARE_FUNC => Values::integer(GL_NEVER + self.compare as u32),
            GL_GENERATE_MIPMAP => Values::boolean(self.generates_mipmaps),
            GL_TEXTURE_PRIORITY => Values::fractions([self.priority]),
            // There is only one kind of memory.
            GL_TEXTURE_RESIDENT => Values::boolean(true),
            _ => {
                let axis = wrapped_axis(pname).ok_or_else(|| Error::invalid_enum("pname", pname))?;
                Values::integer(Choice::name_of(&WRAPS, sampler.wrap[axis]))
            }
        })
    }
}
