//! Turns the edges of small shapes into sides, from which a tile has each row's span at once.

use super::Extent;
use super::planes::Shapes;
use crate::grid::SUBPIXEL_BITS;
use crate::shape;
use crate::simd::{F, I, Simd};

/// In a box of up to this many pixels an edge's values stay below 2²⁰. Rounding then moves a side by
/// less than half a step of its edge, so the spans are exact.
const MOST_PIXELS: f32 = 2048.0;
/// Stands for the reach of a side that is not there, and for the lean of a level one.
const ENDLESS: f32 = 1e6;

#[inline(always)]
pub(super) fn suit<S: Simd>(extent: &Extent<S>, lanes: u16) -> bool {
    let [width, height] = [extent.last[0] - extent.first[0], extent.last[1] - extent.first[1]];
    ((width + 3).to_float() * (height + 3).to_float()).gt(MOST_PIXELS).bits() & lanes == 0
}

/// Replaces the first three edges. No shape has three that face one way.
#[inline(always)]
pub(super) fn make<S: Simd>(shapes: &mut Shapes) {
    let absent = [F::<S>::splat(ENDLESS), F::splat(0.0)];
    let mut sides = [absent; 4];
    for edge in 0..3 {
        let ([a, b], value) = edge_at_origin::<S>(shapes, edge);
        let scale = a.abs().to_float().recip().min(ENDLESS);
        // The first half keeps the quotient off whole numbers, and the second makes rounding take its floor.
        let side = [(value.to_float() + 0.5) * scale - 0.5, b.to_float() * scale];
        // A level edge serves as either kind, and one with no normal as neither.
        let lean = a + a + b.clamp(-1, 1);
        for (pair, faces) in [lean.gt(0), lean.lt(0)].into_iter().enumerate() {
            for term in 0..2 {
                let [newer, older] = [sides[2 * pair][term], sides[2 * pair + 1][term]];
                sides[2 * pair][term] = side[term].where_else(faces, newer);
                sides[2 * pair + 1][term] = newer.where_else(faces, older);
            }
        }
    }
    for (number, [reach, lean]) in sides.into_iter().enumerate() {
        shapes.set(shape::SIDE_REACH + number, reach.bits());
        shapes.set(shape::SIDE_LEAN + number, lean.bits());
    }
    let flags: I<S> = shapes.get(shape::FLAGS);
    shapes.set(shape::FLAGS, flags | shape::COMPACT as i32);
}

/// An edge's normal, and its value at the origin as [`crate::edge::Edge`] counts it.
#[inline(always)]
fn edge_at_origin<S: Simd>(shapes: &Shapes, edge: usize) -> ([I<S>; 2], I<S>) {
    let origin = shapes.get::<S>(shape::ORIGIN);
    let [a, b] = [shapes.get::<S>(shape::EDGE_A + edge), shapes.get(shape::EDGE_B + edge)];
    let x = ((origin & 0xFFFF) << SUBPIXEL_BITS) - shapes.get(shape::EDGE_X + edge);
    let y = (origin >> 16 << SUBPIXEL_BITS) - shapes.get(shape::EDGE_Y + edge);
    ([a, b], (a * x + b * y + ((a + a + (b >> 31)) >> 31)) >> SUBPIXEL_BITS)
}
