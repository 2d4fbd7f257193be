//! Lines (§3.4).
//!
//! An aliased line is the band between two parallel edges, cut to the columns (or rows) that the
//! diamond-exit rule gives. A smooth or multisampled one is a rectangle.

use super::planes::{Basis, Plane, Shapes, outlines_back, pixels};
use super::{Extent, Input};
use crate::grid::{HALF_PIXEL, PIXEL, SUBPIXEL_BITS};
use crate::shade::Coverage;
use crate::simd::{F, I, LANES, M, Simd, set_bits, vectorized};
use crate::transformed::{Corner, PrimitiveFlags, Primitives, pixel_range};
use crate::{Stipple, shape};

/// `stipple` is how far the line stipple has counted.
pub(super) fn set_up<S: Simd>(input: Input<'_>, stipple: &mut u32, shapes: &mut Shapes) -> Extent<S> {
    vectorized!(S, {
        let Input { vertices, primitives, .. } = input;
        let rasterization = &*input.state.rasterization;
        let ends = [vertices.corner::<S>(primitives.corners[0]), vertices.corner(primitives.corners[1])];
        let steps = Steps::new(&ends);
        let is_smooth = input.pipeline.shader.coverage == Coverage::Edges;
        let is_rectangle = is_smooth || input.pipeline.is_multisampled;
        let width = rasterization.drawn_line_width(is_rectangle);

        let span = [pixels(ends[1].x - ends[0].x), pixels(ends[1].y - ends[0].y)];
        let squared = F::dot::<2>(&span, &span);
        let (first, last) = if is_rectangle {
            rectangle(&ends, squared.sqrt(), width, is_smooth, shapes)
        } else {
            steps.band(&ends, width as i32 * HALF_PIXEL, shapes)
        };
        let scale = squared.recip();
        let basis = Basis::new(&ends[0], first, [[span[0] * scale, span[1] * scale]; 2], shapes);
        shapes.set_plane(shape::DEPTH, basis.plane([ends[0].depth, ends[1].depth]));
        basis.interpolate(input, &ends, outlines_back(input), shapes);
        if is_smooth {
            smooth(span, squared.sqrt(), width, &basis, input.pipeline.shader.shape.distances, shapes);
        }
        if let Some(pattern) = rasterization.line_stipple {
            let counts = count_stipple(pattern, primitives, &steps.count.to_array(), stipple);
            shapes.set_plane(input.pipeline.shader.shape.stipple(), steps.stipple(&ends[0], I::load(&counts), &basis));
        }
        let pixels = steps.count.to_float() * (width + f32::from(is_rectangle));
        Extent { first, last, pixels, present: primitives.present & squared.gt(0.0).bits() }
    })
}

/// The pixels along a line's major axis.
struct Steps<S: Simd> {
    is_steep: M<S>,
    is_forward: M<S>,
    first: I<S>,
    count: I<S>,
}

impl<S: Simd> Steps<S> {
    #[inline(always)]
    fn new([a, b]: &[Corner<S>; 2]) -> Self {
        let dx = b.x - a.x;
        let dy = b.y - a.y;
        let is_steep = dy.abs().gt(dx.abs());
        let is_forward = dy.where_else(is_steep, dx).gt(0);
        let first = next_exit(a, is_steep, is_forward);
        let end = next_exit(b, is_steep, is_forward);
        Self { is_steep, is_forward, first, count: (end - first).where_else(is_forward, first - end).max(0) }
    }

    /// Sets the edges of an aliased line that reaches `half_width` subpixels each way along its
    /// minor axis, and gives its box.
    #[inline(always)]
    fn band(&self, [a, b]: &[Corner<S>; 2], half_width: i32, shapes: &mut Shapes) -> ([I<S>; 2], [I<S>; 2]) {
        let Self { is_steep, is_forward, first, count } = *self;
        let normal = [a.y - b.y, b.x - a.x];
        let shift = I::splat(half_width).where_else(is_forward, -half_width);
        let shift = [(-shift).where_else(is_steep, 0), I::splat(0).where_else(is_steep, shift)];
        shapes.set_edge(0, normal, [a.x - shift[0], a.y - shift[1]]);
        shapes.set_edge(1, [-normal[0], -normal[1]], [a.x + shift[0], a.y + shift[1]]);
        shapes.drop_edges::<S>(2);

        let low = first.where_else(is_forward, first + 1 - count);
        let high = low + count - 1;
        let from = a.x.where_else(is_steep, a.y);
        let to = b.x.where_else(is_steep, b.y);
        // The first pixel's centre may lie up to half a pixel before the line's start.
        let [near, far] = pixel_range(from.min(to), from.max(to), half_width + HALF_PIXEL);
        (
            [near.where_else(is_steep, low), low.where_else(is_steep, near)],
            [far.where_else(is_steep, high), high.where_else(is_steep, far)],
        )
    }

    /// The plane that counts pixels from `counts` at the first. It aims between whole numbers.
    #[inline(always)]
    fn stipple(&self, start: &Corner<S>, counts: I<S>, basis: &Basis<S, 2>) -> Plane<S> {
        let direction = F::splat(1.0).where_else(self.is_forward, -1.0);
        let slope = [F::splat(0.0).where_else(self.is_steep, direction), direction.where_else(self.is_steep, 0.0)];
        let past_first = pixels(start.y.where_else(self.is_steep, start.x) - self.first * PIXEL) * direction;
        basis.anchor(counts.to_float() + past_first + 0.5, slope)
    }
}

/// The column (or row) of the first pixel whose diamond a line leaves after passing this point.
#[inline(always)]
fn next_exit<S: Simd>(point: &Corner<S>, is_steep: M<S>, is_forward: M<S>) -> I<S> {
    let from_centre =
        [((point.x + HALF_PIXEL) & (PIXEL - 1)) - HALF_PIXEL, ((point.y + HALF_PIXEL) & (PIXEL - 1)) - HALF_PIXEL];
    let is_in_diamond = (from_centre[0].abs() + from_centre[1].abs()).lt(HALF_PIXEL);
    let rounding = I::splat(HALF_PIXEL).where_else(is_in_diamond, is_forward.then(PIXEL as u32 - 1));
    (point.y.where_else(is_steep, point.x) + rounding) >> SUBPIXEL_BITS
}

/// Sets the edges of a line's rectangle, with a margin if it is smooth, and gives its box.
#[inline(always)]
fn rectangle<S: Simd>(
    [a, b]: &[Corner<S>; 2],
    length: F<S>,
    width: f32,
    is_smooth: bool,
    shapes: &mut Shapes,
) -> ([I<S>; 2], [I<S>; 2]) {
    let margin = if is_smooth { 0.5 } else { 0.0 };
    let along = [b.x - a.x, b.y - a.y];
    let across = [-along[1], along[0]];
    let mut reach = [I::splat(0); 2];
    for (pair, (normal, far, distance)) in
        [(across, a, 0.5 * width + margin), (along, b, margin)].into_iter().enumerate()
    {
        let scale = F::splat(distance) / length;
        let shift = [(normal[0].to_float() * scale).round(), (normal[1].to_float() * scale).round()];
        shapes.set_edge(2 * pair, normal, [a.x - shift[0], a.y - shift[1]]);
        shapes.set_edge(2 * pair + 1, [-normal[0], -normal[1]], [far.x + shift[0], far.y + shift[1]]);
        reach = [reach[0] + shift[0].abs(), reach[1] + shift[1].abs()];
    }
    let samples = if is_smooth { 0 } else { HALF_PIXEL };
    let [left, right] = pixel_range(a.x.min(b.x) - reach[0], a.x.max(b.x) + reach[0], samples);
    let [bottom, top] = pixel_range(a.y.min(b.y) - reach[1], a.y.max(b.y) + reach[1], samples);
    ([left, bottom], [right, top])
}

/// Sets the planes that give a smooth line's coverage: half a pixel more than the distance inside each side.
#[inline(always)]
fn smooth<S: Simd>(
    span: [F<S>; 2],
    length: F<S>,
    width: f32,
    basis: &Basis<S, 2>,
    distances: usize,
    shapes: &mut Shapes,
) {
    let x = span[0] / length;
    let y = span[1] / length;
    let half_width = F::splat(0.5 * width);
    let sides = [(half_width, [-y, x]), (half_width, [y, -x]), (F::splat(0.0), [x, y]), (length, [-x, -y])];
    for (side, (inside_at_start, slope)) in sides.into_iter().enumerate() {
        shapes.set_plane(distances + side, basis.anchor(inside_at_start + 0.5, slope));
    }
}

/// The stipple's count at the start of each line, given their lengths in pixels.
fn count_stipple(pattern: Stipple, lines: &Primitives<'_>, lengths: &[u32; LANES], count: &mut u32) -> [u32; LANES] {
    let period = u16::BITS * u32::from(pattern.factor.max(1));
    let mut counts = [0; LANES];
    for lane in set_bits(lines.present) {
        counts[lane] = if lines.flags[lane] & PrimitiveFlags::RESTARTS_STIPPLE == 0 { *count } else { 0 };
        *count = (counts[lane] + lengths[lane]) % period;
    }
    counts
}
