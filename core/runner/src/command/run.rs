//! The frames of one run: their clock, the input that is scripted for them, and the output that they go to.

use std::collections::VecDeque;
use std::io;
use std::ops::Range;
use std::path::PathBuf;

use super::clock::Clock;
use super::display::Event;
use super::handover::Handover;
use super::progress::Progress;
use super::{Options, tell};
use crate::{Picture, Recorder};

/// Whoever draws the frames calls [`Self::end_frame`] after each, and learns whether to go on.
pub(super) struct Run {
    pub(super) clock: Clock,
    frame: u64,
    /// The frames that are wanted, after any that are skipped. A run that has these is on the fixed clock.
    wanted: Option<Range<u64>>,
    /// The events of `--input` that are still to come, each with the frame that it comes before.
    input: VecDeque<(u64, Event)>,
    /// The events of `--input` that have come since the last frame.
    played: Vec<Event>,
    output: Option<Output>,
}

struct Output {
    recorder: Recorder,
    /// Absolute, since a script may change directory.
    path: PathBuf,
    /// The process that writes it. A forked child has a copy of the recorder, and must leave the file alone.
    owner: u32,
    handover: Handover,
    progress: Option<Progress>,
    has_frames: bool,
}

impl Run {
    /// Fails if `--out` could not be written.
    pub(super) fn new(options: &Options) -> io::Result<Self> {
        let count = options.frames.or(options.is_windowless().then_some(1));
        let wanted = count.map(|count| options.skip..options.skip.saturating_add(count));
        let output = match options.out.as_ref().zip(wanted.as_ref()) {
            Some((path, wanted)) => Some(Output {
                recorder: recorder(path, options)?,
                path: std::path::absolute(path)?,
                owner: std::process::id(),
                handover: Handover::new()?,
                progress: Progress::on_terminal(wanted.end),
                has_frames: false,
            }),
            None => None,
        };
        if let Some((wanted, (last, _))) = wanted.as_ref().zip(options.input.last())
            && *last >= wanted.end
        {
            let needed = (last - wanted.start).saturating_add(1);
            tell(format_args!(
                "glbegin: the run ends before --input's frame {last}. To reach it, add --frames {needed}"
            ));
        }
        Ok(Self {
            clock: Clock::new(options.fps, wanted.is_some()),
            frame: 0,
            wanted,
            input: options.input.iter().cloned().collect(),
            played: Vec::new(),
            output,
        })
    }

    /// The number of frames that have ended, and so of the one being drawn.
    pub(super) fn frame(&self) -> u64 {
        self.frame
    }

    /// Whether every frame that was asked for has ended.
    pub(super) fn is_over(&self) -> bool {
        self.wanted.as_ref().is_some_and(|wanted| self.frame >= wanted.end)
    }

    /// Whether any event of `--input` is still to come.
    pub(super) fn awaits_input(&self) -> bool {
        !self.input.is_empty()
    }

    /// Whether an event of `--input` must be delivered before the next frame is drawn.
    pub(super) fn has_input_due(&self) -> bool {
        self.input.front().is_some_and(|(frame, _)| *frame <= self.frame)
    }

    pub(super) fn take_input(&mut self) -> Vec<Event> {
        let count = self.input.partition_point(|(frame, _)| *frame <= self.frame);
        let events: Vec<_> = self.input.drain(..count).map(|(_, event)| event).collect();
        self.played.extend_from_slice(&events);
        events
    }

    /// A scripted key is down and up again before its frame. A program that polls sees it held during that frame.
    pub(super) fn played(&self) -> &[Event] {
        &self.played
    }

    /// Whether [`Self::end_frame`] has a use for this frame's picture, given whether it may be the last.
    pub(super) fn writes_this_frame(&self, may_be_last: bool) -> bool {
        let Some((output, wanted)) = self.own_output().zip(self.wanted.as_ref()) else { return false };
        let is_kept = may_be_last || self.frame + 1 == wanted.end || output.recorder.keeps_every_frame();
        is_kept && wanted.contains(&self.frame)
    }

    /// Whether there is an output, and nothing in it yet.
    pub(super) fn lacks_picture(&self) -> bool {
        self.own_output().is_some_and(|output| !output.has_frames)
    }

    /// Records and counts a frame. Returns whether to draw another; frames after the last are ignored.
    pub(super) fn end_frame(&mut self, picture: Option<&Picture>) -> io::Result<bool> {
        if self.is_over() {
            return Ok(false);
        }
        self.frame += 1;
        self.clock.end_frame();
        self.played.clear();
        if let Some(output) = self.output.as_mut().filter(|output| output.owner == std::process::id()) {
            if let Some(picture) = picture {
                output.recorder.add(picture)?;
                output.has_frames = true;
            }
            if let Some(progress) = &mut output.progress {
                progress.show(self.frame);
            }
        }
        Ok(!self.is_over())
    }

    /// In a forked child that opens the program's first window, makes the output this process's to write.
    pub(super) fn take_over(&mut self, options: &Options) -> io::Result<()> {
        if let Some(output) = self.output.as_mut().filter(|output| output.owner != std::process::id()) {
            output.handover.begin()?;
            std::mem::forget(std::mem::replace(&mut output.recorder, recorder(&output.path, options)?));
            output.owner = std::process::id();
        }
        Ok(())
    }

    /// Whether a child process has taken the output from this one.
    pub(super) fn was_taken_over(&mut self) -> bool {
        self.output.as_mut().is_some_and(|output| output.handover.has_begun())
    }

    /// Completes the output file. A run that ends without this call writes none.
    pub(super) fn finish(&mut self) -> io::Result<()> {
        let Some(Output { recorder, mut handover, .. }) = self.take_output() else { return Ok(()) };
        if handover.has_begun() {
            return handover.outcome();
        }
        recorder.finish().and_then(|()| handover.end())
    }

    /// Drops the output, and clears the progress bar away for an error message.
    pub(super) fn abandon(&mut self) {
        self.take_output();
    }

    fn own_output(&self) -> Option<&Output> {
        self.output.as_ref().filter(|output| output.owner == std::process::id())
    }

    fn take_output(&mut self) -> Option<Output> {
        if self.own_output().is_none() {
            std::mem::forget(self.output.take());
        }
        self.output.take()
    }
}

fn recorder(path: &std::path::Path, options: &Options) -> io::Result<Recorder> {
    Recorder::create(path, options.fps)?.with_alpha(options.alpha)
}
