//! What a binding passes in, and conversions between numbers and C's types.

use std::any::Any;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use glbegin_raster::Scalar;

use super::{Kept, Pointer};
use crate::constants::*;

/// One argument. Every GL scalar fits an `f64` exactly.
#[derive(Default)]
pub enum Arg<'a> {
    #[default]
    Null,
    Number(f64),
    Numbers(&'a [f64]),
    Bytes(&'a [u8]),
    Out(&'a mut [u8]),
    Array(&'a Arc<dyn ClientArray>),
    /// Bytes from the start of a buffer object, for a parameter that names one.
    Offset(usize),
    Pointers(&'a [Pointer<&'a [u8]>]),
    Text(&'a str),
    Kept(&'a Kept),
    Object(&'a mut (dyn Any + Send)),
}

/// A script's memory that the context uses after the call that names it.
pub trait ClientArray: Any + Send + Sync {
    /// Calls `visit` once with the bytes as they are now, or with none if they are gone.
    fn with_bytes(&self, visit: &mut dyn FnMut(&[u8]));

    /// As [`Self::with_bytes`], with only those of `range` that there are.
    fn with_range(&self, range: Range<usize>, visit: &mut dyn FnMut(&[u8])) {
        self.with_bytes(&mut |bytes| visit(bytes.get(range.start..range.end.min(bytes.len())).unwrap_or_default()));
    }

    /// A C pointer has an address, and no length. It is asked only for ranges, from the first element
    /// that a call reads to the last.
    fn address(&self) -> Option<usize> {
        None
    }

    /// Overwrites as many of the first bytes as fit. Only selection and feedback buffers are written to.
    fn write(&self, _bytes: &[u8]) {}
}

impl ClientArray for Vec<u8> {
    fn with_bytes(&self, visit: &mut dyn FnMut(&[u8])) {
        visit(self);
    }
}

impl fmt::Debug for dyn ClientArray {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("ClientArray")
    }
}

/// An argument of the wrong type or length, for the language's own error. The command did not run.
/// It reads on from the function's name: "needs 16 numbers for m, but got 3".
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ArgumentError(pub String);

impl fmt::Display for ArgumentError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for ArgumentError {}

/// How data of a GL type is stored. `None` if it is no type, which the command will report.
pub fn scalar_of(data_type: u32) -> Option<Scalar> {
    Some(match data_type {
        GL_BYTE => Scalar::I8,
        GL_UNSIGNED_BYTE | GL_BITMAP | GL_2_BYTES | GL_3_BYTES | GL_4_BYTES => Scalar::U8,
        GL_SHORT => Scalar::I16,
        GL_UNSIGNED_SHORT => Scalar::U16,
        GL_INT => Scalar::I32,
        GL_UNSIGNED_INT => Scalar::U32,
        GL_FLOAT => Scalar::F32,
        GL_DOUBLE => Scalar::F64,
        GL_UNSIGNED_BYTE_3_3_2 | GL_UNSIGNED_BYTE_2_3_3_REV => Scalar::U8,
        GL_UNSIGNED_SHORT_4_4_4_4 | GL_UNSIGNED_SHORT_5_5_5_1 => Scalar::U16,
        GL_UNSIGNED_SHORT_5_6_5..=GL_UNSIGNED_SHORT_1_5_5_5_REV => Scalar::U16,
        GL_UNSIGNED_INT_8_8_8_8 | GL_UNSIGNED_INT_8_8_8_8_REV => Scalar::U32,
        GL_UNSIGNED_INT_10_10_10_2 | GL_UNSIGNED_INT_2_10_10_10_REV => Scalar::U32,
        GL_UNSIGNED_INT_24_8 | GL_FLOAT_32_UNSIGNED_INT_24_8_REV => Scalar::U32,
        _ => return None,
    })
}

/// How a script's plain numbers are stored in a buffer at `target`. `None` if it is no buffer's target.
pub fn buffer_scalar(target: u32) -> Option<Scalar> {
    match target {
        GL_ARRAY_BUFFER => Some(Scalar::F32),
        GL_ELEMENT_ARRAY_BUFFER => Some(Scalar::U32),
        GL_PIXEL_PACK_BUFFER | GL_PIXEL_UNPACK_BUFFER => Some(Scalar::U8),
        _ => None,
    }
}

/// `value` as C would hold it in this type: integers are truncated, and wrap.
#[inline(always)]
pub(crate) fn narrow(value: f64, scalar: Scalar) -> f64 {
    let whole = value as i64;
    match scalar {
        Scalar::I8 => (whole as i8).into(),
        Scalar::U8 => (whole as u8).into(),
        Scalar::I16 => (whole as i16).into(),
        Scalar::U16 => (whole as u16).into(),
        Scalar::I32 => (whole as i32).into(),
        Scalar::U32 => (whole as u32).into(),
        Scalar::F32 => (value as f32).into(),
        Scalar::F64 => value,
    }
}

/// An integer colour or normal component as a fraction (table 2.6).
#[inline(always)]
pub fn normalize(value: f64, scalar: Scalar) -> f64 {
    let steps = || ((1u64 << (8 * scalar.size())) - 1) as f64;
    match scalar {
        Scalar::F32 | Scalar::F64 => value,
        Scalar::U8 | Scalar::U16 | Scalar::U32 => value / steps(),
        Scalar::I8 | Scalar::I16 | Scalar::I32 => (2.0 * value + 1.0) / steps(),
    }
}

/// Appends `value` in this type, as C would hold it.
#[inline]
pub fn push_scalar(bytes: &mut Vec<u8>, value: f64, scalar: Scalar) {
    let whole = value as i64;
    match scalar {
        Scalar::I8 | Scalar::U8 => bytes.push(whole as u8),
        Scalar::I16 | Scalar::U16 => bytes.extend((whole as u16).to_ne_bytes()),
        Scalar::I32 | Scalar::U32 => bytes.extend((whole as u32).to_ne_bytes()),
        Scalar::F32 => bytes.extend((value as f32).to_ne_bytes()),
        Scalar::F64 => bytes.extend(value.to_ne_bytes()),
    }
}

/// The number that `bytes` starts with, if there are enough of them.
#[inline]
pub fn read_scalar(bytes: &[u8], scalar: Scalar) -> Option<f64> {
    Some(match scalar {
        Scalar::I8 => i8::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::U8 => u8::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::I16 => i16::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::U16 => u16::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::I32 => i32::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::U32 => u32::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::F32 => f32::from_ne_bytes(*bytes.first_chunk()?).into(),
        Scalar::F64 => f64::from_ne_bytes(*bytes.first_chunk()?),
    })
}
