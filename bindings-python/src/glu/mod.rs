//! The parts of GLU and GLUT that are not rows of a table.
//!
//! These only convert values. `glbegin._glu` gives them PyOpenGL's names and calls the script's
//! callbacks, so no context or object is borrowed while a callback runs.

mod nurbs;
mod quadric;
mod tess;
mod text;
mod texture;
mod view;

use glbegin_gl::Scalar;
use glbegin_glu as glu;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::{Borrowed, PyTraverseError, PyVisit};

use crate::errors::blame;
use crate::{arrays, current};

pyo3::import_exception!(glbegin._errors, Refusal);

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Callbacks>()?;
    module.add_class::<nurbs::Nurbs>()?;
    module.add_class::<quadric::Quadric>()?;
    module.add_class::<tess::Tessellator>()?;
    module.add_class::<text::Font>()?;
    module.add_class::<view::View>()?;
    module.add("TESS_MAX_COORD", glu::TESS_MAX_COORD)?;
    module.add_function(wrap_pyfunction!(error_string, module)?)?;
    module.add_function(wrap_pyfunction!(glu_string, module)?)?;
    module.add_function(wrap_pyfunction!(check_extension, module)?)?;
    texture::register(module)
}

/// What goes to an object's error callback.
fn refusal(error: glu::Error) -> PyErr {
    Refusal::new_err((error.code, error.message))
}

/// A number, as freely given as to a table command.
#[derive(Clone, Copy)]
struct Number(f64);

impl Number {
    fn int(self) -> i32 {
        self.0 as i32
    }

    fn constant(self) -> u32 {
        self.0 as u32
    }
}

impl FromPyObject<'_, '_> for Number {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        arrays::number(&object).map(Self).map_err(|error| blame(object.py(), error, "an argument"))
    }
}

/// Exactly `N` numbers, for the parameter `name`.
fn vector<const N: usize>(name: &str, array: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<[f64; N]> {
    let numbers = arrays::few_numbers(array, scalar).map_err(|error| blame(array.py(), error, name))?;
    let count = numbers.len();
    numbers.try_into().map_err(|_| PyValueError::new_err(format!("{name} must be {N} numbers, not {count}")))
}

/// A script's callbacks for one object, by `GLU_*` name.
#[pyclass(module = "glbegin._native")]
struct Callbacks(glu::Callbacks<Py<PyAny>>);

#[pymethods]
impl Callbacks {
    #[staticmethod]
    fn for_quadric() -> Self {
        Self(glu::Callbacks::for_quadric())
    }

    #[staticmethod]
    fn for_tessellator() -> Self {
        Self(glu::Callbacks::for_tessellator())
    }

    #[staticmethod]
    fn for_nurbs() -> Self {
        Self(glu::Callbacks::for_nurbs())
    }

    fn set(&mut self, name: Number, function: Option<Py<PyAny>>) -> PyResult<()> {
        self.0.set(name.constant(), function).map_err(refusal)
    }

    fn get(&self, name: u32) -> Option<(&Py<PyAny>, bool)> {
        self.0.get(name)
    }

    fn __traverse__(&self, visit: PyVisit<'_>) -> Result<(), PyTraverseError> {
        self.0.functions().try_for_each(|function| visit.call(function))
    }
}

#[pyfunction]
fn error_string(code: Number) -> Option<&'static [u8]> {
    glu::error_string(code.constant()).map(str::as_bytes)
}

#[pyfunction]
fn glu_string(name: Number) -> Option<&'static [u8]> {
    glu::get_string(name.constant()).map(str::as_bytes)
}

#[pyfunction]
fn check_extension(name: &[u8], extensions: &[u8]) -> bool {
    glu::check_extension(name, extensions)
}

/// Has a GLU object draw in the current context.
fn draw<R>(py: Python<'_>, called: &str, work: impl FnOnce(&mut glbegin_gl::Context) -> glu::Result<R>) -> PyResult<R> {
    current::require(py, called)?.get().run(py, called, work)?.map_err(refusal)
}
