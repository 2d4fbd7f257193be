//! The kinds of `u32` that the framebuffer and textures hold, and the numbers that they stand for.

use glbegin_raster::DepthFormat;

/// One word for each pixel. Pixels that have both depth and stencil take two trips along the path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Plane {
    /// Red in the low byte.
    Color,
    /// A colour index.
    Index,
    Depth(DepthFormat),
    Stencil,
}

#[inline]
pub(super) fn load_color(pixel: u32) -> [f64; 4] {
    pixel.to_le_bytes().map(|channel| f64::from(channel) / 255.0)
}

#[inline]
pub(super) fn store_color(color: [f64; 4]) -> u32 {
    u32::from_le_bytes(color.map(|channel| (channel * 255.0 + 0.5) as u8))
}

/// Colour indices and stencil values both have eight bits.
pub(super) fn store_index(index: i64) -> u32 {
    (index as u8).into()
}
