//! The tile phase: one thread runs a tile's bins, in order, on pixels that stay in its cache.
//!
//! ```text
//! walk ⇒ stencil and depth tests ⇒ shade → blend and write
//! ```
//!
//! The walk finds the 4×4 blocks that each shape covers. They queue up (⇒), so that each later step is a short
//! loop over many blocks, whatever the size of the shapes. Some states need the tests after shading: see
//! [`crate::pipeline::Testing`].
//!
//! Beside drawing, a [`TileTask`] reads, writes or copies a tile once it is finished.

mod area;
mod blend;
mod clear;
mod early;
mod fragments;
mod hierarchical_depth;
mod painter;
mod pixel_rect;
mod planes;
mod prefetch;
mod queue;
mod read;
mod source;
mod task;
mod to_texture;
mod walk;
mod write;

use self::painter::Painter;
pub(crate) use self::painter::Scratch;
pub(crate) use self::prefetch::Prefetcher;
pub(crate) use self::read::Read;
pub use self::read::RowOrder;
pub(crate) use self::task::TileTask;
pub(crate) use self::to_texture::ToTexture;
pub(crate) use self::write::{SurfaceCopy, Write};
use crate::OutOfMemory;
use crate::chunk::{Chunk, Entry, Operation};
use crate::simd::{Kernel, Simd};
use crate::surface::Tile;

/// Draws a chunk's bin for one tile.
pub(crate) struct DrawBin<'a, 'tile> {
    pub(crate) tile: &'a mut Tile<'tile>,
    pub(crate) number: usize,
    pub(crate) chunk: &'a Chunk,
    pub(crate) scratch: &'a mut Scratch,
}

impl Kernel for DrawBin<'_, '_> {
    type Output = Result<(), OutOfMemory>;

    fn run<S: Simd>(self) -> Self::Output {
        let Self { tile, number, chunk, scratch } = self;
        scratch.reset();
        let shapes = chunk.shapes.words();
        let mut entries = chunk.bin(number);
        while let Some(first) = entries.first() {
            chunk.prefetch_next_operation(entries);
            let done = match &chunk.operations[first.operation()] {
                Operation::Primitives(pipeline) => {
                    draw_primitives::<S>(Painter::new::<S>(tile, pipeline, shapes, scratch)?, entries)
                }
                Operation::PixelRects(pipeline) => {
                    let pixels = &chunk.pixel_rects[first.value as usize];
                    let shape = (!pipeline.shader.is_empty()).then(|| pixel_rect::shape(pixels, pipeline));
                    let shapes = shape.as_ref().map_or(&[][..], |shape| shape);
                    pixel_rect::paint::<S>(pixels, Painter::new::<S>(tile, pipeline, shapes, scratch)?);
                    1
                }
                Operation::Clear(values) => {
                    scratch.hierarchical_depth.forget();
                    clear::run::<S>(values, tile)?;
                    1
                }
            };
            entries = &entries[done..];
            scratch.prefetcher.step();
        }
        Ok(())
    }
}

/// Draws the first entry and some after it that are like it, and gives their number.
#[inline(always)]
fn draw_primitives<S: Simd>(mut painter: Painter<'_>, entries: &[Entry]) -> usize {
    let pipeline = painter.pipeline;
    pipeline.shader.prefetch();
    match (entries[0].is_shape(), pipeline.is_multisampled) {
        (true, false) => walk::draw_shapes::<S, 3, 1>(&mut painter, entries),
        (true, true) => walk::draw_shapes::<S, 4, 4>(&mut painter, entries),
        (false, _) if pipeline.merger.only_writes() && painter.planes.samples == 1 => {
            fragments::write(&pipeline.merger, entries, &mut painter.planes)
        }
        (false, _) if let (Some(test), 1) = (pipeline.merger.depth_only(), painter.planes.samples) => {
            fragments::write_depths(test, entries, &mut painter.planes)
        }
        (false, _) => painter.gatherer.merge::<S>(&pipeline.merger, entries, painter.wave, &mut painter.planes),
    }
}
