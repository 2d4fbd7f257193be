//! Projecting points to the window and back. `glbegin._glu.projection` has PyOpenGL's signatures.

use glbegin_gl::Scalar;
use glbegin_glu::View;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::errors::blame;
use crate::{arrays, current};

/// The modelview matrix, the projection matrix and the viewport. Whatever is `None` is the current one.
type GivenView<'py> = [Option<Bound<'py, PyAny>>; 3];

#[pyfunction]
pub(super) fn project(point: Bound<'_, PyAny>, given: GivenView<'_>) -> PyResult<Option<[f64; 3]>> {
    let view = view(point.py(), "gluProject", given)?;
    Ok(view.project(vector("gluProject: the point", &point, Scalar::F64)?))
}

#[pyfunction]
pub(super) fn unproject(point: Bound<'_, PyAny>, given: GivenView<'_>) -> PyResult<Option<[f64; 3]>> {
    let view = view(point.py(), "gluUnProject", given)?;
    Ok(view.unproject(vector("gluUnProject: the point", &point, Scalar::F64)?))
}

#[pyfunction]
pub(super) fn unproject4(numbers: Bound<'_, PyAny>, given: GivenView<'_>) -> PyResult<Option<[f64; 4]>> {
    let [x, y, z, clip_w, near, far] = vector("gluUnProject4: the point and depth range", &numbers, Scalar::F64)?;
    Ok(view(numbers.py(), "gluUnProject4", given)?.unproject4([x, y, z], clip_w, near, far))
}

fn view(py: Python<'_>, called: &str, given: GivenView<'_>) -> PyResult<View> {
    let mut view = if given.iter().all(Option::is_some) {
        View::new([0.0; 16], [0.0; 16], [0.0; 4])
    } else {
        current::require(py, called)?.get().run(py, called, View::current)?
    };
    let [model, projection, viewport] = given;
    if let Some(model) = model {
        view.model = vector(&format!("{called}: the modelview matrix"), &model, Scalar::F64)?;
    }
    if let Some(projection) = projection {
        view.projection = vector(&format!("{called}: the projection matrix"), &projection, Scalar::F64)?;
    }
    if let Some(viewport) = viewport {
        view.viewport = vector(&format!("{called}: the viewport"), &viewport, Scalar::I32)?.map(|side| side as i32);
    }
    Ok(view)
}

/// Exactly `N` numbers, for the parameter `name`.
fn vector<const N: usize>(name: &str, array: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<[f64; N]> {
    let numbers = arrays::few_numbers(array, scalar).map_err(|error| blame(array.py(), error, name))?;
    let count = numbers.len();
    numbers.try_into().map_err(|_| PyValueError::new_err(format!("{name} must be {N} numbers, not {count}")))
}
