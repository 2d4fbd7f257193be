//! The process's worker threads, which every renderer shares.
//!
//! A child of `fork` has none of its parent's threads, nor would anyone release the locks that they
//! held. So a fork waits until no worker is busy, and the child starts a pool of its own.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Mutex, Once};

use rayon_core::{ThreadPool, ThreadPoolBuilder};

use super::lock;

static POOL: Mutex<Option<ThreadPool>> = Mutex::new(None);
/// How many jobs are queued or running, and how many forks are waiting for that to be none.
static JOBS: AtomicUsize = AtomicUsize::new(0);
static FORKS: AtomicUsize = AtomicUsize::new(0);
/// How many of those jobs have not started.
static WAITING_JOBS: AtomicUsize = AtomicUsize::new(0);
static IS_INHERITED: AtomicBool = AtomicBool::new(false);

struct Counted;

impl Drop for Counted {
    fn drop(&mut self) {
        JOBS.fetch_sub(1, SeqCst);
    }
}

/// Runs `job` on a pool of at least `size` threads, or says that it cannot.
pub(super) fn spawn(size: usize, job: impl FnOnce() + Send + 'static) -> bool {
    static WATCHING: Once = Once::new();
    // One count for this call, which holds a lock, and one for the job.
    JOBS.fetch_add(2, SeqCst);
    let _calling = Counted;
    let counted = Counted;
    WATCHING.call_once(watch_forks);
    if is_fork_waiting() {
        return false;
    }
    let mut pool = lock(&POOL);
    if IS_INHERITED.swap(false, SeqCst) {
        // Dropping it would signal threads that do not exist.
        std::mem::forget(pool.take());
    }
    if pool.as_ref().is_none_or(|pool| pool.current_num_threads() < size) {
        let builder = ThreadPoolBuilder::new().num_threads(size).thread_name(|number| format!("glbegin-{number}"));
        *pool = builder.build().ok().or(pool.take());
    }
    let Some(pool) = &*pool else { return false };
    WAITING_JOBS.fetch_add(1, SeqCst);
    pool.spawn(move || {
        let _counted = counted;
        WAITING_JOBS.fetch_sub(1, SeqCst);
        job();
    });
    true
}

/// A job that sees this should return soon.
pub(super) fn is_fork_waiting() -> bool {
    FORKS.load(SeqCst) > 0
}

/// Whether a job is waiting for a thread.
pub(super) fn has_waiting_job() -> bool {
    WAITING_JOBS.load(SeqCst) > 0
}

pub(super) fn worker_number() -> Option<usize> {
    rayon_core::current_thread_index()
}

#[cfg(unix)]
#[allow(unsafe_code)]
fn watch_forks() {
    extern "C" fn before() {
        FORKS.fetch_add(1, SeqCst);
        while JOBS.load(SeqCst) > 0 {
            std::thread::yield_now();
        }
    }
    extern "C" fn in_parent() {
        FORKS.fetch_sub(1, SeqCst);
    }
    extern "C" fn in_child() {
        FORKS.store(0, SeqCst);
        JOBS.store(0, SeqCst);
        IS_INHERITED.store(true, SeqCst);
    }
    // SAFETY: the handlers touch only atomics, and the C library forgets them if ours is unloaded.
    // There is no safe way to hear of a fork before it happens.
    unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) };
}

#[cfg(not(unix))]
fn watch_forks() {}
