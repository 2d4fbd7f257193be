//! Martin Newell's teapot, cup and spoon, from bicubic Bézier patches.

use std::array::from_fn;

use glbegin_gl::Mode;

use super::Style;
use crate::mesh::MeshBuilder;
use crate::vector::{Vec3, blend, cross, length, normalize, scale};

type Patch = [[Vec3; 4]; 4];

pub(crate) struct Piece {
    pub(super) name: &'static str,
    /// With z up. See `data/derive.py`.
    patches: &'static str,
    /// So many patches at the start are each a quarter of a surface that goes round the axis.
    quarters: usize,
    /// The other patches are one side of a handle or spout.
    mirrored: bool,
    /// The height that is moved to the origin.
    middle: f64,
    /// The scale at size 1.
    unit: f64,
}

pub(crate) const TEAPOT: Piece = Piece {
    name: "teapot",
    patches: include_str!("../../data/teapot.patches"),
    quarters: 6,
    mirrored: true,
    middle: 1.575,
    unit: 0.5,
};

pub(crate) const TEACUP: Piece = Piece {
    name: "teacup",
    patches: include_str!("../../data/teacup.patches"),
    quarters: 6,
    mirrored: true,
    middle: 1.5121,
    unit: 0.2,
};

pub(crate) const TEASPOON: Piece = Piece {
    name: "teaspoon",
    patches: include_str!("../../data/teaspoon.patches"),
    quarters: 0,
    mirrored: false,
    middle: -0.0315,
    unit: 0.2,
};

impl Piece {
    pub(super) fn mesh(&self, style: Style, size: f64) -> MeshBuilder {
        let last = if style == Style::Solid { 7 } else { 9 };
        let share = |step: usize| step as f64 / last as f64;
        let sampled = |patch: &Patch| -> Vec<_> {
            (0..=last).flat_map(|row| (0..=last).map(move |column| sample(patch, share(row), share(column)))).collect()
        };
        let grids: Vec<_> = self.patches().iter().map(sampled).collect();
        let vertex = |grid: &[(Vec3, Vec3)], row: usize, column: usize| {
            let (position, normal) = grid[row * (last + 1) + column];
            (scale(position, size * self.unit), normal)
        };

        let mut mesh = MeshBuilder::default();
        if style == Style::Wire {
            for (grid, column) in grids.iter().flat_map(|grid| (0..=last).map(move |column| (grid, column))) {
                mesh.primitive(Mode::LineStrip, (0..=last).map(|row| vertex(grid, row, column)));
            }
            for (grid, row) in grids.iter().flat_map(|grid| (0..=last).map(move |row| (grid, row))) {
                mesh.primitive(Mode::LineStrip, (0..=last).map(|column| vertex(grid, row, column)));
            }
            return mesh;
        }
        mesh.begin(Mode::Triangles);
        for (grid, cell) in grids.iter().flat_map(|grid| (0..last * last).map(move |cell| (grid, cell))) {
            for (down, across) in [(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)] {
                let row = cell / last + down;
                let column = cell % last + across;
                let (position, normal) = vertex(grid, row, column);
                mesh.tex_coord([share(row), share(column), 0.0, 1.0]);
                mesh.normal(normal);
                mesh.vertex(position);
            }
        }
        mesh
    }

    /// Every patch of the piece, centred and with y up.
    fn patches(&self) -> Vec<Patch> {
        let mut patches = Vec::new();
        for (index, line) in self.patches.lines().enumerate() {
            let numbers: Vec<f64> = line.split_whitespace().filter_map(|word| word.parse().ok()).collect();
            let point = |at: usize| [numbers[3 * at], numbers[3 * at + 2] - self.middle, -numbers[3 * at + 1]];
            let mut patch: Patch = from_fn(|row| from_fn(|column| point(4 * row + column)));
            patches.push(patch);
            if index < self.quarters {
                for _ in 1..4 {
                    patch = patch.map(|row| row.map(|[x, y, z]| [z, y, -x]));
                    patches.push(patch);
                }
            } else if self.mirrored {
                // Reversing the rows keeps the mirror image facing out.
                patch.reverse();
                patches.push(patch.map(|row| row.map(|[x, y, z]| [x, y, -z])));
            }
        }
        patches
    }
}

/// The cubic Bernstein polynomials at `t`, and their slopes.
fn bernstein(t: f64) -> ([f64; 4], [f64; 4]) {
    let s = 1.0 - t;
    (
        [s * s * s, 3.0 * t * s * s, 3.0 * t * t * s, t * t * t],
        [-3.0 * s * s, 3.0 * s * (s - 2.0 * t), 3.0 * t * (2.0 * s - t), 3.0 * t * t],
    )
}

/// The position and the normal at `u` along the rows and `v` along the columns.
fn sample(patch: &Patch, u: f64, v: f64) -> (Vec3, Vec3) {
    let (u_weights, u_slopes) = bernstein(u);
    let (v_weights, v_slopes) = bernstein(v);
    let column = patch.map(|row| blend(&v_weights, row));
    let position = blend(&u_weights, column);
    let normal = cross(blend(&u_weights, patch.map(|row| blend(&v_slopes, row))), blend(&u_slopes, column));
    // The middles of the teapot's lid and bottom, where a whole row is one point, have no tangents.
    let on_axis = length([position[0], position[2]]) == 0.0;
    (position, if on_axis { [0.0, position[1].signum(), 0.0] } else { normalize(normal) })
}
