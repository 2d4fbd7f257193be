//! The one main loop. It runs a sketch with or without a window, and it is `glutMainLoop`.
//!
//! In each turn the client does the work that is due and says how long it can wait. The loop waits that long for
//! events, from the display or from `--input`, and hands them over. pygame and glfw programs write their own loops,
//! and call only [`wait_for_events`].

use std::time::Duration;

use super::Host;
use super::display::{self, Event, WindowId};

/// A signal handler cannot wake the display's wait, so this is how late Ctrl-C can be noticed.
pub(super) const LONGEST_WAIT: Duration = Duration::from_millis(50);

pub(super) trait Client {
    type Error;

    /// Does the work that is due. Returns how long there will be no more unless an event comes, or `None` at the end.
    fn advance(&mut self) -> Result<Option<Duration>, Self::Error>;

    /// An event of `--input` names no window, and is meant for the one that is recorded.
    fn handle(&mut self, window: Option<WindowId>, event: Event) -> Result<(), Self::Error>;

    /// What it means to the client that the display has failed.
    fn lose_display(&mut self, error: display::Error) -> Self::Error;
}

pub(super) fn run<C: Client>(host: &Host, client: &mut C) -> Result<(), C::Error> {
    while turn(host, client, LONGEST_WAIT)? {}
    Ok(())
}

/// Returns whether the client wants another turn.
pub(super) fn turn<C: Client>(host: &Host, client: &mut C, longest_wait: Duration) -> Result<bool, C::Error> {
    let Some(wait) = client.advance()? else { return Ok(false) };
    deliver(host, client, wait.min(longest_wait))?;
    Ok(true)
}

/// The second half of a turn.
pub(super) fn deliver<C: Client>(host: &Host, client: &mut C, wait: Duration) -> Result<(), C::Error> {
    let events = wait_for_events(host, wait).map_err(|error| client.lose_display(error))?;
    events.into_iter().try_for_each(|(window, event)| client.handle(window, event))
}

/// The events that have come, in the script's own pixels. It may return early with none.
pub(super) fn wait_for_events(host: &Host, wait: Duration) -> Result<Vec<(Option<WindowId>, Event)>, display::Error> {
    let scripted = host.run().take_input();
    let real = display::pump(if scripted.is_empty() { wait } else { Duration::ZERO })?;
    let real = real.into_iter().map(|(window, event)| (Some(window), event.shrunk(host.options().scale)));
    Ok(real.chain(scripted.into_iter().map(|event| (None, event))).collect())
}
