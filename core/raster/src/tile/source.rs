//! Stored shapes, as the stages see them from a block.

use super::area::lane_positions;
use crate::grid::PIXEL;
use crate::shade::{self, Block, Planes as _, Source};
use crate::shape::{self, Shape};
use crate::simd::{F, Simd, prefetch};

/// A chunk's stored shapes.
pub(super) struct Shapes<'a>(pub(super) &'a [u32]);

impl<'a> Shapes<'a> {
    #[inline(always)]
    pub(super) fn get(&self, start: u32) -> &'a Shape {
        let start = start as usize;
        self.0[start..start + shape::WORDS].try_into().expect("the length is a shape's")
    }

    /// Asks for the first `words` of a shape, which another core may have written.
    #[inline(always)]
    pub(super) fn prefetch(&self, start: u32, words: usize) {
        let first = self.0.as_ptr().wrapping_add(start as usize);
        for word in [shape::SIDE_REACH, shape::SIDE_REACH + 16, words - 17, words - 1] {
            prefetch(first.wrapping_add(word));
        }
    }
}

impl<S: Simd> Source<S> for Shapes<'_> {
    #[inline(always)]
    fn at(&self, block: Block) -> impl shade::Planes<S> {
        BlockPlanes::<S>::new(self.get(block.shape), &block)
    }
}

pub(super) struct BlockPlanes<'a, S: Simd> {
    shape: &'a Shape,
    position: [F<S>; 2],
}

impl<'a, S: Simd> BlockPlanes<'a, S> {
    #[inline(always)]
    pub(super) fn new(shape: &'a Shape, block: &Block) -> Self {
        let [x, y] = lane_positions::<S>();
        Self::at(shape, [x.to_float() + block.x, y.to_float() + block.y])
    }

    /// For any sixteen pixels, counted from the shape's origin.
    #[inline(always)]
    pub(super) fn at(shape: &'a Shape, position: [F<S>; 2]) -> Self {
        Self { shape, position }
    }

    /// Yet to be encoded.
    #[inline(always)]
    pub(super) fn depth(&self) -> F<S> {
        self.value(shape::DEPTH)
    }

    /// Likewise, at `offset` subpixels from each centre.
    #[inline(always)]
    pub(super) fn depth_at(&self, offset: [i32; 2]) -> F<S> {
        let change = |per: usize, by: i32| f32::from_bits(self.shape[shape::DEPTH + per]) * (by as f32 / PIXEL as f32);
        self.depth() + (change(shape::PER_X, offset[0]) + change(shape::PER_Y, offset[1]))
    }
}

impl<S: Simd> shade::Planes<S> for BlockPlanes<'_, S> {
    const IS_ONE_SHAPE: bool = true;

    #[inline(always)]
    fn word(&self, word: usize) -> F<S> {
        F::splat(f32::from_bits(self.shape[word]))
    }

    #[inline(always)]
    fn position(&self) -> [F<S>; 2] {
        self.position
    }

    #[inline(always)]
    fn all_have(&self, flag: u32) -> bool {
        self.shape[shape::FLAGS] & flag != 0
    }
}
