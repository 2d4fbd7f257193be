//! Rectangles of pixels.

use std::ops::Range;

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

    pub(crate) fn columns(&self) -> Range<i32> {
        self.x..self.x + self.width as i32
    }

    pub(crate) fn rows(&self) -> Range<i32> {
        self.y..self.y + self.height as i32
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
