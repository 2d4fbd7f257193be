//! The combine events, which have the script make a vertex for each point that is not simply one of its own.

use std::collections::HashMap;

use super::TessEvent;
use super::triangulation::{Edge, Origin, Origins, Outline};
use crate::constants::glu;
use crate::error::{Error, Result};
use crate::memory::{filled, push};
use crate::vector::{Vec3, share_along};

/// A vertex and its position.
type Placed = (usize, Vec3);
/// Where each edge was last cut.
type Cuts = HashMap<Edge, Placed>;

/// The events, and the script's vertex that each of `points` is once they are delivered.
pub(super) fn combine(
    outline: &Outline,
    points: &[Vec3],
    origins: Origins,
    has_callback: bool,
) -> Result<(Vec<TessEvent>, Vec<usize>)> {
    let mut events = Vec::new();
    let mut vertex_of = filled(0, points.len())?;
    let mut cuts = Cuts::new();
    for (at, origin) in origins {
        let new = outline.positions.len() + events.len();
        let event = match (origin, has_callback) {
            (Origin::Vertex(vertex), _) | (Origin::Coincident([vertex, _]), false) => {
                vertex_of[at] = vertex;
                continue;
            }
            (Origin::Coincident([first, second]), true) => TessEvent::Combine {
                position: points[at],
                sources: [Some(first), Some(second), None, None],
                weights: [0.5, 0.5, 0.0, 0.0],
            },
            (Origin::Crossing(edges), true) => {
                cuts.try_reserve(2)?;
                crossing(outline, edges, (new, points[at]), &mut cuts)
            }
            (Origin::Crossing(_), false) => {
                let message = "the polygon's edges cross, which needs a GLU_TESS_COMBINE callback";
                return Err(Error::new(glu::TESS_NEED_COMBINE_CALLBACK, message));
            }
        };
        vertex_of[at] = new;
        push(&mut events, event)?;
    }
    Ok((events, vertex_of))
}

/// Makes a new vertex from two edges, with half the weight from each. As in libGLU, an edge that has been cut
/// starts at its last cut.
fn crossing(outline: &Outline, edges: [Edge; 2], (new, point): Placed, cuts: &mut Cuts) -> TessEvent {
    let [[(a, first), (b, second)], [(c, third), (d, fourth)]] = edges.map(|edge| {
        let mut ends = edge.map(|vertex| (vertex, outline.positions[vertex]));
        ends.sort_by(|a, b| outline.sweep_order(a.1, b.1));
        if let Some(cut) = cuts.insert(edge, (new, point)).filter(|cut| cut.0 != new) {
            // Rounding can put the cuts of an upright edge out of order.
            let [own, earlier] = [point, cut.1].map(|at| share_along(ends.map(|end| end.1), at));
            ends[usize::from(own < earlier)] = cut;
        }
        let share = share_along(ends.map(|end| end.1), point) as f32;
        [(ends[0].0, 1.0 - share), (ends[1].0, share)]
    });
    let weights = [first, second, third, fourth].map(|weight| weight / 2.0);
    TessEvent::Combine { position: point, sources: [a, b, c, d].map(Some), weights }
}
