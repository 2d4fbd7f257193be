//! Where in its script a call was made.
//!
//! Only the binding can tell, and asking takes as long as a dozen vertices. Mostly it is asked once something has
//! gone wrong. Begin's line is wanted later than it can be had, so it is asked for in advance, within an allowance
//! that keeps the cost under a third of a percent of the time.

use std::fmt;
use std::time::Instant;

const MOST_ALLOWANCE: u32 = 1024;
const ALLOWANCE_PER_MILLISECOND: u32 = 8;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub file: String,
    pub line: u32,
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.file, self.line)
    }
}

/// The binding's function.
type Locate = fn() -> Option<Place>;

#[derive(Debug, Default)]
pub(crate) struct Locator {
    /// With the time when the allowance last grew.
    binding: Option<(Locate, Instant)>,
    /// How many more Begins may be located.
    allowance: u32,
    /// Where the open primitive began, if that is known.
    begun_at: Option<Place>,
}

impl Locator {
    pub(crate) fn new(locate: Locate) -> Self {
        Self { binding: Some((locate, Instant::now())), allowance: MOST_ALLOWANCE, begun_at: None }
    }

    pub(crate) fn locate(&self) -> Option<Place> {
        self.binding.and_then(|(locate, _)| locate())
    }

    /// Once a frame is often enough.
    pub(crate) fn renew_allowance(&mut self) {
        if let Some((_, since)) = &mut self.binding
            && let milliseconds @ 1.. = since.elapsed().as_millis().min(MOST_ALLOWANCE.into()) as u32
        {
            self.allowance = MOST_ALLOWANCE.min(self.allowance + milliseconds * ALLOWANCE_PER_MILLISECOND);
            *since = Instant::now();
        }
    }

    #[inline]
    pub(crate) fn note_begin(&mut self) {
        if self.allowance > 0 {
            self.allowance -= 1;
            self.begun_at = self.locate();
        }
    }

    #[inline]
    pub(crate) fn note_end(&mut self) {
        self.begun_at = None;
    }

    /// What follows "glBegin" in a message about the running call: " (line 9)", " (shapes.lua:9)" or nothing.
    pub(crate) fn describe_begin(&self) -> String {
        match &self.begun_at {
            Some(begin) if self.locate().is_some_and(|now| now.file == begin.file) => format!(" (line {})", begin.line),
            Some(begin) => format!(" ({begin})"),
            None => String::new(),
        }
    }
}
