//! The points that the sweep has still to reach, and the segments that start at each.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::segment::{Point, Segment, sweep_order};
use crate::error::Result;
use crate::memory::{push, reserved};
use crate::tess::triangulation::{Edge, Origin};

pub(super) struct EventQueue {
    /// The script's vertices and edges, the last to be reached first.
    vertices: Vec<(Point, usize)>,
    edges: Vec<Segment>,
    /// What is left of the edges that have been cut.
    rests: BinaryHeap<Soonest>,
}

impl EventQueue {
    pub(super) fn new(points: &[Point], edges: &[Edge]) -> Result<Self> {
        let mut vertices = reserved(points.len())?;
        vertices.extend(points.iter().copied().zip(0..));
        vertices.sort_unstable_by(|a: &(Point, usize), b| sweep_order(b.0, a.0).then(b.1.cmp(&a.1)));

        let segment = |&edge: &Edge| {
            let [from, to] = edge.map(|end| points[end]);
            let line = if from < to { [from, to] } else { [to, from] };
            (from != to).then_some(Segment {
                start: line[0],
                end: line[1],
                edge,
                line,
                winding: if from < to { 1 } else { -1 },
            })
        };
        let mut segments = reserved(edges.len())?;
        segments.extend(edges.iter().filter_map(segment));
        segments.sort_unstable_by(|a, b| sweep_order(b.start, a.start).then(b.edge.cmp(&a.edge)));
        Ok(Self { vertices, edges: segments, rests: BinaryHeap::new() })
    }

    /// The next point, and the script's vertices there, if any are. It adds the segments that start there to `starting`.
    pub(super) fn next(&mut self, starting: &mut Vec<Segment>) -> Result<Option<(Point, Option<Origin>)>> {
        let vertex = self.vertices.last().map(|vertex| vertex.0);
        let cut = self.rests.peek().map(|rest| rest.0.start);
        let Some(point) = vertex.into_iter().chain(cut).min_by(|&a, &b| sweep_order(a, b)) else { return Ok(None) };

        let mut origin = None;
        while let Some((_, vertex)) = self.vertices.pop_if(|vertex| vertex.0 == point) {
            origin = Some(match origin {
                None => Origin::Vertex(vertex),
                Some(Origin::Vertex(first)) => Origin::Coincident([first, vertex]),
                Some(several) => several,
            });
        }
        while let Some(segment) = self.edges.pop_if(|segment| segment.start == point) {
            push(starting, segment)?;
        }
        while let Some(&Soonest(segment)) = self.rests.peek().filter(|rest| rest.0.start == point) {
            self.rests.pop();
            push(starting, segment)?;
        }
        Ok(Some((point, origin)))
    }

    pub(super) fn add(&mut self, rest: Option<Segment>) -> Result {
        self.rests.try_reserve(1)?;
        self.rests.extend(rest.map(Soonest));
        Ok(())
    }
}

/// Orders segments so that the greatest starts first.
struct Soonest(Segment);

impl Ord for Soonest {
    fn cmp(&self, other: &Self) -> Ordering {
        sweep_order(other.0.start, self.0.start)
    }
}

impl PartialOrd for Soonest {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Soonest {
    fn eq(&self, other: &Self) -> bool {
        self.0.start == other.0.start
    }
}

impl Eq for Soonest {}
