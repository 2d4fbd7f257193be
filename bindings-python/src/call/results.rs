//! Converts a command's result to what PyOpenGL gives.

use std::any::Any;

use glbegin_gl::Scalar;
use glbegin_gl::constants::{GL_FEEDBACK, GL_SELECT};
use glbegin_gl::table::{Nature, PixelData, Returns, Value, Values, push_scalar};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyFloat, PyInt, PyList};

use super::Function;
use super::arguments::writable;
use crate::arrays::{Live, reserve};
use crate::errors::blame;
use crate::raw::buffer::Item;
use crate::{numpy, objects};

type Object<'py> = Bound<'py, PyAny>;

/// `extra` is where C would store the result, or else the `outputType` of pixels.
pub(super) fn convert<'py>(
    py: Python<'py>,
    function: &Function,
    value: Value,
    extra: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    match value {
        Value::Nothing | Value::Text(None) | Value::Array(None) => Ok(py.None().into_bound(py)),
        Value::Object(object) => objects::wrap(py, object),
        Value::Calls(calls) => objects::make_calls(py, calls).map(|()| py.None().into_bound(py)),
        Value::Mapping(mapping) => crate::mapping::convert(py, mapping.as_deref(), function.is_pyopengl(), extra),
        Value::Boolean(boolean) => boolean.into_bound_py_any(py),
        Value::Integer(integer) => integer.into_bound_py_any(py),
        Value::Offset(offset) => offset.into_bound_py_any(py),
        Value::Float(float) => give(py, function, &Values::float(float), Scalar::F64, extra),
        Value::Text(Some(text)) => bytes(py, text.as_bytes()),
        Value::Values(values) => {
            let scalar = match (function.command.returns, values.nature) {
                (Returns::Values(Some(scalar)), _) => scalar,
                (Returns::Names, _) => Scalar::U32,
                (_, Nature::Boolean) => Scalar::U8,
                (_, Nature::Integer) => Scalar::I32,
                (_, Nature::Float | Nature::Fraction) => Scalar::F64,
            };
            give(py, function, &values, scalar, extra)
        }
        Value::Pixels(image) => pixels(py, function, &image, extra),
        Value::Records(records) if matches!(records.mode, GL_SELECT | GL_FEEDBACK) => {
            let words = bytes(py, bytemuck::cast_slice(&records.words))?;
            let arguments = (&function.called, records.mode, records.count, records.feedback_type, words);
            py.import("glbegin._records")?.call_method1("parse", arguments)
        }
        Value::Records(records) => records.count.into_bound_py_any(py),
        Value::Array(Some(array)) => match (&*array as &dyn Any).downcast_ref::<Live>() {
            Some(Live(object)) => Ok(object.bind(py).clone()),
            None => bytes(py, (&*array as &dyn Any).downcast_ref::<Vec<u8>>().map_or(&[], Vec::as_slice)),
        },
    }
}

fn bytes<'py>(py: Python<'py>, data: &[u8]) -> PyResult<Object<'py>> {
    numpy::bytes(py, data).map(Bound::into_any)
}

fn one(py: Python<'_>, number: f64, nature: Nature) -> PyResult<Object<'_>> {
    match nature {
        Nature::Boolean => (number != 0.0).into_bound_py_any(py),
        Nature::Integer => (number as i64).into_bound_py_any(py),
        Nature::Float | Nature::Fraction => number.into_bound_py_any(py),
    }
}

/// Each number as `push` writes it, in `size` bytes.
fn pack(values: &Values, size: usize, push: impl Fn(&mut Vec<u8>, f64)) -> PyResult<Vec<u8>> {
    let mut bytes = Vec::new();
    reserve(&mut bytes, values.numbers.len() * size)?;
    values.numbers.iter().for_each(|&number| push(&mut bytes, number));
    Ok(bytes)
}

fn pack_as(values: &Values, scalar: Scalar) -> PyResult<Vec<u8>> {
    pack(values, scalar.size(), |bytes, number| push_scalar(bytes, number, scalar))
}

/// Stores the values in `out` if that can be filled, and otherwise returns them.
fn give<'py>(
    py: Python<'py>,
    function: &Function,
    values: &Values,
    scalar: Scalar,
    out: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    // Programs translated from C pass the variable itself: `glGenTextures(1, texture)`.
    let out = out.filter(|out| !(out.is_instance_of::<PyInt>() || out.is_instance_of::<PyFloat>()));
    let stored = out.map_or(Ok(None), |out| store(values, scalar, out));
    let stored = stored.map_err(|error| blame(py, error, &format!("{}: params", function.called)))?;
    stored.map_or_else(|| answer(py, function, values, scalar), Ok)
}

/// A lone number, a (4, 4) matrix or a vector.
fn answer<'py>(py: Python<'py>, function: &Function, values: &Values, scalar: Scalar) -> PyResult<Object<'py>> {
    let shape: &[usize] = match (values.numbers.as_slice(), function.command.family_name()) {
        ([_], "AreTexturesResident") => &[1],
        ([_], "GenQueries") if function.is_pyopengl() => &[1],
        (&[number], _) => return one(py, number, values.nature),
        (numbers, "Get") if numbers.len() == 16 => &[4, 4],
        (numbers, _) => &[numbers.len()],
    };
    numpy::array(py, shape, scalar, &pack_as(values, scalar)?)
}

/// Fills `out` as C does, and returns it; or returns `None` if it is nothing that can be filled.
fn store<'py>(values: &Values, scalar: Scalar, out: &Object<'py>) -> PyResult<Option<Object<'py>>> {
    let count = values.numbers.len();
    if let Ok(list) = out.cast::<PyList>() {
        let numbers = PyList::empty(out.py());
        values.numbers.iter().try_for_each(|&number| numbers.append(one(out.py(), number, values.nature)?))?;
        list.set_slice(0, count, &numbers)?;
        return Ok(Some(out.clone()));
    }
    let Some((_, mut buffer)) = writable(out)? else { return Ok(None) };
    let packed = match buffer.item() {
        Item::Gl(Scalar::U8) => pack_as(values, scalar)?,
        Item::Gl(own) => pack_as(values, own)?,
        Item::I64 | Item::U64 => pack(values, 8, |bytes, number| bytes.extend((number as i64).to_ne_bytes()))?,
        Item::Record | Item::Foreign => return Err(PyTypeError::new_err("must be an array of numbers")),
    };
    let memory = buffer.bytes_mut().unwrap_or_default();
    let needed = packed.len();
    let room = memory.len();
    let too_short =
        || PyValueError::new_err(format!("needs room for {count} numbers in {needed} bytes, but has {room}"));
    memory.get_mut(..needed).ok_or_else(too_short)?.copy_from_slice(&packed);
    Ok(Some(out.clone()))
}

/// PyOpenGL's arrays have the shape (width, height), though the memory is row after row.
fn pixels<'py>(
    py: Python<'py>,
    function: &Function,
    image: &PixelData,
    output_type: Option<&Object<'py>>,
) -> PyResult<Object<'py>> {
    let wants_bytes = output_type
        .map_or(!matches!(function.command.family_name(), "GetPolygonStipple" | "GetBufferSubData"), |kind| {
            kind.is(py.get_type::<PyBytes>())
        });
    if wants_bytes && image.scalar == Scalar::U8 {
        return bytes(py, &image.bytes);
    }
    let items = image.bytes.len() / image.scalar.size();
    let sides = [image.width, image.height].into_iter().chain(image.depth);
    let mut shape: Vec<_> = sides.chain((image.components > 1).then_some(image.components)).collect();
    // Bits, and a buffer's bytes, have no shape.
    if shape.iter().product::<usize>() != items || function.command.family_name() == "GetBufferSubData" {
        shape = vec![items];
    }
    numpy::array(py, &shape, image.scalar, &image.bytes)
}
