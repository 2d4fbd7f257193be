//! Which language a script is in.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Lua,
    Python,
}

impl Language {
    /// By the extension, in either case.
    pub(super) fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "lua" | "wlua" => Some(Self::Lua),
            "py" | "pyw" => Some(Self::Python),
            _ => None,
        }
    }

    /// By the extension, or else by a `#!` line, which is all that a script installed as a command has.
    pub(super) fn of_script(path: &Path) -> Option<Self> {
        Self::of(path).or_else(|| {
            let file = path.extension().is_none().then(|| File::open(path).ok())??;
            let mut line = String::new();
            BufReader::new(file.take(1024)).read_line(&mut line).ok()?;
            let interpreter = line.trim_start_matches('\u{feff}').strip_prefix("#!")?;
            Some(if interpreter.contains("python") { Self::Python } else { Self::Lua })
        })
    }
}
