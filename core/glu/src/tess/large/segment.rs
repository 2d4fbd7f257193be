//! Pieces of edges in the polygon's plane, and how they lie to each other.

use std::cmp::Ordering;

use robust::{Coord, orient2d};

use crate::tess::triangulation::Edge;
use crate::vector::sub;

/// Arrays compare by x and then y, which is the order of the sweep.
pub(super) type Point = [f64; 2];

pub(super) fn sweep_order(a: Point, b: Point) -> Ordering {
    a.partial_cmp(&b).unwrap_or(Ordering::Equal)
}

/// Positive if `c` is to the left of the line from `a` to `b`. The sign is exact.
pub(super) fn turn(a: Point, b: Point, c: Point) -> f64 {
    let [a, b, c] = [a, b, c].map(|[x, y]| Coord { x, y });
    orient2d(a, b, c)
}

#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) start: Point,
    /// Later in the sweep than `start`.
    pub(super) end: Point,
    /// The edge that it is a piece of.
    pub(super) edge: Edge,
    /// That edge's ends, in the order of the sweep. A cut is rounded, so these say where the segment lies.
    pub(super) line: [Point; 2],
    /// How much greater the winding number is above it than below.
    pub(super) winding: i32,
}

impl Segment {
    /// Positive if `point` is above it, and zero if it is on it.
    pub(super) fn side(&self, point: Point) -> f64 {
        if point == self.end { 0.0 } else { turn(self.line[0], self.line[1], point) }
    }

    /// Whether it passes within `tolerance` of `point`.
    pub(super) fn touches(&self, point: Point, tolerance: f64) -> bool {
        let [width, height] = sub(self.line[1], self.line[0]).map(f64::abs);
        let low = self.start[1].min(self.end[1]) - tolerance;
        let high = self.start[1].max(self.end[1]) + tolerance;
        (low..=high).contains(&point[1]) && self.side(point).abs() <= tolerance * (width + height)
    }

    /// Ends it at `point`, and gives the rest, if there is any.
    pub(super) fn cut(&mut self, point: Point) -> Option<Self> {
        let rest = Self { start: point, ..*self };
        self.end = point;
        (point < rest.end).then_some(rest)
    }

    /// Whether two segments from one point run the same way.
    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.end == other.end || other.line.iter().all(|&point| turn(self.line[0], self.line[1], point) == 0.0)
    }

    /// Where this meets `upper`, if they have changed places by more than `tolerance` when one of them ends.
    pub(super) fn crossing(&self, upper: &Self, tolerance: f64) -> Option<Point> {
        let has_crossed = if self.end <= upper.end {
            upper.side(self.end) > 0.0 && !upper.touches(self.end, tolerance)
        } else {
            self.side(upper.end) < 0.0 && !self.touches(upper.end, tolerance)
        };
        has_crossed.then(|| intersection(self.line, upper.line))
    }
}

/// It divides once and last, so that on a grid all the lines through one point agree on where it is.
fn intersection([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Point {
    let cross = |u: Point, v: Point| u[0] * v[1] - u[1] * v[0];
    let numerator = cross(sub(c, a), sub(d, c));
    let denominator = cross(sub(b, a), sub(d, c));
    [0, 1].map(|axis| {
        let value = (a[axis] * denominator + (b[axis] - a[axis]) * numerator) / denominator;
        // Within both edges' bounds, which also makes it exact on an upright or level one.
        let low = a[axis].min(b[axis]).max(c[axis].min(d[axis]));
        let high = a[axis].max(b[axis]).min(c[axis].max(d[axis]));
        value.max(low).min(high)
    })
}
