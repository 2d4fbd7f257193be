//! Triangles (§3.5).

use super::planes::{Basis, Plane, Shapes, pixels};
use super::{Extent, Input};
use crate::grid::{HALF_PIXEL, PIXEL};
use crate::shade::Coverage;
use crate::simd::{F, I, M, Simd, vectorized};
use crate::transformed::{Corner, PrimitiveFlags, doubled_area, pixel_range};
use crate::{Fill, shape};

pub(super) fn set_up<S: Simd>(input: Input<'_>, shapes: &mut Shapes) -> Extent<S> {
    vectorized!(S, {
        let Input { vertices, primitives, .. } = input;
        let rasterization = &*input.state.rasterization;
        let [a, b, c] = primitives.corners;
        let corners = [vertices.corner::<S>(a), vertices.corner(b), vertices.corner(c)];
        let [a, b, c] = &corners;
        let area = doubled_area(&corners);

        let reach = input.state.triangle_reach();
        let [left, right] = pixel_range(a.x.min(b.x).min(c.x), a.x.max(b.x).max(c.x), reach);
        let [bottom, top] = pixel_range(a.y.min(b.y).min(c.y), a.y.max(b.y).max(c.y), reach);

        let scale = F::splat(PIXEL as f32) / area;
        let slope = |from: &Corner<S>, to: &Corner<S>| [from.y - to.y, to.x - from.x];
        let mut normals = [slope(a, b), slope(b, c), slope(c, a)];
        let mut slopes = [[scale; 2]; 3];
        for axis in 0..2 {
            slopes[1][axis] = normals[2][axis].to_float() * scale;
            slopes[2][axis] = normals[0][axis].to_float() * scale;
        }
        let basis = Basis::new(a, [left, bottom], slopes, shapes);

        let is_counter_clockwise = area.gt(0.0);
        for (edge, normal) in normals.iter_mut().enumerate() {
            *normal = [
                normal[0].where_else(is_counter_clockwise, -normal[0]),
                normal[1].where_else(is_counter_clockwise, -normal[1]),
            ];
            shapes.set_edge(edge, *normal, [corners[edge].x, corners[edge].y]);
        }
        shapes.drop_edges::<S>(3);
        if input.pipeline.shader.coverage == Coverage::Edges {
            smooth(
                &corners,
                &normals,
                I::load(primitives.flags),
                &basis,
                input.pipeline.shader.shape.distances,
                shapes,
            );
        }

        let mut depth = basis.plane([a.depth, b.depth, c.depth]);
        if rasterization.offset[Fill::Solid as usize] {
            let slope = depth.slope[0].abs().max(depth.slope[1].abs());
            let resolution = input.state.framebuffer.depth.resolution(a.depth.max(b.depth).max(c.depth));
            let offset = slope * rasterization.offset_factor + resolution * rasterization.offset_units;
            depth.at_origin = depth.at_origin + offset;
        }
        shapes.set_plane(shape::DEPTH, depth);

        let is_front = rasterization.faces_front(area);
        basis.interpolate(input, &corners, !is_front, shapes);
        Extent {
            first: [left, bottom],
            last: [right, top],
            pixels: area.abs() * (0.5 / (PIXEL * PIXEL) as f32),
            // Snapping may turn over a sliver that clipping made.
            present: primitives.present & !area.eq(0.0).bits() & !rasterization.culled(is_front.bits()),
        }
    })
}

/// Moves each boundary edge out to take in every pixel that it touches, and sets the planes that
/// give those pixels' coverage. On the two sides of an edge the coverages add up to 1.
#[inline(always)]
fn smooth<S: Simd>(
    corners: &[Corner<S>; 3],
    normals: &[[I<S>; 2]; 3],
    flags: I<S>,
    basis: &Basis<S, 3>,
    distances: usize,
    shapes: &mut Shapes,
) {
    let full = Plane::<S> { at_origin: F::splat(1.0), slope: [F::splat(0.0); 2] };
    for edge in 0..3 {
        let is_boundary: M<S> = !flags.has(PrimitiveFlags::INNER_EDGE << edge);
        let [a, b] = normals[edge];
        let corner = &corners[edge];
        let outwards = [
            (a.clamp(-1, 1) * HALF_PIXEL).where_else(is_boundary, 0),
            (b.clamp(-1, 1) * HALF_PIXEL).where_else(is_boundary, 0),
        ];
        shapes.set_edge(edge, [a, b], [corner.x - outwards[0], corner.y - outwards[1]]);

        let scale = a.abs().max(b.abs()).to_float().recip().where_else(is_boundary, 0.0);
        let slope = [a.to_float() * scale, b.to_float() * scale];
        let to_first = [pixels(corners[0].x - corner.x), pixels(corners[0].y - corner.y)];
        let at_first = (F::dot::<2>(&slope, &to_first) + 0.5).where_else(is_boundary, 1.0);
        shapes.set_plane(distances + edge, basis.anchor(at_first, slope));
    }
    shapes.set_plane(distances + 3, full);
}
