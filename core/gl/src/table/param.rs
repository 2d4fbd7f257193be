//! The words that a row uses for its parameters and its result.
//!
//! Each is a type that ties three things together: what a binding is told, the Rust type that the
//! row's behaviour sees, and the conversion between them.

use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

use glbegin_raster::Scalar;

pub use super::Args;
use super::command::Taken;
use super::{Arg, ClientArray, Declared, Kept, Kind, Params, Pointer, Returns, Value, narrow, normalize};
use crate::constants::{GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER};

pub trait Input {
    const DECLARED: Declared;
    type Rust<'a>;
    fn take<'a>(args: &mut Args<'_, 'a>) -> Taken<Self::Rust<'a>>;
}

pub trait Output {
    const RETURNS: Returns;
    type Rust;
    fn give(result: Self::Rust, args: &Args<'_, '_>) -> Value;
}

macro_rules! inputs {
    ($($(#[$doc:meta])* $name:ident: $rust:ty = $declared:expr, |$args:ident| $take:expr;)*) => {$(
        $(#[$doc])*
        pub struct $name;

        impl Input for $name {
            const DECLARED: Declared = $declared;
            type Rust<'a> = $rust;

            #[inline]
            fn take<'a>($args: &mut Args<'_, 'a>) -> Taken<$rust> {
                Ok($take)
            }
        }
    )*};
}

use Declared::{Fixed, InBuffer};
use Scalar::{F32, F64, I32, U8, U16, U32};

pub(super) type SharedArray = Arc<dyn ClientArray>;

inputs! {
    Enum: u32 = Fixed(Kind::Enum), |args| args.number()? as i64 as u32;
    /// The element type of the data after it.
    Type: u32 = Fixed(Kind::Type), |args| args.number()? as i64 as u32;
    Bitfield: u32 = Fixed(Kind::Bitfield), |args| args.number()? as i64 as u32;
    Boolean: bool = Fixed(Kind::Boolean), |args| args.number()? != 0.0;
    /// Saturates, so that a huge size is refused and not taken for a small one.
    Int: i32 = Fixed(Kind::Number(I32)), |args| args.number()? as i32;
    /// The number of elements in the data after it.
    Count: i32 = Fixed(Kind::Count), |args| args.number()? as i32;
    /// A number of bytes: `GLsizeiptr` or `GLintptr`.
    Size: isize = Fixed(Kind::Size), |args| args.number()? as isize;
    UInt: u32 = Fixed(Kind::Number(U32)), |args| args.number()? as i64 as u32;
    UShort: u16 = Fixed(Kind::Number(U16)), |args| args.number()? as i64 as u16;
    Float: f32 = Fixed(Kind::Number(F32)), |args| args.number()? as f32;
    Double: f64 = Fixed(Kind::Number(F64)), |args| args.number()?;
    /// A number of the type that the suffix names.
    Real: f64 = Declared::Real, |args| narrow(args.number()?, args.scalar());
    /// As many numbers as the suffix says, or one vector of them. Each letter of its name names one.
    Components: [f32; 4] = Declared::Components, |args| args.components(|number, _| number)?;
    /// [`Components`] whose integer forms are fractions of their range.
    Fractions: [f32; 4] = Declared::Components, |args| args.components(normalize)?;
    /// The value or values of a `pname`.
    Parameters: Params = Declared::Parameters, |args| args.params()?;
    /// One `GLboolean`, behind a pointer.
    BooleanVector: bool = Fixed(Kind::Vector { scalar: U8, min: 1, max: 1 }), |args| args.vector()?[0] != 0.0;
    /// Any number of numbers, not yet narrowed, and the type that the suffix names.
    Numbers: (&'a [f64], Scalar) = Declared::Numbers, |args| (args.numbers()?, args.scalar());
    /// Object names going in or coming out.
    Names: &'a [f64] = Fixed(Kind::Numbers(U32)), |args| args.numbers()?;
    Ints: &'a [f64] = Fixed(Kind::Numbers(I32)), |args| args.numbers()?;
    Floats: &'a [f64] = Fixed(Kind::Numbers(F32)), |args| args.numbers()?;
    /// Elements of the [`Type`] before it.
    Data: Option<&'a [u8]> = Fixed(Kind::Data(None)), |args| args.bytes()?;
    Bytes: Option<&'a [u8]> = Fixed(Kind::Data(Some(U8))), |args| args.bytes()?;
    /// Bytes of no stated type.
    Raw: Option<&'a [u8]> = Fixed(Kind::Raw), |args| args.bytes()?;
    /// A client array of the [`Type`] before it.
    Array: Option<SharedArray> = Fixed(Kind::Array(None)), |args| args.array()?;
    ByteArray: Option<SharedArray> = Fixed(Kind::Array(Some(U8))), |args| args.array()?;
    FloatArray: Option<SharedArray> = Fixed(Kind::Array(Some(F32))), |args| args.array()?;
    UIntSink: Option<SharedArray> = Fixed(Kind::Sink(U32)), |args| args.array()?;
    FloatSink: Option<SharedArray> = Fixed(Kind::Sink(F32)), |args| args.array()?;
    /// Where to store pixels. Without it, the command returns them.
    Out: Option<&'a mut [u8]> = Fixed(Kind::Out), |args| args.out()?;
    /// A code that is no character's stands for NUL.
    Character: char = Fixed(Kind::Character), |args| char::from_u32(args.number()? as u32).unwrap_or_default();
    Function: Option<Kept> = Fixed(Kind::Function), |args| args.kept();
    Anything: Option<Kept> = Fixed(Kind::Anything), |args| args.kept();
    Text: &'a str = Fixed(Kind::Text), |args| match args.next() {
        Arg::Text(text) => text,
        _ => return Err(args.needs("a string")),
    };
}

// Pointers that may be offsets into a buffer object.
inputs! {
    /// A vertex array of the [`Type`] before it.
    Vertices: Pointer<SharedArray> = InBuffer(GL_ARRAY_BUFFER, &Array::DECLARED), |args| args.pointer(Args::array)?;
    ByteVertices: Pointer<SharedArray> = InBuffer(GL_ARRAY_BUFFER, &ByteArray::DECLARED),
        |args| args.pointer(Args::array)?;
    FloatVertices: Pointer<SharedArray> = InBuffer(GL_ARRAY_BUFFER, &FloatArray::DECLARED),
        |args| args.pointer(Args::array)?;
    /// Element indices of the [`Type`] before it.
    Indices: Pointer<&'a [u8]> = InBuffer(GL_ELEMENT_ARRAY_BUFFER, &Data::DECLARED), |args| args.pointer(Args::bytes)?;
    /// Several runs of [`Indices`], each as long as the numbers before it say.
    IndexRuns: &'a [Pointer<&'a [u8]>] = InBuffer(GL_ELEMENT_ARRAY_BUFFER, &Fixed(Kind::DataRuns)),
        |args| match args.next() {
            Arg::Pointers(runs) => runs,
            _ => return Err(args.needs("a sequence of arrays or offsets")),
        };
    /// An image to read, of the [`Type`] before it.
    Unpacked: Pointer<&'a [u8]> = InBuffer(GL_PIXEL_UNPACK_BUFFER, &Data::DECLARED), |args| args.pointer(Args::bytes)?;
    UnpackedBytes: Pointer<&'a [u8]> = InBuffer(GL_PIXEL_UNPACK_BUFFER, &Bytes::DECLARED),
        |args| args.pointer(Args::bytes)?;
    /// As [`Numbers`].
    UnpackedNumbers: (Pointer<&'a [f64]>, Scalar) = InBuffer(GL_PIXEL_UNPACK_BUFFER, &Declared::Numbers),
        |args| (args.pointer(|args| args.numbers().map(Some))?, args.scalar());
    /// Where to store an image. With neither memory nor a buffer object, the command returns it.
    Packed: Pointer<&'a mut [u8]> = InBuffer(GL_PIXEL_PACK_BUFFER, &Out::DECLARED), |args| args.pointer(Args::out)?;
    /// As [`Packed`], with the type that the suffix names.
    PackedNumbers: (Pointer<&'a mut [u8]>, Scalar) = Packed::DECLARED, |args| (args.pointer(Args::out)?, args.scalar());
}

/// Exactly `N` numbers, of the type that the suffix names.
pub struct Vector<const N: usize>;

impl<const N: usize> Input for Vector<N> {
    const DECLARED: Declared = Declared::Vector(N);
    type Rust<'a> = [f64; N];

    fn take<'a>(args: &mut Args<'_, 'a>) -> Taken<[f64; N]> {
        let numbers = args.vector()?;
        Ok(std::array::from_fn(|at| narrow(numbers[at], args.scalar())))
    }
}

/// A Rust value that a script holds, such as a quadric.
pub trait Class: Any + Send {
    const NAME: &'static str;
}

pub struct Object<T>(PhantomData<T>);

impl<T: Class> Input for Object<T> {
    const DECLARED: Declared = Fixed(Kind::Object(T::NAME));
    type Rust<'a> = &'a mut T;

    fn take<'a>(args: &mut Args<'_, 'a>) -> Taken<&'a mut T> {
        let object = if let Arg::Object(object) = args.next() { object.downcast_mut() } else { None };
        object.ok_or_else(|| args.needs(&format!("a {}", T::NAME)))
    }
}

/// State, in the type that the suffix names, or in doubles if there is no suffix.
pub struct Query;
/// A `GLboolean` for each of several things.
pub struct Booleans;
/// Pixels, unless they went to the [`Out`] parameter.
pub struct Pixels;
/// The memory of a mapped buffer, which C returns.
pub struct Mapped;
/// As [`Mapped`], which C stores through a pointer.
pub struct MappedOut;
/// A number that an object holds, or the calls that tell why it has none.
pub struct Property;
