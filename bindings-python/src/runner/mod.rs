//! The `glbegin` command, `show`'s window, and the runner's files.

mod host;
mod live;
mod script;

use std::ffi::OsString;
use std::path::PathBuf;

use glbegin_runner::{self as runner, Language, Options, Picture, Recorder};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use self::host::Host;
use self::script::Sketch;
use crate::context::Context;
use crate::raw::buffer::Buffer;

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Host>()?;
    module.add_class::<live::Live>()?;
    module.add("CALLBACKS", runner::CALLBACKS)?;
    module.add_function(wrap_pyfunction!(main, module)?)?;
    module.add_function(wrap_pyfunction!(answer_interrupt, module)?)?;
    module.add_function(wrap_pyfunction!(live::hook_prompt, module)?)?;
    module.add_function(wrap_pyfunction!(read_source, module)?)?;
    module.add_function(wrap_pyfunction!(record, module)?)
}

/// Runs the command, and gives its exit status.
#[pyfunction]
fn main(py: Python<'_>, arguments: Vec<OsString>, prompt_is_python: bool) -> u8 {
    if let Some(status) = glbegin_c::run_command(&arguments) {
        return status;
    }
    let status = py.detach(|| {
        let options = match Options::from_args(arguments) {
            Ok(options) => options,
            Err(status) => return status,
        };
        match options.language() {
            Some(Language::Lua) => glbegin_lua::run(options),
            None if !prompt_is_python => glbegin_lua::run(options),
            Some(Language::Python) | None => runner::run(options, Language::Python, |host| {
                Python::attach(|py| start(py, host).map_err(|error| error.value(py).to_string()))
            }),
        }
    });
    // The runner has already answered whatever interruption Python has yet to notice.
    let _ = py.check_signals();
    status
}

fn start(py: Python<'_>, host: runner::Host) -> PyResult<Sketch> {
    let context = Py::new(py, Context::create(host.options().config(), true)?)?;
    crate::toolkit::set_host(host.clone());
    let host = Host { host, context: context.clone_ref(py) };
    let sketch = py.import("glbegin._runner.program")?.call_method1("Program", (host,))?;
    Ok(Sketch { sketch: sketch.unbind(), context })
}

/// Takes note that the script is being interrupted, and returns whether it is for a reload.
#[pyfunction]
fn answer_interrupt() -> bool {
    let is_for_reload = runner::interrupt::is_for_reload();
    runner::interrupt::clear();
    is_for_reload
}

/// A file's text, in whichever way an editor saved it.
#[pyfunction]
fn read_source(path: PathBuf) -> PyResult<String> {
    Ok(runner::read_source(&path)?)
}

/// Writes frames, as `Context.pixels` gives them, to any kind of file that `--out` takes.
#[pyfunction]
fn record(py: Python<'_>, path: PathBuf, frames: &Bound<'_, PyAny>, fps: f64, alpha: bool) -> PyResult<()> {
    let mut recorder = Recorder::create(&path, fps)?.with_alpha(alpha)?;
    for frame in frames.try_iter()? {
        let buffer = Buffer::of(frame?.as_borrowed());
        let Some((&[height, width, 4], Some(rgba))) = buffer.as_ref().map(|buffer| (buffer.shape(), buffer.bytes()))
        else {
            return Err(PyValueError::new_err("a frame must be a (height, width, 4) array"));
        };
        if rgba.len() != 4 * width * height {
            return Err(PyValueError::new_err("a frame must be an array of bytes"));
        }
        let mut picture = Picture { matte: Some([0; 3]), ..Picture::new(width as u32, height as u32)? };
        picture.rgba.copy_from_slice(rgba);
        py.detach(|| recorder.add(&picture))?;
    }
    Ok(py.detach(|| recorder.finish())?)
}
