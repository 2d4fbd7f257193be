//! The size of points (§3.3 of OpenGL 1.5), and point sprites.

use glbegin_raster::{MAX_STROKE, PointAttenuation, TEXTURE_UNITS};

use super::within;
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Params, Result};

commands! {
    /// Sets the diameter of points, in pixels.
    Listed "PointSize" point_size(size: Float)
        => |gl| super::positive("size", size).map(|size| gl.state.rasterization.points.size = size);
    /// Sets how points shrink with distance: their GL_POINT_DISTANCE_ATTENUATION, or their least or greatest size.
    Listed "PointParameter{if}[v]" point_parameter(pname: Enum, params: Parameters)
        => |gl| gl.state.rasterization.points.set_parameter(pname, params);
}

const NO_ATTENUATION: [f32; 3] = [1.0, 0.0, 0.0];

/// The state of `GL_POINT_BIT`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Points {
    size: f32,
    range: [f32; 2],
    attenuation: [f32; 3],
    /// Only kept. Fading a point that is smaller is optional, and Mesa does not.
    fade_threshold: f32,
    /// Each texture unit's `GL_COORD_REPLACE`.
    pub(crate) sprite_coords: [bool; TEXTURE_UNITS],
}

impl Default for Points {
    fn default() -> Self {
        Self {
            size: 1.0,
            range: [0.0, MAX_STROKE],
            attenuation: NO_ATTENUATION,
            fade_threshold: 1.0,
            sprite_coords: Default::default(),
        }
    }
}

impl Points {
    fn set_parameter(&mut self, pname: u32, params: Params) -> Result {
        let size = || within(0.0..=f32::INFINITY, pname, params.float()?);
        match pname {
            GL_POINT_SIZE_MIN => self.range[0] = size()?,
            GL_POINT_SIZE_MAX => self.range[1] = size()?,
            GL_POINT_FADE_THRESHOLD_SIZE => self.fade_threshold = size()?,
            GL_POINT_DISTANCE_ATTENUATION => self.attenuation = params.vector()?,
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    /// The size, and what changes it from vertex to vertex.
    pub(super) fn sizing(&self) -> (f32, Option<PointAttenuation>) {
        if self.attenuation == NO_ATTENUATION {
            (self.size.max(self.range[0]).min(self.range[1]), None)
        } else {
            (self.size, Some(PointAttenuation { terms: self.attenuation, range: self.range }))
        }
    }

    pub(super) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_POINT_SIZE => Values::float(self.size),
            GL_POINT_SIZE_MIN => Values::float(self.range[0]),
            GL_POINT_SIZE_MAX => Values::float(self.range[1]),
            GL_POINT_FADE_THRESHOLD_SIZE => Values::float(self.fade_threshold),
            GL_POINT_DISTANCE_ATTENUATION => Values::floats(self.attenuation),
            _ => return None,
        })
    }
}
