//! The arithmetic of texture coordinates: projection, the faces of a cube, and the level of detail.
//!
//! The level of detail λ comes from the exact derivatives of the shape's planes, for each pixel.

use super::group::{LOD_BITS, Point};
use crate::shade::Planes;
use crate::shape::{PER_X, PER_Y};
use crate::simd::{F, I, M, Simd};

/// The offsets of a unit's planes from the first.
const T: usize = 1;
const Q: usize = 2;
const R: usize = 3;

/// Sixteen places on a texture or on the faces of a cube.
pub(super) struct Place<S: Simd> {
    position: [F<S>; 2],
    /// What s and t were divided by, inverted.
    inverse: F<S>,
}

/// How far a step of one pixel in x, and one in y, moves in s and t. It is counted in texels of the base level.
pub(super) struct Footprint<S: Simd>([[F<S>; 2]; 2]);

impl<S: Simd> Place<S> {
    /// s/q and t/q, from the planes that start at `first`. `inverse_q` may be known already.
    #[inline(always)]
    pub(super) fn projected(planes: &impl Planes<S>, first: usize, inverse_q: Option<F<S>>) -> Self {
        let inverse = match inverse_q {
            Some(inverse) => inverse,
            None => planes.value(first + Q).recip(),
        };
        Self { position: [planes.value(first) * inverse, planes.value(first + T) * inverse], inverse }
    }

    /// r/q.
    #[inline(always)]
    pub(super) fn r(&self, planes: &impl Planes<S>, first: usize) -> F<S> {
        planes.value(first + R) * self.inverse
    }

    #[inline(always)]
    pub(super) fn store(&self, point: &mut Point) {
        point[0] = self.position[0].bits().to_words();
        point[1] = self.position[1].bits().to_words();
    }

    /// The derivative of the projected coordinate `value`, whose plane is at `offset`, in texels.
    #[inline(always)]
    fn slope(&self, planes: &impl Planes<S>, first: usize, offset: usize, value: F<S>, scale: f32) -> F<S> {
        (planes.word(first + offset) - value * planes.word(first + Q)) * (self.inverse * scale)
    }

    #[inline(always)]
    pub(super) fn footprint(&self, planes: &impl Planes<S>, first: usize, scale: [f32; 3]) -> Footprint<S> {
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
    pub(super) fn volume_lod(
        &self,
        planes: &impl Planes<S>,
        first: usize,
        footprint: Footprint<S>,
        r: F<S>,
        depth: f32,
    ) -> I<S> {
        let mut squares = footprint.squares();
        for (square, per) in squares.iter_mut().zip([PER_X, PER_Y]) {
            let step = self.slope(planes, first + per, R, r, depth);
            *square = *square + step * step;
        }
        lod_of_square(squares[0].max(squares[1]))
    }
}

/// Where directions meet a cube (§3.8.6).
pub(super) struct CubePlace<S: Simd> {
    /// The major axis is x, and is y.
    is_major: [M<S>; 2],
    /// The two other components over the major one, each from −1 to 1.
    ratios: Place<S>,
}

impl<S: Simd> CubePlace<S> {
    /// A direction's length does not matter, so it needs no correction for perspective.
    #[inline(always)]
    pub(super) fn new(planes: &impl Planes<S>, first: usize) -> Self {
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
    pub(super) fn orient(&self, [across, up]: [F<S>; 2]) -> [F<S>; 2] {
        let [is_x, is_y] = self.is_major;
        let half = F::splat(0.5);
        let signed_half = (self.ratios.inverse.bits() & i32::MIN | half.bits()).as_float();
        [
            across * (-half).where_else(is_x, signed_half.where_else(is_y, half)),
            up * half.where_else(is_y, -signed_half),
        ]
    }

    #[inline(always)]
    pub(super) fn q(&self, planes: &impl Planes<S>, first: usize) -> F<S> {
        planes.value(first + Q) * planes.unweight()
    }

    /// Sets s and t, and gives the face's number.
    #[inline(always)]
    pub(super) fn store(&self, point: &mut Point) -> I<S> {
        let [s, t] = self.orient(self.ratios.position);
        Place { position: [s + 0.5, t + 0.5], ..self.ratios }.store(point);
        let [is_x, is_y] = self.is_major;
        I::splat(0).where_else(is_x, I::splat(2).where_else(is_y, 4)) + self.ratios.inverse.bits().shr_unsigned(31)
    }

    /// On a face of `side` texels. The steps are those of the ratios, and have yet to be oriented.
    #[inline(always)]
    pub(super) fn footprint(&self, planes: &impl Planes<S>, first: usize, side: f32) -> Footprint<S> {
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
    pub(super) fn lod(&self) -> I<S> {
        let [along_x, along_y] = self.squares();
        lod_of_square(along_x.max(along_y))
    }

    /// Divides it among at most `most` samples along its longer step, as EXT_texture_filter_anisotropic
    /// suggests. It gives their λ, their number and that step.
    #[inline(always)]
    pub(super) fn divide(&self, most: f32) -> (I<S>, I<S>, [F<S>; 2]) {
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
