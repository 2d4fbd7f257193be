//! A vertex's attributes, and where each lies in memory.
//!
//! A [`Vertex`] has them all, the commonest first. Vertices on their way to the workers keep only as many
//! of its leading quads as the state reads. With one texture unit or none, that is one cache line.

use std::ops::{BitAnd, BitOr, Not};

use crate::Rgba;
use crate::simd::{Quad, set_bits};

pub const TEXTURE_UNITS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Attribute(u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const COLOR: Self = Self(1);
    pub const NORMAL: Self = Self(2);
    /// 1 if the polygon edge that starts at the vertex is a boundary, else 0.
    pub const EDGE_FLAG: Self = Self(3);
    pub const SECONDARY_COLOR: Self = Self(4);
    pub const FOG_COORD: Self = Self(5);
    /// The colour, in a framebuffer of colour indices.
    pub const INDEX: Self = Self(6);
    const FIRST_TEX_COORD: usize = 7;
    pub const COUNT: usize = Self::FIRST_TEX_COORD + TEXTURE_UNITS;

    #[inline(always)]
    pub const fn tex_coord(unit: usize) -> Self {
        assert!(unit < TEXTURE_UNITS);
        Self((Self::FIRST_TEX_COORD + unit) as u8)
    }

    pub fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    /// Its place in [`Self::all`].
    #[inline(always)]
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// Whether its integers stand for fractions of their range (table 2.6).
    #[inline(always)]
    pub fn is_normalized(self) -> bool {
        matches!(self, Self::COLOR | Self::NORMAL | Self::SECONDARY_COLOR)
    }

    /// Its first word in a [`Vertex`], and how many it has.
    #[inline(always)]
    pub(crate) fn words(self) -> (usize, usize) {
        match self {
            Self::POSITION => (0, 4),
            Self::COLOR => (4, 4),
            Self::NORMAL => (8, 3),
            Self::EDGE_FLAG => (11, 1),
            Self::SECONDARY_COLOR => (16, 3),
            Self::FOG_COORD => (19, 1),
            Self::INDEX => (48, 1),
            _ if self.index() == Self::FIRST_TEX_COORD => (12, 4),
            _ => (16 + 4 * (self.index() - Self::FIRST_TEX_COORD), 4),
        }
    }

    /// Its value among the leading quads of a vertex, if they reach it.
    #[inline(always)]
    pub(crate) fn read(self, quads: &[Quad]) -> Option<[f32; 4]> {
        let (first, len) = self.words();
        let quad = quads.get(first / 4)?.map(f32::from_bits);
        Some(match len {
            1 => [quad[first % 4], 0.0, 0.0, 1.0],
            3 => [quad[0], quad[1], quad[2], 1.0],
            _ => quad,
        })
    }
}

/// A set of attributes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Attributes(u16);

impl Attributes {
    pub const NONE: Self = Self(0);

    #[inline(always)]
    pub fn contains(self, attribute: Attribute) -> bool {
        self.0 >> attribute.0 & 1 != 0
    }

    #[must_use]
    pub fn without(self, attribute: Attribute) -> Self {
        self & !Self::from(attribute)
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        set_bits(self.0).map(|index| Attribute(index as u8))
    }
}

impl From<Attribute> for Attributes {
    #[inline(always)]
    fn from(attribute: Attribute) -> Self {
        Self(1 << attribute.0)
    }
}

impl FromIterator<Attribute> for Attributes {
    fn from_iter<T: IntoIterator<Item = Attribute>>(attributes: T) -> Self {
        attributes.into_iter().fold(Self::NONE, Self::bitor)
    }
}

impl<T: Into<Self>> BitOr<T> for Attributes {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: T) -> Self {
        Self(self.0 | other.into().0)
    }
}

impl BitAnd for Attributes {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Not for Attributes {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0 & ((1 << Attribute::COUNT) - 1))
    }
}

/// A value for every attribute. The default is OpenGL's initial one.
#[derive(Clone, Copy, Debug, PartialEq, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Vertex([[f32; 4]; Vertex::QUADS]);

impl Vertex {
    pub(crate) const QUADS: usize = 13;
    /// Position, colour, normal and edge flag, and the first unit's coordinates.
    pub(crate) const COMMON_QUADS: usize = 4;

    /// Filled out with (0, 0, 0, 1).
    #[inline(always)]
    pub fn get(&self, attribute: Attribute) -> [f32; 4] {
        attribute.read(self.quads()).expect("a vertex has every attribute")
    }

    /// Components that the attribute lacks are ignored.
    #[inline(always)]
    pub fn set(&mut self, attribute: Attribute, value: [f32; 4]) {
        let (first, len) = attribute.words();
        let words = &mut self.0.as_flattened_mut()[first..];
        match len {
            1 => words[0] = value[0],
            3 => words[..3].copy_from_slice(&value[..3]),
            _ => words[..4].copy_from_slice(&value),
        }
    }

    #[must_use]
    #[inline(always)]
    pub fn with(mut self, attribute: Attribute, value: [f32; 4]) -> Self {
        self.set(attribute, value);
        self
    }

    #[inline(always)]
    pub(crate) fn quads(&self) -> &[Quad; Self::QUADS] {
        bytemuck::cast_ref(self)
    }
}

impl Default for Vertex {
    fn default() -> Self {
        Self([[0.0, 0.0, 0.0, 1.0]; Self::QUADS])
            .with(Attribute::COLOR, [1.0; 4])
            .with(Attribute::NORMAL, [0.0, 0.0, 1.0, 0.0])
            .with(Attribute::EDGE_FLAG, [1.0; 4])
            .with(Attribute::FOG_COORD, [0.0; 4])
            .with(Attribute::INDEX, [1.0; 4])
    }
}

/// A vertex after transformation and lighting, as the raster position is one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WindowVertex {
    /// Window x, y and z, and clip w.
    pub position: [f32; 4],
    pub color: Rgba,
    pub secondary_color: Rgba,
    /// The colour, in a framebuffer of colour indices.
    pub index: f32,
    pub tex_coords: [[f32; 4]; TEXTURE_UNITS],
    /// What fog goes by: the distance from the eye, or the fog coordinate.
    pub distance: f32,
}

impl Default for WindowVertex {
    fn default() -> Self {
        const ORIGIN: [f32; 4] = [0.0, 0.0, 0.0, 1.0];
        Self {
            position: ORIGIN,
            color: [1.0; 4],
            secondary_color: ORIGIN,
            index: 1.0,
            tex_coords: [ORIGIN; TEXTURE_UNITS],
            distance: 0.0,
        }
    }
}
