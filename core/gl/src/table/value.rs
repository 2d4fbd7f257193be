//! What a command gives back.

use std::any::Any;
use std::sync::Arc;

use glbegin_raster::Scalar;

use super::{Calls, ClientArray, Mapping};

#[derive(Debug)]
pub enum Value {
    Nothing,
    Boolean(bool),
    Integer(i64),
    Float(f64),
    Text(Option<String>),
    Values(Values),
    Pixels(PixelData),
    Records(Records),
    Array(Option<Arc<dyn ClientArray>>),
    /// A pointer into a buffer object.
    Offset(usize),
    Mapping(Option<Arc<Mapping>>),
    Calls(Calls),
    Object(Box<dyn Any + Send>),
}

/// What a piece of state is, which decides how a query converts it (§6.1.2).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Nature {
    Boolean,
    /// Also a constant.
    #[default]
    Integer,
    Float,
    /// A colour, normal or depth: a float whose range maps onto the whole range of an integer.
    Fraction,
}

/// The answer to a query. A matrix is 16 numbers, column by column.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values {
    pub nature: Nature,
    pub numbers: Vec<f64>,
}

impl Values {
    pub fn new<T: Into<f64>>(nature: Nature, numbers: impl IntoIterator<Item = T>) -> Self {
        Self { nature, numbers: numbers.into_iter().map(Into::into).collect() }
    }

    pub fn boolean(value: bool) -> Self {
        Self::new(Nature::Boolean, [value])
    }

    pub fn integer(value: impl Into<f64>) -> Self {
        Self::integers([value])
    }

    pub fn integers<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self::new(Nature::Integer, numbers)
    }

    pub fn float(value: impl Into<f64>) -> Self {
        Self::floats([value])
    }

    pub fn floats<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self::new(Nature::Float, numbers)
    }

    pub(crate) fn fractions<T: Into<f64>>(numbers: impl IntoIterator<Item = T>) -> Self {
        Self::new(Nature::Fraction, numbers)
    }

    /// The first `N` numbers, padded with zeros.
    pub fn to_array<const N: usize>(&self) -> [f64; N] {
        std::array::from_fn(|at| self.numbers.get(at).copied().unwrap_or_default())
    }

    /// As the query of this type gives them. `U8` is `GLboolean`.
    pub fn converted(mut self, scalar: Scalar) -> Self {
        let is_fraction = self.nature == Nature::Fraction;
        let round = |number: f64, least: f64, most: f64| {
            let scaled = if is_fraction { number * most } else { number };
            if scaled.is_nan() { 0.0 } else { scaled.round().clamp(least, most) }
        };
        for number in &mut self.numbers {
            *number = match scalar {
                Scalar::U8 => (*number != 0.0).into(),
                Scalar::U16 => round(*number, 0.0, u16::MAX.into()),
                Scalar::U32 => round(*number, 0.0, u32::MAX.into()),
                Scalar::I8 | Scalar::I16 | Scalar::I32 => round(*number, i32::MIN.into(), i32::MAX.into()),
                Scalar::F32 | Scalar::F64 => super::narrow(*number, scalar),
            };
        }
        self.nature = match scalar {
            Scalar::U8 => Nature::Boolean,
            Scalar::F32 | Scalar::F64 => Nature::Float,
            _ => Nature::Integer,
        };
        self
    }
}

/// An image with no padding, bottom row first. The rows of a `GL_BITMAP` one start on a byte.
#[derive(Clone, Debug, PartialEq)]
pub struct PixelData {
    pub width: usize,
    pub height: usize,
    /// Only a 3D texture's image has one.
    pub depth: Option<usize>,
    pub components: usize,
    pub scalar: Scalar,
    pub bytes: Vec<u8>,
}

/// What `RenderMode` found in the mode that it left.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Records {
    /// What C returns: the hits or the values, and -1 on overflow.
    pub count: i32,
    /// `GL_RENDER`, `GL_SELECT` or `GL_FEEDBACK`; 0 after an error.
    pub mode: u32,
    /// The layout of a feedback vertex, such as `GL_3D_COLOR`.
    pub feedback_type: u32,
    /// The part of the buffer that was written.
    pub words: Vec<f64>,
}
