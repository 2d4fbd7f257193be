//! AVX2: a vector is two registers. So is a mask, of which only the sign bits count.

use std::arch::asm;
use std::arch::x86_64::*;

use bytemuck::cast;

use super::{LANES, Quad, Simd, TRANSPOSE_BYTES, methods};

#[derive(Clone, Copy)]
pub(super) struct Avx2;

type R = [__m256i; 2];

/// Methods that are one intrinsic on each half.
macro_rules! halves {
    ($(fn $name:ident($($argument:ident),*) = $intrinsic:expr $(=> $then:ident)?;)*) => {
        methods! {$(
            fn $name($($argument: R),*) -> R =
                [$($then)?(cast($intrinsic($(cast($argument[0])),*))), $($then)?(cast($intrinsic($(cast($argument[1])),*)))];
        )*}
    };
}

/// Hides where a value came from. Otherwise the compiler packs and unpacks masks between uses, and
/// turns a select and a store into a masked store, which on Zen 3 tripled the time of writing a block.
#[target_feature(enable = "avx2")]
#[inline]
fn opaque(mut value: __m256i) -> __m256i {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {0} */", inout(ymm_reg) value, options(pure, nomem, nostack, preserves_flags)) };
    value
}

/// Single instructions that the compiler would otherwise lengthen: it joins two masks' signs with a
/// chain of shuffles, and checks shift counts that the processor checks anyway.
macro_rules! instructions {
    ($(fn $name:ident($($argument:ident),*) -> $class:ident $output:ty = $text:literal;)*) => {$(
        #[target_feature(enable = "avx2")]
        #[inline]
        fn $name($($argument: __m256i),*) -> $output {
            let result;
            // SAFETY: it is one AVX2 instruction, on registers.
            unsafe { asm!($text, lateout($class) result, $(in(ymm_reg) $argument,)* options(pure, nomem, nostack, preserves_flags)) };
            result
        }
    )*};
}

instructions! {
    fn signs(a) -> reg u32 = "vmovmskps {:e}, {}";
    fn shift_left(a, counts) -> ymm_reg __m256i = "vpsllvd {}, {}, {}";
    fn shift_right(a, counts) -> ymm_reg __m256i = "vpsrlvd {}, {}, {}";
}

/// For each mask of eight lanes, the numbers of its lanes, a byte each.
static LANES_OF: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut mask = 0;
    while mask < 256 {
        let mut rest = mask;
        let mut count = 0;
        while rest != 0 {
            table[mask][count] = usize::trailing_zeros(rest) as u8;
            rest = rest & (rest - 1);
            count = count + 1;
        }
        mask += 1;
    }
    table
};

impl Simd for Avx2 {
    type Reg = R;
    type Mask = R;
    const LOOK_UP_SPAN: usize = 8;

    #[inline(always)]
    fn run<T>(body: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        #[inline(never)]
        fn enabled<T>(body: impl FnOnce() -> T) -> T {
            body()
        }
        // SAFETY: the processor has these instructions; see `Simd`.
        unsafe { enabled(body) }
    }

    #[inline(always)]
    fn load(words: &[u32; LANES]) -> R {
        cast(*words)
    }

    #[inline(always)]
    fn store(a: R) -> [u32; LANES] {
        cast(a)
    }

    halves! {
        fn add_f32(a, b) = _mm256_add_ps;
        fn sub_f32(a, b) = _mm256_sub_ps;
        fn mul_f32(a, b) = _mm256_mul_ps;
        fn div_f32(a, b) = _mm256_div_ps;
        fn min_f32(a, b) = _mm256_min_ps;
        fn max_f32(a, b) = _mm256_max_ps;
        fn sqrt_f32(a) = _mm256_sqrt_ps;
        fn floor_f32(a) = _mm256_floor_ps;
        fn round_f32(a) = _mm256_cvtps_epi32;
        fn lt_f32(a, b) = _mm256_cmp_ps::<_CMP_LT_OQ> => opaque;
        fn le_f32(a, b) = _mm256_cmp_ps::<_CMP_LE_OQ> => opaque;
        fn eq_f32(a, b) = _mm256_cmp_ps::<_CMP_EQ_OQ> => opaque;

        fn float_i32(a) = _mm256_cvtepi32_ps;
        fn add_i32(a, b) = _mm256_add_epi32;
        fn sub_i32(a, b) = _mm256_sub_epi32;
        fn mul_i32(a, b) = _mm256_mullo_epi32;
        fn min_i32(a, b) = _mm256_min_epi32;
        fn min_u32(a, b) = _mm256_min_epu32;
        fn max_i32(a, b) = _mm256_max_epi32;
        fn and(a, b) = _mm256_and_si256;
        fn or(a, b) = _mm256_or_si256;
        fn xor(a, b) = _mm256_xor_si256;
        fn shl_each(a, counts) = shift_left;
        fn shr_each(a, counts) = shift_right;
        fn gt_i32(a, b) = _mm256_cmpgt_epi32 => opaque;
        fn eq_i32(a, b) = _mm256_cmpeq_epi32 => opaque;

        fn add_saturating_u8(a, b) = _mm256_adds_epu8;
        fn add_u16(a, b) = _mm256_add_epi16;
        fn sub_u16(a, b) = _mm256_sub_epi16;
        fn min_i16(a, b) = _mm256_min_epi16;
        fn max_i16(a, b) = _mm256_max_epi16;
        fn mul_rounding_i16(a, b) = _mm256_mulhrs_epi16;
        fn dot_bytes(unsigned, signed) = _mm256_maddubs_epi16;
        fn mul_u16(a, b) = _mm256_mullo_epi16;
        fn high_byte_u16(a) = _mm256_srli_epi16::<8>;

        fn mask_and(a, b) = _mm256_and_si256;
        fn mask_or(a, b) = _mm256_or_si256;
    }

    methods! {
        fn splat(word: u32) -> R = [_mm256_set1_epi32(word as i32); 2];
        fn div255_u16(a: R) -> R = Self::mul_high_u16(a, [_mm256_set1_epi16(257); 2]);
        fn mask_not(a: R) -> R = Self::xor(a, [_mm256_set1_epi32(-1); 2]);
        fn mask_bits(a: R) -> u16 = (signs(a[0]) | signs(a[1]) << 8) as u16;
        fn mask_from_bits(bits: u16) -> R =
            Self::shl_each([_mm256_set1_epi16(bits as i16); 2], cast(std::array::from_fn::<_, LANES, _>(|lane| 15 - lane as u32)));
        fn permute(table: R, indices: R) -> R = {
            let [low, high] = [[table[0]; 2], [table[1]; 2]];
            let is_high = [_mm256_slli_epi32::<28>(indices[0]), _mm256_slli_epi32::<28>(indices[1])];
            Self::blend(Self::permute_eight(low, indices), Self::permute_eight(high, indices), is_high)
        };
    }

    #[inline(always)]
    fn look_up(table: &[u32; LANES], first: usize, indices: R) -> R {
        Self::permute_eight([cast(table.as_chunks::<8>().0[first / 8 % 2]); 2], indices)
    }

    #[inline(always)]
    fn shl(a: R, count: u32) -> R {
        Self::shl_small(a, Self::splat(count))
    }

    #[inline(always)]
    fn shr_u32(a: R, count: u32) -> R {
        Self::shr_small(a, Self::splat(count))
    }

    #[inline(always)]
    fn shr_i32(a: R, count: u32) -> R {
        Self::shr_each_i32(a, Self::splat(count))
    }

    #[inline(always)]
    fn pack_bytes([r, g, b, a]: [R; 4]) -> R {
        Self::transpose_bytes(Self::narrow_i16(Self::narrow_i32(r, g), Self::narrow_i32(b, a)))
    }

    #[inline(always)]
    fn transpose_bytes(a: R) -> R {
        Self::shuffle_bytes(a, cast([TRANSPOSE_BYTES; 4]))
    }

    #[inline(always)]
    fn select(mask: R, yes: R, no: R) -> R {
        Self::blend(no, yes, mask)
    }

    #[inline(always)]
    fn from_quads(quad: impl Fn(usize) -> Quad) -> [R; 4] {
        let mut rows = [Self::splat(0); 4];
        for (first, row) in rows.iter_mut().enumerate() {
            *row = [Self::join(quad(first), quad(first + 4)), Self::join(quad(first + 8), quad(first + 12))];
        }
        Self::transpose(rows)
    }

    #[inline(always)]
    fn to_quads(vectors: [R; 4], quads: &mut [Quad; LANES]) {
        for (first, row) in Self::transpose(vectors).into_iter().enumerate() {
            [quads[first], quads[first + 4], quads[first + 8], quads[first + 12]] = cast(row);
        }
    }

    #[inline(always)]
    fn store_kept(a: R, keep: u16, words: &mut [u32; LANES]) {
        let [low, high] = keep.to_le_bytes();
        let [first, second]: [[u32; 8]; 2] = cast(Self::permute_eight(a, [Self::lanes_of(low), Self::lanes_of(high)]));
        words[..8].copy_from_slice(&first);
        words[low.count_ones() as usize..][..8].copy_from_slice(&second);
    }
}

impl Avx2 {
    halves! {
        fn shl_small(a, counts) = _mm256_sllv_epi32;
        fn shr_small(a, counts) = _mm256_srlv_epi32;
        fn shr_each_i32(a, counts) = _mm256_srav_epi32;
        fn mul_high_u16(a, b) = _mm256_mulhi_epu16;
        fn narrow_i32(a, b) = _mm256_packs_epi32;
        fn narrow_i16(a, b) = _mm256_packus_epi16;
        fn blend(no, yes, signs) = _mm256_blendv_ps => opaque;
        fn shuffle_bytes(a, order) = _mm256_shuffle_epi8;
        fn permute_eight(table, indices) = _mm256_permutevar8x32_epi32;
        fn zip_low_words(a, b) = _mm256_unpacklo_epi32;
        fn zip_high_words(a, b) = _mm256_unpackhi_epi32;
        fn zip_low_pairs(a, b) = _mm256_unpacklo_epi64;
        fn zip_high_pairs(a, b) = _mm256_unpackhi_epi64;
    }

    methods! {
        fn lanes_of(mask: u8) -> __m256i = _mm256_cvtepu8_epi32(cast([LANES_OF[usize::from(mask)]; 2]));
    }

    #[inline(always)]
    pub(super) fn join(low: Quad, high: Quad) -> __m256i {
        // SAFETY: the processor has these instructions; see `Simd`.
        unsafe { _mm256_set_m128i(cast(high), cast(low)) }
    }

    /// Transposes the 4×4 words in each 128-bit column.
    #[inline(always)]
    fn transpose([a, b, c, d]: [R; 4]) -> [R; 4] {
        let ab_low = Self::zip_low_words(a, b);
        let ab_high = Self::zip_high_words(a, b);
        let cd_low = Self::zip_low_words(c, d);
        let cd_high = Self::zip_high_words(c, d);
        [
            Self::zip_low_pairs(ab_low, cd_low),
            Self::zip_high_pairs(ab_low, cd_low),
            Self::zip_low_pairs(ab_high, cd_high),
            Self::zip_high_pairs(ab_high, cd_high),
        ]
    }
}
