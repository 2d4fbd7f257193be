//! What a draw depends on, in plain Rust types. Each `Default` is OpenGL's initial state.

mod geometry;
mod lighting;
mod merge;
mod shading;
mod texturing;

pub use geometry::{Fill, Projection, Rasterization, Stipple, TexCoords, TexGen, Viewport};
pub use lighting::{Light, Lighting, Material, Tracking};
pub use merge::{BlendFactor, Clear, ColorBuffer, Compare, LogicOp, Merge, StencilOp, StencilTest};
pub use shading::{Fog, FogMode, Shading};
pub use texturing::{
    CombineFunction, CombineOperand, CombineSource, Combiner, Filter, Sampler, TexEnv, Texturing, Wrap,
};

/// Red, green, blue and alpha, nominally from 0 to 1.
pub type Rgba = [f32; 4];

/// A rectangle of pixels. The origin is the bottom left of the framebuffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: u32,
    pub height: u32,
}

impl Rect {
    /// The rectangle of this size at the origin.
    pub const fn sized(width: u32, height: u32) -> Self {
        Self { x: 0, y: 0, width, height }
    }

    pub const fn is_empty(&self) -> bool {
        self.width == 0 || self.height == 0
    }

    pub const fn area(&self) -> usize {
        self.width as usize * self.height as usize
    }

    /// The pixels in both rectangles.
    pub fn intersect(&self, other: &Self) -> Self {
        let overlap = |a: i32, a_len: u32, b: i32, b_len: u32| {
            let start = a.max(b);
            let end = (i64::from(a) + i64::from(a_len)).min(i64::from(b) + i64::from(b_len));
            (start, (end - i64::from(start)).max(0) as u32)
        };
        let (x, width) = overlap(self.x, self.width, other.x, other.width);
        let (y, height) = overlap(self.y, self.height, other.y, other.height);
        Self { x, y, width, height }
    }
}

/// A colour as stored: one byte a channel, red in the lowest. Channels are clamped, and NaN is 0.
#[inline]
pub fn pack_rgba(color: Rgba) -> u32 {
    // Adding 2²³ rounds to the nearest whole number, ties to even, and leaves it in the low bits.
    let byte =
        |channel: f32| (if channel > 0.0 { channel.min(1.0) * 255.0 } else { 0.0 } + 8_388_608.0).to_bits() as u8;
    u32::from_le_bytes(color.map(byte))
}
