//! Makes numpy arrays and bytes. numpy is imported when the first is needed.

use glbegin_gl::Scalar;
use pyo3::exceptions::PyBufferError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyTuple};

use crate::raw::buffer::Buffer;

pub(crate) fn dtype(scalar: Scalar) -> &'static str {
    match scalar {
        Scalar::I8 => "int8",
        Scalar::U8 => "uint8",
        Scalar::I16 => "int16",
        Scalar::U16 => "uint16",
        Scalar::I32 => "int32",
        Scalar::U32 => "uint32",
        Scalar::F32 => "float32",
        Scalar::F64 => "float64",
    }
}

pub(crate) fn empty<'py>(py: Python<'py>, shape: &[usize], scalar: Scalar) -> PyResult<Bound<'py, PyAny>> {
    static EMPTY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    EMPTY.import(py, "numpy", "empty")?.call1((PyTuple::new(py, shape)?, dtype(scalar)))
}

/// An array that holds a copy of `bytes`.
pub(crate) fn array<'py>(
    py: Python<'py>,
    shape: &[usize],
    scalar: Scalar,
    bytes: &[u8],
) -> PyResult<Bound<'py, PyAny>> {
    let array = empty(py, shape, scalar)?;
    let mut buffer = Buffer::of(array.as_borrowed());
    let memory = buffer.as_mut().and_then(Buffer::bytes_mut).filter(|memory| memory.len() == bytes.len());
    memory.ok_or_else(|| PyBufferError::new_err("numpy made an array of the wrong size"))?.copy_from_slice(bytes);
    Ok(array)
}

/// `PyBytes::new` panics when there is no memory, and this raises.
pub(crate) fn bytes<'py>(py: Python<'py>, data: &[u8]) -> PyResult<Bound<'py, PyBytes>> {
    PyBytes::new_with(py, data.len(), |memory| {
        memory.copy_from_slice(data);
        Ok(())
    })
}
