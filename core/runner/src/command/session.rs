//! One run of the command, from loading the script to the exit status.

use std::path::Path;
use std::time::Duration;

use super::display::{self, Event, WindowId};
use super::interrupt::{self, Cause};
use super::main_loop::{self, Client, LONGEST_WAIT};
use super::prompt::{Prompt, Reply};
use super::shell::shell_word;
use super::sketch::ScriptFile;
use super::{Host, Language, Live, Options, Script, Stop, hints, process, status, tell};

/// Does what `options` ask with the script that `start` makes, and gives the exit status.
///
/// Call it once in a process, on the main thread. It handles Ctrl-C from when `start` returns.
pub fn run<S: Script>(options: Options, language: Language, start: impl FnOnce(Host) -> Result<S, String>) -> u8 {
    let complain = |error: &dyn std::fmt::Display, status| {
        tell(format_args!("glbegin: {error}"));
        status
    };
    let host = match Host::new(options) {
        Ok(host) => host,
        Err(error) => return complain(&error, status::FAILED),
    };
    let file = match host.options().script.as_deref().map(|path| ScriptFile::open(path, &host)).transpose() {
        Ok(file) => file,
        Err(error) => return complain(&error, status::USAGE),
    };
    let mut script = match start(host.clone()) {
        Ok(script) => script,
        Err(error) => return complain(&error, status::FAILED),
    };
    let scale = host.options().scale;
    script.with_context(|context| context.set_scale(scale));
    interrupt::set_interrupter(script.interrupter());
    process::install_handlers();
    if language == Language::Lua && !host.options().prompt {
        process::enforce_ctrl_c();
    }

    let options = host.options();
    script.with_context(|context| hints::prepare(context, options));

    let live = Live::new(host.clone());
    let outcome = Session { script: &mut script, host: host.clone(), language, file, live, prompt: None }.run();
    host.watcher().stop();
    host.run().abandon();
    let was_ctrl_c = interrupt::take(Cause::CtrlC);
    match outcome {
        // Ctrl-C reaches ffmpeg too, whose failure is then no news.
        Err(Stop::Error(_)) if was_ctrl_c => status::CTRL_C,
        Ok(()) => 0,
        Err(Stop::Exit(status)) => status,
        Err(Stop::Interrupted) => status::CTRL_C,
        Err(Stop::Error(error)) => {
            error.tell();
            status::FAILED
        }
    }
}

struct Session<'a, S> {
    script: &'a mut S,
    host: Host,
    language: Language,
    file: Option<ScriptFile>,
    live: Live,
    prompt: Option<Prompt>,
}

impl<S: Script> Session<'_, S> {
    fn run(&mut self) -> Result<(), Stop> {
        let loaded = self.load();
        let outcome = if self.is_sketch() { self.play(loaded) } else { loaded };
        self.prompt = None;
        if !matches!(outcome, Ok(()) | Err(Stop::Exit(0))) {
            return outcome;
        }
        if self.is_sketch() && self.live.has_unfinished_frame() {
            self.live.sketch().check_begin_is_ended(self.script, "the script ended")?;
            self.live.end_frame(self.script, true)?;
        }
        if self.is_sketch() {
            self.live.end_run(self.script);
        }
        self.host.run().finish().map_err(Stop::runner)
    }

    /// False for a program with windows of its own, and for a forked child that has come back to the runner.
    fn is_sketch(&self) -> bool {
        let is_claimed = self.host.window().is_claimed;
        !is_claimed && !process::is_forked() && !self.host.run().was_taken_over()
    }

    /// Runs the top level and `setup`, which may both choose the window's size, and again while saves break in.
    fn load(&mut self) -> Result<(), Stop> {
        let Some(file) = &self.file else { return Ok(()) };
        let sketch = self.live.sketch();
        let mut loaded = sketch.load(self.script, file);
        loop {
            match loaded.and_then(|()| sketch.set_up(self.script)) {
                Err(Stop::Interrupted) if interrupt::is_for_reload() && self.host.watcher().take_save() => {
                    loaded = sketch.reload(self.script, file);
                }
                outcome => return outcome.map(drop),
            }
        }
    }

    /// Runs the frames, and the prompt beside them, until either ends.
    fn play(&mut self, loaded: Result<(), Stop>) -> Result<(), Stop> {
        let options = self.host.options().clone();
        let has_fixed_clock = self.host.has_fixed_clock();
        match &loaded {
            Err(Stop::Exit(_)) => return loaded,
            Err(Stop::Interrupted) if !options.prompt => return loaded,
            Err(_) if has_fixed_clock => return loaded,
            Ok(()) if self.host.window().has_quit => return loaded,
            _ => {}
        }
        let wants_window = !(options.is_windowless() || has_fixed_clock && options.prompt);
        if !wants_window || !self.open_window(&loaded)? {
            self.host.watcher().stop();
            self.live.go_headless();
            self.live.sketch().catch_up(self.script)?;
        }
        if options.prompt {
            self.prompt = Some(Prompt::start(self.language, options.strict).map_err(Stop::runner)?);
        }
        let absorbed = self.live.absorb(self.script, loaded);
        self.survive(absorbed)?;
        main_loop::run(&self.host.clone(), self)
    }

    /// Returns false if there is no display, and the run can do without one.
    fn open_window(&mut self, loaded: &Result<(), Stop>) -> Result<bool, Stop> {
        match self.live.open(self.script) {
            Ok(()) => Ok(true),
            Err(display::Error::NoDisplay(_)) if self.host.has_fixed_clock() => Ok(false),
            Err(error @ display::Error::NoDisplay(_)) => loaded.clone().and_then(|()| Err(self.suggest_output(&error))),
            Err(error) => Err(Stop::runner(error)),
        }
    }

    fn suggest_output(&self, error: &display::Error) -> Stop {
        let command = match &self.file {
            Some(file) => {
                let picture = Path::new(file.name.file_name().unwrap_or_default()).with_extension("png");
                format!("glbegin {} --out {}", shell_word(file.name.as_os_str()), shell_word(picture.as_os_str()))
            }
            None => "glbegin --out picture.png".to_owned(),
        };
        tell(format_args!("glbegin: {error}.\nTo write a picture instead, run:\n  {command}"));
        Stop::Exit(status::USAGE)
    }

    /// Lets the run go on after an interruption that is meant only for the code that was running.
    fn survive<T: Default>(&self, outcome: Result<T, Stop>) -> Result<T, Stop> {
        match outcome {
            Err(Stop::Interrupted) if interrupt::is_for_reload() => Ok(T::default()),
            Err(Stop::Interrupted) if self.prompt.as_ref().is_some_and(Prompt::is_typed) => {
                interrupt::clear();
                tell("Interrupted");
                Ok(T::default())
            }
            outcome => outcome,
        }
    }

    fn is_over(&self) -> bool {
        // Python's prompt holds more than the sketch, so it outlasts the window.
        let outlasts_window = self.prompt.is_some() && self.language == Language::Python;
        let has_quit = self.host.window().has_quit;
        // A script that failed early can turn out, on a reload, to be a program with its own window, which has now run.
        let is_claimed = self.host.window().is_claimed;
        has_quit || !self.live.is_open() && !outlasts_window || is_claimed || process::is_forked()
    }

    /// Runs a line that has been entered. Returns false once the prompt has ended the run.
    fn serve_prompt(&mut self) -> Result<bool, Stop> {
        let Some(prompt) = &mut self.prompt else {
            return if interrupt::has(Cause::CtrlC) { Err(Stop::Interrupted) } else { Ok(true) };
        };
        let is_headless = self.live.is_headless();
        match prompt.serve(self.script, if is_headless { LONGEST_WAIT } else { Duration::ZERO })? {
            Reply::Ran if !is_headless => self.live.refresh(self.script),
            Reply::Ended if !is_headless => return Ok(false),
            Reply::Ended => self.prompt = None,
            Reply::Ran => self.live.end_entry(self.script),
            Reply::Nothing => {}
        }
        Ok(true)
    }
}

impl<S: Script> Client for Session<'_, S> {
    type Error = Stop;

    fn advance(&mut self) -> Result<Option<Duration>, Stop> {
        // With no window, the frames are drawn when the prompt's input has ended.
        while self.live.is_headless() && self.prompt.is_some() && !self.is_over() {
            self.serve_prompt()?;
        }
        if std::mem::take(&mut self.host.window().should_reopen) {
            self.live.open(self.script).map_err(Stop::runner)?;
        }
        let outcome = match &self.file {
            Some(file) if self.host.watcher().take_save() => {
                self.live.reload(self.script, file).map(|()| Duration::ZERO)
            }
            _ => self.live.advance(self.script),
        };
        let wait = self.survive(outcome)?;
        if self.is_over() {
            return self.live.outcome().map(|()| None);
        }
        Ok(self.serve_prompt()?.then_some(wait))
    }

    fn handle(&mut self, window: Option<WindowId>, event: Event) -> Result<(), Stop> {
        let outcome = self.live.handle(self.script, window, event);
        self.survive(outcome)
    }

    fn lose_display(&mut self, error: display::Error) -> Stop {
        self.live.lose_display(error)
    }
}
