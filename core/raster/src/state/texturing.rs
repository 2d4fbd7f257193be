//! What a texture unit does: which texture it samples, how, and what becomes of the texel.

use std::sync::Arc;

use crate::{Channels, Dimension, ImageIndex, Texture};
use crate::{Compare, Rgba};

/// One enabled texture unit.
#[derive(Clone, Debug)]
pub struct Texturing {
    /// Whose coordinates it takes, and its name for [`CombineSource::Unit`].
    pub unit: usize,
    /// It should be complete (§3.8.10). One that lacks its base level is not applied.
    pub texture: Arc<Texture>,
    pub sampler: Sampler,
    pub env: TexEnv,
    pub env_color: Rgba,
}

impl PartialEq for Texturing {
    fn eq(&self, other: &Self) -> bool {
        let Self { unit, texture, sampler, env, env_color } = self;
        Arc::ptr_eq(texture, &other.texture)
            && (unit, sampler, env, env_color) == (&other.unit, &other.sampler, &other.env, &other.env_color)
    }
}

impl Texturing {
    /// Whether its fragments need the r coordinate, besides s, t and q.
    pub fn needs_r(&self) -> bool {
        matches!(self.texture.dimension(), Dimension::Three | Dimension::Cube) || self.comparison().is_some()
    }

    /// The sampler's comparison, which applies only to depths.
    pub(crate) fn comparison(&self) -> Option<Compare> {
        let base = ImageIndex { level: self.sampler.base_level, face: 0 };
        let is_depth = || self.texture.shape(base).is_some_and(|shape| matches!(shape.channels, Channels::Depth(_)));
        self.sampler.compare.filter(|_| is_depth())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    Nearest,
    Linear,
}

/// What lies beyond a texture's edge (§3.8.7).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrap {
    Repeat,
    Clamp,
    ClampToEdge,
    ClampToBorder,
    MirroredRepeat,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sampler {
    pub magnify: Filter,
    pub minify: Filter,
    /// The filter between levels; `None` uses the base level alone.
    pub mipmap: Option<Filter>,
    pub wrap: [Wrap; 3],
    /// A depth texture takes its red.
    pub border_color: Rgba,
    pub base_level: usize,
    pub max_level: usize,
    pub min_lod: f32,
    pub max_lod: f32,
    /// The unit's bias and the texture's, summed.
    pub lod_bias: f32,
    /// The most samples that one fragment takes along a slanted surface, up to [`Self::MAX_ANISOTROPY`].
    pub max_anisotropy: f32,
    /// How r is compared with a depth texture's texels (§3.8.14).
    pub compare: Option<Compare>,
    /// What a depth texture counts as: a luminance, an intensity or an alpha.
    pub depth_as: Channels,
}

impl Sampler {
    pub const MAX_ANISOTROPY: f32 = 16.0;
}

impl Default for Sampler {
    fn default() -> Self {
        Self {
            magnify: Filter::Linear,
            minify: Filter::Nearest,
            mipmap: Some(Filter::Linear),
            wrap: [Wrap::Repeat; 3],
            border_color: [0.0; 4],
            base_level: 0,
            max_level: 1000,
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            max_anisotropy: 1.0,
            compare: None,
            depth_as: Channels::Luminance,
        }
    }
}

/// How a texel combines with the fragment's colour (§3.8.13).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TexEnv {
    Replace,
    #[default]
    Modulate,
    Decal,
    Blend,
    Add,
    /// It leaves the colour alone if it reads a unit that is not enabled.
    Combine {
        rgb: Combiner,
        alpha: Combiner,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Combiner {
    pub function: CombineFunction,
    pub arguments: [(CombineSource, CombineOperand); 3],
    /// 1, 2 or 4.
    pub scale: u8,
}

/// Table 3.24.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineFunction {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3Rgb,
    Dot3Rgba,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineSource {
    /// This unit's texel.
    Texture,
    /// The texel of the unit with this number.
    Unit(usize),
    Constant,
    Primary,
    Previous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineOperand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}
