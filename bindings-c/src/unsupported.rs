//! What this crate is on a platform that has no C libraries.

use std::ffi::OsString;
use std::io;

/// Refuses `--exec` and `--env`.
pub fn run_command(arguments: &[OsString]) -> Option<u8> {
    let option = arguments.first().filter(|first| *first == "--exec" || *first == "--env")?;
    eprintln!("glbegin: {} needs Linux with glibc, on x86-64 or ARM64", option.display());
    Some(2)
}

pub fn load_libraries() -> io::Result<Vec<(&'static str, OsString)>> {
    Ok(Vec::new())
}
