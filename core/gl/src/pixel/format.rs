//! What a client image's pixels are made of: its format and type (tables 3.5 to 3.8).

use glbegin_raster::{DepthFormat, Scalar};

use super::Plane;
use super::components::Components;
use super::packed::Packed;
use crate::constants::*;
use crate::registry::Named;
use crate::{Error, Result};

/// What a pixel means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Color(Components),
    ColorIndex,
    StencilIndex,
    Depth,
    DepthStencil,
}

impl Content {
    pub(crate) const RGBA: Self = Self::Color(Components::Rgba);

    fn new(format: u32) -> Result<Self> {
        Ok(match format {
            GL_RED => Self::Color(Components::Red),
            GL_GREEN => Self::Color(Components::Green),
            GL_BLUE => Self::Color(Components::Blue),
            GL_ALPHA => Self::Color(Components::Alpha),
            GL_RGB => Self::Color(Components::Rgb),
            GL_RGBA => Self::Color(Components::Rgba),
            GL_BGR => Self::Color(Components::Bgr),
            GL_BGRA => Self::Color(Components::Bgra),
            GL_LUMINANCE => Self::Color(Components::Luminance),
            GL_LUMINANCE_ALPHA => Self::Color(Components::LuminanceAlpha),
            GL_COLOR_INDEX => Self::ColorIndex,
            GL_STENCIL_INDEX => Self::StencilIndex,
            GL_DEPTH_COMPONENT => Self::Depth,
            GL_DEPTH_STENCIL => Self::DepthStencil,
            _ => return Err(Error::invalid_enum("format", format)),
        })
    }

    pub(crate) fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub(crate) fn has_stencil(self) -> bool {
        matches!(self, Self::StencilIndex | Self::DepthStencil)
    }

    /// The planes that such pixels come from or go to, where depths are held as `depth`.
    pub(crate) fn planes(self, depth: DepthFormat) -> impl Iterator<Item = Plane> + Clone {
        let first = match self {
            Self::Color(_) | Self::ColorIndex => Plane::Color,
            Self::StencilIndex => Plane::Stencil,
            Self::Depth | Self::DepthStencil => Plane::Depth(depth),
        };
        std::iter::once(first).chain((self == Self::DepthStencil).then_some(Plane::Stencil))
    }

    fn components(self) -> usize {
        match self {
            Self::Color(components) => components.count(),
            Self::ColorIndex | Self::StencilIndex | Self::Depth => 1,
            Self::DepthStencil => 2,
        }
    }
}

/// How a pixel's components are put in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    /// `GL_BITMAP`: one bit an index.
    Bit,
    /// An element for each component.
    Plain(Scalar),
    /// The components are fields of one element.
    Packed(Packed),
    /// `GL_FLOAT_32_UNSIGNED_INT_24_8_REV`: a float, and a word whose low byte is the stencil value.
    FloatAndStencil,
}

impl Encoding {
    fn new(kind: u32) -> Option<Self> {
        Some(match kind {
            GL_BITMAP => Self::Bit,
            GL_BYTE => Self::Plain(Scalar::I8),
            GL_UNSIGNED_BYTE => Self::Plain(Scalar::U8),
            GL_SHORT => Self::Plain(Scalar::I16),
            GL_UNSIGNED_SHORT => Self::Plain(Scalar::U16),
            GL_INT => Self::Plain(Scalar::I32),
            GL_UNSIGNED_INT => Self::Plain(Scalar::U32),
            GL_FLOAT => Self::Plain(Scalar::F32),
            GL_FLOAT_32_UNSIGNED_INT_24_8_REV => Self::FloatAndStencil,
            _ => Self::Packed(Packed::new(kind)?),
        })
    }
}

/// A valid pair of a pixel format and a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelFormat {
    pub(crate) content: Content,
    pub(super) encoding: Encoding,
}

impl PixelFormat {
    /// The pixels of `glBitmap` and `glPolygonStipple`.
    pub const BITMAP: Self = Self { content: Content::ColorIndex, encoding: Encoding::Bit };
    /// The framebuffer's own colours.
    pub(super) const RGBA8: Self = Self { content: Content::RGBA, encoding: Encoding::Plain(Scalar::U8) };

    /// From the `format` and `type` arguments of a command.
    pub fn new(format: u32, kind: u32) -> Result<Self> {
        let encoding = Encoding::new(kind).ok_or_else(|| Error::invalid_enum("type", kind))?;
        let is_depth_stencil_type = matches!(kind, GL_UNSIGNED_INT_24_8 | GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
        let is_index = matches!(format, GL_COLOR_INDEX | GL_STENCIL_INDEX);
        if (encoding == Encoding::Bit && !is_index) || (format == GL_DEPTH_STENCIL && !is_depth_stencil_type) {
            return Err(Error::invalid_enum(&format!("type for {}", Named(format)), kind));
        }
        let (is_matched, wanted) = match encoding {
            _ if is_depth_stencil_type => (format == GL_DEPTH_STENCIL, "GL_DEPTH_STENCIL"),
            Encoding::Packed(packed) if packed.len() == 3 => (format == GL_RGB, "GL_RGB"),
            Encoding::Packed(_) => (matches!(format, GL_RGBA | GL_BGRA), "GL_RGBA or GL_BGRA"),
            _ => (true, ""),
        };
        if !is_matched {
            let cause = format_args!("needs the format {wanted} with {}, but got {}", Named(kind), Named(format));
            return Err(Error::invalid_operation(cause));
        }
        Ok(Self { content: Content::new(format)?, encoding })
    }

    /// The components of a pixel.
    pub fn components(self) -> usize {
        self.content.components()
    }

    /// The elements that a pixel takes in memory, which are fewer than its components if they are packed.
    pub fn elements(self) -> usize {
        if let Encoding::Packed(_) = self.encoding { 1 } else { self.components() }
    }

    /// The type of an element; `None` for `GL_BITMAP`.
    pub fn element(self) -> Option<Scalar> {
        match self.encoding {
            Encoding::Bit => None,
            Encoding::Plain(scalar) => Some(scalar),
            Encoding::Packed(packed) => Some(packed.element),
            Encoding::FloatAndStencil => Some(Scalar::U32),
        }
    }

    /// Whether the elements are indices, and so are not scaled to the range of their type.
    pub fn is_index(self) -> bool {
        matches!(self.content, Content::ColorIndex | Content::StencilIndex)
    }

    pub(super) fn is_color_bytes(self) -> bool {
        matches!(self.content, Content::Color(_)) && self.encoding == Encoding::Plain(Scalar::U8)
    }

    pub(super) fn bits_per_pixel(self) -> usize {
        self.element().map_or(1, |scalar| 8 * scalar.size() * self.elements())
    }
}
