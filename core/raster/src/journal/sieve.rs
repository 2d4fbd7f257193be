//! A quick test of whether a primitive can touch a pixel.

use super::Settings;
use crate::batch::Class;
use crate::grid::MAX_STROKE;
use crate::{Fill, Matrix, Mode};

/// Rules out the primitives that lie wholly to one side of a pixel. It works in clip coordinates, so it is right
/// for vertices behind the eye too.
pub struct Sieve {
    transform: Matrix,
    /// The pixel's centre, and its size, in normalised device coordinates.
    centre: [f32; 2],
    size: [f32; 2],
    /// How many pixels a point or a line may reach from its vertices.
    stroke: f32,
    is_filled: bool,
}

impl Sieve {
    pub fn new(settings: &Settings, [x, y]: [i32; 2]) -> Self {
        let viewport = settings.projection.viewport.rect;
        let rasterization = &*settings.rasterization;
        let size = [viewport.width, viewport.height].map(|side| 2.0 / side.max(1) as f32);
        let offset = [x as f32 - viewport.x as f32, y as f32 - viewport.y as f32];
        let point_size = if rasterization.point_attenuation.is_some() { MAX_STROKE } else { rasterization.point_size };
        Self {
            transform: settings.transform(),
            centre: [0, 1].map(|axis| (offset[axis] + 0.5) * size[axis] - 1.0),
            size,
            stroke: point_size.max(rasterization.line_width),
            is_filled: rasterization.fill == [Fill::Solid; 2],
        }
    }

    pub fn excludes(&self, mode: Mode, positions: impl Iterator<Item = [f32; 4]>) -> bool {
        let reach = if mode.class() == Class::Triangle && self.is_filled { 1.0 } else { 1.0 + self.stroke };
        let sides = positions.map(|position| {
            let clip = self.transform.transform(position);
            let beyond = |axis: usize, sign: f32| {
                sign * (clip[axis] - self.centre[axis] * clip[3]) > reach * self.size[axis] * clip[3]
            };
            u32::from_le_bytes([beyond(0, -1.0), beyond(0, 1.0), beyond(1, -1.0), beyond(1, 1.0)].map(u8::from))
        });
        sides.fold(u32::MAX, |shared, own| shared & own) != 0
    }
}
