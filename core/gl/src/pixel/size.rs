//! The sides of an image, and their limits.

use glbegin_raster::MAX_SIDE;

use crate::error::non_negative;
use crate::{Error, Result};

/// An image's sides as a command gives them. Only one that has a depth heeds the 3D modes of the pixel store.
#[derive(Clone, Copy, Debug)]
pub struct ImageSize {
    pub width: i32,
    pub height: i32,
    pub depth: Option<i32>,
}

impl From<[i32; 2]> for ImageSize {
    fn from([width, height]: [i32; 2]) -> Self {
        Self { width, height, depth: None }
    }
}

impl From<[i32; 3]> for ImageSize {
    fn from([width, height, depth]: [i32; 3]) -> Self {
        Self { width, height, depth: Some(depth) }
    }
}

impl ImageSize {
    pub(crate) fn sides(self) -> Result<[u32; 3]> {
        let depth = self.depth.unwrap_or(1);
        Ok([non_negative("width", self.width)?, non_negative("height", self.height)?, non_negative("depth", depth)?])
    }

    /// The sides, which may be those of the largest texture with its border.
    pub(super) fn limited_sides(self) -> Result<[u32; 3]> {
        let sides = self.sides()?;
        if sides.iter().any(|&side| side > MAX_SIDE + 2) {
            return Err(Error::invalid_value(format_args!("takes sides up to {MAX_SIDE}, but got {self}")));
        }
        Ok(sides)
    }
}

impl std::fmt::Display for ImageSize {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}x{}", self.width, self.height)?;
        self.depth.map_or(Ok(()), |depth| write!(formatter, "x{depth}"))
    }
}
