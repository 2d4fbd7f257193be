//! The tests before shading, which most hidden fragments get no further than.

use super::planes::TilePlanes;
use super::queue::BlockQueue;
use super::source::{BlockPlanes, Shapes};
use crate::grid::TILE_BLOCKS;
use crate::pipeline::{Pipeline, Testing};
use crate::simd::{I, M, Simd, vectorized};

/// Tests the queue's blocks from `first` on, and drops those with nothing left.
#[inline(always)]
pub(super) fn test<S: Simd, const SAMPLES: usize>(
    pipeline: &Pipeline,
    shapes: Shapes<'_>,
    queue: &mut BlockQueue,
    first: usize,
    TilePlanes { depth: depths, stencil: stencils, .. }: &mut TilePlanes<'_>,
) {
    let merger = &pipeline.merger;
    match (pipeline.testing, merger.depth) {
        (Testing::Late, _) => return,
        (_, None) if merger.stencil.is_none() => return,
        // Naming the usual case lets the compiler give it a loop of its own.
        (Testing::Early, Some(test)) if merger.writes_depth && merger.stencil.is_none() => {
            let depths = &mut depths[..SAMPLES * TILE_BLOCKS];
            each::<S, SAMPLES>(
                pipeline,
                shapes,
                queue,
                first,
                #[inline(always)]
                |at, covered, depth| {
                    let old = I::load(&depths[at].0);
                    let passes = covered & test.passes(depth, old);
                    depths[at] = depth.where_else(passes, old).to_words();
                    passes
                },
            );
        }
        (testing, Some(test)) if testing == Testing::Twice || !merger.writes_depth && merger.stencil.is_none() => {
            let depths = &depths[..SAMPLES * TILE_BLOCKS];
            each::<S, SAMPLES>(
                pipeline,
                shapes,
                queue,
                first,
                #[inline(always)]
                |at, covered, depth| covered & test.passes(depth, I::load(&depths[at].0)),
            );
        }
        _ => {
            let queue = &mut *queue;
            let depths = &mut **depths;
            let stencils = &mut **stencils;
            vectorized!(S, {
                each::<S, SAMPLES>(
                    pipeline,
                    shapes,
                    queue,
                    first,
                    #[inline(always)]
                    |at, covered, depth| merger.test_block(at, covered, depth, depths, stencils),
                );
            });
        }
    }
    // In a loop of its own, so that no test waits to learn where the block before it went.
    queue.drop_empty::<SAMPLES>(first);
}

/// Keeps the fragments that `test` gives, from their place in a plane, their coverage and their depths.
#[inline(always)]
fn each<S: Simd, const SAMPLES: usize>(
    pipeline: &Pipeline,
    shapes: Shapes<'_>,
    queue: &mut BlockQueue,
    first: usize,
    mut test: impl FnMut(usize, M<S>, I<S>) -> M<S>,
) {
    let encoder = pipeline.depth_encoder;
    let offsets = *pipeline.sample_offsets;
    for (block, sample_masks) in queue.blocks[first..queue.len].iter_mut().zip(&mut queue.sample_masks[first..]) {
        let planes = BlockPlanes::<S>::new(shapes.get(block.shape), block);
        let mut masks = if SAMPLES > 1 { *sample_masks } else { [block.mask; 4] };
        let mut mask = 0;
        for sample in 0..SAMPLES {
            let depth = encoder.encode(if SAMPLES > 1 { planes.depth_at(offsets[sample]) } else { planes.depth() });
            let at = sample * TILE_BLOCKS + usize::from(block.index) % TILE_BLOCKS;
            masks[sample] = test(at, M::from_bits(masks[sample]), depth).bits();
            mask |= masks[sample];
        }
        block.mask = mask;
        if SAMPLES > 1 {
            *sample_masks = masks;
        }
    }
}
