//! `glbegin._native`, the extension module under the `glbegin` package.
//!
//! It only converts values. `names` makes a Python function of each command in the tables, and `call` is what
//! such a function does. `python/glbegin/_native.pyi` has the types of everything here.

mod arrays;
mod call;
mod context;
mod errors;
mod gil;
mod glu;
mod interrupt;
mod libraries;
mod mapping;
mod names;
mod numpy;
mod objects;
mod place;
mod raw;
mod runner;
mod toolkit;

use pyo3::exceptions::PyImportError;
use pyo3::prelude::*;
use pyo3::types::IntoPyDict;

use crate::context::current;

// Contexts lean on the GIL for their lock.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    require_gil(module.py())?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<context::Context>()?;
    module.add_function(wrap_pyfunction!(current::current_context, module)?)?;
    module.add_function(wrap_pyfunction!(current::release_context, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::flatten, module)?)?;
    names::register(module)?;
    objects::register(module)?;
    libraries::register(module)?;
    glu::register(module)?;
    runner::register(module)?;
    toolkit::register(module)?;
    glbegin_c::share_current_context(current::SCRIPT);

    let py = module.py();
    if let Some(register_at_fork) = py.import("os")?.getattr_opt("register_at_fork")? {
        let hooks = [("after_in_child", wrap_pyfunction!(current::after_fork, module)?)];
        register_at_fork.call((), Some(&hooks.into_py_dict(py)?))?;
    }
    Ok(())
}

/// A free-threaded Python turns its GIL on to import this module, unless it has been told not to.
fn require_gil(py: Python<'_>) -> PyResult<()> {
    match py.import("sys")?.getattr_opt("_is_gil_enabled")? {
        Some(is_enabled) if !is_enabled.call0()?.is_truthy()? => Err(PyImportError::new_err(
            "glbegin needs the GIL, which PYTHON_GIL=0 or -X gil=0 keeps off. Its own threads draw without it.",
        )),
        _ => Ok(()),
    }
}
