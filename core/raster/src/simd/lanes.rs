//! Typed vectors with the usual operators. A scalar on the right is repeated in every lane.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Shl, Shr, Sub};

use super::{LANES, Quad, Simd, Words};

/// Sixteen `f32`.
#[derive(Clone, Copy)]
pub(crate) struct F<S: Simd>(S::Reg);

/// Sixteen `i32`. Arithmetic wraps.
#[derive(Clone, Copy)]
pub(crate) struct I<S: Simd>(S::Reg);

/// Sixteen `bool`.
#[derive(Clone, Copy)]
pub(crate) struct M<S: Simd>(S::Mask);

/// The numbers of the set bits, lowest first.
#[inline(always)]
pub(crate) fn set_bits(mut bits: u16) -> impl ExactSizeIterator<Item = usize> {
    (0..bits.count_ones()).map(move |_| {
        let lane = bits.trailing_zeros() as usize % LANES;
        bits &= bits.wrapping_sub(1);
        lane
    })
}

macro_rules! operators {
    ($vector:ident: $($trait:ident $method:ident $operation:ident),*) => {$(
        impl<S: Simd, Rhs: Into<Self>> $trait<Rhs> for $vector<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Rhs) -> Self {
                Self(S::$operation(self.0, other.into().0))
            }
        }
    )*};
}
operators!(F: Add add add_f32, Sub sub sub_f32, Mul mul mul_f32, Div div div_f32);
operators!(I: Add add add_i32, Sub sub sub_i32, Mul mul mul_i32, BitAnd bitand and, BitOr bitor or, BitXor bitxor xor);
operators!(M: BitAnd bitand mask_and, BitOr bitor mask_or);

/// Methods that are one operation of [`Simd`], which documents them.
macro_rules! forward {
    ($(fn $method:ident($($argument:ident),*) -> $output:ident = $operation:ident;)*) => {$(
        #[inline(always)]
        pub(crate) fn $method(self $(, $argument: impl Into<Self>)*) -> $output<S> {
            $output(S::$operation(self.0 $(, $argument.into().0)*))
        }
    )*};
}

impl<S: Simd> F<S> {
    forward! {
        fn min(other) -> F = min_f32;
        fn max(other) -> F = max_f32;
        fn sqrt() -> F = sqrt_f32;
        fn floor() -> F = floor_f32;
        fn round() -> I = round_f32;
        fn lt(other) -> M = lt_f32;
        fn le(other) -> M = le_f32;
        fn eq(other) -> M = eq_f32;
    }

    #[inline(always)]
    pub(crate) fn splat(value: f32) -> Self {
        Self(S::splat(value.to_bits()))
    }

    #[inline(always)]
    pub(crate) fn splat4([x, y, z, w]: [f32; 4]) -> [Self; 4] {
        [Self::splat(x), Self::splat(y), Self::splat(z), Self::splat(w)]
    }

    #[inline(always)]
    pub(crate) fn bits(self) -> I<S> {
        I(self.0)
    }

    #[inline(always)]
    pub(crate) fn gt(self, other: impl Into<Self>) -> M<S> {
        other.into().lt(self)
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        (self.bits() & i32::MAX).as_float()
    }

    #[inline(always)]
    pub(crate) fn recip(self) -> Self {
        Self::splat(1.0) / self
    }

    /// NaN becomes `low`.
    #[inline(always)]
    pub(crate) fn clamp(self, low: f32, high: f32) -> Self {
        self.max(low).min(high)
    }

    /// `self` where `mask` is set, else `other`.
    #[inline(always)]
    pub(crate) fn where_else(self, mask: M<S>, other: impl Into<Self>) -> Self {
        Self(S::select(mask.0, self.0, other.into().0))
    }

    #[inline(always)]
    pub(crate) fn look_up(table: &Words, first: usize, indices: I<S>) -> Self {
        Self(S::look_up(&table.0, first, indices.0))
    }

    #[inline(always)]
    pub(crate) fn from_quads(quad: impl Fn(usize) -> Quad) -> [Self; 4] {
        let [a, b, c, d] = S::from_quads(quad);
        [Self(a), Self(b), Self(c), Self(d)]
    }

    #[inline(always)]
    pub(crate) fn to_quads([a, b, c, d]: [Self; 4], quads: &mut [Quad; LANES]) {
        S::to_quads([a.0, b.0, c.0, d.0], quads);
    }
}

impl<S: Simd> I<S> {
    forward! {
        fn min(other) -> I = min_i32;
        fn min_unsigned(other) -> I = min_u32;
        fn max(other) -> I = max_i32;
        fn gt(other) -> M = gt_i32;
        fn eq(other) -> M = eq_i32;
        fn to_float() -> F = float_i32;
        fn shl_each(counts) -> I = shl_each;
        fn shr_each(counts) -> I = shr_each;
        fn permute(indices) -> I = permute;
        fn add_saturating_u8(other) -> I = add_saturating_u8;
        fn mul_u16(other) -> I = mul_u16;
        fn high_byte_u16() -> I = high_byte_u16;
        fn div255_u16() -> I = div255_u16;
        fn transpose_bytes() -> I = transpose_bytes;
        fn add_u16(other) -> I = add_u16;
        fn sub_u16(other) -> I = sub_u16;
        fn min_i16(other) -> I = min_i16;
        fn max_i16(other) -> I = max_i16;
        fn mul_rounding_i16(other) -> I = mul_rounding_i16;
        fn dot_bytes(signed) -> I = dot_bytes;
    }

    #[inline(always)]
    pub(crate) fn splat(value: i32) -> Self {
        Self(S::splat(value as u32))
    }

    /// Each lane's own number.
    #[inline(always)]
    pub(crate) fn iota() -> Self {
        Self::load(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
    }

    #[inline(always)]
    pub(crate) fn load(words: &[u32; LANES]) -> Self {
        Self(S::load(words))
    }

    /// Loads the first sixteen of `words`.
    #[inline(always)]
    pub(crate) fn load_from(words: &[u32]) -> Self {
        Self::load(words.first_chunk().expect("buffers have a vector of padding"))
    }

    /// Stores to the first sixteen of `words`.
    #[inline(always)]
    pub(crate) fn store_to(self, words: &mut [u32]) {
        *words.first_chunk_mut().expect("buffers have a vector of padding") = self.to_array();
    }

    #[inline(always)]
    pub(crate) fn to_array(self) -> [u32; LANES] {
        S::store(self.0)
    }

    #[inline(always)]
    pub(crate) fn to_words(self) -> Words {
        Words(self.to_array())
    }

    #[inline(always)]
    pub(crate) fn sum(self) -> u32 {
        self.to_array().iter().fold(0, |sum, &lane| sum.wrapping_add(lane))
    }

    /// The same bits.
    #[inline(always)]
    pub(crate) fn as_float(self) -> F<S> {
        F(self.0)
    }

    #[inline(always)]
    pub(crate) fn lt(self, other: impl Into<Self>) -> M<S> {
        other.into().gt(self)
    }

    /// Where any of `bits` is set.
    #[inline(always)]
    pub(crate) fn has(self, bits: u32) -> M<S> {
        !(self & bits as i32).eq(0)
    }

    #[inline(always)]
    pub(crate) fn abs(self) -> Self {
        self.max(-self)
    }

    #[inline(always)]
    pub(crate) fn clamp(self, low: i32, high: i32) -> Self {
        self.max(low).min(high)
    }

    /// Shifts in zeros, where `>>` shifts in the sign.
    #[inline(always)]
    pub(crate) fn shr_unsigned(self, count: u32) -> Self {
        Self(S::shr_u32(self.0, count))
    }

    /// `self` where `mask` is set, else `other`.
    #[inline(always)]
    pub(crate) fn where_else(self, mask: M<S>, other: impl Into<Self>) -> Self {
        Self(S::select(mask.0, self.0, other.into().0))
    }

    /// Stores the lanes in `keep` at the front of `words`, and spoils the rest of its first sixteen.
    #[inline(always)]
    pub(crate) fn store_kept(self, keep: u16, words: &mut [u32]) {
        S::store_kept(self.0, keep, words.first_chunk_mut().expect("buffers have a vector of padding"));
    }

    /// Rounds channels that run from 0 to 255, and packs them as [`crate::pack_rgba`] does.
    #[inline(always)]
    pub(crate) fn pack_rgba([r, g, b, a]: [F<S>; 4]) -> Self {
        Self(S::pack_bytes([r.round().0, g.round().0, b.round().0, a.round().0]))
    }
}

impl<S: Simd> M<S> {
    #[inline(always)]
    pub(crate) fn splat(value: bool) -> Self {
        Self::from_bits(if value { u16::MAX } else { 0 })
    }

    #[inline(always)]
    pub(crate) fn from_bits(bits: u16) -> Self {
        Self(S::mask_from_bits(bits))
    }

    #[inline(always)]
    pub(crate) fn bits(self) -> u16 {
        S::mask_bits(self.0)
    }

    #[inline(always)]
    pub(crate) fn any(self) -> bool {
        self.bits() != 0
    }

    #[inline(always)]
    pub(crate) fn all(self) -> bool {
        self.bits() == u16::MAX
    }

    /// `value` where set, else 0.
    #[inline(always)]
    pub(crate) fn then(self, value: u32) -> I<S> {
        I::splat(value as i32).where_else(self, 0)
    }
}

impl<S: Simd> From<f32> for F<S> {
    #[inline(always)]
    fn from(value: f32) -> Self {
        Self::splat(value)
    }
}

impl<S: Simd> From<i32> for I<S> {
    #[inline(always)]
    fn from(value: i32) -> Self {
        Self::splat(value)
    }
}

impl<S: Simd> Neg for F<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        (self.bits() ^ i32::MIN).as_float()
    }
}

impl<S: Simd> Neg for I<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::splat(0) - self
    }
}

impl<S: Simd> Not for I<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ -1
    }
}

impl<S: Simd> Not for M<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(S::mask_not(self.0))
    }
}

impl<S: Simd> Shl<u32> for I<S> {
    type Output = Self;

    #[inline(always)]
    fn shl(self, count: u32) -> Self {
        Self(S::shl(self.0, count))
    }
}

impl<S: Simd> Shr<u32> for I<S> {
    type Output = Self;

    #[inline(always)]
    fn shr(self, count: u32) -> Self {
        Self(S::shr_i32(self.0, count))
    }
}
