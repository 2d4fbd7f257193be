//! The shapes with flat faces.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

use glbegin_gl::Mode;

use super::Style;
use crate::error::Result;
use crate::mesh::MeshBuilder;
use crate::vector::{Vec3, add, cross, normalize, scale, sub};

pub(crate) struct Polyhedron {
    pub(super) name: &'static str,
    corners: &'static [Vec3],
    /// Each face's corners, anticlockwise as seen from outside.
    faces: &'static [&'static [usize]],
}

impl Polyhedron {
    pub(super) fn mesh(&self, style: Style, size: f64) -> Result<MeshBuilder> {
        let mut mesh = MeshBuilder::default();
        if style == Style::Solid {
            mesh.begin(Mode::Triangles);
        }
        self.add_faces(&mut mesh, style, [0.0; 3], size);
        Ok(mesh)
    }

    fn add_faces(&self, mesh: &mut MeshBuilder, style: Style, centre: Vec3, size: f64) {
        for face in self.faces {
            let corner = |at: usize| self.corners[face[at]];
            mesh.normal(normalize(cross(sub(corner(1), corner(0)), sub(corner(2), corner(0)))));
            let order: &[usize] = match (style, face.len()) {
                (Style::Solid, 4) => &[0, 1, 2, 0, 2, 3],
                (Style::Solid, 5) => &[0, 1, 2, 0, 2, 4, 4, 2, 3],
                (_, corners) => &[0, 1, 2, 3, 4][..corners],
            };
            if style == Style::Wire {
                mesh.begin(Mode::LineLoop);
            }
            order.iter().for_each(|&at| mesh.vertex(add(centre, scale(corner(at), size))));
        }
    }
}

/// Sierpinski's tetrahedron: each level puts a copy of half the size in each corner.
pub(super) fn sponge(style: Style, levels: i32, centre: Vec3, size: f64) -> Result<MeshBuilder> {
    fn divide(mesh: &mut MeshBuilder, style: Style, levels: i32, centre: Vec3, size: f64) {
        if levels == 0 {
            return TETRAHEDRON.add_faces(mesh, style, centre, size);
        }
        for &corner in TETRAHEDRON.corners {
            divide(mesh, style, levels - 1, add(centre, scale(corner, size / 2.0)), size / 2.0);
        }
    }

    if levels < 0 {
        return Ok(MeshBuilder::default());
    }
    let mut mesh = MeshBuilder::with_room(12.0 * libm::pow(4.0, levels.into()))?;
    if style == Style::Solid {
        mesh.begin(Mode::Triangles);
    }
    divide(&mut mesh, style, levels, centre, size);
    Ok(mesh)
}

#[rustfmt::skip]
pub(crate) const CUBE: Polyhedron = Polyhedron {
    name: "cube",
    corners: &[
        [0.5, 0.5, 0.5], [-0.5, 0.5, 0.5], [-0.5, -0.5, 0.5], [0.5, -0.5, 0.5],
        [0.5, -0.5, -0.5], [0.5, 0.5, -0.5], [-0.5, 0.5, -0.5], [-0.5, -0.5, -0.5],
    ],
    faces: &[&[0, 1, 2, 3], &[0, 3, 4, 5], &[0, 5, 6, 1], &[1, 6, 7, 2], &[7, 4, 3, 2], &[4, 7, 6, 5]],
};

pub(crate) const TETRAHEDRON: Polyhedron = {
    let x = -1.0 / 3.0;
    let y = SQRT_2 / 3.0;
    let z = 0.816_496_580_927_726;
    Polyhedron {
        name: "tetrahedron",
        corners: &[[1.0, 0.0, 0.0], [x, 2.0 * y, 0.0], [x, -y, z], [x, -y, -z]],
        faces: &[&[1, 3, 2], &[0, 2, 3], &[0, 3, 1], &[0, 1, 2]],
    }
};

#[rustfmt::skip]
pub(crate) const OCTAHEDRON: Polyhedron = Polyhedron {
    name: "octahedron",
    corners: &[[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [-1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, -1.0]],
    faces: &[&[0, 1, 2], &[0, 5, 1], &[0, 2, 4], &[0, 4, 5], &[3, 2, 1], &[3, 1, 5], &[3, 4, 2], &[3, 5, 4]],
};

#[rustfmt::skip]
pub(crate) const DODECAHEDRON: Polyhedron = {
    // The golden ratio and its reciprocal.
    let g = 1.618_033_988_749_895;
    let r = 0.618_033_988_749_895;
    Polyhedron {
        name: "dodecahedron",
        corners: &[
            [0.0, g, r], [-1.0, 1.0, 1.0], [-r, 0.0, g], [r, 0.0, g], [1.0, 1.0, 1.0],
            [0.0, g, -r], [1.0, 1.0, -1.0], [r, 0.0, -g], [-r, 0.0, -g], [-1.0, 1.0, -1.0],
            [0.0, -g, r], [1.0, -1.0, 1.0], [-1.0, -1.0, 1.0], [0.0, -g, -r], [-1.0, -1.0, -1.0],
            [1.0, -1.0, -1.0], [g, -r, 0.0], [g, r, 0.0], [-g, r, 0.0], [-g, -r, 0.0],
        ],
        faces: &[
            &[0, 1, 2, 3, 4], &[5, 6, 7, 8, 9], &[10, 11, 3, 2, 12], &[13, 14, 8, 7, 15],
            &[3, 11, 16, 17, 4], &[2, 1, 18, 19, 12], &[7, 6, 17, 16, 15], &[8, 14, 19, 18, 9],
            &[17, 6, 5, 0, 4], &[16, 11, 10, 13, 15], &[18, 1, 0, 5, 9], &[19, 14, 13, 10, 12],
        ],
    }
};

#[rustfmt::skip]
pub(crate) const ICOSAHEDRON: Polyhedron = {
    // Two pentagons of radius 2x, at ±x, with corners at multiples of 72°.
    let x = 0.447_213_595_499_958;
    let y0 = 2.0 * x;
    let y1 = (1.0 - x) / 2.0;
    let y2 = -(1.0 + x) / 2.0;
    let z1 = 0.850_650_808_352_040;
    let z2 = 0.525_731_112_119_134;
    Polyhedron {
        name: "icosahedron",
        corners: &[
            [1.0, 0.0, 0.0], [x, y0, 0.0], [x, y1, z1], [x, y2, z2], [x, y2, -z2], [x, y1, -z1],
            [-x, -y2, z2], [-x, -y1, z1], [-x, -y0, 0.0], [-x, -y1, -z1], [-x, -y2, -z2], [-1.0, 0.0, 0.0],
        ],
        faces: &[
            &[0, 1, 2], &[0, 2, 3], &[0, 3, 4], &[0, 4, 5], &[0, 5, 1],
            &[1, 6, 2], &[2, 7, 3], &[3, 8, 4], &[4, 9, 5], &[5, 10, 1],
            &[1, 10, 6], &[2, 6, 7], &[3, 7, 8], &[4, 8, 9], &[5, 9, 10],
            &[11, 10, 9], &[11, 6, 10], &[11, 7, 6], &[11, 8, 7], &[11, 9, 8],
        ],
    }
};

#[rustfmt::skip]
pub(crate) const RHOMBIC_DODECAHEDRON: Polyhedron = {
    let r = FRAC_1_SQRT_2;
    Polyhedron {
        name: "rhombic dodecahedron",
        corners: &[
            [0.0, 0.0, 1.0], [r, 0.0, 0.5], [r, r, 0.0], [0.0, r, 0.5], [-r, r, 0.0], [-r, 0.0, 0.5], [-r, -r, 0.0],
            [0.0, -r, 0.5], [r, -r, 0.0], [0.0, r, -0.5], [-r, 0.0, -0.5], [0.0, -r, -0.5], [r, 0.0, -0.5],
            [0.0, 0.0, -1.0],
        ],
        faces: &[
            &[0, 1, 2, 3], &[0, 3, 4, 5], &[0, 5, 6, 7], &[0, 7, 8, 1], &[2, 9, 4, 3], &[4, 10, 6, 5],
            &[6, 11, 8, 7], &[8, 12, 2, 1], &[2, 12, 13, 9], &[4, 9, 13, 10], &[6, 10, 13, 11], &[8, 11, 13, 12],
        ],
    }
};
