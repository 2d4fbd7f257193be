//! Puts programs on the C libraries: `glbegin --exec`, `glbegin --env` and `glbegin.install()`.

mod environment;
mod folder;
mod module;

use std::ffi::OsString;
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::linker;
use crate::message::tell;

const FAILED: u8 = 1;
const USAGE: u8 = 2;
/// The statuses that shells give for a command that did not start.
const CANNOT_RUN: u8 = 126;
const NOT_FOUND: u8 = 127;

/// Does `--exec` or `--env`, and gives the exit status. `None` if the arguments start with neither.
pub fn run_command(arguments: &[OsString]) -> Option<u8> {
    let (option, rest) = arguments.split_first()?;
    let rest = rest.strip_prefix(&["--".into()]).unwrap_or(rest);
    let outcome = match (option.to_str()?, rest) {
        ("--exec", [program, arguments @ ..]) => execute(program, arguments),
        ("--env", []) => print_variables(),
        ("--exec", []) => Ok(misused("--exec takes a command, as in: glbegin --exec python train.py")),
        ("--env", _) => Ok(misused("--env takes no arguments. Use it as: eval \"$(glbegin --env)\"")),
        _ => return None,
    };
    Some(outcome.unwrap_or_else(|error| {
        tell(error);
        FAILED
    }))
}

fn misused(message: &str) -> u8 {
    tell(message);
    USAGE
}

/// The program takes this process's place, so that signals and the exit status are its own.
fn execute(program: &OsString, arguments: &[OsString]) -> io::Result<u8> {
    let error = Command::new(program).args(arguments).envs(environment::variables(&folder::prepare()?)).exec();
    tell(format_args!("cannot run {}: {error}", program.display()));
    Ok(if error.kind() == io::ErrorKind::NotFound { NOT_FOUND } else { CANNOT_RUN })
}

fn print_variables() -> io::Result<u8> {
    let mut lines = Vec::new();
    for (name, value) in environment::variables(&folder::prepare()?) {
        let unquoted: Vec<_> = value.as_bytes().split(|&byte| byte == b'\'').collect();
        write!(lines, "export {name}='")?;
        lines.extend(unquoted.join(&br"'\''"[..]));
        lines.extend(b"'\n");
    }
    io::stdout().write_all(&lines).map(|()| 0)
}

/// Loads the libraries, so that whatever asks for one from now on gets ours. Gives the variables that `--exec` sets.
pub fn load_libraries() -> io::Result<Vec<(&'static str, OsString)>> {
    let mut missing = Vec::new();
    for library in &folder::LIBRARIES {
        match linker::loaded_from(library.soname) {
            None => missing.push(library.soname),
            Some(path) if path.parent().is_some_and(folder::is_ours) => {}
            Some(path) => return Err(io::Error::other(format!("it is too late, as {} is loaded", path.display()))),
        }
    }
    let folder = folder::prepare()?;
    missing.iter().try_for_each(|soname| linker::load(&folder.join(soname)))?;
    Ok(environment::variables(&folder))
}
