//! GLU's objects as Python values, and the calls that they make to a script's callbacks.

use std::any::Any;
use std::sync::{Mutex, MutexGuard, TryLockError};
use std::time::Duration;

use glbegin_gl::Scalar;
use glbegin_gl::table::param::Class;
use glbegin_gl::table::{CallbackArg, Calls, Kept};
use glbegin_glu::{NurbsObject, QuadricObject, TessellatorObject, keeper};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};
use pyo3::{IntoPyObjectExt, PyTraverseError, PyVisit};

use crate::arrays::expected;
use crate::numpy;

type Inner = Box<dyn Any + Send>;

/// What GLU's classes have in common.
#[pyclass(frozen, dict, weakref, subclass, name = "GLUObject", module = "glbegin._native")]
pub(crate) struct Object(Mutex<Inner>);

impl Object {
    /// Waits for any call that another thread is making with it.
    pub(crate) fn lock(&self, py: Python<'_>) -> PyResult<MutexGuard<'_, Inner>> {
        loop {
            if let Some(inner) = self.try_lock() {
                return Ok(inner);
            }
            py.detach(|| std::thread::sleep(Duration::from_micros(100)));
            py.check_signals()?;
        }
    }

    fn try_lock(&self) -> Option<MutexGuard<'_, Inner>> {
        match self.0.try_lock() {
            Ok(inner) => Some(inner),
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }
}

#[pymethods]
impl Object {
    /// An object that is in a call is alive, and so is all that it holds.
    fn __traverse__(&self, visit: PyVisit<'_>) -> Result<(), PyTraverseError> {
        let mut inner = self.try_lock();
        let Some(keeper) = inner.as_mut().and_then(|inner| keeper(&mut ***inner)) else { return Ok(()) };
        keeper.kept().into_iter().try_for_each(|kept| visit.call(value_of(kept)))
    }

    fn __clear__(&self) {
        if let Some(keeper) = self.try_lock().as_mut().and_then(|inner| keeper(&mut ***inner)) {
            keeper.clear();
        }
    }
}

/// Declares a Python class for each class of the table.
macro_rules! classes {
    ($($(#[$doc:meta])* $class:ident = $inner:ty;)*) => {
        $(
            $(#[$doc])*
            #[pyclass(frozen, extends = Object, subclass, module = "glbegin.GLU")]
            struct $class;

            #[pymethods]
            impl $class {
                #[new]
                fn new() -> PyClassInitializer<Self> {
                    Self::around(Box::new(<$inner>::default()))
                }
            }

            impl $class {
                fn around(inner: Inner) -> PyClassInitializer<Self> {
                    PyClassInitializer::from(Object(Mutex::new(inner))).add_subclass(Self)
                }
            }
        )*

        pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
            $(module.add_class::<$class>()?;)*
            Ok(())
        }

        /// The Python name of a class of the table.
        pub(crate) fn class_name(class: &str) -> &'static str {
            match class {
                $(<$inner>::NAME => stringify!($class),)*
                _ => "object",
            }
        }

        /// What a command returned, as an instance of its class.
        pub(crate) fn wrap(py: Python<'_>, inner: Inner) -> PyResult<Bound<'_, PyAny>> {
            $(if inner.is::<$inner>() {
                return Ok(Bound::new(py, $class::around(inner))?.into_any());
            })*
            Ok(py.None().into_bound(py))
        }

        /// `value`, if it is an instance of `class`.
        pub(crate) fn instance(class: &str, value: &Bound<'_, PyAny>) -> PyResult<Py<Object>> {
            match class {
                $(<$inner>::NAME if value.is_instance_of::<$class>() => Ok(value.cast::<Object>()?.clone().unbind()),)*
                _ => Err(expected(&format!("a {}", class_name(class)), value)),
            }
        }
    };
}

classes! {
    /// The settings with which spheres, cylinders and disks are drawn.
    GLUquadric = QuadricObject;
    /// Splits polygons, which may be concave, cross themselves or have holes, into triangles.
    GLUtesselator = TessellatorObject;
    /// Draws NURBS curves and surfaces, or hands their pieces to its callbacks.
    GLUnurbs = NurbsObject;
}

fn value_of(kept: &Kept) -> Option<&Py<PyAny>> {
    kept.downcast_ref()
}

/// Stops at the first callback that raises.
pub(crate) fn make_calls(py: Python<'_>, calls: Calls) -> PyResult<()> {
    let mut results = Vec::new();
    for call in calls {
        let args = PyTuple::new(py, convert_all(py, call.args, &results)?)?;
        let result = value_of(&call.function).into_bound_py_any(py)?.call1(args)?;
        results.extend(call.keeps_result.then_some(result));
        // A builtin, such as glVertex3dv, does not look for signals itself.
        py.check_signals()?;
    }
    Ok(())
}

fn convert_all<'py>(
    py: Python<'py>,
    args: Vec<CallbackArg>,
    results: &[Bound<'py, PyAny>],
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let convert = |arg| match arg {
        CallbackArg::Nothing => Ok(py.None().into_bound(py)),
        CallbackArg::Boolean(flag) => flag.into_bound_py_any(py),
        CallbackArg::Integer(integer) => integer.into_bound_py_any(py),
        CallbackArg::Floats(numbers) => numpy::array(py, &[numbers.len()], Scalar::F32, bytemuck::cast_slice(&numbers)),
        CallbackArg::Doubles(numbers) => {
            numpy::array(py, &[numbers.len()], Scalar::F64, bytemuck::cast_slice(&numbers))
        }
        CallbackArg::Kept(kept) => value_of(&kept).into_bound_py_any(py),
        CallbackArg::Result(index) => results.get(index).into_bound_py_any(py),
        CallbackArg::List(args) => Ok(PyList::new(py, convert_all(py, args, results)?)?.into_any()),
    };
    args.into_iter().map(convert).collect()
}
