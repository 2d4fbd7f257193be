//! Blending, logic operations and the colour mask (§4.1.6, §4.1.8 and §4.2.2).

use crate::grid::TILE_BLOCKS;
use crate::pipeline::{ColorOp, Merger};
use crate::shade::{Color, Wave, replace_bits};
use crate::simd::{I, M, Simd, Words, vectorized};
use crate::{BlendEquation, BlendFactor, BlendTerms};

const ALPHA: i32 = 0xFF << 24;
const ADDED: BlendTerms = BlendTerms::sum(BlendFactor::SrcAlpha, BlendFactor::One);
const SUMMED: BlendTerms = BlendTerms::sum(BlendFactor::One, BlendFactor::One);

/// Writes the wave's colours to a plane.
pub(super) fn run<S: Simd>(merger: &Merger, wave: &mut Wave, plane: &mut [Words]) {
    // Naming the commonest cases lets the compiler give each a loop of its own.
    match (merger.color_op, merger.color_mask) {
        (ColorOp::Replace, u32::MAX) => vectorized!(S, { write::<S>(ColorOp::Replace, u32::MAX, wave, plane) }),
        (ColorOp::Over, u32::MAX) => vectorized!(S, { write::<S>(ColorOp::Over, u32::MAX, wave, plane) }),
        (ColorOp::Blend { rgb: ADDED, alpha: None, .. }, u32::MAX) => vectorized!(S, {
            write::<S>(ColorOp::Blend { rgb: ADDED, alpha: None, constant: 0 }, u32::MAX, wave, plane)
        }),
        (ColorOp::Blend { rgb: SUMMED, alpha: None, .. }, u32::MAX) => vectorized!(S, {
            write::<S>(ColorOp::Blend { rgb: SUMMED, alpha: None, constant: 0 }, u32::MAX, wave, plane)
        }),
        (operation, mask) => vectorized!(S, { write::<S>(operation, mask, wave, plane) }),
    }
}

#[inline(always)]
fn write<S: Simd>(operation: ColorOp, color_mask: u32, wave: &mut Wave, plane: &mut [Words]) {
    let plane = &mut plane[..TILE_BLOCKS];
    for (block, color) in wave.iter_mut() {
        let stored = &mut plane[usize::from(block.index) % TILE_BLOCKS].0;
        let new = I::<S>::load(&color.0);
        let old = I::load(stored);
        let combined = match operation {
            ColorOp::Replace => new,
            ColorOp::Over => {
                let source = Color::unpack(new);
                Color::unpack(old).mix(source, Color::grey(source.alpha())).pack()
            }
            ColorOp::Blend { rgb, alpha, constant } => {
                let blended = blend(rgb, new, old, constant);
                match alpha {
                    Some(alpha) => replace_bits(blended, blend(alpha, new, old, constant), ALPHA),
                    None => blended,
                }
            }
            ColorOp::Logic(operation) => {
                let term = |bit: i32| -(operation as i32 >> bit & 1);
                new & (old & term(0) | !old & term(1)) | !new & (old & term(2) | !old & term(3))
            }
        };
        *stored = replace_bits(old, combined, color_mask as i32).where_else(M::from_bits(block.mask), old).to_array();
    }
}

#[inline(always)]
fn blend<S: Simd>(terms: BlendTerms, new: I<S>, old: I<S>, constant: u32) -> I<S> {
    let colors = [Color::unpack(new), Color::unpack(old), Color::splat(constant)];
    let source = scale(new, terms.source, &colors);
    let destination = scale(old, terms.destination, &colors);
    match terms.equation {
        BlendEquation::Add => source.add_saturating_u8(destination),
        BlendEquation::Subtract => excess(source, destination),
        BlendEquation::ReverseSubtract => excess(destination, source),
        BlendEquation::Min => new - excess(new, old),
        BlendEquation::Max => old + excess(new, old),
    }
}

/// How far each byte of `a` lies above that of `b`, if it does.
#[inline(always)]
fn excess<S: Simd>(a: I<S>, b: I<S>) -> I<S> {
    !(!a).add_saturating_u8(b)
}

#[inline(always)]
fn scale<S: Simd>(packed: I<S>, factor: BlendFactor, &[source, destination, constant]: &[Color<S>; 3]) -> I<S> {
    let factor = match factor {
        BlendFactor::Zero => return I::splat(0),
        BlendFactor::One => return packed,
        BlendFactor::SrcColor => source,
        BlendFactor::OneMinusSrcColor => source.inverted(),
        BlendFactor::DstColor => destination,
        BlendFactor::OneMinusDstColor => destination.inverted(),
        BlendFactor::ConstantColor => constant,
        BlendFactor::OneMinusConstantColor => constant.inverted(),
        BlendFactor::SrcAlpha => Color::grey(source.alpha()),
        BlendFactor::OneMinusSrcAlpha => Color::grey(source.alpha()).inverted(),
        BlendFactor::DstAlpha => Color::grey(destination.alpha()),
        BlendFactor::OneMinusDstAlpha => Color::grey(destination.alpha()).inverted(),
        BlendFactor::ConstantAlpha => Color::grey(constant.alpha()),
        BlendFactor::OneMinusConstantAlpha => Color::grey(constant.alpha()).inverted(),
        BlendFactor::SrcAlphaSaturate => {
            Color::unpack(Color::grey(source.alpha().min(destination.inverted().alpha())).pack() | ALPHA)
        }
    };
    Color::unpack(packed).times(factor).pack()
}
