//! Shading: gives fragments their colours (§3.8 to §3.10).
//!
//! A shader is a list of stages, made once for each state. Fragments go through it a wave at a time, and each
//! stage is one short loop over the wave. So a state costs only the stages that it enables, every combination
//! runs as tuned code with nothing compiled for it, and the processor overlaps the texel fetches of
//! neighbouring blocks.
//!
//! Two phases shade: a tile for blocks of one shape, and setup for the fragments of sixteen tiny shapes at once.
//! The stages see either through [`Planes`].

mod block;
mod color;
mod combine;
mod planes;
mod sample;
mod stages;
mod texture_env;
mod texturing;
mod wave;

pub(crate) use self::block::Block;
pub(crate) use self::color::{Color, replace_bits};
pub(crate) use self::planes::{Planes, Source};
use self::texturing::Units;
pub(crate) use self::wave::Wave;
use crate::compare::Test;
use crate::shape::ShapeLayout;
use crate::simd::Simd;
use crate::state::{Layout, State, Varying};
use crate::{Compare, Fog, SampleCoverage, Stipple, pack_rgba};

/// How much of its pixel a fragment covers, which scales its alpha (§3.10).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Coverage {
    Full,
    /// The product of the four distances, each clamped to 0 to 1.
    Edges,
    /// The first two distances are x and y from a disc's centre, and the third is its radius and half a pixel.
    Disc,
}

/// What a shader's fragments come from.
#[derive(Clone, Copy)]
pub(crate) enum Fragments {
    Primitives {
        coverage: Coverage,
        line_stipple: Option<Stipple>,
    },
    /// An image or a bitmap. The wave starts with their colours.
    Pixels,
}

/// In the order in which they run.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Stage {
    LineStipple(Stipple),
    /// Sets the colours, where nothing else is interpolated with them.
    InterpolateColors,
    /// Sets the fog distances, the places in the textures, and perhaps the colours.
    Interpolate {
        colors: bool,
    },
    Texture,
    ColorSum,
    Fog,
    IndexFog,
    Antialias,
    SampleCoverage(SampleCoverage),
    AlphaTest {
        test: Test,
        reference: u8,
    },
}

#[derive(Debug)]
pub(crate) struct Shader {
    stages: [Option<Stage>; 8],
    units: Units,
    fog: Fog,
    /// The varyings that setup is to interpolate, and where in a shape it is to put them.
    pub(crate) layout: Layout,
    pub(crate) shape: ShapeLayout,
    pub(crate) coverage: Coverage,
    is_indexed: bool,
    discards: bool,
}

impl Shader {
    pub(crate) fn new(state: &State, fragments: Fragments) -> Self {
        let State { layout, merge, shading, .. } = state;
        let (coverage, line_stipple) = match fragments {
            Fragments::Primitives { coverage, line_stipple } => (coverage, line_stipple),
            Fragments::Pixels => (Coverage::Full, None),
        };
        let is_indexed = state.framebuffer.is_indexed();
        let is_primitive = matches!(fragments, Fragments::Primitives { .. });
        let is_colored = layout.has(Varying::COLORS[0]);
        let has_coords = layout.coords().len() > 0;
        let adds_secondary = layout.has(Varying::SECONDARY_COLORS[0]);
        let sample_coverage = merge.sample_coverage.filter(|_| is_primitive && state.is_multisampled());
        let alpha_test = merge.alpha_test.filter(|(compare, _)| *compare != Compare::Always);
        let applied = if is_colored { &shading.units[..] } else { &[] };
        let units = Units::new(applied.iter().enumerate().map(|(slot, unit)| (unit, ShapeLayout::coords(slot))));
        let candidates = [
            line_stipple.map(Stage::LineStipple),
            match has_coords {
                true => Some(Stage::Interpolate { colors: is_primitive }),
                false => (is_colored && is_primitive).then_some(Stage::InterpolateColors),
            },
            (!units.is_empty()).then_some(Stage::Texture),
            adds_secondary.then_some(Stage::ColorSum),
            layout.fog.map(|_| if is_indexed { Stage::IndexFog } else { Stage::Fog }),
            (coverage != Coverage::Full).then_some(Stage::Antialias),
            sample_coverage.map(Stage::SampleCoverage),
            alpha_test.map(|(compare, reference)| Stage::AlphaTest {
                test: Test::new(compare),
                reference: pack_rgba([reference; 4]) as u8,
            }),
        ];
        let mut stages = [None; 8];
        for (slot, stage) in stages.iter_mut().zip(candidates.into_iter().flatten()) {
            *slot = Some(stage);
        }
        let shape = ShapeLayout::new(
            is_colored,
            layout.coords().len(),
            layout.coords().position(|varying| Some(varying) == layout.fog),
            adds_secondary || line_stipple.is_some(),
            coverage != Coverage::Full,
        );
        let discards =
            alpha_test.is_some() || coverage != Coverage::Full || line_stipple.is_some() || sample_coverage.is_some();
        Self {
            stages,
            units,
            fog: shading.fog.unwrap_or_default(),
            layout: *layout,
            shape,
            coverage,
            is_indexed,
            discards,
        }
    }

    /// Whether fragments or samples may be lost in it.
    pub(crate) fn discards(&self) -> bool {
        self.discards
    }

    /// Whether it leaves fragments as they are, and so needs no shape.
    pub(crate) fn is_empty(&self) -> bool {
        self.stages[0].is_none()
    }

    /// Asks for what texturing will read, while blocks are being found.
    #[inline(always)]
    pub(crate) fn prefetch(&self) {
        self.units.prefetch();
    }

    /// Whether it only interpolates the colour.
    pub(crate) fn is_plain(&self) -> bool {
        matches!(self.stages, [Some(Stage::InterpolateColors), None, ..])
    }

    /// Whether it gains by [`Wave::pack`], and needs no shape after that.
    pub(crate) fn packs(&self) -> bool {
        matches!(self.stages[1..], [Some(Stage::Texture), None | Some(Stage::Fog), None, ..])
    }

    /// Sets the wave's colours, and clears the mask bits of the fragments that it discards.
    #[inline(always)]
    pub(crate) fn run<S: Simd, P: Source<S>>(&self, source: &P, wave: &mut Wave) {
        for stage in self.stages.iter().map_while(Option::as_ref) {
            match *stage {
                Stage::LineStipple(stipple) => stages::stipple::<S>(stipple, self.shape.stipple(), source, wave),
                Stage::InterpolateColors => stages::interpolate_colors::<S>(source, wave),
                Stage::Interpolate { colors } => {
                    stages::interpolate::<S>(&self.units, self.shape.fog, colors, source, wave);
                }
                Stage::Texture => {
                    if wave.is_packable {
                        wave.pack::<S>(&self.units);
                    }
                    wave.apply_textures::<S>(&self.units);
                }
                Stage::ColorSum => stages::add_secondary::<S>(self.shape.secondary, source, wave),
                Stage::Fog => stages::fog::<S, false>(&self.fog, wave),
                Stage::IndexFog => stages::fog::<S, true>(&self.fog, wave),
                Stage::Antialias => {
                    stages::antialias::<S>(self.coverage, self.shape.distances, self.is_indexed, source, wave);
                }
                Stage::SampleCoverage(coverage) => stages::cover_samples::<S>(coverage, wave),
                Stage::AlphaTest { test, reference } => stages::test_alpha::<S>(test, reference, wave),
            }
        }
    }
}
