//! Finds the script's line. It runs no Python code, in which a signal handler could raise.

use glbegin_gl::Place;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;
use pyo3::sync::PyOnceLock;

/// The innermost frame that is not glbegin's own.
pub(crate) fn locate() -> Option<Place> {
    Python::try_attach(|py| find(py).ok()).flatten()
}

fn find(py: Python<'_>) -> PyResult<Place> {
    static GET_FRAME: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    static OWN_FOLDERS: PyOnceLock<Vec<String>> = PyOnceLock::new();
    let own_folders =
        OWN_FOLDERS.get_or_try_init(py, || py.import("glbegin._errors")?.getattr("OWN_FOLDERS")?.extract())?;
    let mut frame = GET_FRAME.import(py, "sys", "_getframe")?.call0()?;
    loop {
        let path: PyBackedStr = frame.getattr(intern!(py, "f_code"))?.getattr(intern!(py, "co_filename"))?.extract()?;
        if !own_folders.iter().any(|folder| path.contains(folder.as_str())) {
            let file = path.rsplit(std::path::is_separator).next().unwrap_or_default().to_owned();
            return Ok(Place { file, line: frame.getattr(intern!(py, "f_lineno"))?.extract()? });
        }
        frame = frame.getattr(intern!(py, "f_back"))?;
    }
}
