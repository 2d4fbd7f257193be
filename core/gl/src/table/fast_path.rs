//! Which calls a binding can make from a few plain numbers, with nothing on the heap.
//!
//! A script makes these by the million. A binding tries the command's fast path first, and leaves whatever is not
//! plainly right to its general path, which takes every spelling and words the errors.

use std::ops::Range;

use glbegin_raster::Scalar;

use super::{Duration, Fast, Kind, Param, Returns, Traits};

/// How many numbers a call may give after its leading ones. An empty range allows none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counts {
    /// One by one.
    pub loose: Range<usize>,
    /// In one vector.
    pub in_vector: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FastPath {
    /// The numbers go straight to [`crate::Context::submit_fast`], filled up from [`Fast::DEFAULTS`].
    Direct(Fast, Counts),
    /// As [`Self::Direct`], but the first number names a texture unit: see [`Fast::of_unit`].
    DirectToUnit(Counts),
    /// The numbers go through the row. The `leading` ones are a parameter each, and any others are the last parameter.
    Row {
        leading: usize,
        counts: Counts,
    },
    None,
}

impl FastPath {
    /// The most parameters of a [`Self::Row`].
    pub const MOST_PARAMS: usize = 6;

    /// `scalar` is the type that the command's suffix names.
    pub(super) fn of(traits: Traits, params: &[Param], returns: Returns, scalar: Scalar, is_short: bool) -> Self {
        let leading = params.iter().take_while(|param| param.kind.is_scalar()).count();
        let in_vector = match params[leading..] {
            [] => 0..0,
            [Param { kind: Kind::Vector { min, max, .. }, .. }] => min..max + 1,
            // Shorter ones may need padding.
            [Param { kind: Kind::Parameters(_), .. }] => 3..5,
            _ => return Self::None,
        };
        let counts = |loose| Counts {
            loose: if is_short && !in_vector.is_empty() { in_vector.clone() } else { loose },
            in_vector: in_vector.clone(),
        };
        let exactly = |count: usize| if in_vector.is_empty() { count..count + 1 } else { 0..0 };
        // The integer forms need narrowing, which the row does.
        match traits.fast.filter(|_| matches!(scalar, Scalar::F32 | Scalar::F64)) {
            Some(_) if params[0].kind == Kind::Enum => Self::DirectToUnit(counts(exactly(leading - 1))),
            Some(attribute) => Self::Direct(attribute, counts(exactly(leading))),
            _ if returns != Returns::Nothing || params.len() > Self::MOST_PARAMS => Self::None,
            _ if traits.duration == Duration::Long => Self::None,
            _ => Self::Row { leading, counts: counts(exactly(0)) },
        }
    }
}
