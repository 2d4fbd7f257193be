//! Keeps a sweep from outlasting Ctrl-C.
//!
//! The sweep cannot be stopped, and its time can grow with the square of its vertices. So a large
//! one runs on a thread of its own, which an interrupted caller leaves to finish unheard.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{panic, thread};

use crate::error::{Error, Result};

/// No sweep of this many vertices takes long.
const FEW_VERTICES: usize = 2048;
const BETWEEN_CHECKS: Duration = Duration::from_millis(20);

/// Gives the result of `work` on this many vertices, or `None` if it was interrupted.
pub(crate) fn run<T: Send + 'static>(
    vertices: usize,
    mut is_interrupted: impl FnMut() -> bool,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<Option<T>> {
    if vertices <= FEW_VERTICES {
        return work().map(Some);
    }
    // The sender is dropped when the work ends, whether or not it panics.
    let (working, ended) = mpsc::channel::<()>();
    let thread = thread::Builder::new().name("glbegin-sweep".into()).spawn(move || {
        let _working = working;
        work()
    });
    let thread = thread.map_err(|_| Error::out_of_memory())?;
    while ended.recv_timeout(BETWEEN_CHECKS) == Err(RecvTimeoutError::Timeout) {
        if is_interrupted() {
            return Ok(None);
        }
    }
    thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload)).map(Some)
}
