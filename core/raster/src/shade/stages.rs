//! The stages of shading, but for texturing.

use std::f32::consts::LOG2_E;

use super::color::{ALPHA, Color, replace_bits, weight};
use super::{Coverage, Planes, Shader, Source, Wave};
use crate::simd::{F, I, Simd, vectorized};
use crate::tile::Test;
use crate::{Fog, FogMode, Stipple, pack_rgba, shape};

pub(super) fn stipple<S: Simd>(stipple: Stipple, source: &impl Source<S>, wave: &mut Wave) {
    vectorized!(S, {
        let per_pixel = 1.0 / f32::from(stipple.factor.max(1));
        for (block, _) in wave.iter_mut() {
            let planes = source.at(*block);
            let bit = (planes.value(shape::STIPPLE) * per_pixel).floor().round() & 15;
            block.mask &= I::splat(stipple.pattern.into()).shr_each(bit).has(1).bits();
        }
    });
}

/// Sets the wave's colours, if that is all that there is to interpolate.
pub(super) fn interpolate_colors<S: Simd>(source: &impl Source<S>, wave: &mut Wave) {
    vectorized!(S, {
        for (block, color) in wave.iter_mut() {
            let planes = source.at(*block);
            *color = if planes.all_have(shape::FLAT) {
                planes.word(shape::FLAT_COLOR).bits()
            } else {
                smooth_color(&planes, planes.unweight())
            }
            .to_words();
        }
    });
}

/// Sets those of the wave's colours, places in the texture and fog distances that are needed.
pub(super) fn interpolate<S: Simd>(shader: &Shader, needs_colors: bool, source: &impl Source<S>, wave: &mut Wave) {
    let len = wave.len();
    wave.texturing.make_room(&shader.units);
    // The usual unit shares the loop below, and its division by w.
    let shared = shader.units.locators().next().copied().filter(|locator| locator.is_plain());
    for (locator, points) in shader.units.locators().zip(&mut wave.texturing.points).skip(shared.iter().len()) {
        locator.locate(source, &wave.blocks[..len], points);
    }
    vectorized!(S, {
        let is_foggy = shader.fog.is_some();
        let mut shared = shared.zip(wave.texturing.points.first_mut());
        for at in 0..len.min(Wave::CAPACITY) {
            let planes = source.at(wave.blocks[at]);
            let unweight = planes.unweight();
            if needs_colors {
                let color = if planes.all_have(shape::FLAT) {
                    planes.word(shape::FLAT_COLOR).bits()
                } else {
                    smooth_color(&planes, unweight)
                };
                wave.colors[at] = color.to_words();
            }
            if is_foggy {
                wave.fog_distances[at] = (planes.value(shape::FOG) * unweight).bits().to_words();
            }
            if let Some((locator, points)) = &mut shared {
                let inverse_q = planes.all_have(shape::UNIT_Q).then_some(unweight);
                locator.locate_plain(&planes, inverse_q, &mut points.places[at]);
            }
        }
    });
}

#[inline(always)]
fn smooth_color<S: Simd, P: Planes<S>>(planes: &P, unweight: F<S>) -> I<S> {
    let smooth = pack(planes, shape::COLOR, planes.value(shape::COLOR + 3), unweight);
    if P::IS_ONE_SHAPE {
        return smooth;
    }
    planes.word(shape::FLAT_COLOR).bits().where_else(planes.word(shape::FLAGS).bits().has(shape::FLAT), smooth)
}

/// The colour whose planes start at `red`.
#[inline(always)]
fn pack<S: Simd>(planes: &impl Planes<S>, red: usize, alpha: F<S>, unweight: F<S>) -> I<S> {
    let mut channels = [planes.value(red), planes.value(red + 1), planes.value(red + 2), alpha];
    if !planes.all_have(shape::AFFINE) {
        channels = [channels[0] * unweight, channels[1] * unweight, channels[2] * unweight, channels[3] * unweight];
    }
    I::pack_rgba(channels)
}

pub(super) fn add_specular<S: Simd>(source: &impl Source<S>, wave: &mut Wave) {
    vectorized!(S, {
        for (block, color) in wave.iter_mut() {
            let planes = source.at(*block);
            color.0 = I::load(&color.0)
                .add_saturating_u8(pack(&planes, shape::SPECULAR, F::splat(0.0), planes.unweight()))
                .to_array();
        }
    });
}

pub(super) fn fog<S: Simd>(fog: &Fog, wave: &mut Wave) {
    vectorized!(S, {
        let Fog { mode, density, start, end, color } = *fog;
        let fog_color = Color::<S>::splat(pack_rgba(color));
        let per_distance = if start == end { 1.0 } else { 1.0 / (end - start) };
        for (distance, color) in wave.fog_distances[..wave.len()].iter().zip(&mut wave.colors) {
            let distance = I::<S>::load(&distance.0).as_float();
            let thickness = distance * density;
            let clearness = match mode {
                FogMode::Linear => (F::splat(end) - distance) * per_distance,
                FogMode::Exp => (thickness * -LOG2_E).exp2(),
                FogMode::Exp2 => (thickness * thickness * -LOG2_E).exp2(),
            };
            let murk = (F::splat(32_767.0) - clearness.clamp(0.0, 1.0) * 32_767.0).round();
            let clear = I::load(&color.0);
            color.0 =
                replace_bits(Color::unpack(clear).lerp(fog_color, weight(murk, 15)).pack(), clear, ALPHA).to_array();
        }
    });
}

pub(super) fn cover<S: Simd>(coverage: Coverage, source: &impl Source<S>, wave: &mut Wave) {
    vectorized!(S, {
        for (block, color) in wave.iter_mut() {
            let planes = source.at(*block);
            let mut share = F::splat(1.0);
            if let Coverage::Disc(radius) = coverage {
                let offset = [planes.value(shape::DISTANCES), planes.value(shape::DISTANCES + 1)];
                share = (F::splat(radius + 0.5) - F::dot::<2>(&offset, &offset).sqrt()).clamp(0.0, 1.0);
            } else {
                for side in 0..4 {
                    share = share * planes.value(shape::DISTANCES + side).clamp(0.0, 1.0);
                }
            }
            block.mask &= share.gt(0.0).bits();
            let packed = I::<S>::load(&color.0);
            color.0 =
                replace_bits(packed, (packed.shr_unsigned(24).to_float() * share).round() << 24, ALPHA).to_array();
        }
    });
}

pub(super) fn test_alpha<S: Simd>(test: Test, reference: u8, wave: &mut Wave) {
    vectorized!(S, {
        for (block, color) in wave.iter_mut() {
            block.mask &= test.passes(I::<S>::load(&color.0).shr_unsigned(24), I::splat(reference.into())).bits();
        }
    });
}
