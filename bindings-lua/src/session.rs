//! What all the functions in one Lua state share: the context, GLU's objects, and the errors already told.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use glbegin_gl::{Context, Severity, Spelling};

use crate::raw::Stack;

/// The name of the binding's own Lua chunks. An error is never put down to a line of theirs.
pub(crate) const OWN_CHUNK: &str = "=glbegin";

/// A line whose message holds a changing number would otherwise print at every frame.
const MOST_MESSAGES_FROM_A_LINE: usize = 8;

pub(crate) struct Session {
    pub(crate) context: RefCell<Context>,
    /// Quadrics and their kin, by the address of the table that stands for each.
    pub(crate) objects: RefCell<HashMap<usize, Box<dyn Any + Send>>>,
    /// Room for the numbers of one call, so that a small call allocates nothing.
    pub(crate) numbers: RefCell<Vec<f64>>,
    /// Arguments past a function's last are ignored, as in LuaGL.
    pub(crate) drops_surplus: Cell<bool>,
    settings: Settings,
    /// The messages printed so far, by their place in the script.
    told: RefCell<HashMap<String, Vec<String>>>,
}

pub(crate) struct Settings {
    /// A GL error is a Lua error.
    pub(crate) strict: bool,
    /// Where the script's relative paths start.
    pub(crate) folder: PathBuf,
    /// Told of each file that the script loads.
    pub(crate) on_load: Box<dyn Fn(&Path)>,
}

impl Session {
    /// A session is never freed, because finalizers may call GL until the last moment of their Lua state.
    pub(crate) fn start(context: Context, settings: Settings) -> &'static Self {
        Box::leak(Box::new(Self {
            context: RefCell::new(context),
            objects: RefCell::default(),
            numbers: RefCell::default(),
            drops_surplus: Cell::new(false),
            settings,
            told: RefCell::default(),
        }))
    }

    /// The file that the script means by `path`, and is about to load.
    pub(crate) fn locate(&self, path: &str) -> PathBuf {
        let path = self.settings.folder.join(path);
        (self.settings.on_load)(&path);
        path
    }

    /// Passes on what GL has to say about the call of `called`. An `Err` is to be raised in Lua.
    #[cold]
    pub(crate) fn take_reports(&self, gl: &mut Context, called: &str, stack: Stack<'_>) -> Result<(), String> {
        let mut outcome = Ok(());
        while let Some(report) = gl.take_report() {
            let message = report.message(called, Spelling::Dotted);
            match report.severity {
                Severity::Error(_) if self.settings.strict => outcome = outcome.and(Err(message)),
                Severity::Interrupted => outcome = Err(message),
                Severity::Error(_) | Severity::Warning => self.tell_once(place(stack), message),
            }
        }
        outcome
    }

    fn tell_once(&self, place: String, message: String) {
        let mut told = self.told.borrow_mut();
        let line = format!("{place}{message}\n");
        let messages = told.entry(place).or_default();
        // Begin's line is not always known, and makes no new message.
        let gist = message.split_inclusive("between gl.Begin").next().unwrap_or_default().to_owned();
        if messages.len() < MOST_MESSAGES_FROM_A_LINE && !messages.contains(&gist) {
            messages.push(gist);
            // There is nowhere left to say that stderr is closed.
            _ = std::io::stderr().write_all(line.as_bytes());
        }
    }

    /// Lets the errors at places that start with `prefix` be told again.
    #[cfg(feature = "command")]
    pub(crate) fn forget_errors(&self, prefix: &str) {
        self.told.borrow_mut().retain(|place, _| !place.starts_with(prefix));
    }
}

/// The start of a message about the running call: `sketch.lua:12: `.
pub(crate) fn place(stack: Stack<'_>) -> String {
    stack.caller(OWN_CHUNK).map(|caller| format!("{caller}: ")).unwrap_or_default()
}

/// Where the script is that the command is running.
#[cfg(feature = "command")]
pub(crate) fn locate() -> Option<glbegin_gl::Place> {
    crate::raw::interrupt::locate(OWN_CHUNK)
}
