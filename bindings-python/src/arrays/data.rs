//! An array as the bytes that GL reads: in place where its layout allows, and otherwise a packed copy.

use std::ops::Deref;
use std::sync::Arc;

use glbegin_gl::Scalar;
use glbegin_gl::table::{ClientArray, push_scalar};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyFloat, PyInt, PyList, PyString, PyTuple};

use super::{DEEPEST, Walk, is_null, no_address, reserve, simplify};
use crate::numpy;
use crate::raw::buffer::{Buffer, Item, with_flat_bytes};

/// From this many items, a numpy array is left to convert itself.
const BULK: usize = 256;

/// Bytes that GL can read as elements of one type.
pub(crate) enum Data {
    InPlace(Py<PyAny>, Buffer),
    Packed(Vec<u8>),
}

impl Data {
    /// `None` stands for a null pointer.
    pub(crate) fn of(object: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<Option<Self>> {
        let mut object = object.clone();
        for _ in 0..DEEPEST {
            if is_null(&object)? {
                return Ok(None);
            } else if object.is_instance_of::<PyInt>() || object.is_instance_of::<PyFloat>() {
                return Err(no_address(&object));
            } else if object.is_instance_of::<PyTuple>() || object.is_instance_of::<PyList>() {
                break;
            }
            let py = object.py();
            object = match Buffer::of(object.as_borrowed()).filter(|buffer| buffer.item() != Item::Foreign) {
                Some(buffer) if buffer.shape().is_empty() && object.hasattr(intern!(py, "dtype"))? => {
                    object.call_method0("item")?
                }
                Some(buffer) if is_laid_out_as(scalar, &object, &buffer)? => match buffer.bytes() {
                    Some(_) => return Ok(Some(Self::InPlace(object.unbind(), buffer))),
                    None if object.hasattr(intern!(py, "astype"))? => object.call_method1("copy", ("C",))?,
                    None => py.get_type::<PyBytes>().call1((&object,))?,
                },
                Some(buffer) if buffer.len() >= BULK && object.hasattr(intern!(py, "astype"))? => {
                    object.call_method1("astype", (numpy::dtype(scalar), "C"))?
                }
                Some(_) => break,
                None if object.is_instance_of::<PyString>() => object.call_method0("encode")?,
                None => simplify(&object)?,
            };
        }
        let mut bytes = Vec::new();
        let visit = |number| reserve(&mut bytes, scalar.size()).map(|()| push_scalar(&mut bytes, number, scalar));
        Walk { visit, steps: 0 }.through(&object, 0)?;
        Ok(Some(Self::Packed(bytes)))
    }

    /// Memory of any type as it is, and plain numbers as `scalar`.
    pub(crate) fn raw(object: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<Option<Self>> {
        let py = object.py();
        match Buffer::of(object.as_borrowed()).filter(|buffer| buffer.item() != Item::Foreign) {
            Some(buffer) if buffer.bytes().is_some() => Ok(Some(Self::InPlace(object.clone().unbind(), buffer))),
            Some(_) => Self::of(&py.get_type::<PyBytes>().call1((object,))?, Scalar::U8),
            None if object.is_instance_of::<PyTuple>() || object.is_instance_of::<PyList>() => Self::of(object, scalar),
            None => Self::of(&py.import("glbegin._arrays")?.call_method1("untyped", (object,))?, scalar),
        }
    }

    /// Makes it a copy if it shares memory with `output`, since the two are lent at once.
    pub(crate) fn part_from(&mut self, output: &Buffer) -> PyResult<()> {
        let own = self.as_ptr_range();
        let other = output.bytes().unwrap_or_default().as_ptr_range();
        if own.start < other.end && other.start < own.end {
            let mut copy = Vec::new();
            reserve(&mut copy, self.len())?;
            copy.extend_from_slice(self);
            *self = Self::Packed(copy);
        }
        Ok(())
    }

    /// For use by later calls.
    pub(crate) fn keep(self) -> Arc<dyn ClientArray> {
        match self {
            Self::InPlace(object, _) => Arc::new(Live(object)),
            Self::Packed(bytes) => Arc::new(bytes),
        }
    }
}

impl Deref for Data {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::InPlace(_, buffer) => buffer.bytes().unwrap_or_default(),
            Self::Packed(bytes) => bytes,
        }
    }
}

/// Whether the items need no conversion. Those of numpy and `array.array` are values, and are converted
/// to any other type. Other buffers are also used as plain memory, as C programs use them.
fn is_laid_out_as(scalar: Scalar, object: &Bound<'_, PyAny>, buffer: &Buffer) -> PyResult<bool> {
    let item = buffer.item();
    let py = object.py();
    if item == Item::Gl(scalar) || item == Item::Record {
        return Ok(true);
    }
    let involves_bytes = scalar == Scalar::U8 || matches!(item, Item::Gl(Scalar::U8 | Scalar::I8));
    Ok(involves_bytes && !object.hasattr(intern!(py, "dtype"))? && !object.hasattr(intern!(py, "typecode"))?)
}

/// A bound array. Its memory is looked up at each use, so the script may resize it in between.
pub(crate) struct Live(pub(crate) Py<PyAny>);

impl ClientArray for Live {
    fn with_bytes(&self, visit: &mut dyn FnMut(&[u8])) {
        with_flat_bytes(&self.0, visit);
    }

    fn write(&self, bytes: &[u8]) {
        let mut buffer = Python::try_attach(|py| Buffer::of(self.0.bind_borrowed(py))).flatten();
        if let Some(memory) = buffer.as_mut().and_then(Buffer::bytes_mut) {
            let length = memory.len().min(bytes.len());
            memory[..length].copy_from_slice(&bytes[..length]);
        }
    }
}
