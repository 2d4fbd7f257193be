//! AVX-512 as Skylake servers have it: a vector is one register.

use std::arch::x86_64::*;

use bytemuck::cast;

use super::avx2::Avx2;
use super::{LANES, Quad, Simd, TRANSPOSE_BYTES, methods};

#[derive(Clone, Copy)]
pub(super) struct Avx512;

type R = __m512i;

impl Simd for Avx512 {
    type Reg = R;
    type Mask = __mmask16;
    const PERMUTES_AT_ONCE: bool = true;

    #[inline(always)]
    fn run<T>(body: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,bmi1,bmi2,lzcnt,popcnt")]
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

    #[inline(always)]
    fn mask_bits(a: u16) -> u16 {
        a
    }

    #[inline(always)]
    fn mask_from_bits(bits: u16) -> u16 {
        bits
    }

    methods! {
        fn splat(word: u32) -> R = _mm512_set1_epi32(word as i32);
        fn add_f32(a: R, b: R) -> R = cast(_mm512_add_ps(cast(a), cast(b)));
        fn sub_f32(a: R, b: R) -> R = cast(_mm512_sub_ps(cast(a), cast(b)));
        fn mul_f32(a: R, b: R) -> R = cast(_mm512_mul_ps(cast(a), cast(b)));
        fn div_f32(a: R, b: R) -> R = cast(_mm512_div_ps(cast(a), cast(b)));
        fn min_f32(a: R, b: R) -> R = cast(_mm512_min_ps(cast(a), cast(b)));
        fn max_f32(a: R, b: R) -> R = cast(_mm512_max_ps(cast(a), cast(b)));
        fn sqrt_f32(a: R) -> R = cast(_mm512_sqrt_ps(cast(a)));
        fn floor_f32(a: R) -> R = cast(_mm512_roundscale_ps::<_MM_FROUND_FLOOR>(cast(a)));
        fn round_f32(a: R) -> R = _mm512_cvtps_epi32(cast(a));
        fn lt_f32(a: R, b: R) -> u16 = _mm512_cmp_ps_mask::<_CMP_LT_OQ>(cast(a), cast(b));
        fn le_f32(a: R, b: R) -> u16 = _mm512_cmp_ps_mask::<_CMP_LE_OQ>(cast(a), cast(b));
        fn eq_f32(a: R, b: R) -> u16 = _mm512_cmp_ps_mask::<_CMP_EQ_OQ>(cast(a), cast(b));

        fn float_i32(a: R) -> R = cast(_mm512_cvtepi32_ps(a));
        fn add_i32(a: R, b: R) -> R = _mm512_add_epi32(a, b);
        fn sub_i32(a: R, b: R) -> R = _mm512_sub_epi32(a, b);
        fn mul_i32(a: R, b: R) -> R = _mm512_mullo_epi32(a, b);
        fn min_i32(a: R, b: R) -> R = _mm512_min_epi32(a, b);
        fn min_u32(a: R, b: R) -> R = _mm512_min_epu32(a, b);
        fn max_i32(a: R, b: R) -> R = _mm512_max_epi32(a, b);
        fn and(a: R, b: R) -> R = _mm512_and_epi32(a, b);
        fn or(a: R, b: R) -> R = _mm512_or_epi32(a, b);
        fn xor(a: R, b: R) -> R = _mm512_xor_epi32(a, b);
        fn shl(a: R, count: u32) -> R = _mm512_sll_epi32(a, _mm_cvtsi32_si128(count as i32));
        fn shr_u32(a: R, count: u32) -> R = _mm512_srl_epi32(a, _mm_cvtsi32_si128(count as i32));
        fn shr_i32(a: R, count: u32) -> R = _mm512_sra_epi32(a, _mm_cvtsi32_si128(count as i32));
        fn shl_each(a: R, counts: R) -> R = _mm512_sllv_epi32(a, counts);
        fn shr_each(a: R, counts: R) -> R = _mm512_srlv_epi32(a, counts);
        fn gt_i32(a: R, b: R) -> u16 = _mm512_cmpgt_epi32_mask(a, b);
        fn eq_i32(a: R, b: R) -> u16 = _mm512_cmpeq_epi32_mask(a, b);

        fn add_saturating_u8(a: R, b: R) -> R = _mm512_adds_epu8(a, b);
        fn mul_u16(a: R, b: R) -> R = _mm512_mullo_epi16(a, b);
        fn high_byte_u16(a: R) -> R = _mm512_srli_epi16::<8>(a);
        fn div255_u16(a: R) -> R = _mm512_mulhi_epu16(a, _mm512_set1_epi16(257));
        fn add_u16(a: R, b: R) -> R = _mm512_add_epi16(a, b);
        fn sub_u16(a: R, b: R) -> R = _mm512_sub_epi16(a, b);
        fn min_i16(a: R, b: R) -> R = _mm512_min_epi16(a, b);
        fn max_i16(a: R, b: R) -> R = _mm512_max_epi16(a, b);
        fn mul_rounding_i16(a: R, b: R) -> R = _mm512_mulhrs_epi16(a, b);
        fn dot_bytes(unsigned: R, signed: R) -> R = _mm512_maddubs_epi16(unsigned, signed);
        fn pack_bytes(c: [R; 4]) -> R =
            Self::transpose_bytes(_mm512_packus_epi16(_mm512_packs_epi32(c[0], c[1]), _mm512_packs_epi32(c[2], c[3])));
        fn transpose_bytes(a: R) -> R = _mm512_shuffle_epi8(a, cast([TRANSPOSE_BYTES; 4]));

        fn mask_and(a: u16, b: u16) -> u16 = _kand_mask16(a, b);
        fn mask_or(a: u16, b: u16) -> u16 = _kor_mask16(a, b);
        fn mask_not(a: u16) -> u16 = _knot_mask16(a);
        fn select(mask: u16, yes: R, no: R) -> R = _mm512_mask_blend_epi32(mask, no, yes);
        fn permute(table: R, indices: R) -> R = _mm512_permutexvar_epi32(indices, table);
        fn store_kept(a: R, keep: u16, words: &mut [u32; LANES]) -> () =
            *words = cast(_mm512_maskz_compress_epi32(keep, a));
    }

    #[inline(always)]
    fn from_quads(quad: impl Fn(usize) -> Quad) -> [R; 4] {
        let mut rows = [Self::splat(0); 4];
        for (first, row) in rows.iter_mut().enumerate() {
            *row =
                Self::join([Avx2::join(quad(first), quad(first + 4)), Avx2::join(quad(first + 8), quad(first + 12))]);
        }
        Self::transpose(rows)
    }

    #[inline(always)]
    fn to_quads(vectors: [R; 4], quads: &mut [Quad; LANES]) {
        *quads = cast(Self::transpose_quads(Self::transpose(vectors)));
    }
}

impl Avx512 {
    methods! {
        fn join(halves: [__m256i; 2]) -> R = _mm512_inserti64x4::<1>(_mm512_castsi256_si512(halves[0]), halves[1]);
        // The 4×4 words in each 128-bit column.
        fn transpose(rows: [R; 4]) -> [R; 4] = {
            let [a, b, c, d] = rows;
            let ab_low = _mm512_unpacklo_epi32(a, b);
            let ab_high = _mm512_unpackhi_epi32(a, b);
            let cd_low = _mm512_unpacklo_epi32(c, d);
            let cd_high = _mm512_unpackhi_epi32(c, d);
            [
                _mm512_unpacklo_epi64(ab_low, cd_low),
                _mm512_unpackhi_epi64(ab_low, cd_low),
                _mm512_unpacklo_epi64(ab_high, cd_high),
                _mm512_unpackhi_epi64(ab_high, cd_high),
            ]
        };
        // The 4×4 quads.
        fn transpose_quads(rows: [R; 4]) -> [R; 4] = {
            let [a, b, c, d] = rows;
            let ab_low = _mm512_shuffle_i32x4::<0x44>(a, b);
            let ab_high = _mm512_shuffle_i32x4::<0xEE>(a, b);
            let cd_low = _mm512_shuffle_i32x4::<0x44>(c, d);
            let cd_high = _mm512_shuffle_i32x4::<0xEE>(c, d);
            [
                _mm512_shuffle_i32x4::<0x88>(ab_low, cd_low),
                _mm512_shuffle_i32x4::<0xDD>(ab_low, cd_low),
                _mm512_shuffle_i32x4::<0x88>(ab_high, cd_high),
                _mm512_shuffle_i32x4::<0xDD>(ab_high, cd_high),
            ]
        };
    }
}
