//! The command line's options and output.

use std::sync::OnceLock;

use glbegin_runner::Host;
use pyo3::prelude::*;

use super::picture::Picture;

static HOST: OnceLock<Host> = OnceLock::new();

/// Makes the command's run the one that the toolkits join.
pub(crate) fn set_host(host: Host) {
    HOST.get_or_init(|| host);
}

#[pyclass(frozen, module = "glbegin._toolkit")]
pub(super) struct Run(&'static Host);

#[pymethods]
impl Run {
    #[staticmethod]
    fn current() -> Option<Self> {
        HOST.get().map(Self)
    }

    #[getter]
    fn size(&self) -> Option<(u32, u32)> {
        self.0.options().size
    }

    #[getter]
    fn fps(&self) -> f64 {
        self.0.options().fps
    }

    #[getter]
    fn samples(&self) -> u32 {
        self.0.options().samples
    }

    #[getter]
    fn threads(&self) -> Option<usize> {
        self.0.options().threads
    }

    #[getter]
    fn has_output(&self) -> bool {
        self.0.options().out.is_some()
    }

    #[getter]
    fn has_fixed_clock(&self) -> bool {
        self.0.run().has_fixed_clock()
    }

    fn claim_windows(&self) {
        self.0.claim_windows();
    }

    fn end_frame(&self, py: Python<'_>, picture: Option<&Picture>) -> PyResult<bool> {
        Ok(py.detach(|| self.0.run().end_frame(picture.map(|picture| &picture.0)))?)
    }

    fn finish(&self, py: Python<'_>) -> PyResult<()> {
        Ok(py.detach(|| self.0.run().finish())?)
    }
}
