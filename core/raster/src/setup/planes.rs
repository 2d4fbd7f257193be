//! Sixteen shapes under construction, and the attribute planes that every class of primitive shares.

use super::Input;
use crate::grid::PIXEL;
use crate::shape::{self, PER_X, PER_Y, ShapeLayout};
use crate::simd::{F, I, M, Simd, Words};
use crate::state::Varying;
use crate::transformed::{Corner, PrimitiveFlags};

/// Word `n` of each of sixteen shapes, for each `n`.
pub(super) struct Shapes([Words; shape::WORDS]);

impl Default for Shapes {
    fn default() -> Self {
        Self([Words::default(); shape::WORDS])
    }
}

impl Shapes {
    #[inline(always)]
    pub(super) fn get<S: Simd>(&self, word: usize) -> I<S> {
        I::load(&self.0[word].0)
    }

    #[inline(always)]
    pub(super) fn set<S: Simd>(&mut self, word: usize, values: I<S>) {
        self.0[word].0 = values.to_array();
    }

    #[inline(always)]
    pub(super) fn words(&self, word: usize) -> &Words {
        &self.0[word]
    }

    /// A function from a lane and an offset to that shape's word.
    #[inline(always)]
    pub(super) fn reader(&self) -> impl Fn(usize, usize) -> u32 {
        |lane, word| self.0[word].0[lane]
    }

    /// An edge through `point`, with `normal` pointing inside. A zero normal leaves everything inside.
    #[inline(always)]
    pub(super) fn set_edge<S: Simd>(&mut self, edge: usize, normal: [I<S>; 2], point: [I<S>; 2]) {
        self.set(shape::EDGE_A + edge, normal[0]);
        self.set(shape::EDGE_B + edge, normal[1]);
        self.set(shape::EDGE_X + edge, point[0]);
        self.set(shape::EDGE_Y + edge, point[1]);
    }

    /// Leaves out every edge from `first` on.
    #[inline(always)]
    pub(super) fn drop_edges<S: Simd>(&mut self, first: usize) {
        for edge in first..4 {
            self.set(shape::EDGE_A + edge, I::<S>::splat(0));
            self.set(shape::EDGE_B + edge, I::<S>::splat(0));
        }
    }

    #[inline(always)]
    pub(super) fn set_plane<S: Simd>(&mut self, attribute: usize, plane: Plane<S>) {
        self.set(attribute, plane.at_origin.bits());
        self.set(attribute + PER_X, plane.slope[0].bits());
        self.set(attribute + PER_Y, plane.slope[1].bits());
    }
}

#[derive(Clone, Copy)]
pub(super) struct Plane<S: Simd> {
    pub(super) at_origin: F<S>,
    /// For each pixel in x, and in y.
    pub(super) slope: [F<S>; 2],
}

/// How values at `N` corners spread over the window.
pub(super) struct Basis<S: Simd, const N: usize> {
    /// The slope that a value of 1 at a corner gives, if the others are 0. The first is not used.
    slopes: [[F<S>; 2]; N],
    /// From the first corner to the origin, in pixels.
    to_origin: [F<S>; 2],
}

impl<S: Simd, const N: usize> Basis<S, N> {
    /// Puts the shapes' origin at their first pixel within the framebuffer. It must not depend on
    /// the scissor or any other state, or drawing a triangle twice could give two depths.
    #[inline(always)]
    pub(super) fn new(
        first_corner: &Corner<S>,
        first_pixel: [I<S>; 2],
        slopes: [[F<S>; 2]; N],
        shapes: &mut Shapes,
    ) -> Self {
        let origin = [first_pixel[0].max(0), first_pixel[1].max(0)];
        shapes.set(shape::ORIGIN, origin[0] | origin[1] << 16);
        Self {
            slopes,
            to_origin: [pixels(origin[0] * PIXEL - first_corner.x), pixels(origin[1] * PIXEL - first_corner.y)],
        }
    }

    /// The plane with this value at the first corner, and this slope.
    #[inline(always)]
    pub(super) fn anchor(&self, value: F<S>, slope: [F<S>; 2]) -> Plane<S> {
        Plane { at_origin: value + F::dot::<2>(&slope, &self.to_origin), slope }
    }

    #[inline(always)]
    pub(super) fn plane(&self, values: [F<S>; N]) -> Plane<S> {
        let mut slope = [F::splat(0.0); 2];
        if N == 1 {
            return Plane { at_origin: values[0], slope };
        }
        for corner in 1..N {
            for axis in 0..2 {
                let term = (values[corner] - values[0]) * self.slopes[corner][axis];
                slope[axis] = if corner == 1 { term } else { slope[axis] + term };
            }
        }
        self.anchor(values[0], slope)
    }

    /// Sets the planes of all that is interpolated from the vertices, but for depth.
    #[inline(always)]
    pub(super) fn interpolate(&self, input: Input<'_>, corners: &[Corner<S>; N], is_back: M<S>, shapes: &mut Shapes) {
        let mut is_affine = M::splat(true);
        for corner in &corners[1..] {
            is_affine = is_affine & corner.inverse_w.eq(corners[0].inverse_w);
        }
        let mut weights = [F::splat(1.0); N];
        for corner in 0..N {
            weights[corner] = weights[corner].where_else(is_affine, corners[corner].inverse_w);
        }
        shapes.set_plane(shape::WEIGHT, self.plane(weights));
        let mut flags = is_affine.then(shape::AFFINE);
        let layout = &input.state.layout;
        if layout.has(Varying::COLORS[0]) {
            flags = flags | self.interpolate_colors(input, &weights, is_back, shapes).then(shape::FLAT);
        }
        let mut has_unit_q = M::splat(true);
        for (slot, varying) in layout.coords().enumerate() {
            let coords = gather(input, varying, false);
            self.set_planes(ShapeLayout::coords(slot), &coords, &weights, shapes);
            for [_, _, q, _] in &coords {
                has_unit_q = has_unit_q & q.eq(1.0);
            }
        }
        flags = flags | has_unit_q.then(shape::UNIT_Q);
        shapes.set(shape::FLAGS, flags);
    }

    /// Gives the lanes that have one colour.
    #[inline(always)]
    fn interpolate_colors(&self, input: Input<'_>, weights: &[F<S>; N], is_back: M<S>, shapes: &mut Shapes) -> M<S> {
        let colors = gather_sided::<S, N>(input, Varying::COLORS, is_back);
        let mut is_flat = M::splat(true);
        for color in &colors[1..] {
            for channel in 0..4 {
                is_flat = is_flat & color[channel].eq(colors[0][channel]);
            }
        }
        shapes.set(shape::FLAT_COLOR, I::pack_rgba(colors[0]));
        if input.primitives.present & !is_flat.bits() != 0 {
            self.set_planes(shape::COLOR, &colors, weights, shapes);
        }
        if input.state.layout.has(Varying::SECONDARY_COLORS[0]) {
            let secondary = gather_sided::<S, N>(input, Varying::SECONDARY_COLORS, is_back);
            self.set_planes(input.pipeline.shader.shape.secondary, &secondary, weights, shapes);
        }
        is_flat
    }

    #[inline(always)]
    fn set_planes(&self, group: usize, values: &[[F<S>; 4]; N], weights: &[F<S>; N], shapes: &mut Shapes) {
        for attribute in 0..4 {
            let mut weighted = *weights;
            for corner in 0..N {
                weighted[corner] = weights[corner] * values[corner][attribute];
            }
            shapes.set_plane(group + attribute, self.plane(weighted));
        }
    }
}

#[inline(always)]
pub(super) fn pixels<S: Simd>(subpixels: I<S>) -> F<S> {
    subpixels.to_float() * (1.0 / PIXEL as f32)
}

/// The lanes whose line or point outlines a back face.
#[inline(always)]
pub(super) fn outlines_back<S: Simd>(input: Input<'_>) -> M<S> {
    I::load(input.primitives.flags).has(PrimitiveFlags::BACK)
}

/// A varying at each corner; or if `is_flat`, at the provoking vertex for all.
#[inline(always)]
fn gather<S: Simd, const N: usize>(input: Input<'_>, varying: Varying, is_flat: bool) -> [[F<S>; 4]; N] {
    let Input { vertices, primitives, .. } = input;
    let first = if is_flat {
        I::load(primitives.flags) & PrimitiveFlags::PROVOKING as i32
    } else {
        I::load(primitives.corners[0])
    };
    let mut values = [vertices.gather(varying, first); N];
    if !is_flat {
        for corner in 1..N {
            values[corner] = vertices.gather(varying, I::load(primitives.corners[corner]));
        }
    }
    values
}

/// A colour at each corner, from the front or the back.
#[inline(always)]
fn gather_sided<S: Simd, const N: usize>(
    input: Input<'_>,
    [front, back]: [Varying; 2],
    is_back: M<S>,
) -> [[F<S>; 4]; N] {
    let is_flat = input.state.rasterization.flat;
    let mut colors = gather::<S, N>(input, front, is_flat);
    if input.state.layout.has(back) && is_back.any() {
        let back = crate::simd::vectorized!(S, { gather::<S, N>(input, back, is_flat) });
        for corner in 0..N {
            for channel in 0..4 {
                colors[corner][channel] = back[corner][channel].where_else(is_back, colors[corner][channel]);
            }
        }
    }
    colors
}
