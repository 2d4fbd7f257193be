//! The polygon stipple, which comes and goes as a bitmap of 32x32 pixels (§3.5.2).

use glbegin_raster::Rect;

use super::{ClientImage, PixelFormat};
use crate::constants::{GL_BITMAP, GL_COLOR_INDEX};
use crate::table::{PixelData, commands};
use crate::{Context, Result};

commands! {
    /// Sets the 32x32 bits that GL_POLYGON_STIPPLE masks polygons with.
    Compiled "PolygonStipple" polygon_stipple(mask: Bytes[gl.unpacked_length([32, 32, 1], GL_COLOR_INDEX, GL_BITMAP)]) => |gl| {
        let image = gl.client_image(SIZE, PixelFormat::BITMAP, mask.unwrap_or_default());
        gl.listed_with_image(image.map(|image| ((), image)), |gl, (), image| gl.load_stipple(image))
    };
    /// Returns the 32x32 bits of the polygon stipple.
    Unlisted "GetPolygonStipple" get_polygon_stipple(mask: Out[gl.packed_length([32, 32, 1], GL_COLOR_INDEX, GL_BITMAP)]) -> Pixels => |gl| gl.read_stipple(mask);
}

const SIZE: [i32; 2] = [32; 2];

impl Context {
    fn load_stipple(&mut self, image: &ClientImage<'_>) -> Result {
        image.with_bits(|bits| {
            for (row, &bytes) in self.state.rasterization.polygon_stipple.iter_mut().zip(bits.as_chunks().0) {
                *row = u32::from_be_bytes(bytes).reverse_bits();
            }
        })
    }

    fn read_stipple(&self, out: Option<&mut [u8]>) -> Result<Option<PixelData>> {
        let rows = self.state.rasterization.polygon_stipple;
        let bits: [u32; 32 * 32] = std::array::from_fn(|at| rows[at / 32] >> (at % 32) & 1);
        let whole = Rect::sized(32, 32);
        self.client
            .pixel_store
            .packed(SIZE, PixelFormat::BITMAP, out, |destination| destination.pack(whole, whole, &bits, None))
    }
}
