//! Hands the renderer the state that has changed, just before it is needed.

use glbegin_raster::Shading;

use crate::Context;
use crate::constants::*;

impl Context {
    /// Call before anything that draws.
    #[inline]
    pub(crate) fn prepare_to_draw(&mut self) {
        self.update_renderer();
        self.explainer.explain(&mut self.errors);
        if self.capture.is_on() {
            self.collect_captured();
        }
    }

    /// When only the modelview matrix has changed, as between the shapes of a sketch, this is a few loads.
    #[inline]
    pub(crate) fn update_renderer(&mut self) {
        let Self { renderer, state, matrices, textures, .. } = self;
        if matrices.modelview.take_changed() {
            renderer.set_modelview(matrices.modelview.top());
        }
        if state.is_changed() | matrices.projection.is_changed() | matrices.texture.is_changed() | textures.is_changed()
        {
            self.send_changes();
        }
    }

    #[inline(never)]
    fn send_changes(&mut self) {
        let Self { renderer, state, matrices, textures, explainer, .. } = self;
        let toggled = state.enabled.take_toggled();
        let toggled = |groups: u32| toggled & groups != 0;
        let enabled = &state.enabled;

        if matrices.projection.take_changed() | state.view.take_changed() | toggled(GL_TRANSFORM_BIT) {
            renderer.set_projection(&state.view.projection(matrices.projection.top(), enabled));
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
        if state.rasterization.take_changed() | toggled(crate::state::rasterization::GROUPS) {
            renderer.set_rasterization(&state.rasterization.rules(enabled));
        }
        if textures.take_units_changed() | state.fog.take_changed() | toggled(GL_FOG_BIT | GL_TEXTURE_BIT) {
            let texturing = textures.applied(enabled, explainer).into_iter().find(|texturing| texturing.unit == 0);
            renderer.set_shading(Shading { texturing, fog: enabled.has(GL_FOG).then(|| state.fog.terms()) });
        }
        if state.fragment.take_changed() | state.buffers.take_changed() | toggled(crate::state::fragment::GROUPS) {
            renderer.set_merge(&state.buffers.masked(state.fragment.operations(enabled)));
        }
    }
}
