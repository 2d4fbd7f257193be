//! Making and loading each level of a mipmap.

use std::ops::RangeInclusive;

use glbegin_gl::constants::{GL_MAX_3D_TEXTURE_SIZE, GL_UNSIGNED_BYTE};
use glbegin_gl::{Context, Error, MAX_SIDE, Result};

use super::Source;
use super::element::Element;
use super::resample::{Filter, Image};

#[derive(Clone, Copy)]
pub(crate) enum Target {
    /// The constant given to a 1D call.
    Line(u32),
    Plane(u32),
    Volume(u32),
}

/// The level that the given image is, and the levels to load.
pub(crate) struct Levels {
    pub(crate) given: i32,
    pub(crate) wanted: RangeInclusive<i32>,
}

/// Without `levels`, the image is scaled to powers of two and every level is loaded.
pub(crate) fn build_mipmaps(
    gl: &mut Context,
    target: Target,
    internal_format: i32,
    source: Source<'_>,
    levels: Option<Levels>,
) -> Result {
    // A volume is filtered in two passes, and rounding to bytes after each would add up.
    let build =
        if source.data_type == GL_UNSIGNED_BYTE && !source.is_volume { build_as::<u8> } else { build_as::<f32> };
    build(gl, target, internal_format, source, levels)
}

fn build_as<T: Element>(
    gl: &mut Context,
    target: Target,
    internal_format: i32,
    source: Source<'_>,
    levels: Option<Levels>,
) -> Result {
    let mut image = source.read::<T>(gl)?;
    let levels = match levels {
        Some(levels) => levels.checked(image.longest_side())?,
        None => {
            let largest =
                if source.is_volume { gl.get(GL_MAX_3D_TEXTURE_SIZE).to_array::<1>()[0] as u32 } else { MAX_SIDE };
            let fitted = |side| nearest_power_of_two(side).min(largest as usize);
            let size = image.size.map(fitted);
            let depth = fitted(image.depth);
            image = image.resized(gl, size, Filter::Area)?.with_depth(gl, depth)?;
            Levels::ALL
        }
    };
    levels.load(gl, target, internal_format, [source.format, source.data_type], image)
}

/// As libGLU rounds: up from one and a half times a power.
fn nearest_power_of_two(side: usize) -> usize {
    let below = 1 << side.ilog2();
    if 2 * side >= 3 * below { 2 * below } else { below }
}

impl Levels {
    pub(super) const ALL: Self = Self { given: 0, wanted: 0..=i32::MAX };

    fn checked(self, longest_side: usize) -> Result<Self> {
        let given = self.given;
        let (base, max) = self.wanted.clone().into_inner();
        let last = given.saturating_add(longest_side.ilog2() as i32);
        if [0, given, base, max, last].is_sorted() {
            return Ok(self);
        }
        Err(Error::invalid_value(format_args!(
            "needs 0 <= level <= base <= max <= {last}, but got level {given}, base {base} and max {max}"
        )))
    }

    pub(super) fn load<T: Element>(
        &self,
        gl: &mut Context,
        target: Target,
        internal_format: i32,
        [format, data_type]: [u32; 2],
        mut image: Image<'_, T>,
    ) -> Result {
        for level in self.given..=*self.wanted.end() {
            if self.wanted.contains(&level) {
                let [width, height] = image.size.map(|side| side as i32);
                let bytes = image.tight_bytes(format, data_type)?;
                let data = Some(&bytes[..]);
                gl.with_tight_pixel_store(|gl| match target {
                    Target::Line(name) => {
                        gl.tex_image_1d(name, level, internal_format, width, 0, format, data_type, data.into())
                    }
                    Target::Plane(name) => {
                        gl.tex_image_2d(name, level, internal_format, width, height, 0, format, data_type, data.into());
                    }
                    Target::Volume(name) => {
                        let depth = image.depth as i32;
                        gl.tex_image_3d(
                            name,
                            level,
                            internal_format,
                            width,
                            height,
                            depth,
                            0,
                            format,
                            data_type,
                            data.into(),
                        );
                    }
                });
            }
            if image.longest_side() == 1 || level == *self.wanted.end() {
                break;
            }
            image = image.halved(gl)?;
        }
        Ok(())
    }
}
