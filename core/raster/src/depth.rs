//! How a depth is stored.

use crate::MAX_DEPTH;

/// In either format, stored depths order as the depths do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DepthFormat {
    /// A fraction of [`MAX_DEPTH`].
    #[default]
    Fixed24,
    /// The bits of an `f32` from 0 to 1.
    Float32,
}

impl DepthFormat {
    /// The depth is clamped, and NaN is 0.
    pub fn store(self, depth: f64) -> u32 {
        let depth = if depth > 0.0 { depth.min(1.0) } else { 0.0 };
        match self {
            Self::Fixed24 => (depth * f64::from(MAX_DEPTH) + 0.5) as u32,
            Self::Float32 => (depth as f32).to_bits(),
        }
    }

    pub fn load(self, stored: u32) -> f64 {
        match self {
            Self::Fixed24 => f64::from(stored) / f64::from(MAX_DEPTH),
            Self::Float32 => f32::from_bits(stored).into(),
        }
    }
}
