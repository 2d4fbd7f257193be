//! The coordinate plane that a polygon is swept in.

use super::segment::Point;
use crate::tess::triangulation::Outline;
use crate::vector::{Vec3, lerp, share_along};

/// Two axes, seen from the side that the normal points to.
#[derive(Clone, Copy)]
pub(super) struct Plane {
    axes: [usize; 2],
    /// 1, or -1 to mirror the second axis.
    sign: f64,
}

impl Plane {
    pub(super) fn of(outline: &Outline, normal: Vec3) -> Self {
        let longest = (0..3).max_by(|&a, &b| normal[a].abs().total_cmp(&normal[b].abs()));
        let (facing, towards) = match longest.filter(|_| normal != [0.0; 3]) {
            Some(axis) => (axis, normal[axis]),
            // As the specification asks, the signed area is then not negative.
            None => (outline.facing, outline.areas().map(|area| area[outline.facing]).sum()),
        };
        Self { axes: [(facing + 1) % 3, (facing + 2) % 3], sign: if towards < 0.0 { -1.0 } else { 1.0 } }
    }

    pub(super) fn project(self, position: Vec3) -> Point {
        [position[self.axes[0]], self.sign * position[self.axes[1]]]
    }

    /// The position on an edge that projects to `point`.
    pub(super) fn lift(self, point: Point, ends: [Vec3; 2]) -> Vec3 {
        let mut position = lerp(ends[0], ends[1], share_along(ends.map(|end| self.project(end)), point));
        position[self.axes[0]] = point[0];
        position[self.axes[1]] = self.sign * point[1];
        position
    }
}
