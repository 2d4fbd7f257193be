//! Takes one operation's blocks in one tile through the tests, the shader and blending.

use super::fragments::Gatherer;
use super::hierarchical_depth::HierarchicalDepth;
use super::planes::{TilePlanes, of_sample};
use super::prefetch::Prefetcher;
use super::queue::{BlockQueue, CoveredBlocks};
use super::source::{BlockPlanes, Shapes};
use super::{blend, early};
use crate::depth::DEPTH_CEILING;
use crate::grid::TILE_BLOCKS;
use crate::pipeline::{Pipeline, Testing};
use crate::shade::Wave;
use crate::simd::{LANES, Simd, vectorized};
use crate::surface::Tile;
use crate::{OutOfMemory, shape};

/// One thread's working memory for this phase.
#[derive(Default)]
pub(crate) struct Scratch {
    pub(crate) prefetcher: Prefetcher,
    pub(super) hierarchical_depth: HierarchicalDepth,
    covered: CoveredBlocks,
    gatherer: Gatherer,
    queue: BlockQueue,
    wave: Wave,
    spare_bound: u32,
}

impl Scratch {
    /// For a new bin. A panic may have left the queues part-full.
    pub(super) fn reset(&mut self) {
        self.covered.len = 0;
        self.queue.len = 0;
        self.wave.clear();
        self.hierarchical_depth.forget();
    }
}

pub(super) struct Painter<'a> {
    pub(super) pipeline: &'a Pipeline,
    pub(super) shapes: &'a [u32],
    pub(super) planes: TilePlanes<'a>,
    /// The tile's bottom left pixel.
    pub(super) corner: [i32; 2],
    pub(super) covered: &'a mut CoveredBlocks,
    pub(super) gatherer: &'a mut Gatherer,
    pub(super) hierarchical_depth: &'a mut HierarchicalDepth,
    pub(super) wave: &'a mut Wave,
    prefetcher: &'a mut Prefetcher,
    queue: &'a mut BlockQueue,
}

impl<'a> Painter<'a> {
    #[inline(always)]
    pub(super) fn new<S: Simd>(
        tile: &'a mut Tile<'_>,
        pipeline: &'a Pipeline,
        shapes: &'a [u32],
        scratch: &'a mut Scratch,
    ) -> Result<Self, OutOfMemory> {
        let Scratch { prefetcher, hierarchical_depth, covered, gatherer, queue, wave, spare_bound } = scratch;
        let corner = tile.corner;
        let planes = TilePlanes::open::<S>(tile, &pipeline.merger, spare_bound)?;
        if pipeline.merger.writes_depth && !pipeline.merger.keeps_nearest {
            *planes.farthest = DEPTH_CEILING;
            hierarchical_depth.forget();
        }
        Ok(Self { pipeline, shapes, planes, corner, covered, gatherer, hierarchical_depth, wave, prefetcher, queue })
    }

    /// Queues the blocks that the walk has found, but for those that fail the early tests.
    pub(super) fn test_covered<S: Simd, const SAMPLES: usize>(&mut self) {
        vectorized!(S, {
            let pipeline = self.pipeline;
            self.prefetcher.step();
            let first = self.queue.len;
            self.queue.take::<S, SAMPLES>(self.covered);
            let tested = self.queue.len;
            early::test::<S, SAMPLES>(pipeline, Shapes(self.shapes), self.queue, first, &mut self.planes);
            self.hierarchical_depth.wasted += tested - self.queue.len;
            if pipeline.testing == Testing::Early {
                if let Some(counter) = &pipeline.merger.counter {
                    counter.add(self.queue.live_samples::<SAMPLES>(first));
                }
                if !pipeline.merger.writes_color() {
                    self.queue.len = 0;
                }
            }
            if self.queue.is_full() || !pipeline.paints_over && self.queue.len >= Wave::CAPACITY {
                self.shade_queued::<S, SAMPLES>();
            }
        });
    }

    /// Takes the queued blocks to the framebuffer, a wave at a time.
    #[inline(never)]
    pub(super) fn shade_queued<S: Simd, const SAMPLES: usize>(&mut self) {
        let Pipeline { testing, paints_over, ref shader, .. } = *self.pipeline;
        let first = if paints_over && self.queue.len > TILE_BLOCKS && !self.is_cheap() {
            self.queue.drop_overdrawn::<SAMPLES>()
        } else {
            0
        };
        let may_pack = paints_over && shader.packs() && SAMPLES == 1 && self.queue.len > LANES;
        let is_grouped = may_pack && self.queue.group(first);
        let end = std::mem::take(&mut self.queue.len);
        let size = (end - first).div_ceil((end - first).div_ceil(Wave::CAPACITY).max(1)).max(1);
        for first in (first..end).step_by(size) {
            let part = first..end.min(first + size);
            if SAMPLES > 1 {
                self.wave.sample_masks[..part.len()].copy_from_slice(&self.queue.sample_masks[part.clone()]);
            }
            self.prefetcher.step();
            self.wave.load(&self.queue.blocks[part]);
            self.wave.is_packable = is_grouped;
            shader.run::<S, _>(&Shapes(self.shapes), self.wave);
            self.merge::<S>(testing != Testing::Early, true);
        }
    }

    /// Whether the first queued block, taken as a sample, costs less to shade than to look for.
    fn is_cheap(&self) -> bool {
        self.pipeline.shader.is_plain()
            && Shapes(self.shapes).get(self.queue.blocks[0].shape)[shape::FLAGS] & shape::FLAT != 0
    }

    /// Takes the shaded wave to the framebuffer, and empties it. If `needs_depths`, those of a test
    /// are to be found from the blocks' shapes.
    #[inline(never)]
    pub(super) fn merge<S: Simd>(&mut self, needs_test: bool, needs_depths: bool) {
        let samples = self.planes.samples;
        let len = self.wave.len();
        if samples > 1 {
            for (block, masks) in self.wave.blocks[..len].iter().zip(&mut self.wave.sample_masks) {
                let all = [block.mask; 4];
                *masks = if self.pipeline.is_multisampled { masks.map(|mask| mask & block.mask) } else { all };
            }
        }
        for sample in 0..samples {
            if samples > 1 {
                for (block, masks) in self.wave.blocks[..len].iter_mut().zip(&self.wave.sample_masks) {
                    block.mask = masks[sample];
                }
            }
            if needs_test {
                self.test_late::<S>(sample, needs_depths);
            }
            for colors in self.planes.colors.iter_mut().filter(|colors| !colors.is_empty()) {
                blend::run::<S>(&self.pipeline.merger, self.wave, of_sample(colors, sample));
            }
        }
        self.wave.clear();
    }

    fn test_late<S: Simd>(&mut self, sample: usize, needs_depths: bool) {
        let pipeline = self.pipeline;
        let wave = &mut *self.wave;
        if pipeline.merger.depth.is_some() && needs_depths {
            let offset = if pipeline.is_multisampled { pipeline.sample_offsets[sample] } else { [0; 2] };
            interpolate_depths::<S>(pipeline, &Shapes(self.shapes), offset, wave);
        }
        pipeline.merger.test::<S>(wave, of_sample(self.planes.depth, sample), of_sample(self.planes.stencil, sample));
    }
}

fn interpolate_depths<S: Simd>(pipeline: &Pipeline, shapes: &Shapes<'_>, offset: [i32; 2], wave: &mut Wave) {
    vectorized!(S, {
        let encoder = pipeline.depth_encoder;
        for (block, depth) in wave.blocks[..wave.len()].iter().zip(&mut wave.depths) {
            let planes = BlockPlanes::<S>::new(shapes.get(block.shape), block);
            *depth = encoder.encode(if offset == [0; 2] { planes.depth() } else { planes.depth_at(offset) }).to_words();
        }
    });
}
