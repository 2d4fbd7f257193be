//! What a sweep is given, and what it gives.

use std::cmp::Ordering;
use std::collections::HashMap;

use tess2_rust::WindingRule;

use crate::constants::glu;
use crate::error::{Error, Result};
use crate::memory::{filled, push, reserved};
use crate::vector::{Vec3, add, cross, sub};

/// The indices of its two ends.
pub(super) type Edge = [usize; 2];

/// A polygon's contours as one list of vertices and one of edges.
pub(super) struct Outline {
    pub(super) positions: Vec<Vec3>,
    /// Those that have a length.
    pub(super) edges: Vec<Edge>,
    /// The axis that the polygon most nearly faces along.
    pub(super) facing: usize,
}

impl Outline {
    pub(super) fn new(contours: &[Vec<Vec3>]) -> Result<Self> {
        let count = contours.iter().map(Vec::len).sum();
        let mut positions: Vec<Vec3> = reserved(count)?;
        let mut edges = reserved(count)?;
        for contour in contours {
            let first = positions.len();
            positions.extend(contour);
            edges.extend((0..contour.len()).map(|at| [first + at, first + (at + 1) % contour.len()]));
        }
        edges.retain(|&[start, end]| positions[start] != positions[end]);

        let mut outline = Self { positions, edges, facing: 2 };
        let areas = outline.areas().map(|area| area.map(f64::abs)).fold([0.0; 3], add);
        outline.facing = (0..2).fold(2, |best, axis| if areas[axis] > areas[best] { axis } else { best });
        Ok(outline)
    }

    /// Twice the area, as a vector, of the triangle from the first vertex to each edge.
    pub(super) fn areas(&self) -> impl Iterator<Item = Vec3> {
        self.edges.iter().map(|edge| {
            let [from, to] = edge.map(|end| sub(self.positions[end], self.positions[0]));
            cross(from, to)
        })
    }

    /// The axis along which libGLU's sweep moves, and the other one in the polygon's plane.
    pub(super) fn axes(&self) -> [usize; 2] {
        [(self.facing + 1) % 3, (self.facing + 2) % 3]
    }

    /// Which of two points that sweep meets first.
    pub(super) fn sweep_order(&self, a: Vec3, b: Vec3) -> Ordering {
        let [first, second] = self.axes().map(|axis| a[axis].total_cmp(&b[axis]));
        first.then(second)
    }

    /// The largest coordinate, which rounding errors are in proportion to.
    pub(super) fn scale(&self) -> f64 {
        self.positions.as_flattened().iter().fold(0.0, |largest, value| value.abs().max(largest))
    }

    /// Every pair of edges may cross, so a polygon is refused whose crossings are out of proportion to it.
    pub(super) fn check_crossings(&self, count: usize) -> Result {
        let most = (8 * self.edges.len()).max(1 << 16);
        if count > most {
            return Err(Error::new(glu::OUT_OF_MEMORY, format!("the polygon's edges cross more than {most} times")));
        }
        Ok(())
    }
}

pub(super) fn is_inside(rule: WindingRule, winding: i32) -> bool {
    match rule {
        WindingRule::Odd => winding % 2 != 0,
        WindingRule::NonZero => winding != 0,
        WindingRule::Positive => winding > 0,
        WindingRule::Negative => winding < 0,
        WindingRule::AbsGeqTwo => winding.abs() >= 2,
    }
}

/// What a point of a triangulation is made from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    Vertex(usize),
    /// The first two of several vertices in one place.
    Coincident([usize; 2]),
    Crossing([Edge; 2]),
}

/// Each point's index and origin, in the order of the sweep.
pub(super) type Origins = Vec<(usize, Origin)>;

/// The region that some contours enclose, as triangles.
#[derive(Debug, Default)]
pub(crate) struct Triangulation {
    pub(crate) points: Vec<Vec3>,
    /// Three points for each triangle, anticlockwise about the normal.
    pub(crate) corners: Vec<usize>,
    /// For each corner, whether the edge from it to the next one bounds the region.
    pub(crate) boundary: Vec<bool>,
}

impl Triangulation {
    /// The edge from a corner to the next one.
    pub(super) fn edge(&self, corner: usize) -> Edge {
        [self.corners[corner], self.corners[next(corner)]]
    }

    /// The closed loops of points that bound the region, each with the inside on its left.
    pub(crate) fn outlines(&self) -> Result<Vec<Vec<usize>>> {
        let count = self.corners.len();
        let mut corner_of = HashMap::new();
        corner_of.try_reserve(count)?;
        corner_of.extend((0..count).map(|corner| (self.edge(corner), corner)));
        // Turns about an edge's end through the inside, so that regions that only touch get separate loops.
        let following = |corner: usize| {
            let turn = |&corner: &usize| {
                let [from, to] = self.edge(corner);
                corner_of.get(&[to, from]).map(|&twin| next(twin))
            };
            std::iter::successors(Some(next(corner)), turn).take(count).find(|&at| self.boundary[at])
        };

        let mut is_visited = filled(false, count)?;
        let mut outlines = Vec::new();
        for start in (0..count).filter(|&start| self.boundary[start]) {
            let mut outline = Vec::new();
            let mut at = Some(start);
            while let Some(corner) = at.filter(|&corner| !is_visited[corner]) {
                is_visited[corner] = true;
                push(&mut outline, self.corners[corner])?;
                at = following(corner);
            }
            if !outline.is_empty() {
                push(&mut outlines, outline)?;
            }
        }
        Ok(outlines)
    }
}

/// The next corner of the same triangle.
fn next(corner: usize) -> usize {
    corner - corner % 3 + (corner + 1) % 3
}
