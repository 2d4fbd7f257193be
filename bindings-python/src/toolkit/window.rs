//! Windows, and their events as the name of a handler and its arguments.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use glbegin_runner::display::{self, Button, Event, Key, Modifiers, WindowId, WindowSpec};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use super::picture::Picture;

pyo3::create_exception!(glbegin, NoDisplay, PyRuntimeError, "There is no display to open a window on.");

fn raise(error: display::Error) -> PyErr {
    match error {
        display::Error::NoDisplay(_) => NoDisplay::new_err(error.to_string()),
        _ => PyRuntimeError::new_err(error.to_string()),
    }
}

/// Once it is closed, its methods do nothing.
#[pyclass(frozen, module = "glbegin._toolkit")]
pub(super) struct Window {
    #[pyo3(get)]
    key: WindowId,
    window: Mutex<Option<display::Window>>,
}

impl Window {
    fn with<T>(&self, work: impl FnOnce(&mut display::Window) -> T) -> Option<T> {
        self.window.lock().unwrap_or_else(PoisonError::into_inner).as_mut().map(work)
    }
}

#[pymethods]
impl Window {
    #[new]
    fn new(
        title: String,
        size: (u32, u32),
        position: Option<(i32, i32)>,
        resizable: bool,
        decorated: bool,
    ) -> PyResult<Self> {
        let spec = WindowSpec { title, size, position, resizable, decorated, ..WindowSpec::default() };
        let window = display::open(&spec).map_err(raise)?;
        Ok(Self { key: window.id(), window: Mutex::new(Some(window)) })
    }

    fn close(&self) {
        *self.window.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }

    fn present(&self, picture: &Picture) -> PyResult<()> {
        self.with(|window| window.present(&picture.0)).unwrap_or(Ok(())).map_err(raise)
    }

    fn position(&self) -> Option<(i32, i32)> {
        self.with(|window| window.position())
    }

    fn set_position(&self, x: i32, y: i32) {
        self.with(|window| window.set_position(x, y));
    }

    fn set_size(&self, width: u32, height: u32) {
        self.with(|window| window.set_size(width, height));
    }

    fn set_title(&self, title: &str) {
        self.with(|window| window.set_title(title));
    }

    fn set_visible(&self, on: bool) {
        self.with(|window| window.set_visible(on));
    }

    fn set_minimized(&self, on: bool) {
        self.with(|window| window.set_minimized(on));
    }

    fn set_maximized(&self, on: bool) {
        self.with(|window| window.set_maximized(on));
    }

    fn set_fullscreen(&self, on: bool) {
        self.with(|window| window.set_fullscreen(on));
    }

    fn focus(&self) {
        self.with(|window| window.focus());
    }

    fn set_cursor(&self, shape: Option<&str>) {
        self.with(|window| window.set_cursor(shape.map(|name| name.parse().unwrap_or_default())));
    }

    fn set_grab(&self, on: bool) {
        self.with(|window| window.set_grab(on));
    }

    fn warp(&self, x: f64, y: f64) {
        self.with(|window| window.warp(x, y));
    }
}

#[pyfunction]
pub(super) fn screen_size() -> Option<(u32, u32)> {
    display::screen_size().ok()
}

type Call<'py> = (&'static str, Bound<'py, PyTuple>);

#[pyfunction]
pub(super) fn pump(py: Python<'_>, timeout: f64) -> PyResult<Vec<(WindowId, Call<'_>)>> {
    let timeout = Duration::try_from_secs_f64(timeout).map_err(|error| PyValueError::new_err(error.to_string()))?;
    let events = py.detach(|| display::pump(Some(timeout))).map_err(raise)?;
    events.into_iter().map(|(window, event)| Ok((window, handler_call(py, event)?))).collect()
}

fn handler_call(py: Python<'_>, event: Event) -> PyResult<Call<'_>> {
    Ok(match event {
        Event::Key(Key { name, code, text, down, repeat }) => {
            ("on_key", (name, code, text.unwrap_or_default(), down, repeat).into_pyobject(py)?)
        }
        Event::Modifiers(held) => ("on_modifiers", (modifier_bits(held),).into_pyobject(py)?),
        Event::Button { button, down } => ("on_button", (button_name(button), down).into_pyobject(py)?),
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
        Event::CloseRequested => ("on_close", PyTuple::empty(py)),
        Event::Destroyed => ("on_destroyed", PyTuple::empty(py)),
    })
}

fn modifier_bits(Modifiers { shift, control, alt, logo }: Modifiers) -> u8 {
    u8::from(shift) | u8::from(control) << 1 | u8::from(alt) << 2 | u8::from(logo) << 3
}

fn button_name(button: Button) -> &'static str {
    match button {
        Button::Left => "left",
        Button::Right => "right",
        Button::Middle => "middle",
        Button::Back => "back",
        Button::Forward => "forward",
    }
}
