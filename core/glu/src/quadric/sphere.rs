//! A sphere about the origin. Stacks are counted from the pole on the positive z axis.

use std::f64::consts::PI;

use glbegin_gl::Mode;

use super::{Pen, Style};
use crate::vector::{Vec3, arc, circle, meridian, scale};

/// A sine and a cosine.
type Angle = (f64, f64);

struct Sphere {
    radius: f64,
    slices: usize,
    stacks: usize,
    around: Vec<Angle>,
    down: Vec<Angle>,
    /// Half a slice before each of `around`, and half a stack before each of `down`, for facets' normals.
    between_slices: Vec<Angle>,
    between_stacks: Vec<Angle>,
}

pub(super) fn trace(pen: &mut Pen, radius: f64, slices: usize, stacks: usize) {
    let sphere = Sphere {
        radius,
        slices,
        stacks,
        around: circle(0.0, slices),
        down: meridian(stacks),
        between_slices: circle(-PI / slices as f64, slices),
        between_stacks: arc(-0.5 * PI / stacks as f64, PI, stacks),
    };
    match pen.quadric.style {
        Style::Fill => sphere.fill(pen),
        Style::Point => sphere.dot(pen),
        Style::Line | Style::Silhouette => sphere.outline(pen),
    }
}

fn direction((sin, cos): Angle, (out, up): Angle) -> Vec3 {
    [sin * out, cos * out, up]
}

impl Sphere {
    /// Gives a vertex, with `facet` as its normal if normals are flat.
    fn vertex(&self, pen: &mut Pen, slice: usize, stack: usize, facet: Vec3) {
        let unit = direction(self.around[slice], self.down[stack]);
        pen.normal(scale(unit, pen.direction()), scale(facet, pen.direction()));
        let tex_coord = [1.0 - slice as f64 / self.slices as f64, 1.0 - stack as f64 / self.stacks as f64];
        pen.vertex(scale(unit, self.radius), tex_coord);
    }

    /// The normal of the facet that ends at `slice` and `stack`.
    fn facet(&self, slice: usize, stack: usize) -> Vec3 {
        direction(self.between_slices[slice], self.between_stacks[stack])
    }

    fn fill(&self, pen: &mut Pen) {
        // A pole has a different texture coordinate in each slice, so only a plain sphere can have fans.
        let mut strips = 0..self.stacks;
        if !pen.quadric.textured {
            self.cap(pen, 0, 1, !pen.quadric.inside);
            self.cap(pen, self.stacks, self.stacks - 1, pen.quadric.inside);
            strips = 1..self.stacks - 1;
        }
        for stack in strips {
            pen.mesh.begin(Mode::QuadStrip);
            let [first, second] = pen.facing([stack + 1, stack]);
            for slice in 0..=self.slices {
                // libGLU changes a flat normal between the two vertices.
                self.vertex(pen, slice, first, self.facet(slice.saturating_sub(1), stack + 1));
                self.vertex(pen, slice, second, self.facet(slice, stack + 1));
            }
        }
    }

    fn cap(&self, pen: &mut Pen, pole: usize, rim: usize, backwards: bool) {
        pen.mesh.begin(Mode::TriangleFan);
        self.vertex(pen, 0, pole, direction(self.around[0], self.down[pole]));
        for step in 0..=self.slices {
            let slice = if backwards { self.slices - step } else { step };
            let facet = if backwards { (slice + 1) % self.slices } else { slice };
            self.vertex(pen, slice, rim, self.facet(facet, pole.max(rim)));
        }
    }

    fn dot(&self, pen: &mut Pen) {
        pen.mesh.begin(Mode::Points);
        for stack in 0..=self.stacks {
            for slice in 0..self.slices {
                self.vertex(pen, slice, stack, direction(self.around[slice], self.down[stack]));
            }
        }
    }

    fn outline(&self, pen: &mut Pen) {
        for stack in 1..self.stacks {
            pen.mesh.begin(Mode::LineStrip);
            for slice in 0..=self.slices {
                self.vertex(pen, slice, stack, direction(self.between_slices[slice], self.down[stack]));
            }
        }
        for slice in 0..self.slices {
            pen.mesh.begin(Mode::LineStrip);
            for stack in 0..=self.stacks {
                self.vertex(pen, slice, stack, direction(self.around[slice], self.between_stacks[stack]));
            }
        }
    }
}
