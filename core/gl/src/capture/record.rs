//! The numbers that selection or feedback has recorded. The script's buffer gets them when the mode ends.

use std::sync::Arc;

use glbegin_raster::Scalar;

use crate::error::non_negative;
use crate::table::{ClientArray, Records, push_scalar};
use crate::{Error, Result};

/// Both kinds of buffer have numbers of this many bytes.
const WORD: usize = 4;

#[derive(Debug, Default)]
pub(super) struct Record {
    /// `None` until the script has given one.
    size: Option<u32>,
    sink: Option<Arc<dyn ClientArray>>,
    words: Vec<f64>,
    has_overflowed: bool,
}

impl Record {
    pub(super) fn replace(&mut self, size: i32, sink: Option<Arc<dyn ClientArray>>) -> Result {
        let size = non_negative("size", size)?;
        let mut room = size as usize;
        // A C pointer has the room that its caller says.
        if let Some(sink) = sink.as_ref().filter(|sink| sink.address().is_none()) {
            sink.with_bytes(&mut |bytes| room = bytes.len() / WORD);
        }
        if room < size as usize {
            return Err(Error::too_short(format_args!("room for {size}"), room, "numbers"));
        }
        *self = Self { size: Some(size), sink, ..Self::default() };
        Ok(())
    }

    pub(super) fn require(&self, command: &str) -> Result {
        self.size.map(drop).ok_or_else(|| Error::invalid_operation(format_args!("needs a buffer from {command} first")))
    }

    pub(super) fn size(&self) -> u32 {
        self.size.unwrap_or(0)
    }

    pub(super) fn len(&self) -> usize {
        self.words.len()
    }

    pub(super) fn sink(&self) -> Option<Arc<dyn ClientArray>> {
        self.sink.clone()
    }

    /// Keeps as many of `words` as fit.
    pub(super) fn extend<T: Into<f64> + Copy>(&mut self, words: &[T]) {
        let room = if self.has_overflowed { 0 } else { self.size() as usize - self.words.len() };
        let kept = if self.words.try_reserve(words.len().min(room)).is_ok() { words.len().min(room) } else { 0 };
        self.words.extend(words[..kept].iter().map(|&word| word.into()));
        self.has_overflowed |= kept < words.len();
    }

    /// Hands the numbers over, and starts again. `count` is what `RenderMode` returns if they all fitted.
    pub(super) fn finish(&mut self, mode: u32, scalar: Scalar, count: usize) -> Records {
        let words = std::mem::take(&mut self.words);
        if let Some(sink) = &self.sink {
            let mut bytes = Vec::new();
            self.has_overflowed |= bytes.try_reserve_exact(WORD * words.len()).is_err();
            words.iter().take(bytes.capacity() / WORD).for_each(|&word| push_scalar(&mut bytes, word, scalar));
            sink.write(&bytes);
        }
        let count = if std::mem::take(&mut self.has_overflowed) { -1 } else { count as i32 };
        Records { count, mode, feedback_type: 0, words }
    }
}
