//! The clauses after `where` in a row, which tell a binding how best to make the call.

use crate::Context;

/// How long a call may take. A binding lets its language's other threads run during a long one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duration {
    Short,
    /// It may wait for the rasterizer, or work through a whole image.
    Long,
    /// Long if its [`super::Kind::Count`] is large.
    ByCount,
    /// It runs display lists, which may hold anything.
    ByList,
}

/// A command that only hands its numbers to one method of [`Context`], which a binding may call itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fast {
    Vertex,
    Color,
    Normal,
    TexCoord,
}

impl Fast {
    /// Components that the script leaves out are these.
    pub const DEFAULTS: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

    #[inline(always)]
    pub fn call(self, gl: &mut Context, components: [f32; 4]) {
        match self {
            Self::Vertex => gl.vertex(components),
            Self::Color => gl.color(components),
            Self::Normal => gl.normal(components),
            Self::TexCoord => gl.tex_coord(components),
        }
    }
}

/// What a row's clauses say. Each method is one clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Traits {
    pub duration: Duration,
    pub fast: Option<Fast>,
    /// A single-buffered window shows its picture after the call.
    pub flushes: bool,
    /// A frame usually starts with the call.
    pub starts_frame: bool,
    /// It uses the context only for reports, so a spare one will do if none is current.
    pub any_context: bool,
}

impl Traits {
    pub const NONE: Self =
        Self { duration: Duration::Short, fast: None, flushes: false, starts_frame: false, any_context: false };

    pub const fn long(self) -> Self {
        Self { duration: Duration::Long, ..self }
    }

    pub const fn long_if_many(self) -> Self {
        Self { duration: Duration::ByCount, ..self }
    }

    pub const fn runs_lists(self) -> Self {
        Self { duration: Duration::ByList, ..self }
    }

    pub const fn fast(self, method: Fast) -> Self {
        Self { fast: Some(method), ..self }
    }

    pub const fn flushes(self) -> Self {
        Self { flushes: true, ..self }
    }

    pub const fn any_context(self) -> Self {
        Self { any_context: true, ..self }
    }

    pub const fn starts_frame(self) -> Self {
        Self { starts_frame: true, ..self }
    }
}
