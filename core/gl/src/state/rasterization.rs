//! How points, lines and polygons become fragments (§3.3 to §3.5), and the shade model (§2.13.7).

use glbegin_raster::{self as raster, Fill, Stipple};

use super::enable::Enabled;
use super::points::Points;
use super::{Choice, FACES, Faces, positive};
use crate::Result;
use crate::constants::*;
use crate::table::{Values, commands};

commands! {
    /// Chooses GL_SMOOTH, which blends the vertices' colours, or GL_FLAT, which takes one vertex's.
    Listed "ShadeModel" shade_model(mode: Enum)
        => |gl| Choice::of(&SHADE_MODELS, "mode", mode).map(|flat| gl.state.rasterization.flat = flat);
    /// Sets the width of lines, in pixels.
    Listed "LineWidth" line_width(width: Float)
        => |gl| positive("width", width).map(|width| gl.state.rasterization.line.width = width);
    /// Sets the dashes of GL_LINE_STIPPLE: each bit of the pattern, lowest first, covers factor pixels.
    Listed "LineStipple" line_stipple(factor: Int, pattern: UShort)
        => |gl| Ok(gl.state.rasterization.line.stipple = Stipple { pattern, factor: factor.clamp(1, 256) as u16 });
    /// Chooses the faces that GL_CULL_FACE drops.
    Listed "CullFace" cull_face(mode: Enum)
        => |gl| Choice::of(&FACES, "mode", mode).map(|culled| gl.state.rasterization.polygon.culled = culled);
    /// Says whether the front of a polygon is where it winds anticlockwise, GL_CCW, or clockwise, GL_CW.
    Listed "FrontFace" front_face(mode: Enum)
        => |gl| Choice::of(&WINDINGS, "mode", mode).map(|winding| gl.state.rasterization.polygon.clockwise = winding);
    /// Draws the front or back faces of polygons as GL_FILL, GL_LINE or GL_POINT.
    Listed "PolygonMode" polygon_mode(face: Enum, mode: Enum) => |gl| gl.state.rasterization.polygon.set_fill(face, mode);
    /// Sets how far the polygon offset moves depths: factor times the slope, plus units of the least step.
    Listed "PolygonOffset" polygon_offset(factor: Float, units: Float)
        => |gl| Ok(gl.state.rasterization.polygon.offset = [factor, units]);
}

/// The attribute groups of the capabilities that [`Rasterization::rules`] reads.
pub(crate) const GROUPS: u32 = GL_POINT_BIT | GL_LINE_BIT | GL_POLYGON_BIT | GL_MULTISAMPLE_BIT;

const SHADE_MODELS: [Choice<bool>; 2] = [Choice(GL_SMOOTH, false), Choice(GL_FLAT, true)];
const WINDINGS: [Choice<bool>; 2] = [Choice(GL_CCW, false), Choice(GL_CW, true)];
const FILLS: [Choice<Fill>; 3] =
    [Choice(GL_FILL, Fill::Solid), Choice(GL_LINE, Fill::Line), Choice(GL_POINT, Fill::Point)];

#[derive(Clone, Copy, Debug)]
struct Line {
    width: f32,
    stipple: Stipple,
}

#[derive(Clone, Copy, Debug)]
struct Polygon {
    culled: Faces,
    clockwise: Choice<bool>,
    fill: [Choice<Fill>; 2],
    /// The factor and the units.
    offset: [f32; 2],
}

impl Polygon {
    fn set_fill(&mut self, face: u32, mode: u32) -> Result {
        let faces = Choice::of(&FACES, "face", face)?.1;
        let fill = Choice::of(&FILLS, "mode", mode)?;
        self.fill = std::array::from_fn(|face| if faces[face] { fill } else { self.fill[face] });
        Ok(())
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Rasterization {
    flat: Choice<bool>,
    pub(crate) points: Points,
    /// Rows from the bottom. Bit 0 is the leftmost pixel.
    pub(crate) polygon_stipple: [u32; 32],
    line: Line,
    polygon: Polygon,
}

impl Default for Rasterization {
    fn default() -> Self {
        let culled = Choice(GL_BACK, [false, true]);
        Self {
            flat: SHADE_MODELS[0],
            points: Points::default(),
            polygon_stipple: [u32::MAX; 32],
            line: Line { width: 1.0, stipple: Stipple { pattern: u16::MAX, factor: 1 } },
            polygon: Polygon { culled, clockwise: WINDINGS[0], fill: [FILLS[0]; 2], offset: [0.0; 2] },
        }
    }
}

impl Rasterization {
    /// A picture that `is_upside_down` keeps its front faces.
    pub(crate) fn rules(&self, enabled: &Enabled, is_upside_down: bool) -> raster::Rasterization {
        let (point_size, point_attenuation) = self.points.sizing();
        let Self { line, polygon, .. } = self;
        raster::Rasterization {
            flat: self.flat.1,
            front_is_clockwise: polygon.clockwise.1 != is_upside_down,
            cull: if enabled.has(GL_CULL_FACE) { polygon.culled.1 } else { [false; 2] },
            fill: polygon.fill.map(|fill| fill.1),
            offset: [GL_POLYGON_OFFSET_POINT, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_FILL]
                .map(|cap| enabled.has(cap)),
            offset_factor: polygon.offset[0],
            offset_units: polygon.offset[1],
            point_size,
            point_attenuation,
            sprites: enabled.has(GL_POINT_SPRITE_ARB).then_some(self.points.sprite_coords),
            line_width: line.width,
            line_stipple: enabled.has(GL_LINE_STIPPLE).then_some(line.stipple),
            polygon_stipple: enabled.has(GL_POLYGON_STIPPLE).then_some(self.polygon_stipple),
            smooth_points: enabled.has(GL_POINT_SMOOTH),
            smooth_lines: enabled.has(GL_LINE_SMOOTH),
            smooth_polygons: enabled.has(GL_POLYGON_SMOOTH),
            multisample: enabled.has(GL_MULTISAMPLE),
        }
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_SHADE_MODEL => self.flat.query(),
            GL_LINE_WIDTH => Values::float(self.line.width),
            GL_LINE_STIPPLE_PATTERN => Values::integer(self.line.stipple.pattern),
            GL_LINE_STIPPLE_REPEAT => Values::integer(self.line.stipple.factor),
            GL_CULL_FACE_MODE => self.polygon.culled.query(),
            GL_FRONT_FACE => self.polygon.clockwise.query(),
            GL_POLYGON_MODE => Values::integers(self.polygon.fill.map(|fill| fill.0)),
            GL_POLYGON_OFFSET_FACTOR => Values::float(self.polygon.offset[0]),
            GL_POLYGON_OFFSET_UNITS => Values::float(self.polygon.offset[1]),
            _ => return self.points.query(pname),
        })
    }

    pub(crate) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & GL_LIGHTING_BIT != 0 {
            self.flat = saved.flat;
        }
        if mask & GL_POINT_BIT != 0 {
            self.points = saved.points;
        }
        if mask & GL_LINE_BIT != 0 {
            self.line = saved.line;
        }
        if mask & GL_POLYGON_STIPPLE_BIT != 0 {
            self.polygon_stipple = saved.polygon_stipple;
        }
        if mask & GL_POLYGON_BIT != 0 {
            self.polygon = saved.polygon;
        }
    }
}
