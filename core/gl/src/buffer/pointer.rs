//! A pointer argument is an offset while a buffer is bound to its target, and otherwise the program's memory.
//!
//! In C it is whichever the binding makes it. A script says which it means, so a mistake can be told.

use super::object::BufferObject;
use crate::registry::Named;
use crate::table::Pointer;
use crate::{Error, Result};

/// What `pointer` stands for while `buffer` is bound to `target`.
pub(crate) fn offset_of<T>(pointer: &Pointer<T>, target: u32, buffer: &BufferObject) -> Result<usize> {
    match *pointer {
        Pointer::Null => Ok(0),
        Pointer::Offset(offset) => Ok(offset),
        Pointer::Memory(_) => Err(Error::invalid_operation(format_args!(
            "got an array, but buffer {} is bound to {}: give an offset into it, or bind 0 first",
            buffer.name,
            Named(target)
        ))),
    }
}

/// What `pointer` stands for while no buffer is bound to `target`.
pub(crate) fn memory_of<T>(pointer: Pointer<T>, target: u32) -> Result<Option<T>> {
    match pointer {
        Pointer::Null | Pointer::Offset(0) => Ok(None),
        Pointer::Memory(memory) => Ok(Some(memory)),
        Pointer::Offset(offset) => Err(Error::invalid_operation(format_args!(
            "got the offset {offset}, but no buffer is bound to {}",
            Named(target)
        ))),
    }
}
