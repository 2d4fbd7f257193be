//! Breaks the ten modes into points, lines and triangles (§2.6.1).
//!
//! Quads and polygons become fans from their first vertex.

use super::queue::PrimitiveQueue;
use crate::Mode;
use crate::batch::Run;
use crate::simd::{F, I, LANES, M, Simd, vectorized};
use crate::transformed::PrimitiveFlags as Flags;

/// Queues the primitives of `runs`, calling `drain` whenever the queue has no room for them.
/// Vertex `n` of the runs is `base + indices[n]`, or with no indices `base + n`.
pub(super) fn run<S: Simd>(
    runs: &[Run],
    base: i32,
    indices: &[u32],
    queue: &mut PrimitiveQueue,
    drain: &mut impl FnMut(&mut PrimitiveQueue),
) {
    vectorized!(S, {
        let mut start = 0;
        for run in runs {
            let class = run.mode.class();
            let count = primitive_count(run);
            for first in (0..count).step_by(LANES) {
                if !queue.accepts(class) {
                    drain(queue);
                }
                let (mut columns, flags) = primitives::<S>(run, I::iota() + first as i32, count as i32 - 1);
                let provoking = columns[3];
                let triples = indices.get(start as usize + 3 * first..).filter(|_| run.mode == Mode::Triangles);
                let triples = match triples {
                    Some(triples) => F::<S>::spaced_quads(bytemuck::cast_slice(triples), size_of::<[u32; 3]>()),
                    None => None,
                };
                for corner in 0..3 {
                    columns[corner] = match &triples {
                        Some(triples) => triples[corner].bits(),
                        None => look_up(indices, columns[corner] + start),
                    } + base;
                }
                columns[3] = match run.mode {
                    Mode::Quads | Mode::QuadStrip | Mode::Polygon => look_up(indices, provoking + start) + base,
                    _ => columns[2],
                } & Flags::PROVOKING as i32
                    | flags;
                queue.push(class, columns, (count - first).min(LANES));
            }
            start += run.count as i32;
        }
    });
}

#[inline(always)]
fn look_up<S: Simd>(indices: &[u32], positions: I<S>) -> I<S> {
    if indices.is_empty() { positions } else { I::gather(indices, positions) }
}

#[inline(always)]
fn primitive_count(run: &Run) -> usize {
    let vertices = run.count as usize;
    match run.mode {
        Mode::Points | Mode::LineLoop => vertices,
        Mode::Lines | Mode::Quads => vertices / 2,
        Mode::LineStrip => vertices - 1,
        Mode::Triangles => vertices / 3,
        Mode::TriangleStrip | Mode::TriangleFan | Mode::QuadStrip | Mode::Polygon => vertices - 2,
    }
}

/// The three corners and the provoking vertex (table 2.9) of primitives `n`, and their [`Flags`].
/// Points and lines repeat their last corner.
#[inline(always)]
fn primitives<S: Simd>(run: &Run, n: I<S>, last: i32) -> ([I<S>; 4], I<S>) {
    const FIRST_EDGE: u32 = Flags::INNER_EDGE;
    const LAST_EDGE: u32 = Flags::INNER_EDGE << 2;
    let zero = I::splat(0);
    let odd = n & 1;
    let restarts = I::splat(Flags::RESTARTS_STIPPLE as i32);
    let opening: M<S> = n.eq(if run.opens { 0 } else { -1 });
    let half_of_quad = I::splat((LAST_EDGE | Flags::RESTARTS_STIPPLE) as i32).where_else(odd.eq(0), FIRST_EDGE as i32);
    let heeds = Flags::HEEDS_EDGE_FLAGS as i32;
    match run.mode {
        Mode::Points => ([n; 4], zero),
        Mode::Lines => ([n + n, n + n + 1, n + n + 1, n + n + 1], restarts),
        Mode::LineStrip | Mode::LineLoop => {
            let end = zero.where_else(n.eq(run.count as i32 - 1), n + 1);
            ([n, end, end, end], opening.then(Flags::RESTARTS_STIPPLE))
        }
        Mode::Triangles => {
            let first = n + n + n;
            ([first, first + 1, first + 2, first + 2], restarts | heeds)
        }
        Mode::TriangleStrip => ([n + odd, n + 1 - odd, n + 2, n + 2], restarts),
        Mode::TriangleFan => ([zero, n + 1, n + 2, n + 2], restarts),
        Mode::Quads => {
            let first = (n - odd) << 1;
            ([first, first + 1 + odd, first + 2 + odd, first + 3], half_of_quad | heeds)
        }
        Mode::QuadStrip => {
            let first = n - odd;
            ([first, n + 1 + odd, first + 3 - odd, first + 3], half_of_quad)
        }
        Mode::Polygon => {
            let closing = n.eq(if run.closes { last } else { -1 });
            let edges = restarts.where_else(opening, FIRST_EDGE as i32) | (!closing).then(LAST_EDGE);
            ([zero, n + 1, n + 2, zero], edges | heeds)
        }
    }
}
