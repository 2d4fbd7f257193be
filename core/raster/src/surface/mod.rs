//! Surfaces, which own the pixels, and framebuffers, which name the surfaces to draw in.
//!
//! A surface is one value for each sample: a colour, a depth or a stencil value. It is stored by tile, and each
//! tile has a lock of its own, so that any thread may take any tile. A window's buffers, a renderbuffer and a
//! texture's image that is drawn to are all surfaces.

mod framebuffer;
mod plane;

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, TryLockError};

pub use self::framebuffer::Framebuffer;
pub(crate) use self::framebuffer::{FramebufferFormat, Tile};
pub(crate) use self::plane::{Contents, Plane};
use crate::grid::{BLOCK, BLOCKS_ACROSS, Grid, TILE_BLOCKS, TileIndex};
use crate::{Channels, DepthFormat, OutOfMemory, Rect};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SurfaceFormat {
    /// Whatever its channels, a colour is stored as RGBA, with a luminance or an intensity in red.
    Color(Channels),
    /// A colour index of eight bits, stored as red.
    Index,
    Depth(DepthFormat),
    Stencil,
}

impl SurfaceFormat {
    pub const RGBA: Self = Self::Color(Channels::Rgba);

    /// The format that stands for a texture's image of these channels.
    pub fn of(channels: Channels) -> Self {
        if let Channels::Depth(format) = channels { Self::Depth(format) } else { Self::Color(channels) }
    }

    /// The inverse of [`Self::of`].
    pub fn channels(self) -> Option<Channels> {
        match self {
            Self::Color(channels) => Some(channels),
            Self::Depth(format) => Some(Channels::Depth(format)),
            Self::Index | Self::Stencil => None,
        }
    }

    /// The bits of a stored value that mean something, and the bits that read as 1 among the rest.
    pub(crate) fn read_masks(self) -> [u32; 2] {
        const RED: u32 = 0xFF;
        const ALPHA: u32 = 0xFF << 24;
        match self {
            Self::Color(Channels::Rgb) => [!ALPHA, ALPHA],
            Self::Color(Channels::Alpha) => [ALPHA, 0],
            Self::Color(Channels::Luminance | Channels::Intensity) => [RED, ALPHA],
            Self::Color(Channels::LuminanceAlpha) => [RED | ALPHA, 0],
            Self::Index | Self::Stencil => [RED, 0],
            _ => [u32::MAX, 0],
        }
    }

    /// Whether a pixel is the mean of its samples. Otherwise it is the first.
    pub(crate) fn is_averaged(self) -> bool {
        matches!(self, Self::Color(_))
    }
}

/// A handle to pixels. Its clones are equal, and name the same ones.
#[derive(Clone)]
pub struct Surface(Arc<Storage>);

struct Storage {
    format: SurfaceFormat,
    grid: Grid,
    tiles: Vec<Mutex<Plane>>,
}

impl Surface {
    /// Each side is from 1 to [`crate::MAX_SIDE`], and there are 1 or 4 samples. Depths start at the far plane
    /// and all else as 0. A tile takes memory only once it is drawn in.
    pub fn new(format: SurfaceFormat, width: u32, height: u32, samples: u32) -> Result<Self, OutOfMemory> {
        let grid = Grid { width, height, samples: samples as usize };
        let initial = if let SurfaceFormat::Depth(depth) = format { depth.store(1.0) } else { 0 };
        let mut tiles = Vec::new();
        tiles.try_reserve_exact(grid.tile_count())?;
        tiles.resize_with(grid.tile_count(), || Mutex::new(Plane::new(grid.samples, initial)));
        Ok(Self(Arc::new(Storage { format, grid, tiles })))
    }

    pub fn format(&self) -> SurfaceFormat {
        self.0.format
    }

    pub fn rect(&self) -> Rect {
        self.0.grid.rect()
    }

    pub fn samples(&self) -> u32 {
        self.0.grid.samples as u32
    }

    /// For colours: one that every sample has, to within `tolerance` in red, green and blue, if there is one and
    /// it `is_wanted`.
    ///
    /// It starts in the middle, hops about, and stops at the first sample that differs, so a picture costs it little.
    pub fn plain_color(&self, tolerance: u8, is_wanted: impl FnOnce([u8; 3]) -> bool) -> Option<[u8; 3]> {
        /// Odd, so that it comes to each of a tile's blocks, whose number is a power of two.
        const HOP: usize = 101;

        let whole = self.rect();
        let middle = Rect { x: whole.width as i32 / 2, y: whole.height as i32 / 2, width: 1, height: 1 };
        let first = match self.lock(middle.tile_indices().next()?).contents() {
            Contents::Uniform(color) => color,
            Contents::Blocks(blocks) => blocks[0].0[0],
        };
        let [red, green, blue, _] = first.to_le_bytes();
        let is_alike = |color: u32| {
            color.to_le_bytes().into_iter().zip([red, green, blue]).all(|(own, first)| own.abs_diff(first) <= tolerance)
        };
        let is_plain = |tile: TileIndex| match self.lock(tile).contents() {
            Contents::Uniform(color) => is_alike(color),
            Contents::Blocks(blocks) => (0..blocks.len()).map(|step| step * HOP % blocks.len()).all(|at| {
                let Rect { width, height, .. } = tile.rect().intersect(&whole);
                let left = at % BLOCKS_ACROSS * BLOCK;
                let bottom = at % TILE_BLOCKS / BLOCKS_ACROSS * BLOCK;
                let is_beyond =
                    |lane| left + lane % BLOCK >= width as usize || bottom + lane / BLOCK >= height as usize;
                blocks[at].0 == [first; BLOCK * BLOCK]
                    || blocks[at].0.iter().enumerate().all(|(lane, &color)| is_beyond(lane) || is_alike(color))
            }),
        };
        let color = [red, green, blue];
        (is_wanted(color) && middle.tile_indices().chain(whole.tile_indices()).all(is_plain)).then_some(color)
    }

    /// Takes the tiles that both have from `old`, which differs only in size.
    pub fn take_pixels(&self, old: &Self) {
        for tile in self.rect().intersect(&old.rect()).tile_indices() {
            let (mut own, mut old) = Self::lock_both(self, old, tile);
            std::mem::swap::<Plane>(&mut own, &mut old);
        }
    }

    /// A panic while drawing is passed on to the caller, so a poisoned lock has no more to say.
    #[inline]
    pub(crate) fn lock(&self, tile: TileIndex) -> MutexGuard<'_, Plane> {
        self.0.tiles[self.0.grid.number_of(tile)].lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Locks a tile of two distinct surfaces. It waits only with no lock held, so the order does not matter.
    pub(crate) fn lock_both<'a>(
        first: &'a Self,
        second: &'a Self,
        tile: TileIndex,
    ) -> (MutexGuard<'a, Plane>, MutexGuard<'a, Plane>) {
        loop {
            let held = first.lock(tile);
            if let Some(other) = second.try_lock(tile) {
                return (held, other);
            }
            drop(held);
            drop(second.lock(tile));
        }
    }

    fn try_lock(&self, tile: TileIndex) -> Option<MutexGuard<'_, Plane>> {
        match self.0.tiles[self.0.grid.number_of(tile)].try_lock() {
            Ok(plane) => Some(plane),
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }
}

impl PartialEq for Surface {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Surface {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Surface").field(&self.0.format).field(&self.0.grid).finish()
    }
}
