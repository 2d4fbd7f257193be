//! All the groups of state together, as a context holds them and as the attribute stack saves them.

use glbegin_raster::{Attribute, Rect, Rgba, Vertex};

use crate::constants::*;
use crate::eval::Grids;
use crate::pixel::position::RasterPosition;
use crate::pixel::transfer::Transfer;
use crate::state::{Tracked, buffers, current, enable, fog, fragment, hints, lighting, material, rasterization, view};
use crate::table::Values;

/// The state that `PushAttrib` saves.
#[derive(Clone, Debug)]
pub(crate) struct State {
    /// The values that the next vertex takes.
    pub(crate) current: Vertex,
    pub(crate) enabled: enable::Enabled,
    pub(crate) view: Tracked<view::View>,
    pub(crate) lighting: Tracked<lighting::Lighting>,
    pub(crate) materials: Tracked<material::Materials>,
    pub(crate) color_material: material::ColorMaterial,
    pub(crate) rasterization: Tracked<rasterization::Rasterization>,
    pub(crate) fog: Tracked<fog::Fog>,
    pub(crate) fragment: Tracked<fragment::Fragment>,
    pub(crate) buffers: Tracked<buffers::Buffers>,
    pub(crate) hints: hints::Hints,
    /// The texture unit that commands reach.
    pub(crate) active_texture: usize,
    pub(crate) raster: RasterPosition,
    pub(crate) transfer: Transfer,
    pub(crate) accum_clear: Rgba,
    pub(crate) grids: Grids,
    pub(crate) matrix_mode: u32,
    pub(crate) list_base: u32,
    /// Only in a saved copy: what `DrawBuffer` and `ReadBuffer` had chosen in framebuffer objects.
    pub(crate) chosen_points: [Option<Option<usize>>; 2],
}

impl State {
    pub(crate) fn new(bounds: Rect, double_buffered: bool) -> Self {
        Self {
            current: Vertex::default(),
            enabled: enable::Enabled::default(),
            view: Tracked::new(view::View::new(bounds)),
            lighting: Tracked::default(),
            materials: Tracked::default(),
            color_material: material::ColorMaterial::default(),
            rasterization: Tracked::default(),
            fog: Tracked::default(),
            fragment: Tracked::new(fragment::Fragment::new(bounds)),
            buffers: Tracked::new(buffers::Buffers::new(double_buffered)),
            hints: hints::Hints::default(),
            active_texture: 0,
            raster: RasterPosition::default(),
            transfer: Transfer::default(),
            accum_clear: [0.0; 4],
            grids: Grids::default(),
            matrix_mode: GL_MODELVIEW,
            list_base: 0,
            chosen_points: [None; 2],
        }
    }

    /// Whether the renderer's copy of any group is out of date.
    #[inline]
    pub(crate) fn is_changed(&self) -> bool {
        self.enabled.is_toggled()
            | self.view.is_changed()
            | self.lighting.is_changed()
            | self.materials.is_changed()
            | self.rasterization.is_changed()
            | self.fog.is_changed()
            | self.fragment.is_changed()
            | self.buffers.is_changed()
    }

    /// Brings the materials that follow the current colour up to date.
    pub(crate) fn settle_materials(&mut self) {
        for (face, tracking) in self.color_material.tracking(&self.enabled).into_iter().enumerate() {
            if let Some(which) = tracking {
                material::paint(&mut self.materials.faces[face], which, self.current.get(Attribute::COLOR));
            }
        }
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let found = match pname {
            GL_MATRIX_MODE => Some(Values::integer(self.matrix_mode)),
            GL_LIST_BASE => Some(Values::integer(self.list_base)),
            _ => self.enabled.get(pname, self.active_texture).map(Values::boolean),
        };
        found
            .or_else(|| current::query(&self.current, self.active_texture, pname))
            .or_else(|| self.view.query(pname))
            .or_else(|| self.lighting.query(pname))
            .or_else(|| self.color_material.query(pname))
            .or_else(|| self.rasterization.query(pname))
            .or_else(|| self.fog.query(pname))
            .or_else(|| self.fragment.query(pname))
            .or_else(|| self.buffers.query(pname))
            .or_else(|| self.hints.query(pname))
            .or_else(|| self.raster.query(pname, self.active_texture))
            .or_else(|| self.transfer.query(pname))
            .or_else(|| crate::pixel::accumulation::query(self.accum_clear, pname))
            .or_else(|| self.grids.query(pname))
    }

    /// Takes back from `saved` the attribute groups in `mask` (tables 6.4 to 6.20).
    pub(super) fn restore(&mut self, saved: &Self, mask: u32) {
        let has = |group: u32| mask & group != 0;
        self.enabled.restore(&saved.enabled, mask);
        if has(GL_VIEWPORT_BIT | GL_TRANSFORM_BIT) {
            self.view.restore(&saved.view, mask);
            self.rasterization.touch();
        }
        if has(rasterization::GROUPS | GL_LIGHTING_BIT | GL_POLYGON_STIPPLE_BIT) {
            self.rasterization.restore(&saved.rasterization, mask);
        }
        if has(fragment::GROUPS | GL_PIXEL_MODE_BIT) {
            self.fragment.restore(&saved.fragment, mask);
            self.buffers.restore(&saved.buffers, mask);
        }
        if has(GL_CURRENT_BIT) {
            self.current = saved.current;
            self.raster = saved.raster;
        }
        if has(GL_TEXTURE_BIT) {
            self.active_texture = saved.active_texture;
        }
        if has(GL_PIXEL_MODE_BIT) {
            self.transfer.restore(&saved.transfer);
        }
        if has(GL_ACCUM_BUFFER_BIT) {
            self.accum_clear = saved.accum_clear;
        }
        if has(GL_EVAL_BIT) {
            self.grids = saved.grids;
        }
        if has(GL_LIGHTING_BIT) {
            self.lighting.set(&saved.lighting);
            self.materials.set(&saved.materials);
            self.color_material = saved.color_material;
        }
        if has(GL_FOG_BIT) {
            self.fog.set(&saved.fog);
        }
        if has(GL_HINT_BIT) {
            self.hints = saved.hints;
        }
        if has(GL_TRANSFORM_BIT) {
            self.matrix_mode = saved.matrix_mode;
        }
        if has(GL_LIST_BIT) {
            self.list_base = saved.list_base;
        }
    }
}
