//! A vertex's texture coordinates (§2.10.4), fog distance (§3.9) and point size (§3.3 of OpenGL 1.5).

use super::fetch::Selection;
use super::space::{EyeSpace, Lanes, apply};
use crate::batch::{Input, VertexSource};
use crate::simd::{F, LANES, Simd, vectorized};
use crate::state::{State, Varying};
use crate::transformed::Vertices;
use crate::{Attribute, FogSource, PointAttenuation, TexCoords, TexGen};

/// Some vertices, and where in the transformed ones the first goes.
#[derive(Clone, Copy)]
pub(super) struct Span<'a> {
    pub(super) state: &'a State,
    pub(super) source: &'a VertexSource<'a>,
    pub(super) selection: &'a Selection<'a>,
    pub(super) base: usize,
}

/// Stores one of the layout's `coords`.
pub(super) fn store_coords<S: Simd>(span: &Span<'_>, eye_space: &EyeSpace, varying: Varying, out: &mut Vertices) {
    vectorized!(S, {
        let Span { state, source, selection, base } = *span;
        let rules = varying.unit().and_then(|unit| state.tex_coords[unit].as_deref());
        let generates = rules.is_some_and(|rules| rules.generate.iter().any(Option::is_some));
        let needs_normal = rules.is_some_and(TexCoords::needs_normal);
        let fog = (state.layout.fog == Some(varying)).then_some(state.shading.fog_source);
        let own = match varying.unit() {
            Some(unit) => source.input(Attribute::tex_coord(unit)),
            None => Input::Constant([0.0, 0.0, 0.0, 1.0]),
        };
        let position = source.input(Attribute::POSITION);
        for first in (0..selection.len()).step_by(LANES) {
            let group = selection.group(first);
            let mut coords = group.fetch::<S>(&own);
            if let Some(rules) = rules {
                if generates {
                    let mut lanes = Lanes::at(group.fetch(&position), state);
                    if needs_normal {
                        lanes.normal = eye_space.normal(&group.fetch_normalized(&source.input(Attribute::NORMAL)));
                    }
                    generate(rules, &lanes, &mut coords);
                }
                coords = apply(&rules.matrix, &coords);
            }
            let [s, t, r, q] = coords;
            let last = match fog {
                None => r,
                // §3.9 lets the distance along z stand for the distance from the eye.
                Some(FogSource::Depth) => apply(&state.modelview, &group.fetch(&position))[2].abs(),
                Some(FogSource::Coordinate) => group.fetch(&source.input(Attribute::FOG_COORD))[0],
            };
            out.store(varying, base + first, [s, t, q, last]);
        }
    });
}

#[inline(always)]
fn generate<S: Simd>(rules: &TexCoords, lanes: &Lanes<S>, coords: &mut [F<S>; 4]) {
    let mut reflected = lanes.normal;
    let mut on_sphere = lanes.normal;
    if rules.generates(TexGen::SphereMap) || rules.generates(TexGen::ReflectionMap) {
        let view = F::normalized(&lanes.eye);
        let twice = F::dot::<3>(&view, &lanes.normal) * 2.0;
        for axis in 0..3 {
            reflected[axis] = view[axis] - lanes.normal[axis] * twice;
        }
        if rules.generates(TexGen::SphereMap) {
            on_sphere = F::normalized(&[reflected[0], reflected[1], reflected[2] + 1.0]);
        }
    }
    for axis in 0..4 {
        coords[axis] = match &rules.generate[axis] {
            None => coords[axis],
            Some(TexGen::ObjectLinear(plane)) => F::dot::<4>(&lanes.object, plane),
            Some(TexGen::EyeLinear(plane)) => F::dot::<4>(&lanes.eye, plane),
            Some(TexGen::SphereMap) => on_sphere[axis % 2] * 0.5 + 0.5,
            Some(TexGen::NormalMap) => lanes.normal[axis % 3],
            Some(TexGen::ReflectionMap) => reflected[axis % 3],
        };
    }
}

pub(super) fn store_point_sizes<S: Simd>(span: &Span<'_>, attenuation: &PointAttenuation, out: &mut Vertices) {
    vectorized!(S, {
        let PointAttenuation { terms: [constant, linear, quadratic], range: [least, most] } = *attenuation;
        let position = span.source.input(Attribute::POSITION);
        for first in (0..span.selection.len()).step_by(LANES) {
            let eye = apply(&span.state.modelview, &span.selection.group(first).fetch::<S>(&position));
            let squared = F::dot::<3>(&eye, &eye);
            let divisor = (squared.sqrt() * linear + squared * quadratic + constant).sqrt();
            let size = (F::splat(span.state.rasterization.point_size) / divisor).clamp(least, most);
            out.store(Varying::POINT_SIZE, span.base + first, [size; 4]);
        }
    });
}

/// Stores the secondary colours of vertices that are not lit.
pub(super) fn store_secondary_colors<S: Simd>(span: &Span<'_>, out: &mut Vertices) {
    vectorized!(S, {
        let colors = span.source.input(Attribute::SECONDARY_COLOR);
        for first in (0..span.selection.len()).step_by(LANES) {
            let color = span.selection.group(first).fetch_normalized::<S>(&colors);
            out.store_color(Varying::SECONDARY_COLORS[0], span.base + first, color);
        }
    });
}
