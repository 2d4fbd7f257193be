//! Pictures, as windows show them and runs record them.

use std::ops::Range;

use glbegin_runner as runner;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::context::Context;

const BYTES_A_PIXEL: usize = 4;

#[pyclass(frozen, module = "glbegin._toolkit")]
pub(super) struct Picture(pub(super) runner::Picture);

#[pymethods]
impl Picture {
    #[new]
    fn new(size: (u32, u32), rgba: &[u8]) -> PyResult<Self> {
        let (width, height) = size;
        let mut picture = runner::Picture::new(width, height)?;
        if rgba.len() != picture.rgba.len() {
            return Err(PyValueError::new_err(format!("{} bytes are not {width}x{height} pixels", rgba.len())));
        }
        picture.rgba.copy_from_slice(rgba);
        Ok(Self(picture))
    }

    #[staticmethod]
    fn of(py: Python<'_>, context: &Context) -> PyResult<Self> {
        Ok(Self(context.with(py, runner::Picture::of)??))
    }

    #[getter]
    fn size(&self) -> (u32, u32) {
        self.0.size()
    }

    #[getter]
    fn rgba<'py>(&self, py: Python<'py>) -> Bound<'py, PyBytes> {
        PyBytes::new(py, &self.0.rgba)
    }

    fn overlaid(&self, other: &Self, x: i32, y: i32) -> PyResult<Self> {
        let (Self(mut under), over) = (Self::new(self.size(), &self.0.rgba)?, &other.0);
        let (columns, left) = overlap(under.width, over.width, x);
        let (rows, top) = overlap(under.height, over.height, y);
        let bytes = |width: u32, row: usize, column: usize| {
            let start = row * width as usize + column;
            start * BYTES_A_PIXEL..(start + columns.len()) * BYTES_A_PIXEL
        };
        for (row, from) in rows.zip(top..) {
            under.rgba[bytes(under.width, row, columns.start)]
                .copy_from_slice(&over.rgba[bytes(over.width, from, left)]);
        }
        Ok(Self(under))
    }
}

/// Along one axis: the part of `0..under` covered by `over` pixels laid at `offset`, and the first of those that show.
fn overlap(under: u32, over: u32, offset: i32) -> (Range<usize>, usize) {
    let within = |at: i64, length: u32| at.clamp(0, length.into()) as usize;
    let offset = i64::from(offset);
    (within(offset, under)..within(offset + i64::from(over), under), within(-offset, over))
}
