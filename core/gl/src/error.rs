//! GL errors, and the reports that tell a person about them.
//!
//! A cause is written to follow the command's name ("needs a positive width, but got -1"), and
//! names other commands as C does. [`Report::message`] puts them in the binding's spelling.

use std::fmt::Display;

use crate::constants::*;
use crate::registry::{Named, family_name};

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a command was ignored. Boxed, so that a `Result` fits in a register.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<(u32, String)>);

impl Error {
    #[cold]
    pub fn new(code: u32, cause: impl Display) -> Self {
        Self(Box::new((code, cause.to_string())))
    }

    pub fn code(&self) -> u32 {
        self.0.0
    }

    /// `value` is not among those that `parameter` takes.
    #[cold]
    pub fn invalid_enum(parameter: &str, value: u32) -> Self {
        Self::new(GL_INVALID_ENUM, format_args!("does not take {} as its {parameter}", Named(value)))
    }

    pub fn invalid_value(cause: impl Display) -> Self {
        Self::new(GL_INVALID_VALUE, cause)
    }

    pub fn invalid_operation(cause: impl Display) -> Self {
        Self::new(GL_INVALID_OPERATION, cause)
    }

    /// The script's data ends before the call's does. `unit` is plural, such as "bytes".
    pub fn too_short(needed: impl Display, given: usize, unit: &str) -> Self {
        Self::invalid_value(format_args!("needs {needed} {unit}, but got {given}"))
    }

    pub fn out_of_memory() -> Self {
        Self::new(GL_OUT_OF_MEMORY, "ran out of memory")
    }
}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self::out_of_memory()
    }
}

impl From<glbegin_raster::OutOfMemory> for Error {
    fn from(_: glbegin_raster::OutOfMemory) -> Self {
        Self::out_of_memory()
    }
}

/// `value` as a size or count.
pub(crate) fn non_negative(parameter: &str, value: i32) -> Result<u32> {
    u32::try_from(value).map_err(|_| Error::invalid_value(format_args!("got a negative {parameter}, {value}")))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// A GL error, with its code.
    Error(u32),
    /// Legal, but surely not what was meant.
    Warning,
    /// The interrupt check asked to stop, and the call left work undone.
    Interrupted,
}

/// How a binding writes the names of commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// `glBegin`
    C,
    /// `gl.Begin`
    Dotted,
}

impl Spelling {
    /// `text`, which names commands as C does, with those in this spelling.
    pub(crate) fn respell(self, text: &str) -> String {
        let dotted = |word: &str| {
            let library = ["glut", "glu", "gl"].into_iter().find(|library| word.starts_with(library))?;
            let name = &word[library.len()..];
            (self == Self::Dotted && name.starts_with(char::is_uppercase)).then(|| format!("{library}.{name}"))
        };
        text.split(' ').map(|word| dotted(word).unwrap_or_else(|| word.to_owned())).collect::<Vec<_>>().join(" ")
    }
}

/// Something to tell the person about the last call.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Report {
    pub severity: Severity,
    /// The family of the command at fault.
    family: &'static str,
    /// The display list that held it.
    list: Option<u32>,
    cause: String,
}

impl Report {
    /// One line, such as "GL_INVALID_OPERATION: gl.Translate is not allowed between gl.Begin and gl.End".
    ///
    /// `called` is the function that the script called, as it spelt it: `glTranslatef`, `glu.Sphere`.
    pub fn message(&self, called: &str, spelling: Spelling) -> String {
        let prefix = if spelling == Spelling::C { "gl" } else { "gl." };
        let family = self.family;
        let bare = ["glut", "glu", "gl"].iter().find_map(|library| called.strip_prefix(library)).unwrap_or(called);
        let subject = match self.list {
            Some(list) => format!("{prefix}{family}, in display list {list},"),
            None if bare.trim_start_matches('.').starts_with(family) => called.to_owned(),
            None => format!("{prefix}{family}, called by {called},"),
        };
        let cause = spelling.respell(&self.cause);
        match self.severity {
            Severity::Error(code) => format!("{}: {subject} {cause}", Named(code)),
            Severity::Warning => format!("hint: {cause}"),
            Severity::Interrupted => format!("{called} was interrupted"),
        }
    }
}

/// The error flag, and the reports that the binding has yet to take.
#[derive(Debug, Default)]
pub(crate) struct Errors {
    flag: Option<u32>,
    reports: Vec<Report>,
}

impl Errors {
    /// A binding may never look, and one call of a list may fail without end.
    const MOST_REPORTS: usize = 16;

    /// Sets the flag, unless an earlier error has (§2.5). `pattern` is the command's row in the table.
    #[cold]
    pub(crate) fn raise(&mut self, error: Error, pattern: &'static str, list: Option<u32>) {
        let (code, cause) = *error.0;
        self.flag.get_or_insert(code);
        self.report(Report { severity: Severity::Error(code), family: family_name(pattern), list, cause });
    }

    /// `text` is a whole sentence.
    pub(crate) fn warn(&mut self, text: impl Display) {
        self.report(Report { severity: Severity::Warning, family: "", list: None, cause: text.to_string() });
    }

    /// Goes before every other report, and is never dropped.
    pub(crate) fn interrupt(&mut self) {
        if !self.is_interrupted() {
            let report = Report { severity: Severity::Interrupted, family: "", list: None, cause: String::new() };
            self.reports.insert(0, report);
        }
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.reports.first().is_some_and(|report| report.severity == Severity::Interrupted)
    }

    fn report(&mut self, report: Report) {
        if self.reports.len() < Self::MOST_REPORTS && !self.reports.contains(&report) {
            self.reports.push(report);
        }
    }

    #[inline]
    pub(crate) fn has_report(&self) -> bool {
        !self.reports.is_empty()
    }

    pub(crate) fn take_report(&mut self) -> Option<Report> {
        self.has_report().then(|| self.reports.remove(0))
    }

    pub(crate) fn take_flag(&mut self) -> u32 {
        self.flag.take().unwrap_or(GL_NO_ERROR)
    }
}
