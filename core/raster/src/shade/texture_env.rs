//! Combines texels with fragments' colours (§3.8.13, tables 3.22 and 3.23). `GL_COMBINE` is in `combine`.

use super::color::{ALPHA, Color, Texels, replace_bits};
use crate::simd::{I, Simd, Words, vectorized};
use crate::{Channels, TexEnv};

pub(super) fn run<S: Simd>(env: TexEnv, env_color: u32, channels: Channels, texels: &[Texels], colors: &mut [Words]) {
    // The usual case. A texel has 1 for the alpha that its format lacks, but 0 for the colour.
    if env == TexEnv::Modulate && channels != Channels::Alpha {
        return vectorized!(S, {
            for (color, texel) in colors.iter_mut().zip(texels) {
                color.0 = Color::<S>::unpack(I::load(&color.0)).times(Color::load(texel)).pack().to_array();
            }
        });
    }
    vectorized!(S, {
        let env_color = Color::<S>::splat(env_color);
        let affected = match (env, channels) {
            (TexEnv::Decal, Channels::Rgb | Channels::Rgba)
            | (TexEnv::Replace | TexEnv::Modulate | TexEnv::Blend | TexEnv::Add, Channels::Luminance | Channels::Rgb) => {
                !ALPHA
            }
            // The specification leaves this open, and Mesa leaves the fragment alone.
            (TexEnv::Decal, _) => 0,
            (_, Channels::Alpha) => ALPHA,
            _ => -1,
        };
        // Where the colour is blended or added, alpha is still multiplied, but for an intensity.
        let multiplied = if channels == Channels::Intensity { 0 } else { ALPHA };
        for (stored, texel) in colors.iter_mut().zip(texels) {
            let packed = I::load(&stored.0);
            let color = Color::unpack(packed);
            let texel = Color::load(texel);
            let packed_texel = texel.pack();
            let combined = match env {
                TexEnv::Replace => packed_texel,
                TexEnv::Modulate | TexEnv::Combine { .. } => color.times(texel).pack(),
                TexEnv::Decal => color.mix(texel, Color::grey(texel.alpha())).pack(),
                TexEnv::Blend => {
                    replace_bits(color.mix(env_color, texel).pack(), color.times(texel).pack(), multiplied)
                }
                TexEnv::Add => {
                    replace_bits(packed.add_saturating_u8(packed_texel), color.times(texel).pack(), multiplied)
                }
            };
            stored.0 = replace_bits(packed, combined, affected).to_array();
        }
    });
}
