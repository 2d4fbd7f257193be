//! The calls to Xlib, and the life of the connection that a program lends us.

#![allow(unsafe_code)]

use std::ffi::{CStr, c_int};
use std::sync::{LazyLock, PoisonError, RwLock};

use x11_dl::xlib::{self, Display, XErrorEvent, XExtCodes, Xlib};
use x11_dl::xlib_xcb::Xlib_xcb;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::ConnectionExt;
use x11rb::xcb_ffi::XCBConnection;

use crate::message::tell;

pub(crate) type VisualInfo = xlib::XVisualInfo;

static LIBRARIES: LazyLock<Option<(Xlib, Xlib_xcb)>> = LazyLock::new(|| {
    let libraries = Xlib::open().and_then(|xlib| Ok((xlib, Xlib_xcb::open()?)));
    libraries.inspect_err(|error| tell(format_args!("GLX needs libX11 and libX11-xcb: {error}"))).ok()
});

/// An `XVisualInfo *` from a C caller, or null.
#[repr(transparent)]
pub(crate) struct VisualPointer(*const VisualInfo);

impl VisualPointer {
    pub(crate) fn get(&self) -> Option<VisualInfo> {
        // SAFETY: GLX obliges the caller to pass one.
        unsafe { self.0.as_ref().copied() }
    }
}

/// A `Display *` from a C caller, or null. GLX forgets it when the program closes it, so it is open.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct DisplayPointer(*mut Display);

// SAFETY: it is used only during a call of the program's that is on this display, and Xlib has locks of its own.
unsafe impl Send for DisplayPointer {}
// SAFETY: as for `Send`.
unsafe impl Sync for DisplayPointer {}

impl DisplayPointer {
    pub(crate) fn address(self) -> usize {
        self.0 as usize
    }

    fn xlib(self) -> Option<&'static Xlib> {
        LIBRARIES.as_ref().filter(|_| !self.0.is_null()).map(|libraries| &libraries.0)
    }

    /// Has `XCloseDisplay` call `closing` while the connection is still open. That must [close](Connection::close) ours.
    pub(crate) fn connect(self, closing: extern "C" fn(Self, usize) -> c_int) -> Option<Connection> {
        let xlib = self.xlib()?;
        // SAFETY: the display is open, and `closing` ends our use of its connection before that is freed.
        // Its parameters are pointers in all but name.
        unsafe {
            let raw = (LIBRARIES.as_ref()?.1.XGetXCBConnection)(self.0);
            let xcb = XCBConnection::from_raw_xcb_connection(raw, false).ok()?;
            let extension = (xlib.XAddExtension)(self.0).as_ref()?.extension;
            let closing: unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int = std::mem::transmute(closing);
            (xlib.XESetCloseDisplay)(self.0, extension, Some(closing));
            let name = CStr::from_ptr((xlib.XDisplayString)(self.0)).to_string_lossy().into_owned();
            Some(Connection { xcb: RwLock::new(Some(xcb)), name })
        }
    }

    /// An array of one, for the program to free. Null if the screen has no such visual.
    pub(crate) fn visual_info(self, screen: usize, visual: u32) -> usize {
        let Some(xlib) = self.xlib() else { return 0 };
        // SAFETY: the display is open, and the template is plain numbers and a pointer that is not read.
        unsafe {
            let mut template = VisualInfo { screen: screen as c_int, visualid: visual.into(), ..std::mem::zeroed() };
            (xlib.XGetVisualInfo)(self.0, xlib::VisualScreenMask | xlib::VisualIDMask, &mut template, &mut 0) as usize
        }
    }

    /// Calls the program's error handler, as if the server had refused a request. The default one ends the program.
    pub(crate) fn send_error(self, error_code: u8, [request_code, minor_code]: [u8; 2], resource: usize) {
        let Some(xlib) = self.xlib() else { return };
        // SAFETY: the display is open, and the handler is the program's own or Xlib's.
        unsafe {
            // Errors come in order. Toolkits take those whose serial is of a request made during their call.
            let serial = (xlib.XNextRequest)(self.0);
            (xlib.XSync)(self.0, 0);
            // Setting one is the only way to learn the handler.
            let handler = (xlib.XSetErrorHandler)(None);
            (xlib.XSetErrorHandler)(handler);
            let resourceid = resource as xlib::XID;
            let display = self.0;
            let mut event = XErrorEvent { type_: 0, display, resourceid, serial, error_code, request_code, minor_code };
            handler.map(|handler| handler(display, &mut event));
        }
    }
}

/// The connection of a program's display, until the program closes that.
pub(crate) struct Connection {
    xcb: RwLock<Option<XCBConnection>>,
    /// The server's, such as `:0`.
    pub(crate) name: String,
}

impl Connection {
    /// Runs `work` if the display is open.
    pub(crate) fn with<T>(&self, work: impl FnOnce(&XCBConnection) -> Option<T>) -> Option<T> {
        work(self.xcb.read().unwrap_or_else(PoisonError::into_inner).as_ref()?)
    }

    pub(crate) fn close(&self) {
        self.xcb.write().unwrap_or_else(PoisonError::into_inner).take();
    }

    /// Returns once the server has done all that it has been asked.
    pub(crate) fn sync(&self) {
        self.with(|xcb| xcb.get_input_focus().ok()?.reply().ok());
    }

    pub(crate) fn new_id(&self) -> Option<u32> {
        self.with(|xcb| xcb.generate_id().ok())
    }
}
