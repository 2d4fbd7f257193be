//! Primitives waiting for the next step, as indices of their vertices.

use crate::batch::Class;
use crate::simd::{I, LANES, Simd};
use crate::transformed::Primitives;

const CAPACITY: usize = 16 * LANES;

pub(super) struct PrimitiveQueue {
    pub(super) class: Class,
    len: usize,
    /// Three corners, then the [`PrimitiveFlags`]. There is a vector of room past `CAPACITY`.
    columns: [[u32; CAPACITY + LANES]; 4],
}

impl Default for PrimitiveQueue {
    fn default() -> Self {
        Self { class: Class::default(), len: 0, columns: [[0; CAPACITY + LANES]; 4] }
    }
}

impl PrimitiveQueue {
    /// Whether it can take a vector of primitives of this class without being drained first.
    #[inline(always)]
    pub(super) fn accepts(&self, class: Class) -> bool {
        self.len == 0 || (self.class == class && self.len < CAPACITY)
    }

    /// Appends the first `count` lanes.
    #[inline(always)]
    pub(super) fn push<S: Simd>(&mut self, class: Class, columns: [I<S>; 4], count: usize) {
        for column in 0..4 {
            columns[column].store_to(&mut self.columns[column][self.len..]);
        }
        self.class = class;
        self.len += count;
    }

    #[inline(always)]
    pub(super) fn push_kept<S: Simd>(&mut self, class: Class, columns: [I<S>; 4], lanes: u16) {
        for column in 0..4 {
            columns[column].store_kept(lanes, &mut self.columns[column][self.len..]);
        }
        self.class = class;
        self.len += lanes.count_ones() as usize;
    }

    #[inline(always)]
    pub(super) fn push_one(&mut self, class: Class, words: [u32; 4]) {
        for (column, word) in self.columns.iter_mut().zip(words) {
            column[self.len] = word;
        }
        self.class = class;
        self.len += 1;
    }

    #[inline(always)]
    pub(super) fn drain(&mut self) -> impl Iterator<Item = Primitives<'_>> {
        let len = std::mem::take(&mut self.len);
        let [a, b, c, flags] = self.columns.each_ref().map(|column| column.as_chunks().0);
        (0..len.div_ceil(LANES)).map(move |at| Primitives {
            corners: [&a[at], &b[at], &c[at]],
            flags: &flags[at],
            present: u16::MAX >> (LANES - (len - at * LANES).min(LANES)),
        })
    }
}
