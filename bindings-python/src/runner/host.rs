//! What `glbegin.window` and a sketch's loader ask of the runner.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use glbegin_runner as runner;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::context::Context;

#[pyclass(frozen, module = "glbegin._native")]
pub(super) struct Host {
    pub(super) host: runner::Host,
    #[pyo3(get)]
    pub(super) context: Py<Context>,
}

#[pymethods]
impl Host {
    /// For a window on `context` at a prompt that is not the command's.
    #[new]
    fn new(context: Py<Context>) -> PyResult<Self> {
        Ok(Self { host: runner::Host::new(runner::Options::default())?, context })
    }

    #[getter]
    fn script(&self) -> Option<&OsStr> {
        self.host.options().script.as_deref().map(Path::as_os_str)
    }

    #[getter]
    fn arguments(&self) -> Vec<OsString> {
        self.host.options().args.clone()
    }

    #[getter]
    fn frame(&self) -> u64 {
        self.host.frame()
    }

    fn set_size(&self, py: Python<'_>, width: i64, height: i64) -> PyResult<()> {
        self.context.get().with(py, |gl| self.host.set_size(gl, width, height))?.map_err(PyValueError::new_err)
    }

    fn set_samples(&self, py: Python<'_>, count: i64) -> PyResult<()> {
        self.context.get().with(py, |gl| self.host.set_samples(gl, count))?.map_err(PyValueError::new_err)
    }

    fn set_title(&self, text: &str) {
        self.host.set_title(text);
    }

    fn is_down(&self, key: &str) -> PyResult<bool> {
        self.host.is_down(key).map_err(PyValueError::new_err)
    }

    fn set_key_repeat(&self, on: bool) {
        self.host.set_key_repeat(on);
    }

    fn path(&self, name: PathBuf) -> OsString {
        self.host.path(&name).into()
    }

    fn mouse(&self) -> (i32, i32) {
        self.host.mouse()
    }

    fn quit(&self) {
        self.host.quit();
    }

    fn show(&self) {
        self.host.show();
    }

    fn claim_windows(&self) {
        self.host.claim_windows();
    }

    fn watch(&self, path: PathBuf) {
        self.host.watch(&path);
    }
}
