//! State that decides a fragment's colour.

use super::Texturing;
use crate::Rgba;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shading {
    /// The units that apply a texture, in order.
    pub units: Vec<Texturing>,
    /// Whether vertices that are not lit add their secondary colour. Lit ones go by [`super::Lighting`].
    pub adds_secondary_color: bool,
    pub fog: Option<Fog>,
    pub fog_source: FogSource,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    pub mode: FogMode,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: Rgba,
    /// What the thickest fog adds to a colour index.
    pub index: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FogSource {
    /// The distance from the eye.
    #[default]
    Depth,
    Coordinate,
}

impl Default for Fog {
    fn default() -> Self {
        Self { mode: FogMode::Exp, density: 1.0, start: 0.0, end: 1.0, color: [0.0; 4], index: 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}
