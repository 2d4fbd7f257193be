//! How colour texels lie in memory. Each takes only the channels that its format has.
//!
//! Usually a texel is in a *stack* with the one above it. A stack has 16 bits for each channel, of
//! which the texel has the low byte and the one above it the high byte. That takes twice the memory.
//! In return a bilinear filter reads its four texels with one load, in the order that a
//! multiply-and-add of bytes wants them, which halves its instructions. A stack's channels run red,
//! blue, green, alpha, so that it loads as the two words of a `Color`.
//!
//! An image with no mipmaps is plain texels if it is very large, or large and often rewritten, as a
//! video frame or a render target is. Moving its memory then takes longer than filtering it.

use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::Channels;

/// The low bytes of two channels.
const LOWER: u32 = 0x00FF_00FF;
const OPAQUE: u32 = 0xFF << 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Encoding {
    pub(crate) channels: Channels,
    pub(crate) is_stacked: bool,
}

impl Encoding {
    /// Those of a texel or a stack. Depths have none; see `depth`.
    pub(crate) fn bytes(self) -> usize {
        let channels = match self.channels {
            Channels::Alpha | Channels::Luminance | Channels::Intensity => 1,
            Channels::LuminanceAlpha => 2,
            Channels::Rgb | Channels::Rgba => 4,
            Channels::Depth(_) => 0,
        };
        channels << usize::from(self.is_stacked)
    }

    /// Stores a `row` of RGBA, with the row `above` it for stacks. Luminance and intensity come from red (table 3.15).
    pub(crate) fn encode(self, stored: &mut [u8], row: &[u32], above: &[u32]) {
        use Channels::*;
        let stack = |lower: u32, upper: u32| lower & LOWER | (upper & LOWER) << 8;
        let red_and_alpha = |texel: u32| texel & 0xFF | texel >> 24 << 16;
        let texels = row.iter().copied().zip(above.iter().copied());
        match (self.channels, self.is_stacked) {
            (Alpha, true) => store(stored, texels.map(|(lower, upper)| stack(lower >> 24, upper >> 24) as u16)),
            (Luminance | Intensity, true) => store(stored, texels.map(|(lower, upper)| stack(lower, upper) as u16)),
            (LuminanceAlpha, true) => {
                store(stored, texels.map(|(lower, upper)| stack(red_and_alpha(lower), red_and_alpha(upper))))
            }
            (Rgb | Rgba, true) => {
                store(stored, texels.map(|(lower, upper)| [stack(lower, upper), stack(lower >> 8, upper >> 8)]))
            }
            (Alpha, false) => store(stored, row.iter().map(|texel| (texel >> 24) as u8)),
            (Luminance | Intensity, false) => store(stored, row.iter().map(|&texel| texel as u8)),
            (LuminanceAlpha, false) => store(stored, row.iter().map(|texel| (texel & 0xFF | texel >> 24 << 8) as u16)),
            (Rgb | Rgba, false) => stored.copy_from_slice(cast_slice(row)),
            (Depth(_), _) => {}
        }
    }

    /// The texels as they are read back (table 6.1): missing colours are 0, and a missing alpha is 1.
    pub(super) fn decode(self, stored: &[u8], row: &mut [u32]) {
        use Channels::*;
        let opaque = if matches!(self.channels, Luminance | Intensity | Rgb) { OPAQUE } else { 0 };
        match (self.channels, self.is_stacked) {
            (Alpha, true) => load(stored, row, |stack: u16| u32::from(stack) << 24),
            (Luminance | Intensity, true) => load(stored, row, |stack: u16| u32::from(stack) & 0xFF | opaque),
            (LuminanceAlpha, true) => load(stored, row, |stack: u32| stack & 0xFF | stack >> 16 << 24),
            (Rgb | Rgba, true) => load(stored, row, |[red_blue, green_alpha]: [u32; 2]| {
                red_blue & LOWER | (green_alpha & LOWER) << 8 | opaque
            }),
            (Alpha, false) => load(stored, row, |alpha: u8| u32::from(alpha) << 24),
            (Luminance | Intensity, false) => load(stored, row, |red: u8| u32::from(red) | opaque),
            (LuminanceAlpha, false) => {
                load(stored, row, |both: u16| u32::from(both & 0xFF) | u32::from(both >> 8) << 24)
            }
            (Rgb | Rgba, false) => load(stored, row, |texel: u32| texel | opaque),
            (Depth(_), _) => {}
        }
    }
}

/// Gives a row of stacks the texels of the row `above` it as their upper halves.
pub(super) fn join(stacks: &mut [u8], above: &[u8]) {
    for (channel, above) in cast_slice_mut::<u8, u16>(stacks).iter_mut().zip(cast_slice::<u8, u16>(above)) {
        *channel = *channel & 0xFF | above << 8;
    }
}

fn store<T: Pod>(stored: &mut [u8], values: impl Iterator<Item = T>) {
    for (place, value) in cast_slice_mut(stored).iter_mut().zip(values) {
        *place = value;
    }
}

fn load<T: Pod>(stored: &[u8], row: &mut [u32], texel: impl Fn(T) -> u32) {
    for (place, &value) in row.iter_mut().zip(cast_slice(stored)) {
        *place = texel(value);
    }
}
