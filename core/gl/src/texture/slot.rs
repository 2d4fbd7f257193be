//! Which level of which texture a command names, and the shapes that a level may be given (§3.8).

use glbegin_raster::{ImageIndex, ImageShape, MAX_SIDE, Rect, Texture};

use super::Target;
use super::format::InternalFormat;
use super::object::Level;
use crate::error::non_negative;
use crate::registry::Named;
use crate::{Error, Result};

/// A level of the texture that is bound to a target.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub target: Target,
    pub level: usize,
}

impl Slot {
    pub(super) fn new(target: Target, level: i32) -> Result<Self> {
        let most = Texture::LEVELS - 1;
        match usize::try_from(level) {
            Ok(level) if level <= most => Ok(Self { target, level }),
            _ => Err(Error::invalid_value(format_args!("needs a level from 0 to {most}, but got {level}"))),
        }
    }

    /// For a command that takes only one of the targets.
    pub(super) fn of(expected: Target, target: u32, level: i32) -> Result<Self> {
        if target == expected.name() { Self::new(expected, level) } else { Err(Error::invalid_enum("target", target)) }
    }

    /// As [`Self::of`], but the target's proxy will do.
    pub(super) fn of_image(expected: Target, target: u32, level: i32) -> Result<Self> {
        if target == expected.proxy_name() { Self::new(expected, level) } else { Self::of(expected, target, level) }
    }

    pub(super) fn request(self, internal_format: i32, [width, height]: [i32; 2], border: i32) -> Result<Request> {
        let name = internal_format as u32;
        let format = InternalFormat::new(name).ok_or_else(|| {
            Error::invalid_value(format_args!("does not take {} as its internal format", Named(name)))
        })?;
        if !matches!(border, 0 | 1) {
            return Err(Error::invalid_value(format_args!("needs a border of 0 or 1, but got {border}")));
        }
        let size = [non_negative("width", width)?, non_negative("height", height)?];
        Ok(Request { slot: self, format, size, has_border: border == 1 })
    }

    pub(super) fn index(self) -> ImageIndex {
        ImageIndex { level: self.level, face: 0 }
    }

    /// The border's thickness beside the texels and below them.
    fn borders(self, has_border: bool) -> [u32; 2] {
        [has_border.into(), (has_border && self.target == Target::Grid).into()]
    }

    /// All of a level, its border too.
    pub(super) fn extent(self, shape: ImageShape) -> Rect {
        let [x, y] = self.borders(shape.has_border);
        Rect { x: -(x as i32), y: -(y as i32), width: shape.width + 2 * x, height: shape.height + 2 * y }
    }
}

/// A new level, well-formed but perhaps of a size that cannot be had.
#[derive(Clone, Copy, Debug)]
pub(super) struct Request {
    pub slot: Slot,
    format: InternalFormat,
    /// With the border.
    pub size: [u32; 2],
    has_border: bool,
}

impl Request {
    pub(super) fn level(self) -> Result<Level> {
        let Self { slot, format, size: [width, height], has_border } = self;
        let (borders, most) = (slot.borders(has_border), MAX_SIDE >> slot.level);
        let (Some(inner_width), Some(inner_height)) =
            (width.checked_sub(2 * borders[0]), height.checked_sub(2 * borders[1]))
        else {
            return Err(Error::invalid_value(format_args!("got a size of {width}x{height}, too small for a border")));
        };
        if inner_width.max(inner_height) > most {
            let level = slot.level;
            let cause = format_args!("takes sides up to {most} at level {level}, but got {width}x{height}");
            return Err(Error::invalid_value(cause));
        }
        let shape = ImageShape { has_border, ..ImageShape::flat(inner_width, inner_height, format.channels) };
        Ok(Level { shape, format })
    }
}
