//! Whether a frame that has no depth test needs one. Its solid faces are drawn twice, small: as they were, and tested.

use std::sync::Arc;

use glbegin_raster::{Compare, DepthFormat, Fill, Framebuffer, MAX_DEPTH, Merge, Rect, Surface, SurfaceFormat};

use super::frame::Frame;
use super::replay::{Item, Replay, differ};
use super::view::{Extent, faces, is_perspective};

const SIDE: u32 = 64;
/// Faces that are nearer to each other than this share of all the depths, or so many steps, may be meant as layers.
const MARGIN: (f32, f32) = (0.05, 64.0);
/// Colours that are nearer to each other than this look right either way.
const TOLERANCE: u8 = 16;

/// Whether far faces hide near ones in more than a twentieth of what is drawn. `None` if that cannot be told.
pub(super) fn is_inside_out(frame: &Frame) -> Option<bool> {
    let solids = frame.draws().filter(|(record, primitives)| {
        record.settings.rasterization.fill == [Fill::Solid; 2] && faces(primitives).next().is_some()
    });
    let (first, _) = solids.clone().next().filter(|_| frame.journal.is_complete())?;
    // What has a projection of its own is laid over the scene.
    let solids = solids.filter(|(record, _)| record.settings.projection == first.settings.projection);
    // Flat layers under a parallel projection are a way to paint, whatever their z.
    let is_slanted = |face: [[f32; 4]; 3]| face[0][2] != face[1][2] || face[0][2] != face[2][2];
    if !is_perspective(&first.settings.transform()) && !solids.clone().any(|(_, own)| faces(own).any(is_slanted)) {
        return Some(false);
    }

    let region = Rect::sized(SIDE, SIDE);
    let new = |format| Surface::new(format, SIDE, SIDE, 1).ok();
    let depth = new(SurfaceFormat::Depth(DepthFormat::Fixed24));
    let small = Framebuffer { colors: [new(SurfaceFormat::RGBA), None], depth, ..Framebuffer::default() };
    let draw = |compare| {
        let mut replay = Replay::new(&small, None, region, 0)?;
        for (record, _) in solids.clone() {
            let mut settings = record.settings.clone();
            Arc::make_mut(&mut settings.projection).viewport.rect = region;
            settings.merge = Merge { depth_test: Some(compare), ..Merge::default() };
            replay.draw_with(Item(record, None), &settings);
        }
        let [colors, depths] = replay.picture();
        Some((colors, depths.into_iter().map(|depth| u32::from_le_bytes(depth) as f32).collect::<Vec<_>>()))
    };
    let (colors, depths) = draw(Compare::Always)?;
    let (tested_colors, tested_depths) = draw(Compare::LessOrEqual)?;

    let covered = (0..region.area()).filter(|&at| depths[at] < MAX_DEPTH as f32);
    let span = Extent::of(covered.clone().flat_map(|at| [depths[at], tested_depths[at]])).len();
    let is_wrong = |&at: &usize| {
        differ(colors[at], tested_colors[at], TOLERANCE)
            && depths[at] - tested_depths[at] > (MARGIN.0 * span).max(MARGIN.1)
    };
    Some(covered.clone().filter(is_wrong).count() > 4 + covered.count() / 20)
}
