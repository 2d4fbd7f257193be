//! Fog (§3.9).

use glbegin_raster::{self as raster, FogMode, FogSource};

use super::{Choice, unit, within};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Params, Result};

commands! {
    /// Sets a parameter of the fog, such as GL_FOG_COLOR or GL_FOG_DENSITY.
    Listed "Fog{if}[v]" fog(pname: Enum, params: Parameters) => |gl| gl.state.fog.set_parameter(pname, params);
}

const MODES: [Choice<FogMode>; 3] =
    [Choice(GL_EXP, FogMode::Exp), Choice(GL_EXP2, FogMode::Exp2), Choice(GL_LINEAR, FogMode::Linear)];

const SOURCES: [Choice<FogSource>; 2] =
    [Choice(GL_FRAGMENT_DEPTH, FogSource::Depth), Choice(GL_FOG_COORD, FogSource::Coordinate)];

#[derive(Clone, Debug, Default)]
pub(crate) struct Fog {
    terms: raster::Fog,
    source: FogSource,
}

impl Fog {
    fn set_parameter(&mut self, pname: u32, params: Params) -> Result {
        match pname {
            GL_FOG_MODE => self.terms.mode = Choice::of(&MODES, "mode", params.constant()?)?.1,
            GL_FOG_DENSITY => self.terms.density = within(0.0..=f32::INFINITY, pname, params.float()?)?,
            GL_FOG_START => self.terms.start = params.float()?,
            GL_FOG_END => self.terms.end = params.float()?,
            GL_FOG_COLOR => self.terms.color = params.color()?.map(unit),
            GL_FOG_INDEX => self.terms.index = params.float()?,
            GL_FOG_COORD_SRC => self.source = Choice::of(&SOURCES, "source", params.constant()?)?.1,
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    pub(crate) fn terms(&self) -> raster::Fog {
        self.terms
    }

    pub(crate) fn source(&self) -> FogSource {
        self.source
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_FOG_MODE => MODES.iter().find(|mode| mode.1 == self.terms.mode)?.query(),
            GL_FOG_DENSITY => Values::float(self.terms.density),
            GL_FOG_START => Values::float(self.terms.start),
            GL_FOG_END => Values::float(self.terms.end),
            GL_FOG_COLOR => Values::fractions(self.terms.color),
            GL_FOG_INDEX => Values::float(self.terms.index),
            GL_FOG_COORD_SRC => Values::integer(Choice::name_of(&SOURCES, self.source)),
            _ => return None,
        })
    }
}
