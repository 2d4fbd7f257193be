//! A disk, or a sector of one, in the plane z = 0.

use glbegin_gl::Mode;

use super::{Pen, Style};
use crate::vector::{arc, circle};

pub(super) fn trace(pen: &mut Pen, [inner, outer]: [f64; 2], slices: usize, loops: usize, start: f64, sweep: f64) {
    let sweep = if sweep.abs() > 360.0 { 360.0 } else { sweep };
    let start = (start + sweep.min(0.0)).to_radians();
    let sweep = sweep.abs();
    let whole = sweep == 360.0;
    let around = if whole { circle(start, slices) } else { arc(start, sweep.to_radians(), slices) };
    let spokes = if whole { slices } else { slices + 1 };

    // Rings are counted inwards.
    let vertex = |pen: &mut Pen, slice: usize, ring: usize| {
        let (sin, cos) = around[slice];
        let radius = outer - (outer - inner) * (ring as f64 / loops as f64);
        let spread = radius / outer / 2.0;
        pen.vertex([radius * sin, radius * cos, 0.0], [0.5 + spread * sin, 0.5 + spread * cos]);
    };
    let ring = |pen: &mut Pen, ring| {
        pen.mesh.begin(Mode::LineStrip);
        (0..=slices).for_each(|slice| vertex(pen, slice, ring));
    };
    let spoke = |pen: &mut Pen, mode, slice| {
        pen.mesh.begin(mode);
        (0..=loops).for_each(|ring| vertex(pen, slice, ring));
    };

    let normal = [0.0, 0.0, pen.direction()];
    pen.normal(normal, normal);
    match pen.quadric.style {
        Style::Fill => {
            let strips = if inner == 0.0 { loops - 1 } else { loops };
            if inner == 0.0 {
                pen.mesh.begin(Mode::TriangleFan);
                vertex(pen, 0, loops);
                (0..=slices)
                    .for_each(|step| vertex(pen, if pen.quadric.inside { step } else { slices - step }, strips));
            }
            for ring in 0..strips {
                pen.mesh.begin(Mode::QuadStrip);
                for slice in 0..=slices {
                    pen.facing([ring, ring + 1]).into_iter().for_each(|ring| vertex(pen, slice, ring));
                }
            }
        }
        Style::Point => (0..spokes).for_each(|slice| spoke(pen, Mode::Points, slice)),
        Style::Line if inner == outer => ring(pen, 0),
        Style::Line => {
            (0..=loops).for_each(|index| ring(pen, index));
            (0..spokes).for_each(|slice| spoke(pen, Mode::LineStrip, slice));
        }
        Style::Silhouette => {
            if !whole {
                spoke(pen, Mode::LineStrip, 0);
                spoke(pen, Mode::LineStrip, slices);
            }
            ring(pen, 0);
            if inner != outer {
                ring(pen, loops);
            }
        }
    }
}
