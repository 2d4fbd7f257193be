//! What a binding is told of a parameter and of a result.

use glbegin_raster::Scalar;

#[cfg(doc)]
use super::{Arg, Value};

/// What a binding passes for a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// [`Arg::Number`]: a constant.
    Enum,
    /// [`Arg::Number`]: a constant that names the element type of the data after it. See [`super::scalar_of`].
    Type,
    /// [`Arg::Number`]: constants joined by `|`.
    Bitfield,
    /// [`Arg::Number`]: 0 or 1.
    Boolean,
    /// [`Arg::Number`]. The table converts it to the C type, so a binding need not.
    Number(Scalar),
    /// [`Arg::Number`]: how many elements the data after it has. A binding may offer to count them.
    Count,
    /// [`Arg::Number`]: bytes, in an integer as wide as a pointer.
    Size,
    /// [`Arg::Number`]: the value of a `pname`, which may be a number, a constant or a boolean.
    Parameter(Scalar),
    /// [`Arg::Numbers`]: one to four such values. Three do for four. A lone [`Arg::Number`] is a vector of one.
    Parameters(Scalar),
    /// [`Arg::Numbers`]: from `min` to `max` of them. The table checks the length.
    Vector { scalar: Scalar, min: usize, max: usize },
    /// [`Arg::Numbers`] of any length.
    Numbers(Scalar),
    /// [`Arg::Bytes`] or [`Arg::Null`], read during the call. Numbers in a table or a list are packed
    /// as the given type, or else as the one that the [`Kind::Type`] parameter names.
    Data(Option<Scalar>),
    /// [`Arg::Pointers`]: several runs of [`Kind::Data`].
    DataRuns,
    /// [`Arg::Bytes`] or [`Arg::Null`] of no stated type: memory goes as it is, and numbers are packed as floats.
    Raw,
    /// [`Arg::Array`] or [`Arg::Null`], kept and read by later draws. Packed as [`Kind::Data`] is.
    Array(Option<Scalar>),
    /// [`Arg::Out`], to fill as C does; or [`Arg::Null`], to get [`Value::Pixels`] back.
    Out,
    /// [`Arg::Array`] or [`Arg::Null`]: gets a copy of the selection or feedback records.
    Sink(Scalar),
    /// [`Arg::Text`]
    Text,
    /// [`Arg::Number`]: the code of a character, which a script may give as text.
    Character,
    /// [`Arg::Kept`] or [`Arg::Null`]: a function to call back. A script may leave it out.
    Function,
    /// [`Arg::Kept`] or [`Arg::Null`]: any value, for callbacks to get. A script may leave it out.
    Anything,
    /// [`Arg::Object`], from a command that returned [`Returns::Object`] of this name.
    Object(&'static str),
}

impl Kind {
    /// Whether it takes one [`Arg::Number`].
    pub fn is_scalar(self) -> bool {
        use Kind::*;
        matches!(self, Enum | Type | Bitfield | Boolean | Number(_) | Count | Size | Parameter(_) | Character)
    }

    /// Whether a script may leave it out when it comes last.
    pub fn is_optional(self) -> bool {
        matches!(self, Self::Out | Self::Function | Self::Anything)
    }
}

/// Which [`Value`] a command gives. After a GL error it is zero, false or empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Returns {
    Nothing,
    Boolean,
    Integer,
    Float,
    Text,
    /// [`Value::Values`], which C stores through one more parameter, of this type. `U8` is
    /// `GLboolean`. A short form has `None`, and gives each value in its own nature. If the row has a [`Kind::Out`]
    /// parameter, that is the one, and values that went to it are not given again.
    Values(Option<Scalar>),
    /// [`Value::Values`]: object names, which C stores as `GLuint` through one more parameter.
    Names,
    /// [`Value::Pixels`], or [`Value::Nothing`] if they went to the [`Kind::Out`] parameter.
    Pixels,
    Records,
    /// [`Value::Array`] or [`Value::Offset`], which C stores through one more parameter.
    Array,
    /// [`Value::Mapping`], whose address C returns.
    Mapping,
    /// [`Value::Mapping`], whose address C stores through one more parameter.
    StoredMapping,
    /// [`Value::Calls`], for the binding to make.
    Calls,
    /// [`Value::Float`], which C stores through one more parameter; or [`Value::Calls`] after an error.
    Property,
    Object(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Param {
    pub name: &'static str,
    pub kind: Kind,
    /// The target, such as `GL_ARRAY_BUFFER`, of the buffer object that it may be an [`Arg::Offset`] into.
    pub buffer: Option<u32>,
}

/// A parameter before the suffixes are known.
#[derive(Clone, Copy, Debug)]
pub enum Declared {
    Fixed(Kind),
    Real,
    Numbers,
    Vector(usize),
    Parameters,
    Components,
    /// A pointer that may be an offset into the buffer object that is bound to this target.
    InBuffer(u32, &'static Declared),
}
