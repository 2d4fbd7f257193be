//! A Python object's memory, used in place.
//!
//! pyo3's own buffer type refuses ctypes arrays, which have no strides, and lends no slices.
//! As in every extension, a thread that writes to an array while a call reads it gets torn values.

use std::ffi::{CStr, c_int};
use std::slice;

use glbegin_gl::Scalar;
use glbegin_gl::table::read_scalar;
use pyo3::prelude::*;
use pyo3::{Borrowed, ffi};

/// What one item of a buffer is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Item {
    Gl(Scalar),
    I64,
    U64,
    /// A structure or a string, whose bytes only GL's arguments can explain.
    Record,
    /// An address, an object, or a number that needs numpy to read it.
    Foreign,
}

impl Item {
    fn of(format: &[u8], size: usize) -> Self {
        let native = if cfg!(target_endian = "little") { b'<' } else { b'>' };
        let code = match format {
            [order, code @ ..] if [b'@', b'=', b'|', native].contains(order) => code,
            code => code,
        };
        match (code, size) {
            (b"b", 1) => Self::Gl(Scalar::I8),
            (b"B" | b"c" | b"?", 1) => Self::Gl(Scalar::U8),
            (b"h", 2) => Self::Gl(Scalar::I16),
            (b"H", 2) => Self::Gl(Scalar::U16),
            (b"i" | b"l", 4) => Self::Gl(Scalar::I32),
            (b"I" | b"L", 4) => Self::Gl(Scalar::U32),
            (b"f", 4) => Self::Gl(Scalar::F32),
            (b"d", 8) => Self::Gl(Scalar::F64),
            (b"l" | b"q" | b"n", 8) => Self::I64,
            (b"L" | b"Q" | b"N", 8) => Self::U64,
            ([b'T' | b'B', ..] | [.., b's' | b'x'], _) => Self::Record,
            _ => Self::Foreign,
        }
    }

    pub(crate) fn is_number(self) -> bool {
        !matches!(self, Self::Record | Self::Foreign)
    }

    fn read(self, bytes: &[u8]) -> Option<f64> {
        match self {
            Self::Gl(scalar) => read_scalar(bytes, scalar),
            Self::I64 => Some(i64::from_ne_bytes(*bytes.first_chunk()?) as f64),
            Self::U64 => Some(u64::from_ne_bytes(*bytes.first_chunk()?) as f64),
            Self::Record | Self::Foreign => None,
        }
    }
}

/// Boxed, because an exporter may point a view's shape at the view itself.
pub(crate) struct Buffer(Box<ffi::Py_buffer>);

// SAFETY: an exported buffer stays valid on any thread until it is released, which `drop` does with the GIL.
unsafe impl Send for Buffer {}

impl Buffer {
    /// The object's memory with its layout, if it has any.
    pub(crate) fn of(object: Borrowed<'_, '_, PyAny>) -> Option<Self> {
        Self::request(object, ffi::PyBUF_RECORDS_RO)
    }

    /// The object's memory as one run of bytes, which is quicker to ask for.
    pub(crate) fn flat(object: Borrowed<'_, '_, PyAny>) -> Option<Self> {
        Self::request(object, ffi::PyBUF_SIMPLE)
    }

    fn request(object: Borrowed<'_, '_, PyAny>, flags: c_int) -> Option<Self> {
        // SAFETY: `object` is live, and shows that the GIL is held. The view is kept only once it is filled.
        unsafe {
            if ffi::PyObject_CheckBuffer(object.as_ptr()) == 0 {
                return None;
            }
            let mut view = Box::new(ffi::Py_buffer::new());
            if ffi::PyObject_GetBuffer(object.as_ptr(), &raw mut *view, flags) != 0 {
                ffi::PyErr_Clear();
                return None;
            }
            Some(Self(view))
        }
    }

    pub(crate) fn item(&self) -> Item {
        // SAFETY: a format is null or a C string that lives as long as the view.
        let format = if self.0.format.is_null() { c"B" } else { unsafe { CStr::from_ptr(self.0.format) } };
        Item::of(format.to_bytes(), self.0.itemsize as usize)
    }

    /// How many items there are.
    pub(crate) fn len(&self) -> usize {
        (self.0.len / self.0.itemsize.max(1)) as usize
    }

    pub(crate) fn shape(&self) -> &[usize] {
        self.per_dimension(self.0.shape.cast())
    }

    fn per_dimension<T>(&self, values: *const T) -> &[T] {
        // SAFETY: a shape or strides that is not null has `ndim` values, and lives as long as the view.
        if values.is_null() { &[] } else { unsafe { slice::from_raw_parts(values, self.0.ndim as usize) } }
    }

    /// The items, if they lie in logical order with no gaps.
    pub(crate) fn bytes(&self) -> Option<&[u8]> {
        if self.0.len == 0 {
            return Some(&[]);
        }
        // SAFETY: a contiguous view is `len` readable bytes at `buf`.
        self.is_contiguous().then(|| unsafe { slice::from_raw_parts(self.0.buf.cast(), self.0.len as usize) })
    }

    /// As [`Self::bytes`], if they are numbers that may be changed. Anything else might hold pointers.
    pub(crate) fn bytes_mut(&mut self) -> Option<&mut [u8]> {
        if self.0.readonly != 0 || !self.item().is_number() {
            return None;
        }
        if self.0.len == 0 {
            return Some(&mut []);
        }
        // SAFETY: a contiguous view that is not read-only is `len` writable bytes at `buf`.
        self.is_contiguous().then(|| unsafe { slice::from_raw_parts_mut(self.0.buf.cast(), self.0.len as usize) })
    }

    fn is_contiguous(&self) -> bool {
        // SAFETY: the view is filled, and the function only reads it.
        unsafe { ffi::PyBuffer_IsContiguous(&raw const *self.0, b'C' as _) != 0 }
    }

    /// Visits each item of a buffer of numbers, in logical order, whatever its strides.
    pub(crate) fn for_each<E>(&self, mut visit: impl FnMut(f64) -> Result<(), E>) -> Result<(), E> {
        let item = self.item();
        let size = self.0.itemsize.max(1) as usize;
        let mut visit_item = |bytes: &[u8]| item.read(bytes).map_or(Ok(()), &mut visit);
        if let Some(bytes) = self.bytes() {
            return bytes.chunks_exact(size).try_for_each(visit_item);
        }
        let dimensions = self.shape().iter().zip(self.per_dimension(self.0.strides)).rev();
        (0..self.len()).try_for_each(|mut index| {
            let mut offset = 0;
            for (&length, &stride) in dimensions.clone() {
                offset += (index % length) as isize * stride;
                index /= length;
            }
            // SAFETY: every index is within the shape, so the strides lead to an item of the view.
            visit_item(unsafe { slice::from_raw_parts(self.0.buf.cast::<u8>().offset(offset), size) })
        })
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        drop(Filled(&mut self.0));
    }
}

/// A view that an exporter has filled. Dropping this releases it, so make only one for each view.
struct Filled<'a>(&'a mut ffi::Py_buffer);

impl Drop for Filled<'_> {
    fn drop(&mut self) {
        // SAFETY: the view is filled, and is released once. If Python has ended there is nothing to release.
        Python::try_attach(|_| unsafe { ffi::PyBuffer_Release(self.0) });
    }
}

/// Lends what [`Buffer::flat`] would, or else no bytes. Every draw does it for every array, so it allocates nothing.
pub(crate) fn with_flat_bytes(object: &Py<PyAny>, visit: &mut dyn FnMut(&[u8])) {
    let mut view = ffi::Py_buffer::new();
    // SAFETY: `object` is live, the GIL is held, and the view stays where it is until it is released.
    let is_filled = Python::try_attach(|_| unsafe {
        let is_filled = ffi::PyObject_GetBuffer(object.as_ptr(), &raw mut view, ffi::PyBUF_SIMPLE) == 0;
        if !is_filled {
            ffi::PyErr_Clear();
        }
        is_filled
    });
    let filled = (is_filled == Some(true)).then(|| Filled(&mut view));
    let Some(Filled(view)) = filled.as_ref().filter(|filled| filled.0.len > 0) else { return visit(&[]) };
    // SAFETY: a simple view is `len` readable bytes at `buf`, and `filled` keeps it until this returns.
    visit(unsafe { slice::from_raw_parts(view.buf.cast(), view.len as usize) });
}
