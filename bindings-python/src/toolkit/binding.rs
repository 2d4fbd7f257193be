//! Python as the toolkit layer sees it, and the process's one screen.

use std::sync::OnceLock;

use glbegin_gl::Config;
use glbegin_runner::toolkit::{Binding, FlushHook, Result, Screen};
use glbegin_runner::{Host, Object, Options, Value};
use pyo3::prelude::*;
use pyo3::types::{PyCFunction, PyTuple};

use super::values::{attach, to_exception, to_python, unwrap, wrap};
use crate::context::Context;
use crate::current;

static SCREEN: OnceLock<&Screen> = OnceLock::new();

/// Makes the command's run the one that the toolkits join.
pub(crate) fn set_host(host: Host) {
    SCREEN.get_or_init(|| Screen::start(host, &PythonBinding));
}

/// Outside the `glbegin` command its windows are live, and nothing is recorded.
pub(super) fn screen() -> &'static Screen {
    let host = || Host::new(Options::default()).expect("only an output can fail");
    SCREEN.get_or_init(|| Screen::start(host(), &PythonBinding))
}

/// Calls the runner's code from Python.
pub(super) fn enter<T: Send>(py: Python<'_>, work: impl FnOnce(&'static Screen) -> Result<T> + Send) -> PyResult<T> {
    py.detach(|| work(screen())).map_err(|error| to_exception(py, error))
}

#[pyfunction]
pub(super) fn draw_nowhere(py: Python<'_>) -> PyResult<()> {
    let context = Context::create(Config { threads: Some(1), ..Config::sized(1, 1) }, false)?;
    current::make_current(Py::new(py, context)?);
    Ok(())
}

struct PythonBinding;

fn context_of<'py>(py: Python<'py>, context: &Object) -> PyResult<Bound<'py, Context>> {
    Ok(unwrap(py, context).cast_into()?)
}

impl Binding for PythonBinding {
    fn adopt(&self, context: glbegin_gl::Context, on_flush: FlushHook) -> Result<Object> {
        attach(|py| {
            let opengl = py.import("sys")?.getattr("modules")?.call_method1("get", ("OpenGL",))?;
            let raises = opengl.getattr_opt("ERROR_CHECKING")?.map_or(Ok(true), |flag| flag.is_truthy())?;
            let context = Bound::new(py, Context::adopt(context, raises))?;
            let hook = PyCFunction::new_closure(py, None, None, move |arguments, _| {
                let py = arguments.py();
                if current::is_finalizing(py) { Ok(()) } else { enter(py, |_| on_flush()) }
            })?;
            context.setattr("_on_flush", hook)?;
            Ok(wrap(context.into_any()))
        })
    }

    fn lend(&self, context: &Object, work: &mut (dyn FnMut(&mut glbegin_gl::Context) + Send)) -> Result {
        attach(|py| context_of(py, context)?.get().with(py, work))
    }

    fn make_current(&self, context: Option<&Object>) -> Result {
        attach(|py| match context {
            Some(context) => context_of(py, context).map(|context| current::make_current(context.unbind())),
            None => draw_nowhere(py),
        })
    }

    fn held_error(&self, context: &Object) -> Option<String> {
        attach(|py| Ok(context_of(py, context)?.get().lock(py)?.held_error())).ok()?
    }

    /// The function is one that `glbegin_compat` has wrapped, to return whether it ran to its end.
    fn call(&self, function: &Object, arguments: &[Value]) -> Result<bool> {
        attach(|py| {
            let arguments = arguments.iter().map(|argument| to_python(py, argument)).collect::<PyResult<Vec<_>>>()?;
            unwrap(py, function).call1(PyTuple::new(py, arguments)?)?.is_truthy()
        })
    }

    fn check_interrupt(&self) -> Result {
        attach(|py| py.check_signals())
    }

    fn warn(&self, text: &str) -> Result {
        attach(|py| py.import("glbegin._errors")?.call_method1("warn_once", (text,)).map(drop))
    }
}
