//! A buffer object's bytes, lent to the program from `MapBuffer` to `UnmapBuffer`.
//!
//! The mapping owns the bytes while it lasts, and nothing resizes them, so their address stays put.
//! A script may keep it for longer, and then finds it empty. A language whose programs want a raw
//! address gives them other memory, a mirror, so that no stale address leads to a buffer.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::ClientArray;

/// What `MapBuffer` returns.
#[derive(Debug)]
pub struct Mapping {
    size: usize,
    is_writable: bool,
    /// `None` once the mapping has ended.
    loan: Mutex<Option<Loan>>,
}

#[derive(Debug)]
struct Loan {
    bytes: Vec<u8>,
    mirror: Option<Arc<dyn ClientArray>>,
}

impl Mapping {
    pub(crate) fn new(bytes: Vec<u8>, is_writable: bool) -> Self {
        Self { size: bytes.len(), is_writable, loan: Mutex::new(Some(Loan { bytes, mirror: None })) }
    }

    fn loan(&self) -> MutexGuard<'_, Option<Loan>> {
        self.loan.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// In bytes.
    pub fn size(&self) -> usize {
        self.size
    }

    /// False for `GL_READ_ONLY`.
    pub fn is_writable(&self) -> bool {
        self.is_writable
    }

    /// For C: [`Self::size`] bytes that stay valid until the mapping ends. Null after that.
    pub fn address(&self) -> *mut u8 {
        self.loan().as_mut().map_or(std::ptr::null_mut(), |loan| loan.bytes.as_mut_ptr())
    }

    /// Lends the bytes to `visit`, which must not run a script's code. `None` if the mapping has ended.
    pub fn with_bytes<T>(&self, visit: impl FnOnce(&mut [u8]) -> T) -> Option<T> {
        self.loan().as_mut().map(|loan| visit(&mut loan.bytes))
    }

    /// When the mapping ends, `mirror` is copied to the buffer, if that is writable, and dropped.
    pub fn set_mirror(&self, mirror: Arc<dyn ClientArray>) {
        // The mirror that it replaces is dropped once the lock is free.
        let _replaced = self.loan().as_mut().map(|loan| loan.mirror.replace(Arc::clone(&mirror)));
    }

    pub fn mirror(&self) -> Option<Arc<dyn ClientArray>> {
        self.loan().as_ref()?.mirror.clone()
    }

    /// Takes the bytes back, unless another thread has. A mirror may run a script's code, so hold no lock.
    pub(crate) fn end(&self) -> Option<Vec<u8>> {
        let Loan { mut bytes, mirror } = self.loan().take()?;
        if let Some(mirror) = mirror.filter(|_| self.is_writable) {
            mirror.with_bytes(&mut |written| {
                let length = written.len().min(bytes.len());
                bytes[..length].copy_from_slice(&written[..length]);
            });
        }
        Some(bytes)
    }
}
