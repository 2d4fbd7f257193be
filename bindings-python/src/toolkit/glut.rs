//! The rows of the runner's GLUT.

use std::sync::OnceLock;

use glbegin_runner::Value;
use glbegin_runner::glut::{COMMANDS, Command, Glut, Kind};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use super::binding::enter;
use super::values::{to_python, wrap};
use crate::context::current;

static GLUT: OnceLock<&Glut> = OnceLock::new();

#[pyclass(frozen, module = "glbegin._toolkit")]
pub(super) struct GlutCommand(&'static Command);

#[pymethods]
impl GlutCommand {
    #[staticmethod]
    fn all() -> Vec<Self> {
        COMMANDS.into_iter().flatten().map(Self).collect()
    }

    #[getter]
    fn name(&self) -> String {
        format!("glut{}", self.0.name)
    }

    #[getter]
    fn doc(&self) -> &'static str {
        self.0.doc
    }

    #[getter]
    fn parameters(&self) -> Vec<(&'static str, String)> {
        self.0.params.iter().map(|(name, kind)| (*name, format!("{kind:?}"))).collect()
    }

    #[getter]
    fn returns(&self) -> String {
        format!("{:?}", self.0.returns)
    }

    #[pyo3(signature = (*arguments))]
    fn __call__<'py>(&self, arguments: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
        let py = arguments.py();
        // The windows go with the process, and the runner could not call back.
        if current::is_finalizing(py) {
            return to_python(py, &Value::Nothing);
        }
        let values = arguments.iter().zip(self.0.params).map(|(argument, (_, kind))| {
            Ok(match kind {
                Kind::Integer | Kind::Optional => Value::Integer(argument.extract()?),
                Kind::Number => Value::Number(argument.extract()?),
                Kind::Text => Value::Text(argument.str()?.to_string_lossy().into_owned()),
                Kind::Callback if argument.is_none() => Value::Nothing,
                Kind::Callback | Kind::Data | Kind::Nothing => Value::Object(wrap(argument)),
            })
        });
        let values = values.collect::<PyResult<_>>()?;
        to_python(py, &enter(py, |screen| self.0.call(GLUT.get_or_init(|| Glut::start(screen)), values))?)
    }
}
