//! The pixel path (§3.6, §3.7, §4.3): images on their way between a script's memory, the framebuffer and textures.
//!
//! In the middle of the path a pixel is a `u32`, as one [`Plane`] of the framebuffer holds it. Most formats get
//! there by a direct path. Swapped bytes, indices and the pixel transfer go through `f64`, a short span at a time.

pub(crate) mod accumulation;
mod components;
mod direct;
pub(crate) mod draw;
mod element;
mod format;
mod layout;
pub(crate) mod maps;
mod pack;
mod packed;
mod plane;
pub(crate) mod position;
pub(crate) mod read;
mod size;
pub(crate) mod stipple;
pub(crate) mod store;
pub(crate) mod transfer;
mod unpack;

use std::sync::{Mutex, MutexGuard};

use glbegin_raster::Rect;

pub(crate) use self::format::Content;
pub use self::format::PixelFormat;
pub use self::layout::ImageLayout;
pub(crate) use self::plane::Plane;
pub use self::size::ImageSize;
pub(crate) use self::unpack::{ClientImage, Upload};
use crate::{Context, Result};

/// The height of a tile.
const BAND_ROWS: u32 = 64;
/// So few that they go on the stack, and to no other thread.
const FEW_PIXELS: usize = 256;

/// Something for each row of tiles that a rectangle of the framebuffer crosses, so that threads can work on
/// them at once.
struct Bands<T> {
    first: u32,
    bands: Vec<Mutex<T>>,
}

impl<T> Bands<T> {
    /// `make` gets each band of `rect`, from the bottom.
    fn new(rect: Rect, mut make: impl FnMut(Rect) -> T) -> Self {
        let first = rect.y as u32 / BAND_ROWS;
        let rows = first..(rect.y as u32 + rect.height).div_ceil(BAND_ROWS);
        let band = |row: u32| rect.intersect(&Rect { y: (row * BAND_ROWS) as i32, height: BAND_ROWS, ..rect });
        Self { first, bands: rows.map(|row| Mutex::new(make(band(row)))).collect() }
    }

    /// That of the band that `part` lies in.
    fn lock(&self, part: Rect) -> MutexGuard<'_, T> {
        crate::names::lock(&self.bands[(part.y as u32 / BAND_ROWS - self.first) as usize])
    }
}

impl Context {
    /// Visits `rect` a few rows at a time, with room for their pixels, so that they stay in the cache
    /// and a large image needs no second copy. A small rectangle allocates nothing. An interrupt ends it early.
    pub(crate) fn for_each_band(
        &mut self,
        rect: Rect,
        mut visit: impl FnMut(&mut Self, Rect, &mut [u32]) -> Result,
    ) -> Result {
        if rect.is_empty() {
            return Ok(());
        }
        if rect.area() <= FEW_PIXELS {
            return visit(self, rect, &mut [0; FEW_PIXELS][..rect.area()]);
        }
        let mut pixels = zeroed(rect.width as usize * rect.height.min(BAND_ROWS) as usize)?;
        self.while_uninterrupted(rect, |gl, band| visit(gl, band, &mut pixels[..band.area()]))
    }

    /// As [`Self::for_each_band`], with no room.
    fn while_uninterrupted(&mut self, rect: Rect, mut visit: impl FnMut(&mut Self, Rect) -> Result) -> Result {
        /// Fewer pixels than this are soon done.
        const LONG: usize = 1 << 22;

        for row in (0..rect.height).step_by(BAND_ROWS as usize) {
            if rect.area() > LONG && self.is_interrupted() {
                break;
            }
            visit(self, Rect { y: rect.y + row as i32, height: BAND_ROWS.min(rect.height - row), ..rect })?;
        }
        Ok(())
    }
}

/// Memory whose size the script chose. The system zeroes a large block only as it is touched.
fn zeroed<T: bytemuck::Zeroable>(len: usize) -> Result<Vec<T>> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| crate::Error::out_of_memory())
}
