//! Lines on stderr, which is all that a C library has for speaking to a person.

use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::Write;
use std::sync::{LazyLock, Mutex, Once};

use glbegin_gl::{Audience, Context, Moment, Spelling};

/// Unlike `eprintln!`, it does not panic when stderr is closed.
pub(crate) fn tell(message: impl Display) {
    let _ = std::io::stderr().write_all(format!("glbegin: {message}\n").as_bytes());
}

/// Tells a message unless it has been told, since a program makes the same mistake in every frame.
pub(crate) fn tell_once(message: impl Display) {
    /// A message may hold a number that differs each time.
    const MOST_MESSAGES: usize = 1000;
    static TOLD: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());

    // Waiting could be for ever, in a child of `fork`. A message that is missed comes again.
    let Ok(mut told) = TOLD.try_lock() else { return };
    let message = message.to_string();
    if told.len() < MOST_MESSAGES && !told.contains(&message) {
        tell(&message);
        told.insert(message);
    }
}

/// Whether `GLBEGIN_DEBUG` asks for GL errors and hints.
fn is_debugging() -> bool {
    static IS_DEBUGGING: LazyLock<bool> =
        LazyLock::new(|| std::env::var_os("GLBEGIN_DEBUG").is_some_and(|value| !value.is_empty() && value != "0"));
    *IS_DEBUGGING
}

/// Unless the person has asked for hints, nothing is spent on finding them.
pub(crate) fn audience() -> Audience {
    if is_debugging() { Audience::Program } else { Audience::Nobody }
}

/// Says the hints about frames that are due.
pub(crate) fn pass_on_hints(gl: &mut Context, moment: Moment) {
    gl.take_hints(moment).iter().for_each(|hint| tell(hint.message(Spelling::C)));
}

/// Takes what the call to `name` has left to say, and says it if the person has asked.
#[cold]
pub(crate) fn pass_on_reports(gl: &mut Context, name: &str) {
    while let Some(report) = gl.take_report() {
        if is_debugging() {
            tell_once(report.message(name, Spelling::C));
        }
    }
}

/// Once is enough, as a program goes on to make many such calls.
pub(crate) fn tell_of_shaders(name: &str, cause: &str) {
    static TOLD: Once = Once::new();
    TOLD.call_once(|| tell(format_args!("this program uses shaders, which glbegin lacks: {name} {cause}")));
}
