//! The whole of the state as one value, which a batch starts from and changes step by step.

use std::sync::Arc;

use super::layout::Layout;
use super::lights::Lights;
use super::{Hit, Material, Merge, Projection, Rasterization, Shading, TexCoords};
use crate::depth::DepthEncoder;
use crate::grid::HALF_PIXEL;
use crate::surface::FramebufferFormat;
use crate::{Matrix, Rect, TEXTURE_UNITS};

/// All that a draw depends on. The large and slow-changing groups are shared, so a copy is cheap.
#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub(crate) modelview: Matrix,
    pub(crate) projection: Arc<Projection>,
    pub(crate) normalize: bool,
    pub(crate) rescale: bool,
    pub(crate) lights: Option<Arc<Lights>>,
    pub(crate) materials: [Material; 2],
    /// For each unit; `None` leaves a vertex's coordinates as they are.
    pub(crate) tex_coords: [Option<Arc<TexCoords>>; TEXTURE_UNITS],
    pub(crate) rasterization: Arc<Rasterization>,
    pub(crate) shading: Arc<Shading>,
    pub(crate) merge: Merge,
    /// Primitives widen it, and are not drawn.
    pub(crate) hit: Option<Hit>,
    /// This and the next stay the same throughout a batch.
    pub(crate) framebuffer: FramebufferFormat,
    /// Primitives are kept for the caller, as for feedback, and not drawn.
    pub(crate) capturing: bool,
    /// Follows from all the rest.
    pub(crate) layout: Layout,
}

#[derive(Clone, Debug)]
pub(crate) enum Change {
    Modelview(Matrix),
    Projection(Arc<Projection>),
    NormalScaling { normalize: bool, rescale: bool },
    Lights(Option<Arc<Lights>>),
    Materials(Box<[Material; 2]>),
    TexCoords { unit: usize, rules: Option<Arc<TexCoords>> },
    Rasterization(Arc<Rasterization>),
    Shading(Arc<Shading>),
    Merge(Merge),
    Hit(Option<Hit>),
}

impl Change {
    /// Whether only the vertex stage sees it, so that primitives on both sides can share a vector.
    pub(crate) fn is_per_vertex(&self) -> bool {
        matches!(self, Self::Modelview(_) | Self::NormalScaling { .. } | Self::Materials(_) | Self::TexCoords { .. })
    }
}

impl State {
    #[inline]
    pub(crate) fn apply(&mut self, change: &Change) {
        match change {
            Change::Modelview(modelview) => return self.modelview = *modelview,
            Change::Materials(materials) => return self.materials = **materials,
            Change::Projection(projection) => return self.projection = projection.clone(),
            Change::NormalScaling { normalize, rescale } => {
                self.normalize = *normalize;
                self.rescale = *rescale;
            }
            Change::Lights(lights) => self.lights = lights.clone(),
            Change::TexCoords { unit, rules } => self.tex_coords[*unit] = rules.clone(),
            Change::Rasterization(rasterization) => self.rasterization = rasterization.clone(),
            Change::Shading(shading) => self.shading = shading.clone(),
            Change::Merge(merge) => self.merge = merge.clone(),
            Change::Hit(hit) => self.hit = hit.clone(),
        }
        self.update_layout();
    }

    /// To be called after a change that does not go through [`Self::apply`].
    pub(crate) fn update_layout(&mut self) {
        let mut layout = Layout::default();
        if self.capturing || self.hit.is_none() && self.needs_colors() {
            layout.add_colors(self.lights.as_ref().map(|lights| &lights.model), &self.shading, &self.framebuffer);
            match self.capturing {
                true => layout.add_captured_coords(&self.tex_coords, &self.shading),
                false => layout.add_coords(&self.shading),
            }
        }
        if self.rasterization.point_attenuation.is_some() {
            layout.add_point_sizes();
        }
        self.layout = layout;
    }

    /// Whether anything reaches the framebuffer.
    #[inline(always)]
    pub(crate) fn draws(&self) -> bool {
        !self.capturing && self.hit.is_none()
    }

    /// The colour surfaces that are written.
    #[inline]
    pub(crate) fn targets(&self) -> [bool; 2] {
        [0, 1].map(|at| self.merge.targets[at] && self.framebuffer.has_colors[at] && self.merge.color_mask != 0)
    }

    /// If not, as for a shadow map, nothing is lit, interpolated or shaded.
    fn needs_colors(&self) -> bool {
        self.targets() != [false; 2] || self.merge.alpha_test.is_some() || self.merge.sample_coverage.is_some()
    }

    pub(crate) fn needs_normals(&self) -> bool {
        self.lights.is_some() || self.tex_coords.iter().flatten().any(|rules| rules.needs_normal())
    }

    #[inline(always)]
    pub(crate) fn is_multisampled(&self) -> bool {
        self.rasterization.multisample && self.framebuffer.grid.samples > 1
    }

    /// The pixels that drawing may touch.
    pub(crate) fn bounds(&self) -> Rect {
        let whole = self.framebuffer.grid.rect();
        self.merge.scissor.map_or(whole, |scissor| scissor.intersect(&whole))
    }

    /// How far from a pixel's centre a triangle can be, in subpixels, and still touch it.
    #[inline(always)]
    pub(crate) fn triangle_reach(&self) -> i32 {
        if self.rasterization.smooth_polygons || self.is_multisampled() { HALF_PIXEL } else { 0 }
    }

    /// An interpolated depth as selection reports it.
    pub(crate) fn window_depth(&self, depth: f32) -> f32 {
        let [near, far] = self.projection.viewport.depth_range;
        (depth / self.framebuffer.depth.scale()).max(near.min(far)).min(near.max(far))
    }

    pub(crate) fn depth_encoder(&self) -> DepthEncoder {
        let range = if self.projection.clamps_depth { self.projection.viewport.depth_range } else { [0.0, 1.0] };
        DepthEncoder::new(self.framebuffer.depth, range)
    }
}
