//! Hands the renderer the state that has changed, just before it is needed.

use glbegin_raster::{Merge, Shading};

use crate::constants::*;
use crate::scale;
use crate::state::buffers::Role;
use crate::state::{fragment, rasterization};
use crate::{Context, Result};

impl Context {
    /// Call before anything that makes fragments.
    #[inline]
    pub(crate) fn prepare_to_draw(&mut self) -> Result {
        self.prepare_to_write()?;
        if let Some((name, flaw)) = self.explainer.take() {
            self.warn(format_args!("texture {name} is not used: {flaw}"));
        }
        self.note_draw();
        if self.capture.is_on() {
            self.prepare_to_capture();
        }
        Ok(())
    }

    /// Call before anything that changes pixels. It fails if the framebuffer is not complete.
    #[inline]
    pub(crate) fn prepare_to_write(&mut self) -> Result {
        self.update_renderer();
        self.framebuffers.has_changed_front |= self.framebuffers.draws_to_front;
        self.framebuffers.refusal.clone().map_or(Ok(()), Err)
    }

    /// When only the modelview matrix has changed, as between the shapes of a sketch, this is a few loads.
    #[inline]
    pub(crate) fn update_renderer(&mut self) {
        let Self { renderer, state, matrices, textures, framebuffers, .. } = self;
        if matrices.modelview.take_changed() {
            renderer.set_modelview(matrices.modelview.top());
        }
        let is_matrix_changed = matrices.projection.is_changed() | matrices.texture.is_changed();
        if state.is_changed() | is_matrix_changed | textures.is_changed() | framebuffers.is_changed() {
            self.send_changes();
        }
    }

    #[inline(never)]
    fn send_changes(&mut self) {
        if self.framebuffers.take_changed() {
            self.send_framebuffer();
        }
        let scale = self.scale_of(Role::Draw);
        let Self { renderer, state, matrices, textures, .. } = self;
        let toggled = state.enabled.take_toggled();
        let toggled = |groups: u32| toggled & groups != 0;
        let enabled = &state.enabled;

        if matrices.projection.take_changed() | state.view.take_changed() | toggled(GL_TRANSFORM_BIT) {
            let mut projection = state.view.projection(matrices.projection.top(), enabled);
            projection.viewport.rect = scale::enlarged(projection.viewport.rect, scale);
            renderer.set_projection(&projection);
            renderer.set_normal_scaling(enabled.has(GL_NORMALIZE), enabled.has(GL_RESCALE_NORMAL));
        }
        if state.lighting.take_changed() | toggled(GL_LIGHTING_BIT) {
            let tracking = state.color_material.tracking(enabled);
            renderer.set_lighting(enabled.has(GL_LIGHTING).then(|| state.lighting.terms(enabled, tracking)).as_ref());
        }
        if state.materials.take_changed() {
            renderer.set_materials(&state.materials.faces);
        }
        if matrices.texture.take_changed() | textures.take_generation_changed() | toggled(GL_TEXTURE_BIT) {
            textures.send_tex_coords(renderer, enabled, matrices);
        }
        if state.rasterization.take_changed() | toggled(rasterization::GROUPS) {
            let rules = state.rasterization.rules(enabled, state.view.is_upside_down());
            renderer.set_rasterization(&scale::widened(rules, scale, renderer.framebuffer().samples() > 1));
        }
        let is_merge_changed = state.fragment.take_changed() | state.buffers.take_changed() | toggled(fragment::GROUPS);
        if textures.take_units_changed() | state.fog.take_changed() | toggled(GL_FOG_BIT | GL_TEXTURE_BIT) {
            self.send_shading();
        }
        if is_merge_changed {
            let operations = self.state.fragment.operations(&self.state.enabled, self.is_indexed());
            let merge =
                self.masked(Merge { counter: self.queries.counter(), scissor: self.scissor_box(), ..operations });
            self.framebuffers.draws_to_front = self.is_drawing_to_window() && merge.targets[0];
            self.renderer.set_merge(&merge);
        }
    }

    /// `operations`, with the masks and the targets.
    pub(crate) fn masked(&self, operations: Merge) -> Merge {
        Merge { targets: self.color_targets(), ..self.state.buffers.masked(operations, self.is_indexed()) }
    }

    #[cold]
    fn send_framebuffer(&mut self) {
        let surfaces = self.surfaces(Role::Draw);
        self.framebuffers.refusal = surfaces.as_ref().err().cloned();
        self.renderer.set_framebuffer(&surfaces.unwrap_or_default());
        // A texture that is bound may have been drawn in.
        self.textures.touch();
        self.state.buffers.touch();
        self.rescale();
    }

    fn send_shading(&mut self) {
        let enabled = &self.state.enabled;
        let fog = enabled.has(GL_FOG).then(|| self.state.fog.terms());
        let fog_source = self.state.fog.source();
        let adds_secondary_color = enabled.has(GL_COLOR_SUM);
        let units = if self.is_indexed() { Vec::new() } else { self.applied_textures() };
        self.renderer.set_shading(Shading { units, adds_secondary_color, fog, fog_source });
    }
}
