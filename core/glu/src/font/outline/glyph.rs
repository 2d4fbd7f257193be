//! A glyph as pixels.

use ab_glyph_rasterizer::{Rasterizer, point};
use glbegin_gl::constants::{GL_RGBA, GL_UNSIGNED_BYTE};
use glbegin_gl::{Context, MAX_SIDE};

use super::face::{Contour, Point};
use crate::error::{Result, require};
use crate::memory::{filled, require_memory};

/// How much of each pixel in its box a glyph covers, bottom row first.
pub(super) struct Coverage {
    /// The box's bottom left, in whole pixels.
    pub(super) corner: Point,
    rasterizer: Rasterizer,
}

impl Coverage {
    /// `None` for a glyph with no ink, such as a space.
    pub(super) fn of(contours: &[Contour]) -> Result<Option<Self>> {
        if contours.is_empty() {
            return Ok(None);
        }
        let along = |axis: usize| contours.iter().flatten().map(move |point| point[axis]);
        // A spare pixel all round, since the rasterizer's own rounding may stray outside the contours' bounds.
        let corner = [0, 1].map(|axis| along(axis).fold(f32::MAX, f32::min).floor() - 1.0);
        let [width, height] =
            [0, 1].map(|axis| (along(axis).fold(f32::MIN, f32::max).ceil() + 1.0 - corner[axis]) as usize);
        require(width.max(height) <= MAX_SIDE as usize, "a glyph is too large to draw")?;
        require_memory(width * height * size_of::<f32>())?;

        let mut rasterizer = Rasterizer::new(width, height);
        let in_box = |&[x, y]: &Point| point(x - corner[0], y - corner[1]);
        for contour in contours {
            for (from, to) in contour.iter().zip(contour.iter().cycle().skip(1)) {
                rasterizer.draw_line(in_box(from), in_box(to));
            }
        }
        Ok(Some(Self { corner, rasterizer }))
    }

    /// At the raster position, with the coverage in alpha.
    pub(super) fn draw(&self, gl: &mut Context, color: [u8; 4]) -> Result {
        let (width, height) = self.rasterizer.dimensions();
        let mut pixels = filled(color, width * height)?;
        self.rasterizer.for_each_pixel(|at, share| pixels[at][3] = (share.min(1.0) * f32::from(color[3]) + 0.5) as u8);
        let pixels = Some(pixels.as_flattened()).into();
        gl.with_tight_pixel_store(|gl| gl.draw_pixels(width as i32, height as i32, GL_RGBA, GL_UNSIGNED_BYTE, pixels));
        Ok(())
    }

    /// The pixels that are at least half covered, in whatever the raster colour is when they are drawn.
    pub(super) fn draw_as_bitmap(&self, gl: &mut Context) -> Result {
        let (width, height) = self.rasterizer.dimensions();
        let stride = width.div_ceil(8);
        let mut bits = filled(0, stride * height)?;
        self.rasterizer.for_each_pixel_2d(|x, y, share| {
            bits[y as usize * stride + x as usize / 8] |= u8::from(share >= 0.5) << (7 - x % 8);
        });
        gl.packed_bitmap(width as i32, height as i32, [0.0; 2], [0.0; 2], &bits);
        Ok(())
    }
}
