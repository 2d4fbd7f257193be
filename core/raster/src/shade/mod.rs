//! Shading: gives fragments their colours (§3.8 to §3.10).
//!
//! Fragments are shaded a wave at a time, and each stage is one short loop over the wave. So a
//! state costs only the stages that it enables, every combination runs as tuned code with nothing
//! compiled for it, and the processor overlaps the texel fetches of neighbouring blocks.

mod color;
mod combine;
mod sample;
mod stages;
mod texture_env;
mod texturing;
mod wave;

pub(crate) use color::{Color, replace_bits};
pub(crate) use wave::{Block, Wave};

use self::texturing::Units;
use crate::frame::MAX_DEPTH;
use crate::input::State;
use crate::shape::{self, PER_X, PER_Y};
use crate::simd::{F, I, Simd};
use crate::tile::Test;
use crate::{Compare, Fog, Stipple, pack_rgba};

/// Where the blocks of a wave find their shapes.
pub(crate) trait Source<S: Simd> {
    fn at(&self, block: Block) -> impl Planes<S>;
}

/// The shapes of sixteen fragments.
pub(crate) trait Planes<S: Simd> {
    const IS_ONE_SHAPE: bool;

    /// A word of each fragment's shape; see [`crate::shape`].
    fn word(&self, word: usize) -> F<S>;
    /// Each fragment's x and y from its shape's origin.
    fn position(&self) -> [F<S>; 2];
    fn all_have(&self, flag: u32) -> bool;

    #[inline(always)]
    fn value(&self, attribute: usize) -> F<S> {
        let [x, y] = self.position();
        self.word(attribute) + self.word(attribute + PER_Y) * y + self.word(attribute + PER_X) * x
    }

    /// As stored.
    #[inline(always)]
    fn depth(&self) -> I<S> {
        stored_depth(self.value(shape::DEPTH))
    }

    /// The factor that corrects a value for perspective.
    #[inline(always)]
    fn unweight(&self) -> F<S> {
        if self.all_have(shape::AFFINE) { F::splat(1.0) } else { self.value(shape::WEIGHT).recip() }
    }
}

#[inline(always)]
pub(crate) fn stored_depth<S: Simd>(depth: F<S>) -> I<S> {
    depth.clamp(0.0, MAX_DEPTH as f32).round()
}

/// How much of its pixel a fragment covers, which scales its alpha (§3.10).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Coverage {
    Full,
    /// The product of the four distances, each clamped to 0 to 1.
    Edges,
    /// A disc of this radius. The first two distances are x and y from its centre.
    Disc(f32),
}

#[derive(Debug)]
pub(crate) struct Shader {
    units: Units,
    fog: Option<Fog>,
    alpha_test: Option<(Test, u8)>,
    pub(crate) adds_specular: bool,
    pub(crate) coverage: Coverage,
    pub(crate) line_stipple: Option<Stipple>,
}

impl Shader {
    /// With the stages that every kind of fragment shares.
    pub(crate) fn new(state: &State) -> Self {
        let alpha_test = state.merge.alpha_test.filter(|(compare, _)| *compare != Compare::Always);
        Self {
            units: Units::new(state.shading.texturing.iter().map(|texturing| (texturing, shape::TEXTURE))),
            fog: state.shading.fog,
            alpha_test: alpha_test.map(|(compare, reference)| (Test::new(compare), pack_rgba([reference; 4]) as u8)),
            adds_specular: false,
            coverage: Coverage::Full,
            line_stipple: None,
        }
    }

    pub(crate) fn discards(&self) -> bool {
        self.alpha_test.is_some() || self.coverage != Coverage::Full || self.line_stipple.is_some()
    }

    /// Whether it only interpolates the colour.
    pub(crate) fn is_plain(&self) -> bool {
        self.words() == shape::TEXTURE && !self.discards()
    }

    /// Whether it gains by [`Wave::pack`], and needs no shape after that.
    pub(crate) fn packs(&self) -> bool {
        !self.units.is_empty() && !self.adds_specular && !self.discards()
    }

    /// How much of a shape it reads.
    pub(crate) fn words(&self) -> usize {
        shape::GROUP
            + match self {
                Self { coverage: Coverage::Edges | Coverage::Disc(_), .. } => shape::DISTANCES,
                Self { adds_specular: true, .. } | Self { line_stipple: Some(_), .. } => shape::SPECULAR,
                _ if !self.units.is_empty() || self.fog.is_some() => shape::TEXTURE,
                _ => shape::COLOR,
            }
    }

    /// Sets the wave's colours, and clears the mask bits of the fragments that it discards.
    #[inline(always)]
    pub(crate) fn run<S: Simd, P: Source<S>>(&self, source: &P, wave: &mut Wave) {
        if let Some(stipple) = self.line_stipple {
            stages::stipple::<S>(stipple, source, wave);
        }
        if self.units.is_empty() && self.fog.is_none() {
            stages::interpolate_colors::<S>(source, wave);
        } else {
            stages::interpolate::<S>(self, true, source, wave);
        }
        self.finish::<S, P>(source, wave);
    }

    /// Likewise, for a wave that has its own colours to start from.
    #[inline(always)]
    pub(crate) fn run_on_colors<S: Simd, P: Source<S>>(&self, source: &P, wave: &mut Wave) {
        if !self.units.is_empty() || self.fog.is_some() {
            stages::interpolate::<S>(self, false, source, wave);
        }
        self.finish::<S, P>(source, wave);
    }

    #[inline(always)]
    fn finish<S: Simd, P: Source<S>>(&self, source: &P, wave: &mut Wave) {
        if !self.units.is_empty() {
            if wave.is_packable {
                wave.pack::<S>(&self.units);
            }
            wave.apply_textures::<S>(&self.units);
        }
        if self.adds_specular {
            stages::add_specular::<S>(source, wave);
        }
        if let Some(fog) = &self.fog {
            stages::fog::<S>(fog, wave);
        }
        if self.coverage != Coverage::Full {
            stages::cover::<S>(self.coverage, source, wave);
        }
        if let Some((test, reference)) = self.alpha_test {
            stages::test_alpha::<S>(test, reference, wave);
        }
    }
}
