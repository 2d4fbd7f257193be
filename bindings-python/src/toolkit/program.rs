//! The program's clock, frames and end.

use glbegin_runner::Picture;
use glbegin_runner::toolkit::{self, Result, Size};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use super::binding::{enter, screen};
use super::values::{attach, to_exception};

#[pyclass(frozen, module = "glbegin._toolkit")]
pub(super) struct Program;

#[pymethods]
impl Program {
    #[getter]
    fn size(&self) -> Option<Size> {
        screen().program.options().size
    }

    #[getter]
    fn scale(&self) -> u32 {
        screen().program.options().scale
    }

    #[getter]
    fn fps(&self) -> f64 {
        screen().program.options().fps
    }

    #[getter]
    fn has_input(&self) -> bool {
        !screen().program.options().input.is_empty()
    }

    #[getter]
    fn has_fixed_clock(&self) -> bool {
        screen().program.has_fixed_clock()
    }

    #[getter]
    fn is_headless(&self) -> bool {
        screen().program.is_headless()
    }

    #[getter]
    fn has_window(&self) -> bool {
        screen().program.has_window()
    }

    #[getter]
    fn is_on_window_thread(&self) -> bool {
        screen().program.is_on_window_thread()
    }

    fn screen_size(&self) -> Size {
        screen().program.screen_size()
    }

    fn now(&self) -> f64 {
        screen().program.now()
    }

    #[staticmethod]
    fn milliseconds(seconds: f64) -> i64 {
        toolkit::milliseconds(seconds)
    }

    fn has_come(&self, moment: f64) -> bool {
        toolkit::has_come(moment, self.now())
    }

    fn wait(&self, py: Python<'_>, seconds: f64) -> PyResult<f64> {
        enter(py, |screen| screen.catch_up().and_then(|()| screen.program.wait(seconds))).map(|left| left.as_secs_f64())
    }

    fn wait_until(&self, py: Python<'_>, moment: f64) -> PyResult<f64> {
        enter(py, |screen| screen.program.wait_until(moment)).map(|left| left.as_secs_f64())
    }

    fn wait_for_input(&self, py: Python<'_>) -> PyResult<f64> {
        enter(py, |screen| screen.program.wait_for_input()).map(|left| left.as_secs_f64())
    }

    fn poll(&self, py: Python<'_>) -> PyResult<()> {
        enter(py, |screen| screen.program.poll())
    }

    fn catch_up(&self, py: Python<'_>) -> PyResult<()> {
        enter(py, |screen| screen.catch_up())
    }

    fn claim(&self, py: Python<'_>, picture: Py<PyAny>) -> PyResult<()> {
        enter(py, |screen| screen.program.claim(move || picture_from(&picture)))
    }

    fn end_frame(&self, py: Python<'_>, picture: Py<PyAny>) -> PyResult<()> {
        enter(py, |screen| screen.program.end_frame(move || picture_from(&picture)))
    }

    fn no_display(&self, py: Python<'_>, why: &str) -> PyErr {
        to_exception(py, screen().program.no_display(&why))
    }

    fn finish(&self, py: Python<'_>) -> PyResult<u8> {
        enter(py, |screen| screen.program.finish())
    }

    fn commit_output(&self, py: Python<'_>) -> PyResult<()> {
        enter(py, |screen| screen.program.commit_output())
    }
}

/// Calls a function that returns a size, and RGBA bytes.
fn picture_from(function: &Py<PyAny>) -> Result<Picture> {
    attach(|py| {
        let result = function.bind(py).call0()?;
        let ((width, height), rgba): (Size, &[u8]) = result.extract()?;
        let mut picture = Picture::new(width, height)?;
        if rgba.len() != picture.rgba.len() {
            return Err(PyValueError::new_err(format!("{} bytes are not {width}x{height} pixels", rgba.len())));
        }
        picture.rgba.copy_from_slice(rgba);
        Ok(picture)
    })
}
