//! A shape: any primitive after setup, as a box, some edges, and a plane for each attribute.
//!
//! It is a row of words. Setup makes each word for sixteen shapes at once, and a tile reads one
//! shape's words, so both use the offsets here. Every shape starts alike. After its colour come only the
//! groups of planes that its state uses, as its [`ShapeLayout`] says.

use crate::TEXTURE_UNITS;
use crate::grow;
use crate::simd::{F, I, Quad, Simd};

/// Edge `n` is `A·(x − X) + B·(y − Y)` in subpixels, and positive inside. Each term has four words.
pub(crate) const EDGE_A: usize = 0;
pub(crate) const EDGE_B: usize = 4;
pub(crate) const EDGE_X: usize = 8;
pub(crate) const EDGE_Y: usize = 12;

/// A [`COMPACT`] shape has four sides in place of its edges, two left and then two right. Each says
/// how many columns a row may reach from the origin, in its own direction: `REACH + row × LEAN`, rounded.
pub(crate) const SIDE_REACH: usize = 8;
pub(crate) const SIDE_LEAN: usize = 12;

/// An attribute's offset holds its value at the origin. Its slopes lie this much further on.
pub(crate) const PER_X: usize = 4;
pub(crate) const PER_Y: usize = 8;
/// The words of four attributes.
pub(crate) const GROUP: usize = 12;

pub(crate) const DEPTH: usize = 16;
/// 1/w. Colours and fog are stored times this, and texture coordinates too.
pub(crate) const WEIGHT: usize = DEPTH + 1;
/// The packed colour, with [`FLAT`].
pub(crate) const FLAT_COLOR: usize = DEPTH + 2;
pub(crate) const FLAGS: usize = DEPTH + 3;
/// The first and last pixel of the box, and the pixel that is the origin: x, and y above it.
pub(crate) const FIRST_PIXEL: usize = FLAT_COLOR + PER_X;
pub(crate) const LAST_PIXEL: usize = FLAGS + PER_X;
pub(crate) const ORIGIN: usize = FLAT_COLOR + PER_Y;

/// Red, green, blue and alpha.
pub(crate) const COLOR: usize = DEPTH + GROUP;
/// The most that a shape can have: coordinates for each unit and for fog, a secondary colour, and distances.
pub(crate) const WORDS: usize = COLOR + (1 + TEXTURE_UNITS + 3) * GROUP;

/// Where the groups after the colour lie. An offset means nothing if the state has no such group.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShapeLayout {
    pub(crate) fog: Option<usize>,
    /// Red, green and blue, and then the count of a line's stipple.
    pub(crate) secondary: usize,
    /// Those that give a smooth primitive's coverage; see `shade::Coverage`.
    pub(crate) distances: usize,
    /// How many words there are in all.
    pub(crate) words: usize,
}

impl ShapeLayout {
    /// `fog_slot` is the one among the groups of coordinates that ends with the fog distance.
    pub(crate) fn new(
        has_color: bool,
        coords: usize,
        fog_slot: Option<usize>,
        has_secondary: bool,
        has_distances: bool,
    ) -> Self {
        let secondary = Self::coords(coords);
        let distances = secondary + usize::from(has_secondary) * GROUP;
        let end = distances + usize::from(has_distances) * GROUP;
        let words = if has_color || end > Self::coords(0) { end } else { COLOR };
        Self { fog: fog_slot.map(|slot| Self::coords(slot) + 3), secondary, distances, words }
    }

    /// The s, t, q and r of the units that are on, one slot after another.
    #[inline(always)]
    pub(crate) const fn coords(slot: usize) -> usize {
        COLOR + (1 + slot) * GROUP
    }

    #[inline(always)]
    pub(crate) fn stipple(&self) -> usize {
        self.secondary + 3
    }
}

/// A flag: the shape has one colour.
pub(crate) const FLAT: u32 = 1;
/// A flag: the weight is 1 everywhere.
pub(crate) const AFFINE: u32 = 2;

/// A flag: every unit's q is 1, so its plane is the weight's.
pub(crate) const UNIT_Q: u32 = 4;
/// A flag: the shape is stored from [`SIDE_REACH`] on.
pub(crate) const COMPACT: u32 = 8;

pub(crate) type Shape = [u32; WORDS];

/// The x and y of [`FIRST_PIXEL`] and its kin.
#[inline(always)]
pub(crate) fn unpack_pixel(word: u32) -> [i32; 2] {
    [(word & 0xFFFF) as i32, (word >> 16) as i32]
}

/// How many columns these rows reach to the left of the origin, and to the right. `word` reads the sides.
#[inline(always)]
pub(crate) fn reaches<S: Simd>(rows: F<S>, word: impl Fn(usize) -> F<S>) -> [I<S>; 2] {
    let mut reaches = [rows; 4];
    for side in 0..4 {
        reaches[side] = rows * word(SIDE_LEAN + side) + word(SIDE_REACH + side);
    }
    let [a, b, c, d] = reaches;
    [a.min(b).clamp(-1e4, 1e4).round(), c.min(d).clamp(-1e4, 1e4).round()]
}

/// Shapes one after another, each as long as its layout says. Padding lets any be read as a whole [`Shape`].
#[derive(Debug)]
pub(crate) struct Stored {
    len: usize,
    /// Only grows, so that it is not filled twice.
    quads: Vec<Quad>,
}

impl Default for Stored {
    fn default() -> Self {
        Self { len: Self::LEAD, quads: Vec::new() }
    }
}

impl Stored {
    const LEAD: usize = SIDE_REACH / 4;

    /// Adds `count` quads. It gives the index of the first, and `room` quads from there to write in.
    #[inline(always)]
    pub(crate) fn extend(&mut self, count: usize, room: usize) -> (usize, &mut [Quad]) {
        let first = self.len;
        if self.quads.len() < first + room + WORDS / 4 {
            grow::resize(&mut self.quads, first + room + WORDS / 4, [0; 4]);
        }
        self.len += count;
        (first, &mut self.quads[first..first + room])
    }

    #[inline(always)]
    pub(crate) fn words(&self) -> &[u32] {
        self.quads.as_flattened()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.len * size_of::<Quad>()
    }

    pub(crate) fn clear(&mut self) {
        self.len = Self::LEAD;
    }
}
