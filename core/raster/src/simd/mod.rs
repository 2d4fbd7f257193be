//! Sixteen 32-bit lanes, which are 16 vertices, 16 primitives or one 4×4 block of pixels.
//!
//! Kernels are written once, generic over [`Simd`]. Every operation gives the same bits on every
//! level: there is no fused multiply-add and no approximate reciprocal, and NaN and overflow follow
//! x86. `fearless_simd` serves NEON and SSE. AVX2 and AVX-512 have their own
//! back ends, because it has no 16-bit high multiplies, and leaves AVX-512 unused on
//! Skylake and Cascade Lake servers.
//!
//! A vector operation compiles to its instruction only when inlined into [`vectorized!`]. So every
//! helper is `#[inline(always)]`, and kernels use `for` loops where other code would use closures.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod gather;
mod lanes;
mod level;
mod math;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod portable;
mod scalar;
#[cfg(test)]
mod tests;

pub(crate) use gather::Indices;
pub(crate) use lanes::{F, I, M, set_bits};
pub(crate) use level::{Kernel, SimdLevel};

pub(crate) const LANES: usize = 16;

/// Four words that belong together in memory, such as one vertex's colour.
pub(crate) type Quad = [u32; 4];

/// A vector at rest, on a cache line of its own.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(64))]
pub(crate) struct Words(pub(crate) [u32; LANES]);

/// Compiles `$body` as a function of its own, with the instructions of level `$simd`.
macro_rules! vectorized {
    ($simd:ident, $body:block) => {
        $simd::run(
            #[inline(always)]
            move || $body,
        )
    };
}
pub(crate) use vectorized;

/// Methods that are an expression of intrinsics, none of which takes a pointer.
#[cfg(target_arch = "x86_64")]
macro_rules! methods {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($argument: $type),*) -> $output {
            // SAFETY: the processor has these instructions; see `Simd`.
            unsafe { $body }
        }
    )*};
}
#[cfg(target_arch = "x86_64")]
use methods;

/// One instruction set. Kernels use it through [`F`], [`I`] and [`M`].
///
/// The implementing types are private to this folder, and [`SimdLevel::run`] names one only after it
/// has found the instructions. That is what makes their methods safe to call.
pub(crate) trait Simd: Copy + 'static {
    type Reg: Copy;
    type Mask: Copy;
    /// See [`Self::look_up`].
    const LOOK_UP_SPAN: usize = LANES;
    /// It has no vectors. Its code is the largest and the least used, so it does without special cases.
    const IS_SCALAR: bool = false;
    /// Whether [`Self::permute`] is one instruction.
    const PERMUTES_AT_ONCE: bool = false;

    fn run<R>(body: impl FnOnce() -> R) -> R;

    fn load(words: &[u32; LANES]) -> Self::Reg;
    fn store(a: Self::Reg) -> [u32; LANES];
    fn splat(word: u32) -> Self::Reg;

    fn add_f32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn sub_f32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn mul_f32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn div_f32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    /// `b` if either is NaN.
    fn min_f32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    /// `b` if either is NaN.
    fn max_f32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn sqrt_f32(a: Self::Reg) -> Self::Reg;
    fn floor_f32(a: Self::Reg) -> Self::Reg;
    /// To the nearest integer, ties to even; `i32::MIN` if there is none.
    fn round_f32(a: Self::Reg) -> Self::Reg;
    fn lt_f32(a: Self::Reg, b: Self::Reg) -> Self::Mask;
    fn le_f32(a: Self::Reg, b: Self::Reg) -> Self::Mask;
    fn eq_f32(a: Self::Reg, b: Self::Reg) -> Self::Mask;

    fn float_i32(a: Self::Reg) -> Self::Reg;
    fn add_i32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn sub_i32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn mul_i32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn min_i32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn min_u32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn max_i32(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn and(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn or(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn xor(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    /// A shared count is below 32.
    fn shl(a: Self::Reg, count: u32) -> Self::Reg;
    fn shr_u32(a: Self::Reg, count: u32) -> Self::Reg;
    fn shr_i32(a: Self::Reg, count: u32) -> Self::Reg;
    /// A lane's own count may be any number, and past 31 leaves 0.
    fn shl_each(a: Self::Reg, counts: Self::Reg) -> Self::Reg;
    fn shr_each(a: Self::Reg, counts: Self::Reg) -> Self::Reg;
    fn gt_i32(a: Self::Reg, b: Self::Reg) -> Self::Mask;
    fn eq_i32(a: Self::Reg, b: Self::Reg) -> Self::Mask;

    fn add_saturating_u8(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn mul_u16(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn high_byte_u16(a: Self::Reg) -> Self::Reg;
    /// `a * 257 >> 16`, which divides by 255.
    fn div255_u16(a: Self::Reg) -> Self::Reg;
    fn add_u16(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn sub_u16(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn min_i16(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    fn max_i16(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    /// `a × b / 2¹⁵`, with halves rounded up.
    fn mul_rounding_i16(a: Self::Reg, b: Self::Reg) -> Self::Reg;
    /// In each 16 bits, two unsigned bytes times two signed ones, summed. The sum must fit.
    fn dot_bytes(unsigned: Self::Reg, signed: Self::Reg) -> Self::Reg;
    /// Clamps each to a byte, and packs the first lowest.
    fn pack_bytes(channels: [Self::Reg; 4]) -> Self::Reg;
    /// Transposes the 4×4 bytes of each four lanes.
    fn transpose_bytes(a: Self::Reg) -> Self::Reg;

    fn mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    fn mask_not(a: Self::Mask) -> Self::Mask;
    fn mask_bits(a: Self::Mask) -> u16;
    fn mask_from_bits(bits: u16) -> Self::Mask;
    fn select(mask: Self::Mask, yes: Self::Reg, no: Self::Reg) -> Self::Reg;

    /// Four vectors from sixteen quads: vector `n` holds word `n` of each.
    fn from_quads(quad: impl Fn(usize) -> Quad) -> [Self::Reg; 4];
    /// The inverse of [`Self::from_quads`].
    fn to_quads(vectors: [Self::Reg; 4], quads: &mut [Quad; LANES]);

    /// Lane `n` is `table[indices[n] % 16]`.
    #[inline(always)]
    fn permute(table: Self::Reg, indices: Self::Reg) -> Self::Reg {
        let table = Self::store(table);
        Self::load(&Self::store(indices).map(|index| table[index as usize % LANES]))
    }

    /// A quicker [`Self::permute`], for indices within one span that starts at `first`, a multiple of its length.
    #[inline(always)]
    fn look_up(table: &[u32; LANES], _first: usize, indices: Self::Reg) -> Self::Reg {
        Self::permute(Self::load(table), indices)
    }

    /// Stores the lanes named in `keep` at the front of `words`, in order. The other words are unspecified.
    #[inline(always)]
    fn store_kept(a: Self::Reg, keep: u16, words: &mut [u32; LANES]) {
        let lanes = Self::store(a);
        for (word, lane) in words.iter_mut().zip(set_bits(keep)) {
            *word = lanes[lane];
        }
    }
}

/// The byte shuffle of [`Simd::transpose_bytes`].
const TRANSPOSE_BYTES: [u8; 16] = [0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15];

/// Asks for the cache line that holds `place`, to be used soon. Any address is allowed.
#[inline(always)]
pub(crate) fn prefetch<T>(place: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has the instruction, and it reads nothing.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(place.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = place;
}

/// Likewise for every line of `value`.
#[inline(always)]
pub(crate) fn prefetch_all<T: ?Sized>(value: &T) {
    const CACHE_LINE: usize = 64;
    let start = std::ptr::from_ref(value).cast::<u8>();
    for offset in (0..size_of_val(value) + start.addr() % CACHE_LINE).step_by(CACHE_LINE) {
        prefetch(start.wrapping_add(offset));
    }
}

/// Likewise for a line that is to be written, and that another core may have read last.
#[inline(always)]
pub(crate) fn prefetch_to_write<T>(place: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: it reads nothing, and the x86-64 processors that lack the instruction ignore it.
    unsafe {
        std::arch::asm!("prefetchw [{}]", in(reg) place, options(readonly, nostack, preserves_flags));
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = place;
}
