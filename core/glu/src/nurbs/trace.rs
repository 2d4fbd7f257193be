//! Evaluates a curve's or a surface's maps into a mesh.

use std::collections::HashSet;

use glbegin_gl::Mode;

use super::knots::Weights;
use super::spline::{Role, Spline, cartesian};
use super::trim::{Pieces, Uv};
use crate::constants::glu;
use crate::error::Result;
use crate::mesh::MeshBuilder;
use crate::vector::lerp;

/// Where a surface has no normal, as at a pole, it is taken this share of the way to the domain's middle.
const NUDGE: f64 = 1e-4;

pub(super) struct Tracer<'a> {
    pub(super) vertices: &'a Spline,
    /// The maps of normals, colours and texture coordinates.
    pub(super) attributes: Vec<&'a Spline>,
    /// Normals come from the surface's own slopes.
    pub(super) auto_normal: bool,
    /// The parameters to sample along u and v.
    pub(super) grid: [Vec<f64>; 2],
}

impl Tracer<'_> {
    pub(super) fn curve(&self) -> Result<MeshBuilder> {
        let mut mesh = MeshBuilder::with_room(self.grid[0].len() as f64)?;
        self.primitive(&mut mesh, Mode::LineStrip, self.grid[0].iter().map(|&u| [u, 0.0]));
        Ok(mesh)
    }

    pub(super) fn surface(&self, pieces: &Pieces, display_mode: u32) -> Result<MeshBuilder> {
        let mut mesh = MeshBuilder::for_grid(self.grid[0].len(), self.grid[1].len())?;
        match display_mode {
            glu::OUTLINE_POLYGON => self.outline(&mut mesh, pieces, |_, _| true),
            glu::OUTLINE_PATCH => self.outline(&mut mesh, pieces, |edge, is_rim| is_rim || self.parts_patches(edge)),
            _ => self.fill(&mut mesh, pieces),
        }
        Ok(mesh)
    }

    fn fill(&self, mesh: &mut MeshBuilder, pieces: &Pieces) {
        let weights = [0, 1].map(|axis| -> Vec<_> {
            self.grid[axis].iter().map(|&at| self.vertices.knots[axis].weights(at)).collect()
        });
        for [along_u, along_v] in &pieces.blocks {
            for row in along_u.clone() {
                mesh.begin(Mode::QuadStrip);
                for (u, v) in (along_v.start..=along_v.end).flat_map(|column| [(row, column), (row + 1, column)]) {
                    self.vertex(mesh, [self.grid[0][u], self.grid[1][v]], [&weights[0][u], &weights[1][v]]);
                }
            }
        }
        if !pieces.triangles.is_empty() {
            self.primitive(mesh, Mode::Triangles, pieces.triangles.iter().flatten().copied());
        }
    }

    /// Draws, once each, the triangles' edges that `shows` picks. It is told if only one triangle has the edge.
    fn outline(&self, mesh: &mut MeshBuilder, pieces: &Pieces, shows: impl Fn([Uv; 2], bool) -> bool) {
        let cells = pieces.blocks.iter().flat_map(|[along_u, along_v]| {
            along_u.clone().flat_map(|row| along_v.clone().map(move |column| (row, column)))
        });
        let halves = cells.flat_map(|(row, column)| {
            let corner = |u: usize, v: usize| [self.grid[0][row + u], self.grid[1][column + v]];
            [[corner(0, 0), corner(1, 0), corner(0, 1)], [corner(1, 0), corner(1, 1), corner(0, 1)]]
        });
        let triangles = halves.chain(pieces.triangles.iter().copied());
        let edges: Vec<_> = triangles.flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
        let key = |edge: [Uv; 2]| edge.map(|end| end.map(|value| (value + 0.0).to_bits()));
        let all: HashSet<_> = edges.iter().copied().map(key).collect();
        let shown = edges.into_iter().filter(|&[from, to]| {
            let is_rim = !all.contains(&key([to, from]));
            (is_rim || from < to) && shows([from, to], is_rim)
        });
        self.primitive(mesh, Mode::Lines, shown.flatten());
    }

    /// Whether an edge runs along a knot.
    fn parts_patches(&self, [from, to]: [Uv; 2]) -> bool {
        (0..2).any(|axis| {
            from[axis] == to[axis] && self.vertices.knots[axis].spans().any(|[start, _]| start == from[axis])
        })
    }

    fn primitive(&self, mesh: &mut MeshBuilder, mode: Mode, places: impl Iterator<Item = Uv>) {
        mesh.begin(mode);
        places.for_each(|at| self.vertex(mesh, at, self.vertices.weights(at).each_ref()));
    }

    /// `weights` are those of the vertex map at `at`.
    fn vertex(&self, mesh: &mut MeshBuilder, at: Uv, weights: [&Weights; 2]) {
        for map in &self.attributes {
            let value = map.value(map.weights(at).each_ref());
            match map.role {
                Role::Normal => mesh.normal([value[0], value[1], value[2]]),
                Role::Color => mesh.color(value),
                Role::TexCoord => mesh.tex_coord(value),
                Role::Vertex | Role::Index | Role::Trim => {}
            }
        }
        if self.auto_normal {
            let mut normal = self.vertices.normal(weights);
            if normal == [0.0; 3] {
                let middle = self.grid.each_ref().map(|lines| lines[0].midpoint(lines[lines.len() - 1]));
                normal = self.vertices.normal(self.vertices.weights(lerp(at, middle, NUDGE)).each_ref());
            }
            mesh.normal(normal);
        }
        mesh.vertex(cartesian(self.vertices.value(weights)));
    }
}
