//! Which attributes a vertex carries in, and which varyings it carries out, worked out once for each state.
//!
//! Every later step loops over what the layout names, so a draw pays for nothing that it does not use.

use std::sync::Arc;

use super::{FogSource, Lighting, Shading, TexCoords};
use crate::simd::set_bits;
use crate::surface::FramebufferFormat;
use crate::{Attribute, Attributes, TEXTURE_UNITS, Vertex};

/// Four numbers that the vertex stage gives each vertex. Colours run from 0 to 255.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Varying(u8);

impl Varying {
    /// The fog distance alone, laid out as [`Self::coords`] are, for when none of them has room for it.
    pub(crate) const FOG: Self = Self(TEXTURE_UNITS as u8);
    /// For the front and the back. A colour index is held as red.
    pub(crate) const COLORS: [Self; 2] = [Self(9), Self(10)];
    pub(crate) const SECONDARY_COLORS: [Self; 2] = [Self(11), Self(12)];
    pub(crate) const POINT_SIZE: Self = Self(13);
    pub(crate) const COUNT: usize = 14;

    /// A unit's s, t and q, and then r or the fog distance.
    pub(crate) const fn coords(unit: usize) -> Self {
        Self(unit as u8)
    }

    /// The unit whose coordinates it holds.
    #[inline(always)]
    pub(crate) fn unit(self) -> Option<usize> {
        (self.index() < TEXTURE_UNITS).then_some(self.index())
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Layout {
    /// The attributes that are read, beyond those that every vertex carries.
    pub(crate) attributes: Attributes,
    /// How many quads of a vertex they take, after the common ones.
    extra_quads: u8,
    /// A bit for each [`Varying`].
    pub(crate) varyings: u16,
    /// The varying whose last number is the fog distance.
    pub(crate) fog: Option<Varying>,
}

impl Layout {
    /// How many of a vertex's leading quads are read.
    #[inline(always)]
    pub(crate) fn quads(&self) -> usize {
        Vertex::COMMON_QUADS + usize::from(self.extra_quads)
    }

    #[inline(always)]
    pub(crate) fn has(&self, varying: Varying) -> bool {
        self.varyings >> varying.0 & 1 != 0
    }

    #[inline(always)]
    pub(crate) fn all(&self) -> impl Iterator<Item = Varying> + use<> {
        set_bits(self.varyings).map(|index| Varying(index as u8))
    }

    /// The varyings of the units in order, and then [`Varying::FOG`]. A shape has a group of planes for each.
    #[inline(always)]
    pub(crate) fn coords(&self) -> impl ExactSizeIterator<Item = Varying> + use<> {
        set_bits(self.varyings & ((2 << Varying::FOG.0) - 1)).map(|index| Varying(index as u8))
    }

    pub(super) fn add_colors(&mut self, lighting: Option<&Lighting>, shading: &Shading, format: &FramebufferFormat) {
        let sides = 1 + usize::from(lighting.is_some_and(|model| model.two_sided));
        self.add(&Varying::COLORS[..sides]);
        if format.is_indexed() {
            self.read(Attribute::INDEX);
        } else if lighting.is_some_and(|model| model.separate_specular) {
            self.add(&Varying::SECONDARY_COLORS[..sides]);
        } else if lighting.is_none() && shading.adds_secondary_color {
            self.add(&Varying::SECONDARY_COLORS[..1]);
            self.read(Attribute::SECONDARY_COLOR);
        }
    }

    pub(super) fn add_coords(&mut self, shading: &Shading) {
        for texturing in &shading.units {
            self.add_unit(texturing.unit);
        }
        if shading.fog.is_some() {
            let with_room = shading.units.iter().find(|texturing| !texturing.needs_r());
            self.add_fog(with_room.map_or(Varying::FOG, |texturing| Varying::coords(texturing.unit)), shading);
        }
    }

    /// Feedback shows the first unit, and the raster position needs every unit that changes its coordinates.
    pub(super) fn add_captured_coords(&mut self, rules: &[Option<Arc<TexCoords>>], shading: &Shading) {
        for unit in (0..TEXTURE_UNITS).filter(|&unit| unit == 0 || rules[unit].is_some()) {
            self.add_unit(unit);
        }
        self.add_fog(Varying::FOG, shading);
    }

    pub(super) fn add_point_sizes(&mut self) {
        self.add(&[Varying::POINT_SIZE]);
    }

    fn add_unit(&mut self, unit: usize) {
        self.add(&[Varying::coords(unit)]);
        self.read(Attribute::tex_coord(unit));
    }

    fn add_fog(&mut self, varying: Varying, shading: &Shading) {
        self.add(&[varying]);
        self.fog = Some(varying);
        if shading.fog_source == FogSource::Coordinate {
            self.read(Attribute::FOG_COORD);
        }
    }

    fn add(&mut self, varyings: &[Varying]) {
        for varying in varyings {
            self.varyings |= 1 << varying.0;
        }
    }

    fn read(&mut self, attribute: Attribute) {
        self.attributes = self.attributes | attribute;
        let quads = attribute.words().0 / 4 + 1;
        self.extra_quads = self.extra_quads.max(quads.saturating_sub(Vertex::COMMON_QUADS) as u8);
    }
}
