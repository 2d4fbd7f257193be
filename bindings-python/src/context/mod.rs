//! `glbegin.Context`, and how a call gets the use of one.

pub(crate) mod current;
mod methods;

use std::time::Duration;

use glbegin_gl::Config;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;

use crate::errors::Checked;
use crate::raw::exclusive::{CLOSED, Exclusive, Guard};
use crate::raw::fastcall::Quickly;
use crate::{interrupt, place};

/// For a context that nothing is drawn in.
const SMALLEST: Config = Config { threads: Some(1), ..Config::sized(1, 1) };

/// An off-screen picture and the GL state that draws in it.
///
/// GL calls go to the thread's current context: the one of the innermost `with` block, or the last
/// whose `make_current` was called. With `raise_errors=False`, a GL error only sets the flag.
/// `samples` is 1 or 4. `threads=None` uses every core.
#[pyclass(frozen, dict, weakref, subclass, module = "glbegin")]
pub(crate) struct Context(Exclusive<Checked>);

impl Context {
    pub(crate) fn create(config: Config, raise_errors: bool) -> PyResult<Self> {
        let gl = glbegin_gl::Context::new(config).map_err(|error| PyValueError::new_err(error.to_string()))?;
        Ok(Self::adopt(gl, raise_errors))
    }

    pub(crate) fn adopt(mut gl: glbegin_gl::Context, raise_errors: bool) -> Self {
        gl.set_interrupt_check(interrupt::check);
        gl.set_locator(place::locate);
        Self(Exclusive::new(Checked::new(gl, raise_errors)))
    }

    /// Runs `work` on the current context, if there is one and it is free. `called` names the call in errors.
    #[inline(always)]
    pub(crate) fn run_if_free(
        py: Python<'_>,
        called: &str,
        work: impl FnOnce(&mut Checked) -> Option<()>,
    ) -> Option<Quickly> {
        let (context, thread) = current::context_and_thread(py)?;
        let mut checked = context.get().0.try_lock(py, thread).ok()?;
        work(&mut checked)?;
        Some(if checked.has_news() { Self::tell_news(py, called, checked) } else { Ok(()) })
    }

    /// The script has called Flush or Finish.
    pub(crate) fn flushed(this: &Bound<'_, Self>) -> PyResult<()> {
        let on_flush = this.getattr(intern!(this.py(), "_on_flush"))?;
        if on_flush.is_none() {
            glbegin_c::flush();
            return Ok(());
        }
        on_flush.call0().map(drop)
    }

    /// Runs `work`, which the script knows as `called`, and raises any GL error that it makes.
    pub(crate) fn run<R>(
        &self,
        py: Python<'_>,
        called: &str,
        work: impl FnOnce(&mut glbegin_gl::Context) -> R,
    ) -> PyResult<R> {
        self.run_checked(py, called, |checked| work(&mut checked.gl))
    }

    pub(crate) fn run_checked<R>(
        &self,
        py: Python<'_>,
        called: &str,
        work: impl FnOnce(&mut Checked) -> R,
    ) -> PyResult<R> {
        let mut checked = self.lock(py)?;
        if let Some(lender) = checked.lender {
            return Self::run_lent(py, called, checked, lender, work);
        }
        let result = work(&mut checked);
        if checked.has_news() {
            Self::tell_news(py, called, checked).map_err(|error| *error)?;
        }
        Ok(result)
    }

    #[cold]
    fn run_lent<R>(
        py: Python<'_>,
        called: &str,
        mut checked: Guard<'_, Checked>,
        lender: usize,
        work: impl FnOnce(&mut Checked) -> R,
    ) -> PyResult<R> {
        let done = glbegin_c::lend(lender, |gl| {
            std::mem::swap(gl, &mut checked.gl);
            let result = work(&mut checked);
            let news = checked.has_news().then(|| checked.take_news(called));
            std::mem::swap(gl, &mut checked.gl);
            (result, news)
        });
        drop(checked);
        let (result, news) = done.ok_or_else(|| PyRuntimeError::new_err("this context is no longer current"))?;
        news.map_or(Ok(()), |news| news.tell(py)).map(|()| result)
    }

    /// Runs `work`, which is no GL call of the script's.
    pub(crate) fn with<R>(&self, py: Python<'_>, work: impl FnOnce(&mut glbegin_gl::Context) -> R) -> PyResult<R> {
        self.run(py, "Context", work)
    }

    /// As [`Self::with`], with the GIL released.
    pub(crate) fn detached<R: Send>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&mut glbegin_gl::Context) -> R + Send,
    ) -> PyResult<R> {
        self.with(py, |gl| py.detach(|| work(gl)))
    }

    #[cold]
    fn tell_news(py: Python<'_>, called: &str, mut checked: Guard<'_, Checked>) -> Quickly {
        let news = checked.take_news(called);
        drop(checked);
        news.tell(py).map_err(Box::new)
    }

    /// Waits for any call that another thread is making.
    pub(crate) fn lock<'a>(&'a self, py: Python<'a>) -> PyResult<Guard<'a, Checked>> {
        const PAUSE: Duration = Duration::from_micros(100);
        let thread = current::thread();
        // A thread that releases the GIL only while it holds the lock would otherwise starve the others.
        if self.0.take_wanted() {
            py.detach(|| std::thread::sleep(2 * PAUSE));
        }
        loop {
            let refusal = match self.0.try_lock(py, thread) {
                Ok(guard) => return Ok(guard),
                Err(CLOSED) => "this context has been closed",
                Err(holder) if holder == thread => {
                    "a signal handler or finalizer cannot use a context during a GL call"
                }
                Err(holder) if current::was_lost_in_fork(holder) => {
                    "another thread was drawing in this context when the process forked, so make a new one"
                }
                Err(_) => {
                    self.0.want();
                    py.detach(|| std::thread::sleep(PAUSE));
                    py.check_signals()?;
                    continue;
                }
            };
            return Err(PyRuntimeError::new_err(refusal));
        }
    }
}
