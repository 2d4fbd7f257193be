//! One tile of a surface.

use std::sync::Arc;

use crate::OutOfMemory;
use crate::depth::DEPTH_CEILING;
use crate::grid::TILE_BLOCKS;
use crate::simd::{Simd, Words, vectorized};
use crate::texture::DepthTile;

/// A clear only notes its value, and a plane that is never drawn in is never allocated.
#[derive(Debug)]
pub(crate) struct Plane {
    samples: usize,
    /// The value of every pixel, which `blocks` does not hold yet.
    uniform: Option<u32>,
    /// Row by row, for each sample in turn.
    blocks: Vec<Words>,
    /// The pixels, if a depth texture has them too. `blocks` is then only spare memory.
    shared: Option<Arc<Vec<Words>>>,
    /// For depths: none is greater, so a shape that lies beyond this can be dropped whole.
    farthest: u32,
    in_texture: InTexture,
}

/// What the texture whose image the surface is has of this tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum InTexture {
    Unknown,
    Uniform(u32),
    /// The blocks as they are now.
    Blocks,
}

#[derive(Clone, Copy)]
pub(crate) enum Contents<'a> {
    Uniform(u32),
    Blocks(&'a [Words]),
}

impl Plane {
    pub(super) fn new(samples: usize, value: u32) -> Self {
        Self {
            samples,
            uniform: Some(value),
            blocks: Vec::new(),
            shared: None,
            farthest: value,
            in_texture: InTexture::Unknown,
        }
    }

    pub(crate) fn samples(&self) -> usize {
        self.samples
    }

    pub(crate) fn contents(&self) -> Contents<'_> {
        self.uniform.map_or(Contents::Blocks(self.shared.as_deref().unwrap_or(&self.blocks)), Contents::Uniform)
    }

    pub(super) fn memory(&self) -> &[Words] {
        &self.blocks
    }

    pub(crate) fn fill(&mut self, value: u32) {
        self.uniform = Some(value);
        self.shared = None;
        self.farthest = value;
    }

    /// The blocks, to put any values in.
    #[inline(always)]
    pub(crate) fn open<S: Simd>(&mut self) -> Result<&mut [Words], OutOfMemory> {
        let (blocks, farthest) = self.open_bounded::<S>()?;
        *farthest = DEPTH_CEILING;
        Ok(blocks)
    }

    /// The blocks, and a bound on their values that the caller must keep true.
    #[inline(always)]
    pub(crate) fn open_bounded<S: Simd>(&mut self) -> Result<(&mut [Words], &mut u32), OutOfMemory> {
        if let Some(value) = self.uniform {
            // As words: a loop over blocks is compiled to AVX-512 scatters, which take several times as long.
            let words: &mut [u32] = bytemuck::cast_slice_mut(self.open_to_replace()?);
            vectorized!(S, { words.fill(value) });
            self.farthest = value;
        } else if self.shared.is_some() {
            self.unshare()?;
        }
        self.note_change();
        Ok((&mut self.blocks, &mut self.farthest))
    }

    /// The blocks, for a caller that will write every one.
    pub(crate) fn open_to_replace(&mut self) -> Result<&mut [Words], OutOfMemory> {
        let len = self.samples * TILE_BLOCKS;
        self.blocks.try_reserve_exact(len - self.blocks.len())?;
        self.blocks.resize(len, Words::default());
        self.uniform = None;
        self.shared = None;
        self.farthest = DEPTH_CEILING;
        self.note_change();
        Ok(&mut self.blocks)
    }

    /// Notes that the texture now has these contents, and says whether it lacked them.
    /// So a tile that is cleared in every frame, and never drawn in, is copied only once.
    pub(crate) fn mark_in_texture(&mut self) -> bool {
        let now = self.uniform.map_or(InTexture::Blocks, InTexture::Uniform);
        std::mem::replace(&mut self.in_texture, now) != now
    }

    /// Gives a depth texture's tile these contents, without a copy. The memory that it had is the next to be drawn in.
    pub(crate) fn share(&mut self, tile: &mut DepthTile) {
        let new = match self.uniform {
            Some(value) => DepthTile::Uniform(value),
            None => {
                DepthTile::Blocks(self.shared.get_or_insert_with(|| Arc::new(std::mem::take(&mut self.blocks))).clone())
            }
        };
        if let Some(spare) = std::mem::replace(tile, new).into_memory() {
            self.blocks = spare;
        }
    }

    #[cold]
    fn unshare(&mut self) -> Result<(), OutOfMemory> {
        if let Some(shared) = self.shared.clone() {
            self.open_to_replace()?.copy_from_slice(&shared);
        }
        Ok(())
    }

    #[inline(always)]
    fn note_change(&mut self) {
        if self.in_texture == InTexture::Blocks {
            self.in_texture = InTexture::Unknown;
        }
    }
}
