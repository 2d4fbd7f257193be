//! Hints: why a legal program shows nothing, or not what was meant. Also the history of one pixel.
//!
//! Drawing is never slowed to keep accounts. Instead a few frames are *watched*: the renderer copies a bounded
//! sample of their draws to a journal. Those are the first frames, and a frame that follows a blank one. Of every
//! other frame, all that is asked is whether it came out in one colour.
//!
//! ```text
//! watch       what the commands note while a frame is watched, and the checks of single calls
//! frame       a watched frame
//! review      the end of a frame, and when to speak of it
//! replay      draws it again in surfaces of its own, with stages switched off, to learn each draw's fate
//! blank       why a frame shows nothing; `view` and `fate` find the words
//! suspicion   what looks wrong in a frame that does show, with `coloring`, `lighting`, `shape` and `occlusion`
//! history     what happened at one pixel
//! ```

mod blank;
mod coloring;
mod fate;
mod frame;
mod hint;
mod history;
mod inspection;
mod lighting;
mod occlusion;
mod replay;
mod review;
mod shape;
mod suspicion;
mod view;
mod watch;

use std::sync::Arc;

use glbegin_raster::Rect;

use self::frame::Frame;
pub use self::hint::Hint;
use self::review::{Blank, Outset};
use self::watch::Watch;
use crate::{Context, Spelling};

/// A program may cause new hints without end.
const MOST_HINTS: usize = 64;

/// Who a context's hints are for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Audience {
    Nobody,
    /// A program that takes the pixels as data. A frame ends when it swaps, finishes or reads them.
    #[default]
    Program,
    /// Someone who looks at the picture, through a host that calls [`Context::end_frame`].
    Person {
        /// Alpha is saved with the picture.
        keeps_alpha: bool,
    },
}

/// When [`Context::take_hints`] is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    /// More frames are to come, and nobody is waiting for them.
    Recording,
    /// Someone is looking at a window.
    Live,
    /// The picture is final.
    Last,
}

#[derive(Debug, Default)]
pub(crate) struct Diagnosis {
    audience: Audience,
    watch: Watch,
    /// The pixel whose history is being kept, from the top left.
    traced: Option<[i32; 2]>,
    /// The frame that the window shows, if that was watched.
    last: Option<Arc<Frame>>,
    outset: Outset,
    /// How many frames have shown something.
    shown: u64,
    blank: Option<Blank>,
    /// All that have been given.
    hints: Vec<Hint>,
    /// Whether a call has been blamed for the camera, which makes a blank frame no news.
    is_view_explained: bool,
}

impl Diagnosis {
    /// Returns whether its cause is news.
    fn give(&mut self, hint: &Hint) -> bool {
        let is_news = self.hints.len() < MOST_HINTS && self.hints.iter().all(|given| given.cause != hint.cause);
        if is_news {
            self.hints.push(hint.clone());
        }
        is_news && self.audience != Audience::Nobody
    }
}

/// What a host does. No script can call these.
impl Context {
    pub fn set_audience(&mut self, audience: Audience) {
        if std::mem::replace(&mut self.diagnosis.audience, audience) != audience {
            self.restart_diagnosis();
        }
    }

    /// Says that the window's picture is complete. A swap says so too. It waits for the drawing.
    pub fn end_frame(&mut self) {
        let awaits_swap = self.diagnosis.watch.has_swapped && !self.framebuffers.draws_to_front;
        if !awaits_swap {
            self.conclude_frame(None, false);
        }
    }

    /// Says that a line has run at a prompt, and gives the hints for it. What follows is looked at afresh.
    pub fn end_entry(&mut self) -> Vec<Hint> {
        if self.is_in_primitive() || self.is_compiling() {
            return Vec::new();
        }
        self.forget_frames();
        self.conclude_frame(None, true);
        let mut hints = match self.due_blank(Moment::Last) {
            // One cause is news again if it loses other primitives.
            Some(hint) => vec![Hint { cause: hint.text.clone(), ..hint }],
            None => self.due_suspicions(Moment::Last),
        };
        hints.retain(|hint| self.diagnosis.give(hint));
        self.diagnosis.is_view_explained &= self.diagnosis.outset.drawn == 0;
        self.forget_frames();
        self.start_watching();
        hints
    }

    /// The hints about frames that are now due, each once. Those about a single call come as reports.
    pub fn take_hints(&mut self, moment: Moment) -> Vec<Hint> {
        let mut hints = self.due_suspicions(moment);
        hints.extend(self.due_blank(moment));
        hints.retain(|hint| self.diagnosis.give(hint));
        hints
    }

    /// Every hint so far, and then why the picture is blank if it now is. The next frames are watched too.
    pub fn hints(&mut self) -> Vec<Hint> {
        if self.diagnosis.audience == Audience::Nobody {
            return Vec::new();
        }
        self.end_frame();
        for hint in self.due_suspicions(Moment::Last) {
            self.diagnosis.give(&hint);
        }
        let mut hints = self.diagnosis.hints.clone();
        hints.retain(|hint| !blank::is_about_blank(hint));
        hints.extend(match &self.diagnosis.blank {
            Some(Blank { watched: None, is_told: false, .. }) => Some(blank::unwatched()),
            _ => self.explain_blank(),
        });
        self.diagnosis.outset.drawn = 0;
        self.start_watching();
        hints
    }

    /// Keeps the history of a pixel, from the top left, in every frame that begins from now on.
    pub fn trace_pixel(&mut self, pixel: Option<[i32; 2]>) {
        self.diagnosis.traced = pixel;
        self.start_watching();
    }

    /// What happened in the last frame at a pixel, from the top left: a line for each event, and one for the result.
    /// `None` if that frame was not watched, or was kept only for another pixel.
    pub fn pixel_history(&mut self, [x, y]: [i32; 2], spelling: Spelling) -> Option<Vec<String>> {
        let window = self.window_surfaces().clone();
        let Rect { width, height, .. } = window.rect();
        if !(0..width as i32).contains(&x) || !(0..height as i32).contains(&y) {
            return Some(vec![format!("it is outside the picture, which is {width}x{height}")]);
        }
        let at = [x, height as i32 - 1 - y];
        let frame = match &self.diagnosis.last {
            Some(frame) if frame.journal.is_narrowed && frame.journal.focus != Some(at) => return None,
            Some(frame) => Arc::clone(frame),
            None if self.diagnosis.traced.is_some() => Arc::default(),
            None => return None,
        };
        let now = replay::pixel(&mut self.renderer, &window, at).color;
        let mut lines = history::tell(&frame, &window, at, now);
        lines.push(format!("it is now {}", history::bytes(now)));
        Some(lines.iter().map(|line| spelling.respell(line)).collect())
    }

    /// Forgets every frame and hint, as for a new program.
    pub(crate) fn restart_diagnosis(&mut self) {
        let Diagnosis { audience, traced, .. } = self.diagnosis;
        self.diagnosis = Diagnosis { audience, traced, ..Diagnosis::default() };
        self.renderer.replace_journal(None);
        self.start_watching();
    }

    fn forget_frames(&mut self) {
        self.diagnosis.blank = None;
        self.diagnosis.outset = Outset::default();
        self.diagnosis.shown = 0;
    }
}
