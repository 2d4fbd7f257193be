//! A tile's pixels, opened for drawing.

use crate::OutOfMemory;
use crate::grid::TILE_BLOCKS;
use crate::pipeline::Merger;
use crate::simd::{Simd, Words};
use crate::surface::{Plane, Tile};

/// Each is the blocks of one sample after another. Those that the pipeline does not use are empty.
pub(super) struct TilePlanes<'a> {
    pub(super) samples: usize,
    pub(super) colors: [&'a mut [Words]; 2],
    pub(super) depth: &'a mut [Words],
    pub(super) stencil: &'a mut [Words],
    /// No depth in the tile is greater, so a shape that lies beyond this can be dropped whole.
    pub(super) farthest: &'a mut u32,
}

impl<'a> TilePlanes<'a> {
    /// `spare` stands for `farthest` where there is no depth test.
    #[inline(always)]
    pub(super) fn open<S: Simd>(
        tile: &'a mut Tile<'_>,
        merger: &Merger,
        spare: &'a mut u32,
    ) -> Result<Self, OutOfMemory> {
        let [front, back, depth, stencil] = &mut tile.planes;
        let (depth, farthest) = match depth.as_deref_mut().filter(|_| merger.depth.is_some()) {
            Some(plane) => plane.open_bounded::<S>()?,
            None => (&mut [][..], spare),
        };
        Ok(Self {
            samples: tile.samples,
            colors: [
                open_if::<S>(front.as_deref_mut(), merger.targets[0])?,
                open_if::<S>(back.as_deref_mut(), merger.targets[1])?,
            ],
            depth,
            stencil: open_if::<S>(stencil.as_deref_mut(), merger.stencil.is_some())?,
            farthest,
        })
    }
}

#[inline(always)]
fn open_if<S: Simd>(plane: Option<&mut Plane>, is_needed: bool) -> Result<&mut [Words], OutOfMemory> {
    match plane {
        Some(plane) if is_needed => plane.open::<S>(),
        _ => Ok(&mut []),
    }
}

/// A plane from one sample's blocks on. An empty one stays empty.
pub(super) fn of_sample(plane: &mut [Words], sample: usize) -> &mut [Words] {
    plane.get_mut(sample * TILE_BLOCKS..).unwrap_or_default()
}
