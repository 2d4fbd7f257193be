//! A mapped buffer as a Python value. `glbegin._mapping` has the memory, and says why it is a copy.

use std::any::Any;
use std::sync::Arc;

use glbegin_gl::table::{ClientArray, Mapping};
use pyo3::intern;
use pyo3::prelude::*;

use crate::arrays::Live;
use crate::raw::buffer::Buffer;

/// One of `glbegin._mapping`'s mirrors, which is closed when the mapping ends.
struct Mirror {
    object: Py<PyAny>,
    memory: Live,
}

impl ClientArray for Mirror {
    fn with_bytes(&self, visit: &mut dyn FnMut(&[u8])) {
        self.memory.with_bytes(visit);
    }
}

impl Drop for Mirror {
    fn drop(&mut self) {
        Python::try_attach(|py| {
            // A context may be collected while an exception is on its way.
            let pending = PyErr::take(py);
            if let Err(error) = self.object.call_method0(py, intern!(py, "close")) {
                error.write_unraisable(py, None);
            }
            if let Some(error) = pending {
                error.restore(py);
            }
        });
    }
}

/// An address under PyOpenGL's names, and otherwise a memoryview. It is stored in `out` too, as C does.
pub(crate) fn convert<'py>(
    py: Python<'py>,
    mapping: Option<&Mapping>,
    is_pyopengl: bool,
    out: Option<&Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    let module = py.import(intern!(py, "glbegin._mapping"))?;
    let result = match mapping {
        Some(mapping) => mirror_of(&module, mapping, is_pyopengl)?.getattr(intern!(py, "result"))?,
        None => py.None().into_bound(py),
    };
    if let Some(out) = out.filter(|out| !out.is_none()) {
        module.call_method1("store", (&result, out))?;
    }
    Ok(result)
}

/// The mapping's mirror, which the first call makes.
fn mirror_of<'py>(module: &Bound<'py, PyModule>, mapping: &Mapping, is_pyopengl: bool) -> PyResult<Bound<'py, PyAny>> {
    let py = module.py();
    if let Some(mirror) = mapping.mirror()
        && let Some(Mirror { object, .. }) = (&*mirror as &dyn Any).downcast_ref()
    {
        return Ok(object.bind(py).clone());
    }
    let class = if is_pyopengl { "AddressMirror" } else { "ViewMirror" };
    let object = module.call_method1(class, (mapping.size(), mapping.is_writable()))?;
    let memory = object.getattr(intern!(py, "memory"))?;
    if let Some(copy) = Buffer::of(memory.as_borrowed()).as_mut().and_then(Buffer::bytes_mut) {
        mapping.with_bytes(|bytes| copy.copy_from_slice(bytes));
    }
    mapping.set_mirror(Arc::new(Mirror { object: object.clone().unbind(), memory: Live(memory.unbind()) }));
    Ok(object)
}
