//! Shapes and cameras that give a picture, but not the one that was meant.

use glbegin_raster::{Compare, Fill, FogMode, FogSource, Matrix, Mode, Primitive, Primitives, Record};

use super::frame::{all_positions, positions, primitives};
use super::hint::{Hint, number};
use super::view::{Extent, clip_distances, dot, face_normal, faces, is_perspective};

/// For polygons that are given in pixels, to a view that is two units wide.
pub(super) fn pixel_coordinates(record: &Record) -> Option<Hint> {
    const FAR_OUT: f32 = 40.0;
    let primitives = primitives(record).filter(|primitives| faces(primitives).next().is_some())?;
    if record.settings.transform() != Matrix::IDENTITY {
        return None;
    }
    let [across, up] = [0, 1].map(|axis| Extent::of(all_positions(primitives).map(|position| position[axis])));
    (across.len() >= FAR_OUT && up.len() >= FAR_OUT).then(|| {
        let text = format!(
            "the view has x and y from -1 to 1, and so only a speck of what lies at x = {across} and y = {up}. \
             For other coordinates, such as pixels, use glOrtho"
        );
        Hint::new("pixel coordinates", text)
    })
}

/// For a window that `filler` fills with one colour, by being far larger than the view. `records` are all the draws.
pub(super) fn engulfed<'a>(filler: &Record, records: impl Iterator<Item = &'a Record>) -> Option<Hint> {
    let transform = filler.settings.transform();
    if !is_perspective(&transform) {
        return pixel_coordinates(filler);
    }
    let lens = &filler.settings.projection.matrix;
    let angle = 2.0 * lens.0[1][1].abs().recip().atan().to_degrees();
    if is_perspective(lens) && angle < std::f32::consts::PI {
        let angle = number(angle);
        let text = format!("one colour fills a field of view of only {angle} degrees. gluPerspective takes no radians");
        return Some(Hint::new("narrow view", text));
    }
    let alike = records.filter(|record| record.settings.modelview == filler.settings.modelview).filter_map(primitives);
    let clip: Vec<_> = alike.flat_map(all_positions).map(|position| transform.transform(position)).collect();
    let extents = [0, 1, 3].map(|axis| Extent::of(clip.iter().map(|vertex| vertex[axis])));
    // One quad may pass the camera on all sides, as a floor does.
    let surrounds = clip.len() > 6 && extents.iter().all(|extent| extent.0 < 0.0 && extent.1 > 0.0);
    let text = "the camera is inside what was drawn, which fills the window with one colour. \
                Move that down -z with glTranslate, or the camera back with gluLookAt";
    surrounds.then(|| Hint::new("inside", text))
}

/// For a perspective whose depths run backwards, under a test that does not.
pub(super) fn swapped_planes(record: &Record) -> Option<Hint> {
    let settings = &record.settings;
    let transform = Some(settings.transform()).filter(is_perspective)?;
    let [near, far] = clip_distances(&transform);
    let keeps_least = matches!(settings.merge.depth_test, Some(Compare::Less | Compare::LessOrEqual));
    let is_usual = settings.projection.viewport.depth_range == [0.0, 1.0] && !settings.projection.is_zero_to_one;
    (0.0 < far && far < near && keeps_least && is_usual && !is_perspective(&settings.modelview)).then(|| {
        let [near, far] = [near, far].map(number);
        let text = format!("near and far are swapped, at {near} and {far}, so far faces hide near ones");
        Hint::new("swapped planes", text)
    })
}

/// For a few flat quads or polygons, of which most fold over themselves when they are cut into a fan of triangles.
pub(super) fn folded(record: &Record, primitives: &Primitives) -> Option<Hint> {
    /// More are a mesh that was worked out, where a fold may be a twist that was meant.
    const FEW: usize = 24;

    let is_folded = |primitive: &&Primitive| {
        let corners: Vec<_> = positions(primitives, primitive.vertices.clone()).collect();
        let normals: Vec<_> = corners[1..].windows(2).map(|pair| face_normal([corners[0], pair[0], pair[1]])).collect();
        let widest = normals.iter().copied().max_by(|a, b| dot(*a, *a).total_cmp(&dot(*b, *b))).unwrap_or_default();
        normals.iter().any(|&normal| {
            let along = dot(normal, widest);
            along < -0.2 * dot(widest, widest) && along * along > 0.99 * dot(normal, normal) * dot(widest, widest)
        })
    };
    let settings = &record.settings;
    // The stencil buffer is a way to fill any outline from its fan.
    let is_plain = settings.rasterization.fill == [Fill::Solid; 2] && settings.merge.stencil_test.is_none();
    if !is_plain || primitives.tally.total() > FEW {
        return None;
    }
    let folded = primitives.list.iter().filter(|it| matches!(it.mode, Mode::Quads | Mode::Polygon)).filter(is_folded);
    let text = match folded.clone().next()?.vertices.len() {
        4 => "a quad crosses itself or is concave. Its vertices must go in order around a convex outline",
        _ => "GL_POLYGON fills only convex outlines, and this is not one. Cut it into triangles, as gluNewTess does",
    };
    (2 * folded.count() >= primitives.list.len()).then(|| Hint::new("folded", text))
}

/// Whether fog leaves less than a twentieth of the colour at every vertex, and at every point between them.
pub(super) fn is_lost_in_fog(record: &Record, primitives: &Primitives) -> bool {
    const FAINT: f32 = 0.05;

    let settings = &record.settings;
    let Some(fog) = settings.shading.fog.filter(|_| settings.shading.fog_source == FogSource::Depth) else {
        return false;
    };
    let depths = Extent::of(all_positions(primitives).map(|position| settings.modelview.transform(position)[2]));
    let nearest = 0.0_f32.max(depths.0).max(-depths.1);
    let kept = match fog.mode {
        FogMode::Linear if fog.end <= fog.start => 1.0,
        FogMode::Linear => (fog.end - nearest) / (fog.end - fog.start),
        FogMode::Exp => (-fog.density * nearest).exp(),
        FogMode::Exp2 => (-(fog.density * nearest).powi(2)).exp(),
    };
    kept < FAINT
}
