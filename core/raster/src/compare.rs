//! The eight comparisons of the alpha, stencil and depth tests.

use crate::simd::{I, M, Simd};

/// In the order of `GL_NEVER` to `GL_ALWAYS`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compare {
    Never,
    Less,
    Equal,
    LessOrEqual,
    Greater,
    NotEqual,
    GreaterOrEqual,
    Always,
}

/// A comparison of numbers of up to 30 bits. Each of the eight is a range that the difference must
/// lie in, so one branch-free test serves for all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Test {
    /// Moves the start of the range to `i32::MIN`.
    bias: i32,
    end: i32,
}

impl Test {
    #[inline(always)]
    pub(crate) fn new(compare: Compare) -> Self {
        const FAR: i32 = 1 << 30;
        let (start, len) = match compare {
            Compare::Never => (0, 0),
            Compare::Less => (-FAR, FAR),
            Compare::Equal => (0, 1),
            Compare::LessOrEqual => (-FAR, FAR + 1),
            Compare::Greater => (1, FAR),
            // All the way round.
            Compare::NotEqual => (1, -1),
            Compare::GreaterOrEqual => (0, FAR),
            Compare::Always => (-FAR, FAR.wrapping_mul(2)),
        };
        Self { bias: i32::MIN.wrapping_sub(start), end: i32::MIN.wrapping_add(len) }
    }

    #[inline(always)]
    pub(crate) fn passes<S: Simd>(self, new: I<S>, old: I<S>) -> M<S> {
        (new + self.bias - old).lt(self.end)
    }

    /// For `Less` and `LessOrEqual`, the margin by which `new` may be past `old - 1`.
    #[inline(always)]
    pub(crate) fn nearer_than(self) -> Option<i32> {
        [Compare::Less, Compare::LessOrEqual]
            .into_iter()
            .position(|compare| self == Self::new(compare))
            .map(|margin| margin as i32)
    }

    #[inline(always)]
    pub(crate) fn passes_one(self, new: u32, old: u32) -> bool {
        (new.wrapping_sub(old) as i32).wrapping_add(self.bias) < self.end
    }
}
