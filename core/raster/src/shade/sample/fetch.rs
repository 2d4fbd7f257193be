//! Reads the texels that taps name, and filters them.
//!
//! Each format is first brought to the same form: a left and a right stack of bytes, as
//! `texture::stack` describes them. Depths get there by being compared, which makes the usual
//! bilinear filter a percentage-closer one, and sRGB colours by being decoded.

use bytemuck::cast_slice;

use super::address::Taps;
use crate::shade::color::{Color, Texels, lerp, replace_bits};
use crate::simd::{F, I, M, Simd, prefetch, vectorized};
use crate::{Channels, Compare, DepthFormat, Filter, ImageShape, MAX_DEPTH, Texturing, pack_rgba};

/// The bytes of a word of stacks that belong to the lower texel.
const LOWER: i32 = 0x00FF_00FF;
/// A channel in the first half of a word, and in the second.
const FIRST: i32 = 0xFF;
const SECOND: i32 = 0xFF << 16;

/// The left and right stacks of a filter. Formats with one or two channels use only the first word.
type Stacks<S> = [[I<S>; 2]; 2];

/// How a unit's texels are read.
#[derive(Clone, Copy, Debug)]
pub(super) struct Format {
    stored: Channels,
    /// What they count as, which differs for depths.
    pub(super) channels: Channels,
    is_srgb: bool,
    comparison: Option<Compare>,
    /// The border colour as a stack, or as a depth, if any tap can reach it.
    border: Option<[i32; 2]>,
}

impl Format {
    pub(super) fn new(texturing: &Texturing, shape: ImageShape, meets_border_color: bool) -> Self {
        let sampler = &texturing.sampler;
        let (channels, border_texel) = match shape.channels {
            Channels::Depth(format) => (sampler.depth_as, format.store(sampler.border_color[0].into())),
            channels => (channels, pack_rgba(sampler.border_color)),
        };
        let border = meets_border_color.then(|| {
            let mut stack = [0; 2];
            shape.channels.stack(bytemuck::bytes_of_mut(&mut stack), &[border_texel], &[border_texel]);
            stack
        });
        Self { stored: shape.channels, channels, is_srgb: shape.is_srgb, comparison: texturing.comparison(), border }
    }

    /// Asks for the texels at a block's corners.
    #[inline(always)]
    pub(super) fn prefetch(&self, memory: &[u8], taps: &Taps) {
        for lane in [0, 3, 12, 15] {
            prefetch(
                memory.as_ptr().wrapping_add((taps.first.0[lane] as usize).wrapping_mul(self.stored.stack_bytes())),
            );
        }
    }

    pub(super) fn fetch<S: Simd>(&self, memory: &[u8], filter: Filter, taps: &[Taps], texels: &mut [Texels]) {
        match self.stored {
            Channels::Rgb | Channels::Rgba => self.fetch_bytes::<S, 4>(memory, filter, taps, texels),
            Channels::LuminanceAlpha => self.fetch_bytes::<S, 2>(memory, filter, taps, texels),
            Channels::Depth(format) => self.fetch_depths::<S>(format, cast_slice(memory), filter, taps, texels),
            _ => self.fetch_bytes::<S, 1>(memory, filter, taps, texels),
        }
    }

    fn fetch_bytes<S: Simd, const CHANNELS: usize>(
        self,
        memory: &[u8],
        filter: Filter,
        taps: &[Taps],
        texels: &mut [Texels],
    ) {
        vectorized!(S, {
            let table: &[[u16; CHANNELS]] = cast_slice::<u8, u16>(memory).as_chunks().0;
            let spread = Spread::new(self.channels);
            for (taps, texels) in taps.iter().zip(texels) {
                let [a, b, c, d] = F::<S>::gather_quads(table, I::load(&taps.first.0));
                let mut stacks = match CHANNELS {
                    1 => [[a.bits(); 2], [a.bits().shr_unsigned(16); 2]],
                    2 => [[a.bits(); 2], [b.bits(); 2]],
                    _ => [[a.bits(), b.bits()], [c.bits(), d.bits()]],
                };
                if self.is_srgb {
                    for stack in &mut stacks {
                        let last = replace_bits(stack[1], decode_srgb(stack[1]), 0xFFFF);
                        *stack = [if CHANNELS == 4 { decode_srgb(stack[0]) } else { last }, last];
                    }
                }
                if let Some([first, second]) = self.border {
                    put_border(&mut stacks, taps, [I::splat(first), I::splat(second)]);
                }
                *texels = spread.color::<S, CHANNELS>(filtered(stacks, filter, taps)).to_words();
            }
        });
    }

    fn fetch_depths<S: Simd>(
        self,
        format: DepthFormat,
        table: &[u32],
        filter: Filter,
        taps: &[Taps],
        texels: &mut [Texels],
    ) {
        vectorized!(S, {
            let spread = Spread::new(self.channels);
            for (taps, texels) in taps.iter().zip(texels) {
                let shade = Shade::<S>::new(format, self.comparison, taps);
                let [left, right, ..] = F::gather_quads(table, I::load(&taps.first.0));
                let mut columns = [shade.of(left.bits()) & FIRST; 2];
                if filter == Filter::Linear {
                    let [upper_left, upper_right, ..] = F::gather_quads(table, I::load(&taps.above.0));
                    columns[0] = columns[0] | shade.of(upper_left.bits()) << 8;
                    columns[1] = shade.of(right.bits()) | shade.of(upper_right.bits()) << 8;
                }
                let mut stacks = [[columns[0]; 2], [columns[1]; 2]];
                if let Some([depth, _]) = self.border {
                    put_border(&mut stacks, taps, [shade.of(I::splat(depth)).mul_u16(0x0101); 2]);
                }
                *texels = spread.color::<S, 1>(filtered(stacks, filter, taps)).to_words();
            }
        });
    }
}

/// Turns depths into bytes: their own value, or with a comparison all or nothing (§3.8.14).
struct Shade<S: Simd> {
    format: DepthFormat,
    comparison: Option<Compare>,
    /// r, as it would be stored.
    reference: I<S>,
}

impl<S: Simd> Shade<S> {
    #[inline(always)]
    fn new(format: DepthFormat, comparison: Option<Compare>, taps: &Taps) -> Self {
        let r = I::<S>::load(&taps.reference.0).as_float();
        let reference = match format {
            DepthFormat::Fixed24 => (r.clamp(0.0, 1.0) * MAX_DEPTH as f32).round(),
            // It is not clamped. The sum turns −0 into 0, and other negative floats are negative integers too.
            DepthFormat::Float32 => (r + 0.0).bits(),
        };
        Self { format, comparison, reference }
    }

    #[inline(always)]
    fn of(&self, depths: I<S>) -> I<S> {
        let passes = match (self.comparison, self.format) {
            (None, DepthFormat::Fixed24) => return (depths.to_float() * (255.0 / MAX_DEPTH as f32)).round() & FIRST,
            (None, DepthFormat::Float32) => return (depths.as_float() * 255.0).round() & FIRST,
            (Some(Compare::Never), _) => M::splat(false),
            (Some(Compare::Less), _) => self.reference.lt(depths),
            (Some(Compare::Equal), _) => self.reference.eq(depths),
            (Some(Compare::LessOrEqual), _) => !self.reference.gt(depths),
            (Some(Compare::Greater), _) => self.reference.gt(depths),
            (Some(Compare::NotEqual), _) => !self.reference.eq(depths),
            (Some(Compare::GreaterOrEqual), _) => !self.reference.lt(depths),
            (Some(Compare::Always), _) => M::splat(true),
        };
        passes.then(0xFF)
    }
}

/// Makes a format's channels into red, green, blue and alpha (table 3.20). A missing colour is 0, and alpha 1.
#[derive(Clone, Copy)]
struct Spread {
    /// For each of a colour's two words.
    kept: [i32; 2],
    opaque: i32,
}

impl Spread {
    fn new(channels: Channels) -> Self {
        Self {
            kept: if channels == Channels::Alpha { [0, SECOND] } else { [FIRST | SECOND; 2] },
            opaque: if matches!(channels, Channels::Luminance | Channels::Rgb) { SECOND } else { 0 },
        }
    }

    #[inline(always)]
    fn color<S: Simd, const CHANNELS: usize>(self, [first, second]: [I<S>; 2]) -> Color<S> {
        let twice = first & FIRST | first << 16;
        Color::from_words(match CHANNELS {
            1 => [twice & self.kept[0], twice & self.kept[1] | self.opaque],
            2 => [twice, first],
            _ => [first, second | self.opaque],
        })
    }
}

/// Puts the `border` stack's bytes in place of the texels that lie outside.
#[inline(always)]
fn put_border<S: Simd>(stacks: &mut Stacks<S>, taps: &Taps, border: [I<S>; 2]) {
    if taps.outside == [[0; 2]; 2] {
        return;
    }
    let [columns, [lower, upper]] = taps.outside;
    let rows = M::<S>::from_bits(lower).then(LOWER as u32) | M::from_bits(upper).then(!LOWER as u32);
    for (stack, column) in stacks.iter_mut().zip(columns) {
        let outside = I::splat(-1).where_else(M::from_bits(column), rows);
        for word in 0..2 {
            stack[word] = stack[word] ^ (stack[word] ^ border[word]) & outside;
        }
    }
}

#[inline(always)]
fn filtered<S: Simd>([left, right]: Stacks<S>, filter: Filter, taps: &Taps) -> [I<S>; 2] {
    if filter == Filter::Nearest {
        return [left[0] & LOWER, left[1] & LOWER];
    }
    let across = I::load(&taps.across.0);
    let up = I::load(&taps.up.0);
    let mut words = left;
    for word in 0..2 {
        // Until the last step the channels are −128 times their value.
        let negated = lerp(left[word].dot_bytes(up), right[word].dot_bytes(up), across);
        words[word] = negated.mul_rounding_i16(0xFF00_FF00_u32 as i32);
    }
    words
}

/// Each of four bytes from sRGB to linear, within 0.62 of a step.
#[inline(always)]
fn decode_srgb<S: Simd>(bytes: I<S>) -> I<S> {
    /// The ratio of linear to sRGB, as a polynomial in the byte over 256. Highest term first, in 32,768ths.
    const TERMS: [i16; 4] = [-4086, 17_968, 17_862, 1174];
    let both_halves = |term: i16| (term as u16 as i32).wrapping_mul(0x0001_0001);
    let mut halves = [bytes & LOWER, bytes.high_byte_u16()];
    for half in &mut halves {
        let mut ratio = I::splat(both_halves(TERMS[0]));
        for &term in &TERMS[1..] {
            ratio = ratio.mul_rounding_i16(*half << 7).add_u16(both_halves(term));
        }
        *half = ratio.mul_rounding_i16(*half);
    }
    halves[0] | halves[1] << 8
}
