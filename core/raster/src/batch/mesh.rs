//! Geometry that the rasterizer owns, so that workers can read it after the call has returned.

use std::ops::Range;
use std::sync::Arc;

use super::arrays::{Array, Arrays, Elements, Scalar};
use super::primitive::{Mode, Piece, Run};
use crate::simd::{LANES, Quad};
use crate::{Attribute, Attributes, OutOfMemory, Vertex};

/// Vertices on their way into a [`Mesh`]. Each keeps only the quads that some vertex has needed.
#[derive(Clone, Debug)]
pub struct VertexList {
    quads: Vec<Quad>,
    stride: usize,
}

impl Default for VertexList {
    /// It keeps a position, a colour, a normal, an edge flag and the first unit's coordinates.
    fn default() -> Self {
        Self { quads: Vec::new(), stride: Vertex::COMMON_QUADS }
    }
}

impl VertexList {
    pub fn len(&self) -> usize {
        self.quads.len() / self.stride
    }

    pub fn is_empty(&self) -> bool {
        self.quads.is_empty()
    }

    /// What it does not keep is as in a new vertex.
    pub fn get(&self, index: usize) -> Vertex {
        let mut quads = *Vertex::default().quads();
        quads[..self.stride].copy_from_slice(&self.quads[index * self.stride..][..self.stride]);
        bytemuck::cast(quads)
    }

    /// Makes room for so many more, at the attributes that it keeps now.
    pub fn reserve(&mut self, more: usize) -> Result<(), OutOfMemory> {
        Ok(self.quads.try_reserve(more.saturating_mul(self.stride))?)
    }

    pub fn truncate(&mut self, len: usize) {
        self.quads.truncate(len * self.stride);
    }

    /// Makes it keep `attribute` too. The vertices that it has take what they lacked from `earlier`.
    #[inline]
    pub fn keep(&mut self, attribute: Attribute, earlier: &Vertex) -> Result<(), OutOfMemory> {
        let stride = attribute.words().0 / 4 + 1;
        if stride > self.stride {
            let mut quads = Vec::new();
            quads.try_reserve(self.len() * stride)?;
            for own in self.quads.chunks_exact(self.stride) {
                quads.extend(own.iter().chain(&earlier.quads()[self.stride..stride]));
            }
            *self = Self { quads, stride };
        }
        Ok(())
    }

    #[inline]
    pub fn push(&mut self, vertex: &Vertex) {
        let (common, rest) = vertex.quads().split_at(Vertex::COMMON_QUADS);
        self.quads.extend_from_slice(common);
        if self.stride > common.len() {
            self.quads.extend_from_slice(&rest[..self.stride - common.len()]);
        }
    }
}

/// Primitives packed once and drawn many times, without a copy.
#[derive(Debug)]
pub struct Mesh {
    pub(crate) parts: Vec<Arc<Part>>,
}

impl Mesh {
    /// Vertices in a part: small enough for a mesh to spread over the workers.
    const PART: usize = 128 * Piece::GRAIN;

    /// `runs` gives each Begin/End pair's mode and its range of `vertices`, in order. Beside their positions, it
    /// holds the attributes in `held`, which the list must keep, and takes the others from the current values.
    pub fn new(vertices: &VertexList, runs: &[(Mode, Range<usize>)], held: Attributes) -> Result<Self, OutOfMemory> {
        let mut parts = Vec::new();
        let stride = vertices.stride;
        let mut part_vertices = VertexList { quads: Vec::new(), stride };
        let mut part_runs = Vec::new();
        for (mode, range) in runs {
            let count = mode.usable(range.len());
            for number in 0..Piece::count(*mode, count, Self::PART) {
                let piece = Piece::nth(*mode, count, Self::PART, number);
                for own in piece.ranges() {
                    let quads = &vertices.quads[(range.start + own.start) * stride..][..own.len() * stride];
                    part_vertices.reserve(own.len())?;
                    part_vertices.quads.extend_from_slice(quads);
                }
                piece.run.join(&mut part_runs, true);
                if part_vertices.len() >= Self::PART {
                    parts.push(Arc::new(Part::pack(&part_vertices, std::mem::take(&mut part_runs), held)?));
                    part_vertices.truncate(0);
                }
            }
        }
        if !part_runs.is_empty() {
            parts.push(Arc::new(Part::pack(&part_vertices, part_runs, held)?));
        }
        Ok(Self { parts })
    }
}

/// Arrays of our own, and the primitives that they make.
#[derive(Debug)]
pub(crate) struct Part {
    bytes: Vec<u8>,
    places: [Option<Place>; Attribute::COUNT],
    pub(crate) vertex_count: usize,
    /// Empty if the runs take the vertices in order.
    pub(crate) indices: Vec<u32>,
    pub(crate) runs: Vec<Run>,
    /// See [`Run::is_linked`].
    pub(crate) is_linked: bool,
}

/// Where an array lies in a part's bytes.
#[derive(Clone, Copy, Debug)]
struct Place {
    offset: u32,
    stride: u8,
    size: u8,
    scalar: Scalar,
}

impl Part {
    /// Copies elements `span` of the arrays, which are those that `elements` names.
    pub(crate) fn copy(
        run: Run,
        arrays: &Arrays<'_>,
        elements: &Elements<'_>,
        span: Range<usize>,
    ) -> Result<Self, OutOfMemory> {
        let mut indices = Vec::new();
        if let Elements::Indices(..) = elements {
            elements.decode(span.start, &mut indices);
            // Another thread of the script may have changed them since `span` was found.
            let last = span.len() as u32 - 1;
            indices.iter_mut().for_each(|index| *index = last.min(*index));
        }
        Ok(Self { indices, ..Self::new(arrays, span, vec![run])? })
    }

    fn pack(vertices: &VertexList, runs: Vec<Run>, held: Attributes) -> Result<Self, OutOfMemory> {
        let bytes: &[u8] = bytemuck::cast_slice(&vertices.quads);
        let mut arrays = Arrays::default();
        for attribute in (held | Attribute::POSITION).iter() {
            let (first, mut size) = attribute.words();
            if attribute == Attribute::POSITION
                && vertices.quads.iter().step_by(vertices.stride).all(|quad| quad[3] == 1.0_f32.to_bits())
            {
                size = 3;
            }
            let bytes = &bytes[first * size_of::<f32>()..];
            arrays[attribute] =
                Some(Array { bytes, stride: vertices.stride * size_of::<Quad>(), size, scalar: Scalar::F32 });
        }
        Self::new(&arrays, 0..vertices.len(), runs)
    }

    fn new(arrays: &Arrays<'_>, span: Range<usize>, runs: Vec<Run>) -> Result<Self, OutOfMemory> {
        let width: usize = arrays.iter().map(|(_, array)| array.width()).sum();
        let mut bytes = Vec::new();
        // The vertex stage is quickest when it may read sixteen whole quads from any element on.
        let padding = LANES * size_of::<Quad>();
        bytes.try_reserve_exact(width * span.len() + padding)?;
        let mut places = [None; Attribute::COUNT];
        for (attribute, array) in arrays.iter() {
            let Array { size, scalar, .. } = *array;
            let offset = bytes.len() as u32;
            places[attribute.index()] = Some(Place { offset, stride: array.width() as u8, size: size as u8, scalar });
            append_elements(&mut bytes, array, span.clone());
        }
        bytes.resize(bytes.len() + padding, 0);
        let is_linked = runs.iter().any(Run::is_linked);
        Ok(Self { bytes, places, vertex_count: span.len(), indices: Vec::new(), runs, is_linked })
    }

    #[inline(always)]
    pub(super) fn array(&self, attribute: Attribute) -> Option<Array<'_>> {
        let Place { offset, stride, size, scalar } = self.places[attribute.index()]?;
        Some(Array { bytes: &self.bytes[offset as usize..], stride: stride.into(), size: size.into(), scalar })
    }

    /// A measure of the work of drawing it, in vertices.
    pub(crate) fn weight(&self) -> usize {
        self.vertex_count.max(self.indices.len())
    }
}

/// Appends elements with no gaps between them. `bytes` has room for a quad more than they need.
fn append_elements(bytes: &mut Vec<u8>, array: &Array<'_>, span: Range<usize>) {
    let source = &array.bytes[span.start * array.stride..];
    let width = array.width();
    if array.stride == width {
        return bytes.extend_from_slice(&source[..span.len() * width]);
    }
    for index in 0..span.len() {
        let element = &source[index * array.stride..];
        let end = bytes.len() + width;
        // A copy of fixed size is one move, where one of `width` bytes is a call.
        match element.first_chunk::<{ size_of::<Quad>() }>() {
            Some(quad) if width <= quad.len() => bytes.extend_from_slice(quad),
            _ => bytes.extend_from_slice(&element[..width]),
        }
        bytes.truncate(end);
    }
}
