//! The general queries (§6.1), and what they say of the implementation itself.

use glbegin_raster::{MAX_SIDE, MAX_STROKE, SUBPIXEL_BITS};

use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Context, Error, Result, registry};

commands! {
    /// Returns the value or values of a piece of state, such as GL_VIEWPORT.
    Unlisted "Get{Boolean,Integer,Float,Double}v" get(pname: Enum) -> Query => |gl| gl.query(pname);
    /// Returns the first error since the last call, or GL_NO_ERROR, and clears it.
    Unlisted "GetError" get_error() -> Enum => |gl| Ok(gl.take_error());
    /// Returns the GL_VENDOR, GL_RENDERER, GL_VERSION or GL_EXTENSIONS text.
    Unlisted "GetString" get_string(name: Enum) -> Text => |gl| gl.describe(name).map(Some);
}

impl Context {
    fn query(&self, pname: u32) -> Result<Values> {
        let found = self.state.query(pname);
        found
            .or_else(|| self.matrices.query(pname, self.state.active_texture))
            .or_else(|| self.attribute_stack.query(pname))
            .or_else(|| self.query_client_state(pname))
            .or_else(|| self.lists.query(pname))
            .or_else(|| self.textures.query(pname, self.state.active_texture))
            .or_else(|| self.capture.query(pname))
            .or_else(|| self.query_framebuffers(pname))
            .or_else(|| self.query_implementation(pname))
            .ok_or_else(|| Error::invalid_enum("pname", pname))
    }

    fn query_implementation(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_SUBPIXEL_BITS => Values::integer(SUBPIXEL_BITS),
            GL_MAX_VIEWPORT_DIMS => Values::integers([MAX_SIDE; 2]),
            GL_POINT_SIZE_RANGE | GL_LINE_WIDTH_RANGE | GL_ALIASED_POINT_SIZE_RANGE | GL_ALIASED_LINE_WIDTH_RANGE => {
                Values::floats([1.0, MAX_STROKE])
            }
            GL_POINT_SIZE_GRANULARITY | GL_LINE_WIDTH_GRANULARITY => Values::float(0.1f32),
            _ => return None,
        })
    }

    fn describe(&self, name: u32) -> Result<String> {
        Ok(match name {
            GL_VENDOR => "glbegin".to_owned(),
            GL_RENDERER => format!("glbegin ({})", self.renderer.simd_level()),
            GL_VERSION => concat!("1.5 glbegin ", env!("CARGO_PKG_VERSION")).to_owned(),
            GL_EXTENSIONS => registry::extensions().collect::<Vec<_>>().join(" "),
            _ => return Err(Error::invalid_enum("name", name)),
        })
    }
}
