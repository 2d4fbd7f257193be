//! The terms of the lighting equation (§2.13.1).

use crate::Rgba;

/// Everything about lighting but the materials, which change far more often.
#[derive(Clone, Debug, PartialEq)]
pub struct Lighting {
    /// The enabled lights.
    pub lights: [Option<Light>; 8],
    pub ambient: Rgba,
    pub local_viewer: bool,
    pub two_sided: bool,
    pub separate_specular: bool,
    /// What follows the vertex colour, for the front and the back.
    pub tracking: [Option<Tracking>; 2],
}

impl Default for Lighting {
    fn default() -> Self {
        Self {
            lights: [None; 8],
            ambient: [0.2, 0.2, 0.2, 1.0],
            local_viewer: false,
            two_sided: false,
            separate_specular: false,
            tracking: [None; 2],
        }
    }
}

/// A light, with its position and direction in eye coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    pub ambient: Rgba,
    pub diffuse: Rgba,
    pub specular: Rgba,
    pub position: [f32; 4],
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees; 180 is no spotlight.
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

impl Default for Light {
    /// Lights 1 to 7. Light 0 starts with a white `diffuse` and `specular`.
    fn default() -> Self {
        const BLACK: Rgba = [0.0, 0.0, 0.0, 1.0];
        Self {
            ambient: BLACK,
            diffuse: BLACK,
            specular: BLACK,
            position: [0.0, 0.0, 1.0, 0.0],
            spot_direction: [0.0, 0.0, -1.0],
            spot_exponent: 0.0,
            spot_cutoff: 180.0,
            attenuation: [1.0, 0.0, 0.0],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    pub ambient: Rgba,
    pub diffuse: Rgba,
    pub specular: Rgba,
    pub emission: Rgba,
    pub shininess: f32,
    /// The ambient, diffuse and specular colour indices.
    pub indices: [f32; 3],
}

impl Default for Material {
    fn default() -> Self {
        Self {
            ambient: [0.2, 0.2, 0.2, 1.0],
            diffuse: [0.8, 0.8, 0.8, 1.0],
            specular: [0.0, 0.0, 0.0, 1.0],
            emission: [0.0, 0.0, 0.0, 1.0],
            shininess: 0.0,
            indices: [0.0, 1.0, 1.0],
        }
    }
}

/// The material colours that the vertex colour replaces: `glColorMaterial`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tracking {
    Emission,
    Ambient,
    Diffuse,
    Specular,
    AmbientAndDiffuse,
}
