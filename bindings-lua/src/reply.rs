//! A call's results, as Lua values that are yet to be pushed.

use std::any::Any;

use glbegin_gl::Scalar;
use glbegin_gl::table::{Call, CallbackArg, Calls, Kept, Nature, Value, Values};

use crate::mapping::MappedBuffer;
use crate::packing::{Checked, copy, no_memory, unpack};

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
            Value::Array(None) | Value::Mapping(None) => Self::Nothing,
            Value::Mapping(Some(mapping)) => Self::Object(Box::new(MappedBuffer(mapping))),
            Value::Array(Some(array)) => {
                let mut copied = Ok(Vec::new());
                array.with_bytes(&mut |bytes| copied = copy(bytes));
                Self::String(copied?)
            }
            Value::Calls(calls) => return Self::calls(calls),
            Value::Object(object) => object.downcast().map_or_else(Self::Object, |reply| *reply),
        })
    }

    /// Nothing, or `nil` and the calls for `lua/objects.lua` to make.
    fn calls(calls: Calls) -> Checked<Self> {
        let mut entries = Vec::new();
        for Call { function, args, keeps_result } in calls {
            let head = [Self::Integer(key_of(&function)), Self::Boolean(keeps_result)];
            entries.try_reserve(1).map_err(no_memory)?;
            entries.push(Self::Table(head.into_iter().chain(args.into_iter().map(Self::callback_arg)).collect()));
        }
        Ok(if entries.is_empty() { Self::Nothing } else { Self::Several(vec![Self::Nothing, Self::Table(entries)]) })
    }

    fn callback_arg(arg: CallbackArg) -> Self {
        let tagged =
            |tag, entries: Vec<Self>| Self::Table([Self::text(Some(tag))].into_iter().chain(entries).collect());
        match arg {
            CallbackArg::Boolean(flag) => Self::Boolean(flag),
            CallbackArg::Integer(integer) => Self::Integer(integer.into()),
            CallbackArg::Floats(numbers) => Self::Values(Values::floats(numbers)),
            CallbackArg::Doubles(numbers) => Self::Values(Values::floats(numbers)),
            CallbackArg::Nothing => tagged("kept", vec![Self::Integer(0)]),
            CallbackArg::Kept(kept) => tagged("kept", vec![Self::Integer(key_of(&kept))]),
            CallbackArg::Result(index) => tagged("result", vec![Self::Integer(index as i64 + 1)]),
            CallbackArg::List(args) => tagged("list", args.into_iter().map(Self::callback_arg).collect()),
        }
    }

    pub(crate) fn entry_count(&self) -> usize {
        match self {
            Self::Values(values) => values.numbers.len(),
            Self::Table(entries) | Self::Several(entries) => entries.len(),
            _ => 0,
        }
    }
}

/// The key under which `lua/objects.lua` keeps a value.
pub(crate) fn key_of(kept: &Kept) -> i64 {
    kept.downcast_ref().copied().unwrap_or_default()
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
