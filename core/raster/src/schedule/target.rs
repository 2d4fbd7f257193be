//! Draws chunks in a framebuffer's tiles, in order, whichever threads come to do it.

use std::sync::Mutex;

use super::lock;
use crate::chunk::Chunk;
use crate::grid::Grid;
use crate::simd::SimdLevel;
use crate::tile::{DrawBin, Scratch};
use crate::{Framebuffer, OutOfMemory};

/// The framebuffer that queued chunks are for. Its surfaces own the pixels.
pub(super) struct Target {
    framebuffer: Framebuffer,
    pub(super) grid: Grid,
    /// For each tile, the number of the first chunk that it has not drawn. The last pass may overtake an
    /// earlier one, and then this keeps two threads from drawing a chunk twice.
    cursors: Vec<Mutex<u64>>,
}

impl Default for Target {
    fn default() -> Self {
        Self::new(Framebuffer::default())
    }
}

impl Target {
    /// Blocks drawn before a thread lets go of a tile, to look for an interrupt.
    const STINT: usize = 1 << 16;

    pub(super) fn new(framebuffer: Framebuffer) -> Self {
        let grid = framebuffer.format().grid;
        Self { framebuffer, grid, cursors: (0..grid.tile_count()).map(|_| Mutex::new(0)).collect() }
    }

    pub(super) fn framebuffer(&self) -> &Framebuffer {
        &self.framebuffer
    }

    /// Draws in a tile some of the chunks that it has not drawn yet, and says whether that was all.
    pub(super) fn draw_stint<'c>(
        &self,
        number: usize,
        chunks: impl Iterator<Item = &'c Chunk>,
        simd: SimdLevel,
        scratch: &mut Scratch,
    ) -> Result<bool, OutOfMemory> {
        let mut chunks = chunks.filter(|chunk| !chunk.bin(number).is_empty()).peekable();
        if chunks.peek().is_none() {
            return Ok(true);
        }
        let mut cursor = lock(&self.cursors[number]);
        let mut tile = self.framebuffer.lock(self.grid.tile(number));
        let mut is_first = true;
        let mut cost = 0;
        while let Some(chunk) = chunks.next() {
            if chunk.number < *cursor {
                continue;
            }
            // A tile that is only cleared is done too soon for a prefetch to arrive.
            if chunk.bin(number).len() > 1 && std::mem::take(&mut is_first) && number + 1 < self.cursors.len() {
                self.framebuffer.peek(self.grid.tile(number + 1), |blocks| scratch.prefetcher.add_blocks(blocks));
            }
            if let Some(next) = chunks.peek() {
                next.prefetch_bin(number);
            }
            *cursor = chunk.number + 1;
            simd.run(DrawBin { tile: &mut tile, number, chunk, scratch })?;
            cost += chunk.cost / chunk.touched.len();
            if cost > Self::STINT {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
