//! All that the runner knows of a language.

use std::any::Any;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use glbegin_gl::Context;

/// The functions that a sketch may define.
pub const CALLBACKS: [&str; 11] = [
    "setup",
    "update",
    "draw",
    "resize",
    "keypressed",
    "keyreleased",
    "textinput",
    "mousepressed",
    "mousereleased",
    "mousemoved",
    "wheelmoved",
];

/// In characters. A generated script may be all one line.
const LONGEST_QUOTE: usize = 200;

/// An interpreter with a context current. Every method is called on the thread that called [`crate::run`].
pub trait Script {
    /// Lends the script's context. The runner never calls the script from within `work`.
    fn with_context<T: Send>(&mut self, work: impl FnOnce(&mut Context) -> T + Send) -> T;

    /// Runs a file's top level.
    ///
    /// Later calls are reloads. They keep the globals, since `setup` may have set some, but first
    /// forget the [`CALLBACKS`] and the local modules that were loaded.
    fn load(&mut self, path: &Path, source: &str) -> Result<(), Stop>;

    /// Whether the script now has a function called `callback`.
    fn defines(&mut self, callback: &str) -> bool;

    /// Calls one of the [`CALLBACKS`], if the script defines it.
    fn call(&mut self, callback: &str, arguments: &[Value]) -> Result<(), Stop>;

    /// Runs what was typed at the prompt, which may be several lines, and prints its values.
    fn evaluate(&mut self, source: &str) -> Result<Entry, Stop>;

    /// The names that start with `word`, which is made of letters, digits and `_.:`.
    /// Each is whole: `gl.Beg` gives `gl.Begin`.
    fn complete(&mut self, word: &str) -> Vec<String>;

    /// The whole numbers in `state` and the script's globals, and in the containers they lead to.
    /// A reload spares the textures and display lists that these could name.
    fn held_numbers(&mut self) -> HashSet<u32>;

    /// The message of a GL error that the binding is keeping until the open Begin has its End.
    fn held_error(&mut self) -> Option<String> {
        None
    }

    /// A function that makes the running code stop with [`Stop::Interrupted`] if
    /// [`crate::interrupt::is_pending`]. On Unix it is called in a signal handler on the script's
    /// thread, and elsewhere from any thread.
    fn interrupter(&self) -> fn();
}

/// A value of the script's that the runner only keeps and hands back, such as a function.
pub type Object = Arc<dyn Any + Send + Sync>;

/// What passes between a script and the runner.
#[derive(Clone, Debug, Default)]
pub enum Value {
    #[default]
    Nothing,
    Boolean(bool),
    Integer(i64),
    Number(f64),
    Text(String),
    /// A key as GLUT gives it, in Latin-1.
    Character(u8),
    Object(Object),
}

/// What came of the text typed at the prompt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Complete,
    /// Nothing was run, because the text needs another line.
    Incomplete,
}

/// Why a script's code did not run to its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Error(ScriptError),
    /// Ctrl-C or a save broke in.
    Interrupted,
    /// The script asked to end the process with this status.
    Exit(u8),
}

/// A syntax or run-time error. The runner shows it; the binding prints nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ScriptError {
    /// A line or two, for the window: `sketch.lua:12: attempt to call a nil value`.
    pub message: String,
    /// The innermost file of the user's, and the line in it, counted from 1.
    pub location: Option<(PathBuf, usize)>,
    /// The language's full report, for stderr. Without one, stderr gets the message and the source line.
    pub report: Option<String>,
}

impl ScriptError {
    /// The line that failed, with its number: `12 | gl.Vertx(0, 1)`.
    pub(super) fn source_line(&self) -> Option<String> {
        let (path, number) = self.location.as_ref()?;
        let source = crate::read_source(path).ok()?;
        // An error at the end of the file, as for a missing `end`, is on no line of code.
        let code = source.lines().take(*number).map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty());
        let (line, number): (_, usize) = code.last()?;
        let shown: String = line.chars().take(LONGEST_QUOTE).collect();
        Some(format!(
            "{number} | {}",
            shown.replace(|character: char| character.is_control() && character != '\t', "?")
        ))
    }

    /// Prints the error on stderr.
    pub(super) fn tell(&self) {
        let text = self.report.as_deref().unwrap_or(&self.message).trim_end();
        let is_quoted = |line: &String| line.split_once(" | ").is_some_and(|(_, code)| text.contains(code));
        match self.source_line().filter(|line| self.report.is_none() || !is_quoted(line)) {
            Some(line) => super::tell(format_args!("{text}\n  {line}")),
            None => super::tell(text),
        }
    }
}

impl Stop {
    /// A failure of the runner's own, such as an output that cannot be written.
    pub(super) fn runner(cause: impl std::fmt::Display) -> Self {
        Self::error(format_args!("glbegin: {cause}"))
    }

    /// An error that has no place in the script.
    pub fn error(message: impl ToString) -> Self {
        Self::Error(ScriptError { message: message.to_string(), ..ScriptError::default() })
    }
}
