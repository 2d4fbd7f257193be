//! The runner's windows and its run, for programs whose toolkit has a main loop of its own.
//!
//! `glbegin_compat` builds GLUT, glfw and pygame's GL mode on these. `_toolkit.pyi` has their types.

mod canvas;
mod picture;
mod run;
mod window;

use pyo3::prelude::*;

pub(crate) use self::run::set_host;

pub(crate) fn register(parent: &Bound<'_, PyModule>) -> PyResult<()> {
    let module = PyModule::new(parent.py(), "toolkit")?;
    module.add_class::<picture::Picture>()?;
    module.add_class::<run::Run>()?;
    module.add_class::<window::Window>()?;
    module.add("NoDisplay", parent.py().get_type::<window::NoDisplay>())?;
    module.add_function(wrap_pyfunction!(canvas::window_context, &module)?)?;
    module.add_function(wrap_pyfunction!(canvas::swap_buffers, &module)?)?;
    module.add_function(wrap_pyfunction!(window::pump, &module)?)?;
    module.add_function(wrap_pyfunction!(window::screen_size, &module)?)?;
    parent.add_submodule(&module)
}
