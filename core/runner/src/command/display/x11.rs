//! Connects to an X server, and outlives it: left alone, Xlib exits the process when the server goes.

#![allow(unsafe_code)]

use std::ffi::{c_int, c_void};
use std::sync::atomic::Ordering;

use winit::event_loop::{DeviceEvents, EventLoop, EventLoopBuilder};
use winit::platform::x11::EventLoopBuilderExtX11;
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};

use super::{Error, IS_LOST};

type OnError = extern "C" fn(display: *mut c_void) -> c_int;
type OnExit = extern "C" fn(display: *mut c_void, data: *mut c_void);

/// Spares winit's only attempt to connect when it is sure to fail.
pub(super) fn check_environment() -> Result<(), Error> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    match (is_set("DISPLAY"), is_set("WAYLAND_DISPLAY")) {
        (true, _) => Ok(()),
        (false, true) => Err(Error::NoDisplay("DISPLAY is not set; on Wayland, glbegin needs XWayland".into())),
        (false, false) => Err(Error::NoDisplay("DISPLAY is not set".into())),
    }
}

pub(super) fn connect(builder: &mut EventLoopBuilder<()>) -> Result<EventLoop<()>, Error> {
    let event_loop = builder.with_x11().with_any_thread(true).build().map_err(|error| {
        // winit starts its message with a place in its own source.
        let text = error.to_string();
        let cause = text.split_once(".rs:").and_then(|(_, rest)| rest.split_once(": ")).map_or(&*text, |split| split.1);
        Error::NoDisplay(format!("DISPLAY is {}: {cause}", std::env::var("DISPLAY").unwrap_or_default()))
    })?;
    // A wheel also turns over a window that lacks the focus.
    event_loop.listen_device_events(DeviceEvents::Always);
    if let Ok(RawDisplayHandle::Xlib(handle)) = event_loop.display_handle().map(|handle| handle.as_raw())
        && let Some(display) = handle.display
    {
        // SAFETY: the display is the event loop's, which is open.
        unsafe { survive_loss(display.as_ptr()) };
    }
    Ok(event_loop)
}

extern "C" fn on_error(_: *mut c_void) -> c_int {
    0
}

extern "C" fn on_exit(_: *mut c_void, _: *mut c_void) {
    IS_LOST.store(true, Ordering::Relaxed);
    super::wake();
}

/// Does nothing with an Xlib older than 1.7, which prints its own message and exits with 1.
///
/// # Safety
/// `display` must be an open Xlib display.
unsafe fn survive_loss(display: *mut c_void) {
    // SAFETY: winit has loaded the library, this reference keeps it loaded, and the two
    // signatures are those in Xlib.h, where a missing symbol is a null pointer and so `None`.
    unsafe {
        let xlib = libc::dlopen(c"libX11.so.6".as_ptr(), libc::RTLD_LAZY);
        let set_on_error: Option<unsafe extern "C" fn(OnError) -> *mut c_void> =
            std::mem::transmute(libc::dlsym(xlib, c"XSetIOErrorHandler".as_ptr()));
        let set_on_exit: Option<unsafe extern "C" fn(*mut c_void, OnExit, *mut c_void)> =
            std::mem::transmute(libc::dlsym(xlib, c"XSetIOErrorExitHandler".as_ptr()));
        if let Some((set_on_error, set_on_exit)) = set_on_error.zip(set_on_exit) {
            set_on_error(on_error);
            set_on_exit(display, on_exit, std::ptr::null_mut());
        }
    }
}
