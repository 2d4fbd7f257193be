//! A lock that leans on the GIL. A mutex's two atomic operations slow immediate mode by a fifth on Zen 5.

use std::cell::UnsafeCell;
use std::marker::PhantomData;
use std::num::NonZeroU64;
use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use pyo3::Python;

/// The holder of a value that is never to be used again. No thread has this number.
pub(crate) const CLOSED: NonZeroU64 = NonZeroU64::MAX;

/// A value that one thread uses at a time, and may go on using with the GIL released.
pub(crate) struct Exclusive<T> {
    /// The thread that holds it, or 0. Only touched with the GIL, which orders the accesses.
    holder: AtomicU64,
    is_wanted: AtomicBool,
    value: UnsafeCell<T>,
}

// SAFETY: only a `Guard` reaches `value`, and `try_lock` lets one exist at a time.
unsafe impl<T: Send> Sync for Exclusive<T> {}

impl<T> Exclusive<T> {
    pub(crate) fn new(value: T) -> Self {
        Self { holder: AtomicU64::new(0), is_wanted: AtomicBool::new(false), value: UnsafeCell::new(value) }
    }

    /// Says that a thread is waiting for its turn.
    pub(crate) fn want(&self) {
        self.is_wanted.store(true, Relaxed);
    }

    /// Whether [`Self::want`] has been called since this was.
    pub(crate) fn take_wanted(&self) -> bool {
        self.is_wanted.load(Relaxed) && self.is_wanted.swap(false, Relaxed)
    }

    /// Fails with the thread that holds it.
    #[inline]
    pub(crate) fn try_lock<'a>(&'a self, _: Python<'a>, thread: NonZeroU64) -> Result<Guard<'a, T>, NonZeroU64> {
        if let Some(holder) = NonZeroU64::new(self.holder.load(Relaxed)) {
            return Err(holder);
        }
        self.holder.store(thread.get(), Relaxed);
        Ok(Guard { lock: self, needs_gil: PhantomData })
    }
}

pub(crate) struct Guard<'a, T> {
    lock: &'a Exclusive<T>,
    /// Keeps the guard out of `Python::detach`, so that it is dropped with the GIL.
    needs_gil: PhantomData<Python<'a>>,
}

impl<T> Guard<'_, T> {
    /// Leaves the value locked for good, by [`CLOSED`].
    pub(crate) fn close(self) {
        self.lock.holder.store(CLOSED.get(), Relaxed);
        std::mem::forget(self);
    }
}

impl<T> Deref for Guard<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        // SAFETY: this is the only guard.
        unsafe { &*self.lock.value.get() }
    }
}

impl<T> DerefMut for Guard<'_, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        // SAFETY: this is the only guard.
        unsafe { &mut *self.lock.value.get() }
    }
}

impl<T> Drop for Guard<'_, T> {
    #[inline]
    fn drop(&mut self) {
        self.lock.holder.store(0, Relaxed);
    }
}
