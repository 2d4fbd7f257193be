//! Growing the geometry phase's buffers, when memory may run out.
//!
//! They grow deep inside SIMD loops, and hardly ever once a first frame has been drawn. Passing a `Result` up from
//! there would slow every primitive for the sake of that. So a failure unwinds, silently, to [`attempt`].

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::OutOfMemory;

/// Runs `work`, which may use this module. After a failure, whatever it was changing is fit only to be dropped.
#[inline]
pub(crate) fn attempt(work: impl FnOnce()) -> Result<(), OutOfMemory> {
    catch_unwind(AssertUnwindSafe(work))
        .map_err(|panic| if panic.is::<OutOfMemory>() { OutOfMemory } else { resume_unwind(panic) })
}

/// As [`Vec::reserve`].
#[inline]
pub(crate) fn reserve<T>(buffer: &mut Vec<T>, more: usize) {
    if buffer.try_reserve(more).is_err() {
        give_up();
    }
}

/// As [`Vec::resize`].
#[inline]
pub(crate) fn resize<T: Clone>(buffer: &mut Vec<T>, len: usize, value: T) {
    reserve(buffer, len.saturating_sub(buffer.len()));
    buffer.resize(len, value);
}

/// Unlike a panic, it prints nothing, and allocates only a few bytes.
#[cold]
pub(crate) fn give_up() -> ! {
    resume_unwind(Box::new(OutOfMemory))
}
