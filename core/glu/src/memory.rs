//! Allocations that report failure, where the standard ones would abort.

use crate::error::{Error, Result};

/// An empty vector with room for `count` items.
pub(crate) fn reserved<T>(count: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(count)?;
    Ok(items)
}

pub(crate) fn filled<T: Clone>(value: T, count: usize) -> Result<Vec<T>> {
    let mut items = reserved(count)?;
    items.resize(count, value);
    Ok(items)
}

pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result {
    items.try_reserve(1)?;
    items.push(item);
    Ok(())
}

/// A library aborts if an allocation of its own fails, so the memory that it may want is tried first.
pub(crate) fn require_memory(bytes: usize) -> Result {
    // The compiler may drop an allocation that is not used.
    reserved::<u8>(bytes).map(|trial| drop(std::hint::black_box(trial)))
}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self::out_of_memory()
    }
}
