//! Breaking into a running script, for Ctrl-C or a save.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU8, Ordering};

#[derive(Clone, Copy)]
pub(super) enum Cause {
    CtrlC = 1,
    Save = 2,
}

static PENDING: AtomicU8 = AtomicU8::new(0);
static INTERRUPTER: OnceLock<fn()> = OnceLock::new();

/// Whether running code should stop. It stays true until the runner has control again.
pub fn is_pending() -> bool {
    PENDING.load(Ordering::Relaxed) != 0
}

/// Whether a save, and not Ctrl-C, is what is pending.
pub fn is_for_reload() -> bool {
    PENDING.load(Ordering::Relaxed) == Cause::Save as u8
}

/// Says that Ctrl-C has reached the script as an exception, which it may catch and go on.
pub fn clear() {
    take(Cause::CtrlC);
}

pub(super) fn set_interrupter(interrupter: fn()) {
    INTERRUPTER.get_or_init(|| interrupter);
}

/// Makes `cause` pending. Returns whether it already was.
pub(super) fn set(cause: Cause) -> bool {
    PENDING.fetch_or(cause as u8, Ordering::SeqCst) & cause as u8 != 0
}

pub(super) fn call_interrupter() {
    if let Some(interrupter) = INTERRUPTER.get().filter(|_| is_pending()) {
        interrupter();
    }
}

/// Answers `cause`, and returns whether it was pending.
pub(super) fn take(cause: Cause) -> bool {
    PENDING.fetch_and(!(cause as u8), Ordering::SeqCst) & cause as u8 != 0
}

pub(super) fn has(cause: Cause) -> bool {
    PENDING.load(Ordering::SeqCst) & cause as u8 != 0
}
