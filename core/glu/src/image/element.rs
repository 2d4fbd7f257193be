//! What an image is held as while it is resized: bytes as they are, and every other type as floats.

use std::borrow::Cow;

use glbegin_gl::{ImageLayout, Result};

pub(super) trait Element: Copy + Default + Into<f32> + 'static {
    fn nearest(value: f32) -> Self;
    /// The mean of two pixels' elements in each of two rows, exactly as the box filter gives it.
    fn mean(upper: [Self; 2], lower: [Self; 2]) -> Self;
    /// The `count` elements that `layout` finds in `bytes`.
    fn read<'a>(layout: &ImageLayout, bytes: &'a [u8], count: usize) -> Result<Cow<'a, [Self]>>;
    /// The inverse of `read`, for a tight layout.
    fn encode<'a>(elements: &'a [Self], layout: &ImageLayout) -> Result<Cow<'a, [u8]>>;
}

impl Element for u8 {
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

    fn read<'a>(layout: &ImageLayout, bytes: &'a [u8], count: usize) -> Result<Cow<'a, [Self]>> {
        let rows = layout.rows(bytes)?;
        // With nothing skipped and no padding, the script's own bytes will do.
        if layout.byte_len() == count {
            return Ok(bytes[..count].into());
        }
        let mut elements = Vec::new();
        elements.try_reserve_exact(count)?;
        rows.for_each(|row| elements.extend_from_slice(row));
        Ok(elements.into())
    }

    fn encode<'a>(elements: &'a [Self], _: &ImageLayout) -> Result<Cow<'a, [u8]>> {
        Ok(elements.into())
    }
}

impl Element for f32 {
    fn nearest(value: f32) -> Self {
        value
    }

    #[inline]
    fn mean([a, b]: [Self; 2], [c, d]: [Self; 2]) -> Self {
        0.5 * (0.5 * a + 0.5 * c) + 0.5 * (0.5 * b + 0.5 * d)
    }

    fn read<'a>(layout: &ImageLayout, bytes: &'a [u8], _: usize) -> Result<Cow<'a, [Self]>> {
        layout.read_elements(bytes).map(Cow::Owned)
    }

    fn encode<'a>(elements: &'a [Self], layout: &ImageLayout) -> Result<Cow<'a, [u8]>> {
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(layout.byte_len())?;
        bytes.resize(layout.byte_len(), 0);
        layout.write_elements(elements, &mut bytes).map(|()| bytes.into())
    }
}
