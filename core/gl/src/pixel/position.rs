//! The raster position, where bitmaps and images are drawn (§2.12).

use glbegin_raster::{Attribute, FogSource, WindowVertex};

use crate::Context;
use crate::constants::*;
use crate::state::buffers::Role;
use crate::state::unit;
use crate::table::{Values, commands};

commands! {
    /// Sets where bitmaps and images are drawn, and their colour, by transforming and lighting a vertex.
    Listed "RasterPos{234}{sifd}[v]" raster_pos(xyzw: Components) => |gl| Ok(gl.locate_raster(xyzw));
    /// Sets where bitmaps and images are drawn, in pixels from the bottom left, and gives them the current colour.
    Listed "WindowPos{23}{sifd}[v]" window_pos(xyz: Components) => |gl| Ok(gl.place_raster(xyz));
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct RasterPosition {
    /// The last one that was valid.
    pub(crate) vertex: WindowVertex,
    pub(super) is_valid: bool,
    /// From the eye itself. Fog goes by the distance from its plane, as it does for primitives.
    distance: f32,
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self { vertex: WindowVertex::default(), is_valid: true, distance: 0.0 }
    }
}

impl RasterPosition {
    pub(crate) fn query(&self, pname: u32, unit: usize) -> Option<Values> {
        Some(match pname {
            GL_CURRENT_RASTER_POSITION => Values::floats(self.vertex.position),
            GL_CURRENT_RASTER_POSITION_VALID => Values::boolean(self.is_valid),
            GL_CURRENT_RASTER_DISTANCE => Values::float(self.distance),
            GL_CURRENT_RASTER_COLOR => Values::fractions(self.vertex.color),
            GL_CURRENT_RASTER_TEXTURE_COORDS => Values::floats(self.vertex.tex_coords[unit]),
            GL_CURRENT_RASTER_INDEX => Values::float(self.vertex.index),
            _ => return None,
        })
    }
}

impl Context {
    fn locate_raster(&mut self, position: [f32; 4]) {
        self.update_renderer();
        match self.renderer.locate(&self.state.current.with(Attribute::POSITION, position)) {
            Some(mut vertex) => {
                let scale = self.scale_of(Role::Draw) as f32;
                vertex.position[..2].iter_mut().for_each(|at| *at /= scale);
                let [x, y, z, _] = self.matrices.modelview.top().transform(position);
                self.set_raster(vertex, (x * x + y * y + z * z).sqrt());
            }
            None => {
                self.state.raster.is_valid = false;
                self.note_clipped_raster_position(position);
            }
        }
    }

    fn place_raster(&mut self, [x, y, z, _]: [f32; 4]) {
        let [near, far] = self.state.view.depth_range;
        let current = &self.state.current;
        let mut vertex = WindowVertex {
            position: [x, y, (near + f64::from(unit(z)) * (far - near)) as f32, 1.0],
            tex_coords: std::array::from_fn(|unit| current.get(Attribute::tex_coord(unit))),
            ..WindowVertex::default()
        };
        if self.is_indexed() {
            vertex.index = current.get(Attribute::INDEX)[0];
        } else {
            vertex.color = current.get(Attribute::COLOR).map(unit);
            vertex.secondary_color = current.get(Attribute::SECONDARY_COLOR).map(unit);
        }
        self.set_raster(vertex, 0.0);
    }

    fn set_raster(&mut self, mut vertex: WindowVertex, mut distance: f32) {
        if self.state.fog.source() == FogSource::Coordinate {
            distance = self.state.current.get(Attribute::FOG_COORD)[0];
            vertex.distance = distance;
        }
        self.capture.hit(&vertex);
        self.state.raster = RasterPosition { vertex, is_valid: true, distance };
    }
}
