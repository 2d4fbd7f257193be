//! The ways from object coordinates to eye coordinates, and from clip coordinates to the window (§2.10).

use crate::grid::{HALF_PIXEL, PIXEL};
use crate::simd::{F, Simd};
use crate::state::State;
use crate::{Matrix, Projection, Rect};

/// Sixteen vertices, on their way.
pub(super) struct Lanes<S: Simd> {
    pub(super) object: [F<S>; 4],
    pub(super) eye: [F<S>; 4],
    /// In eye coordinates.
    pub(super) normal: [F<S>; 3],
}

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub(super) fn zero() -> Self {
        let zero = F::splat(0.0);
        Self { object: [zero; 4], eye: [zero; 4], normal: [zero; 3] }
    }

    /// With no normal yet.
    #[inline(always)]
    pub(super) fn at(object: [F<S>; 4], state: &State) -> Self {
        Self { object, eye: apply(&state.modelview, &object), ..Self::zero() }
    }
}

/// Takes normals to eye coordinates.
#[derive(Default)]
pub(super) struct EyeSpace {
    rows: [[f32; 3]; 3],
    normalize: bool,
}

impl EyeSpace {
    #[inline]
    pub(super) fn new(state: &State) -> Self {
        Self { rows: normal_matrix(&state.modelview, state.rescale && !state.normalize), normalize: state.normalize }
    }

    #[inline(always)]
    pub(super) fn normal<S: Simd>(&self, normal: &[F<S>; 4]) -> [F<S>; 3] {
        let [x, y, z] = &self.rows;
        let normal = [F::dot::<3>(normal, x), F::dot::<3>(normal, y), F::dot::<3>(normal, z)];
        if self.normalize { F::normalized(&normal) } else { normal }
    }
}

/// From normalised device coordinates to snapped window coordinates and stored depth.
#[derive(Clone, Copy, Debug)]
pub(super) struct WindowMap {
    pub(super) scale: [f32; 3],
    pub(super) offset: [f32; 3],
    /// The guard band's low and high limits for x and y, in normalised device coordinates.
    pub(super) guard: [[f32; 2]; 2],
    /// The limits of z/w at the near plane and the far one.
    pub(super) depth_limits: [f32; 2],
    /// The viewport lies well within the guard band.
    pub(super) has_guarded_view: bool,
}

impl WindowMap {
    /// The guard band in subpixels. It is under 2²³ wide, so an edge function stepped across a tile fits in an `i32`.
    pub(super) const GUARD_BAND: [f32; 2] = [-8_000.0 * PIXEL as f32, 24_384.0 * PIXEL as f32];

    pub(super) fn new(state: &State) -> Self {
        let Projection { viewport, is_zero_to_one, clamps_depth, .. } = &*state.projection;
        let Rect { x, y, width, height } = viewport.rect;
        let half = [width, height].map(|side| side as f32 * HALF_PIXEL as f32);
        let centre =
            [(x, half[0]), (y, half[1])].map(|(low, half)| low as f32 * PIXEL as f32 + half - HALF_PIXEL as f32);
        let [depth_scale, depth_offset] = state.projection.depth_map(state.framebuffer.depth.scale());
        let guard = [0, 1].map(|axis| Self::GUARD_BAND.map(|limit| (limit - centre[axis]) / half[axis].max(1.0)));
        Self {
            scale: [half[0], half[1], depth_scale],
            offset: [centre[0], centre[1], depth_offset],
            guard,
            depth_limits: match (clamps_depth, is_zero_to_one) {
                (true, _) => [f32::NEG_INFINITY, f32::INFINITY],
                (false, true) => [0.0, 1.0],
                (false, false) => [-1.0, 1.0],
            },
            has_guarded_view: guard.iter().all(|&[low, high]| low < -1.01 && high > 1.01),
        }
    }
}

/// The product with sixteen column vectors, rounded as [`Matrix::transform`] rounds it.
#[inline(always)]
pub(super) fn apply<S: Simd>(matrix: &Matrix, vector: &[F<S>; 4]) -> [F<S>; 4] {
    let [a, b, c, d] = &matrix.0;
    let mut product = *vector;
    for row in 0..4 {
        product[row] = F::dot::<4>(vector, &[a[row], b[row], c[row], d[row]]);
    }
    product
}

/// The rows of the inverse transpose of the upper 3×3 (§2.10.3), or as in Mesa the identity if there is none.
fn normal_matrix(modelview: &Matrix, rescale: bool) -> [[f32; 3]; 3] {
    // Written out, since mapping the matrix sends it through the stack in pieces, which stalls the loads.
    let [a, b, c, d] = &modelview.0;
    if [a[3], b[3], c[3], d[3]] != [0.0, 0.0, 0.0, 1.0] {
        return projective_normal_matrix(modelview, rescale);
    }
    let widen = |&[x, y, z, _]: &[f32; 4]| [f64::from(x), f64::from(y), f64::from(z)];
    let a = widen(a);
    let b = widen(b);
    let c = widen(c);
    let cross =
        |u: [f64; 3], v: [f64; 3]| [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    let columns = [cross(b, c), cross(c, a), cross(a, b)];
    let determinant = a[0] * columns[0][0] + a[1] * columns[0][1] + a[2] * columns[0][2];
    if determinant == 0.0 {
        return [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    }
    let [x, y, z] = columns[2];
    let scale = 1.0 / if rescale { (x * x + y * y + z * z).sqrt().copysign(determinant) } else { determinant };
    let row = |at: usize| [0, 1, 2].map(|column: usize| (columns[column][at] * scale) as f32);
    [row(0), row(1), row(2)]
}

/// Many programs put their perspective in the modelview matrix. Mesa then inverts all of it, which §2.10.3 allows.
#[cold]
fn projective_normal_matrix(modelview: &Matrix, rescale: bool) -> [[f32; 3]; 3] {
    let [a, b, c, _] = modelview.inverse().unwrap_or_default().0;
    let length = (a[2] * a[2] + b[2] * b[2] + c[2] * c[2]).sqrt();
    let divisor = if rescale && length > 0.0 { length } else { 1.0 };
    [a, b, c].map(|[x, y, z, _]| [x / divisor, y / divisor, z / divisor])
}
