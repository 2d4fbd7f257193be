//! A shape's edges, as binning and the walk see them: exact integer edge functions, stepped across one tile.

use crate::grid::{PIXEL, SUBPIXEL_BITS, TILE};
use crate::shape;
use crate::simd::{I, Simd};

/// The first and last column that is covered in each of sixteen rows.
#[derive(Clone, Copy)]
pub(crate) struct Spans<S: Simd> {
    pub(crate) first: I<S>,
    pub(crate) last: I<S>,
}

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    normal: [i32; 2],
    point: [i32; 2],
}

impl Edge {
    /// From the words at `EDGE_A` and its kin.
    #[inline(always)]
    pub(crate) fn new(word: impl Fn(usize) -> u32) -> Self {
        let word = |offset| word(offset) as i32;
        Self { normal: [word(shape::EDGE_A), word(shape::EDGE_B)], point: [word(shape::EDGE_X), word(shape::EDGE_Y)] }
    }

    /// A number that is negative if this point, in subpixels, is outside. It changes by `normal`
    /// for each whole pixel, exactly.
    ///
    /// A point on the edge is inside only for a left edge or a level bottom one: the top-left
    /// rule, with y upwards, as in Mesa.
    #[inline(always)]
    fn at(&self, [x, y]: [i32; 2]) -> i64 {
        let [a, b] = self.normal;
        // An edge with no normal has any point.
        let x = x.wrapping_sub(self.point[0]);
        let y = y.wrapping_sub(self.point[1]);
        let exact = i64::from(a) * i64::from(x) + i64::from(b) * i64::from(y);
        (exact - i64::from(2 * a + (b >> 31) < 0)) >> SUBPIXEL_BITS
    }

    /// Like [`Self::at`], but held to where stepping across a tile neither overflows nor changes a far edge's sign.
    #[inline(always)]
    pub(crate) fn clamped_at(&self, point: [i32; 2]) -> i32 {
        self.at(point).clamp(-(1 << 30), 1 << 30) as i32
    }

    /// What it gains from the tile's first pixel to each of these.
    #[inline(always)]
    pub(crate) fn gain<S: Simd>(&self, [x, y]: [I<S>; 2]) -> I<S> {
        x * self.normal[0] + y * self.normal[1]
    }

    /// Whether all of a tile is inside, given the value at its first pixel.
    #[inline(always)]
    pub(crate) fn holds_tile(&self, at_corner: i32) -> bool {
        at_corner + (self.normal[0].min(0) + self.normal[1].min(0)) * (TILE as i32 - 1) >= 0
    }

    /// Whether any sample of the tile with this bottom left pixel may be inside.
    #[inline(always)]
    pub(crate) fn may_touch_tile(&self, [x, y]: [i32; 2]) -> bool {
        let most_gained = (self.normal[0].max(0) + self.normal[1].max(0)) * (TILE as i32 + 1);
        self.at([(x - 1) * PIXEL, (y - 1) * PIXEL]) + i64::from(most_gained) >= 0
    }

    /// Cuts the spans of `rows` to the inside, given the value at the tile's first pixel.
    #[inline(always)]
    pub(crate) fn cut<S: Simd>(&self, spans: &mut Spans<S>, rows: I<S>, at_corner: i32) {
        const FAR: i32 = TILE as i32 + 1;
        let [a, b] = self.normal;
        let values = rows * b + at_corner;
        // The exact quotient, rounded down, from an estimate that is right or one too high. The
        // half makes it infinite, with the right sign, for a level edge.
        let estimate = ((values.to_float() + 0.5) * (1.0 / a.abs() as f32)).clamp(-FAR as f32, FAR as f32).round();
        let columns = estimate + ((values - estimate * a.abs()) >> 31);
        // The end that the edge does not face is moved out of the way.
        let faces_right = -i32::from(a > 0);
        spans.first = spans.first.max(I::splat((-2 * FAR) & !faces_right) - columns);
        spans.last = spans.last.min(columns + ((2 * FAR) & faces_right));
    }
}
