//! The packed pixel types, in which one element holds all of a pixel's components (tables 3.8 to 3.11).

use glbegin_raster::Scalar;

use crate::constants::*;

/// The bits of an element that hold one component.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Field {
    pub shift: u8,
    pub width: u8,
}

impl Field {
    #[inline(always)]
    pub(super) fn largest(self) -> u32 {
        (1 << self.width) - 1
    }

    #[inline(always)]
    pub(super) fn get(self, element: u32) -> u32 {
        element >> self.shift & self.largest()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Packed {
    pub element: Scalar,
    /// In the order of the format's components. Those past the last have no width.
    pub fields: [Field; 4],
}

impl Packed {
    pub(super) const DEPTH_STENCIL: Self = Self::new(GL_UNSIGNED_INT_24_8).unwrap();
    /// The type that is no different from four bytes.
    pub(super) const BYTES: Self =
        Self::new(if cfg!(target_endian = "little") { GL_UNSIGNED_INT_8_8_8_8_REV } else { GL_UNSIGNED_INT_8_8_8_8 })
            .unwrap();

    pub(super) const fn new(kind: u32) -> Option<Self> {
        // A reversed type has its first component in the lowest bits.
        let (element, widths, is_reversed) = match kind {
            GL_UNSIGNED_BYTE_3_3_2 => (Scalar::U8, [3, 3, 2, 0], false),
            GL_UNSIGNED_BYTE_2_3_3_REV => (Scalar::U8, [3, 3, 2, 0], true),
            GL_UNSIGNED_SHORT_5_6_5 => (Scalar::U16, [5, 6, 5, 0], false),
            GL_UNSIGNED_SHORT_5_6_5_REV => (Scalar::U16, [5, 6, 5, 0], true),
            GL_UNSIGNED_SHORT_4_4_4_4 => (Scalar::U16, [4; 4], false),
            GL_UNSIGNED_SHORT_4_4_4_4_REV => (Scalar::U16, [4; 4], true),
            GL_UNSIGNED_SHORT_5_5_5_1 => (Scalar::U16, [5, 5, 5, 1], false),
            GL_UNSIGNED_SHORT_1_5_5_5_REV => (Scalar::U16, [5, 5, 5, 1], true),
            GL_UNSIGNED_INT_8_8_8_8 => (Scalar::U32, [8; 4], false),
            GL_UNSIGNED_INT_8_8_8_8_REV => (Scalar::U32, [8; 4], true),
            GL_UNSIGNED_INT_10_10_10_2 => (Scalar::U32, [10, 10, 10, 2], false),
            GL_UNSIGNED_INT_2_10_10_10_REV => (Scalar::U32, [10, 10, 10, 2], true),
            GL_UNSIGNED_INT_24_8 => (Scalar::U32, [24, 8, 0, 0], false),
            _ => return None,
        };
        let bits = widths[0] + widths[1] + widths[2] + widths[3];
        let mut fields = [Field { shift: 0, width: 0 }; 4];
        let mut before = 0;
        let mut at = 0;
        while at < 4 && widths[at] > 0 {
            let width = widths[at];
            fields[at] = Field { shift: if is_reversed { before } else { bits - before - width }, width };
            before += width;
            at += 1;
        }
        Some(Self { element, fields })
    }

    /// The number of components.
    pub(super) fn len(self) -> usize {
        self.fields.iter().filter(|field| field.width > 0).count()
    }

    /// What a component's field is divided by. A stencil value is an index, and so stays whole.
    fn scale(self, component: usize) -> f64 {
        if self == Self::DEPTH_STENCIL && component == 1 { 1.0 } else { self.fields[component].largest().into() }
    }

    /// Spreads the elements at the start of `values` over all of it, as components.
    pub(super) fn split(self, values: &mut [f64]) {
        let len = self.len();
        for pixel in (0..values.len() / len).rev() {
            let element = values[pixel] as u32;
            for (at, value) in values[pixel * len..][..len].iter_mut().enumerate() {
                *value = f64::from(self.fields[at].get(element)) / self.scale(at);
            }
        }
    }

    /// The inverse of [`Self::split`].
    pub(super) fn join(self, values: &mut [f64]) {
        let len = self.len();
        for pixel in 0..values.len() / len {
            let fields =
                values[pixel * len..][..len].iter().zip(self.fields).enumerate().map(|(at, (value, field))| {
                    let whole = (value * self.scale(at) + 0.5) as u32;
                    whole.min(field.largest()) << field.shift
                });
            values[pixel] = fields.sum::<u32>().into();
        }
    }
}
