//! The way to setup: straight on for most primitives, and for the rest through the clipper and the
//! polygon mode (§3.5.4), one at a time.

use super::capture::{self, Captured};
use super::clip::{Clipper, Outline};
use super::queue::PrimitiveQueue;
use crate::Fill;
use crate::batch::Class;
use crate::chunk::Chunk;
use crate::grid::PIXEL;
use crate::setup::Setup;
use crate::simd::{F, I, Simd, vectorized};
use crate::state::State;
use crate::transformed::{Outcode, PrimitiveFlags, Primitives, Vertices, WindowPosition};

/// What passes from one job to the next when they run in order on the calling thread.
#[derive(Debug, Default)]
pub(crate) struct Carry {
    /// How far the line stipple has counted.
    pub(crate) stipple: u32,
    /// Whether the next line to be seen restarts that count.
    pub(crate) restarts_stipple: bool,
    pub(crate) captured: Vec<Captured>,
}

pub(super) struct Output<'a> {
    pub(super) visible: &'a mut PrimitiveQueue,
    pub(super) setup: &'a mut Setup,
    pub(super) carry: &'a mut Carry,
    pub(super) chunk: &'a mut Chunk,
}

impl Output<'_> {
    /// Queues the primitives in `lanes`, which need no clipping.
    #[inline(always)]
    pub(super) fn push<S: Simd>(
        &mut self,
        state: &State,
        vertices: &Vertices,
        class: Class,
        primitives: &Primitives<'_>,
        lanes: u16,
    ) {
        if lanes == 0 {
            return;
        }
        if !self.visible.accepts(class) {
            self.flush::<S>(state, vertices);
        }
        let [a, b, c] = primitives.corners;
        self.visible.push_kept(class, [I::<S>::load(a), I::load(b), I::load(c), I::load(primitives.flags)], lanes);
    }

    #[inline(never)]
    pub(super) fn push_with_care<S: Simd>(
        &mut self,
        state: &State,
        vertices: &mut Vertices,
        class: Class,
        words: [u32; 4],
    ) {
        let [a, b, c, flags] = words;
        self.carry.restarts_stipple |= flags & PrimitiveFlags::RESTARTS_STIPPLE != 0;
        match class {
            Class::Point => self.push_one::<S>(state, vertices, class, words),
            Class::Line => {
                let is_inside = (vertices.window_position(a).code | vertices.window_position(b).code)
                    & (Outcode::OUTSIDE | Outcode::GUARD)
                    == 0;
                if let Some(ends) =
                    if is_inside { Some([a, b]) } else { Clipper::new(state, vertices, false).line([a, b]) }
                {
                    self.push_line::<S>(state, vertices, ends, flags);
                }
            }
            Class::Triangle => self.push_triangle::<S>(state, vertices, [a, b, c], flags),
        }
    }

    /// Sets up and bins all that is queued.
    pub(super) fn flush<S: Simd>(&mut self, state: &State, vertices: &Vertices) {
        vectorized!(S, {
            let class = self.visible.class;
            for primitives in self.visible.drain() {
                self.setup.primitives::<S>(state, vertices, class, &primitives, &mut self.carry.stipple, self.chunk);
            }
        });
    }

    fn push_triangle<S: Simd>(&mut self, state: &State, vertices: &mut Vertices, corners: [u32; 3], flags: u32) {
        let rasterization = &*state.rasterization;
        let codes = corners.map(|corner| vertices.window_position(corner).code);
        let is_boundary = |at: usize| {
            flags & PrimitiveFlags::INNER_EDGE << at == 0
                && (flags & PrimitiveFlags::HEEDS_EDGE_FLAGS == 0 || codes[at] & Outcode::EDGE_FLAG != 0)
        };
        let mut outline = Outline::new((0..3).map(|at| (corners[at], is_boundary(at))));
        let is_guarded = rasterization.fill == [Fill::Solid; 2] && state.draws();
        let is_clipped = (codes[0] | codes[1] | codes[2]) & (Outcode::OUTSIDE | Outcode::GUARD) != 0;
        if is_clipped {
            let Some(clipped) = Clipper::new(state, vertices, is_guarded).polygon(&outline) else { return };
            outline = clipped;
        }
        let (area, widest) = measure(&outline, vertices);
        let side = usize::from((area > 0) == rasterization.front_is_clockwise);
        if rasterization.cull[side] {
            return;
        }
        let fill = rasterization.fill[side];
        let flags = flags & PrimitiveFlags::PROVOKING | if side == 1 { PrimitiveFlags::BACK } else { 0 };
        if fill != Fill::Solid && rasterization.offset[fill as usize] && state.draws() {
            outline = offset::<S>(&outline, widest, state, vertices);
        }
        let corners = outline.corners();
        for (at, &(corner, starts_boundary)) in corners.iter().enumerate() {
            let next = corners[if at + 1 == corners.len() { 0 } else { at + 1 }].0;
            match fill {
                Fill::Point if starts_boundary => {
                    self.push_one::<S>(state, vertices, Class::Point, [corner, corner, corner, flags])
                }
                Fill::Line if starts_boundary => self.push_line::<S>(state, vertices, [corner, next], flags),
                // The edges of a clipped triangle are not smoothed, since some are not its own.
                Fill::Solid if at > 0 && at + 1 < corners.len() => {
                    let words = [corners[0].0, corner, next, flags | (0b111 * PrimitiveFlags::INNER_EDGE)];
                    self.push_one::<S>(state, vertices, Class::Triangle, words);
                }
                _ => {}
            }
        }
    }

    #[inline]
    fn push_line<S: Simd>(&mut self, state: &State, vertices: &Vertices, [a, b]: [u32; 2], flags: u32) {
        let restarts =
            if std::mem::take(&mut self.carry.restarts_stipple) { PrimitiveFlags::RESTARTS_STIPPLE } else { 0 };
        self.push_one::<S>(state, vertices, Class::Line, [a, b, b, flags | restarts]);
    }

    #[inline]
    fn push_one<S: Simd>(&mut self, state: &State, vertices: &Vertices, class: Class, words: [u32; 4]) {
        if let Some(hit) = &state.hit {
            return words[..class.corners()]
                .iter()
                .for_each(|&at| hit.widen(state.window_depth(vertices.window_position(at).depth)));
        }
        if state.capturing {
            match self.carry.captured.try_reserve(1) {
                Ok(()) => self.carry.captured.push(capture::primitive(state, vertices, class, words)),
                Err(_) => self.chunk.ran_out_of_memory = true,
            }
            return;
        }
        if !self.visible.accepts(class) {
            self.flush::<S>(state, vertices);
        }
        self.visible.push_one(class, words);
    }
}

/// A polygon's doubled area, and the largest triangle of its fan.
#[inline]
fn measure(outline: &Outline, vertices: &Vertices) -> (i64, [WindowPosition; 3]) {
    let corners = outline.corners();
    let first = vertices.window_position(corners[0].0);
    let mut total = 0;
    let mut largest = -1;
    let mut widest = [first; 3];
    for pair in corners[1..].windows(2) {
        let triangle = [first, vertices.window_position(pair[0].0), vertices.window_position(pair[1].0)];
        let [[x1, y1], [x2, y2]] = [1, 2].map(|at| [triangle[at].x - first.x, triangle[at].y - first.y].map(i64::from));
        let area = x1 * y2 - x2 * y1;
        total += area;
        if area.abs() > largest {
            largest = area.abs();
            widest = triangle;
        }
    }
    (total, widest)
}

/// A copy of the outline, moved by the polygon offset of the plane through three points.
fn offset<S: Simd>(
    outline: &Outline,
    [a, b, c]: [WindowPosition; 3],
    state: &State,
    vertices: &mut Vertices,
) -> Outline {
    let [[x1, y1, z1], [x2, y2, z2]] = [b, c].map(|to| [(to.x - a.x) as f32, (to.y - a.y) as f32, to.depth - a.depth]);
    let area = (x1 * y2 - x2 * y1).abs();
    let slope = if area > 0.0 { (z1 * y2 - z2 * y1).abs().max((z2 * x1 - z1 * x2).abs()) / area } else { 0.0 };
    let farthest = a.depth.max(b.depth).max(c.depth);
    let resolution = vectorized!(S, { state.framebuffer.depth.resolution(F::<S>::splat(farthest)).bits().to_array() });
    let factor = state.rasterization.offset_factor;
    let constant = f32::from_bits(resolution[0]) * state.rasterization.offset_units;
    Outline::new(outline.corners().iter().map(|&(corner, starts_boundary)| {
        let copy = vertices.blend(&state.layout, corner, corner, 0.0);
        let window_position = vertices.window_position(corner);
        let depth = window_position.depth + slope * PIXEL as f32 * factor + constant;
        vertices.place(copy, WindowPosition { depth, ..window_position }, vertices.clip_position(corner));
        (copy, starts_boundary)
    }))
}
