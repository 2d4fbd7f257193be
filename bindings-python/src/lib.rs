//! `glbegin._native`, the extension module under the `glbegin` package.
//!
//! `names` makes a Python function of each command in the tables, and `call` is what such a function
//! does. `python/glbegin/_native.pyi` has the types of everything here.

mod arrays;
mod call;
mod context;
mod current;
mod errors;
mod glu;
mod interrupt;
mod mapping;
mod names;
mod numpy;
mod raw;
mod runner;
mod toolkit;

use pyo3::prelude::*;
use pyo3::types::IntoPyDict;

// Contexts lean on the GIL for their lock.
#[pymodule(gil_used = true)]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<context::Context>()?;
    module.add_function(wrap_pyfunction!(current::current_context, module)?)?;
    module.add_function(wrap_pyfunction!(current::release_context, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::flatten, module)?)?;
    names::register(module)?;
    glu::register(module)?;
    runner::register(module)?;
    toolkit::register(module)?;

    let py = module.py();
    if let Some(register_at_fork) = py.import("os")?.getattr_opt("register_at_fork")? {
        let hooks = [("after_in_child", wrap_pyfunction!(current::after_fork, module)?)];
        register_at_fork.call((), Some(&hooks.into_py_dict(py)?))?;
    }
    Ok(())
}
