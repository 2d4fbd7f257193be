//! GLUT's shapes, with freeglut's sizes, orientation and order of vertices.

mod polyhedra;
mod round;
mod tea_set;

use glbegin_gl::Context;

pub(crate) use polyhedra::{CUBE, DODECAHEDRON, ICOSAHEDRON, OCTAHEDRON, RHOMBIC_DODECAHEDRON, TETRAHEDRON};
pub(crate) use tea_set::{TEACUP, TEAPOT, TEASPOON};

use crate::error::Result;
use crate::mesh::{Key, MeshBuilder, cached};
use crate::vector::Vec3;

/// How a shape is drawn. Each method draws one shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    Solid,
    Wire,
}

impl Style {
    pub(crate) fn polyhedron(self, gl: &mut Context, shape: &polyhedra::Polyhedron, size: f64) -> Result {
        self.draw(gl, shape.name, [size], || shape.mesh(self, size))
    }

    pub(crate) fn sponge(self, gl: &mut Context, levels: i32, offset: Vec3, size: f64) -> Result {
        let [x, y, z] = offset;
        self.draw(gl, "sponge", [levels.into(), x, y, z, size], || polyhedra::sponge(self, levels, offset, size))
    }

    pub(crate) fn sphere(self, gl: &mut Context, radius: f64, slices: i32, stacks: i32) -> Result {
        self.draw(gl, "sphere", [radius, slices.into(), stacks.into()], || {
            round::sphere(self, radius, count(slices), count(stacks))
        })
    }

    pub(crate) fn cone(self, gl: &mut Context, base: f64, height: f64, slices: i32, stacks: i32) -> Result {
        self.draw(gl, "cone", [base, height, slices.into(), stacks.into()], || {
            round::tube(self, round::Top::Apex, base, height, count(slices), count(stacks))
        })
    }

    pub(crate) fn cylinder(self, gl: &mut Context, radius: f64, height: f64, slices: i32, stacks: i32) -> Result {
        self.draw(gl, "cylinder", [radius, height, slices.into(), stacks.into()], || {
            round::tube(self, round::Top::Lid, radius, height, count(slices), count(stacks))
        })
    }

    pub(crate) fn torus(self, gl: &mut Context, inner: f64, outer: f64, sides: i32, rings: i32) -> Result {
        self.draw(gl, "torus", [inner, outer, sides.into(), rings.into()], || {
            round::torus(self, inner, outer, count(sides).max(2), count(rings).max(2))
        })
    }

    pub(crate) fn tea_piece(self, gl: &mut Context, piece: &tea_set::Piece, size: f64) -> Result {
        self.draw(gl, piece.name, [size], || Ok(piece.mesh(self, size)))
    }

    fn draw<const N: usize>(
        self,
        gl: &mut Context,
        shape: &'static str,
        arguments: [f64; N],
        build: impl FnOnce() -> Result<MeshBuilder>,
    ) -> Result {
        cached(Key::new(shape, self as u32, arguments), build)?.draw(gl);
        Ok(())
    }
}

fn count(given: i32) -> usize {
    given.max(0) as usize
}
