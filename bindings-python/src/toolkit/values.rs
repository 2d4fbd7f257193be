//! The runner's values and errors as Python's, and back.

use std::sync::Arc;

use glbegin_runner::toolkit::Error;
use glbegin_runner::{Object, Value};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

pyo3::import_exception!(glbegin._errors, GLUTError);

pub(crate) fn to_python<'py>(py: Python<'py>, value: &Value) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Nothing => py.None().into_bound_py_any(py),
        Value::Boolean(boolean) => boolean.into_bound_py_any(py),
        Value::Integer(integer) => integer.into_bound_py_any(py),
        Value::Number(number) => number.into_bound_py_any(py),
        Value::Text(text) => text.into_bound_py_any(py),
        Value::Character(code) => Ok(PyBytes::new(py, &[*code]).into_any()),
        Value::Object(object) => Ok(unwrap(py, object)),
    }
}

pub(super) fn wrap(value: Bound<'_, PyAny>) -> Object {
    Arc::new(value.unbind())
}

pub(super) fn unwrap<'py>(py: Python<'py>, object: &Object) -> Bound<'py, PyAny> {
    object.downcast_ref::<Py<PyAny>>().expect("every object comes from `wrap`").bind(py).clone()
}

/// Calls Python from the runner's code.
pub(super) fn attach<T>(work: impl FnOnce(Python<'_>) -> PyResult<T>) -> Result<T, Error> {
    let outcome = Python::try_attach(work).ok_or_else(|| Error::Unsupported("Python is shutting down".into()))?;
    outcome.map_err(|error| Error::Raised(Arc::new(error)))
}

pub(super) fn to_exception(py: Python<'_>, error: Error) -> PyErr {
    match error {
        Error::Ignored(message) | Error::Misuse(message) => GLUTError::new_err(message),
        Error::Unsupported(message) => PyRuntimeError::new_err(message),
        Error::Io(error) => error.into(),
        Error::Finished { status, is_forced } => {
            let ending = py.import("glbegin._runner.ending");
            let exit = ending.and_then(|ending| ending.call_method1("exit_with", (status, is_forced)));
            exit.map_or_else(|error| error, PyErr::from_value)
        }
        Error::Raised(error) => error.downcast_ref::<PyErr>().expect("it comes from `attach`").clone_ref(py),
    }
}
