//! All of the state that a [`super::Pipeline`] for primitives depends on, but for the framebuffer.

use std::sync::Arc;

use crate::batch::Class;
use crate::state::{Layout, State};
use crate::{Merge, Rasterization, Shading, Viewport};

#[derive(Debug)]
pub(crate) struct Key {
    class: Class,
    shading: Arc<Shading>,
    rasterization: Arc<Rasterization>,
    viewport: Viewport,
    clamps_depth: bool,
    layout: Layout,
    merge: Merge,
}

impl Key {
    pub(crate) fn new(state: &State, class: Class) -> Self {
        Self {
            class,
            shading: state.shading.clone(),
            rasterization: state.rasterization.clone(),
            viewport: state.projection.viewport,
            clamps_depth: state.projection.clamps_depth,
            layout: state.layout,
            merge: state.merge.clone(),
        }
    }

    #[inline]
    pub(crate) fn suits(&self, state: &State, class: Class) -> bool {
        Arc::ptr_eq(&self.shading, &state.shading)
            && Arc::ptr_eq(&self.rasterization, &state.rasterization)
            && self.class == class
            && self.viewport == state.projection.viewport
            && self.clamps_depth == state.projection.clamps_depth
            && self.layout == state.layout
            && self.merge == state.merge
    }
}
