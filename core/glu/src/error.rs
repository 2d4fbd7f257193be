//! GLU's errors, and the strings that describe GLU.

use std::fmt;

use glbegin_gl::constants::*;

use crate::constants::glu;

/// What GLU hands to an object's error callback, with the cause in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// A `GLU_*` error code.
    pub code: u32,
    /// The cause. It does not name the call, which each language spells in its own way.
    pub message: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(code: u32, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    /// An error whose code says all there is to say.
    pub(crate) fn plain(code: u32) -> Self {
        Self::new(code, error_string(code).unwrap_or_default())
    }

    pub(crate) fn invalid_enum(value: u32, expected: &str) -> Self {
        Self::new(glu::INVALID_ENUM, format!("{value} is not {expected}"))
    }

    pub(crate) fn invalid_value(message: impl Into<String>) -> Self {
        Self::new(glu::INVALID_VALUE, message)
    }

    pub(crate) fn out_of_memory() -> Self {
        Self::plain(glu::OUT_OF_MEMORY)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Refuses with `GLU_INVALID_VALUE` unless `holds`.
pub(crate) fn require(holds: bool, rule: &str) -> Result {
    if holds { Ok(()) } else { Err(Error::invalid_value(rule)) }
}

/// `gluErrorString`: a GL or GLU error code in words.
pub fn error_string(code: u32) -> Option<&'static str> {
    Some(match code {
        GL_NO_ERROR => "no error",
        GL_INVALID_ENUM | glu::INVALID_ENUM => "invalid enumerant",
        GL_INVALID_VALUE | glu::INVALID_VALUE => "invalid value",
        GL_INVALID_OPERATION | glu::INVALID_OPERATION => "invalid operation",
        GL_STACK_OVERFLOW => "stack overflow",
        GL_STACK_UNDERFLOW => "stack underflow",
        GL_OUT_OF_MEMORY | glu::OUT_OF_MEMORY => "out of memory",
        GL_INVALID_FRAMEBUFFER_OPERATION => "invalid framebuffer operation",
        glu::INCOMPATIBLE_GL_VERSION => "incompatible gl version",
        glu::TESS_MISSING_BEGIN_POLYGON => "no polygon has been begun",
        glu::TESS_MISSING_BEGIN_CONTOUR => "no contour has been begun",
        glu::TESS_MISSING_END_POLYGON => "the last polygon has not been ended",
        glu::TESS_MISSING_END_CONTOUR => "the last contour has not been ended",
        glu::TESS_COORD_TOO_LARGE => "a coordinate is too large",
        glu::TESS_NEED_COMBINE_CALLBACK => "need combine callback",
        glu::NURBS_ERROR1..=glu::NURBS_ERROR37 => NURBS_ERRORS[(code - glu::NURBS_ERROR1) as usize],
        _ => return None,
    })
}

const NURBS_ERRORS: [&str; 37] = [
    "the spline's order is not supported",
    "too few knots",
    "the knots span an empty range",
    "the knots decrease",
    "a knot is repeated more often than the spline's order",
    "the last curve has not been ended",
    "no curve has been begun",
    "there must be exactly one map of vertices",
    "a piecewise linear curve can only trim",
    "the maps do not cover the same range in u",
    "the maps do not cover the same range in v",
    "the trimming loop has not been ended",
    "no surface has been begun",
    "a trimming curve's type must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3",
    "a trimming loop must be inside a surface",
    "the last trimming loop has not been ended",
    "no trimming loop has been begun",
    "a trimming loop has no curve",
    "a piecewise linear curve must be inside a trimming loop",
    "a piecewise linear curve is used twice",
    "a piecewise linear curve is mixed with a NURBS curve",
    "a trimming type is used outside a trimming loop",
    "a NURBS curve is used twice",
    "a NURBS curve is mixed with a piecewise linear curve",
    "a NURBS surface is used twice",
    "invalid property",
    "the last surface has not been ended",
    "the trimming loops cross or run the wrong way round",
    "the trimming loops cross",
    "unused",
    "the curves of a trimming loop do not join up",
    "unknown knot error",
    "a count of points is negative",
    "a stride is negative",
    "unknown map type",
    "control points are missing",
    "a piecewise linear curve repeats a point",
];

/// `gluGetString`.
pub(crate) fn get_string(name: u32) -> Option<&'static str> {
    match name {
        glu::VERSION => Some("1.3"),
        glu::EXTENSIONS => Some("GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess"),
        _ => None,
    }
}

/// `gluCheckExtension`: whether `name` is a word of `extensions`.
pub(crate) fn check_extension(name: &[u8], extensions: &[u8]) -> bool {
    !name.is_empty() && extensions.split(|&byte| byte == b' ').any(|word| word == name)
}
