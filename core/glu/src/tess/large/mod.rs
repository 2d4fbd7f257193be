//! A sweep for polygons of many vertices, such as coastlines, in time n log n.
//!
//! libGLU's sweep, and so `tess2-rust`, keeps the edges that its line crosses in a linked list, and walks that at
//! every turn of the outline. This one keeps them in a list that it can bisect.
//!
//! A vertical line moves from left to right and stops at each vertex. There some edges end and others start, and the
//! regions between them take the vertex and make triangles. Edges that become neighbours are tested, as by Bentley
//! and Ottmann: if they cross ahead, both are cut, and the crossing is one more stop. Tests of side are exact, but a
//! crossing is rounded, so an edge that all but touches a stop is cut there too. In the rare polygon where rounding
//! still leaves the edges out of order, the sweep gives up.

mod active;
mod monotone;
mod plane;
mod queue;
mod segment;

use std::mem::{replace, take};

use tess2_rust::WindingRule;

use self::active::ActiveList;
use self::monotone::{Corner, Region, Side};
use self::plane::Plane;
use self::queue::EventQueue;
use self::segment::{Point, Segment, turn};
use super::triangulation::{Edge, Origin, Origins, Outline, Triangulation, is_inside};
use crate::error::{Error, Result};
use crate::memory::{filled, push, reserved};
use crate::vector::Vec3;

/// An edge that passes this near to a point, as a share of the largest coordinate, is bent through it.
const TOLERANCE: f64 = 16.0 * f64::EPSILON;

/// Products of smaller coordinates underflow, and tests of side are then not exact.
const SMALLEST: f64 = 1e-130;

/// `None` if it gave up. A zero `normal` is worked out from the contours.
pub(super) fn triangulate(
    outline: &Outline,
    rule: WindingRule,
    normal: Vec3,
) -> Result<Option<(Triangulation, Origins)>> {
    if outline.positions.as_flattened().iter().any(|&value| value != 0.0 && value.abs() < SMALLEST) {
        return Ok(None);
    }
    let plane = Plane::of(outline, normal);
    let mut points = reserved(outline.positions.len())?;
    points.extend(outline.positions.iter().map(|&position| plane.project(position)));
    let mut sweep = Sweep {
        outline,
        plane,
        rule,
        tolerance: TOLERANCE * outline.scale(),
        queue: EventQueue::new(&points, &outline.edges)?,
        active: ActiveList::new(),
        crossings: 0,
        triangles: Triangulation::default(),
        origins: reserved(points.len())?,
        boundary: reserved(points.len())?,
    };
    match sweep.run() {
        Ok(()) => sweep.finish().map(Some),
        Err(Stop::OutOfOrder) => Ok(None),
        Err(Stop::Failed(error)) => Err(error),
    }
}

enum Stop {
    OutOfOrder,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// A segment that the sweep line crosses, and the region just above it.
struct Active {
    segment: Segment,
    /// The index of the point where it starts.
    first: usize,
    winding: i32,
    region: Region,
}

/// The edges about the point that the sweep has stopped at. Each list runs from the bottom up.
#[derive(Default)]
struct Junction {
    below: Option<Box<Active>>,
    #[expect(clippy::vec_box, reason = "they move to and from the active list, where a pointer is quicker to shift")]
    ending: Vec<Box<Active>>,
    starting: Vec<Segment>,
    above: Option<Box<Active>>,
}

struct Sweep<'a> {
    outline: &'a Outline,
    plane: Plane,
    rule: WindingRule,
    tolerance: f64,
    queue: EventQueue,
    active: ActiveList<Box<Active>>,
    crossings: usize,
    triangles: Triangulation,
    origins: Origins,
    /// The edges between inside and outside, each with the inside on its left.
    boundary: Vec<Edge>,
}

impl Sweep<'_> {
    fn run(&mut self) -> std::result::Result<(), Stop> {
        let mut junction = Junction::default();
        while let Some((point, origin)) = self.queue.next(&mut junction.starting)? {
            self.gather(point, &mut junction)?;
            if let Some(corner) = self.add_point(point, origin, &junction)? {
                self.pass(corner, &mut junction)?;
            }
            for neighbour in [junction.below.take(), junction.above.take()].into_iter().flatten() {
                self.active.put(neighbour);
            }
        }
        if self.active.is_empty() { Ok(()) } else { Err(Stop::OutOfOrder) }
    }

    /// Takes the edges at `point` and their two neighbours out of the active list, and cuts those that cross.
    fn gather(&mut self, point: Point, junction: &mut Junction) -> std::result::Result<(), Stop> {
        self.active.seek(|edge| edge.segment.side(point) > 0.0);
        junction.below = self.active.take_below();
        junction.above = self.active.take_above();
        loop {
            while junction.above.as_ref().is_some_and(|edge| edge.segment.touches(point, self.tolerance)) {
                self.absorb(point, junction, Side::Upper)?;
            }
            while junction.below.as_ref().is_some_and(|edge| edge.segment.touches(point, self.tolerance)) {
                self.absorb(point, junction, Side::Lower)?;
            }
            self.arrange(point, &mut junction.starting)?;

            let below = junction.below.as_mut().map(|edge| &mut edge.segment);
            let above = junction.above.as_mut().map(|edge| &mut edge.segment);
            let late = if junction.starting.is_empty() {
                self.cut_if_crossing(point, below, above)?.then_some(Side::Lower)
            } else if self.cut_if_crossing(point, below, junction.starting.first_mut())? {
                Some(Side::Lower)
            } else {
                self.cut_if_crossing(point, junction.starting.last_mut(), above)?.then_some(Side::Upper)
            };
            let Some(side) = late else { return Ok(()) };
            self.absorb(point, junction, side)?;
        }
    }

    /// Ends one of the neighbours at `point`, and starts its rest there.
    fn absorb(&mut self, point: Point, junction: &mut Junction, side: Side) -> std::result::Result<(), Stop> {
        let (edge, place) = match side {
            Side::Lower => (replace(&mut junction.below, self.active.take_below()), 0),
            Side::Upper => (replace(&mut junction.above, self.active.take_above()), junction.ending.len()),
        };
        let mut edge = edge.filter(|edge| edge.segment.end >= point).ok_or(Stop::OutOfOrder)?;
        junction.starting.extend(edge.segment.cut(point));
        junction.ending.insert(place, edge);
        Ok(())
    }

    /// Sorts the segments that start at `point`, and makes one of those that run together.
    fn arrange(&mut self, point: Point, starting: &mut Vec<Segment>) -> Result {
        starting.sort_by(|a, b| 0.0.partial_cmp(&turn(point, a.end, b.end)).unwrap_or(std::cmp::Ordering::Equal));
        let mut result = Ok(());
        starting.dedup_by(|other, kept| {
            if !kept.overlaps(other) {
                return false;
            }
            if other.end < kept.end {
                std::mem::swap(kept, other);
            }
            kept.winding += other.winding;
            result = result.clone().and(self.queue.add(other.cut(kept.end)));
            true
        });
        result
    }

    /// Cuts two neighbours where they cross. Returns true, and cuts nothing, if that is at `point` itself.
    fn cut_if_crossing(
        &mut self,
        point: Point,
        lower: Option<&mut Segment>,
        upper: Option<&mut Segment>,
    ) -> std::result::Result<bool, Stop> {
        let Some((lower, upper)) = lower.zip(upper) else { return Ok(false) };
        let Some(crossing) = lower.crossing(upper, self.tolerance) else { return Ok(false) };
        self.crossings += 1;
        self.outline.check_crossings(self.crossings)?;
        // Rounding may put it just behind the sweep line, or just past an end.
        let first_end = if lower.end < upper.end { lower.end } else { upper.end };
        let cut = if crossing < point {
            point
        } else if crossing > first_end {
            first_end
        } else {
            crossing
        };
        if first_end <= point || !(0..2).all(|axis| (cut[axis] - crossing[axis]).abs() <= self.tolerance) {
            return Err(Stop::OutOfOrder);
        }
        if cut > point {
            self.queue.add(lower.cut(cut))?;
            self.queue.add(upper.cut(cut))?;
        }
        Ok(cut == point)
    }

    /// `None` for a vertex that is on no edge.
    fn add_point(&mut self, point: Point, origin: Option<Origin>, junction: &Junction) -> Result<Option<Corner>> {
        let mut edges =
            junction.ending.iter().map(|edge| &edge.segment).chain(&junction.starting).map(|segment| segment.edge);
        let Some(first) = edges.next() else { return Ok(None) };
        let origin =
            origin.unwrap_or_else(|| Origin::Crossing([first, edges.find(|&edge| edge != first).unwrap_or(first)]));
        let position = match origin {
            Origin::Vertex(vertex) | Origin::Coincident([vertex, _]) => self.outline.positions[vertex],
            Origin::Crossing(_) => self.plane.lift(point, first.map(|end| self.outline.positions[end])),
        };
        let index = self.triangles.points.len();
        push(&mut self.triangles.points, position)?;
        push(&mut self.origins, (index, origin))?;
        Ok(Some((index, point)))
    }

    /// Gives the point to the regions about it, and puts the starting edges in the place of the ending ones.
    fn pass(&mut self, corner: Corner, junction: &mut Junction) -> Result {
        let corners = &mut self.triangles.corners;
        let mut winding = junction.below.as_ref().map_or(0, |edge| edge.winding);
        let lower = junction.below.as_mut().map_or(Region::Outside, |edge| replace(&mut edge.region, Region::Outside));

        let mut upper = None;
        for edge in junction.ending.drain(..) {
            match [edge.winding - edge.segment.winding, edge.winding].map(|winding| is_inside(self.rule, winding)) {
                [false, true] => push(&mut self.boundary, [edge.first, corner.0])?,
                [true, false] => push(&mut self.boundary, [corner.0, edge.first])?,
                _ => {}
            }
            if let Some(between) = upper.replace(edge.region) {
                between.close(corner, corners)?;
            }
        }
        let [lower, upper] = match upper {
            Some(upper) => [lower, upper],
            None => lower.split(),
        };
        let mut lower = lower.add(corner, Side::Upper, corners)?;
        let mut upper = Some(upper.add(corner, Side::Lower, corners)?);
        if let Some(upper) = upper.take_if(|_| junction.starting.is_empty()) {
            lower = lower.merge(upper);
        }

        if let Some(mut below) = junction.below.take() {
            below.region = lower;
            self.active.put(below);
        }
        let count = junction.starting.len();
        for (at, segment) in junction.starting.drain(..).enumerate() {
            winding += segment.winding;
            let region = match upper.take_if(|_| at + 1 == count) {
                Some(upper) => upper,
                None if is_inside(self.rule, winding) => Region::begin(corner),
                None => Region::Outside,
            };
            self.active.put(Box::new(Active { segment, first: corner.0, winding, region }));
        }
        Ok(())
    }

    fn finish(mut self) -> Result<(Triangulation, Origins)> {
        let mut triangles = take(&mut self.triangles);
        // Sorted, the boundary edges from each point are together, and `starts` finds them.
        self.boundary.sort_unstable();
        let mut starts = filled(0, triangles.points.len())?;
        for (at, &[from, _]) in self.boundary.iter().enumerate().rev() {
            starts[from] = at;
        }
        let is_boundary = |edge: Edge| {
            self.boundary[starts[edge[0]]..].iter().take_while(|other| other[0] == edge[0]).any(|&other| other == edge)
        };
        let mut flags = reserved(triangles.corners.len())?;
        flags.extend((0..triangles.corners.len()).map(|corner| is_boundary(triangles.edge(corner))));
        triangles.boundary = flags;
        Ok((triangles, self.origins))
    }
}
