//! Texture sampling (§3.8.7 to §3.8.9), with a level of detail for each pixel.
//!
//! It has three steps. `locate` finds the fragments' coordinates, `address` turns those into taps,
//! which are places in memory and weights, and `fetch` reads and filters the texels. Each is a loop
//! of its own over a few blocks, short enough for the processor to work on several blocks at once.
//!
//! Every filter is made of bilinear ones. A second layer of a volume, a second mipmap level and the
//! further samples of `anisotropy` each run the same loops again, on the blocks that need them.

mod address;
mod anisotropy;
mod depth;
mod fetch;
mod group;
mod locate;
mod place;
mod wrap;

use std::sync::Arc;

pub(super) use group::GROUP;
pub(super) use locate::{Locator, Points};

use self::address::{Addressing, Case, Clamped, General, Repeated, Taps};
use self::fetch::Format;
use self::group::{Group, LOD_BITS, PerBlock};
use self::wrap::Reach;
use super::Block;
use super::color::{Color, Texels, weight};
use crate::simd::{I, Simd, Words, vectorized};
use crate::{Channels, Filter, Sampler, Texture, Texturing};

/// One whole level of detail.
const LEVEL: i32 = 1 << LOD_BITS;

/// A texture and its sampler, with all that sampling needs worked out.
#[derive(Debug)]
pub(super) struct Sampling {
    texture: Arc<Texture>,
    pub(super) locator: Locator,
    magnify: Filter,
    minify: Filter,
    /// `None` if λ makes no difference.
    selection: Option<LevelSelection>,
    addressing: Addressing,
    format: Format,
}

/// How λ chooses a filter and levels, with the sampler's bias and limits folded in.
#[derive(Clone, Copy, Debug)]
struct LevelSelection {
    most_magnified: i32,
    /// The level is `(λ + offset) & kept_bits`, within `limits`. Its fraction is the next level's share.
    offset: i32,
    kept_bits: i32,
    limits: [i32; 2],
}

/// What passes between the loops.
#[derive(Default)]
pub(super) struct Scratch {
    levels: LevelScratch,
    probes: anisotropy::Scratch,
}

#[derive(Default)]
struct LevelScratch {
    layers: LayerScratch,
    /// The finer of the two levels, with its fraction.
    chosen: PerBlock<Words>,
    /// The blocks that have a share in a second level. Its shares and texels are in this order.
    blended: PerBlock<usize>,
    shares: PerBlock<Words>,
    coarser: PerBlock<Texels>,
}

#[derive(Default)]
struct LayerScratch {
    taps: Taps,
    /// Those of a volume's second layer.
    texels: PerBlock<Texels>,
}

impl LevelSelection {
    fn new(sampler: &Sampler, last_level: i32) -> Self {
        // No λ comes near this limit, which keeps the sums from overflowing.
        let fixed = |lod: f32| (lod.clamp(-1024.0, 1024.0) * LEVEL as f32) as i32;
        let bias = fixed(sampler.lod_bias);
        let limits = [sampler.min_lod, sampler.max_lod].map(fixed);
        let (rounding, kept_bits) = if sampler.mipmap == Some(Filter::Nearest) { (LEVEL / 2, -LEVEL) } else { (0, -1) };
        let most_magnified = match limits {
            [_, ..=0] => i32::MAX,
            [(1..), _] => i32::MIN,
            _ => -bias,
        };
        let limits = limits.map(|lod| ((lod + rounding) & kept_bits).clamp(0, last_level * LEVEL));
        Self { most_magnified, offset: bias + rounding, kept_bits, limits }
    }
}

impl Sampling {
    /// The unit's planes start at `first_plane`. `None` if the texture lacks its base level.
    pub(super) fn new(texturing: &Texturing, first_plane: usize) -> Option<Self> {
        let Texturing { texture, sampler, .. } = texturing;
        let base = texture.mipmaps(sampler.base_level).next()?;
        let addressing = Addressing::new(texturing, base);
        let needs_lod = sampler.magnify != sampler.minify || addressing.last_level > 0;
        Some(Self {
            texture: Arc::clone(texture),
            locator: Locator::new(texturing, base.layout.shape, first_plane, needs_lod),
            magnify: sampler.magnify,
            minify: sampler.minify,
            selection: needs_lod.then(|| LevelSelection::new(sampler, addressing.last_level)),
            format: Format::new(texturing, base.layout, addressing.meets_border_color),
            addressing,
        })
    }

    /// What its texels count as.
    pub(super) fn channels(&self) -> Channels {
        self.format.channels
    }

    /// Sets the texels of a [`GROUP`] of blocks or fewer, whose points start at `first`.
    pub(super) fn sample<S: Simd>(
        &self,
        blocks: &[Block],
        points: &Points,
        first: usize,
        scratch: &mut Scratch,
        texels: &mut [Texels; GROUP],
    ) {
        let range = first..first + blocks.len();
        let group = Group { blocks, points: &points.places[range.clone()], thirds: &points.thirds[range.clone()] };
        if self.locator.is_anisotropic() {
            self.filter_anisotropically::<S>(group, &points.probes[range], scratch, texels);
        } else {
            self.filter::<S>(group, &mut scratch.levels, texels);
        }
    }

    fn filter<S: Simd>(&self, group: Group<'_>, scratch: &mut LevelScratch, texels: &mut [Texels; GROUP]) {
        let texels = &mut texels[..group.blocks.len()];
        if S::IS_SCALAR {
            return self.filter_in_case::<S, General>(group, scratch, texels);
        }
        match self.addressing.case {
            Repeated::FOLD => self.filter_in_case::<S, Repeated>(group, scratch, texels),
            Clamped::FOLD => self.filter_in_case::<S, Clamped>(group, scratch, texels),
            _ => self.filter_in_case::<S, General>(group, scratch, texels),
        }
    }

    fn filter_in_case<S: Simd, C: Case>(&self, group: Group<'_>, scratch: &mut LevelScratch, texels: &mut [Texels]) {
        let Some(selection) = self.selection else {
            self.aim_at_base::<S, C>(group, &mut scratch.layers);
            return self.read::<S>(self.magnify, &mut scratch.layers, texels);
        };
        let filter = if self.magnify == self.minify { self.magnify } else { Filter::Linear };
        let blended = self.aim_at_finer::<S, C>(selection, filter, group, scratch);
        self.read::<S>(filter, &mut scratch.layers, texels);
        if blended > 0 {
            self.aim_at_coarser::<S, C>(group, blended, scratch);
            self.read::<S>(self.minify, &mut scratch.layers, &mut scratch.coarser.0[..blended]);
            blend::<S>(texels, scratch.blended.0[..blended].iter().copied(), &scratch.coarser, &scratch.shares);
        }
    }

    fn aim_at_base<S: Simd, C: Case>(&self, group: Group<'_>, scratch: &mut LayerScratch) {
        vectorized!(S, {
            self.addressing.start(&mut scratch.taps);
            let memory = self.texture.memory();
            let level = self.addressing.base_level::<S>();
            let reach = Reach { filter: self.magnify, is_nearest: None };
            for at in 0..group.points.len() {
                self.addressing.aim::<S, C>(level, reach, (group, at), (&mut scratch.taps, at));
                // In a flat texture this costs as much where it is magnified as it gains elsewhere.
                if self.addressing.is_volume() {
                    self.format.prefetch(memory, &scratch.taps, at);
                }
            }
        });
    }

    /// It gives the number of blocks that need a coarser level too.
    fn aim_at_finer<S: Simd, C: Case>(
        &self,
        selection: LevelSelection,
        filter: Filter,
        group: Group<'_>,
        scratch: &mut LevelScratch,
    ) -> usize {
        vectorized!(S, {
            let LevelSelection { most_magnified, offset, kept_bits, limits: [lowest, highest] } = selection;
            self.addressing.start(&mut scratch.layers.taps);
            let memory = self.texture.memory();
            let mut blended = 0;
            for (at, (point, block)) in group.points.iter().zip(group.blocks).enumerate() {
                let lod = I::<S>::load(&point[2].0);
                let is_nearest = match (self.magnify, self.minify) {
                    (Filter::Nearest, Filter::Linear) => Some(!lod.gt(most_magnified)),
                    (Filter::Linear, Filter::Nearest) => Some(lod.gt(most_magnified)),
                    _ => None,
                };
                let chosen = ((lod + offset) & kept_bits).clamp(lowest, highest);
                let level = self.addressing.levels(chosen >> LOD_BITS);
                self.addressing.aim::<S, C>(
                    level,
                    Reach { filter, is_nearest },
                    (group, at),
                    (&mut scratch.layers.taps, at),
                );
                // A texture with mipmaps is seldom small enough for the cache.
                self.format.prefetch(memory, &scratch.layers.taps, at);
                scratch.chosen[at] = chosen.to_words();
                scratch.blended[blended] = at;
                blended += usize::from(chosen.has(LEVEL as u32 - 1).bits() & block.mask != 0);
            }
            blended
        })
    }

    /// Only minified fragments have a share in a second level.
    fn aim_at_coarser<S: Simd, C: Case>(&self, group: Group<'_>, blended: usize, scratch: &mut LevelScratch) {
        vectorized!(S, {
            self.addressing.start(&mut scratch.layers.taps);
            let memory = self.texture.memory();
            let reach = Reach { filter: self.minify, is_nearest: None };
            for (slot, &at) in scratch.blended.0[..blended].iter().enumerate() {
                let finer = I::<S>::load(&scratch.chosen[at].0);
                let level = self.addressing.levels(((finer >> LOD_BITS) + 1).min(self.addressing.last_level));
                self.addressing.aim::<S, C>(level, reach, (group, at), (&mut scratch.layers.taps, slot));
                self.format.prefetch(memory, &scratch.layers.taps, slot);
                scratch.shares[slot] = weight(finer, LOD_BITS).to_words();
            }
        });
    }

    /// Filters within one level.
    fn read<S: Simd>(&self, filter: Filter, scratch: &mut LayerScratch, texels: &mut [Texels]) {
        self.format.fetch::<S>(&self.texture, filter, &mut scratch.taps, 0, texels);
        if self.addressing.is_volume() && filter == Filter::Linear {
            self.format.fetch::<S>(&self.texture, filter, &mut scratch.taps, 1, &mut scratch.texels.0[..texels.len()]);
            blend::<S>(texels, 0..texels.len(), &scratch.texels, &scratch.taps.behind);
        }
    }
}

/// Gives the texels of some `blocks` their shares of others.
fn blend<S: Simd>(
    texels: &mut [Texels],
    blocks: impl Iterator<Item = usize>,
    others: &PerBlock<Texels>,
    shares: &PerBlock<Words>,
) {
    vectorized!(S, {
        for (at, (other, share)) in blocks.zip(others.0.iter().zip(&shares.0)) {
            texels[at] = Color::<S>::load(&texels[at]).lerp(Color::load(other), I::load(&share.0)).to_words();
        }
    });
}
