//! The C libraries, for `glbegin.install` and the stand-ins of `OpenGL.EGL` and `OpenGL.osmesa`.

use std::ffi::OsString;

use pyo3::prelude::*;

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(load_libraries, module)?)?;
    module.add_function(wrap_pyfunction!(egl_constants, module)?)
}

/// Gives the variables that `--exec` would set, or none where there are no C libraries.
#[pyfunction]
fn load_libraries() -> PyResult<Vec<(&'static str, OsString)>> {
    Ok(glbegin_c::load_libraries()?)
}

#[pyfunction]
fn egl_constants() -> Vec<(&'static str, i32)> {
    let constant = |(name, value): (&'static str, &str)| Some((name, value.parse().ok()?));
    glbegin_c::EGL_CONSTANTS.lines().filter_map(|line| line.split_once(' ').and_then(constant)).collect()
}
