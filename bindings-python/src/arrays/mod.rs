//! Reads numbers and arrays from whatever a script gives, in logical order.
//!
//! Tuples, lists and buffers are read here. `glbegin._arrays` turns anything else into one of them.

mod data;

use glbegin_gl::Scalar;
use glbegin_gl::table::read_scalar;
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyByteArray, PyBytes, PyFloat, PyInt, PyList, PyTuple};

pub(crate) use self::data::{Data, Live};
use crate::numpy;
use crate::raw::buffer::Buffer;

/// Ends the reading of a list that holds itself.
const DEEPEST: usize = 32;
const ITEMS_BETWEEN_SIGNAL_CHECKS: usize = 1 << 16;

/// A float, an int, or anything else that `float()` takes, text aside.
#[inline(always)]
pub(crate) fn plain_number(object: &Bound<'_, PyAny>) -> Option<f64> {
    #[inline(never)]
    fn other(object: &Bound<'_, PyAny>) -> Option<f64> {
        let whole = object.is_instance_of::<PyInt>().then(|| object.extract::<i64>().ok()).flatten();
        whole.map(|whole| whole as f64).or_else(|| object.extract().ok())
    }
    // A cast that fails makes an error, which costs more than asking first.
    if object.is_exact_instance_of::<PyFloat>() {
        Some(object.cast_exact::<PyFloat>().ok()?.value())
    } else {
        other(object)
    }
}

/// A plain number, a ctypes number, or an array of one.
pub(crate) fn number(object: &Bound<'_, PyAny>) -> PyResult<f64> {
    if let Some(number) = plain_number(object) {
        return Ok(number);
    }
    if object.is_instance_of::<PyInt>() {
        return object.extract(); // raises OverflowError
    }
    let mut only = None;
    if let Some(buffer) = Buffer::of(object.as_borrowed()).filter(|buffer| buffer.len() == 1 && !is_bytes(object)) {
        buffer.for_each(|number| {
            only = Some(number);
            PyResult::Ok(())
        })?;
    }
    only.ok_or_else(|| expected("a number", object))
}

pub(crate) fn expected(what: &str, object: &Bound<'_, PyAny>) -> PyErr {
    let found = object.get_type().name().map_or_else(|_| String::new(), |name| name.to_string());
    PyTypeError::new_err(format!("must be {what}, not {found}"))
}

pub(crate) fn no_address(object: &Bound<'_, PyAny>) -> PyErr {
    expected("an array (glbegin takes no addresses)", object)
}

/// The offset into a buffer object that `object` stands for: an integer, or a `c_void_p` that points at no array.
/// `target` is where that buffer is bound.
pub(crate) fn offset(object: &Bound<'_, PyAny>, target: Option<u32>) -> PyResult<Option<usize>> {
    static OFFSET: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let is_array = |buffer: Buffer| buffer.item().is_number() && !buffer.shape().is_empty();
    let offset = if object.is_instance_of::<PyInt>() {
        object.clone()
    } else if object.is_none()
        || object.is_instance_of::<PyList>()
        || object.is_instance_of::<PyTuple>()
        || Buffer::of(object.as_borrowed()).is_some_and(is_array)
    {
        return Ok(None);
    } else {
        let py = object.py();
        let context = crate::current::current_context(py).zip(target);
        let buffer =
            context.map(|(context, target)| context.get().with(py, |gl| gl.bound_buffer(target))).transpose()?;
        OFFSET.import(py, "glbegin._arrays", "offset")?.call1((object, buffer.is_some_and(|name| name != 0)))?
    };
    offset.extract().map_err(|_| PyValueError::new_err("must be an array, or an offset that is not negative"))
}

/// `None` and 0 are null pointers.
pub(crate) fn is_null(object: &Bound<'_, PyAny>) -> PyResult<bool> {
    Ok(object.is_none() || object.is_instance_of::<PyInt>() && !object.is_truthy()?)
}

pub(crate) fn is_bytes(object: &Bound<'_, PyAny>) -> bool {
    object.is_instance_of::<PyBytes>() || object.is_instance_of::<PyByteArray>()
}

pub(crate) fn reserve<T>(vector: &mut Vec<T>, more: usize) -> PyResult<()> {
    vector.try_reserve(more).map_err(|_| PyMemoryError::new_err("there is no memory for a copy of the array"))
}

/// Every number in `object`, however nested. A string of bytes holds numbers of type `scalar`.
pub(crate) fn numbers(object: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<Vec<f64>> {
    numbers_up_to(usize::MAX, object, scalar)
}

/// As [`numbers`], for a point or a matrix. A huge array given by mistake is not read to its end.
pub(crate) fn few_numbers(object: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<Vec<f64>> {
    numbers_up_to(1024, object, scalar)
}

fn numbers_up_to(most: usize, object: &Bound<'_, PyAny>, scalar: Scalar) -> PyResult<Vec<f64>> {
    let mut numbers = Vec::new();
    let mut push = |number| {
        if numbers.len() == most {
            return Err(PyValueError::new_err(format!("must be a few numbers, not more than {most}")));
        }
        reserve(&mut numbers, 1).map(|()| numbers.push(number))
    };
    if let Some(buffer) = is_bytes(object).then(|| Buffer::flat(object.as_borrowed())).flatten() {
        let items = buffer.bytes().unwrap_or_default().chunks_exact(scalar.size());
        items.filter_map(|item| read_scalar(item, scalar)).try_for_each(push)?;
    } else {
        Walk { visit: &mut push, steps: 0 }.through(object, 0)?;
    }
    Ok(numbers)
}

/// Every number in an array, as the bytes of doubles.
#[pyfunction]
pub(crate) fn flatten<'py>(array: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyBytes>> {
    numpy::bytes(array.py(), bytemuck::cast_slice(&numbers(array, Scalar::F32)?))
}

struct Walk<F> {
    visit: F,
    steps: usize,
}

impl<F: FnMut(f64) -> PyResult<()>> Walk<F> {
    fn step(&mut self, py: Python<'_>) -> PyResult<()> {
        self.steps += 1;
        if self.steps.is_multiple_of(ITEMS_BETWEEN_SIGNAL_CHECKS) { py.check_signals() } else { Ok(()) }
    }

    fn through(&mut self, object: &Bound<'_, PyAny>, depth: usize) -> PyResult<()> {
        self.step(object.py())?;
        if object.is_exact_instance_of::<PyFloat>() || object.is_instance_of::<PyInt>() {
            (self.visit)(number(object)?)
        } else if depth > DEEPEST {
            Err(PyValueError::new_err("is nested too deeply to be an array"))
        } else if let Ok(tuple) = object.cast::<PyTuple>() {
            tuple.as_slice().iter().try_for_each(|item| self.through(item, depth + 1))
        } else if let Ok(list) = object.cast::<PyList>() {
            list.iter().try_for_each(|item| self.through(&item, depth + 1))
        } else if let Some(buffer) = Buffer::of(object.as_borrowed()).filter(|buffer| buffer.item().is_number()) {
            buffer.for_each(|number| self.step(object.py()).and_then(|()| (self.visit)(number)))
        } else {
            self.through(&simplify(object)?, depth + 1)
        }
    }
}

/// Something readable that has the same contents, or `None` for a null pointer.
fn simplify<'py>(object: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    static SIMPLIFY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    SIMPLIFY.import(object.py(), "glbegin._arrays", "simplify")?.call1((object,))
}
