//! State that decides a fragment's colour.

use super::{Rgba, Texturing};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shading {
    pub texturing: Option<Texturing>,
    pub fog: Option<Fog>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fog {
    pub mode: FogMode,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: Rgba,
}

impl Default for Fog {
    fn default() -> Self {
        Self { mode: FogMode::Exp, density: 1.0, start: 0.0, end: 1.0, color: [0.0; 4] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}
