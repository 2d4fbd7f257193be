//! Turns coordinates into the places of texels in memory, and the weights of a filter (§3.8.7, §3.8.8).
//!
//! Every layer has an apron that repeats its far side; see `texture::rows`. So a filter's four
//! texels are always two neighbouring stacks, and the wrap modes differ only in how far towards the
//! apron they let a position go. Where the apron stands for the border colour, the lanes that reach
//! it are noted, and `fetch` puts that colour in.

use super::locate::Point;
use crate::shade::color::weight;
use crate::simd::{F, I, M, Simd, Words};
use crate::texture::Image;
use crate::{Channels, Dimension, Filter, Texturing, Wrap};

/// The bits of a position that lie between two columns, two rows and two layers.
const POSITION_BITS: [u32; 3] = [8, 7, 8];

/// What sixteen fragments read from one layer of one level.
#[derive(Clone, Copy, Default)]
pub(super) struct Taps {
    /// The index of the first stack.
    pub(super) first: Words,
    /// A linear filter's weight for the second column; see [`weight`].
    pub(super) across: Words,
    /// And its weights for the two rows; see [`stack_weight`].
    pub(super) up: Words,
    /// For depths, which are not stacked: the index of the texel above the first.
    pub(super) above: Words,
    /// For depths: r, to compare them with.
    pub(super) reference: Words,
    /// The lanes in which the first and second column, and then row, are the border colour.
    pub(super) outside: [[u16; 2]; 2],
}

/// Where one block's taps go.
pub(super) struct Slot<'a> {
    pub(super) taps: &'a mut Taps,
    /// For a volume: those of the second layer, and its weight.
    pub(super) next: &'a mut Taps,
    pub(super) share: &'a mut Words,
}

/// The levels that a sampler uses, from its base level on, and its way of wrapping.
#[derive(Debug)]
pub(super) struct Addressing {
    dimension: Dimension,
    wrap: [Wrap; 3],
    /// The first level's. Each of the others is half the one before.
    size: [i32; 3],
    /// In stacks, a lane for each level.
    starts: Words,
    layer_pitches: Words,
    apron: i32,
    has_border: bool,
    is_depth: bool,
    pub(super) meets_border_color: bool,
    pub(super) last_level: i32,
}

/// Which texels a filter takes.
#[derive(Clone, Copy)]
pub(super) struct Reach<S: Simd> {
    pub(super) filter: Filter,
    /// With a linear filter, lanes that are moved to the centre of their texel.
    pub(super) is_nearest: Option<M<S>>,
}

/// A mipmap level for each lane.
#[derive(Clone, Copy)]
pub(super) struct Level<S: Simd> {
    /// `None` for the base level.
    numbers: Option<I<S>>,
    size: [I<S>; 2],
    /// The index of the apron's first stack.
    start: I<S>,
}

impl Addressing {
    /// `base` is the base level's first image.
    pub(super) fn new(texturing: &Texturing, base: &Image) -> Self {
        let Texturing { texture, sampler, .. } = texturing;
        let dimension = texture.dimension();
        let shape = base.shape;
        let mut wrap = sampler.wrap;
        match dimension {
            Dimension::One => wrap[1..].fill(Wrap::ClampToEdge),
            Dimension::Three => {}
            _ => wrap[2] = Wrap::ClampToEdge,
        }
        let is_linear = [sampler.magnify, sampler.minify].contains(&Filter::Linear);
        let passes_edge = wrap.contains(&Wrap::ClampToBorder) || is_linear && wrap.contains(&Wrap::Clamp);
        let mut addressing = Self {
            dimension,
            wrap,
            size: shape.size().map(|side| side as i32),
            starts: Words::default(),
            layer_pitches: Words::default(),
            apron: shape.apron() as i32,
            has_border: shape.has_border,
            is_depth: matches!(shape.channels, Channels::Depth(_)),
            meets_border_color: passes_edge && !shape.has_border,
            last_level: 0,
        };
        let wanted = if sampler.mipmap.is_some() { sampler.max_level.saturating_sub(sampler.base_level) } else { 0 };
        let images = texture.images().iter().filter(|image| image.index.face == 0 && image.index >= base.index);
        let stack_bits = shape.channels.stack_bytes().ilog2();
        for (lane, image) in (0..=wanted.min(shape.reductions()).min(15)).zip(images) {
            if image.index.level != base.index.level + lane {
                break;
            }
            addressing.starts.0[lane] = (image.bytes.start >> stack_bits) as u32;
            addressing.layer_pitches.0[lane] = (image.shape.layer_bytes() >> stack_bits) as u32;
            addressing.last_level = lane as i32;
        }
        addressing
    }

    pub(super) fn is_volume(&self) -> bool {
        self.dimension == Dimension::Three
    }

    #[inline(always)]
    pub(super) fn base_level<S: Simd>(&self) -> Level<S> {
        let size = [I::splat(self.size[0]), I::splat(self.size[1])];
        Level { numbers: None, size, start: I::splat(self.starts.0[0] as i32) }
    }

    #[inline(always)]
    pub(super) fn levels<S: Simd>(&self, numbers: I<S>) -> Level<S> {
        let size = [I::splat(self.size[0]).shr_each(numbers).max(1), I::splat(self.size[1]).shr_each(numbers).max(1)];
        Level { numbers: Some(numbers), size, start: I::load(&self.starts.0).permute(numbers) }
    }

    /// `third` is r, or the face of a cube.
    #[inline(always)]
    pub(super) fn aim<S: Simd>(
        &self,
        level: Level<S>,
        reach: Reach<S>,
        [s, t, _]: &Point,
        third: &Words,
        slot: Slot<'_>,
    ) {
        let taps = &mut *slot.taps;
        let across = self.position(0, I::load(&s.0).as_float(), level.size[0], reach);
        let up = self.position(1, I::load(&t.0).as_float(), level.size[1], reach);
        let mut cell = [across >> POSITION_BITS[0], up >> POSITION_BITS[1]];
        if self.meets_border_color {
            taps.outside = [self.outside(0, cell[0], level.size[0]), self.outside(1, cell[1], level.size[1])];
        } else if self.has_border {
            for axis in 0..2 {
                if self.wrap[axis] == Wrap::Repeat {
                    // The last texel and the first are neighbours only beyond the border.
                    let is_between = cell[axis].eq(0) | cell[axis].eq(level.size[axis]);
                    cell[axis] = (level.size[axis] + 2).where_else(is_between, cell[axis]);
                }
            }
        }
        let pitch = level.size[0] + self.apron;
        let mut first = level.start + cell[1] * pitch + cell[0];
        if reach.filter == Filter::Linear {
            taps.across = weight(across, POSITION_BITS[0]).to_words();
            taps.up = stack_weight(up).to_words();
        }
        match self.dimension {
            Dimension::Three => return self.aim_at_layers(level, reach, first, third, slot),
            Dimension::Cube => first = first + I::load(&third.0) * self.layer_pitch(level),
            _ => {}
        }
        taps.first = first.to_words();
        if self.is_depth {
            taps.above = (first + pitch).to_words();
            taps.reference = *third;
        }
    }

    /// A volume has no apron in front or behind, so its two layers are found one by one.
    #[inline(always)]
    fn aim_at_layers<S: Simd>(
        &self,
        level: Level<S>,
        reach: Reach<S>,
        within: I<S>,
        r: &Words,
        Slot { taps, next, share }: Slot<'_>,
    ) {
        let mut depth = I::splat(self.size[2]);
        if let Some(numbers) = level.numbers {
            depth = depth.shr_each(numbers).max(1);
        }
        let position = self.position(2, I::load(&r.0).as_float(), depth, reach);
        let cell = position >> POSITION_BITS[2];
        let lowest = i32::from(!self.has_border);
        let layers = if self.wrap[2] == Wrap::Repeat {
            [depth.where_else(cell.eq(0), cell), (cell + 1).where_else(cell.lt(depth), 1)]
        } else {
            let highest = depth + (1 - lowest);
            [cell.max(lowest).min(highest), (cell + 1).min(highest)]
        };
        let layer_pitch = self.layer_pitch(level);
        taps.first = (within + (layers[0] - lowest) * layer_pitch).to_words();
        next.first = (within + (layers[1] - lowest) * layer_pitch).to_words();
        next.across = taps.across;
        next.up = taps.up;
        *share = weight(position, POSITION_BITS[2]).to_words();
        if self.meets_border_color {
            let [is_before, is_behind] = self.outside(2, cell, depth);
            let [[left, right], rows] = taps.outside;
            taps.outside = [[left | is_before, right | is_before], rows];
            next.outside = [[left | is_behind, right | is_behind], rows];
        }
    }

    #[inline(always)]
    fn layer_pitch<S: Simd>(&self, level: Level<S>) -> I<S> {
        match level.numbers {
            Some(numbers) => I::load(&self.layer_pitches.0).permute(numbers),
            None => I::splat(self.layer_pitches.0[0] as i32),
        }
    }

    /// The filter's first texel along an axis, counted from the apron, with [`POSITION_BITS`] towards the second.
    #[inline(always)]
    fn position<S: Simd>(&self, axis: usize, coordinate: F<S>, side: I<S>, reach: Reach<S>) -> I<S> {
        let wrap = self.wrap[axis];
        let bits = POSITION_BITS[axis];
        let side = side.to_float();
        let mut texels = match wrap {
            Wrap::Repeat => fraction(coordinate) * side,
            Wrap::MirroredRepeat => (F::splat(1.0) - (fraction(coordinate * 0.5) * 2.0 - 1.0).abs()) * side,
            _ if self.dimension == Dimension::Rectangle => coordinate,
            _ => coordinate * side,
        };
        if wrap != Wrap::Repeat {
            let inset = match wrap {
                Wrap::ClampToBorder => -0.5,
                Wrap::Clamp => 0.0,
                _ => 0.5,
            };
            texels = texels.max(inset).min(side - inset);
        }
        // Half a texel back to reach the centres, and a whole one on to pass the apron.
        let linear = (texels * (1 << bits) as f32).round() + (1 << (bits - 1));
        if reach.filter == Filter::Linear && reach.is_nearest.is_none() {
            return linear;
        }
        let mut nearest = texels.floor() + 1.0;
        if wrap != Wrap::ClampToBorder {
            nearest = nearest.min(side);
        }
        match reach.is_nearest {
            Some(is_nearest) => (nearest.round() << bits).where_else(is_nearest, linear),
            None => nearest.round() << bits,
        }
    }

    /// The lanes in which the texel at `cell`, and the next, lie beyond a clamped side.
    #[inline(always)]
    fn outside<S: Simd>(&self, axis: usize, cell: I<S>, side: I<S>) -> [u16; 2] {
        if self.wrap[axis] == Wrap::Repeat {
            return [0; 2];
        }
        [(cell.lt(1) | cell.gt(side)).bits(), !cell.lt(side).bits()]
    }
}

#[inline(always)]
fn fraction<S: Simd>(number: F<S>) -> F<S> {
    number - number.floor()
}

/// For a number counted in 128ths: the shares of a stack's texels, negated so that 128 fits a signed byte.
#[inline(always)]
fn stack_weight<S: Simd>(fixed: I<S>) -> I<S> {
    ((fixed & 0x7F) * 0x0001_0001).mul_u16(0xFF01_FF01_u32 as i32) | 0x0080_0080
}
