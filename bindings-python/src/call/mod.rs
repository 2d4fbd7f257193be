//! A Python function for each command of a table.
//!
//! A call of plain numbers takes [`quick`]. Any other has its arguments put in order by [`signature`],
//! converted by [`arguments`], and its result converted by [`results`].

mod arguments;
mod quick;
mod results;
mod signature;

use glbegin_gl::constants::{GL_PACK_ALIGNMENT, GL_PACK_LSB_FIRST, GL_PACK_SWAP_BYTES, GL_PIXEL_UNPACK_BUFFER};
use glbegin_gl::table::{Command, FastPath, Kind, Param, Value};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyString;

use self::arguments::Held;
pub(crate) use self::signature::annotations;
use crate::context::Context;
use crate::current;
use crate::errors::{Checked, refusal};
use crate::raw::fastcall::{Callee, Definition, Quickly};

/// One command under one name.
#[pyclass(frozen, name = "Command", module = "glbegin._native")]
pub(crate) struct Function {
    command: &'static Command,
    /// As the script spells it: `glVertex3f` or `gl.Vertex3f`.
    called: String,
    module: Py<PyString>,
    /// A copy of the command's, which saves a vertex one load.
    fast_path: FastPath,
}

impl Function {
    /// The builtin function `name` of `module`.
    pub(crate) fn create<'py>(
        command: &'static Command,
        module: &Bound<'py, PyString>,
        name: &str,
        called: String,
    ) -> PyResult<Bound<'py, PyAny>> {
        let function = Self { command, called, module: module.clone().unbind(), fast_path: command.fast_path.clone() };
        Definition::leak(name, signature::docstring(name, command))?.bind(&Bound::new(module.py(), function)?, module)
    }

    /// Whether it has PyOpenGL's name, and so PyOpenGL's leniency.
    fn is_pyopengl(&self) -> bool {
        !self.called.contains('.')
    }

    /// PyOpenGL sets rows to be packed tightly whenever it converts an image or makes one, and leaves them so.
    fn resets_packing(&self, held: &[Held]) -> bool {
        let params = &self.command.params;
        let is_image = |(param, held): (&Param, &Held)| match param.kind {
            Kind::Data(None) => param.buffer == Some(GL_PIXEL_UNPACK_BUFFER),
            Kind::Out => param.buffer.is_some() && matches!(held, Held::Null),
            _ => false,
        };
        self.is_pyopengl()
            && params.iter().any(|param| param.kind == Kind::Type)
            && params.iter().zip(held).any(is_image)
    }

    fn run(&self, py: Python<'_>, Checked { gl, list_calls, .. }: &mut Checked, held: &mut [Held]) -> PyResult<Value> {
        if self.resets_packing(held) && !gl.is_in_primitive() {
            gl.pixel_store(GL_PACK_ALIGNMENT, 1.into());
            gl.pixel_store(GL_PACK_SWAP_BYTES, 0.into());
            gl.pixel_store(GL_PACK_LSB_FIRST, 0.into());
        }
        let object = held.first().and_then(Held::object).map(|object| object.bind(py).clone());
        let mut inner = object.as_ref().map(|object| object.get().lock(py)).transpose()?;
        let mut runs = Vec::new();
        let mut args = arguments::lend(held, &mut runs, inner.as_mut().map(|inner| &mut ***inner));
        let releases_gil = list_calls.releases_gil(self.command, &args);
        list_calls.note(self.command);
        let mut work = || self.command.call(gl, &mut args);
        let outcome = if releases_gil { py.detach(work) } else { work() };
        outcome.map_err(|cause| refusal(&self.called, &cause))
    }
}

#[pymethods]
impl Function {
    /// Python pickles a builtin as an attribute of its `__self__`, so this stands in for the module.
    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyAny>, (&Py<PyString>,))> {
        Ok((py.import("importlib")?.getattr("import_module")?, (&self.module,)))
    }
}

impl Callee for Function {
    #[inline(always)]
    fn call_quickly(&self, py: Python<'_>, args: &[Bound<'_, PyAny>]) -> Option<Quickly> {
        quick::call(py, self, args)
    }

    fn call<'py>(
        &self,
        py: Python<'py>,
        args: &[Bound<'py, PyAny>],
        keywords: &[Bound<'py, PyAny>],
    ) -> PyResult<Bound<'py, PyAny>> {
        let given = signature::arrange(py, self, args, keywords)?;
        let mut held = arguments::convert(self, &given.inputs)?;
        let traits = self.command.family.traits;
        let context = if traits.any_context { current::or_spare(py)? } else { current::require(py, &self.called)? };
        let value = context.get().run_checked(py, &self.called, |checked| self.run(py, checked, &mut held))??;

        if traits.flushes {
            Context::flushed(&context)?;
        }
        // PyOpenGL hands back the array that a call fills.
        let mut params = self.command.params.iter().zip(&held).zip(given.inputs.iter());
        match params.find(|((param, held), _)| matches!(param.kind, Kind::Out | Kind::Sink(_)) && held.is_memory()) {
            Some(_) if self.command.name == "ScaleImage" => 0.into_bound_py_any(py),
            Some((_, filled)) => Ok(filled.clone()),
            None => results::convert(py, self, value, given.extra.as_ref()),
        }
    }
}
