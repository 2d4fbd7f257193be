//! What the formats have in common.

use std::io;

use crate::picture::Picture;

/// Writes frames of one size in one format.
pub(super) trait Encoder: Send + Sync {
    fn add(&mut self, picture: &Picture) -> io::Result<()>;
    fn finish(self: Box<Self>) -> io::Result<()>;
}

/// The compression libraries abort if an allocation fails, so the memory that they may want is tried first.
pub(super) fn require_memory(bytes: usize) -> io::Result<()> {
    let mut trial = Vec::<u8>::new();
    trial.try_reserve_exact(bytes)?;
    // The compiler may drop an allocation that is not used.
    std::hint::black_box(&mut trial);
    Ok(())
}
