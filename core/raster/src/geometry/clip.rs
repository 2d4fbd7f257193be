//! Clips lines and polygons to the view volume and the user planes (§2.11).
//!
//! It works in `f64`, so that a vertex a million windows away still gives the right edge, and
//! always from the inner end of an edge, so that two triangles cut their shared edge alike.

use super::space::WindowMap;
use crate::state::State;
use crate::transformed::{Outcode, Vertices, WindowPosition};

/// A triangle gains at most one corner from each of twelve planes.
pub(super) const MOST_CORNERS: usize = 15;
const SIDE_PLANES: usize = 4;
const VIEW_PLANES: usize = 6;

/// A convex polygon's vertices, each with whether the edge that it starts is a boundary.
pub(super) struct Outline {
    len: usize,
    corners: [(u32, bool); MOST_CORNERS],
}

impl Outline {
    pub(super) fn new(corners: impl IntoIterator<Item = (u32, bool)>) -> Self {
        let mut outline = Self { len: 0, corners: [(0, false); MOST_CORNERS] };
        for (slot, corner) in outline.corners.iter_mut().zip(corners) {
            *slot = corner;
            outline.len += 1;
        }
        outline
    }

    pub(super) fn corners(&self) -> &[(u32, bool)] {
        &self.corners[..self.len]
    }
}

#[derive(Clone, Copy, Default)]
struct Point {
    index: u32,
    is_new: bool,
    starts_boundary: bool,
    /// Clip coordinates, and then the distance inside each user plane.
    values: [f64; 10],
}

pub(super) struct Clipper<'a> {
    state: &'a State,
    vertices: &'a mut Vertices,
    window: WindowMap,
    /// The low and high limits of x/w, y/w and z/w.
    limits: [[f64; 2]; 3],
}

impl<'a> Clipper<'a> {
    /// Clips at the sides of the view volume, or if `is_guarded` only at the guard band.
    pub(super) fn new(state: &'a State, vertices: &'a mut Vertices, is_guarded: bool) -> Self {
        let window = WindowMap::new(state);
        let side = if is_guarded { f64::INFINITY } else { 1.0 };
        let [x, y] = window.guard.map(|[low, high]| [f64::from(low).max(-side), f64::from(high).min(side)]);
        Self { state, vertices, window, limits: [x, y, window.depth_limits.map(f64::from)] }
    }

    pub(super) fn line(&mut self, ends: [u32; 2]) -> Option<[u32; 2]> {
        let mut ends = [self.point(ends[0], true)?, self.point(ends[1], true)?];
        for plane in self.planes() {
            match ends.each_ref().map(|end| self.distance(end, plane) < 0.0) {
                [false, false] => {}
                [true, true] => return None,
                [false, true] => ends[1] = self.crossing(&ends[0], &ends[1], plane),
                [true, false] => ends[0] = self.crossing(&ends[1], &ends[0], plane),
            }
        }
        Some([self.place(&ends[0])?, self.place(&ends[1])?])
    }

    pub(super) fn polygon(&mut self, outline: &Outline) -> Option<Outline> {
        let mut points = [Point::default(); MOST_CORNERS];
        let mut len = outline.len;
        for (point, &(index, starts_boundary)) in points.iter_mut().zip(outline.corners()) {
            *point = self.point(index, starts_boundary)?;
        }
        for plane in self.planes() {
            if points[..len].iter().all(|point| self.distance(point, plane) >= 0.0) {
                continue;
            }
            let uncut = points;
            let uncut_len = std::mem::take(&mut len);
            // Rounding can make a sliver cross a plane more than twice; what does not fit is dropped.
            let mut keep = |point| {
                if len < MOST_CORNERS {
                    points[len] = point;
                    len += 1;
                }
            };
            for at in 0..uncut_len {
                let from = &uncut[at];
                let to = &uncut[(at + 1) % uncut_len];
                match [from, to].map(|point| self.distance(point, plane) >= 0.0) {
                    [true, true] => keep(*from),
                    [true, false] => {
                        keep(*from);
                        // As in Mesa, an outline shows where a user plane cuts it, but not where the view does.
                        keep(Point { starts_boundary: plane >= VIEW_PLANES, ..self.crossing(from, to, plane) });
                    }
                    [false, true] => {
                        keep(Point { starts_boundary: from.starts_boundary, ..self.crossing(to, from, plane) })
                    }
                    [false, false] => {}
                }
            }
        }
        let mut clipped = Outline::new([]);
        for point in &points[..len] {
            clipped.corners[clipped.len] = (self.place(point)?, point.starts_boundary);
            clipped.len += 1;
        }
        (len >= 3).then_some(clipped)
    }

    /// Near and far come first: what is left has no negative w. Without them, the sides see to that.
    fn planes(&self) -> impl Iterator<Item = usize> + use<'a> {
        let user_planes = self.state.projection.clip_planes.iter().zip(VIEW_PLANES..);
        (0..if self.state.projection.clamps_depth { SIDE_PLANES } else { VIEW_PLANES })
            .rev()
            .chain(user_planes.filter_map(|(plane, number)| plane.map(|_| number)))
    }

    /// `None` for a vertex that is not a number, or infinite.
    fn point(&self, index: u32, starts_boundary: bool) -> Option<Point> {
        let mut values = [0.0; 10];
        values[..4].copy_from_slice(&self.vertices.clip_position(index).map(f64::from));
        for (value, plane) in values[4..].iter_mut().zip(&self.state.projection.clip_planes) {
            if let Some([a, b, c, d]) = plane {
                let [x, y, z, w] = self.vertices.eye_position(index);
                *value = f64::from(x * a + y * b + z * c + w * d);
            }
        }
        values.iter().all(|value| value.is_finite()).then_some(Point { index, is_new: false, starts_boundary, values })
    }

    fn distance(&self, point: &Point, plane: usize) -> f64 {
        if plane >= VIEW_PLANES {
            return point.values[4 + plane - VIEW_PLANES];
        }
        let beyond = point.values[plane / 2] - self.limits[plane / 2][plane % 2] * point.values[3];
        if plane.is_multiple_of(2) { beyond } else { -beyond }
    }

    fn crossing(&mut self, inner: &Point, outer: &Point, plane: usize) -> Point {
        let inside = self.distance(inner, plane);
        let outside = self.distance(outer, plane);
        // Measured from the nearer end, the share is small and so keeps its precision.
        let (from, to, share) = match inside <= -outside {
            true => (inner, outer, inside / (inside - outside)),
            false => (outer, inner, outside / (outside - inside)),
        };
        let mut values: [f64; 10] =
            std::array::from_fn(|at| from.values[at] + (to.values[at] - from.values[at]) * share);
        if plane < VIEW_PLANES {
            values[plane / 2] = self.limits[plane / 2][plane % 2] * values[3];
        }
        let index = self.vertices.blend(&self.state.layout, from.index, to.index, share);
        Point { index, is_new: true, starts_boundary: false, values }
    }

    /// Gives a new vertex its place in the window. `None` if the vertex has none.
    fn place(&mut self, point: &Point) -> Option<u32> {
        let [x, y, z, w, ..] = point.values;
        let inverse_w = (1.0 / w) as f32;
        if !(inverse_w > 0.0 && inverse_w.is_finite()) {
            return None;
        }
        if point.is_new {
            let WindowMap { scale, offset, .. } = self.window;
            let window = |axis: usize, value: f64| value / w * f64::from(scale[axis]) + f64::from(offset[axis]);
            let [low, high] = WindowMap::GUARD_BAND.map(f64::from);
            let snap = |axis, value| libm::rint(window(axis, value).clamp(low, high)) as i32;
            let window_position = WindowPosition {
                x: snap(0, x),
                y: snap(1, y),
                depth: window(2, z) as f32,
                inverse_w,
                code: Outcode::EDGE_FLAG,
            };
            self.vertices.place(point.index, window_position, [x, y, z, w].map(|value| value as f32));
        }
        Some(point.index)
    }
}
