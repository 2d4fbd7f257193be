//! What a script can ask of a `glbegin.Context`.

use std::path::PathBuf;

use glbegin_gl::{Config, MAX_SIDE, Scalar};
use glbegin_runner::{Picture, open_begin_warning};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use super::{Context, SMALLEST, current};
use crate::numpy;
use crate::raw::buffer::{Buffer, Item};
use crate::raw::exclusive::CLOSED;

#[pymethods]
impl Context {
    #[new]
    #[pyo3(signature = (width, height, raise_errors = true, samples = 1, threads = None))]
    fn new(width: i128, height: i128, raise_errors: bool, samples: i64, threads: Option<i64>) -> PyResult<Self> {
        let (width, height) = sides("Context", width, height)?;
        let refuse = |rule: String| Err(PyValueError::new_err(format!("Context: {rule}")));
        if !matches!(samples, 1 | 4) {
            return refuse(format!("samples must be 1 or 4, not {samples}"));
        }
        if let Some(threads @ ..=0) = threads {
            return refuse(format!("threads must be 1 or more, not {threads}"));
        }
        let threads = threads.map(|threads| threads as usize);
        Self::create(Config { samples: samples as u32, threads, ..Config::sized(width, height) }, raise_errors)
    }

    /// The width in pixels.
    #[getter]
    fn width(&self, py: Python<'_>) -> PyResult<usize> {
        Ok(self.size(py)?.0)
    }

    /// The height in pixels.
    #[getter]
    fn height(&self, py: Python<'_>) -> PyResult<usize> {
        Ok(self.size(py)?.1)
    }

    /// Send this thread's GL calls here. The thread keeps the context alive until another is made current.
    fn make_current(this: Py<Self>) {
        current::make_current(this);
    }

    fn __enter__(this: Bound<'_, Self>) -> Bound<'_, Self> {
        current::enter(this.clone().unbind());
        this
    }

    #[pyo3(signature = (*exception))]
    fn __exit__(&self, exception: &Bound<'_, PyTuple>) -> PyResult<()> {
        let py = exception.py();
        current::leave();
        let holds_error = self.0.try_lock(py, current::thread()).is_ok_and(|checked| checked.held_error().is_some());
        if holds_error { self.check_begin_is_ended(py, "the `with` block ended") } else { Ok(()) }
    }

    /// The picture as a (height, width, 4) uint8 array, top row first. `out` is filled and returned if given.
    #[pyo3(signature = (out = None))]
    fn pixels<'py>(&self, py: Python<'py>, out: Option<Bound<'py, PyAny>>) -> PyResult<Bound<'py, PyAny>> {
        let (width, height) = self.size(py)?;
        let array = out.map_or_else(|| numpy::empty(py, &[height, width, 4], Scalar::U8), Ok)?;
        self.fill(&array, Scalar::U8, &[4], glbegin_gl::Context::read_frame).map(|()| array)
    }

    /// The depth buffer as a (height, width) float32 array from 0 to 1, top row first.
    ///
    /// With `linear`, each is the distance along the line of sight, by the current projection matrix and depth range.
    #[pyo3(signature = (*, linear = false))]
    fn depth<'py>(&self, py: Python<'py>, linear: bool) -> PyResult<Bound<'py, PyAny>> {
        let (width, height) = self.size(py)?;
        let array = numpy::empty(py, &[height, width], Scalar::F32)?;
        let read = |gl: &mut glbegin_gl::Context, bytes: &mut [u8]| {
            let depths = bytemuck::cast_slice_mut(bytes);
            gl.read_depths(depths);
            if linear {
                glbegin_glu::linearize_depths(gl, depths);
            }
        };
        self.fill(&array, Scalar::F32, &[], read).map(|()| array)
    }

    /// What looks wrong with the drawing so far, and why the picture is blank if it is. Usually an empty list.
    fn hints(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        let hints = self.detached(py, glbegin_gl::Context::hints)?;
        Ok(hints.iter().map(|hint| hint.text(glbegin_gl::Spelling::Dotted)).collect())
    }

    /// Change the size, and fit the viewport to it. All else stays: the state, the objects, and the pixels that both
    /// sizes have, counted from the bottom left.
    fn resize(&self, py: Python<'_>, width: i128, height: i128) -> PyResult<()> {
        let (width, height) = sides("Context.resize", width, height)?;
        self.detached(py, |gl| gl.resize(width, height))?.map_err(|error| PyValueError::new_err(error.to_string()))?;
        self.with(py, glbegin_gl::Context::fit_viewport)
    }

    /// Free the pixels and the objects now. Any later use raises `RuntimeError`, but for closing it again.
    fn close(this: &Bound<'_, Self>) -> PyResult<()> {
        let py = this.py();
        if current::current_context(py).is_some_and(|current| current.is(this)) {
            current::release_context();
        }
        if this.get().is_closed(py) {
            return Ok(());
        }
        let empty = glbegin_gl::Context::new(SMALLEST).map_err(|error| PyValueError::new_err(error.to_string()))?;
        let mut checked = this.get().lock(py)?;
        let closed = std::mem::replace(&mut checked.gl, empty);
        // Its arrays' finalizers may look at this context.
        checked.close();
        drop(closed);
        Ok(())
    }

    /// Write the picture as a PNG, which is opaque unless `alpha` is true.
    #[pyo3(signature = (path, *, alpha = false))]
    fn save(&self, py: Python<'_>, path: PathBuf, alpha: bool) -> PyResult<()> {
        let picture = self.picture(py)?;
        Ok(py.detach(|| picture.save_with(&path, alpha))?)
    }

    fn _repr_png_<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        let picture = self.picture(py)?;
        numpy::bytes(py, &py.detach(|| picture.to_png())?)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        if self.is_closed(py) {
            return Ok("<glbegin.Context, closed>".to_owned());
        }
        let (width, height) = self.size(py)?;
        Ok(format!("<glbegin.Context {width}x{height}>"))
    }

    /// The size before `--scale`.
    fn _script_size(&self, py: Python<'_>) -> PyResult<(u32, u32)> {
        Ok(self.lock(py)?.gl.script_size())
    }

    /// A window sets this to a function, which Flush and Finish then call.
    #[classattr]
    fn _on_flush() -> Option<bool> {
        None
    }
}

impl Context {
    fn is_closed(&self, py: Python<'_>) -> bool {
        self.0.try_lock(py, current::thread()).is_err_and(|holder| holder == CLOSED)
    }

    fn size(&self, py: Python<'_>) -> PyResult<(usize, usize)> {
        let (width, height) = self.with(py, |gl| gl.size())?;
        Ok((width as usize, height as usize))
    }

    /// Warns that `what` has happened between Begin and End, if it has, and of the error that End would have raised.
    fn check_begin_is_ended(&self, py: Python<'_>, what: &str) -> PyResult<()> {
        let checked = self.lock(py)?;
        let warning = checked.gl.is_in_primitive().then(|| open_begin_warning(what, checked.held_error().as_deref()));
        drop(checked);
        warning.map_or(Ok(()), |warning| {
            py.import("glbegin._errors")?.call_method1("warn_once", (format!("hint: {warning}"),)).map(drop)
        })
    }

    fn picture(&self, py: Python<'_>) -> PyResult<Picture> {
        self.check_begin_is_ended(py, "the picture was saved")?;
        Ok(self.detached(py, Picture::of)??)
    }

    /// Has `read` fill `array`, which has the context's height and width and then the `more` dimensions.
    fn fill(
        &self,
        array: &Bound<'_, PyAny>,
        scalar: Scalar,
        more: &[usize],
        read: impl FnOnce(&mut glbegin_gl::Context, &mut [u8]) + Send,
    ) -> PyResult<()> {
        let mut buffer = Buffer::of(array.as_borrowed()).ok_or_else(|| PyTypeError::new_err("out must be an array"))?;
        self.check_begin_is_ended(array.py(), "the picture was read")?;
        self.detached(array.py(), |gl| {
            let (width, height) = gl.size();
            let shape = [&[height as usize, width as usize], more].concat();
            let fits = buffer.item() == Item::Gl(scalar) && buffer.shape() == shape;
            buffer.bytes_mut().filter(|_| fits).map(|bytes| read(gl, bytes)).ok_or(shape)
        })?
        .or_else(|shape| {
            let dtype = numpy::dtype(scalar);
            let shape = PyTuple::new(array.py(), shape)?;
            Err(PyValueError::new_err(format!("out must be a writable, C-contiguous {dtype} array of shape {shape}")))
        })
    }
}

fn sides(called: &str, width: i128, height: i128) -> PyResult<(u32, u32)> {
    let side = |side| u32::try_from(side).ok().filter(|side| (1..=MAX_SIDE).contains(side));
    side(width).zip(side(height)).ok_or_else(|| {
        PyValueError::new_err(format!("{called}: each side must be from 1 to {MAX_SIDE}, not {width}x{height}"))
    })
}
