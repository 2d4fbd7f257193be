//! The objects that contexts share (appendix D of OpenGL 3.0, which first wrote the rules down).
//!
//! Contexts that share may be on different threads. A context holds what is bound in it, so an object that
//! another deletes lives on there. It sees another's change to an object at the latest when it binds it again.
//!
//! Every lock belongs to one group or one object, and none to the process. So a child of `fork` that makes its
//! own context meets no lock that a thread of its parent held.
//!
//! Nothing polls the interrupt check while it holds one of these locks. The check may wait for an interpreter,
//! whose running thread may be waiting for the lock.

use crate::buffer::BufferObject;
use crate::framebuffer::renderbuffer::Renderbuffer;
use crate::lists::Op;
use crate::names::SharedNames;
use crate::texture::object::SharedTexture;

/// One context's view of the shared objects. A clone is a view of the same objects, for another context.
#[derive(Clone, Default)]
pub struct ShareGroup {
    pub(crate) buffers: SharedNames<BufferObject>,
    pub(crate) lists: SharedNames<Vec<Op>>,
    pub(crate) renderbuffers: SharedNames<Renderbuffer>,
    pub(crate) textures: SharedNames<SharedTexture>,
}
