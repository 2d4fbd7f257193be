//! The swap interval.
//!
//! X11 does not say when the screen is refreshed, so an interval is kept by the clock, at the screen's rate. It starts
//! at 0. A server with no screen, such as Xvfb, has no rate, and then no swap waits.

use std::time::{Duration, Instant};

use x11rb::protocol::randr::ConnectionExt;
use x11rb::xcb_ffi::XCBConnection;

/// In the screen's frames.
pub(crate) const MAX_SWAP_INTERVAL: u32 = 60;

#[derive(Default)]
pub(super) struct Pace {
    pub(super) interval: u32,
    period: Duration,
    last_swap: Option<Instant>,
}

impl Pace {
    pub(super) fn set_interval(&mut self, xcb: &XCBConnection, root: u32, interval: u32) {
        let interval = interval.min(MAX_SWAP_INTERVAL);
        if std::mem::replace(&mut self.interval, interval) != interval {
            let rate = refresh_rate(xcb, root).unwrap_or(0);
            self.period = Duration::from_secs(interval.into()).checked_div(rate.into()).unwrap_or_default();
        }
    }

    /// Notes a swap, and gives how long the program is to wait after it.
    pub(super) fn swap(&mut self) -> Duration {
        let now = Instant::now();
        *self.last_swap.insert(self.last_swap.map_or(now, |last| now.max(last + self.period))) - now
    }
}

/// In hertz.
fn refresh_rate(xcb: &XCBConnection, root: u32) -> Option<u16> {
    // Until a client has said its version, the reply has no rate.
    xcb.randr_query_version(1, 5).ok()?.reply().ok()?;
    Some(xcb.randr_get_screen_info(root).ok()?.reply().ok()?.rate)
}
