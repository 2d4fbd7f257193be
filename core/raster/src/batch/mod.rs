//! Batches, which carry what the caller draws to the workers.
//!
//! A batch is the state at its start, and a few thousand vertices' worth of commands. Vertices from Begin and
//! End lie in the batch itself. Those of a display list or a buffer object stay where they are, and a command
//! holds a handle to them.

mod arrays;
mod image;
mod mesh;
mod primitive;
mod shared;
mod source;

use std::ops::Range;
use std::sync::Arc;

pub use self::arrays::{Array, Arrays, Elements, Scalar};
pub use self::image::{Image, Pixels};
pub(crate) use self::image::{PixelKind, PixelRect};
pub(crate) use self::mesh::Part;
pub use self::mesh::{Mesh, VertexList};
pub use self::primitive::Mode;
pub(crate) use self::primitive::{Class, Piece, Run};
pub(crate) use self::shared::SharedDraw;
pub use self::shared::{SharedArray, SharedElements};
pub(crate) use self::source::{Input, Storage, VertexSource};
use crate::simd::Quad;
use crate::state::{Change, State};
use crate::{Clear, Material, Vertex};

#[derive(Debug)]
pub(crate) enum Command {
    Change(Change),
    /// Transforms the vertices in some of the batch's quads, `stride` to a vertex.
    Transform {
        quads: Range<usize>,
        stride: usize,
    },
    /// Makes some of the batch's runs from the vertices transformed since the last such command.
    Assemble(Range<usize>),
    /// `current` is where, in the batch's `currents`, the attributes that it lacks are.
    Part {
        part: Arc<Part>,
        current: Range<usize>,
    },
    Piece {
        draw: Arc<SharedDraw>,
        piece: Piece,
        current: Range<usize>,
    },
    Clear(Clear),
    PixelRect(Box<PixelRect>),
}

#[derive(Debug, Default)]
pub(crate) struct Batch {
    /// `None` until the first draw: changes before that need no commands.
    pub(crate) state: Option<State>,
    pub(crate) commands: Vec<Command>,
    /// The leading quads of each vertex.
    pub(crate) quads: Vec<Quad>,
    /// How many quads each of the latest vertices has. It changes only after a command.
    pub(crate) stride: usize,
    pub(crate) currents: Vec<Quad>,
    pub(crate) runs: Vec<Run>,
    /// A measure of its work, in vertices.
    pub(crate) weight: usize,
    /// The part of that weight which lies in shared arrays, and so takes no memory while it waits.
    pub(crate) shared_weight: usize,
    /// Whether a line stipple counts on from the batch before it, or into the next.
    pub(crate) is_linked: bool,
    /// Something is missing from it, so none of it may be drawn.
    pub(crate) ran_out_of_memory: bool,
    /// How many of the quads and runs have their commands. The rest may yet gain neighbours,
    /// which is how small draws come to share vectors.
    transformed: usize,
    assembled: usize,
}

impl Batch {
    /// To be called before a draw.
    #[inline]
    pub(crate) fn open(&mut self, state: &State) {
        if self.state.is_none() {
            self.state = Some(state.clone());
        }
    }

    #[inline]
    pub(crate) fn add_quads(&mut self, quads: &[Quad]) {
        match self.quads.try_reserve(quads.len()) {
            Ok(()) => self.quads.extend_from_slice(quads),
            Err(_) => self.ran_out_of_memory = true,
        }
    }

    #[inline]
    fn push(&mut self, command: Command) {
        match self.commands.try_reserve(1) {
            Ok(()) => self.commands.push(command),
            Err(_) => self.ran_out_of_memory = true,
        }
    }

    /// Ends a run, whose vertices have been added.
    #[inline]
    pub(crate) fn add_run(&mut self, run: Run) {
        let may_extend = self.assembled < self.runs.len();
        run.join(&mut self.runs, may_extend);
        self.weight += run.count as usize;
    }

    #[inline]
    pub(crate) fn add(&mut self, command: Command, weight: usize) {
        self.write_pending_commands();
        self.push(command);
        self.weight += weight;
    }

    /// Keeps the first `quads` of the current values, and gives their place.
    #[inline]
    pub(crate) fn add_current(&mut self, current: &Vertex, quads: usize) -> Range<usize> {
        let first = self.currents.len();
        let (common, rest) = current.quads().split_at(Vertex::COMMON_QUADS);
        if self.currents.try_reserve(quads.max(common.len())).is_err() {
            self.ran_out_of_memory = true;
            return 0..0;
        }
        self.currents.extend_from_slice(common);
        if quads > common.len() {
            self.currents.extend_from_slice(&rest[..quads - common.len()]);
        }
        first..first + quads
    }

    /// Changes the materials between two vertices of a run.
    pub(crate) fn change_materials(&mut self, materials: &[Material; 2]) {
        self.write_pending_transform();
        self.push(Command::Change(Change::Materials(Box::new(*materials))));
    }

    /// Writes the commands that the latest vertices and runs lack.
    #[inline]
    pub(crate) fn write_pending_commands(&mut self) {
        if self.assembled < self.runs.len() {
            self.write_pending_transform();
            self.push(Command::Assemble(self.assembled..self.runs.len()));
            self.assembled = self.runs.len();
        }
    }

    #[inline]
    fn write_pending_transform(&mut self) {
        if self.transformed < self.quads.len() {
            self.push(Command::Transform { quads: self.transformed..self.quads.len(), stride: self.stride });
            self.transformed = self.quads.len();
        }
    }

    /// Whether it holds next to no memory of its own.
    pub(crate) fn is_light(&self) -> bool {
        8 * (self.weight - self.shared_weight) < self.weight
    }

    /// Empties it, and keeps its memory.
    pub(crate) fn clear(&mut self) {
        self.state = None;
        self.commands.clear();
        self.quads.clear();
        self.currents.clear();
        self.runs.clear();
        self.weight = 0;
        self.shared_weight = 0;
        self.is_linked = false;
        self.ran_out_of_memory = false;
        self.transformed = 0;
        self.assembled = 0;
    }
}
