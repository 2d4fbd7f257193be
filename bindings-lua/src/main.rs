//! The `glbegin` command that Cargo builds. It runs Lua itself, and hands Python to the package.

use std::process::{Command, ExitCode};

use glbegin_runner::{Language, Options};

const PYTHON: &str = "python3";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    if let Some(status) = glbegin_c::run_command(&arguments) {
        return status.into();
    }
    ExitCode::from(match Options::from_args(arguments) {
        Ok(options) if options.language() == Some(Language::Python) => run_python(),
        Ok(options) => glbegin_lua::run(options),
        Err(status) => status,
    })
}

fn run_python() -> u8 {
    let mut python = Command::new(PYTHON);
    python.args(["-m", "glbegin"]).args(std::env::args_os().skip(1));
    hand_over(python).unwrap_or_else(|error| {
        eprintln!("glbegin: a Python script needs {PYTHON} with the glbegin package, but it did not start: {error}");
        1
    })
}

/// Python takes this process's place, so that signals and the exit status are its own.
#[cfg(unix)]
fn hand_over(mut python: Command) -> std::io::Result<u8> {
    Err(std::os::unix::process::CommandExt::exec(&mut python))
}

#[cfg(not(unix))]
fn hand_over(mut python: Command) -> std::io::Result<u8> {
    Ok(python.status()?.code().and_then(|code| code.try_into().ok()).unwrap_or(1))
}
