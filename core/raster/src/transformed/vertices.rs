//! Transformed vertices. Each varying has a table of quads, which setup gathers by index.

use crate::grow;
use crate::simd::{F, I, LANES, Quad, Simd};
use crate::state::{Layout, Varying};

/// The planes that a vertex lies outside of, and its edge flag. The low byte is stored under the
/// snapped x and the high byte under y, so that culling reads one quad a vertex.
pub(crate) struct Outcode;

impl Outcode {
    /// Left, right, bottom and top, from the lowest bit.
    pub(crate) const SIDES: u32 = 0b1111;
    pub(crate) const NEAR: u32 = 1 << 4;
    pub(crate) const FAR: u32 = 1 << 5;
    /// Outside the guard band, or with no place in the window at all.
    pub(crate) const GUARD: u32 = 1 << 6;
    pub(crate) const EDGE_FLAG: u32 = 1 << 7;
    pub(crate) const FIRST_USER_PLANE: u32 = 1 << 8;
    const USER_PLANES: u32 = 0b11_1111 * Self::FIRST_USER_PLANE;

    /// A primitive whose vertices share one of these is not seen.
    pub(crate) const OUTSIDE: u32 = Self::SIDES | Self::NEAR | Self::FAR | Self::USER_PLANES;
    /// A filled triangle is clipped only for these. At the sides, its bounding box is cut instead.
    pub(crate) const MUST_CLIP: u32 = Self::NEAR | Self::FAR | Self::GUARD | Self::USER_PLANES;
}

/// One corner of sixteen primitives.
#[derive(Clone, Copy)]
pub(crate) struct Corner<S: Simd> {
    /// Snapped to subpixels.
    pub(crate) x: I<S>,
    pub(crate) y: I<S>,
    pub(crate) depth: F<S>,
    pub(crate) inverse_w: F<S>,
    pub(crate) code: I<S>,
}

/// One vertex's [`Corner`].
#[derive(Clone, Copy)]
pub(crate) struct WindowPosition {
    pub(crate) x: i32,
    pub(crate) y: i32,
    pub(crate) depth: f32,
    pub(crate) inverse_w: f32,
    pub(crate) code: u32,
}

/// The buffers only grow, and always have a vector of room past `len`.
#[derive(Default)]
pub(crate) struct Vertices {
    len: usize,
    window: Vec<Quad>,
    tables: [Vec<Quad>; Varying::COUNT],
    /// A bit for each table that is as long as `window`. The others are not in use.
    grown: u16,
    /// Clip and eye coordinates, by component. Few are ever read, so they are not transposed.
    clip: [Vec<u32>; 4],
    eye: [Vec<u32>; 4],
}

impl Vertices {
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    /// Adds `count` vertices for the caller to fill in, and gives the index of the first.
    #[inline(always)]
    pub(crate) fn extend(&mut self, count: usize, layout: &Layout) -> usize {
        self.len += count;
        if self.window.len() < self.len + LANES || layout.varyings & !self.grown != 0 {
            self.grow(layout);
        }
        self.len - count
    }

    #[cold]
    fn grow(&mut self, layout: &Layout) {
        let room = (self.len + LANES).next_multiple_of(256).max(self.window.len());
        self.grown = layout.varyings | if room == self.window.len() { self.grown } else { 0 };
        grow::resize(&mut self.window, room, [0; 4]);
        layout.all().for_each(|varying| grow::resize(&mut self.tables[varying.index()], room, [0; 4]));
        self.clip.iter_mut().chain(&mut self.eye).for_each(|component| grow::resize(component, room, 0));
    }

    #[inline(always)]
    pub(crate) fn store_corner<S: Simd>(&mut self, first: usize, corner: Corner<S>, clip: &[F<S>; 4]) {
        let x = corner.x << 8 | corner.code & 0xFF;
        let y = corner.y << 8 | corner.code >> 8;
        store_quads(&mut self.window[first..], [x.as_float(), y.as_float(), corner.depth, corner.inverse_w]);
        store_components(&mut self.clip, first, clip);
    }

    #[inline(always)]
    pub(crate) fn store_eye<S: Simd>(&mut self, first: usize, eye: &[F<S>; 4]) {
        store_components(&mut self.eye, first, eye);
    }

    #[inline(always)]
    pub(crate) fn store<S: Simd>(&mut self, varying: Varying, first: usize, values: [F<S>; 4]) {
        store_quads(&mut self.tables[varying.index()][first..], values);
    }

    /// Clamps the colours, and scales them to run from 0 to 255.
    #[inline(always)]
    pub(crate) fn store_color<S: Simd>(&mut self, varying: Varying, first: usize, mut color: [F<S>; 4]) {
        for channel in &mut color {
            *channel = channel.clamp(0.0, 1.0) * 255.0;
        }
        self.store(varying, first, color);
    }

    /// Keeps the low eight bits of the whole part of each colour index (§2.13.6).
    #[inline(always)]
    pub(crate) fn store_index<S: Simd>(&mut self, varying: Varying, first: usize, index: F<S>) {
        let masked = (index - (index * (1.0 / 256.0)).floor() * 256.0).clamp(0.0, 255.0);
        self.store(varying, first, [masked, F::splat(0.0), F::splat(0.0), F::splat(0.0)]);
    }

    #[inline(always)]
    pub(crate) fn corner<S: Simd>(&self, indices: &[u32; LANES]) -> Corner<S> {
        let [x, y, depth, inverse_w] =
            F::<S>::gather_quads::<u8>(bytemuck::cast_slice(&self.window), I::load(indices) << 4);
        let x = x.bits();
        let y = y.bits();
        Corner { x: x >> 8, y: y >> 8, depth, inverse_w, code: x & 0xFF | (y & 0xFF) << 8 }
    }

    #[inline(always)]
    pub(crate) fn gather<S: Simd>(&self, varying: Varying, indices: I<S>) -> [F<S>; 4] {
        F::gather_quads::<u8>(bytemuck::cast_slice(&self.tables[varying.index()]), indices << 4)
    }

    #[inline]
    pub(crate) fn window_position(&self, index: u32) -> WindowPosition {
        let [x, y, depth, inverse_w] = self.window[index as usize];
        let depth = f32::from_bits(depth);
        let inverse_w = f32::from_bits(inverse_w);
        WindowPosition { x: x as i32 >> 8, y: y as i32 >> 8, depth, inverse_w, code: x & 0xFF | (y & 0xFF) << 8 }
    }

    pub(crate) fn clip_position(&self, index: u32) -> [f32; 4] {
        self.clip.each_ref().map(|component| f32::from_bits(component[index as usize]))
    }

    /// Only stored while a user plane is enabled.
    pub(crate) fn eye_position(&self, index: u32) -> [f32; 4] {
        self.eye.each_ref().map(|component| f32::from_bits(component[index as usize]))
    }

    pub(crate) fn varying(&self, varying: Varying, index: u32) -> [f32; 4] {
        self.tables[varying.index()][index as usize].map(f32::from_bits)
    }

    /// Adds a vertex whose varyings lie `share` of the way from one to another. It is yet to be placed.
    pub(crate) fn blend(&mut self, layout: &Layout, from: u32, to: u32, share: f64) -> u32 {
        let index = self.extend(1, layout);
        for varying in layout.all() {
            let [from, to] = [from, to].map(|end| self.varying(varying, end).map(f64::from));
            let value = |at: usize| (from[at] + (to[at] - from[at]) * share) as f32;
            self.tables[varying.index()][index] = std::array::from_fn(|at| value(at).to_bits());
        }
        index as u32
    }

    pub(crate) fn place(&mut self, index: u32, position: WindowPosition, clip: [f32; 4]) {
        let WindowPosition { x, y, depth, inverse_w, code } = position;
        let x = (x << 8) as u32 | code & 0xFF;
        let y = (y << 8) as u32 | code >> 8;
        self.window[index as usize] = [x, y, depth.to_bits(), inverse_w.to_bits()];
        for (component, value) in self.clip.iter_mut().zip(clip) {
            component[index as usize] = value.to_bits();
        }
    }
}

#[inline(always)]
fn store_quads<S: Simd>(table: &mut [Quad], values: [F<S>; 4]) {
    F::to_quads(values, table.first_chunk_mut().expect("tables have a vector of padding"));
}

#[inline(always)]
fn store_components<S: Simd>(components: &mut [Vec<u32>; 4], first: usize, values: &[F<S>; 4]) {
    for axis in 0..4 {
        values[axis].bits().store_to(&mut components[axis][first..]);
    }
}
