//! Brings a texture's image up to date with the surface that stands for it while it is drawn to.

use std::sync::{Mutex, PoisonError};

use super::read::copy_row;
use super::task::TileTask;
use crate::grid::{TILE, TileIndex};
use crate::simd::SimdLevel;
use crate::surface::Contents;
use crate::texture::Rows;
use crate::{OutOfMemory, Rect, Surface};

/// Copies the tiles of colours that have changed.
pub(crate) struct ToTexture<'a> {
    pub(crate) surface: &'a Surface,
    /// One for each row of tiles.
    pub(crate) bands: Vec<Mutex<Rows<'a>>>,
}

impl TileTask for ToTexture<'_> {
    fn rect(&self) -> Rect {
        self.surface.rect()
    }

    fn run(&self, _: SimdLevel, tile: TileIndex) -> Result<(), OutOfMemory> {
        let mut plane = self.surface.lock(tile);
        if !plane.mark_in_texture() {
            return Ok(());
        }
        let part = tile.rect().intersect(&self.rect());
        let band = || self.bands[tile.row].lock().unwrap_or_else(PoisonError::into_inner);
        match plane.contents() {
            Contents::Uniform(value) => band().fill(part, value),
            Contents::Blocks(blocks) => {
                let mut texels = [[0_u32; TILE]; TILE];
                for (row, texels) in texels.iter_mut().enumerate().take(part.height as usize) {
                    copy_row(blocks, row, 0, bytemuck::cast_slice_mut(texels));
                    *texels = texels.map(u32::from_le);
                }
                band().write(part, texels.as_flattened(), TILE);
            }
        }
        Ok(())
    }
}
