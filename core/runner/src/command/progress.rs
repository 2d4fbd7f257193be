//! A progress bar on stderr.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Also the wait before the first showing, so that quick work shows none.
const INTERVAL: Duration = Duration::from_millis(200);
const CELLS: usize = 24;
const ERASE_LINE: &str = "\x1b[K";

/// Erased when dropped.
pub(super) struct Progress {
    total: u64,
    started: Option<Instant>,
    shown: Option<Instant>,
}

impl Progress {
    pub(super) fn on_terminal(total: u64) -> Option<Self> {
        io::stderr().is_terminal().then_some(Self { total, started: None, shown: None })
    }

    pub(super) fn show(&mut self, done: u64) {
        let started = *self.started.get_or_insert_with(Instant::now);
        if self.shown.unwrap_or(started).elapsed() < INTERVAL {
            return;
        }
        self.shown = Some(Instant::now());
        let total = self.total;
        let bar = "#".repeat((CELLS as f64 * done as f64 / total as f64) as usize);
        let left = (started.elapsed().as_secs_f64() / (done - 1) as f64 * (total - done) as f64).ceil() as u64;
        let minutes = left / 60;
        let seconds = left % 60;
        let line = format!("[{bar:-<CELLS$}] {done}/{total} frames, {minutes}:{seconds:02} left{ERASE_LINE}\r");
        let _ = io::stderr().write_all(line.as_bytes());
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown.is_some() {
            let _ = io::stderr().write_all(ERASE_LINE.as_bytes());
        }
    }
}
