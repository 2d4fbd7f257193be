//! How the stages read the shapes that their fragments belong to.

use super::Block;
use crate::shape::{self, PER_X, PER_Y};
use crate::simd::{F, Simd};

/// Where the blocks of a wave find their shapes.
pub(crate) trait Source<S: Simd> {
    fn at(&self, block: Block) -> impl Planes<S>;
}

/// The shapes of sixteen fragments.
pub(crate) trait Planes<S: Simd> {
    const IS_ONE_SHAPE: bool;

    /// A word of each fragment's shape; see [`crate::shape`].
    fn word(&self, word: usize) -> F<S>;
    /// Each fragment's x and y from its shape's origin.
    fn position(&self) -> [F<S>; 2];
    fn all_have(&self, flag: u32) -> bool;

    #[inline(always)]
    fn value(&self, attribute: usize) -> F<S> {
        let [x, y] = self.position();
        self.word(attribute) + self.word(attribute + PER_Y) * y + self.word(attribute + PER_X) * x
    }

    /// The factor that corrects a value for perspective.
    #[inline(always)]
    fn unweight(&self) -> F<S> {
        if self.all_have(shape::AFFINE) { F::splat(1.0) } else { self.value(shape::WEIGHT).recip() }
    }
}
