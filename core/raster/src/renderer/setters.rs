//! The renderer's state. Setting a value again costs only the comparison.

use std::sync::Arc;

use super::Renderer;
use crate::state::{Change, Lights, Varying};
use crate::{
    Attribute, Attributes, Fill, Hit, Lighting, Material, Matrix, Merge, Projection, Rasterization, Shading, TexCoords,
    Texture,
};

/// Up to this size it is quicker to copy a texture than to wait for the drawing that uses it.
const CHEAP_TEXTURE_BYTES: usize = 128 << 10;
/// The most that queued drawing may keep alive of textures and buffers that have been replaced or deleted.
const MOST_ORPHANED_BYTES: usize = 8 << 20;

impl Renderer {
    #[inline]
    pub fn set_modelview(&mut self, modelview: &Matrix) {
        if *modelview != self.state.modelview {
            self.change(Change::Modelview(*modelview));
        }
    }

    pub fn set_projection(&mut self, projection: &Projection) {
        if *projection != *self.state.projection {
            self.change(Change::Projection(Arc::new(projection.clone())));
        }
    }

    /// `GL_NORMALIZE` and `GL_RESCALE_NORMAL`.
    pub fn set_normal_scaling(&mut self, normalize: bool, rescale: bool) {
        if (normalize, rescale) != (self.state.normalize, self.state.rescale) {
            self.change(Change::NormalScaling { normalize, rescale });
        }
    }

    pub fn set_lighting(&mut self, lighting: Option<&Lighting>) {
        if lighting != self.state.lights.as_ref().map(|lights| &lights.model) {
            self.change(Change::Lights(lighting.map(|lighting| Arc::new(Lights::new(lighting)))));
        }
    }

    /// The front and back materials.
    pub fn set_materials(&mut self, materials: &[Material; 2]) {
        if self.stream.is_open() {
            self.stream.set_materials(materials);
        } else if *materials != self.state.materials {
            self.change(Change::Materials(Box::new(*materials)));
        }
    }

    pub fn set_tex_coords(&mut self, unit: usize, rules: &TexCoords) {
        let rules = Some(rules).filter(|rules| **rules != TexCoords::default());
        if rules != self.state.tex_coords[unit].as_deref() {
            self.change(Change::TexCoords { unit, rules: rules.cloned().map(Arc::new) });
        }
    }

    pub fn set_rasterization(&mut self, rasterization: &Rasterization) {
        if *rasterization != *self.state.rasterization {
            self.change(Change::Rasterization(Arc::new(rasterization.clone())));
        }
    }

    pub fn set_shading(&mut self, shading: Shading) {
        if shading != *self.state.shading {
            let shared = self.recent_shadings.find(|recent| **recent == shading).cloned();
            let shared = shared.unwrap_or_else(|| self.recent_shadings.add(Arc::new(shading)).clone());
            self.change(Change::Shading(shared));
        }
    }

    pub fn set_merge(&mut self, merge: &Merge) {
        if *merge != self.state.merge {
            self.change(Change::Merge(merge.clone()));
        }
    }

    /// While there is one, nothing is drawn. Each primitive that is in view widens it.
    pub fn set_hit(&mut self, hit: Option<&Hit>) {
        if hit != self.state.hit.as_ref() {
            self.change(Change::Hit(hit.cloned()));
        }
    }

    /// The attributes that a draw would now read. It needs no array for the others.
    pub fn attributes_read(&self) -> Attributes {
        let state = &self.state;
        let is_colored = state.layout.has(Varying::COLORS[0]) && !state.framebuffer.is_indexed();
        let common = [
            (Attribute::POSITION, true),
            (Attribute::COLOR, is_colored),
            (Attribute::NORMAL, state.needs_normals()),
            (Attribute::EDGE_FLAG, state.rasterization.fill != [Fill::Solid; 2]),
        ];
        state.layout.attributes
            | common.into_iter().filter(|&(_, is_read)| is_read).map(|(own, _)| own).collect::<Attributes>()
    }

    /// Comes before a change to a texture that queued drawing may still use, and takes a clone of its owner's `Arc`.
    /// It waits for that drawing, unless a copy would be quicker. Call `set_shading` before the next draw.
    pub fn release_texture(&mut self, texture: Arc<Texture>) {
        if let Some(journal) = &mut self.journal {
            journal.release_texture(&texture);
        }
        if self.state.shading.units.iter().any(|current| Arc::ptr_eq(&current.texture, &texture)) {
            self.set_shading(Shading { units: Vec::new(), ..*self.state.shading });
        }
        self.recent_shadings.clear();
        if Arc::strong_count(&texture) > 2 {
            if texture.bytes() > CHEAP_TEXTURE_BYTES { self.finish() } else { self.note_orphan(texture.bytes()) }
        }
    }

    /// Says that queued drawing may be all that keeps this much memory alive. It finishes once there is too much.
    pub fn note_orphan(&mut self, bytes: usize) {
        self.orphaned_bytes += bytes;
        if self.orphaned_bytes > MOST_ORPHANED_BYTES {
            self.finish();
        }
    }
}
