//! Applies the enabled texture units to a wave (§3.8.15).
//!
//! A few blocks at a time, every unit is sampled, and then each environment runs in turn. So any
//! unit can combine the texel of any other.

use super::color::Texels;
use super::combine::Combine;
use super::sample::{self, GROUP, Locator, Points, Sampling};
use super::{Block, texture_env};
use crate::simd::{Simd, Words, prefetch_all};
use crate::{CombineSource, TexEnv, Texturing, pack_rgba};

/// The units that have a texture, in order.
#[derive(Debug, Default)]
pub(super) struct Units(Vec<Unit>);

#[derive(Debug)]
struct Unit {
    /// See [`Texturing::unit`].
    number: usize,
    sampling: Sampling,
    env: Env,
}

#[derive(Debug)]
enum Env {
    /// One of those from before `GL_COMBINE`, with its colour.
    Simple(TexEnv, u32),
    Combine(Combine),
    /// It reads a unit that has no texture (ARB_texture_env_crossbar).
    Disabled,
}

/// A wave's room for texturing. It grows to the number of units in use.
#[derive(Default)]
pub(super) struct Scratch {
    pub(super) points: Vec<Points>,
    texels: Vec<[Texels; GROUP]>,
    primaries: [Words; GROUP],
    sampling: sample::Scratch,
}

impl Units {
    /// Each comes with the offset of its planes in a shape.
    pub(super) fn new<'a>(enabled: impl Iterator<Item = (&'a Texturing, usize)> + Clone) -> Self {
        let unit = |(texturing, first_plane): (&Texturing, usize)| {
            Some(Unit { number: texturing.unit, sampling: Sampling::new(texturing, first_plane)?, env: Env::Disabled })
        };
        let mut units = Self(Vec::with_capacity(enabled.clone().count()));
        units.0.extend(enabled.clone().filter_map(unit));
        for (texturing, _) in enabled {
            if let Some(place) = units.place_of(texturing.unit) {
                units.0[place].env = units.env(texturing);
            }
        }
        units
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline(always)]
    pub(super) fn prefetch(&self) {
        prefetch_all(self.0.as_slice());
    }

    pub(super) fn locators(&self) -> impl ExactSizeIterator<Item = &Locator> {
        self.0.iter().map(|unit| &unit.sampling.locator)
    }

    /// Textures the `colors` of `blocks`, whose points are in `scratch`.
    pub(super) fn apply<S: Simd>(&self, blocks: &[Block], colors: &mut [Words], scratch: &mut Scratch) {
        let reads_primary = self.0.iter().any(|unit| matches!(&unit.env, Env::Combine(env) if env.reads_primary()));
        for (index, (blocks, colors)) in blocks.chunks(GROUP).zip(colors.chunks_mut(GROUP)).enumerate() {
            for (unit, (points, texels)) in self.0.iter().zip(scratch.points.iter().zip(&mut scratch.texels)) {
                unit.sampling.sample::<S>(blocks, points, index * GROUP, &mut scratch.sampling, texels);
            }
            if reads_primary {
                scratch.primaries[..colors.len()].copy_from_slice(colors);
            }
            for (unit, texels) in self.0.iter().zip(&scratch.texels) {
                match &unit.env {
                    Env::Simple(env, color) => {
                        texture_env::run::<S>(*env, *color, unit.sampling.channels(), texels, colors)
                    }
                    Env::Combine(combine) => combine.run::<S, GROUP>(&scratch.texels, &scratch.primaries, colors),
                    Env::Disabled => {}
                }
            }
        }
    }

    fn place_of(&self, number: usize) -> Option<usize> {
        self.0.iter().position(|unit| unit.number == number)
    }

    fn env(&self, texturing: &Texturing) -> Env {
        let color = pack_rgba(texturing.env_color);
        let TexEnv::Combine { rgb, alpha } = texturing.env else { return Env::Simple(texturing.env, color) };
        let place_of = |source| match source {
            CombineSource::Unit(number) => self.place_of(number),
            _ => self.place_of(texturing.unit),
        };
        Combine::new([rgb, alpha], color, place_of).map_or(Env::Disabled, Env::Combine)
    }
}

impl Scratch {
    #[inline(always)]
    pub(super) fn make_room(&mut self, units: &Units) {
        if self.points.len() < units.0.len() {
            self.grow(units.0.len());
        }
    }

    #[cold]
    fn grow(&mut self, units: usize) {
        self.points.resize_with(units, bytemuck::Zeroable::zeroed);
        self.texels.resize_with(units, Default::default);
    }
}
