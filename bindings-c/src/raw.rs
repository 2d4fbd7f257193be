//! The pointers that C passes, as types that are safe to use.
//!
//! None has a constructor: a value comes only from a C caller, as an argument. Each is sound because the API's
//! specification obliges that caller to pass what the type's comment says, or null.

#![allow(unsafe_code)]

use std::ffi::{CStr, c_char};

/// Text that ends with a zero.
#[repr(transparent)]
pub(crate) struct Text(*const c_char);

impl Text {
    pub(crate) fn get(&self) -> Option<&str> {
        // SAFETY: see the module's comment.
        (!self.0.is_null()).then(|| unsafe { CStr::from_ptr(self.0) })?.to_str().ok()
    }
}

/// One value.
#[repr(transparent)]
pub(crate) struct In<T>(*const T);

impl<T: Copy> In<T> {
    pub(crate) fn get(&self) -> Option<T> {
        // SAFETY: see the module's comment.
        unsafe { self.0.as_ref().copied() }
    }
}

/// Room for a result.
#[repr(transparent)]
pub(crate) struct Out<T>(*mut T);

impl<T: Copy> Out<T> {
    pub(crate) fn is_null(&self) -> bool {
        self.0.is_null()
    }

    pub(crate) fn set(&self, value: T) {
        self.set_all(&[value]);
    }

    /// For an array. Its caller has said that it has room for this many.
    pub(crate) fn set_all(&self, values: &[T]) {
        if !self.is_null() {
            // SAFETY: see the module's comment.
            unsafe { self.0.copy_from_nonoverlapping(values.as_ptr(), values.len()) }
        }
    }
}

/// Names of attributes and their values, up to a name that ends the list.
#[repr(transparent)]
pub(crate) struct Attributes<T = i32>(*const T);

impl<T: Copy + PartialEq + From<i32>> Attributes<T> {
    pub(crate) fn pairs(&self, end: i32) -> impl Iterator<Item = (T, T)> {
        self.pairs_with_flags(end, &[])
    }

    /// A name among `flags` has no value after it, and means 1. Nothing is read before it is asked for, since a list
    /// that is wrong at one name may be wrong after it too.
    pub(crate) fn pairs_with_flags(&self, end: i32, flags: &[T]) -> impl Iterator<Item = (T, T)> {
        let mut cursor = self.0;
        let mut next = move || {
            // SAFETY: see the module's comment. The iterator stops at the end of the list.
            let word = unsafe { cursor.as_ref().copied() }?;
            cursor = cursor.wrapping_add(1);
            Some(word)
        };
        let pair = move || {
            let name = next().filter(|&name| name != end.into())?;
            Some((name, if flags.contains(&name) { 1.into() } else { next()? }))
        };
        std::iter::from_fn(pair).fuse()
    }
}

/// The image that a program gives OSMesa to draw in, for as long as the context is current with it.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct ImageBuffer(usize);

impl ImageBuffer {
    pub(crate) fn address(self) -> usize {
        self.0
    }

    /// Its caller has described an image that these bytes lie within.
    pub(crate) fn edit(self, offset: usize, length: usize, edit: impl FnOnce(&mut [u8])) {
        if self.0 != 0 {
            // SAFETY: see the module's comment.
            edit(unsafe { std::slice::from_raw_parts_mut((self.0 + offset) as *mut u8, length) });
        }
    }
}

/// A copy of `items` for the caller to free with `XFree`, which is `free`. Null if there are none.
pub(crate) fn malloc_array<T: Copy>(items: &[T]) -> usize {
    if items.is_empty() {
        return 0;
    }
    // SAFETY: `malloc` has no conditions, and gives memory that is aligned for any type.
    let array = Out(unsafe { libc::malloc(size_of_val(items)) }.cast::<T>());
    array.set_all(items);
    array.0 as usize
}
