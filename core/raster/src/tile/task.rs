//! Work on a surface that follows all the drawing in each tile.

use super::Prefetcher;
use crate::grid::TileIndex;
use crate::simd::SimdLevel;
use crate::{OutOfMemory, Rect};

/// Several threads run it at once, each on tiles of its own.
pub(crate) trait TileTask: Sync {
    /// The pixels that it concerns, of which there is at least one.
    fn rect(&self) -> Rect;

    /// Notes the memory that it will touch for a tile that is about to be drawn.
    fn plan_prefetch(&self, _tile: TileIndex, _prefetcher: &mut Prefetcher) {}

    fn run(&self, simd: SimdLevel, tile: TileIndex) -> Result<(), OutOfMemory>;
}
