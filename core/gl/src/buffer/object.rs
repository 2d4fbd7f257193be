//! One buffer object, which the contexts of a share group may use from different threads.
//!
//! Its lock is never held while drawing, waiting or running a script's code. A reader takes a
//! snapshot of the bytes, and a long writer takes them out and puts them back.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard};

use glbegin_raster::Renderer;

use super::store::{IndexRun, Snapshot, Store, copy};
use crate::constants::*;
use crate::names::lock;
use crate::table::{Mapping, Values};
use crate::{Error, Result};

/// What a target is bound to. `None` is buffer 0, the program's own memory.
pub(crate) type Bound = Option<Arc<BufferObject>>;

pub(crate) fn name_of(bound: Option<&Arc<BufferObject>>) -> u32 {
    bound.map_or(0, |buffer| buffer.name)
}

/// Binds 0 in place of a buffer that has been deleted.
pub(crate) fn unbind(bound: &mut Bound, deleted: &Arc<BufferObject>) {
    bound.take_if(|buffer| Arc::ptr_eq(buffer, deleted));
}

#[derive(Debug)]
pub(crate) struct BufferObject {
    pub(crate) name: u32,
    contents: Mutex<Contents>,
}

#[derive(Debug)]
struct Contents {
    /// Empty while the buffer is mapped.
    store: Store,
    usage: u32,
    access: u32,
    mapping: Option<Arc<Mapping>>,
}

impl BufferObject {
    pub(super) fn new(name: u32) -> Self {
        let contents =
            Contents { store: Store::default(), usage: GL_STATIC_DRAW, access: GL_READ_WRITE, mapping: None };
        Self { name, contents: Mutex::new(contents) }
    }

    fn lock(&self) -> MutexGuard<'_, Contents> {
        lock(&self.contents)
    }

    fn lock_unmapped(&self) -> Result<MutexGuard<'_, Contents>> {
        let contents = self.lock();
        if contents.mapping.is_some() {
            let cause = format!("cannot use buffer {} until glUnmapBuffer ends its mapping", self.name);
            return Err(Error::invalid_operation(cause));
        }
        Ok(contents)
    }

    /// Locks it for a write of `size` bytes, after waiting for queued draws if that is cheaper than a copy.
    fn lock_to_write(&self, size: usize, renderer: &mut Renderer) -> Result<MutexGuard<'_, Contents>> {
        let mut contents = self.lock_unmapped()?;
        if !contents.store.is_shared() || contents.store.pay(size) {
            return Ok(contents);
        }
        drop(contents);
        renderer.finish();
        self.lock_unmapped()
    }

    /// Its size, if queued drawing holds its contents too.
    pub(super) fn bytes_in_use(&self) -> usize {
        let contents = self.lock();
        if contents.store.is_shared() { contents.store.size() } else { 0 }
    }

    pub(crate) fn snapshot(&self) -> Result<Snapshot> {
        Ok(self.lock_unmapped()?.store.snapshot())
    }

    /// A snapshot for a draw that reads `size` bytes, and whether even a small draw should leave it to the workers.
    pub(crate) fn snapshot_to_draw(&self, size: usize) -> Result<(Snapshot, bool)> {
        let store = &mut self.lock_unmapped()?.store;
        Ok((store.snapshot(), store.pay(size)))
    }

    /// The elements that a run of indices in `snapshot` reaches. `scan` finds them, once for each change to the bytes.
    pub(crate) fn span(&self, snapshot: &Snapshot, run: IndexRun, scan: impl FnOnce() -> Range<usize>) -> Range<usize> {
        if let Some(span) = self.lock().store.span(snapshot, &run) {
            return span;
        }
        let span = scan();
        self.lock().store.remember_span(snapshot, run, span.clone());
        span
    }

    /// Without `data` the new bytes are zeros. A mapping ends.
    pub(super) fn define(&self, size: isize, data: Option<&[u8]>, usage: u32) -> Result {
        let size = non_negative("size", size)?;
        let bytes = match data {
            Some(data) => copy(first_bytes(data, size)?)?,
            // The system zeroes a large block only as it is touched, so orphaning a buffer is cheap.
            None => bytemuck::allocation::try_zeroed_vec(size).map_err(|()| Error::out_of_memory())?,
        };
        let contents = Contents { store: Store::new(bytes), usage, access: GL_READ_WRITE, mapping: None };
        let replaced = std::mem::replace(&mut *self.lock(), contents);
        drop(replaced);
        Ok(())
    }

    /// The bytes that `BufferSubData` and `GetBufferSubData` name.
    fn range(&self, offset: isize, size: isize) -> Result<Range<usize>> {
        let start = non_negative("offset", offset)?;
        let range = start..start + non_negative("size", size)?;
        let whole = self.lock().size();
        if range.end > whole { Err(self.overrun(&range, whole)) } else { Ok(range) }
    }

    #[cold]
    fn overrun(&self, range: &Range<usize>, size: usize) -> Error {
        let needed = format!("needs {} bytes at offset {}", range.len(), range.start);
        Error::invalid_value(format_args!("{needed}, but buffer {} has {size}", self.name))
    }

    pub(super) fn write(&self, offset: isize, size: isize, data: Option<&[u8]>, renderer: &mut Renderer) -> Result {
        let range = self.range(offset, size)?;
        // Mesa takes a null pointer for nothing to write.
        let data = data.map_or(Ok(&[][..]), |data| first_bytes(data, range.len()))?;
        if data.is_empty() {
            return self.lock_unmapped().map(drop);
        }
        let store = &mut self.lock_to_write(data.len(), renderer)?.store;
        let size = store.size();
        if store.is_shared() && range == (0..size) {
            *store = Store::new(copy(data)?);
        } else {
            store.edit()?.get_mut(range.clone()).ok_or_else(|| self.overrun(&range, size))?.copy_from_slice(data);
        }
        Ok(())
    }

    pub(super) fn read<T>(&self, offset: isize, size: isize, visit: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
        let range = self.range(offset, size)?;
        let bytes = self.snapshot()?;
        visit(bytes.get(range.clone()).ok_or_else(|| self.overrun(&range, bytes.len()))?)
    }

    /// The bytes, for a long write. The buffer is empty until [`Self::put_back`].
    pub(super) fn take(&self, renderer: &mut Renderer) -> Result<Vec<u8>> {
        self.lock_to_write(0, renderer)?.store.edit().map(std::mem::take)
    }

    pub(super) fn put_back(&self, bytes: Vec<u8>) {
        self.lock().store.put_back(bytes);
    }

    pub(super) fn map(&self, access: u32, renderer: &mut Renderer) -> Result<Arc<Mapping>> {
        let mut contents = self.lock_to_write(0, renderer)?;
        if contents.store.size() == 0 {
            let cause = format!("cannot map buffer {}, which has no bytes: glBufferData gives it some", self.name);
            return Err(Error::new(GL_OUT_OF_MEMORY, cause));
        }
        let mapping = Arc::new(Mapping::new(std::mem::take(contents.store.edit()?), access != GL_READ_ONLY));
        contents.access = access;
        contents.mapping = Some(Arc::clone(&mapping));
        Ok(mapping)
    }

    pub(super) fn mapping(&self) -> Option<Arc<Mapping>> {
        self.lock().mapping.clone()
    }

    /// Says whether it was mapped.
    pub(super) fn unmap(&self) -> bool {
        let Some(mapping) = self.mapping() else { return false };
        let Some(bytes) = mapping.end() else { return false };
        let mut contents = self.lock();
        // Another thread may have given the buffer new bytes meanwhile.
        if contents.mapping.take_if(|current| Arc::ptr_eq(current, &mapping)).is_some() {
            contents.store.put_back(bytes);
        }
        true
    }

    /// What answers `GetBufferParameter`.
    pub(super) fn getter(pname: u32) -> Result<fn(&Self) -> Values> {
        Ok(match pname {
            GL_BUFFER_SIZE => |buffer| Values::integer(buffer.lock().size() as f64),
            GL_BUFFER_USAGE => |buffer| Values::integer(buffer.lock().usage),
            GL_BUFFER_ACCESS => |buffer| Values::integer(buffer.lock().access),
            GL_BUFFER_MAPPED => |buffer| Values::boolean(buffer.mapping().is_some()),
            _ => return Err(Error::invalid_enum("pname", pname)),
        })
    }
}

impl Contents {
    fn size(&self) -> usize {
        self.mapping.as_ref().map_or(self.store.size(), |mapping| mapping.size())
    }
}

impl Drop for Contents {
    fn drop(&mut self) {
        if let Some(mapping) = &self.mapping {
            mapping.end();
        }
    }
}

fn first_bytes(data: &[u8], count: usize) -> Result<&[u8]> {
    data.get(..count).ok_or_else(|| Error::too_short(count, data.len(), "bytes"))
}

fn non_negative(parameter: &str, value: isize) -> Result<usize> {
    usize::try_from(value).map_err(|_| Error::invalid_value(format_args!("got a negative {parameter}, {value}")))
}
