//! A pipeline: all that the fragments of one operation have in common, worked out once from the state.
//!
//! Setup reads it to know what to put in a shape, and the tiles read it to know which shortcuts are safe.

mod blend;
mod clear;
mod key;
mod merge;
mod stencil;

pub(crate) use self::blend::ColorOp;
pub(crate) use self::clear::ClearValues;
pub(crate) use self::key::Key;
pub(crate) use self::merge::Merger;
use crate::batch::{Class, PixelKind};
use crate::depth::DepthEncoder;
use crate::grid::{BLOCK, SampleOffsets};
use crate::shade::{Coverage, Fragments, Shader};
use crate::state::State;
use crate::{Compare, Rect};

/// When the stencil and depth tests run. The sooner, the fewer hidden fragments are shaded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Testing {
    /// As blocks are found.
    Early,
    /// After shading, which may discard fragments. What is hidden already is dropped before it.
    Twice,
    /// Only after shading: hidden fragments matter too, or one coverage stands for several samples.
    Late,
}

#[derive(Debug)]
pub(crate) struct Pipeline {
    pub(crate) shader: Shader,
    pub(crate) merger: Merger,
    pub(crate) depth_encoder: DepthEncoder,
    pub(crate) testing: Testing,
    /// Whether what lies beyond the stored depths may be dropped untested.
    pub(crate) skips_hidden: bool,
    /// Whether a fragment that passes the early test replaces the pixel, so that those under it need no shading.
    pub(crate) paints_over: bool,
    /// Whether a shape that fills a tile hides all that lies under it, whether drawn before it or after.
    pub(crate) occludes: bool,
    pub(crate) is_multisampled: bool,
    pub(crate) sample_offsets: &'static SampleOffsets,
    /// Whether setup may rasterize and shade shapes of a few pixels itself.
    pub(crate) allows_micro: bool,
    /// Each shape is a point of one pixel, which keeps its vertex's colour.
    pub(crate) has_plain_dots: bool,
    /// The polygon stipple, as the coverage of each of 8×8 blocks.
    pub(crate) stipple: Option<Box<[u32; 64]>>,
    /// The pixels that may be touched.
    pub(crate) bounds: Rect,
}

impl Pipeline {
    /// What it reads of the state must be in its [`Key`].
    pub(crate) fn for_primitives(state: &State, class: Class) -> Self {
        let rasterization = &*state.rasterization;
        let is_multisampled = state.is_multisampled();
        let coverage = match class {
            Class::Point if rasterization.smooth_points && rasterization.sprites.is_none() => Coverage::Disc,
            Class::Line if rasterization.smooth_lines && !is_multisampled => Coverage::Edges,
            Class::Triangle if rasterization.smooth_polygons && !is_multisampled => Coverage::Edges,
            _ => Coverage::Full,
        };
        let line_stipple = rasterization.line_stipple.filter(|_| class == Class::Line);
        let shader = Shader::new(state, Fragments::Primitives { coverage, line_stipple });
        let merger = Merger::new(state);
        let has_one_coverage = state.framebuffer.grid.samples > 1 && !is_multisampled;
        // Queued fragments can only make the other depth tests harder to pass.
        let only_tightens = !merger.writes_depth || !matches!(state.merge.depth_test, Some(Compare::NotEqual));
        let testing = match (has_one_coverage, shader.discards()) {
            (false, false) => Testing::Early,
            (false, true) if merger.ignores_hidden() && only_tightens => Testing::Twice,
            _ => Testing::Late,
        };
        let mut bounds = state.bounds();
        if class == Class::Triangle {
            bounds = bounds.intersect(&state.projection.viewport.rect);
        }
        let stipple = rasterization.polygon_stipple.as_ref().filter(|_| class == Class::Triangle).map(stipple_blocks);
        let paints_over = testing == Testing::Early && merger.is_opaque();
        let keeps_order = merger.depth.is_none() || merger.keeps_nearest && merger.writes_depth;
        Self {
            skips_hidden: testing != Testing::Late && merger.keeps_nearest && merger.ignores_hidden(),
            occludes: paints_over && keeps_order && merger.only_writes() && stipple.is_none(),
            paints_over,
            has_plain_dots: class == Class::Point
                && !is_multisampled
                && shader.is_plain()
                && rasterization.has_one_pixel_points(),
            allows_micro: !is_multisampled && stipple.is_none(),
            bounds: if bounds.is_empty() { Rect::default() } else { bounds },
            depth_encoder: state.depth_encoder(),
            sample_offsets: state.framebuffer.sample_offsets,
            shader,
            merger,
            testing,
            is_multisampled,
            stipple,
        }
    }

    pub(crate) fn for_pixels(state: &State, kind: PixelKind) -> Self {
        Self {
            shader: Shader::new(state, Fragments::Pixels),
            merger: if kind == PixelKind::Stencil { Merger::for_stencil_pixels(state) } else { Merger::new(state) },
            depth_encoder: state.depth_encoder(),
            testing: Testing::Late,
            skips_hidden: false,
            is_multisampled: false,
            sample_offsets: state.framebuffer.sample_offsets,
            paints_over: false,
            occludes: false,
            has_plain_dots: false,
            allows_micro: false,
            stipple: None,
            bounds: Rect::default(),
        }
    }
}

fn stipple_blocks(rows: &[u32; 32]) -> Box<[u32; 64]> {
    Box::new(std::array::from_fn(|block| {
        let x = block % 8 * BLOCK;
        let y = block / 8 * BLOCK;
        (0..BLOCK).map(|line| (rows[y + line] >> x & 0xF) << (line * BLOCK)).sum()
    }))
}
