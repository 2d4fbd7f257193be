//! Sorts assembled primitives into those that are not seen, those that go straight to setup, and
//! the few that need care one at a time.

use super::output::Output;
use super::queue::PrimitiveQueue;
use crate::batch::Class;
use crate::simd::{F, M, Simd, set_bits, vectorized};
use crate::state::State;
use crate::transformed::{Outcode, Primitives, Vertices, doubled_area, pixel_range};
use crate::{Fill, Hit};

/// Empties `assembled` into `output`, in order.
pub(super) fn run<S: Simd>(
    state: &State,
    assembled: &mut PrimitiveQueue,
    vertices: &mut Vertices,
    output: &mut Output<'_>,
) {
    if let Some(hit) = &state.hit {
        return select::<S>(state, hit, assembled, vertices, output);
    }
    vectorized!(S, {
        let class = assembled.class;
        let reach = state.triangle_reach();
        for primitives in assembled.drain() {
            let Verdict { seen, needs_care } = match class {
                Class::Point => judge_points::<S>(&primitives, vertices),
                Class::Line => judge_lines::<S>(state, &primitives, vertices),
                Class::Triangle => judge_triangles::<S>(state, &primitives, vertices, reach),
            };
            let seen = seen & primitives.present;
            let special = if state.capturing { seen } else { seen & needs_care };
            let mut plain = seen ^ special;
            for lane in set_bits(special) {
                let before = plain & ((1 << lane) - 1);
                output.push::<S>(state, vertices, class, &primitives, before);
                output.push_with_care::<S>(state, vertices, class, primitives.lane(lane));
                plain ^= before;
            }
            output.push::<S>(state, vertices, class, &primitives, plain);
        }
    });
}

/// For selection, in which only depths matter, and their order does not.
fn select<S: Simd>(
    state: &State,
    hit: &Hit,
    assembled: &mut PrimitiveQueue,
    vertices: &mut Vertices,
    output: &mut Output<'_>,
) {
    vectorized!(S, {
        let class = assembled.class;
        let is_outlined = class == Class::Triangle && state.rasterization.fill != [Fill::Solid; 2];
        let mut nearest = F::<S>::splat(f32::INFINITY);
        let mut farthest = -nearest;
        for primitives in assembled.drain() {
            let mut corners = [vertices.corner::<S>(primitives.corners[0]); 3];
            for at in 1..class.corners() {
                corners[at] = vertices.corner(primitives.corners[at]);
            }
            let [a, b, c] = &corners;
            let seen = primitives.present & !(a.code & b.code & c.code).has(Outcode::OUTSIDE).bits();
            let is_cut = (a.code | b.code | c.code).has(Outcode::OUTSIDE | Outcode::GUARD).bits();
            let special = if is_outlined { seen } else { seen & is_cut };
            let mut plain = seen ^ special;
            if class == Class::Triangle {
                plain &= !state.rasterization.culled(state.rasterization.faces_front(doubled_area(&corners)).bits());
            }
            nearest = a.depth.min(b.depth).min(c.depth).min(nearest).where_else(M::from_bits(plain), nearest);
            farthest = a.depth.max(b.depth).max(c.depth).max(farthest).where_else(M::from_bits(plain), farthest);
            for lane in set_bits(if class == Class::Point { 0 } else { special }) {
                output.push_with_care::<S>(state, vertices, class, primitives.lane(lane));
            }
        }
        let least = nearest.bits().to_array().map(f32::from_bits).into_iter().fold(f32::INFINITY, f32::min);
        let most = farthest.bits().to_array().map(f32::from_bits).into_iter().fold(f32::NEG_INFINITY, f32::max);
        if least <= most {
            hit.widen(state.window_depth(least));
            hit.widen(state.window_depth(most));
        }
    });
}

/// A bit for each lane.
struct Verdict {
    seen: u16,
    needs_care: u16,
}

/// A point is clipped by its centre alone (§2.11).
#[inline(always)]
fn judge_points<S: Simd>(points: &Primitives<'_>, vertices: &Vertices) -> Verdict {
    let code = vertices.corner::<S>(points.corners[0]).code;
    Verdict { seen: !code.has(Outcode::OUTSIDE | Outcode::GUARD).bits(), needs_care: 0 }
}

#[inline(always)]
fn judge_lines<S: Simd>(state: &State, lines: &Primitives<'_>, vertices: &Vertices) -> Verdict {
    if state.rasterization.line_stipple.is_some() || state.capturing {
        // Even a line that is not seen may restart the stipple.
        return Verdict { seen: u16::MAX, needs_care: u16::MAX };
    }
    let a = vertices.corner::<S>(lines.corners[0]).code;
    let b = vertices.corner::<S>(lines.corners[1]).code;
    Verdict {
        seen: !(a & b).has(Outcode::OUTSIDE).bits(),
        needs_care: (a | b).has(Outcode::OUTSIDE | Outcode::GUARD).bits(),
    }
}

#[inline(always)]
fn judge_triangles<S: Simd>(state: &State, triangles: &Primitives<'_>, vertices: &Vertices, reach: i32) -> Verdict {
    let [a, b, c] = triangles.corners;
    let corners = [vertices.corner::<S>(a), vertices.corner(b), vertices.corner(c)];
    let [a, b, c] = &corners;
    let rasterization = &*state.rasterization;
    let outside = (a.code & b.code & c.code).has(Outcode::OUTSIDE).bits();
    let clipped = (a.code | b.code | c.code).has(Outcode::MUST_CLIP).bits();
    let front = rasterization.faces_front(doubled_area(&corners)).bits();
    let mut dropped = rasterization.culled(front);
    let unfilled = [0, 1].map(|side| if rasterization.fill[side] == Fill::Solid { 0 } else { u16::MAX });
    let unfilled = front & unfilled[0] | !front & unfilled[1];
    if !state.capturing {
        // Most triangles of a dense mesh lie between the pixel centres.
        let [left, right] = pixel_range(a.x.min(b.x).min(c.x), a.x.max(b.x).max(c.x), reach);
        let [bottom, top] = pixel_range(a.y.min(b.y).min(c.y), a.y.max(b.y).max(c.y), reach);
        dropped |= (left.gt(right) | bottom.gt(top)).bits() & !unfilled;
    }
    Verdict { seen: !outside & (clipped | !dropped), needs_care: clipped | unfilled }
}
