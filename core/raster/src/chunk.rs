//! Chunks: the geometry phase's output, sorted by tile and otherwise in the order it was given.

use std::ops::Range;

use crate::batch::PixelRect;
use crate::grid::TILE;
use crate::grow;
use crate::pipeline::{ClearValues, Pipeline};
use crate::shape;
use crate::simd::{prefetch, prefetch_all};

#[derive(Debug)]
pub(crate) enum Operation {
    Primitives(Pipeline),
    /// Images or bitmaps, such as a line of text.
    PixelRects(Pipeline),
    Clear(ClearValues),
}

/// One thing for a tile to do: a shape, a shaded fragment, or its part of a clear or an image.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Entry {
    /// The operation, then `IS_SHAPE`, then a fragment's block and its lane in that block.
    pub(crate) head: u32,
    /// A fragment's depth, or where a shape or an image is in the chunk.
    pub(crate) value: u32,
    /// A fragment's colour. For a shape, 1 if its box could hold a tile.
    pub(crate) color: u32,
}

impl Entry {
    pub(crate) const IS_SHAPE: u32 = (TILE * TILE) as u32;
    pub(crate) const OPERATION_SHIFT: u32 = Self::IS_SHAPE.ilog2() + 1;

    #[inline(always)]
    pub(crate) fn operation(&self) -> usize {
        (self.head >> Self::OPERATION_SHIFT) as usize
    }

    #[inline(always)]
    pub(crate) fn is_shape(&self) -> bool {
        self.head & Self::IS_SHAPE != 0
    }

    #[inline(always)]
    pub(crate) fn may_fill_tile(&self) -> bool {
        self.color != 0
    }

    /// Whether both are shapes, or both fragments, of one operation.
    #[inline(always)]
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        self.head ^ other.head < Self::IS_SHAPE
    }

    /// A fragment's place among the tile's words.
    #[inline(always)]
    pub(crate) fn pixel(&self) -> usize {
        self.head as usize % (TILE * TILE)
    }
}

#[derive(Debug, Default)]
pub(crate) struct Chunk {
    /// Its place in the order of all chunks.
    pub(crate) number: u64,
    pub(crate) operations: Vec<Operation>,
    pub(crate) shapes: shape::Stored,
    pub(crate) pixel_rects: Vec<PixelRect>,
    /// An estimate of the work of drawing it, in blocks.
    pub(crate) cost: usize,
    /// The tiles that have entries.
    pub(crate) touched: Vec<u32>,
    pub(crate) ran_out_of_memory: bool,
    /// Each tile's part of `entries`.
    pub(crate) bins: Vec<Range<u32>>,
    /// Only grows, so that it is not filled twice.
    pub(crate) entries: Vec<Entry>,
    /// Those of its operations and entries.
    pub(crate) bytes: usize,
}

impl Chunk {
    pub(crate) fn add(&mut self, operation: Operation) -> usize {
        self.bytes += size_of::<Operation>();
        grow::reserve(&mut self.operations, 1);
        self.operations.push(operation);
        self.operations.len() - 1
    }

    #[inline]
    pub(crate) fn bin(&self, tile: usize) -> &[Entry] {
        let Range { start, end } = self.bins.get(tile).cloned().unwrap_or_default();
        &self.entries[start as usize..end as usize]
    }

    /// Asks for the start of a bin, which is likely in another core's cache.
    #[inline]
    pub(crate) fn prefetch_bin(&self, tile: usize) {
        self.bin(tile).iter().step_by(5).take(8).for_each(|entry| prefetch(entry));
    }

    /// Asks for the operation that follows the first entry's, if that is near. Scenes that change state for
    /// every few triangles would otherwise wait for each.
    #[inline]
    pub(crate) fn prefetch_next_operation(&self, entries: &[Entry]) {
        const NEAR: usize = 32;
        if let Some(next) = entries.iter().take(NEAR).find(|entry| entry.operation() != entries[0].operation()) {
            prefetch_all(&self.operations[next.operation()]);
        }
    }

    /// The memory that it holds on to.
    pub(crate) fn bytes(&self) -> usize {
        self.bytes + self.shapes.bytes() + size_of_val(self.bins.as_slice())
    }

    /// Empties it, and keeps its memory.
    pub(crate) fn clear(&mut self) {
        self.touched.drain(..).for_each(|tile| self.bins[tile as usize] = 0..0);
        self.operations.clear();
        self.shapes.clear();
        self.pixel_rects.clear();
        self.cost = 0;
        self.bytes = 0;
        self.ran_out_of_memory = false;
    }
}
