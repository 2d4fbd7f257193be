//! What a script may ask of the runner: the state behind a sketch's `window`.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

use glbegin_gl::{Context, MAX_SIDE, Visual};

use super::display::{self, Event};
use super::run::Run;
use super::watch::Watcher;
use super::{Options, lock};

/// A handle to the runner, for a binding to keep. Clones share one state.
#[derive(Clone)]
pub struct Host(Arc<Shared>);

struct Shared {
    options: Options,
    /// The script's. It is absolute, since a script may change directory.
    folder: PathBuf,
    run: Mutex<Run>,
    window: Mutex<WindowState>,
    watcher: Watcher,
}

/// What the script has asked of its window, and the input that it may ask about. Sizes are before `--scale`.
#[derive(Default)]
pub(super) struct WindowState {
    pub(super) size: (u32, u32),
    /// The script's latest wish. Making it again, as each reload does, leaves the user's resizing alone.
    pub(super) size_asked: Option<(u32, u32)>,
    pub(super) is_reloading: bool,
    /// Waiting to reach the real window.
    pub(super) new_size: Option<(u32, u32)>,
    pub(super) new_title: Option<String>,
    pub(super) keys_down: HashSet<String>,
    pub(super) repeats_keys: bool,
    pub(super) mouse: Option<(i32, i32)>,
    pub(super) should_reopen: bool,
    pub(super) has_quit: bool,
    pub(super) is_claimed: bool,
}

impl Host {
    /// [`crate::run`] makes its own. This is for windows that are opened with no `glbegin` command around them.
    pub fn new(options: Options) -> io::Result<Self> {
        let run = Mutex::new(Run::new(&options)?);
        let window = Mutex::new(WindowState { size: options.first_size(), ..WindowState::default() });
        let script = options.script.as_deref().and_then(|script| std::path::absolute(script).ok());
        let folder = script.as_deref().and_then(Path::parent).map(Path::to_owned).unwrap_or_default();
        Ok(Self(Arc::new(Shared { options, folder, run, window, watcher: Watcher::default() })))
    }

    pub fn options(&self) -> &Options {
        &self.0.options
    }

    /// `window.size(width, height)`. It resizes the context and its viewport at once, unless `--size` was given.
    pub fn set_size(&self, context: &mut Context, width: i64, height: i64) -> Result<(), String> {
        let longest = MAX_SIDE / self.options().scale;
        let side = |side| u32::try_from(side).ok().filter(|side| (1..=longest).contains(side));
        let Some(size) = side(width).zip(side(height)) else {
            return Err(format!("window.size: each side must be from 1 to {longest}, not {width}x{height}"));
        };
        let is_repeated = |window: &WindowState| window.is_reloading && window.size_asked == Some(size);
        if self.options().size.is_some() || is_repeated(&self.window()) {
            return Ok(());
        }
        self.resize(context, size).map_err(|error| format!("window.size: {error}"))?;
        let mut window = self.window();
        window.size_asked = Some(size);
        window.new_size = Some(size);
        Ok(())
    }

    /// `window.samples(count)`. A change clears the picture. `--samples` overrides it.
    pub fn set_samples(&self, context: &mut Context, count: i64) -> Result<(), String> {
        if !matches!(count, 1 | 4) {
            return Err(format!("window.samples: there can be 1 or 4, not {count}"));
        }
        let samples = self.options().samples.unwrap_or(count as u32);
        if samples == context.samples() {
            return Ok(());
        }
        context.set_visual(Visual { samples, ..context.visual() }).map_err(|error| format!("window.samples: {error}"))
    }

    /// `window.width` and `window.height`.
    pub fn size(&self) -> (u32, u32) {
        self.window().size
    }

    /// `window.title(text)`.
    pub fn set_title(&self, title: &str) {
        self.window().new_title = Some(title.to_owned());
    }

    /// `window.frame`, which is 0 during the first frame.
    pub fn frame(&self) -> u64 {
        self.run().frame()
    }

    /// `window.isdown(key)`. A name that no key has is an error.
    pub fn is_down(&self, key: &str) -> Result<bool, String> {
        let is_down = |name: &str| {
            let is_tap = |event: &Event| matches!(event, Event::Key(key) if key.down && key.name == name);
            let is_held = self.window().keys_down.contains(name);
            is_held || self.run().played().iter().any(is_tap)
        };
        let key = key.to_lowercase();
        match key.as_str() {
            "enter" => Ok(is_down("return")),
            "shift" | "ctrl" | "alt" | "gui" => Ok(["l", "r"].iter().any(|side| is_down(&format!("{side}{key}")))),
            name if display::is_key_name(name) => Ok(is_down(name)),
            _ => Err(format!(r#"window.isdown: no key is called "{key}"; names are like "a", "space" and "left""#)),
        }
    }

    /// `window.keyrepeat(on)`.
    pub fn set_key_repeat(&self, on: bool) {
        self.window().repeats_keys = on;
    }

    /// `window.mouse()`, in pixels from the top left.
    pub fn mouse(&self) -> (i32, i32) {
        self.window().mouse.unwrap_or_default()
    }

    /// `window.path(name)`: the file of that name beside the script, which is watched from now on.
    pub fn path(&self, name: &Path) -> PathBuf {
        let path = self.0.folder.join(name);
        self.watch(&path);
        path
    }

    /// `window.quit()`. The frame being drawn is the last.
    pub fn quit(&self) {
        self.window().has_quit = true;
    }

    /// Opens the window again, if it was closed while the prompt went on.
    pub fn show(&self) {
        self.window().should_reopen = true;
    }

    /// Reloads the script when `path` changes or appears. Call it before reading a module or an image.
    pub fn watch(&self, path: &Path) {
        self.0.watcher.add(path);
    }

    /// Says that the script is a program with windows and a main loop of its own, and no sketch.
    ///
    /// The runner then opens no window, calls no callback and never reloads. It finishes the output if the
    /// program ends well.
    pub fn claim_windows(&self) {
        self.window().is_claimed = true;
        self.0.watcher.stop();
    }

    /// Gives a sketch's context a new size, and a viewport to match.
    pub(super) fn resize(&self, context: &mut Context, size: (u32, u32)) -> Result<(), String> {
        if size != self.size() {
            let (width, height) = self.options().scaled(size);
            context.resize(width, height).map_err(|error| error.to_string())?;
            context.fit_viewport();
            self.window().size = size;
        }
        Ok(())
    }

    /// Do not hold it while script code runs.
    pub(super) fn run(&self) -> MutexGuard<'_, Run> {
        lock(&self.0.run)
    }

    pub(super) fn has_fixed_clock(&self) -> bool {
        self.run().clock.is_fixed()
    }

    pub(super) fn window(&self) -> MutexGuard<'_, WindowState> {
        lock(&self.0.window)
    }

    pub(super) fn watcher(&self) -> &Watcher {
        &self.0.watcher
    }
}
