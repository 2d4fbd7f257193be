//! Internal formats (tables 3.15 to 3.17). Whatever size is asked for, a colour component is stored in 8 bits,
//! a fixed-point depth in 24, and nothing is compressed.

use glbegin_raster::{Channels, DepthFormat};

use crate::constants::*;
use crate::pixel::{Content, Plane};

/// An internal format as the script named it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct InternalFormat {
    pub name: u32,
    pub channels: Channels,
    pub is_srgb: bool,
    pub has_stencil: bool,
}

impl InternalFormat {
    pub(crate) fn new(name: u32) -> Option<Self> {
        let is_srgb = matches!(name, GL_SRGB..=GL_COMPRESSED_SLUMINANCE_ALPHA);
        let name = uncompressed(name);
        let channels = match name {
            GL_ALPHA | GL_ALPHA4..=GL_ALPHA16 => Channels::Alpha,
            1 | GL_LUMINANCE | GL_LUMINANCE4..=GL_LUMINANCE16 | GL_SLUMINANCE | GL_SLUMINANCE8 => Channels::Luminance,
            2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => Channels::LuminanceAlpha,
            GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 => Channels::LuminanceAlpha,
            GL_INTENSITY..=GL_INTENSITY16 => Channels::Intensity,
            3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 | GL_SRGB | GL_SRGB8 => Channels::Rgb,
            4 | GL_RGBA | GL_RGBA2..=GL_RGBA16 | GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 => Channels::Rgba,
            GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => Channels::Depth(DepthFormat::Fixed24),
            GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => Channels::Depth(DepthFormat::Fixed24),
            GL_DEPTH_COMPONENT32F | GL_DEPTH32F_STENCIL8 => Channels::Depth(DepthFormat::Float32),
            _ => return None,
        };
        Some(Self {
            name,
            channels,
            is_srgb,
            has_stencil: matches!(name, GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 | GL_DEPTH32F_STENCIL8),
        })
    }

    /// The name, with OpenGL 1.0's counts of components replaced by the formats that they stand for.
    pub(super) fn canonical_name(self) -> u32 {
        match self.name {
            count @ 1..=4 => [GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA][count as usize - 1],
            name => name,
        }
    }

    /// What a pixel of it holds.
    pub(super) fn content(self) -> Content {
        match self.channels {
            Channels::Depth(_) if self.has_stencil => Content::DepthStencil,
            Channels::Depth(_) => Content::Depth,
            _ => Content::RGBA,
        }
    }

    /// The planes that it has in common with pixels of this `content`.
    pub(super) fn planes(self, content: Content) -> impl Iterator<Item = Plane> {
        let depth = if let Channels::Depth(depth) = self.channels { depth } else { DepthFormat::Fixed24 };
        content.planes(depth).filter(move |&plane| plane != Plane::Stencil || self.has_stencil)
    }

    /// The answer to a query of a component's size, such as `GL_TEXTURE_RED_SIZE`.
    pub(crate) fn bits(self, pname: u32) -> u32 {
        use Channels::{Alpha, Depth, Intensity, Luminance, LuminanceAlpha, Rgb, Rgba};
        match (pname, self.channels) {
            (GL_TEXTURE_RED_SIZE..=GL_TEXTURE_BLUE_SIZE, Rgb | Rgba)
            | (GL_TEXTURE_ALPHA_SIZE, Alpha | LuminanceAlpha | Rgba)
            | (GL_TEXTURE_LUMINANCE_SIZE, Luminance | LuminanceAlpha)
            | (GL_TEXTURE_INTENSITY_SIZE, Intensity) => 8,
            (GL_TEXTURE_DEPTH_SIZE, Depth(DepthFormat::Fixed24)) => 24,
            (GL_TEXTURE_DEPTH_SIZE, Depth(DepthFormat::Float32)) => 32,
            (GL_TEXTURE_STENCIL_SIZE, _) if self.has_stencil => 8,
            _ => 0,
        }
    }

    pub(super) fn bytes_per_texel(self) -> u64 {
        match self.channels {
            Channels::Alpha | Channels::Luminance | Channels::Intensity => 1,
            Channels::LuminanceAlpha => 2,
            Channels::Rgb | Channels::Rgba | Channels::Depth(_) => 4,
        }
    }
}

/// Where there is no way to compress a generic compressed format, its base format takes its place (§3.8.1).
/// Texels that were to be sRGB stay so, as in Mesa.
fn uncompressed(name: u32) -> u32 {
    match name {
        GL_COMPRESSED_ALPHA => GL_ALPHA,
        GL_COMPRESSED_LUMINANCE | GL_COMPRESSED_SLUMINANCE => GL_LUMINANCE,
        GL_COMPRESSED_LUMINANCE_ALPHA | GL_COMPRESSED_SLUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
        GL_COMPRESSED_INTENSITY => GL_INTENSITY,
        GL_COMPRESSED_RGB | GL_COMPRESSED_SRGB => GL_RGB,
        GL_COMPRESSED_RGBA | GL_COMPRESSED_SRGB_ALPHA => GL_RGBA,
        _ => name,
    }
}
