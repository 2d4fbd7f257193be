//! Setup: turns points, lines and triangles into shapes, sixteen at a time, and bins them.
//!
//! A shape of a few pixels would fill little of the blocks that it touches. So where all sixteen
//! are small they are rasterized and shaded right here, in vectors that they share, and only their
//! finished fragments go to the tiles.

mod binner;
mod line;
mod micro;
mod planes;
mod point;
mod sides;
mod triangle;

use self::binner::Binner;
use self::micro::MicroRasterizer;
use self::planes::Shapes;
use crate::batch::{Class, PixelKind, PixelRect};
use crate::chunk::{Chunk, Operation};
use crate::grid::{BLOCK, Grid, TILE};
use crate::pipeline::{ClearValues, Key, Pipeline};
use crate::recent::Recent;
use crate::shape::Stored;
use crate::simd::{F, I, LANES, M, Simd, vectorized};
use crate::state::State;
use crate::transformed::{Primitives, Vertices};
use crate::{Clear, Rect, shape};

#[derive(Default)]
pub(crate) struct Setup {
    shapes: Shapes,
    micro: MicroRasterizer,
    binner: Binner,
    /// The operation that primitives of one class are being added to.
    current: Option<(Class, usize)>,
    /// The chunk's earlier operations, which a state that comes back can use again.
    recent: Recent<(Key, usize)>,
    /// As `current`, for images.
    current_pixels: Option<(PixelKind, usize)>,
}

/// The pixels that sixteen shapes may cover, before the scissor.
struct Extent<S: Simd> {
    first: [I<S>; 2],
    last: [I<S>; 2],
    /// An estimate of how many they do cover.
    pixels: F<S>,
    /// The lanes that hold a shape.
    present: u16,
}

/// What the setup of each class works from.
#[derive(Clone, Copy)]
struct Input<'a> {
    state: &'a State,
    pipeline: &'a Pipeline,
    vertices: &'a Vertices,
    primitives: &'a Primitives<'a>,
}

impl Setup {
    pub(crate) fn start(&mut self, grid: Grid, chunk: &mut Chunk) {
        self.binner.start(grid, chunk);
        self.recent.clear();
        self.forget_pipeline();
    }

    pub(crate) fn finish<S: Simd>(&mut self, chunk: &mut Chunk) {
        self.binner.finish::<S>(chunk);
        // Keys hold textures and counters, whose owners wait for them to be let go.
        self.recent.clear();
    }

    /// To be called when the state changes.
    pub(crate) fn forget_pipeline(&mut self) {
        self.current = None;
        self.current_pixels = None;
    }

    pub(crate) fn clear(&mut self, state: &State, clear: &Clear, chunk: &mut Chunk) {
        let rect = state.bounds();
        if !rect.is_empty() {
            self.binner.add_rect(chunk.add(Operation::Clear(ClearValues::new(state, clear))), 0, rect);
        }
    }

    pub(crate) fn pixel_rect(&mut self, state: &State, pixels: PixelRect, chunk: &mut Chunk) {
        let operation = match self.current_pixels {
            Some((kind, operation)) if kind == pixels.kind => operation,
            _ => chunk.add(Operation::PixelRects(Pipeline::for_pixels(state, pixels.kind))),
        };
        self.current_pixels = Some((pixels.kind, operation));
        self.binner.add_rect(operation, chunk.pixel_rects.len() as u32, pixels.rect);
        chunk.cost += pixels.rect.area() / LANES;
        chunk.bytes += size_of::<PixelRect>() + pixels.bytes();
        chunk.pixel_rects.push(pixels);
    }

    /// `stipple` is how far the line stipple has counted.
    #[inline(always)]
    pub(crate) fn primitives<S: Simd>(
        &mut self,
        state: &State,
        vertices: &Vertices,
        class: Class,
        primitives: &Primitives<'_>,
        stipple: &mut u32,
        chunk: &mut Chunk,
    ) {
        let operation = match self.current {
            Some((current, operation)) if current == class => operation,
            _ => self.operation_for(state, class, chunk),
        };
        self.current = Some((class, operation));
        let Operation::Primitives(pipeline) = &chunk.operations[operation] else { unreachable!("it was added above") };
        let input = Input { state, pipeline, vertices, primitives };
        let extent = match class {
            Class::Point => point::set_up::<S>(input, &mut self.shapes),
            Class::Line => line::set_up::<S>(input, stipple, &mut self.shapes),
            Class::Triangle => triangle::set_up::<S>(input, &mut self.shapes),
        };
        chunk.cost += self.emit(&extent, pipeline, operation, &mut chunk.shapes);
    }

    fn operation_for(&mut self, state: &State, class: Class, chunk: &mut Chunk) -> usize {
        if let Some(&(_, operation)) = self.recent.find(|(key, _)| key.suits(state, class)) {
            return operation;
        }
        let operation = chunk.add(Operation::Primitives(Pipeline::for_primitives(state, class)));
        self.recent.add((Key::new(state, class), operation));
        operation
    }

    /// Bins the shapes in order, and gives an estimate of what they will cost to draw, in blocks.
    #[inline(always)]
    fn emit<S: Simd>(
        &mut self,
        extent: &Extent<S>,
        pipeline: &Pipeline,
        operation: usize,
        stored: &mut Stored,
    ) -> usize {
        let Rect { x, y, width, height } = pipeline.bounds;
        let first = [extent.first[0].max(x), extent.first[1].max(y)];
        let last = [extent.last[0].min(x + width as i32 - 1), extent.last[1].min(y + height as i32 - 1)];
        let present = extent.present & !(first[0].gt(last[0]) | first[1].gt(last[1])).bits();
        self.shapes.set(shape::FIRST_PIXEL, first[0] | first[1] << 16);
        self.shapes.set(shape::LAST_PIXEL, last[0] | last[1] << 16);
        if present == 0 {
            return 0;
        }
        let count = present.count_ones() as usize;
        if pipeline.has_plain_dots {
            let depth = pipeline.depth_encoder.encode(self.shapes.get::<S>(shape::DEPTH).as_float());
            self.binner.add_fragments(
                operation,
                [first[0], first[1], depth, self.shapes.get(shape::FLAT_COLOR)],
                present,
            );
            return count;
        }
        let pixels = extent.pixels.min(1e7).round().where_else(M::from_bits(present), 0).sum() as usize;
        if pipeline.allows_micro && MicroRasterizer::suits(extent, present, pixels) {
            self.micro.emit::<S>(&mut self.shapes, pipeline, present, operation, &mut self.binner);
            return count;
        }
        let tiles = self.binner.tiles_of(&self.shapes.reader(), first, last, present);
        let is_compact = !pipeline.is_multisampled && sides::suit(extent, present);
        let starts = self.store::<S>(is_compact, pipeline.shader.shape.words, present, stored);
        let may_fill = (last[0] - first[0]).min(last[1] - first[1]).gt(TILE as i32 - 2);
        self.binner.add_shapes(operation, tiles, starts, may_fill, present);
        pixels / (BLOCK * BLOCK) + 8 * count
    }

    /// Appends `words` of each shape in `lanes` to `stored`, and gives the word at which each starts.
    fn store<S: Simd>(&mut self, is_compact: bool, words: usize, lanes: u16, stored: &mut Stored) -> I<S> {
        vectorized!(S, {
            if is_compact {
                sides::make::<S>(&mut self.shapes);
            }
            let skipped = if is_compact { shape::SIDE_REACH } else { 0 };
            // Every lane is stored, which costs less than picking them out.
            let count = LANES - lanes.leading_zeros() as usize;
            let len = (words - skipped) / 4;
            let (base, room) = stored.extend(count * len, LANES * len);
            for at in 0..len {
                let word = |offset| self.shapes.get::<S>(skipped + 4 * at + offset).as_float();
                let mut quads = [[0; 4]; LANES];
                F::to_quads([word(0), word(1), word(2), word(3)], &mut quads);
                let room = &mut room[at..=at + (LANES - 1) * len];
                for lane in 0..LANES {
                    room[lane * len] = quads[lane];
                }
            }
            I::iota() * (4 * len) as i32 + (4 * base - skipped) as i32
        })
    }
}
