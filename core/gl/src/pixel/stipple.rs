//! The polygon stipple, which comes and goes as a bitmap of 32x32 pixels (§3.5.2).

use glbegin_raster::Rect;

use super::{ClientImage, PixelFormat, Plane};
use crate::constants::*;
use crate::table::{PixelData, Pointer, commands};
use crate::{Context, Result};

commands! {
    /// Sets the 32x32 bits that GL_POLYGON_STIPPLE masks polygons with.
    Compiled "PolygonStipple" polygon_stipple(mask: UnpackedBytes[gl.unpacked_length(SIZE, GL_COLOR_INDEX, GL_BITMAP)]) => |gl| {
        let arguments = gl.unpacked_layout(SIZE, PixelFormat::BITMAP).map(|layout| ((), layout));
        gl.listed_with_image(arguments, mask, |gl, (), image| gl.load_stipple(image?))
    };
    /// Returns the 32x32 bits of the polygon stipple.
    Unlisted "GetPolygonStipple" get_polygon_stipple(mask: Packed[gl.packed_length(SIZE, GL_COLOR_INDEX, GL_BITMAP)]) -> Pixels
        => |gl| gl.read_stipple(mask);
}

const SIZE: [i32; 2] = [32; 2];

impl Context {
    fn load_stipple(&mut self, image: ClientImage<'_>) -> Result {
        image.with_bits(|bits| {
            for (row, &bytes) in self.state.rasterization.polygon_stipple.iter_mut().zip(bits.as_chunks().0) {
                *row = u32::from_be_bytes(bytes).reverse_bits();
            }
        })
    }

    fn read_stipple(&mut self, out: Pointer<&mut [u8]>) -> Result<Option<PixelData>> {
        let rows = self.state.rasterization.polygon_stipple;
        let bits: [u32; 32 * 32] = std::array::from_fn(|at| rows[at / 32] >> (at % 32) & 1);
        let whole = Rect::sized(32, 32);
        self.packed(SIZE.into(), PixelFormat::BITMAP, out, |_, destination| {
            destination.pack(whole, whole, Plane::Stencil, &bits, None);
            Ok(())
        })
    }
}
