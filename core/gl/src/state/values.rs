//! Checks and conversions that several groups of state share.

use glbegin_raster::Rect;

use crate::constants::*;
use crate::error::non_negative;
use crate::registry::Named;
use crate::table::Values;
use crate::{Error, Result};

/// A constant, for queries, together with what it means to the renderer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Choice<T>(pub(crate) u32, pub(crate) T);

impl<T: Copy> Choice<T> {
    /// The choice among `choices` that `constant` names.
    pub(crate) fn of(choices: &[Self], parameter: &str, constant: u32) -> Result<Self> {
        let found = choices.iter().find(|choice| choice.0 == constant);
        found.copied().ok_or_else(|| Error::invalid_enum(parameter, constant))
    }

    /// The inverse of [`Self::of`].
    pub(crate) fn name_of(choices: &[Self], meaning: T) -> u32
    where
        T: PartialEq,
    {
        choices.iter().find(|choice| choice.1 == meaning).map_or(GL_NONE, |choice| choice.0)
    }

    pub(crate) fn query(self) -> Values {
        Values::integer(self.0)
    }
}

/// Whether a choice takes in the front face and the back face.
pub(crate) type Faces = Choice<[bool; 2]>;

pub(crate) const FACES: [Faces; 3] =
    [Choice(GL_FRONT, [true, false]), Choice(GL_BACK, [false, true]), Choice(GL_FRONT_AND_BACK, [true; 2])];

/// Clamps to the range from 0 to 1, as for `GLclampf` and `GLclampd`. NaN becomes 0.
pub(crate) fn unit<T: PartialOrd + From<u8>>(value: T) -> T {
    let zero = T::from(0);
    let one = T::from(1);
    if value > one {
        one
    } else if value > zero {
        value
    } else {
        zero
    }
}

/// `value`, if it is in `range`. NaN is in none.
pub(crate) fn within(range: std::ops::RangeInclusive<f32>, pname: u32, value: f32) -> Result<f32> {
    if range.contains(&value) {
        return Ok(value);
    }
    let name = Named(pname);
    let (least, most) = range.into_inner();
    let limit = if most.is_finite() { format!("from {least} to {most}") } else { format!("of {least} or more") };
    Err(Error::invalid_value(format_args!("needs a {name} {limit}, but got {value}")))
}

pub(crate) fn positive(parameter: &str, value: f32) -> Result<f32> {
    if value > 0.0 {
        Ok(value)
    } else {
        Err(Error::invalid_value(format_args!("needs a positive {parameter}, but got {value}")))
    }
}

pub(crate) fn query_rect(rect: Rect) -> Values {
    Values::integers([rect.x, rect.y, rect.width as i32, rect.height as i32])
}

pub(crate) fn rect_of(x: i32, y: i32, width: i32, height: i32) -> Result<Rect> {
    Ok(Rect { x, y, width: non_negative("width", width)?, height: non_negative("height", height)? })
}
