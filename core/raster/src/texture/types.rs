//! What a texture's images are like.

use crate::DepthFormat;

/// Which coordinates address a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    /// One row, with no border above or below it.
    One,
    Two,
    Three,
    /// Six faces, in the order +x, −x, +y, −y, +z, −z.
    Cube,
    /// As `Two`, but its coordinates count texels.
    Rectangle,
}

impl Dimension {
    pub fn faces(self) -> usize {
        if self == Self::Cube { 6 } else { 1 }
    }
}

/// What each texel holds: the base internal formats of table 3.15.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Channels {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Rgb,
    #[default]
    Rgba,
    Depth(DepthFormat),
}

/// The shape of one image. Its sides leave the border out, and may be 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageShape {
    pub width: u32,
    pub height: u32,
    /// How many layers it has, which is 1 unless the texture is three-dimensional.
    pub depth: u32,
    pub has_border: bool,
    pub channels: Channels,
    /// Whether its colours, but not its alpha, are encoded as sRGB.
    pub is_srgb: bool,
}

impl ImageShape {
    /// One layer of linear texels, with no border.
    pub const fn flat(width: u32, height: u32, channels: Channels) -> Self {
        Self { width, height, depth: 1, has_border: false, channels, is_srgb: false }
    }

    pub fn is_empty(&self) -> bool {
        self.size().contains(&0)
    }

    /// The shape of the mipmap that lies `levels` further on.
    pub fn reduced(self, levels: usize) -> Self {
        let [width, height, depth] = self.size().map(|side| (side >> levels.min(31)).max(1));
        Self { width, height, depth, ..self }
    }

    /// How many mipmaps it takes to get from this shape to a single texel.
    pub fn reductions(&self) -> usize {
        self.width.max(self.height).max(self.depth).max(1).ilog2() as usize
    }

    pub(crate) fn texels(&self) -> u64 {
        self.size().map(u64::from).iter().product()
    }

    pub(crate) fn size(&self) -> [u32; 3] {
        [self.width, self.height, self.depth]
    }
}

/// Names one of a texture's images. They sort by level, and then by face.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct ImageIndex {
    pub level: usize,
    /// 0 unless the texture is a cube.
    pub face: usize,
}
