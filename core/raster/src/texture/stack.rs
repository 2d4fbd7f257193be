//! How texels lie in memory: each in a *stack* with the one above it.
//!
//! A stack has 16 bits for each channel. The texel has the low byte, and the one above it the high
//! byte. That takes twice the memory. In return a bilinear filter reads its four texels with one
//! load, in the order that a multiply-and-add of bytes wants them, which halves its instructions.
//!
//! Colours run red, blue, green, alpha, so that they load as the two words of a `Color`. Depths
//! are not stacked: a shadow map is written far more than it is read.

use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::Channels;

/// The low bytes of two channels.
const LOWER: u32 = 0x00FF_00FF;
const OPAQUE: u32 = 0xFF << 24;

impl Channels {
    pub(crate) fn stack_bytes(self) -> usize {
        match self {
            Self::Alpha | Self::Luminance | Self::Intensity => 2,
            Self::LuminanceAlpha | Self::Depth(_) => 4,
            Self::Rgb | Self::Rgba => 8,
        }
    }

    /// Makes stacks from two rows of RGBA, or of depths. Luminance and intensity come from red (table 3.15).
    pub(crate) fn stack(self, stacks: &mut [u8], lower: &[u32], upper: &[u32]) {
        let pair = |lower: u32, upper: u32| lower & LOWER | (upper & LOWER) << 8;
        let red_and_alpha = |texel: u32| texel & 0xFF | texel >> 24 << 16;
        match self {
            Self::Alpha => stack_with(stacks, lower, upper, |lower, upper| pair(lower >> 24, upper >> 24) as u16),
            Self::Luminance | Self::Intensity => {
                stack_with(stacks, lower, upper, |lower, upper| pair(lower, upper) as u16)
            }
            Self::LuminanceAlpha => {
                stack_with(stacks, lower, upper, |lower, upper| pair(red_and_alpha(lower), red_and_alpha(upper)))
            }
            Self::Rgb | Self::Rgba => {
                stack_with(stacks, lower, upper, |lower, upper| [pair(lower, upper), pair(lower >> 8, upper >> 8)])
            }
            Self::Depth(_) => stack_with(stacks, lower, upper, |lower, _| lower),
        }
    }

    /// The stacks' own texels as they are read back (table 6.1): missing colours are 0, and a missing alpha is 1.
    pub(super) fn unstack(self, stacks: &[u8], texels: &mut [u32]) {
        let color = |[red_blue, green_alpha]: [u32; 2]| red_blue & LOWER | (green_alpha & LOWER) << 8;
        match self {
            Self::Alpha => unstack_with(stacks, texels, |stack: u16| u32::from(stack) << 24),
            Self::Luminance | Self::Intensity => {
                unstack_with(stacks, texels, |stack: u16| u32::from(stack) & 0xFF | OPAQUE)
            }
            Self::LuminanceAlpha => unstack_with(stacks, texels, |stack: u32| stack & 0xFF | stack >> 16 << 24),
            Self::Rgb => unstack_with(stacks, texels, |stack| color(stack) | OPAQUE),
            Self::Rgba => unstack_with(stacks, texels, color),
            Self::Depth(_) => unstack_with(stacks, texels, |depth: u32| depth),
        }
    }

    /// Gives a row of stacks the texels of the row `above` it as their upper halves.
    pub(super) fn join(self, stacks: &mut [u8], above: &[u8]) {
        if !matches!(self, Self::Depth(_)) {
            for (channel, above) in cast_slice_mut::<u8, u16>(stacks).iter_mut().zip(cast_slice::<u8, u16>(above)) {
                *channel = *channel & 0xFF | above << 8;
            }
        }
    }
}

fn stack_with<T: Pod>(stacks: &mut [u8], lower: &[u32], upper: &[u32], stack: impl Fn(u32, u32) -> T) {
    for (place, (&lower, &upper)) in cast_slice_mut(stacks).iter_mut().zip(lower.iter().zip(upper)) {
        *place = stack(lower, upper);
    }
}

fn unstack_with<T: Pod>(stacks: &[u8], texels: &mut [u32], texel: impl Fn(T) -> u32) {
    for (place, &stack) in texels.iter_mut().zip(cast_slice(stacks)) {
        *place = texel(stack);
    }
}
