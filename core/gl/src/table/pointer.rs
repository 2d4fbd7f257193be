//! A pointer parameter that may stand for a place in a buffer object.

use std::ops::Deref;

/// What C passes as one pointer. The command decides what an offset is into, from the buffer that is bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pointer<T> {
    /// No data, or offset 0.
    #[default]
    Null,
    /// The caller's own memory.
    Memory(T),
    /// Bytes from the start of the bound buffer.
    Offset(usize),
}

impl<T> Pointer<T> {
    /// Offset 0 is the null pointer, as in C.
    pub fn at(offset: usize) -> Self {
        if offset == 0 { Self::Null } else { Self::Offset(offset) }
    }

    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Pointer<U> {
        match self {
            Self::Null => Pointer::Null,
            Self::Memory(memory) => Pointer::Memory(convert(memory)),
            Self::Offset(offset) => Pointer::Offset(offset),
        }
    }

    pub fn as_deref(&self) -> Pointer<&T::Target>
    where
        T: Deref,
    {
        match self {
            Self::Null => Pointer::Null,
            Self::Memory(memory) => Pointer::Memory(memory),
            Self::Offset(offset) => Pointer::Offset(*offset),
        }
    }
}

impl<T> From<Option<T>> for Pointer<T> {
    fn from(memory: Option<T>) -> Self {
        memory.map_or(Self::Null, Self::Memory)
    }
}
