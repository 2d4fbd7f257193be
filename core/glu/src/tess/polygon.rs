//! Turns a finished polygon into the events that its callbacks get.

use glbegin_gl::constants::{GL_LINE_LOOP, GL_TRIANGLE_FAN, GL_TRIANGLES};
use tess2_rust::WindingRule;

use super::TessEvent;
use super::combine::combine;
use super::crossings::Crossings;
use super::triangulation::{Origins, Outline, Triangulation, is_inside};
use super::{large, libtess};
use crate::error::Result;
use crate::memory::require_memory;
use crate::vector::{Vec3, add, cross, dot, sub};

/// libGLU sweeps a contour with more vertices than this even if it is a fan.
const LONGEST_FAN: usize = 100;

/// Up to this many vertices, a polygon gets the very triangles that libGLU would make.
const LARGEST_FOR_LIBTESS: usize = 2048;

pub(super) struct Polygon {
    pub(super) contours: Vec<Vec<Vec3>>,
    pub(super) normal: Vec3,
    pub(super) rule: WindingRule,
    pub(super) boundary_only: bool,
    pub(super) flags_edges: bool,
    pub(super) can_combine: bool,
}

impl Polygon {
    pub(super) fn events(mut self) -> Result<Vec<TessEvent>> {
        self.contours.retain(|contour| !contour.is_empty());
        if let Some(events) = self.as_fan() {
            return Ok(events);
        }
        let outline = Outline::new(&self.contours)?;
        let (triangles, origins) = self.triangulate(&outline)?;
        let (mut events, vertex_of) = combine(&outline, &triangles.points, origins, self.can_combine)?;
        if self.boundary_only {
            for outline in triangles.outlines()? {
                events.try_reserve(outline.len() + 2)?;
                events.extend(primitive(GL_LINE_LOOP, outline.into_iter().map(|point| vertex_of[point])));
            }
        } else if !triangles.corners.is_empty() {
            events.try_reserve_exact(triangles.corners.len() * (1 + usize::from(self.flags_edges)) + 2)?;
            events.push(TessEvent::Begin(GL_TRIANGLES));
            let mut flag = None;
            for (&point, &is_boundary) in triangles.corners.iter().zip(&triangles.boundary) {
                if self.flags_edges && flag.replace(is_boundary) != Some(is_boundary) {
                    events.push(TessEvent::EdgeFlag(is_boundary));
                }
                events.push(TessEvent::Vertex(vertex_of[point]));
            }
            events.push(TessEvent::End);
        }
        Ok(events)
    }

    fn triangulate(&self, outline: &Outline) -> Result<(Triangulation, Origins)> {
        if outline.positions.len() > LARGEST_FOR_LIBTESS
            && let Some(result) = large::triangulate(outline, self.rule, self.normal)?
        {
            return Ok(result);
        }
        let crossings = Crossings::find(outline)?;
        require_memory((outline.positions.len() + crossings.count()) * libtess::BYTES_PER_POINT)?;
        let (triangles, vertices) = libtess::triangulate(&self.contours, self.rule, self.normal)?;
        let origins = crossings.origins(&triangles.points, &vertices);
        Ok((triangles, origins))
    }

    /// A lone contour whose first vertex sees all the others in turn needs no sweep. libGLU makes it
    /// a fan, and colours blend as they do there only if the triangles are the same.
    fn as_fan(&self) -> Option<Vec<TessEvent>> {
        let [contour] = &self.contours[..] else { return None };
        if self.flags_edges || contour.len() > LONGEST_FAN {
            return None;
        }
        let areas: Vec<_> =
            contour[1..].windows(2).map(|edge| cross(sub(edge[0], contour[0]), sub(edge[1], contour[0]))).collect();
        let mut normal = self.normal;
        if normal == [0.0; 3] {
            normal = areas
                .iter()
                .fold(normal, |sum, &area| if dot(area, sum) < 0.0 { sub(sum, area) } else { add(sum, area) });
        }
        let turns = |sign: f64| areas.iter().any(|&area| dot(area, normal) * sign > 0.0);
        let is_anticlockwise = match (turns(1.0), turns(-1.0)) {
            (true, true) => return None,
            (false, false) => return Some(Vec::new()),
            (is_anticlockwise, _) => is_anticlockwise,
        };
        let is_inside = is_inside(self.rule, if is_anticlockwise { 1 } else { -1 });
        let count = contour.len();
        let mode = match count {
            _ if self.boundary_only => GL_LINE_LOOP,
            3 => GL_TRIANGLES,
            _ => GL_TRIANGLE_FAN,
        };
        let vertices = (0..count).map(|step| if is_anticlockwise { step } else { (count - step) % count });
        Some(if is_inside { primitive(mode, vertices).collect() } else { Vec::new() })
    }
}

fn primitive(mode: u32, vertices: impl Iterator<Item = usize>) -> impl Iterator<Item = TessEvent> {
    [TessEvent::Begin(mode)].into_iter().chain(vertices.map(TessEvent::Vertex)).chain([TessEvent::End])
}
