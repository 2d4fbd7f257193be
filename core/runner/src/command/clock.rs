//! The one clock of a run, which a sketch's `t`, GLUT's timers, pygame's ticks and glfw's time all read.
//!
//! It is real in a live window. With `--out` or `--frames` it is fixed: it moves one step at each frame and costs
//! nothing to wait for, so that two runs give the same frames.

use std::time::{Duration, Instant};

/// Lets a timer that is due on a frame's very moment fire, however the two were added up.
const ROUNDING: f64 = 1e-9;

// A frame's share of waits and of looks at the fixed clock. A program that takes more without finishing a frame is
// waiting for time to pass, and would wait for ever if it did not.
const WAITS_IN_A_FRAME: u32 = 16;
const READS_IN_A_FRAME: u32 = 100_000;
const SECONDS_A_READ: f64 = 1e-4;

pub(super) struct Clock {
    fps: f64,
    source: Source,
    /// The time that the last frame was told.
    last_frame: Option<f64>,
    is_paused: bool,
    /// No frames were drawn for a while, which the next frame's step leaves out.
    has_rested: bool,
}

enum Source {
    /// The time was `start` at the instant `since`.
    Real {
        start: f64,
        since: Instant,
    },
    Fixed {
        frames: u64,
        skipped: f64,
        waits: u32,
        reads: u32,
    },
}

impl Clock {
    pub(super) fn new(fps: f64, is_fixed: bool) -> Self {
        let source = if is_fixed {
            Source::Fixed { frames: 0, skipped: 0.0, waits: 0, reads: 0 }
        } else {
            Source::Real { start: 0.0, since: Instant::now() }
        };
        Self { fps, source, last_frame: None, is_paused: false, has_rested: false }
    }

    pub(super) fn is_fixed(&self) -> bool {
        matches!(self.source, Source::Fixed { .. })
    }

    /// Seconds since the run began.
    pub(super) fn now(&mut self) -> f64 {
        match &mut self.source {
            Source::Real { start, since } => *start + since.elapsed().as_secs_f64(),
            Source::Fixed { frames, skipped, reads, .. } => {
                *reads = reads.saturating_add(1);
                if *reads > READS_IN_A_FRAME {
                    *skipped += SECONDS_A_READ;
                }
                *frames as f64 / self.fps + *skipped
            }
        }
    }

    /// Lets `seconds` pass. Returns how long the caller must really sleep for that.
    pub(super) fn wait(&mut self, seconds: f64) -> Duration {
        let Source::Fixed { skipped, waits, .. } = &mut self.source else { return duration(seconds) };
        *waits = waits.saturating_add(1);
        if *waits > WAITS_IN_A_FRAME {
            *skipped += seconds;
        }
        Duration::ZERO
    }

    /// As [`Self::wait`], for a program with nothing to do before `moment`. The fixed clock jumps there.
    pub(super) fn wait_until(&mut self, moment: f64) -> Duration {
        let Source::Fixed { frames, skipped, .. } = &mut self.source else { return duration(moment - self.now()) };
        *skipped = skipped.max(moment - *frames as f64 / self.fps);
        Duration::ZERO
    }

    /// A sketch's frame begins. Returns its time, which is 0 for the first, and the step to it.
    pub(super) fn begin_frame(&mut self) -> (f64, f64) {
        let period = 1.0 / self.fps;
        let (time, step) = match self.last_frame {
            _ if self.is_fixed() => (self.now(), period),
            None => (self.restart_at(0.0), period),
            Some(last) if self.is_paused => (last + period, period),
            Some(_) if self.has_rested => (self.now(), period),
            Some(last) => {
                let time = self.now();
                (time, time - last)
            }
        };
        self.last_frame = Some(time);
        self.has_rested = false;
        (time, step)
    }

    pub(super) fn end_frame(&mut self) {
        if let Source::Fixed { frames, skipped, .. } = self.source {
            self.source = Source::Fixed { frames: frames + 1, skipped, waits: 0, reads: 0 };
        }
    }

    /// Time goes on, but a simulation should not leap when the frames resume.
    pub(super) fn rest(&mut self) {
        self.has_rested = true;
    }

    pub(super) fn is_paused(&self) -> bool {
        self.is_paused
    }

    pub(super) fn set_paused(&mut self, is_paused: bool) {
        if self.is_paused && !is_paused && !self.is_fixed() {
            self.restart_at(self.last_frame.unwrap_or_default());
            self.rest();
        }
        self.is_paused = is_paused;
    }

    fn restart_at(&mut self, start: f64) -> f64 {
        self.source = Source::Real { start, since: Instant::now() };
        start
    }
}

/// Whether `moment` has come when the clock reads `now`.
pub fn has_come(moment: f64, now: f64) -> bool {
    moment <= now + ROUNDING
}

/// Whole milliseconds, such that a tenth of a second is 100 however it was added up.
pub fn milliseconds(seconds: f64) -> i64 {
    ((seconds + ROUNDING) * 1000.0) as i64
}

/// Negative seconds are none, and too many are for ever.
pub(super) fn duration(seconds: f64) -> Duration {
    Duration::try_from_secs_f64(seconds.max(0.0)).unwrap_or(Duration::MAX)
}

/// Holds frames to a rate in real time, as a screen's refresh does.
#[derive(Default)]
pub(super) struct Pacer {
    due: Option<Instant>,
}

impl Pacer {
    pub(super) fn until_due(&self) -> Duration {
        self.due.map_or(Duration::ZERO, |due| due.saturating_duration_since(Instant::now()))
    }

    /// Notes that a frame is drawn now, and that the next is due `seconds` later.
    pub(super) fn tick(&mut self, seconds: f64) {
        let now = Instant::now();
        let period = duration(seconds);
        // Counting from when the frame was due keeps the rate exact; lost frames are not made up.
        let on_time = self.due.filter(|&due| due <= now && now - due < period);
        self.due = on_time.unwrap_or(now).checked_add(period);
    }
}
