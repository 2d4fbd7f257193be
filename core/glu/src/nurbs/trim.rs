//! Cuts a surface's sampling grid by its trimming loops.
//!
//! The grid is halved again and again, and the loops are clipped to each half. A block that no loop
//! passes through is wholly kept or wholly dropped, so only the cells along a loop need a sweep.

use std::ops::Range;

use tess2_rust::WindingRule;

use super::spline::{Point, Spline, cartesian};
use crate::constants::glu;
use crate::error::{Error, Result};
use crate::tess::libtess;
use crate::vector::{length, lerp, sub};

/// A place in a surface's domain.
pub(super) type Uv = [f64; 2];

/// The ends of two curves meet if they are no farther apart than this.
const GAP: f64 = 1e-4;
/// The steps along each piece of a trimming spline. Grid lines cut it further.
const STEPS_PER_SPAN: usize = 24;

/// A closed path, with the part of the surface that is kept on its left.
#[derive(Clone, Debug, Default)]
pub(super) struct Loop(Vec<Uv>);

impl Loop {
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn add_points(&mut self, points: impl IntoIterator<Item = Point>) -> Result {
        let points: Vec<_> = points.into_iter().map(cartesian).map(|[u, v, _]| [u, v]).collect();
        if !points.as_flattened().iter().all(|value| value.is_finite()) {
            return Err(Error::invalid_value("a trimming curve's points must be finite"));
        }
        let end = self.0.pop();
        if let (Some(end), Some(&start)) = (end, points.first()) {
            join(end, start)?;
        }
        self.0.extend(if points.is_empty() { Vec::from_iter(end) } else { points });
        Ok(())
    }

    pub(super) fn add_spline(&mut self, spline: &Spline) -> Result {
        let steps = if spline.knots[0].order > 2 { STEPS_PER_SPAN } else { 1 };
        let divide =
            |[start, end]: [f64; 2]| (0..steps).map(move |step| start + (end - start) * step as f64 / steps as f64);
        let parameters = spline.knots[0].spans().flat_map(divide).chain([spline.knots[0].domain()[1]]);
        self.add_points(parameters.map(|at| spline.value(spline.weights([at, 0.0]).each_ref())))
    }

    pub(super) fn close(mut self) -> Result<Self> {
        let (Some(end), Some(&start)) = (self.0.pop(), self.0.first()) else {
            return Err(Error::plain(glu::NURBS_ERROR18));
        };
        join(end, start).map(|()| self)
    }

    fn edges(&self) -> impl Iterator<Item = (Uv, Uv)> {
        self.0.iter().copied().zip(self.0.iter().copied().cycle().skip(1))
    }

    /// Positive if the loop runs anticlockwise.
    fn area(&self) -> f64 {
        self.edges().map(|(from, to)| (from[0] - to[0]) * (from[1] + to[1] - 2.0 * self.0[0][1]) / 2.0).sum()
    }

    /// The loop with whatever is past `limit` laid along it, which keeps the winding of every point
    /// that is left (Sutherland-Hodgman). `side` is 1 to keep what is above the limit, or -1.
    fn clipped(&self, axis: usize, limit: f64, side: f64) -> Self {
        let mut kept = Vec::new();
        for (from, to) in self.edges() {
            let [from_depth, to_depth] = [from, to].map(|point| (point[axis] - limit) * side);
            if from_depth >= 0.0 {
                kept.push(from);
            }
            if from_depth.min(to_depth) < 0.0 && from_depth.max(to_depth) > 0.0 {
                let mut crossing = lerp(from, to, from_depth / (from_depth - to_depth));
                crossing[axis] = limit;
                kept.push(crossing);
            }
        }
        Self(kept)
    }
}

fn join(end: Uv, start: Uv) -> Result {
    if length(sub(end, start)) <= GAP { Ok(()) } else { Err(Error::plain(glu::NURBS_ERROR31)) }
}

/// What is left of a grid.
#[derive(Debug, Default)]
pub(super) struct Pieces {
    /// Blocks of whole cells, as ranges of cells along u and v.
    pub(super) blocks: Vec<[Range<usize>; 2]>,
    /// The parts of the cells that a loop cuts, anticlockwise.
    pub(super) triangles: Vec<[Uv; 3]>,
}

impl Pieces {
    pub(super) fn new(grid: &[Vec<f64>; 2], loops: &[Loop]) -> Result<Self> {
        let whole = grid.each_ref().map(|lines| 0..lines.len() - 1);
        if loops.is_empty() {
            return Ok(Self { blocks: vec![whole], triangles: Vec::new() });
        }
        if loops.iter().map(Loop::area).sum::<f64>() <= 0.0 {
            return Err(Error::new(glu::NURBS_ERROR28, "the outermost trimming loop must run anticlockwise"));
        }
        let mut loops = loops.to_vec();
        for (axis, lines) in grid.iter().enumerate() {
            loops = clip(&clip(&loops, axis, lines[0], 1.0), axis, lines[lines.len() - 1], -1.0);
        }
        let mut pieces = Self::default();
        pieces.cut(grid, whole, &loops)?;
        Ok(pieces)
    }

    /// Adds what `loops`, which lie within `block`, keep of it.
    fn cut(&mut self, grid: &[Vec<f64>; 2], block: [Range<usize>; 2], loops: &[Loop]) -> Result {
        let sides = [0, 1].map(|axis| [grid[axis][block[axis].start], grid[axis][block[axis].end]]);
        let on_border =
            |(from, to): (Uv, Uv)| (0..2).any(|axis| from[axis] == to[axis] && sides[axis].contains(&from[axis]));
        if loops.iter().flat_map(Loop::edges).all(on_border) {
            let area: f64 = sides.iter().map(|[start, end]| end - start).product();
            if loops.iter().map(Loop::area).sum::<f64>() > area / 2.0 {
                self.blocks.push(block);
            }
            return Ok(());
        }

        let axis = usize::from(block[1].len() > block[0].len());
        let Range { start, end } = block[axis];
        if end - start == 1 {
            let contours: Vec<_> =
                loops.iter().map(|path| path.0.iter().map(|&[u, v]| [u, v, 0.0]).collect()).collect();
            let (kept, _) = libtess::triangulate(&contours, WindingRule::Positive, [0.0, 0.0, 1.0])?;
            let place = |corner: usize| [kept.points[corner][0], kept.points[corner][1]];
            self.triangles.extend(kept.corners.as_chunks().0.iter().map(|triangle| triangle.map(place)));
            return Ok(());
        }
        let middle = start.midpoint(end);
        for (cells, side) in [(start..middle, -1.0), (middle..end, 1.0)] {
            let mut half = block.clone();
            half[axis] = cells;
            self.cut(grid, half, &clip(loops, axis, grid[axis][middle], side))?;
        }
        Ok(())
    }
}

fn clip(loops: &[Loop], axis: usize, limit: f64, side: f64) -> Vec<Loop> {
    loops.iter().map(|path| path.clipped(axis, limit, side)).filter(|path| path.0.len() >= 3).collect()
}
