//! Where the vertex stage finds each attribute, wherever the vertices came from.

use super::{Array, Arrays, Part, Scalar, SharedArray};
use crate::Attribute;
use crate::simd::Quad;

#[derive(Clone, Copy)]
pub(crate) enum Storage<'a> {
    /// The caller's own arrays.
    Borrowed(&'a Arrays<'a>),
    Shared(&'a [(Attribute, SharedArray)]),
    Part(&'a Part),
    /// The first `stride` quads of each of several vertices.
    Streamed {
        quads: &'a [Quad],
        stride: usize,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct VertexSource<'a> {
    pub(crate) storage: Storage<'a>,
    /// The leading quads of the vertex that gives the attributes which have no array.
    pub(crate) current: &'a [Quad],
}

/// One attribute of many vertices.
#[derive(Clone, Copy)]
pub(crate) enum Input<'a> {
    Array(Array<'a>),
    Constant([f32; 4]),
}

impl<'a> Storage<'a> {
    #[inline(always)]
    pub(crate) fn array(self, attribute: Attribute) -> Option<Array<'a>> {
        match self {
            Self::Borrowed(arrays) => arrays[attribute],
            Self::Shared(arrays) => arrays.iter().find(|(own, _)| *own == attribute).map(|(_, array)| array.borrow()),
            Self::Part(part) => part.array(attribute),
            Self::Streamed { quads, stride } => {
                let (first, size) = attribute.words();
                let bytes = bytemuck::cast_slice(quads.as_flattened().get(first..).filter(|_| first < 4 * stride)?);
                Some(Array { bytes, stride: stride * size_of::<Quad>(), size, scalar: Scalar::F32 })
            }
        }
    }
}

impl<'a> VertexSource<'a> {
    #[inline(always)]
    pub(crate) fn input(&self, attribute: Attribute) -> Input<'a> {
        match self.storage.array(attribute) {
            Some(array) => Input::Array(array),
            None => Input::Constant(attribute.read(self.current).unwrap_or_default()),
        }
    }
}
