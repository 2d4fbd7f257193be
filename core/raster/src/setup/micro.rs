//! Micro-shapes, of a few pixels each, are rasterized and shaded here, and only their fragments are binned.
//!
//! Coverage is found with a shape in each lane. The covered pixels of all sixteen are then listed,
//! and shaded with a fragment in each lane.

use super::binner::Binner;
use super::planes::Shapes;
use super::{Extent, sides};
use crate::pipeline::Pipeline;
use crate::shade::{Block, Planes, Source, Wave};
use crate::shape;
use crate::simd::{F, I, LANES, M, Simd, set_bits, vectorized};

/// A shape's box is at most this wide and high, so that its coverage is 64 bits.
const SIDE: usize = 8;
/// Past about this many pixels, a shape is drawn faster in blocks.
const MOST_PIXELS: usize = 10;
/// How many pixels of a shape are listed without a branch on their number.
const UNROLLED: usize = 4;

pub(super) struct MicroRasterizer {
    /// For each fragment, its shape's lane and its row and column from the origin: `llll_rrr_ccc`.
    fragments: [u32; LANES * SIDE * SIDE + LANES],
    wave: Wave,
}

impl Default for MicroRasterizer {
    fn default() -> Self {
        Self { fragments: [0; _], wave: Wave::default() }
    }
}

impl MicroRasterizer {
    /// Whether the shapes in `lanes`, which cover about this many pixels, are best drawn so.
    #[inline(always)]
    pub(super) fn suits<S: Simd>(extent: &Extent<S>, lanes: u16, pixels: usize) -> bool {
        let longest = (extent.last[0] - extent.first[0]).max(extent.last[1] - extent.first[1]);
        longest.gt(SIDE as i32 - 1).bits() & lanes == 0 && pixels <= MOST_PIXELS * lanes.count_ones() as usize
    }

    /// Bins the fragments of the shapes in `lanes`.
    pub(super) fn emit<S: Simd>(
        &mut self,
        shapes: &mut Shapes,
        pipeline: &Pipeline,
        lanes: u16,
        operation: usize,
        binner: &mut Binner,
    ) {
        vectorized!(S, {
            sides::make::<S>(shapes);
            let [low, high] = cover::<S>(shapes, M::from_bits(lanes));
            self.wave.clear();
            self.list(low, high);
            let flags = shapes.get::<S>(shape::FLAGS);
            let shared = |flag| if !flags.has(flag).bits() & lanes == 0 { flag } else { 0 };
            let source = Fragments {
                shapes,
                list: &self.fragments,
                shared_flags: shared(shape::FLAT) | shared(shape::AFFINE) | shared(shape::UNIT_Q),
            };
            pipeline.shader.run::<S, _>(&source, &mut self.wave);
            for (block, color) in self.wave.iter_mut() {
                let planes: FragmentPlanes<'_, S> = source.planes(*block);
                let origin = planes.word(shape::ORIGIN).bits();
                let [x, y] = [(origin & 0xFFFF) + planes.offset[0], (origin >> 16) + planes.offset[1]];
                let depth = pipeline.depth_encoder.encode(planes.value(shape::DEPTH));
                binner.add_fragments(operation, [x, y, depth, I::load(&color.0)], block.mask);
            }
        });
    }

    /// Lists the set bits of each lane's coverage, in order, and puts them in the wave.
    #[inline(always)]
    fn list<S: Simd>(&mut self, low: I<S>, high: I<S>) {
        let covered = !(low | high).eq(0).bits();
        let low = low.to_array();
        let high = high.to_array();
        let mut count = 0;
        // A vector's fragments all come from one span of shapes.
        for first_lane in (0..LANES).step_by(S::LOOK_UP_SPAN) {
            let start = count;
            for lane in set_bits(covered & u16::MAX >> (LANES - S::LOOK_UP_SPAN) << first_lane) {
                let mut bits = u64::from(low[lane]) | u64::from(high[lane]) << 32;
                let end = count + bits.count_ones() as usize;
                while count < end {
                    for fragment in &mut self.fragments[count..][..UNROLLED] {
                        *fragment = (lane as u32) << 6 | bits.trailing_zeros();
                        bits &= bits.wrapping_sub(1);
                    }
                    count += UNROLLED;
                }
                count = end;
            }
            for first in (start..count).step_by(LANES) {
                let mask = u16::MAX >> (LANES - (count - first).min(LANES));
                self.wave.push(Block { shape: first as u32, index: first_lane as u16, mask, ..Block::default() });
            }
        }
    }
}

/// The pixels that each shape covers, a byte for each row from its origin: rows 0 to 3, and 4 to 7.
#[inline(always)]
fn cover<S: Simd>(shapes: &Shapes, is_present: M<S>) -> [I<S>; 2] {
    let origin = shapes.get::<S>(shape::ORIGIN);
    let first = (shapes.get::<S>(shape::FIRST_PIXEL) - origin).where_else(is_present, 0);
    let last = (shapes.get::<S>(shape::LAST_PIXEL) - origin).where_else(is_present, 0);
    let first_row = first >> 16;
    let last_row = (last >> 16).where_else(is_present, -1);
    let columns = bit_range(first & 0xFFFF, last & 0xFFFF);
    let mut coverage = [I::splat(0); 2];
    for row in 0..SIDE as i32 {
        let has_row = last_row.gt(row - 1);
        if !has_row.any() {
            break;
        }
        let [left, right] = shape::reaches(
            F::splat(row as f32),
            #[inline(always)]
            |word| shapes.get::<S>(word).as_float(),
        );
        let inside = (columns & bit_range((-left).max(0), right.min(SIDE as i32)))
            .where_else(has_row & first_row.lt(row + 1), 0);
        let bits = inside << (row as u32 % 4 * SIDE as u32);
        coverage = if row < 4 { [coverage[0] | bits, coverage[1]] } else { [coverage[0], coverage[1] | bits] };
    }
    coverage
}

/// Bits `first` to `last`, if any. The first is not negative, and the last is below 32.
#[inline(always)]
fn bit_range<S: Simd>(first: I<S>, last: I<S>) -> I<S> {
    I::splat(-1).shl_each(first) & I::splat(-1).shr_each(I::splat(31) - last)
}

/// The listed fragments of sixteen shapes. A block's `shape` is where its fragments start in the list,
/// and its `index` the first lane of their span of shapes.
struct Fragments<'a> {
    shapes: &'a Shapes,
    list: &'a [u32],
    shared_flags: u32,
}

struct FragmentPlanes<'a, S: Simd> {
    source: &'a Fragments<'a>,
    first_lane: usize,
    lanes: I<S>,
    offset: [I<S>; 2],
}

impl Fragments<'_> {
    #[inline(always)]
    fn planes<S: Simd>(&self, block: Block) -> FragmentPlanes<'_, S> {
        let fragments = I::load_from(&self.list[block.shape as usize..]);
        FragmentPlanes {
            source: self,
            first_lane: block.index.into(),
            lanes: fragments >> 6,
            offset: [fragments & 7, fragments >> 3 & 7],
        }
    }
}

impl<S: Simd> Source<S> for Fragments<'_> {
    #[inline(always)]
    fn at(&self, block: Block) -> impl Planes<S> {
        self.planes(block)
    }
}

impl<S: Simd> Planes<S> for FragmentPlanes<'_, S> {
    const IS_ONE_SHAPE: bool = false;

    #[inline(always)]
    fn word(&self, word: usize) -> F<S> {
        F::look_up(self.source.shapes.words(word), self.first_lane, self.lanes)
    }

    #[inline(always)]
    fn position(&self) -> [F<S>; 2] {
        [self.offset[0].to_float(), self.offset[1].to_float()]
    }

    #[inline(always)]
    fn all_have(&self, flag: u32) -> bool {
        self.source.shared_flags & flag != 0
    }
}
