//! The unit of shading.

use crate::simd::LANES;

/// The most blocks that are shaded together, as a wave.
pub(super) const WAVE_BLOCKS: usize = 4 * LANES;

/// One vector of fragments. In a tile, it is a 4×4 block.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(crate) struct Block {
    /// Tells the wave's [`super::Source`] where the shape is.
    pub(crate) shape: u32,
    /// The first pixel, from the shape's origin.
    pub(crate) x: f32,
    pub(crate) y: f32,
    /// Which of the tile's blocks it is.
    pub(crate) index: u16,
    /// A bit for each live fragment.
    pub(crate) mask: u16,
}
