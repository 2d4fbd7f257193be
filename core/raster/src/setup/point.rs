//! Points (§3.3) and point sprites. A point that is not multisampled is its box, and needs no edges.

use super::planes::{Basis, Shapes, outlines_back};
use super::{Extent, Input};
use crate::grid::{HALF_PIXEL, MAX_STROKE, PIXEL, SUBPIXEL_BITS};
use crate::shade::Coverage;
use crate::shape::{self, ShapeLayout};
use crate::simd::{F, I, Simd, vectorized};
use crate::state::{Layout, Varying};
use crate::transformed::pixel_range;
use crate::{Rasterization, TEXTURE_UNITS};

pub(super) fn set_up<S: Simd>(input: Input<'_>, shapes: &mut Shapes) -> Extent<S> {
    vectorized!(S, {
        let Input { state, pipeline, vertices, primitives } = input;
        let centre = vertices.corner::<S>(primitives.corners[0]);
        let is_smooth = pipeline.shader.coverage == Coverage::Disc;
        let covers_part_pixels = is_smooth || pipeline.is_multisampled;
        let is_sprite = state.rasterization.sprites.is_some();
        let mut size = size::<S>(input);
        if is_sprite {
            size = size.max(1.0);
        } else if !covers_part_pixels {
            size = (size - Rasterization::POINT_SIZE_BIAS + 0.5).floor().max(1.0);
        }
        let radius = (size * HALF_PIXEL as f32).floor().round();

        let mut first = [centre.x, centre.y];
        let mut last = first;
        for axis in 0..2 {
            let [low, high] = [first[axis] - radius, first[axis] + radius];
            [first[axis], last[axis]] = if covers_part_pixels {
                pixel_range(low, high, HALF_PIXEL)
            } else if is_sprite {
                pixel_range(low, high, 0)
            } else {
                [(low + PIXEL) >> SUBPIXEL_BITS, high >> SUBPIXEL_BITS]
            };
        }
        shapes.drop_edges::<S>(0);
        if covers_part_pixels && !is_smooth {
            for (edge, [x, y]) in [[1, 0], [-1, 0], [0, 1], [0, -1]].into_iter().enumerate() {
                shapes.set_edge(edge, [I::splat(x), I::splat(y)], [centre.x - radius * x, centre.y - radius * y]);
            }
        }

        let zero = F::splat(0.0);
        let one = F::splat(1.0);
        let basis = Basis::new(&centre, first, [[zero; 2]], shapes);
        shapes.set_plane(shape::DEPTH, basis.plane([centre.depth]));
        basis.interpolate(input, &[centre], outlines_back(input), shapes);
        if let Some(replaced) = &state.rasterization.sprites {
            replace_coords(&state.layout, replaced, size, &basis, shapes);
        }
        if is_smooth {
            let distances = pipeline.shader.shape.distances;
            shapes.set_plane(distances, basis.anchor(zero, [one, zero]));
            shapes.set_plane(distances + 1, basis.anchor(zero, [zero, one]));
            shapes.set_plane(distances + 2, basis.plane([size * 0.5 + 0.5]));
        }
        let side = size + f32::from(covers_part_pixels);
        Extent { first, last, pixels: side * side, present: primitives.present }
    })
}

#[inline(always)]
fn size<S: Simd>(input: Input<'_>) -> F<S> {
    let size = match input.state.layout.has(Varying::POINT_SIZE) {
        true => input.vertices.gather(Varying::POINT_SIZE, I::load(input.primitives.corners[0]))[0],
        false => F::splat(input.state.rasterization.point_size),
    };
    size.clamp(0.0, MAX_STROKE)
}

/// Makes the coordinates of the `replaced` units run from 0 to 1 across a sprite, from its top left.
#[inline(always)]
fn replace_coords<S: Simd>(
    layout: &Layout,
    replaced: &[bool; TEXTURE_UNITS],
    size: F<S>,
    basis: &Basis<S, 1>,
    shapes: &mut Shapes,
) {
    let zero = F::splat(0.0);
    let step = size.recip();
    for (slot, varying) in layout.coords().enumerate() {
        if varying.unit().is_some_and(|unit| replaced[unit]) {
            let first = ShapeLayout::coords(slot);
            shapes.set_plane(first, basis.anchor(F::splat(0.5), [step, zero]));
            shapes.set_plane(first + 1, basis.anchor(F::splat(0.5), [zero, -step]));
            shapes.set_plane(first + 2, basis.plane([F::splat(1.0)]));
            if layout.fog != Some(varying) {
                shapes.set_plane(first + 3, basis.plane([zero]));
            }
        }
    }
}
