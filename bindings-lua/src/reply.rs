//! A call's results, as Lua values that are yet to be pushed.

use std::any::Any;
use std::fmt::Display;

use glbegin_gl::Scalar;
use glbegin_gl::table::{ArgumentError, Nature, Value, Values};

use crate::packing::{copy, unpack};

pub(crate) enum Reply {
    /// No result, or `nil` among others.
    Nothing,
    Boolean(bool),
    Integer(i64),
    Number(f64),
    String(Vec<u8>),
    /// A table of numbers or booleans.
    Values(Values),
    Table(Vec<Reply>),
    Several(Vec<Reply>),
    /// An empty table, which the session knows the object by.
    Object(Box<dyn Any + Send>),
}

/// An `Err` becomes a Lua error.
pub(crate) type Checked<T> = Result<T, ArgumentError>;

pub(crate) fn failed(cause: impl Display) -> ArgumentError {
    ArgumentError(format!("failed: {cause}"))
}

impl Reply {
    pub(crate) fn of(nature: Nature, number: f64) -> Self {
        match nature {
            Nature::Boolean => Self::Boolean(number != 0.0),
            Nature::Integer => Self::Integer(number as i64),
            Nature::Float | Nature::Fraction => Self::Number(number),
        }
    }

    pub(crate) fn text(text: Option<impl Into<String>>) -> Self {
        text.map_or(Self::Nothing, |text| Self::String(text.into().into_bytes()))
    }

    pub(crate) fn several(values: &Values) -> Self {
        Self::Several(values.numbers.iter().map(|&number| Self::of(values.nature, number)).collect())
    }

    /// A table of the numbers in an array of a C type.
    pub(crate) fn elements(bytes: &[u8], scalar: Scalar) -> Checked<Self> {
        let mut numbers = Vec::new();
        unpack(bytes, scalar, &mut numbers)?;
        let nature = if matches!(scalar, Scalar::F32 | Scalar::F64) { Nature::Float } else { Nature::Integer };
        Ok(Self::Values(Values { nature, numbers }))
    }

    #[inline]
    pub(crate) fn from_value(value: Value) -> Checked<Self> {
        Ok(match value {
            Value::Nothing => Self::Nothing,
            Value::Boolean(value) => Self::Boolean(value),
            Value::Integer(value) => Self::Integer(value),
            Value::Float(value) => Self::Number(value),
            Value::Text(text) => Self::text(text),
            Value::Values(values) => Self::Values(values),
            Value::Pixels(image) => return Self::elements(&image.bytes, image.scalar),
            Value::Records(records) => Self::Integer(records.count.into()),
            Value::Offset(offset) => Self::Integer(offset as i64),
            Value::Array(None) | Value::Mapping(_) => Self::Nothing,
            Value::Array(Some(array)) => {
                let mut copied = Ok(Vec::new());
                array.with_bytes(&mut |bytes| copied = copy(bytes));
                Self::String(copied?)
            }
            Value::Object(object) => object.downcast().map_or_else(Self::Object, |reply| *reply),
        })
    }

    pub(crate) fn entry_count(&self) -> usize {
        match self {
            Self::Values(values) => values.numbers.len(),
            Self::Table(entries) | Self::Several(entries) => entries.len(),
            _ => 0,
        }
    }
}

/// Declares result types for rows that give a [`Reply`]. Each has the Lua types that the manual shows for it.
macro_rules! results {
    ($($name:ident = $types:literal;)*) => {$(
        struct $name;

        impl glbegin_gl::table::param::Output for $name {
            const RETURNS: glbegin_gl::table::Returns = glbegin_gl::table::Returns::Object($types);
            type Rust = $crate::reply::Reply;

            fn give(reply: Self::Rust, _: &glbegin_gl::table::param::Args<'_, '_>) -> glbegin_gl::table::Value {
                glbegin_gl::table::Value::Object(Box::new(reply))
            }
        }
    )*};
}

pub(crate) use results;
