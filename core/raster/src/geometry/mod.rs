//! The geometry phase: from a batch's commands to a chunk of binned work for the tiles.
//!
//! Vertices are transformed sixteen at a time into [`Vertices`]. Primitives, as indices into that,
//! pass through two queues, so that each step has full vectors however small the draws are:
//!
//! ```text
//! fetch → transform, light → assemble ⇒ cull, clip, polygon mode ⇒ set up and bin
//! ```

mod assemble;
mod capture;
mod clip;
mod cull;
mod fetch;
mod light;
mod output;
mod queue;
mod space;
mod transform;
mod varyings;

use std::ops::Range;

pub use self::capture::{Captured, CapturedVertex};
use self::fetch::Selection;
pub(crate) use self::output::Carry;
use self::output::Output;
use self::queue::PrimitiveQueue;
use self::transform::Transform;
use crate::batch::{Batch, Command, Piece, Run, Storage, VertexSource};
use crate::chunk::Chunk;
use crate::grow;
use crate::setup::Setup;
use crate::simd::{Kernel, Simd, vectorized};
use crate::state::State;
use crate::transformed::{Outcode, Vertices};
use crate::{Elements, Vertex, WindowVertex};

/// One worker's scratch memory for this phase.
#[derive(Default)]
pub(crate) struct Scratch {
    vertices: Vertices,
    assembled: PrimitiveQueue,
    visible: PrimitiveQueue,
    setup: Setup,
    indices: Vec<u32>,
}

/// The work that makes one chunk.
pub(crate) enum Work<'a> {
    /// It is left empty.
    Batch(&'a mut Batch),
    /// A piece of a large draw, read from the caller's own arrays, which have `limit` elements or more.
    Piece { state: &'a State, piece: Piece, source: VertexSource<'a>, elements: &'a Elements<'a>, limit: usize },
}

pub(crate) struct Job<'a> {
    pub(crate) work: Work<'a>,
    pub(crate) scratch: &'a mut Scratch,
    pub(crate) carry: &'a mut Carry,
    pub(crate) chunk: &'a mut Chunk,
}

impl Kernel for Job<'_> {
    type Output = ();

    fn run<S: Simd>(self) {
        let Self { mut work, scratch, carry, chunk } = self;
        if grow::attempt(|| work.run::<S>(scratch, carry, chunk)).is_err() {
            if let Work::Batch(batch) = work {
                batch.clear();
            }
            *scratch = Scratch::default();
            *chunk = Chunk { ran_out_of_memory: true, ..Chunk::default() };
        }
    }
}

impl Work<'_> {
    fn run<S: Simd>(&mut self, scratch: &mut Scratch, carry: &mut Carry, chunk: &mut Chunk) {
        let state = match self {
            Work::Batch(batch) => batch.state.take().unwrap_or_default(),
            Work::Piece { state, .. } => (*state).clone(),
        };
        let Scratch { vertices, assembled, visible, setup, indices } = scratch;
        vertices.clear();
        setup.start(state.framebuffer.grid, chunk);
        let output = Output { visible, setup, carry, chunk };
        let mut pass = Pass { state, transform: None, vertices, assembled, indices, output };
        match self {
            Work::Batch(batch) => pass.batch::<S>(batch),
            Work::Piece { piece, source, elements, limit, .. } => pass.piece::<S>(piece, source, elements, *limit),
        }
        pass.flush::<S>();
        pass.output.setup.finish::<S>(pass.output.chunk);
    }
}

/// Transforms and lights one vertex, as for the raster position. The state must be one that captures.
pub(crate) struct Locate<'a> {
    pub(crate) state: &'a State,
    pub(crate) vertex: &'a Vertex,
    pub(crate) scratch: &'a mut Scratch,
}

impl Kernel for Locate<'_> {
    /// `None` if it is clipped.
    type Output = Option<WindowVertex>;

    fn run<S: Simd>(self) -> Self::Output {
        let Self { state, vertex, scratch: Scratch { vertices, .. } } = self;
        let source = VertexSource { storage: Storage::Streamed { quads: &[], stride: 0 }, current: vertex.quads() };
        vertices.clear();
        Transform::new(state).run::<S>(state, &source, &Selection::Range(0..1), vertices);
        let is_in_view = vertices.window_position(0).code & (Outcode::OUTSIDE | Outcode::GUARD) == 0;
        is_in_view.then(|| capture::window_vertex(state, vertices, vertex))
    }
}

struct Pass<'a> {
    state: State,
    /// Derived from `state` when a vertex needs it.
    transform: Option<Transform>,
    vertices: &'a mut Vertices,
    assembled: &'a mut PrimitiveQueue,
    indices: &'a mut Vec<u32>,
    output: Output<'a>,
}

impl Pass<'_> {
    /// Transformed vertices are dropped once there are this many, so that they stay in the cache.
    const KEPT_VERTICES: usize = 512;

    fn batch<S: Simd>(&mut self, batch: &mut Batch) {
        batch.write_pending_commands();
        if batch.ran_out_of_memory {
            grow::give_up();
        }
        let mut unassembled = 0;
        for command in batch.commands.drain(..) {
            match command {
                Command::Change(change) => {
                    if !change.is_per_vertex() {
                        self.flush::<S>();
                        self.output.setup.forget_pipeline();
                    }
                    self.state.apply(&change);
                    if let Some(transform) = &mut self.transform {
                        transform.update(&self.state, &change);
                    }
                }
                Command::Transform { quads, stride } => {
                    let count = quads.len() / stride;
                    // The vertex stage is quickest when it may read on past the end.
                    let storage = Storage::Streamed { quads: &batch.quads[quads.start..], stride };
                    self.transform::<S>(&VertexSource { storage, current: &[] }, Selection::Range(0..count));
                    unassembled += count;
                }
                Command::Assemble(runs) => {
                    self.assemble::<S>(&batch.runs[runs], self.vertices.len() - unassembled, &[]);
                    unassembled = 0;
                }
                Command::Part { part, current } => {
                    let base = self.vertices.len();
                    let source = VertexSource { storage: Storage::Part(&part), current: &batch.currents[current] };
                    self.transform::<S>(&source, Selection::Range(0..part.vertex_count));
                    self.assemble::<S>(&part.runs, base, &part.indices);
                }
                Command::Piece { draw, piece, current } => {
                    let storage = Storage::Shared(&draw.arrays);
                    let source = VertexSource { storage, current: &batch.currents[current] };
                    self.piece::<S>(&piece, &source, &draw.elements.borrow(), usize::MAX);
                }
                Command::Clear(clear) => {
                    self.flush::<S>();
                    self.output.setup.clear(&self.state, &clear, self.output.chunk);
                }
                Command::PixelRect(pixels) => {
                    self.flush::<S>();
                    self.output.setup.pixel_rect(&self.state, *pixels, self.output.chunk);
                }
            }
        }
        batch.clear();
    }

    fn piece<S: Simd>(&mut self, piece: &Piece, source: &VertexSource<'_>, elements: &Elements<'_>, limit: usize) {
        let mut indices = std::mem::take(self.indices);
        self.piece_with::<S>(piece, source, elements, limit, &mut indices);
        *self.indices = indices;
    }

    /// `indices` is room to decode the piece's into.
    fn piece_with<S: Simd>(
        &mut self,
        piece: &Piece,
        source: &VertexSource<'_>,
        elements: &Elements<'_>,
        limit: usize,
        indices: &mut Vec<u32>,
    ) {
        let mut span = 0..usize::MAX;
        indices.clear();
        if let Elements::Indices(..) = elements {
            grow::reserve(indices, piece.run.count as usize);
            span = Self::decode::<S>(piece, elements, indices);
            if span.end > limit {
                // Another thread of the script has changed its indices since they were checked.
                return;
            }
        }
        if span.len() <= indices.len() {
            // The indices lie close together, so each vertex among them is transformed once.
            let base = self.vertices.len().wrapping_sub(span.start);
            self.transform::<S>(source, Selection::Range(span));
            return self.assemble::<S>(&[piece.run], base, indices);
        }
        let Run { mode, count, opens, closes } = piece.run;
        let size = Self::KEPT_VERTICES.next_multiple_of(Piece::GRAIN);
        // Lists of separate primitives are taken in slices, so that their vertices stay in the cache.
        let size = if mode.overlap() == 0 { size } else { count as usize };
        for first in (0..count as usize).step_by(size) {
            let base = self.vertices.len();
            let slice = first..(first + size).min(count as usize);
            match elements {
                Elements::Indices(..) => self.transform::<S>(source, Selection::Indices(&indices[slice.clone()])),
                Elements::Range(all) => {
                    for range in piece.ranges() {
                        let start = all.start + range.start + first;
                        let end = (start + size).min(all.start + range.end);
                        self.transform::<S>(source, Selection::Range(start..end));
                    }
                }
            }
            self.assemble::<S>(&[Run { mode, count: slice.len() as u32, opens, closes }], base, &[]);
        }
    }

    /// Reads a piece's indices, and gives their span.
    fn decode<S: Simd>(piece: &Piece, elements: &Elements<'_>, indices: &mut Vec<u32>) -> Range<usize> {
        vectorized!(S, {
            for range in piece.ranges() {
                elements.slice(range).decode(0, indices);
            }
            Elements::Indices(bytemuck::cast_slice(indices), crate::Scalar::U32).span()
        })
    }

    fn transform<S: Simd>(&mut self, source: &VertexSource<'_>, selection: Selection<'_>) {
        let transform = self.transform.get_or_insert_with(|| Transform::new(&self.state));
        transform.run::<S>(&self.state, source, &selection, self.vertices);
    }

    /// Vertex `n` of the runs is at `base + indices[n]`, or with no indices at `base + n`.
    fn assemble<S: Simd>(&mut self, runs: &[Run], base: usize, indices: &[u32]) {
        let Self { state, vertices, assembled, output, .. } = self;
        assemble::run::<S>(runs, base as i32, indices, assembled, &mut |assembled| {
            cull::run::<S>(state, assembled, vertices, output);
        });
        if self.vertices.len() >= Self::KEPT_VERTICES {
            self.flush::<S>();
        }
    }

    /// Sends every queued primitive on, which frees the vertices.
    fn flush<S: Simd>(&mut self) {
        if self.vertices.len() > 0 {
            cull::run::<S>(&self.state, self.assembled, self.vertices, &mut self.output);
            self.output.flush::<S>(&self.state, self.vertices);
            self.vertices.clear();
        }
    }
}
