//! What the table says about a command at run time.

mod args;
mod length;

use glbegin_raster::Scalar;

pub use self::args::Args;
pub(super) use self::args::Taken;
pub use self::length::stated;
use super::rule::Rule;
use super::{Arg, ArgumentError, Declared, FastPath, Kind, Param, Returns, Traits, Value};
use crate::Context;
use crate::registry::family_name;

/// Gives the length that a row states for the parameter of this name.
pub type LengthOf = fn(&Context, &mut Args<'_, '_>, &str) -> Option<usize>;

/// One row of the table.
#[derive(Debug)]
pub struct Family {
    /// The C names less `gl`. Braces hold alternatives, and `[v]` is optional.
    pub pattern: &'static str,
    /// One line, with the leading space of a doc comment.
    pub doc: &'static str,
    pub rule: Rule,
    pub params: &'static [(&'static str, Declared)],
    pub returns: Returns,
    pub traits: Traits,
    pub length_of: Option<LengthOf>,
    pub entry: fn(&mut Context, &mut Args<'_, '_>) -> Result<Value, ArgumentError>,
}

/// The suffixes that tell a command from the rest of its family.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Form {
    pub(super) count: Option<usize>,
    pub(super) scalar: Option<Scalar>,
    pub(super) is_vector: bool,
}

/// One function of a binding.
#[derive(Debug)]
pub struct Command {
    /// The C name less its prefix, `Vertex3f`, or the short form's, `Vertex`.
    pub name: String,
    /// The names that extensions give it: `ActiveTextureARB`.
    pub aliases: Vec<&'static str>,
    pub params: Vec<Param>,
    pub returns: Returns,
    /// A suffixless form, which C lacks. If it ends in a vector, a script may give those numbers one by one.
    pub is_short: bool,
    pub fast_path: FastPath,
    pub family: &'static Family,
    pub(super) form: Form,
}

impl Command {
    /// One sentence on what it does.
    pub fn doc(&self) -> &'static str {
        self.family.doc.trim_start()
    }

    /// The name without suffixes.
    pub fn family_name(&self) -> &'static str {
        family_name(self.family.pattern)
    }

    /// The place of a count that a script may leave out, because the numbers after it tell it.
    pub fn implied_count(&self) -> Option<usize> {
        self.params.windows(2).position(|pair| matches!([pair[0].kind, pair[1].kind], [Kind::Count, Kind::Numbers(_)]))
    }

    /// Runs the command with one `Arg` for each of `params`. Ask [`Context::has_report`] afterwards.
    #[inline]
    pub fn call(&self, gl: &mut Context, args: &mut [Arg<'_>]) -> Result<Value, ArgumentError> {
        (self.family.entry)(gl, &mut Args::new(self, args))
    }
}
