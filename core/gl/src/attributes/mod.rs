//! The attribute stack (§6.1.11).

mod state;

pub(crate) use self::state::State;
use crate::constants::*;
use crate::state::buffers::Role;
use crate::table::{Values, commands};
use crate::texture::saved::SavedTextures;
use crate::{Context, Error, Result};

commands! {
    /// Saves the groups of state in the mask, such as GL_ENABLE_BIT, for PopAttrib.
    Listed "PushAttrib" push_attrib(mask: Bitfield) => |gl| gl.save_attributes(mask);
    /// Restores the state that the last PushAttrib saved.
    Compiled "PopAttrib" pop_attrib() => |gl| gl.listed_opaque(Context::restore_attributes);
}

/// A stack of saved state, as `PushAttrib` and `PushClientAttrib` each have.
#[derive(Debug)]
pub(crate) struct Stack<T>(Vec<(u32, T)>);

impl<T> Default for Stack<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Stack<T> {
    pub(crate) const MAX_DEPTH: u32 = 16;

    pub(crate) fn depth(&self) -> u32 {
        self.0.len() as u32
    }

    #[inline]
    pub(crate) fn push(&mut self, mask: u32, saved: T) -> Result {
        if self.depth() == Self::MAX_DEPTH {
            let cause = format!("found its stack full, at a depth of {}: is a pop missing?", Self::MAX_DEPTH);
            return Err(Error::new(GL_STACK_OVERFLOW, cause));
        }
        self.0.push((mask, saved));
        Ok(())
    }

    /// Lends `restore` the top entry, which is too large to move, and then drops it.
    pub(crate) fn pop(&mut self, restore: impl FnOnce(u32, &T)) -> Result {
        let (mask, saved) = self.0.last().ok_or_else(|| Error::new(GL_STACK_UNDERFLOW, "has no push to undo"))?;
        restore(*mask, saved);
        self.0.truncate(self.0.len() - 1);
        Ok(())
    }
}

/// Every push saves all of [`State`], and its mask says what the pop takes back. Textures are saved only if it names them.
pub(crate) type AttributeStack = Stack<(State, Option<SavedTextures>)>;

impl AttributeStack {
    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        match pname {
            GL_ATTRIB_STACK_DEPTH => Some(Values::integer(self.depth())),
            GL_MAX_ATTRIB_STACK_DEPTH => Some(Values::integer(Self::MAX_DEPTH)),
            _ => None,
        }
    }
}

impl Context {
    fn save_attributes(&mut self, mask: u32) -> Result {
        self.state.settle_materials();
        self.state.chosen_points = self.framebuffers.chosen_points();
        let textures = (mask & GL_TEXTURE_BIT != 0).then(|| self.textures.save());
        self.attribute_stack.push(mask, (self.state.clone(), textures))
    }

    fn restore_attributes(&mut self) -> Result {
        self.outside_primitive()?;
        self.attribute_stack.pop(|mask, (saved, textures)| {
            self.state.settle_materials();
            self.state.restore(saved, mask);
            for (role, group) in [(Role::Draw, GL_COLOR_BUFFER_BIT), (Role::Read, GL_PIXEL_MODE_BIT)] {
                if let Some(point) = saved.chosen_points[role as usize].filter(|_| mask & group != 0) {
                    self.framebuffers.choose_point(role, point);
                }
            }
            if let Some(textures) = textures {
                self.textures.restore(textures, &mut self.shared.textures);
            }
        })
    }
}
