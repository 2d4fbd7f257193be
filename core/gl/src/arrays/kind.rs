//! The kinds of vertex array: the sizes and types that each takes (table 2.4), and the names of its state.

use std::ops::RangeInclusive;

use glbegin_raster::Attribute;

use crate::constants::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Position,
    Normal,
    Color,
    SecondaryColor,
    Index,
    FogCoord,
    TexCoord,
    EdgeFlag,
}

/// The constants that name an array's state. Where its size or type is fixed, there is none for that.
pub(super) struct StateNames {
    pub(super) capability: u32,
    pub(super) size: Option<u32>,
    pub(super) data_type: Option<u32>,
    pub(super) stride: u32,
    pub(super) pointer: u32,
    pub(super) buffer: u32,
}

impl Kind {
    pub(super) const ALL: [Self; 8] = [
        Self::Position,
        Self::Normal,
        Self::Color,
        Self::TexCoord,
        Self::SecondaryColor,
        Self::FogCoord,
        Self::Index,
        Self::EdgeFlag,
    ];

    /// Each texture unit has an array of coordinates. For the other kinds `unit` does not matter.
    pub(super) fn attribute(self, unit: usize) -> Attribute {
        match self {
            Self::Position => Attribute::POSITION,
            Self::Normal => Attribute::NORMAL,
            Self::Color => Attribute::COLOR,
            Self::SecondaryColor => Attribute::SECONDARY_COLOR,
            Self::Index => Attribute::INDEX,
            Self::FogCoord => Attribute::FOG_COORD,
            Self::TexCoord => Attribute::tex_coord(unit),
            Self::EdgeFlag => Attribute::EDGE_FLAG,
        }
    }

    pub(super) fn of(attribute: Attribute) -> Self {
        Self::ALL.into_iter().find(|kind| kind.attribute(0) == attribute).unwrap_or(Self::TexCoord)
    }

    /// The last is the initial one.
    pub(super) fn sizes(self) -> RangeInclusive<u32> {
        match self {
            Self::Position => 2..=4,
            Self::Color => 3..=4,
            Self::TexCoord => 1..=4,
            Self::Normal | Self::SecondaryColor => 3..=3,
            Self::Index | Self::FogCoord | Self::EdgeFlag => 1..=1,
        }
    }

    pub(super) fn takes(self, data_type: u32) -> bool {
        let is_color = matches!(self, Self::Color | Self::SecondaryColor);
        match data_type {
            GL_FLOAT | GL_DOUBLE => true,
            GL_SHORT | GL_INT => self != Self::FogCoord,
            GL_BYTE => is_color || self == Self::Normal,
            GL_UNSIGNED_BYTE => is_color || matches!(self, Self::Index | Self::EdgeFlag),
            GL_UNSIGNED_SHORT | GL_UNSIGNED_INT => is_color,
            _ => false,
        }
    }

    pub(super) const fn names(self) -> StateNames {
        match self {
            Self::Position => StateNames {
                capability: GL_VERTEX_ARRAY,
                size: Some(GL_VERTEX_ARRAY_SIZE),
                data_type: Some(GL_VERTEX_ARRAY_TYPE),
                stride: GL_VERTEX_ARRAY_STRIDE,
                pointer: GL_VERTEX_ARRAY_POINTER,
                buffer: GL_VERTEX_ARRAY_BUFFER_BINDING,
            },
            Self::Normal => StateNames {
                capability: GL_NORMAL_ARRAY,
                size: None,
                data_type: Some(GL_NORMAL_ARRAY_TYPE),
                stride: GL_NORMAL_ARRAY_STRIDE,
                pointer: GL_NORMAL_ARRAY_POINTER,
                buffer: GL_NORMAL_ARRAY_BUFFER_BINDING,
            },
            Self::Color => StateNames {
                capability: GL_COLOR_ARRAY,
                size: Some(GL_COLOR_ARRAY_SIZE),
                data_type: Some(GL_COLOR_ARRAY_TYPE),
                stride: GL_COLOR_ARRAY_STRIDE,
                pointer: GL_COLOR_ARRAY_POINTER,
                buffer: GL_COLOR_ARRAY_BUFFER_BINDING,
            },
            Self::SecondaryColor => StateNames {
                capability: GL_SECONDARY_COLOR_ARRAY,
                size: Some(GL_SECONDARY_COLOR_ARRAY_SIZE),
                data_type: Some(GL_SECONDARY_COLOR_ARRAY_TYPE),
                stride: GL_SECONDARY_COLOR_ARRAY_STRIDE,
                pointer: GL_SECONDARY_COLOR_ARRAY_POINTER,
                buffer: GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
            },
            Self::Index => StateNames {
                capability: GL_INDEX_ARRAY,
                size: None,
                data_type: Some(GL_INDEX_ARRAY_TYPE),
                stride: GL_INDEX_ARRAY_STRIDE,
                pointer: GL_INDEX_ARRAY_POINTER,
                buffer: GL_INDEX_ARRAY_BUFFER_BINDING,
            },
            Self::FogCoord => StateNames {
                capability: GL_FOG_COORD_ARRAY,
                size: None,
                data_type: Some(GL_FOG_COORD_ARRAY_TYPE),
                stride: GL_FOG_COORD_ARRAY_STRIDE,
                pointer: GL_FOG_COORD_ARRAY_POINTER,
                buffer: GL_FOG_COORD_ARRAY_BUFFER_BINDING,
            },
            Self::TexCoord => StateNames {
                capability: GL_TEXTURE_COORD_ARRAY,
                size: Some(GL_TEXTURE_COORD_ARRAY_SIZE),
                data_type: Some(GL_TEXTURE_COORD_ARRAY_TYPE),
                stride: GL_TEXTURE_COORD_ARRAY_STRIDE,
                pointer: GL_TEXTURE_COORD_ARRAY_POINTER,
                buffer: GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
            },
            Self::EdgeFlag => StateNames {
                capability: GL_EDGE_FLAG_ARRAY,
                size: None,
                data_type: None,
                stride: GL_EDGE_FLAG_ARRAY_STRIDE,
                pointer: GL_EDGE_FLAG_ARRAY_POINTER,
                buffer: GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
            },
        }
    }
}
