//! What the host of a script needs to go on after an error, a reload or a resize. No script can call these.

use crate::Context;
use crate::attributes::State;
use crate::constants::*;
use crate::texture::saved::SavedTextures;

/// All that `PushAttrib` can save.
pub struct Checkpoint {
    attributes: (State, Option<SavedTextures>),
    framebuffers: [u32; 2],
    size: (u32, u32),
}

impl Context {
    /// After a script has failed part-way: ends an open primitive, and drops an unfinished list.
    pub fn recover(&mut self) {
        self.lists.abandon();
        self.end_primitive().ok();
        self.stop_counting();
        self.switch_render_mode(GL_RENDER).ok();
        self.renderer.take_fault();
    }

    /// Returns to the initial state. The pixels, the display lists and the textures that have names stay.
    pub fn reset(&mut self) {
        self.recover();
        self.errors = Default::default();
        self.state = State::new(self.script_bounds(), self.visual().double_buffered);
        self.framebuffers.rebind([0; 2]);
        self.matrices = Default::default();
        self.attribute_stack = Default::default();
        self.reset_client_state();
        self.textures.reset();
        self.explainer = Default::default();
        self.maps = Default::default();
        self.capture = Default::default();
        self.restart_diagnosis();
    }

    pub fn checkpoint(&mut self) -> Checkpoint {
        self.state.settle_materials();
        Checkpoint {
            attributes: (self.state.clone(), Some(self.textures.save())),
            framebuffers: self.framebuffers.bound,
            size: self.size(),
        }
    }

    /// Returns to `checkpoint`, with identity matrices and empty stacks. If the size has changed since,
    /// the viewport is the whole framebuffer.
    pub fn roll_back(&mut self, checkpoint: &Checkpoint) {
        self.recover();
        self.errors = Default::default();
        self.matrices = Default::default();
        self.client_stack = Default::default();
        self.attribute_stack = Default::default();
        self.copy_attributes(checkpoint, GL_ALL_ATTRIB_BITS);
        self.restart_diagnosis();
        if self.size() != checkpoint.size {
            self.fit_viewport();
        }
    }

    /// Takes the groups of state that `mask` names, as `PushAttrib` does, from a checkpoint of any context.
    pub fn copy_attributes(&mut self, checkpoint: &Checkpoint, mask: u32) {
        self.framebuffers.rebind(checkpoint.framebuffers);
        if self.attribute_stack.push(mask, checkpoint.attributes.clone()).is_ok() {
            self.pop_attrib();
        }
    }

    /// Has the names of new objects be above `last`, so that no smaller number can be mistaken for one.
    pub fn pass_over_names(&mut self, last: u32) {
        self.shared.buffers.pass_over(last);
        self.shared.lists.pass_over(last);
        self.shared.renderbuffers.pass_over(last);
        self.shared.textures.pass_over(last);
        self.vertex_array_objects.pass_over(last);
        self.framebuffers.objects.pass_over(last);
        self.queries.objects.pass_over(last);
    }

    /// The names of the display lists that exist.
    pub fn list_names(&self) -> Vec<u32> {
        self.shared.lists.all()
    }
}
