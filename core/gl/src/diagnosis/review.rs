//! The end of a frame, and when to speak of it.
//!
//! An animation may start blank, or be blank for a while, so a finding waits until it has lasted.

use std::sync::Arc;
use std::time::{Duration, Instant};

use glbegin_raster::{Framebuffer, Rect};

use super::blank::{self, Inquiry};
use super::frame::Frame;
use super::hint::Hint;
use super::inspection::Inspection;
use super::{Audience, Diagnosis, Moment, replay, suspicion};
use crate::Context;

/// How many frames that draw are watched at first, and how many that only clear.
const FIRST_FRAMES: u32 = 3;
const FIRST_IDLE_FRAMES: u32 = 64;
/// A program that has shown its picture must be blank for so many frames, and in a window for so long, to be told.
const LONG_BLANK: (u64, Duration) = (10, Duration::from_secs(5));
/// Of a run of blank frames that is longer than this, one in so many is looked at.
const SKIMMED: u64 = 16;
/// How long a window waits with any other finding.
const PATIENCE: Duration = Duration::from_millis(1500);
/// A person cannot tell colours apart that differ by no more than this.
const TOLERANCE: u8 = 2;

/// The first frames.
#[derive(Debug, Default)]
pub(super) struct Outset {
    pub(super) drawn: u32,
    idle: u32,
    /// How many showed something, and so were inspected.
    inspected: u32,
    /// What has held in each of those, and since when.
    suspicions: Vec<Hint>,
    since: Option<Instant>,
}

/// A run of frames, up to now, that drew and came out in one and the same colour.
#[derive(Debug)]
pub(super) struct Blank {
    color: [u8; 3],
    frames: u64,
    since: Instant,
    /// The latest that was watched, with its picture's surfaces, until it has been explained.
    pub(super) watched: Option<(Arc<Frame>, Framebuffer)>,
    pub(super) is_told: bool,
}

impl Blank {
    /// Whether the next frame is taken to be blank too, with no look at it. To find a frame blank takes every pixel.
    fn is_skimmed(&self) -> bool {
        self.frames > SKIMMED && !self.frames.is_multiple_of(SKIMMED)
    }
}

impl Diagnosis {
    pub(super) fn wants_next_frame(&self) -> bool {
        let is_early = self.outset.drawn < FIRST_FRAMES && self.outset.idle < FIRST_IDLE_FRAMES;
        // Ever more seldom, in case blank is what the program wants.
        let is_puzzling = self.blank.as_ref().is_some_and(|blank| !blank.is_told && blank.frames.is_power_of_two());
        self.traced.is_some() || self.audience != Audience::Nobody && (is_early || is_puzzling)
    }
}

impl Context {
    /// Ends a frame whose picture is in `surfaces`, or else in the window.
    pub(super) fn conclude_frame(&mut self, surfaces: Option<&Framebuffer>, is_entry: bool) {
        let is_wanted = self.diagnosis.audience != Audience::Nobody || self.diagnosis.traced.is_some();
        if !is_wanted || self.is_in_primitive() {
            return;
        }
        let frame = self.stop_watching(is_entry).map(Arc::new);
        let has_drawn = std::mem::take(&mut self.diagnosis.watch.has_drawn);
        if self.diagnosis.audience != Audience::Program && (has_drawn || frame.is_some()) {
            self.diagnosis.last.clone_from(&frame);
        }
        if has_drawn && self.diagnosis.audience != Audience::Nobody {
            self.review(frame, surfaces);
        } else {
            self.diagnosis.outset.idle = self.diagnosis.outset.idle.saturating_add(1);
        }
        self.start_watching();
    }

    fn review(&mut self, frame: Option<Arc<Frame>>, surfaces: Option<&Framebuffer>) {
        if let Some(blank) = self.diagnosis.blank.as_mut().filter(|blank| frame.is_none() && blank.is_skimmed()) {
            blank.frames += 1;
            return;
        }
        self.renderer.finish();
        let picture = surfaces.unwrap_or(self.window_surfaces());
        let was = self.diagnosis.blank.as_ref().map(|blank| blank.color);
        // Some other colour that fills the window is the program's picture, unless a watched frame casts doubt on it.
        let is_suspect = |color: [u8; 3]| {
            let clear = self.state.buffers.clear_color();
            let is_background = (0..3).all(|at| (clear[at] * 255.0 - f32::from(color[at])).abs() < 1.0);
            is_background || frame.is_some() || was == Some(color) && self.diagnosis.audience != Audience::Program
        };
        let plain = self.plain_color(picture, is_suspect);
        // A line at a prompt draws over what is there, so a picture proves nothing.
        let color = plain.or(frame.as_ref().filter(|frame| frame.is_entry).map(|_| [0; 3]));
        let watched = frame.clone().filter(|_| color.is_some()).map(|frame| (frame, picture.clone()));
        match (color, &mut self.diagnosis.blank) {
            (Some(color), Some(blank)) if blank.color == color => {
                blank.frames += 1;
                blank.watched = watched.or(blank.watched.take());
            }
            (Some(color), blank) => {
                *blank = Some(Blank { color, frames: 1, since: Instant::now(), watched, is_told: false });
            }
            (None, blank) => {
                *blank = None;
                self.diagnosis.shown += 1;
            }
        }
        if let Some(frame) = frame.filter(|_| self.diagnosis.outset.drawn < FIRST_FRAMES) {
            self.diagnosis.outset.drawn += 1;
            if plain.is_none() {
                self.inspect(&frame);
            }
        }
    }

    fn inspect(&mut self, frame: &Frame) {
        let window = self.window_surfaces().clone();
        let Rect { width, height, .. } = window.rect();
        let is_black = |at| replay::pixel(&mut self.renderer, &window, at).color[..3] == [0; 3];
        let has_black_corners = width > 0 && [[0, 0], [width as i32 - 1, height as i32 - 1]].into_iter().all(is_black);
        let Diagnosis { outset, audience, watch, .. } = &self.diagnosis;
        let is_first = outset.inspected == 0;
        let keeps_alpha = matches!(audience, Audience::Program | Audience::Person { keeps_alpha: true });
        let inspection = Inspection {
            gl: self,
            frame,
            keeps_alpha,
            has_cleared_in_color: watch.has_cleared_in_color,
            has_black_corners,
        };
        let mut found = if is_first || !outset.suspicions.is_empty() { inspection.suspicions() } else { Vec::new() };
        // The first frame has none before it to be compared with.
        let is_new = |hint: &Hint| is_first || outset.inspected == 1 && hint.cause == suspicion::UNBALANCED;
        found.extend(suspicion::unbalanced_push(frame));
        found.retain(|hint| is_new(hint) || outset.suspicions.iter().any(|earlier| earlier.cause == hint.cause));
        let outset = &mut self.diagnosis.outset;
        outset.suspicions = found;
        outset.inspected += 1;
        outset.since.get_or_insert_with(Instant::now);
    }

    pub(super) fn due_suspicions(&mut self, moment: Moment) -> Vec<Hint> {
        let Outset { drawn, inspected, suspicions, since, .. } = &mut self.diagnosis.outset;
        let is_due = |_: &Hint| match moment {
            _ if *drawn >= FIRST_FRAMES => true,
            Moment::Recording => false,
            Moment::Live => since.is_some_and(|since| since.elapsed() > PATIENCE),
            Moment::Last => true,
        };
        suspicions
            .extract_if(.., |hint| is_due(hint) && (*inspected > 1 || !suspicion::needs_two_frames(hint)))
            .collect()
    }

    pub(super) fn due_blank(&mut self, moment: Moment) -> Option<Hint> {
        let shown = self.diagnosis.shown;
        let blank = self.diagnosis.blank.as_ref().filter(|blank| blank.watched.is_some() && !blank.is_told)?;
        let is_due = match moment {
            Moment::Recording => false,
            Moment::Live => blank.since.elapsed() > if shown < LONG_BLANK.0 { PATIENCE } else { LONG_BLANK.1 },
            Moment::Last => true,
        };
        if !is_due {
            return None;
        }
        let has_lasted = shown == 0 || blank.frames >= LONG_BLANK.0 || moment == Moment::Live;
        let hint = self.explain_blank().filter(|hint| has_lasted || blank::is_carried_over(hint));
        let blank = self.diagnosis.blank.as_mut()?;
        blank.is_told = hint.is_some();
        blank.watched.take_if(|_| hint.is_none());
        hint
    }

    pub(super) fn explain_blank(&self) -> Option<Hint> {
        let diagnosis = &self.diagnosis;
        let (frame, picture) = diagnosis.blank.as_ref()?.watched.as_ref().filter(|_| !diagnosis.is_view_explained)?;
        if !frame.is_entry {
            // The latest frames may have been skimmed.
            self.plain_color(picture, |_| true)?;
        }
        let tolerance = if frame.is_read { 0 } else { self.tolerance() };
        Inquiry { frame, picture, tolerance, has_misplaced_lens: diagnosis.watch.has_misplaced_lens }.explain()
    }

    /// Of the front buffer; or of the back until there has been a swap, since a host then shows that.
    fn plain_color(&self, picture: &Framebuffer, is_wanted: impl FnOnce([u8; 3]) -> bool) -> Option<[u8; 3]> {
        let [front, back] = picture.colors.each_ref().map(Option::as_ref);
        back.filter(|_| !self.diagnosis.watch.has_swapped).or(front)?.plain_color(self.tolerance(), is_wanted)
    }

    fn tolerance(&self) -> u8 {
        if self.diagnosis.audience == Audience::Program || self.is_indexed() { 0 } else { TOLERANCE }
    }
}
