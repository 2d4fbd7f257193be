//! What the commands tell the diagnosis. Outside a watched frame each note costs a load or a store.

use std::fmt::Display;

use glbegin_raster::{Attribute, Content, Framebuffer, Journal, Matrix, Rgba, Tally};

use super::Audience;
use super::coloring::looks_like_bytes;
use super::frame::{Call, Frame, clears_color};
use super::hint::{Hint, Subject, tuple};
use super::replay::{self, MOST_PIXELS};
use super::suspicion::stray_vertices;
use super::view::{Miss, is_perspective};
use crate::Context;
use crate::constants::*;

/// How many vertices a journal keeps. A program that only wants pixels gets a smaller one, which costs it less.
const ROOM: usize = 1 << 16;
const SMALL_ROOM: usize = 1 << 12;
/// How many more primitives are counted, so that a clear which comes after them is still seen.
const MOST_MISSED: usize = 1 << 15;
const MODES: [u32; 2] = [GL_MODELVIEW, GL_PROJECTION];

#[derive(Debug, Default)]
pub(super) struct Watch {
    /// The frame being drawn, if it is watched.
    frame: Option<Box<Frame>>,
    /// For each of [`MODES`], the matrix and the stack's depth as the frame began, unless it is the first.
    matrices: Option<[(Matrix, u32); 2]>,
    /// Why the raster position is not valid, as a sentence for a [`Subject`].
    raster_miss: Option<String>,
    /// Whether this frame has drawn, or tried to.
    pub(super) has_drawn: bool,
    /// These are since the program began.
    has_ever_drawn: bool,
    pub(super) has_swapped: bool,
    pub(super) has_cleared_in_color: bool,
    pub(super) has_misplaced_lens: bool,
}

/// Hints about a single call.
impl Context {
    /// Leaves a report with a hint about the running call, unless it has left one that differs only in its numbers.
    /// It sets no flag. `text` is a whole sentence.
    pub fn warn(&mut self, text: impl Display) {
        let text = text.to_string();
        let cause = text.replace(|letter: char| letter.is_ascii_digit() || "-.".contains(letter), "");
        if self.diagnosis.give(&Hint::new(&cause, &text).at(self.locate().as_ref())) {
            self.errors.warn(text);
        }
    }

    /// As [`Self::warn`], for a mistake in the camera that is reason enough for nothing to show.
    pub fn warn_of_camera(&mut self, text: impl Display) {
        self.diagnosis.is_view_explained = true;
        self.warn(text);
    }

    /// Call it before the current matrix is multiplied by a perspective.
    pub fn note_perspective(&mut self) {
        let matrix = match self.state.matrix_mode {
            _ if self.is_compiling() => return,
            GL_MODELVIEW => {
                self.diagnosis.watch.has_misplaced_lens = true;
                self.matrices.modelview.top()
            }
            GL_PROJECTION => self.matrices.projection.top(),
            _ => return,
        };
        if is_perspective(matrix) {
            self.warn_of_camera("this perspective is multiplied onto an earlier one. Call glLoadIdentity before it");
        }
    }

    pub(crate) fn check_clear_color(&mut self, color: Rgba) {
        if color[..3].iter().any(|&channel| channel > 1.0) && looks_like_bytes(color) {
            let color = tuple(color.into_iter().take(3));
            self.warn(format_args!(
                "the colour {color} is cut off, since glClearColor runs from 0 to 1. Divide it by 255"
            ));
        }
    }

    /// Only the first frames are checked, since an axis that is worked out may be 0 now and then.
    #[inline]
    pub(crate) fn check_rotation(&mut self, degrees: f64, axis: [f64; 3]) {
        if self.diagnosis.watch.frame.is_none() {
            return;
        }
        let [x, y, z] = axis;
        if degrees != 0.0 && axis == [0.0; 3] {
            self.warn("glRotate does nothing, since its axis is (0, 0, 0). It takes an angle, and then the axis");
        } else if [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].contains(&[degrees, x, y]) && z.abs() >= 10.0 {
            self.warn("glRotate takes the angle first, and then the axis");
        }
    }
}

/// Notes about a frame.
impl Context {
    /// Comes before a draw, once the renderer has its state.
    #[inline]
    pub(crate) fn note_draw(&mut self) {
        self.diagnosis.watch.has_drawn = true;
        if self.diagnosis.watch.frame.is_some() {
            self.watch_draw();
        }
    }

    #[inline]
    pub(crate) fn note_clear(&mut self) {
        if self.diagnosis.watch.frame.is_some() {
            self.watch_call();
        }
    }

    #[inline]
    pub(crate) fn note_swap(&mut self) {
        self.diagnosis.watch.has_swapped |= self.window_surfaces().colors[1].is_some();
        self.conclude_frame(None, false);
    }

    /// The program has waited for the window's colours, or taken them.
    #[inline]
    pub(crate) fn note_finish(&mut self) {
        if self.diagnosis.audience == Audience::Program && self.diagnosis.watch.has_drawn && self.is_drawing_to_window()
        {
            self.end_frame();
        }
    }

    /// The program has taken colours from the framebuffer that it reads, or else other values from any.
    pub(crate) fn note_read(&mut self, are_colors: bool) {
        if let Some(frame) = &mut self.diagnosis.watch.frame {
            frame.is_read = true;
        }
        if self.diagnosis.audience == Audience::Program && self.diagnosis.watch.has_drawn {
            let source = if are_colors { self.framebuffers.source.clone() } else { Framebuffer::default() };
            self.conclude_frame(Some(&source), false);
        }
    }

    /// A draw has come to nothing before it reached the renderer. `why` is a whole sentence.
    #[cold]
    pub(crate) fn note_loss(&mut self, cause: &str, why: impl Display) {
        if self.diagnosis.watch.frame.as_ref().is_some_and(|frame| frame.loss.is_none()) && !self.is_compiling() {
            self.lose(Hint::new(cause, why).at(self.locate().as_ref()));
        }
    }

    #[cold]
    pub(crate) fn note_clipped_raster_position(&mut self, position: [f32; 4]) {
        if self.diagnosis.watch.frame.as_ref().is_some_and(|frame| frame.loss.is_none()) {
            let settings = self.renderer.settings();
            let sentence =
                Miss::of_point(&settings, position).explain(&settings, &[settings.modelview.transform(position)]);
            self.diagnosis.watch.raster_miss = Some(sentence);
        }
    }

    #[cold]
    pub(crate) fn note_image_without_position(&mut self) {
        self.diagnosis.watch.has_drawn = true;
        if let Some(sentence) = self.diagnosis.watch.raster_miss.take() {
            let one = Tally { points: 1, ..Tally::default() };
            let why = Subject::new(&one, &one).fill(&sentence.replace('$', "the raster position"));
            self.note_loss("raster position", format_args!("text and images are dropped whole, since {why}"));
        }
    }

    fn lose(&mut self, hint: Hint) {
        let watch = &mut self.diagnosis.watch;
        if let Some(frame) = &mut watch.frame {
            watch.has_drawn = true;
            frame.loss.get_or_insert(hint);
        }
    }

    #[cold]
    fn watch_draw(&mut self) {
        if self.capture.is_on() {
            return;
        }
        self.watch_call();
        let window = self.renderer.framebuffer();
        let Some(frame) = &mut self.diagnosis.watch.frame else { return };
        if !window.is_offscreen && frame.backdrop_of(window).is_none() && window.rect().area() <= MOST_PIXELS {
            let window = window.clone();
            let drawn_in = if self.framebuffers.draws_to_front { 0 } else { usize::from(window.colors[1].is_some()) };
            let source = Framebuffer { colors: [window.colors[drawn_in].clone(), None], ..window.clone() };
            // After a clear, as is usual, no tile has pixels to copy.
            frame.backdrop = replay::surfaces_like(&window).map(|backdrop| {
                replay::copy(&mut self.renderer, &source, &backdrop, window.rect());
                (window, backdrop)
            });
        }
    }

    /// Tags the records to come with the running call.
    #[cold]
    fn watch_call(&mut self) {
        let height = self.bounds().height as i32;
        let Some(journal) = self.renderer.journal() else { return };
        journal.focus = self.diagnosis.traced.map(|[x, y]| [x, height - 1 - y]);
        let last_tag = journal.records.last().map(|record| record.tag);
        if journal.missed.total() > if self.diagnosis.audience == Audience::Program { 0 } else { MOST_MISSED } {
            // Even counting costs a little, and this frame may never end.
            if let (Some(journal), Some(frame)) = (self.renderer.replace_journal(None), &mut self.diagnosis.watch.frame)
            {
                frame.journal = *journal;
            }
            return;
        }
        let tag = last_tag.map_or(0, |tag| tag + 1);
        journal.start_call(tag);
        let is_located = self.diagnosis.audience != Audience::Program && !journal.is_full();
        let call = Call {
            place: is_located.then(|| self.locate()).flatten(),
            list: self.lists.running(),
            matrix_mode: self.state.matrix_mode,
            color: self.state.current.get(Attribute::COLOR),
            lacks_texture: self.lacks_bound_texture(),
        };
        if let Some(frame) = &mut self.diagnosis.watch.frame {
            frame.calls.truncate(tag);
            frame.calls.push(call);
        }
    }

    /// Watches the frame that is beginning, if that is wanted and has not been arranged.
    pub(super) fn start_watching(&mut self) {
        if self.diagnosis.watch.frame.is_none() && self.diagnosis.wants_next_frame() {
            let room = if self.diagnosis.audience == Audience::Program { SMALL_ROOM } else { ROOM };
            self.renderer.replace_journal(Some(Box::new(Journal::new(room))));
            self.diagnosis.watch.frame = Some(Box::default());
            let stacks = [&mut self.matrices.modelview, &mut self.matrices.projection];
            let matrices = stacks.map(|stack| {
                stack.take_loaded();
                (*stack.top(), stack.depth())
            });
            self.diagnosis.watch.matrices = self.diagnosis.watch.has_ever_drawn.then_some(matrices);
        }
    }

    /// The frame that has ended, if it was watched and anything happened in it.
    pub(super) fn stop_watching(&mut self, is_entry: bool) -> Option<Frame> {
        let journal = self.renderer.replace_journal(None);
        if self.diagnosis.watch.frame.is_none() {
            self.diagnosis.watch.has_ever_drawn |= self.diagnosis.watch.has_drawn;
            return None;
        }
        if journal.as_ref().is_some_and(|journal| journal.stray_vertices > 0) {
            self.lose(stray_vertices());
        } else if self.capture.is_on() && !is_entry {
            let why = "glRenderMode is still GL_SELECT or GL_FEEDBACK, which draw nothing. Give it GL_RENDER";
            self.lose(Hint::new("render mode", why));
        } else if self.is_compiling() {
            self.lose(Hint::new("open list", "glNewList has no glEndList, so all that follows goes into the list"));
        } else if !self.diagnosis.watch.has_ever_drawn
            && !self.diagnosis.watch.has_drawn
            && !is_entry
            && journal.as_ref().is_some_and(|journal| journal.records.iter().any(clears_color))
            && !self.list_names().is_empty()
        {
            self.lose(Hint::new("list not called", "a display list draws nothing until glCallList is given its name"));
        }
        let watch = &mut self.diagnosis.watch;
        watch.has_ever_drawn |= watch.has_drawn;
        let mut frame = *watch.frame.take()?;
        frame.journal = journal.map_or(frame.journal, |journal| *journal);
        frame.is_entry = is_entry;
        watch.has_cleared_in_color |= frame.journal.records.iter().any(|record| {
            matches!(record.content, Content::Clear(clear) if clear.color.is_some_and(|color| color != [0.0; 4]))
        });
        let stacks = [&mut self.matrices.modelview, &mut self.matrices.projection];
        for ((mode, stack), (top, depth)) in MODES.into_iter().zip(stacks).zip(watch.matrices.into_iter().flatten()) {
            if !stack.take_loaded() && *stack.top() != top && !is_entry {
                frame.drifting_matrix = Some(mode);
            }
            if stack.depth() > depth {
                frame.growing_stack = Some(mode);
            }
        }
        (watch.has_drawn || !frame.journal.records.is_empty()).then_some(frame)
    }
}
