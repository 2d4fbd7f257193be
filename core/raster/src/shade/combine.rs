//! The texture environment `GL_COMBINE` (§3.8.13, tables 3.24 to 3.26).
//!
//! It works in signed 16-bit lanes, in sixteenths of a byte's step, so that scaling a result by 2 or
//! 4 does not scale a rounding error into sight.

use super::color::{Color, Texels, replace_bits};
use crate::simd::{I, Simd, Words, vectorized};
use crate::{CombineFunction, CombineOperand, CombineSource, Combiner};

/// One, in the units of the arithmetic.
const ONE: i32 = 255 << 4;
/// Repeats a number in both halves of a word.
const BOTH: i32 = 0x0001_0001;
/// A sixteenth, which turns a result into a byte.
const UNSCALED: i32 = (1 << 11) * BOTH;

/// A unit's two combiners, with their sources found.
#[derive(Debug)]
pub(super) struct Combine {
    rgb: Equation,
    /// `None` where `rgb` gives the alpha too.
    alpha: Option<Equation>,
    constant: u32,
}

#[derive(Clone, Copy, Debug)]
struct Equation {
    function: CombineFunction,
    /// Those that the function does not use are the constant.
    arguments: [(Source, CombineOperand); 3],
    /// For each word of a colour, as `mul_rounding_i16` takes it.
    scales: [i32; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Source {
    /// The texel of the enabled unit at this place among them.
    Texel(usize),
    Constant,
    Primary,
    Previous,
}

/// All that one block's arguments can come from.
struct Inputs<'a, S: Simd, const N: usize> {
    at: usize,
    texels: &'a [[Texels; N]],
    primaries: &'a [Words],
    previous: I<S>,
    constant: I<S>,
}

impl Combine {
    /// `place_of` finds a source's unit among those that are enabled. `None` if one is not.
    pub(super) fn new(
        combiners: [Combiner; 2],
        constant: u32,
        place_of: impl Fn(CombineSource) -> Option<usize>,
    ) -> Option<Self> {
        let [rgb, alpha] = combiners.map(|combiner| Equation::new(combiner, &place_of));
        let mut rgb = rgb?;
        // Wherever it gives the alpha too, even as a dot product, that has its own scale.
        rgb.scales[1] = rgb.scales[1] & 0xFFFF | scale_of(combiners[1]) & !0xFFFF;
        if rgb.function == CombineFunction::Dot3Rgba {
            return Some(Self { rgb, alpha: None, constant });
        }
        let alpha = alpha?;
        let is_alike = rgb.function == alpha.function && rgb.alpha_arguments() == alpha.alpha_arguments();
        Some(Self { rgb, alpha: (!is_alike).then_some(alpha), constant })
    }

    pub(super) fn reads_primary(&self) -> bool {
        [self.rgb]
            .iter()
            .chain(&self.alpha)
            .flat_map(|equation| equation.arguments)
            .any(|(source, _)| source == Source::Primary)
    }

    /// `texels` has those of each enabled unit, and `primaries` the colours from before the first.
    pub(super) fn run<S: Simd, const N: usize>(
        &self,
        texels: &[[Texels; N]],
        primaries: &[Words],
        colors: &mut [Words],
    ) {
        vectorized!(S, {
            let constant = I::<S>::splat(self.constant as i32);
            for (at, color) in colors.iter_mut().enumerate() {
                let inputs = Inputs { at, texels, primaries, previous: I::load(&color.0), constant };
                let [red_blue, mut green_alpha] = self.rgb.evaluate::<S, N, false>(&inputs);
                if let Some(alpha) = &self.alpha {
                    green_alpha = replace_bits(alpha.evaluate::<S, N, true>(&inputs)[1], green_alpha, 0xFFFF);
                }
                *color = Color::from_words([red_blue, green_alpha]).pack().to_words();
            }
        });
    }
}

impl Equation {
    fn new(combiner: Combiner, place_of: impl Fn(CombineSource) -> Option<usize>) -> Option<Self> {
        let used = match combiner.function {
            CombineFunction::Replace => 1,
            CombineFunction::Interpolate => 3,
            _ => 2,
        };
        let mut arguments = [(Source::Constant, CombineOperand::Color); 3];
        for (argument, &(source, operand)) in arguments.iter_mut().zip(&combiner.arguments[..used]) {
            let source = match source {
                CombineSource::Texture | CombineSource::Unit(_) => Source::Texel(place_of(source)?),
                CombineSource::Constant => Source::Constant,
                CombineSource::Primary => Source::Primary,
                CombineSource::Previous => Source::Previous,
            };
            *argument = (source, operand);
        }
        Some(Self { function: combiner.function, arguments, scales: [scale_of(combiner); 2] })
    }

    /// Where each argument's alpha comes from, and whether it is inverted.
    fn alpha_arguments(&self) -> [(Source, bool); 3] {
        self.arguments.map(|(source, operand)| (source, is_inverted(operand)))
    }

    /// The two words of a [`Color`]. With `IS_ALPHA`, only its alpha is of use.
    #[inline(always)]
    fn evaluate<S: Simd, const N: usize, const IS_ALPHA: bool>(&self, inputs: &Inputs<'_, S, N>) -> [I<S>; 2] {
        let a = inputs.argument::<IS_ALPHA>(self.arguments[0]);
        if self.function == CombineFunction::Replace && self.scales == [UNSCALED; 2] {
            return a;
        }
        let b = inputs.argument::<IS_ALPHA>(self.arguments[1]);
        let [a0, a1] = [a[0] << 4, a[1] << 4];
        let [b0, b1] = [b[0] << 4, b[1] << 4];
        let mut result = match self.function {
            CombineFunction::Replace => [a0, a1],
            CombineFunction::Modulate => [times(a0, b[0]), times(a1, b[1])],
            CombineFunction::Add => [a0 + b0, a1 + b1],
            CombineFunction::AddSigned => [(a0 + b0).sub_u16(ONE / 2 * BOTH), (a1 + b1).sub_u16(ONE / 2 * BOTH)],
            CombineFunction::Subtract => [a0.sub_u16(b0), a1.sub_u16(b1)],
            CombineFunction::Interpolate => {
                let share = inputs.argument::<IS_ALPHA>(self.arguments[2]);
                [b0.add_u16(times(a0.sub_u16(b0), share[0])), b1.add_u16(times(a1.sub_u16(b1), share[1]))]
            }
            CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => [dot3(a, b); 2],
        };
        for (word, scale) in result.iter_mut().zip(self.scales) {
            *word = word.mul_rounding_i16(scale).max_i16(0).min_i16(255 * BOTH);
        }
        result
    }
}

impl<S: Simd, const N: usize> Inputs<'_, S, N> {
    #[inline(always)]
    fn argument<const IS_ALPHA: bool>(&self, (source, operand): (Source, CombineOperand)) -> [I<S>; 2] {
        let mut color = match source {
            Source::Texel(place) => Color::load(&self.texels[place][self.at]),
            Source::Constant => Color::unpack(self.constant),
            Source::Primary => Color::unpack(I::load(&self.primaries[self.at].0)),
            Source::Previous => Color::unpack(self.previous),
        };
        if !IS_ALPHA && matches!(operand, CombineOperand::Alpha | CombineOperand::OneMinusAlpha) {
            color = Color::grey(color.alpha());
        }
        if is_inverted(operand) {
            color = color.inverted();
        }
        color.words()
    }
}

fn scale_of(combiner: Combiner) -> i32 {
    UNSCALED * i32::from(combiner.scale.clamp(1, 4))
}

fn is_inverted(operand: CombineOperand) -> bool {
    matches!(operand, CombineOperand::OneMinusColor | CombineOperand::OneMinusAlpha)
}

/// `values` times `bytes` over 255.
#[inline(always)]
fn times<S: Simd>(values: I<S>, bytes: I<S>) -> I<S> {
    values.mul_rounding_i16(bytes << 7 | bytes >> 1 & (0x7F * BOTH))
}

/// The sum of `(2a − 1)(2b − 1)` over red, green and blue, in both halves.
#[inline(always)]
fn dot3<S: Simd>(a: [I<S>; 2], b: [I<S>; 2]) -> I<S> {
    let mut products = a;
    for word in 0..2 {
        let signed_fraction = (b[word] << 8 | b[word]) ^ 0x8000_8000_u32 as i32;
        products[word] = (a[word] << 5).sub_u16(ONE * BOTH).mul_rounding_i16(signed_fraction);
    }
    let sum = (products[0] + products[0].shr_unsigned(16) + products[1]) & 0xFFFF;
    sum | sum << 16
}
