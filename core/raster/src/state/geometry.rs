//! State that decides where a primitive lands and which pixels it covers.

use crate::grid::{MAX_STROKE, PIXEL};
use crate::{Matrix, Rect, TEXTURE_UNITS};

/// From eye coordinates to the window.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Projection {
    pub matrix: Matrix,
    /// The enabled user planes, in eye coordinates.
    pub clip_planes: [Option<[f32; 4]>; 6],
    pub viewport: Viewport,
    /// The near plane is at a clip z of 0, and not of −w.
    pub is_zero_to_one: bool,
    /// The near and far planes do not clip, and depths beyond them are clamped.
    pub clamps_depth: bool,
}

impl Projection {
    /// The factor and the offset that take z/w to a window depth which runs up to `scale`.
    pub(crate) fn depth_map(&self, scale: f32) -> [f32; 2] {
        let [near, far] = self.viewport.depth_range;
        if self.is_zero_to_one {
            [(far - near) * scale, near * scale]
        } else {
            [(far - near) * (0.5 * scale), (far + near) * (0.5 * scale)]
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub rect: Rect,
    /// The window depths of the near and far planes, from 0 to 1.
    pub depth_range: [f32; 2],
}

impl Default for Viewport {
    fn default() -> Self {
        Self { rect: Rect::default(), depth_range: [0.0, 1.0] }
    }
}

/// How a vertex gets its texture coordinates.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TexCoords {
    /// For s, t, r and q; `None` keeps the vertex's own.
    pub generate: [Option<TexGen>; 4],
    pub matrix: Matrix,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TexGen {
    ObjectLinear([f32; 4]),
    /// The plane is in eye coordinates.
    EyeLinear([f32; 4]),
    SphereMap,
    NormalMap,
    ReflectionMap,
}

impl TexCoords {
    #[inline(always)]
    pub(crate) fn generates(&self, mode: TexGen) -> bool {
        self.generate.contains(&Some(mode))
    }

    pub(crate) fn needs_normal(&self) -> bool {
        [TexGen::SphereMap, TexGen::NormalMap, TexGen::ReflectionMap].into_iter().any(|mode| self.generates(mode))
    }
}

/// How a point shrinks with its distance from the eye.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointAttenuation {
    /// Constant, linear and quadratic. The size is divided by the square root of their sum.
    pub terms: [f32; 3],
    /// The least and the greatest size.
    pub range: [f32; 2],
}

/// How a polygon is drawn: `glPolygonMode`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fill {
    Point,
    Line,
    #[default]
    Solid,
}

/// A line stipple: each bit, lowest first, covers `factor` pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stipple {
    pub pattern: u16,
    pub factor: u16,
}

/// How primitives become fragments. Pairs are `[front, back]`.
#[derive(Clone, Debug, PartialEq)]
pub struct Rasterization {
    pub flat: bool,
    pub front_is_clockwise: bool,
    pub cull: [bool; 2],
    pub fill: [Fill; 2],
    /// Whether the polygon offset applies, indexed by [`Fill`].
    pub offset: [bool; 3],
    pub offset_factor: f32,
    pub offset_units: f32,
    pub point_size: f32,
    pub point_attenuation: Option<PointAttenuation>,
    /// Points are squares, and the coordinates of the units that are marked run across each from its top left.
    pub sprites: Option<[bool; TEXTURE_UNITS]>,
    pub line_width: f32,
    pub line_stipple: Option<Stipple>,
    /// Rows from the bottom. Bit 0 is the leftmost pixel.
    pub polygon_stipple: Option<[u32; 32]>,
    pub smooth_points: bool,
    pub smooth_lines: bool,
    pub smooth_polygons: bool,
    /// Has no effect on a framebuffer with one sample.
    pub multisample: bool,
}

impl Rasterization {
    /// As in Mesa, a point size of a whole number and a half rounds down. So this is taken from it first.
    pub(crate) const POINT_SIZE_BIAS: f32 = 0.5 / PIXEL as f32;

    /// The line width as it is drawn: in whole pixels unless `is_exact`.
    #[inline(always)]
    pub(crate) fn drawn_line_width(&self, is_exact: bool) -> f32 {
        let width = if self.line_width > 0.0 { self.line_width.min(MAX_STROKE) } else { 1.0 };
        if is_exact { width } else { ((width + 0.5) as i32).max(1) as f32 }
    }

    /// For aliased points.
    pub(crate) fn has_one_pixel_points(&self) -> bool {
        self.point_size - Self::POINT_SIZE_BIAS + 0.5 < 2.0
            && self.point_attenuation.is_none()
            && self.sprites.is_none()
    }
}

impl Default for Rasterization {
    fn default() -> Self {
        Self {
            flat: false,
            front_is_clockwise: false,
            cull: [false; 2],
            fill: [Fill::Solid; 2],
            offset: [false; 3],
            offset_factor: 0.0,
            offset_units: 0.0,
            point_size: 1.0,
            point_attenuation: None,
            sprites: None,
            line_width: 1.0,
            line_stipple: None,
            polygon_stipple: None,
            smooth_points: false,
            smooth_lines: false,
            smooth_polygons: false,
            multisample: true,
        }
    }
}
