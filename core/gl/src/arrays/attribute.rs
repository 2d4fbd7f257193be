//! The attributes of a vertex, and sets of them.

use glbegin_raster::{Array, Arrays};

use crate::vertex::Datum;

pub(super) const TEXTURE_UNITS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Attribute(u8);

impl Attribute {
    pub(super) const POSITION: Self = Self(0);
    pub(super) const COLOR: Self = Self(1);
    pub(super) const NORMAL: Self = Self(2);
    pub(super) const EDGE_FLAG: Self = Self(3);
    pub(super) const SECONDARY_COLOR: Self = Self(4);
    pub(super) const FOG_COORD: Self = Self(5);
    pub(super) const INDEX: Self = Self(6);
    pub(super) const COUNT: usize = 7 + TEXTURE_UNITS;

    pub(super) fn tex_coord(unit: usize) -> Self {
        Self(7 + unit as u8)
    }

    pub(super) fn index(self) -> usize {
        self.0.into()
    }

    pub(super) fn place<'a>(self, arrays: &mut Arrays<'a>, array: Array<'a>) {
        match self {
            Self::POSITION => arrays.position = Some(array),
            Self::COLOR => arrays.color = Some(array),
            Self::NORMAL => arrays.normal = Some(array),
            Self::EDGE_FLAG => arrays.edge_flag = Some(array),
            Self(7) => arrays.tex_coord = Some(array),
            _ => {}
        }
    }

    pub(super) fn datum(self, components: [f32; 4]) -> Option<Datum> {
        let [x, y, z, _] = components;
        Some(match self {
            Self::POSITION => Datum::Position(components),
            Self::COLOR => Datum::Color(components),
            Self::NORMAL => Datum::Normal([x, y, z]),
            Self::EDGE_FLAG => Datum::EdgeFlag(x != 0.0),
            Self::INDEX => Datum::Index(x),
            Self(7) => Datum::TexCoord(components),
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Attributes(u16);

impl Attributes {
    pub(super) fn contains(self, attribute: Attribute) -> bool {
        self.0 >> attribute.0 & 1 != 0
    }

    pub(super) fn with(self, attribute: Attribute) -> Self {
        Self(self.0 | 1 << attribute.0)
    }

    pub(super) fn without(self, attribute: Attribute) -> Self {
        Self(self.0 & !(1 << attribute.0))
    }

    pub(super) fn iter(self) -> impl Iterator<Item = Attribute> {
        (0..Attribute::COUNT as u8).map(Attribute).filter(move |&attribute| self.contains(attribute))
    }

    pub(super) fn held(self) -> glbegin_raster::Attributes {
        let [color, normal, edge_flag, tex_coord] = [1, 2, 3, 7].map(|at| self.contains(Attribute(at)));
        glbegin_raster::Attributes { color, normal, edge_flag, tex_coord }
    }
}
