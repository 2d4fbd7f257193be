//! A mapped buffer as a script holds it. Every access is checked, against its size and against its end.

use std::sync::Arc;

use glbegin_gl::table::param::Class;
use glbegin_gl::table::{ArgumentError, Mapping};

use crate::packing::{Checked, copy};

pub(crate) struct MappedBuffer(pub(crate) Arc<Mapping>);

impl Class for MappedBuffer {
    const NAME: &'static str = "Mapping";
}

impl MappedBuffer {
    pub(crate) fn read(&self, offset: isize, size: isize) -> Checked<Vec<u8>> {
        self.with_range(offset, size, |bytes| copy(bytes))?
    }

    pub(crate) fn write(&self, offset: isize, data: &[u8]) -> Checked<()> {
        if !self.0.is_writable() {
            return Err(ArgumentError("cannot write to a mapping that is GL_READ_ONLY".into()));
        }
        self.with_range(offset, data.len() as isize, |bytes| bytes.copy_from_slice(data))
    }

    fn with_range<T>(&self, offset: isize, size: isize, visit: impl FnOnce(&mut [u8]) -> T) -> Checked<T> {
        let within = |bytes: &mut [u8]| {
            let rest = bytes.get_mut(usize::try_from(offset).ok()?..)?;
            rest.get_mut(..usize::try_from(size).ok()?).map(visit)
        };
        let outside = || format!("needs {size} bytes at offset {offset}, but the mapping has {}", self.0.size());
        let found = self.0.with_bytes(within).ok_or_else(|| ArgumentError("got a mapping that has ended".into()))?;
        found.ok_or_else(|| ArgumentError(outside()))
    }
}
