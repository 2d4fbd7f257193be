//! The arguments of a GL call, and the program's memory behind them.
//!
//! An [`Address`] comes only from a C caller. GL obliges that caller to pass memory of the length that the table
//! gives for the parameter, and every length here is the table's.

#![allow(unsafe_code)]

use std::borrow::Cow;
use std::ffi::CStr;
use std::ops::Range;

use glbegin_gl::table::ClientArray;

/// A pointer, or an offset into a buffer object.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub(super) struct Address(usize);

impl Address {
    pub(super) fn value(self) -> usize {
        self.0
    }

    pub(super) fn is_null(self) -> bool {
        self.0 == 0
    }

    /// A length that no memory could have belongs to a call that will be refused, and gets no bytes.
    fn can_have(self, length: usize) -> bool {
        !self.is_null() && self.0.checked_add(length).is_some() && isize::try_from(length).is_ok()
    }

    pub(super) fn bytes<'a>(self, length: usize) -> &'a [u8] {
        // SAFETY: see the module's comment.
        if self.can_have(length) { unsafe { std::slice::from_raw_parts(self.0 as _, length) } } else { &[] }
    }

    pub(super) fn bytes_mut<'a>(self, length: usize) -> &'a mut [u8] {
        // SAFETY: see the module's comment.
        if self.can_have(length) { unsafe { std::slice::from_raw_parts_mut(self.0 as _, length) } } else { &mut [] }
    }

    /// For a parameter that is a C string.
    pub(super) fn text<'a>(self) -> Cow<'a, str> {
        // SAFETY: see the module's comment.
        if self.is_null() { "".into() } else { unsafe { CStr::from_ptr(self.0 as _) }.to_string_lossy() }
    }

    /// The pointers of an array of them.
    pub(super) fn addresses(self, count: usize) -> impl ExactSizeIterator<Item = Self> {
        let bytes = self.bytes(count.saturating_mul(size_of::<Self>()));
        bytes.as_chunks().0.iter().map(|&address| Self(usize::from_ne_bytes(address)))
    }

    pub(super) fn store(self, bytes: &[u8]) {
        if let room @ [_, ..] = self.bytes_mut(bytes.len()) {
            room.copy_from_slice(bytes);
        }
    }
}

/// A vertex array, or the buffer of selection or feedback.
impl ClientArray for Address {
    /// Its length is not known, so only ranges of it can be read.
    fn with_bytes(&self, visit: &mut dyn FnMut(&[u8])) {
        visit(&[]);
    }

    fn with_range(&self, range: Range<usize>, visit: &mut dyn FnMut(&[u8])) {
        visit(Self(self.0.wrapping_add(range.start)).bytes(range.len()));
    }

    fn address(&self) -> Option<usize> {
        Some(self.0)
    }

    fn write(&self, bytes: &[u8]) {
        self.store(bytes);
    }
}

/// One argument.
#[derive(Clone, Copy)]
pub(super) enum Word {
    Number(f64),
    Address(Address),
}

impl Word {
    pub(super) fn number(self) -> f64 {
        if let Self::Number(number) = self { number } else { 0.0 }
    }

    pub(super) fn address(self) -> Address {
        if let Self::Address(address) = self { address } else { Address::default() }
    }
}

impl From<Address> for Word {
    fn from(address: Address) -> Self {
        Self::Address(address)
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl From<$type> for Word {
            fn from(number: $type) -> Self {
                Self::Number(number as f64)
            }
        }
    )*};
}

numbers!(i8, u8, i16, u16, i32, u32, isize, f32, f64);
