//! Targets, by which commands name a kind of texture, one of its images, or its proxy (§3.8.1).

use glbegin_raster::{Dimension, ImageIndex, MAX_SIDE};

use crate::constants::*;
use crate::{Error, Result};

pub(crate) const MAX_3D_SIDE: u32 = 2048;

/// The constants that go with one kind of texture.
#[derive(Clone, Copy, Debug)]
pub(super) struct Target {
    pub dimension: Dimension,
    pub name: u32,
    proxy: u32,
    pub binding: u32,
}

/// In the order of [`Dimension`].
pub(super) const TARGETS: [Target; 5] = {
    const fn target(dimension: Dimension, name: u32, proxy: u32, binding: u32) -> Target {
        Target { dimension, name, proxy, binding }
    }
    [
        target(Dimension::One, GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D),
        target(Dimension::Two, GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D),
        target(Dimension::Three, GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D),
        target(Dimension::Cube, GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP),
        target(Dimension::Rectangle, GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE),
    ]
};

/// The kind of texture that `glBindTexture` takes `target` for.
#[inline]
pub(super) fn dimension_of(target: u32) -> Result<Dimension> {
    let found = TARGETS.iter().find(|known| known.name == target);
    found.map(|known| known.dimension).ok_or_else(|| Error::invalid_enum("target", target))
}

pub(super) fn target_of(dimension: Dimension) -> u32 {
    TARGETS[dimension as usize].name
}

pub(super) fn is_proxy(target: u32) -> bool {
    TARGETS.iter().any(|known| known.proxy == target)
}

/// How many sides an image has, which is the number in the names of its commands.
pub(super) fn axes(dimension: Dimension) -> usize {
    match dimension {
        Dimension::One => 1,
        Dimension::Two | Dimension::Cube | Dimension::Rectangle => 2,
        Dimension::Three => 3,
    }
}

pub(super) fn max_side(dimension: Dimension) -> u32 {
    if dimension == Dimension::Three { MAX_3D_SIDE } else { MAX_SIDE }
}

/// An image of the texture that is bound to a target, or of that target's proxy.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slot {
    pub dimension: Dimension,
    pub index: ImageIndex,
    pub is_proxy: bool,
}

impl Slot {
    /// `takes` says which kinds of slot the command has a use for. It is asked before the level is looked at.
    pub(super) fn new(target: u32, level: i32, takes: impl FnOnce(Self) -> bool) -> Result<Self> {
        let mut slot = Self::first(target).filter(|&slot| takes(slot)).ok_or_else(|| unknown_target(target))?;
        let last = if slot.dimension == Dimension::Rectangle { 0 } else { max_side(slot.dimension).ilog2() as i32 };
        if !(0..=last).contains(&level) {
            return Err(Error::invalid_value(format_args!("needs a level from 0 to {last}, but got {level}")));
        }
        slot.index.level = level as usize;
        Ok(slot)
    }

    /// For a command that defines an image with this many sides, or asks a proxy whether it could.
    pub(super) fn to_define(sides: usize, target: u32, level: i32) -> Result<Self> {
        Self::new(target, level, |slot| axes(slot.dimension) == sides)
    }

    /// For a command that reaches the texels of an image with this many sides.
    pub(crate) fn to_change(sides: usize, target: u32, level: i32) -> Result<Self> {
        Self::new(target, level, |slot| axes(slot.dimension) == sides && !slot.is_proxy)
    }

    /// For a command that reads the texels of any image.
    pub(super) fn to_read(target: u32, level: i32) -> Result<Self> {
        Self::new(target, level, |slot| !slot.is_proxy)
    }

    fn first(target: u32) -> Option<Self> {
        let (dimension, face) = match target {
            GL_TEXTURE_CUBE_MAP => return None,
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (Dimension::Cube, (target - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize)
            }
            _ => (TARGETS.iter().find(|known| target == known.name || target == known.proxy)?.dimension, 0),
        };
        Some(Self { dimension, index: ImageIndex { level: 0, face }, is_proxy: is_proxy(target) })
    }
}

fn unknown_target(target: u32) -> Error {
    match target {
        GL_TEXTURE_CUBE_MAP => {
            Error::new(GL_INVALID_ENUM, "needs one face of a cube map, such as GL_TEXTURE_CUBE_MAP_POSITIVE_X")
        }
        _ => Error::invalid_enum("target", target),
    }
}
