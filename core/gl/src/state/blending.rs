//! Blending (§4.1.8 of OpenGL 1.5).

use glbegin_raster::{Blend, BlendEquation, BlendFactor, BlendTerms};

use super::{Choice, unit};
use crate::Result;
use crate::constants::*;
use crate::table::{Values, commands};

commands! {
    /// Sets the weights that GL_BLEND gives the new colour and the stored one.
    Listed "BlendFunc" blend_func(sfactor: Enum, dfactor: Enum)
        => |gl| gl.state.fragment.blending().set_factors([[sfactor, dfactor]; 2]);
    /// As BlendFunc, with other weights for alpha.
    Listed "BlendFuncSeparate" blend_func_separate(sfactor_rgb: Enum, dfactor_rgb: Enum, sfactor_alpha: Enum, dfactor_alpha: Enum)
        => |gl| gl.state.fragment.blending().set_factors([[sfactor_rgb, dfactor_rgb], [sfactor_alpha, dfactor_alpha]]);
    /// Sets how GL_BLEND joins the two colours: GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN or GL_MAX.
    Listed "BlendEquation" blend_equation(mode: Enum) => |gl| gl.state.fragment.blending().set_equations([mode; 2]);
    /// As BlendEquation, with another equation for alpha.
    Listed "BlendEquationSeparate" blend_equation_separate(mode_rgb: Enum, mode_alpha: Enum)
        => |gl| gl.state.fragment.blending().set_equations([mode_rgb, mode_alpha]);
    /// Sets the colour of the weights GL_CONSTANT_COLOR and GL_CONSTANT_ALPHA.
    Listed "BlendColor" blend_color(red: Float, green: Float, blue: Float, alpha: Float)
        => |gl| Ok(gl.state.fragment.blending().0.constant = [red, green, blue, alpha].map(unit));
}

/// Only the last is for the source alone.
const FACTORS: [Choice<BlendFactor>; 15] = [
    Choice(GL_ZERO, BlendFactor::Zero),
    Choice(GL_ONE, BlendFactor::One),
    Choice(GL_SRC_ALPHA, BlendFactor::SrcAlpha),
    Choice(GL_ONE_MINUS_SRC_ALPHA, BlendFactor::OneMinusSrcAlpha),
    Choice(GL_SRC_COLOR, BlendFactor::SrcColor),
    Choice(GL_ONE_MINUS_SRC_COLOR, BlendFactor::OneMinusSrcColor),
    Choice(GL_DST_ALPHA, BlendFactor::DstAlpha),
    Choice(GL_ONE_MINUS_DST_ALPHA, BlendFactor::OneMinusDstAlpha),
    Choice(GL_DST_COLOR, BlendFactor::DstColor),
    Choice(GL_ONE_MINUS_DST_COLOR, BlendFactor::OneMinusDstColor),
    Choice(GL_CONSTANT_COLOR, BlendFactor::ConstantColor),
    Choice(GL_ONE_MINUS_CONSTANT_COLOR, BlendFactor::OneMinusConstantColor),
    Choice(GL_CONSTANT_ALPHA, BlendFactor::ConstantAlpha),
    Choice(GL_ONE_MINUS_CONSTANT_ALPHA, BlendFactor::OneMinusConstantAlpha),
    Choice(GL_SRC_ALPHA_SATURATE, BlendFactor::SrcAlphaSaturate),
];

const EQUATIONS: [Choice<BlendEquation>; 5] = [
    Choice(GL_FUNC_ADD, BlendEquation::Add),
    Choice(GL_FUNC_SUBTRACT, BlendEquation::Subtract),
    Choice(GL_FUNC_REVERSE_SUBTRACT, BlendEquation::ReverseSubtract),
    Choice(GL_MIN, BlendEquation::Min),
    Choice(GL_MAX, BlendEquation::Max),
];

#[derive(Clone, Copy, Debug)]
pub(super) struct Blending(pub(super) Blend);

impl Default for Blending {
    fn default() -> Self {
        let replace = BlendTerms::sum(BlendFactor::One, BlendFactor::Zero);
        Self(Blend { rgb: replace, alpha: replace, constant: [0.0; 4] })
    }
}

impl Blending {
    /// The source and destination factors, for the colour and for alpha.
    fn set_factors(&mut self, [rgb, alpha]: [[u32; 2]; 2]) -> Result {
        let with = |terms: BlendTerms, [source, destination]: [u32; 2]| -> Result<BlendTerms> {
            let source = Choice::of(&FACTORS, "source factor", source)?.1;
            let destination = Choice::of(&FACTORS[..FACTORS.len() - 1], "destination factor", destination)?.1;
            Ok(BlendTerms { source, destination, ..terms })
        };
        self.0 = Blend { rgb: with(self.0.rgb, rgb)?, alpha: with(self.0.alpha, alpha)?, ..self.0 };
        Ok(())
    }

    fn set_equations(&mut self, [rgb, alpha]: [u32; 2]) -> Result {
        let rgb = Choice::of(&EQUATIONS, "equation", rgb)?.1;
        self.0.alpha.equation = Choice::of(&EQUATIONS, "equation", alpha)?.1;
        self.0.rgb.equation = rgb;
        Ok(())
    }

    pub(super) fn query(&self, pname: u32) -> Option<Values> {
        let Blend { rgb, alpha, constant } = self.0;
        Some(Values::integer(match pname {
            GL_BLEND_SRC | GL_BLEND_SRC_RGB => Choice::name_of(&FACTORS, rgb.source),
            GL_BLEND_DST | GL_BLEND_DST_RGB => Choice::name_of(&FACTORS, rgb.destination),
            GL_BLEND_SRC_ALPHA => Choice::name_of(&FACTORS, alpha.source),
            GL_BLEND_DST_ALPHA => Choice::name_of(&FACTORS, alpha.destination),
            GL_BLEND_EQUATION => Choice::name_of(&EQUATIONS, rgb.equation),
            GL_BLEND_EQUATION_ALPHA_EXT => Choice::name_of(&EQUATIONS, alpha.equation),
            GL_BLEND_COLOR => return Some(Values::fractions(constant)),
            _ => return None,
        }))
    }
}
