//! Evaluators (§5.1): vertices from Bézier curves and surfaces, one at a time or over a grid.

mod bezier;
pub(crate) mod map;
mod mesh;
mod section;

use glbegin_raster::{Attribute, Vertex};

use self::section::{Section, Shape};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Adds the vertex that the enabled curves give at u.
    ListedAnywhere "EvalCoord1{fd}[v]" eval_coord_1(u: Components) => |gl| Ok(gl.evaluate(Shape::Curve, u[0], 0.0));
    /// Adds the vertex that the enabled surfaces give at u and v.
    ListedAnywhere "EvalCoord2{fd}[v]" eval_coord_2(uv: Components) => |gl| Ok(gl.evaluate(Shape::Surface, uv[0], uv[1]));
    /// Divides a curve's parameter, from u1 to u2, into steps for EvalMesh1 and EvalPoint1.
    Listed "MapGrid1{fd}" map_grid_1(un: Int, u1: Real, u2: Real)
        => |gl| Steps::new(un, u1, u2).map(|steps| gl.state.grids.curve = steps);
    /// Divides a surface's parameters into steps for EvalMesh2 and EvalPoint2.
    Listed "MapGrid2{fd}" map_grid_2(un: Int, u1: Real, u2: Real, vn: Int, v1: Real, v2: Real)
        => |gl| Ok(gl.state.grids.surface = [Steps::new(un, u1, u2)?, Steps::new(vn, v1, v2)?]);
    /// Adds the vertex at a step of the curve's grid.
    ListedAnywhere "EvalPoint1" eval_point_1(i: Int) => |gl| Ok(gl.evaluate(Shape::Curve, gl.state.grids.curve.at(i), 0.0));
    /// Adds the vertex at a point of the surface's grid.
    ListedAnywhere "EvalPoint2" eval_point_2(i: Int, j: Int) => |gl| {
        let [u, v] = gl.state.grids.surface;
        Ok(gl.evaluate(Shape::Surface, u.at(i), v.at(j)))
    };
    /// Draws the curve from step i1 to step i2 of its grid, as GL_LINE or GL_POINT.
    Listed "EvalMesh1" eval_mesh_1(mode: Enum, i1: Int, i2: Int) => |gl| gl.draw_curve(mode, i1..=i2);
    /// Draws the surface over a rectangle of its grid, as GL_FILL, GL_LINE or GL_POINT.
    Listed "EvalMesh2" eval_mesh_2(mode: Enum, i1: Int, i2: Int, j1: Int, j2: Int) where long => |gl| gl.draw_surface(mode, i1..=i2, j1..=j2);
}

/// Equal steps along one parameter.
#[derive(Clone, Copy, Debug)]
struct Steps {
    count: i32,
    domain: [f32; 2],
}

impl Default for Steps {
    fn default() -> Self {
        Self { count: 1, domain: [0.0, 1.0] }
    }
}

impl Steps {
    fn new(count: i32, start: f64, end: f64) -> Result<Self> {
        if count < 1 {
            return Err(Error::invalid_value(format_args!("needs at least one step, but got {count}")));
        }
        Ok(Self { count, domain: [start as f32, end as f32] })
    }

    /// The last step is exactly the end, so that neighbouring patches meet.
    fn at(self, step: i32) -> f32 {
        let [start, end] = self.domain;
        if step == self.count { end } else { step as f32 * ((end - start) / self.count as f32) + start }
    }
}

/// The state of `GL_EVAL_BIT`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Grids {
    curve: Steps,
    surface: [Steps; 2],
}

impl Grids {
    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_MAP1_GRID_DOMAIN => Values::floats(self.curve.domain),
            GL_MAP1_GRID_SEGMENTS => Values::integer(self.curve.count),
            GL_MAP2_GRID_DOMAIN => Values::floats(self.surface.iter().flat_map(|steps| steps.domain)),
            GL_MAP2_GRID_SEGMENTS => Values::integers(self.surface.map(|steps| steps.count)),
            GL_MAX_EVAL_ORDER => Values::integer(bezier::MAX_ORDER as u32),
            _ => return None,
        })
    }
}

impl Context {
    fn section(&self, shape: Shape, v: f32) -> Option<Section> {
        Section::new(&self.maps, &self.state.enabled, shape, v)
    }

    fn evaluate(&mut self, shape: Shape, u: f32, v: f32) {
        if let Some(section) = self.section(shape, v) {
            self.add_evaluated(&section.vertex(&section.column(u), &self.state.current));
        }
    }

    /// Evaluated attributes do not become the current ones.
    #[inline]
    fn add_evaluated(&mut self, vertex: &Vertex) {
        self.renderer.vertex(vertex.get(Attribute::POSITION), vertex);
        self.limit_captured();
    }
}
