//! What an image is held as while it is resized: bytes as they are, and every other type as floats.

use glbegin_gl::constants::{GL_FLOAT, GL_UNSIGNED_BYTE};
use glbegin_gl::{ImageLayout, Result};

pub(super) trait Element: bytemuck::Pod + Default + Into<f32> {
    /// The pixel type whose elements are the same in memory.
    const DATA_TYPE: u32;

    fn nearest(value: f32) -> Self;
    /// The mean of two pixels' elements in each of two rows, exactly as the box filter gives it.
    fn mean(upper: [Self; 2], lower: [Self; 2]) -> Self;
    /// The `count` elements that `layout` finds in `bytes`.
    fn read(layout: &ImageLayout, bytes: &[u8], count: usize) -> Result<Vec<Self>>;
}

impl Element for u8 {
    const DATA_TYPE: u32 = GL_UNSIGNED_BYTE;

    #[inline]
    fn nearest(value: f32) -> Self {
        // The first term rounds halves up, as libGLU does. The second leaves the result in the low bits.
        (value + 1.0 / 1024.0 + (1 << 23) as f32).to_bits() as u8
    }

    #[inline]
    fn mean([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        // (a + b + c + d + 2) / 4 with no wider type. Each average is one instruction, and rounds up.
        let average = |x: u8, y: u8| ((u16::from(x) + u16::from(y) + 1) >> 1) as u8;
        let upper = average(a, b);
        let lower = average(c, d);
        let rounded_twice = ((a ^ b) | (c ^ d)) & (upper ^ lower) & 1;
        average(upper, lower) - rounded_twice
    }

    fn read(layout: &ImageLayout, bytes: &[u8], count: usize) -> Result<Vec<Self>> {
        let rows = layout.rows(bytes)?;
        let mut elements = Vec::new();
        elements.try_reserve_exact(count)?;
        rows.for_each(|row| elements.extend_from_slice(row));
        Ok(elements)
    }
}

impl Element for f32 {
    const DATA_TYPE: u32 = GL_FLOAT;

    fn nearest(value: f32) -> Self {
        value
    }

    #[inline]
    fn mean([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        0.5 * (0.5 * a + 0.5 * c) + 0.5 * (0.5 * b + 0.5 * d)
    }

    fn read(layout: &ImageLayout, bytes: &[u8], _: usize) -> Result<Vec<Self>> {
        layout.read_elements(bytes)
    }
}
