//! Converts a call's arguments as the table's kinds say.

use std::any::Any;
use std::sync::Arc;

use glbegin_gl::Scalar;
use glbegin_gl::table::{Arg, ClientArray, Kept, Kind, Param, Pointer, buffer_scalar, scalar_of};
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyList, PyString, PyTuple};

use super::Function;
use crate::arrays::{self, Data, Live};
use crate::errors::blame;
use crate::objects::{self, Object};
use crate::raw::buffer::{Buffer, Item};

/// `TexSubImage3D` has this many.
const MOST_PARAMS: usize = 11;

/// A converted argument, and whatever keeps it valid.
pub(super) enum Held {
    Null,
    Number(f64),
    Numbers(Vec<f64>),
    Data(Data),
    Offset(usize),
    Runs(Vec<Pointer<Data>>),
    Out(Buffer),
    Array(Arc<dyn ClientArray>),
    Text(String),
    Kept(Kept),
    Object(Py<Object>),
}

impl Held {
    /// It is the script's own array, and neither null nor an offset.
    pub(super) fn is_memory(&self) -> bool {
        !matches!(self, Self::Null | Self::Offset(_))
    }

    pub(super) fn object(&self) -> Option<&Py<Object>> {
        if let Self::Object(object) = self { Some(object) } else { None }
    }
}

/// `runs` is room for the pointers of [`Held::Runs`], and `object` is what is inside a [`Held::Object`].
pub(super) fn lend<'a>(
    held: &'a mut [Held],
    runs: &'a mut Vec<Pointer<&'a [u8]>>,
    mut object: Option<&'a mut (dyn Any + Send)>,
) -> [Arg<'a>; MOST_PARAMS] {
    let mut room = Some(runs);
    let mut args: [Arg<'_>; MOST_PARAMS] = Default::default();
    for (arg, held) in args.iter_mut().zip(held) {
        *arg = match held {
            Held::Null => Arg::Null,
            Held::Number(number) => Arg::Number(*number),
            Held::Numbers(numbers) => Arg::Numbers(numbers),
            Held::Data(data) => Arg::Bytes(data),
            Held::Offset(offset) => Arg::Offset(*offset),
            Held::Runs(runs) => room.take().map_or(Arg::Null, |room| {
                room.extend(runs.iter().map(Pointer::as_deref));
                Arg::Pointers(room)
            }),
            Held::Out(buffer) => Arg::Out(buffer.bytes_mut().unwrap_or_default()),
            Held::Array(array) => Arg::Array(array),
            Held::Text(text) => Arg::Text(text),
            Held::Kept(kept) => Arg::Kept(kept),
            Held::Object(_) => object.take().map_or(Arg::Null, Arg::Object),
        };
    }
    args
}

pub(super) fn convert(function: &Function, inputs: &[Bound<'_, PyAny>]) -> PyResult<Vec<Held>> {
    let mut all = Vec::with_capacity(inputs.len());
    // Data of a type that GL will refuse is never read, so any packing does for it.
    let mut element = Scalar::U8;
    for (param, input) in function.command.params.iter().zip(inputs) {
        let held = convert_one(function, param, input, element)
            .map_err(|error| blame(input.py(), error, &format!("{}: {}", function.called, param.name)))?;
        match (param.kind, &held, all.last_mut()) {
            (Kind::Type, Held::Number(constant), _) => element = scalar_of(*constant as u32).unwrap_or(element),
            (Kind::Enum, Held::Number(target), None) => element = buffer_scalar(*target as u32).unwrap_or(element),
            // A size of None is that of the data after it.
            (Kind::Raw, Held::Data(data), Some(size @ Held::Null)) => *size = Held::Number(data.len() as f64),
            (Kind::Raw, Held::Null, Some(size @ Held::Null)) => *size = Held::Number(0.0),
            _ => {}
        }
        if let Held::Out(output) = &held {
            for earlier in &mut all {
                if let Held::Data(data) = earlier {
                    data.part_from(output)?;
                }
            }
        }
        all.push(held);
    }
    Ok(all)
}

fn convert_one(function: &Function, param: &Param, input: &Bound<'_, PyAny>, element: Scalar) -> PyResult<Held> {
    if param.buffer.is_some()
        && param.kind != Kind::DataRuns
        && let Some(offset) = arrays::offset(input, param.buffer)?
    {
        return Ok(Held::Offset(offset));
    }
    Ok(match param.kind {
        Kind::Enum | Kind::Type | Kind::Bitfield => {
            match arrays::number(input).or_else(|_| arrays::number(&plain_value(input)?)) {
                Ok(number) if number.fract() == 0.0 => Held::Number(number),
                _ => return Err(arrays::expected("a GL constant", input)),
            }
        }
        Kind::Size if input.is_none() => Held::Null,
        Kind::Boolean | Kind::Number(_) | Kind::Count | Kind::Size | Kind::Parameter(_) => {
            Held::Number(arrays::number(input)?)
        }
        Kind::Parameters(scalar) => {
            let mut numbers = arrays::few_numbers(input, scalar)?;
            // PyOpenGL checks no length here. The table supplies a missing fourth number itself.
            if function.is_pyopengl() && numbers.len() < 3 {
                numbers.resize(3, 0.0);
            }
            Held::Numbers(numbers)
        }
        Kind::Vector { scalar, min, max } => match arrays::few_numbers(input, scalar)? {
            numbers if (min..=max).contains(&numbers.len()) => Held::Numbers(numbers),
            numbers => {
                let needed = if min == max { min.to_string() } else { format!("{min} to {max}") };
                let message = format!("must be {needed} numbers, not {}", numbers.len());
                // To a short form, a vector's length is a count of arguments.
                let error = if function.command.is_short { PyTypeError::new_err } else { PyValueError::new_err };
                return Err(error(message));
            }
        },
        Kind::Numbers(_) if param.buffer.is_some() && input.is_none() => Held::Null,
        Kind::Numbers(scalar) => Held::Numbers(arrays::numbers(input, scalar)?),
        Kind::Data(scalar) => Data::of(input, scalar.unwrap_or(element))?.map_or(Held::Null, Held::Data),
        Kind::Raw => Data::raw(input, element)?.map_or(Held::Null, Held::Data),
        Kind::DataRuns => {
            let run = |run: Bound<'_, PyAny>| match arrays::offset(&run, param.buffer)? {
                Some(offset) => Ok(Pointer::at(offset)),
                None => Data::of(&run, element).map(Pointer::from),
            };
            let runs = input.py().import("glbegin._arrays")?.call_method1("pointers", (input,))?;
            Held::Runs(runs.try_iter()?.map(|item| run(item?)).collect::<PyResult<_>>()?)
        }
        Kind::Array(scalar) => {
            Data::of(input, scalar.unwrap_or(element))?.map_or(Held::Null, |data| Held::Array(data.keep()))
        }
        Kind::Out => writable(input)?.map_or(Held::Null, |(_, buffer)| Held::Out(buffer)),
        Kind::Sink(_) => {
            writable(input)?.map_or(Held::Null, |(object, _)| Held::Array(Arc::new(Live(object.unbind()))))
        }
        Kind::Text => Held::Text(text(input)?),
        Kind::Character => Held::Number(character(input)?),
        Kind::Function | Kind::Anything if input.is_none() => Held::Null,
        Kind::Function if !input.is_callable() => return Err(arrays::expected("a function or None", input)),
        Kind::Function | Kind::Anything => Held::Kept(Arc::new(input.clone().unbind())),
        Kind::Object(class) => Held::Object(objects::instance(class, input)?),
    })
}

/// What a ctypes value holds, such as the small number in the `c_void_p` that is a font on Windows.
fn plain_value<'py>(input: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    Ok(input.getattr_opt(intern!(input.py(), "value"))?.unwrap_or_else(|| input.clone()))
}

/// Bytes are Latin-1, as GLUT takes them.
fn text(input: &Bound<'_, PyAny>) -> PyResult<String> {
    let is_plain = input.is_instance_of::<PyString>() || input.is_instance_of::<PyBytes>();
    let value = if is_plain { input.clone() } else { plain_value(input)? };
    let mut text = String::new();
    let no_memory = |_| PyMemoryError::new_err("there is no memory for a copy of the text");
    if let Ok(string) = value.cast::<PyString>() {
        let string = string.to_string_lossy();
        text.try_reserve(string.len()).map_err(no_memory)?;
        text.push_str(&string);
    } else {
        let buffer = Buffer::flat(value.as_borrowed()).ok_or_else(|| arrays::expected("str or bytes", input))?;
        let bytes = buffer.bytes().unwrap_or_default();
        text.try_reserve(2 * bytes.len()).map_err(no_memory)?;
        text.extend(bytes.iter().copied().map(char::from));
    }
    Ok(text)
}

fn character(input: &Bound<'_, PyAny>) -> PyResult<f64> {
    let value = if input.is_instance_of::<PyString>() { input.clone() } else { plain_value(input)? };
    let code = if value.is_instance_of::<PyString>() || arrays::is_bytes(&value) {
        text(&value)?.parse::<char>().ok().map(|character| u32::from(character).into())
    } else {
        arrays::number(&value).ok()
    };
    code.ok_or_else(|| arrays::expected("one character or its code", input))
}

/// The memory of an output argument, and the object that has it. What PyOpenGL would fill a copy of has none.
pub(super) fn writable<'py>(object: &Bound<'py, PyAny>) -> PyResult<Option<(Bound<'py, PyAny>, Buffer)>> {
    if arrays::is_null(object)? || object.is_instance_of::<PyList>() || object.is_instance_of::<PyTuple>() {
        return Ok(None);
    } else if object.is_instance_of::<PyInt>() {
        return Err(arrays::no_address(object));
    }
    let memory = |object: Bound<'py, PyAny>| {
        Buffer::of(object.as_borrowed()).filter(|buffer| buffer.item() != Item::Foreign).map(|buffer| (object, buffer))
    };
    let mut found = match memory(object.clone()) {
        None => memory(object.py().import("glbegin._arrays")?.call_method1("pointee", (object,))?),
        found => found,
    };
    match found.as_mut().and_then(|(_, buffer)| buffer.bytes_mut()) {
        Some(_) => Ok(found),
        None => Err(arrays::expected("a writable, contiguous array of numbers", object)),
    }
}
