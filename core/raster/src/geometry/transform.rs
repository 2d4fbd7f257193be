//! The vertex stage: object coordinates to the window, and each varying that the layout names.
//!
//! Each of those is a short loop of its own over the vertices. That keeps a loop's vectors in registers, and
//! means that a varying which is not there costs nothing.

use super::fetch::Selection;
use super::space::{EyeSpace, Lanes, WindowMap, apply};
use super::varyings::{self, Span};
use crate::batch::VertexSource;
use crate::simd::{F, I, LANES, Simd, vectorized};
use crate::state::{Change, State, Varying};
use crate::transformed::{Corner, Outcode, Vertices};
use crate::{Attribute, Fill, Matrix};

/// What the vertex stage derives from the state.
pub(super) struct Transform {
    to_clip: Matrix,
    /// Kept up to date only if `needs_normal`.
    eye_space: EyeSpace,
    window: WindowMap,
    has_user_planes: bool,
    needs_normal: bool,
    needs_edge_flag: bool,
}

impl Transform {
    pub(super) fn new(state: &State) -> Self {
        let mut transform = Self {
            to_clip: Matrix::IDENTITY,
            eye_space: EyeSpace::default(),
            window: WindowMap::new(state),
            has_user_planes: state.projection.clip_planes.iter().any(Option::is_some),
            needs_normal: state.needs_normals(),
            needs_edge_flag: state.rasterization.fill != [Fill::Solid; 2],
        };
        transform.set_modelview(state);
        transform
    }

    /// Follows a change that has been applied to `state`.
    #[inline]
    pub(super) fn update(&mut self, state: &State, change: &Change) {
        match change {
            Change::Modelview(_) => self.set_modelview(state),
            Change::Materials(_) | Change::Merge(_) | Change::Shading(_) => {}
            _ => *self = Self::new(state),
        }
    }

    fn set_modelview(&mut self, state: &State) {
        self.to_clip = &state.projection.matrix * &state.modelview;
        if self.needs_normal {
            self.eye_space = EyeSpace::new(state);
        }
    }

    /// Transforms the selected elements, and appends them to `out`.
    pub(super) fn run<S: Simd>(
        &self,
        state: &State,
        source: &VertexSource<'_>,
        selection: &Selection<'_>,
        out: &mut Vertices,
    ) {
        let layout = &state.layout;
        let span = &Span { state, source, selection, base: out.extend(selection.len(), layout) };
        self.place::<S>(span, out);
        match &state.lights {
            _ if !layout.has(Varying::COLORS[0]) => {}
            _ if state.framebuffer.is_indexed() => self.index::<S>(span, out),
            Some(lights) if lights.are_plain => self.color::<S, true>(span, out),
            _ => self.color::<S, false>(span, out),
        }
        if layout.attributes.contains(Attribute::SECONDARY_COLOR) {
            varyings::store_secondary_colors::<S>(span, out);
        }
        for varying in layout.coords() {
            varyings::store_coords::<S>(span, &self.eye_space, varying, out);
        }
        if let Some(attenuation) = &state.rasterization.point_attenuation {
            varyings::store_point_sizes::<S>(span, attenuation, out);
        }
    }

    fn place<S: Simd>(&self, span: &Span<'_>, out: &mut Vertices) {
        vectorized!(S, {
            let Span { state, source, selection, base } = *span;
            let position = source.input(Attribute::POSITION);
            for first in (0..selection.len()).step_by(LANES) {
                let group = selection.group(first);
                let object = group.fetch::<S>(&position);
                let clip = apply(&self.to_clip, &object);
                let mut corner = self.project(&clip);
                if self.has_user_planes {
                    let eye = apply(&state.modelview, &object);
                    corner.code = corner.code | user_plane_code(state, &eye);
                    out.store_eye(base + first, &eye);
                }
                if self.needs_edge_flag {
                    let flag = group.fetch::<S>(&source.input(Attribute::EDGE_FLAG))[0];
                    corner.code = corner.code | (!flag.eq(0.0)).then(Outcode::EDGE_FLAG);
                }
                out.store_corner(base + first, corner, &clip);
            }
        });
    }

    fn color<S: Simd, const PLAIN_LIGHTS: bool>(&self, span: &Span<'_>, out: &mut Vertices) {
        vectorized!(S, {
            let Span { state, source, selection, base } = *span;
            let colors = source.input(Attribute::COLOR);
            let normals = source.input(Attribute::NORMAL);
            for first in (0..selection.len()).step_by(LANES) {
                let group = selection.group(first);
                let color = group.fetch_normalized::<S>(&colors);
                let Some(lights) = &state.lights else {
                    out.store_color(Varying::COLORS[0], base + first, color);
                    continue;
                };
                let mut lanes = Lanes::zero();
                if !PLAIN_LIGHTS && lights.needs_eye {
                    lanes = Lanes::at(group.fetch(&source.input(Attribute::POSITION)), state);
                }
                lanes.normal = self.eye_space.normal(&group.fetch_normalized(&normals));
                lights.shine::<S, PLAIN_LIGHTS>(state, &lanes, &color, base + first, out);
            }
        });
    }

    fn index<S: Simd>(&self, span: &Span<'_>, out: &mut Vertices) {
        vectorized!(S, {
            let Span { state, source, selection, base } = *span;
            for first in (0..selection.len()).step_by(LANES) {
                let group = selection.group(first);
                let Some(lights) = &state.lights else {
                    let index = group.fetch::<S>(&source.input(Attribute::INDEX))[0];
                    out.store_index(Varying::COLORS[0], base + first, index);
                    continue;
                };
                let mut lanes = Lanes::<S>::at(group.fetch(&source.input(Attribute::POSITION)), state);
                lanes.normal = self.eye_space.normal(&group.fetch_normalized(&source.input(Attribute::NORMAL)));
                lights.shine_on_indices(state, &lanes, base + first, out);
            }
        });
    }

    #[inline(always)]
    fn project<S: Simd>(&self, clip: &[F<S>; 4]) -> Corner<S> {
        let WindowMap { scale, offset, guard, depth_limits, .. } = &self.window;
        let w = clip[3];
        let inverse_w = w.recip();
        let x = clip[0] * inverse_w;
        let y = clip[1] * inverse_w;
        let depth = clip[2] * inverse_w * scale[2] + offset[2];
        // Each test asks whether the vertex is inside, so that NaN is outside.
        let is_past_near = (w * depth_limits[0]).le(clip[2]);
        let is_before_far = clip[2].le(w * depth_limits[1]);
        let mut is_guarded = inverse_w.gt(0.0) & inverse_w.lt(f32::INFINITY);
        let is_in_view = is_guarded & clip[0].abs().le(w) & clip[1].abs().le(w) & is_past_near & is_before_far;
        if self.window.has_guarded_view && is_in_view.all() {
            return Corner {
                x: (x * scale[0] + offset[0]).round(),
                y: (y * scale[1] + offset[1]).round(),
                depth,
                inverse_w,
                code: I::splat(0),
            };
        }
        let mut code = (!is_past_near).then(Outcode::NEAR) | (!is_before_far).then(Outcode::FAR);
        let mut snapped = [code; 2];
        for (axis, device) in [x, y].into_iter().enumerate() {
            code = code | (!(-w).le(clip[axis])).then(1 << (2 * axis)) | (!clip[axis].le(w)).then(2 << (2 * axis));
            let clamped = device.clamp(guard[axis][0], guard[axis][1]);
            is_guarded = is_guarded & clamped.eq(device);
            let [low, high] = WindowMap::GUARD_BAND;
            snapped[axis] = (clamped * scale[axis] + offset[axis]).clamp(low, high).round();
        }
        Corner { x: snapped[0], y: snapped[1], depth, inverse_w, code: code | (!is_guarded).then(Outcode::GUARD) }
    }
}

#[inline(always)]
fn user_plane_code<S: Simd>(state: &State, eye: &[F<S>; 4]) -> I<S> {
    let mut code = I::splat(0);
    for (number, plane) in state.projection.clip_planes.iter().enumerate() {
        if let Some(plane) = plane {
            code = code | (!F::splat(0.0).le(F::dot::<4>(eye, plane))).then(Outcode::FIRST_USER_PLANE << number);
        }
    }
    code
}
