//! Draws from vertex arrays, which must not be read after the call returns.
//!
//! A few vertices join the batch like those of Begin and End. Some thousands are copied as they
//! are. More than that are read in place by every thread, while the caller waits and helps.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::Renderer;
use crate::geometry::Work;
use crate::input::{Command, Part, Piece};
use crate::simd::{Kernel, Simd, vectorized};
use crate::{Arrays, Elements, Mode, OutOfRange, Vertex};

const MOST_STREAMED: usize = 12;
const MOST_COPIED: usize = 512 * Piece::GRAIN;
/// The sizes of a large draw's pieces, in elements.
const PIECE_SIZES: Range<usize> = 128 * Piece::GRAIN..4096 * Piece::GRAIN;

impl Renderer {
    /// The arrays are not read after the call returns. Without a position array it draws nothing.
    /// Leftover elements are dropped, and need not exist.
    pub fn draw_arrays(
        &mut self,
        mode: Mode,
        arrays: &Arrays<'_>,
        elements: Elements<'_>,
        current: &Vertex,
    ) -> Result<(), OutOfRange> {
        let elements = elements.usable(mode);
        let count = elements.count();
        if count == 0 || arrays.position.is_none() {
            return Ok(());
        }
        let span = self.span(&elements);
        if !arrays.has(span.end - 1) {
            return Err(OutOfRange { highest: span.end - 1 });
        }
        if count > MOST_COPIED && !self.state.capturing {
            self.draw_in_place(mode, arrays, &elements, current);
        } else if (MOST_STREAMED + 1..=MOST_COPIED).contains(&count) && span.len() <= 2 * count {
            match Part::copy(Piece::new(mode, 0..count, true, true).run, arrays, &elements, span) {
                Ok(part) => {
                    let weight = part.weight();
                    self.draw(Command::Part(Arc::new(part), *current), weight);
                }
                Err(error) => self.scheduler.report(error),
            }
        } else {
            self.begin(mode);
            elements.fold((), |(), index| {
                let vertex = arrays.vertex(index as usize, current);
                self.vertex(vertex.position, &vertex);
            });
            self.end();
        }
        Ok(())
    }

    fn draw_in_place(&mut self, mode: Mode, arrays: &Arrays<'_>, elements: &Elements<'_>, current: &Vertex) {
        self.submit();
        let (count, state) = (elements.count(), &self.state);
        // Each primitive may have an entry in every tile. Small pieces stay in the cache, but
        // indexed ones transform again the vertices that they share.
        let most = if matches!(elements, Elements::Range(_)) { PIECE_SIZES.end / 4 } else { PIECE_SIZES.end };
        let most = most.min((1 << 24) / self.scheduler.frame().tile_count());
        let size = (count / (8 * self.threads())).max(PIECE_SIZES.start).min(most).next_multiple_of(Piece::GRAIN);
        let pieces = Piece::count(mode, count, size);
        let work =
            |number| Work::Piece { state, piece: Piece::nth(mode, count, size, number), arrays, elements, current };
        if state.rasterization.line_stipple.is_some() && mode.overlap() > 0 {
            (0..pieces).for_each(|number| self.scheduler.run_here(work(number), &mut self.sequel));
        } else {
            self.scheduler.run_pieces(pieces, work);
        }
    }

    /// From the lowest element to just past the highest. There must be one.
    pub fn span(&self, elements: &Elements<'_>) -> Range<usize> {
        const SLICE: usize = 1 << 16;
        let (level, count) = (self.scheduler.level(), elements.count());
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
