//! Lua under the `glbegin` command: sketches, the prompt, and the manual.

mod manual;
mod sketch;
mod values;
mod windowing;

use std::io::Write;

use glbegin_runner::{Language, Options};

/// Runs a Lua script, or the Lua prompt, as the options ask. Returns the exit status.
pub fn run(options: Options) -> u8 {
    if options.definitions {
        return std::io::stdout().write_all(manual::definitions().as_bytes()).is_err().into();
    }
    glbegin_runner::run(options, Language::Lua, sketch::Sketch::new)
}
