//! Finds where in a texture fragments lie, and how much of it each covers.

use super::group::{FACE_BITS, Point, Probes};
use super::place::{CubePlace, Place};
use crate::shade::block::WAVE_BLOCKS;
use crate::shade::{Block, Planes, Source};
use crate::shape;
use crate::simd::{F, I, Simd, Words, vectorized};
use crate::{Dimension, Filter, ImageShape, Sampler, Texturing};

/// Where the blocks of a wave lie in one unit's texture.
#[derive(bytemuck::Zeroable)]
pub(in crate::shade) struct Points {
    pub(in crate::shade) places: [Point; WAVE_BLOCKS],
    /// r, or the face of a cube, if there is either.
    pub(in crate::shade) thirds: [Words; WAVE_BLOCKS],
    /// With anisotropic filtering.
    pub(in crate::shade) probes: [Probes; WAVE_BLOCKS],
}

/// Fills a unit's [`Points`].
#[derive(Clone, Copy, Debug)]
pub(in crate::shade) struct Locator {
    dimension: Dimension,
    /// The offset of the unit's planes in a shape.
    first: usize,
    needs_r: bool,
    is_compared: bool,
    /// The base level's texels in a unit of each coordinate, if λ is needed.
    scale: Option<[f32; 3]>,
    max_anisotropy: f32,
}

impl Locator {
    pub(super) fn new(texturing: &Texturing, base: ImageShape, first: usize, needs_lod: bool) -> Self {
        let sampler = &texturing.sampler;
        let dimension = texturing.texture.dimension();
        let scale = match dimension {
            Dimension::One => [base.width as f32, 0.0, 0.0],
            Dimension::Rectangle => [1.0; 3],
            _ => base.size().map(|side| side as f32),
        };
        let is_smooth = sampler.minify == Filter::Linear || sampler.mipmap.is_some();
        let is_anisotropic =
            sampler.max_anisotropy >= 2.0 && is_smooth && matches!(dimension, Dimension::Two | Dimension::Cube);
        Self {
            dimension,
            first,
            needs_r: texturing.needs_r(),
            is_compared: texturing.comparison().is_some(),
            scale: (needs_lod || is_anisotropic).then_some(scale),
            max_anisotropy: if is_anisotropic {
                sampler.max_anisotropy.min(Sampler::MAX_ANISOTROPY).floor()
            } else {
                1.0
            },
        }
    }

    pub(in crate::shade) fn has_thirds(&self) -> bool {
        self.needs_r
    }

    pub(in crate::shade) fn is_anisotropic(&self) -> bool {
        self.max_anisotropy > 1.0
    }

    /// Whether [`Self::locate_plain`] does all that it needs.
    pub(in crate::shade) fn is_plain(&self) -> bool {
        !self.needs_r && !self.is_anisotropic()
    }

    /// For one block, within a loop that may have found 1/q already.
    #[inline(always)]
    pub(in crate::shade) fn locate_plain<S: Simd>(
        &self,
        planes: &impl Planes<S>,
        inverse_q: Option<F<S>>,
        point: &mut Point,
    ) {
        let place = Place::projected(planes, self.first, inverse_q);
        place.store(point);
        if let Some(scale) = self.scale {
            point[2] = place.footprint(planes, self.first, scale).lod().to_words();
        }
    }

    pub(in crate::shade) fn locate<S: Simd>(self, source: &impl Source<S>, blocks: &[Block], points: &mut Points) {
        if self.dimension == Dimension::Cube {
            return self.locate_on_cube(source, blocks, points);
        }
        vectorized!(S, {
            for (at, (&block, point)) in blocks.iter().zip(&mut points.places).enumerate() {
                let planes = source.at(block);
                let inverse_q = if planes.all_have(shape::UNIT_Q) { Some(planes.unweight()) } else { None };
                let place = Place::projected(&planes, self.first, inverse_q);
                place.store(point);
                let mut r = F::splat(0.0);
                if self.needs_r {
                    r = place.r(&planes, self.first);
                    points.thirds[at] = r.bits().to_words();
                }
                let Some(scale) = self.scale else { continue };
                let footprint = place.footprint(&planes, self.first, scale);
                let lod = if self.dimension == Dimension::Three {
                    place.volume_lod(&planes, self.first, footprint, r, scale[2])
                } else if self.is_anisotropic() {
                    let (lod, count, step) = footprint.divide(self.max_anisotropy);
                    points.probes[at] = probes(step, scale, count);
                    lod
                } else {
                    footprint.lod()
                };
                point[2] = lod.to_words();
            }
        });
    }

    fn locate_on_cube<S: Simd>(self, source: &impl Source<S>, blocks: &[Block], points: &mut Points) {
        vectorized!(S, {
            for (at, (&block, point)) in blocks.iter().zip(&mut points.places).enumerate() {
                let planes = source.at(block);
                let place = CubePlace::new(&planes, self.first);
                let mut third = place.store(point);
                if self.is_compared {
                    third = third | place.q(&planes, self.first).bits() & !FACE_BITS;
                }
                points.thirds[at] = third.to_words();
                let Some(scale) = self.scale else { continue };
                let footprint = place.footprint(&planes, self.first, scale[0]);
                let lod = if self.is_anisotropic() {
                    let (lod, count, step) = footprint.divide(self.max_anisotropy);
                    points.probes[at] = probes(place.orient([step[0] * 2.0, step[1] * 2.0]), scale, count);
                    lod
                } else {
                    footprint.lod()
                };
                point[2] = lod.to_words();
            }
        });
    }
}

#[inline(always)]
fn probes<S: Simd>(texels: [F<S>; 2], scale: [f32; 3], count: I<S>) -> Probes {
    let per_texel = |axis: usize| 1.0 / scale[axis];
    [(texels[0] * per_texel(0)).bits().to_words(), (texels[1] * per_texel(1)).bits().to_words(), count.to_words()]
}
