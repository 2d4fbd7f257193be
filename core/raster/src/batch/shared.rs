//! Arrays that the workers may go on reading after the call has returned, such as those in buffer objects.
//!
//! A queued draw keeps its own handle to the bytes. An owner that changes them while it is not alone must
//! make a copy, so that the change does not reach the draw.

use std::ops::Range;
use std::sync::Arc;

use super::{Array, Elements, Scalar};
use crate::Attribute;

/// An [`Array`] that starts `offset` bytes into shared memory.
#[derive(Clone, Debug)]
pub struct SharedArray {
    pub bytes: Arc<Vec<u8>>,
    pub offset: usize,
    pub stride: usize,
    pub size: usize,
    pub scalar: Scalar,
}

impl SharedArray {
    /// It is empty if the offset is past the end.
    #[inline(always)]
    pub fn borrow(&self) -> Array<'_> {
        let bytes = self.bytes.get(self.offset..).unwrap_or_default();
        Array { bytes, stride: self.stride, size: self.size, scalar: self.scalar }
    }
}

#[derive(Clone, Debug)]
pub enum SharedElements {
    Range(Range<usize>),
    Indices {
        bytes: Arc<Vec<u8>>,
        /// The part of `bytes` that holds the indices.
        range: Range<usize>,
        scalar: Scalar,
        /// What [`crate::Renderer::span`] gives for them, which the caller may remember between draws.
        span: Range<usize>,
    },
}

impl SharedElements {
    pub fn borrow(&self) -> Elements<'_> {
        match self {
            Self::Range(range) => Elements::Range(range.clone()),
            Self::Indices { bytes, range, scalar, .. } => Elements::Indices(&bytes[range.clone()], *scalar),
        }
    }
}

/// What the pieces of one draw have in common.
#[derive(Debug)]
pub(crate) struct SharedDraw {
    pub(crate) arrays: Vec<(Attribute, SharedArray)>,
    pub(crate) elements: SharedElements,
}
