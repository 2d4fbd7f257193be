//! Wraps one coordinate, and finds the two texels that a filter takes along it (§3.8.7, §3.8.8).
//!
//! Texels are counted from 1 here, so that 0 and the side plus 1 lie just outside the image. The
//! modes that clamp differ only in how near to those they let a position come.

use crate::simd::{F, I, M, Simd};
use crate::{Filter, Wrap};

/// How a coordinate is brought between 0 and 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fold {
    Repeat,
    Mirror,
    Clamp,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Axis {
    pub(super) fold: Fold,
    /// How near to the edge a position may come, in texels, unless it repeats.
    inset: f32,
    /// The coordinate counts texels, as a rectangle's does.
    pub(super) counts_texels: bool,
}

/// Which texels a filter takes.
#[derive(Clone, Copy)]
pub(super) struct Reach<S: Simd> {
    pub(super) filter: Filter,
    /// With a linear filter, lanes that are moved to the centre of their texel.
    pub(super) is_nearest: Option<M<S>>,
}

#[derive(Clone, Copy)]
pub(super) struct Position<S: Simd> {
    /// The filter's first texel.
    pub(super) texel: I<S>,
    /// The same, with a fraction of the way to the second.
    pub(super) fixed: I<S>,
}

impl Axis {
    pub(super) fn new(wrap: Wrap, counts_texels: bool) -> Self {
        let (fold, inset) = match wrap {
            Wrap::Repeat => (Fold::Repeat, 0.0),
            Wrap::MirroredRepeat => (Fold::Mirror, 0.5),
            Wrap::ClampToEdge => (Fold::Clamp, 0.5),
            Wrap::Clamp => (Fold::Clamp, 0.0),
            Wrap::ClampToBorder => (Fold::Clamp, -0.5),
        };
        Self { fold, inset, counts_texels }
    }

    /// Its fraction has this many `bits`.
    #[inline(always)]
    pub(super) fn position<S: Simd>(self, coordinate: F<S>, side: I<S>, bits: u32, reach: Reach<S>) -> Position<S> {
        let folded = match self.fold {
            Fold::Repeat => fraction(coordinate),
            Fold::Mirror => F::splat(1.0) - (fraction(coordinate * 0.5) * 2.0 - 1.0).abs(),
            Fold::Clamp => coordinate,
        };
        if reach.filter == Filter::Nearest {
            let texel = self.nearest(folded, side.to_float());
            return Position { texel, fixed: texel << bits };
        }
        let one = (1 << bits) as f32;
        let extent = (side << bits).to_float();
        let mut scaled = folded * if self.counts_texels { F::splat(one) } else { extent };
        if self.fold != Fold::Repeat {
            scaled = scaled.max(self.inset * one).min(extent - self.inset * one);
        }
        // Half a texel back to reach the centres, and a whole one on to count from 1.
        let mut fixed = scaled.round() + (1 << (bits - 1));
        if let Some(is_nearest) = reach.is_nearest {
            fixed = (self.nearest(folded, side.to_float()) << bits).where_else(is_nearest, fixed);
        }
        Position { texel: fixed >> bits, fixed }
    }

    #[inline(always)]
    fn nearest<S: Simd>(self, folded: F<S>, side: F<S>) -> I<S> {
        let texel = if self.counts_texels { folded } else { folded * side }.floor() + 1.0;
        let beyond = if self.inset < 0.0 { 1.0 } else { 0.0 };
        if self.fold == Fold::Repeat { texel.min(side) } else { texel.max(1.0 - beyond).min(side + beyond) }.round()
    }

    /// Where `texel` and the next are stored, counted from 0, in an image that has no apron along this axis.
    #[inline(always)]
    pub(super) fn pair<S: Simd>(self, texel: I<S>, side: I<S>, has_border: bool) -> [I<S>; 2] {
        let border = i32::from(has_border);
        let [first, second] = if self.fold == Fold::Repeat {
            // A coordinate that is not finite leaves any number.
            let texel = texel.max(0).min(side);
            [side.where_else(texel.eq(0), texel), (texel + 1).where_else(texel.lt(side), 1)]
        } else {
            [texel.max(1 - border).min(side + border), (texel + 1).min(side + border)]
        };
        [first + (border - 1), second + (border - 1)]
    }

    /// The lanes in which `texel`, and the next, lie beyond a side that does not repeat.
    #[inline(always)]
    pub(super) fn outside<S: Simd>(self, texel: I<S>, side: I<S>) -> [u16; 2] {
        if self.fold == Fold::Repeat {
            return [0; 2];
        }
        [(texel.lt(1) | texel.gt(side)).bits(), !texel.lt(side).bits()]
    }
}

#[inline(always)]
fn fraction<S: Simd>(number: F<S>) -> F<S> {
    number - number.floor()
}
