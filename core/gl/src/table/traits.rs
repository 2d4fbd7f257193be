//! The clauses after `where` in a row, which tell a binding how best to make the call.

use glbegin_raster::{Attribute, TEXTURE_UNITS};

use crate::constants::GL_TEXTURE0;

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

/// The attribute of a vertex that a command sets. It does nothing else, so a binding may go straight there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fast(pub(crate) Attribute);

impl Fast {
    pub const POSITION: Self = Self(Attribute::POSITION);
    pub const COLOR: Self = Self(Attribute::COLOR);
    pub const SECONDARY_COLOR: Self = Self(Attribute::SECONDARY_COLOR);
    pub const NORMAL: Self = Self(Attribute::NORMAL);
    pub const FOG_COORD: Self = Self(Attribute::FOG_COORD);
    /// Those of the first unit, or of the one that the command's first parameter names.
    pub const TEX_COORD: Self = Self(Attribute::tex_coord(0));

    /// Components that the script leaves out are these.
    pub const DEFAULTS: [f32; 4] = [0.0, 0.0, 0.0, 1.0];

    /// The texture coordinates of a unit such as `GL_TEXTURE1`, if it is one.
    #[inline(always)]
    pub fn of_unit(target: u32) -> Option<Self> {
        let unit = target.wrapping_sub(GL_TEXTURE0) as usize;
        (unit < TEXTURE_UNITS).then(|| Self(Attribute::tex_coord(unit)))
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

    pub const fn fast(self, attribute: Fast) -> Self {
        Self { fast: Some(attribute), ..self }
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
