//! Where an image's bytes are: in the program's memory, or in a pixel buffer object (ARB_pixel_buffer_object).

use super::object::Bound;
use super::pointer::{memory_of, offset_of};
use super::store::Snapshot;
use crate::constants::*;
use crate::table::Pointer;
use crate::{Context, Error, Result};

/// The bindings that `GL_CLIENT_PIXEL_STORE_BIT` saves.
#[derive(Clone, Debug, Default)]
pub(crate) struct PixelBuffers {
    pub(super) pack: Bound,
    pub(super) unpack: Bound,
}

/// The bytes that a command unpacks. It borrows nothing from the context, and holds no lock.
#[derive(Debug)]
pub(crate) enum UnpackSource<'a> {
    Memory(Option<&'a [u8]>),
    Buffer { bytes: Snapshot, offset: usize },
}

impl UnpackSource<'_> {
    /// `None` for a null pointer. A buffer's run from the offset to its end.
    pub(crate) fn bytes(&self) -> Option<&[u8]> {
        match self {
            Self::Memory(bytes) => *bytes,
            Self::Buffer { bytes, offset } => Some(bytes.get(*offset..).unwrap_or_default()),
        }
    }
}

/// Which bytes from a pointer on a command touches.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub(crate) length: usize,
    /// The size of one number of the image's type, which an offset must be a multiple of.
    pub(crate) alignment: usize,
}

impl Extent {
    fn check(self, offset: usize, name: u32, size: usize) -> Result {
        let Self { length, alignment } = self;
        if !offset.is_multiple_of(alignment) {
            let cause = format!("needs an offset that is a multiple of its type's {alignment} bytes, not {offset}");
            return Err(Error::invalid_operation(cause));
        }
        if length > size.saturating_sub(offset) {
            let cause = format!("needs {length} bytes at offset {offset}, but buffer {name} has {size}");
            return Err(Error::invalid_operation(cause));
        }
        Ok(())
    }
}

impl Context {
    /// A buffer is checked against `extent`. The program's own memory is for the caller to check.
    pub(crate) fn unpack_source<'a>(&self, pointer: Pointer<&'a [u8]>, extent: Extent) -> Result<UnpackSource<'a>> {
        let Some(buffer) = &self.client.pixel_buffers.unpack else {
            return memory_of(pointer, GL_PIXEL_UNPACK_BUFFER).map(UnpackSource::Memory);
        };
        let offset = offset_of(&pointer, GL_PIXEL_UNPACK_BUFFER, buffer)?;
        let bytes = buffer.snapshot()?;
        extent.check(offset, buffer.name, bytes.len())?;
        Ok(UnpackSource::Buffer { bytes, offset })
    }

    /// Lends `pack` the bytes to store an image in, or `None` for a null pointer. They are checked likewise.
    pub(crate) fn with_pack_target<T>(
        &mut self,
        pointer: Pointer<&mut [u8]>,
        extent: Extent,
        pack: impl FnOnce(&mut Self, Option<&mut [u8]>) -> Result<T>,
    ) -> Result<T> {
        let Some(buffer) = self.client.pixel_buffers.pack.clone() else {
            return pack(self, memory_of(pointer, GL_PIXEL_PACK_BUFFER)?);
        };
        let offset = offset_of(&pointer, GL_PIXEL_PACK_BUFFER, &buffer)?;
        let mut bytes = buffer.take(&mut self.renderer)?;
        let checked = extent.check(offset, buffer.name, bytes.len());
        let result = checked.and_then(|()| pack(self, Some(bytes.get_mut(offset..).unwrap_or_default())));
        buffer.put_back(bytes);
        result
    }
}
