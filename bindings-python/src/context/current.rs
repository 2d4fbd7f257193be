//! Which context each thread draws in.
//!
//! It may be one that the C libraries made, as for a window of Qt's. Python then sees a proxy, which borrows it for
//! each call. Likewise C's calls come here when Python made the current context.

use std::cell::{Cell, OnceCell, RefCell};
use std::num::NonZeroU64;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use glbegin_c::{Script, Suspended};
use pyo3::prelude::*;

use super::{Context, SMALLEST};
use crate::errors::NoContext;

/// Numbers that tell threads apart. They rise, and are never used twice.
static NEXT_THREAD: AtomicU64 = AtomicU64::new(0);
/// Threads with lower numbers belong to a parent process.
static FIRST_SINCE_FORK: AtomicU64 = AtomicU64::new(0);

struct Outer {
    own: Option<Py<Context>>,
    of_c: Option<Suspended>,
}

struct Thread {
    number: Cell<NonZeroU64>,
    context: RefCell<Option<Py<Context>>>,
    /// What was current before each open `with` block.
    outer: RefCell<Vec<Outer>>,
    /// What was current before C made a context current.
    displaced: RefCell<Option<Py<Context>>>,
    /// For the last of C's contexts that Python used, and its id.
    proxy: RefCell<Option<(usize, Py<Context>)>>,
    spare: OnceCell<Py<Context>>,
}

thread_local! {
    static THREAD: Thread = Thread {
        number: Cell::new(next_number()),
        context: RefCell::default(),
        outer: RefCell::default(),
        displaced: RefCell::default(),
        proxy: RefCell::default(),
        spare: OnceCell::new(),
    };
}

fn next_number() -> NonZeroU64 {
    NonZeroU64::MIN.saturating_add(NEXT_THREAD.fetch_add(1, Relaxed))
}

pub(crate) fn thread() -> NonZeroU64 {
    THREAD.try_with(|thread| thread.number.get()).unwrap_or_else(|_| next_number())
}

/// The current context and [`thread`], for the price of one thread-local access.
#[inline]
pub(crate) fn context_and_thread(py: Python<'_>) -> Option<(Bound<'_, Context>, NonZeroU64)> {
    THREAD.try_with(|thread| Some((thread.context.borrow().as_ref()?.bind(py).clone(), thread.number.get()))).ok()?
}

/// This thread's current context, or None.
#[pyfunction]
pub(crate) fn current_context(py: Python<'_>) -> Option<Bound<'_, Context>> {
    own_context(py).or_else(|| proxy(py))
}

fn own_context(py: Python<'_>) -> Option<Bound<'_, Context>> {
    context_and_thread(py).map(|(context, _)| context)
}

fn proxy(py: Python<'_>) -> Option<Bound<'_, Context>> {
    let id = glbegin_c::current_id()?;
    let known = |thread: &Thread| Some(thread.proxy.borrow().as_ref().filter(|it| it.0 == id)?.1.bind(py).clone());
    if let Some(proxy) = THREAD.try_with(known).ok()? {
        return Some(proxy);
    }
    let proxy = Bound::new(py, Context::create(SMALLEST, true).ok()?).ok()?;
    proxy.get().lock(py).ok()?.lender = Some(id);
    THREAD.try_with(|thread| thread.proxy.replace(Some((id, proxy.clone().unbind())))).ok().map(|_| proxy)
}

/// How the C libraries reach Python's context. They may call without the GIL.
pub(crate) const SCRIPT: Script = Script {
    with_gl: |work| {
        with_own_context(|context| {
            if let Ok(mut checked) = context.get().lock(context.py()) {
                work(&mut checked.gl);
            }
        });
    },
    flush: || {
        with_own_context(|context| _ = Context::flushed(context).map_err(|it| it.write_unraisable(context.py(), None)))
    },
    displace: || _ = THREAD.try_with(|thread| move_if_any(&thread.context, &thread.displaced)),
    restore: || _ = THREAD.try_with(|thread| move_if_any(&thread.displaced, &thread.context)),
};

fn with_own_context(work: impl FnOnce(&Bound<'_, Context>)) {
    if THREAD.try_with(|thread| thread.context.borrow().is_some()) == Ok(true) {
        Python::try_attach(|py| own_context(py).as_ref().map(work));
    }
}

fn move_if_any(from: &RefCell<Option<Py<Context>>>, to: &RefCell<Option<Py<Context>>>) {
    if let Some(context) = from.take() {
        to.replace(Some(context));
    }
}

/// The current context, which the function `called` needs.
pub(crate) fn require<'py>(py: Python<'py>, called: &str) -> PyResult<Bound<'py, Context>> {
    if let Some(context) = current_context(py) {
        return Ok(context);
    }
    // Finalizers and exit handlers delete objects whose context has gone, which a driver lets pass.
    if is_finalizing(py) || called.contains("Delete") && is_in_exit_handler(py)? {
        return Bound::new(py, Context::create(SMALLEST, false)?);
    }
    Err(NoContext::new_err(format!(
        "{called} needs a current context, and this thread has none. Draw inside \
         `with glbegin.Context(640, 480) as context:`, call context.make_current(), or open a window first."
    )))
}

/// Whether Python is taking its modules apart, after which nothing can be imported.
pub(crate) fn is_finalizing(py: Python<'_>) -> bool {
    py.import("sys").and_then(|sys| sys.call_method0("is_finalizing")?.is_truthy()).unwrap_or(true)
}

/// Whether this is the main thread with the program's top level no longer running, as it is in an exit handler.
fn is_in_exit_handler(py: Python<'_>) -> PyResult<bool> {
    py.import("glbegin._interpreter")?.call_method0("is_in_exit_handler")?.is_truthy()
}

/// The current context, or else one that takes the reports of a call that draws nothing.
pub(crate) fn or_spare(py: Python<'_>) -> PyResult<Bound<'_, Context>> {
    let spare = || THREAD.try_with(|thread| thread.spare.get().map(|spare| spare.bind(py).clone())).ok().flatten();
    if let Some(context) = current_context(py).or_else(spare) {
        return Ok(context);
    }
    let context = Bound::new(py, Context::create(SMALLEST, true)?)?;
    _ = THREAD.try_with(|thread| thread.spare.set(context.clone().unbind()));
    Ok(context)
}

/// Returns what was current.
fn replace(context: Option<Py<Context>>) -> Outer {
    let of_c = glbegin_c::suspend();
    let own = THREAD.try_with(|thread| thread.context.replace(context).or(thread.displaced.take())).ok().flatten();
    Outer { own, of_c }
}

pub(crate) fn make_current(context: Py<Context>) {
    replace(Some(context));
}

/// Leaves this thread with no current context.
#[pyfunction]
pub(crate) fn release_context() {
    replace(None);
}

/// Makes `context` current until the matching [`leave`].
pub(crate) fn enter(context: Py<Context>) {
    let outer = replace(Some(context));
    THREAD.with(|thread| thread.outer.borrow_mut().push(outer));
}

pub(crate) fn leave() {
    let Some(Outer { own, of_c }) = THREAD.with(|thread| thread.outer.borrow_mut().pop()) else {
        return release_context();
    };
    replace(own);
    if let Some(context) = of_c {
        context.resume();
    }
}

/// Notes, in a new child process, that the parent's other threads are gone.
#[pyfunction]
pub(crate) fn after_fork() {
    let number = next_number();
    FIRST_SINCE_FORK.store(number.get(), Relaxed);
    THREAD.with(|thread| thread.number.set(number));
}

pub(crate) fn was_lost_in_fork(thread: NonZeroU64) -> bool {
    thread.get() < FIRST_SINCE_FORK.load(Relaxed)
}
