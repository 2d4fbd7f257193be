//! Finds the blocks of a tile that a shape covers.
//!
//! The edges give each row's span exactly, sixteen rows at once, and the spans give sixteen blocks'
//! masks at once. Only a small multisampled shape is taken a block at a time.

use super::area::{Area, PATCH, block_indices, lane_positions};
use super::painter::Painter;
use super::queue::CoveredBlocks;
use super::source::Shapes;
use crate::chunk::Entry;
use crate::edge::{Edge, Spans};
use crate::grid::{BLOCK, BLOCKS_ACROSS, PIXEL};
use crate::pipeline::Pipeline;
use crate::shape::{self, Shape, unpack_pixel};
use crate::simd::{F, I, Simd, vectorized};

/// How many entries ahead shapes are fetched.
const LOOKAHEAD: usize = 4;
/// Up to this many blocks, testing each sample costs less than finding the spans of all four.
const FEW_BLOCKS: usize = 4;

/// Draws the first entry and those after it that are like it, and gives their number.
pub(super) fn draw_shapes<S: Simd, const EDGES: usize, const SAMPLES: usize>(
    painter: &mut Painter<'_>,
    entries: &[Entry],
) -> usize {
    vectorized!(S, {
        let shapes = Shapes(painter.shapes);
        let words = painter.pipeline.shader.shape.words;
        for entry in entries.iter().take(LOOKAHEAD) {
            shapes.prefetch(entry.value, words);
        }
        let mut done = if painter.pipeline.occludes { find_occluders::<EDGES, SAMPLES>(painter, entries) } else { 0 };
        while let Some(entry) = entries.get(done).filter(|entry| entry.is_like(&entries[0])) {
            shapes.prefetch(entries[(done + LOOKAHEAD).min(entries.len() - 1)].value, words);
            walk::<S, EDGES, SAMPLES>(painter, entry.value);
            done += 1;
        }
        painter.test_covered::<S, SAMPLES>();
        painter.shade_queued::<S, SAMPLES>();
        done
    })
}

/// Finds the blocks of the shape that starts at this word.
#[inline(always)]
fn walk<S: Simd, const EDGES: usize, const SAMPLES: usize>(painter: &mut Painter<'_>, start: u32) {
    let shape = Shapes(painter.shapes).get(start);
    if SAMPLES == 1 && shape[shape::FLAGS] & shape::COMPACT != 0 {
        Walk::new(shape, start, painter.corner).between_sides::<S>(painter);
    } else {
        vectorized!(S, { Walk::new(shape, start, painter.corner).within_edges::<S, EDGES, SAMPLES>(painter) });
    }
}

/// Looks ahead for shapes that fill the tile. With a depth test they bring the tile's farthest depth nearer.
/// With none it gives the last one's index, since nothing before that can show.
#[inline(always)]
fn find_occluders<const EDGES: usize, const SAMPLES: usize>(painter: &mut Painter<'_>, entries: &[Entry]) -> usize {
    let pipeline = painter.pipeline;
    let mut last = 0;
    for (at, entry) in entries.iter().take_while(|entry| entry.is_like(&entries[0])).enumerate() {
        if !entry.may_fill_tile() {
            continue;
        }
        let shape = Shapes(painter.shapes).get(entry.value);
        let walk = Walk::new(shape, 0, painter.corner);
        if !walk.area.is_whole_tile()
            || Edges::<EDGES, SAMPLES>::new(shape, pipeline, painter.corner).cuts != [false; EDGES]
        {
            continue;
        }
        if pipeline.merger.depth.is_some() {
            *painter.planes.farthest = walk.depth_bounds::<SAMPLES>(pipeline)[1].min(*painter.planes.farthest);
        } else {
            last = at;
        }
    }
    last
}

/// A shape's edges in one tile.
struct Edges<const EDGES: usize, const SAMPLES: usize> {
    edges: [Edge; EDGES],
    /// The values at the samples of the tile's first pixel.
    at_corner: [[i32; EDGES]; SAMPLES],
    /// Whether any of the tile lies outside each.
    cuts: [bool; EDGES],
}

impl<const EDGES: usize, const SAMPLES: usize> Edges<EDGES, SAMPLES> {
    #[inline(always)]
    fn new(shape: &Shape, pipeline: &Pipeline, [x, y]: [i32; 2]) -> Self {
        let edges: [Edge; EDGES] = std::array::from_fn(|edge| Edge::new(|offset| shape[offset + edge]));
        let mut at_corner = [[0; EDGES]; SAMPLES];
        for sample in 0..SAMPLES {
            let offset = if SAMPLES > 1 { pipeline.sample_offsets[sample] } else { [0; 2] };
            for edge in 0..EDGES {
                at_corner[sample][edge] = edges[edge].clamped_at([x * PIXEL + offset[0], y * PIXEL + offset[1]]);
            }
        }
        let cuts = std::array::from_fn(|edge| at_corner.iter().any(|values| !edges[edge].holds_tile(values[edge])));
        Self { edges, at_corner, cuts }
    }
}

struct Walk<'a> {
    shape: &'a Shape,
    start: u32,
    area: Area,
    /// The tile's corner, from the shape's origin.
    corner: [i32; 2],
}

impl<'a> Walk<'a> {
    #[inline(always)]
    fn new(shape: &'a Shape, start: u32, [x, y]: [i32; 2]) -> Self {
        let area = Area::new(unpack_pixel(shape[shape::FIRST_PIXEL]), unpack_pixel(shape[shape::LAST_PIXEL]), [x, y]);
        let origin = unpack_pixel(shape[shape::ORIGIN]);
        Self { shape, start, area, corner: [x - origin[0], y - origin[1]] }
    }

    #[inline(always)]
    fn between_sides<S: Simd>(&self, painter: &mut Painter<'_>) {
        for y in self.area.patches(1) {
            let rows = (I::<S>::iota() + (y + self.corner[1])).to_float();
            let [left, right] = shape::reaches(
                rows,
                #[inline(always)]
                |word| F::splat(f32::from_bits(self.shape[word])),
            );
            let Spans { first, last } = self.area.spans::<S>(y);
            let first = first.max(I::splat(-self.corner[0]) - left);
            self.emit(&[Spans { first, last: last.min(right - self.corner[0]) }], &self.area, y, false, painter);
        }
    }

    #[inline(always)]
    fn within_edges<S: Simd, const EDGES: usize, const SAMPLES: usize>(&self, painter: &mut Painter<'_>) {
        let Self { shape, area, .. } = self;
        let is_large = (area.last[0] - area.first[0]) * (area.last[1] - area.first[1]) > 4 * PATCH * PATCH;
        let mut has_hierarchy = false;
        if is_large && painter.pipeline.skips_hidden {
            has_hierarchy =
                SAMPLES == 1 && painter.hierarchical_depth.update::<S>(painter.planes.depth, painter.planes.farthest);
            if self.depth_bounds::<SAMPLES>(painter.pipeline)[0] > *painter.planes.farthest {
                return;
            }
        }

        let Edges { edges, at_corner, cuts } = Edges::<EDGES, SAMPLES>::new(shape, painter.pipeline, painter.corner);
        let [across, up] = area.blocks();
        if SAMPLES > 1 && across.len() * up.len() <= FEW_BLOCKS && painter.pipeline.stipple.is_none() {
            return self.block_by_block::<S, EDGES, SAMPLES>(&edges, &at_corner, painter);
        }
        let mut rows = *area;
        if has_hierarchy {
            rows.first[1] &= -PATCH;
        }
        for y in rows.patches(1) {
            let mut spans = [area.spans::<S>(y); SAMPLES];
            for sample in 0..SAMPLES {
                for edge in 0..EDGES {
                    if cuts[edge] {
                        edges[edge].cut(&mut spans[sample], I::iota() + y, at_corner[sample][edge]);
                    }
                }
            }
            let mut columns = *area;
            if SAMPLES == 1 && is_large && cuts != [false; EDGES] {
                // Most of a long, thin shape's box is empty.
                [columns.first[0], columns.last[0]] = spans[0].extent();
            }
            if has_hierarchy {
                columns.first[0] &= -PATCH;
            }
            self.emit(&spans, &columns, y, has_hierarchy, painter);
        }
    }

    #[inline(always)]
    fn block_by_block<S: Simd, const EDGES: usize, const SAMPLES: usize>(
        &self,
        edges: &[Edge; EDGES],
        at_corner: &[[i32; EDGES]; SAMPLES],
        painter: &mut Painter<'_>,
    ) {
        let [across, up] = self.area.blocks();
        let [x, y] = lane_positions::<S>();
        let found = &mut *painter.covered;
        for row in up {
            for column in across.clone() {
                let pixels = [x + column * BLOCK as i32, y + row * BLOCK as i32];
                let mut signs = [self.area.margin(pixels); SAMPLES];
                for edge in 0..EDGES {
                    let gain = edges[edge].gain(pixels);
                    for sample in 0..SAMPLES {
                        signs[sample] = signs[sample] | (gain + at_corner[sample][edge]);
                    }
                }
                let mut masks = [0; 4];
                for sample in 0..SAMPLES {
                    masks[sample] = u32::from(!signs[sample].lt(0).bits());
                }
                let covered = masks[0] | masks[1] | masks[2] | masks[3];
                let at = found.len;
                found.places[at] = covered << 16 | (row * BLOCKS_ACROSS as i32 + column) as u32;
                found.shapes[at] = self.start;
                found.corners[at] = self.packed_corner() as u32;
                found.sample_masks[0][at] = masks[0] | masks[1] << 16;
                found.sample_masks[1][at] = masks[2] | masks[3] << 16;
                found.len += usize::from(covered != 0);
            }
        }
        if found.len >= CoveredBlocks::CAPACITY {
            painter.test_covered::<S, SAMPLES>();
        }
    }

    #[inline(always)]
    fn packed_corner(&self) -> i32 {
        self.corner[0] & 0xFFFF | self.corner[1] << 16
    }

    /// Adds the blocks of the sixteen rows from `y` up, given each sample's spans.
    #[inline(always)]
    fn emit<S: Simd, const SAMPLES: usize>(
        &self,
        spans: &[Spans<S>; SAMPLES],
        columns: &Area,
        y: i32,
        has_hierarchy: bool,
        painter: &mut Painter<'_>,
    ) {
        for x in columns.patches(0) {
            let mut shown = u16::MAX;
            if has_hierarchy {
                shown = !painter
                    .hierarchical_depth
                    .hides::<S>(self.shape, painter.pipeline.depth_encoder, self.corner, [x, y])
                    .bits();
            }
            let indices = block_indices::<S>(x, y);
            let mut masks = [indices; SAMPLES];
            let mut covered = I::splat(0);
            for sample in 0..SAMPLES {
                masks[sample] = spans[sample].masks(x);
                covered = covered | masks[sample];
            }
            if let Some(stipple) = &painter.pipeline.stipple {
                covered = covered & I::gather(&**stipple, (indices & 0x70) >> 1 | indices & 7) << 16;
            }
            let keep = shown & !covered.eq(0).bits();
            let found = &mut *painter.covered;
            let len = found.len % CoveredBlocks::CAPACITY;
            (covered | indices).store_kept(keep, &mut found.places[len..]);
            I::<S>::splat(self.start as i32).store_to(&mut found.shapes[len..]);
            I::<S>::splat(self.packed_corner()).store_to(&mut found.corners[len..]);
            for pair in 0..SAMPLES / 2 {
                let both = (masks[2 * pair] & covered).shr_unsigned(16) | masks[2 * pair + 1] & covered;
                both.store_kept(keep, &mut found.sample_masks[pair][len..]);
            }
            found.len = len + keep.count_ones() as usize;
            if found.len >= CoveredBlocks::CAPACITY {
                painter.test_covered::<S, SAMPLES>();
            }
        }
    }

    /// The least and the greatest stored depth of the shape in its area. Rounding never reverses an order,
    /// so at the pixels' centres they are exactly those of two corners. Samples get a pixel of margin.
    #[inline(always)]
    fn depth_bounds<const SAMPLES: usize>(&self, pipeline: &Pipeline) -> [u32; 2] {
        let word = |offset: usize| f32::from_bits(self.shape[shape::DEPTH + offset]);
        let margin = i32::from(SAMPLES > 1);
        let gains = |axis: usize, per: usize| {
            let ends = [self.area.first[axis] - margin, self.area.last[axis] + margin];
            let [a, b] = ends.map(|at| word(per) * (at + self.corner[axis]) as f32);
            if a < b { [a, b] } else { [b, a] }
        };
        let x = gains(0, shape::PER_X);
        let y = gains(1, shape::PER_Y);
        let slack = if SAMPLES > 1 { 8.0 } else { 0.0 };
        pipeline.depth_encoder.enclose(word(0) + y[0] + x[0], word(0) + y[1] + x[1], slack)
    }
}
