//! The stages of shading, but for texturing.

use std::f32::consts::LOG2_E;

use super::color::{ALPHA, Color, replace_bits, weight};
use super::texturing::Units;
use super::{Coverage, Planes, Source, Wave};
use crate::compare::Test;
use crate::shape;
use crate::simd::{F, I, Simd, vectorized};
use crate::{Fog, FogMode, SampleCoverage, Stipple, pack_rgba};

pub(super) fn stipple<S: Simd>(stipple: Stipple, plane: usize, source: &impl Source<S>, wave: &mut Wave) {
    vectorized!(S, {
        let per_pixel = 1.0 / f32::from(stipple.factor.max(1));
        for (block, _) in wave.iter_mut() {
            let planes = source.at(*block);
            let bit = (planes.value(plane) * per_pixel).floor().round() & 15;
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
pub(super) fn interpolate<S: Simd>(
    units: &Units,
    fog: Option<usize>,
    needs_colors: bool,
    source: &impl Source<S>,
    wave: &mut Wave,
) {
    let len = wave.len();
    wave.texturing.make_room(units);
    // The usual unit shares the loop below, and its division by w.
    let shared = units.locators().next().copied().filter(|locator| locator.is_plain());
    for (locator, points) in units.locators().zip(&mut wave.texturing.points).skip(shared.iter().len()) {
        locator.locate(source, &wave.blocks[..len], points);
    }
    vectorized!(S, {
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
            if let Some(fog) = fog {
                wave.fog_distances[at] = (planes.value(fog) * unweight).bits().to_words();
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

pub(super) fn add_secondary<S: Simd>(red: usize, source: &impl Source<S>, wave: &mut Wave) {
    vectorized!(S, {
        for (block, color) in wave.iter_mut() {
            let planes = source.at(*block);
            color.0 =
                I::load(&color.0).add_saturating_u8(pack(&planes, red, F::splat(0.0), planes.unweight())).to_array();
        }
    });
}

pub(super) fn fog<S: Simd, const INDEXED: bool>(fog: &Fog, wave: &mut Wave) {
    vectorized!(S, {
        let Fog { mode, density, start, end, color, index } = *fog;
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
            let fogged = match INDEXED {
                true => (clear + (murk.to_float() * (index / 32_767.0)).round()) & 0xFF,
                false => replace_bits(Color::unpack(clear).lerp(fog_color, weight(murk, 15)).pack(), clear, ALPHA),
            };
            color.0 = fogged.to_array();
        }
    });
}

pub(super) fn antialias<S: Simd>(
    coverage: Coverage,
    distances: usize,
    is_indexed: bool,
    source: &impl Source<S>,
    wave: &mut Wave,
) {
    vectorized!(S, {
        for (block, color) in wave.iter_mut() {
            let planes = source.at(*block);
            let mut share = F::splat(1.0);
            if coverage == Coverage::Disc {
                let offset = [planes.value(distances), planes.value(distances + 1)];
                share = (planes.word(distances + 2) - F::dot::<2>(&offset, &offset).sqrt()).clamp(0.0, 1.0);
            } else {
                for side in 0..4 {
                    share = share * planes.value(distances + side).clamp(0.0, 1.0);
                }
            }
            block.mask &= share.gt(0.0).bits();
            let packed = I::<S>::load(&color.0);
            let covered = match is_indexed {
                // The coverage takes the place of an index's four low bits.
                true => replace_bits(packed, (share * 15.0).round(), 0xF),
                false => replace_bits(packed, (packed.shr_unsigned(24).to_float() * share).round() << 24, ALPHA),
            };
            color.0 = covered.to_array();
        }
    });
}

pub(super) fn cover_samples<S: Simd>(coverage: SampleCoverage, wave: &mut Wave) {
    vectorized!(S, {
        let len = wave.len();
        for (color, masks) in wave.colors[..len].iter_mut().zip(&mut wave.sample_masks) {
            let packed = I::<S>::load(&color.0);
            for sample in 0..4 {
                if coverage.mask >> sample & 1 == 0 {
                    masks[sample] = 0;
                } else if coverage.alpha_to_coverage {
                    // As in Mesa, each sample stands for a quarter of alpha's range.
                    masks[sample] &= packed.shr_unsigned(24).gt((sample as i32 * 255 + 2) / 4).bits();
                }
            }
            if coverage.alpha_to_one {
                color.0 = (packed | ALPHA).to_array();
            }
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
