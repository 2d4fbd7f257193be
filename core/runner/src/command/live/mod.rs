//! A running sketch: its frames, its window if it has one, and errors that stop the sketch and not the program.

mod input;
mod overlay;
mod screen;

use std::path::Path;
use std::time::{Duration, Instant};

use glbegin_gl::{Context, MAX_SIDE, Moment, Spelling};

use self::overlay::Overlay;
use super::clock::Pacer;
use super::display::{self, Event, Window, WindowId, WindowSpec};
use super::hints::{self, Teller};
use super::main_loop::{self, Client};
use super::sketch::{self, ScriptFile, Sketch};
use super::{Host, Script, Stop, interrupt, status};
use crate::Picture;

/// A sketch's frames, and a window on them. At a prompt that is not ours, call [`Self::step`] again and again.
pub struct Live {
    sketch: Sketch,
    view: View,
    title: String,
    /// Before `--scale`.
    window_size: (u32, u32),
    pacer: Pacer,
    /// One frame is wanted at once, even in a pause.
    is_frame_wanted: bool,
    overlay: Overlay,
    teller: Teller,
    /// The last good frame.
    picture: Picture,
    /// A still picture as it was drawn, so that one resize after another does not wear it down.
    unstretched: Option<Picture>,
    /// The script has drawn since `picture` was taken.
    is_stale: bool,
    needs_present: bool,
    /// Lines at the prompt are in the middle of a primitive or a display list, which callbacks would break into.
    is_held: bool,
}

enum View {
    Closed,
    Window(Window),
    /// The frames are drawn with no window, as fast as they come.
    Headless,
}

impl Live {
    /// It starts closed.
    pub fn new(host: Host) -> Self {
        let name = host.options().script.as_deref().and_then(Path::file_name);
        Self {
            view: View::Closed,
            title: name.map_or("glbegin".to_owned(), |name| name.to_string_lossy().into_owned()),
            window_size: (0, 0),
            pacer: Pacer::default(),
            is_frame_wanted: false,
            overlay: Overlay::default(),
            teller: Teller::new(Spelling::Dotted),
            picture: Picture::default(),
            unstretched: None,
            is_stale: true,
            needs_present: true,
            is_held: false,
            sketch: Sketch::new(host),
        }
    }

    /// Opens the window at the context's size, unless it is open.
    pub fn open(&mut self, script: &mut impl Script) -> Result<(), display::Error> {
        if self.is_open() {
            return Ok(());
        }
        self.follow_requests();
        let options = self.host().options();
        script.with_context(|context| hints::prepare(context, options));
        let (size, script_size) = script.with_context(|context| (context.size(), context.script_size()));
        let spec = WindowSpec { title: self.title.clone(), size, focused: !options.prompt, ..WindowSpec::default() };
        self.window_size = script_size;
        self.view = View::Window(display::open(&spec)?);
        self.is_stale = true;
        let mut state = self.host().window();
        state.size = self.window_size;
        state.has_quit = false;
        state.keys_down.clear();
        Ok(())
    }

    /// Draws the frames with no window.
    pub(super) fn go_headless(&mut self) {
        self.window_size = self.host().size();
        self.view = View::Headless;
    }

    /// False after the user has closed the window, the script has quit, or the last frame has been drawn.
    pub fn is_open(&self) -> bool {
        !matches!(self.view, View::Closed)
    }

    pub(super) fn is_headless(&self) -> bool {
        matches!(self.view, View::Headless)
    }

    pub fn close(&mut self) {
        self.view = View::Closed;
    }

    /// Says that code has run at the prompt: what it drew is shown, and a failed sketch is tried again.
    pub fn refresh(&mut self, script: &mut impl Script) {
        self.overlay.clear_error();
        self.is_held = script.with_context(|context| context.is_in_primitive() || context.is_compiling());
        self.has_drawn();
        self.end_entry(script);
    }

    /// Gives the hints for a line at the prompt.
    pub(super) fn end_entry(&self, script: &mut impl Script) {
        let teller = &self.teller;
        script.with_context(|context| teller.end_entry(context));
    }

    /// Gives the hints that are left, and answers `--why`.
    pub(super) fn end_run(&self, script: &mut impl Script) {
        let teller = &self.teller;
        let why = self.host().options().why;
        script.with_context(|context| teller.end_run(context, why));
    }

    /// One turn of the main loop, which waits `longest_wait` at most.
    ///
    /// An error in the script is shown in the window and on stderr, and is returned only on the fixed clock.
    pub fn step(&mut self, script: &mut impl Script, longest_wait: Duration) -> Result<(), Stop> {
        main_loop::turn(&self.host().clone(), &mut (self, script), longest_wait).map(drop)
    }

    /// Runs the callbacks that are due, and presents the result. Returns how long it is until the next frame.
    pub(super) fn advance(&mut self, script: &mut impl Script) -> Result<Duration, Stop> {
        self.follow_requests();
        if self.is_running() {
            let outcome = self.animate(script);
            self.absorb(script, outcome)?;
        }
        if self.is_stale && self.window().is_some() {
            if self.is_running() && !self.is_animated(script) {
                let teller = &mut self.teller;
                script.with_context(|context| teller.end_frame(context, Moment::Last));
            }
            self.capture(script)?;
        }
        self.follow_requests();
        self.present()?;
        if self.host().run().is_over() || self.host().window().has_quit {
            self.close();
        }
        Ok(if self.is_running() && self.is_animated(script) { self.until_frame() } else { Duration::MAX })
    }

    pub(super) fn handle(
        &mut self,
        script: &mut impl Script,
        window: Option<WindowId>,
        event: Event,
    ) -> Result<(), Stop> {
        match event {
            _ if window.is_some() && window != self.window().map(Window::id) => {}
            Event::Resized { width, height } if width > 0 && height > 0 => {
                let longest = MAX_SIDE / self.host().options().scale;
                self.window_size = (width.min(longest), height.min(longest));
                self.needs_present = true;
            }
            Event::Exposed => self.needs_present = true,
            Event::CloseRequested | Event::Destroyed => self.close(),
            input => {
                let outcome = self.handle_input(script, input);
                return self.absorb(script, outcome);
            }
        }
        Ok(())
    }

    pub(super) fn lose_display(&mut self, error: display::Error) -> Stop {
        self.close();
        Stop::runner(error)
    }

    pub(super) fn reload(&mut self, script: &mut impl Script, file: &ScriptFile) -> Result<(), Stop> {
        self.overlay.clear_error();
        self.is_held = false;
        let outcome = self.fit_context(script).and_then(|()| self.sketch.reload(script, file));
        self.has_drawn();
        self.is_frame_wanted = true;
        self.absorb(script, outcome)
    }

    /// Stops the sketch if its code did not run to the end, and passes on what should end more than the sketch.
    pub(super) fn absorb(&mut self, script: &mut impl Script, outcome: Result<(), Stop>) -> Result<(), Stop> {
        let Err(stop) = outcome else { return Ok(()) };
        if self.is_headless() || super::process::is_forked() {
            return Err(stop);
        }
        script.with_context(|context| context.recover());
        self.is_stale = false;
        self.needs_present = true;
        self.host().run().clock.rest();
        match &stop {
            Stop::Error(error) if !self.host().has_fixed_clock() => {
                error.tell();
                self.overlay.set_error(&error.message, error.source_line());
                return Ok(());
            }
            Stop::Interrupted => self.overlay.set_error("Interrupted", None),
            Stop::Error(_) | Stop::Exit(_) => {}
        }
        Err(stop)
    }

    /// Records and counts the frame that has been drawn. `is_last` says that the script has cut the run short.
    pub(super) fn end_frame(&mut self, script: &mut impl Script, is_last: bool) -> Result<(), Stop> {
        let is_written = self.host().run().writes_this_frame(is_last) || is_last && self.host().run().lacks_picture();
        if is_written || self.window().is_some() {
            self.capture(script)?;
        } else {
            script.with_context(Context::wait);
            self.is_stale = false;
        }
        let moment = if self.host().has_fixed_clock() { Moment::Recording } else { Moment::Live };
        let teller = &mut self.teller;
        script.with_context(|context| teller.end_frame(context, moment));
        if self.is_headless() && interrupt::is_pending() {
            return Err(Stop::Interrupted);
        }
        self.host().run().end_frame(is_written.then_some(&self.picture)).map(drop).map_err(Stop::runner)
    }

    /// Whether the output lacks what the script has drawn last, because it stopped in the middle of a frame.
    pub(super) fn has_unfinished_frame(&self) -> bool {
        self.is_stale && self.host().options().out.is_some() || self.host().run().lacks_picture()
    }

    /// How the run ends if it ends now. An error that is showing has been reported already.
    pub(super) fn outcome(&self) -> Result<(), Stop> {
        if self.overlay.has_error() { Err(Stop::Exit(status::FAILED)) } else { Ok(()) }
    }

    pub(super) fn sketch(&mut self) -> &mut Sketch {
        &mut self.sketch
    }

    fn host(&self) -> &Host {
        &self.sketch.host
    }

    fn window(&self) -> Option<&Window> {
        if let View::Window(window) = &self.view { Some(window) } else { None }
    }

    fn is_running(&self) -> bool {
        self.is_open() && !self.overlay.has_error() && !self.is_held && !self.host().window().has_quit
    }

    /// A still picture has frames too, if they are what ends the run or brings its input.
    fn is_animated(&self, script: &mut impl Script) -> bool {
        let counts_frames = self.host().has_fixed_clock() || self.host().run().awaits_input();
        counts_frames || sketch::is_animated(script)
    }

    fn is_paused(&self) -> bool {
        self.host().run().clock.is_paused()
    }

    fn until_frame(&self) -> Duration {
        if self.is_frame_wanted || self.is_headless() || self.host().frame() < self.host().options().skip {
            return Duration::ZERO;
        }
        if self.is_paused() { Duration::MAX } else { self.pacer.until_due() }
    }

    fn has_drawn(&mut self) {
        self.is_stale = true;
        self.unstretched = None;
    }

    fn animate(&mut self, script: &mut impl Script) -> Result<(), Stop> {
        if !self.is_animated(script) || self.host().run().has_input_due() {
            if !sketch::is_animated(script) {
                self.host().run().clock.rest();
                self.fit_still(script)?;
            }
            if self.sketch.catch_up(script)? {
                self.has_drawn();
            }
        } else if self.until_frame().is_zero() {
            self.is_frame_wanted = false;
            self.fit_context(script)?;
            let started = Instant::now();
            let (time, step) = self.host().run().clock.begin_frame();
            self.pacer.tick(1.0 / self.host().options().fps);
            self.has_drawn();
            self.sketch.frame(script, time, step)?;
            let has_quit = self.host().window().has_quit;
            self.end_frame(script, has_quit)?;
            self.overlay.note_frame(started);
        }
        Ok(())
    }
}

impl<S: Script> Client for (&mut Live, &mut S) {
    type Error = Stop;

    fn advance(&mut self) -> Result<Option<Duration>, Stop> {
        let (live, script) = self;
        let wait = live.advance(*script)?;
        Ok(live.is_open().then_some(wait))
    }

    fn handle(&mut self, window: Option<WindowId>, event: Event) -> Result<(), Stop> {
        let (live, script) = self;
        live.handle(*script, window, event)
    }

    fn lose_display(&mut self, error: display::Error) -> Stop {
        self.0.lose_display(error)
    }
}
