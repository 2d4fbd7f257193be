//! What this crate is on a platform that has no C libraries.

use std::ffi::OsString;
use std::io;

use glbegin_gl::Context as Gl;

/// Refuses `--exec` and `--env`.
pub fn run_command(arguments: &[OsString]) -> Option<u8> {
    let option = arguments.first().filter(|first| *first == "--exec" || *first == "--env")?;
    eprintln!("glbegin: {} needs Linux with glibc, on x86-64 or ARM64", option.display());
    Some(2)
}

pub fn load_libraries() -> io::Result<Vec<(&'static str, OsString)>> {
    Ok(Vec::new())
}

pub const EGL_CONSTANTS: &str = "";

type Work<'a> = &'a mut dyn FnMut(&mut Gl);

pub struct Script {
    pub with_gl: fn(Work<'_>),
    pub flush: fn(),
    pub displace: fn(),
    pub restore: fn(),
}

pub fn share_current_context(_: Script) {}

pub fn current_id() -> Option<usize> {
    None
}

pub fn lend<T>(_id: usize, _: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    None
}

pub fn flush() {}

pub enum Suspended {}

pub fn suspend() -> Option<Suspended> {
    None
}

impl Suspended {
    pub fn resume(self) {}
}
