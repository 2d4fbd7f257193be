//! The little vector arithmetic that GLU needs, in double precision.

use std::array::from_fn;

pub(crate) type Vec3 = [f64; 3];

pub(crate) fn scale<const N: usize>(vector: [f64; N], factor: f64) -> [f64; N] {
    vector.map(|value| value * factor)
}

pub(crate) fn add<const N: usize>(a: [f64; N], b: [f64; N]) -> [f64; N] {
    from_fn(|axis| a[axis] + b[axis])
}

pub(crate) fn sub<const N: usize>(a: [f64; N], b: [f64; N]) -> [f64; N] {
    from_fn(|axis| a[axis] - b[axis])
}

/// The point at `share` of the way from `a` to `b`.
pub(crate) fn lerp<const N: usize>(a: [f64; N], b: [f64; N], share: f64) -> [f64; N] {
    add(a, scale(sub(b, a), share))
}

pub(crate) fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    (0..N).map(|axis| a[axis] * b[axis]).sum()
}

pub(crate) fn length<const N: usize>(vector: [f64; N]) -> f64 {
    dot(vector, vector).sqrt()
}

pub(crate) fn cross(a: Vec3, b: Vec3) -> Vec3 {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// The vector at length 1. The zero vector stays as it is.
pub(crate) fn normalize(vector: Vec3) -> Vec3 {
    let length = length(vector);
    if length == 0.0 { vector } else { vector.map(|value| value / length) }
}

/// The sum of `points`, each times its weight.
pub(crate) fn blend<const N: usize>(weights: &[f64], points: impl IntoIterator<Item = [f64; N]>) -> [f64; N] {
    weights.iter().zip(points).fold([0.0; N], |sum, (&weight, point)| add(sum, scale(point, weight)))
}

/// The sine and cosine at each end of `steps` equal steps through `sweep` radians.
pub(crate) fn arc(start: f64, sweep: f64, steps: usize) -> Vec<(f64, f64)> {
    (0..=steps).map(|step| libm::sincos(start + sweep * step as f64 / steps as f64)).collect()
}

/// An [`arc`] of one whole turn, which ends exactly where it starts, so that no seam shows.
pub(crate) fn circle(start: f64, steps: usize) -> Vec<(f64, f64)> {
    let mut points = arc(start, std::f64::consts::TAU, steps);
    points[steps] = points[0];
    points
}

/// An [`arc`] from pole to pole, which starts and ends exactly on the axis.
pub(crate) fn meridian(steps: usize) -> Vec<(f64, f64)> {
    let mut points = arc(0.0, std::f64::consts::PI, steps);
    points[steps] = (0.0, -1.0);
    points
}

/// How far along a segment, from 0 to 1, it comes nearest to `point`.
pub(crate) fn share_along<const N: usize>([start, end]: [[f64; N]; 2], point: [f64; N]) -> f64 {
    let along = sub(end, start);
    (dot(sub(point, start), along) / dot(along, along).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0)
}
