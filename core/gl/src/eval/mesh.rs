//! Meshes: the primitives that the specification defines them as, with the work for each row and
//! each column of the grid done once. The vertices are those that `EvalPoint` gives, bit for bit.

use std::ops::RangeInclusive;

use glbegin_raster::Vertex;

use super::Steps;
use super::section::{Column, Section, Shape};
use crate::constants::*;
use crate::{Context, Error, Result};

/// Rows and columns past this many are worked out again for each vertex, so that memory is bounded.
const MOST_KEPT: usize = 4096;
/// Vertices between two polls of the interrupt check.
const POLL_INTERVAL: u32 = 4096;

type Span = RangeInclusive<i32>;

struct Lattice {
    shape: Shape,
    steps: [Steps; 2],
    first: [i32; 2],
    columns: Vec<Column>,
    sections: Vec<Section>,
    vertices: u32,
}

/// The steps of `span` that there is room for in `store`.
fn kept<T>(span: &Span, store: &mut Vec<T>) -> std::iter::Take<Span> {
    let count = span.clone().take(MOST_KEPT).count();
    span.clone().take(if store.try_reserve_exact(count).is_ok() { count } else { 1 })
}

impl Lattice {
    /// `None` if there is nothing to draw.
    fn new(gl: &Context, shape: Shape, steps: [Steps; 2], across: &Span, up: &Span) -> Option<Self> {
        let mut sections = Vec::new();
        for j in kept(up, &mut sections) {
            sections.push(gl.section(shape, steps[1].at(j))?);
        }
        let any = sections.first().filter(|_| !across.is_empty())?;
        let mut columns = Vec::new();
        let kept_columns = kept(across, &mut columns);
        columns.extend(kept_columns.map(|i| any.column(steps[0].at(i))));
        Some(Self { shape, steps, first: [*across.start(), *up.start()], columns, sections, vertices: 0 })
    }

    #[inline]
    fn vertex(&self, gl: &Context, [i, j]: [i32; 2]) -> Option<Vertex> {
        let at = |section: &Section| match self.columns.get(i.abs_diff(self.first[0]) as usize) {
            Some(column) => section.vertex(column, &gl.state.current),
            None => section.vertex(&section.column(self.steps[0].at(i)), &gl.state.current),
        };
        match self.sections.get(j.abs_diff(self.first[1]) as usize) {
            Some(section) => Some(at(section)),
            None => gl.section(self.shape, self.steps[1].at(j)).as_ref().map(at),
        }
    }

    /// Draws a primitive of `mode` through each run of grid points, until they end or the script is interrupted.
    fn draw(&mut self, gl: &mut Context, mode: u32, runs: impl Iterator<Item: Iterator<Item = [i32; 2]>>) -> Result {
        for run in runs {
            gl.begin_primitive(mode)?;
            for point in run {
                if let Some(vertex) = self.vertex(gl, point) {
                    gl.add_evaluated(&vertex);
                }
                self.vertices = self.vertices.wrapping_add(1);
                if self.vertices.is_multiple_of(POLL_INTERVAL) && gl.is_interrupted() {
                    return gl.end_primitive();
                }
            }
            gl.end_primitive()?;
        }
        Ok(())
    }
}

impl Context {
    pub(super) fn draw_curve(&mut self, mode: u32, across: Span) -> Result {
        let primitive = match mode {
            GL_POINT => GL_POINTS,
            GL_LINE => GL_LINE_STRIP,
            _ => return Err(Error::invalid_enum("mode", mode)),
        };
        let steps = [self.state.grids.curve, Steps::default()];
        let Some(mut lattice) = Lattice::new(self, Shape::Curve, steps, &across, &(0..=0)) else { return Ok(()) };
        lattice.draw(self, primitive, std::iter::once(across.map(|i| [i, 0])))
    }

    pub(super) fn draw_surface(&mut self, mode: u32, across: Span, up: Span) -> Result {
        if !matches!(mode, GL_POINT | GL_LINE | GL_FILL) {
            return Err(Error::invalid_enum("mode", mode));
        }
        let steps = self.state.grids.surface;
        let Some(mut lattice) = Lattice::new(self, Shape::Surface, steps, &across, &up) else { return Ok(()) };
        let rows = up.clone().map(|j| across.clone().map(move |i| [i, j]));
        match mode {
            GL_POINT => lattice.draw(self, GL_POINTS, std::iter::once(rows.flatten())),
            GL_LINE => {
                lattice.draw(self, GL_LINE_STRIP, rows)?;
                lattice.draw(self, GL_LINE_STRIP, across.clone().map(|i| up.clone().map(move |j| [i, j])))
            }
            _ => {
                let strips = (*up.start()..*up.end()).map(|j| across.clone().flat_map(move |i| [[i, j], [i, j + 1]]));
                lattice.draw(self, GL_QUAD_STRIP, strips)
            }
        }
    }
}
