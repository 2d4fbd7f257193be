//! Which elements a draw names: consecutive ones, or indices in the program's memory or in a buffer.

use std::ops::Range;
use std::sync::Arc;

use glbegin_raster::{Elements, Mode, Renderer, Scalar, SharedElements};

use crate::buffer::{Bound, BufferObject, Snapshot, copy, memory_of, offset_of};
use crate::constants::*;
use crate::error::non_negative;
use crate::names::counted;
use crate::table::Pointer;
use crate::{Error, Result};

/// Fewer indices than this are quicker to scan again than to look up.
const LEAST_REMEMBERED: usize = 256;

/// The elements of one draw, as its arguments give them.
pub(super) enum Run<'a> {
    Range(Range<usize>),
    Indices { count: usize, scalar: Scalar, pointer: Pointer<&'a [u8]> },
}

impl<'a> Run<'a> {
    pub(super) fn range(first: i32, count: i32) -> Result<Self> {
        let first = non_negative("first element", first)? as usize;
        Ok(Self::Range(first..first + non_negative("count", count)? as usize))
    }

    pub(super) fn indices(count: i32, data_type: u32, pointer: Pointer<&'a [u8]>) -> Result<Self> {
        Ok(Self::Indices { count: non_negative("count", count)? as usize, scalar: index_scalar(data_type)?, pointer })
    }

    /// Programs break their promise about the range, and drivers let them, so nothing relies on it.
    pub(super) fn indices_within(
        start: u32,
        end: u32,
        count: i32,
        data_type: u32,
        pointer: Pointer<&'a [u8]>,
    ) -> Result<Self> {
        if end < start {
            return Err(Error::invalid_value(format_args!("got an end, {end}, that is less than its start, {start}")));
        }
        Self::indices(count, data_type, pointer)
    }

    /// Finds the indices, and drops the elements that make no whole primitive.
    pub(super) fn locate(self, mode: Mode, element_buffer: &Bound) -> Result<Selection<'a>> {
        match (self, element_buffer) {
            (Self::Range(range), _) => Ok(Selection::Given(Elements::Range(range).usable(mode))),
            (Self::Indices { count, scalar, pointer }, None) => {
                let bytes = memory_of(pointer, GL_ELEMENT_ARRAY_BUFFER)?.unwrap_or_default();
                let too_short = || Error::too_short(count, bytes.len() / scalar.size(), "indices");
                let bytes = bytes.get(..count * scalar.size()).ok_or_else(too_short)?;
                Ok(Selection::Given(Elements::Indices(bytes, scalar).usable(mode)))
            }
            (Self::Indices { count, scalar, pointer }, Some(buffer)) => {
                let offset = offset_of(&pointer, GL_ELEMENT_ARRAY_BUFFER, buffer)?;
                let (bytes, is_static) = buffer.snapshot_to_draw(count * scalar.size())?;
                let held = bytes.len().saturating_sub(offset) / scalar.size();
                if held < count {
                    let cause =
                        format!("needs {count} indices at offset {offset}, but buffer {} has {held}", buffer.name);
                    return Err(Error::invalid_operation(cause));
                }
                let start = offset.min(bytes.len());
                let range = start..start + Elements::Range(0..count).usable(mode).count() * scalar.size();
                Ok(Selection::Buffer { buffer: Arc::clone(buffer), bytes, range, scalar, is_static })
            }
        }
    }
}

fn index_scalar(data_type: u32) -> Result<Scalar> {
    match data_type {
        GL_UNSIGNED_BYTE => Ok(Scalar::U8),
        GL_UNSIGNED_SHORT => Ok(Scalar::U16),
        GL_UNSIGNED_INT => Ok(Scalar::U32),
        _ => Err(Error::invalid_enum("type", data_type)),
    }
}

/// The draws of `MultiDrawArrays`.
pub(super) fn runs_of_ranges(
    firsts: &[f64],
    counts: &[f64],
    draw_count: i32,
) -> Result<impl Iterator<Item = Run<'static>>> {
    let pairs = counted(draw_count, firsts)?.iter().zip(counted(draw_count, counts)?);
    all_or_none(pairs.map(|(&first, &count)| Run::range(first as i32, count as i32)))
}

/// The draws of `MultiDrawElements`.
pub(super) fn runs_of_indices<'a>(
    counts: &[f64],
    data_type: u32,
    pointers: &[Pointer<&'a [u8]>],
    draw_count: i32,
) -> Result<impl Iterator<Item = Run<'a>>> {
    let counts = counted(draw_count, counts)?;
    index_scalar(data_type)?;
    if pointers.len() < counts.len() {
        return Err(Error::too_short(draw_count, pointers.len(), "arrays of indices"));
    }
    all_or_none(
        counts.iter().zip(pointers).map(move |(&count, &pointer)| Run::indices(count as i32, data_type, pointer)),
    )
}

/// Checks every draw before the first, so that a command with a wrong argument draws nothing.
fn all_or_none<'a>(runs: impl Iterator<Item = Result<Run<'a>>> + Clone) -> Result<impl Iterator<Item = Run<'a>>> {
    runs.clone().try_for_each(|run| run.map(drop))?;
    Ok(runs.flatten())
}

/// The elements of one draw, ready to read.
pub(super) enum Selection<'a> {
    Given(Elements<'a>),
    Buffer { buffer: Arc<BufferObject>, bytes: Snapshot, range: Range<usize>, scalar: Scalar, is_static: bool },
}

impl Selection<'_> {
    pub(super) fn elements(&self) -> Elements<'_> {
        match self {
            Self::Given(elements) => elements.clone(),
            Self::Buffer { bytes, range, scalar, .. } => Elements::Indices(&bytes[range.clone()], *scalar),
        }
    }

    /// False for indices in a buffer that often changes.
    pub(super) fn is_static(&self) -> bool {
        !matches!(self, Self::Buffer { is_static: false, .. })
    }

    /// From the lowest element to just past the highest. There must be one.
    pub(super) fn span(&self, renderer: &Renderer) -> Range<usize> {
        let scan = || renderer.span(&self.elements());
        match self {
            Self::Buffer { buffer, bytes, range, scalar, .. } if range.len() >= LEAST_REMEMBERED * scalar.size() => {
                buffer.span(bytes, (range.clone(), scalar.size()), scan)
            }
            _ => scan(),
        }
    }

    /// For workers to read after the call has returned.
    pub(super) fn share(&self, renderer: &Renderer) -> Result<SharedElements> {
        let (bytes, range, scalar) = match self {
            Self::Given(Elements::Range(range)) => return Ok(SharedElements::Range(range.clone())),
            Self::Given(Elements::Indices(bytes, scalar)) => (Arc::new(copy(bytes)?), 0..bytes.len(), *scalar),
            Self::Buffer { bytes, range, scalar, .. } => (Arc::clone(bytes), range.clone(), *scalar),
        };
        Ok(SharedElements::Indices { bytes, range, scalar, span: self.span(renderer) })
    }
}
