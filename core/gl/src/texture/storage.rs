//! An image that can be drawn in but not sampled: a renderbuffer's, or a multisample texture's.

use glbegin_raster::{MAX_SIDE, Surface, SurfaceFormat};

use super::format::InternalFormat;
use crate::constants::*;
use crate::error::non_negative;
use crate::{Error, Result};

pub(crate) const MAX_SAMPLES: u32 = 4;

#[derive(Clone, Debug, Default)]
pub(crate) struct Storage {
    /// As the script named it; `None` until then.
    pub(crate) internal_format: Option<u32>,
    pub(crate) size: [u32; 2],
    pub(crate) is_multisampled: bool,
    /// Of its colours or depths, if it has any.
    pub(crate) format: Option<InternalFormat>,
    pub(crate) has_stencil: bool,
    /// These are there if the format has them, and the size is not empty.
    pub(crate) surface: Option<Surface>,
    pub(crate) stencil: Option<Surface>,
}

impl Storage {
    pub(crate) fn new(samples: i32, name: u32, [width, height]: [i32; 2]) -> Result<Self> {
        let is_stencil = matches!(
            name,
            GL_STENCIL_INDEX | GL_STENCIL_INDEX1 | GL_STENCIL_INDEX4 | GL_STENCIL_INDEX8 | GL_STENCIL_INDEX16
        );
        // Counts of components, and compressed formats, are for textures alone.
        let format = InternalFormat::new(name).filter(|format| name > 4 && format.name == name);
        if format.is_none() && !is_stencil {
            return Err(Error::invalid_enum("internal format", name));
        }
        let size = [non_negative("width", width)?, non_negative("height", height)?];
        if size[0].max(size[1]) > MAX_SIDE {
            return Err(Error::invalid_value(format_args!("takes sides up to {MAX_SIDE}, but got {width}x{height}")));
        }
        if non_negative("number of samples", samples)? > MAX_SAMPLES {
            return Err(Error::invalid_value(format_args!("takes up to {MAX_SAMPLES} samples, but got {samples}")));
        }
        let has_stencil = format.is_none_or(|format| format.has_stencil);
        let surface = |format: Option<SurfaceFormat>| {
            let make = |format| Surface::new(format, size[0], size[1], if samples > 0 { MAX_SAMPLES } else { 1 });
            format.filter(|_| !size.contains(&0)).map(make).transpose()
        };
        Ok(Self {
            internal_format: Some(name),
            size,
            is_multisampled: samples > 0,
            format,
            has_stencil,
            surface: surface(format.map(|format| SurfaceFormat::of(format.channels)))?,
            stencil: surface(has_stencil.then_some(SurfaceFormat::Stencil))?,
        })
    }
}
