//! A unit's environment: how a texel combines with a fragment's colour (§3.8.13).

use glbegin_raster::{CombineFunction, CombineOperand, CombineSource, Combiner, Rgba, TexEnv};

use super::TEXTURE_UNITS;
use crate::constants::*;
use crate::registry::Named;
use crate::state::{Choice, unit};
use crate::table::{Values, commands};
use crate::{Context, Error, Params, Result};

commands! {
    /// Sets how the active unit's texels combine with colours, such as the GL_TEXTURE_ENV_MODE.
    Listed "TexEnv{if}[v]" tex_env(target: Enum, pname: Enum, params: Parameters)
        => |gl| gl.set_environment(target, pname, &params);
    /// Returns a parameter of the active unit's environment.
    Unlisted "GetTexEnv{if}v" get_tex_env(target: Enum, pname: Enum) -> Query => |gl| gl.describe_environment(target, pname);
}

/// `None` has the combiners decide.
const MODES: [Choice<Option<TexEnv>>; 6] = [
    Choice(GL_MODULATE, Some(TexEnv::Modulate)),
    Choice(GL_REPLACE, Some(TexEnv::Replace)),
    Choice(GL_DECAL, Some(TexEnv::Decal)),
    Choice(GL_BLEND, Some(TexEnv::Blend)),
    Choice(GL_ADD, Some(TexEnv::Add)),
    Choice(GL_COMBINE, None),
];
/// Alpha has all but the last two.
const FUNCTIONS: [Choice<CombineFunction>; 8] = [
    Choice(GL_MODULATE, CombineFunction::Modulate),
    Choice(GL_REPLACE, CombineFunction::Replace),
    Choice(GL_ADD, CombineFunction::Add),
    Choice(GL_ADD_SIGNED, CombineFunction::AddSigned),
    Choice(GL_INTERPOLATE, CombineFunction::Interpolate),
    Choice(GL_SUBTRACT, CombineFunction::Subtract),
    Choice(GL_DOT3_RGB, CombineFunction::Dot3Rgb),
    Choice(GL_DOT3_RGBA, CombineFunction::Dot3Rgba),
];
/// Besides these, `GL_TEXTURE0` and the rest name the units.
const SOURCES: [Choice<CombineSource>; 4] = [
    Choice(GL_TEXTURE, CombineSource::Texture),
    Choice(GL_PREVIOUS, CombineSource::Previous),
    Choice(GL_CONSTANT, CombineSource::Constant),
    Choice(GL_PRIMARY_COLOR, CombineSource::Primary),
];
/// Alpha has the first two.
const OPERANDS: [Choice<CombineOperand>; 4] = [
    Choice(GL_SRC_ALPHA, CombineOperand::Alpha),
    Choice(GL_ONE_MINUS_SRC_ALPHA, CombineOperand::OneMinusAlpha),
    Choice(GL_SRC_COLOR, CombineOperand::Color),
    Choice(GL_ONE_MINUS_SRC_COLOR, CombineOperand::OneMinusColor),
];

/// Which of a combiner's settings a `pname` names.
#[derive(Clone, Copy)]
enum Setting {
    Function,
    Source(usize),
    Operand(usize),
    Scale,
}

/// The setting, and whether it is alpha's.
fn setting_of(pname: u32) -> Result<(Setting, bool)> {
    let from = |first: u32| (pname - first) as usize;
    Ok(match pname {
        GL_COMBINE_RGB => (Setting::Function, false),
        GL_COMBINE_ALPHA => (Setting::Function, true),
        GL_SRC0_RGB..=GL_SRC2_RGB => (Setting::Source(from(GL_SRC0_RGB)), false),
        GL_SRC0_ALPHA..=GL_SRC2_ALPHA => (Setting::Source(from(GL_SRC0_ALPHA)), true),
        GL_OPERAND0_RGB..=GL_OPERAND2_RGB => (Setting::Operand(from(GL_OPERAND0_RGB)), false),
        GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => (Setting::Operand(from(GL_OPERAND0_ALPHA)), true),
        GL_RGB_SCALE => (Setting::Scale, false),
        GL_ALPHA_SCALE => (Setting::Scale, true),
        _ => return Err(Error::invalid_enum("pname", pname)),
    })
}

fn source_of(constant: u32) -> Result<CombineSource> {
    match constant.wrapping_sub(GL_TEXTURE0) as usize {
        unit @ ..TEXTURE_UNITS => Ok(CombineSource::Unit(unit)),
        _ => Choice::of(&SOURCES, "source", constant).map(|source| source.1),
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Environment {
    mode: Choice<Option<TexEnv>>,
    pub color: Rgba,
    /// For red, green and blue, and for alpha.
    combiners: [Combiner; 2],
    pub lod_bias: f32,
}

impl Default for Environment {
    fn default() -> Self {
        use CombineOperand::{Alpha, Color};
        use CombineSource::{Constant, Previous, Texture};
        let combiner = |operand| Combiner {
            function: CombineFunction::Modulate,
            arguments: [(Texture, operand), (Previous, operand), (Constant, Alpha)],
            scale: 1,
        };
        Self { mode: MODES[0], color: [0.0; 4], combiners: [Color, Alpha].map(combiner), lod_bias: 0.0 }
    }
}

impl Environment {
    pub(super) fn function(&self) -> TexEnv {
        let [rgb, alpha] = self.combiners;
        self.mode.1.unwrap_or(TexEnv::Combine { rgb, alpha })
    }

    fn set(&mut self, pname: u32, params: &Params) -> Result {
        match pname {
            GL_TEXTURE_ENV_MODE => self.mode = Choice::of(&MODES, "mode", params.constant()?)?,
            GL_TEXTURE_ENV_COLOR => self.color = params.color()?.map(unit),
            _ => self.set_combiner(pname, params)?,
        }
        Ok(())
    }

    fn set_combiner(&mut self, pname: u32, params: &Params) -> Result {
        let (setting, is_alpha) = setting_of(pname)?;
        let combiner = &mut self.combiners[usize::from(is_alpha)];
        let functions = if is_alpha { &FUNCTIONS[..6] } else { &FUNCTIONS };
        let operands = if is_alpha { &OPERANDS[..2] } else { &OPERANDS };
        match setting {
            Setting::Function => combiner.function = Choice::of(functions, "function", params.constant()?)?.1,
            Setting::Source(at) => combiner.arguments[at].0 = source_of(params.constant()?)?,
            Setting::Operand(at) => combiner.arguments[at].1 = Choice::of(operands, "operand", params.constant()?)?.1,
            Setting::Scale => match params.float()? {
                scale @ (1.0 | 2.0 | 4.0) => combiner.scale = scale as u8,
                scale => {
                    let cause = format_args!("needs a {} of 1, 2 or 4, but got {scale}", Named(pname));
                    return Err(Error::invalid_value(cause));
                }
            },
        }
        Ok(())
    }

    fn get(&self, pname: u32) -> Result<Values> {
        match pname {
            GL_TEXTURE_ENV_MODE => return Ok(self.mode.query()),
            GL_TEXTURE_ENV_COLOR => return Ok(Values::fractions(self.color)),
            _ => {}
        }
        let (setting, is_alpha) = setting_of(pname)?;
        let combiner = &self.combiners[usize::from(is_alpha)];
        Ok(match setting {
            Setting::Function => Values::integer(Choice::name_of(&FUNCTIONS, combiner.function)),
            Setting::Source(at) => Values::integer(match combiner.arguments[at].0 {
                CombineSource::Unit(unit) => GL_TEXTURE0 + unit as u32,
                source => Choice::name_of(&SOURCES, source),
            }),
            Setting::Operand(at) => Values::integer(Choice::name_of(&OPERANDS, combiner.arguments[at].1)),
            Setting::Scale => Values::float(combiner.scale),
        })
    }
}

fn unknown(target: u32, pname: u32) -> Error {
    match target {
        GL_TEXTURE_FILTER_CONTROL | GL_POINT_SPRITE => Error::invalid_enum("pname", pname),
        _ => Error::invalid_enum("target", target),
    }
}

impl Context {
    fn set_environment(&mut self, target: u32, pname: u32, params: &Params) -> Result {
        let unit = self.state.active_texture;
        match (target, pname) {
            (GL_TEXTURE_ENV, _) => self.textures.environment_mut(unit).set(pname, params)?,
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => {
                self.textures.environment_mut(unit).lod_bias = params.float()?;
            }
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => match params.constant()? {
                on @ (0 | 1) => self.state.rasterization.points.sprite_coords[unit] = on == 1,
                other => return Err(Error::invalid_value(format_args!("needs GL_TRUE or GL_FALSE, but got {other}"))),
            },
            _ => return Err(unknown(target, pname)),
        }
        Ok(())
    }

    fn describe_environment(&self, target: u32, pname: u32) -> Result<Values> {
        let unit = self.state.active_texture;
        let environment = self.textures.environment(unit);
        match (target, pname) {
            (GL_TEXTURE_ENV, _) => environment.get(pname),
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => Ok(Values::float(environment.lod_bias)),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                Ok(Values::boolean(self.state.rasterization.points.sprite_coords[unit]))
            }
            _ => Err(unknown(target, pname)),
        }
    }
}
