//! A cylinder or cone along the z axis, from z = 0.

use std::f64::consts::PI;

use glbegin_gl::Mode;

use super::{Pen, Style};
use crate::vector::{circle, length};

pub(super) fn trace(pen: &mut Pen, [base, top]: [f64; 2], height: f64, slices: usize, stacks: usize) {
    let around = circle(0.0, slices);
    let between = circle(-PI / slices as f64, slices);
    let slant = length([base - top, height]);
    // As in libGLU, an inward normal keeps the z of the outward one.
    let outward = pen.direction() * height / slant;
    let normal = |(sin, cos): (f64, f64), z: f64| [outward * sin, outward * cos, z];
    let tilt = (base - top) / slant;
    // A flat normal is that of the facet which ends at this slice, or of the slice itself along a line.
    let vertex = |pen: &mut Pen, slice: usize, stack: usize, flat: &[(f64, f64)], tilt: f64| {
        let (sin, cos) = around[slice];
        let share = stack as f64 / stacks as f64;
        let radius = base + (top - base) * share;
        pen.normal(normal(around[slice], tilt), normal(flat[slice], tilt));
        pen.vertex([radius * sin, radius * cos, height * share], [1.0 - slice as f64 / slices as f64, share]);
    };
    let lengthwise = |pen: &mut Pen, mode, tilt| {
        for slice in 0..slices {
            pen.mesh.begin(mode);
            (0..=stacks).for_each(|stack| vertex(pen, slice, stack, &around, tilt));
        }
    };

    match pen.quadric.style {
        Style::Fill => {
            for stack in 0..stacks {
                pen.mesh.begin(Mode::QuadStrip);
                for slice in 0..=slices {
                    pen.facing([stack, stack + 1])
                        .into_iter()
                        .for_each(|stack| vertex(pen, slice, stack, &between, tilt));
                }
            }
        }
        Style::Point => lengthwise(pen, Mode::Points, tilt),
        Style::Line | Style::Silhouette => {
            let inner_rings = if pen.quadric.style == Style::Line { 1..stacks } else { 0..0 };
            for stack in inner_rings.chain([0, stacks]) {
                pen.mesh.begin(Mode::LineStrip);
                (0..=slices).for_each(|slice| vertex(pen, slice, stack, &between, tilt));
            }
            // libGLU does not tilt the normals of these lines.
            lengthwise(pen, Mode::LineStrip, 0.0);
        }
    }
}
