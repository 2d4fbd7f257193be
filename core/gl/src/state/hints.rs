//! Hints (§5.6). They are kept, and change nothing: drawing is always at its nicest.

use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Result};

commands! {
    /// States a preference for speed or quality, which glbegin keeps but does not need.
    Listed "Hint" hint(target: Enum, mode: Enum) => |gl| gl.state.hints.set(target, mode);
}

const TARGETS: [u32; 7] = [
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Hints([u32; TARGETS.len()]);

impl Default for Hints {
    fn default() -> Self {
        Self([GL_DONT_CARE; _])
    }
}

fn index(target: u32) -> Option<usize> {
    TARGETS.iter().position(|&known| known == target)
}

impl Hints {
    fn set(&mut self, target: u32, mode: u32) -> Result {
        let hint = index(target).ok_or_else(|| Error::invalid_enum("target", target))?;
        if !matches!(mode, GL_DONT_CARE | GL_FASTEST | GL_NICEST) {
            return Err(Error::invalid_enum("mode", mode));
        }
        self.0[hint] = mode;
        Ok(())
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        index(pname).map(|hint| Values::integer(self.0[hint]))
    }
}
