//! How a texel combines with a fragment's colour (§3.8.5).

use std::sync::Arc;

use glbegin_raster::{Rgba, Sampler, TexEnv, Texture, Texturing};

use crate::constants::*;
use crate::state::{Choice, unit};
use crate::table::{Values, commands};
use crate::{Error, Params, Result};

commands! {
    /// Sets how texels combine with colours: the GL_TEXTURE_ENV_MODE or the GL_TEXTURE_ENV_COLOR.
    Listed "TexEnv{if}[v]" tex_env(target: Enum, pname: Enum, params: Parameters)
        => |gl| require_target(target).and_then(|()| gl.state.tex_env.set_parameter(pname, &params));
    /// Returns a parameter of the texture environment.
    Unlisted "GetTexEnv{if}v" get_tex_env(target: Enum, pname: Enum) -> Query
        => |gl| require_target(target).and_then(|()| gl.state.tex_env.parameter(pname));
}

const MODES: [Choice<TexEnv>; 5] = [
    Choice(GL_MODULATE, TexEnv::Modulate),
    Choice(GL_REPLACE, TexEnv::Replace),
    Choice(GL_DECAL, TexEnv::Decal),
    Choice(GL_BLEND, TexEnv::Blend),
    Choice(GL_ADD, TexEnv::Add),
];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Environment {
    mode: Choice<TexEnv>,
    color: Rgba,
}

impl Default for Environment {
    fn default() -> Self {
        Self { mode: MODES[0], color: [0.0; 4] }
    }
}

fn require_target(target: u32) -> Result {
    if target == GL_TEXTURE_ENV { Ok(()) } else { Err(Error::invalid_enum("target", target)) }
}

impl Environment {
    fn set_parameter(&mut self, pname: u32, params: &Params) -> Result {
        match pname {
            GL_TEXTURE_ENV_MODE => self.mode = Choice::of(&MODES, "mode", params.constant()?)?,
            GL_TEXTURE_ENV_COLOR => self.color = params.color()?.map(unit),
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    fn parameter(&self, pname: u32) -> Result<Values> {
        match pname {
            GL_TEXTURE_ENV_MODE => Ok(self.mode.query()),
            GL_TEXTURE_ENV_COLOR => Ok(Values::fractions(self.color)),
            _ => Err(Error::invalid_enum("pname", pname)),
        }
    }

    pub(crate) fn texturing(&self, (texture, sampler): (Arc<Texture>, Sampler)) -> Texturing {
        Texturing { unit: 0, texture, sampler, env: self.mode.1, env_color: self.color }
    }
}
