//! Between Lua's numbers and arrays of C's types, in memory that may run out.

use std::collections::TryReserveError;
use std::fmt::Display;

use glbegin_gl::Scalar;
use glbegin_gl::table::{ArgumentError, push_scalar, read_scalar};

/// An `Err` becomes a Lua error.
pub(crate) type Checked<T> = Result<T, ArgumentError>;

pub(crate) fn failed(cause: impl Display) -> ArgumentError {
    ArgumentError(format!("failed: {cause}"))
}

pub(crate) fn no_memory(_: TryReserveError) -> ArgumentError {
    ArgumentError("ran out of memory".into())
}

/// An empty vector with room for `length` bytes.
fn room(length: usize) -> Checked<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(length).map_err(no_memory)?;
    Ok(bytes)
}

pub(crate) fn copy(bytes: &[u8]) -> Checked<Vec<u8>> {
    let mut copy = room(bytes.len())?;
    copy.extend_from_slice(bytes);
    Ok(copy)
}

pub(crate) fn zeros(length: usize) -> Checked<Vec<u8>> {
    let mut bytes = room(length)?;
    bytes.resize(length, 0);
    Ok(bytes)
}

pub(crate) fn pack(numbers: &[f64], scalar: Scalar) -> Checked<Vec<u8>> {
    let mut bytes = room(numbers.len() * scalar.size())?;
    numbers.iter().for_each(|&number| push_scalar(&mut bytes, number, scalar));
    Ok(bytes)
}

/// Appends the numbers in `bytes`.
pub(crate) fn unpack(bytes: &[u8], scalar: Scalar, numbers: &mut Vec<f64>) -> Checked<()> {
    let length = bytes.len();
    let size = scalar.size();
    if !length.is_multiple_of(size) {
        return Err(ArgumentError(format!("string of {size}-byte numbers expected, got {length} bytes")));
    }
    let elements = bytes.chunks_exact(size);
    numbers.try_reserve(elements.len()).map_err(no_memory)?;
    numbers.extend(elements.filter_map(|element| read_scalar(element, scalar)));
    Ok(())
}
