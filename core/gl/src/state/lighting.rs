//! The lights and the light model (§2.13.2).

use glbegin_raster::{self as raster, Light, Matrix, Rgba, Tracking};

use super::enable::Enabled;
use super::{Choice, within};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Params, Result};

commands! {
    /// Sets a parameter of a light, such as GL_POSITION or GL_DIFFUSE.
    Listed "Light{if}[v]" light(light: Enum, pname: Enum, params: Parameters)
        => |gl| gl.state.lighting.set_light(light, pname, params, gl.matrices.modelview.top());
    /// Sets a parameter of the lighting as a whole, such as GL_LIGHT_MODEL_AMBIENT.
    Listed "LightModel{if}[v]" light_model(pname: Enum, params: Parameters) => |gl| gl.state.lighting.set_model(pname, params);
    /// Returns a parameter of a light. Positions and directions are in eye coordinates.
    Unlisted "GetLight{if}v" get_light(light: Enum, pname: Enum) -> Query => |gl| gl.state.lighting.query_light(light, pname);
}

const LIGHTS: usize = 8;
/// The cutoff of a light that shines every way.
const NO_CUTOFF: f32 = 180.0;
const COLOR_CONTROLS: [Choice<bool>; 2] = [Choice(GL_SINGLE_COLOR, false), Choice(GL_SEPARATE_SPECULAR_COLOR, true)];

#[derive(Clone, Debug)]
pub(crate) struct Lighting {
    lights: [Light; LIGHTS],
    ambient: Rgba,
    local_viewer: bool,
    two_sided: bool,
    separate_specular: Choice<bool>,
}

impl Default for Lighting {
    fn default() -> Self {
        let mut lights = [Light::default(); LIGHTS];
        lights[0].diffuse = [1.0; 4];
        lights[0].specular = [1.0; 4];
        let ambient = raster::Lighting::default().ambient;
        Self { lights, ambient, local_viewer: false, two_sided: false, separate_specular: COLOR_CONTROLS[0] }
    }
}

fn light_index(light: u32) -> Result<usize> {
    let index = light.wrapping_sub(GL_LIGHT0) as usize;
    if index < LIGHTS { Ok(index) } else { Err(Error::invalid_enum("light", light)) }
}

impl Lighting {
    fn set_light(&mut self, light: u32, pname: u32, params: Params, modelview: &Matrix) -> Result {
        let light = &mut self.lights[light_index(light)?];
        match pname {
            GL_AMBIENT => light.ambient = params.color()?,
            GL_DIFFUSE => light.diffuse = params.color()?,
            GL_SPECULAR => light.specular = params.color()?,
            GL_POSITION => light.position = modelview.transform(params.vector()?),
            GL_SPOT_DIRECTION => {
                let [x, y, z] = params.vector()?;
                let [x, y, z, _] = modelview.transform([x, y, z, 0.0]);
                light.spot_direction = [x, y, z];
            }
            GL_SPOT_EXPONENT => light.spot_exponent = within(0.0..=128.0, pname, params.float()?)?,
            GL_SPOT_CUTOFF if params.float()? == NO_CUTOFF => light.spot_cutoff = NO_CUTOFF,
            GL_SPOT_CUTOFF => light.spot_cutoff = within(0.0..=90.0, pname, params.float()?)?,
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                let factor = within(0.0..=f32::INFINITY, pname, params.float()?)?;
                light.attenuation[(pname - GL_CONSTANT_ATTENUATION) as usize] = factor;
            }
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    fn set_model(&mut self, pname: u32, params: Params) -> Result {
        match pname {
            GL_LIGHT_MODEL_AMBIENT => self.ambient = params.color()?,
            GL_LIGHT_MODEL_LOCAL_VIEWER => self.local_viewer = params.boolean()?,
            GL_LIGHT_MODEL_TWO_SIDE => self.two_sided = params.boolean()?,
            GL_LIGHT_MODEL_COLOR_CONTROL => {
                self.separate_specular = Choice::of(&COLOR_CONTROLS, "colour control", params.constant()?)?;
            }
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    pub(crate) fn terms(&self, enabled: &Enabled, tracking: [Option<Tracking>; 2]) -> raster::Lighting {
        raster::Lighting {
            lights: std::array::from_fn(|at| enabled.has(GL_LIGHT0 + at as u32).then_some(self.lights[at])),
            ambient: self.ambient,
            local_viewer: self.local_viewer,
            two_sided: self.two_sided,
            separate_specular: self.separate_specular.1,
            tracking,
        }
    }

    fn query_light(&self, light: u32, pname: u32) -> Result<Values> {
        let light = &self.lights[light_index(light)?];
        Ok(match pname {
            GL_AMBIENT => Values::fractions(light.ambient),
            GL_DIFFUSE => Values::fractions(light.diffuse),
            GL_SPECULAR => Values::fractions(light.specular),
            GL_POSITION => Values::floats(light.position),
            GL_SPOT_DIRECTION => Values::floats(light.spot_direction),
            GL_SPOT_EXPONENT => Values::float(light.spot_exponent),
            GL_SPOT_CUTOFF => Values::float(light.spot_cutoff),
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                Values::float(light.attenuation[(pname - GL_CONSTANT_ATTENUATION) as usize])
            }
            _ => return Err(Error::invalid_enum("pname", pname)),
        })
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_LIGHT_MODEL_AMBIENT => Values::fractions(self.ambient),
            GL_LIGHT_MODEL_LOCAL_VIEWER => Values::boolean(self.local_viewer),
            GL_LIGHT_MODEL_TWO_SIDE => Values::boolean(self.two_sided),
            GL_LIGHT_MODEL_COLOR_CONTROL => self.separate_specular.query(),
            GL_MAX_LIGHTS => Values::integer(LIGHTS as u32),
            _ => return None,
        })
    }
}
