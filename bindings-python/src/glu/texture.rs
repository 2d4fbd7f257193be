//! `glu.LoadTexture`, from a path, a file's bytes or pixels.

use std::path::PathBuf;

use glbegin_gl::Context;
use glbegin_glu::{self as glu, LoadedTexture};
use pyo3::exceptions::{PyMemoryError, PyOSError, PyValueError};
use pyo3::prelude::*;

use crate::current;

const CALLED: &str = "glu.LoadTexture";

pub(super) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(load_texture, module)?)?;
    module.add_function(wrap_pyfunction!(load_texture_from_file, module)?)?;
    module.add_function(wrap_pyfunction!(load_texture_from_pixels, module)?)
}

#[pyfunction]
fn load_texture(py: Python<'_>, path: PathBuf) -> PyResult<LoadedTexture> {
    load(py, PyOSError::new_err, |gl| glu::load_texture(gl, &path))
}

#[pyfunction]
fn load_texture_from_file(py: Python<'_>, name: &str, mut contents: &[u8]) -> PyResult<LoadedTexture> {
    load(py, PyOSError::new_err, |gl| glu::load_texture_from_file(gl, name, &mut contents))
}

#[pyfunction]
fn load_texture_from_pixels(py: Python<'_>, size: [usize; 2], channels: usize, rows: &[u8]) -> PyResult<LoadedTexture> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(rows.len()).map_err(|_| PyMemoryError::new_err(format!("{CALLED}: out of memory")))?;
    bytes.extend_from_slice(rows);
    load(py, PyValueError::new_err, |gl| glu::load_texture_from_pixels(gl, glu::Pixels { size, channels, bytes }))
}

fn load(
    py: Python<'_>,
    refusal: fn(String) -> PyErr,
    work: impl FnOnce(&mut Context) -> glu::Result<LoadedTexture> + Send,
) -> PyResult<LoadedTexture> {
    let loaded = current::require(py, CALLED)?.get().run(py, CALLED, |gl| py.detach(|| work(gl)))?;
    loaded.map_err(|error| refusal(format!("{CALLED}: {error}")))
}
