//! The open Begin/End pair. It moves to the batch a piece at a time, so its length costs no memory.

use std::ops::Range;

use crate::batch::{Batch, Mode, Piece, Storage};
use crate::simd::Quad;
use crate::state::State;
use crate::{Material, Vertex};

#[derive(Debug, Default)]
pub(super) struct Stream {
    /// `None` outside Begin and End.
    mode: Option<Mode>,
    /// The first `stride` quads of each vertex. After the first piece, vertex 0 is the pair's first, kept for
    /// fans and loops.
    quads: Vec<Quad>,
    stride: usize,
    /// The number of quads at which a piece is cut off.
    limit: usize,
    /// The same where [`Self::push_common`] will do; otherwise, and outside Begin and End, 0.
    common_limit: usize,
    is_continued: bool,
    /// Each change of materials, and the first vertex that it applies to.
    materials: Vec<(usize, [Material; 2])>,
}

impl Stream {
    /// In vertices: small enough to stay in the first-level cache.
    const PIECE: usize = 32 * Piece::GRAIN;

    #[inline]
    pub(super) fn begin(&mut self, mode: Mode, stride: usize) {
        self.quads.clear();
        self.quads.reserve((Self::PIECE + 4) * stride);
        self.materials.clear();
        self.mode = Some(mode);
        self.stride = stride;
        self.is_continued = false;
        self.set_limit(Self::PIECE + mode.overlap());
    }

    #[inline]
    fn set_limit(&mut self, vertices: usize) {
        self.limit = vertices * self.stride;
        self.common_limit = if self.stride == Vertex::COMMON_QUADS { self.limit } else { 0 };
    }

    #[inline]
    pub(super) fn is_open(&self) -> bool {
        self.mode.is_some()
    }

    pub(super) fn is_full(&self) -> bool {
        self.quads.len() >= self.limit
    }

    #[inline(always)]
    pub(super) fn quad_count(&self) -> usize {
        self.quads.len()
    }

    #[inline]
    fn vertex_count(&self) -> usize {
        // A division would be much of the cost of a short primitive.
        if self.stride == Vertex::COMMON_QUADS {
            self.quads.len() / Vertex::COMMON_QUADS
        } else {
            self.quads.len() / self.stride
        }
    }

    /// Whether there is room for a vertex, and it has only the common attributes.
    #[inline(always)]
    pub(super) fn takes_common(&self) -> bool {
        // The second half is implied, and tells the compiler that a push needs no call.
        self.quads.len() < self.common_limit
            && self.quads.capacity().wrapping_sub(self.quads.len()) >= Vertex::COMMON_QUADS
    }

    #[inline(always)]
    pub(super) fn push_common(&mut self, position: [f32; 4], current: &Vertex) {
        let [_, color, normal, tex_coord, ..] = *current.quads();
        self.quads.extend_from_slice(&[position.map(f32::to_bits), color, normal, tex_coord]);
    }

    pub(super) fn push(&mut self, position: [f32; 4], current: &Vertex) {
        self.quads.push(position.map(f32::to_bits));
        self.quads.extend_from_slice(&current.quads()[1..self.stride]);
    }

    pub(super) fn set_materials(&mut self, materials: &[Material; 2]) {
        let next = self.vertex_count();
        self.materials.pop_if(|(first, _)| *first == next);
        self.materials.push((next, *materials));
    }

    /// The mode and the vertices of what [`Self::cut`], or [`Self::end`] if it `closes`, would move now, with any
    /// that are left over.
    pub(super) fn pending(&self, closes: bool) -> Option<(Mode, Vec<u32>)> {
        let piece =
            Piece::new(self.mode?, usize::from(self.is_continued)..self.vertex_count(), !self.is_continued, closes);
        Some((piece.run.mode, piece.ranges().flatten().map(|index| index as u32).collect()))
    }

    pub(super) fn storage(&self) -> Storage<'_> {
        Storage::Streamed { quads: &self.quads, stride: self.stride }
    }

    pub(super) fn materials(&self) -> &[(usize, [Material; 2])] {
        &self.materials
    }

    /// Moves a full piece to the batch, and keeps the vertices that the next shares with it.
    pub(super) fn cut(&mut self, batch: &mut Batch, state: &mut State) {
        let Some(mode) = self.mode else { return };
        let len = self.vertex_count();
        let kept = std::iter::once(0).chain(len - mode.overlap()..len);
        let materials = (!self.materials.is_empty())
            .then(|| kept.chain([len]).map(|vertex| self.materials_at(vertex, &state.materials)).enumerate().collect());
        self.emit(&Piece::new(mode, usize::from(self.is_continued)..len, !self.is_continued, false), batch, state);
        self.materials = materials.unwrap_or_default();
        self.quads.drain(self.stride..(len - mode.overlap()) * self.stride);
        self.set_limit(1 + Self::PIECE + mode.overlap());
        self.is_continued = true;
    }

    /// Moves what is left to the batch, and gives the materials that the pair leaves current.
    #[inline]
    pub(super) fn end(&mut self, batch: &mut Batch, state: &mut State) -> Option<&[Material; 2]> {
        let mode = self.mode.take()?;
        self.set_limit(0);
        let first = usize::from(self.is_continued);
        // Counted with the piece before, since the end of a fan may have few vertices of its own.
        let earlier = first * Self::PIECE;
        let count = mode.usable(earlier + self.vertex_count() - first) - earlier;
        if count > mode.overlap() {
            self.emit(&Piece::new(mode, first..first + count, !self.is_continued, true), batch, state);
        }
        self.materials.last().map(|(_, materials)| materials)
    }

    #[inline]
    fn emit(&self, piece: &Piece, batch: &mut Batch, state: &mut State) {
        batch.open(state);
        batch.stride = self.stride;
        if self.materials.is_empty() {
            piece.ranges().for_each(|range| self.copy(range, batch));
        } else {
            let initial = state.materials;
            for vertex in piece.ranges().flatten() {
                let materials = self.materials_at(vertex, &initial);
                if materials != state.materials {
                    batch.change_materials(&materials);
                    state.materials = materials;
                }
                self.copy(vertex..vertex + 1, batch);
            }
        }
        batch.is_linked |= state.rasterization.line_stipple.is_some() && piece.run.is_linked();
        batch.add_run(piece.run);
    }

    #[inline]
    fn copy(&self, vertices: Range<usize>, batch: &mut Batch) {
        batch.add_quads(&self.quads[vertices.start * self.stride..vertices.end * self.stride]);
    }

    fn materials_at(&self, vertex: usize, initial: &[Material; 2]) -> [Material; 2] {
        let changes = self.materials.partition_point(|(first, _)| *first <= vertex);
        self.materials[..changes].last().map_or(*initial, |(_, materials)| *materials)
    }
}
