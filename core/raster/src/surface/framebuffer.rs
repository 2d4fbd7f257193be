//! The surfaces that drawing goes to.

use std::sync::MutexGuard;

use super::{Plane, Surface, SurfaceFormat};
use crate::grid::{Grid, SampleOffsets, TileIndex};
use crate::simd::Words;
use crate::{DepthFormat, Rect};

/// Its surfaces are distinct, and have one number of samples. Drawing keeps to the pixels that they all have.
/// A test whose surface is missing always passes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Framebuffer {
    /// Two, for a window's front and back. They have one format, and [`crate::Merge::targets`] chooses between them.
    pub colors: [Option<Surface>; 2],
    pub depth: Option<Surface>,
    pub stencil: Option<Surface>,
    /// It is not a window's. As in Mesa, the pattern of its samples is then the other way up.
    pub is_offscreen: bool,
}

/// All that the phases before the tiles need to know of a framebuffer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FramebufferFormat {
    pub(crate) grid: Grid,
    pub(crate) color: SurfaceFormat,
    pub(crate) depth: DepthFormat,
    pub(crate) has_colors: [bool; 2],
    pub(crate) has_depth: bool,
    pub(crate) has_stencil: bool,
    /// No surface reaches beyond the grid.
    pub(crate) has_one_size: bool,
    pub(crate) sample_offsets: &'static SampleOffsets,
}

impl Default for FramebufferFormat {
    fn default() -> Self {
        Framebuffer::default().format()
    }
}

impl FramebufferFormat {
    #[inline(always)]
    pub(crate) fn is_indexed(&self) -> bool {
        self.color == SurfaceFormat::Index
    }
}

/// One tile of a framebuffer, which this thread has to itself.
pub(crate) struct Tile<'a> {
    /// Its bottom left pixel.
    pub(crate) corner: [i32; 2],
    pub(crate) samples: usize,
    /// Two of colour, then depth, then stencil.
    pub(crate) planes: [Option<MutexGuard<'a, Plane>>; 4],
}

impl Framebuffer {
    /// The pixels that every surface has. With no surfaces it is empty.
    pub fn rect(&self) -> Rect {
        self.surfaces().into_iter().flatten().map(Surface::rect).reduce(|a, b| a.intersect(&b)).unwrap_or_default()
    }

    pub fn samples(&self) -> u32 {
        self.surfaces().into_iter().flatten().next().map_or(1, Surface::samples)
    }

    pub fn depth_format(&self) -> DepthFormat {
        match self.depth.as_ref().map(Surface::format) {
            Some(SurfaceFormat::Depth(format)) => format,
            _ => DepthFormat::default(),
        }
    }

    /// Both of colour, then depth, then stencil.
    pub fn surfaces(&self) -> [Option<&Surface>; 4] {
        [&self.colors[0], &self.colors[1], &self.depth, &self.stencil].map(Option::as_ref)
    }

    pub(crate) fn format(&self) -> FramebufferFormat {
        const WINDOW: SampleOffsets = [[-32, 96], [96, 32], [-96, -32], [32, -96]];
        const OFFSCREEN: SampleOffsets = [[-32, -96], [96, -32], [-96, 32], [32, 96]];
        let grids = self.surfaces().into_iter().flatten().map(|surface| surface.0.grid);
        let common = |a: Grid, b: Grid| Grid { width: a.width.min(b.width), height: a.height.min(b.height), ..a };
        let grid = grids.clone().reduce(common).unwrap_or_default();
        FramebufferFormat {
            grid,
            color: self.colors.iter().flatten().next().map_or(SurfaceFormat::RGBA, Surface::format),
            depth: self.depth_format(),
            has_colors: self.colors.each_ref().map(Option::is_some),
            has_depth: self.depth.is_some(),
            has_stencil: self.stencil.is_some(),
            has_one_size: grids.into_iter().all(|own| own == grid),
            sample_offsets: if self.is_offscreen { &OFFSCREEN } else { &WINDOW },
        }
    }

    /// Every framebuffer locks in one order, so two that share surfaces cannot wait for each other.
    #[inline]
    pub(crate) fn lock<'a>(&'a self, index: TileIndex) -> Tile<'a> {
        let [front, back, depth, stencil] = self.surfaces();
        let lock = |surface: Option<&'a Surface>| Some(surface?.lock(index));
        let planes = [lock(front), lock(back), lock(depth), lock(stencil)];
        let samples = planes.iter().flatten().next().map_or(1, |plane| plane.samples());
        Tile { corner: index.corner(), samples, planes }
    }

    /// Shows the memory of a tile's colours and depths, but for what another thread is using.
    pub(crate) fn peek(&self, index: TileIndex, mut visit: impl FnMut(&[Words])) {
        for surface in self.surfaces()[..3].iter().flatten() {
            if let Some(plane) = surface.try_lock(index) {
                visit(plane.memory());
            }
        }
    }
}
