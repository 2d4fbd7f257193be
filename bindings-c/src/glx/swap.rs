//! Showing a frame, and waiting (§3.3.9 and §3.3.10), with the three extensions for the swap interval.

use std::sync::Arc;

use super::Xid;
use super::constants::{GLX_BAD_CONTEXT, GLX_BAD_VALUE};
use super::display::{BAD_VALUE, BAD_WINDOW, Display, Drawable, Error, Kind, Request, require, run};
use crate::api::{Functions, functions, guard};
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
    std::thread::sleep(run(display, Request::SwapBuffers, |display| {
        let drawable = display.drawable_or_window(id, None)?;
        current::swap(&drawable.surface);
        Ok(drawable.screen.as_ref().map(|screen| screen.pace_swap()).unwrap_or_default())
    }));
}

/// Only a window has one.
fn set_interval(drawable: &Drawable, interval: u32) {
    if let Some(screen) = drawable.screen.as_ref().filter(|_| drawable.kind != Kind::Pixmap) {
        screen.set_swap_interval(interval);
    }
}

extern "C" fn glXSwapIntervalEXT(display: DisplayPointer, id: Xid, interval: i32) {
    run(display, Request::VendorPrivate, |display| {
        require(interval >= 0, BAD_VALUE, interval as usize)?;
        let drawable = display.drawable_or_window(id, None).map_err(|_| Error(BAD_WINDOW, id))?;
        set_interval(&drawable, interval as u32);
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
    let set = || current_drawable().map(|(_, drawable)| set_interval(&drawable, interval));
    guard(set).flatten().map_or(GLX_BAD_CONTEXT, |()| 0)
}

extern "C" fn glXSwapIntervalSGI(interval: i32) -> i32 {
    if interval == 0 { GLX_BAD_VALUE } else { glXSwapIntervalMESA(interval) }
}

extern "C" fn glXGetSwapIntervalMESA() -> u32 {
    guard(|| Some(current_drawable()?.1.screen.as_ref()?.swap_interval())).flatten().unwrap_or(0)
}

extern "C" fn glXWaitGL() {
    current::with_gl(glbegin_gl::Context::wait);
    current::show_front();
    guard(|| current_drawable().map(|(display, _)| display.connection.sync()));
}

/// A window that the program has just resized has its new size after this.
extern "C" fn glXWaitX() {
    guard(|| current_drawable().map(|(display, _)| display.connection.sync()));
    current::follow_window();
}
