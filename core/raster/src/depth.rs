//! How depths are stored.
//!
//! In either format a stored depth is a whole number below 2³⁰ that grows with the depth, for the bits of
//! a float from 0 to 1 are such a number. So the depth test does not know the format.

use crate::simd::{F, I, Simd};

/// The far plane in [`DepthFormat::Fixed24`].
pub const MAX_DEPTH: u32 = (1 << 24) - 1;
/// No stored depth is greater, in any format.
pub(crate) const DEPTH_CEILING: u32 = (1 << 30) - 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DepthFormat {
    #[default]
    Fixed24,
    /// The bits of an `f32` from 0 to 1.
    Float32,
}

impl DepthFormat {
    /// The depth is clamped to 0 to 1, and NaN is 0.
    #[inline]
    pub fn store(self, depth: f64) -> u32 {
        let depth = if depth > 0.0 { depth.min(1.0) } else { 0.0 };
        match self {
            Self::Fixed24 => (depth * f64::from(MAX_DEPTH) + 0.5) as u32,
            Self::Float32 => (depth as f32).to_bits(),
        }
    }

    #[inline]
    pub fn load(self, stored: u32) -> f64 {
        match self {
            Self::Fixed24 => f64::from(stored) / f64::from(MAX_DEPTH),
            Self::Float32 => f32::from_bits(stored).into(),
        }
    }

    pub fn bits(self) -> u32 {
        match self {
            Self::Fixed24 => 24,
            Self::Float32 => 32,
        }
    }

    /// The far plane while depths are being interpolated.
    pub(crate) fn scale(self) -> f32 {
        match self {
            Self::Fixed24 => MAX_DEPTH as f32,
            Self::Float32 => 1.0,
        }
    }

    /// The unit of the polygon offset (§3.5.5), for a polygon whose greatest depth is `farthest`.
    #[inline(always)]
    pub(crate) fn resolution<S: Simd>(self, farthest: F<S>) -> F<S> {
        match self {
            // Near the far plane an interpolated depth is good to one step, so it takes two to tell depths apart.
            Self::Fixed24 => F::splat(2.0),
            Self::Float32 => (farthest.bits() & f32::INFINITY.to_bits() as i32).as_float() * f32::EPSILON,
        }
    }
}

/// Turns interpolated depths into stored ones.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DepthEncoder {
    format: DepthFormat,
    low: f32,
    high: f32,
}

impl DepthEncoder {
    /// Depths are clamped to `range`, which lies within 0 to 1.
    pub(crate) fn new(format: DepthFormat, [near, far]: [f32; 2]) -> Self {
        Self { format, low: near.min(far) * format.scale(), high: near.max(far) * format.scale() }
    }

    #[inline(always)]
    pub(crate) fn encode<S: Simd>(self, depth: F<S>) -> I<S> {
        let depth = depth.clamp(self.low, self.high);
        if self.format == DepthFormat::Float32 { depth.bits() } else { depth.round() }
    }

    /// For depths from 0 to 1.
    #[inline(always)]
    pub(crate) fn encode_fraction<S: Simd>(self, depth: F<S>) -> I<S> {
        self.encode(depth * self.format.scale())
    }

    /// Stored depths that enclose those from `nearest` to `farthest`, with `slack` 2⁻²⁴ths to spare.
    #[inline(always)]
    pub(crate) fn enclose(self, nearest: f32, farthest: f32, slack: f32) -> [u32; 2] {
        let slack = slack * (self.format.scale() / MAX_DEPTH as f32);
        // NaN must give the widest range.
        let nearest = if nearest - slack > self.low { (nearest - slack).min(self.high) } else { self.low };
        let farthest = if farthest + slack < self.high { (farthest + slack).max(self.low) } else { self.high };
        match self.format {
            DepthFormat::Fixed24 => [nearest as u32, farthest as u32 + 1],
            DepthFormat::Float32 => [nearest.abs().to_bits(), farthest.abs().to_bits()],
        }
    }
}
