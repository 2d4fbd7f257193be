//! Puts a draw's fate into words: what happened, with the values that decided it, and what to change.
//!
//! The sentences here are for [`super::hint::Subject::fill`].

use glbegin_raster::{Attribute, BlendFactor, Compare, Content, FogMode, Mode, Record, Rect, Settings, StencilTest};

use super::frame::{Frame, clears_depth, primitives, some_vertices};
use super::hint::{Hint, comparison, depth, fractions, number};
use super::lighting;
use super::replay::{Pixel, Stage};

pub(super) const DEPTH_NEVER_CLEARED: &str = "depth never cleared";

/// By [`Mode`]. Their numbers are too small to tell them from other constants.
const MODE_NAMES: [&str; 10] = [
    "GL_POINTS",
    "GL_LINES",
    "GL_LINE_LOOP",
    "GL_LINE_STRIP",
    "GL_TRIANGLES",
    "GL_TRIANGLE_STRIP",
    "GL_TRIANGLE_FAN",
    "GL_QUADS",
    "GL_QUAD_STRIP",
    "GL_POLYGON",
];

/// One of a draw's fragments, and what lay in its pixel. A draw may touch no pixel's centre, and have none to show.
pub(super) type Evidence = Option<(Pixel, Pixel)>;

/// What a test did, for a stage that is one.
pub(super) fn failure(stage: Stage, settings: &Settings, evidence: Evidence) -> String {
    let merge = &settings.merge;
    let detail = |tell: &dyn Fn(Pixel, Pixel) -> String| evidence.map(|(new, old)| tell(new, old)).unwrap_or_default();
    match (stage, merge.alpha_test, merge.stencil_test, merge.depth_test) {
        (Stage::DepthClipping, ..) => "[is|are] clipped by the near or the far plane".into(),
        (Stage::ClipPlanes, ..) => {
            let planes = (0..).zip(settings.projection.clip_planes).filter(|(_, plane)| plane.is_some());
            let names: Vec<_> = planes.map(|(index, _)| format!("GL_CLIP_PLANE{index}")).collect();
            format!("[is|are] clipped by {}", names.join(" or "))
        }
        (Stage::Culling, ..) => {
            let rasterization = &settings.rasterization;
            let side = match rasterization.cull {
                [true, true] => return "[is|are] culled, since glCullFace was given GL_FRONT_AND_BACK".into(),
                [true, false] => "front",
                [false, _] => "back",
            };
            let is_clockwise = rasterization.cull[0] == rasterization.front_is_clockwise;
            let winding = if is_clockwise { "clockwise" } else { "counter-clockwise" };
            format!("[is|are] culled as [a {side} face|{side} faces]: [its|their] vertices run {winding} in the window")
        }
        (Stage::Scissor, ..) => {
            let Rect { x, y, width, height } = merge.scissor.unwrap_or_default();
            format!("[fails|fail] the scissor test, being outside glScissor({x}, {y}, {width}, {height})")
        }
        (Stage::Stipple, ..) => "[is|are] masked out by the stipple pattern".into(),
        (Stage::AlphaTest, Some((compare, reference)), ..) => {
            let alpha = evidence
                .map_or("alpha".into(), |(new, _)| format!("alpha {}", number(f32::from(new.color[3]) / 255.0)));
            format!("[fails|fail] the alpha test: {alpha} is not {} {}", comparison(compare), number(reference))
        }
        (Stage::StencilTest, _, Some(StencilTest { compare, reference, mask, .. }), _) => {
            let mask = if mask == u8::MAX { String::new() } else { format!(", under the mask {mask:#x}") };
            let compare = comparison(compare);
            let detail = detail(&|_, old| {
                format!(": the reference {reference} is not {compare} the stored {}{mask}", old.stencil)
            });
            format!("[fails|fail] the stencil test{detail}")
        }
        (Stage::DepthTest, .., Some(compare)) => {
            let compare = comparison(compare);
            let detail = detail(&|new, old| {
                format!(": depth {} is not {compare} the stored {}", depth(new.depth), depth(old.depth))
            });
            format!("[fails|fail] the depth test{detail}")
        }
        _ => "[loses|lose] every sample to GL_SAMPLE_COVERAGE or GL_SAMPLE_ALPHA_TO_COVERAGE".into(),
    }
}

/// The cause, and a sentence with what to change, for a draw that a test stopped.
pub(super) fn explain_stopped(
    frame: &Frame,
    record: &Record,
    stage: Stage,
    evidence: Evidence,
) -> (&'static str, String) {
    let settings = &record.settings;
    let (cause, remedy) = match stage {
        Stage::DepthClipping => ("out of view", "Move the planes, or what is drawn"),
        Stage::ClipPlanes => ("clip plane", "A plane keeps the side where Ax + By + Cz + D >= 0: look at glClipPlane"),
        Stage::Culling => ("culled", "Reverse their order, change glFrontFace or glCullFace, or disable GL_CULL_FACE"),
        Stage::Scissor => {
            ("scissor", "That box is in pixels from the bottom left: change it, or disable GL_SCISSOR_TEST")
        }
        Stage::Stipple => ("stipple", "Only the bits that are set in glLineStipple or glPolygonStipple draw"),
        Stage::AlphaTest => ("alpha test", "Change the alpha or glAlphaFunc, or disable GL_ALPHA_TEST"),
        Stage::StencilTest => ("stencil test", "Draw the mask first, change glStencilFunc, or disable GL_STENCIL_TEST"),
        Stage::DepthTest => depth_remedy(frame, record, evidence),
        _ => ("coverage", "Change the alpha or glSampleCoverage"),
    };
    (cause, format!("$ {}. {remedy}", failure(stage, settings, evidence)))
}

fn depth_remedy(frame: &Frame, record: &Record, evidence: Evidence) -> (&'static str, &'static str) {
    let earlier = frame.journal.records.iter().take_while(|other| !std::ptr::eq(*other, record));
    let clear = earlier.filter(|other| clears_depth(other)).last();
    let (new, old) = evidence.unwrap_or_default();
    let cleared_to = |clear: &Record| matches!(clear.content, Content::Clear(it) if it.depth.is_some_and(|it| (it - old.depth).abs() < 1e-6));
    match (record.settings.merge.depth_test, clear) {
        (Some(Compare::Never), _) => ("depth function", "Give glDepthFunc GL_LESS"),
        (Some(Compare::Less), _) if new.depth >= 1.0 && old.depth >= 1.0 => (
            "depth at the far plane",
            "That is on the far plane: move that, or look at the near plane and glDepthRange",
        ),
        (_, None) if old.depth < 1.0 => {
            (DEPTH_NEVER_CLEARED, "Old depths are still there: add GL_DEPTH_BUFFER_BIT to glClear")
        }
        (_, Some(clear)) if !clear.settings.merge.depth_mask && old.depth < 1.0 => {
            (DEPTH_NEVER_CLEARED, "glClear leaves the old depths while glDepthMask is false: set that to true first")
        }
        (Some(Compare::Less | Compare::LessOrEqual), Some(clear)) if cleared_to(clear) => {
            ("clear depth", "That is the value of glClearDepth, which should be 1")
        }
        (Some(Compare::Less), _) if new.depth == old.depth => {
            ("hidden", "What was drawn first at one depth wins: give glDepthFunc GL_LEQUAL, or disable GL_DEPTH_TEST")
        }
        (Some(Compare::Less | Compare::LessOrEqual), _) => ("hidden", "Something that was drawn earlier is in front"),
        _ => ("depth function", "Give glDepthFunc GL_LESS, or change glClearDepth to suit"),
    }
}

/// The cause, and a sentence with what to change, for a draw whose fragments passed and changed nothing.
pub(super) fn explain_unseen(record: &Record, stage: Option<Stage>, evidence: Evidence) -> (&'static str, String) {
    let settings = &record.settings;
    let (new, old) = evidence.unwrap_or_default();
    let background = format!("the colour of the background, {}", fractions(&old.color[..3]));
    match stage {
        Some(Stage::ColorMask) if settings.merge.targets == [false; 2] => {
            ("draw buffer", "$ [is|are] drawn in no buffer, since glDrawBuffer was given GL_NONE".into())
        }
        Some(Stage::ColorMask) => {
            ("colour mask", "$ [is|are] drawn while glColorMask keeps [its|their] colour from being written".into())
        }
        Some(Stage::LogicOp) => {
            ("logic op", "$ [leaves|leave] the colours as they were, under the operation of glLogicOp".into())
        }
        Some(Stage::Blending) => {
            let source = settings.merge.blend.map(|blend| blend.rgb.source);
            if new.color[3] <= 2 && source == Some(BlendFactor::SrcAlpha) {
                let origin = if settings.shading.units.is_empty() { "colour" } else { "colour or the texture" };
                (
                    "transparent",
                    format!(
                        "$ [is|are] blended with an alpha of 0, which is transparent. Give the {origin} an alpha of 1"
                    ),
                )
            } else {
                let usual = "glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)";
                (
                    "blending",
                    format!(
                        "$ [is|are] blended from {} to {background}. The usual factors are {usual}",
                        fractions(&new.color)
                    ),
                )
            }
        }
        Some(Stage::Fog) => {
            ("fog", format!("$ [is|are] lost in fog, which has {background}. {}", fog_remedy(settings)))
        }
        Some(Stage::Texturing) => {
            let remedy = "Look at its image and at glTexCoord, or disable GL_TEXTURE_2D for what has no texture";
            ("texture colour", format!("$ [takes|take] {background}, from the texture. {remedy}"))
        }
        Some(Stage::Lighting) => {
            let flaw = primitives(record).and_then(|primitives| lighting::darkness([(record, primitives)].into_iter()));
            let (cause, reason) = flaw.unwrap_or(("dark", "look at glMaterial and glLight".into()));
            (cause, format!("$ [is|are] lit to {background}: {reason}"))
        }
        _ => ("same colour", format!("$ [has|have] {background}. {}", color_remedy(record))),
    }
}

pub(super) fn fog_remedy(settings: &Settings) -> String {
    let fog = settings.shading.fog.unwrap_or_default();
    match fog.mode {
        FogMode::Linear => format!("Raise GL_FOG_END from {}", number(fog.end)),
        FogMode::Exp | FogMode::Exp2 => format!("Lower GL_FOG_DENSITY from {}", number(fog.density)),
    }
}

fn color_remedy(record: &Record) -> &'static str {
    let color = match &record.content {
        Content::Primitives(primitives) => some_vertices(primitives).next().map(|vertex| vertex.get(Attribute::COLOR)),
        Content::Image(kept) if matches!(kept.image().pixels, glbegin_raster::Pixels::Bitmap(_)) => {
            return "A bitmap has the colour that glColor had set when glRasterPos was called";
        }
        _ => None,
    };
    let Some([red, green, blue, _]) = color else { return "Look at the pixels that it was given" };
    let brightest = red.max(green).max(blue);
    if brightest > 1.0 {
        "A glColor of floats runs from 0 to 1: use glColor3ub for 0 to 255"
    } else if brightest > 0.0 && brightest < 0.02 {
        "A glColor of integers runs over their type's whole range: use glColor3f for 0 to 1, or glColor3ub for 0 to 255"
    } else if brightest == 0.0 && !record.settings.shading.units.is_empty() {
        "The texture is multiplied by glColor: make that white"
    } else {
        "Change glColor or glClearColor"
    }
}

/// For a draw that has vertices left over, or no others.
pub(super) fn too_few(record: &Record) -> Option<Hint> {
    let primitives = primitives(record)?;
    let (mode, left) = primitives.leftover?;
    let needs = match mode {
        Mode::Points => return None,
        Mode::Lines => "2 vertices for each line",
        Mode::LineLoop | Mode::LineStrip => "at least 2 vertices",
        Mode::Triangles => "3 vertices for each triangle",
        Mode::TriangleStrip | Mode::TriangleFan | Mode::Polygon => "at least 3 vertices",
        Mode::Quads => "4 vertices for each quad",
        Mode::QuadStrip => "at least 4 vertices, in pairs",
    };
    let given =
        if primitives.tally.total() == 0 { format!("got only {left}") } else { format!("drops the {left} left over") };
    Some(Hint::new("too few vertices", format_args!("{} needs {needs}, and {given}", MODE_NAMES[mode as usize])))
}
