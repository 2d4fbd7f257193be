//! Texture coordinates made from a vertex's position or normal (§2.10.4).

use glbegin_raster::TexGen;

use crate::constants::*;
use crate::state::enable::UnitEnabled;
use crate::state::matrices::Matrices;
use crate::table::{Values, commands};
use crate::{Error, Params, Result};

commands! {
    /// Sets how the active unit's coordinate GL_S, GL_T, GL_R or GL_Q is generated.
    Listed "TexGen{ifd}[v]" tex_gen(coord: Enum, pname: Enum, params: Parameters)
        => |gl| gl.textures.generation_mut(gl.state.active_texture).set_parameter(coord, pname, &params, &gl.matrices);
    /// Returns how a texture coordinate is generated.
    Unlisted "GetTexGen{ifd}v" get_tex_gen(coord: Enum, pname: Enum) -> Query
        => |gl| gl.textures.generation(gl.state.active_texture).parameter(coord, pname);
}

#[derive(Clone, Copy, Debug)]
struct Coordinate {
    mode: u32,
    object_plane: [f32; 4],
    /// In eye coordinates.
    eye_plane: [f32; 4],
}

/// For s, t, r and q.
#[derive(Clone, Copy, Debug)]
pub(super) struct Generation([Coordinate; 4]);

impl Default for Generation {
    fn default() -> Self {
        let planes = [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0; 4], [0.0; 4]];
        Self(planes.map(|plane| Coordinate { mode: GL_EYE_LINEAR, object_plane: plane, eye_plane: plane }))
    }
}

fn index_of(coord: u32) -> Result<usize> {
    match coord {
        GL_S..=GL_Q => Ok((coord - GL_S) as usize),
        _ => Err(Error::invalid_enum("coordinate", coord)),
    }
}

impl Generation {
    fn set_parameter(&mut self, coord: u32, pname: u32, params: &Params, matrices: &Matrices) -> Result {
        let coordinate = &mut self.0[index_of(coord)?];
        match pname {
            GL_TEXTURE_GEN_MODE => match (params.constant()?, coord) {
                (mode @ (GL_OBJECT_LINEAR | GL_EYE_LINEAR), _)
                | (mode @ GL_SPHERE_MAP, GL_S | GL_T)
                | (mode @ (GL_NORMAL_MAP | GL_REFLECTION_MAP), GL_S | GL_T | GL_R) => coordinate.mode = mode,
                (mode, _) => return Err(Error::invalid_enum("mode for this coordinate", mode)),
            },
            GL_OBJECT_PLANE => coordinate.object_plane = params.vector()?,
            GL_EYE_PLANE => coordinate.eye_plane = matrices.plane_to_eye(params.vector()?),
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    fn parameter(&self, coord: u32, pname: u32) -> Result<Values> {
        let coordinate = &self.0[index_of(coord)?];
        match pname {
            GL_TEXTURE_GEN_MODE => Ok(Values::integer(coordinate.mode)),
            GL_OBJECT_PLANE => Ok(Values::floats(coordinate.object_plane)),
            GL_EYE_PLANE => Ok(Values::floats(coordinate.eye_plane)),
            _ => Err(Error::invalid_enum("pname", pname)),
        }
    }

    pub(super) fn rules(&self, enabled: UnitEnabled) -> [Option<TexGen>; 4] {
        std::array::from_fn(|at| {
            let Coordinate { mode, object_plane, eye_plane } = self.0[at];
            enabled.has(GL_TEXTURE_GEN_S + at as u32).then_some(match mode {
                GL_OBJECT_LINEAR => TexGen::ObjectLinear(object_plane),
                GL_EYE_LINEAR => TexGen::EyeLinear(eye_plane),
                GL_NORMAL_MAP => TexGen::NormalMap,
                GL_REFLECTION_MAP => TexGen::ReflectionMap,
                _ => TexGen::SphereMap,
            })
        })
    }
}
