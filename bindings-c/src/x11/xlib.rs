//! The calls to Xlib, and the life of the connection that a program lends us.

#![allow(unsafe_code)]

use std::collections::btree_map::{BTreeMap, Entry};
use std::ffi::{CStr, c_int, c_void};
use std::sync::{Arc, LazyLock, Mutex, PoisonError, RwLock};

use x11_dl::xlib::{self, Display, XErrorEvent, XExtCodes, Xlib};
use x11_dl::xlib_xcb::Xlib_xcb;
use x11rb::connection::Connection as _;
use x11rb::protocol::xproto::ConnectionExt;
use x11rb::xcb_ffi::XCBConnection;

use crate::api::{guard, lock};
use crate::message::tell;

pub(crate) type VisualInfo = xlib::XVisualInfo;

static LIBRARIES: LazyLock<Option<(Xlib, Xlib_xcb)>> = LazyLock::new(|| {
    let libraries = Xlib::open().and_then(|xlib| Ok((xlib, Xlib_xcb::open()?)));
    libraries.inspect_err(|error| tell(format_args!("a window needs libX11 and libX11-xcb: {error}"))).ok()
});

/// A `Display *` from a C caller, or null. It is used only while its connection is open.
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

    /// EGL takes other platforms' displays in the same parameter. Those of Wayland and GBM start with a pointer into
    /// their library, and Xlib's does not.
    pub(crate) fn is_xlibs(self) -> bool {
        // SAFETY: any display is at least a pointer long, and `dladdr` takes any address.
        unsafe { !self.0.is_null() && libc::dladdr(self.0.cast::<*const c_void>().read(), &mut std::mem::zeroed()) == 0 }
    }

    pub(crate) fn connection(self) -> Option<Arc<Connection>> {
        static CONNECTIONS: Mutex<BTreeMap<usize, Arc<Connection>>> = Mutex::new(BTreeMap::new());
        unsafe extern "C" fn closing(display: *mut Display, _: *mut XExtCodes) -> c_int {
            guard(|| lock(&CONNECTIONS).remove(&(display as usize)).map(|connection| connection.close()));
            0
        }
        let xlib = self.xlib()?;
        let mut connections = lock(&CONNECTIONS);
        if let Entry::Vacant(entry) = connections.entry(self.address()) {
            // SAFETY: the display is open, and `closing` ends our use of its connection before that is freed.
            entry.insert(Arc::new(unsafe {
                let raw = (LIBRARIES.as_ref()?.1.XGetXCBConnection)(self.0);
                let xcb = XCBConnection::from_raw_xcb_connection(raw, false).ok()?;
                // Under its name, Xlib can put GLX's errors in words.
                let codes = (xlib.XInitExtension)(self.0, c"GLX".as_ptr()).as_ref();
                let extension = codes.or_else(|| (xlib.XAddExtension)(self.0).as_ref())?.extension;
                (xlib.XESetCloseDisplay)(self.0, extension, Some(closing));
                let name = CStr::from_ptr((xlib.XDisplayString)(self.0)).to_string_lossy().into_owned();
                Connection { xcb: RwLock::new(Some(xcb)), name, screen: (xlib.XDefaultScreen)(self.0) as usize }
            }));
        }
        connections.get(&self.address()).cloned()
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
    /// The default one.
    pub(crate) screen: usize,
}

impl Connection {
    /// One of our own, to the server that `DISPLAY` names.
    pub(crate) fn open() -> Option<Arc<Self>> {
        let name = std::env::var("DISPLAY").ok().filter(|name| !name.is_empty())?;
        x11rb::xcb_ffi::load_libxcb().ok()?;
        let (xcb, screen) = XCBConnection::connect(None).ok()?;
        Some(Arc::new(Self { xcb: RwLock::new(Some(xcb)), name, screen }))
    }

    pub(crate) fn is_open(&self) -> bool {
        self.with(|_| Some(())).is_some()
    }

    /// Runs `work` if the display is open.
    pub(crate) fn with<T>(&self, work: impl FnOnce(&XCBConnection) -> Option<T>) -> Option<T> {
        work(self.xcb.read().unwrap_or_else(PoisonError::into_inner).as_ref()?)
    }

    fn close(&self) {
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
