//! Begin, End, and what goes between them (§2.6, §2.7, §2.9).

use glbegin_raster::{Mode, Vertex};

use crate::constants::*;
use crate::lists::Op;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Starts a primitive, such as GL_TRIANGLES, made of the vertices given before End.
    Compiled "Begin" begin(mode: Enum) => |gl| gl.submit_begin(mode);
    /// Ends the primitive that Begin started.
    CompiledAnywhere "End" end() => |gl| gl.submit_end();
    /// Adds a vertex to the open primitive, with the current colour, normal and texture coordinates.
    PerVertex "Vertex{234}{sifd}[v]" vertex(xyzw: Components) where fast(Vertex) => |gl| gl.submit(Datum::Position(xyzw));
    /// Sets the current colour: floats run from 0 to 1, and integers over their whole range.
    PerVertex "Color{34}{b,s,i,f,d,ub,us,ui}[v]" color(rgba: Fractions) where fast(Color) => |gl| gl.submit(Datum::Color(rgba));
    /// Sets the current normal, which lighting uses.
    PerVertex "Normal{3}{bsifd}[v]" normal(xyz: Fractions) where fast(Normal) => |gl| gl.submit(Datum::Normal([xyz[0], xyz[1], xyz[2]]));
    /// Sets the current texture coordinates.
    PerVertex "TexCoord{1234}{sifd}[v]" tex_coord(strq: Components) where fast(TexCoord) => |gl| gl.submit(Datum::TexCoord(strq));
    /// Sets the current colour index, which an RGBA context keeps but does not draw with.
    PerVertex "Index{s,i,f,d,ub}[v]" index(c: Components) => |gl| gl.submit(Datum::Index(c[0]));
    /// Says whether the edges that start at the next vertices show in a polygon's outline.
    PerVertex "EdgeFlag" edge_flag(flag: Boolean) => |gl| gl.submit(Datum::EdgeFlag(flag));
    /// Sets the edge flag from a vector of one boolean.
    PerVertex "EdgeFlagv" edge_flag_v(flag: BooleanVector) => |gl| gl.submit(Datum::EdgeFlag(flag));
    /// Draws a rectangle at z = 0, from one corner to the opposite one.
    Compiled "Rect{sifd}" rect(x1: Real, y1: Real, x2: Real, y2: Real) => |gl| gl.submit_rect([x1, y1], [x2, y2]);
    /// Draws a rectangle at z = 0, from one corner to the opposite one.
    Compiled "Rect{sifd}v" rect_v(v1: Vector<2>, v2: Vector<2>) => |gl| gl.submit_rect(v1, v2);
}

/// One per-vertex call.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Datum {
    Position([f32; 4]),
    Color([f32; 4]),
    Normal([f32; 3]),
    TexCoord([f32; 4]),
    EdgeFlag(bool),
    Index(f32),
}

/// The values that the next vertex takes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Current {
    /// Its position is not used.
    pub(crate) vertex: Vertex,
    pub(crate) index: f32,
}

impl Default for Current {
    fn default() -> Self {
        Self { vertex: Vertex::default(), index: 1.0 }
    }
}

impl Current {
    #[inline(always)]
    pub(crate) fn set(&mut self, datum: Datum) {
        match datum {
            Datum::Position(position) => self.vertex.position = position,
            Datum::Color(color) => self.vertex.color = color,
            Datum::Normal(normal) => self.vertex.normal = normal,
            Datum::TexCoord(tex_coord) => self.vertex.tex_coord = tex_coord,
            Datum::EdgeFlag(flag) => self.vertex.edge_flag = flag.into(),
            Datum::Index(index) => self.index = index,
        }
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_CURRENT_COLOR => Values::fractions(self.vertex.color),
            GL_CURRENT_NORMAL => Values::fractions(self.vertex.normal),
            GL_CURRENT_TEXTURE_COORDS => Values::floats(self.vertex.tex_coord),
            GL_CURRENT_INDEX => Values::float(self.index),
            GL_EDGE_FLAG => Values::boolean(self.vertex.edge_flag != 0.0),
            _ => return None,
        })
    }
}

pub(crate) fn mode_of(mode: u32) -> Result<Mode> {
    use Mode::*;
    const MODES: [Mode; 10] =
        [Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads, QuadStrip, Polygon];
    MODES.get(mode as usize).copied().ok_or_else(|| Error::invalid_enum("mode", mode))
}

/// Methods named `submit` go into an open list. The others act at once, as a running list needs.
impl Context {
    #[inline(always)]
    pub(crate) fn submit(&mut self, datum: Datum) {
        // A copy of its own lets the other branch keep the numbers in registers.
        if self.is_compiling() { self.compile_datum(std::hint::black_box(datum)) } else { self.apply(datum) }
    }

    #[inline(always)]
    pub(crate) fn apply(&mut self, datum: Datum) {
        match datum {
            Datum::Position(position) => {
                self.renderer.vertex(position, &self.state.current.vertex);
                self.limit_captured();
            }
            attribute => self.state.current.set(attribute),
        }
    }

    #[inline]
    fn submit_begin(&mut self, mode: u32) -> Result {
        if self.is_compiling() { self.compile_op(Op::Begin(mode)) } else { self.begin_primitive(mode) }
    }

    #[inline]
    fn submit_end(&mut self) -> Result {
        if self.is_compiling() { self.compile_op(Op::End) } else { self.end_primitive() }
    }

    fn submit_rect(&mut self, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2]) -> Result {
        let corners = [[x1, y1], [x2, y1], [x2, y2], [x1, y2]].map(|[x, y]| [x as f32, y as f32, 0.0, 1.0]);
        if self.is_compiling() { self.compile_op(Op::Rect(Box::new(corners))) } else { self.draw_rect(&corners) }
    }

    pub(crate) fn draw_rect(&mut self, corners: &[[f32; 4]; 4]) -> Result {
        self.begin_primitive(GL_POLYGON)?;
        corners.iter().for_each(|&corner| self.apply(Datum::Position(corner)));
        self.end_primitive()
    }

    pub(crate) fn begin_primitive(&mut self, mode: u32) -> Result {
        self.outside_primitive()?;
        let mode = mode_of(mode)?;
        self.prepare_to_draw();
        self.renderer.begin(mode);
        self.primitive = Some(mode);
        Ok(())
    }

    pub(crate) fn end_primitive(&mut self) -> Result {
        self.primitive.take().ok_or_else(|| Error::invalid_operation("has no glBegin to end"))?;
        self.renderer.end();
        Ok(())
    }
}
