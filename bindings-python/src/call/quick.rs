//! The calls that a script makes by the thousand: plain numbers in, nothing out, and no vectors on the heap.
//!
//! Whatever is not plainly right is left to the general path, which also words the error.

use glbegin_gl::table::{Arg, Counts, Fast, FastPath, Kind};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList, PyTuple};

use super::Function;
use crate::arrays::{is_bytes, plain_number};
use crate::context::Context;
use crate::raw::buffer::Buffer;
use crate::raw::fastcall::Quickly;

/// A matrix.
const LONGEST_VECTOR: usize = 16;

#[inline(always)]
pub(super) fn call(py: Python<'_>, function: &Function, args: &[Bound<'_, PyAny>]) -> Option<Quickly> {
    match &function.fast_path {
        FastPath::Direct(attribute, counts) => direct(py, function, *attribute, counts, args),
        FastPath::DirectToUnit(counts) => direct_to_unit(py, function, counts, args),
        FastPath::Row { leading, counts } => through_row(py, function, *leading, counts, args),
        FastPath::None => None,
    }
}

#[inline(always)]
fn direct(
    py: Python<'_>,
    function: &Function,
    attribute: Fast,
    counts: &Counts,
    args: &[Bound<'_, PyAny>],
) -> Option<Quickly> {
    let components = components(counts, args).or_else(|| components_of_array(counts, args))?;
    Context::run_if_free(py, &function.called, |checked| {
        checked.gl.submit_fast(attribute, components);
        Some(())
    })
}

#[inline(never)]
fn direct_to_unit(py: Python<'_>, function: &Function, counts: &Counts, args: &[Bound<'_, PyAny>]) -> Option<Quickly> {
    let (target, rest) = args.split_first().filter(|(target, _)| target.is_instance_of::<PyInt>())?;
    direct(py, function, Fast::of_unit(target.extract().ok()?)?, counts, rest)
}

/// From numbers, or from one tuple or list of them.
#[inline(always)]
fn components(counts: &Counts, args: &[Bound<'_, PyAny>]) -> Option<[f32; 4]> {
    let (numbers, counts) = match args {
        [list] if list.is_exact_instance_of::<PyList>() => {
            let list = list.cast_exact::<PyList>().ok().filter(|list| counts.in_vector.contains(&list.len()))?;
            let mut components = Fast::DEFAULTS;
            for (index, component) in components.iter_mut().enumerate().take(list.len()) {
                *component = plain_number(&list.get_item(index).ok()?)? as f32;
            }
            return Some(components);
        }
        [tuple] if tuple.is_instance_of::<PyTuple>() => (tuple.cast::<PyTuple>().ok()?.as_slice(), &counts.in_vector),
        _ => (args, &counts.loose),
    };
    if !counts.contains(&numbers.len()) {
        return None;
    }
    // Each is written out, so that all four stay in registers.
    Some([component(numbers, 0)?, component(numbers, 1)?, component(numbers, 2)?, component(numbers, 3)?])
}

#[inline(never)]
fn components_of_array(counts: &Counts, args: &[Bound<'_, PyAny>]) -> Option<[f32; 4]> {
    let [array] = args else { return None };
    let mut room = [0.0; LONGEST_VECTOR];
    let length = read_vector(array, &mut room).filter(|length| counts.in_vector.contains(length))?;
    Some(std::array::from_fn(|at| if at < length { room[at] as f32 } else { Fast::DEFAULTS[at] }))
}

#[inline(always)]
fn component(numbers: &[Bound<'_, PyAny>], at: usize) -> Option<f32> {
    Some(if let Some(number) = numbers.get(at) { plain_number(number)? as f32 } else { Fast::DEFAULTS[at] })
}

#[inline(never)]
fn through_row(
    py: Python<'_>,
    function: &Function,
    leading: usize,
    counts: &Counts,
    inputs: &[Bound<'_, PyAny>],
) -> Option<Quickly> {
    let command = function.command;
    if inputs.len() != command.params.len() {
        return None;
    }
    let mut room;
    let mut args: [Arg<'_>; FastPath::MOST_PARAMS] = Default::default();
    for ((arg, input), param) in args.iter_mut().zip(&inputs[..leading]).zip(&command.params) {
        if matches!(param.kind, Kind::Enum | Kind::Type | Kind::Bitfield) && !input.is_instance_of::<PyInt>() {
            return None;
        }
        *arg = Arg::Number(plain_number(input)?);
    }
    if let Some(vector) = inputs.get(leading) {
        room = [0.0; LONGEST_VECTOR];
        let length = read_vector(vector, &mut room).filter(|length| counts.in_vector.contains(length))?;
        args[leading] = Arg::Numbers(&room[..length]);
    }
    Context::run_if_free(py, &function.called, |checked| {
        if checked.list_calls.releases_gil(command, &args) {
            return None;
        }
        checked.list_calls.note(command);
        command.call(&mut checked.gl, &mut args).ok().map(drop)
    })
}

/// Copies a flat tuple or list, or a buffer of numbers, and returns its length.
fn read_vector(vector: &Bound<'_, PyAny>, room: &mut [f64; LONGEST_VECTOR]) -> Option<usize> {
    let mut length = 0;
    let mut push = |number| {
        *room.get_mut(length)? = number;
        length += 1;
        Some(())
    };
    if let Ok(tuple) = vector.cast::<PyTuple>() {
        tuple.as_slice().iter().try_for_each(|item| push(plain_number(item)?))?;
    } else if let Ok(list) = vector.cast::<PyList>() {
        list.iter().try_for_each(|item| push(plain_number(&item)?))?;
    } else {
        let buffer =
            Buffer::of(vector.as_borrowed()).filter(|buffer| buffer.item().is_number() && !is_bytes(vector))?;
        buffer.for_each(|number| push(number).ok_or(())).ok()?;
    }
    Some(length)
}
