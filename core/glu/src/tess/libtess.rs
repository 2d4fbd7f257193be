//! The one place that talks to `tess2-rust`, a port of the sweep that libGLU uses.

use std::panic::catch_unwind;

use tess2_rust::{ElementType, Tessellator, WindingRule};

use super::triangulation::Triangulation;
use crate::error::{Error, Result};
use crate::memory::require_memory;
use crate::vector::Vec3;

/// The largest coordinate that the sweep is given. It refuses those above 2^50.
const LARGEST: f64 = (1u64 << 40) as f64;

/// More than the sweep's mesh and its results take for each vertex or crossing.
pub(super) const BYTES_PER_POINT: usize = 1536;

/// The triangles, and for each of their points which vertex of the contours it is: `None` where edges cross.
///
/// A zero `normal` is worked out from the contours. Coordinates must be finite.
pub(crate) fn triangulate(
    contours: &[Vec<Vec3>],
    rule: WindingRule,
    normal: Vec3,
) -> Result<(Triangulation, Vec<Option<usize>>)> {
    let count: usize = contours.iter().map(Vec::len).sum();
    require_memory(count * BYTES_PER_POINT)?;
    let largest = contours.iter().flatten().flatten().fold(0.0, |largest, value| value.abs().max(largest));
    // A power of two, so that scaling is exact.
    let shrink = libm::scalbn(1.0, -libm::frexp((largest / LARGEST).max(0.5)).1);
    let swept = catch_unwind(|| {
        let mut sweep = Tessellator::new();
        for contour in contours {
            sweep.add_contour(3, &contour.iter().flatten().map(|value| value * shrink).collect::<Vec<_>>());
        }
        sweep.tessellate(rule, ElementType::Polygons, 3, 3, Some(normal)).then_some(sweep)
    });
    let sweep = swept.ok().flatten().ok_or_else(|| Error::invalid_value("the contours are too degenerate"))?;

    let points = sweep.vertices().as_chunks().0.iter().map(|point| point.map(|value| value / shrink)).collect();
    let mut result = Triangulation { points, ..Triangulation::default() };
    for (corners, flags) in sweep.elements().chunks(3).zip(sweep.edge_flags().chunks(3)) {
        if corners.iter().all(|&corner| (corner as usize) < result.points.len()) {
            result.corners.extend(corners.iter().map(|&corner| corner as usize));
            result.boundary.extend(flags.iter().map(|&flag| flag != 0));
        }
    }
    let vertices = sweep.vertex_indices().iter().map(|&at| Some(at as usize).filter(|&at| at < count)).collect();
    Ok((result, vertices))
}
