//! The blocks that are sampled together, and where in a texture they lie.

use std::ops::{Index, IndexMut};

use crate::shade::Block;
use crate::simd::Words;

/// How many blocks are sampled together. More would spread each loop's start over more, and crowd the cache.
pub(in crate::shade) const GROUP: usize = 32;
/// The lanes at the corners of a block.
pub(super) const CORNER_LANES: [usize; 4] = [0, 3, 12, 15];
/// The bits of a cube's third value that are its face. With depths, the rest are those of q, to compare them with.
pub(super) const FACE_BITS: i32 = 7;
/// Levels of detail are counted in 256ths.
pub(super) const LOD_BITS: u32 = 8;

/// s and t, not yet wrapped, and λ.
pub(in crate::shade) type Point = [Words; 3];
/// A row of samples that stands for a long footprint: its length in s and in t, and how many they are.
pub(in crate::shade) type Probes = [Words; 3];

/// Up to a [`GROUP`] of blocks. Each slice has an item for each.
#[derive(Clone, Copy)]
pub(super) struct Group<'a> {
    pub(super) blocks: &'a [Block],
    pub(super) points: &'a [Point],
    /// r, or the face of a cube.
    pub(super) thirds: &'a [Words],
}

/// A value for each block of a group. Its index needs no check.
pub(super) struct PerBlock<T>(pub(super) [T; GROUP]);

impl<T: Copy + Default> Default for PerBlock<T> {
    fn default() -> Self {
        Self([T::default(); GROUP])
    }
}

impl<T> Index<usize> for PerBlock<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, at: usize) -> &T {
        &self.0[at % GROUP]
    }
}

impl<T> IndexMut<usize> for PerBlock<T> {
    #[inline(always)]
    fn index_mut(&mut self, at: usize) -> &mut T {
        &mut self.0[at % GROUP]
    }
}
