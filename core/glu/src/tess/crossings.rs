//! Finds where a polygon's edges cross, for `tess2-rust`. Its sweep may make a vertex for every pair of edges, so
//! they are counted before it starts. And it does not tell which edges a new point lies on.

use std::collections::HashMap;

use super::triangulation::{Edge, Origin, Origins, Outline};
use crate::error::Result;
use crate::memory::{push, reserved};
use crate::vector::{Vec3, cross, dot, lerp, share_along, sub};

pub(super) struct Crossings<'a> {
    outline: &'a Outline,
    /// How far the sweep's idea of a crossing may be from this one.
    slack: f64,
    /// Each one's place along the sweep's axis, in order, and its edges.
    found: Vec<(f64, [Edge; 2])>,
}

impl<'a> Crossings<'a> {
    pub(super) fn find(outline: &'a Outline) -> Result<Self> {
        let Outline { positions, edges, facing } = outline;
        let [x, y] = outline.axes();
        let side = |[from, to]: Edge, point: usize| {
            cross(sub(positions[to], positions[from]), sub(positions[point], positions[from]))[*facing]
        };
        let straddles = |edge: Edge, other: Edge| side(other, edge[0]) * side(other, edge[1]) < 0.0;
        let span = |edge: Edge, axis: usize| {
            let [from, to] = edge.map(|end| positions[end][axis]);
            [from.min(to), from.max(to)]
        };
        let mut boxes = reserved(edges.len())?;
        boxes.extend(edges.iter().map(|&edge| (span(edge, x), span(edge, y), edge)));
        boxes.sort_unstable_by(|a, b| a.0[0].total_cmp(&b.0[0]));

        let mut found = Vec::new();
        for (at, &([_, right], [bottom, top], edge)) in boxes.iter().enumerate() {
            for &(_, [low, high], other) in boxes[at + 1..].iter().take_while(|later| later.0[0] <= right) {
                if low <= top && high >= bottom && straddles(edge, other) && straddles(other, edge) {
                    let [from, to] = edge.map(|end| positions[end][x]);
                    let [before, after] = edge.map(|end| side(other, end));
                    push(&mut found, (from + (to - from) * (before / (before - after)), [edge, other]))?;
                }
            }
            outline.check_crossings(found.len())?;
        }
        found.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        Ok(Self { outline, slack: 1e-9 * outline.scale(), found })
    }

    pub(super) fn count(&self) -> usize {
        self.found.len()
    }

    /// Where each of the sweep's `points` came from, given the vertex that it says each is.
    pub(super) fn origins(&self, points: &[Vec3], vertices: &[Option<usize>]) -> Origins {
        let positions = &self.outline.positions;
        // Adding zero makes the two zeros one key.
        let key = |position: Vec3| position.map(|value| (value + 0.0).to_bits());
        let mut given = HashMap::with_capacity(positions.len());
        for (vertex, &position) in positions.iter().enumerate() {
            let origin = given.entry(key(position)).or_insert(Origin::Vertex(vertex));
            if let Origin::Vertex(first) = *origin
                && first != vertex
            {
                *origin = Origin::Coincident([first, vertex]);
            }
        }
        let mut order = Vec::from_iter(0..points.len());
        order.sort_by(|&a, &b| self.outline.sweep_order(points[a], points[b]));
        let origin = |at: usize| {
            let position = vertices[at].map_or(points[at], |vertex| positions[vertex]);
            given.get(&key(position)).copied().unwrap_or_else(|| Origin::Crossing(self.edges_through(points[at])))
        };
        order.into_iter().map(|at| (at, origin(at))).collect()
    }

    fn edges_through(&self, point: Vec3) -> [Edge; 2] {
        let likely = self.nearest(&self.near(point), point);
        // The sweep may also cut edges that only touch or overlap.
        let is_found = likely[1].0.sqrt() <= self.slack;
        if is_found { likely } else { self.nearest(&self.outline.edges, point) }.map(|(_, edge)| edge)
    }

    /// The edges, once each, that may cross at `point`.
    fn near(&self, point: Vec3) -> Vec<Edge> {
        let along = point[self.outline.axes()[0]];
        let [start, end] = [-self.slack, self.slack].map(|shift| self.found.partition_point(|at| at.0 < along + shift));
        let mut edges: Vec<_> = self.found.get(start..end).into_iter().flatten().flat_map(|at| at.1).collect();
        edges.sort_unstable();
        edges.dedup();
        edges
    }

    /// The two of `edges` that are nearest to `point`, each with its squared distance.
    fn nearest(&self, edges: &[Edge], point: Vec3) -> [(f64, Edge); 2] {
        let mut nearest = [(f64::INFINITY, [0; 2]); 2];
        for &edge in edges {
            let ends = edge.map(|vertex| self.outline.positions[vertex]);
            let miss = sub(point, lerp(ends[0], ends[1], share_along(ends, point)));
            let candidate = (dot(miss, miss), edge);
            if candidate.0 < nearest[0].0 {
                nearest = [candidate, nearest[0]];
            } else if candidate.0 < nearest[1].0 {
                nearest[1] = candidate;
            }
        }
        nearest
    }
}
