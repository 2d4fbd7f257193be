//! `--new`: a sketch to start from.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use super::shell::shell_word;
use super::{Language, status, tell};

/// Gives the exit status.
pub(super) fn write(path: &Path, language: Language) -> u8 {
    let text = match language {
        Language::Lua => include_str!("sketch.lua"),
        Language::Python => include_str!("sketch.py"),
    };
    let written = File::create_new(path).and_then(|mut file| {
        file.write_all(text.as_bytes()).inspect_err(|_| {
            let _ = fs::remove_file(path);
        })
    });
    match written {
        Ok(()) => {
            tell(format_args!("Wrote {}. Run it with:\n  glbegin {}", path.display(), shell_word(path.as_os_str())));
            return 0;
        }
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
            tell(format_args!("glbegin: {} already exists, and was left as it is", path.display()));
        }
        Err(error) => tell(format_args!("glbegin: {}", crate::record::explain("write", path, &error))),
    }
    status::FAILED
}
