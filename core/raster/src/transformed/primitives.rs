//! Primitives as indices of their vertices, and the measures that both culling and setup take of them.

use super::Corner;
use crate::Rasterization;
use crate::grid::{PIXEL, SUBPIXEL_BITS};
use crate::simd::{F, I, LANES, M, Simd};

/// The word that goes with a primitive's corners: its provoking vertex, and flags.
pub(crate) struct PrimitiveFlags;

impl PrimitiveFlags {
    /// The vertex whose colour flat shading takes.
    pub(crate) const PROVOKING: u32 = (1 << 24) - 1;
    /// Shifted left by `n`: the edge from corner `n` is a diagonal inside a quad or polygon.
    pub(crate) const INNER_EDGE: u32 = 1 << 24;
    /// It is not from a strip or fan, which ignore edge flags.
    pub(crate) const HEEDS_EDGE_FLAGS: u32 = 1 << 27;
    pub(crate) const RESTARTS_STIPPLE: u32 = 1 << 28;
    /// A line or point from the outline of a back face.
    pub(crate) const BACK: u32 = 1 << 29;
}

/// Up to sixteen primitives.
pub(crate) struct Primitives<'a> {
    pub(crate) corners: [&'a [u32; LANES]; 3],
    pub(crate) flags: &'a [u32; LANES],
    /// The lanes that hold one.
    pub(crate) present: u16,
}

impl Primitives<'_> {
    #[inline(always)]
    pub(crate) fn lane(&self, lane: usize) -> [u32; 4] {
        let [a, b, c] = self.corners;
        [a[lane], b[lane], c[lane], self.flags[lane]]
    }
}

impl Rasterization {
    #[inline(always)]
    pub(crate) fn faces_front<S: Simd>(&self, area: F<S>) -> M<S> {
        if self.front_is_clockwise { !area.gt(0.0) } else { area.gt(0.0) }
    }

    /// The culled lanes, given those that face the front.
    #[inline(always)]
    pub(crate) fn culled(&self, front: u16) -> u16 {
        (if self.cull[0] { front } else { 0 }) | (if self.cull[1] { !front } else { 0 })
    }
}

/// Twice the area in subpixels, positive if counter-clockwise. Its sign is exact.
#[inline(always)]
pub(crate) fn doubled_area<S: Simd>([a, b, c]: &[Corner<S>; 3]) -> F<S> {
    let x1 = b.x - a.x;
    let y1 = b.y - a.y;
    let x2 = c.x - a.x;
    let y2 = c.y - a.y;
    let rounded = x1.to_float() * y2.to_float() - x2.to_float() * y1.to_float();
    // Where the products cancel, the low 32 bits of the integer area are all of it.
    (x1 * y2 - x2 * y1).to_float().where_else(rounded.abs().lt((1 << 30) as f32), rounded)
}

/// The first and last pixels with centres from `low` up to but not at `high`, widened by `reach`.
#[inline(always)]
pub(crate) fn pixel_range<S: Simd>(low: I<S>, high: I<S>, reach: i32) -> [I<S>; 2] {
    [(low + (PIXEL - 1 - reach)) >> SUBPIXEL_BITS, (high + (reach - 1)) >> SUBPIXEL_BITS]
}
