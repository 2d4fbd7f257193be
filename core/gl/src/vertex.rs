//! Begin, End, and what goes between them (§2.6, §2.7, §2.9).

use glbegin_raster::Attribute;

use crate::constants::*;
use crate::lists::Op;
use crate::state::current::{Datum, mode_of};
use crate::table::{Fast, commands};
use crate::texture::units::unit_of;
use crate::{Context, Error, Result};

commands! {
    /// Starts a primitive, such as GL_TRIANGLES, made of the vertices given before End.
    Compiled "Begin" begin(mode: Enum) => |gl| gl.submit_begin(mode);
    /// Ends the primitive that Begin started.
    CompiledAnywhere "End" end() => |gl| gl.submit_end();
    /// Adds a vertex to the open primitive, with the current colour, normal and texture coordinates.
    PerVertex "Vertex{234}{sifd}[v]" vertex(xyzw: Components) where fast(POSITION)
        => |gl| gl.submit(Datum(Attribute::POSITION, xyzw));
    /// Sets the current colour: floats run from 0 to 1, and integers over their whole range.
    PerVertex "Color{34}{b,s,i,f,d,ub,us,ui}[v]" color(rgba: Fractions) where fast(COLOR)
        => |gl| gl.submit(Datum(Attribute::COLOR, rgba));
    /// Sets the current normal, which lighting uses.
    PerVertex "Normal{3}{bsifd}[v]" normal(xyz: Fractions) where fast(NORMAL)
        => |gl| gl.submit(Datum(Attribute::NORMAL, xyz));
    /// Sets the current texture coordinates.
    PerVertex "TexCoord{1234}{sifd}[v]" tex_coord(strq: Components) where fast(TEX_COORD)
        => |gl| gl.submit(Datum(Attribute::tex_coord(0), strq));
    /// Sets the current texture coordinates of a unit, from GL_TEXTURE0 up.
    PerVertex "MultiTexCoord{1234}{sifd}[v]" multi_tex_coord(target: Enum, strq: Components) where fast(TEX_COORD)
        => |gl| gl.submit_tex_coord(target, strq);
    /// Sets the current secondary colour, which GL_COLOR_SUM adds after texturing.
    PerVertex "SecondaryColor{3}{b,s,i,f,d,ub,us,ui}[v]" secondary_color(rgb: Fractions) where fast(SECONDARY_COLOR)
        => |gl| gl.submit(Datum(Attribute::SECONDARY_COLOR, rgb));
    /// Sets the current fog coordinate, which stands for the distance if the GL_FOG_COORD_SRC is GL_FOG_COORD.
    PerVertex "FogCoord{fd}[v]" fog_coord(c: Components) where fast(FOG_COORD)
        => |gl| gl.submit(Datum(Attribute::FOG_COORD, c));
    /// Sets the current colour index, which a colour-index context draws with.
    PerVertex "Index{s,i,f,d,ub}[v]" index(c: Components) => |gl| gl.submit(Datum(Attribute::INDEX, c));
    /// Says whether the edges that start at the next vertices show in a polygon's outline.
    PerVertex "EdgeFlag" edge_flag(flag: Boolean) => |gl| gl.submit(Datum(Attribute::EDGE_FLAG, [flag.into(); 4]));
    /// Sets the edge flag from a vector of one boolean.
    PerVertex "EdgeFlagv" edge_flag_v(flag: BooleanVector)
        => |gl| gl.submit(Datum(Attribute::EDGE_FLAG, [flag.into(); 4]));
    /// Draws a rectangle at z = 0, from one corner to the opposite one.
    Compiled "Rect{sifd}" rect(x1: Real, y1: Real, x2: Real, y2: Real) => |gl| gl.submit_rect([x1, y1], [x2, y2]);
    /// Draws a rectangle at z = 0, from one corner to the opposite one.
    Compiled "Rect{sifd}v" rect_v(v1: Vector<2>, v2: Vector<2>) => |gl| gl.submit_rect(v1, v2);
}

const FIRST_TEX_COORD: Attribute = Attribute::tex_coord(0);

/// Methods named `submit` go into an open list. The others act at once, as a running list needs.
impl Context {
    /// What a command with a [direct path](crate::table::FastPath::Direct) does.
    #[inline(always)]
    pub fn submit_fast(&mut self, Fast(attribute): Fast, components: [f32; 4]) {
        // With a constant, where the numbers go is known when this is compiled.
        match attribute {
            Attribute::POSITION => self.submit(Datum(Attribute::POSITION, components)),
            Attribute::COLOR => self.submit(Datum(Attribute::COLOR, components)),
            Attribute::NORMAL => self.submit(Datum(Attribute::NORMAL, components)),
            FIRST_TEX_COORD => self.submit(Datum(FIRST_TEX_COORD, components)),
            other => self.submit(Datum(other, components)),
        }
    }

    #[inline(always)]
    pub(crate) fn submit(&mut self, datum: Datum) {
        // A copy of its own lets the other branch keep the numbers in registers.
        if self.is_compiling() { self.compile_datum(std::hint::black_box(datum)) } else { self.apply(datum) }
    }

    #[inline(always)]
    pub(crate) fn apply(&mut self, datum: Datum) {
        match datum {
            Datum(Attribute::POSITION, position) => {
                self.renderer.vertex(position, &self.state.current);
                self.limit_captured();
            }
            Datum(attribute, value) => self.state.current.set(attribute, value),
        }
    }

    #[inline]
    fn submit_tex_coord(&mut self, target: u32, coords: [f32; 4]) {
        match unit_of(target) {
            Ok(unit) => self.submit(Datum(Attribute::tex_coord(unit), coords)),
            Err(error) => self.raise("MultiTexCoord", error),
        }
    }

    #[inline]
    fn submit_begin(&mut self, mode: u32) -> Result {
        if self.is_compiling() {
            return self.compile_op(Op::Begin(mode));
        }
        self.begin_primitive(mode).map(|()| self.locator.note_begin())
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
        corners.iter().for_each(|&corner| self.apply(Datum(Attribute::POSITION, corner)));
        self.end_primitive()
    }

    pub(crate) fn begin_primitive(&mut self, mode: u32) -> Result {
        self.outside_primitive()?;
        let mode = mode_of(mode)?;
        self.prepare_to_draw()?;
        self.renderer.begin(mode);
        self.primitive = Some(mode);
        Ok(())
    }

    pub(crate) fn end_primitive(&mut self) -> Result {
        self.primitive.take().ok_or_else(|| Error::invalid_operation("has no glBegin to end"))?;
        self.locator.note_end();
        self.renderer.end();
        Ok(())
    }
}
