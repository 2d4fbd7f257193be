//! The shapes that a texture's image may be given, and the parts of one that a command may name (§3.8.1, §3.8.2).

use std::ops::Range;

use glbegin_raster::{Dimension, ImageShape, Rect};

use super::format::InternalFormat;
use super::target::{Slot, axes, max_side, target_of};
use crate::constants::*;
use crate::pixel::{Content, ImageSize};
use crate::registry::Named;
use crate::{Error, Result};

/// The texels of one image take no more than those of the largest two-dimensional one. Without a limit the system
/// would promise a volume tens of gigabytes, and end the process when they were written.
const MAX_IMAGE_BYTES: u64 = 1 << 30;

/// An image without its texels, which is all that a proxy has.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Level {
    pub shape: ImageShape,
    pub format: InternalFormat,
}

impl Level {
    /// All of it, its border too.
    pub(super) fn extent(&self, dimension: Dimension) -> Region {
        let ImageShape { width, height, depth, has_border, .. } = self.shape;
        let [x, y, z] = borders(dimension, has_border);
        Region {
            offset: [x, y, z].map(|border| -(border as i32)),
            size: [width + 2 * x, height + 2 * y, depth + 2 * z],
        }
    }

    /// Colours, and depths with or without stencil values, do not convert to each other.
    pub(super) fn require_content(&self, content: Content) -> Result {
        require_content(self.format, content)
    }

    pub(super) fn require_part(&self, dimension: Dimension, part: Region) -> Result {
        let whole = self.extent(dimension);
        if (0..3).all(|axis| part.offset[axis] >= whole.offset[axis] && part.end(axis) <= whole.end(axis)) {
            return Ok(());
        }
        let size = part.image_size(dimension);
        let whole = whole.image_size(dimension);
        let offset = &part.offset[..axes(dimension)];
        Err(Error::invalid_value(format_args!("got {size} texels at {offset:?}, outside a level of {whole}")))
    }
}

fn require_content(format: InternalFormat, content: Content) -> Result {
    let given = match (content, format.content().has_depth()) {
        (Content::StencilIndex, false) => return Err(Error::invalid_enum("format", GL_STENCIL_INDEX)),
        (Content::StencilIndex, true) => "stencil values",
        (Content::Depth | Content::DepthStencil, false) => "depths",
        (Content::Color(_) | Content::ColorIndex, true) => "colours",
        _ => return Ok(()),
    };
    Err(Error::invalid_operation(format_args!("cannot convert between {given} and {}", Named(format.canonical_name()))))
}

/// The border's thickness along each axis.
fn borders(dimension: Dimension, has_border: bool) -> [u32; 3] {
    std::array::from_fn(|axis| (has_border && axis < axes(dimension)).into())
}

/// A box of an image's texels. The border is at −1.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Region {
    pub offset: [i32; 3],
    pub size: [u32; 3],
}

impl Region {
    pub(super) fn new(offset: [i32; 3], size: impl Into<ImageSize>) -> Result<Self> {
        Ok(Self { offset, size: size.into().sides()? })
    }

    pub(super) fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    /// What it takes of each layer.
    pub(super) fn rect(&self) -> Rect {
        Rect { x: self.offset[0], y: self.offset[1], width: self.size[0], height: self.size[1] }
    }

    /// The region lies within an image. An empty one has no layers.
    pub(super) fn layers(&self) -> Range<i32> {
        if self.is_empty() { 0..0 } else { self.offset[2]..self.end(2) as i32 }
    }

    pub(super) fn image_size(&self, dimension: Dimension) -> ImageSize {
        let [width, height, depth] = self.size.map(|side| side as i32);
        ImageSize { width, height, depth: (dimension == Dimension::Three).then_some(depth) }
    }

    fn end(&self, axis: usize) -> i64 {
        i64::from(self.offset[axis]) + i64::from(self.size[axis])
    }
}

/// A new image, well-formed but perhaps of a size that cannot be had.
#[derive(Clone, Copy, Debug)]
pub(super) struct Request {
    pub slot: Slot,
    pub format: InternalFormat,
    /// With the border.
    pub size: ImageSize,
    has_border: bool,
}

impl Request {
    pub(super) fn new(slot: Slot, internal_format: u32, size: ImageSize, border: i32) -> Result<Self> {
        let format = InternalFormat::new(internal_format).ok_or_else(|| {
            Error::invalid_value(format_args!("does not take {} as its internal format", Named(internal_format)))
        })?;
        let target = Named(target_of(slot.dimension));
        if border != 0 && slot.dimension == Dimension::Rectangle {
            return Err(Error::invalid_value(format_args!("needs a border of 0 for {target}, but got {border}")));
        }
        if !matches!(border, 0 | 1) {
            return Err(Error::invalid_value(format_args!("needs a border of 0 or 1, but got {border}")));
        }
        size.sides()?;
        if format.content().has_depth() && slot.dimension == Dimension::Three {
            return Err(Error::invalid_operation(format_args!("cannot store depths in a {target}")));
        }
        Ok(Self { slot, format, size, has_border: border == 1 })
    }

    pub(super) fn require_content(self, content: Content) -> Result<Self> {
        require_content(self.format, content).map(|()| self)
    }

    pub(super) fn level(self) -> Result<Level> {
        let Self { slot, format, size, has_border } = self;
        let sides = size.sides()?;
        let borders = borders(slot.dimension, has_border);
        let [Some(width), Some(height), Some(depth)] = [0, 1, 2].map(|axis| sides[axis].checked_sub(2 * borders[axis]))
        else {
            return Err(Error::invalid_value(format_args!("got a size of {size}, too small for a border")));
        };
        let level = slot.index.level;
        let most = max_side(slot.dimension) >> level;
        if width.max(height).max(depth) > most {
            return Err(Error::invalid_value(format_args!(
                "takes sides up to {most} at level {level}, but got {size}"
            )));
        }
        if slot.dimension == Dimension::Cube && width != height {
            return Err(Error::invalid_value(format_args!("needs a square face for a cube map, but got {size}")));
        }
        let texels = u64::from(width) * u64::from(height) * u64::from(depth) * slot.dimension.faces() as u64;
        if texels * format.bytes_per_texel() > MAX_IMAGE_BYTES {
            return Err(Error::out_of_memory());
        }
        let shape = ImageShape { width, height, depth, has_border, channels: format.channels, is_srgb: format.is_srgb };
        Ok(Level { shape, format })
    }
}
