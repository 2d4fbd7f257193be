//! Reads from a different place for each lane.
//!
//! These are plain loads: the gather instructions are slow on AMD processors, and NEON has none.
//! The indices are clamped once, as a vector, in place of sixteen bounds checks, which slow a
//! textured scene by about a tenth.

use super::{F, I, LANES, Quad, Simd, Words};

/// A table, and sixteen places in it at each of which a whole `T` lies.
struct Places<'a, U, T> {
    table: &'a [U],
    indices: &'a [u32; LANES],
    item: std::marker::PhantomData<T>,
}

impl<'a, U: bytemuck::Pod, T: bytemuck::Pod> Places<'a, U, T> {
    /// The indices go through `memory`, since sixteen loads are cheaper than sixteen extractions.
    #[inline(always)]
    fn new<S: Simd>(table: &'a [U], indices: I<S>, memory: &'a mut Words) -> Self {
        let last = table.len().checked_sub(size_of::<T>().div_ceil(size_of::<U>())).expect("tables are not empty");
        *memory = indices.clamp(0, last.min(i32::MAX as usize) as i32).to_words();
        Self { table, indices: std::hint::black_box(&memory.0), item: std::marker::PhantomData }
    }

    #[inline(always)]
    fn read(&self, lane: usize) -> T {
        // SAFETY: `new` or `Indices` clamped the index, and any bytes are a `T`.
        unsafe { self.table.as_ptr().add(self.indices[lane] as usize).cast::<T>().read_unaligned() }
    }
}

/// Up to `N` vectors of indices, clamped as they are stored. A later loop can then start its loads at once.
pub(crate) struct Indices<const N: usize> {
    vectors: [Words; N],
    len: usize,
    /// No index in the first `len` vectors is greater.
    last: i32,
}

impl<const N: usize> Default for Indices<N> {
    fn default() -> Self {
        Self { vectors: [Words::default(); N], len: 0, last: 0 }
    }
}

impl<const N: usize> Indices<N> {
    /// Empties it, for indices up to `last`.
    #[inline(always)]
    pub(crate) fn reset(&mut self, last: usize) {
        self.len = 0;
        self.last = last.min(i32::MAX as usize) as i32;
    }

    /// Adds a vector. There must be room.
    #[inline(always)]
    pub(crate) fn push<S: Simd>(&mut self, indices: I<S>) {
        self.vectors[self.len % N] = indices.min_unsigned(self.last).to_words();
        self.len = self.len % N + 1;
    }

    #[inline(always)]
    pub(crate) fn lane(&self, at: usize, lane: usize) -> usize {
        self.vectors[at % N].0[lane] as usize
    }

    /// The quads that start at the elements of `table` that a vector names.
    #[inline(always)]
    pub(crate) fn gather_quads<S: Simd, U: bytemuck::Pod>(&self, table: &[U], at: usize) -> [I<S>; 4] {
        let reach = self.last as usize + size_of::<Quad>().div_ceil(size_of::<U>());
        assert!(reach <= table.len(), "the table has a quad at each index");
        let places =
            Places::<U, Quad> { table, indices: &self.vectors[..self.len][at].0, item: std::marker::PhantomData };
        let [a, b, c, d] = F::from_quads(
            #[inline(always)]
            |lane| places.read(lane),
        );
        [a.bits(), b.bits(), c.bits(), d.bits()]
    }
}

impl<S: Simd> I<S> {
    /// Lane `n` is `table[indices[n]]`. Indices are clamped to the table.
    #[inline(always)]
    pub(crate) fn gather(table: &[u32], indices: Self) -> Self {
        let mut memory = Words::default();
        let mut words = [0; LANES];
        let places = Places::new(table, indices, &mut memory);
        for lane in 0..LANES {
            words[lane] = places.read(lane);
        }
        Self::load(&words)
    }
}

impl<S: Simd> F<S> {
    /// The quads at every `stride` bytes, if `bytes` has all sixteen.
    #[inline(always)]
    pub(crate) fn spaced_quads(bytes: &[u8], stride: usize) -> Option<[Self; 4]> {
        let bytes = bytes.get(..stride.checked_mul(LANES - 1)?.checked_add(size_of::<Quad>())?)?;
        Some(Self::from_quads(
            // SAFETY: `bytes` ends with the last lane's quad. One check takes the place of sixteen.
            #[inline(always)]
            |lane| unsafe { bytes.as_ptr().add(lane * stride).cast::<Quad>().read_unaligned() },
        ))
    }

    /// The quads that start at these elements of `table`.
    #[inline(always)]
    pub(crate) fn gather_quads<U: bytemuck::Pod>(table: &[U], indices: I<S>) -> [Self; 4] {
        let mut memory = Words::default();
        let places = Places::<U, Quad>::new(table, indices, &mut memory);
        Self::from_quads(
            #[inline(always)]
            |lane| places.read(lane),
        )
    }
}
