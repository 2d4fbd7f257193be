//! Hierarchical depth: the farthest stored depth of each block, by which large shapes lose their hidden blocks sixteen at a time.
//!
//! It is read from the depth plane once hidden blocks have cost more than reading does. So a scene
//! with none pays nothing, and it does not matter what drew the things in front.

use super::area::{PATCH, lane_positions};
use super::source::BlockPlanes;
use crate::depth::DepthEncoder;
use crate::grid::{BLOCK, BLOCKS_ACROSS, TILE, TILE_BLOCKS};
use crate::shape::{self, Shape};
use crate::simd::{F, I, LANES, M, Quad, Simd, Words, vectorized};

const PATCHES_ACROSS: usize = TILE / PATCH as usize;
/// Testing this many blocks takes somewhat longer than a survey.
const MOST_WASTED: usize = TILE_BLOCKS;

#[derive(Default)]
pub(super) struct HierarchicalDepth {
    is_known: bool,
    /// How many blocks have been tested and dropped since the last survey.
    pub(super) wasted: usize,
    /// A vector for each aligned patch.
    farthest: [Words; PATCHES_ACROSS * PATCHES_ACROSS],
}

impl HierarchicalDepth {
    /// To be called for a new tile, and before any depth may grow.
    pub(super) fn forget(&mut self) {
        self.is_known = false;
        self.wasted = 0;
    }

    /// Surveys the plane if that is due, and says whether [`Self::hides`] may be asked.
    #[inline(always)]
    pub(super) fn update<S: Simd>(&mut self, depths: &[Words], tile_farthest: &mut u32) -> bool {
        if self.wasted >= MOST_WASTED {
            *tile_farthest = self.survey::<S>(depths).min(*tile_farthest);
        }
        self.is_known
    }

    /// Gives the farthest depth of all.
    fn survey<S: Simd>(&mut self, depths: &[Words]) -> u32 {
        vectorized!(S, {
            let depths = &depths[..TILE_BLOCKS];
            let mut of_all = I::<S>::splat(0);
            for (patch, farthest) in self.farthest.iter_mut().enumerate() {
                let first = (patch / PATCHES_ACROSS * BLOCKS_ACROSS + patch % PATCHES_ACROSS) * BLOCK;
                let mut most = I::splat(0);
                for row in 0..BLOCK {
                    let columns = F::<S>::from_quads(
                        #[inline(always)]
                        |lane| {
                            let block = &depths[first + lane / BLOCK * BLOCKS_ACROSS + lane % BLOCK];
                            bytemuck::cast_ref::<_, [Quad; LANES / 4]>(block)[row]
                        },
                    );
                    for column in columns {
                        most = most.max(column.bits());
                    }
                }
                *farthest = most.to_words();
                of_all = of_all.max(most);
            }
            self.is_known = true;
            self.wasted = 0;
            of_all.to_array().into_iter().fold(0, u32::max)
        })
    }

    /// The blocks of the aligned patch at `[x, y]` in which all of a shape is hidden. `corner` is the
    /// tile's, from the shape's origin.
    #[inline(always)]
    pub(super) fn hides<S: Simd>(
        &self,
        shape: &Shape,
        encoder: DepthEncoder,
        corner: [i32; 2],
        [x, y]: [i32; 2],
    ) -> M<S> {
        // Rounding never reverses an order, so the nearest pixel of a block is at one of its corners.
        let nearest = |per: usize| if f32::from_bits(shape[shape::DEPTH + per]) < 0.0 { BLOCK as i32 - 1 } else { 0 };
        let [column, row] = lane_positions::<S>();
        let column = (column * BLOCK as i32 + (x + corner[0] + nearest(shape::PER_X))).to_float();
        let row = (row * BLOCK as i32 + (y + corner[1] + nearest(shape::PER_Y))).to_float();
        let patch = (y / PATCH) as usize * PATCHES_ACROSS + (x / PATCH) as usize;
        encoder
            .encode(BlockPlanes::at(shape, [column, row]).depth())
            .gt(I::load(&self.farthest[patch % self.farthest.len()].0))
    }
}
