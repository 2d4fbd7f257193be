//! The GL that a thread owns while a context is current in it, so that a call takes no lock.
//!
//! In a library that is loaded late, even finding a thread-local is a function call, which costs as much as a vertex.
//! So one thread, the first to ask, also keeps its GL in a static, and knows it again by the CPU's thread register.

#![allow(unsafe_code)]

use std::cell::Cell;
use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use glbegin_gl::Context as Gl;

// A box, with no destructor, which `exit` would run before the program's own last GL calls.
thread_local!(static GL: Cell<*mut Gl> = const { Cell::new(null_mut()) });

/// The thread that has claimed `FIRST_GL`, or 0. Only that thread touches it.
static FIRST_THREAD: AtomicUsize = AtomicUsize::new(0);
static FIRST_GL: AtomicPtr<Gl> = AtomicPtr::new(null_mut());

/// Differs among living threads, and is never 0.
#[inline(always)]
pub(super) fn thread() -> usize {
    let register;
    // SAFETY: each ABI keeps the address of the thread's control block there.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        std::arch::asm!("mov {}, fs:0", out(reg) register, options(nostack, preserves_flags, pure, readonly));
        #[cfg(target_arch = "aarch64")]
        std::arch::asm!("mrs {}, tpidr_el0", out(reg) register, options(nostack, preserves_flags, pure, nomem));
    }
    register
}

#[inline(always)]
fn first() -> Option<*mut Gl> {
    (FIRST_THREAD.load(Relaxed) == thread()).then(|| FIRST_GL.load(Relaxed))
}

/// `None` after a panic.
#[inline(always)]
fn enter<T>(gl: *mut Gl, work: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    // SAFETY: it is a box that only this thread can reach. No `work` calls this module, nor does GL call the program.
    catch_unwind(AssertUnwindSafe(|| work(unsafe { &mut *gl }))).ok()
}

/// Runs `work` on this thread's GL, or gives it back if the thread has none.
#[inline(always)]
pub(super) fn with<T, F: FnOnce(&mut Gl) -> T>(work: F) -> Result<Option<T>, F> {
    let gl = first().unwrap_or_else(|| GL.get());
    if gl.is_null() { Err(work) } else { Ok(enter(gl, work)) }
}

/// The cheapest way to the GL. It says whether it ran `work`, which it does in only one thread.
#[inline(always)]
pub(crate) fn with_first(work: impl FnOnce(&mut Gl)) -> bool {
    first().map(|gl| enter(gl, work)).is_some()
}

/// Makes `gl` this thread's, and gives the one that was.
pub(super) fn replace(gl: Option<Box<Gl>>) -> Option<Box<Gl>> {
    let gl = gl.map_or(null_mut(), Box::into_raw);
    if first().is_some() {
        FIRST_THREAD.store(0, Release);
    }
    if !gl.is_null() && FIRST_THREAD.compare_exchange(0, thread(), Acquire, Relaxed).is_ok() {
        FIRST_GL.store(gl, Relaxed);
    }
    let old = GL.replace(gl);
    // SAFETY: it came from `Box::into_raw` above, and this was the last copy in use.
    (!old.is_null()).then(|| unsafe { Box::from_raw(old) })
}

/// Has this thread call `release` as it ends, which must be the same function each time.
pub(super) fn at_thread_exit(release: extern "C" fn(*mut c_void)) {
    /// A new thread could be given the control block of one that the child lacks.
    extern "C" fn in_child_of_fork() {
        if first().is_none() {
            FIRST_THREAD.store(0, Relaxed);
        }
    }
    static KEY: OnceLock<Option<libc::pthread_key_t>> = OnceLock::new();
    // SAFETY: the handlers are never unloaded, and the key's value is only ever compared with null.
    unsafe {
        let key = KEY.get_or_init(|| {
            let mut key = 0;
            libc::pthread_atfork(None, None, Some(in_child_of_fork));
            (libc::pthread_key_create(&mut key, Some(release)) == 0).then_some(key)
        });
        key.map(|key| libc::pthread_setspecific(key, std::ptr::dangling::<u8>().cast()));
    }
}
