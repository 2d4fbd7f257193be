//! Signals, and what must be put right however the process ends: the terminal, and half-written files.
//!
//! The standard library has no signal handlers, so this is the runner's FFI. The crates for it run
//! their handler on another thread, too late to break a sleep or a read on the script's.

#![allow(unsafe_code)]

use std::ffi::c_int;
use std::sync::OnceLock;
use std::thread;
use std::time::Duration;

use super::interrupt::{self, Cause};
use super::status;

/// The process that installed the handlers. Its forked children have nothing to tidy.
static OWNER: OnceLock<u32> = OnceLock::new();

pub(super) fn install_handlers() {
    if OWNER.set(std::process::id()).is_ok() {
        // SAFETY: `tidy` takes no arguments, does not unwind, and is in code that is never unloaded.
        unsafe { libc::atexit(tidy) };
        system::install();
    }
}

/// Whether this is a child that the script has forked.
pub(super) fn is_forked() -> bool {
    OWNER.get().is_some_and(|owner| *owner != std::process::id())
}

/// Safe in a signal handler. Returns whether the same cause was still unanswered.
pub(super) fn interrupt_script(cause: Cause) -> bool {
    let was_pending = interrupt::set(cause);
    // The script's thread may not have come through a fork.
    if is_forked() {
        interrupt::call_interrupter()
    } else {
        system::alert_script()
    }
    was_pending
}

/// The second Ctrl-C does not wait for a script that has not answered the first.
pub(super) fn press_ctrl_c() {
    if interrupt_script(Cause::CtrlC) {
        abandon_script();
    }
}

/// Makes one Ctrl-C enough, for an interpreter that cannot be stopped inside its own library's calls.
pub(super) fn enforce_ctrl_c() {
    const PATIENCE: Duration = Duration::from_millis(300);
    let watch = || {
        let mut was_pending = false;
        loop {
            thread::sleep(PATIENCE);
            let is_pending = interrupt::has(Cause::CtrlC);
            if was_pending && is_pending {
                abandon_script();
            }
            was_pending = is_pending;
        }
    };
    // Without the thread, a second Ctrl-C still works.
    let _ = thread::Builder::new().name("ctrl-c".into()).spawn(watch);
}

fn abandon_script() -> ! {
    tidy();
    // SAFETY: `_exit` has no preconditions, and is safe in a signal handler.
    unsafe { libc::_exit(status::CTRL_C.into()) }
}

/// Safe in a signal handler: it neither allocates nor waits.
extern "C" fn tidy() {
    if OWNER.get() != Some(&std::process::id()) {
        return;
    }
    restore_terminal();
    if let Ok(paths) = crate::record::atomic::UNCOMMITTED.try_lock() {
        for path in paths.iter() {
            // SAFETY: `path` is a C string that outlives the call.
            unsafe { libc::unlink(path.as_ptr()) };
        }
    }
}

pub(super) use system::{remember_terminal, restore_terminal};

#[cfg(unix)]
mod system {
    use std::mem::MaybeUninit;
    use std::sync::Mutex;
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    const BRACKETED_PASTE_OFF: &str = "\x1b[?2004l";

    /// Ignored by default, and otherwise only sent to a process that asks for it on a socket.
    const ALERT: c_int = libc::SIGURG;

    static SCRIPT_THREAD: AtomicUsize = AtomicUsize::new(0);
    static TERMINAL: Mutex<Option<libc::termios>> = Mutex::new(None);

    extern "C" fn on_signal(signal: c_int) {
        match signal {
            libc::SIGINT => return press_ctrl_c(),
            ALERT => return interrupt::call_interrupter(),
            _ => tidy(),
        }
        // SAFETY: both calls are safe in a signal handler. They end the process as the signal would have.
        unsafe {
            libc::signal(signal, libc::SIG_DFL);
            libc::raise(signal);
        }
    }

    pub(super) fn install() {
        // SAFETY: the call has no preconditions.
        SCRIPT_THREAD.store(unsafe { libc::pthread_self() } as usize, Ordering::SeqCst);
        // SAFETY: ignoring a signal has no preconditions. A file size limit is then an error, as a full disk is.
        unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
        for signal in [ALERT, libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
            // SAFETY: a zeroed `sigaction` is valid, and the handler does only what is safe in one.
            unsafe {
                let mut action: libc::sigaction = std::mem::zeroed();
                libc::sigaction(signal, std::ptr::null(), &mut action);
                // `nohup` asks for a hang-up to stay ignored.
                if signal != libc::SIGHUP || action.sa_sigaction != libc::SIG_IGN {
                    action.sa_sigaction = on_signal as extern "C" fn(c_int) as usize;
                    // Without SA_RESTART, so that Ctrl-C ends a blocking read.
                    action.sa_flags = 0;
                    libc::sigaction(signal, &action, std::ptr::null_mut());
                }
            }
        }
    }

    /// Has the script's own thread call the interrupter. From another, Lua's would race with the script,
    /// Python's would go unnoticed by a tight loop, and neither would end a sleep.
    pub(super) fn alert_script() {
        let thread = SCRIPT_THREAD.load(Ordering::SeqCst);
        if thread != 0 {
            // SAFETY: it is the main thread, which lives as long as the process. The call is safe in a handler.
            unsafe { libc::pthread_kill(thread as libc::pthread_t, ALERT) };
        }
    }

    /// Notes the terminal's settings, before the line editor changes them.
    pub(in crate::command) fn remember_terminal() {
        let mut settings = MaybeUninit::zeroed();
        // SAFETY: the pointer is to room for a `termios`, which is initialised when the call succeeds.
        let settings = unsafe { (libc::tcgetattr(0, settings.as_mut_ptr()) == 0).then(|| settings.assume_init()) };
        *crate::command::lock(&TERMINAL) = settings;
    }

    /// Undoes what the line editor did, if the process is ending in the middle of a line.
    pub(in crate::command) fn restore_terminal() {
        if let Some(settings) = TERMINAL.try_lock().ok().and_then(|mut settings| settings.take()) {
            // SAFETY: both pointers are valid for their calls, and the length is the text's.
            unsafe {
                libc::tcsetattr(0, libc::TCSANOW, &settings);
                if libc::isatty(1) == 1 {
                    libc::write(1, BRACKETED_PASTE_OFF.as_ptr().cast(), BRACKETED_PASTE_OFF.len());
                }
            }
        }
    }
}

#[cfg(not(unix))]
mod system {
    use super::*;

    extern "C" fn on_signal(_: c_int) {
        // The C runtime forgets a handler each time it calls it.
        install();
        press_ctrl_c();
    }

    pub(super) fn install() {
        // SAFETY: the handler has the signature that `signal` expects.
        unsafe { libc::signal(libc::SIGINT, on_signal as extern "C" fn(c_int) as usize) };
    }

    pub(super) fn alert_script() {
        interrupt::call_interrupter();
    }

    // Windows shells set the console's mode themselves when a program ends.
    pub(in crate::command) fn remember_terminal() {}
    pub(in crate::command) fn restore_terminal() {}
}
