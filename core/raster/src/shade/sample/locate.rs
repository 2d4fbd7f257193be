//! Finds where in a texture fragments lie, and how much of it each covers.
//!
//! The level of detail λ comes from the exact derivatives of the shape's planes, for each pixel.

use crate::shade::{Block, Planes, Source, Wave};
use crate::shape::{PER_X, PER_Y};
use crate::simd::{F, I, M, Simd, Words, vectorized};
use crate::{Dimension, Filter, ImageShape, Sampler, Texturing};

/// Levels of detail are counted in 256ths.
pub(super) const LOD_BITS: u32 = 8;

/// s and t, not yet wrapped, and λ.
pub(in crate::shade) type Point = [Words; 3];
/// A row of samples that stands for a long footprint: its length in s and in t, and how many they are.
pub(in crate::shade) type Probes = [Words; 3];

/// The offsets of a unit's planes from the first.
const T: usize = 1;
const Q: usize = 2;
const R: usize = 3;

/// Where the blocks of a wave lie in one unit's texture.
#[derive(bytemuck::Zeroable)]
pub(in crate::shade) struct Points {
    pub(in crate::shade) places: [Point; Wave::CAPACITY],
    /// r, or the face of a cube, if there is either.
    pub(in crate::shade) thirds: [Words; Wave::CAPACITY],
    /// With anisotropic filtering.
    pub(in crate::shade) probes: [Probes; Wave::CAPACITY],
}

/// Fills a unit's [`Points`].
#[derive(Clone, Copy, Debug)]
pub(in crate::shade) struct Locator {
    dimension: Dimension,
    /// The offset of the unit's planes in a shape.
    first: usize,
    needs_r: bool,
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
                let place = Place::projected(&planes, self.first, None);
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
                points.thirds[at] = place.store(point).to_words();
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

/// Sixteen places on a texture or on the faces of a cube.
struct Place<S: Simd> {
    position: [F<S>; 2],
    /// What s and t were divided by, inverted.
    inverse: F<S>,
}

/// How far a step of one pixel in x, and one in y, moves in s and t. It is counted in texels of the base level.
struct Footprint<S: Simd>([[F<S>; 2]; 2]);

impl<S: Simd> Place<S> {
    /// s/q and t/q, from the planes that start at `first`. `inverse_q` may be known already.
    #[inline(always)]
    fn projected(planes: &impl Planes<S>, first: usize, inverse_q: Option<F<S>>) -> Self {
        let inverse = match inverse_q {
            Some(inverse) => inverse,
            None => planes.value(first + Q).recip(),
        };
        Self { position: [planes.value(first) * inverse, planes.value(first + T) * inverse], inverse }
    }

    /// r/q.
    #[inline(always)]
    fn r(&self, planes: &impl Planes<S>, first: usize) -> F<S> {
        planes.value(first + R) * self.inverse
    }

    #[inline(always)]
    fn store(&self, point: &mut Point) {
        point[0] = self.position[0].bits().to_words();
        point[1] = self.position[1].bits().to_words();
    }

    /// The derivative of the projected coordinate `value`, whose plane is at `offset`, in texels.
    #[inline(always)]
    fn slope(&self, planes: &impl Planes<S>, first: usize, offset: usize, value: F<S>, scale: f32) -> F<S> {
        (planes.word(first + offset) - value * planes.word(first + Q)) * (self.inverse * scale)
    }

    #[inline(always)]
    fn footprint(&self, planes: &impl Planes<S>, first: usize, scale: [f32; 3]) -> Footprint<S> {
        let mut steps = [self.position; 2];
        for (step, per) in steps.iter_mut().zip([PER_X, PER_Y]) {
            for axis in 0..2 {
                step[axis] = self.slope(planes, first + per, axis, self.position[axis], scale[axis]);
            }
        }
        Footprint(steps)
    }

    /// λ in a three-dimensional texture.
    #[inline(always)]
    fn volume_lod(&self, planes: &impl Planes<S>, first: usize, footprint: Footprint<S>, r: F<S>, depth: f32) -> I<S> {
        let mut squares = footprint.squares();
        for (square, per) in squares.iter_mut().zip([PER_X, PER_Y]) {
            let step = self.slope(planes, first + per, R, r, depth);
            *square = *square + step * step;
        }
        lod_of_square(squares[0].max(squares[1]))
    }
}

/// Where directions meet a cube (§3.8.6).
struct CubePlace<S: Simd> {
    /// The major axis is x, and is y.
    is_major: [M<S>; 2],
    /// The two other components over the major one, each from −1 to 1.
    ratios: Place<S>,
}

impl<S: Simd> CubePlace<S> {
    /// A direction's length does not matter, so it needs no correction for perspective.
    #[inline(always)]
    fn new(planes: &impl Planes<S>, first: usize) -> Self {
        let [x, y, z] = [planes.value(first), planes.value(first + T), planes.value(first + R)];
        let is_not_z = z.abs().lt(x.abs().max(y.abs()));
        let is_x = x.abs().gt(y.abs());
        let is_major = [is_not_z & is_x, is_not_z & !is_x];
        let [across, up, major] = Self::by_face(is_major, [x, y, z]);
        let inverse = major.recip();
        Self { is_major, ratios: Place { position: [across * inverse, up * inverse], inverse } }
    }

    /// The components that run along s, along t and through the face.
    #[inline(always)]
    fn by_face([is_x, is_y]: [M<S>; 2], [x, y, z]: [F<S>; 3]) -> [F<S>; 3] {
        [z.where_else(is_x, x), z.where_else(is_y, y), x.where_else(is_x, y.where_else(is_y, z))]
    }

    /// Turns the ratios, or a step in them, the way that table 3.19 has each face, and halves them.
    #[inline(always)]
    fn orient(&self, [across, up]: [F<S>; 2]) -> [F<S>; 2] {
        let [is_x, is_y] = self.is_major;
        let half = F::splat(0.5);
        let signed_half = (self.ratios.inverse.bits() & i32::MIN | half.bits()).as_float();
        [
            across * (-half).where_else(is_x, signed_half.where_else(is_y, half)),
            up * half.where_else(is_y, -signed_half),
        ]
    }

    /// Sets s and t, and gives the face's number.
    #[inline(always)]
    fn store(&self, point: &mut Point) -> I<S> {
        let [s, t] = self.orient(self.ratios.position);
        Place { position: [s + 0.5, t + 0.5], ..self.ratios }.store(point);
        let [is_x, is_y] = self.is_major;
        I::splat(0).where_else(is_x, I::splat(2).where_else(is_y, 4)) + self.ratios.inverse.bits().shr_unsigned(31)
    }

    /// On a face of `side` texels. The steps are those of the ratios, and have yet to be oriented.
    #[inline(always)]
    fn footprint(&self, planes: &impl Planes<S>, first: usize, side: f32) -> Footprint<S> {
        let Place { position, inverse } = self.ratios;
        let mut steps = [position; 2];
        for (step, per) in steps.iter_mut().zip([first + PER_X, first + PER_Y]) {
            let slopes = Self::by_face(self.is_major, [planes.word(per), planes.word(per + T), planes.word(per + R)]);
            for axis in 0..2 {
                step[axis] = (slopes[axis] - position[axis] * slopes[2]) * (inverse * (0.5 * side));
            }
        }
        Footprint(steps)
    }
}

impl<S: Simd> Footprint<S> {
    #[inline(always)]
    fn squares(&self) -> [F<S>; 2] {
        let [along_x, along_y] = &self.0;
        [F::dot::<2>(along_x, along_x), F::dot::<2>(along_y, along_y)]
    }

    #[inline(always)]
    fn lod(&self) -> I<S> {
        let [along_x, along_y] = self.squares();
        lod_of_square(along_x.max(along_y))
    }

    /// Divides it among at most `most` samples along its longer step, as EXT_texture_filter_anisotropic
    /// suggests. It gives their λ, their number and that step.
    #[inline(always)]
    fn divide(&self, most: f32) -> (I<S>, I<S>, [F<S>; 2]) {
        let [along_x, along_y] = self.squares();
        let longer = along_x.max(along_y);
        // Samples closer than a texel add nothing, and nor does one more for a rounding error.
        let ratio = (longer / along_x.min(along_y).max(1.0)).sqrt();
        let count = (-(F::splat(1.0 / 16.0) - ratio).floor()).clamp(1.0, most);
        let is_along_x = along_x.gt(along_y);
        let [x, y] = self.0;
        let step = [x[0].where_else(is_along_x, y[0]), x[1].where_else(is_along_x, y[1])];
        (lod_of_square(longer / (count * count)), count.round(), step)
    }
}

/// A float's bits are a piecewise linear logarithm, the one that Mesa uses. The shift also halves it.
#[inline(always)]
fn lod_of_square<S: Simd>(square: F<S>) -> I<S> {
    (square.abs().bits() - 1.0_f32.to_bits() as i32) >> (f32::MANTISSA_DIGITS - LOD_BITS)
}
