//! Plain Rust, a lane at a time: what each operation means, and the path for any other processor.
//!
//! Operations are calls here. Inlining them into the kernels would take longer than compiling all
//! the other levels together, for a level that few machines need.

use std::array::from_fn;

use bytemuck::cast;

use super::{LANES, Quad, Simd, TRANSPOSE_BYTES};

#[derive(Clone, Copy)]
pub(super) struct Scalar;

type R = [u32; LANES];

/// Methods that view their vectors as `$count` lanes of `$lane`.
macro_rules! each {
    ($lane:ty, $count:expr; $(fn $name:ident($($argument:ident),*) = $body:expr;)*) => {$(
        #[inline(never)]
        fn $name($($argument: R),*) -> R {
            $(let $argument: [$lane; $count] = cast($argument);)*
            cast(from_fn::<_, { $count }, _>(|lane| {
                $(let $argument = $argument[lane];)*
                $body
            }))
        }
    )*};
}

macro_rules! comparisons {
    ($(fn $name:ident = $lane:ident $operator:tt;)*) => {$(
        #[inline(never)]
        fn $name(a: R, b: R) -> u16 {
            let [a, b]: [[$lane; LANES]; 2] = cast([a, b]);
            (0..LANES).fold(0, |bits, lane| bits | u16::from(a[lane] $operator b[lane]) << lane)
        }
    )*};
}

impl Simd for Scalar {
    type Reg = R;
    type Mask = u16;
    const IS_SCALAR: bool = true;

    #[inline(never)]
    fn run<T>(body: impl FnOnce() -> T) -> T {
        body()
    }

    fn load(words: &R) -> R {
        *words
    }

    fn store(a: R) -> R {
        a
    }

    #[inline(never)]
    fn splat(word: u32) -> R {
        [word; LANES]
    }

    each! { f32, LANES;
        fn add_f32(a, b) = a + b;
        fn sub_f32(a, b) = a - b;
        fn mul_f32(a, b) = a * b;
        fn div_f32(a, b) = a / b;
        fn min_f32(a, b) = if a < b { a } else { b };
        fn max_f32(a, b) = if a > b { a } else { b };
        fn sqrt_f32(a) = a.sqrt();
        fn floor_f32(a) = a.floor();
        fn round_f32(a) = if a.abs() < -(i32::MIN as f32) { a.round_ties_even() as i32 } else { i32::MIN };
    }

    each! { i32, LANES;
        fn float_i32(a) = a as f32;
        fn add_i32(a, b) = a.wrapping_add(b);
        fn sub_i32(a, b) = a.wrapping_sub(b);
        fn mul_i32(a, b) = a.wrapping_mul(b);
        fn min_i32(a, b) = a.min(b);
        fn max_i32(a, b) = a.max(b);
    }

    each! { u32, LANES;
        fn min_u32(a, b) = a.min(b);
        fn and(a, b) = a & b;
        fn or(a, b) = a | b;
        fn xor(a, b) = a ^ b;
        fn shl_each(a, counts) = a.unbounded_shl(counts);
        fn shr_each(a, counts) = a.unbounded_shr(counts);
    }

    each! { u16, 2 * LANES;
        fn mul_u16(a, b) = a.wrapping_mul(b);
        fn high_byte_u16(a) = a >> 8;
        fn div255_u16(a) = ((u32::from(a) * 257) >> 16) as u16;
        fn add_u16(a, b) = a.wrapping_add(b);
        fn sub_u16(a, b) = a.wrapping_sub(b);
        fn min_i16(a, b) = (a as i16).min(b as i16) as u16;
        fn max_i16(a, b) = (a as i16).max(b as i16) as u16;
        fn mul_rounding_i16(a, b) = ((i32::from(a as i16) * i32::from(b as i16) + (1 << 14)) >> 15) as u16;
        fn dot_bytes(unsigned, signed) = {
            let term = |shift: u32| i32::from((unsigned >> shift) as u8) * i32::from((signed >> shift) as i8);
            (term(0) + term(8)) as u16
        };
    }

    each! { u8, 4 * LANES;
        fn add_saturating_u8(a, b) = a.saturating_add(b);
    }

    comparisons! {
        fn lt_f32 = f32 <;
        fn le_f32 = f32 <=;
        fn eq_f32 = f32 ==;
        fn gt_i32 = i32 >;
        fn eq_i32 = i32 ==;
    }

    #[inline(never)]
    fn shl(a: R, count: u32) -> R {
        a.map(|lane| lane << count)
    }

    #[inline(never)]
    fn shr_u32(a: R, count: u32) -> R {
        a.map(|lane| lane >> count)
    }

    #[inline(never)]
    fn shr_i32(a: R, count: u32) -> R {
        a.map(|lane| (lane as i32 >> count) as u32)
    }

    #[inline(never)]
    fn pack_bytes(channels: [R; 4]) -> R {
        from_fn(|lane| u32::from_le_bytes(from_fn(|channel| (channels[channel][lane] as i32).clamp(0, 255) as u8)))
    }

    #[inline(never)]
    fn transpose_bytes(a: R) -> R {
        cast(cast::<R, [[u8; 16]; 4]>(a).map(|bytes| TRANSPOSE_BYTES.map(|from| bytes[usize::from(from)])))
    }

    fn mask_and(a: u16, b: u16) -> u16 {
        a & b
    }

    fn mask_or(a: u16, b: u16) -> u16 {
        a | b
    }

    fn mask_not(a: u16) -> u16 {
        !a
    }

    fn mask_bits(a: u16) -> u16 {
        a
    }

    fn mask_from_bits(bits: u16) -> u16 {
        bits
    }

    #[inline(never)]
    fn select(mask: u16, yes: R, no: R) -> R {
        from_fn(|lane| if mask >> lane & 1 != 0 { yes[lane] } else { no[lane] })
    }

    #[inline(never)]
    fn from_quads(quad: impl Fn(usize) -> Quad) -> [R; 4] {
        let mut words = [[0; LANES]; 4];
        for lane in 0..LANES {
            [words[0][lane], words[1][lane], words[2][lane], words[3][lane]] = quad(lane);
        }
        words
    }

    #[inline(never)]
    fn to_quads([a, b, c, d]: [R; 4], quads: &mut [Quad; LANES]) {
        *quads = from_fn(|lane| [a[lane], b[lane], c[lane], d[lane]]);
    }
}
