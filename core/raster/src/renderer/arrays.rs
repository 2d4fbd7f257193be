//! Draws from vertex arrays.
//!
//! The caller's own must not be read after the call returns. So a few vertices join the batch like those of
//! Begin and End, and some thousands are copied as they are. More than that are read in place by every thread,
//! while the caller waits and helps. Shared arrays need neither the copy nor the wait.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::Renderer;
use crate::batch::{Command, Part, Piece, SharedDraw, Storage, VertexSource};
use crate::geometry::Work;
use crate::simd::{Kernel, Simd, vectorized};
use crate::{Arrays, Attribute, Attributes, Elements, Mode, OutOfRange, SharedArray, SharedElements, Vertex};

const MOST_STREAMED: usize = 12;
const MOST_COPIED: usize = 512 * Piece::GRAIN;
/// The sizes of a large draw's pieces, in elements.
const PIECE_SIZES: Range<usize> = 128 * Piece::GRAIN..4096 * Piece::GRAIN;

impl Renderer {
    /// How many elements [`Self::draw_arrays`] copies as arrays. Fewer join the batch, and with more it waits.
    pub const COPIED_COUNTS: RangeInclusive<usize> = MOST_STREAMED + 1..=MOST_COPIED;

    /// The arrays are not read after the call returns. Without a position array it draws nothing.
    /// Leftover elements are dropped, and need not exist.
    pub fn draw_arrays(
        &mut self,
        mode: Mode,
        arrays: &Arrays<'_>,
        elements: Elements<'_>,
        current: &Vertex,
    ) -> Result<(), OutOfRange> {
        if self.journal.is_some() {
            self.record_arrays(mode, Storage::Borrowed(arrays), elements.clone(), current);
        }
        let elements = elements.usable(mode);
        let count = elements.count();
        if count == 0 || arrays[Attribute::POSITION].is_none() {
            return Ok(());
        }
        let span = self.span(&elements);
        if !arrays.has(span.end - 1) {
            return Err(OutOfRange { highest: span.end - 1 });
        }
        if count > MOST_COPIED && !self.state.capturing {
            self.draw_in_place(mode, arrays, &elements, span.end, current);
        } else if Self::COPIED_COUNTS.contains(&count) && span.len() <= 2 * count {
            match Part::copy(Piece::new(mode, 0..count, true, true).run, arrays, &elements, span) {
                Ok(part) => self.draw_part(Arc::new(part), current),
                Err(error) => self.scheduler.report(error),
            }
        } else {
            let present: Attributes = arrays.iter().map(|(attribute, _)| attribute).collect();
            let mut vertex = *current;
            // It has these already.
            let journal = self.journal.take();
            self.begin(mode);
            elements.fold((), |(), index| {
                // Another thread of the script may be changing its indices.
                let index = (index as usize).min(span.end - 1);
                for attribute in present.iter() {
                    if let Some(array) = &arrays[attribute] {
                        array.load(index, attribute, &mut vertex);
                    }
                }
                self.vertex(vertex.get(Attribute::POSITION), &vertex);
            });
            self.end();
            self.journal = journal;
        }
        Ok(())
    }

    /// Likewise for arrays that the workers may keep. It returns without waiting for them.
    pub fn draw_shared(
        &mut self,
        mode: Mode,
        arrays: Vec<(Attribute, SharedArray)>,
        elements: SharedElements,
        current: &Vertex,
    ) -> Result<(), OutOfRange> {
        if self.journal.is_some() {
            self.record_arrays(mode, Storage::Shared(&arrays), elements.borrow(), current);
        }
        let count = mode.usable(elements.borrow().count());
        if count == 0 || !arrays.iter().any(|(attribute, _)| *attribute == Attribute::POSITION) {
            return Ok(());
        }
        let highest = match &elements {
            SharedElements::Range(range) => range.start + count - 1,
            SharedElements::Indices { span, .. } => span.end - 1,
        };
        if !arrays.iter().all(|(_, array)| array.borrow().has(highest)) {
            return Err(OutOfRange { highest });
        }
        let size = self.piece_size(&elements.borrow());
        let draw = Arc::new(SharedDraw { arrays, elements });
        for number in 0..Piece::count(mode, count, size) {
            let piece = Piece::nth(mode, count, size, number);
            let weight = piece.run.count as usize;
            self.batch.is_linked |= piece.run.is_linked() && self.state.rasterization.line_stipple.is_some();
            self.batch.shared_weight += weight;
            let current = self.batch.add_current(current, self.state.layout.quads());
            self.draw(Command::Piece { draw: draw.clone(), piece, current }, weight);
            if self.scheduler.has_fault() {
                break;
            }
        }
        Ok(())
    }

    /// Each primitive may have an entry in every tile. Small pieces stay in the cache, but indexed ones
    /// transform again the vertices that they share.
    fn piece_size(&self, elements: &Elements<'_>) -> usize {
        let most = if matches!(elements, Elements::Range(_)) { PIECE_SIZES.end / 4 } else { PIECE_SIZES.end };
        let most = most.min((1 << 24) / self.state.framebuffer.grid.tile_count());
        (elements.count() / (8 * self.threads())).max(PIECE_SIZES.start).min(most).next_multiple_of(Piece::GRAIN)
    }

    fn draw_in_place(
        &mut self,
        mode: Mode,
        arrays: &Arrays<'_>,
        elements: &Elements<'_>,
        limit: usize,
        current: &Vertex,
    ) {
        self.submit();
        let count = elements.count();
        let size = self.piece_size(elements);
        let pieces = Piece::count(mode, count, size);
        let state = &self.state;
        let source = VertexSource { storage: Storage::Borrowed(arrays), current: current.quads() };
        let work =
            |number| Work::Piece { state, piece: Piece::nth(mode, count, size, number), source, elements, limit };
        if state.rasterization.line_stipple.is_some() && mode.overlap() > 0 {
            (0..pieces).for_each(|number| self.scheduler.run_here(work(number), &mut self.carry));
        } else {
            self.scheduler.run_pieces(pieces, work);
        }
    }

    /// From the lowest element to just past the highest. There must be one.
    pub fn span(&self, elements: &Elements<'_>) -> Range<usize> {
        const SLICE: usize = 1 << 16;
        let level = self.scheduler.simd();
        let count = elements.count();
        if count <= SLICE || matches!(elements, Elements::Range(_)) {
            return level.run(Span(elements.clone()));
        }
        let start = AtomicUsize::new(usize::MAX);
        let end = AtomicUsize::new(0);
        self.scheduler.for_each(count.div_ceil(SLICE), |step| {
            let span = level.run(Span(elements.slice(step * SLICE..count.min((step + 1) * SLICE))));
            start.fetch_min(span.start, Relaxed);
            end.fetch_max(span.end, Relaxed);
        });
        start.into_inner()..end.into_inner()
    }
}

struct Span<'a>(Elements<'a>);

impl Kernel for Span<'_> {
    type Output = Range<usize>;

    fn run<S: Simd>(self) -> Range<usize> {
        vectorized!(S, { self.0.span() })
    }
}
