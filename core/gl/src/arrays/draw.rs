//! Drawing from vertex arrays: to the renderer, into a display list, or for selection and feedback.
//!
//! Whatever a draw reads is checked against the end of its array first, and a draw that would pass one draws nothing.

use std::ops::Range;
use std::sync::Arc;

use glbegin_raster::{
    Array, Arrays, Attribute, Attributes, Elements, Mesh, Mode, OutOfRange, Renderer, Scalar, Vertex, VertexList,
};

use super::elements::{Run, Selection};
use super::object::SharedArrays;
use crate::error::non_negative;
use crate::lists::Op;
use crate::state::current::{Datum, mode_of};
use crate::table::{Fast, normalize, read_scalar};
use crate::{Context, Error, Result};

/// Draws, and vertices, between two polls of the interrupt check.
const RUNS_BETWEEN_POLLS: usize = 64;
const VERTICES_BETWEEN_POLLS: usize = 1 << 14;

impl Context {
    pub(super) fn submit_element(&mut self, index: i32) -> Result {
        let index = non_negative("index", index)? as usize;
        let object = &self.client.arrays.object;
        let enabled = object.enabled;
        let mut values = [None; Attribute::COUNT];
        for attribute in enabled.iter() {
            let value = &mut values[attribute.index()];
            object
                .array(attribute)
                .borrow(Some(&(index..index + 1)), &mut |array| *value = first_value(attribute, &array))?;
            value.ok_or_else(|| object.overrun(enabled, index))?;
        }
        // The position comes last, since it makes the vertex.
        for attribute in enabled.without(Attribute::POSITION).iter().chain([Attribute::POSITION]) {
            if let Some(value) = values[attribute.index()] {
                self.submit(Datum(attribute, value));
            }
        }
        Ok(())
    }

    pub(super) fn submit_runs<'a>(&mut self, mode: u32, runs: Result<impl IntoIterator<Item = Run<'a>>>) -> Result {
        let (mode, runs) = match mode_of(mode).and_then(|mode| Ok((mode, runs?))) {
            Ok(checked) => checked,
            Err(error) => return self.refuse(error),
        };
        let mut has_drawn = false;
        for (number, run) in (1usize..).zip(runs) {
            if number.is_multiple_of(RUNS_BETWEEN_POLLS) && self.is_interrupted() {
                break;
            }
            match run.locate(mode, &self.client.arrays.object.element_buffer) {
                Ok(selection) => has_drawn |= self.submit_selection(mode, &selection)?,
                Err(error) => return self.refuse(error),
            }
        }
        // Even a draw of nothing is illegal between Begin and End.
        if has_drawn { Ok(()) } else { self.listed(|_| Ok(())) }
    }

    /// A list keeps a wrong argument's error for when it runs (§5.4).
    #[cold]
    fn refuse(&mut self, error: Error) -> Result {
        self.listed(move |_| Err(error.clone()))
    }

    /// Says whether there was anything to draw.
    fn submit_selection(&mut self, mode: Mode, selection: &Selection<'_>) -> Result<bool> {
        if selection.elements().count() == 0 {
            self.note_loss("too few vertices", "the count is too small for one primitive. It counts vertices");
            return Ok(false);
        }
        if !self.client.arrays.object.enabled.contains(Attribute::POSITION) {
            self.warn("arrays draw nothing until glEnableClientState switches on GL_VERTEX_ARRAY");
            return Ok(false);
        }
        if self.is_compiling() {
            self.compile_selection(mode, selection)?;
        } else {
            self.outside_primitive()?;
            self.prepare_to_draw()?;
            if self.capture.is_feedback() {
                self.capture_selection(mode, selection)?
            } else {
                self.draw_selection(mode, selection)?
            }
        }
        Ok(true)
    }

    /// Arrays in buffers are left to the workers, unless copying a few vertices is better for a buffer that changes.
    fn draw_selection(&mut self, mode: Mode, selection: &Selection<'_>) -> Result {
        let Self { renderer, client, state, .. } = self;
        let object = &client.arrays.object;
        let attributes = object.used(renderer.attributes_read());
        let overrun = |index| object.overrun(attributes, index);
        let count = selection.elements().count();
        if count >= *Renderer::COPIED_COUNTS.start()
            && let Some(SharedArrays { arrays, is_static }) = object.share(attributes, count)?
            && (count > *Renderer::COPIED_COUNTS.end() || is_static && selection.is_static())
        {
            let drawn = renderer.draw_shared(mode, arrays, selection.share(renderer)?, &state.current);
            return drawn.map_err(|OutOfRange { highest }| overrun(highest));
        }

        let is_unbounded = attributes.iter().any(|attribute| object.array(attribute).is_unbounded());
        let span = is_unbounded.then(|| selection.span(renderer));
        let base = span.as_ref().map_or(0, |span| span.start);
        let mut rebased = Vec::new();
        let elements = rebase(selection.elements(), base, &mut rebased)?;
        object.borrow(attributes, span.as_ref(), |arrays| {
            let drawn = renderer.draw_arrays(mode, arrays, elements.clone(), &state.current);
            drawn.map_err(|OutOfRange { highest }| overrun(base + highest))
        })
    }

    /// Selection and feedback take the vertices one by one, so that what they capture stays small.
    fn capture_selection(&mut self, mode: Mode, selection: &Selection<'_>) -> Result {
        self.renderer.begin(mode);
        let current = self.state.current;
        let attributes = self.client.arrays.object.used(self.renderer.attributes_read());
        let result = self.each_vertex(attributes, selection, &current, |gl, vertex| {
            gl.renderer.vertex(vertex.get(Attribute::POSITION), &vertex);
            gl.limit_captured();
            Ok(())
        });
        self.renderer.end();
        result
    }

    /// A list keeps the elements as they are now (§5.4).
    fn compile_selection(&mut self, mode: Mode, selection: &Selection<'_>) -> Result {
        let count = selection.elements().count();
        let attributes = self.client.arrays.object.enabled;
        let mut vertices = VertexList::default();
        for attribute in attributes.iter() {
            vertices.keep(attribute, &Vertex::default())?;
        }
        self.each_vertex(attributes, selection, &Vertex::default(), |_, vertex| {
            vertices.reserve(count - vertices.len())?;
            vertices.push(&vertex);
            Ok(())
        })?;
        if vertices.len() < count {
            return Ok(());
        }
        let mesh = Mesh::new(&vertices, &[(mode, 0..count)], attributes)?;
        self.compile_op(Op::Mesh(self.running, Arc::new(mesh)))
    }

    /// Visits each of the elements until it is interrupted. If one is past the end of an array it visits none.
    fn each_vertex(
        &mut self,
        attributes: Attributes,
        selection: &Selection<'_>,
        current: &Vertex,
        mut visit: impl FnMut(&mut Self, Vertex) -> Result,
    ) -> Result {
        let object = self.client.arrays.object.clone();
        let elements = selection.elements();
        let span = selection.span(&self.renderer);
        object.borrow(attributes, Some(&span), |arrays: &Arrays<'_>| {
            let vertex =
                |index| arrays.element(index - span.start, current).ok_or_else(|| object.overrun(attributes, index));
            vertex(span.end - 1)?;
            for at in 0..elements.count() {
                if (at + 1).is_multiple_of(VERTICES_BETWEEN_POLLS) && self.is_interrupted() {
                    break;
                }
                // Another thread of the script may be changing its indices.
                visit(self, vertex(index_at(&elements, at).max(span.start))?)?;
            }
            Ok(())
        })
    }
}

/// `elements`, counted from `base`. New indices go in `room`.
fn rebase<'a>(elements: Elements<'a>, base: usize, room: &'a mut Vec<u32>) -> Result<Elements<'a>> {
    Ok(match elements {
        _ if base == 0 => elements,
        Elements::Range(Range { start, end }) => Elements::Range(start - base..end - base),
        Elements::Indices(..) => {
            room.try_reserve_exact(elements.count())?;
            elements.decode(base, room);
            Elements::Indices(bytemuck::cast_slice(room), Scalar::U32)
        }
    })
}

fn index_at(elements: &Elements<'_>, at: usize) -> usize {
    match elements {
        Elements::Range(range) => range.start + at,
        Elements::Indices(bytes, scalar) => {
            read_scalar(&bytes[at * scalar.size()..], *scalar).unwrap_or_default() as usize
        }
    }
}

/// The array's first element, as the call that it stands for would convert it.
fn first_value(attribute: Attribute, array: &Array<'_>) -> Option<[f32; 4]> {
    let bytes = array.bytes.get(..array.size * array.scalar.size())?;
    let mut components = Fast::DEFAULTS;
    if array.scalar == Scalar::F32 {
        components.iter_mut().zip(bytes.as_chunks().0).for_each(|(out, &bytes)| *out = f32::from_ne_bytes(bytes));
    } else {
        let is_fraction = matches!(attribute, Attribute::COLOR | Attribute::SECONDARY_COLOR | Attribute::NORMAL);
        for (out, bytes) in components.iter_mut().zip(bytes.chunks(array.scalar.size())) {
            let number = read_scalar(bytes, array.scalar)?;
            *out = if is_fraction { normalize(number, array.scalar) } else { number } as f32;
        }
    }
    if attribute == Attribute::EDGE_FLAG {
        components[0] = (components[0] != 0.0).into();
    }
    Some(components)
}
