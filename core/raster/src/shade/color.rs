//! Arithmetic on sixteen colours, in 16-bit lanes.

use crate::simd::{I, Simd, Words};

/// Red and blue share a word, and green and alpha another, so unpacking needs no shuffle.
#[derive(Clone, Copy)]
pub(crate) struct Color<S: Simd>([I<S>; 2]);

/// A [`Color`] at rest.
pub(super) type Texels = [Words; 2];

/// The top byte of a packed colour.
pub(super) const ALPHA: i32 = 0xFF << 24;
/// Rounds both halves of a word before a division by 255.
const HALF: i32 = 0x0080_0080;

impl<S: Simd> Color<S> {
    #[inline(always)]
    pub(crate) fn unpack(packed: I<S>) -> Self {
        Self([packed & 0x00FF_00FF, packed.high_byte_u16()])
    }

    #[inline(always)]
    pub(crate) fn splat(packed: u32) -> Self {
        Self::unpack(I::splat(packed as i32))
    }

    #[inline(always)]
    pub(super) fn from_words(words: [I<S>; 2]) -> Self {
        Self(words)
    }

    #[inline(always)]
    pub(super) fn words(self) -> [I<S>; 2] {
        self.0
    }

    #[inline(always)]
    pub(super) fn load([red_blue, green_alpha]: &Texels) -> Self {
        Self([I::load(&red_blue.0), I::load(&green_alpha.0)])
    }

    #[inline(always)]
    pub(super) fn to_words(self) -> Texels {
        [self.0[0].to_words(), self.0[1].to_words()]
    }

    /// The same byte in every channel.
    #[inline(always)]
    pub(crate) fn grey(level: I<S>) -> Self {
        Self([level | level << 16; 2])
    }

    #[inline(always)]
    pub(crate) fn pack(self) -> I<S> {
        self.0[0] | self.0[1] << 8
    }

    #[inline(always)]
    pub(crate) fn alpha(self) -> I<S> {
        self.0[1].shr_unsigned(16)
    }

    /// One minus each channel.
    #[inline(always)]
    pub(crate) fn inverted(self) -> Self {
        Self([self.0[0] ^ 0x00FF_00FF, self.0[1] ^ 0x00FF_00FF])
    }

    /// The product, correctly rounded.
    #[inline(always)]
    pub(crate) fn times(self, other: Self) -> Self {
        Self([(self.0[0].mul_u16(other.0[0]) + HALF).div255_u16(), (self.0[1].mul_u16(other.0[1]) + HALF).div255_u16()])
    }

    /// `self × (1 − share) + other × share`, correctly rounded.
    #[inline(always)]
    pub(crate) fn mix(self, other: Self, share: Self) -> Self {
        let rest = share.inverted();
        let mut mixed = self;
        for half in 0..2 {
            mixed.0[half] =
                (self.0[half].mul_u16(rest.0[half]) + other.0[half].mul_u16(share.0[half]) + HALF).div255_u16();
        }
        mixed
    }

    /// A cheaper [`Self::mix`]. The weight comes from [`weight`].
    #[inline(always)]
    pub(super) fn lerp(self, other: Self, weight: I<S>) -> Self {
        Self([lerp(self.0[0], other.0[0], weight), lerp(self.0[1], other.0[1], weight)])
    }
}

#[inline(always)]
pub(super) fn lerp<S: Simd>(from: I<S>, to: I<S>, weight: I<S>) -> I<S> {
    from.add_u16(to.sub_u16(from).mul_rounding_i16(weight))
}

/// The weight for the fraction of a number that has this many bits of it, 15 at most.
#[inline(always)]
pub(super) fn weight<S: Simd>(fixed: I<S>, bits: u32) -> I<S> {
    (fixed & ((1 << bits) - 1)) * (0x0001_0001 << (15 - bits))
}

/// The bits of `new` under `mask`, and of `old` elsewhere.
#[inline(always)]
pub(crate) fn replace_bits<S: Simd>(old: I<S>, new: I<S>, mask: i32) -> I<S> {
    old ^ (old ^ new) & mask
}
