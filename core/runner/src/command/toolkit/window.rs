//! A top-level window.
//!
//! It reaches the display only when it first has something to show. So a hidden window needs no display, and a
//! program that fails while setting up leaves no black window behind. Until then its settings are only noted.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use super::{Canvas, Error, Point, Program, Result, Size};
use crate::Picture;
use crate::command::display::{self, WindowId, WindowSpec};
use crate::command::lock;
use crate::command::shell::shell_word;

/// Shows a picture in a window that another library has opened, as pygame's is.
pub type Presenter = Box<dyn Fn(&Picture) -> Result + Send + Sync>;

/// Lays subwindows and menus over a window's own picture.
type Decorator = Box<dyn Fn(&mut Picture) -> Result + Send + Sync>;

pub struct Window {
    program: &'static Program,
    pub canvas: Arc<Canvas>,
    presenter: Option<Presenter>,
    decorator: OnceLock<Decorator>,
    /// Whether its picture is newer than what the screen shows.
    pub(super) is_stale: Arc<AtomicBool>,
    state: Mutex<State>,
}

struct State {
    spec: WindowSpec,
    is_visible: bool,
    is_maximized: bool,
    /// In full screen, the size to go back to.
    windowed_size: Option<Size>,
    /// By its CSS name. `None` hides it.
    cursor: Option<String>,
    is_grabbing: bool,
    opened: Option<display::Window>,
}

impl Window {
    pub(super) fn new(
        program: &'static Program,
        spec: WindowSpec,
        canvas: Arc<Canvas>,
        presenter: Option<Presenter>,
        is_stale: Arc<AtomicBool>,
    ) -> Self {
        let state = State {
            spec,
            is_visible: true,
            is_maximized: false,
            windowed_size: None,
            cursor: Some("default".to_owned()),
            is_grabbing: false,
            opened: None,
        };
        Self { program, canvas, presenter, decorator: OnceLock::new(), is_stale, state: Mutex::new(state) }
    }

    /// What the window shows now.
    pub fn picture(&self) -> Result<Picture> {
        let mut picture = self.canvas.picture(self.is_visible())?;
        self.decorator.get().map_or(Ok(()), |decorate| decorate(&mut picture))?;
        Ok(picture)
    }

    pub(in crate::command) fn decorate(&self, decorator: Decorator) {
        self.decorator.get_or_init(|| decorator);
    }

    /// Has the picture shown again soon.
    pub fn mark(&self) {
        self.is_stale.store(true, Relaxed);
    }

    pub fn is_visible(&self) -> bool {
        lock(&self.state).is_visible
    }

    pub fn is_fullscreen(&self) -> bool {
        lock(&self.state).windowed_size.is_some()
    }

    pub fn position(&self) -> Point {
        let state = lock(&self.state);
        state.opened.as_ref().map(display::Window::position).or(state.spec.position).unwrap_or_default()
    }

    pub fn set_position(&self, (x, y): Point) {
        self.change(|state| state.spec.position = Some((x, y)), |window| window.set_position(x, y));
    }

    pub fn set_title(&self, title: &str) {
        self.change(|state| state.spec.title = title.to_owned(), |window| window.set_title(title));
    }

    /// Takes effect only if the window has not been shown yet.
    pub fn set_style(&self, is_resizable: bool, is_decorated: bool) {
        let spec = &mut lock(&self.state).spec;
        spec.resizable = is_resizable;
        spec.decorated = is_decorated;
    }

    /// `--size` overrides it.
    pub fn set_size(&self, size: Size) -> Result {
        let size = self.program.options().size.unwrap_or(size);
        self.canvas.resize(size)?;
        let (width, height) = self.program.options().scaled(size);
        self.request(|window| window.set_size(width, height));
        Ok(())
    }

    pub fn set_visible(&self, on: bool) {
        self.change(|state| state.is_visible = on, |window| window.set_visible(on));
        self.mark();
    }

    pub fn set_minimized(&self, on: bool) {
        self.request(|window| window.set_minimized(on));
    }

    pub fn set_maximized(&self, on: bool) {
        self.change(|state| state.is_maximized = on, |window| window.set_maximized(on));
    }

    pub fn set_fullscreen(&self, on: bool) -> Result {
        if on == self.is_fullscreen() {
            return Ok(());
        }
        let size = on.then(|| self.canvas.size());
        let windowed_size = std::mem::replace(&mut lock(&self.state).windowed_size, size);
        self.request(|window| window.set_fullscreen(on));
        self.set_size(windowed_size.unwrap_or_else(|| self.program.screen_size()))
    }

    pub fn focus(&self) {
        self.request(display::Window::focus);
    }

    /// Sets the pointer's shape by its CSS name, or hides it.
    pub fn set_cursor(&self, shape: Option<&str>) {
        if lock(&self.state).cursor.as_deref() != shape {
            self.change(|state| state.cursor = shape.map(str::to_owned), |window| window.set_cursor(shape));
        }
    }

    pub fn set_grab(&self, on: bool) {
        self.change(|state| state.is_grabbing = on, |window| window.set_grab(on));
    }

    pub fn warp(&self, x: f64, y: f64) {
        let scale = f64::from(self.program.options().scale);
        self.request(|window| window.warp(x * scale, y * scale));
    }

    pub(super) fn close(&self) {
        let mut state = lock(&self.state);
        state.is_visible = false;
        state.opened = None;
    }

    /// What the display calls it, once it is open.
    pub(super) fn id(&self) -> Option<WindowId> {
        lock(&self.state).opened.as_ref().map(display::Window::id)
    }

    /// Shows the picture, unless that has to be left to another thread.
    pub(super) fn present(&self) -> Result {
        if self.presenter.is_none() && !self.program.is_on_window_thread() {
            return Ok(());
        }
        self.is_stale.store(false, Relaxed);
        if !self.is_visible() || self.program.is_headless() {
            return Ok(());
        }
        let picture = self.picture()?;
        if let Some(present) = &self.presenter {
            return present(&picture);
        }
        let mut state = lock(&self.state);
        let window = match state.opened.take() {
            Some(window) => window,
            None => self.open(&state, picture.size())?,
        };
        state.opened.insert(window).present(&picture)?;
        // X11 gets the picture only at the next exchange, and the program may be about to sleep.
        display::confirm_loss().map_or(Ok(()), |error| Err(error.into()))
    }

    fn open(&self, state: &State, size: (u32, u32)) -> Result<display::Window> {
        let window = display::open(&WindowSpec { size, ..state.spec.clone() }).map_err(|error| match error {
            display::Error::NoDisplay(_) => self.program.no_display(&error),
            _ => error.into(),
        })?;
        if state.windowed_size.is_some() {
            window.set_fullscreen(true);
        }
        if state.is_maximized {
            window.set_maximized(true);
        }
        window.set_cursor(state.cursor.as_deref());
        if state.is_grabbing {
            window.set_grab(true);
        }
        Ok(window)
    }

    /// Notes a setting, and passes it on if the window is open.
    fn change(&self, note: impl FnOnce(&mut State), request: impl FnOnce(&display::Window)) {
        note(&mut lock(&self.state));
        self.request(request);
    }

    fn request(&self, request: impl FnOnce(&display::Window)) {
        if let Some(window) = &lock(&self.state).opened {
            request(window);
        }
    }
}

impl Program {
    /// The error for a window that has nowhere to open, with the command that would do without one.
    pub fn no_display(&self, why: &dyn std::fmt::Display) -> Error {
        let script = self.options().script.as_deref().map_or("program.py".into(), |path| shell_word(path.as_os_str()));
        Error::Unsupported(format!("{why}; to draw into a file instead, run: glbegin {script} --out frame.png"))
    }
}
