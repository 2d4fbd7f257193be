//! The viewport, the depth range and the user's clip planes (§2.10.1, §2.11).

use glbegin_raster::{MAX_SIDE, Matrix, Projection, Rect, Viewport};

use super::enable::Enabled;
use super::{Choice, query_rect, rect_of, unit};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Result};

commands! {
    /// Sets the rectangle of pixels that drawing maps onto, from the bottom left.
    Listed "Viewport" viewport(x: Int, y: Int, width: Int, height: Int)
        => |gl| rect_of(x, y, width, height).map(|rect| gl.state.view.set_viewport(rect));
    /// Sets the depths, from 0 to 1, that the near and far planes map onto.
    Listed "DepthRange" depth_range(near: Double, far: Double) => |gl| Ok(gl.state.view.depth_range = [near, far].map(unit));
    /// Puts the origin at the GL_LOWER_LEFT or GL_UPPER_LEFT, and the near plane at a clip depth of -1 or of 0.
    Listed "ClipControl" clip_control(origin: Enum, depth: Enum) => |gl| {
        gl.state.view.control = [Choice::of(&ORIGINS, "origin", origin)?, Choice::of(&DEPTH_MODES, "depth mode", depth)?];
        Ok(gl.state.rasterization.touch())
    };
    /// Sets a clip plane: what is drawn must have Ax + By + Cz + D >= 0.
    Listed "ClipPlane" clip_plane(plane: Enum, equation: Vector<4>) => |gl| plane_index(plane).map(|index| {
        gl.state.view.planes[index] = gl.matrices.plane_to_eye(equation.map(|number| number as f32));
    });
    /// Returns a clip plane's equation, in eye coordinates.
    Unlisted "GetClipPlane" get_clip_plane(plane: Enum) -> Query
        => |gl| plane_index(plane).map(|index| Values::floats(gl.state.view.planes[index]));
}

const PLANES: usize = 6;
const ORIGINS: [Choice<bool>; 2] = [Choice(GL_LOWER_LEFT, false), Choice(GL_UPPER_LEFT, true)];
const DEPTH_MODES: [Choice<bool>; 2] = [Choice(GL_NEGATIVE_ONE_TO_ONE, false), Choice(GL_ZERO_TO_ONE, true)];

#[derive(Clone, Debug)]
pub(crate) struct View {
    pub(crate) viewport: Rect,
    pub(crate) depth_range: [f64; 2],
    pub(crate) planes: [[f32; 4]; PLANES],
    /// The origin and the depth mode.
    control: [Choice<bool>; 2],
}

fn plane_index(plane: u32) -> Result<usize> {
    let index = plane.wrapping_sub(GL_CLIP_PLANE0) as usize;
    if index < PLANES { Ok(index) } else { Err(Error::invalid_enum("plane", plane)) }
}

impl View {
    pub(crate) fn new(viewport: Rect) -> Self {
        Self { viewport, depth_range: [0.0, 1.0], planes: [[0.0; 4]; PLANES], control: [ORIGINS[0], DEPTH_MODES[0]] }
    }

    fn set_viewport(&mut self, rect: Rect) {
        self.viewport = Rect { width: rect.width.min(MAX_SIDE), height: rect.height.min(MAX_SIDE), ..rect };
    }

    pub(crate) fn is_upside_down(&self) -> bool {
        self.control[0].1
    }

    pub(crate) fn projection(&self, matrix: &Matrix, enabled: &Enabled) -> Projection {
        let flipped = || Matrix(matrix.0.map(|[x, y, z, w]| [x, -y, z, w]));
        Projection {
            matrix: if self.is_upside_down() { flipped() } else { *matrix },
            is_zero_to_one: self.control[1].1,
            clamps_depth: enabled.has(GL_DEPTH_CLAMP),
            clip_planes: std::array::from_fn(|at| enabled.has(GL_CLIP_PLANE0 + at as u32).then_some(self.planes[at])),
            viewport: Viewport { rect: self.viewport, depth_range: self.depth_range.map(|depth| depth as f32) },
        }
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_VIEWPORT => query_rect(self.viewport),
            GL_DEPTH_RANGE => Values::fractions(self.depth_range),
            GL_CLIP_ORIGIN => self.control[0].query(),
            GL_CLIP_DEPTH_MODE => self.control[1].query(),
            GL_MAX_CLIP_PLANES => Values::integer(PLANES as u32),
            _ => return None,
        })
    }

    pub(crate) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & GL_VIEWPORT_BIT != 0 {
            self.viewport = saved.viewport;
            self.depth_range = saved.depth_range;
        }
        if mask & GL_TRANSFORM_BIT != 0 {
            self.planes = saved.planes;
            self.control = saved.control;
        }
    }
}
