//! The shapes that are turned about the z axis.

use std::array::from_fn;

use glbegin_gl::Mode;

use super::Style;
use crate::error::Result;
use crate::mesh::MeshBuilder;
use crate::vector::{Vec3, circle, meridian, normalize, scale};

/// Adds the triangles between two rings of `steps` edges, given each ring's positions and normals.
fn band(mesh: &mut MeshBuilder, steps: usize, pair: impl Fn(usize) -> [(Vec3, Vec3); 2]) {
    mesh.primitive(Mode::TriangleStrip, (0..=steps).flat_map(pair));
}

pub(super) fn sphere(style: Style, radius: f64, slices: usize, stacks: usize) -> Result<MeshBuilder> {
    if slices == 0 || stacks < 2 {
        return Ok(MeshBuilder::default());
    }
    let mut mesh = MeshBuilder::for_grid(slices, stacks)?;
    let around = circle(0.0, slices);
    let down = meridian(stacks);
    let vertex = |slice: usize, stack: usize| {
        let (sin, cos) = around[slice];
        let (out, up) = down[stack];
        let normal = [cos * out, -sin * out, up];
        (scale(normal, radius), normal)
    };
    if style == Style::Solid {
        for stack in 0..stacks {
            band(&mut mesh, slices, |slice| [vertex(slice, stack + 1), vertex(slice, stack)]);
        }
    } else {
        for slice in 0..slices {
            mesh.primitive(Mode::LineStrip, (0..=stacks).map(|stack| vertex(slice, stack)));
        }
        for stack in 1..stacks {
            mesh.primitive(Mode::LineLoop, (0..slices).map(|slice| vertex(slice, stack)));
        }
    }
    Ok(mesh)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Top {
    Apex,
    Lid,
}

/// A cone or a cylinder, closed at its ends.
pub(super) fn tube(
    style: Style,
    top: Top,
    radius: f64,
    height: f64,
    slices: usize,
    stacks: usize,
) -> Result<MeshBuilder> {
    if slices == 0 || stacks == 0 {
        return Ok(MeshBuilder::default());
    }
    let mut mesh = MeshBuilder::for_grid(slices, stacks)?;
    let around = circle(0.0, slices);
    let [out, up, _] = if top == Top::Apex { normalize([height, radius, 0.0]) } else { [1.0, 0.0, 0.0] };
    let vertex = |slice: usize, stack: usize| {
        let (sin, cos) = around[slice];
        let share = stack as f64 / stacks as f64;
        let radius = if top == Top::Apex { radius * (1.0 - share) } else { radius };
        ([cos * radius, -sin * radius, height * share], [cos * out, -sin * out, up])
    };
    if style == Style::Solid {
        let downwards = [0.0, 0.0, -1.0];
        let upwards = [0.0, 0.0, 1.0];
        band(&mut mesh, slices, |slice| [([0.0; 3], downwards), (vertex(slice, 0).0, downwards)]);
        for stack in 0..stacks {
            band(&mut mesh, slices, |slice| [vertex(slice, stack), vertex(slice, stack + 1)]);
        }
        if top == Top::Lid {
            band(&mut mesh, slices, |slice| [(vertex(slice, stacks).0, upwards), ([0.0, 0.0, height], upwards)]);
        }
    } else {
        mesh.primitive(Mode::Lines, (0..slices).flat_map(|slice| [vertex(slice, 0), vertex(slice, stacks)]));
        for stack in 0..stacks + usize::from(top == Top::Lid) {
            mesh.primitive(Mode::LineLoop, (0..slices).map(|slice| vertex(slice, stack)));
        }
    }
    Ok(mesh)
}

/// `inner` is the radius of the tube, and `outer` that of the circle along its middle.
pub(super) fn torus(style: Style, inner: f64, outer: f64, sides: usize, rings: usize) -> Result<MeshBuilder> {
    let mut mesh = MeshBuilder::for_grid(rings, sides)?;
    let around = circle(0.0, rings);
    let across = circle(0.0, sides);
    let vertex = |ring: usize, side: usize| {
        let (sin, cos) = around[ring];
        let (down, out) = across[side];
        let middle = [cos * outer, sin * outer, 0.0];
        let normal = [cos * out, sin * out, -down];
        (from_fn(|axis| middle[axis] + normal[axis] * inner), normal)
    };
    if style == Style::Solid {
        for side in 0..sides {
            band(&mut mesh, rings, |ring| [vertex(ring, side), vertex(ring, side + 1)]);
        }
    } else {
        for ring in 0..rings {
            mesh.primitive(Mode::LineLoop, (0..sides).map(|side| vertex(ring, side)));
        }
        for side in 0..sides {
            mesh.primitive(Mode::LineLoop, (0..rings).map(|ring| vertex(ring, side)));
        }
    }
    Ok(mesh)
}
