//! A program with windows of its own: its time, its frames and its end.
//!
//! A sketch ends when the runner stops calling it. A program has to be made to end, from inside one of its calls:
//! after its last frame, or when it has no display and will evidently draw no more.

use std::cell::Cell;
use std::collections::HashMap;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use glbegin_gl::Moment;

use super::review::Review;
use super::{Binding, Error, Result, Size};
use crate::Picture;
use crate::command::main_loop::LONGEST_WAIT;
use crate::command::{Host, Object, Options, Value, display, lock, process, status};

const SCREEN_WITHOUT_DISPLAY: Size = (1920, 1080);

// A program with no display has stopped drawing once it has looked for input this often, and for this long on the
// fixed clock and in real time, without finishing a frame. One that only sleeps gets longer, since it may draw slowly.
const FRUITLESS_POLLS: u64 = 600;
const FRUITLESS_SECONDS: f64 = 60.0;
const REAL_TIME_POLLING: Duration = Duration::from_secs(2);
const REAL_TIME_SLEEPING: Duration = Duration::from_secs(10);

/// How long a program may go on polling before its first swap, and not be told that it lacks one.
const TIME_TO_SWAP: Duration = Duration::from_secs(3);

/// How often a program may catch its end and go on.
const SWALLOWED_ENDS: u32 = 100;

thread_local! {
    /// Whether this thread made its process's first window, and so alone may use the display.
    static IS_WINDOW_THREAD: Cell<bool> = const { Cell::new(false) };
}

type PictureSource = Arc<dyn Fn() -> Result<Picture> + Send + Sync>;

pub struct Program {
    pub(in crate::command) host: Host,
    pub(in crate::command) binding: &'static dyn Binding,
    pub(super) review: Review,
    is_headless: OnceLock<bool>,
    /// The process that has made a window, or 0. It has no lock, since every `sleep` of a forked child looks at it.
    window_process: AtomicU32,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// The picture of the last frame's window, or at first of the oldest.
    shown: Option<PictureSource>,
    /// The canvases whose back buffer is being shown because they have never been swapped, and since when.
    unswapped: HashMap<usize, Instant>,
    failures: u64,
    /// How often it has been told to end.
    ends: u32,
    /// Since the last frame: how often it has looked for input, and when it first did, on the clock and really.
    polls: Option<(u64, f64, Instant)>,
}

impl Program {
    pub(super) fn new(host: Host, binding: &'static dyn Binding) -> Self {
        Self {
            host,
            binding,
            review: Review::new(binding),
            is_headless: OnceLock::new(),
            window_process: AtomicU32::new(0),
            state: Mutex::default(),
        }
    }

    pub fn options(&self) -> &Options {
        self.host.options()
    }

    pub fn has_fixed_clock(&self) -> bool {
        self.host.has_fixed_clock()
    }

    /// Seconds on the run's clock.
    pub fn now(&self) -> f64 {
        self.host.run().clock.now()
    }

    /// Whether the program goes without a display, and so with no input but that of `--input`.
    pub fn is_headless(&self) -> bool {
        let lacks_display = || cfg!(all(unix, not(target_os = "macos"))) && display::screen_size().is_err();
        *self.is_headless.get_or_init(|| self.has_fixed_clock() && (self.options().is_windowless() || lacks_display()))
    }

    pub fn screen_size(&self) -> Size {
        let real = (!self.is_headless()).then(display::screen_size).and_then(|size| size.ok());
        let scale = self.options().scale;
        let real = real.map(|(width, height)| (width / scale, height / scale));
        real.or(self.options().size).unwrap_or(SCREEN_WITHOUT_DISPLAY)
    }

    /// Notes that the program has made a window, and so is no sketch.
    pub fn claim(&self, picture: impl Fn() -> Result<Picture> + Send + Sync + 'static) -> Result {
        let earlier = self.window_process.swap(std::process::id(), Relaxed);
        if earlier != std::process::id() {
            IS_WINDOW_THREAD.set(true);
        }
        if earlier == 0 {
            lock(&self.state).shown = Some(Arc::new(picture));
            self.host.claim_windows();
            self.host.run().take_over(self.options())?;
        }
        Ok(())
    }

    pub fn has_window(&self) -> bool {
        self.window_process.load(Relaxed) != 0
    }

    pub fn is_on_window_thread(&self) -> bool {
        IS_WINDOW_THREAD.get() && self.window_process.load(Relaxed) == std::process::id()
    }

    /// Runs a callback, and returns whether it ran to its end.
    pub(in crate::command) fn call(&self, function: &Object, arguments: &[Value]) -> Result<bool> {
        let is_done = self.binding.call(function, arguments)?;
        lock(&self.state).failures += u64::from(!is_done);
        Ok(is_done)
    }

    /// Records a frame. After the last one it fails with [`Error::Finished`].
    pub fn end_frame(&self, picture: impl Fn() -> Result<Picture> + Send + Sync + 'static) -> Result {
        self.stay_stopped()?;
        let earlier = lock(&self.state).shown.replace(Arc::new(picture));
        drop(earlier);
        self.review.end_frame(self.moment())?;
        self.repeat_frame()
    }

    /// Lets `seconds` pass on the clock. Returns how long the caller must really sleep for that.
    pub fn wait(&self, seconds: f64) -> Result<Duration> {
        self.stay_stopped()?;
        let real = self.host.run().clock.wait(seconds);
        self.count_poll(REAL_TIME_SLEEPING).map(|()| real)
    }

    /// As [`Self::wait`], for a program that has nothing to do before a timer's `moment`.
    pub fn wait_until(&self, moment: f64) -> Result<Duration> {
        self.stay_stopped()?;
        let real = self.host.run().clock.wait_until(moment);
        self.count_poll(REAL_TIME_POLLING).map(|()| real)
    }

    /// For a program that has nothing to do until input comes. Returns how long to wait for that.
    ///
    /// Its picture stands for the frames that pass until `--input` has more for it, and for those that are left after.
    /// Otherwise, with no display, it has shown its last frame.
    pub fn wait_for_input(&self) -> Result<Duration> {
        self.stay_stopped()?;
        self.binding.check_interrupt()?;
        if self.host.run().has_input_due() {
            return Ok(Duration::ZERO);
        }
        let awaits_input = self.host.run().awaits_input();
        self.review.tell_due(self.moment())?;
        if self.is_headless() && (self.options().input.is_empty() || !self.has_window()) {
            return Err(self.stop());
        }
        if !awaits_input && !self.is_headless() {
            return Ok(Duration::MAX);
        }
        if !self.has_fixed_clock() {
            self.sleep(Duration::from_secs_f64(1.0 / self.options().fps))?;
        }
        self.repeat_frame().map(|()| Duration::ZERO)
    }

    /// Notes that the program has looked for input.
    pub fn poll(&self) -> Result {
        self.stay_stopped()?;
        if self.has_fixed_clock() {
            self.host.run().clock.wait(1.0 / self.options().fps);
        }
        let is_overdue = lock(&self.state).unswapped.values().any(|since| since.elapsed() > TIME_TO_SWAP);
        if is_overdue {
            self.check_swaps()?;
        }
        self.review.tell_due(self.moment())?;
        self.count_poll(REAL_TIME_POLLING)
    }

    pub(super) fn note_missing_swap(&self, canvas: usize, is_missing: bool) {
        let unswapped = &mut lock(&self.state).unswapped;
        if is_missing {
            unswapped.entry(canvas).or_insert_with(Instant::now);
        } else {
            unswapped.remove(&canvas);
        }
    }

    /// Tells the person if a window shows a picture only because glbegin has swapped for the program.
    pub(in crate::command) fn check_swaps(&self) -> Result {
        let unswapped = std::mem::take(&mut lock(&self.state).unswapped);
        if unswapped.is_empty() {
            return Ok(());
        }
        self.hint(
            "the window is double-buffered and the program has not swapped its buffers, so with a real driver it \
             would be blank. Swap them at the end of each frame, as with glutSwapBuffers, or ask for a single buffer",
        )
    }

    /// Prints a hint about the running call, unless it has been printed.
    pub(in crate::command) fn hint(&self, text: &str) -> Result {
        if self.options().hints { self.binding.warn(&format!("hint: {text}")) } else { Ok(()) }
    }

    fn moment(&self) -> Moment {
        if self.has_fixed_clock() { Moment::Recording } else { Moment::Live }
    }

    /// Really sleeps, and heeds Ctrl-C.
    pub(super) fn sleep(&self, mut left: Duration) -> Result {
        while !left.is_zero() {
            thread::sleep(left.min(LONGEST_WAIT));
            left = left.saturating_sub(LONGEST_WAIT);
            self.binding.check_interrupt()?;
        }
        Ok(())
    }

    /// Completes the recording of a program that is ending, and returns its exit status.
    pub fn finish(&self) -> Result<u8> {
        let lacks_picture = self.host.run().lacks_picture();
        if self.has_failed() {
            // The command keeps the output only of a run that ends well, and these frames are worth seeing.
            if !lacks_picture {
                self.host.run().finish()?;
            }
            return Ok(status::FAILED);
        }
        self.review.end_run(self.options().why);
        // A program that ended before its first frame leaves the picture that it had drawn.
        let shown = lock(&self.state).shown.clone();
        if let Some(picture) = shown.filter(|_| lacks_picture) {
            let picture = picture()?;
            self.host.run().end_frame(Some(&picture))?;
        }
        // A forked child may end without going back to the runner.
        if process::is_forked() {
            self.commit_output()?;
        }
        self.check_swaps().map(|()| 0)
    }

    /// As C's `exit`: completes the output, and gives the error that unwinds the program.
    pub(in crate::command) fn exit(&self) -> Error {
        let is_forced = lock(&self.state).ends > SWALLOWED_ENDS;
        self.finish().map_or_else(|error| error, |status| Error::Finished { status, is_forced })
    }

    /// Writes the output file, for a process that will end without going back to the runner.
    pub fn commit_output(&self) -> Result {
        Ok(self.host.run().finish()?)
    }

    /// Ends the program for good.
    fn stop(&self) -> Error {
        lock(&self.state).ends += 1;
        self.exit()
    }

    fn stay_stopped(&self) -> Result {
        let has_ended = lock(&self.state).ends > 0;
        if has_ended { Err(self.stop()) } else { Ok(()) }
    }

    /// Nobody watches a run on the fixed clock, so its exit status tells of an exception that it survived.
    fn has_failed(&self) -> bool {
        self.has_fixed_clock() && lock(&self.state).failures > 0
    }

    /// Ends a frame that shows what the last frame's window shows now.
    fn repeat_frame(&self) -> Result {
        let shown = {
            let mut state = lock(&self.state);
            state.polls = None;
            state.shown.clone()
        };
        let is_written = self.host.run().writes_this_frame(true);
        let picture = shown.filter(|_| is_written).map(|picture| picture()).transpose()?;
        let has_more = self.host.run().end_frame(picture.as_ref())?;
        if has_more { Ok(()) } else { Err(self.stop()) }
    }

    fn count_poll(&self, patience: Duration) -> Result {
        if !self.has_window() || !self.has_fixed_clock() {
            return Ok(());
        }
        let now = self.now();
        let (count, since, really_since) = {
            let mut state = lock(&self.state);
            let polls = state.polls.get_or_insert_with(|| (0, now, Instant::now()));
            polls.0 += 1;
            *polls
        };
        if count <= FRUITLESS_POLLS || !self.is_headless() && !self.has_failed() {
            return Ok(());
        }
        // A program that polls, and draws only when there is input, must get to the frames that have some.
        if self.is_headless() && !self.options().input.is_empty() && !self.host.run().has_input_due() {
            return self.repeat_frame();
        }
        let is_fruitless = now - since > FRUITLESS_SECONDS && really_since.elapsed() > patience;
        if is_fruitless { Err(self.stop()) } else { Ok(()) }
    }
}
