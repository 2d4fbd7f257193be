//! Lets a script's binding and the C libraries draw in each other's contexts.
//!
//! A Python program mixes them freely: MuJoCo draws from C in a window of glbegin's glfw, and `OpenGL.GL` draws in a
//! window of Qt's. A thread has one current context, the last that either side made current. When C releases its
//! context, the one that it displaced is current again.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::OnceLock;

use glbegin_gl::Context as Gl;

use super::{Binding, any_binding, is_current_here, make_current, owner, show_front, unbind};
use crate::api::guard;

type Work<'a> = &'a mut dyn FnMut(&mut Gl);

/// What the C libraries ask of a script's binding. Each is about the calling thread.
pub struct Script {
    /// Runs a function on the script's current context, if it has one.
    pub with_gl: fn(Work<'_>),
    /// C has called Flush or Finish on the script's context.
    pub flush: fn(),
    /// C has made a context current.
    pub displace: fn(),
    /// C has released its context.
    pub restore: fn(),
}

static SCRIPT: OnceLock<Script> = OnceLock::new();

/// Only the first call counts.
pub fn share_current_context(script: Script) {
    let _ = SCRIPT.set(script);
}

#[cold]
pub(super) fn with_gl<T>(work: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    let with_gl = SCRIPT.get()?.with_gl;
    let mut work = Some(work);
    let mut result = None;
    catch_unwind(AssertUnwindSafe(|| with_gl(&mut |gl| result = work.take().map(|work| work(gl))))).ok()?;
    result
}

fn call(function: impl FnOnce(&Script) -> fn()) {
    if let Some(script) = SCRIPT.get() {
        let _ = catch_unwind(function(script));
    }
}

pub(super) fn flush_own() {
    call(|script| script.flush);
}

pub(super) fn displace() {
    call(|script| script.displace);
}

pub(super) fn restore() {
    call(|script| script.restore);
}

/// Tells C's contexts apart. `None` if none is current.
pub fn current_id() -> Option<usize> {
    any_binding().map(|binding| binding.context.handle)
}

/// Runs `work` on C's current context, if that has this id. Until it returns, C's calls in this thread do nothing.
pub fn lend<T>(id: usize, work: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    let context = any_binding().map(|binding| binding.context).filter(|context| context.handle == id)?;
    let mut gl = owner::replace(None)?;
    let result = work(&mut gl);
    // A signal handler may have made another context current.
    if is_current_here(&context) {
        owner::replace(Some(gl));
    } else {
        context.put_back(gl);
    }
    Some(result)
}

/// For when the script has called Flush or Finish on C's context.
pub fn flush() {
    if current_id().is_some() {
        show_front();
    }
}

/// A context of C's that was current.
pub struct Suspended(Binding);

/// Releases C's current context, as the script is making one of its own current.
pub fn suspend() -> Option<Suspended> {
    current_id()?;
    guard(unbind).flatten().map(Suspended)
}

impl Suspended {
    /// Makes it current again, unless another thread has taken it.
    pub fn resume(self) {
        guard(|| make_current(self.0));
    }
}
