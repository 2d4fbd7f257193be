//! Showing a frame, and waiting (§3.3.9 and §3.3.10), with the three extensions for the swap interval.
//!
//! X11 does not say when the screen is refreshed, so an interval is kept by the clock, at the screen's rate. It starts
//! at 0. A server with no screen, such as Xvfb, has no rate, and then no swap waits.

use std::sync::Arc;
use std::time::{Duration, Instant};

use x11rb::connection::Connection;
use x11rb::protocol::randr::ConnectionExt;

use super::Xid;
use super::constants::{GLX_BAD_CONTEXT, GLX_BAD_VALUE};
use super::display::{BAD_VALUE, BAD_WINDOW, Display, Drawable, Error, Kind, Request, require, run};
use super::drawables::MAX_SWAP_INTERVAL;
use crate::api::{Functions, functions, guard, lock};
use crate::context::Api;
use crate::current;
use crate::x11::DisplayPointer;

pub(super) const FUNCTIONS: Functions = functions![
    glXGetSwapIntervalMESA,
    glXSwapBuffers,
    glXSwapIntervalEXT,
    glXSwapIntervalMESA,
    glXSwapIntervalSGI,
    glXWaitGL,
    glXWaitX,
];

extern "C" fn glXSwapBuffers(display: DisplayPointer, id: Xid) {
    let due = run(display, Request::SwapBuffers, |display| {
        let drawable = display.drawable_or_window(id, None)?;
        current::swap(&drawable.surface);
        let mut pace = lock(&drawable.pace);
        pace.last_swap = (pace.last_swap + pace.period).max(Instant::now());
        Ok(Some(pace.last_swap))
    });
    std::thread::sleep(due.map_or(Duration::ZERO, |due| due.saturating_duration_since(Instant::now())));
}

/// In hertz.
fn refresh_rate(display: &Display, screen: usize) -> Option<u16> {
    display.connection.with(|xcb| {
        // Until a client has said its version, the reply has no rate.
        xcb.randr_query_version(1, 5).ok()?.reply().ok()?;
        Some(xcb.randr_get_screen_info(xcb.setup().roots[screen].root).ok()?.reply().ok()?.rate).filter(|&it| it > 0)
    })
}

fn set_interval(display: &Display, drawable: &Drawable, interval: u32) {
    let interval = interval.min(MAX_SWAP_INTERVAL);
    let mut pace = lock(&drawable.pace);
    if pace.interval != interval && matches!(drawable.kind, Kind::Window | Kind::BareWindow) {
        let rate = refresh_rate(display, drawable.config.screen);
        pace.period = rate.map_or(Duration::ZERO, |rate| Duration::from_secs(interval.into()) / rate.into());
    }
    pace.interval = interval;
}

extern "C" fn glXSwapIntervalEXT(display: DisplayPointer, id: Xid, interval: i32) {
    run(display, Request::VendorPrivate, |display| {
        require(interval >= 0, BAD_VALUE, interval as usize)?;
        let drawable = display.drawable_or_window(id, None).map_err(|_| Error(BAD_WINDOW, id))?;
        set_interval(display, &drawable, interval as u32);
        Ok(())
    });
}

fn current_drawable() -> Option<(Arc<Display>, Arc<Drawable>)> {
    let binding = current::binding(Api::Glx)?;
    let display = Display::at(binding.display)?;
    let drawable = display.drawable(binding.draw?.handle)?;
    Some((display, drawable))
}

extern "C" fn glXSwapIntervalMESA(interval: i32) -> i32 {
    let Ok(interval) = interval.try_into() else { return GLX_BAD_VALUE };
    let set = || current_drawable().map(|(display, drawable)| set_interval(&display, &drawable, interval));
    guard(set).flatten().map_or(GLX_BAD_CONTEXT, |()| 0)
}

extern "C" fn glXSwapIntervalSGI(interval: i32) -> i32 {
    if interval == 0 { GLX_BAD_VALUE } else { glXSwapIntervalMESA(interval) }
}

extern "C" fn glXGetSwapIntervalMESA() -> u32 {
    guard(|| current_drawable().map(|(_, drawable)| lock(&drawable.pace).interval)).flatten().unwrap_or(0)
}

extern "C" fn glXWaitGL() {
    current::show_front();
    guard(|| current_drawable().map(|(display, _)| display.connection.sync()));
}

/// A window that the program has just resized has its new size after this.
extern "C" fn glXWaitX() {
    guard(|| current_drawable().map(|(display, _)| display.connection.sync()));
    current::follow_window();
}
