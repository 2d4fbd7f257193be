//! Turns coordinates into taps: the places of texels in memory, and the weights of a filter.
//!
//! A layer of colours has an apron that repeats its far side; see `texture::rows`. So a filter's four
//! texels are always neighbours, and one index finds them all. Where the apron stands for
//! the border colour, the lanes that reach it are noted, and `fetch` puts that colour in.

use super::depth::DepthTaps;
use super::group::{FACE_BITS, GROUP, Group, PerBlock};
use super::wrap::{Axis, Fold, Reach};
use crate::grid::TILE_BITS;
use crate::shade::color::weight;
use crate::simd::{I, Indices, Quad, Simd, Words};
use crate::texture::{Image, column_term, row_term};
use crate::{Channels, Dimension, Filter, Texturing, Wrap};

/// The bits of a position that lie between two columns, two rows and two layers.
const POSITION_BITS: [u32; 3] = [8, 7, 8];

/// What each of a group of blocks reads from one level.
#[derive(Default)]
pub(super) struct Taps {
    /// One layer, but for a volume two.
    pub(super) layers: [LayerTaps; 2],
    /// A linear filter's weight for the second column; see [`weight`].
    pub(super) across: PerBlock<Words>,
    /// And its weights for the two rows; see [`stack_weight`].
    pub(super) up: PerBlock<Words>,
    /// And for the second layer.
    pub(super) behind: PerBlock<Words>,
    pub(super) depths: PerBlock<DepthTaps>,
}

#[derive(Default)]
pub(super) struct LayerTaps {
    /// The first texel.
    pub(super) first: Indices<GROUP>,
    pub(super) outside: PerBlock<Outside>,
}

/// The lanes in which the first and second column, and then row, are the border colour.
pub(super) type Outside = [[u16; 2]; 2];

/// The levels that a sampler uses, from its base level on, and its way of wrapping.
#[derive(Debug)]
pub(super) struct Addressing {
    dimension: Dimension,
    axes: [Axis; 3],
    /// The [`Case::FOLD`] of the narrowest case that it fits.
    pub(super) case: Option<Fold>,
    /// The first level's. Each of the others is half the one before.
    size: [i32; 3],
    /// In texels, or in tiles for depths. There is a lane for each level.
    starts: Words,
    layer_pitches: Words,
    /// The last texel in memory at which a filter can start.
    last_texel: usize,
    apron: i32,
    has_border: bool,
    is_depth: bool,
    /// It has one layer, of colours.
    is_flat: bool,
    pub(super) meets_border_color: bool,
    pub(super) last_level: i32,
}

/// What a loop knows of its texture when it is compiled, so that the usual textures skip the rarer branches.
pub(super) trait Case {
    /// That of every axis, where there is no border and coordinates are fractions. With `None` the texture may be any.
    const FOLD: Option<Fold>;
}

pub(super) struct Repeated;
pub(super) struct Clamped;
pub(super) struct General;

impl Case for Repeated {
    const FOLD: Option<Fold> = Some(Fold::Repeat);
}

impl Case for Clamped {
    const FOLD: Option<Fold> = Some(Fold::Clamp);
}

impl Case for General {
    const FOLD: Option<Fold> = None;
}

/// A mipmap level for each lane.
#[derive(Clone, Copy)]
pub(super) struct Level<S: Simd> {
    /// `None` for the base level.
    numbers: Option<I<S>>,
    size: [I<S>; 2],
    start: I<S>,
}

impl Addressing {
    /// `base` is the base level's first image.
    pub(super) fn new(texturing: &Texturing, base: &Image) -> Self {
        let Texturing { texture, sampler, .. } = texturing;
        let dimension = texture.dimension();
        let layout = base.layout;
        let shape = layout.shape;
        let mut wrap = sampler.wrap;
        match dimension {
            Dimension::One => wrap[1..].fill(Wrap::ClampToEdge),
            Dimension::Three => {}
            _ => wrap[2] = Wrap::ClampToEdge,
        }
        let axes = wrap.map(|wrap| Axis::new(wrap, dimension == Dimension::Rectangle));
        let is_linear = [sampler.magnify, sampler.minify].contains(&Filter::Linear);
        let passes_edge = wrap.contains(&Wrap::ClampToBorder) || is_linear && wrap.contains(&Wrap::Clamp);
        let is_depth = matches!(shape.channels, Channels::Depth(_));
        let used = &axes[..if dimension == Dimension::Three { 3 } else { 2 }];
        let is_usual = dimension != Dimension::Rectangle && !shape.has_border;
        let texel_bits = layout.encoding().bytes().max(1).ilog2();
        // Plain texels take a second load, a row further on.
        let loaded = size_of::<Quad>() + if layout.is_stacked { 0 } else { layout.row_bytes() };
        let mut addressing = Self {
            dimension,
            axes,
            case: Some(axes[0].fold).filter(|&fold| is_usual && used.iter().all(|axis| axis.fold == fold)),
            size: shape.size().map(|side| side as i32),
            starts: Words::default(),
            layer_pitches: Words::default(),
            last_texel: texture.memory().len().saturating_sub(loaded) >> texel_bits,
            apron: layout.apron() as i32,
            has_border: shape.has_border,
            is_depth,
            is_flat: !is_depth && !matches!(dimension, Dimension::Three | Dimension::Cube),
            meets_border_color: passes_edge && !shape.has_border,
            last_level: 0,
        };
        let wanted = if sampler.mipmap.is_some() { sampler.max_level.saturating_sub(sampler.base_level) } else { 0 };
        for (lane, image) in texture.mipmaps(base.index.level).take(wanted.saturating_add(1)).enumerate() {
            addressing.starts.0[lane] =
                if is_depth { image.tiles.start } else { image.bytes.start >> texel_bits } as u32;
            addressing.layer_pitches.0[lane] =
                if is_depth { image.tiles.len() } else { image.layout.layer_bytes() >> texel_bits } as u32;
            addressing.last_level = lane as i32;
        }
        addressing
    }

    pub(super) fn is_volume(&self) -> bool {
        self.dimension == Dimension::Three && !self.is_depth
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

    /// Empties the taps, for the first block of a group.
    #[inline(always)]
    pub(super) fn start(&self, taps: &mut Taps) {
        for layer in &mut taps.layers {
            layer.first.reset(self.last_texel);
        }
    }

    /// Adds the taps of one `block` of a group. They go `at` the next place.
    #[inline(always)]
    pub(super) fn aim<S: Simd, C: Case>(
        &self,
        level: Level<S>,
        reach: Reach<S>,
        (group, block): (Group<'_>, usize),
        (taps, at): (&mut Taps, usize),
    ) {
        let axes = [self.axis::<C>(0), self.axis::<C>(1)];
        let [s, t, _] = &group.points[block];
        let across = axes[0].position(I::load(&s.0).as_float(), level.size[0], POSITION_BITS[0], reach);
        let up = axes[1].position(I::load(&t.0).as_float(), level.size[1], POSITION_BITS[1], reach);
        let mut texel = [across.texel, up.texel];
        if reach.filter == Filter::Linear {
            taps.across[at] = weight(across.fixed, POSITION_BITS[0]).to_words();
            taps.up[at] = stack_weight(up.fixed).to_words();
        }
        if C::FOLD != Some(Fold::Repeat) && self.meets_border_color {
            taps.layers[0].outside[at] =
                [axes[0].outside(texel[0], level.size[0]), axes[1].outside(texel[1], level.size[1])];
        }
        if C::FOLD.is_none() && self.has_border && !self.is_depth {
            for axis in 0..2 {
                if axes[axis].fold == Fold::Repeat {
                    // The last texel and the first are neighbours only beyond the border.
                    let is_between = texel[axis].eq(0) | texel[axis].eq(level.size[axis]);
                    texel[axis] = (level.size[axis] + 2).where_else(is_between, texel[axis]);
                }
            }
        }
        let first = level.start + texel[1] * (level.size[0] + self.apron) + texel[0];
        if self.is_flat {
            return taps.layers[0].first.push(first);
        }
        let third = &group.thirds[block];
        if self.is_depth {
            self.aim_at_depths::<S, C>(level, texel, third, group.blocks[block].mask, &mut taps.depths[at]);
        } else if self.dimension == Dimension::Cube {
            taps.layers[0].first.push(first + I::load(&third.0) * self.layer_pitch(level));
        } else {
            self.aim_at_layers::<S, C>(level, reach, first, third, taps, at);
        }
    }

    /// `first` is the texel that the filter would start at in a volume's first layer.
    #[inline(always)]
    fn aim_at_layers<S: Simd, C: Case>(
        &self,
        level: Level<S>,
        reach: Reach<S>,
        first: I<S>,
        r: &Words,
        taps: &mut Taps,
        at: usize,
    ) {
        let axis = self.axis::<C>(2);
        let mut depth = I::splat(self.size[2]);
        if let Some(numbers) = level.numbers {
            depth = depth.shr_each(numbers).max(1);
        }
        let position = axis.position(I::load(&r.0).as_float(), depth, POSITION_BITS[2], reach);
        let layer_pitch = self.layer_pitch(level);
        for (taps, layer) in taps.layers.iter_mut().zip(axis.pair(position.texel, depth, self.has_border)) {
            taps.first.push(first + layer * layer_pitch);
        }
        taps.behind[at] = weight(position.fixed, POSITION_BITS[2]).to_words();
        if C::FOLD != Some(Fold::Repeat) && self.meets_border_color {
            let [[left, right], rows] = taps.layers[0].outside[at];
            for (taps, is_outside) in taps.layers.iter_mut().zip(axis.outside(position.texel, depth)) {
                taps.outside[at] = [[left | is_outside, right | is_outside], rows];
            }
        }
    }

    #[inline(always)]
    fn aim_at_depths<S: Simd, C: Case>(
        &self,
        level: Level<S>,
        texel: [I<S>; 2],
        r: &Words,
        mask: u16,
        taps: &mut DepthTaps,
    ) {
        let [left, right] = self.axis::<C>(0).pair(texel[0], level.size[0], self.has_border);
        let [bottom, top] = self.axis::<C>(1).pair(texel[1], level.size[1], self.has_border);
        let tiles_across = ((level.size[0] + (2 * i32::from(self.has_border) - 1)) >> TILE_BITS) + 1;
        let mut reference = I::<S>::load(&r.0);
        let mut start = level.start;
        if self.dimension == Dimension::Cube {
            start = start + (reference & FACE_BITS) * self.layer_pitch(level);
            reference = reference & !FACE_BITS;
        }
        let columns = [column_term(left), column_term(right)];
        let rows = [row_term(bottom, start, tiles_across), row_term(top, start, tiles_across)];
        for corner in 0..4 {
            taps.corners[corner] = (rows[corner / 2] + columns[corner % 2]).to_words();
        }
        taps.reference = reference.to_words();
        taps.mask = mask;
    }

    #[inline(always)]
    fn axis<C: Case>(&self, number: usize) -> Axis {
        let mut axis = self.axes[number];
        if let Some(fold) = C::FOLD {
            axis.fold = fold;
            axis.counts_texels = false;
        }
        axis
    }

    #[inline(always)]
    fn layer_pitch<S: Simd>(&self, level: Level<S>) -> I<S> {
        match level.numbers {
            Some(numbers) => I::load(&self.layer_pitches.0).permute(numbers),
            None => I::splat(self.layer_pitches.0[0] as i32),
        }
    }
}

/// For a number counted in 128ths: the shares of a stack's texels, negated so that 128 fits a signed byte.
#[inline(always)]
fn stack_weight<S: Simd>(fixed: I<S>) -> I<S> {
    (((fixed & 0x7F) * 0x0101_0101) ^ 0xFF80_FF80_u32 as i32).add_u16(0x0100_0100)
}
