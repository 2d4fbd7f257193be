//! One vertex array: how its elements are laid out, and borrowing them from wherever they are.

use std::ops::Range;
use std::sync::Arc;

use glbegin_raster::{Array, Scalar, SharedArray};

use super::kind::Kind;
use crate::Result;
use crate::buffer::BufferObject;
use crate::constants::*;
use crate::table::{ClientArray, Pointer};

#[derive(Clone, Debug)]
pub(super) enum Source {
    /// A null pointer, or a buffer that has been deleted.
    Nothing,
    Memory(Arc<dyn ClientArray>),
    Buffer(Arc<BufferObject>),
}

#[derive(Clone, Debug)]
pub(super) struct VertexArray {
    pub(super) size: u32,
    pub(super) data_type: u32,
    pub(super) scalar: Scalar,
    /// As it was given: 0 for packed elements.
    pub(super) stride: u32,
    pub(super) source: Source,
    /// Where in `source` the first element is, in bytes.
    pub(super) offset: usize,
}

impl VertexArray {
    pub(super) fn initial(kind: Kind) -> Self {
        let (data_type, scalar) =
            if kind == Kind::EdgeFlag { (GL_UNSIGNED_BYTE, Scalar::U8) } else { (GL_FLOAT, Scalar::F32) };
        Self { size: *kind.sizes().end(), data_type, scalar, stride: 0, source: Source::Nothing, offset: 0 }
    }

    pub(super) fn buffer(&self) -> Option<&Arc<BufferObject>> {
        if let Source::Buffer(buffer) = &self.source { Some(buffer) } else { None }
    }

    /// Whether it is a C pointer, of which no more may be borrowed than a draw reads.
    pub(super) fn is_unbounded(&self) -> bool {
        matches!(&self.source, Source::Memory(memory) if memory.address().is_some())
    }

    /// Whether it is a script's own array, which knows its length.
    pub(super) fn is_bounded_memory(&self) -> bool {
        matches!(&self.source, Source::Memory(memory) if memory.address().is_none())
    }

    /// What `GetPointerv` gives.
    pub(super) fn pointer(&self) -> Pointer<Arc<dyn ClientArray>> {
        match &self.source {
            Source::Memory(memory) => match memory.address() {
                Some(address) => Pointer::Offset(address.wrapping_add(self.offset)),
                None => Pointer::Memory(Arc::clone(memory)),
            },
            Source::Nothing if self.offset == 0 => Pointer::Null,
            Source::Nothing | Source::Buffer(_) => Pointer::Offset(self.offset),
        }
    }

    /// Bytes in one element.
    fn width(&self) -> usize {
        self.size as usize * self.scalar.size()
    }

    /// Bytes from one element to the next.
    fn step(&self) -> usize {
        if self.stride == 0 { self.width() } else { self.stride as usize }
    }

    fn byte_range(&self, elements: &Range<usize>) -> Range<usize> {
        let start_of = |element: usize| element.saturating_mul(self.step()).saturating_add(self.offset);
        start_of(elements.start)..start_of(elements.end - 1).saturating_add(self.width())
    }

    /// Calls `visit` with the array as it is now, or with only `elements` of it, numbered from 0. Those that it
    /// lacks are left out. It fails if its buffer is mapped.
    pub(super) fn borrow(&self, elements: Option<&Range<usize>>, visit: &mut dyn FnMut(Array<'_>)) -> Result {
        let range = elements.map_or(self.offset..usize::MAX, |elements| self.byte_range(elements));
        let mut lay_out =
            |bytes: &[u8]| visit(Array { bytes, stride: self.step(), size: self.size as usize, scalar: self.scalar });
        match &self.source {
            Source::Nothing => lay_out(&[]),
            Source::Memory(memory) => memory.with_range(range, &mut lay_out),
            Source::Buffer(buffer) => buffer.snapshot()?.with_range(range, &mut lay_out),
        }
        Ok(())
    }

    /// Its buffer's bytes as they are now, for a draw of `count` elements, and whether they seldom change.
    pub(super) fn share(&self, buffer: &BufferObject, count: usize) -> Result<(SharedArray, bool)> {
        let (bytes, is_static) = buffer.snapshot_to_draw(count * self.width())?;
        let Self { offset, scalar, .. } = *self;
        Ok((SharedArray { bytes, offset, stride: self.step(), size: self.size as usize, scalar }, is_static))
    }
}
