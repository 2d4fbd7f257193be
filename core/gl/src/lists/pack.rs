//! Turns the Begin/End blocks of a finished list into meshes, which draw without a call for each vertex.
//!
//! Blocks with nothing but attribute calls between them share a mesh. It holds only the attributes that
//! change within it, and takes the others from the current values. A block stays as calls if it has
//! other commands inside, or changes an attribute that its first vertices inherit from the list's caller.

use std::ops::Range;
use std::sync::Arc;

use glbegin_raster::{Attribute, Attributes, Mesh, Mode, Vertex, VertexList};

use super::Op;
use crate::Result;
use crate::state::current::{Datum, mode_of};

/// Making a mesh cannot be interrupted, so a longer block stays as calls.
const LONGEST_BLOCK: usize = 1 << 23;
/// A mesh of this many vertices takes no further block.
const FULL_MESH: usize = 1 << 16;

/// The calls that give the attributes in `set` these values.
fn calls_for(set: Attributes, values: &Vertex) -> impl Iterator<Item = Op> {
    set.iter().map(|attribute| Op::Datum(Datum(attribute, values.get(attribute))))
}

/// What the attribute calls of a mesh in the making come to.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// The attributes set before the first vertex, and the values that they then had.
    leading: Attributes,
    start: Vertex,
    /// The attributes set after it, and the values that they have now.
    later: Attributes,
    current: Vertex,
    /// Those of `later` that a vertex has followed, which the mesh must hold.
    held: Attributes,
    /// The attributes that the list has set so far, and as of the first vertex.
    known: Attributes,
    known_at_start: Attributes,
}

#[derive(Default)]
pub(super) struct Packer {
    packed: Vec<Op>,
    vertices: VertexList,
    runs: Vec<(Mode, Range<usize>)>,
    progress: Progress,
    /// After a Begin that stayed a call, another is an error whose vertices join the open primitive.
    is_open: bool,
}

impl Packer {
    /// Takes the first op of `ops`, or the whole block that it begins.
    pub(super) fn advance(&mut self, ops: &mut std::vec::IntoIter<Op>) -> Result {
        let Some(op) = ops.next() else { return Ok(()) };
        match &op {
            Op::Begin(mode) if !self.is_open => {
                let mut packed_calls = None;
                if let (Ok(mode), Some(data)) = (mode_of(*mode), plain_block(ops.as_slice())) {
                    let calls = data.len();
                    packed_calls = self.block(mode, data)?.then_some(calls);
                }
                if let Some(calls) = packed_calls {
                    ops.nth(calls);
                    return Ok(());
                }
                self.is_open = true;
            }
            Op::Rect(corners)
                if !self.is_open
                    && self.block(
                        Mode::Polygon,
                        corners.map(|corner| Datum(Attribute::POSITION, corner)).into_iter(),
                    )? =>
            {
                return Ok(());
            }
            Op::End => self.is_open = false,
            Op::Datum(datum) if datum.0 != Attribute::POSITION => return self.add(*datum),
            _ => {}
        }
        self.keep(op)
    }

    pub(super) fn finish(mut self) -> Result<Vec<Op>> {
        self.flush()?;
        self.packed.shrink_to_fit();
        Ok(self.packed)
    }

    fn add(&mut self, Datum(attribute, value): Datum) -> Result {
        let progress = &mut self.progress;
        if attribute == Attribute::POSITION {
            progress.current.set(attribute, value);
            progress.held = progress.later;
            self.vertices.reserve(1)?;
            self.vertices.push(&progress.current);
            return Ok(());
        }
        self.vertices.keep(attribute, &progress.current)?;
        progress.current.set(attribute, value);
        progress.known = progress.known | attribute;
        if self.vertices.is_empty() {
            progress.leading = progress.leading | attribute;
            progress.start.set(attribute, value);
            progress.known_at_start = progress.known;
        } else {
            progress.later = progress.later | attribute;
        }
        Ok(())
    }

    /// Adds a whole primitive to this mesh or else to a new one, if either can hold it.
    fn block(&mut self, mode: Mode, data: impl ExactSizeIterator<Item = Datum> + Clone) -> Result<bool> {
        if self.vertices.len() < FULL_MESH && self.try_block(mode, data.clone())? {
            return Ok(true);
        }
        self.flush()?;
        self.try_block(mode, data)
    }

    /// Adds a whole primitive to the mesh, unless it would need a value that only the caller knows.
    fn try_block(&mut self, mode: Mode, mut data: impl ExactSizeIterator<Item = Datum>) -> Result<bool> {
        let before = self.progress;
        let start = self.vertices.len();
        self.runs.try_reserve(1)?;
        data.try_for_each(|datum| self.add(datum))?;
        let fits = self.progress.held & !self.progress.known_at_start == Attributes::NONE;
        if fits {
            self.runs.push((mode, start..self.vertices.len()));
        } else {
            self.progress = before;
            self.vertices.truncate(start);
        }
        Ok(fits)
    }

    /// Ends the mesh, between the calls that it starts from and those that leave the right current values.
    fn flush(&mut self) -> Result {
        const MOST_OPS: usize = 2 * Attribute::COUNT + 1;

        let Progress { leading, start, later, current, held, known, .. } = self.progress;
        if leading == Attributes::NONE && self.runs.is_empty() {
            return Ok(());
        }
        self.packed.try_reserve(MOST_OPS)?;
        self.packed.extend(calls_for(leading, &start));
        if !self.runs.is_empty() {
            let mesh = Mesh::new(&self.vertices, &self.runs, held)?;
            self.packed.push(Op::Mesh("Begin", Arc::new(mesh)));
        }
        self.packed.extend(calls_for(later, &current));
        self.vertices = VertexList::default();
        self.runs.clear();
        self.progress = Progress { known, known_at_start: known, current, ..Progress::default() };
        Ok(())
    }

    fn keep(&mut self, op: Op) -> Result {
        self.flush()?;
        if let Op::Opaque(..) = op {
            self.progress = Progress::default();
        }
        self.packed.try_reserve(1)?;
        self.packed.push(op);
        Ok(())
    }
}

/// The calls up to the End that `ops` starts with, if only vertices and attributes come before it.
fn plain_block(ops: &[Op]) -> Option<impl ExactSizeIterator<Item = Datum> + Clone> {
    let end = ops.iter().take(LONGEST_BLOCK).position(|op| !matches!(op, Op::Datum(_)))?;
    let datum = |op: &Op| if let Op::Datum(datum) = op { *datum } else { unreachable!("checked above") };
    matches!(ops[end], Op::End).then(|| ops[..end].iter().map(datum))
}
