//! The parts of GLU that are not rows of a table, because what they take or give is the language's own.

mod font;
mod texture;
mod view;

use pyo3::prelude::*;

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("TESS_MAX_COORD", glbegin_glu::TESS_MAX_COORD)?;
    module.add_function(wrap_pyfunction!(view::project, module)?)?;
    module.add_function(wrap_pyfunction!(view::unproject, module)?)?;
    module.add_function(wrap_pyfunction!(view::unproject4, module)?)?;
    module.add_class::<font::Font>()?;
    texture::register(module)
}
