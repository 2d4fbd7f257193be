//! All that the toolkits know of a language.

use std::io;

use glbegin_gl::Context;

use crate::command::{Object, Value, display};

pub type Result<T = ()> = std::result::Result<T, Error>;

/// What a binding calls after each Flush or Finish in a window's context.
pub type FlushHook = Box<dyn Fn() -> Result + Send + Sync>;

pub trait Binding: Sync {
    /// Makes `context` one that the script can draw in.
    fn adopt(&self, context: Context, on_flush: FlushHook) -> Result<Object>;

    /// Lends a context that was adopted.
    fn lend(&self, context: &Object, work: &mut (dyn FnMut(&mut Context) + Send)) -> Result;

    /// With `None`, GL calls are to pass and draw nowhere, as they do with a driver.
    fn make_current(&self, context: Option<&Object>) -> Result;

    /// As [`crate::Script::held_error`].
    fn held_error(&self, _context: &Object) -> Option<String> {
        None
    }

    /// Runs a callback. Returns false if it failed, the person has been told, and the program is to go on.
    fn call(&self, function: &Object, arguments: &[Value]) -> Result<bool>;

    /// Fails if Ctrl-C has been pressed.
    fn check_interrupt(&self) -> Result;

    /// Prints `text` after the script's file and line, unless it has been printed.
    fn warn(&self, text: &str) -> Result;
}

/// Why a call did not do its work. The binding turns it into the language's own error.
#[derive(Debug)]
pub enum Error {
    /// The call was a mistake that freeglut passes over. It warns, and does nothing.
    Ignored(String),
    /// The call was a mistake.
    Misuse(String),
    /// glbegin lacks what the program needs, such as a kind of window or a display.
    Unsupported(String),
    /// The output cannot be written.
    Io(io::Error),
    /// The program is to exit. `is_forced` means that it has gone on after being told so, again and again.
    Finished { status: u8, is_forced: bool },
    /// An error of the language's own, on its way through.
    Raised(Object),
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<display::Error> for Error {
    fn from(error: display::Error) -> Self {
        Self::Unsupported(error.to_string())
    }
}
