//! The `glbegin` command, and the parts of it that a program with its own main loop can use.

mod clock;
pub mod display;
pub mod glut;
mod handover;
mod hints;
mod host;
mod input_script;
pub mod interrupt;
mod language;
mod live;
mod main_loop;
mod options;
mod process;
mod progress;
mod prompt;
mod run;
mod script;
mod session;
mod shell;
mod sketch;
mod starters;
pub mod toolkit;
mod watch;

pub use host::Host;
pub use language::Language;
pub use live::Live;
pub use options::Options;
pub use script::{CALLBACKS, Entry, Object, Script, ScriptError, Stop, Value};
pub use session::run;

/// The exit statuses other than 0.
mod status {
    pub(super) const FAILED: u8 = 1;
    pub(super) const USAGE: u8 = 2;
    pub(super) const CTRL_C: u8 = 130;
}

/// Prints a line on stderr. Unlike `eprintln!`, it does not panic when stderr is closed or full.
fn tell(message: impl std::fmt::Display) {
    use std::io::Write;
    let line = format!("{message}\n");
    if !prompt::print_above(&line) {
        let _ = std::io::stderr().write_all(line.as_bytes());
    }
}

/// Locks a mutex whose data is valid at every step, so that a panic elsewhere does not spread.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
