//! Turns what a context reports into exceptions and warnings.

use glbegin_gl::table::ArgumentError;
use glbegin_gl::{Severity, Spelling};
use glbegin_runner::open_begin_warning;
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::gil::ListCalls;
use crate::interrupt;

pyo3::import_exception!(glbegin._errors, GLError);
pyo3::import_exception!(glbegin._errors, GLUError);
pyo3::import_exception!(glbegin._errors, GLUTError);
pyo3::import_exception!(glbegin._errors, NoContext);

/// A `GLError`'s arguments: the code, the message, and the script's file and line.
type Failure = (u32, String, String);

/// A GL context, and what Python has yet to hear from it.
pub(crate) struct Checked {
    pub(crate) gl: glbegin_gl::Context,
    pub(crate) list_calls: ListCalls,
    /// The context of the C libraries' that takes the place of `gl` during each call.
    pub(crate) lender: Option<usize>,
    raises: bool,
    /// An error from between Begin and End, which End raises, as in PyOpenGL.
    deferred: Option<Failure>,
}

impl Checked {
    pub(crate) fn new(gl: glbegin_gl::Context, raises: bool) -> Self {
        Self { gl, list_calls: ListCalls::default(), lender: None, raises, deferred: None }
    }

    /// Whether [`Self::take_news`] may have any.
    #[inline]
    pub(crate) fn has_news(&self) -> bool {
        self.gl.has_report() | self.deferred.is_some() | interrupt::may_be_raised()
    }

    /// What Python must hear, now that the function `called` has run.
    #[cold]
    pub(crate) fn take_news(&mut self, called: &str) -> News {
        let spelling = if called.contains('.') { Spelling::Dotted } else { Spelling::C };
        let mut warnings = Vec::new();
        while let Some(report) = self.gl.take_report() {
            match report.severity {
                Severity::Error(code) if self.raises && self.deferred.is_none() => {
                    let place = self.gl.locate().map(|place| format!("{place}: ")).unwrap_or_default();
                    self.deferred = Some((code, report.message(called, spelling), place));
                }
                Severity::Warning => warnings.push(report.message(called, spelling)),
                Severity::Error(_) | Severity::Interrupted => {}
            }
        }
        // What was read will be used, and the End that would raise the error may never come.
        if self.gl.is_in_primitive() && ["ReadPixels", "GetTexImage"].iter().any(|name| called.contains(name)) {
            warnings.push(open_begin_warning(&format!("{called} was called"), self.held_error().as_deref()));
        }
        let error = self.deferred.take_if(|_| !self.gl.is_in_primitive());
        if error.is_some() {
            self.gl.take_error();
        }
        News { warnings, error }
    }

    /// The error that End will raise, with its place in the script.
    pub(crate) fn held_error(&self) -> Option<String> {
        self.deferred.as_ref().map(|(_, message, place)| format!("{place}{message}"))
    }

    /// After the runner's own use of the context, which is none of the script's business.
    pub(crate) fn forget_news(&mut self) {
        while self.gl.take_report().is_some() {}
        // The runner ends a primitive that a failed script left open.
        self.deferred.take_if(|_| !self.gl.is_in_primitive());
    }
}

/// Told once the context is unlocked, since a warning runs whatever `sys.stderr` is.
#[must_use]
pub(crate) struct News {
    warnings: Vec<String>,
    error: Option<Failure>,
}

impl News {
    #[cold]
    pub(crate) fn tell(self, py: Python<'_>) -> PyResult<()> {
        interrupt::take()?;
        for warning in self.warnings {
            py.import("glbegin._errors")?.call_method1("warn_once", (warning,))?;
        }
        self.error.map_or(Ok(()), |error| Err(GLError::new_err(error)))
    }
}

/// A command's refusal of its arguments, as the exception of its library. Each is a `ValueError`.
pub(crate) fn refusal(called: &str, cause: &ArgumentError) -> PyErr {
    let message = format!("{called} {cause}");
    if called.starts_with("glut") {
        GLUTError::new_err(message)
    } else if called.starts_with("glu") {
        GLUError::new_err(message)
    } else {
        PyValueError::new_err(message)
    }
}

/// Starts a conversion's message with what was being converted.
pub(crate) fn blame(py: Python<'_>, error: PyErr, subject: &str) -> PyErr {
    let kind = error.get_type(py);
    let is_ours = [py.get_type::<PyTypeError>(), py.get_type::<PyValueError>(), py.get_type::<PyOverflowError>()];
    if is_ours.iter().any(|ours| ours.is(&kind)) {
        PyErr::from_type(kind, format!("{subject} {}", error.value(py)))
    } else {
        error
    }
}
