//! Primitives as feedback and the raster position see them.

use crate::batch::Class;
use crate::state::{State, Varying};
use crate::transformed::{PrimitiveFlags, Vertices};
use crate::{Attribute, Rect, Rgba, Vertex, WindowVertex};

/// What feedback tells of a vertex.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CapturedVertex {
    /// Window x, y and z, and clip w.
    pub position: [f32; 4],
    /// In a framebuffer of colour indices, the index comes first.
    pub color: Rgba,
    pub tex_coord: [f32; 4],
}

/// A primitive after clipping, culling and the polygon mode. Polygons come as triangles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Captured {
    Point(CapturedVertex),
    Line { ends: [CapturedVertex; 2], resets_stipple: bool },
    Triangle([CapturedVertex; 3]),
}

pub(super) fn primitive(state: &State, vertices: &Vertices, class: Class, [a, b, c, flags]: [u32; 4]) -> Captured {
    let is_back = flags & PrimitiveFlags::BACK != 0 && state.layout.has(Varying::COLORS[1]);
    let full_scale = if state.framebuffer.is_indexed() { 1.0 } else { 255.0 };
    let vertex = |index| {
        let colored = if state.rasterization.flat { flags & PrimitiveFlags::PROVOKING } else { index };
        CapturedVertex {
            position: to_window(vertices.clip_position(index), state),
            color: vertices.varying(Varying::COLORS[usize::from(is_back)], colored).map(|channel| channel / full_scale),
            tex_coord: tex_coord(vertices, 0, index),
        }
    };
    match class {
        Class::Point => Captured::Point(vertex(a)),
        Class::Line => {
            Captured::Line { ends: [a, b].map(vertex), resets_stipple: flags & PrimitiveFlags::RESTARTS_STIPPLE != 0 }
        }
        Class::Triangle => Captured::Triangle([a, b, c].map(vertex)),
    }
}

/// All of the first of `vertices`, which was transformed from `given`.
pub(super) fn window_vertex(state: &State, vertices: &Vertices, given: &Vertex) -> WindowVertex {
    let layout = &state.layout;
    let color = |varying| vertices.varying(varying, 0).map(|channel| channel / 255.0);
    let mut vertex = WindowVertex {
        position: to_window(vertices.clip_position(0), state),
        tex_coords: std::array::from_fn(|unit| match layout.has(Varying::coords(unit)) {
            true => tex_coord(vertices, unit, 0),
            false => given.get(Attribute::tex_coord(unit)),
        }),
        distance: vertices.varying(Varying::FOG, 0)[3],
        ..WindowVertex::default()
    };
    if state.framebuffer.is_indexed() {
        vertex.index = vertices.varying(Varying::COLORS[0], 0)[0];
        return vertex;
    }
    vertex.color = color(Varying::COLORS[0]);
    if state.lights.is_none() {
        vertex.secondary_color = given.get(Attribute::SECONDARY_COLOR).map(|channel| channel.clamp(0.0, 1.0));
    } else if layout.has(Varying::SECONDARY_COLORS[0]) {
        vertex.secondary_color[..3].copy_from_slice(&color(Varying::SECONDARY_COLORS[0])[..3]);
    }
    vertex
}

fn tex_coord(vertices: &Vertices, unit: usize, index: u32) -> [f32; 4] {
    let [s, t, q, r] = vertices.varying(Varying::coords(unit), index);
    [s, t, r, q]
}

/// Unlike the coordinates that are drawn from, these are not snapped.
fn to_window([x, y, z, w]: [f32; 4], state: &State) -> [f32; 4] {
    let Rect { x: left, y: bottom, width, height } = state.projection.viewport.rect;
    let map = |clip: f32, low: i32, len: u32| clip / w * (0.5 * len as f32) + (low as f32 + 0.5 * len as f32);
    let [scale, offset] = state.projection.depth_map(1.0);
    let [near, far] = state.projection.viewport.depth_range;
    let depth = (z / w * scale + offset).max(near.min(far)).min(near.max(far));
    [map(x, left, width), map(y, bottom, height), depth, w]
}
