//! The runner's toolkit layer and its GLUT, for `glbegin_compat`. `_toolkit.pyi` has the types and the documentation.
//!
//! The runner's code is always entered without the GIL, and takes it back for each call to Python. So a thread that
//! waits for one of the runner's locks never keeps the holder from going on.

mod binding;
mod glut;
mod program;
mod values;
mod window;

use pyo3::prelude::*;

pub(crate) use self::binding::set_host;
pub(crate) use self::values::to_python;

pub(crate) fn register(parent: &Bound<'_, PyModule>) -> PyResult<()> {
    let module = PyModule::new(parent.py(), "toolkit")?;
    module.add("program", program::Program)?;
    module.add_class::<window::Window>()?;
    module.add_class::<glut::GlutCommand>()?;
    module.add_function(wrap_pyfunction!(window::events, &module)?)?;
    module.add_function(wrap_pyfunction!(window::taps, &module)?)?;
    module.add_function(wrap_pyfunction!(binding::draw_nowhere, &module)?)?;
    parent.add_submodule(&module)
}
