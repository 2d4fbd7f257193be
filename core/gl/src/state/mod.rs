//! The groups of state. Each owns its commands, its rules, its queries and what `PopAttrib` restores of it.

pub(crate) mod blending;
pub(crate) mod buffers;
pub(crate) mod current;
pub(crate) mod enable;
pub(crate) mod fog;
pub(crate) mod fragment;
pub(crate) mod hints;
pub(crate) mod lighting;
pub(crate) mod material;
pub(crate) mod matrices;
pub(crate) mod points;
pub(crate) mod rasterization;
mod tracked;
mod values;
pub(crate) mod view;

pub(crate) use self::tracked::Tracked;
pub(crate) use self::values::*;
