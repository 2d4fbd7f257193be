//! Reads the texels that taps name, and filters them.
//!
//! Each format is first brought to the same form: a left and a right stack of bytes, as
//! `texture::encoding` describes them. Plain texels are stacked, sRGB colours are decoded, and depths
//! are compared, which makes the usual bilinear filter a percentage-closer one.

use bytemuck::cast_slice;

use super::address::{LayerTaps, Outside, Taps};
use super::depth::Shade;
use super::group::{CORNER_LANES, GROUP};
use crate::compare::Test;
use crate::shade::color::{Color, Texels, lerp, replace_bits};
use crate::simd::{I, Indices, M, Simd, prefetch, vectorized};
use crate::texture::{DepthTile, Encoding, Layout};
use crate::{Channels, DepthFormat, Filter, Texture, Texturing, pack_rgba};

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
    texel_bytes: usize,
    /// For plain texels, how far on the row above lies.
    row_bytes: Option<usize>,
    spread: Spread,
    is_srgb: bool,
    comparison: Option<Test>,
    /// The border colour as a stack, or as a depth, if any tap can reach it.
    border: Option<[i32; 2]>,
}

impl Format {
    pub(super) fn new(texturing: &Texturing, layout: Layout, meets_border_color: bool) -> Self {
        let shape = layout.shape;
        let sampler = &texturing.sampler;
        let mut channels = shape.channels;
        let mut border = [0; 2];
        if let Channels::Depth(format) = shape.channels {
            channels = sampler.depth_as;
            border[0] = format.store(sampler.border_color[0].into()) as i32;
        } else if meets_border_color {
            let color = [pack_rgba(sampler.border_color)];
            Encoding { channels, is_stacked: true }.encode(bytemuck::bytes_of_mut(&mut border), &color, &color);
        }
        Self {
            stored: shape.channels,
            channels,
            texel_bytes: layout.encoding().bytes(),
            row_bytes: (!layout.is_stacked).then(|| layout.row_bytes()),
            spread: Spread::new(channels),
            is_srgb: shape.is_srgb,
            comparison: texturing.comparison().map(Test::new),
            border: meets_border_color.then_some(border),
        }
    }

    /// Asks for the texels at a block's corners.
    #[inline(always)]
    pub(super) fn prefetch(&self, memory: &[u8], taps: &Taps, at: usize) {
        for lane in CORNER_LANES {
            prefetch(memory.as_ptr().wrapping_add(taps.layers[0].first.lane(at, lane) * self.texel_bytes));
        }
    }

    /// Filters within one `layer` of the taps.
    pub(super) fn fetch<S: Simd>(
        &self,
        texture: &Texture,
        filter: Filter,
        taps: &mut Taps,
        layer: usize,
        texels: &mut [Texels],
    ) {
        let fetch = match self.stored {
            Channels::Rgb | Channels::Rgba if !self.is_srgb && self.row_bytes.is_none() => {
                Self::fetch_bytes::<S, 4, true>
            }
            Channels::Rgb | Channels::Rgba => Self::fetch_bytes::<S, 4, false>,
            Channels::LuminanceAlpha => Self::fetch_bytes::<S, 2, false>,
            Channels::Depth(format) => {
                return self.fetch_depths::<S>(format, texture.depth_tiles(), filter, taps, texels);
            }
            _ => Self::fetch_bytes::<S, 1, false>,
        };
        fetch(*self, texture.memory(), filter, taps, &taps.layers[layer], texels);
    }

    /// With `IS_USUAL` the texels are stacked, and not sRGB.
    fn fetch_bytes<S: Simd, const CHANNELS: usize, const IS_USUAL: bool>(
        self,
        memory: &[u8],
        filter: Filter,
        taps: &Taps,
        layer: &LayerTaps,
        texels: &mut [Texels],
    ) {
        vectorized!(S, {
            let above = self.row_bytes.filter(|_| filter == Filter::Linear).map(|row| &memory[row..]);
            for (at, texels) in texels.iter_mut().enumerate() {
                let mut stacks = if IS_USUAL || self.row_bytes.is_none() {
                    load_stacks::<S, CHANNELS>(memory, &layer.first, at)
                } else {
                    load_and_stack::<S, CHANNELS>(memory, above, &layer.first, at)
                };
                if !IS_USUAL && self.is_srgb {
                    for stack in &mut stacks {
                        let last = replace_bits(stack[1], decode_srgb(stack[1]), 0xFFFF);
                        *stack = [if CHANNELS == 4 { decode_srgb(stack[0]) } else { last }, last];
                    }
                }
                if let Some([first, second]) = self.border {
                    put_border(&mut stacks, layer.outside[at], [I::splat(first), I::splat(second)]);
                }
                *texels = self.spread.color::<S, CHANNELS>(filtered(stacks, filter, taps, at)).to_words();
            }
        });
    }

    fn fetch_depths<S: Simd>(
        self,
        format: DepthFormat,
        tiles: &[DepthTile],
        filter: Filter,
        taps: &mut Taps,
        texels: &mut [Texels],
    ) {
        vectorized!(S, {
            for taps in &taps.depths.0[..texels.len()] {
                taps.prefetch(tiles);
            }
            for taps in &mut taps.depths.0[..texels.len()] {
                taps.gather::<S>(tiles);
            }
            for (at, texels) in texels.iter_mut().enumerate() {
                let depths = &taps.depths[at].corners;
                let shade = Shade::<S>::new(format, self.comparison, &taps.depths[at].reference);
                let mut stacks = [[I::splat(0); 2]; 2];
                for column in 0..2 {
                    stacks[column][0] = shade.stack(I::load(&depths[column].0), I::load(&depths[column + 2].0));
                }
                if let Some([depth, _]) = self.border {
                    let border = shade.stack(I::splat(depth), I::splat(depth));
                    put_border(&mut stacks, taps.layers[0].outside[at], [border; 2]);
                }
                *texels = self.spread.color::<S, 1>(filtered(stacks, filter, taps, at)).to_words();
            }
        });
    }
}

/// Makes a format's channels into red, green, blue and alpha (table 3.20). A missing colour is 0, and alpha 1.
#[derive(Clone, Copy, Debug)]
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

#[inline(always)]
fn load_stacks<S: Simd, const CHANNELS: usize>(memory: &[u8], first: &Indices<GROUP>, at: usize) -> Stacks<S> {
    let [a, b, c, d] = first.gather_quads::<S, [u16; CHANNELS]>(cast_slice::<u8, u16>(memory).as_chunks().0, at);
    match CHANNELS {
        1 => [[a; 2], [a.shr_unsigned(16); 2]],
        2 => [[a; 2], [b; 2]],
        _ => [[a, b], [c, d]],
    }
}

/// Makes stacks of plain texels. The row `above` is left out for the nearest texel.
#[inline(always)]
fn load_and_stack<S: Simd, const CHANNELS: usize>(
    memory: &[u8],
    above: Option<&[u8]>,
    first: &Indices<GROUP>,
    at: usize,
) -> Stacks<S> {
    let [left, right, ..] = first.gather_quads::<S, [u8; CHANNELS]>(memory.as_chunks().0, at);
    let mut upper = [left, right];
    if let Some(above) = above {
        [upper[0], upper[1], ..] = first.gather_quads::<S, [u8; CHANNELS]>(above.as_chunks().0, at);
    }
    let [even, odd] = interleave(left, upper[0]);
    match CHANNELS {
        1 => [[even; 2], [odd; 2]],
        2 => [[replace_bits(odd << 16, even, 0xFFFF); 2], [replace_bits(odd, even >> 16, 0xFFFF); 2]],
        _ => [[even, odd], interleave(right, upper[1])],
    }
}

/// Pairs each byte of `lower` with that of `upper`: the even bytes in one word, and the odd ones in another.
#[inline(always)]
fn interleave<S: Simd>(lower: I<S>, upper: I<S>) -> [I<S>; 2] {
    [replace_bits(upper << 8, lower, LOWER), replace_bits(upper, lower >> 8, LOWER)]
}

/// Puts the `border` stack's bytes in place of the texels that lie outside.
#[inline(always)]
fn put_border<S: Simd>(stacks: &mut Stacks<S>, outside: Outside, border: [I<S>; 2]) {
    if outside == [[0; 2]; 2] {
        return;
    }
    let [columns, [lower, upper]] = outside;
    let rows = M::<S>::from_bits(lower).then(LOWER as u32) | M::from_bits(upper).then(!LOWER as u32);
    for (stack, column) in stacks.iter_mut().zip(columns) {
        let bits = I::splat(-1).where_else(M::from_bits(column), rows);
        for word in 0..2 {
            stack[word] = stack[word] ^ (stack[word] ^ border[word]) & bits;
        }
    }
}

#[inline(always)]
fn filtered<S: Simd>([left, right]: Stacks<S>, filter: Filter, taps: &Taps, at: usize) -> [I<S>; 2] {
    if filter == Filter::Nearest {
        return [left[0] & LOWER, left[1] & LOWER];
    }
    let across = I::load(&taps.across[at].0);
    let up = I::load(&taps.up[at].0);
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
