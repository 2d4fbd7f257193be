//! Windows, and their events as the name of a handler and its arguments.

use std::sync::Arc;
use std::time::Duration;

use glbegin_runner::Picture;
use glbegin_runner::display::{Event, Key, WindowSpec};
use glbegin_runner::toolkit::{self, Buffers, Point, Presenter, Sharing, Size};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use super::binding::{enter, screen};
use super::values::{attach, unwrap};

#[pyclass(frozen, module = "glbegin._toolkit")]
pub(super) struct Window(Arc<toolkit::Window>);

fn key_of(window: &Arc<toolkit::Window>) -> usize {
    Arc::as_ptr(window).addr()
}

#[pymethods]
impl Window {
    #[new]
    #[pyo3(signature = (title, size, *, double, depth, stencil, alpha, multisample, share = None, present = None))]
    fn new(
        py: Python<'_>,
        title: String,
        size: Size,
        double: bool,
        depth: bool,
        stencil: bool,
        alpha: bool,
        multisample: bool,
        share: Option<&Self>,
        present: Option<Py<PyAny>>,
    ) -> PyResult<Self> {
        let spec = WindowSpec { title, size, ..WindowSpec::default() };
        let buffers = Buffers { double, depth, stencil, alpha, multisample, indexed: false };
        let sharing = share.map_or(Sharing::Nothing, |other| Sharing::Objects(&other.0.canvas));
        let presenter = present.map(|present| -> Presenter {
            Box::new(move |picture: &Picture| {
                attach(|py| present.call1(py, (picture.size(), PyBytes::new(py, &picture.rgba))).map(drop))
            })
        });
        enter(py, |screen| screen.open(spec, buffers, sharing, presenter)).map(Self)
    }

    #[getter]
    fn key(&self) -> usize {
        key_of(&self.0)
    }

    #[getter]
    fn context<'py>(&self, py: Python<'py>) -> Bound<'py, PyAny> {
        unwrap(py, self.0.canvas.context())
    }

    #[getter]
    fn buffers(&self) -> [bool; 5] {
        let Buffers { double, depth, stencil, alpha, multisample, .. } = self.0.canvas.buffers;
        [double, depth, stencil, alpha, multisample]
    }

    #[getter]
    fn size(&self) -> Size {
        self.0.canvas.size()
    }

    #[getter]
    fn position(&self) -> Point {
        self.0.position()
    }

    #[getter]
    fn is_visible(&self) -> bool {
        self.0.is_visible()
    }

    #[getter]
    fn is_fullscreen(&self) -> bool {
        self.0.is_fullscreen()
    }

    fn swap(&self, py: Python<'_>, interval: u32) -> PyResult<()> {
        enter(py, |screen| screen.swap(&self.0, &self.0.canvas, interval))
    }

    fn end_frame(&self, py: Python<'_>) -> PyResult<()> {
        enter(py, |screen| screen.end_frame(&self.0))
    }

    fn close(&self, py: Python<'_>) {
        py.detach(|| screen().close(&self.0));
    }

    fn set_size(&self, py: Python<'_>, size: Size) -> PyResult<()> {
        enter(py, |_| self.0.set_size(size))
    }

    fn set_fullscreen(&self, py: Python<'_>, on: bool) -> PyResult<()> {
        enter(py, |_| self.0.set_fullscreen(on))
    }

    fn set_position(&self, position: Point) {
        self.0.set_position(position);
    }

    fn set_title(&self, title: &str) {
        self.0.set_title(title);
    }

    fn set_style(&self, resizable: bool, decorated: bool) {
        self.0.set_style(resizable, decorated);
    }

    fn set_visible(&self, on: bool) {
        self.0.set_visible(on);
    }

    fn set_minimized(&self, on: bool) {
        self.0.set_minimized(on);
    }

    fn set_maximized(&self, on: bool) {
        self.0.set_maximized(on);
    }

    fn focus(&self) {
        self.0.focus();
    }

    fn set_cursor(&self, shape: Option<&str>) {
        self.0.set_cursor(shape);
    }

    fn set_grab(&self, on: bool) {
        self.0.set_grab(on);
    }

    fn warp(&self, x: f64, y: f64) {
        self.0.warp(x, y);
    }
}

type Call<'py> = (&'static str, Bound<'py, PyTuple>);

#[pyfunction]
pub(super) fn events(py: Python<'_>, timeout: f64) -> PyResult<Vec<(Option<usize>, Call<'_>)>> {
    let wait = Duration::try_from_secs_f64(timeout.max(0.0)).unwrap_or(Duration::MAX);
    let events = enter(py, |screen| screen.events(wait))?;
    events.into_iter().map(|(window, event)| Ok((window.as_ref().map(key_of), handler_call(py, event)?))).collect()
}

#[pyfunction]
pub(super) fn taps(py: Python<'_>) -> PyResult<Vec<Call<'_>>> {
    screen().taps().into_iter().map(|event| handler_call(py, event)).collect()
}

fn handler_call(py: Python<'_>, event: Event) -> PyResult<Call<'_>> {
    Ok(match event {
        Event::Key(Key { name, code, text, down, repeat }) => {
            ("on_key", (name, code, text.unwrap_or_default(), down, repeat).into_pyobject(py)?)
        }
        Event::Modifiers(held) => ("on_modifiers", (held.bits(),).into_pyobject(py)?),
        Event::Button { button, down } => ("on_button", (button.name(), down).into_pyobject(py)?),
        Event::Motion { x, y } => ("on_motion", (x, y).into_pyobject(py)?),
        Event::RawMotion { dx, dy } => ("on_raw_motion", (dx, dy).into_pyobject(py)?),
        Event::Wheel { dx, dy } => ("on_wheel", (dx, dy).into_pyobject(py)?),
        Event::Entered(inside) => ("on_hover", (inside,).into_pyobject(py)?),
        Event::Focused(has_focus) => ("on_focus", (has_focus,).into_pyobject(py)?),
        Event::Occluded(is_hidden) => ("on_occluded", (is_hidden,).into_pyobject(py)?),
        Event::Resized { width, height } => ("on_resized", (width, height).into_pyobject(py)?),
        Event::Moved { x, y } => ("on_moved", (x, y).into_pyobject(py)?),
        Event::Dropped(path) => ("on_dropped", (path.into_os_string(),).into_pyobject(py)?),
        Event::Exposed => ("on_exposed", PyTuple::empty(py)),
        Event::CloseRequested | Event::Destroyed => ("on_close", PyTuple::empty(py)),
    })
}
