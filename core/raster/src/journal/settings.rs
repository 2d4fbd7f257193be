//! The renderer's state as a value, which a caller may read, alter and give to another renderer.

use std::sync::Arc;

use crate::state::State;
use crate::{
    Framebuffer, Lighting, Material, Matrix, Merge, Projection, Rasterization, Shading, TEXTURE_UNITS, TexCoords,
};

#[derive(Clone, Debug)]
pub struct Settings {
    pub framebuffer: Framebuffer,
    pub modelview: Matrix,
    pub projection: Arc<Projection>,
    pub normalize: bool,
    pub rescale: bool,
    pub lighting: Option<Box<Lighting>>,
    pub materials: [Material; 2],
    pub tex_coords: [Option<Arc<TexCoords>>; TEXTURE_UNITS],
    pub rasterization: Arc<Rasterization>,
    pub shading: Arc<Shading>,
    /// Without its counter, which an occlusion query would otherwise wait for.
    pub merge: Merge,
}

impl Settings {
    pub(crate) fn of(state: &State, framebuffer: &Framebuffer) -> Self {
        Self {
            framebuffer: framebuffer.clone(),
            modelview: state.modelview,
            projection: state.projection.clone(),
            normalize: state.normalize,
            rescale: state.rescale,
            lighting: state.lights.as_ref().map(|lights| Box::new(lights.model.clone())),
            materials: state.materials,
            tex_coords: state.tex_coords.clone(),
            rasterization: state.rasterization.clone(),
            shading: state.shading.clone(),
            merge: Merge { counter: None, ..state.merge.clone() },
        }
    }

    /// From object to clip coordinates.
    pub fn transform(&self) -> Matrix {
        &self.projection.matrix * &self.modelview
    }
}
