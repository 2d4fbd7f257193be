//! How a GLUT function is declared, and how a binding calls it.

use super::Glut;
use crate::command::toolkit::{Error, Result};
use crate::command::{Object, Value};

pub struct Command {
    /// Without `glut`.
    pub name: &'static str,
    pub doc: &'static str,
    pub params: &'static [(&'static str, Kind)],
    pub returns: Kind,
    pub(super) run: fn(&'static Glut, Vec<Value>) -> Result<Value>,
}

/// What a binding must turn an argument into, or will get as a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Nothing,
    Integer,
    /// An integer that may be left out.
    Optional,
    Number,
    Text,
    /// An object that can be called, or nothing.
    Callback,
    /// Any value at all, as an object.
    Data,
}

impl Command {
    /// Takes a value of the right kind for each parameter.
    pub fn call(&self, glut: &'static Glut, arguments: Vec<Value>) -> Result<Value> {
        let named = |message| format!("glut{}: {message}", self.name);
        match (self.run)(glut, arguments) {
            Err(Error::Ignored(message)) => glut.program().hint(&named(message)).map(|()| Value::Nothing),
            Err(Error::Misuse(message)) => Err(Error::Misuse(named(message))),
            Err(Error::Unsupported(message)) => Err(Error::Unsupported(named(message))),
            outcome => outcome,
        }
    }
}

pub(super) type Callback = Option<Object>;

/// A Rust type that a row takes or returns.
pub(super) trait Convert: Default {
    const KIND: Kind;
    fn from_value(value: Value) -> Option<Self>;
    fn into_value(self) -> Value;
}

macro_rules! convert {
    ($($type:ty: $kind:ident, $pattern:pat => $taken:expr, $this:pat_param => $given:expr;)*) => {$(
        impl Convert for $type {
            const KIND: Kind = Kind::$kind;

            fn from_value(value: Value) -> Option<Self> {
                Some(value).and_then(|value| match value {
                    $pattern => Some($taken),
                    #[allow(unreachable_patterns, reason = "a `Value` takes anything")]
                    _ => None,
                })
            }

            fn into_value(self) -> Value {
                let $this = self;
                $given
            }
        }
    )*};
}

// Integers wrap, as C's do.
convert! {
    (): Nothing, Value::Nothing => (), () => Value::Nothing;
    i32: Integer, Value::Integer(integer) => integer as i32, integer => Value::Integer(integer.into());
    u32: Integer, Value::Integer(integer) => integer as u32, integer => Value::Integer(integer.into());
    i64: Integer, Value::Integer(integer) => integer, integer => Value::Integer(integer);
    Option<i64>: Optional, Value::Integer(integer) => Some(integer), integer => integer.map_or(Value::Nothing, Value::Integer);
    f64: Number, Value::Number(number) => number, number => Value::Number(number);
    String: Text, Value::Text(text) => text, text => Value::Text(text);
    Callback: Callback, Value::Object(function) => Some(function), function => function.map_or(Value::Nothing, Value::Object);
    Value: Data, value => value, value => value;
}

/// Rows of `Name(parameter: Type) -> Result => |glut| body;`, in which the body may use `?`.
macro_rules! commands {
    ($(#[doc = $doc:literal] $name:ident($($param:ident: $type:ty),*) $(-> $result:ty)? => |$glut:pat_param| $body:expr;)*) => {
        &[$(Command {
            name: stringify!($name),
            doc: $doc.trim_ascii_start(),
            params: &[$((stringify!($param), <$type>::KIND)),*],
            returns: <commands!(@result $($result)?)>::KIND,
            run: |$glut, _arguments| {
                let _arguments = &mut _arguments.into_iter();
                $(let $param = _arguments.next().and_then(<$type>::from_value).unwrap_or_default();)*
                let result: commands!(@result $($result)?) = $body;
                Ok(result.into_value())
            },
        }),*]
    };
    (@result) => { () };
    (@result $result:ty) => { $result };
}

pub(super) use commands;
