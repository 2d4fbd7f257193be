//! Client state, which describes the script's memory and never goes into a display list, and its stack.

use crate::arrays::ArrayState;
use crate::attributes::Stack;
use crate::buffer::PixelBuffers;
use crate::constants::*;
use crate::pixel::store::PixelStore;
use crate::table::{Values, commands};
use crate::{Context, Result};

commands! {
    /// Saves the vertex arrays, the pixel store or both, for PopClientAttrib.
    Unlisted "PushClientAttrib" push_client_attrib(mask: Bitfield)
        => |gl| gl.client_stack.push(mask, gl.client.clone());
    /// Restores the state that the last PushClientAttrib saved.
    Unlisted "PopClientAttrib" pop_client_attrib() => |gl| gl.restore_client_state();
}

#[derive(Clone, Debug, Default)]
pub(crate) struct ClientState {
    pub(crate) arrays: ArrayState,
    pub(crate) pixel_store: PixelStore,
    pub(crate) pixel_buffers: PixelBuffers,
}

pub(crate) type ClientStack = Stack<ClientState>;

impl Context {
    /// A pop brings back no name that was deleted after the push.
    fn restore_client_state(&mut self) -> Result {
        let mut popped = None;
        self.client_stack.pop(|mask, saved| popped = Some((mask, saved.clone())))?;
        let Some((mask, saved)) = popped else { return Ok(()) };
        if mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0 && self.bind_vertex_array_object(saved.arrays.object.name).is_ok() {
            self.client.arrays = saved.arrays;
            self.unbind_deleted_buffers([GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER])?;
        }
        if mask & GL_CLIENT_PIXEL_STORE_BIT != 0 {
            self.client.pixel_store = saved.pixel_store;
            self.client.pixel_buffers = saved.pixel_buffers;
            self.unbind_deleted_buffers([GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER])?;
        }
        Ok(())
    }

    /// Returns to the initial state. The vertex array objects that have names stay.
    pub(crate) fn reset_client_state(&mut self) {
        self.bind_vertex_array_object(0).ok();
        self.client = ClientState::default();
        self.client_stack = ClientStack::default();
    }

    pub(crate) fn query_client_state(&self, pname: u32) -> Option<Values> {
        match pname {
            GL_CLIENT_ATTRIB_STACK_DEPTH => Some(Values::integer(self.client_stack.depth())),
            GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => Some(Values::integer(ClientStack::MAX_DEPTH)),
            _ => (self.client.arrays.query(pname))
                .or_else(|| self.client.pixel_store.query(pname))
                .or_else(|| self.query_buffers(pname)),
        }
    }
}
