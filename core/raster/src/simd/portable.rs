//! NEON and SSE, through `fearless_simd`.

use std::marker::PhantomData;

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i16x32, i32x16, mask32x16, u8x64, u16x32, u32x16};

use super::{LANES, Quad, TRANSPOSE_BYTES};

#[derive(Clone, Copy)]
pub(super) struct Portable<T>(PhantomData<T>);

/// `fearless_simd`'s proof that the processor has an instruction set.
pub(super) trait Token: Simd {
    const PROOF: Self;
}

#[cfg(target_arch = "x86_64")]
impl Token for fearless_simd::Sse4_2 {
    // SAFETY: the processor has these instructions; see `super::Simd`.
    const PROOF: Self = unsafe { Self::assume_supported() };
}

#[cfg(target_arch = "aarch64")]
impl Token for fearless_simd::Neon {
    // SAFETY: the processor has these instructions; see `super::Simd`.
    const PROOF: Self = unsafe { Self::assume_supported() };
}

/// Methods that view their vectors as `$view`.
macro_rules! viewing {
    ($view:ident: $(fn $name:ident($($argument:ident),*) $(-> $output:ident)? = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($argument: Self::Reg),*) -> viewing!(@type $($output)?) {
            $(let $argument: $view<T> = $argument.bitcast();)*
            viewing!(@value $body $(, $output)?)
        }
    )*};
    (@type) => { Self::Reg };
    (@type Mask) => { Self::Mask };
    (@value $body:expr) => { $body.bitcast() };
    (@value $body:expr, Mask) => { $body };
}

impl<T: Token> super::Simd for Portable<T> {
    type Reg = u32x16<T>;
    type Mask = mask32x16<T>;

    #[inline(never)]
    fn run<R>(body: impl FnOnce() -> R) -> R {
        T::PROOF.vectorize(body)
    }

    #[inline(always)]
    fn load(words: &[u32; LANES]) -> Self::Reg {
        u32x16::load_array_ref(T::PROOF, words)
    }

    #[inline(always)]
    fn store(a: Self::Reg) -> [u32; LANES] {
        a.to_array()
    }

    #[inline(always)]
    fn splat(word: u32) -> Self::Reg {
        u32x16::splat(T::PROOF, word)
    }

    viewing! { f32x16:
        fn add_f32(a, b) = a + b;
        fn sub_f32(a, b) = a - b;
        fn mul_f32(a, b) = a * b;
        fn div_f32(a, b) = a / b;
        fn min_f32(a, b) = a.simd_lt(b).select(a, b);
        fn max_f32(a, b) = b.simd_lt(a).select(a, b);
        fn sqrt_f32(a) = a.sqrt();
        fn floor_f32(a) = a.floor();
        fn round_f32(a) = a
            .abs()
            .simd_lt(-(i32::MIN as f32))
            .select(a.round_ties_even().to_int::<i32x16<T>>(), i32x16::splat(T::PROOF, i32::MIN));
        fn lt_f32(a, b) -> Mask = a.simd_lt(b);
        fn le_f32(a, b) -> Mask = a.simd_le(b);
        fn eq_f32(a, b) -> Mask = a.simd_eq(b);
    }

    viewing! { i32x16:
        fn float_i32(a) = a.to_float::<f32x16<T>>();
        fn min_i32(a, b) = a.min(b);
        fn max_i32(a, b) = a.max(b);
        fn gt_i32(a, b) -> Mask = a.simd_gt(b);
        fn eq_i32(a, b) -> Mask = a.simd_eq(b);
    }

    viewing! { u32x16:
        fn add_i32(a, b) = a + b;
        fn sub_i32(a, b) = a - b;
        fn mul_i32(a, b) = a * b;
        fn min_u32(a, b) = a.min(b);
        fn and(a, b) = a & b;
        fn or(a, b) = a | b;
        fn xor(a, b) = a ^ b;
        fn shl_each(a, counts) = counts.simd_lt(u32::BITS).select(a << (counts & 31), Self::splat(0));
        fn shr_each(a, counts) = counts.simd_lt(u32::BITS).select(a >> (counts & 31), Self::splat(0));
    }

    viewing! { u16x32:
        fn mul_u16(a, b) = a * b;
        fn high_byte_u16(a) = a >> 8;
        fn div255_u16(a) = (a + (a >> 8)) >> 8;
        fn add_u16(a, b) = a + b;
        fn sub_u16(a, b) = a - b;
    }

    viewing! { i16x32:
        fn min_i16(a, b) = a.min(b);
        fn max_i16(a, b) = a.max(b);
        // The product is `a × high × 2⁸ + a × low`, and splitting `a` likewise keeps each term in 16 bits.
        fn mul_rounding_i16(a, b) = {
            let [a_high, a_low] = [a >> 8, a & 0xFF];
            let [b_high, b_low] = [b >> 8, b & 0xFF];
            let first = a_high * b_low;
            let second = a_low * b_high;
            let rest = (first & 0x7F) + (second & 0x7F) + ((a_low * b_low) >> 8 & 0xFF) + 64;
            ((a_high * b_high) << 1) + (first >> 7) + (second >> 7) + (rest >> 7)
        };
        fn dot_bytes(unsigned, signed) = (unsigned & 0xFF) * (signed << 8 >> 8) + (unsigned >> 8 & 0xFF) * (signed >> 8);
    }

    viewing! { u8x64:
        fn add_saturating_u8(a, b) = a.saturating_add(b);
        fn transpose_bytes(a) =
            a.swizzle_dyn_within_blocks(u8x64::load_array_ref(T::PROOF, &bytemuck::cast([TRANSPOSE_BYTES; 4])));
    }

    #[inline(always)]
    fn shl(a: Self::Reg, count: u32) -> Self::Reg {
        a << count
    }

    #[inline(always)]
    fn shr_u32(a: Self::Reg, count: u32) -> Self::Reg {
        a >> count
    }

    #[inline(always)]
    fn shr_i32(a: Self::Reg, count: u32) -> Self::Reg {
        (a.bitcast::<i32x16<T>>() >> count).bitcast()
    }

    #[inline(always)]
    fn pack_bytes(channels: [Self::Reg; 4]) -> Self::Reg {
        let mut packed = Self::splat(0);
        for (shift, channel) in [0, 8, 16, 24].into_iter().zip(channels) {
            packed |= channel.bitcast::<i32x16<T>>().max(0).min(255).bitcast::<Self::Reg>() << shift;
        }
        packed
    }

    #[inline(always)]
    fn mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        a & b
    }

    #[inline(always)]
    fn mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask {
        a | b
    }

    #[inline(always)]
    fn mask_not(a: Self::Mask) -> Self::Mask {
        !a
    }

    #[inline(always)]
    fn mask_bits(a: Self::Mask) -> u16 {
        a.to_bitmask() as u16
    }

    #[inline(always)]
    fn mask_from_bits(bits: u16) -> Self::Mask {
        mask32x16::from_bitmask(T::PROOF, bits.into())
    }

    #[inline(always)]
    fn select(mask: Self::Mask, yes: Self::Reg, no: Self::Reg) -> Self::Reg {
        mask.select(yes, no)
    }

    #[inline(always)]
    fn from_quads(quad: impl Fn(usize) -> Quad) -> [Self::Reg; 4] {
        let mut words = [[0; LANES]; 4];
        for lane in 0..LANES {
            [words[0][lane], words[1][lane], words[2][lane], words[3][lane]] = quad(lane);
        }
        [Self::load(&words[0]), Self::load(&words[1]), Self::load(&words[2]), Self::load(&words[3])]
    }

    #[inline(always)]
    fn to_quads([a, b, c, d]: [Self::Reg; 4], quads: &mut [Quad; LANES]) {
        for (lane, quad) in quads.iter_mut().enumerate() {
            *quad = [a[lane], b[lane], c[lane], d[lane]];
        }
    }
}
