//! The current values, which the next vertex takes (§2.7), and the kinds of primitive.

use glbegin_raster::{Attribute, Mode, Vertex};

use crate::constants::*;
use crate::table::Values;
use crate::{Error, Result};

/// One per-vertex call. A position makes a vertex, and any other attribute becomes current.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Datum(pub(crate) Attribute, pub(crate) [f32; 4]);

pub(crate) fn query(current: &Vertex, unit: usize, pname: u32) -> Option<Values> {
    Some(match pname {
        GL_CURRENT_COLOR => Values::fractions(current.get(Attribute::COLOR)),
        GL_CURRENT_SECONDARY_COLOR => Values::fractions(current.get(Attribute::SECONDARY_COLOR)),
        GL_CURRENT_NORMAL => Values::fractions(current.get(Attribute::NORMAL).into_iter().take(3)),
        GL_CURRENT_TEXTURE_COORDS => Values::floats(current.get(Attribute::tex_coord(unit))),
        GL_CURRENT_FOG_COORD => Values::float(current.get(Attribute::FOG_COORD)[0]),
        GL_CURRENT_INDEX => Values::float(current.get(Attribute::INDEX)[0]),
        GL_EDGE_FLAG => Values::boolean(current.get(Attribute::EDGE_FLAG)[0] != 0.0),
        _ => return None,
    })
}

pub(crate) fn mode_of(mode: u32) -> Result<Mode> {
    use Mode::*;
    const MODES: [Mode; 10] =
        [Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads, QuadStrip, Polygon];
    MODES.get(mode as usize).copied().ok_or_else(|| Error::invalid_enum("mode", mode))
}
