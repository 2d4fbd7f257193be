//! The words that a row uses for its result.

use std::sync::Arc;

use glbegin_raster::Scalar::U8;

use super::param::{
    Array, Boolean, Class, Double, Enum, Int, Names, Object, Output, SharedArray, Text, UInt, Vertices,
};
use super::param::{Booleans, Mapped, MappedOut, Pixels, Property, Query};
use super::{Args, Calls, Mapping, PixelData, Pointer, Returns, Value};

impl<T: Class> Output for Object<T> {
    const RETURNS: Returns = Returns::Object(T::NAME);
    type Rust = T;

    fn give(result: T, _: &Args<'_, '_>) -> Value {
        Value::Object(Box::new(result))
    }
}

macro_rules! outputs {
    ($($name:ty: $rust:ty = $returns:expr, |$result:pat_param, $args:pat_param| $give:expr;)*) => {$(
        impl Output for $name {
            const RETURNS: Returns = $returns;
            type Rust = $rust;

            #[inline]
            fn give($result: $rust, $args: &Args<'_, '_>) -> Value {
                $give
            }
        }
    )*};
}

outputs! {
    (): () = Returns::Nothing, |(), _| Value::Nothing;
    Boolean: bool = Returns::Boolean, |result, _| Value::Boolean(result);
    Int: i32 = Returns::Integer, |result, _| Value::Integer(result.into());
    UInt: u32 = Returns::Integer, |result, _| Value::Integer(result.into());
    Enum: u32 = Returns::Integer, |result, _| Value::Integer(result.into());
    Double: f64 = Returns::Float, |result, _| Value::Float(result);
    Text: Option<String> = Returns::Text, |result, _| Value::Text(result);
    Names: Vec<u32> = Returns::Names, |result, _| Value::Values(super::Values::integers(result));
    Booleans: Vec<bool> = Returns::Values(Some(U8)), |result, _| {
        Value::Values(super::Values::new(super::Nature::Boolean, result))
    };
    Query: super::Values = Returns::Values(None), |result, args| match args.command.returns {
        Returns::Values(Some(scalar)) => Value::Values(result.converted(scalar)),
        _ => Value::Values(result),
    };
    Pixels: Option<PixelData> = Returns::Pixels, |result, _| result.map_or(Value::Nothing, Value::Pixels);
    super::Records: super::Records = Returns::Records, |result, _| Value::Records(result);
    Array: Option<SharedArray> = Returns::Array, |result, _| Value::Array(result);
    Mapped: Option<Arc<Mapping>> = Returns::Mapping, |result, _| Value::Mapping(result);
    MappedOut: Option<Arc<Mapping>> = Returns::StoredMapping, |result, _| Value::Mapping(result);
    Calls: Calls = Returns::Calls, |result, _| Value::Calls(result);
    Property: Result<f64, Calls> = Returns::Property, |result, _| result.map_or_else(Value::Calls, Value::Float);
    Vertices: Pointer<SharedArray> = Returns::Array, |result, _| match result {
        Pointer::Null => Value::Array(None),
        Pointer::Memory(array) => Value::Array(Some(array)),
        Pointer::Offset(offset) => Value::Offset(offset),
    };
}
