//! What looks wrong in a frame that does show something.
//!
//! One frame proves little, so these are only suspicions: one becomes a hint if it holds in each of the first frames.

use glbegin_raster::{Compare, Mode, Primitives, Record, Rect, Settings};

use super::fate::{DEPTH_NEVER_CLEARED, too_few};
use super::frame::{Frame, clears_color, clears_depth};
use super::hint::Hint;
use super::inspection::Inspection;
use super::{occlusion, shape};
use crate::attributes::State;
use crate::constants::*;
use crate::registry::Named;

const NEVER_CLEARED: &str = "colour never cleared";
pub(super) const UNBALANCED: &str = "unbalanced push";

/// Switches whose settings are of no use without them: the switch, the command, and the queries of what that sets.
const SWITCHES: [(u32, &str, &[u32]); 6] = [
    (GL_FOG, "glFog", &[GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_COLOR]),
    (GL_ALPHA_TEST, "glAlphaFunc", &[GL_ALPHA_TEST_FUNC]),
    (GL_STENCIL_TEST, "glStencilFunc", &[GL_STENCIL_FUNC]),
    (GL_LINE_STIPPLE, "glLineStipple", &[GL_LINE_STIPPLE_PATTERN]),
    (GL_CULL_FACE, "glCullFace", &[GL_CULL_FACE_MODE]),
    (GL_COLOR_LOGIC_OP, "glLogicOp", &[GL_LOGIC_OP_MODE]),
];

/// Whether it does no harm until a second frame.
pub(super) fn needs_two_frames(hint: &Hint) -> bool {
    [DEPTH_NEVER_CLEARED, NEVER_CLEARED].contains(&&*hint.cause)
}

impl Inspection<'_> {
    pub(super) fn suspicions(&self) -> Vec<Hint> {
        if self.frame.journal.is_narrowed {
            return Vec::new();
        }
        let checks = [
            Self::missing_buffer,
            Self::stale_depths,
            Self::stale_colors,
            Self::missing_depth_test,
            Self::leftover_vertices,
            Self::colors_as_bytes,
            Self::unblended_alpha,
            Self::poor_lighting,
            Self::ignored_color,
            Self::unused_texture,
            Self::idle_settings,
            Self::late_clear_color,
            Self::odd_shapes,
            Self::thick_fog,
            Self::late_text_color,
        ];
        checks.into_iter().filter_map(|check| check(self)).collect()
    }

    fn missing_buffer(&self) -> Option<Hint> {
        self.frame.draws().find_map(|(record, _)| {
            let Settings { framebuffer, merge, .. } = &record.settings;
            let (test, buffer, flag) = match (merge.depth_test, merge.stencil_test) {
                _ if framebuffer.is_offscreen => return None,
                (Some(_), _) if framebuffer.depth.is_none() => ("GL_DEPTH_TEST", "depth", "GLUT_DEPTH"),
                (_, Some(_)) if framebuffer.stencil.is_none() => ("GL_STENCIL_TEST", "stencil", "GLUT_STENCIL"),
                _ => return None,
            };
            let remedy = format!("Ask for one when it is made, as with {flag} in glutInitDisplayMode");
            Some(Hint::new(
                test,
                format_args!("{test} does nothing, since the window has no {buffer} buffer. {remedy}"),
            ))
        })
    }

    fn stale_depths(&self) -> Option<Hint> {
        let records = &self.frame.journal.records;
        let clear = records.iter().find(|record| clears_color(record) && !record.settings.framebuffer.is_offscreen)?;
        let leaves_depths = |(record, _): (&Record, &Primitives)| {
            let Settings { framebuffer, merge, .. } = &record.settings;
            let keeps_nearest = matches!(merge.depth_test, Some(Compare::Less | Compare::LessOrEqual));
            *framebuffer == clear.settings.framebuffer
                && framebuffer.depth.is_some()
                && keeps_nearest
                && merge.depth_mask
        };
        let mut depth_clears = records.iter().filter(|record| clears_depth(record)).peekable();
        let remedy = match depth_clears.peek() {
            None => "Add GL_DEPTH_BUFFER_BIT to glClear",
            Some(_) => "Set glDepthMask to true before glClear",
        };
        let is_stale =
            !depth_clears.any(|record| record.settings.merge.depth_mask) && self.frame.draws().any(leaves_depths);
        let text = format!("the depth buffer is never cleared, so each frame is hidden by the ones before. {remedy}");
        is_stale.then(|| Hint::new(DEPTH_NEVER_CLEARED, text).at(self.frame.place(clear)))
    }

    /// Trails are drawn on purpose, but hardly with a depth test in a back buffer, which a swap leaves undefined.
    fn stale_colors(&self) -> Option<Hint> {
        let is_solid = |(record, _): (&Record, _)| {
            record.settings.framebuffer.colors[1].is_some() && record.settings.merge.depth_test.is_some()
        };
        let is_cleared = self.frame.journal.records.iter().any(clears_color) || !self.has_black_corners;
        let text = "the window is never cleared, so each frame is drawn over the ones before. \
                    Begin each with glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)";
        (!is_cleared && self.frame.draws().any(is_solid)).then(|| Hint::new(NEVER_CLEARED, text))
    }

    fn missing_depth_test(&self) -> Option<Hint> {
        let text = "far faces are drawn over near ones. Call glEnable(GL_DEPTH_TEST), and clear GL_DEPTH_BUFFER_BIT in each frame";
        let is_unaware = !self.knows(GL_DEPTH_TEST) && !self.knows(GL_BLEND);
        (is_unaware && occlusion::is_inside_out(self.frame) == Some(true)).then(|| Hint::new("no depth test", text))
    }

    fn leftover_vertices(&self) -> Option<Hint> {
        if self.frame.journal.stray_vertices > 0 {
            return Some(stray_vertices());
        }
        // A strip that grows with time starts with too few, and no harm.
        self.blame(|record, primitives| {
            too_few(record)
                .filter(|_| matches!(primitives.leftover, Some((Mode::Lines | Mode::Triangles | Mode::Quads, _))))
        })
    }

    fn idle_settings(&self) -> Option<Hint> {
        let state = &self.gl.state;
        let initial = State::new(Rect::default(), false);
        let value = |state: &State, pname| state.query(pname).map(|values| values.to_array::<4>());
        let is_set = |pnames: &[u32]| pnames.iter().any(|&pname| value(state, pname) != value(&initial, pname));
        let scissor = state.fragment.scissor;
        let is_boxed = (scissor.x > 0 || scissor.y > 0) && scissor != state.view.viewport;
        let planes =
            (GL_CLIP_PLANE0..).zip(state.view.planes).map(|(cap, plane)| (cap, "glClipPlane", plane != [0.0; 4]));
        let switches = SWITCHES.into_iter().map(|(cap, command, pnames)| (cap, command, is_set(pnames)));
        let mut switches = switches.chain(planes).chain([(GL_SCISSOR_TEST, "glScissor", is_boxed)]);
        let (cap, command, _) = switches.find(|&(cap, _, is_set)| is_set && !self.knows(cap))?;
        Some(Hint::new(command, format_args!("{command} does nothing until glEnable({}) is called", Named(cap))))
    }

    fn odd_shapes(&self) -> Option<Hint> {
        /// Among more draws, one that is folded is likelier to be chance than a slip.
        const FEW: usize = 64;

        let folded = || self.blame(shape::folded).filter(|_| self.frame.journal.records.len() <= FEW);
        let swapped = || self.frame.draws().find_map(|(record, _)| shape::swapped_planes(record));
        self.blame(|record, _| shape::pixel_coordinates(record)).or_else(swapped).or_else(folded)
    }
}

pub(super) fn unbalanced_push(frame: &Frame) -> Option<Hint> {
    let mode = Named(frame.growing_stack?);
    Some(Hint::new(
        UNBALANCED,
        format_args!("the {mode} stack grows with every frame: a glPushMatrix has no glPopMatrix"),
    ))
}

pub(super) fn stray_vertices() -> Hint {
    Hint::new("stray vertices", "glVertex does nothing outside glBegin and glEnd")
}
