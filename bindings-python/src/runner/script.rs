//! A Python sketch, as the runner sees it. `glbegin._runner` does the work.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use glbegin_runner::{Entry, Script, ScriptError, Stop, Value, interrupt};
use pyo3::exceptions::{PyKeyboardInterrupt, PySystemExit};
use pyo3::prelude::*;
use pyo3::types::PyInt;

use crate::context::Context;
use crate::raw::hooks;
use crate::toolkit::to_python;

pyo3::import_exception!(glbegin._errors, Reload);

/// The runner calls it without the GIL, so that the script's other threads run while the window waits.
pub(super) struct Sketch {
    pub(super) sketch: Py<PyAny>,
    pub(super) context: Py<Context>,
}

impl Sketch {
    /// Runs the script's own code.
    fn run<T>(&self, work: impl FnOnce(&Bound<'_, PyAny>) -> PyResult<T>) -> Result<T, Stop> {
        Python::attach(|py| {
            if !interrupt::is_pending() {
                // The runner has already answered whatever interruption Python has yet to notice.
                let _ = py.check_signals();
            }
            let outcome = work(self.sketch.bind(py));
            flush_output(py);
            outcome.map_err(|error| stop(py, &error))
        })
    }
}

impl Script for Sketch {
    fn with_context<T: Send>(&mut self, work: impl FnOnce(&mut glbegin_gl::Context) -> T + Send) -> T {
        Python::attach(|py| {
            // Waiting for another thread ends early at a signal, which the runner knows of by itself.
            let mut checked = loop {
                if let Ok(checked) = self.context.get().lock(py) {
                    break checked;
                }
            };
            let gl = &mut checked.gl;
            let result = py.detach(|| crate::interrupt::for_runner(|| work(gl)));
            checked.forget_news();
            result
        })
    }

    fn load(&mut self, _: &Path, source: &str) -> Result<(), Stop> {
        self.run(|sketch| sketch.call_method1("load", (source,)).map(drop))
    }

    fn defines(&mut self, callback: &str) -> bool {
        Python::attach(|py| {
            let function = self.sketch.bind(py).getattr("namespace").and_then(|namespace| namespace.get_item(callback));
            function.is_ok_and(|function| function.is_callable())
        })
    }

    fn call(&mut self, callback: &str, arguments: &[Value]) -> Result<(), Stop> {
        if !self.defines(callback) {
            return Ok(());
        }
        self.run(|sketch| {
            let py = sketch.py();
            let arguments = arguments.iter().map(|argument| to_python(py, argument));
            sketch.call_method1("call", (callback, arguments.collect::<PyResult<Vec<_>>>()?)).map(drop)
        })
    }

    fn evaluate(&mut self, source: &str) -> Result<Entry, Stop> {
        let is_complete = self.run(|sketch| sketch.call_method1("evaluate", (source,))?.is_truthy())?;
        Ok(if is_complete { Entry::Complete } else { Entry::Incomplete })
    }

    fn complete(&mut self, word: &str) -> Vec<String> {
        self.run(|sketch| sketch.call_method1("complete", (word,))?.extract()).unwrap_or_default()
    }

    fn held_numbers(&mut self) -> HashSet<u32> {
        // Without an answer a reload would free what the sketch still needs, so an interrupted search is made again.
        let search = || self.run(|sketch| sketch.call_method0("held_numbers")?.extract());
        std::iter::repeat_with(search).take(3).find_map(Result::ok).unwrap_or_default()
    }

    fn held_error(&mut self) -> Option<String> {
        Python::attach(|py| self.context.get().lock(py).ok()?.held_error())
    }

    fn interrupter(&self) -> fn() {
        hooks::interrupt_python
    }
}

/// So that what the script printed comes before what the runner prints.
fn flush_output(py: Python<'_>) {
    for stream in ["stdout", "stderr"] {
        // The script may have closed or replaced it.
        let _ = py.import("sys").and_then(|sys| sys.getattr(stream)?.call_method0("flush"));
    }
}

fn stop(py: Python<'_>, error: &PyErr) -> Stop {
    if error.is_instance_of::<PyKeyboardInterrupt>(py) || error.is_instance_of::<Reload>(py) {
        return Stop::Interrupted;
    }
    let exception = error.clone_ref(py).into_value(py).into_bound(py);
    if error.is_instance_of::<PySystemExit>(py) {
        return match exception.getattr("code") {
            Ok(code) if code.is_none() => Stop::Exit(0),
            Ok(code) if code.is_instance_of::<PyInt>() => Stop::Exit(code.extract::<i64>().unwrap_or(1) as u8),
            _ => Stop::error(exception),
        };
    }
    let described =
        py.import("glbegin._runner.report").and_then(|report| report.call_method1("describe", (exception,)));
    match described.and_then(|described| described.extract::<(String, Option<(PathBuf, usize)>, String)>()) {
        Ok((message, location, report)) => Stop::Error(ScriptError { message, location, report: Some(report) }),
        Err(_) => Stop::error(error),
    }
}
